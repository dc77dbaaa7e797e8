//! Finding and listing payments.

use dunlin_domain::customer::Tenant;
use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::money::Currency;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::payments::{Payment, PaymentStatus};
use dunlin_domain::{Error, Result};
use dunlin_queue::browse;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::customers::tenants;
use crate::{Billing, Days, invoices};

pub struct PaymentView {
    pub payment: Payment,
    pub tenant: Tenant,
    /// In the order in which it settled them. A gateway's payment, or a failed attempt, has its one invoice.
    pub allocations: Vec<AllocationView>,
}

pub struct AllocationView {
    pub invoice_id: Uuid,
    pub invoice_number: String,
    pub amount: i64,
}

impl PaymentView {
    /// What became credit.
    pub fn unallocated(&self) -> i64 {
        let allocated: i64 = self.allocations.iter().map(|each| each.amount).sum();
        if self.payment.is_allocated() {
            self.payment.amount - self.payment.interest - allocated
        } else {
            0
        }
    }
}

#[derive(Debug, Default)]
pub struct PaymentFilter {
    pub tenant_id: Option<Uuid>,
    pub invoice_id: Option<Uuid>,
    pub status: Option<PaymentStatus>,
    pub method: Option<PaymentMethod>,
    /// When it was paid, or failed.
    pub happened: Days,
    /// A part of its reference, or an id.
    pub search: Option<String>,
}

/// The latest to be recorded first.
pub async fn list(
    billing: &Billing,
    filter: &PaymentFilter,
    page: PageRequest,
) -> Result<Page<PaymentView>> {
    let (from, until) = filter.happened.bounds(billing.zone())?;
    let mut connection = browse(&billing.pool).await?;
    let found = sqlx::query!(
        r#"WITH matching AS NOT MATERIALIZED (
               SELECT id, created_at FROM payments_matching($1, $2, $3, $4, $5, $6, $9))
           SELECT
               (SELECT count(*) FROM matching) AS "total!",
               ARRAY(SELECT id FROM matching ORDER BY created_at DESC, id DESC LIMIT $7 OFFSET $8)
                   AS "ids!""#,
        filter.tenant_id,
        filter.invoice_id,
        filter.status,
        filter.method,
        from,
        until,
        page.size,
        page.offset(),
        filter.search
    )
    .fetch_one(&mut *connection)
    .await?;
    Ok(page.of(views(&mut connection, &found.ids).await?, found.total))
}

/// Of all the payments that match in one currency, without those that failed or were reversed.
pub struct PaymentTotals {
    pub currency: Currency,
    pub received: i64,
    pub refunded: i64,
}

pub async fn totals(billing: &Billing, filter: &PaymentFilter) -> Result<Vec<PaymentTotals>> {
    let (from, until) = filter.happened.bounds(billing.zone())?;
    let totals = sqlx::query_as!(
        PaymentTotals,
        r#"SELECT currency AS "currency!: Currency", sum(amount)::bigint AS "received!", sum(refunded_amount)::bigint AS "refunded!"
        FROM payments_matching($1, $2, $3, $4, $5, $6, $7) WHERE status IN ('succeeded', 'refunded') GROUP BY 1 ORDER BY 1"#,
        filter.tenant_id,
        filter.invoice_id,
        filter.status,
        filter.method,
        from,
        until,
        filter.search
    );
    Ok(totals.fetch_all(&mut *browse(&billing.pool).await?).await?)
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<PaymentView> {
    views(&mut *billing.pool.acquire().await?, &[id])
        .await?
        .pop()
        .ok_or(Error::NotFound("Payment"))
}

async fn views(connection: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<PaymentView>> {
    let rows = sqlx::query_as!(
        Payment,
        "SELECT * FROM payments WHERE id = ANY($1) ORDER BY array_position($1, id)",
        ids
    )
    .fetch_all(&mut *connection)
    .await?;
    let tenants = tenants::load(
        connection,
        &Vec::from_iter(rows.iter().map(|row| row.tenant_id)),
    )
    .await?;
    let allocations = sqlx::query!(
    r#"SELECT payment_id AS "payment_id!", invoice_id AS "invoice_id!", amount AS "amount!" FROM (
               SELECT id, payment_id, invoice_id, amount FROM allocations WHERE payment_id = ANY($1)
               UNION ALL
               SELECT id, id, invoice_id, amount FROM payments WHERE id = ANY($1) AND gateway <> 'manual' AND invoice_id IS NOT NULL
                   AND (attempt_id IS NULL OR status = 'failed')
           ) AS settled ORDER BY id"#, ids).fetch_all(&mut *connection).await?;
    let numbers = invoices::numbers(
        connection,
        &Vec::from_iter(allocations.iter().map(|row| row.invoice_id)),
    )
    .await?;
    let views = rows.into_iter().filter_map(|payment| {
        let allocations = allocations
            .iter()
            .filter(|row| row.payment_id == payment.id)
            .map(|row| AllocationView {
                invoice_id: row.invoice_id,
                invoice_number: numbers.get(&row.invoice_id).cloned().unwrap_or_default(),
                amount: row.amount,
            });
        Some(PaymentView {
            tenant: tenants.get(&payment.tenant_id)?.clone(),
            allocations: allocations.collect(),
            payment,
        })
    });
    Ok(views.collect())
}
