//! Stripe's subscription object.

use dunlin_domain::mirror::{Fact, Target};
use dunlin_domain::subscription::{
    CollectionPause, Ending, Gap, Item, Items, PreviousValues, SubscriptionSnapshot,
    SubscriptionStatus, Terms, Valuation,
};
use dunlin_domain::time::{Interval, Period};
use serde_json::{Value, json};

use super::amounts::Amounts;
use super::discounts;
use super::event::SourceObject;
use super::price::{self, Cost};
use crate::fields::Fields;

/// In a subscription's metadata: its quantity counts seats, even while it is one.
pub const PER_SEAT: &str = "dunlin_per_seat";

pub fn read(source: &SourceObject, is_deleted: bool) -> Result<Vec<Fact>, String> {
    let object = source.object;
    let terms = terms(object, source.is_fetched)?;
    let amounts = Amounts {
        currency: terms.as_ref().map(|terms| terms.currency),
    };
    let months = terms.as_ref().and_then(|terms| terms.interval.months());
    let snapshot = SubscriptionSnapshot {
        method: None,
        at: source.at,
        event_id: source.event_id.to_owned(),
        is_fetched: source.is_fetched,
        discounts: discounts::first(object, amounts, months),
        status: match status(object) {
            said if is_deleted && !said.is_some_and(SubscriptionStatus::is_final) => {
                Some(SubscriptionStatus::Canceled)
            }
            said => said,
        },
        terms,
        // Since 2025-03-31 the period is on each item.
        period: period(object).or_else(|| object["items"].members().iter().find_map(period)),
        anchor: object["billing_cycle_anchor"].time(),
        trial_ends_at: object["trial_end"].time(),
        ending: ending(object),
        created_at: object["created"].time(),
        previous: traits(source.previous),
    };
    Ok(vec![Fact::Subscription {
        id: source.object_id()?,
        snapshot,
    }])
}

pub fn read_trial_ending(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let mut facts = read(source, false)?;
    facts.push(Fact::TrialEnding {
        subscription_id: source.object_id()?,
    });
    Ok(facts)
}

pub fn read_checkout(source: &SourceObject) -> Result<Vec<Fact>, String> {
    Ok(Vec::from_iter(
        source.object["subscription"]
            .id()
            .map(|id| Fact::Mention(Target::Subscription(id))),
    ))
}

/// What Dunlin's copy of a subscription leaves out.
pub fn caveats(object: &Value) -> Vec<String> {
    let is_unknown = terms(object, true)
        .is_ok_and(|terms| terms.is_some_and(|terms| !terms.items.is_amount_known()));
    [
        (
            is_unknown,
            "A price is metered or has another interval, so the subscription's amount leaves it out.",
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
            object["discounts"].members().len() > 1,
            "Only its first discount is shown, but all count in its MRR.",
        ),
    ]
    .into_iter()
    .filter(|(applies, _)| *applies)
    .map(|(_, caveat)| caveat.to_owned())
    .collect()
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

fn terms(object: &Value, is_fetched: bool) -> Result<Option<Terms>, String> {
    // The oldest versions have one plan and quantity on the subscription itself.
    let listed = match object["items"].members() {
        [] => std::slice::from_ref(object),
        items => items,
    };
    let interval_of = |item| interval(price::of_item(item)["recurring"].or(price::of_item(item)));
    let amounts =
        Amounts::in_currency(object["currency"].or(&price::of_item(&listed[0])["currency"]))?;
    let (Some(currency), Some(interval)) = (amounts.currency, interval_of(&listed[0])) else {
        return Ok(None);
    };
    let mut items = Vec::new();
    for each in listed {
        let quantity = each["quantity"].as_i64().unwrap_or(1).max(0);
        let cost = match interval_of(each) {
            Some(other) if other != interval => Cost::Open(Gap::Unknown),
            _ => price::cost(price::of_item(each), quantity, amounts)?,
        };
        items.push(item(
            each,
            quantity,
            cost,
            object["metadata"][PER_SEAT] == "true",
        ));
    }
    apply_discounts(object, listed, &mut items, amounts, is_fetched);
    let pause = &object["pause_collection"];
    Ok(Some(Terms {
        currency,
        interval,
        items: Items(items),
        credits_as_billed: object["billing_mode"]["type"] == "flexible",
        collection_pause: pause.is_object().then(|| CollectionPause {
            resumes_at: pause["resumes_at"].time(),
        }),
    }))
}

fn apply_discounts(
    object: &Value,
    listed: &[Value],
    items: &mut [Item],
    amounts: Amounts,
    is_fetched: bool,
) {
    let all = Vec::from_iter(
        listed
            .iter()
            .chain([object])
            .flat_map(discounts::listed)
            .map(Fields::id),
    );
    let totals = items.iter().map(Item::amount).collect();
    let lasting = discounts::apply(object, listed, totals, amounts);
    // Which products a coupon is for comes only when that is asked.
    let is_unread = lasting.is_none() || !is_fetched && !all.is_empty() && items.len() > 1;
    let basis = Vec::from_iter(
        items
            .iter()
            .map(|item| (item.gateway_price_id.clone(), item.quantity)),
    );
    for (place, Item { valuation, .. }) in items.iter_mut().enumerate() {
        if !all.is_empty() {
            valuation.lasting_total = Some(lasting.as_ref().map_or(0, |totals| totals[place]));
            valuation.gap = is_unread.then_some(Gap::Unread).or(valuation.gap);
        }
        if is_fetched && valuation.gap.is_some() {
            valuation.gap = Some(Gap::Unknown);
        }
        if *valuation != Valuation::default() {
            valuation.basis = Some(json!([place, basis, all]).to_string());
        }
    }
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

fn item(item: &Value, quantity: i64, cost: Cost, counts_seats: bool) -> Item {
    let (unit_amount, total, gap) = match cost {
        Cost::PerUnit(amount) => (amount, None, None),
        Cost::Total(total) => (total / quantity.max(1), Some(total), None),
        Cost::Open(gap) => (0, Some(0), Some(gap)),
    };
    Item {
        unit_amount,
        quantity,
        per_seat: counts_seats || quantity != 1,

        gateway_item_id: item["id"].id(),
        gateway_price_id: price::of_item(item).id(),
        valuation: Valuation {
            total,
            gap,
            ..Valuation::default()
        },
        ..Item::default()
    }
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

fn traits(previous: &Value) -> PreviousValues {
    let item = &previous["items"]["data"][0];
    PreviousValues {
        status: status(previous),
        quantity: previous["quantity"].or(&item["quantity"]).as_i64(),
        price_id: price::of_item(item).or(&previous["plan"]).id(),
        ends_with_period: previous["cancel_at_period_end"].as_bool(),
    }
}
