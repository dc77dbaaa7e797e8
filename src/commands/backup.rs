//! `backup` and `restore`. A backup is a folder with a dump of each database, and the secret key.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::embedded::{Cluster, HOME, LIVE_DATABASE, SANDBOX_DATABASE};
use crate::settings::Settings;
use crate::startup::{KEY_FILE, create_data_dir};

const DATABASES: [&str; 2] = [LIVE_DATABASE, SANDBOX_DATABASE];

pub async fn take(settings: &Settings, folder: &Path) -> Result<()> {
    let (data_dir, folder) = (embedded_data_dir(settings)?, std::path::absolute(folder)?);
    ensure!(
        has_cluster(data_dir),
        "{} has no database. Check DUNLIN_DATA_DIR.",
        data_dir.display()
    );
    ensure!(
        !folder.exists(),
        "{} exists. Name a new folder.",
        folder.display()
    );
    let parent = folder.parent().unwrap_or(&folder);
    let unfinished = unfinished_folder(parent)?;
    let cluster = Cluster::start(data_dir).await?;
    for name in DATABASES {
        if cluster.has_database(name).await? {
            let file = File::create(dump_in(unfinished.path(), name))?;
            cluster.dump(name, &file).context("The backup failed")?;
            file.sync_all()?;
        }
    }
    let has_key = copy_key(data_dir, unfinished.path())?;
    File::open(&unfinished)?.sync_all()?;
    fs::rename(&unfinished, &folder)?;
    File::open(parent)?.sync_all()?;
    println!("The backup is in {}.", folder.display());
    if !has_key || settings.keyring.is_some() {
        println!("It does not hold DUNLIN_SECRET_KEY. Keep that too.");
    }
    Ok(())
}

/// The cluster is built aside and moved in when it is whole, so a failure leaves the folder empty.
pub async fn restore(settings: &Settings, folder: &Path) -> Result<()> {
    let data_dir = embedded_data_dir(settings)?;
    ensure!(
        !has_cluster(data_dir) && !data_dir.join(KEY_FILE).exists(),
        "{} has data, which a restore never replaces. Move it away, or set another DUNLIN_DATA_DIR.",
        data_dir.display()
    );
    let dumps = DATABASES.map(|name| (name, dump_in(folder, name)));
    let dumps = Vec::from_iter(dumps.into_iter().filter(|(_, path)| path.exists()));
    ensure!(
        !dumps.is_empty(),
        "{} is no backup, or cannot be read.",
        folder.display()
    );
    create_data_dir(data_dir)?;
    let unfinished = unfinished_folder(data_dir)?;
    let cluster = Cluster::start(unfinished.path()).await?;
    for (name, path) in dumps {
        let loading = async { cluster.load(name, File::open(&path)?).await };
        loading
            .await
            .with_context(|| format!("{} cannot be restored", path.display()))?;
    }
    drop(cluster);
    let has_key = copy_key(folder, data_dir)?;
    fs::rename(unfinished.path().join(HOME), data_dir.join(HOME))?;
    File::open(data_dir)?.sync_all()?;
    println!("The backup is restored into {}.", data_dir.display());
    if !has_key {
        println!("Start Dunlin with the DUNLIN_SECRET_KEY that it had.");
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

fn has_cluster(data_dir: &Path) -> bool {
    data_dir.join(HOME).symlink_metadata().is_ok()
}

fn dump_in(folder: &Path, database: &str) -> PathBuf {
    folder.join(format!("{database}.dump"))
}

fn unfinished_folder(parent: &Path) -> Result<tempfile::TempDir> {
    tempfile::Builder::new()
        .prefix(".unfinished-")
        .permissions(Permissions::from_mode(0o700))
        .tempdir_in(parent)
        .with_context(|| format!("{} is missing or not writable", parent.display()))
}

/// Says whether there is one.
fn copy_key(from: &Path, to: &Path) -> Result<bool> {
    let (from, to) = (from.join(KEY_FILE), to.join(KEY_FILE));
    if from.exists() {
        fs::copy(&from, &to)?;
        fs::set_permissions(&to, Permissions::from_mode(0o600))?;
        File::open(&to)?.sync_all()?;
    }
    Ok(from.exists())
}
