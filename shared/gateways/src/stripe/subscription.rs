//! Stripe's subscription object.

use dunlin_domain::facts::{Ending, Fact, SubscriptionSnapshot, Terms, Traits};
use dunlin_domain::subscription::{Item, Items, SubscriptionStatus};
use dunlin_domain::time::{Interval, Period};
use serde_json::Value;

use super::event::Sighting;
use super::fields::{Amounts, Fields};

pub fn read(sighting: &Sighting, is_deleted: bool) -> Result<Vec<Fact>, String> {
    let object = sighting.object;
    let snapshot = SubscriptionSnapshot {
        at: sighting.at,
        event_id: sighting.event_id.clone(),
        status: match status(object) {
            said if is_deleted && !said.is_some_and(SubscriptionStatus::is_final) => {
                Some(SubscriptionStatus::Canceled)
            }
            said => said,
        },
        terms: terms(object)?,
        // Since 2025-03-31 the period is on each item.
        period: period(object).or_else(|| object["items"].members().iter().find_map(period)),
        anchor: object["billing_cycle_anchor"].time(),
        trial_ends_at: object["trial_end"].time(),
        ending: ending(object),
        created_at: object["created"].time(),
        previous: traits(sighting.previous),
    };
    Ok(vec![Fact::Subscription {
        id: sighting.object_id()?,
        snapshot,
    }])
}

fn status(object: &Value) -> Option<SubscriptionStatus> {
    object["status"].as_str()?.parse().ok()
}

fn period(holder: &Value) -> Option<Period> {
    Some(Period {
        start: holder["current_period_start"].time()?,
        end: holder["current_period_end"].time()?,
    })
}

fn price_of(item: &Value) -> &Value {
    item["price"].or(&item["plan"])
}

fn terms(object: &Value) -> Result<Option<Terms>, String> {
    // The oldest versions have one plan and quantity on the subscription itself.
    let items = match object["items"].members() {
        [] => std::slice::from_ref(object),
        items => items,
    };
    let price = price_of(&items[0]);
    let amounts = Amounts::in_currency(object["currency"].or(&price["currency"]))?;
    let (Some(currency), Some(interval)) =
        (amounts.currency, interval(price["recurring"].or(price)))
    else {
        return Ok(None);
    };
    let items = items
        .iter()
        .map(|each| item(each, amounts))
        .collect::<Result<_, _>>()?;
    Ok(Some(Terms {
        currency,
        interval,
        items: Items(items),
    }))
}

fn interval(recurring: &Value) -> Option<Interval> {
    Some(Interval {
        unit: recurring["interval"].as_str()?.parse().ok()?,
        count: recurring["interval_count"]
            .as_i64()
            .unwrap_or(1)
            .clamp(1, 10_000) as i32,
    })
}

fn item(item: &Value, amounts: Amounts) -> Result<Item, String> {
    let price = price_of(item);
    Ok(Item {
        unit_amount: amounts
            .read(price["unit_amount"].or(&price["amount"]))?
            .unwrap_or(0),
        quantity: item["quantity"].as_i64().unwrap_or(1).max(0),
        per_seat: false,
        price_id: None,
        gateway_item_id: item["id"].id(),
        gateway_price_id: price.id(),
    })
}

fn ending(object: &Value) -> Option<Ending> {
    let is_reported = ["cancel_at_period_end", "cancel_at", "canceled_at"]
        .iter()
        .any(|key| object.get(key).is_some());
    let details = &object["cancellation_details"];
    is_reported.then(|| Ending {
        at_period_end: object["cancel_at_period_end"] == true,
        cancel_at: object["cancel_at"].time(),
        canceled_at: object["canceled_at"].time(),
        ended_at: object["ended_at"].time(),
        reason: details["comment"].or(&details["reason"]).text(),
    })
}

fn traits(previous: &Value) -> Traits {
    let item = &previous["items"]["data"][0];
    Traits {
        status: status(previous),
        quantity: previous["quantity"].or(&item["quantity"]).as_i64(),
        price_id: price_of(item).or(&previous["plan"]).id(),
        ends_with_period: previous["cancel_at_period_end"].as_bool(),
    }
}
