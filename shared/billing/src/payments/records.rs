//! Finding and listing payments.

use dunlin_domain::customer::Tenant;
use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::payments::{Payment, PaymentStatus};
use dunlin_domain::{Error, Result};
use dunlin_queue::browse;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::customers::tenants;
use crate::{Billing, Days};

pub struct PaymentView {
    pub payment: Payment,
    pub tenant: Tenant,
    pub invoice_number: Option<String>,
}

#[derive(Debug, Default)]
pub struct PaymentFilter {
    pub tenant_id: Option<Uuid>,
    pub invoice_id: Option<Uuid>,
    pub status: Option<PaymentStatus>,
    pub method: Option<PaymentMethod>,
    /// When it was paid, or failed.
    pub happened: Days,
}

/// The latest to be recorded first.
pub async fn list(
    billing: &Billing,
    filter: &PaymentFilter,
    page: PageRequest,
) -> Result<Page<PaymentView>> {
    let (from, until) = filter.happened.bounds(billing.config.zone)?;
    let mut connection = browse(&billing.pool).await?;
    let found = sqlx::query!(
        r#"WITH matching AS NOT MATERIALIZED (
               SELECT id, created_at
               FROM payments
               WHERE ($1::uuid IS NULL OR tenant_id = $1)
                 AND ($2::uuid IS NULL OR invoice_id = $2)
                 AND ($3::payment_status IS NULL OR status = $3)
                 AND ($4::payment_method IS NULL OR method = $4)
                 AND ($5::timestamptz IS NULL OR coalesce(paid_at, failed_at, created_at) >= $5)
                 AND ($6::timestamptz IS NULL OR coalesce(paid_at, failed_at, created_at) < $6)
           )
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
    )
    .fetch_one(&mut *connection)
    .await?;
    Ok(page.of(views(&mut connection, &found.ids).await?, found.total))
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
    let invoice_ids = Vec::from_iter(rows.iter().filter_map(|row| row.invoice_id));
    let invoices = sqlx::query!(
        "SELECT id, coalesce(number, gateway_invoice_id) AS number
         FROM invoices
         WHERE id = ANY($1)",
        &invoice_ids
    )
    .fetch_all(connection)
    .await?;
    let views = rows.into_iter().filter_map(|payment| {
        let invoice = invoices
            .iter()
            .find(|invoice| Some(invoice.id) == payment.invoice_id);
        Some(PaymentView {
            tenant: tenants.get(&payment.tenant_id)?.clone(),
            invoice_number: invoice.and_then(|invoice| invoice.number.clone()),
            payment,
        })
    });
    Ok(views.collect())
}
