//! Finding and listing subscriptions.

use dunlin_domain::catalog::{Catalog, Component, ComponentKind, Plan};
use dunlin_domain::customer::Tenant;
use dunlin_domain::invoicing::Invoice;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::payments::Attempt;
use dunlin_domain::subscription::{Items, Subscription, SubscriptionStatus, UpcomingChange};
use dunlin_domain::{Error, Result};
use dunlin_queue::browse;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;
use crate::customers::tenants;
use crate::notifications::pay_links;
use crate::transaction::load_plans;

pub struct SubscriptionView {
    pub subscription: Subscription,
    pub tenant: Tenant,
    /// The plan, and the number of the version that is subscribed to.
    pub plan: Option<(Plan, i32)>,
    /// The number of the version that it moves to when it renews.
    pub next_version: Option<i32>,
    /// The oldest invoice that it owes. The page is for paying an upgrade, saving a method for its trial, or else paying that.
    pub owed_invoice_id: Option<Uuid>,
    pub payment_url: Option<String>,
    pub upcoming_changes: Vec<UpcomingChange>,
    /// Those that its plan sells, and that it does not have.
    pub other_add_ons: Vec<Component>,
}

impl SubscriptionView {
    /// With all that follows from a subscription's terms.
    pub(super) fn showing(self, subscription: Subscription, catalog: &Catalog) -> Self {
        let mut other_add_ons: Vec<Component> = Vec::new();
        for sold in subscription
            .prices_on_offer(catalog)
            .into_iter()
            .flat_map(|price| &price.components)
        {
            let is_listed = subscription.items.find(&sold.key).is_some()
                || other_add_ons.iter().any(|other| other.key == sold.key);
            other_add_ons
                .extend((sold.kind == ComponentKind::AddOn && !is_listed).then(|| sold.clone()));
        }
        Self {
            plan: catalog
                .entry(subscription.plan_version_id)
                .map(|entry| (entry.plan.clone(), entry.version.version)),
            next_version: catalog
                .entry(subscription.next_version_id)
                .map(|next| next.version.version),
            upcoming_changes: subscription.upcoming_changes(catalog),
            other_add_ons,
            subscription,
            ..self
        }
    }
}

#[derive(Debug, Default)]
pub struct SubscriptionFilter {
    pub tenant_id: Option<Uuid>,
    pub status: Option<SubscriptionStatus>,
}

/// Newest first.
pub async fn list(
    billing: &Billing,
    filter: &SubscriptionFilter,
    page: PageRequest,
) -> Result<Page<SubscriptionView>> {
    let mut connection = browse(&billing.pool).await?;
    let found = sqlx::query!(
        r#"WITH matching AS NOT MATERIALIZED (
               SELECT id, created_at
               FROM subscriptions
               WHERE ($1::uuid IS NULL OR tenant_id = $1)
                 AND ($2::subscription_status IS NULL OR status = $2)
           )
           SELECT
               (SELECT count(*) FROM matching) AS "total!",
               ARRAY(SELECT id FROM matching ORDER BY created_at DESC, id DESC LIMIT $3 OFFSET $4)
                   AS "ids!""#,
        filter.tenant_id,
        filter.status,
        page.size,
        page.offset(),
    )
    .fetch_one(&mut *connection)
    .await?;
    Ok(page.of(
        views(billing, &mut connection, &found.ids).await?,
        found.total,
    ))
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<SubscriptionView> {
    views(billing, &mut *billing.pool.acquire().await?, &[id])
        .await?
        .pop()
        .ok_or(Error::NotFound("Subscription"))
}

async fn views(
    billing: &Billing,
    connection: &mut PgConnection,
    ids: &[Uuid],
) -> Result<Vec<SubscriptionView>> {
    let rows = sqlx::query_as!(
        Subscription,
        r#"SELECT *, items_of(id) AS "items!: Items" FROM subscriptions
           WHERE id = ANY($1) ORDER BY array_position($1, id)"#,
        ids,
    )
    .fetch_all(&mut *connection)
    .await?;
    let tenants = tenants::load(
        connection,
        &Vec::from_iter(rows.iter().map(|row| row.tenant_id)),
    )
    .await?;
    let now = billing.now(&mut *connection).await?;
    let pages: Vec<Invoice> = sqlx::query_as(
        "SELECT *, lines_of(id) AS lines FROM invoices
         WHERE tenant_id = ANY($1) AND status IN ('open', 'overdue') ORDER BY created_at",
    )
    .bind(Vec::from_iter(tenants.keys().copied()))
    .fetch_all(&mut *connection)
    .await?;
    let upgrades = sqlx::query_as!(
        Attempt,
        "SELECT * FROM attempts WHERE tenant_id = ANY($1) AND finished_at IS NULL AND invoice_id IS NULL AND cause = 'page'",
        &Vec::from_iter(tenants.keys().copied())
    )
    .fetch_all(&mut *connection)
    .await?;
    let plans = rows
        .iter()
        .flat_map(|row| row.scheduled_plan_ids().chain(row.plan_version_id));
    let catalog = load_plans::catalog(connection, &Vec::from_iter(plans)).await?;
    let views = rows.into_iter().filter_map(|subscription| {
        let owed = pages
            .iter()
            .find(|page| page.subscription_id == Some(subscription.id));
        let upgrade = upgrades.iter().find(|page| {
            page.upgrade
                .as_ref()
                .is_some_and(|upgrade| upgrade.subscription_id == subscription.id)
        });
        let awaited_page = upgrade
            .map(|page| pay_links::attempt_url(billing, page.id))
            .or(subscription
                .awaits_method()
                .then(|| pay_links::setup_url(billing, subscription.id)));
        let view = SubscriptionView {
            owed_invoice_id: owed.map(|invoice| invoice.id),
            payment_url: awaited_page
                .or(owed.map(|invoice| pay_links::payment_url(billing, invoice, now))),
            tenant: tenants.get(&subscription.tenant_id)?.clone(),
            plan: None,
            next_version: None,
            upcoming_changes: Vec::new(),
            other_add_ons: Vec::new(),
            subscription: subscription.clone(),
        };
        Some(view.showing(subscription, &catalog))
    });
    Ok(views.collect())
}
