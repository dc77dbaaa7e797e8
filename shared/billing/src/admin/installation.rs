//! Bringing a database up to date, and keeping sandbox and live data apart.

use std::time::Duration;

use dunlin_domain::dunning::DEFAULT_POLICIES;
use dunlin_domain::{Error, Reason, Result};
use sqlx::migrate::{MigrateError, Migrator};
use sqlx::{Connection, Executor, PgConnection, PgPool};
use uuid::Uuid;

static MIGRATIONS: Migrator = sqlx::migrate!("../../migrations");

/// Where this version looks for a table first. The schema does not exist until a later release changes
/// a table, and keeps a view of it there as this version knows it. `docs/architecture.md` has the rule.
pub fn own_schema() -> String {
    format!("as_of_{:04}", latest_migration())
}

fn latest_migration() -> i64 {
    MIGRATIONS
        .iter()
        .map(|migration| migration.version)
        .max()
        .unwrap_or(0)
}

/// Any number of processes may do this at once: sqlx migrates under a lock.
pub async fn migrate(pool: &PgPool, sandbox: bool) -> Result<()> {
    if !is_ahead(pool).await? {
        dunlin_queue::migrate(pool).await?;
        while !try_migrations(pool).await? {
            tracing::info!("A migration waits for a table that is in use.");
            tokio::time::sleep(Duration::from_secs(1)).await;
        }
        initialize(&mut *pool.acquire().await?, sandbox).await?;
    }
    require_usable(pool, sandbox).await
}

/// Whether a later version has migrated the database.
async fn is_ahead(pool: &PgPool) -> Result<bool> {
    Ok(applied_migrations(pool).await?.into_iter().max() > Some(latest_migration()))
}

/// `false` if a table was busy. To wait in line for it would hold up every running process behind the migration.
async fn try_migrations(pool: &PgPool) -> Result<bool> {
    const BUSY_OR_DEADLOCKED: [&str; 2] = ["55P03", "40P01"];
    let mut connection = pool.acquire().await?.detach();
    connection.execute("SET lock_timeout = '500ms'").await?;
    let outcome = MIGRATIONS.run(&mut connection).await;
    connection.close().await.ok();
    let is_busy = |error: &sqlx::Error| {
        let code = error.as_database_error().and_then(|error| error.code());
        code.is_some_and(|code| BUSY_OR_DEADLOCKED.contains(&&*code))
    };
    match outcome {
        Err(MigrateError::Execute(error) | MigrateError::ExecuteMigration(error, _))
            if is_busy(&error) =>
        {
            Ok(false)
        }
        outcome => outcome.map(|()| true).map_err(Error::internal),
    }
}

pub async fn require_usable(pool: &PgPool, sandbox: bool) -> Result<()> {
    if is_ahead(pool).await? {
        require_own_schema(pool).await?;
    }
    require_mode(pool, sandbox).await
}

async fn require_own_schema(pool: &PgPool) -> Result<()> {
    let exists = sqlx::query_scalar!(
        r#"SELECT to_regnamespace($1) IS NOT NULL AS "exists!""#,
        own_schema()
    );
    if exists.fetch_one(pool).await? {
        return Ok(());
    }
    Err(Error::conflict(
        Reason::WrongMode,
        "It is too new for this version of Dunlin. Run the version that upgraded it, or restore a backup.",
    ))
}

/// Marks a new database, and gives it the default dunning policies.
async fn initialize(connection: &mut PgConnection, sandbox: bool) -> Result<()> {
    let mut transaction = connection.begin().await?;
    let marked = sqlx::query!(
        "INSERT INTO installation (sandbox) VALUES ($1) ON CONFLICT DO NOTHING",
        sandbox
    );
    if marked.execute(&mut *transaction).await?.rows_affected() == 1 {
        for (days_overdue, action) in DEFAULT_POLICIES {
            sqlx::query!(
                "INSERT INTO dunning_policies (id, days_overdue, action, is_active, created_at, updated_at)
                 VALUES ($1, $2, $3, true, now(), now())",
                Uuid::now_v7(),
                days_overdue,
                action,
            )
            .execute(&mut *transaction)
            .await?;
        }
    }
    Ok(transaction.commit().await?)
}

async fn require_mode(pool: &PgPool, sandbox: bool) -> Result<()> {
    match (
        sqlx::query_scalar!("SELECT sandbox FROM installation")
            .fetch_one(pool)
            .await?,
        sandbox,
    ) {
        (true, false) => Err(Error::conflict(
            Reason::WrongMode,
            "This database is a sandbox. Set DUNLIN_SANDBOX=1, or use another.",
        )),
        (false, true) => Err(Error::conflict(
            Reason::WrongMode,
            "This database is live. Unset DUNLIN_SANDBOX, or use another.",
        )),
        _ => Ok(()),
    }
}

/// Whether Dunlin has ever started on this database.
pub async fn exists(pool: &PgPool) -> Result<bool> {
    Ok(pending_migrations(pool).await? < MIGRATIONS.iter().count())
}

/// How many of this version's migrations the database lacks.
pub async fn pending_migrations(pool: &PgPool) -> Result<usize> {
    let applied = applied_migrations(pool).await?;
    Ok(MIGRATIONS
        .iter()
        .filter(|migration| !applied.contains(&migration.version))
        .count())
}

async fn applied_migrations(pool: &PgPool) -> Result<Vec<i64>> {
    let has_table = sqlx::query_scalar!("SELECT to_regclass('_sqlx_migrations') IS NOT NULL");
    if has_table.fetch_one(pool).await? != Some(true) {
        return Ok(Vec::new());
    }
    Ok(sqlx::query_scalar("SELECT version FROM _sqlx_migrations")
        .fetch_all(pool)
        .await?)
}
