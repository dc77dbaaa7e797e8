use std::collections::BTreeMap;

use dunlin_billing::dunning::{self, PolicyEdit};
use dunlin_domain::access::Access;
use dunlin_domain::dunning::{DunningAction, Policy};
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, Reply, TenantRef, created, reply, reply_all};
use super::payments::InvoiceRef;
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

    /// Preview dunning policies
    ///
    /// Says what these policies, in place of the current ones, would do to the invoices that are
    /// owed now, if none were paid. It changes nothing.
    #[oai(
        path = "/dunning-policies/preview",
        method = "post",
        operation_id = "previewDunningPolicies"
    )]
    async fn preview(
        &self,
        staff: Support,
        Body(body): Body<DunningProposal>,
    ) -> Reply<DunningPreview> {
        let proposed = body
            .policies
            .into_iter()
            .map(|policy| dunning::ProposedPolicy {
                id: policy.id,
                days_overdue: policy.days_overdue,
                action: policy.action.0,
                is_active: policy.is_active.unwrap_or(true),
            });
        reply(dunning::preview(&staff.billing, &Vec::from_iter(proposed)).await?)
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
        reply(dunning::edit_policy(&staff.billing, id.0, body.into(), &staff.cause).await?)
    }
}

#[derive(Object)]
pub struct NewDunningPolicy {
    /// Days since the due date. 0 acts as soon as the invoice is overdue.
    #[oai(validator(minimum(value = "0"), maximum(value = "3650")))]
    pub days_overdue: i32,
    pub action: Choice<DunningAction>,
    pub is_active: bool,
}

#[derive(Object)]
pub struct DunningPolicyEdit {
    #[oai(validator(minimum(value = "0"), maximum(value = "3650")))]
    days_overdue: Option<i32>,
    action: Option<Choice<DunningAction>>,
    is_active: Option<bool>,
}

impl From<DunningPolicyEdit> for PolicyEdit {
    fn from(body: DunningPolicyEdit) -> Self {
        Self {
            days_overdue: body.days_overdue,
            action: body.action.map(Choice::into_inner),
            is_active: body.is_active,
        }
    }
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

#[derive(Object)]
struct DunningProposal {
    #[oai(validator(max_items = 50))]
    policies: Vec<ProposedPolicy>,
}

#[derive(Object)]
struct ProposedPolicy {
    /// The policy that it changes, whose steps stay taken. By default the one on the same day.
    id: Option<Uuid>,
    #[oai(validator(minimum(value = "0"), maximum(value = "3650")))]
    days_overdue: i32,
    action: Choice<DunningAction>,
    /// By default true.
    is_active: Option<bool>,
}

#[derive(Object)]
struct DunningPreview {
    /// The earliest 1,000.
    steps: Vec<PreviewedStep>,
    total_steps: usize,
    /// How many tenants each action would reach.
    tenants_by_action: BTreeMap<String, usize>,
}

#[derive(Object)]
#[oai(rename = "ForeseenStep")]
struct PreviewedStep {
    tenant: TenantRef,
    invoice: InvoiceRef,
    action: Choice<DunningAction>,
    days_overdue: i32,
    /// What the tenant is left with. A one-off invoice lowers nothing.
    access: Choice<Access>,
    at: Moment,
}

impl From<dunning::Forecast> for DunningPreview {
    fn from(forecast: dunning::Forecast) -> Self {
        let steps = forecast.steps.into_iter().map(|previewed| PreviewedStep {
            tenant: previewed.tenant.into(),
            invoice: InvoiceRef {
                id: previewed.invoice.id,
                number: previewed.invoice.label(),
            },
            action: Choice(previewed.step.action),
            days_overdue: previewed.step.days_overdue,
            access: Choice(previewed.step.access),
            at: Wire(previewed.step.at),
        });
        let counts = forecast
            .tenants_by_action
            .into_iter()
            .map(|(action, count)| (action.to_string(), count));
        Self {
            steps: steps.collect(),
            total_steps: forecast.total_steps,
            tenants_by_action: counts.collect(),
        }
    }
}
