//! A pricing in words, and as the fields of a form.

use dunlin_api::platform::pricing;
use dunlin_domain::Result;
use dunlin_domain::catalog::{Model, Pricing, Tier};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Decimal;
use serde_json::{Value, json};

use crate::console::view::Field;
use crate::console::visit::{Fields, Visit};

const MAX_TIERS: usize = 50;
const PERCENTAGE_FIELDS: [&str; 4] = ["percent", "fixed_price", "minimum", "maximum"];
const TIER_FIELDS: [(&str, &str); 3] = [
    ("up_to", "up to"),
    ("unit_price", "unit price"),
    ("flat_price", "flat fee"),
];

/// Such as `Graduated: 7.00 each up to 5, then 6.50 each`.
pub fn describe(pricing: &Pricing) -> String {
    let quantity = |quantity: Decimal| Locale::En.number(quantity.normalize());
    let price = |mut price: Decimal| {
        price.rescale(price.normalize().scale().max(2));
        Locale::En.number(price)
    };
    let tier = |tier: &Tier| {
        let fee = if tier.flat_price.is_zero() {
            String::new()
        } else {
            format!(" + {}", price(tier.flat_price))
        };
        match tier.up_to {
            Some(top) => format!(
                "{} each{fee} up to {}, ",
                price(tier.unit_price),
                quantity(top)
            ),
            None => format!("then {} each{fee}", price(tier.unit_price)),
        }
    };
    let model = match &pricing.model {
        Model::PerUnit { unit_price } => format!("{} each", price(*unit_price)),
        Model::Graduated { tiers } => {
            format!("Graduated: {}", String::from_iter(tiers.iter().map(tier)))
        }
        Model::Volume { tiers } => {
            format!("By volume: {}", String::from_iter(tiers.iter().map(tier)))
        }
        Model::Package {
            package_size,
            package_price,
        } => format!(
            "{} for each {} that is started",
            price(*package_price),
            quantity(*package_size)
        ),
        Model::Percentage {
            percent,
            fixed_price,
            ..
        } => format!(
            "{}% + {} for each event",
            quantity(*percent),
            price(*fixed_price)
        ),
    };
    if pricing.included.is_zero() {
        model
    } else {
        format!("{model}, after {} included", quantity(pricing.included))
    }
}

/// With its limit, and its prices by a property.
pub fn describe_component(component: &dunlin_domain::catalog::Component) -> String {
    let metering = component.metering.clone().unwrap_or_default();
    let by_value = metering
        .prices
        .iter()
        .map(|(value, pricing)| format!("{value}: {}", describe(pricing)));
    let limit = metering
        .limit
        .map(|limit| format!("Limited to {}", Locale::En.number(limit.normalize())));
    Vec::from_iter(
        [describe(&component.pricing)]
            .into_iter()
            .chain(by_value)
            .chain(limit),
    )
    .join(". ")
}

/// With two tiers to spare.
pub fn fields(typed: &Fields) -> Vec<Field> {
    let models = [
        ("per_unit", "Per unit: one price for each"),
        ("graduated", "Graduated: each tier prices its own units"),
        ("volume", "Volume: the tier that is reached prices all"),
        ("package", "Package: a price for each that is started"),
        ("percentage", "Percentage: a part of each event's value"),
    ];
    let mut fields = vec![
        Field::among(
            "model",
            "Model",
            models.map(|(value, label)| (value, label.to_owned())),
        )
        .required(),
        Field::number("unit_price", "Unit price"),
        Field::number("package_size", "Units in a package"),
        Field::number("package_price", "Price of a package"),
        Field::number("percent", "Percent"),
        Field::number("fixed_price", "And for each event"),
        Field::number("minimum", "At least, for an event"),
        Field::number("maximum", "At most, for an event"),
    ];
    for row in 0..(typed_tiers(typed).last().map_or(1, |last| last + 1) + 2).min(MAX_TIERS) {
        fields.extend(TIER_FIELDS.map(|(name, label)| {
            Field::number(
                &format!("tier{row}_{name}"),
                format!("Tier {}: {label}", row + 1),
            )
        }));
    }
    fields.push(Field::number("included", "Units that are free"));
    fields
}

fn typed_tiers(typed: &Fields) -> impl Iterator<Item = usize> {
    (0..MAX_TIERS).filter(|row| {
        TIER_FIELDS
            .iter()
            .any(|(name, _)| !typed.raw(&format!("tier{row}_{name}")).is_empty())
    })
}

/// Makes the fields hold a stored pricing.
pub fn type_in(fields: &mut Fields, pricing: &Pricing) {
    let stored = json!(pricing);
    fields.set("model", stored["model"].as_str().unwrap_or_default());
    let mut set = |name: &str, value: &Value| {
        let number = value.as_str().and_then(|text| text.parse::<Decimal>().ok());
        // A price of nothing has to be typed, unlike a fee or an allowance.
        let is_blank = |number: &Decimal| {
            number.is_zero() && (name == "included" || name.ends_with("flat_price"))
        };
        number
            .filter(|number| !is_blank(number))
            .into_iter()
            .for_each(|number| fields.set(name, &Field::typed(number)));
    };
    for name in ["unit_price", "package_size", "package_price", "included"]
        .into_iter()
        .chain(PERCENTAGE_FIELDS)
    {
        set(name, &stored[name]);
    }
    for (row, tier) in stored["tiers"].as_array().into_iter().flatten().enumerate() {
        TIER_FIELDS
            .iter()
            .for_each(|(name, _)| set(&format!("tier{row}_{name}"), &tier[name]));
    }
}

/// As the API takes it. The fields of other models are hidden, and left out.
pub fn typed_in(visit: &Visit) -> Result<Value> {
    let mut typed = json!({ "model": visit.raw("model"), "included": visit.number("included")? });
    match visit.raw("model") {
        "per_unit" => typed["unit_price"] = json!(visit.number("unit_price")?),
        "percentage" => {
            for name in PERCENTAGE_FIELDS {
                typed[name] = json!(visit.number(name)?);
            }
        }
        "package" => {
            (typed["package_size"], typed["package_price"]) = (
                json!(visit.number("package_size")?),
                json!(visit.number("package_price")?),
            )
        }
        _ => {
            let tier = |row| {
                TIER_FIELDS
                    .iter()
                    .map(|(name, _)| {
                        Ok((*name, json!(visit.number(&format!("tier{row}_{name}"))?)))
                    })
                    .collect::<Result<Value>>()
            };
            typed["tiers"] = typed_tiers(visit).map(tier).collect::<Result<Value>>()?;
        }
    }
    Ok(typed)
}

pub fn read(visit: &Visit) -> Result<Pricing> {
    Fields::default()
        .body_with::<pricing::Pricing>(typed_in(visit)?)?
        .read_alone()
}
