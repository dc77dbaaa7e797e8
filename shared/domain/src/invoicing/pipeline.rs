//! The one way in which Dunlin works out an invoice, for renewals, changes, charges and previews:
//!
//! rate the items -> prorate -> minimum -> discount -> add set-up fees -> add pending lines -> promotional credit -> tax -> total -> spend credit

use uuid::Uuid;

use super::{Breakdown, Calculation, InvoiceKind, Line, LineKind, Lines, PendingLine, taxing};
use crate::Result;
use crate::customer::Reader;
use crate::money::{self, Currency, Money};
use crate::subscription::{AppliedDiscount, ItemKind, Items, Label};
use crate::tax::{TaxGroups, Treatment};
use crate::time::{Cycles, Period};

/// What an invoice is to bill.
pub struct Input<'a> {
    pub invoice_id: Uuid,
    pub kind: InvoiceKind,
    pub currency: Currency,
    pub reader: Reader,
    pub period: Option<PeriodCharge<'a>>,
    pub charges: Vec<Line>,
    /// All of the tenant's, of which it takes those that it should.
    pub pending: Vec<PendingLine>,
    /// The tenant's credit in this currency.
    pub credit: i64,
    pub usage_credit: UsageCredit,
    /// `None` while tax is off.
    pub treatment: Option<Treatment>,
}

/// What grants pay of an invoice's usage. Unused time never takes their place.
#[derive(Debug, Clone, Copy, Default)]
pub struct UsageCredit {
    /// It comes off before tax.
    pub promotional: i64,
    pub prepaid: i64,
    /// Prepaid credit beyond that, which pays the tax on the usage.
    pub spare: i64,
}

/// A period of a subscription.
#[derive(Debug, Clone, Copy)]
pub struct PeriodCharge<'a> {
    pub plan: &'a str,
    pub items: &'a Items,
    pub discount: Option<&'a AppliedDiscount>,
    pub time: Period,
    pub cycles: Cycles,
}

#[derive(Debug)]
pub struct Output {
    pub lines: Lines,
    pub subtotal: Money,
    pub discount: Money,
    /// Never below zero.
    pub total: Money,
    pub taxes: TaxGroups,
    /// What the lines came to below zero. It becomes credit.
    pub carried_forward: i64,
    /// The base and the tax in that.
    pub carried_taxes: TaxGroups,
    /// The part of the spare prepaid credit that it spends.
    pub spare_spent: i64,
    /// What the tenant's credit pays of the total.
    pub credit_applied: i64,
    /// The pending charges and prorations that it took.
    pub taken: Vec<Uuid>,
}

pub fn calculate(input: Input) -> Result<Output> {
    let Input {
        invoice_id,
        kind,
        currency,
        reader,
        period,
        charges,
        mut pending,
        credit,
        usage_credit,
        treatment,
    } = input;
    let mut lines = Vec::new();
    if let Some(period) = period {
        lines = rate(period, currency, reader)?;
        discount(&mut lines, period.discount);
        lines.extend(setup_fees(period.plan, period.items, currency, reader));
    }
    lines.extend(charges);
    let taken = add_pending(&mut lines, &mut pending, invoice_id, kind, currency)?;
    // Before tax is added to amounts that are too large.
    Money::sum(currency, lines.iter().map(Line::net))?;
    let mut taxes = taxing::add_tax(&mut lines, treatment.as_ref(), usage_credit.promotional);
    let on_usage = lines
        .iter()
        .filter(|line| line.kind == LineKind::Usage)
        .map(|line| line.total() - line.net());
    let spare_spent = on_usage.sum::<i64>().clamp(0, usage_credit.spare);
    let drawn = usage_credit.promotional + usage_credit.prepaid + spare_spent;
    let (carried_forward, carried_taxes) =
        carry_forward(&mut lines, &taxes, currency.money(drawn), reader)?;
    taxes.add(&carried_taxes, 1);
    word(&mut lines, reader);
    let sum = |part: fn(&Line) -> i64| Money::sum(currency, lines.iter().map(part));
    let (subtotal, discount, total) = (
        sum(|line| line.amount)?,
        sum(|line| line.discount)?,
        sum(Line::total)?,
    );
    Ok(Output {
        total,
        taxes,
        carried_forward,
        carried_taxes,
        spare_spent,
        credit_applied: total.amount.min(drawn + credit),
        subtotal,
        discount,
        lines: Lines(lines),
        taken,
    })
}

fn rate(period: PeriodCharge, currency: Currency, reader: Reader) -> Result<Vec<Line>> {
    let PeriodCharge {
        plan, time, cycles, ..
    } = period;
    let (items, share) = (period.items.clone().within_limit()?, cycles.share(time));
    let mut lines: Vec<Line> = Vec::new();
    for charge in items.charges(currency) {
        let minimum = (charge.label == Some(Label::Minimum)).then(|| items.amount());
        let amount = match minimum {
            Some(minimum) => (cycles.cost(time, minimum)
                - lines.iter().map(|line| line.amount).sum::<i64>())
            .max(0),
            None => cycles.cost(time, charge.amount),
        };
        let (plan, item) = (plan.to_owned(), charge.label.clone());
        let calculation = match share {
            Some(_) => Calculation::ShortPeriod { plan, item },
            None => Calculation::WholePeriod { plan, item },
        };
        let breakdown = Breakdown {
            share,
            minimum,
            discount: period.discount.cloned(),
            ..Breakdown::default()
        };
        lines.push(Line {
            tax_inclusive: items.include_tax(),
            ..Line::calculated(calculation, amount, Some(time), reader).for_item(&charge, breakdown)
        });
    }
    Ok(lines)
}

/// Those that are yet to be billed. No discount or minimum applies to them.
pub(crate) fn setup_fees(
    plan: &str,
    items: &Items,
    currency: Currency,
    reader: Reader,
) -> Vec<Line> {
    let fees = items
        .shown()
        .filter(|item| item.kind() == ItemKind::Setup)
        .map(|item| {
            let charge = item.charge(currency);
            let calculation = Calculation::Setup {
                plan: plan.into(),
                item: charge.label.clone(),
            };
            Line {
                tax_inclusive: items.include_tax(),
                ..Line::calculated(calculation, charge.amount, None, reader)
                    .for_item(&charge, Breakdown::default())
            }
        });
    fees.collect()
}

fn discount(lines: &mut [Line], discount: Option<&AppliedDiscount>) {
    let amounts = Vec::from_iter(lines.iter().map(|line| line.amount));
    let whole = discount.map_or(0, |discount| discount.reduction.of(amounts.iter().sum()));
    for (line, part) in lines.iter_mut().zip(money::split(whole, &amounts)) {
        line.discount = part;
    }
}

/// A one-off invoice adds no hold when it goes unpaid, so it takes only prorations that lower it.
fn add_pending(
    lines: &mut Vec<Line>,
    pending: &mut Vec<PendingLine>,
    invoice_id: Uuid,
    kind: InvoiceKind,
    currency: Currency,
) -> Result<Vec<Uuid>> {
    let prorations = pending
        .iter()
        .filter(|each| each.currency == currency && each.line.is_proration());
    let is_lowered = Money::sum(currency, prorations.map(|each| each.line.net()))?.amount < 0;
    let is_taken = |each: &mut PendingLine| match kind {
        _ if each.currency != currency => false,
        InvoiceKind::OneOff | InvoiceKind::Opening => is_lowered && each.line.is_proration(),
        InvoiceKind::Renewal | InvoiceKind::Change => true,
    };
    let (ids, taken): (Vec<Uuid>, Vec<Line>) = pending
        .extract_if(.., is_taken)
        .map(|each| (each.id, each.line))
        .unzip();
    lines.extend(taken.into_iter().map(|line| {
        Line {
            returns_part_of: line
                .returns_part_of
                .map(|id| if ids.contains(&id) { invoice_id } else { id }),
            ..line
        }
    }));
    Ok(ids)
}

/// Brings the total up to `least`, as far as unused time has lowered it. That takes a line for each way in which the time was taxed.
fn carry_forward(
    lines: &mut Vec<Line>,
    taxes: &TaxGroups,
    least: Money,
    reader: Reader,
) -> Result<(i64, TaxGroups)> {
    let unused = Money::sum(
        least.currency,
        lines.iter().map(|line| (-line.total()).max(0)),
    )?
    .amount;
    let surplus = (least.amount
        - Money::sum(least.currency, lines.iter().map(Line::total))?.amount)
        .clamp(0, unused);
    let (carried, line_of) = (taxing::tax_of_unused(lines, taxes, surplus), |amount| {
        Line::calculated(Calculation::CarriedForward, amount, None, reader)
    });
    if surplus > 0 && taxes.is_empty() {
        lines.push(line_of(surplus));
    }
    let tax_inclusive = lines
        .iter()
        .any(|line| line.total() < 0 && line.tax_inclusive);
    for group in carried.iter() {
        let included_tax = if tax_inclusive { group.tax() } else { 0 };
        lines.push(Line {
            tax: group.tax(),
            included_tax,
            tax_inclusive,
            tax_treatment: Some(group.treatment.clone()),
            ..line_of(group.base + included_tax)
        });
    }
    Ok((surplus, carried))
}

/// A line's words are fixed only when its invoice is issued.
fn word(lines: &mut [Line], reader: Reader) {
    for line in lines {
        if let Some(calculation) = &line.calculation {
            line.description = calculation.describe(line.period, reader);
        }
    }
}

#[cfg(test)]
mod tests;
