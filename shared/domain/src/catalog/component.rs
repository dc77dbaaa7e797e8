//! What a price sells besides the plan itself.

use super::meter::{Aggregation, Event, Meter, check_text};
use super::{Model, check_quantity};
use crate::money::Decimal;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

use super::{Features, Pricing};
use crate::money::Currency;
use crate::{Problems, text};

/// The keys that every subscription has.
pub const BASE: &str = "base";
pub const SEATS: &str = "seats";
/// The key of the line that brings a period up to its minimum.
pub const MINIMUM: &str = "minimum";
const MAX_GROUPS: usize = 100;

named_enum! {
    pub enum ComponentKind {
        /// Billed each period, to those who have chosen it.
        AddOn,
        /// Billed once, to every new subscriber.
        Setup,
        /// Billed after each period, for what a meter counted.
        Usage,
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Component {
    pub key: String,
    pub name: String,
    pub kind: ComponentKind,
    pub pricing: Pricing,
    pub currency: Currency,
    /// They add to the plan's, for each unit.
    pub features: Features,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub metering: Option<Metering>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Metering {
    pub meter: String,
    /// The most that `spend` allows in a period.
    pub limit: Option<Decimal>,
    /// A property of the events. Its values that are not in `prices` take the component's own pricing.
    pub prices_by: Option<String>,
    pub prices: BTreeMap<String, Pricing>,
}

impl Metering {
    fn check(&self, path: &str, problems: &mut Problems) {
        problems.check(
            &format!("{path}.limit"),
            self.limit.map_or(Ok(()), check_quantity),
        );
        if self.prices_by.is_some() == self.prices.is_empty() || self.prices.len() > MAX_GROUPS {
            problems.add(
                &format!("{path}.prices"),
                format!(
                    "Goes with prices_by, and has 1 to {MAX_GROUPS} of that property's values."
                ),
            );
        }
        for (value, pricing) in &self.prices {
            problems.check(&format!("{path}.prices"), check_text(value));
            pricing.check(&format!("{path}.prices.{value}"), problems);
        }
    }
}

impl Component {
    /// A subscription keeps the price of its seats as it keeps an add-on's.
    pub(crate) fn of_seats(pricing: Pricing, currency: Currency) -> Self {
        Self {
            key: SEATS.into(),
            name: "Seats".into(),
            kind: ComponentKind::AddOn,
            pricing,
            currency,
            features: Features::default(),
            metering: None,
        }
    }

    /// In minor units. `None` if it has more than 15 digits.
    pub fn cost(&self, quantity: i64) -> Option<i64> {
        self.currency
            .round(self.pricing.rate(quantity.into())?.exact)
    }

    pub fn meter(&self) -> Option<&str> {
        Some(&self.metering.as_ref()?.meter)
    }

    /// It keeps its limit.
    pub(crate) fn with_free_usage(self) -> Self {
        match self.metering {
            Some(Metering { meter, limit, .. }) => Self {
                pricing: Pricing::per_unit(Decimal::ZERO),
                metering: Some(Metering {
                    meter,
                    limit,
                    ..Metering::default()
                }),
                ..self
            },
            None => self,
        }
    }

    pub(crate) fn has_group(&self, value: &str) -> bool {
        self.metering
            .as_ref()
            .is_some_and(|metering| metering.prices.contains_key(value))
    }

    /// The event's value of `prices_by`, if that has a pricing of its own.
    pub(crate) fn group_of<'a>(&self, event: &'a Event) -> Option<&'a str> {
        let value = event
            .properties
            .get(self.metering.as_ref()?.prices_by.as_ref()?)?;
        self.has_group(value).then_some(value)
    }

    pub(crate) fn pricing_for(&self, group: Option<&str>) -> &Pricing {
        group
            .and_then(|group| self.metering.as_ref()?.prices.get(group))
            .unwrap_or(&self.pricing)
    }

    fn pricings(&self) -> impl Iterator<Item = &Pricing> {
        [&self.pricing].into_iter().chain(
            self.metering
                .iter()
                .flat_map(|metering| metering.prices.values()),
        )
    }

    /// Whether its usage costs anything within its limit.
    pub(crate) fn can_cost(&self) -> bool {
        let most = self
            .metering
            .as_ref()
            .and_then(|metering| metering.limit)
            .unwrap_or(crate::money::MAX_AMOUNT.into());
        self.pricings().any(|pricing| {
            pricing
                .rate(most)
                .is_none_or(|rating| !rating.exact.is_zero())
        })
    }

    pub(super) fn check_meter(&self, path: &str, meters: &[Meter], problems: &mut Problems) {
        let Some(key) = self.meter() else { return };
        let is_by_event = self
            .pricings()
            .any(|pricing| matches!(pricing.model, Model::Percentage { .. }));
        match meters.iter().find(|meter| meter.key == key) {
            None => problems.add(
                &format!("{path}.meter"),
                format!("No meter has the key {key}. Create it first."),
            ),
            Some(meter) if is_by_event && meter.aggregation != Aggregation::Sum => problems.add(
                &format!("{path}.meter"),
                "A percentage takes a meter that sums.",
            ),
            Some(_) => {}
        }
    }

    pub(super) fn check(&self, path: &str, earlier: &[Self], problems: &mut Problems) {
        let key = format!("{path}.key");
        // Either mark may join its words.
        problems.check(&key, text::check_slug(&self.key));
        if [BASE, SEATS, MINIMUM].contains(&self.key.as_str()) {
            problems.add(&key, "This key is built in. Choose another.");
        } else if earlier.iter().any(|other| other.key == self.key) {
            problems.add(&key, "Another component has the same key.");
        }
        if self.kind != ComponentKind::AddOn && !self.features.is_empty() {
            problems.add(
                &format!("{path}.features"),
                "Only an add-on gives features.",
            );
        }
        match (&self.metering, self.kind == ComponentKind::Usage) {
            (Some(metering), true) => {
                metering.check(path, problems);
                self.pricing.check(&format!("{path}.pricing"), problems);
                if earlier.iter().any(|other| other.meter() == self.meter()) {
                    problems.add(
                        &format!("{path}.meter"),
                        "Another component prices the same meter.",
                    );
                }
            }
            (None, false) => self
                .pricing
                .check_for_item(&format!("{path}.pricing"), problems),
            _ => problems.add(
                &format!("{path}.meter"),
                "A usage component names a meter. No other has meter, limit, prices_by or prices.",
            ),
        }
        self.features.check(&format!("{path}.features"), problems);
    }
}
