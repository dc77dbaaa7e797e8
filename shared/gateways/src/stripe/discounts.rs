//! The discounts of a subscription and of its items.

use dunlin_domain::money;
use dunlin_domain::subscription::{Discount, Reduction};
use serde_json::Value;

use super::amounts::Amounts;
use super::price;
use crate::fields::Fields;

/// Each is an object, or only an id. Before 2025-03-31 the first is also whole in `discount`.
pub fn listed(holder: &Value) -> &[Value] {
    match holder["discounts"].members() {
        [] | [_] if holder["discount"].is_object() => std::slice::from_ref(&holder["discount"]),
        all => all,
    }
}

pub fn coupon_of(discount: &Value) -> &Value {
    discount["source"]["coupon"].or(&discount["coupon"])
}

/// `None` if the discount does not come with its terms.
fn reduction(coupon: &Value, amounts: Amounts) -> Option<Reduction> {
    match coupon["percent_off"].as_f64() {
        Some(percent) => Some(Reduction::BasisPoints(
            (percent.clamp(0.0, 100.0) * 100.0).round() as i64,
        )),
        None => (amounts
            .read(&price::in_currency(coupon, amounts)["amount_off"])
            .ok()?)
        .map(|amount| Reduction::Amount(amount.max(0))),
    }
}

/// The one that the subscription shows, or none. `None` if that is not said.
pub fn first(subscription: &Value, amounts: Amounts, months: Option<i64>) -> Option<Vec<Discount>> {
    subscription
        .get("discounts")
        .or(subscription.get("discount"))?;
    let Some(coupon) = listed(subscription).first().map(coupon_of) else {
        return Some(Vec::new());
    };
    let periods = match coupon["duration"].as_str()? {
        "forever" => None,
        "once" => Some(1),
        _ => Some(
            (coupon["duration_in_months"].as_i64()? / months.unwrap_or(1)).clamp(1, 10_000) as i32,
        ),
    };
    Some(vec![Discount {
        reduction: reduction(coupon, amounts)?,
        periods,
        periods_used: 0,
        coupon: None,
    }])
}

/// What is left of each item's total after the discounts that last: first its own, and then the
/// subscription's, in their order. `None` if one does not come with its terms.
pub fn apply(
    subscription: &Value,
    items: &[Value],
    mut totals: Vec<i64>,
    amounts: Amounts,
) -> Option<Vec<i64>> {
    let own = (items
        .iter()
        .enumerate()
        .filter(|(_, item)| *item != subscription))
    .flat_map(|(place, item)| {
        listed(item)
            .iter()
            .map(move |discount| (Some(place), discount))
    });
    for (only, discount) in own.chain(listed(subscription).iter().map(|discount| (None, discount)))
    {
        let coupon = coupon_of(discount);
        let reduction = reduction(coupon, amounts)?;
        if coupon["duration"] != "forever" {
            continue;
        }
        let products = coupon["applies_to"]["products"].members();
        let reduced = Vec::from_iter(items.iter().zip(&totals).enumerate().map(
            |(place, (item, total))| {
                let product = price::of_item(item)["product"].id();
                let is_covered =
                    products.is_empty() || products.iter().any(|each| each.id() == product);
                if is_covered && only.is_none_or(|only| only == place) {
                    (*total).max(0)
                } else {
                    0
                }
            },
        ));
        let parts = money::split(reduction.of(reduced.iter().sum()), &reduced);
        totals
            .iter_mut()
            .zip(parts)
            .for_each(|(total, part)| *total -= part);
    }
    Some(totals)
}
