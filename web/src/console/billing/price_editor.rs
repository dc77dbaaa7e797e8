//! Pricing a price's seats, an add-on or a set-up fee, with a calculator and a chart of cost against quantity.

use dunlin_api::platform::plans::requests;
use dunlin_billing::catalog::plans;
use dunlin_domain::catalog::{CatalogEntry, Model, Price, Pricing, SEATS};
use dunlin_domain::invoicing::Line;
use dunlin_domain::locale::Locale;
use dunlin_domain::money::{Currency, Decimal};
use dunlin_domain::role::StaffRole::SuperAdmin;
use dunlin_domain::{Error, Problems, Result, text};
use serde_json::json;

use super::plans::{features_field, features_in, lines_of};
use super::pricing;
use crate::console::view::{
    Action, Block, Cell, Chart, Field, Page, Table, Tone, money, row, words,
};
use crate::console::visit::Visit;

const BARS: i64 = 24;

/// All that the current prices sell, each with the way to its editor.
pub fn table(CatalogEntry { plan, version }: CatalogEntry) -> Table {
    let mut rows = Vec::new();
    for price in version.prices.iter() {
        let which = [
            ("billing_cycle", price.billing_cycle.to_string()),
            ("currency", price.currency.to_string()),
        ];
        let editor = |key: &str| {
            format!(
                "/console/plans/{}/pricing?billing_cycle={}&currency={}&editing={key}",
                plan.id, price.billing_cycle, price.currency
            )
        };
        let remove = |key: &str| {
            let fields = which
                .iter()
                .map(|(name, value)| Field::hidden(name, value))
                .chain([Field::hidden("remove", key)]);
            Cell::buttons([Action::new(
                "Preview without it",
                format!("/console/plans/{}/prices/preview", plan.id),
            )
            .by(SuperAdmin)
            .taking(fields)])
        };
        let minimum = (price.minimum > 0).then(|| {
            format!(
                "A period costs at least {}",
                money(price.minimum, price.currency)
            )
        });
        let base = format!(
            "{}{}",
            money(price.amount, price.currency),
            if price.per_seat { " per seat" } else { "" }
        );
        rows.push(row![
            format!("{}, {}", price.billing_cycle, price.currency),
            "Base fee",
            Cell::from(base).noting(minimum),
            ""
        ]);
        if let Some(seats) = &price.seat_pricing {
            rows.push(row![
                "",
                Cell::link("Seats", editor(SEATS)),
                pricing::describe(seats),
                remove(SEATS)
            ]);
        }
        for each in &price.components {
            let name = Cell::link(&each.name, editor(&each.key)).noting(Some(format!(
                "{}, {}",
                words(each.kind),
                each.key
            )));
            let features =
                Some(lines_of(&each.features).replace('\n', ", ")).filter(|text| !text.is_empty());
            rows.push(row![
                "",
                name,
                Cell::from(pricing::describe_component(each)).noting(features),
                remove(&each.key)
            ]);
        }
        rows.push(row![
            "",
            Cell::link("Add seats, an add-on, a fee or usage", editor("")),
            "",
            ""
        ]);
    }
    Table::new(&["Price", "Item", "Costs", ""], rows).titled("What it sells")
}

pub async fn show(mut visit: Visit) -> Result<Page> {
    let catalog = plans::find(&visit.billing, visit.id()?).await?;
    let CatalogEntry { plan, version } = catalog
        .current(visit.id()?)
        .ok_or(Error::NotFound("Plan"))?;
    let price = version.prices.choose(
        visit.optional("billing_cycle")?,
        visit.optional("currency")?,
    )?;
    visit
        .fields
        .set("billing_cycle", price.billing_cycle.into());
    visit.fields.set("currency", price.currency.code());
    if visit.raw("model").is_empty() {
        start_from(&mut visit, price);
    }
    let kinds = [
        (SEATS, "The seats"),
        ("add_on", "An add-on, billed each period"),
        ("setup", "A set-up fee, billed once"),
        ("usage", "Usage, billed after each period"),
    ];
    let meters = dunlin_billing::usage::meters::list(&visit.billing)
        .await?
        .into_iter()
        .map(|meter| (meter.key, meter.name));
    let mut fields = vec![
        Field::hidden("billing_cycle", ""),
        Field::hidden("currency", ""),
        Field::hidden("editing", ""),
        Field::among(
            "kind",
            "What is priced",
            kinds.map(|(value, label)| (value, label.to_owned())),
        )
        .required(),
        Field::text("name", "Name on invoices"),
        Field::text("key", "Key, by default from the name"),
        Field::among("meter", "Meter", meters),
        Field::number("limit", "Limit for a period, if any"),
    ];
    fields.extend(pricing::fields(&visit));
    fields.extend([
        Field::number("quantity", "Try a quantity").holding(10),
        features_field(&[]),
    ]);
    let page = Page::new(format!("Price editor: {}", plan.name))
        .saying(format!(
            "For its {} price in {}. Nothing changes until you have previewed the result and set it.",
            price.billing_cycle, price.currency
        ))
        .with(Block::Calculator(
            visit.filled_in(fields),
            Some("Calculate, with room for more tiers"),
        ));
    let preview = Action::new(
        "Preview the price",
        format!("/console/plans/{}/prices/preview", plan.id),
    )
    .by(SuperAdmin)
    .taking(visit.carried_along());
    let page = page.offering(plan.deactivated_at.is_none().then_some(preview));
    Ok(match results(&visit, price.currency) {
        Ok(blocks) => page.with_all(blocks),
        Err(Error::Invalid(Problems(fields))) => {
            page.with_all(fields.into_iter().map(|(field, problems)| {
                Block::Note(
                    Tone::Warning,
                    format!(
                        "{}: {}",
                        words(field.rsplit('.').next().unwrap_or_default()),
                        problems.join(" ")
                    ),
                )
            }))
        }
        Err(other) => return Err(other),
    })
}

fn start_from(visit: &mut Visit, price: &Price) {
    let (key, fields) = (visit.raw("editing").to_owned(), &mut visit.fields);
    let (kind, stored) = match (price.component(&key), &price.seat_pricing) {
        (Some(component), _) => {
            fields.set("key", &component.key);
            fields.set("name", &component.name);
            fields.set("meter", component.meter().unwrap_or_default());
            fields.set(
                "limit",
                &component
                    .metering
                    .as_ref()
                    .and_then(|metering| metering.limit)
                    .map(Field::typed)
                    .unwrap_or_default(),
            );
            fields.set("features", &lines_of(&component.features));
            (component.kind.into(), component.pricing.clone())
        }
        (None, Some(seats)) if key == SEATS => (SEATS, seats.clone()),
        _ => ("add_on", Pricing::per_unit(Decimal::TEN)),
    };
    fields.set("kind", kind);
    if kind == "usage" {
        fields.set("quantity", "100000");
    }
    pricing::type_in(fields, &stored);
}

fn results(visit: &Visit, currency: Currency) -> Result<[Block; 3]> {
    let (pricing, quantity) = (
        pricing::read(visit)?,
        visit.number("quantity")?.unwrap_or(Decimal::TEN),
    );
    let line = Line::at_pricing(&pricing, quantity, currency)?;
    let cost = Cell::money(line.amount, currency).noting(line.explain(currency, Locale::En));
    let step = (reach(&pricing).max(quantity) / Decimal::from(BARS))
        .ceil()
        .max(Decimal::ONE);
    let columns = (1..=BARS)
        .map(|bar| step * Decimal::from(bar))
        .map_while(|quantity| {
            Some((
                Locale::En.number(quantity),
                [Line::at_pricing(&pricing, quantity, currency).ok()?.amount],
            ))
        });
    Ok([
        Block::Figures(vec![(
            format!("The cost of {}", Locale::En.number(quantity)),
            cost,
        )]),
        Chart::new(
            "Cost against quantity",
            [("cost", Tone::Info)],
            columns,
            |amount| money(amount, currency),
        )
        .into(),
        Block::Note(Tone::Info, format!("{}.", pricing::describe(&pricing))),
    ])
}

/// A quantity that is well past the last step of a pricing.
fn reach(pricing: &Pricing) -> Decimal {
    let last_step = match &pricing.model {
        Model::Graduated { tiers } | Model::Volume { tiers } => {
            tiers.iter().filter_map(|tier| tier.up_to).max()
        }
        Model::Package { package_size, .. } => Some(*package_size * Decimal::TWO),
        _ => None,
    };
    (pricing.included + last_step.unwrap_or_default()) * Decimal::TWO
}

/// Puts what the editor holds into a price, in the place of what it was opened for.
pub fn apply(visit: &Visit, price: &mut Price) -> Result<()> {
    let (old_key, place) = (
        visit.raw("editing"),
        price
            .components
            .iter()
            .position(|each| each.key == visit.raw("editing")),
    );
    // Prices by a property are set through the API, and stay.
    let by_property = price
        .component(old_key)
        .and_then(|old| old.metering.clone())
        .unwrap_or_default();
    remove(price, old_key);
    if visit.raw("kind") == SEATS {
        price.seat_pricing = Some(pricing::read(visit)?);
        return Ok(());
    }
    let key = visit
        .optional("key")?
        .unwrap_or_else(|| text::slugify(visit.raw("name")).replace('-', "_"));
    let features = if visit.raw("kind") == "add_on" {
        features_in(visit)?
    } else {
        json!([])
    };
    let is_usage = visit.raw("kind") == "usage";
    let (meter, limit) = (
        visit.optional::<String>("meter")?.filter(|_| is_usage),
        visit.number("limit")?.filter(|_| is_usage),
    );
    let known = json!({ "key": key, "meter": meter, "limit": limit, "pricing": pricing::typed_in(visit)?, "features": features });
    let mut problems = Problems::default();
    let mut component = visit.body_with::<requests::Component>(known)?.read(
        price.currency,
        "pricing",
        &mut problems,
    );
    if let Some(metering) = &mut component.metering {
        (metering.prices_by, metering.prices) = (by_property.prices_by, by_property.prices);
    }
    price
        .components
        .insert(place.unwrap_or(price.components.len()), component);
    problems.into_result()
}

pub fn remove(price: &mut Price, key: &str) {
    price.components.retain(|each| each.key != key);
    price.seat_pricing.take_if(|_| key == SEATS);
}
