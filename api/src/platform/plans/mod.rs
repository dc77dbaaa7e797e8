mod replies;
pub mod requests;

use dunlin_billing::Billing;
use dunlin_billing::catalog::{plan_edits, plans};
use dunlin_domain::Result;
use dunlin_domain::role::Actor;
use poem::web::Data;
use poem_openapi::OpenApi;
use poem_openapi::param::Path;
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, Reply, created, reply, reply_all};
use crate::access::{SuperAdmin, Support};
use crate::error::ApiError;
use crate::wire::Body;
use replies::{ChangedPlan, Plan, PlanDetail, PlanEditPreview};
use requests::{Deactivation, NewPlan, PlanEdit};

pub use replies::price_as_requested;

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Plans")]
impl Routes {
    /// List plans
    #[oai(path = "/platform/plans", method = "get", operation_id = "listPlans")]
    async fn list(&self, staff: Support) -> Reply<Vec<Plan>> {
        let catalog = plans::list(&staff.billing).await?;
        reply_all(
            catalog
                .plans
                .iter()
                .filter_map(|plan| catalog.current(plan.id)),
        )
    }

    /// Create a plan
    ///
    /// - 409: The slug is taken.
    #[oai(path = "/platform/plans", method = "post", operation_id = "createPlan")]
    async fn create(
        &self,
        staff: SuperAdmin,
        Body(new): Body<NewPlan>,
    ) -> Result<Created<PlanDetail>, ApiError> {
        let new = new.priced_in(staff.billing.currency())?;
        let id = plans::create(&staff.billing, new, &staff.cause).await?;
        created(detail(&staff.billing, id).await?)
    }

    /// Get a plan, with all its versions
    #[oai(path = "/platform/plans/:id", method = "get", operation_id = "getPlan")]
    async fn get(&self, staff: Support, id: Path<Uuid>) -> Reply<PlanDetail> {
        reply(detail(&staff.billing, id.0).await?)
    }

    /// Change a plan
    ///
    /// This adds a version. When they renew, subscribers get the prices or the features that the edit
    /// names, and nothing else. Their owners are told by mail.
    /// One whose cycle and currency it has no price for keeps the old price.
    #[oai(
        path = "/platform/plans/:id",
        method = "put",
        operation_id = "updatePlan"
    )]
    async fn edit(
        &self,
        staff: SuperAdmin,
        id: Path<Uuid>,
        Body(edit): Body<PlanEdit>,
    ) -> Reply<ChangedPlan> {
        let edit = edit.priced_in(staff.billing.currency())?;
        let affected_subscriptions =
            plan_edits::edit(&staff.billing, id.0, edit, &staff.cause).await?;
        reply(ChangedPlan {
            plan: detail(&staff.billing, id.0).await?,
            affected_subscriptions,
        })
    }

    /// Preview a change to a plan
    ///
    /// Says who would pay what from their next renewal on. It changes nothing.
    #[oai(
        path = "/platform/plans/:id/preview",
        method = "post",
        operation_id = "previewPlanEdit"
    )]
    async fn preview(
        &self,
        staff: Support,
        id: Path<Uuid>,
        Body(edit): Body<PlanEdit>,
    ) -> Reply<PlanEditPreview> {
        let edit = edit.priced_in(staff.billing.currency())?;
        reply(plan_edits::preview(&staff.billing, id.0, &edit).await?)
    }

    /// Deactivate a plan
    ///
    /// Nobody can choose it any more. Its subscriptions end with their period, and their owners are told by mail.
    /// - 409: It is already deactivated.
    #[oai(
        path = "/platform/plans/:id/deactivate",
        method = "post",
        operation_id = "deactivatePlan"
    )]
    async fn deactivate(
        &self,
        staff: SuperAdmin,
        id: Path<Uuid>,
        Body(body): Body<Deactivation>,
    ) -> Reply<ChangedPlan> {
        let affected_subscriptions = plans::deactivate(
            &staff.billing,
            id.0,
            body.keep_subscribers.unwrap_or(false),
            &staff.cause,
        )
        .await?;
        reply(ChangedPlan {
            plan: detail(&staff.billing, id.0).await?,
            affected_subscriptions,
        })
    }

    /// List the plans that owners can choose
    ///
    /// The active, public ones, for a pricing page.
    #[oai(path = "/plans", method = "get", operation_id = "listPublicPlans")]
    async fn on_offer(&self, billing: Data<&Billing>) -> Reply<Vec<Plan>> {
        let catalog = plans::list(&billing).await?;
        reply_all(
            catalog
                .plans
                .iter()
                .filter_map(|plan| catalog.offer(plan.id, Actor::Customer).ok()),
        )
    }
}

async fn detail(billing: &Billing, id: Uuid) -> Result<PlanDetail> {
    PlanDetail::new(&plans::find(billing, id).await?, id)
}
