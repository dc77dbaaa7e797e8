use dunlin_api::platform::plans::requests::{NewPlan, PlanEdit};
use dunlin_billing::catalog::{plan_edits, plans};
use dunlin_domain::catalog::{CatalogEntry, Feature, FeatureKind, Price};
use dunlin_domain::money::Currency;
use dunlin_domain::role::StaffRole::SuperAdmin;
use dunlin_domain::{Error, Result, text};
use serde_json::{Value, json};

use super::{price_editor, prices};
use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Input, Page, Table, counted, facts, money, row};
use crate::console::visit::Visit;

/// Such as `R$ 49.90 monthly per seat`.
pub fn describe(price: &Price) -> String {
    let mut words = format!(
        "{} {}{}",
        money(price.amount, price.currency),
        price.billing_cycle,
        if price.per_seat { " per seat" } else { "" }
    );
    let extras = price
        .seat_pricing
        .iter()
        .map(|_| "seats")
        .chain(price.components.iter().map(|each| each.name.as_str()));
    words.extend(extras.map(|extra| format!(" + {extra}")));
    words.extend(
        (price.minimum > 0).then(|| format!(", at least {}", money(price.minimum, price.currency))),
    );
    words.extend(price.tax_inclusive.then_some(", tax included"));
    words
}

pub async fn list(visit: Visit) -> Result<Page> {
    let catalog = plans::list(&visit.billing).await?;
    let rows = catalog
        .plans
        .iter()
        .filter_map(|plan| catalog.current(plan.id))
        .map(|entry @ CatalogEntry { plan, version }| {
            row![
                Cell::link(&plan.name, format!("/console/plans/{}", plan.id))
                    .noting(plan.description.as_ref()),
                status(entry),
                prices(entry),
                plan.public,
                version.version
            ]
        });
    let fields = [Field::text("name", "Name").required()]
        .into_iter()
        .chain(prices::fields(None, visit.billing.currency()));
    let create = Action::new("Create a plan", "/console/plans")
        .by(SuperAdmin)
        .taking(fields.chain([
            features_field(&[]),
            Field::checkbox("public", "Owners may choose it themselves", true),
        ]));
    Ok(Page::new("Plans").offering([create]).with(
        Table::new(&["Plan", "Status", "Prices", "Public", "#Version"], rows)
            .or_else("No plan yet. A tenant needs one."),
    ))
}

pub async fn show(visit: Visit) -> Result<Page> {
    let catalog = plans::find(&visit.billing, visit.id()?).await?;
    let current = catalog
        .current(visit.id()?)
        .ok_or(Error::NotFound("Plan"))?;
    let versions = catalog.entries_of(current.plan.id).into_iter().map(
        |entry @ CatalogEntry { version, .. }| {
            let features = Cell::from(lines_of(&version.features)).in_lines();
            row![
                version.version,
                prices(entry),
                features,
                version.moves_subscribers,
                visit.day(version.created_at)
            ]
        },
    );
    Ok(Page::new(&current.plan.name)
        .offering(
            actions(current, &visit.path, visit.billing.currency())
                .into_iter()
                .map(|action| action.by(SuperAdmin))
                .filter(|_| current.plan.deactivated_at.is_none()),
        )
        .with(facts!("Plan",
            "Status" => status(current),
            "Description" => current.plan.description.as_ref(),
            "Public" => current.plan.public,
            "Subscribers" => Cell::link("List them", format!("/console/tenants?plan_id={}", current.plan.id)),
            "Slug" => Cell::code(&current.plan.slug),
            "Id" => Cell::code(current.plan.id),
        ))
        .with(price_editor::table(current))
        .with(
            Table::new(
                &[
                    "Version",
                    "Prices",
                    "Features",
                    "Subscribers move to it",
                    "Created",
                ],
                versions,
            )
            .titled("Versions"),
        ))
}

fn status(entry: CatalogEntry) -> Cell {
    Cell::badge(
        entry
            .plan
            .deactivated_at
            .map_or("active", |_| "deactivated"),
    )
}

pub fn prices(entry: CatalogEntry) -> Cell {
    let lines = entry
        .version
        .prices
        .iter()
        .map(|price| match price.trial_days {
            0 => describe(price),
            days => format!(
                "{}, after {} free",
                describe(price),
                counted(days, "day", "days")
            ),
        });
    Cell::from(Vec::from_iter(lines).join("\n")).in_lines()
}

fn actions(
    CatalogEntry { plan, version }: CatalogEntry,
    path: &str,
    currency: Currency,
) -> [Action; 4] {
    let keep = || {
        Field::checkbox(
            "keep_subscribers",
            "Leave current subscribers as they are",
            false,
        )
    };
    [
        Action::new("Edit", path).editing([
            Field::text("name", "Name").holding(&plan.name).required(),
            Field::text("description", "Description")
                .holding(plan.description.as_deref().unwrap_or_default()),
            Field::checkbox("public", "Owners may choose it themselves", plan.public),
        ]),
        Action::new("Preview a price", format!("{path}/prices/preview"))
            .asking("Adds it, or replaces the one with the same cycle and currency. Subscribers are told, and pay it from their next renewal.")
            .taking(
                prices::fields(version.prices.first(), currency)
                    .into_iter()
                    .chain([keep()]),
            ),
        Action::new("Set the features", format!("{path}/features")).taking([
            features_field(&version.features),
            Field::checkbox(
                "features_now",
                "Subscribers get them now, not when they renew",
                false,
            ),
            keep(),
        ]),
        Action::new("Deactivate", format!("{path}/deactivate"))
            .warning("Nobody can choose it any more, and its subscriptions end with their periods. This cannot be undone.")
            .taking([Field::checkbox(
                "keep_subscribers",
                "Let current subscribers go on renewing",
                true,
            )]),
    ]
}

pub(super) fn features_field(features: &[Feature]) -> Field {
    Field::new(
        "features",
        "Features, one a line, such as max_projects = 50",
        Input::Lines,
    )
    .holding(lines_of(features))
}

/// Values are written as JSON, so that each keeps its type when it is read back.
pub(super) fn lines_of(features: &[Feature]) -> String {
    let lines = features.iter().map(|feature| {
        format!(
            "{} = {}",
            feature.key,
            feature.typed_value().unwrap_or_default()
        )
    });
    Vec::from_iter(lines).join("\n")
}

pub(super) fn features_in(visit: &Visit) -> Result<Value> {
    let lines = visit
        .raw("features")
        .lines()
        .filter(|line| !line.trim().is_empty());
    let features = lines.map(|line| {
        let (key, value) = line
            .split_once('=')
            .ok_or_else(|| Error::invalid("features", format!("'{line}' is not key = value.")))?;
        let (kind, value) = match serde_json::from_str(value) {
            Ok(Value::Bool(switch)) => (FeatureKind::Boolean, switch.to_string()),
            Ok(Value::Number(number)) if number.is_i64() => {
                (FeatureKind::Integer, number.to_string())
            }
            Ok(Value::String(text)) => (FeatureKind::String, text),
            _ => (FeatureKind::String, value.trim().to_owned()),
        };
        Ok(json!({ "key": key.trim(), "value": value, "type": kind }))
    });
    features.collect()
}

/// "Pro" and "Pro+" have the same letters, and a name in another script may have none.
fn free_slug(name: &str, plans: &[dunlin_domain::catalog::Plan]) -> String {
    let stem = Some(text::slugify(&format!(
        "{:.90}",
        text::fold(&name.replace('+', " plus"))
    )))
    .filter(|stem| !stem.is_empty())
    .unwrap_or("plan".into());
    // A second plan of the very same name is a slip, which the slug's being taken then refuses.
    let is_free = |slug: &String| {
        plans
            .iter()
            .all(|plan| plan.slug != *slug || plan.name == name.trim())
    };
    [stem.clone()]
        .into_iter()
        .chain((2..).map(|number| format!("{stem}-{number}")))
        .find(is_free)
        .unwrap_or(stem)
}

pub async fn create(visit: Visit) -> Result<Done> {
    let slug = free_slug(visit.raw("name"), &plans::list(&visit.billing).await?.plans);
    let known = json!({ "slug": slug, "prices": [prices::typed_in(&visit)?], "features": features_in(&visit)? });
    let plan = visit
        .body_with::<NewPlan>(known)?
        .priced_in(visit.billing.currency())?;
    let notice = format!(
        "The plan is created, at {}.",
        String::from_iter(plan.prices.iter().map(describe))
    );
    let id = plans::create(&visit.billing, plan, &visit.cause).await?;
    Ok(Done::At(format!("/console/plans/{id}"), notice))
}

pub async fn edit(visit: Visit) -> Result<Done> {
    publish(&visit, visit.changes(&["description"])?).await?;
    Done::saying("The plan is saved.")
}

pub async fn set_features(visit: Visit) -> Result<Done> {
    let edit = visit.body_with(json!({ "features": features_in(&visit)? }))?;
    let reached = counted(
        publish(&visit, edit).await?,
        "subscription",
        "subscriptions",
    );
    Done::saying(format!(
        "The features are saved, for {reached}. No price changes."
    ))
}

async fn publish(visit: &Visit, edit: PlanEdit) -> Result<i64> {
    let edit = edit.priced_in(visit.billing.currency())?;
    plan_edits::edit(&visit.billing, visit.id()?, edit, &visit.cause).await
}

pub async fn deactivate(visit: Visit) -> Result<Done> {
    let ending = plans::deactivate(
        &visit.billing,
        visit.id()?,
        visit.is_checked("keep_subscribers"),
        &visit.cause,
    )
    .await?;
    Done::saying(format!(
        "The plan is deactivated, and {} with the period.",
        counted(ending, "subscription ends", "subscriptions end")
    ))
}
