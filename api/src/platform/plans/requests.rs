use dunlin_billing::catalog::{plan_edits, plans};
use dunlin_domain::catalog::{self, BillingCycle, FeatureKind, Features, Prices};
use dunlin_domain::money::Currency;
use poem_openapi::Object;
use poem_openapi::types::MaybeUndefined;
use uuid::Uuid;

use crate::wire::{Choice, Slug, Text, Wire, edited};

#[derive(Object)]
pub struct NewPlan {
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

impl NewPlan {
    /// `currency` is that of a price that names none.
    pub fn priced_in(self, currency: Currency) -> plans::NewPlan {
        plans::NewPlan {
            name: self.name.into(),
            slug: self.slug.into(),
            description: self.description,
            public: self.public.unwrap_or(false),
            prices: prices(self.prices, currency),
            features: features(self.features),
        }
    }
}

/// What is absent stays as it is. A list that is given replaces the whole list.
#[derive(Object)]
pub struct PlanEdit {
    name: Option<Text>,
    #[oai(validator(max_length = 2000))]
    description: MaybeUndefined<String>,
    public: Option<bool>,
    #[oai(validator(min_items = 1, max_items = 100))]
    prices: Option<Vec<NewPrice>>,
    #[oai(validator(max_items = 500))]
    features: Option<Vec<Feature>>,
    /// Leaves subscribers with the price and the features that they have.
    keep_subscribers: Option<bool>,
    /// Gives subscribers the new features at once. Their price waits for the renewal.
    features_now: Option<bool>,
}

impl PlanEdit {
    /// `currency` is that of a price that names none.
    pub fn priced_in(self, currency: Currency) -> plan_edits::PlanEdit {
        plan_edits::PlanEdit {
            name: self.name.map(String::from),
            description: edited(self.description),
            public: self.public,
            prices: self.prices.map(|given| prices(given, currency)),
            keeps_other_prices: false,
            features: self.features.map(features),
            keep_subscribers: self.keep_subscribers.unwrap_or(false),
            features_now: self.features_now.unwrap_or(false),
        }
    }
}

#[derive(Object)]
pub struct Deactivation {
    /// Lets its subscriptions go on renewing.
    pub keep_subscribers: Option<bool>,
}

#[derive(Object)]
struct NewPrice {
    billing_cycle: Choice<BillingCycle>,
    /// In minor units: 9990 is R$ 99,90.
    #[oai(validator(minimum(value = "0"), maximum(value = "999999999999999")))]
    price: i64,
    /// By default the company's.
    currency: Option<Wire<Currency>>,
    /// By default none. A tenant gets one trial.
    #[oai(validator(minimum(value = "0"), maximum(value = "730")))]
    trial_days: Option<i64>,
    /// Whether it is multiplied by the seats. By default false.
    per_seat: Option<bool>,
}

fn prices(prices: Vec<NewPrice>, currency: Currency) -> Prices {
    let prices = prices.into_iter().map(|price| catalog::Price {
        id: Uuid::now_v7(),
        billing_cycle: price.billing_cycle.0,
        amount: price.price,
        currency: price.currency.map_or(currency, Wire::into_inner),
        trial_days: price.trial_days.unwrap_or(0),
        per_seat: price.per_seat.unwrap_or(false),
    });
    Prices(prices.collect())
}

#[derive(Object)]
pub struct Feature {
    #[oai(validator(min_length = 1, max_length = 100))]
    pub key: String,
    /// Always text here. Entitlements give it its type.
    #[oai(validator(max_length = 2000))]
    pub value: String,
    #[oai(rename = "type")]
    pub kind: Choice<FeatureKind>,
}

fn features(features: Vec<Feature>) -> Features {
    let features = features.into_iter().map(|each| catalog::Feature {
        key: each.key,
        value: each.value,
        kind: each.kind.0,
    });
    Features(features.collect())
}
