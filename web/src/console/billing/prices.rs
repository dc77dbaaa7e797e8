//! Setting one of a plan's prices, after a look at who is going to pay what.

use crate::console::usage::simulation;
use dunlin_api::platform::plans::requests;
use dunlin_billing::catalog::plan_edits::{self, PlanEdit};
use dunlin_domain::catalog::{BillingCycle, Price, Prices};
use dunlin_domain::money::Currency;
use dunlin_domain::role::StaffRole::SuperAdmin;
use dunlin_domain::{Error, Result};
use serde_json::{Value, json};

use super::plans::describe;
use super::price_editor;
use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Page, Table, Tone, row};
use crate::console::visit::Visit;
use dunlin_billing::catalog::plans;

/// `currency` stands in where there is no price to start from.
pub fn fields(like: Option<&Price>, currency: Currency) -> [Field; 9] {
    let credit = like.and_then(|price| {
        Some((
            price.currency.to_decimal(price.monthly_credit?.amount),
            price.monthly_credit?.rollover_months,
        ))
    });
    let amount = Field::number("amount", "Price").required();
    let minimum = Field::number("minimum", "Minimum for a period, if any");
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
        match like.filter(|price| price.minimum > 0) {
            Some(price) => minimum.holding_amount(price.minimum, price.currency),
            None => minimum,
        },
        Field::checkbox(
            "per_seat",
            "For each seat",
            like.is_some_and(|price| price.per_seat),
        ),
        Field::checkbox(
            "tax_inclusive",
            "Its amounts hold their tax",
            like.is_some_and(|price| price.tax_inclusive),
        ),
        Field::number("monthly_credit", "Credit for usage each month, if any").holding(
            credit
                .map(|(amount, _)| Field::typed(amount))
                .unwrap_or_default(),
        ),
        Field::number("rollover_months", "Months that it rolls over")
            .holding(credit.map_or(0, |(_, months)| months)),
    ]
}

/// As the API takes it.
pub fn typed_in(visit: &Visit) -> Result<Value> {
    let currency: Currency = visit.required("currency")?;
    let amount = visit.number("amount")?.ok_or("Is required.".into());
    let amount = (amount.and_then(|amount| currency.to_minor_units(amount)))
        .map_err(|problem| Error::invalid("amount", problem))?;
    let rollover_months = visit.optional::<i32>("rollover_months")?;
    let credit = visit
        .number("monthly_credit")?
        .map(|amount| json!({ "amount": amount, "rollover_months": rollover_months }));
    Ok(
        json!({ "monthly_credit": credit, "billing_cycle": visit.raw("billing_cycle"),
            "price": amount,
            "currency": currency,
            "trial_days": visit.optional::<i64>("trial_days")?,
            "per_seat": visit.is_checked("per_seat"),
        "tax_inclusive": visit.is_checked("tax_inclusive"),
            "minimum": visit.number("minimum")?,
        }),
    )
}

/// With the price in words. The form sets either its base fee, or one of the things that it sells.
async fn edit_in(visit: &Visit) -> Result<(PlanEdit, String)> {
    let catalog = plans::find(&visit.billing, visit.id()?).await?;
    let current = catalog
        .current(visit.id()?)
        .ok_or(Error::NotFound("Plan"))?;
    let old = current
        .version
        .prices
        .reissued()
        .choose(
            Some(visit.required("billing_cycle")?),
            Some(visit.required("currency")?),
        )
        .cloned();
    let mut prices = Prices::default();
    if visit.raw("model").is_empty() && visit.raw("remove").is_empty() {
        let typed =
            visit.body_with::<requests::PlanEdit>(json!({ "prices": [typed_in(visit)?] }))?;
        prices = typed
            .priced_in(visit.billing.currency())?
            .prices
            .unwrap_or_default();
        for (new, old) in prices.0.iter_mut().zip(old) {
            (new.seat_pricing, new.components) = (old.seat_pricing, old.components);
        }
    } else {
        let price = prices.0.push_mut(old?);
        match visit.raw("remove") {
            "" => price_editor::apply(visit, price)?,
            key => price_editor::remove(price, key),
        }
    }
    let words = prices.iter().map(describe).collect();
    let edit = PlanEdit {
        prices: Some(prices),
        keeps_other_prices: true,
        keep_subscribers: visit.is_checked("keep_subscribers"),
        ..PlanEdit::default()
    };
    Ok((edit, words))
}

pub async fn preview(visit: Visit) -> Result<Done> {
    let (id, (edit, price)) = (visit.id()?, edit_in(&visit).await?);
    let preview = plan_edits::preview(&visit.billing, id, &edit).await?;
    let on_usage = simulation::blocks(&visit, &edit.prices.clone().unwrap_or_default()).await?;
    let has_usage = !on_usage.is_empty();
    // The form of a base fee has asked this already.
    let keep = visit.raw("keep_subscribers").is_empty().then(|| {
        Field::checkbox(
            "keep_subscribers",
            "Leave current subscribers as they are",
            false,
        )
    });
    let confirm = Action::new("Set the price", format!("/console/plans/{id}/prices"))
        .by(SuperAdmin)
        .taking(visit.carried_along().chain(keep));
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
    Done::previewing(
        &visit,
        Page::new(format!("A price of {price}"))
            .offering([confirm])
            .with(Block::Note(Tone::Info, "Nothing has changed yet.".into()))
            .with_all((!has_usage).then(|| {
                Block::Figures(
                    counts
                        .map(|(label, count)| (label.into(), count.into()))
                        .into(),
                )
            }))
            .with_all(on_usage)
            .with_all((!has_usage || !preview.changes.is_empty()).then_some(changes)),
    )
}

pub async fn set(visit: Visit) -> Result<Done> {
    let (id, (edit, price)) = (visit.id()?, edit_in(&visit).await?);
    plan_edits::edit(&visit.billing, id, edit, &visit.cause).await?;
    Ok(Done::At(
        format!("/console/plans/{id}"),
        format!("The price is {price}."),
    ))
}
