//! Prices put into words.

use dunlin_domain::catalog::{
    BillingCycle, CatalogEntry, Component, ComponentKind, Model, Price, Pricing, Tier,
};
use dunlin_domain::money::{Currency, Decimal};
use dunlin_domain::subscription::Reduction;
use serde_json::Value;

use super::view::{Card, Part};
use super::visit::{Guest, say};
use crate::parts::words;

pub fn per_cycle(
    guest: &Guest,
    amount: i64,
    currency: Currency,
    cycle: Option<BillingCycle>,
) -> String {
    let amount = guest.money(amount, currency);
    cycle.map_or(amount.clone(), |cycle| {
        say!(guest, format!("per-{cycle}"), amount = amount)
    })
}

pub fn reduction(guest: &Guest, reduction: Reduction, currency: Currency) -> String {
    match reduction {
        Reduction::Amount(amount) => guest.money(amount, currency),
        Reduction::BasisPoints(points) => format!(
            "{}%",
            guest.locale.number(Decimal::new(points, 2).normalize())
        ),
    }
}

/// Such as "1,000 included, then EUR 0.01 each".
pub fn pricing(guest: &Guest, pricing: &Pricing, currency: Currency) -> String {
    let (number, money) = (
        |number: Decimal| guest.locale.number(number.normalize()),
        |price| guest.locale.price(price, currency),
    );
    let tier = |tier: &Tier| {
        let each = Some(say!(guest, "each", amount = money(tier.unit_price)))
            .filter(|_| !tier.unit_price.is_zero() || tier.flat_price.is_zero());
        let price = Vec::from_iter(
            each.into_iter()
                .chain((!tier.flat_price.is_zero()).then(|| money(tier.flat_price))),
        )
        .join(" + ");
        tier.up_to.map_or_else(
            || say!(guest, "beyond", price = price),
            |most| {
                say!(
                    guest,
                    "up-to",
                    price = price,
                    quantity = number(most + pricing.included)
                )
            },
        )
    };
    let tiers = |tiers: &[Tier]| Vec::from_iter(tiers.iter().map(tier)).join("; ");
    let price = match &pricing.model {
        Model::PerUnit { unit_price } => say!(guest, "each", amount = money(*unit_price)),
        Model::Graduated { tiers: all } => tiers(all),
        Model::Volume { tiers: all } => say!(guest, "by-volume", tiers = tiers(all)),
        Model::Package {
            package_size,
            package_price,
        } => say!(
            guest,
            "package",
            amount = money(*package_price),
            quantity = number(*package_size)
        ),
        Model::Percentage {
            percent,
            fixed_price,
            minimum,
            maximum,
        } => {
            let fixed = (!fixed_price.is_zero()).then(|| format!(" + {}", money(*fixed_price)));
            let bounds = [("at-least", minimum), ("at-most", maximum)].map(|(key, bound)| {
                bound.map(|bound| format!(", {}", say!(guest, key, amount = money(bound))))
            });
            format!(
                "{}%{}",
                number(*percent),
                String::from_iter([fixed].into_iter().chain(bounds).flatten())
            )
        }
    };
    if pricing.included.is_zero() {
        price
    } else {
        say!(
            guest,
            "included",
            quantity = number(pricing.included),
            price = price
        )
    }
}

fn component(guest: &Guest, component: &Component) -> Vec<String> {
    let (name, currency) = (&component.name, component.currency);
    let own = match component.kind {
        ComponentKind::Setup => say!(
            guest,
            "once",
            name = name,
            amount = guest.money(component.cost(1).unwrap_or(0), currency)
        ),
        ComponentKind::AddOn => say!(
            guest,
            "optional",
            name = name,
            price = pricing(guest, &component.pricing, currency)
        ),
        ComponentKind::Usage => format!("{name}: {}", pricing(guest, &component.pricing, currency)),
    };
    let metering = component.metering.clone().unwrap_or_default();
    let limit = metering.limit.map(|limit| {
        format!(
            ", {}",
            say!(
                guest,
                "at-most",
                amount = guest.locale.number(limit.normalize())
            )
        )
    });
    let others = metering
        .prices
        .iter()
        .map(|(value, other)| format!("{name}, {value}: {}", pricing(guest, other, currency)));
    [own + &limit.unwrap_or_default()]
        .into_iter()
        .chain(others)
        .collect()
}

/// All that a price costs and gives.
pub fn card(guest: &Guest, CatalogEntry { plan, version }: CatalogEntry, price: &Price) -> Card {
    let (currency, money) = (price.currency, |amount| guest.money(amount, price.currency));
    let terms = [
        price.per_seat.then(|| say!(guest, "per-seat")),
        price.seat_pricing.as_ref().map(|seats| {
            format!(
                "{}: {}",
                say!(guest, "field-quantity"),
                pricing(guest, seats, currency)
            )
        }),
        (price.minimum > 0).then(|| say!(guest, "minimum", amount = money(price.minimum))),
        price
            .monthly_credit
            .map(|credit| say!(guest, "monthly-credit", amount = money(credit.amount))),
        price
            .tax_inclusive
            .then(|| guest.locale.text("invoice-included-tax")),
    ];
    let features = version
        .features
        .typed()
        .into_iter()
        .filter_map(|(key, value)| match value {
            Value::Bool(is_on) => is_on.then(|| words(key)),
            Value::String(text) => Some(format!("{}: {text}", words(key))),
            _ if value.as_i64() < Some(0) => {
                Some(format!("{}: {}", words(key), say!(guest, "unlimited")))
            }
            _ => Some(format!("{}: {value}", words(key))),
        });
    let details = terms.into_iter().flatten().chain(features).chain(
        price
            .components
            .iter()
            .flat_map(|each| component(guest, each)),
    );
    Card::new(plan.name.clone())
        .with(Part::Figure(per_cycle(
            guest,
            price.amount,
            currency,
            Some(price.billing_cycle),
        )))
        .with_all(plan.description.clone())
        .with_all(
            Some(Vec::from_iter(details))
                .filter(|details| !details.is_empty())
                .map(Part::List),
        )
        .classed("half")
}

/// The query that names a price.
pub fn query(plan_id: uuid::Uuid, price: &Price) -> String {
    format!(
        "plan={plan_id}&cycle={}&currency={}",
        price.billing_cycle, price.currency
    )
}
