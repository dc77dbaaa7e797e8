//! Locking a month, after which nothing is posted in it or before it.

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::time::Month;
use dunlin_domain::{Error, Reason, Result, Timestamp};

use crate::Billing;

/// Locking it again changes nothing.
pub async fn lock(billing: &Billing, month: Month, cause: &Cause) -> Result<()> {
    let (now, ends_at) = (
        billing.now(&billing.pool).await?,
        billing.zone().start_of(month.next().0),
    );
    if now < ends_at {
        return Err(Error::conflict(
            Reason::MonthNotOver,
            format!("{month} has not ended. Lock it from {} on.", month.next().0),
        ));
    }
    let mut transaction = billing.pool.begin().await?;
    // This waits for changes that have posted in the month, and holds new ones until they can see the lock.
    sqlx::query!("LOCK postings IN SHARE ROW EXCLUSIVE MODE")
        .execute(&mut *transaction)
        .await?;
    let added = sqlx::query!(
        "INSERT INTO locked_months SELECT $1, $2, $3 WHERE NOT EXISTS (SELECT FROM locked_months WHERE month >= $1)",
        month.0,
        ends_at,
        now,
    );
    if added.execute(&mut *transaction).await?.rows_affected() == 0 {
        return Ok(());
    }
    let change = Change::new(Action::Locked, Entity::Month, None).named(month.to_string());
    billing.commit_audited(transaction, change, cause).await
}

/// Locking a month locks those before it too.
pub async fn locked_at(billing: &Billing, month: Month) -> Result<Option<Timestamp>> {
    let first = sqlx::query_scalar!(
        "SELECT min(locked_at) FROM locked_months WHERE month >= $1",
        month.0
    );
    Ok(first.fetch_one(&billing.pool).await?)
}
