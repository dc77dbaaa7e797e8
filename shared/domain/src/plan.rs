//! Plans, their immutable versions, prices and features.

use std::collections::HashSet;

use serde::{Deserialize, Serialize};
use serde_json::Value;
use uuid::Uuid;

use crate::money::Currency;
use crate::time::{Interval, IntervalUnit};
use crate::{Error, Problems, Result, Timestamp};

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Plan {
    pub id: Uuid,
    pub name: String,
    pub slug: String,
    pub description: Option<String>,
    pub public: bool,
    pub deactivated_at: Option<Timestamp>,
    /// Whether subscriptions go on renewing after it is deactivated.
    pub keeps_subscribers: bool,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct PlanVersion {
    pub id: Uuid,
    pub plan_id: Uuid,
    pub version: i32,
    pub prices: Prices,
    pub features: Features,
    /// Whether subscribers of earlier versions move to it when they renew.
    pub moves_subscribers: bool,
    /// Whether they have its features at once.
    pub features_now: bool,
    pub created_at: Timestamp,
    /// The prices that its edit moves subscribers to. It only carries the others along.
    pub moved_price_ids: Vec<Uuid>,
    /// Likewise, whether its edit moves them to its features.
    pub moves_features: bool,
}

impl Plan {
    /// Whether its subscriptions end rather than begin a period at this moment.
    pub fn is_retired_at(&self, moment: Timestamp) -> bool {
        !self.keeps_subscribers && self.deactivated_at.is_some_and(|since| since <= moment)
    }
}

named_enum! {
    pub enum BillingCycle { Monthly, Semiannual, Yearly }
}

impl BillingCycle {
    pub fn interval(self) -> Interval {
        let (unit, count) = match self {
            Self::Monthly => (IntervalUnit::Month, 1),
            Self::Semiannual => (IntervalUnit::Month, 6),
            Self::Yearly => (IntervalUnit::Year, 1),
        };
        Interval { unit, count }
    }

    /// A gateway may bill at an interval that no plan offers.
    pub fn of(interval: Interval) -> Option<Self> {
        match (interval.unit, interval.count) {
            (IntervalUnit::Month, 1) => Some(Self::Monthly),
            (IntervalUnit::Month, 6) => Some(Self::Semiannual),
            (IntervalUnit::Month, 12) | (IntervalUnit::Year, 1) => Some(Self::Yearly),
            _ => None,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Price {
    pub id: Uuid,
    pub billing_cycle: BillingCycle,
    pub amount: i64,
    pub currency: Currency,
    pub trial_days: i64,
    pub per_seat: bool,
}

impl Price {
    fn costs_the_same_as(&self, other: &Self) -> bool {
        (self.amount, self.per_seat) == (other.amount, other.per_seat)
    }
}

stored_list!(Prices of Price);

impl Prices {
    /// The price that fits what was asked for: the monthly one if several do, else the first.
    pub fn choose(
        &self,
        cycle: Option<BillingCycle>,
        currency: Option<Currency>,
    ) -> Result<&Price> {
        let in_currency = |price: &&Price| currency.is_none_or(|wanted| wanted == price.currency);
        self.iter()
            .filter(in_currency)
            .filter(|price| cycle.is_none_or(|wanted| wanted == price.billing_cycle))
            .min_by_key(|price| price.billing_cycle != BillingCycle::Monthly)
            .ok_or_else(|| {
                let has_currency = self.iter().any(|price| in_currency(&price));
                let offers: Vec<String> = (self.iter())
                    .map(|price| format!("{} in {}", price.billing_cycle, price.currency))
                    .collect();
                Error::invalid(
                    if has_currency {
                        "billing_cycle"
                    } else {
                        "currency"
                    },
                    format!(
                        "The plan has no such price. It offers: {}.",
                        offers.join(", ")
                    ),
                )
            })
    }

    /// The same prices for another version, since a price's id belongs to one.
    pub fn reissued(&self) -> Self {
        Self(
            self.iter()
                .map(|price| Price {
                    id: Uuid::now_v7(),
                    ..price.clone()
                })
                .collect(),
        )
    }

    /// Adds a price, or replaces the one with the same cycle and currency.
    pub fn set(&mut self, price: Price) {
        let terms = |price: &Price| (price.billing_cycle, price.currency);
        match self.0.iter_mut().find(|old| terms(old) == terms(&price)) {
            Some(old) => *old = price,
            None => self.0.push(price),
        }
    }

    pub fn check(&self, problems: &mut Problems) {
        let mut seen = HashSet::new();
        for (index, price) in self.iter().enumerate() {
            if !seen.insert((price.billing_cycle, price.currency)) {
                let problem = "Another price has the same cycle and currency.";
                problems.add(&format!("prices.{index}.billing_cycle"), problem);
            }
        }
    }
}

named_enum! {
    pub enum FeatureKind { Boolean, Integer, String }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Feature {
    pub key: String,
    pub value: String,
    pub kind: FeatureKind,
}

impl Features {
    pub fn typed(&self) -> std::collections::BTreeMap<String, Value> {
        let typed = |feature: &Feature| Some((feature.key.clone(), feature.typed_value().ok()?));
        self.iter().filter_map(typed).collect()
    }
}

impl Feature {
    pub fn typed_value(&self) -> Result<Value, String> {
        match self.kind {
            FeatureKind::Boolean => match self.value.trim().to_ascii_lowercase().as_str() {
                "true" | "1" => Ok(true.into()),
                "false" | "0" => Ok(false.into()),
                _ => Err("A boolean feature is \"true\" or \"false\".".into()),
            },
            FeatureKind::Integer => (self.value.trim().parse::<i64>().map(Value::from))
                .map_err(|_| "An integer feature is a whole number, such as \"50\".".into()),
            FeatureKind::String => Ok(self.value.as_str().into()),
        }
    }
}

stored_list!(Features of Feature);

impl Features {
    pub fn check(&self, problems: &mut Problems) {
        let mut seen = HashSet::new();
        for (index, feature) in self.iter().enumerate() {
            problems.check(&format!("features.{index}.value"), feature.typed_value());
            if !seen.insert(&feature.key) {
                problems.add(
                    &format!("features.{index}.key"),
                    "Another feature has the same key.",
                );
            }
        }
    }
}

/// Some plans, with all their versions.
#[derive(Debug, Clone, Default)]
pub struct Catalog {
    pub plans: Vec<Plan>,
    pub versions: Vec<PlanVersion>,
}

/// One version, with the plan that it belongs to.
#[derive(Debug, Clone, Copy)]
pub struct Edition<'a> {
    pub plan: &'a Plan,
    pub version: &'a PlanVersion,
}

impl Catalog {
    /// A plan's versions, newest first.
    pub fn editions_of(&self, plan_id: Uuid) -> Vec<Edition<'_>> {
        let mut editions: Vec<Edition> = (self.versions.iter())
            .filter(|version| version.plan_id == plan_id)
            .filter_map(|version| self.with_plan(version))
            .collect();
        editions.sort_by_key(|edition| -edition.version.version);
        editions
    }

    pub fn current(&self, plan_id: Uuid) -> Option<Edition<'_>> {
        self.editions_of(plan_id).first().copied()
    }

    /// The current version of a plan that may be chosen. Only staff may choose a private one.
    pub fn offer(&self, plan_id: Uuid, to_staff: bool) -> Result<Edition<'_>, String> {
        match self.current(plan_id) {
            Some(edition) if edition.plan.deactivated_at.is_some() => {
                Err("The plan is deactivated.".into())
            }
            Some(edition) if edition.plan.public || to_staff => Ok(edition),
            Some(_) => Err("The plan is not public, so only staff can choose it.".into()),
            None => Err("No plan has this id.".into()),
        }
    }

    /// The versions after one that existed at a moment, newest first.
    fn later_than(&self, version_id: Option<Uuid>, moment: Timestamp) -> Vec<Edition<'_>> {
        let Some(own) = self.edition(version_id) else {
            return Vec::new();
        };
        let mut later = self.editions_of(own.plan.id);
        later.retain(|later| {
            later.version.version > own.version.version && later.version.created_at <= moment
        });
        later
    }

    /// The version that a subscriber of this one gets by renewing at a moment, if another.
    pub fn successor(&self, version_id: Option<Uuid>, moment: Timestamp) -> Option<Edition<'_>> {
        (self.later_than(version_id, moment).into_iter())
            .find(|later| later.version.moves_subscribers)
    }

    /// The price that an edit since this version moves its subscribers to, while that is on offer.
    pub fn moved_price(
        &self,
        version_id: Option<Uuid>,
        (cycle, currency): (BillingCycle, Currency),
        moment: Timestamp,
    ) -> Option<&Price> {
        let later = self.later_than(version_id, moment).into_iter();
        let mut prices = later
            .map_while(|Edition { version, .. }| {
                Some((
                    version,
                    version.prices.choose(Some(cycle), Some(currency)).ok()?,
                ))
            })
            .peekable();
        let offered = prices.peek()?.1;
        prices
            .take_while(|(_, price)| price.costs_the_same_as(offered))
            .find(|(version, price)| version.moved_price_ids.contains(&price.id))
            .map(|(_, price)| price)
    }

    /// The latest edit that moved subscribers to its features, after one version and up to another.
    pub fn moved_features(
        &self,
        version_id: Option<Uuid>,
        next: &PlanVersion,
    ) -> Option<Edition<'_>> {
        (self.later_than(version_id, Timestamp::MAX_UTC).into_iter())
            .find(|later| later.version.moves_features && later.version.version <= next.version)
    }

    pub fn edition(&self, version_id: Option<Uuid>) -> Option<Edition<'_>> {
        self.with_plan(
            self.versions
                .iter()
                .find(|version| Some(version.id) == version_id)?,
        )
    }

    pub fn price(&self, price_id: Uuid) -> Option<(Edition<'_>, &Price)> {
        self.versions.iter().find_map(|version| {
            let price = version.prices.iter().find(|price| price.id == price_id)?;
            Some((self.with_plan(version)?, price))
        })
    }

    fn with_plan<'a>(&'a self, version: &'a PlanVersion) -> Option<Edition<'a>> {
        let plan = self.plans.iter().find(|plan| plan.id == version.plan_id)?;
        Some(Edition { plan, version })
    }
}
