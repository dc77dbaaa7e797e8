//! Proration: what the rest of a period costs, and what giving it up brings back.
//!
//! The lines of one change are rounded together, so that undoing it at the same instant costs nothing.

use super::{Breakdown, Calculation, Line};
use crate::catalog::{BASE, MINIMUM, Rating, SEATS};
use crate::customer::Reader;
use crate::money;
use crate::subscription::{BilledRate, Label, Subscription};
use crate::time::Period;

/// The rest of a subscription's period, from the moment of a change.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RestOfPeriod<'a> {
    pub subscription: &'a Subscription,
    pub plan: &'a str,
    pub time: Period,
    pub reader: Reader,
}

/// One item before and after a change.
pub(crate) struct ItemChange {
    pub key: String,
    pub label: Option<Label>,
    pub ratings: [Rating; 2],
    /// The least that a period costs, if the items come to less before or after.
    pub minimum: Option<i64>,
    pub added_seats: Option<i64>,
}

impl RestOfPeriod<'_> {
    /// Bills every item at its price. Each line comes with its rate after the discount.
    pub fn charge_all(self) -> Vec<(Line, i64)> {
        let Subscription {
            items, currency, ..
        } = self.subscription;
        let (charges, (rate, discount)) =
            (items.charges(*currency), self.subscription.period_rate());
        let amounts = money::split(
            self.cost(rate),
            &Vec::from_iter(charges.iter().map(|charge| charge.amount)),
        );
        let discounts = money::split(self.cost(rate) - self.cost(rate - discount), &amounts);
        let lines =
            charges
                .into_iter()
                .zip(amounts)
                .zip(discounts)
                .map(|((charge, amount), discount)| {
                    let calculation = Calculation::RemainingTime {
                        plan: self.plan.into(),
                        item: charge.label,
                        rate: charge.amount,
                        added_seats: None,
                    };
                    let minimum = (charge.key == MINIMUM).then_some(rate);
                    let breakdown = Breakdown {
                        rate: charge.amount,
                        rating: charge.rating,
                        minimum,
                        ..Breakdown::default()
                    };
                    Line {
                        discount,
                        ..self.line(calculation, amount, &charge.key, breakdown)
                    }
                });
        lines
            .zip(
                self.subscription
                    .period_rates(None)
                    .0
                    .into_iter()
                    .map(|billed| billed.rate),
            )
            .collect()
    }

    /// Bills what a change of one item adds to the rate and to the discount, both for a whole cycle.
    pub fn charge_for(self, change: &ItemChange, rate: i64, discount: i64) -> Line {
        let calculation = Calculation::RemainingTime {
            plan: self.plan.into(),
            item: change.label.clone(),
            rate,
            added_seats: change.added_seats,
        };
        let line = self.line(
            calculation,
            self.cost(rate),
            &change.key,
            change.breakdown(rate),
        );
        Line {
            discount: line.amount - self.cost(rate - discount),
            ..line
        }
    }

    /// Gives back what was really billed for it: one line for each item of each invoice or pending line that did.
    pub fn credit(self, billed: &[BilledRate], change: Option<&ItemChange>) -> Vec<Line> {
        let alike =
            Vec::from_iter(billed.chunk_by(|one, other| {
                (one.source_id, one.item()) == (other.source_id, other.item())
            }));
        let rates = Vec::from_iter(
            alike
                .iter()
                .map(|alike| alike.iter().map(|billed| billed.rate).sum::<i64>()),
        );
        let amounts = money::split(self.cost(rates.iter().sum()), &rates);
        let lines = alike
            .iter()
            .zip(rates)
            .zip(amounts)
            .map(|((alike, rate), amount)| {
                let (key, source_id) = (alike[0].item(), alike[0].source_id);
                let (item, breakdown) = match change {
                    Some(change) => (change.label.clone(), change.breakdown(rate)),
                    None => (
                        self.label_of(key),
                        Breakdown {
                            rate,
                            ..Breakdown::default()
                        },
                    ),
                };
                let calculation = Calculation::UnusedTime {
                    plan: self.plan.into(),
                    item,
                    rate,
                };
                Line {
                    returns_part_of: source_id,
                    ..self.line(calculation, -amount, key, breakdown)
                }
            });
        lines.filter(|line| line.amount < 0).collect()
    }

    fn label_of(self, key: &str) -> Option<Label> {
        let charges = self.subscription.items.charges(self.subscription.currency);
        charges.into_iter().find(|charge| charge.key == key)?.label
    }

    fn cost(self, rate: i64) -> i64 {
        self.subscription.cycles().cost(self.time, rate)
    }

    fn line(self, calculation: Calculation, amount: i64, key: &str, breakdown: Breakdown) -> Line {
        let breakdown = Breakdown {
            share: self.subscription.cycles().share(self.time),
            discount: self.subscription.applied_discount(),
            ..breakdown
        };
        Line {
            item_key: Some(key.into()),
            breakdown: Some(breakdown),
            tax_inclusive: self.subscription.items.include_tax(),
            ..Line::calculated(calculation, amount, Some(self.time), self.reader)
        }
    }
}

impl ItemChange {
    pub fn between(old: &Subscription, new: &Subscription, key: &str) -> Self {
        let charges =
            [old, new].map(|each| each.items.find(key).map(|item| item.charge(each.currency)));
        let minimum = [new, old].into_iter().find(|each| {
            each.items
                .charges(each.currency)
                .iter()
                .any(|charge| charge.key == MINIMUM)
        });
        Self {
            key: key.into(),
            label: charges
                .iter()
                .flatten()
                .find_map(|charge| charge.label.clone()),
            ratings: charges
                .map(|charge| charge.and_then(|charge| charge.rating).unwrap_or_default()),
            minimum: minimum.map(|each| each.items.amount()),
            added_seats: None,
        }
    }

    /// Seats are an item of their own, or else multiply the base fee.
    pub fn of_seats(old: &Subscription, new: &Subscription) -> Self {
        let rating = |side: &Subscription| {
            let item = side
                .items
                .find(SEATS)
                .or(side.items.main().filter(|main| main.follows_seats()))?;
            item.charge(side.currency).rating
        };
        let key = new.items.find(SEATS).map_or(BASE, |_| SEATS);
        Self {
            ratings: [old, new].map(|side| rating(side).unwrap_or_default()),
            ..Self::between(old, new, key)
        }
    }

    fn breakdown(&self, rate: i64) -> Breakdown {
        let [previous, rating] = self.ratings.clone().map(Some);
        Breakdown {
            rate,
            previous,
            rating,
            minimum: self.minimum,
            ..Breakdown::default()
        }
    }
}
