use dunlin_billing::dunning::{self, PolicyEdit};
use dunlin_domain::dunning::{DunningAction, Policy};
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, Reply, created, reply, reply_all};
use crate::access::{SuperAdmin, Support};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Moment, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Dunning")]
impl Routes {
    /// List dunning policies
    #[oai(
        path = "/dunning-policies",
        method = "get",
        operation_id = "listDunningPolicies"
    )]
    async fn list(&self, staff: Support) -> Reply<Vec<DunningPolicy>> {
        reply_all(dunning::policies(&staff.billing.pool).await?)
    }

    /// Create a dunning policy
    ///
    /// From the next sweep on, it also applies to invoices that are already that overdue.
    /// - 409: Another policy has the same `days_overdue`.
    #[oai(
        path = "/dunning-policies",
        method = "post",
        operation_id = "createDunningPolicy"
    )]
    async fn create(
        &self,
        staff: SuperAdmin,
        Body(new): Body<NewDunningPolicy>,
    ) -> Result<Created<DunningPolicy>, ApiError> {
        created(
            dunning::create_policy(
                &staff.billing,
                new.days_overdue,
                new.action.0,
                new.is_active,
                &staff.cause,
            )
            .await?,
        )
    }

    /// Change a dunning policy
    ///
    /// Steps that were already taken stay taken.
    /// - 409: Another policy has the same `days_overdue`.
    #[oai(
        path = "/dunning-policies/:id",
        method = "put",
        operation_id = "updateDunningPolicy"
    )]
    async fn edit(
        &self,
        staff: SuperAdmin,
        id: Path<Uuid>,
        Body(body): Body<DunningPolicyEdit>,
    ) -> Reply<DunningPolicy> {
        let edit = PolicyEdit {
            days_overdue: body.days_overdue,
            action: body.action.map(Choice::into_inner),
            is_active: body.is_active,
        };
        reply(dunning::edit_policy(&staff.billing, id.0, edit, &staff.cause).await?)
    }
}

#[derive(Object)]
struct NewDunningPolicy {
    /// Days since the due date. 0 acts as soon as the invoice is overdue.
    #[oai(validator(minimum(value = "0"), maximum(value = "3650")))]
    days_overdue: i32,
    action: Choice<DunningAction>,
    is_active: bool,
}

#[derive(Object)]
struct DunningPolicyEdit {
    #[oai(validator(minimum(value = "0"), maximum(value = "3650")))]
    days_overdue: Option<i32>,
    action: Option<Choice<DunningAction>>,
    is_active: Option<bool>,
}

#[derive(Object)]
struct DunningPolicy {
    id: Uuid,
    days_overdue: i32,
    action: Choice<DunningAction>,
    is_active: bool,
    created_at: Moment,
    updated_at: Moment,
}

impl From<Policy> for DunningPolicy {
    fn from(policy: Policy) -> Self {
        Self {
            id: policy.id,
            days_overdue: policy.days_overdue,
            action: Choice(policy.action),
            is_active: policy.is_active,
            created_at: Wire(policy.created_at),
            updated_at: Wire(policy.updated_at),
        }
    }
}
