//! The one way in which Dunlin works out an invoice, for renewals, changes, charges and previews:
//!
//! rate the period -> discount -> add pending lines -> word the lines -> total -> spend credit

use uuid::Uuid;

use super::{Calculation, InvoiceKind, Line, Lines, PendingLine};
use crate::Result;
use crate::customer::Reader;
use crate::money::{self, Currency, Money};
use crate::subscription::{Items, Reduction};
use crate::time::Period;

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
}

/// A whole period of a subscription.
#[derive(Debug, Clone, Copy)]
pub struct PeriodCharge<'a> {
    pub plan: &'a str,
    pub items: &'a Items,
    pub discount: Option<Reduction>,
    pub time: Period,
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
    } = input;
    let mut lines = Vec::new();
    if let Some(period) = period {
        lines = rate(period, currency, reader)?;
        discount(&mut lines, period.discount);
    }
    lines.extend(charges);
    let taken = add_pending(&mut lines, &mut pending, invoice_id, kind, currency)?;
    let carried_forward = carry_forward(&mut lines, currency, reader)?;
    word(&mut lines, reader);
    let sum = |part: fn(&Line) -> i64| Money::sum(currency, lines.iter().map(part));
    let (subtotal, discount) = (sum(|line| line.amount)?, sum(|line| line.discount)?);
    let total = subtotal.minus(discount)?;
    Ok(Output {
        total,
        carried_forward,
        credit_applied: total.amount.min(credit),
        subtotal,
        discount,
        lines: Lines(lines),
        taken,
        pending,
    })
}

fn rate(period: PeriodCharge, currency: Currency, reader: Reader) -> Result<Vec<Line>> {
    let lines = period.items.iter().map(|item| {
        let (quantity, unit_amount) = (item.billed_quantity(), item.unit_amount);
        let amount = currency.money(unit_amount).times(quantity)?.amount;
        let calculation = Calculation::WholePeriod {
            plan: period.plan.into(),
        };
        Ok(Line {
            quantity,
            unit_amount,
            ..Line::calculated(calculation, amount, Some(period.time), reader)
        })
    });
    lines.collect()
}

fn discount(lines: &mut [Line], reduction: Option<Reduction>) {
    let amounts = Vec::from_iter(lines.iter().map(|line| line.amount));
    let whole = reduction.map_or(0, |reduction| reduction.of(amounts.iter().sum()));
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

fn carry_forward(lines: &mut Vec<Line>, currency: Currency, reader: Reader) -> Result<i64> {
    let surplus = (-Money::sum(currency, lines.iter().map(Line::net))?.amount).max(0);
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
