use dunlin_domain::Result;
use dunlin_domain::payments::DisputeStatus;
use dunlin_reports::disputes;

use crate::console::view::{Cell, Field, Page, Table, row, words};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let found = disputes::list(
        &visit.billing,
        visit.optional("status")?,
        visit.tenant().await?,
        visit.page(),
    )
    .await?;
    let table = Table::paged(
        &visit,
        &[
            "Tenant",
            "Status",
            "#Amount",
            "Answer by",
            "Reason",
            "Dispute",
            "Opened",
        ],
        found,
        |dispute| {
            row![
                Cell::tenant(dispute.tenant_id, &dispute.tenant_name),
                Cell::badge(dispute.status)
                    .noting(dispute.resolved_at.map(|_| "Resolved by staff")),
                Cell::money(dispute.amount, dispute.currency),
                visit.time(dispute.evidence_due_at),
                dispute.reason.map(words),
                Cell::code(dispute.gateway_dispute_id).noting(Some(dispute.gateway.to_string())),
                visit.day(dispute.opened_at),
            ]
        },
    );
    Ok(Page::new("Disputes")
        .saying("The nearest deadline comes first. Evidence is sent at the gateway, and only reactivating gives access back.")
        .with(visit.filters([
            Field::choice::<DisputeStatus>("status", "Status"),
            Field::tenant(),
        ]))
        .with(table.or_else("No dispute matches.")))
}
