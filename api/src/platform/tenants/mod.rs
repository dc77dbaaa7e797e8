mod replies;
mod requests;

use dunlin_billing::tenants::{self, TenantFilter, TenantSort};
use dunlin_billing::{Billing, subscriptions};
use dunlin_domain::Error;
use dunlin_domain::tenant::TenantStatus;
use poem_openapi::param::{Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{Enum, OpenApi};
use uuid::Uuid;

pub use replies::{Hold, PlanRef};
use replies::{Tenant, TenantCreated, TenantDetail, TenantWithWarnings, Warnings};
pub use requests::WithReason;
use requests::{NewTenant, TenantEdit};

use super::Tag;
use super::envelope::{PageReply, Reply, page_request, reply, reply_page};
use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Draft, PageNumber, PageSize, Text};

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
        /// Part of a name, slug or document. Case, accents and a document's punctuation are ignored.
        #[oai(validator(max_length = 255))]
        search: Query<Option<String>>,
        /// The host app's id for the tenant.
        external_id: Query<Option<Text>>,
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
            sort: sort.0.map_or(TenantSort::CreatedAt, Choice::into_inner),
            descending: order.0 != Some(Order::Asc),
        };
        reply_page(tenants::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Create a tenant
    ///
    /// The tenant is `provisioning` until a job has started its subscription and invited its owner.
    /// - 409: The slug, document, external id or customer is taken, or the gateway is off.
    #[oai(path = "/tenants", method = "post", operation_id = "createTenant")]
    async fn create(
        &self,
        staff: Admin,
        draft: Draft<NewTenant>,
    ) -> Result<TenantCreated, ApiError> {
        let new = match draft.checked {
            Ok(new) => new,
            Err(mut problems) => {
                let references = requests::references_in(&draft.sent, &problems);
                tenants::check_references(&staff.billing, &references, &mut problems).await?;
                return Err(Error::Invalid(problems).into());
            }
        };
        let created = tenants::create(&staff.billing, new.into(), &staff.cause).await?;
        let meta = Warnings {
            warnings: created.warnings,
        };
        let data = TenantDetail {
            tenant: created.view.into(),
            subscription: None,
        };
        Ok(TenantCreated::Created(Json(TenantWithWarnings {
            data,
            meta,
        })))
    }

    /// Get a tenant
    #[oai(path = "/tenants/:id", method = "get", operation_id = "getTenant")]
    async fn get(&self, staff: Support, id: Path<Uuid>) -> Reply<TenantDetail> {
        detail(&staff.billing, id.0).await
    }

    /// Change a tenant
    ///
    /// What is absent stays as it is, also inside `settings`.
    /// - 409: The external id is taken.
    #[oai(path = "/tenants/:id", method = "put", operation_id = "updateTenant")]
    async fn edit(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(edit): Body<TenantEdit>,
    ) -> Reply<TenantDetail> {
        tenants::edit(&staff.billing, id.0, edit.into(), &staff.cause).await?;
        detail(&staff.billing, id.0).await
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
        detail(&staff.billing, id.0).await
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
        detail(&staff.billing, id.0).await
    }
}

async fn detail(billing: &Billing, id: Uuid) -> Reply<TenantDetail> {
    let view = tenants::find(billing, id).await?;
    let subscription = match view.tenant.subscription_id {
        Some(id) => Some(subscriptions::find(billing, id).await?.into()),
        None => None,
    };
    reply(TenantDetail {
        tenant: view.into(),
        subscription,
    })
}
