//! The tax of a document, with one group for each way in which its lines are taxed.

use rust_decimal::RoundingStrategy;
use serde::{Deserialize, Serialize};

use super::{Rate, TaxCategory, TaxScheme, Treatment};
use crate::locale::Locale;
use crate::money::{self, Decimal};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct TaxGroup {
    pub treatment: Treatment,
    pub base: i64,
    /// One for each of the treatment's rates.
    pub amounts: Vec<i64>,
}

stored_list!(TaxGroups of TaxGroup);

/// One rate of a group, or the whole of one that has none.
pub struct TaxAmount<'a> {
    pub treatment: &'a Treatment,
    pub rate: Option<&'a Rate>,
    pub base: i64,
    pub amount: i64,
}

impl TaxAmount<'_> {
    pub fn percent(&self) -> Decimal {
        self.rate.map_or(Decimal::ZERO, |rate| rate.percent)
    }

    pub fn category(&self) -> TaxCategory {
        self.treatment.scheme.category(self.percent())
    }

    pub fn name(&self) -> &str {
        match (self.rate, self.treatment.scheme) {
            (Some(rate), _) => &rate.name,
            (None, TaxScheme::ReverseCharge) => "Reverse charge",
            (None, TaxScheme::Exempt) => "Exempt",
            (None, _) => "Not taxed",
        }
    }
}

/// To whole minor units, half away from zero. The first step makes a half of thirds and sixths that add up to one.
pub(crate) fn rounded(exact: Decimal) -> i64 {
    i64::try_from(
        exact
            .round_dp(9)
            .round_dp_with_strategy(0, RoundingStrategy::MidpointAwayFromZero),
    )
    .unwrap_or(i64::MAX)
}

impl TaxGroup {
    pub fn empty(treatment: Treatment) -> Self {
        Self {
            base: 0,
            amounts: vec![0; treatment.rates.len()],
            treatment,
        }
    }

    pub fn tax(&self) -> i64 {
        self.amounts.iter().sum()
    }

    pub fn total(&self) -> i64 {
        self.base + self.tax()
    }

    /// The base and the tax in an amount. As a part of its total, that is a share of its own, so the whole is exact.
    pub fn part(&self, amount: i64) -> Self {
        let (total, whole) = (
            self.total(),
            Decimal::ONE_HUNDRED + self.treatment.percent(),
        );
        let tax_of = |(rate, tax): (&Rate, &i64)| match amount.signum() == total.signum()
            && amount.abs() <= total.abs()
        {
            true => money::share(*tax, amount.abs(), total.abs()),
            false => rounded(Decimal::from(amount) * rate.percent / whole),
        };
        let amounts = Vec::from_iter(self.treatment.rates.iter().zip(&self.amounts).map(tax_of));
        Self {
            treatment: self.treatment.clone(),
            base: amount - amounts.iter().sum::<i64>(),
            amounts,
        }
    }

    /// `sign` is 1 or -1.
    pub fn add(&mut self, other: &Self, sign: i64) {
        self.base += sign * other.base;
        self.amounts
            .iter_mut()
            .zip(&other.amounts)
            .for_each(|(own, other)| *own += sign * other);
    }

    pub fn by_rate(&self) -> impl Iterator<Item = TaxAmount<'_>> {
        let rates = self
            .treatment
            .rates
            .iter()
            .map(Some)
            .zip(self.amounts.iter().copied());
        let all = rates.chain(self.amounts.is_empty().then_some((None, 0)));
        all.map(|(rate, amount)| TaxAmount {
            treatment: &self.treatment,
            rate,
            base: self.base,
            amount,
        })
    }
}

impl TaxGroups {
    pub fn tax(&self) -> i64 {
        self.iter().map(TaxGroup::tax).sum()
    }

    pub fn total(&self) -> i64 {
        self.iter().map(TaxGroup::total).sum()
    }

    pub fn by_rate(&self) -> impl Iterator<Item = TaxAmount<'_>> {
        self.iter().flat_map(TaxGroup::by_rate)
    }

    /// It is added if there is none.
    pub fn place_of(&mut self, treatment: &Treatment) -> usize {
        self.iter()
            .position(|group| group.treatment == *treatment)
            .unwrap_or_else(|| {
                self.0.push(TaxGroup::empty(treatment.clone()));
                self.len() - 1
            })
    }

    pub fn add(&mut self, others: &Self, sign: i64) {
        for other in others.iter() {
            let place = self.place_of(&other.treatment);
            self.0[place].add(other, sign);
        }
    }

    /// The base and the tax in an amount that is given back, after `earlier` ones. Each group gives what is `wanted` of it, as far as it can.
    /// It is the running sum that is rounded, so any number of parts come to exactly the whole.
    pub fn give_back(
        &self,
        earlier: &Self,
        amount: i64,
        wanted: impl Fn(&Treatment) -> i64,
    ) -> Self {
        let mut left = self.clone();
        left.add(earlier, -1);
        if amount >= left.total() {
            left.0
                .retain(|group| *group != TaxGroup::empty(group.treatment.clone()));
            return left;
        }
        let mut parts = Vec::from_iter(
            left.iter()
                .map(|group| wanted(&group.treatment).min(group.total()).max(0)),
        );
        let mut rest = amount - parts.iter().sum::<i64>();
        for (part, group) in parts.iter_mut().zip(left.iter()) {
            let more = rest.min(group.total() - *part).max(0);
            (*part, rest) = (*part + more, rest - more);
        }
        let given = self
            .iter()
            .zip(left.0)
            .zip(parts)
            .filter(|(_, part)| *part > 0)
            .map(|((whole, mut left), part)| {
                left.add(&whole.part(whole.total() - left.total() + part), 1);
                left.add(whole, -1);
                left
            });
        Self(given.collect())
    }

    /// The words that the document must carry.
    pub fn note(&self, exempt_reason: Option<&str>, locale: Locale) -> Option<String> {
        let has_others = self
            .iter()
            .any(|group| group.treatment.scheme != TaxScheme::Untaxed);
        let schemes =
            std::collections::BTreeSet::from_iter(self.iter().map(|group| group.treatment.scheme));
        let notes = schemes
            .into_iter()
            .filter(|scheme| *scheme != TaxScheme::Untaxed || !has_others)
            .filter_map(|scheme| scheme.note(exempt_reason, locale));
        Some(Vec::from_iter(notes).join(" ")).filter(|note| !note.is_empty())
    }
}

impl TaxScheme {
    pub fn note(self, exempt_reason: Option<&str>, locale: Locale) -> Option<String> {
        match (self, exempt_reason) {
            (Self::Domestic | Self::Abroad, _) => None,
            (Self::Exempt, Some(reason)) => {
                Some(locale.text_with("tax-note-exempt-because", &[("reason", reason)]))
            }
            _ => Some(locale.text(&format!("tax-note-{self}").replace('_', "-"))),
        }
    }
}

#[cfg(test)]
mod tests;
