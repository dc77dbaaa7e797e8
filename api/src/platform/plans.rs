use dunlin_billing::{Billing, plans};
use dunlin_domain::money::Currency;
use dunlin_domain::plan::{self, BillingCycle, Catalog, Edition, FeatureKind, Features, Prices};
use dunlin_domain::{Error, Result};
use poem_openapi::param::Path;
use poem_openapi::{Enum, Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, Reply, created, reply, reply_all};
use crate::access::{SuperAdmin, Support};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Moment, Slug, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Plans")]
impl Routes {
    /// List plans
    #[oai(path = "/plans", method = "get", operation_id = "listPlans")]
    async fn list(&self, staff: Support) -> Reply<Vec<Plan>> {
        let catalog = plans::list(&staff.billing).await?;
        reply_all(
            catalog
                .plans
                .iter()
                .filter_map(|plan| catalog.current(plan.id)),
        )
    }

    /// Create a plan
    ///
    /// - 409: The slug is taken.
    #[oai(path = "/plans", method = "post", operation_id = "createPlan")]
    async fn create(
        &self,
        staff: SuperAdmin,
        Body(new): Body<NewPlan>,
    ) -> Result<Created<PlanDetail>, ApiError> {
        let plan = plans::NewPlan {
            name: new.name.into(),
            slug: new.slug.into(),
            description: new.description,
            public: new.public.unwrap_or(false),
            prices: prices(new.prices),
            features: features(new.features),
        };
        let id = plans::create(&staff.billing, plan, &staff.cause).await?;
        created(detail(&staff.billing, id).await?)
    }

    /// Get a plan, with all its versions
    #[oai(path = "/plans/:id", method = "get", operation_id = "getPlan")]
    async fn get(&self, staff: Support, id: Path<Uuid>) -> Reply<PlanDetail> {
        reply(detail(&staff.billing, id.0).await?)
    }
}

async fn detail(billing: &Billing, id: Uuid) -> Result<PlanDetail> {
    let catalog: Catalog = plans::find(billing, id).await?;
    let editions = catalog.editions_of(id);
    let current = *editions.first().ok_or(Error::NotFound("Plan"))?;
    let versions = editions
        .iter()
        .map(|edition| PlanVersion::new(edition.version, edition.version == current.version));
    Ok(PlanDetail {
        plan: current.into(),
        versions: versions.collect(),
    })
}

#[derive(Object)]
struct NewPlan {
    name: Text,
    slug: Slug,
    #[oai(validator(max_length = 2000))]
    description: Option<String>,
    /// Whether owners may choose it themselves. By default false.
    public: Option<bool>,
    #[oai(validator(min_items = 1, max_items = 100))]
    prices: Vec<NewPrice>,
    #[oai(validator(max_items = 500))]
    features: Vec<Feature>,
}

#[derive(Object)]
struct NewPrice {
    billing_cycle: Choice<BillingCycle>,
    /// In minor units: 9990 is R$ 99,90.
    #[oai(validator(minimum(value = "0"), maximum(value = "999999999999999")))]
    price: i64,
    /// By default `BRL`.
    currency: Option<Wire<Currency>>,
    /// By default none. A tenant gets one trial.
    #[oai(validator(minimum(value = "0"), maximum(value = "730")))]
    trial_days: Option<i64>,
    /// Whether it is multiplied by the seats. By default false.
    per_seat: Option<bool>,
}

fn prices(prices: Vec<NewPrice>) -> Prices {
    let prices = prices.into_iter().map(|price| plan::Price {
        id: Uuid::now_v7(),
        billing_cycle: price.billing_cycle.0,
        amount: price.price,
        currency: price.currency.map_or(Currency::BRL, Wire::into_inner),
        trial_days: price.trial_days.unwrap_or(0),
        per_seat: price.per_seat.unwrap_or(false),
    });
    Prices(prices.collect())
}

#[derive(Object)]
struct Feature {
    #[oai(validator(min_length = 1, max_length = 100))]
    key: String,
    /// Always text here. Entitlements give it its type.
    #[oai(validator(max_length = 2000))]
    value: String,
    #[oai(rename = "type")]
    kind: Choice<FeatureKind>,
}

fn features(features: Vec<Feature>) -> Features {
    let features = features.into_iter().map(|each| plan::Feature {
        key: each.key,
        value: each.value,
        kind: each.kind.0,
    });
    Features(features.collect())
}

#[derive(Object)]
struct Plan {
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

impl From<Edition<'_>> for Plan {
    fn from(Edition { plan, version }: Edition) -> Self {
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
struct PlanDetail {
    #[oai(flatten)]
    plan: Plan,
    /// Newest first.
    versions: Vec<PlanVersion>,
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
}

impl PlanVersion {
    fn new(version: &plan::PlanVersion, is_current: bool) -> Self {
        let prices = version.prices.iter().map(|price| Price {
            id: price.id,
            billing_cycle: Choice(price.billing_cycle),
            price_in_cents: price.amount,
            currency: Wire(price.currency),
            trial_days: price.trial_days,
            per_seat: price.per_seat,
        });
        let features = (version.features.iter().cloned()).map(|each| Feature {
            key: each.key,
            value: each.value,
            kind: Choice(each.kind),
        });
        Self {
            id: version.id,
            version: version.version,
            status: if is_current {
                VersionStatus::Active
            } else {
                VersionStatus::Deprecated
            },
            prices: prices.collect(),
            features: features.collect(),
            created_at: Wire(version.created_at),
        }
    }
}
