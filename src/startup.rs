//! From settings to a database that is up to date, and the `Billing` that uses it.

use std::fs;
use std::io::{ErrorKind, Write};
use std::os::unix::fs::{DirBuilderExt, MetadataExt};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, ensure};
use dunlin_billing::Billing;
use dunlin_billing::admin::installation;
use dunlin_billing::customers::tenants::entitlements;
use dunlin_identity::api_keys::KeyHolders;
use dunlin_identity::{Identity, tokens};
use dunlin_outbound::Keyring;
use nix::unistd::{Uid, User};
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{ConnectOptions, Connection, Executor, PgPool};

use crate::embedded::{self, Cluster, LIVE_DATABASE, SANDBOX_DATABASE};
use crate::settings::Settings;

pub const KEY_FILE: &str = "secret.key";

pub const POOLER_WARNING: &str = "Notifications do not arrive, so jobs start late and live notices are lost. \
    A pooler must be in session mode.";
/// How long a request waits for a connection before it answers 503.
const ACQUIRE_TIMEOUT: Duration = Duration::from_secs(5);
/// On each connection. Dunlin has more queries than the 100 that sqlx would keep prepared.
const STATEMENTS_KEPT: usize = 500;

/// A pool, and the embedded cluster if it leads to one. Dropping it lets the cluster stop.
pub struct Database {
    pub pool: PgPool,
    pub cluster: Option<Cluster>,
}

impl Database {
    /// Creates the embedded one, if it is missing.
    async fn connect(settings: &Settings) -> Result<Self> {
        let (options, cluster) = match &settings.database {
            Some(options) => (options.clone(), None),
            None => {
                create_data_dir(&settings.data_dir)?;
                let cluster = Cluster::start(&settings.data_dir).await?;
                (cluster.database(name_of(settings)).await?, Some(cluster))
            }
        };
        Ok(Self {
            pool: open_pool(options, settings.pool_size).await?,
            cluster,
        })
    }

    /// Creates nothing, so that a command in the wrong place finds no empty database to call well.
    pub async fn connect_to_existing(settings: &Settings) -> Result<Self> {
        if settings.database.is_some() {
            return Self::connect(settings).await;
        }
        let missing = || {
            format!(
                "{} has no {} database. Check DUNLIN_DATA_DIR and DUNLIN_SANDBOX, or make one with `dunlin migrate`.",
                settings.data_dir.display(),
                settings.mode()
            )
        };
        ensure!(embedded::exists_in(&settings.data_dir), missing());
        create_data_dir(&settings.data_dir)?;
        let cluster = Cluster::start(&settings.data_dir).await?;
        ensure!(cluster.has_database(name_of(settings)).await?, missing());
        Self::connect(settings).await
    }
}

fn name_of(settings: &Settings) -> &'static str {
    if settings.billing.sandbox {
        SANDBOX_DATABASE
    } else {
        LIVE_DATABASE
    }
}

pub async fn open_pool(options: PgConnectOptions, size: u32) -> Result<PgPool> {
    let options = options
        .application_name("dunlin")
        .statement_cache_capacity(STATEMENTS_KEPT);
    // A pool would only say that it timed out.
    let first = tokio::time::timeout(ACQUIRE_TIMEOUT * 2, options.connect()).await;
    let first = first
        .map_err(anyhow::Error::from)
        .and_then(|connected| Ok(connected?));
    let place = format!("{}:{}", options.get_host(), options.get_port());
    first
        .map_err(|error| {
            anyhow!("The database at {place} cannot be reached: {error}. Check DATABASE_URL.")
        })?
        .close()
        .await?;
    Ok(PgPoolOptions::new()
        .max_connections(size)
        .acquire_timeout(ACQUIRE_TIMEOUT)
        .after_connect(|connection, _| {
            Box::pin(async move {
                // Without the timeout, the locks of a machine that lost power would be held for hours.
                let settings = sqlx::query(
                    "SELECT set_config('idle_in_transaction_session_timeout', '60s', false),
        set_config('search_path', $1 || ', ' || current_setting('search_path'), false)",
                );
                connection
                    .execute(settings.bind(installation::own_schema()))
                    .await
                    .map(drop)
            })
        })
        // A connection that was in use a moment ago is not worth a round trip to test.
        .test_before_acquire(false)
        .before_acquire(|connection, usage| {
            Box::pin(async move {
                Ok(usage.idle_for < Duration::from_millis(200) || connection.ping().await.is_ok())
            })
        })
        .connect_lazy_with(options))
}

/// Migrates, and returns what the use cases need. Keep the database for as long as they run.
pub async fn open(settings: &Settings) -> Result<(Billing, Database)> {
    prepare(settings, Database::connect(settings).await?).await
}

/// The same for a command that has no use for a new, empty database.
pub async fn open_existing(settings: &Settings) -> Result<(Billing, Database)> {
    let database = Database::connect_to_existing(settings).await?;
    ensure!(
        installation::exists(&database.pool).await?,
        "The database is empty. Check DATABASE_URL, or set it up with `dunlin migrate`."
    );
    prepare(settings, database).await
}

async fn prepare(settings: &Settings, database: Database) -> Result<(Billing, Database)> {
    installation::migrate(&database.pool, settings.billing.sandbox)
        .await
        .context("The database cannot be used")?;
    let identity = Identity {
        config: settings.identity.clone(),
        pool: database.pool.clone(),
        keyring: keyring(settings)?,
        key_holders: KeyHolders::new(database.pool.clone()),
        public_url: settings
            .public_url
            .clone()
            .unwrap_or_else(|| format!("http://{}", settings.listen)),
    };
    let billing = Billing {
        pool: database.pool.clone(),
        identity: Arc::new(identity),
        entitlements: entitlements::EntitlementsReader::new(database.pool.clone()),
        intake: dunlin_billing::usage::Intake::new(database.pool.clone(), settings.billing.sandbox),
        config: Arc::new(settings.billing.clone()),
        home: Default::default(),
    };
    // For the time zone and the like that staff have entered.
    billing.company(&billing.pool).await?;
    Ok((billing, database))
}

/// Others may pass through it, because as root the cluster runs as another user.
pub fn create_data_dir(folder: &Path) -> Result<()> {
    // What root made in another user's folder, that user could not open.
    let owner = Uid::from_raw(folder.metadata().map_or(0, |facts| facts.uid()));
    ensure!(
        owner.is_root() || !Uid::effective().is_root(),
        "{} is not root's. Run this as its owner, {}.",
        folder.display(),
        User::from_uid(owner)?.map_or(owner.to_string(), |user| user.name)
    );
    (fs::DirBuilder::new()
        .recursive(true)
        .mode(0o711)
        .create(folder))
    .with_context(|| {
        format!(
            "The data folder {} cannot be made. Set DUNLIN_DATA_DIR",
            folder.display()
        )
    })
}

pub fn keyring(settings: &Settings) -> Result<Keyring> {
    let given = settings.keyring.clone();
    given.map_or_else(|| stored_keyring(&settings.data_dir), Ok)
}

/// The key in the data folder. Of several processes that start at once, one makes it.
fn stored_keyring(data_dir: &Path) -> Result<Keyring> {
    let path = data_dir.join(KEY_FILE);
    if !path.exists() {
        let mut file = tempfile::NamedTempFile::new_in(data_dir)?;
        writeln!(file, "{}", tokens::random())?;
        file.as_file().sync_all()?;
        match file.persist_noclobber(&path) {
            Err(refused) if refused.error.kind() != ErrorKind::AlreadyExists => {
                return Err(refused.error.into());
            }
            _ => fs::File::open(data_dir)?.sync_all()?,
        }
    }
    let key =
        fs::read_to_string(&path).with_context(|| format!("{} cannot be read", path.display()))?;
    key.parse()
        .map_err(|problem| anyhow!("{} is damaged. {problem}", path.display()))
}
