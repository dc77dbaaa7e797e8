//! A tenant's subscriptions as its own members see them, each with its plan and its payments.

use std::collections::BTreeMap;

use dunlin_domain::account::TenantAccount;
use dunlin_domain::catalog::{Plan, PlanVersion};
use dunlin_domain::payments::Payment;
use dunlin_domain::subscription::Subscription;
use dunlin_domain::{Error, Result};
use serde_json::Value;
use uuid::Uuid;

use crate::Billing;
use crate::customers::tenants::entitlements;
use crate::gateways::links;
use crate::transaction::{Scope, context, load};

pub struct AccountSubscription {
    pub subscription: Subscription,
    pub is_current: bool,
    pub customer_id: Option<String>,
    pub plan: Option<(Plan, PlanVersion)>,
    /// Those of its version, or those in force if it is the current one.
    pub features: BTreeMap<String, Value>,
    /// Oldest first, each with what it paid for.
    pub payments: Vec<(Payment, String)>,
}

/// Newest first.
pub async fn subscriptions(billing: &Billing, tenant_id: Uuid) -> Result<Vec<AccountSubscription>> {
    let mut connection = billing.pool.acquire().await?;
    let accounts =
        load::read_accounts(&mut connection, &[tenant_id], &Scope::history(tenant_id)).await?;
    let catalog = context::context_for(billing, &mut connection, &accounts, &[])
        .await?
        .catalog;
    let entitled = entitlements::read(billing, &mut connection, tenant_id).await?;
    let (account, mut found) = (
        accounts.first().ok_or(Error::NotFound("Account"))?,
        Vec::new(),
    );
    for subscription in account.subscriptions.iter().rev() {
        let entry = catalog.entry(subscription.plan_version_id);
        let is_current = account.tenant.subscription_id == Some(subscription.id);
        let features = match entry {
            Some(entry) if is_current && account.tenant.plan_id == Some(entry.plan.id) => {
                entitled.features.clone()
            }
            _ => entry
                .map(|entry| entry.version.features.typed())
                .unwrap_or_default(),
        };
        found.push(AccountSubscription {
            subscription: subscription.clone(),
            is_current,
            features,
            customer_id: links::customer_of(
                &mut *connection,
                tenant_id,
                subscription.payment_gateway(),
            )
            .await?,
            plan: entry.map(|entry| (entry.plan.clone(), entry.version.clone())),
            payments: payments_of(account, subscription.id),
        });
    }
    Ok(found)
}

fn payments_of(account: &TenantAccount, subscription_id: Uuid) -> Vec<(Payment, String)> {
    let described = account.payments.iter().filter_map(|payment| {
        let invoice = account.invoices_paid_by(payment, subscription_id).next()?;
        Some((
            payment.clone(),
            invoice
                .lines
                .first()
                .map_or_else(|| invoice.label(), |line| line.description.clone()),
        ))
    });
    let mut payments = Vec::from_iter(described);
    payments.sort_by_key(|(payment, _)| payment.paid_at.or(payment.failed_at));
    payments
}
