//! Moving a mirrored subscription to Dunlin's billing. Its gateway is asked first, with no lock held.

use dunlin_domain::Result;
use dunlin_domain::account::TakeOver;
use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::mirror::TakeOverFindings;
use uuid::Uuid;

use crate::Billing;
use crate::transaction::{Outcome, Scope, load};

/// Says what would happen, and changes nothing.
pub async fn preview(billing: &Billing, id: Uuid) -> Result<TakeOver> {
    let (tenant_id, findings) = inspect(billing, id).await?;
    let (account, context) = load::read_with_context(billing, tenant_id, &Scope::open()).await?;
    account.plan_take_over(id, &findings, &context)
}

pub async fn perform(billing: &Billing, id: Uuid, cause: &Cause) -> Result<Outcome<TakeOver>> {
    let (tenant_id, findings) = inspect(billing, id).await?;
    billing
        .command(tenant_id, Scope::open(), cause, |account, context| {
            account.take_over(id, &findings, context)
        })
        .await
}

/// With the subscription's tenant.
async fn inspect(billing: &Billing, id: Uuid) -> Result<(Uuid, TakeOverFindings)> {
    let subscription = super::find(billing, id).await?.subscription;
    let findings = match subscription
        .gateway_subscription_id
        .as_ref()
        .filter(|_| subscription.biller() == Biller::Gateway)
    {
        Some(at_gateway) => {
            billing
                .config
                .gateways
                .client(subscription.gateway)?
                .inspect(at_gateway)
                .await?
        }
        None => TakeOverFindings::default(),
    };
    Ok((subscription.tenant_id, findings))
}

pub struct Candidate {
    pub subscription_id: Uuid,
    pub tenant_slug: String,
}

/// The subscriptions that a gateway still bills, oldest first.
pub async fn candidates(billing: &Billing, gateway: Gateway) -> Result<Vec<Candidate>> {
    let found = sqlx::query_as!(
        Candidate,
        "SELECT subscriptions.id AS subscription_id, slug AS tenant_slug FROM subscriptions JOIN tenants ON tenants.id = tenant_id
         WHERE gateway = $1 AND ended_at IS NULL ORDER BY subscriptions.id",
        gateway
    );
    Ok(found.fetch_all(&billing.pool).await?)
}
