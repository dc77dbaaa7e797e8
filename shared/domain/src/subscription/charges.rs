//! What each item costs for a whole cycle, and at which rates a period has been billed.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{AppliedDiscount, Item, ItemKind, Items, Reduction, Subscription};
use crate::catalog::{BASE, MINIMUM, Pricing, Rating};
use crate::money::{self, Currency};

/// What a line is called, where that is not its plan.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Label {
    Seats,
    Minimum,
    Named(String),
}

#[derive(Debug, Clone)]
pub struct ItemCharge {
    pub key: String,
    pub label: Option<Label>,
    pub quantity: i64,
    /// A minimum has none.
    pub rating: Option<Rating>,
    pub amount: i64,
}

impl Item {
    pub(crate) fn charge(&self, currency: Currency) -> ItemCharge {
        let quantity = self.billed_quantity();
        let (label, pricing) = match &self.component {
            None => (
                None,
                Pricing::per_unit(currency.to_decimal(self.unit_amount)),
            ),
            Some(seats) if self.kind() == ItemKind::Seats => {
                (Some(Label::Seats), seats.pricing.clone())
            }
            Some(component) => (
                Some(Label::Named(component.name.clone())),
                component.pricing.clone(),
            ),
        };
        ItemCharge {
            key: self.key().into(),
            label,
            quantity,
            rating: pricing.rate(quantity.into()),
            amount: self.amount(),
        }
    }
}

impl Items {
    /// They add up to [`Items::amount`]. A base fee of nothing is left out beside other items.
    pub(crate) fn charges(&self, currency: Currency) -> Vec<ItemCharge> {
        let is_listed = |item: &&Item| {
            item.kind() != ItemKind::Base || item.amount() > 0 || self.recurring().count() == 1
        };
        let mut charges = Vec::from_iter(
            self.recurring()
                .filter(is_listed)
                .map(|item| item.charge(currency)),
        );
        if let amount @ 1.. = self.amount() - self.sum() {
            charges.push(ItemCharge {
                key: MINIMUM.into(),
                label: Some(Label::Minimum),
                quantity: 1,
                rating: None,
                amount,
            });
        }
        charges
    }
}

impl Subscription {
    /// The price of a whole cycle, and what this period's discount takes off it.
    pub(crate) fn period_rate(&self) -> (i64, i64) {
        let rate = self.items.amount();
        let share = self
            .period()
            .and_then(|period| self.cycles().share(period))
            .filter(|share| share.further_cycles == 0);
        let discount = match (self.period_discount, share) {
            // A short period gets all of an amount, which is as much as a larger one for its whole cycle.
            (Some(Reduction::Amount(amount)), Some(share)) => {
                money::share(amount, share.cycle_seconds, share.seconds).min(rate)
            }
            (reduction, _) => reduction.map_or(0, |reduction| reduction.of(rate)),
        };
        (rate, discount)
    }

    /// The same for each of its charges, after the discount.
    pub(crate) fn period_rates(&self, source_id: Option<Uuid>) -> BilledRates {
        let charges = self.items.charges(self.currency);
        let discounts = money::split(
            self.period_rate().1,
            &Vec::from_iter(charges.iter().map(|charge| charge.amount)),
        );
        let rate = |(charge, discount): (ItemCharge, i64)| BilledRate {
            rate: charge.amount - discount,
            source_id,
            item_key: Some(charge.key),
        };
        BilledRates(charges.into_iter().zip(discounts).map(rate).collect())
    }

    pub(crate) fn applied_discount(&self) -> Option<AppliedDiscount> {
        // One that has lowered no period yet is for the next.
        let has_begun = self
            .discount
            .as_ref()
            .is_some_and(|discount| discount.periods_used > 0);
        let coupon = self
            .coupon()
            .filter(|_| has_begun)
            .map(|coupon| coupon.code.clone());
        Some(AppliedDiscount {
            reduction: self.period_discount?,
            coupon,
        })
    }
}

/// A price for each cycle, after discount, at which the rest of this period has been billed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct BilledRate {
    pub rate: i64,
    /// The invoice or the waiting line that bills it. Imported time has neither.
    pub source_id: Option<Uuid>,
    /// The plan's item, if absent.
    pub item_key: Option<String>,
}

impl BilledRate {
    pub(crate) fn item(&self) -> &str {
        self.item_key.as_deref().unwrap_or(BASE)
    }
}

stored_list!(BilledRates of BilledRate);

impl BilledRates {
    /// Takes out what an item that now costs `less` has been billed too much, newest first, and never what is still `due` for it.
    /// Other items give some only while more than is due is billed in all, as under a minimum or a discount.
    pub(crate) fn take(&mut self, key: &str, less: i64, due: &Self) -> Vec<BilledRate> {
        let is_own = |billed: &BilledRate| billed.item() == key;
        let excess = self.sum(is_own) - due.sum(is_own);
        let mut taken = Self(self.take_up_to(less.min(excess), is_own));
        let rest = (less - taken.sum(|_| true)).min(self.sum(|_| true) - due.sum(|_| true));
        taken.0.extend(self.take_up_to(rest, |_| true));
        taken.0
    }

    fn sum(&self, is_wanted: impl Fn(&BilledRate) -> bool) -> i64 {
        self.iter()
            .filter(|billed| is_wanted(billed))
            .map(|billed| billed.rate)
            .sum()
    }

    fn take_up_to(
        &mut self,
        mut most: i64,
        is_wanted: impl Fn(&BilledRate) -> bool,
    ) -> Vec<BilledRate> {
        let mut taken = Vec::new();
        for billed in self.0.iter_mut().rev().filter(|billed| is_wanted(billed)) {
            if let rate @ 1.. = billed.rate.min(most) {
                (billed.rate, most) = (billed.rate - rate, most - rate);
                taken.push(BilledRate {
                    rate,
                    ..billed.clone()
                });
            }
        }
        self.0.retain(|billed| billed.rate > 0);
        taken
    }
}
