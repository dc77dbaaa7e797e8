//! Every dispute, whoever reported it.

use dunlin_billing::Billing;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::payments::DisputeStatus;
use dunlin_domain::{Result, Timestamp};
use uuid::Uuid;

pub struct DisputeRow {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub tenant_name: String,
    pub gateway: Gateway,
    pub gateway_dispute_id: String,
    pub gateway_payment_id: String,
    pub status: DisputeStatus,
    pub currency: Currency,
    pub amount: i64,
    pub reason: Option<String>,
    pub evidence_due_at: Option<Timestamp>,
    pub opened_at: Timestamp,
    pub resolved_at: Option<Timestamp>,
}

/// Those that wait for an answer come first, by their deadlines. Then the newest.
pub async fn list(
    billing: &Billing,
    status: Option<DisputeStatus>,
    tenant_id: Option<Uuid>,
    page: PageRequest,
) -> Result<Page<DisputeRow>> {
    let total = sqlx::query_scalar!(
        r#"SELECT count(*) AS "total!"
           FROM disputes
           WHERE coalesce(status = $1, true) AND coalesce(tenant_id = $2, true)"#,
        status,
        tenant_id
    );
    let rows = sqlx::query_as!(
        DisputeRow,
        "SELECT disputes.id, tenant_id, name AS tenant_name, gateway, gateway_dispute_id,
             gateway_payment_id, disputes.status, currency, amount, reason, evidence_due_at,
             opened_at, resolved_at
         FROM disputes JOIN tenants ON tenants.id = tenant_id
         WHERE coalesce(disputes.status = $1, true) AND coalesce(tenant_id = $2, true)
         ORDER BY
             CASE WHEN disputes.status IN ('needs_response', 'warning_needs_response')
                 AND resolved_at IS NULL THEN coalesce(evidence_due_at, 'infinity')
             END,
             opened_at DESC, disputes.id DESC
         LIMIT $3 OFFSET $4",
        status,
        tenant_id,
        page.size,
        page.offset()
    );
    Ok(page.of(
        rows.fetch_all(&billing.pool).await?,
        total.fetch_one(&billing.pool).await?,
    ))
}
