use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::payments::DisputeStatus;
use dunlin_reports::disputes::{self, DisputeRow};
use poem_openapi::param::Query;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{NamedRef, PageReply, page_request, reply_page};
use crate::access::Support;
use crate::wire::{Amount, Choice, Moment, PageNumber, PageSize, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Payments")]
impl Routes {
    /// List disputes
    ///
    /// Those that wait for an answer come first, by their deadlines. Then the newest.
    #[oai(path = "/disputes", method = "get", operation_id = "listDisputes")]
    async fn list(
        &self,
        staff: Support,
        status: Query<Option<Choice<DisputeStatus>>>,
        tenant_id: Query<Option<Uuid>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Dispute> {
        reply_page(
            disputes::list(
                &staff.billing,
                status.0.map(Choice::into_inner),
                tenant_id.0,
                page_request(page, per_page),
            )
            .await?,
        )
    }
}

#[derive(Object)]
struct Dispute {
    id: Uuid,
    tenant: NamedRef,
    gateway: Choice<Gateway>,
    gateway_dispute_id: String,
    gateway_payment_id: String,
    status: Choice<DisputeStatus>,
    amount: Amount,
    currency: Wire<Currency>,
    reason: Option<String>,
    evidence_due_at: Option<Moment>,
    opened_at: Moment,
    /// When staff cleared its flag.
    resolved_at: Option<Moment>,
}

impl From<DisputeRow> for Dispute {
    fn from(row: DisputeRow) -> Self {
        Self {
            id: row.id,
            tenant: NamedRef {
                id: row.tenant_id,
                name: row.tenant_name,
            },
            gateway: Choice(row.gateway),
            gateway_dispute_id: row.gateway_dispute_id,
            gateway_payment_id: row.gateway_payment_id,
            status: Choice(row.status),
            amount: Wire(row.currency.to_decimal(row.amount)),
            currency: Wire(row.currency),
            reason: row.reason,
            evidence_due_at: row.evidence_due_at.map(Wire),
            opened_at: Wire(row.opened_at),
            resolved_at: row.resolved_at.map(Wire),
        }
    }
}
