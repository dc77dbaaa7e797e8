//! A tenant's grants as they stand, and its bounds on spending.

use dunlin_domain::Result;
use dunlin_domain::account::GrantRequest;
use dunlin_domain::audit::Cause;
use dunlin_domain::money::Decimal;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::payments::CreditGrant;
use dunlin_domain::role::Actor;
use dunlin_domain::usage::{Spending, TopUp};
use uuid::Uuid;

use super::reading;
use crate::Billing;

/// Newest first. What remains of each, and what has expired, allow for the usage that is not billed yet.
pub async fn list(
    billing: &Billing,
    tenant_id: Uuid,
    id: Option<Uuid>,
    page: PageRequest,
) -> Result<Page<CreditGrant>> {
    let (usage, now) = reading::current(billing, tenant_id).await?;
    let total = sqlx::query_scalar!(
        r#"SELECT count(*) AS "count!" FROM credit_grants WHERE tenant_id = $1"#,
        tenant_id
    )
    .fetch_one(&billing.pool)
    .await?;
    let mut grants = sqlx::query_as!(
        CreditGrant,
        "SELECT * FROM credit_grants WHERE tenant_id = $1 AND ($2::uuid IS NULL OR id = $2) ORDER BY created_at DESC, id DESC LIMIT $3 OFFSET $4",
        tenant_id,
        id,
        page.size,
        page.offset(),
    )
    .fetch_all(&billing.pool)
    .await?;
    for (usable, left) in usage.iter().flat_map(|usage| usage.left_of_grants()) {
        for grant in grants.iter_mut().filter(|grant| grant.id == usable.id) {
            (grant.remaining, grant.expired) = if usable.has_expired(now) {
                (0, left)
            } else {
                (left, 0)
            };
        }
    }
    Ok(page.of(grants, total))
}

pub async fn grant(
    billing: &Billing,
    tenant_id: Uuid,
    request: &GrantRequest,
    cause: &Cause,
) -> Result<CreditGrant> {
    let id = billing
        .change(tenant_id, cause, |account, context| {
            account.grant_usage_credit(request, context)
        })
        .await?;
    list(billing, tenant_id, Some(id), PageRequest::first(1))
        .await?
        .items
        .pop()
        .ok_or(dunlin_domain::Error::NotFound("Credit"))
}

pub async fn set_top_up(
    billing: &Billing,
    tenant_id: Uuid,
    top_up: Option<TopUp>,
    cause: &Cause,
) -> Result<Spending> {
    billing
        .change(tenant_id, cause, |account, _| account.set_top_up(top_up))
        .await
}

pub async fn set_spending(
    billing: &Billing,
    tenant_id: Uuid,
    cap: Option<Option<Decimal>>,
    prepaid_only: Option<bool>,
    actor: Actor,
    cause: &Cause,
) -> Result<Spending> {
    billing
        .change(tenant_id, cause, |account, _| {
            account.set_spending(cap, prepaid_only, actor)
        })
        .await
}
