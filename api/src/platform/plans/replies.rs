use super::requests::MonthlyCredit;
use crate::platform::pricing::Pricing;
use crate::wire::Exact;
use dunlin_billing::catalog::plan_edits::EditPreview;
use dunlin_domain::catalog::{self, BillingCycle, Catalog, CatalogEntry, ComponentKind};
use dunlin_domain::money::Currency;
use dunlin_domain::{Error, Result};
use poem_openapi::{Enum, Object};
use std::collections::BTreeMap;
use uuid::Uuid;

use super::requests::Feature;
use crate::platform::envelope::NamedRef;
use crate::wire::{Amount, Choice, Moment, Wire};

#[derive(Object)]
pub struct Plan {
    id: Uuid,
    name: String,
    slug: String,
    description: Option<String>,
    is_active: bool,
    public: bool,
    current_version: PlanVersion,
    deactivated_at: Option<Moment>,
    created_at: Moment,
    updated_at: Moment,
}

impl From<CatalogEntry<'_>> for Plan {
    fn from(CatalogEntry { plan, version }: CatalogEntry) -> Self {
        Self {
            id: plan.id,
            name: plan.name.clone(),
            slug: plan.slug.clone(),
            description: plan.description.clone(),
            is_active: plan.deactivated_at.is_none(),
            public: plan.public,
            current_version: PlanVersion::new(version, true),
            deactivated_at: plan.deactivated_at.map(Wire),
            created_at: Wire(plan.created_at),
            updated_at: Wire(plan.updated_at),
        }
    }
}

#[derive(Object)]
pub struct PlanDetail {
    #[oai(flatten)]
    plan: Plan,
    /// Newest first.
    versions: Vec<PlanVersion>,
}

impl PlanDetail {
    pub fn new(catalog: &Catalog, id: Uuid) -> Result<Self> {
        let entries = catalog.entries_of(id);
        let current = *entries.first().ok_or(Error::NotFound("Plan"))?;
        let versions = entries
            .iter()
            .map(|entry| PlanVersion::new(entry.version, entry.version == current.version));
        Ok(Self {
            plan: current.into(),
            versions: versions.collect(),
        })
    }
}

#[derive(Object)]
pub struct ChangedPlan {
    #[oai(flatten)]
    pub plan: PlanDetail,
    /// How many running subscriptions the change reaches.
    pub affected_subscriptions: i64,
}

#[derive(Object)]
struct PlanVersion {
    id: Uuid,
    version: i32,
    status: VersionStatus,
    prices: Vec<Price>,
    features: Vec<Feature>,
    created_at: Moment,
}

#[derive(Enum)]
#[oai(rename_all = "snake_case")]
enum VersionStatus {
    Active,
    Deprecated,
}

#[derive(Object)]
struct Price {
    id: Uuid,
    billing_cycle: Choice<BillingCycle>,
    price_in_cents: i64,
    currency: Wire<Currency>,
    trial_days: i64,
    per_seat: bool,
    seat_pricing: Option<Pricing>,
    /// The least that a period costs.
    minimum: Option<Amount>,
    components: Vec<PriceComponent>,
    monthly_credit: Option<MonthlyCredit>,
    tax_inclusive: bool,
}

#[derive(Object)]
struct PriceComponent {
    key: String,
    name: String,
    kind: Choice<ComponentKind>,
    pricing: Pricing,
    features: Vec<Feature>,
    meter: Option<String>,
    limit: Option<Wire<Exact>>,
    prices_by: Option<String>,
    prices: Option<BTreeMap<String, Pricing>>,
}

impl From<&catalog::Component> for PriceComponent {
    fn from(component: &catalog::Component) -> Self {
        let metering = component.metering.clone().unwrap_or_default();
        Self {
            meter: component.meter().map(Into::into),
            limit: metering.limit.map(Exact::of),
            prices: metering.prices_by.is_some().then(|| {
                metering
                    .prices
                    .iter()
                    .map(|(value, pricing)| (value.clone(), pricing.into()))
                    .collect()
            }),
            prices_by: metering.prices_by,
            key: component.key.clone(),
            name: component.name.clone(),
            kind: Choice(component.kind),
            pricing: (&component.pricing).into(),
            features: features(&component.features),
        }
    }
}

fn features(features: &[catalog::Feature]) -> Vec<Feature> {
    features
        .iter()
        .cloned()
        .map(|each| Feature {
            key: each.key,
            value: each.value,
            kind: Choice(each.kind),
        })
        .collect()
}

impl From<&catalog::Price> for Price {
    fn from(price: &catalog::Price) -> Self {
        Self {
            id: price.id,
            billing_cycle: Choice(price.billing_cycle),
            price_in_cents: price.amount,
            currency: Wire(price.currency),
            trial_days: price.trial_days,
            per_seat: price.per_seat,
            tax_inclusive: price.tax_inclusive,
            seat_pricing: price.seat_pricing.as_ref().map(Into::into),
            minimum: (price.minimum > 0).then(|| Wire(price.currency.to_decimal(price.minimum))),
            components: price.components.iter().map(Into::into).collect(),
            monthly_credit: price.monthly_credit.map(|credit| MonthlyCredit {
                amount: Wire(price.currency.to_decimal(credit.amount)),
                rollover_months: Some(credit.rollover_months),
            }),
        }
    }
}

/// As the request that would create it.
pub fn price_as_requested(price: &catalog::Price) -> serde_json::Value {
    let mut fields = poem_openapi::types::ToJSON::to_json(&Price::from(price)).unwrap_or_default();
    fields["price"] = price.amount.into();
    fields
        .as_object_mut()
        .into_iter()
        .for_each(|fields| fields.retain(|name, _| name != "id" && name != "price_in_cents"));
    fields
}

impl PlanVersion {
    fn new(version: &catalog::PlanVersion, is_current: bool) -> Self {
        Self {
            id: version.id,
            version: version.version,
            status: if is_current {
                VersionStatus::Active
            } else {
                VersionStatus::Deprecated
            },
            prices: version.prices.iter().map(Into::into).collect(),
            features: features(&version.features),
            created_at: Wire(version.created_at),
        }
    }
}

/// Counts the subscriptions that are going to renew.
#[derive(Object)]
pub struct PlanEditPreview {
    pay_more: i64,
    pay_less: i64,
    pay_the_same: i64,
    /// The first hundred of those that pay more or less.
    changes: Vec<PriceChange>,
}

/// What a period costs, before any discount.
#[derive(Object)]
struct PriceChange {
    tenant: NamedRef,
    currency: Wire<Currency>,
    amount: Amount,
    new_amount: Amount,
    from: Option<Moment>,
}

impl From<EditPreview> for PlanEditPreview {
    fn from(
        EditPreview {
            pay_more,
            pay_less,
            pay_the_same,
            changes,
        }: EditPreview,
    ) -> Self {
        let changes = changes.into_iter().map(|change| PriceChange {
            tenant: NamedRef {
                id: change.tenant_id,
                name: change.tenant_name,
            },
            currency: Wire(change.currency),
            amount: Wire(change.currency.to_decimal(change.amount)),
            new_amount: Wire(change.currency.to_decimal(change.new_amount)),
            from: change.from.map(Wire),
        });
        Self {
            pay_more,
            pay_less,
            pay_the_same,
            changes: changes.collect(),
        }
    }
}
