//! A subscription: what it collects, and whether it goes on.

use chrono::TimeDelta;
use dunlin_domain::mirror::Fact;
use dunlin_domain::money::Currency;
use dunlin_domain::subscription::{SubscriptionSnapshot, SubscriptionStatus};
use dunlin_domain::text;
use dunlin_domain::time::Interval;
use dunlin_domain::time::IntervalUnit::{self, Month, Week, Year};
use serde_json::Value;

use super::{SourceObject, by_end_of, method_of, reais};
use crate::client::ListedPrice;
use crate::fields::Fields;

const CYCLES: [(&str, IntervalUnit, i32); 7] = [
    ("WEEKLY", Week, 1),
    ("BIWEEKLY", Week, 2),
    ("MONTHLY", Month, 1),
    ("BIMONTHLY", Month, 2),
    ("QUARTERLY", Month, 3),
    ("SEMIANNUALLY", Month, 6),
    ("YEARLY", Year, 1),
];

pub fn cycle_of(interval: Interval) -> Option<&'static str> {
    CYCLES
        .iter()
        .find(|(_, unit, count)| (*unit, *count) == (interval.unit, interval.count))
        .map(|(name, ..)| *name)
}

pub fn read(seen: &SourceObject, id: String) -> Result<Vec<Fact>, String> {
    let object = seen.object;
    let status = match object["status"].as_str() {
        _ if object["deleted"] == true => SubscriptionStatus::Canceled,
        Some("INACTIVE") => SubscriptionStatus::Paused,
        Some("EXPIRED") => SubscriptionStatus::Expired,
        _ => SubscriptionStatus::Active,
    };
    let price = price_of(object)?;
    let terms = price.terms.ok().map(|(amount, currency, interval)| {
        crate::flat_terms(amount, currency, interval, Some(price.id))
    });
    let snapshot = SubscriptionSnapshot {
        at: seen.at,
        event_id: seen.event_id.to_owned(),
        is_fetched: seen.event_type.is_none(),
        status: Some(status),
        terms,
        method: method_of(object),
        created_at: object["dateCreated"]
            .day()
            .map(|day| by_end_of(day.pred_opt(), seen.at) + TimeDelta::seconds(1)),
        ..SubscriptionSnapshot::default()
    };
    Ok(vec![Fact::Subscription { id, snapshot }])
}

/// Asaas has no products or prices, so the description, the cycle and the amount stand for them.
pub fn price_of(object: &Value) -> Result<ListedPrice, String> {
    let name = format!(
        "{:.100}",
        object["description"]
            .text()
            .unwrap_or_else(|| "Asaas".into())
    );
    let (product_id, amount) = (text::slugify(&name), reais(&object["value"])?);
    let cycle = object["cycle"].as_str().unwrap_or_default();
    let interval = CYCLES
        .iter()
        .find(|(name, ..)| *name == cycle)
        .map(|&(_, unit, count)| Interval { unit, count });
    let terms = amount
        .zip(interval)
        .map(|(amount, interval)| (amount, Currency::BRL, interval));
    Ok(ListedPrice {
        id: format!(
            "{product_id}:{}:{}",
            text::slugify(cycle),
            amount.unwrap_or(0)
        ),
        product_id,
        product_name: name,
        is_active: true,
        terms: terms.ok_or_else(|| "Its amount or its cycle is unknown.".into()),
    })
}
