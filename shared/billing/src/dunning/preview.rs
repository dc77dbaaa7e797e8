//! What other policies would do to the invoices that are owed today.

use std::collections::{BTreeMap, BTreeSet};

use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::customer::Tenant;
use dunlin_domain::dunning::{DunningAction, Policy, Step};
use dunlin_domain::invoicing::Invoice;
use dunlin_domain::{Problems, Result};
use uuid::Uuid;

use crate::Billing;
use crate::transaction::{Scope, context, load};

const MAX_STEPS_LISTED: usize = 1000;
const TENANTS_AT_A_TIME: usize = 100;

pub struct ProposedPolicy {
    /// The policy that it replaces: by default the one on the same day.
    pub id: Option<Uuid>,
    pub days_overdue: i32,
    pub action: DunningAction,
    pub is_active: bool,
}

pub struct PreviewedStep {
    pub tenant: Tenant,
    pub invoice: Invoice,
    pub step: Step,
}

#[derive(Default)]
pub struct Forecast {
    /// The earliest ones.
    pub steps: Vec<PreviewedStep>,
    pub total_steps: usize,
    pub tenants_by_action: BTreeMap<DunningAction, usize>,
}

pub async fn preview(billing: &Billing, proposed: &[ProposedPolicy]) -> Result<Forecast> {
    let policies = in_place_of_current(billing, proposed).await?;
    let mut connection = billing.pool.acquire().await?;
    let debtors = sqlx::query_scalar!(
        "SELECT DISTINCT tenant_id FROM invoices WHERE status IN ('open', 'overdue')"
    );
    let mut forecast = Forecast::default();
    for page in debtors
        .fetch_all(&mut *connection)
        .await?
        .chunks(TENANTS_AT_A_TIME)
    {
        let accounts = load::read_accounts(&mut connection, page, &Scope::open()).await?;
        let context = context::context_for(billing, &mut connection, &accounts, &[]).await?;
        for account in &accounts {
            forecast.add(account, &policies, &context)?;
        }
        forecast
            .steps
            .sort_by_key(|previewed| (previewed.step.at, previewed.step.id));
        forecast.steps.truncate(MAX_STEPS_LISTED);
    }
    Ok(forecast)
}

/// A policy keeps the id of the one that it replaces, so that steps already taken stay taken.
async fn in_place_of_current(
    billing: &Billing,
    proposed: &[ProposedPolicy],
) -> Result<Vec<Policy>> {
    let (current, now) = (
        super::policies(&billing.pool).await?,
        billing.now(&billing.pool).await?,
    );
    let (mut policies, mut problems) = (Vec::<Policy>::new(), Problems::default());
    for (index, each) in proposed.iter().enumerate() {
        if policies
            .iter()
            .any(|other| other.days_overdue == each.days_overdue)
        {
            problems.add(
                &format!("policies.{index}.days_overdue"),
                "Another policy has the same day.",
            );
        }
        let same_day = current
            .iter()
            .find(|policy| policy.days_overdue == each.days_overdue);
        policies.push(Policy {
            id: each
                .id
                .or(same_day.map(|policy| policy.id))
                .unwrap_or_else(Uuid::now_v7),
            days_overdue: each.days_overdue,
            action: each.action,
            is_active: each.is_active,
            created_at: now,
            updated_at: now,
        });
    }
    problems.into_result().map(|()| policies)
}

impl Forecast {
    fn add(
        &mut self,
        account: &TenantAccount,
        policies: &[Policy],
        context: &Context,
    ) -> Result<()> {
        let steps = account.clone().preview_dunning(policies, context.clone())?;
        self.total_steps += steps.len();
        for action in BTreeSet::from_iter(steps.iter().map(|step| step.action)) {
            *self.tenants_by_action.entry(action).or_default() += 1;
        }
        self.steps.extend(steps.into_iter().filter_map(|step| {
            Some(PreviewedStep {
                tenant: account.tenant.clone(),
                invoice: account.invoice(step.invoice_id)?.clone(),
                step,
            })
        }));
        Ok(())
    }
}
