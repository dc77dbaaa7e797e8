mod replies;
pub mod requests;

use dunlin_billing::customers::tenants::{self, TenantFilter, TenantSort, TenantView};
use dunlin_billing::{Billing, subscriptions};
use dunlin_domain::Result;
use dunlin_domain::customer::TenantStatus;
use poem_openapi::param::{Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{Enum, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{
    Accepted, PageReply, Reply, Warnings, envelope, page_request, reply, reply_page,
};
use super::operations::{CommandReply, commanded};
use crate::access::{Admin, IdempotencyKey, SuperAdmin, Support};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Draft, PageNumber, PageSize, Text};
use replies::{Tenant, TenantCreated, TenantWithWarnings};
use requests::{NewTenant, TenantCancellation, TenantEdit};

pub use replies::{Hold, PlanRef, TenantDetail};
pub use requests::WithReason;

pub struct Routes;

#[derive(Enum, PartialEq)]
#[oai(rename_all = "snake_case")]
enum Order {
    Asc,
    Desc,
}

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Tenants")]
impl Routes {
    /// List tenants
    #[oai(path = "/tenants", method = "get", operation_id = "listTenants")]
    async fn list(
        &self,
        staff: Support,
        status: Query<Option<Choice<TenantStatus>>>,
        /// Part of a name, legal name, slug or document. Case, accents and a document's punctuation are ignored.
        /// Or a whole e-mail address, invoice number, external id or gateway's id.
        #[oai(validator(max_length = 255))]
        search: Query<Option<String>>,
        /// The host app's id for the tenant.
        external_id: Query<Option<Text>>,
        /// Those that are subscribed to this plan.
        plan_id: Query<Option<Uuid>>,
        /// By default `created_at`.
        sort: Query<Option<Choice<TenantSort>>>,
        /// By default `desc`.
        order: Query<Option<Order>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Tenant> {
        let filter = TenantFilter {
            status: status.0.map(Choice::into_inner),
            search: search.0,
            external_id: external_id.0.map(String::from),
            plan_id: plan_id.0,
            sort: sort.0.map_or(TenantSort::CreatedAt, Choice::into_inner),
            descending: order.0 != Some(Order::Asc),
        };
        reply_page(tenants::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Create a tenant
    ///
    /// The tenant is `provisioning` until a job has started its subscription and invited its owner.
    /// - 409: The slug, document, external id or customer is taken, or the gateway is off.
    /// - 429: Too many wrong coupon codes.
    #[oai(path = "/tenants", method = "post", operation_id = "createTenant")]
    async fn create(
        &self,
        staff: Admin,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        mut draft: Draft<NewTenant>,
    ) -> Result<TenantCreated, ApiError> {
        requests::require_plan_and_owner(&mut draft);
        if let Err(problems) = &mut draft.checked {
            let references = requests::references_in(&draft.sent, problems);
            tenants::check_references(&staff.billing, references, problems).await?;
        }
        let (new, cause) = staff.once(key, draft)?;
        let created = tenants::create(&staff.billing, new.try_into()?, &cause).await?;
        let meta = Warnings {
            warnings: created.warnings,
        };
        let data = with_subscription(&staff.billing, created.view).await?;
        Ok(TenantCreated::Created(Json(TenantWithWarnings {
            data,
            meta,
        })))
    }

    /// Get a tenant
    #[oai(path = "/tenants/:id", method = "get", operation_id = "getTenant")]
    async fn get(&self, staff: Support, id: Path<Uuid>) -> Reply<TenantDetail> {
        reply(detail(&staff.billing, id.0).await?)
    }

    /// Change a tenant
    ///
    /// What is absent stays as it is. Each field of `settings` that is given replaces that field whole.
    /// - 409: The external id is taken, or the tenant is erased.
    #[oai(path = "/tenants/:id", method = "put", operation_id = "updateTenant")]
    async fn edit(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(edit): Body<TenantEdit>,
    ) -> Reply<TenantDetail> {
        tenants::edit(&staff.billing, id.0, edit.into(), &staff.cause).await?;
        reply(detail(&staff.billing, id.0).await?)
    }

    /// Go on with a tenant's provisioning
    ///
    /// For one whose `provisioning_failed`. Steps that are done are not repeated.
    /// - 409: It is not being provisioned.
    #[oai(
        path = "/tenants/:id/provision",
        method = "post",
        operation_id = "provisionTenant"
    )]
    async fn provision(
        &self,
        staff: Admin,
        id: Path<Uuid>,
    ) -> Result<Accepted<TenantDetail>, ApiError> {
        tenants::provisioning::restart(&staff.billing, id.0, &staff.cause).await?;
        Ok(Accepted::Accepted(envelope(
            detail(&staff.billing, id.0).await?,
        )))
    }

    /// Suspend a tenant
    ///
    /// Adds a `manual` hold, which paying does not lift. Billing goes on.
    /// - 409: Staff have already suspended it, or it is canceled.
    #[oai(
        path = "/tenants/:id/suspend",
        method = "post",
        operation_id = "suspendTenant"
    )]
    async fn suspend(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<WithReason>,
    ) -> Reply<TenantDetail> {
        tenants::suspend(&staff.billing, id.0, body.reason.into(), &staff.cause).await?;
        reply(detail(&staff.billing, id.0).await?)
    }

    /// Reactivate a tenant
    ///
    /// Lifts every hold. Invoices that are overdue stay owed, but are no longer chased.
    /// - 409: It has no hold, or it is canceled.
    #[oai(
        path = "/tenants/:id/reactivate",
        method = "post",
        operation_id = "reactivateTenant"
    )]
    async fn reactivate(&self, staff: Admin, id: Path<Uuid>) -> Reply<TenantDetail> {
        tenants::reactivate(&staff.billing, id.0, &staff.cause).await?;
        reply(detail(&staff.billing, id.0).await?)
    }

    /// Cancel a tenant for good
    ///
    /// Its subscriptions end at once. When the retention ends, its personal data is erased; amounts
    /// and invoice numbers stay.
    /// - 409: It is already canceled.
    #[oai(
        path = "/tenants/:id/cancel",
        method = "post",
        operation_id = "cancelTenant"
    )]
    async fn cancel(
        &self,
        staff: SuperAdmin,
        id: Path<Uuid>,
        Body(body): Body<TenantCancellation>,
    ) -> CommandReply<TenantDetail> {
        let retention_days = body
            .retention_days
            .unwrap_or(TenantCancellation::DEFAULT_DAYS);
        let outcome = tenants::cancel(
            &staff.billing,
            id.0,
            body.reason.into(),
            retention_days,
            &staff.cause,
        )
        .await?;
        commanded(&outcome, detail(&staff.billing, id.0).await?)
    }
}

pub async fn detail(billing: &Billing, id: Uuid) -> Result<TenantDetail> {
    with_subscription(billing, tenants::find(billing, id).await?).await
}

async fn with_subscription(billing: &Billing, view: TenantView) -> Result<TenantDetail> {
    let subscription = match view.tenant.subscription_id {
        Some(id) => Some(subscriptions::find(billing, id).await?.into()),
        None => None,
    };
    Ok(TenantDetail {
        tenant: view.into(),
        subscription,
    })
}
