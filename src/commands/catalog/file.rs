//! The file's format. An entry is the body of the request that creates it, with names where that has ids.

use anyhow::{Context, Result, bail, ensure};
use dunlin_api::platform::coupons::CouponTerms;
use dunlin_api::platform::plans::{self as plan_bodies, requests::NewPlan};
use dunlin_api::platform::tax::rates::TaxRateTerms;
use dunlin_api::platform::usage::meters::NewMeter;
use dunlin_api::wire::Draft;
use dunlin_billing::catalog::coupons::{self, CouponEdit};
use dunlin_billing::catalog::plans;
use dunlin_billing::{Billing, tax, usage};
use dunlin_domain::money::{self, Currency};
use dunlin_domain::page::PageRequest;
use dunlin_domain::subscription::Coupon;
use dunlin_domain::tax::{TaxRate, TaxRates};
use dunlin_domain::usage::Meter;
use dunlin_domain::{Error, Problems, Timestamp, text};
use poem_openapi::types::ParseFromJSON;
use serde::Deserialize;
use serde_json::{Value, json};
use uuid::Uuid;

#[derive(Clone)]
pub enum Entry {
    Meter(Meter),
    Plan {
        id: Uuid,
        terms: plans::NewPlan,
        is_active: bool,
    },
    /// With the slugs of its plans.
    Coupon(Coupon, Vec<String>),
    Rate(TaxRate),
}

/// In the order in which they can be made.
pub struct Contents(pub Vec<Entry>);

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Lists {
    meters: Vec<Value>,
    plans: Vec<Value>,
    coupons: Vec<Value>,
    tax_rates: Vec<Value>,
}

impl Entry {
    fn list(&self) -> &'static str {
        match self {
            Self::Meter(_) => "meters",
            Self::Plan { .. } => "plans",
            Self::Coupon(..) => "coupons",
            Self::Rate(_) => "tax_rates",
        }
    }

    /// What it is known by, in any database.
    pub fn name(&self) -> String {
        match self {
            Self::Meter(meter) => format!("meter {}", meter.key),
            Self::Plan { terms, .. } => format!("plan {}", terms.slug),
            Self::Coupon(coupon, _) => format!("coupon {}", coupon.code.to_uppercase()),
            Self::Rate(rate) => {
                let (region, from) = (
                    rate.region
                        .as_deref()
                        .map(|region| format!(" {}", text::fold(region))),
                    rate.first_day.map(|day| format!(" from {day}")),
                );
                format!(
                    "tax rate {} in {}{}{}",
                    text::fold(&rate.name),
                    rate.country,
                    region.unwrap_or_default(),
                    from.unwrap_or_default()
                )
            }
        }
    }

    pub fn to_json(&self) -> Value {
        without_nulls(match self {
            Self::Meter(meter) => {
                json!({ "key": meter.key, "name": meter.name, "event": meter.event, "aggregation": meter.aggregation, "property": meter.property })
            }
            Self::Plan {
                terms, is_active, ..
            } => {
                let features = terms
                    .features
                    .iter()
                    .map(|each| json!({ "key": each.key, "value": each.value, "type": each.kind }));
                json!({
                    "slug": terms.slug, "name": terms.name, "description": terms.description, "public": terms.public, "is_active": is_active,
                    "prices": Value::from_iter(terms.prices.iter().map(plan_bodies::price_as_requested)), "features": Value::from_iter(features),
                })
            }
            Self::Coupon(coupon, plans) => {
                let (percent, amount) = coupon.size();
                json!({
                    "code": coupon.code, "percent": percent.map(money::to_json), "amount": amount.map(money::to_json), "currency": coupon.currency,
                    "once": coupon.once, "months": coupon.months, "max_redemptions": coupon.max_redemptions, "expires_at": coupon.expires_at,
                    "plans": plans, "is_active": coupon.is_active,
                })
            }
            Self::Rate(rate) => {
                json!({ "name": rate.name, "percent": money::to_json(rate.percent), "country": rate.country, "region": rate.region, "from": rate.first_day, "until": rate.last_day })
            }
        })
    }
}

fn without_nulls(value: Value) -> Value {
    match value {
        Value::Object(fields) => fields
            .into_iter()
            .filter(|(_, value)| !value.is_null())
            .map(|(name, value)| (name, without_nulls(value)))
            .collect(),
        Value::Array(items) => items.into_iter().map(without_nulls).collect(),
        other => other,
    }
}

/// With the limits and the messages of the API.
fn as_request<T: ParseFromJSON>(fields: Value) -> Result<T> {
    Ok(Draft::of_json(fields).checked.map_err(Error::Invalid)?)
}

/// A field that the request does not have.
fn take<T: serde::de::DeserializeOwned>(fields: &mut Value, name: &str) -> Result<Option<T>> {
    let value = fields
        .as_object_mut()
        .context("It must be an object.")?
        .remove(name);
    serde_json::from_value(value.unwrap_or_default()).with_context(|| name.to_owned())
}

impl Contents {
    pub async fn stored(billing: &Billing) -> Result<Self> {
        let catalog = plans::list(billing).await?;
        let plans = catalog.plans.iter().filter_map(|plan| {
            let (plan, version) = (plan.clone(), catalog.current(plan.id)?.version.clone());
            let terms = plans::NewPlan {
                name: plan.name,
                slug: plan.slug,
                description: plan.description,
                public: plan.public,
                prices: version.prices,
                features: version.features,
            };
            Some(Entry::Plan {
                id: plan.id,
                terms,
                is_active: plan.deactivated_at.is_none(),
            })
        });
        let coupons = coupons::list(billing, None, PageRequest::first(i32::MAX.into()))
            .await?
            .items
            .into_iter()
            .rev()
            .map(|coupon| {
                let mut slugs = Vec::from_iter(
                    catalog
                        .plans
                        .iter()
                        .filter(|plan| coupon.plan_ids.contains(&plan.id))
                        .map(|plan| plan.slug.clone()),
                );
                slugs.sort();
                Entry::Coupon(coupon, slugs)
            });
        let (meters, rates) = (
            usage::meters::list(billing)
                .await?
                .into_iter()
                .map(Entry::Meter),
            tax::rates::list(billing)
                .await?
                .into_iter()
                .map(Entry::Rate),
        );
        Ok(Self(
            meters.chain(plans).chain(coupons).chain(rates).collect(),
        ))
    }

    pub fn to_json(&self) -> Value {
        let list = |name| {
            Value::from_iter(
                self.0
                    .iter()
                    .filter(|entry| entry.list() == name)
                    .map(Entry::to_json),
            )
        };
        ["meters", "plans", "coupons", "tax_rates"]
            .into_iter()
            .map(|name| (name, list(name)))
            .collect()
    }

    pub fn find(&self, name: &str) -> Option<&Entry> {
        self.0.iter().find(|entry| entry.name() == name)
    }

    /// An entry may name meters and plans that are only stored. `currency` is that of a price that names none.
    pub fn read(text: &str, stored: &Self, currency: Currency) -> Result<Self> {
        let Lists {
            meters,
            plans,
            coupons,
            tax_rates,
        } = serde_json::from_str(text).context("It is not a catalogue in JSON")?;
        let mut read = Self(Vec::new());
        for (list, entries) in [
            ("meters", meters),
            ("plans", plans),
            ("coupons", coupons),
            ("tax_rates", tax_rates),
        ] {
            for (place, fields) in entries.into_iter().enumerate() {
                let entry = match list {
                    "meters" => read_meter(fields),
                    "plans" => read_plan(fields, currency, [&read, stored]),
                    "coupons" => read_coupon(fields, [&read, stored]),
                    _ => as_request::<TaxRateTerms>(fields).and_then(|terms| {
                        Ok(Entry::Rate(TaxRates::default().edited(
                            None,
                            terms.into(),
                            Timestamp::default(),
                        )?))
                    }),
                };
                let entry = entry.with_context(|| format!("{list}.{place}"))?;
                ensure!(
                    read.find(&entry.name()).is_none(),
                    "{list}.{place}: The {} is in the file twice.",
                    entry.name()
                );
                read.0.push(entry);
            }
        }
        Ok(read)
    }
}

fn read_meter(fields: Value) -> Result<Entry> {
    let usage::meters::NewMeter {
        key,
        name,
        event,
        aggregation,
        property,
    } = as_request::<NewMeter>(fields)?.into();
    let meter = Meter {
        id: Uuid::nil(),
        key,
        name,
        event,
        aggregation,
        property,
        created_at: Timestamp::default(),
    };
    meter.check()?;
    Ok(Entry::Meter(meter))
}

fn read_plan(mut fields: Value, currency: Currency, known: [&Contents; 2]) -> Result<Entry> {
    let is_active = take(&mut fields, "is_active")?.unwrap_or(true);
    fields["features"] = take(&mut fields, "features")?.unwrap_or(json!([]));
    let (terms, mut problems) = (
        as_request::<NewPlan>(fields)?.priced_in(currency)?,
        Problems::default(),
    );
    let meters = known
        .iter()
        .flat_map(|contents| &contents.0)
        .filter_map(|entry| match entry {
            Entry::Meter(meter) => Some(meter.clone()),
            _ => None,
        });
    terms.prices.check(&mut problems);
    terms
        .prices
        .check_meters(&Vec::from_iter(meters), &mut problems);
    terms.features.check("features", &mut problems);
    problems.into_result()?;
    Ok(Entry::Plan {
        id: Uuid::nil(),
        terms,
        is_active,
    })
}

fn read_coupon(mut fields: Value, known: [&Contents; 2]) -> Result<Entry> {
    let mut slugs: Vec<String> = take(&mut fields, "plans")?.unwrap_or_default();
    ensure!(
        fields.get("plan_ids").is_none(),
        "plan_ids: Ids differ between databases. Give the slugs as plans."
    );
    if let Some(slug) = slugs.iter().find(|slug| {
        known
            .iter()
            .all(|contents| contents.find(&format!("plan {slug}")).is_none())
    }) {
        bail!("plans: No plan has the slug {slug}.");
    }
    slugs.sort();
    slugs.dedup();
    Ok(Entry::Coupon(
        CouponEdit::from(as_request::<CouponTerms>(fields)?)
            .applied_to(None, Timestamp::default())?,
        slugs,
    ))
}
