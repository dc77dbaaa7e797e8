//! Plans with their versions, and which price or version an edit leads to.

mod component;
mod feature;
pub(crate) mod meter;
mod plan;
mod price;
pub(crate) mod pricing;

use uuid::Uuid;

use crate::money::Currency;
use crate::role::Actor;
use crate::{Result, Timestamp};

pub use component::{BASE, Component, ComponentKind, MINIMUM, Metering, SEATS};
pub use feature::{Feature, FeatureKind, Features};
pub use plan::{Plan, PlanVersion};
pub use price::{BillingCycle, MonthlyCredit, Price, Prices};
pub use pricing::{Model, Pricing, RatedTier, Rating, Tier, check_quantity};

/// Some plans, with all their versions.
#[derive(Debug, Clone, Default)]
pub struct Catalog {
    pub plans: Vec<Plan>,
    pub versions: Vec<PlanVersion>,
}

/// One version, with the plan that it belongs to.
#[derive(Debug, Clone, Copy)]
pub struct CatalogEntry<'a> {
    pub plan: &'a Plan,
    pub version: &'a PlanVersion,
}

impl Catalog {
    /// A plan's versions, newest first.
    pub fn entries_of(&self, plan_id: Uuid) -> Vec<CatalogEntry<'_>> {
        let mut entries: Vec<CatalogEntry> = (self.versions.iter())
            .filter(|version| version.plan_id == plan_id)
            .filter_map(|version| self.with_plan(version))
            .collect();
        entries.sort_by_key(|entry| -entry.version.version);
        entries
    }

    pub fn current(&self, plan_id: Uuid) -> Option<CatalogEntry<'_>> {
        self.entries_of(plan_id).first().copied()
    }

    /// The current version of a plan that may be chosen. Only staff may choose a private one.
    pub fn offer(&self, plan_id: Uuid, actor: Actor) -> Result<CatalogEntry<'_>, String> {
        match self.current(plan_id) {
            Some(entry) if entry.plan.deactivated_at.is_some() => {
                Err("The plan is deactivated.".into())
            }
            Some(entry) if entry.plan.public || actor == Actor::Staff => Ok(entry),
            Some(_) => Err("The plan is not public, so only staff can choose it.".into()),
            None => Err("No plan has this id.".into()),
        }
    }

    /// The current version of each plan that anyone may choose, by its base fee.
    pub fn public(&self) -> Vec<CatalogEntry<'_>> {
        let mut entries = Vec::from_iter(
            self.plans
                .iter()
                .filter_map(|plan| self.offer(plan.id, Actor::Customer).ok()),
        );
        entries.sort_by_key(|entry| {
            entry
                .version
                .prices
                .choose(None, None)
                .map_or(0, |price| price.amount.max(price.minimum))
        });
        entries
    }

    /// The versions after one that existed at a moment, newest first.
    fn later_than(&self, version_id: Option<Uuid>, moment: Timestamp) -> Vec<CatalogEntry<'_>> {
        let Some(own) = self.entry(version_id) else {
            return Vec::new();
        };
        let mut later = self.entries_of(own.plan.id);
        later.retain(|later| {
            later.version.version > own.version.version && later.version.created_at <= moment
        });
        later
    }

    /// The version that a subscriber of this one gets by renewing at a moment, if another.
    pub fn successor(
        &self,
        version_id: Option<Uuid>,
        moment: Timestamp,
    ) -> Option<CatalogEntry<'_>> {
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
            .map_while(|CatalogEntry { version, .. }| {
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
    ) -> Option<CatalogEntry<'_>> {
        (self.later_than(version_id, Timestamp::MAX_UTC).into_iter())
            .find(|later| later.version.moves_features && later.version.version <= next.version)
    }

    pub fn entry(&self, version_id: Option<Uuid>) -> Option<CatalogEntry<'_>> {
        self.with_plan(
            self.versions
                .iter()
                .find(|version| Some(version.id) == version_id)?,
        )
    }

    pub fn price(&self, price_id: Uuid) -> Option<(CatalogEntry<'_>, &Price)> {
        self.versions.iter().find_map(|version| {
            let price = version.prices.iter().find(|price| price.id == price_id)?;
            Some((self.with_plan(version)?, price))
        })
    }

    fn with_plan<'a>(&'a self, version: &'a PlanVersion) -> Option<CatalogEntry<'a>> {
        let plan = self.plans.iter().find(|plan| plan.id == version.plan_id)?;
        Some(CatalogEntry { plan, version })
    }
}
