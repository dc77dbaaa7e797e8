//! Stripe's subscription object.

use dunlin_domain::discount::{Discount, Reduction};
use dunlin_domain::facts::{Ending, Fact, SubscriptionSnapshot, Target, Terms, Traits};
use dunlin_domain::subscription::{Item, Items, SubscriptionStatus};
use dunlin_domain::time::{Interval, Period};
use serde_json::Value;

use super::amounts::Amounts;
use super::catalog;
use super::event::Sighting;
use crate::fields::Fields;

/// In a subscription's metadata: its quantity counts seats, even while it is one.
pub const PER_SEAT: &str = "dunlin_per_seat";

pub fn read(sighting: &Sighting, is_deleted: bool) -> Result<Vec<Fact>, String> {
    let object = sighting.object;
    let snapshot = SubscriptionSnapshot {
        method: None,
        at: sighting.at,
        event_id: sighting.event_id.to_owned(),
        is_fetched: sighting.is_fetched,
        discounts: discounts(object),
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

pub fn read_trial_ending(sighting: &Sighting) -> Result<Vec<Fact>, String> {
    let mut facts = read(sighting, false)?;
    facts.push(Fact::TrialEnding {
        subscription_id: sighting.object_id()?,
    });
    Ok(facts)
}

pub fn read_checkout(sighting: &Sighting) -> Result<Vec<Fact>, String> {
    Ok(Vec::from_iter(
        sighting.object["subscription"]
            .id()
            .map(|id| Fact::Mention(Target::Subscription(id))),
    ))
}

/// What Dunlin's copy of a subscription leaves out.
pub fn caveats(object: &Value) -> Vec<String> {
    let has_odd_price = object["items"]
        .members()
        .iter()
        .any(|item| catalog::terms(price_of(item)).is_err());
    [
        (
            has_odd_price,
            "A price has no fixed amount per unit, so the subscription's amount leaves it out.",
        ),
        (
            object["items"].members().len() > 1,
            "It has add-ons, which a change of plan or seats leaves as they are.",
        ),
        (
            !object["schedule"].is_null(),
            "Its schedule's later phases appear only as they begin.",
        ),
        (
            !object["pause_collection"].is_null(),
            "Collection is paused, but it stays active.",
        ),
        (
            object["discounts"].members().len() > 1,
            "Only its first discount is shown.",
        ),
    ]
    .into_iter()
    .filter(|(applies, _)| *applies)
    .map(|(_, caveat)| caveat.to_owned())
    .collect()
}

/// An event has only the ids of discounts, which says nothing of their terms.
fn discounts(object: &Value) -> Option<Vec<Discount>> {
    let Some(first) = object["discounts"].as_array()?.first() else {
        return Some(Vec::new());
    };
    let coupon = first["source"]["coupon"].or(&first["coupon"]);
    let amount = Amounts::in_currency(&coupon["currency"])
        .ok()?
        .read(&coupon["amount_off"])
        .ok()?;
    let percent = coupon["percent_off"]
        .as_f64()
        .map(|percent| Reduction::BasisPoints((percent * 100.0).round() as i64));
    let months = interval(&price_of(object["items"].members().first()?)["recurring"])
        .and_then(Interval::months);
    let periods = match coupon["duration"].as_str()? {
        "forever" => None,
        "once" => Some(1),
        _ => Some((coupon["duration_in_months"].as_i64()? / months?).clamp(1, 10_000) as i32),
    };
    Some(vec![Discount {
        reduction: percent.or(amount.map(Reduction::Amount))?,
        periods,
        periods_used: 0,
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
        .map(|each| item(each, amounts, object["metadata"][PER_SEAT] == "true"))
        .collect::<Result<_, _>>()?;
    Ok(Some(Terms {
        currency,
        interval,
        items: Items(items),
    }))
}

pub fn interval(recurring: &Value) -> Option<Interval> {
    Some(Interval {
        unit: recurring["interval"].as_str()?.parse().ok()?,
        count: recurring["interval_count"]
            .as_i64()
            .unwrap_or(1)
            .clamp(1, 10_000) as i32,
    })
}

fn item(item: &Value, amounts: Amounts, counts_seats: bool) -> Result<Item, String> {
    let quantity = item["quantity"].as_i64().unwrap_or(1).max(0);
    let price = price_of(item);
    Ok(Item {
        unit_amount: amounts
            .read(price["unit_amount"].or(&price["amount"]))?
            .unwrap_or(0),
        quantity,
        per_seat: counts_seats || quantity != 1,
        price_id: None,
        plan_version_id: None,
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
        // It can outlast a cancellation that was taken back.
        reason: details["comment"]
            .or(&details["reason"])
            .text()
            .filter(|_| !object["canceled_at"].or(&object["cancel_at"]).is_null()),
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
