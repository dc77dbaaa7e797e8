//! Finding and listing tenants.

use dunlin_domain::money::Money;
use dunlin_domain::payments::CreditGrant;
use std::collections::HashMap;

use dunlin_domain::access::Hold;
use dunlin_domain::catalog::Plan;
use dunlin_domain::customer::{Tenant, TenantStatus, tax_id};
use dunlin_domain::invoicing::PendingLine;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Result, named_enum, text};
use dunlin_queue::browse;
use sqlx::PgConnection;
use uuid::Uuid;

use super::provisioning::ProvisioningStep;
use crate::Billing;
use crate::transaction::load_plans;

pub struct TenantView {
    pub tenant: Tenant,
    pub plan: Option<Plan>,
    pub holds: Vec<Hold>,
    pending_lines: Vec<PendingLine>,
    grants: Vec<CreditGrant>,
    pub gateway_customer_id: Option<String>,
    /// The first owner.
    pub owner: Option<Contact>,
    pub steps_done: Vec<ProvisioningStep>,
    pub has_provisioning_failed: bool,
}

/// A line or some credit that waits for the next invoice.
pub struct PendingItem<'a> {
    pub id: Uuid,
    pub description: &'a str,
    /// Below zero for credit.
    pub money: Money,
    pub is_removable: bool,
}

impl TenantView {
    pub fn pending_items(&self) -> impl Iterator<Item = PendingItem<'_>> {
        let credit = self.grants.iter().map(|grant| PendingItem {
            id: grant.id,
            description: &grant.description,
            money: grant.currency.money(-grant.remaining),
            is_removable: grant.is_goodwill(),
        });
        credit.chain(self.pending_lines.iter().map(
            |PendingLine {
                 id, currency, line, ..
             }| PendingItem {
                id: *id,
                description: &line.description,
                money: currency.money(line.net()),
                is_removable: true,
            },
        ))
    }
}

pub struct Contact {
    pub name: String,
    pub email: String,
}

named_enum! {
    pub enum TenantSort { Name, CreatedAt, Status }
}

#[derive(Debug)]
pub struct TenantFilter {
    pub status: Option<TenantStatus>,
    pub search: Option<String>,
    pub external_id: Option<String>,
    pub plan_id: Option<Uuid>,
    pub sort: TenantSort,
    pub descending: bool,
}

impl TenantFilter {
    pub fn newest() -> Self {
        Self {
            status: None,
            search: None,
            external_id: None,
            plan_id: None,
            sort: TenantSort::CreatedAt,
            descending: true,
        }
    }
}

pub async fn list(
    billing: &Billing,
    filter: &TenantFilter,
    page: PageRequest,
) -> Result<Page<TenantView>> {
    let words = filter.search.as_deref().map(text::fold);
    let bare = words
        .as_deref()
        .map(tax_id::without_punctuation)
        .filter(|bare| !bare.is_empty());
    let mut connection = browse(&billing.pool).await?;
    let named = named_by(&mut connection, filter.search.as_deref()).await?;
    let found = sqlx::query!(
        r#"WITH matching AS NOT MATERIALIZED (
               SELECT id, search_text, status, created_at
               FROM tenants
               WHERE ($1::tenant_status IS NULL OR status = $1)
                 AND ($2::text IS NULL OR search_text LIKE $2 OR search_text LIKE $3 OR id = ANY($9))
                 AND ($4::text IS NULL OR external_id = $4)
                AND ($10::uuid IS NULL OR plan_id = $10 AND subscription_id IN (SELECT id FROM subscriptions WHERE ended_at IS NULL))
           )
           SELECT
               (SELECT count(*) FROM matching) AS "total!",
               ARRAY(
                   SELECT id
                   FROM matching
                   ORDER BY
                       CASE WHEN $5 = 'name' AND $6 THEN search_text END DESC,
                       CASE WHEN $5 = 'name' AND NOT $6 THEN search_text END,
                       CASE WHEN $5 = 'status' AND $6 THEN status END DESC,
                       CASE WHEN $5 = 'status' AND NOT $6 THEN status END,
                       CASE WHEN $5 = 'created_at' AND $6 THEN created_at END DESC,
                       CASE WHEN $5 = 'created_at' AND NOT $6 THEN created_at END,
                       CASE WHEN $6 THEN id END DESC,
                       CASE WHEN NOT $6 THEN id END
                   LIMIT $7 OFFSET $8
               ) AS "ids!""#,
        filter.status,
        words.as_deref().map(dunlin_domain::text::containing),
        bare.as_deref().map(dunlin_domain::text::containing),
        filter.external_id,
        filter.sort.to_string(),
        filter.descending,
        page.size,
        page.offset(),
        &named, filter.plan_id,
    )
    .fetch_one(&mut *connection)
    .await?;
    Ok(page.of(views(&mut connection, &found.ids).await?, found.total))
}

/// The tenants that have exactly this address, invoice number or id, here or at a gateway.
async fn named_by(connection: &mut PgConnection, text: Option<&str>) -> Result<Vec<Uuid>> {
    let Some(text) = text.map(str::trim) else {
        return Ok(Vec::new());
    };
    let ids = sqlx::query_scalar!(
        r#"SELECT id AS "id!" FROM tenants
           WHERE id = $2 OR external_id = $1 OR lower(profile ->> 'email') = lower($1)
           UNION SELECT tenant_id FROM memberships JOIN users ON id = user_id WHERE email = lower($1)
           UNION SELECT tenant_id FROM invoices WHERE gateway = 'manual' AND number IN ($1, upper($1))
           UNION SELECT tenant_id FROM invoices WHERE gateway <> 'manual' AND number = $1
           UNION SELECT tenant_id FROM invoices WHERE gateway_invoice_id = $1
           UNION SELECT tenant_id FROM gateway_customers WHERE customer_id = $1
           UNION SELECT tenant_id FROM subscriptions WHERE gateway_subscription_id = $1
           UNION SELECT tenant_id FROM gateway_charges WHERE gateway_payment_id = $1
           UNION SELECT tenant_id FROM disputes WHERE gateway_dispute_id = $1
           UNION SELECT tenant_id FROM stores WHERE account_id = $1"#,
        text,
        Uuid::try_parse(text).ok(),
    );
    Ok(ids.fetch_all(connection).await?)
}

/// By its slug or its id.
pub async fn id_of(billing: &Billing, name: &str) -> Result<Uuid> {
    let id = sqlx::query_scalar!(
        "SELECT id FROM tenants WHERE slug = $1 OR id = $2",
        name,
        Uuid::try_parse(name).ok()
    );
    id.fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Tenant"))
}

pub async fn names(billing: &Billing, ids: &[Uuid]) -> Result<HashMap<Uuid, String>> {
    let rows = sqlx::query!("SELECT id, name FROM tenants WHERE id = ANY($1)", ids);
    Ok(rows
        .fetch_all(&billing.pool)
        .await?
        .into_iter()
        .map(|row| (row.id, row.name))
        .collect())
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<TenantView> {
    find_on(&mut *billing.pool.acquire().await?, id).await
}

pub(super) async fn find_on(connection: &mut PgConnection, id: Uuid) -> Result<TenantView> {
    views(connection, &[id])
        .await?
        .pop()
        .ok_or(Error::NotFound("Tenant"))
}

pub(crate) async fn load(
    connection: &mut PgConnection,
    ids: &[Uuid],
) -> Result<HashMap<Uuid, Tenant>> {
    let tenants = sqlx::query_as!(Tenant, "SELECT * FROM tenants WHERE id = ANY($1)", ids);
    Ok(tenants
        .fetch_all(connection)
        .await?
        .into_iter()
        .map(|tenant| (tenant.id, tenant))
        .collect())
}

async fn views(connection: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<TenantView>> {
    let mut tenants = load(connection, ids).await?;
    let plan_ids: Vec<Uuid> = tenants
        .values()
        .filter_map(|tenant| tenant.plan_id)
        .collect();
    let catalog = load_plans::catalog(connection, &plan_ids).await?;
    let holds = sqlx::query_as!(
        Hold,
        "SELECT * FROM holds WHERE tenant_id = ANY($1) ORDER BY kind",
        ids
    )
    .fetch_all(&mut *connection)
    .await?;
    let pending = crate::transaction::load::pending_lines(connection, ids).await?;
    let grants = sqlx::query_as!(
        CreditGrant,
        "SELECT * FROM credit_grants WHERE tenant_id = ANY($1) AND remaining > 0 ORDER BY created_at, id",
        ids
    )
    .fetch_all(&mut *connection)
    .await?;
    let rows = sqlx::query!(
        r#"SELECT
               tenants.id,
               (SELECT min(customer_id) FROM gateway_customers WHERE tenant_id = tenants.id) AS customer_id,
               steps_done AS "steps_done?: Vec<ProvisioningStep>", has_failed AS "has_failed?",
               owner.name AS "owner_name?",
               owner.email AS "owner_email?"
           FROM tenants
           LEFT JOIN provisionings ON tenant_id = tenants.id
           LEFT JOIN LATERAL (
               SELECT name, email
               FROM memberships
               JOIN users ON users.id = user_id
               WHERE tenant_id = tenants.id AND memberships.role = 'owner' AND active
               ORDER BY memberships.created_at
               LIMIT 1
           ) AS owner ON true
           WHERE tenants.id = ANY($1)
           ORDER BY array_position($1, tenants.id)"#,
        ids,
    );
    let views = rows
        .fetch_all(connection)
        .await?
        .into_iter()
        .filter_map(|row| {
            let tenant = tenants.remove(&row.id)?;
            Some(TenantView {
                plan: catalog
                    .plans
                    .iter()
                    .find(|plan| Some(plan.id) == tenant.plan_id)
                    .cloned(),
                holds: holds
                    .iter()
                    .filter(|hold| hold.tenant_id == tenant.id)
                    .cloned()
                    .collect(),
                pending_lines: pending
                    .iter()
                    .filter(|(id, _)| *id == tenant.id)
                    .map(|(_, line)| line.clone())
                    .collect(),
                grants: grants
                    .iter()
                    .filter(|grant| grant.tenant_id == tenant.id)
                    .cloned()
                    .collect(),
                gateway_customer_id: row.customer_id,
                owner: row
                    .owner_name
                    .zip(row.owner_email)
                    .map(|(name, email)| Contact { name, email }),
                steps_done: row.steps_done.unwrap_or_default(),
                has_provisioning_failed: row.has_failed == Some(true)
                    && tenant.status == TenantStatus::Provisioning,
                tenant,
            })
        });
    Ok(views.collect())
}
