use crate::wire::Exact;
use dunlin_billing::catalog::{plan_edits, plans};
use dunlin_domain::catalog::{self, BillingCycle, ComponentKind, FeatureKind, Features, Prices};
use dunlin_domain::money::Currency;
use dunlin_domain::{Problems, Result};
use poem_openapi::Object;
use poem_openapi::types::MaybeUndefined;
use std::collections::BTreeMap;

use crate::platform::pricing::Pricing;
use crate::wire::{Amount, Choice, Slug, Text, Wire, edited};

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
    /// By default none.
    #[oai(validator(max_items = 500))]
    features: Option<Vec<Feature>>,
}

impl NewPlan {
    /// `currency` is that of a price that names none.
    pub fn priced_in(self, currency: Currency) -> Result<plans::NewPlan> {
        Ok(plans::NewPlan {
            name: self.name.into(),
            slug: self.slug.into(),
            description: self.description,
            public: self.public.unwrap_or(false),
            prices: prices(self.prices, currency)?,
            features: features(self.features.unwrap_or_default()),
        })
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
    pub fn priced_in(self, currency: Currency) -> Result<plan_edits::PlanEdit> {
        Ok(plan_edits::PlanEdit {
            name: self.name.map(String::from),
            description: edited(self.description),
            public: self.public,
            prices: self
                .prices
                .map(|given| prices(given, currency))
                .transpose()?,
            keeps_other_prices: false,
            withdrawn: Vec::new(),
            features: self.features.map(features),
            keep_subscribers: self.keep_subscribers.unwrap_or(false),
            features_now: self.features_now.unwrap_or(false),
        })
    }
}

#[derive(Object)]
pub struct Deactivation {
    /// Lets its subscriptions go on renewing.
    pub keep_subscribers: Option<bool>,
}

#[derive(Object)]
pub struct NewPrice {
    billing_cycle: Choice<BillingCycle>,
    /// The base fee, in minor units: 9990 is R$ 99,90.
    #[oai(validator(minimum(value = "0"), maximum(value = "999999999999999")))]
    price: i64,
    /// By default the company's.
    currency: Option<Wire<Currency>>,
    /// By default none. A tenant gets one trial.
    #[oai(validator(minimum(value = "0"), maximum(value = "730")))]
    trial_days: Option<i64>,
    /// Whether it is multiplied by the seats. By default false.
    per_seat: Option<bool>,
    /// What the seats cost, on top of the base fee.
    seat_pricing: Option<Pricing>,
    /// The least that a period costs before any discount, as a decimal.
    minimum: Option<Amount>,
    #[oai(validator(max_items = 50))]
    components: Option<Vec<Component>>,
    monthly_credit: Option<MonthlyCredit>,
    /// Whether all of its amounts hold their tax. By default false.
    tax_inclusive: Option<bool>,
}

/// Credit for usage that each month brings, also on a longer cycle.
#[derive(Object)]
pub struct MonthlyCredit {
    /// A decimal.
    pub amount: Amount,
    /// For how many more months what is left stays valid. By default none.
    #[oai(validator(minimum(value = "0"), maximum(value = "12")))]
    pub rollover_months: Option<i32>,
}

/// An add-on that subscribers may choose, a set-up fee that each new one pays once, or the price of a meter.
#[derive(Object)]
pub struct Component {
    pub key: Slug,
    /// What invoices call it.
    pub name: Text,
    pub kind: Choice<ComponentKind>,
    pub pricing: Pricing,
    /// Each unit adds them to the plan's.
    #[oai(validator(max_items = 100))]
    pub features: Option<Vec<Feature>>,
    /// For `usage`: the meter's key.
    pub meter: Option<Slug>,
    /// The most that `POST /usage/spend` allows in a period.
    pub limit: Option<Wire<Exact>>,
    /// A property of the events. Its values that are not in `prices` take `pricing`.
    pub prices_by: Option<Text>,
    pub prices: Option<BTreeMap<String, Pricing>>,
}

impl Component {
    pub fn read(
        self,
        currency: Currency,
        path: &str,
        problems: &mut Problems,
    ) -> catalog::Component {
        let own = path.trim_end_matches("pricing");
        let prices = self.prices.into_iter().flatten().map(|(value, pricing)| {
            (
                value.clone(),
                pricing.read(&format!("{own}prices.{value}"), problems),
            )
        });
        let metering = catalog::Metering {
            meter: self.meter.map(String::from).unwrap_or_default(),
            limit: self.limit.map(|limit| limit.0.0),
            prices_by: self.prices_by.map(String::from),
            prices: prices.collect(),
        };
        catalog::Component {
            metering: Some(metering).filter(|metering| *metering != catalog::Metering::default()),
            key: self.key.into(),
            name: self.name.into(),
            kind: self.kind.0,
            pricing: self.pricing.read(path, problems),
            currency,
            features: features(self.features.unwrap_or_default()),
        }
    }
}

pub fn prices(prices: Vec<NewPrice>, currency: Currency) -> Result<Prices> {
    let (mut problems, mut read) = (Problems::default(), Vec::new());
    for (index, price) in prices.into_iter().enumerate() {
        let (path, currency) = (
            format!("prices.{index}"),
            price.currency.map_or(currency, Wire::into_inner),
        );
        let minimum = price
            .minimum
            .map(|minimum| currency.to_minor_units(minimum.0));
        let components = price.components.into_iter().flatten().enumerate();
        let monthly_credit = price.monthly_credit.and_then(|credit| {
            let amount = problems.check(
                &format!("{path}.monthly_credit.amount"),
                currency.to_positive_units(credit.amount.0),
            )?;
            Some(catalog::MonthlyCredit {
                amount,
                rollover_months: credit.rollover_months.unwrap_or(0),
            })
        });
        read.push(catalog::Price {
            monthly_credit,
            trial_days: price.trial_days.unwrap_or(0),
            per_seat: price.per_seat.unwrap_or(false),
            tax_inclusive: price.tax_inclusive.unwrap_or(false),
            seat_pricing: price
                .seat_pricing
                .map(|pricing| pricing.read(&format!("{path}.seat_pricing"), &mut problems)),
            minimum: minimum
                .and_then(|minimum| problems.check(&format!("{path}.minimum"), minimum))
                .unwrap_or(0),
            components: components
                .map(|(place, each)| {
                    each.read(
                        currency,
                        &format!("{path}.components.{place}.pricing"),
                        &mut problems,
                    )
                })
                .collect(),
            ..catalog::Price::flat(price.billing_cycle.0, price.price, currency)
        });
    }
    problems.into_result().map(|()| Prices(read))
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
