//! The tax on an invoice's lines, and the tax in what is given back of them.

use super::{Corrections, Invoice, Line, LineKind};
use crate::money::{self, Decimal};
use crate::tax::{TaxGroups, Treatment, rounded};

/// Taxes each line that has no treatment of its own as `treatment` says. Promotional credit first comes off the usage.
/// Each rate is rounded once, as a running sum, so the lines' tax adds up to the invoice's.
pub(crate) fn add_tax(
    lines: &mut [Line],
    treatment: Option<&Treatment>,
    promotional_credit: i64,
) -> TaxGroups {
    let (untaxed, mut groups) = (Treatment::default(), TaxGroups::default());
    let is_off = treatment.is_none()
        && lines
            .iter()
            .flat_map(|line| &line.tax_treatment)
            .all(|own| *own == untaxed);
    let usage = Vec::from_iter(lines.iter().map(|line| {
        if line.kind == LineKind::Usage {
            line.net().max(0)
        } else {
            0
        }
    }));
    let credits = money::split(promotional_credit.min(usage.iter().sum()), &usage);
    // By group and rate. A waived rate comes after a group's others.
    let mut exact = std::collections::BTreeMap::<(usize, usize), Decimal>::new();
    for (line, credit) in lines.iter_mut().zip(credits) {
        (line.tax, line.included_tax, line.promotional_credit) = (0, 0, 0);
        if is_off {
            line.tax_treatment = None;
            continue;
        }
        let own = line
            .tax_treatment
            .get_or_insert_with(|| treatment.unwrap_or(&untaxed).clone())
            .clone();
        let (place, taxable) = (groups.place_of(&own), line.net() - credit);
        let in_price = if line.tax_inclusive {
            own.percent() + own.waived_percent
        } else {
            Decimal::ZERO
        };
        let mut tax_at = |rate: usize, percent: Decimal| {
            let sum = exact.entry((place, rate)).or_default();
            let before = rounded(*sum);
            *sum += Decimal::from(taxable) * percent / (Decimal::ONE_HUNDRED + in_price);
            rounded(*sum) - before
        };
        let group = &mut groups.0[place];
        for (index, rate) in own.rates.iter().enumerate() {
            let tax = tax_at(index, rate.percent);
            (group.amounts[index], line.tax) = (group.amounts[index] + tax, line.tax + tax);
        }
        if line.tax_inclusive {
            line.included_tax = line.tax + tax_at(own.rates.len(), own.waived_percent);
        }
        (line.promotional_credit, group.base) = (credit, group.base + taxable - line.included_tax);
    }
    groups
}

/// One part of an amount for each line, on those that are below zero.
pub(crate) fn unused_parts(lines: &[Line], amount: i64) -> Vec<i64> {
    money::split(
        amount,
        &Vec::from_iter(lines.iter().map(|line| (-line.total()).max(0))),
    )
}

/// The base and the tax in an amount of the time that some lines give back. They are above zero.
pub(crate) fn tax_of_unused(lines: &[Line], groups: &TaxGroups, amount: i64) -> TaxGroups {
    let (parts, mut found) = (unused_parts(lines, amount), TaxGroups::default());
    let of_groups = groups
        .iter()
        .map(|group| group.part(-sum_under(&group.treatment, lines, &parts)));
    found.add(
        &TaxGroups(of_groups.filter(|part| part.total() != 0).collect()),
        -1,
    );
    found
}

fn sum_under(treatment: &Treatment, lines: &[Line], parts: &[i64]) -> i64 {
    lines
        .iter()
        .zip(parts)
        .filter(|(line, _)| line.tax_treatment.as_ref() == Some(treatment))
        .map(|(_, part)| part)
        .sum()
}

impl Line {
    /// What it adds to its invoice's total. A gateway's lines do not say whether they hold their tax, and count without it.
    pub fn total(&self) -> i64 {
        self.net()
            + if self.tax_treatment.is_some() {
                self.tax - self.included_tax
            } else {
                0
            }
    }

    /// What the company earns by it.
    pub fn revenue(&self) -> i64 {
        self.net() - self.included_tax
    }

    /// A part of its total, as its price counts. What promotional credit paid bears no tax, and is the last to be given back.
    pub fn price_of(&self, part: i64) -> i64 {
        self.rescaled(part, self.net(), self.total())
    }

    /// What giving back so much of its price takes of the total that is `left` of it.
    pub(crate) fn total_for(&self, price: i64, left: i64) -> i64 {
        let stays = self.rescaled(
            (self.price_of(left) - price).max(0),
            self.total(),
            self.net(),
        );
        (left - stays).max(price.min(left).signum())
    }

    fn rescaled(&self, part: i64, to: i64, from: i64) -> i64 {
        let free = self.promotional_credit;
        if part <= free || to == from {
            part
        } else {
            free + money::share(part - free, to - free, from - free)
        }
    }

    /// The same line, taxed as an invoice taxed an item.
    pub(crate) fn taxed_as(self, invoice: &Invoice) -> Self {
        let mut lines = invoice
            .lines
            .iter()
            .filter(|line| line.net() > 0 && line.returns_part_of.is_none() && !line.is_credit());
        let source = lines
            .clone()
            .rfind(|line| line.period.is_some() && line.item() == self.item())
            .or(lines.next());
        Self {
            tax_treatment: Some(
                source
                    .and_then(|line| line.tax_treatment.clone())
                    .unwrap_or_default(),
            ),
            tax_inclusive: source.map_or(self.tax_inclusive, |line| line.tax_inclusive),
            ..self
        }
    }
}

impl Invoice {
    /// The part of its credit that came off before tax.
    pub fn promotional_credit(&self) -> i64 {
        self.lines.sum(|line| line.promotional_credit)
    }

    /// What a further credit note gives back, with a part of each line.
    pub(crate) fn tax_of_credit(&self, parts: &[i64], corrections: &Corrections) -> TaxGroups {
        let left = self.left_of_lines(corrections);
        let taxed = (self.lines.iter().zip(left).zip(parts))
            .map(|((line, left), part)| (left - line.promotional_credit).clamp(0, *part));
        let taxed = Vec::from_iter(taxed);
        let mut given =
            self.taxes
                .give_back(&corrections.taxes(), taxed.iter().sum(), |treatment| {
                    sum_under(treatment, &self.lines, &taxed)
                });
        // One that gives back only promotional credit still says how its invoice was taxed.
        if let Some(first) = self.taxes.first().filter(|_| given.is_empty()) {
            given.place_of(&first.treatment);
        }
        given
    }

    /// What its void gives back: all but the tax in what stays paid, and that in the unused time that becomes credit.
    pub(crate) fn tax_of_void(&self, corrections: &Corrections, credit: i64) -> TaxGroups {
        let earlier = corrections.taxes();
        let mut given = self.taxes.give_back(
            &earlier,
            self.taxes.total() - earlier.total() - self.creditable(corrections),
            |_| 0,
        );
        given.add(&tax_of_unused(&self.lines, &self.taxes, credit), 1);
        given
    }
}

impl Corrections<'_> {
    fn taxes(&self) -> TaxGroups {
        let mut sum = TaxGroups::default();
        self.credit_notes
            .iter()
            .for_each(|note| sum.add(&note.taxes, 1));
        sum
    }
}
