//! Moving what is billed into revenue as it is earned. An invoice's entries for all its months are written at once,
//! and a correction changes those that are still to come. So nothing has to run for revenue to be right.

use crate::invoicing::InvoiceKind;
use uuid::Uuid;

use super::movements::{Movement, Movements};
use crate::Timestamp;
use crate::account::{Context, TenantAccount};
use crate::accounting::LedgerAccount::{self, *};
use crate::accounting::{Correction, Earning, EntryKind, rescale};
use crate::gateway::{Biller, Gateway};
use crate::invoicing::{Calculation, Invoice, Line};
use crate::money::{self, Currency};
use crate::payments::{CreditOrigin, Dispute, DisputeStatus};
use crate::time::{Zone, last_second};

/// A part of an invoice's revenue that is earned in one way.
struct Part {
    line: Option<usize>,
    earning: Earning,
    amount: i64,
}

/// What an entry takes back of an invoice's revenue or, below zero, restores.
struct Reduction {
    movement: Movement,
    account: LedgerAccount,
    amount: i64,
    /// What was lost besides, which is no revenue and stays owed.
    tax: i64,
    at: Timestamp,
    since: Timestamp,
}

impl TenantAccount {
    /// Follows every change. The tax in a waiting line is an estimate, which its invoice corrects.
    pub(in crate::account) fn prepare_revenue(&mut self, context: &Context) {
        self.invoices
            .iter_mut()
            .for_each(|invoice| invoice.is_revenue_spread = true);
        for pending in self
            .pending_lines
            .iter_mut()
            .filter(|pending| !pending.is_accrued)
        {
            let line = &mut pending.line;
            let treatment = line
                .tax_treatment
                .clone()
                .or_else(|| context.tax().treatment_of(&self.tenant))
                .filter(|_| line.tax_inclusive);
            line.included_tax = treatment.map_or(0, |treatment| {
                line.net() - treatment.without_tax(line.net())
            });
            pending.is_accrued = true;
        }
    }

    pub(super) fn post_revenue(&self, ledger: &mut Movements, zone: Zone) {
        let mut postings = ledger.postings_to(&LedgerAccount::CORRECTIONS);
        for invoice in self
            .invoices
            .iter()
            .filter(|invoice| invoice.is_revenue_spread && invoice.kind != InvoiceKind::Opening)
        {
            if let Some(issued_at) = invoice.issued_at {
                let reductions = self.reductions_of(
                    invoice,
                    issued_at,
                    postings.remove(&invoice.id).unwrap_or_default(),
                );
                self.spread_revenue(ledger, invoice, issued_at, &reductions, zone);
            }
        }
        for pending in self
            .pending_lines
            .iter()
            .filter(|pending| pending.is_accrued)
        {
            let earned = parts_of_line(&pending.line, pending.line.revenue(), Earning::NotYet)
                .into_iter()
                .flat_map(|(earning, amount)| earning.recognize(amount, &[], zone).earned);
            earned
                .for_each(|(at, amount)| self.post_unbilled(ledger, pending.currency, at, amount));
        }
        for period in self.usage.iter().flat_map(|usage| &usage.periods) {
            period.accrued.iter().for_each(|(at, amount)| {
                self.post_unbilled(ledger, period.terms.currency, *at, *amount)
            });
        }
    }

    /// It names no invoice, so it stays as it is when one comes to bill it.
    fn post_unbilled(
        &self,
        ledger: &mut Movements,
        currency: Currency,
        at: Timestamp,
        amount: i64,
    ) {
        ledger
            .entry(
                (self.tenant.id, Gateway::Manual, currency),
                EntryKind::Recognition,
                Some(at),
            )
            .post(Unbilled, Revenue, amount);
    }

    fn spread_revenue(
        &self,
        ledger: &mut Movements,
        invoice: &Invoice,
        issued_at: Timestamp,
        reductions: &[Reduction],
        zone: Zone,
    ) {
        let (id, source, parts) = (
            invoice.id,
            (invoice.id, invoice.gateway, invoice.currency),
            self.parts_of(invoice, issued_at),
        );
        let states = self.amounts_after(reductions, &parts);
        for each in reductions {
            ledger
                .of(each.movement)
                .about(id)
                .post(UncollectedTax, each.account, each.tax);
        }
        for (place, part) in parts.iter().enumerate() {
            let corrections = reductions
                .iter()
                .zip(&states)
                .map(|(each, amounts)| Correction {
                    at: each.at,
                    since: each.since,
                    amount: amounts[place],
                });
            let found = part
                .earning
                .recognize(part.amount, &Vec::from_iter(corrections), zone);
            // The grant of prepaid credit has deferred that.
            if !matches!(part.earning, Earning::NotYet) {
                ledger
                    .entry(source, EntryKind::Invoice, Some(issued_at))
                    .about(id)
                    .post(Revenue, DeferredRevenue, part.amount);
            }
            for (at, amount) in found.earned {
                let kind = if at > issued_at {
                    EntryKind::Recognition
                } else {
                    EntryKind::Invoice
                };
                ledger
                    .entry(source, kind, Some(at.max(issued_at)))
                    .about(id)
                    .post(
                        DeferredRevenue,
                        if at < issued_at { Unbilled } else { Revenue },
                        amount,
                    );
                if at < issued_at {
                    self.post_unbilled(ledger, invoice.currency, at, amount);
                }
            }
            for (reduction, amount) in reductions.iter().zip(found.released) {
                ledger.of(reduction.movement).about(id).post(
                    DeferredRevenue,
                    reduction.account,
                    amount,
                );
            }
        }
    }

    /// They add up to its total without tax, except that prepaid credit counts only until it is the tenant's.
    fn parts_of(&self, invoice: &Invoice, issued_at: Timestamp) -> Vec<Part> {
        if let Some(grant) = self.grants.iter().find(|grant| {
            (grant.origin, grant.invoice_id) == (CreditOrigin::Prepaid, Some(invoice.id))
        }) {
            return vec![Part {
                line: None,
                earning: Earning::NotYet,
                amount: grant.revoked,
            }];
        }
        // A gateway's lines may be incomplete, hold tax, or have no period of their own.
        let has_periods = invoice.biller() == Biller::Dunlin
            || invoice.lines.iter().any(|line| line.period.is_some());
        let otherwise = invoice
            .period()
            .filter(|_| !has_periods)
            .map_or(Earning::At(issued_at), Earning::Over);
        let (of_lines, revenue) = (
            Vec::from_iter(invoice.lines.iter().map(Line::revenue)),
            invoice.total - invoice.tax,
        );
        let (amounts, rest) =
            rescale(&of_lines, revenue).map_or((of_lines, revenue), |amounts| (amounts, 0));
        let parts =
            invoice
                .lines
                .iter()
                .zip(amounts)
                .enumerate()
                .flat_map(|(place, (line, amount))| {
                    parts_of_line(line, amount, otherwise).into_iter().map(
                        move |(earning, amount)| Part {
                            line: Some(place),
                            earning,
                            amount,
                        },
                    )
                });
        parts
            .chain([Part {
                line: None,
                earning: otherwise,
                amount: rest,
            }])
            .filter(|part| part.amount != 0)
            .collect()
    }

    /// Oldest first. At one moment what restores comes first, as when a debt that was written off is voided.
    fn reductions_of(
        &self,
        invoice: &Invoice,
        issued_at: Timestamp,
        postings: Vec<(Movement, LedgerAccount, i64)>,
    ) -> Vec<Reduction> {
        let (mut found, without_tax) = (Vec::new(), |amount: i64| amount - invoice.tax_in(amount));
        let mut add =
            |movement, account, amount, at: Option<Timestamp>, undone_at: Option<Timestamp>| {
                let at = at.unwrap_or(issued_at).max(issued_at);
                found.push(Reduction {
                    movement,
                    account,
                    amount,
                    tax: 0,
                    at,
                    since: undone_at
                        .filter(|_| amount < 0)
                        .map_or(at, |since| since.clamp(issued_at, at)),
                });
            };
        for (movement, account, mut amount) in postings
            .into_iter()
            .filter(|(movement, ..)| movement.currency == invoice.currency)
        {
            // A gateway's credit notes are posted as one sum, and only their copies have dates.
            for note in self.credit_notes.iter().filter(|note| {
                (movement.at, account) == (None, CreditNotes)
                    && note.invoice_id == Some(invoice.id)
                    && note.voided_at.is_none()
            }) {
                let part = without_tax(note.applied + note.credited).clamp(0, amount.max(0));
                amount -= part;
                add(movement, account, part, Some(note.created_at), None);
            }
            add(
                movement,
                account,
                amount,
                movement.at,
                invoice.written_off_at.filter(|_| account == BadDebt),
            );
        }
        for dispute in self
            .disputes
            .iter()
            .filter(|dispute| dispute.moves_money() && dispute.currency == invoice.currency)
        {
            let Some(amount) = self.disputed_part(dispute, invoice) else {
                continue;
            };
            let entry = |at| Movement {
                source_id: dispute.id,
                gateway: dispute.gateway,
                currency: dispute.currency,
                kind: EntryKind::Chargeback,
                at: Some(at),
            };
            add(
                entry(dispute.opened_at),
                Chargebacks,
                amount,
                Some(dispute.opened_at),
                None,
            );
            if dispute.status == DisputeStatus::Won {
                // Were the two at one moment, this would come first and restore nothing.
                let won_at = dispute
                    .status_since
                    .max(dispute.opened_at.max(issued_at) + chrono::TimeDelta::seconds(1));
                add(
                    entry(dispute.status_since),
                    Chargebacks,
                    -amount,
                    Some(won_at),
                    Some(dispute.opened_at),
                );
            }
        }
        found.retain(|each| each.amount != 0);
        found.sort_by_key(|each| (each.at, each.amount > 0));
        let mut lost = 0;
        for each in found
            .iter_mut()
            .filter(|each| matches!(each.account, BadDebt | Chargebacks))
        {
            each.tax = invoice.tax_in(lost + each.amount) - invoice.tax_in(lost);
            lost += each.amount;
            each.amount -= each.tax;
        }
        found
    }

    fn disputed_part(&self, dispute: &Dispute, invoice: &Invoice) -> Option<i64> {
        let (payment, paid) = self.payments_to(invoice).into_iter().find(|(payment, _)| {
            payment.gateway_payment_id.as_ref() == Some(&dispute.gateway_payment_id)
        })?;
        Some(money::share(
            paid,
            dispute.amount.min(payment.amount),
            payment.amount,
        ))
    }

    /// What each part stands at after each reduction. A credit note takes from its own lines, and anything else from all alike.
    fn amounts_after(&self, reductions: &[Reduction], parts: &[Part]) -> Vec<Vec<i64>> {
        let billed = Vec::from_iter(parts.iter().map(|part| part.amount));
        let (whole, mut left) = (billed.iter().sum::<i64>(), billed.clone());
        let after = reductions.iter().map(|reduction| {
            let before = left.iter().sum::<i64>();
            let total = (before - reduction.amount).clamp(whole.min(0), whole.max(0));
            let of_note = self
                .weights_in_note(reduction.movement.source_id, parts)
                .filter(|_| total != 0)
                .and_then(|weights| rescale(&weights, before - total));
            left = match of_note {
                Some(taken) => left
                    .iter()
                    .zip(taken)
                    .map(|(left, taken)| left - taken)
                    .collect(),
                None => rescale(&left, total)
                    .or_else(|| rescale(&billed, total))
                    .unwrap_or(left.clone()),
            };
            left.clone()
        });
        after.collect()
    }

    fn weights_in_note(&self, id: Uuid, parts: &[Part]) -> Option<Vec<i64>> {
        let note = self.credit_note(id)?;
        let weight = |part: &Part| {
            let credited = note
                .lines
                .iter()
                .find(|credited| credited.line == part.line)
                .map_or(0, |credited| credited.amount);
            money::share(
                credited,
                part.amount,
                parts
                    .iter()
                    .filter(|other| other.line == part.line)
                    .map(|other| other.amount)
                    .sum(),
            )
        };
        Some(parts.iter().map(weight).collect())
    }
}

/// Usage is earned as it happens, and other time by the day.
fn parts_of_line(line: &Line, amount: i64, otherwise: Earning) -> Vec<(Earning, i64)> {
    match (&line.calculation, line.period) {
        (Some(Calculation::Usage { accrued, .. }), Some(period)) => {
            let rest = amount - accrued.iter().map(|(_, part)| part).sum::<i64>();
            accrued
                .iter()
                .copied()
                .chain([(last_second(period.end), rest)])
                .map(|(at, part)| (Earning::At(at), part))
                .collect()
        }
        (_, period) => vec![(period.map_or(otherwise, Earning::Over), amount)],
    }
}
