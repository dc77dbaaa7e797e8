use dunlin_billing::gateway_sync::reconciliation::{self, FoundDifference};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::page::PageRequest;
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use serde_json::Value;
use uuid::Uuid;

use super::Tag;
use super::envelope::{Accepted, PageReply, Reply, envelope, page_request, reply, reply_page};
use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Counted, Moment, PageNumber, PageSize, Wire};

const DIFFERENCES_A_PAGE: i64 = 1000;

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Gateways")]
impl Routes {
    /// List reconciliations
    ///
    /// Newest first.
    #[oai(
        path = "/reconciliations",
        method = "get",
        operation_id = "listReconciliations"
    )]
    async fn list(
        &self,
        staff: Support,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Reconciliation> {
        reply_page(reconciliation::list(&staff.billing, page_request(page, per_page)).await?)
    }

    /// Start a reconciliation
    ///
    /// It compares customers, subscriptions, invoices, refunds and disputes with the gateway's. A repair
    /// changes only Dunlin's books, and sends no mail.
    /// - 409: One is running, or the gateway has no key.
    #[oai(
        path = "/reconciliations",
        method = "post",
        operation_id = "startReconciliation"
    )]
    async fn start(
        &self,
        staff: Admin,
        Body(body): Body<NewReconciliation>,
    ) -> Result<Accepted<Reconciliation>, ApiError> {
        let (gateway, repair) = (
            body.gateway.map(Choice::into_inner),
            body.repair.unwrap_or(false),
        );
        Ok(Accepted::Accepted(envelope(
            reconciliation::start(&staff.billing, gateway, repair, &staff.cause).await?,
        )))
    }

    /// Get a reconciliation, with its differences
    #[oai(
        path = "/reconciliations/:id",
        method = "get",
        operation_id = "getReconciliation"
    )]
    async fn get(
        &self,
        staff: Support,
        id: Path<Uuid>,
        /// Of the differences, 1,000 to a page.
        page: Query<Option<PageNumber>>,
    ) -> Reply<ReconciliationDetail> {
        let found = reconciliation::find(&staff.billing, id.0).await?;
        let page = PageRequest::new(Counted::or_default(page.0), DIFFERENCES_A_PAGE);
        let differences = reconciliation::differences(&staff.billing, id.0, page).await?;
        reply(ReconciliationDetail {
            reconciliation: found.into(),
            differences: differences.into_iter().map(Difference::from).collect(),
        })
    }
}

#[derive(Object)]
struct NewReconciliation {
    /// By default `stripe`.
    gateway: Option<Choice<Gateway>>,
    /// By default it only reports.
    repair: Option<bool>,
}

#[derive(Object)]
struct Reconciliation {
    id: Uuid,
    gateway: Choice<Gateway>,
    repair: bool,
    status: Choice<reconciliation::ReconciliationStatus>,
    /// How many objects the gateway has listed so far.
    checked: i64,
    differences_count: i64,
    repaired_count: i64,
    error: Option<String>,
    created_at: Moment,
    finished_at: Option<Moment>,
}

impl From<reconciliation::Reconciliation> for Reconciliation {
    fn from(found: reconciliation::Reconciliation) -> Self {
        Self {
            id: found.id,
            gateway: Choice(found.gateway),
            repair: found.repair,
            status: Choice(found.status()),
            checked: found.checked,
            differences_count: found.differences,
            repaired_count: found.repaired,
            error: found.error,
            created_at: Wire(found.created_at),
            finished_at: found.finished_at.map(Wire),
        }
    }
}

#[derive(Object)]
struct ReconciliationDetail {
    #[oai(flatten)]
    reconciliation: Reconciliation,
    differences: Vec<Difference>,
}

#[derive(Object)]
struct Difference {
    /// `customer`, `subscription`, `invoice`, `refund` or `dispute`.
    object_type: String,
    gateway_id: String,
    tenant_id: Option<Uuid>,
    /// `exists` where one side lacks the whole object. Amounts are in minor units.
    field: String,
    ours: Option<Value>,
    theirs: Option<Value>,
    repaired: bool,
}

impl From<FoundDifference> for Difference {
    fn from(found: FoundDifference) -> Self {
        Self {
            object_type: found.object_type,
            gateway_id: found.gateway_id,
            tenant_id: found.tenant_id,
            field: found.field,
            ours: found.ours,
            theirs: found.theirs,
            repaired: found.repaired,
        }
    }
}
