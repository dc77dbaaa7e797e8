//! The days on which a failed charge is tried again.

use dunlin_domain::Result;
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::payments::RetryPolicy;

use crate::Billing;
use crate::transaction::context;

pub async fn get(billing: &Billing) -> Result<RetryPolicy> {
    context::retry_policy(&billing.pool).await
}

/// The next dunning sweep looks again at every invoice that has failed.
pub async fn set(billing: &Billing, days: Vec<i32>, cause: &Cause) -> Result<RetryPolicy> {
    let (policy, mut transaction) = (RetryPolicy::new(days)?, billing.pool.begin().await?);
    let (old, now) = (
        context::retry_policy(&mut *transaction).await?,
        billing.now(&mut *transaction).await?,
    );
    sqlx::query!(
        "WITH saved AS (UPDATE installation SET retry_days = $1)
         UPDATE tenants SET dunning_due_at = least(dunning_due_at, $2) WHERE id IN (
             SELECT id FROM tenants WHERE id IN (
                 SELECT invoices.tenant_id FROM invoices JOIN attempts ON invoice_id = invoices.id
                 WHERE invoices.status IN ('open', 'overdue')
             ) ORDER BY id FOR NO KEY UPDATE
         )",
        &policy.days,
        now
    )
    .execute(&mut *transaction)
    .await?;
    let change = Change::new(Action::Updated, Entity::Setting, None)
        .named("retry_policy")
        .field("days", old.days, &policy.days);
    billing
        .commit_audited(transaction, change, cause)
        .await
        .map(|()| policy)
}
