//! Changing a subscription's plan or one of its items, after a preview, and the changes that wait.

use dunlin_api::platform::subscriptions::requests::{ItemChange, PlanChange};
use dunlin_billing::catalog::plans;
use dunlin_billing::subscriptions::{self, ChangePreview, SubscriptionView};
use dunlin_domain::account::ChangeRequest;
use dunlin_domain::gateway::Biller;
use dunlin_domain::invoicing::Line;
use dunlin_domain::role::{Actor, StaffRole};
use dunlin_domain::subscription::{ItemPrice, ItemRequest, Subscription, UpcomingChange};
use dunlin_domain::{Error, Result};
use serde_json::json;

use super::items;
use super::subscription::price_of;
use crate::console::billing::invoices::lines;
use crate::console::billing::plans::prices;
use crate::console::billing::pricing;
use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Page, Table, Tone, facts, money, row};
use crate::console::visit::Visit;

/// A form that leads to the preview. Only Dunlin's own billing can wait with a change.
pub fn previewing(
    label: &str,
    subscription: &Subscription,
    fields: impl IntoIterator<Item = Field>,
) -> Action {
    let when = Field::among(
        "when",
        "When",
        [
            ("now", "Now".to_owned()),
            ("period_end", "When this period ends".to_owned()),
        ],
    )
    .required();
    let timing = [when, Field::date("day", "Or on this day")]
        .into_iter()
        .filter(|_| subscription.biller() == Biller::Dunlin);
    let prorate = Field::checkbox("prorate", "Prorate the rest of the period", true);
    Action::new(
        label,
        format!("/console/subscriptions/{}/preview", subscription.id),
    )
    .by(StaffRole::Support)
    .taking(fields.into_iter().chain(timing).chain([prorate]))
}

fn request_in(visit: &Visit, subscription: &Subscription) -> Result<ChangeRequest> {
    let mut known = json!({});
    if let Some(day) = visit.date("day")? {
        known["when"] = json!(subscription.moment_on(day));
    }
    let Some(key) = visit.optional("key")? else {
        return Ok(visit.body_with::<PlanChange>(known)?.by(Actor::Staff));
    };
    known["quantity"] = json!(visit.number("quantity")?);
    visit.body_with::<ItemChange>(known)?.of(key, Actor::Staff)
}

pub async fn preview(visit: Visit) -> Result<Done> {
    let id = visit.id()?;
    let SubscriptionView {
        tenant,
        subscription,
        ..
    } = subscriptions::find(&visit.billing, id).await?;
    let request = request_in(&visit, &subscription)?;
    let ChangePreview {
        proration,
        next_invoice,
        ..
    } = subscriptions::preview_change(&visit.billing, id, &request).await?;
    let net = proration.lines.sum(Line::total);
    let total = money(net, proration.currency);
    let (title, subject, offer) = match request.plan_id() {
        Some(plan_id) => {
            let catalog = plans::find(&visit.billing, plan_id).await?;
            let new = catalog.current(plan_id).ok_or(Error::NotFound("Plan"))?;
            (
                format!("Change the plan to {}", new.plan.name),
                "plan",
                prices(new),
            )
        }
        None => (
            "Change an item".into(),
            "item",
            request.item().map(describe_item).into(),
        ),
    };
    let (button, effect) = match (&proration.scheduled, net, proration.is_billed_now) {
        (Some(change), ..) => (
            "Schedule the change".into(),
            format!("takes effect on {}", visit.time(change.at).text),
        ),
        (None, ..0, _) => (
            format!("Change the {subject} for {total}"),
            format!("comes to {total}, as a credit"),
        ),
        (None, _, true) => (
            format!("Change the {subject} for {total}"),
            format!("comes to {total}, billed now"),
        ),
        (None, _, false) => (
            format!("Change the {subject} for {total}"),
            format!("comes to {total}, on the next invoice"),
        ),
    };
    let confirm = Action::new(button, format!("/console/subscriptions/{id}/change")).taking(
        visit
            .carried_along()
            .chain([Field::hidden("proration_date", proration.at.to_rfc3339())]),
    );
    let replaced = proration.replaced.iter().map(|old| {
        Block::Note(
            Tone::Warning,
            format!(
                "It replaces the change on {}: {}.",
                visit.day(old.at).text,
                describe(old)
            ),
        )
    });
    Done::previewing(&visit, Page::new(title)
            .offering([confirm])
            .with(Block::Note(Tone::Info, format!("Nothing has changed yet. The change {effect}. This preview holds for ten minutes.")))
            .with_all(replaced)
            .with(facts!("Change",
                "Tenant" => Cell::tenant(tenant.id, &tenant.name),
                "It pays now" => price_of(&subscription),
                "Changes to" => offer,
                "A period then costs" => Cell::money(proration.price, proration.currency).noting(subscription.discount.as_ref().map(|_| "Before any discount")),
            ))
            .with(lines(&proration.lines, proration.currency).or_else("It bills nothing now."))
            .with_all(next_invoice.map(|invoice| items::next_invoice(&visit, &invoice))))
}

pub async fn make(visit: Visit) -> Result<Done> {
    let subscription = subscriptions::find(&visit.billing, visit.id()?)
        .await?
        .subscription;
    let request = request_in(&visit, &subscription)?;
    let outcome =
        subscriptions::change(&visit.billing, visit.id()?, &request, &visit.once()?).await?;
    Done::once_confirmed(
        &outcome,
        match (&outcome.value.scheduled, request.item()) {
            (Some(_), _) => "The change is scheduled.",
            (None, Some(_)) => "The item is changed.",
            (None, None) => "The plan is changed.",
        },
    )
    .map(|done| done.at(format!("/console/tenants/{}", subscription.tenant_id)))
}

pub fn upcoming(
    visit: &Visit,
    SubscriptionView {
        subscription,
        upcoming_changes,
        ..
    }: &SubscriptionView,
) -> Table {
    let rows = upcoming_changes.iter().map(|change| {
        let withdraw = Action::new(
            "Withdraw",
            format!("/console/subscriptions/{}/withdraw", subscription.id),
        )
        .asking("The change is not made, and neither is any later one that counts on it.")
        .taking([Field::hidden("change_id", change.scheduled.id)]);
        row![
            visit.time(change.at),
            describe(change),
            Cell::money(change.amount, subscription.currency),
            Cell::buttons([withdraw])
        ]
    });
    Table::new(&["When", "Change", "#A period then costs", ""], rows).titled("Coming changes")
}

pub async fn withdraw(visit: Visit) -> Result<Done> {
    let withdrawn = subscriptions::withdraw_change(
        &visit.billing,
        visit.id()?,
        visit.required("change_id")?,
        Actor::Staff,
        &visit.cause,
    )
    .await?;
    Done::saying(format!(
        "Withdrawn: {}.",
        Vec::from_iter(withdrawn.iter().map(describe)).join("; ")
    ))
}

fn describe(change: &UpcomingChange) -> String {
    let (plan, cycle) = (
        change.plan.as_ref().map_or("", |(_, name)| name),
        change.billing_cycle.map_or("", Into::into),
    );
    change
        .scheduled
        .change
        .item()
        .map_or_else(|| format!("Plan {plan}, {cycle}"), describe_item)
}

fn describe_item(item: &ItemRequest) -> String {
    let parts = [
        item.quantity.map(|quantity| {
            if quantity == 0 {
                "removed".into()
            } else {
                format!("quantity {quantity}")
            }
        }),
        item.price.as_ref().map(|price| match price {
            ItemPrice::Amount(amount) => format!("at {amount}"),
            ItemPrice::Pricing(pricing) => pricing::describe(pricing),
            ItemPrice::List => "at the plan's price".into(),
        }),
        item.minimum
            .map(|minimum| format!("at least {minimum} a period")),
        item.minimum_seats.map(|seats| format!("at least {seats}")),
    ];
    format!(
        "Item {}: {}",
        item.key,
        Vec::from_iter(parts.into_iter().flatten()).join(", ")
    )
}
