//! Bringing a database up to date, and keeping sandbox and live data apart.

use dunlin_domain::dunning::DEFAULT_POLICIES;
use dunlin_domain::{Error, Reason, Result};
use sqlx::migrate::Migrator;
use sqlx::{Connection, PgConnection, PgPool};
use uuid::Uuid;

static MIGRATIONS: Migrator = sqlx::migrate!("../../migrations");

/// Any number of processes may do this at once: sqlx migrates under a lock.
pub async fn migrate(pool: &PgPool, sandbox: bool) -> Result<()> {
    dunlin_queue::migrate(pool).await?;
    let mut connection = pool.acquire().await?;
    MIGRATIONS
        .run(&mut *connection)
        .await
        .map_err(Error::internal)?;
    initialize(&mut connection, sandbox).await?;
    require_mode(pool, sandbox).await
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

pub async fn require_mode(pool: &PgPool, sandbox: bool) -> Result<()> {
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
    let has_table = sqlx::query_scalar!("SELECT to_regclass('_sqlx_migrations') IS NOT NULL");
    let applied: Vec<i64> = match has_table.fetch_one(pool).await? {
        Some(true) => {
            sqlx::query_scalar("SELECT version FROM _sqlx_migrations")
                .fetch_all(pool)
                .await?
        }
        _ => Vec::new(),
    };
    Ok(MIGRATIONS
        .iter()
        .filter(|migration| !applied.contains(&migration.version))
        .count())
}
