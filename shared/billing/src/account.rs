//! A tenant's subscriptions as its own members see them, each with its plan and its payments.

use std::collections::BTreeMap;

use dunlin_domain::books::Books;
use dunlin_domain::payment::Payment;
use dunlin_domain::plan::{Plan, PlanVersion};
use dunlin_domain::subscription::Subscription;
use dunlin_domain::{Error, Result};
use serde_json::Value;
use uuid::Uuid;

use crate::ledger::load;
use crate::tenants::entitlements;
use crate::{Billing, links};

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
    let shelf = load::read_books(&mut connection, &[tenant_id]).await?;
    let catalog = load::context_for(billing, &mut connection, &shelf, &[])
        .await?
        .catalog;
    let entitled = entitlements::read(billing, &mut connection, tenant_id).await?;
    let (books, mut found) = (shelf.first().ok_or(Error::NotFound("Account"))?, Vec::new());
    for subscription in books.subscriptions.iter().rev() {
        let edition = catalog.edition(subscription.plan_version_id);
        let is_current = books.tenant.subscription_id == Some(subscription.id);
        let features = match edition {
            Some(edition) if is_current && books.tenant.plan_id == Some(edition.plan.id) => {
                entitled.features.clone()
            }
            _ => edition
                .map(|edition| edition.version.features.typed())
                .unwrap_or_default(),
        };
        found.push(AccountSubscription {
            subscription: subscription.clone(),
            is_current,
            features,
            customer_id: links::customer_of(&mut *connection, tenant_id, subscription.gateway)
                .await?,
            plan: edition.map(|edition| (edition.plan.clone(), edition.version.clone())),
            payments: payments_of(books, subscription.id),
        });
    }
    Ok(found)
}

fn payments_of(books: &Books, subscription_id: Uuid) -> Vec<(Payment, String)> {
    let described = books.payments.iter().filter_map(|payment| {
        let invoice = books
            .invoice(payment.invoice_id?)
            .filter(|invoice| invoice.subscription_id == Some(subscription_id))?;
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
