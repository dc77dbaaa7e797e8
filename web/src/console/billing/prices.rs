//! Setting one of a plan's prices, after a look at who is going to pay what.

use dunlin_api::platform::plans::requests;
use dunlin_billing::catalog::plan_edits::{self, PlanEdit};
use dunlin_domain::catalog::{BillingCycle, Price};
use dunlin_domain::money::Currency;
use dunlin_domain::role::StaffRole::SuperAdmin;
use dunlin_domain::{Error, Result};
use serde_json::{Value, json};

use super::plans::describe;
use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Page, Table, Tone, row};
use crate::console::visit::Visit;

/// `currency` stands in where there is no price to start from.
pub fn fields(like: Option<&Price>, currency: Currency) -> [Field; 5] {
    let amount = Field::number("amount", "Price").required();
    [
        match like {
            Some(price) => amount.holding_amount(price.amount, price.currency),
            None => amount,
        },
        Field::text("currency", "Currency")
            .holding(like.map_or(currency, |price| price.currency))
            .required(),
        Field::choice::<BillingCycle>("billing_cycle", "Cycle")
            .holding(like.map_or(BillingCycle::Monthly, |price| price.billing_cycle))
            .required(),
        Field::number("trial_days", "Days of trial")
            .holding(like.map_or(0, |price| price.trial_days)),
        Field::checkbox(
            "per_seat",
            "For each seat",
            like.is_some_and(|price| price.per_seat),
        ),
    ]
}

/// As the API takes it.
pub fn typed_in(visit: &Visit) -> Result<Value> {
    let currency: Currency = visit.required("currency")?;
    let amount = visit.number("amount")?.ok_or("Is required.".into());
    let amount = (amount.and_then(|amount| currency.to_minor_units(amount)))
        .map_err(|problem| Error::invalid("amount", problem))?;
    Ok(json!({
        "billing_cycle": visit.raw("billing_cycle"),
        "price": amount,
        "currency": currency,
        "trial_days": visit.optional::<i64>("trial_days")?,
        "per_seat": visit.is_checked("per_seat"),
    }))
}

/// With the price in words.
fn edit_in(visit: &Visit) -> Result<(PlanEdit, String)> {
    let edit = visit.body_with::<requests::PlanEdit>(json!({ "prices": [typed_in(visit)?] }))?;
    let edit = PlanEdit {
        keeps_other_prices: true,
        ..edit.priced_in(visit.billing.config.company.currency)
    };
    let price = edit
        .prices
        .iter()
        .flat_map(|prices| prices.iter())
        .map(describe)
        .collect();
    Ok((edit, price))
}

pub async fn preview(visit: Visit) -> Result<Done> {
    let (id, (edit, price)) = (visit.id()?, edit_in(&visit)?);
    let preview = plan_edits::preview(&visit.billing, id, &edit).await?;
    let typed = [
        "amount",
        "currency",
        "billing_cycle",
        "trial_days",
        "per_seat",
        "keep_subscribers",
    ];
    let confirm = Action::new("Set the price", format!("/console/plans/{id}/prices"))
        .by(SuperAdmin)
        .taking(typed.map(|name| Field::hidden(name, visit.raw(name))));
    let counts = [
        ("Pay more", preview.pay_more),
        ("Pay less", preview.pay_less),
        ("Pay the same", preview.pay_the_same),
    ];
    let rows = preview.changes.iter().map(|change| {
        row![
            Cell::tenant(change.tenant_id, &change.tenant_name),
            Cell::money(change.amount, change.currency),
            Cell::money(change.new_amount, change.currency),
            visit.day(change.from),
        ]
    });
    let changes = Table::new(&["Tenant", "#Pays now", "#Will pay", "From"], rows)
        .titled("Up to 100 of those whose price changes, before any discount")
        .or_else("No subscriber's price changes.");
    Ok(Done::Show(
        Page::new(format!("A price of {price}"))
            .offering([confirm])
            .with(Block::Note(Tone::Info, "Nothing has changed yet.".into()))
            .with(Block::Figures(
                counts
                    .map(|(label, count)| (label.into(), count.into()))
                    .into(),
            ))
            .with(changes),
    ))
}

pub async fn set(visit: Visit) -> Result<Done> {
    let (id, (edit, price)) = (visit.id()?, edit_in(&visit)?);
    plan_edits::edit(&visit.billing, id, edit, &visit.cause).await?;
    Ok(Done::At(
        format!("/console/plans/{id}"),
        format!("The price is {price}."),
    ))
}
