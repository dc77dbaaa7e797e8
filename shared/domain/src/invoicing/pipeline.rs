//! The one way in which Dunlin works out an invoice, for renewals, changes, charges and previews:
//!
//! rate the items -> prorate -> minimum -> discount -> add set-up fees -> add pending lines -> word the lines -> total -> spend credit

use uuid::Uuid;

use super::{Breakdown, Calculation, InvoiceKind, Line, Lines, PendingLine};
use crate::Result;
use crate::customer::Reader;
use crate::money::{self, Currency, Money};
use crate::subscription::{AppliedDiscount, ItemKind, Items, Label};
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
    /// What grants pay of its usage. Unused time never takes their place.
    pub drawn: i64,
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
    /// What the lines came to below zero. It becomes credit.
    pub carried_forward: i64,
    /// What the tenant's credit pays of the total.
    pub credit_applied: i64,
    /// The pending charges and prorations that it took.
    pub taken: Vec<Uuid>,
    /// What waits afterwards.
    pub pending: Vec<PendingLine>,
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
        drawn,
    } = input;
    let mut lines = Vec::new();
    if let Some(period) = period {
        lines = rate(period, currency, reader)?;
        discount(&mut lines, period.discount);
        lines.extend(setup_fees(period.plan, period.items, currency, reader));
    }
    lines.extend(charges);
    let taken = add_pending(&mut lines, &mut pending, invoice_id, kind, currency)?;
    let carried_forward = carry_forward(&mut lines, currency.money(drawn), reader)?;
    word(&mut lines, reader);
    let sum = |part: fn(&Line) -> i64| Money::sum(currency, lines.iter().map(part));
    let (subtotal, discount) = (sum(|line| line.amount)?, sum(|line| line.discount)?);
    let total = subtotal.minus(discount)?;
    Ok(Output {
        total,
        carried_forward,
        credit_applied: total.amount.min(drawn + credit),
        subtotal,
        discount,
        lines: Lines(lines),
        taken,
        pending,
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
        lines.push(
            Line::calculated(calculation, amount, Some(time), reader).for_item(&charge, breakdown),
        );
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
            Line::calculated(calculation, charge.amount, None, reader)
                .for_item(&charge, Breakdown::default())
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
        InvoiceKind::OneOff => is_lowered && each.line.is_proration(),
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

fn carry_forward(lines: &mut Vec<Line>, least: Money, reader: Reader) -> Result<i64> {
    let surplus =
        (least.amount - Money::sum(least.currency, lines.iter().map(Line::net))?.amount).max(0);
    if surplus > 0 {
        lines.push(Line::calculated(
            Calculation::CarriedForward,
            surplus,
            None,
            reader,
        ));
    }
    Ok(surplus)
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
