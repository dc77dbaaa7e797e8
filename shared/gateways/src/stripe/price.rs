//! What a quantity of one of Stripe's prices costs for a period.

use dunlin_domain::money::Decimal;
use dunlin_domain::subscription::Gap;
use serde_json::Value;

use super::amounts::Amounts;
use crate::fields::Fields;

#[derive(Debug, PartialEq)]
pub enum Cost {
    PerUnit(i64),
    Total(i64),
    Open(Gap),
}

/// The oldest versions have a plan instead.
pub fn of_item(item: &Value) -> &Value {
    item["price"].or(&item["plan"])
}

/// The terms of a price or a coupon in a currency. Those of a second one come only when expanded.
pub fn in_currency(object: &Value, amounts: Amounts) -> &Value {
    let wanted = amounts
        .currency
        .map(|currency| currency.code().to_lowercase());
    match wanted.zip(object["currency"].as_str()) {
        Some((wanted, own)) if !own.eq_ignore_ascii_case(&wanted) => {
            &object["currency_options"][wanted]
        }
        _ => object,
    }
}

pub fn cost(price: &Value, quantity: i64, amounts: Amounts) -> Result<Cost, String> {
    let terms = in_currency(price, amounts);
    let is_tiered = price["billing_scheme"] == "tiered" || !price["tiers_mode"].is_null();
    if price["recurring"].or(price)["usage_type"] == "metered" {
        return Ok(Cost::Open(Gap::Unknown));
    }
    if terms.is_null() || is_tiered && terms["tiers"].members().is_empty() {
        return Ok(Cost::Open(Gap::Unread));
    }
    let (package, whole) = (
        price["transform_quantity"].or(&price["transform_usage"]),
        terms["unit_amount"].or(&terms["amount"]),
    );
    if let Some(unit_amount) = amounts
        .read(whole)?
        .filter(|_| !is_tiered && package.is_null())
    {
        total(
            Decimal::from(unit_amount).checked_mul(quantity.into()),
            Amounts { currency: None },
        )?;
        return Ok(Cost::PerUnit(unit_amount));
    }
    let units = match package["divide_by"].as_i64().filter(|size| *size > 0) {
        Some(size) => quantity / size + i64::from(package["round"] == "up" && quantity % size > 0),
        None => quantity,
    };
    let exact = match decimal(terms, "unit_amount").or(decimal(terms, "amount")) {
        _ if is_tiered => in_tiers(
            terms["tiers"].members(),
            units,
            price["tiers_mode"] == "volume",
        ),
        Some(unit_amount) => unit_amount.checked_mul(units.into()),
        None => return Ok(Cost::Open(Gap::Unknown)),
    };
    total(exact, amounts).map(Cost::Total)
}

/// By volume the last tier that is reached prices every unit. Otherwise each prices its own.
fn in_tiers(tiers: &[Value], quantity: i64, by_volume: bool) -> Option<Decimal> {
    let (mut below, mut sum) = (0, Decimal::ZERO);
    for tier in tiers {
        let top = tier["up_to"]
            .as_i64()
            .map_or(quantity, |up_to| up_to.clamp(below, quantity));
        let (units, earlier) = if by_volume {
            (top, Decimal::ZERO)
        } else {
            (top - below, sum)
        };
        let [each, flat] =
            ["unit_amount", "flat_amount"].map(|name| decimal(tier, name).unwrap_or_default());
        sum = each
            .checked_mul(units.into())?
            .checked_add(flat)?
            .checked_add(earlier)?;
        if top == quantity {
            break;
        }
        below = top;
    }
    Some(sum)
}

/// An amount that may have fractions of Stripe's minor unit.
fn decimal(holder: &Value, name: &str) -> Option<Decimal> {
    let exact = holder[format!("{name}_decimal")]
        .as_str()
        .and_then(|text| text.parse().ok());
    exact.or(holder[name].as_i64().map(Decimal::from))
}

fn total(exact: Option<Decimal>, amounts: Amounts) -> Result<i64, String> {
    let rounded = exact
        .and_then(|exact| exact.checked_add(Decimal::new(5, 1)))
        .and_then(|exact| i64::try_from(exact.floor()).ok())
        .ok_or("An item's amount has more than 15 digits.")?;
    Ok(amounts.read(&rounded.into())?.unwrap_or(0))
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn every_way_to_price_an_item_is_worked_out_or_left_open() {
        let tiers = json!([
            { "up_to": 5, "unit_amount": 700, "flat_amount": 100 },
            { "up_to": 10, "unit_amount": 650 },
            { "up_to": null, "unit_amount_decimal": "600.5" },
        ]);
        let tiered =
            |mode| json!({ "billing_scheme": "tiered", "tiers_mode": mode, "tiers": tiers });
        let packed = |round| json!({ "unit_amount": 1000, "transform_quantity": { "divide_by": 5, "round": round } });
        let abroad = |options| json!({ "currency": "eur", "unit_amount": 1000, "currency_options": options });
        for (price, quantity, expected) in [
            (json!({ "unit_amount": 250 }), 3, Cost::PerUnit(250)),
            (json!({ "amount": 250 }), 3, Cost::PerUnit(250)),
            (
                json!({ "unit_amount_decimal": "0.5" }),
                101,
                Cost::Total(51),
            ),
            (tiered("graduated"), 0, Cost::Total(100)),
            (tiered("graduated"), 5, Cost::Total(3600)),
            (tiered("graduated"), 12, Cost::Total(8051)),
            (tiered("volume"), 5, Cost::Total(3600)),
            (tiered("volume"), 6, Cost::Total(3900)),
            (tiered("volume"), 12, Cost::Total(7206)),
            (packed("up"), 11, Cost::Total(3000)),
            (packed("down"), 11, Cost::Total(2000)),
            (
                abroad(json!({ "usd": { "unit_amount": 1200 } })),
                1,
                Cost::PerUnit(1200),
            ),
            (abroad(Value::Null), 1, Cost::Open(Gap::Unread)),
            (
                json!({ "billing_scheme": "tiered" }),
                1,
                Cost::Open(Gap::Unread),
            ),
            (
                json!({ "unit_amount": 5, "recurring": { "usage_type": "metered" } }),
                1,
                Cost::Open(Gap::Unknown),
            ),
            (json!({}), 1, Cost::Open(Gap::Unknown)),
        ] {
            let amounts = Amounts::in_currency(&"usd".into()).unwrap();
            assert_eq!(
                cost(&price, quantity, amounts),
                Ok(expected),
                "{quantity} of {price}"
            );
        }
    }
}
