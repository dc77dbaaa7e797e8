use dunlin_api::platform::dunning::{DunningPolicyEdit, NewDunningPolicy};
use dunlin_billing::dunning::{self, ProposedPolicy};
use dunlin_domain::Result;
use dunlin_domain::dunning::{DunningAction, Policy};
use dunlin_domain::role::StaffRole::SuperAdmin;

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Page, Table, Tone, row, words};
use crate::console::visit::Visit;

const PATH: &str = "/console/dunning";

pub async fn show(visit: Visit) -> Result<Page> {
    let policies = dunning::policies(&visit.billing.pool).await?;
    let rows = policies.iter().map(|policy| {
        let edit = Action::new("Edit", format!("{PATH}/{}", policy.id))
            .by(SuperAdmin)
            .asking("Steps that were taken stay taken.")
            .editing(fields(Some(policy)));
        row![
            format!("Day {}", policy.days_overdue),
            words(policy.action),
            Cell::badge(if policy.is_active { "on" } else { "off" }),
            Cell::buttons([edit])
        ]
    });
    let add = Action::new("Add a step", PATH)
        .by(SuperAdmin)
        .asking("It also reaches invoices that are already this overdue. Preview it first, below.")
        .taking(fields(None));
    let current = policies.iter().map(|policy| {
        (
            policy.id,
            format!("day {}: {}", policy.days_overdue, words(policy.action)),
        )
    });
    let trial = [
        Field::among("instead_of", "Preview without", current).blank_as("nothing"),
        Field::choice::<DunningAction>("action", "And with").blank_as("nothing"),
        Field::number("days_overdue", "On day"),
    ];
    Ok(Page::new("Dunning")
        .saying("What happens to an invoice that stays unpaid, by days since it was due.")
        .offering([add])
        .with(Table::new(&["Overdue", "Step", "Status", ""], rows))
        .with(super::collection::retries(&visit).await?)
        .with(visit.filters(trial))
        .with_all(preview(&visit, &policies).await?))
}

fn fields(policy: Option<&Policy>) -> [Field; 3] {
    [
        Field::number("days_overdue", "Days overdue")
            .holding(policy.map_or(1, |policy| policy.days_overdue))
            .required(),
        Field::choice::<DunningAction>("action", "Step")
            .holding(policy.map_or(DunningAction::SendReminder, |policy| policy.action))
            .required(),
        Field::checkbox(
            "is_active",
            "On",
            policy.is_none_or(|policy| policy.is_active),
        ),
    ]
}

/// Of the current policies, less the one that the address takes out and with the one that it adds.
async fn preview(visit: &Visit, policies: &[Policy]) -> Result<[Block; 3]> {
    let replaced = visit.optional("instead_of")?;
    let kept = policies
        .iter()
        .filter(|policy| Some(policy.id) != replaced)
        .map(|policy| ProposedPolicy {
            id: Some(policy.id),
            days_overdue: policy.days_overdue,
            action: policy.action,
            is_active: policy.is_active,
        });
    let mut proposed = Vec::from_iter(kept);
    let adds = ["action", "days_overdue"]
        .iter()
        .any(|name| !visit.raw(name).is_empty());
    if adds {
        let new: NewDunningPolicy = visit.body_with(serde_json::json!({ "is_active": true }))?;
        proposed.push(ProposedPolicy {
            id: replaced,
            days_overdue: new.days_overdue,
            action: new.action.0,
            is_active: true,
        });
    }
    let forecast = dunning::preview(&visit.billing, &proposed).await?;
    let reach = forecast
        .tenants_by_action
        .into_iter()
        .map(|(action, tenants)| (words(action), Cell::from(tenants).noting(Some("tenants"))));
    let (page, total) = (visit.page(), forecast.steps.len() as i64);
    let steps = forecast
        .steps
        .into_iter()
        .skip(page.offset() as usize)
        .take(page.size as usize);
    let table = Table::paged(
        visit,
        &["When", "Tenant", "Invoice", "Step", "Access left"],
        page.of(steps.collect(), total),
        |next| {
            row![
                visit.day(next.step.at),
                Cell::tenant(next.tenant.id, &next.tenant.name),
                Cell::link(
                    next.invoice.label(),
                    format!("/console/invoices/{}", next.invoice.id)
                ),
                words(next.step.action),
                Cell::badge(next.step.access),
            ]
        },
    );
    let which = if adds || replaced.is_some() {
        "the changed policies, which are not saved,"
    } else {
        "the current policies"
    };
    let cut = if forecast.total_steps > total as usize {
        format!(
            " These are the earliest {total} of {} steps.",
            forecast.total_steps
        )
    } else {
        String::new()
    };
    Ok([
        Block::Note(
            Tone::Info,
            format!("What {which} would do if no invoice that is owed today were paid.{cut}"),
        ),
        Block::Figures(reach.collect()),
        table.or_else("Nothing: no step is left to take.").into(),
    ])
}

pub async fn create(visit: Visit) -> Result<Done> {
    let new: NewDunningPolicy = visit.body()?;
    dunning::create_policy(
        &visit.billing,
        new.days_overdue,
        new.action.0,
        new.is_active,
        &visit.cause,
    )
    .await?;
    Ok(Done::At(PATH.into(), "The step is added.".into()))
}

pub async fn edit(visit: Visit) -> Result<Done> {
    let edit: DunningPolicyEdit = visit.changes(&[])?;
    dunning::edit_policy(&visit.billing, visit.id()?, edit.into(), &visit.cause).await?;
    Ok(Done::At(PATH.into(), "The step is saved.".into()))
}
