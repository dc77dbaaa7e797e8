//! `backup` and `restore`. A backup is a folder with a dump of each database, the secret key, and
//! a list of those files.

use std::fs::{self, File, Permissions};
use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anstream::println;
use anyhow::{Context, Result, ensure};
use dunlin_billing::admin::installation;
use dunlin_billing::invoices::series;
use tempfile::{NamedTempFile, TempDir};

use super::serve::stop_on_signal;
use crate::embedded::{self, Cluster, HOME, LIVE_DATABASE, SANDBOX_DATABASE};
use crate::settings::Settings;
use crate::startup::{KEY_FILE, create_data_dir, open_pool};

const CONTENTS_FILE: &str = "contents.txt";
const DUMP_SUFFIX: &str = ".dump";
const INTERRUPTED: &str = "It was interrupted, and nothing is kept.";

pub async fn take(settings: &Settings, folder: &Path) -> Result<()> {
    let (data_dir, folder) = (embedded_data_dir(settings)?, std::path::absolute(folder)?);
    ensure!(
        embedded::exists_in(data_dir),
        "{} has no database. Check DUNLIN_DATA_DIR.",
        data_dir.display()
    );
    ensure!(
        !folder.exists(),
        "{} exists. Name a new folder.",
        folder.display()
    );
    create_data_dir(data_dir)?;
    let (parent, stop) = (folder.parent().unwrap_or(&folder), stop_on_signal()?);
    let unfinished = unfinished_folder(parent)?;
    let mut names = dump_all(data_dir, unfinished.path())
        .await
        .context("The backup failed")?;
    let key = fs::read(data_dir.join(KEY_FILE));
    if settings.keyring.is_none() || key.is_ok() {
        write_whole(
            unfinished.path(),
            KEY_FILE,
            &key.with_context(|| format!("{KEY_FILE} in {} cannot be read", data_dir.display()))?,
        )?;
        names.push(KEY_FILE.into());
    }
    write_whole(
        unfinished.path(),
        CONTENTS_FILE,
        (names.join("\n") + "\n").as_bytes(),
    )?;
    ensure!(!stop.is_cancelled(), INTERRUPTED);
    fs::rename(&unfinished, &folder)?;
    File::open(parent)?.sync_all()?;
    println!("The backup is in {}.", folder.display());
    if settings.keyring.is_some() {
        println!("It does not hold DUNLIN_SECRET_KEY. Keep that too.");
    }
    Ok(())
}

/// Returns the names of the files.
async fn dump_all(data_dir: &Path, folder: &Path) -> Result<Vec<String>> {
    let (cluster, mut names) = (Cluster::start(data_dir).await?, Vec::new());
    for database in [LIVE_DATABASE, SANDBOX_DATABASE] {
        if cluster.has_database(database).await? {
            let name = names.push_mut(format!("{database}{DUMP_SUFFIX}"));
            let file = File::create(folder.join(name))?;
            cluster.dump(database, &file)?;
            file.sync_all()?;
        }
    }
    Ok(names)
}

/// The cluster is built aside, and moved in when it is whole.
pub async fn restore(settings: &Settings, folder: &Path) -> Result<()> {
    let (data_dir, contents) = (embedded_data_dir(settings)?, contents_of(folder)?);
    let has_key = contents.lines().any(|name| name == KEY_FILE);
    let key = has_key
        .then(|| fs::read(folder.join(KEY_FILE)))
        .transpose()?;
    let has_other_key = fs::read(data_dir.join(KEY_FILE)).is_ok_and(|own| Some(own) != key);
    ensure!(
        !embedded::exists_in(data_dir) && !has_other_key,
        "{} has data, which a restore never replaces. Move it away, or set another DUNLIN_DATA_DIR.",
        data_dir.display()
    );
    create_data_dir(data_dir)?;
    let (unfinished, stop) = (unfinished_folder(data_dir)?, stop_on_signal()?);
    let loaded = load_all(folder, &contents, unfinished.path()).await;
    let home = unfinished.path().join(HOME);
    if loaded.is_err() || stop.is_cancelled() {
        // It may be a link, to outside the folder that is about to go.
        home.canonicalize().and_then(fs::remove_dir_all).ok();
        return loaded.and(Err(anyhow::anyhow!(INTERRUPTED)));
    }
    match key {
        Some(key) => write_whole(data_dir, KEY_FILE, &key)?,
        None => println!("Start Dunlin with the DUNLIN_SECRET_KEY that it had."),
    }
    fs::rename(home, data_dir.join(HOME))?;
    File::open(data_dir)?.sync_all()?;
    println!("The backup is restored into {}.", data_dir.display());
    println!(
        "New invoices are numbered in a new series. If you know the last number that went out, go on \
         after it instead: dunlin invoice-numbers --after NUMBER"
    );
    Ok(())
}

fn contents_of(folder: &Path) -> Result<String> {
    let contents = fs::read_to_string(folder.join(CONTENTS_FILE))
        .with_context(|| format!("{} is no backup, or cannot be read", folder.display()))?;
    for name in contents.lines() {
        ensure!(
            folder.join(name).exists(),
            "The backup has lost its {name}."
        );
    }
    Ok(contents)
}

async fn load_all(folder: &Path, contents: &str, data_dir: &Path) -> Result<()> {
    let cluster = Cluster::start(data_dir).await?;
    for database in [LIVE_DATABASE, SANDBOX_DATABASE] {
        let name = format!("{database}{DUMP_SUFFIX}");
        if contents.lines().any(|listed| listed == name) {
            let loading = cluster.load(database, File::open(folder.join(&name))?);
            loading
                .await
                .with_context(|| format!("{name} cannot be restored"))?;
            let pool = open_pool(cluster.database(database).await?, 2).await?;
            installation::migrate(&pool, database == SANDBOX_DATABASE).await?;
            series::begin_new(&pool).await?;
            pool.close().await;
        }
    }
    Ok(())
}

fn embedded_data_dir(settings: &Settings) -> Result<&Path> {
    ensure!(
        settings.database.is_none(),
        "This is for the embedded database. With DATABASE_URL, use pg_dump and pg_restore."
    );
    Ok(&settings.data_dir)
}

fn unfinished_folder(parent: &Path) -> Result<TempDir> {
    tempfile::Builder::new()
        .prefix(".unfinished-")
        .permissions(Permissions::from_mode(0o700))
        .tempdir_in(parent)
        .with_context(|| format!("{} is missing or not writable", parent.display()))
}

/// Only its owner can read the file.
fn write_whole(folder: &Path, name: &str, bytes: &[u8]) -> Result<()> {
    let mut file = NamedTempFile::new_in(folder)?;
    file.write_all(bytes)?;
    file.as_file().sync_all()?;
    file.persist(folder.join(name))?;
    Ok(File::open(folder)?.sync_all()?)
}
