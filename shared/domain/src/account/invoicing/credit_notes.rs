//! Issuing credit notes, which together never exceed what their invoice billed.

use crate::invoicing::taxing;
use crate::tax::TaxGroups;
use uuid::Uuid;

use crate::account::{Context, TenantAccount, part_of};
use crate::gateway::Biller;
use crate::invoicing::{
    Calculation, Corrections, CreditNote, CreditNoteLine, CreditNoteLines, Invoice, Lines,
};
use crate::money::{self, Currency, Decimal, Money};
use crate::payments::CreditOrigin;
use crate::{Error, Problems, Reason, Result};

named_enum! {
    /// Where a credit note's amount goes, once the invoice owes nothing more.
    pub enum CreditTarget { Credit, Refund }
}

#[derive(Debug, Clone)]
pub enum CreditNoteExtent {
    /// With its tax, and all that is left if absent. It is spread over the lines.
    Amount(Option<Decimal>),
    /// Each line's id, and how much of its price, to which any tax is added. That is all that is left of it, if absent.
    Lines(Vec<(Uuid, Option<Decimal>)>),
}

#[derive(Debug, Clone)]
pub struct CreditNoteRequest {
    pub extent: CreditNoteExtent,
    /// It can only be the invoice's.
    pub currency: Option<Currency>,
    pub target: CreditTarget,
    pub reason: String,
}

impl TenantAccount {
    /// It first lowers what is owed. What was paid with credit goes back as credit, whatever the target.
    pub fn issue_credit_note(
        &mut self,
        invoice_id: Uuid,
        request: &CreditNoteRequest,
        context: &Context,
    ) -> Result<Uuid> {
        let invoice = self.invoice_mut(invoice_id)?.clone();
        invoice.require_own("Issue the credit note there, or refund or void the invoice.")?;
        if request
            .currency
            .is_some_and(|currency| currency != invoice.currency)
        {
            let problem = format!(
                "A credit note is in its invoice's currency. Give the amount in {}.",
                invoice.currency
            );
            return Err(Error::invalid("currency", problem));
        }
        self.credit_parts(
            &invoice,
            self.parts_to_credit(&invoice, &request.extent)?,
            request.target,
            &request.reason,
            context,
        )
    }

    /// With one amount for each of the invoice's lines.
    pub(crate) fn credit_parts(
        &mut self,
        invoice: &Invoice,
        parts: Vec<i64>,
        target: CreditTarget,
        reason: &str,
        context: &Context,
    ) -> Result<Uuid> {
        let mut note = CreditNote {
            reason: reason.into(),
            ..self.draft_credit_note(invoice, parts, context)
        };
        note.applied = if invoice.status.is_unsettled() {
            note.amount.min(invoice.unpaid())
        } else {
            0
        };
        if target == CreditTarget::Refund {
            note.refunded = (note.amount - note.applied).min(self.money_kept_of(invoice, None));
        }
        note.credited = note.amount - note.applied - note.refunded;
        self.record_refunds(invoice, &note, None, context)?;
        self.record_credit_note(invoice, note, context)
    }

    /// The most that credit notes can still take back of an invoice.
    pub fn creditable(&self, invoice: &Invoice) -> i64 {
        match invoice.biller() {
            Biller::Dunlin => invoice.creditable(&self.corrections_of(invoice.id)),
            Biller::Gateway => 0,
        }
    }

    /// The same for each of its lines.
    pub fn left_of_lines(&self, invoice: &Invoice) -> Vec<i64> {
        invoice.left_of_lines(&self.corrections_of(invoice.id))
    }

    pub(crate) fn corrections_of(&self, invoice_id: Uuid) -> Corrections<'_> {
        let refunds = (self.refunds.iter()).filter(|refund| {
            refund.invoice_id == Some(invoice_id)
                && refund.counts()
                && refund.credit_note_id.is_none()
        });
        let notes = (self.credit_notes.iter()).filter(|note| {
            note.invoice_id == Some(invoice_id) && note.gateway.biller() == Biller::Dunlin
        });
        Corrections {
            refunds: refunds.collect(),
            credit_notes: notes.collect(),
        }
    }

    /// One amount for each of the invoice's lines.
    fn parts_to_credit(&self, invoice: &Invoice, extent: &CreditNoteExtent) -> Result<Vec<i64>> {
        let (creditable, left) = (self.creditable(invoice), self.left_of_lines(invoice));
        if creditable == 0 {
            return Err(Reason::NothingToCredit.conflict());
        }
        let lines = match extent {
            CreditNoteExtent::Lines(lines) => lines,
            CreditNoteExtent::Amount(asked) => {
                let amount = part_of(creditable, *asked, invoice.currency, "left to credit");
                return Ok(spread(
                    amount.map_err(|problem| Error::invalid("amount", problem))?,
                    &left,
                ));
            }
        };
        let (mut parts, mut problems) = (vec![0; left.len()], Problems::default());
        for (index, (id, asked)) in lines.iter().enumerate() {
            let field = |name| format!("items.{index}.{name}");
            match (0..left.len()).find(|place| invoice.line_id(*place) == *id) {
                None => problems.add(
                    &field("id"),
                    "Must be the id of one of the invoice's items.",
                ),
                Some(place) if parts[place] > 0 => problems.add(&field("id"), "Is named twice."),
                Some(place) if left[place] == 0 => {
                    problems.add(&field("id"), "Nothing is left to credit of this item.")
                }
                Some(place) => {
                    let line = &invoice.lines[place];
                    let price = part_of(
                        line.price_of(left[place]),
                        *asked,
                        invoice.currency,
                        "left to credit of this item",
                    );
                    parts[place] = problems
                        .check(&field("amount"), price)
                        .map_or(0, |price| line.total_for(price, left[place]));
                }
            }
        }
        if lines.is_empty() {
            problems.add(
                "items",
                "Name at least one, or leave this out to credit them all.",
            );
        } else if parts.iter().sum::<i64>() > creditable {
            let most = invoice.currency.money(creditable);
            problems.add(
                "items",
                format!("Together they must not exceed the {most} that is left to credit."),
            );
        }
        problems.into_result().map(|()| parts)
    }

    /// It does not say yet where its amount goes.
    pub(crate) fn draft_credit_note(
        &self,
        invoice: &Invoice,
        parts: Vec<i64>,
        context: &Context,
    ) -> CreditNote {
        let (amount, taxes) = (
            parts.iter().sum(),
            invoice.tax_of_credit(&parts, &self.corrections_of(invoice.id)),
        );
        let credited = invoice
            .lines
            .iter()
            .zip(parts)
            .enumerate()
            .filter(|(_, (_, part))| *part > 0);
        let lines = credited.map(|(place, (line, amount))| CreditNoteLine {
            line: Some(place),
            description: line.description.clone(),
            amount,
        });
        CreditNote {
            invoice_id: Some(invoice.id),
            amount,
            tax: taxes.tax(),
            taxes,
            seller: invoice
                .seller
                .clone()
                .or_else(|| Some(context.tax().seller_in(invoice.currency))),
            profile: invoice.profile.clone(),
            lines: CreditNoteLines(lines.collect()),
            ..CreditNote::blank(&self.tenant, invoice.currency, context.now)
        }
    }

    /// Its refunds are recorded already.
    pub(crate) fn record_credit_note(
        &mut self,
        invoice: &Invoice,
        note: CreditNote,
        context: &Context,
    ) -> Result<Uuid> {
        let (id, time_billed) = (note.id, self.time_billed_by_item(invoice));

        let description = self
            .tenant
            .locale
            .text_with("credit-of-note", &[("invoice", &invoice.label())]);
        self.grant_credit_for(
            Some(invoice.id),
            CreditOrigin::CreditNote,
            note.currency.money(note.credited),
            &description,
            context.now,
        );
        self.credit_notes.push(note);
        self.take_credit_back(invoice.id, &time_billed)?;
        self.invoice_prorations_if_renewal_is_far(invoice.subscription_id, context)?;
        Ok(id)
    }

    /// For the unused time that outweighs the other lines of a new invoice.
    pub(crate) fn credit_unused_time(
        &mut self,
        surplus: Money,
        taxes: TaxGroups,
        billed: &Lines,
        context: &Context,
    ) {
        let parts = taxing::unused_parts(billed, surplus.amount);
        let (description, mut lines) = (self.describe(&Calculation::EarlierCredit), Vec::new());
        for (line, amount) in billed.iter().zip(parts).filter(|(_, part)| *part > 0) {
            let billed_by = line
                .returns_part_of
                .and_then(|id| self.invoice(id))
                .filter(|invoice| invoice.number.is_some());
            let words = billed_by.map_or_else(
                || line.description.clone(),
                |invoice| format!("{}, {}", line.description, invoice.label()),
            );
            lines.push(CreditNoteLine {
                line: None,
                description: words,
                amount,
            });
            let invoice_id = line
                .returns_part_of
                .filter(|id| self.invoice(*id).is_some());
            self.grant_credit_for(
                invoice_id,
                CreditOrigin::UnusedTime,
                surplus.currency.money(amount),
                &description,
                context.now,
            );
        }
        let note = CreditNote {
            amount: surplus.amount,
            credited: surplus.amount,
            tax: taxes.tax(),
            taxes,
            seller: Some(context.tax().seller_in(surplus.currency)),
            reason: self.tenant.locale.text("credit-note-unused-time"),
            lines: CreditNoteLines(lines),
            ..CreditNote::blank(&self.tenant, surplus.currency, context.now)
        };
        self.credit_notes.push(note);
    }
}

impl Invoice {
    /// One amount for each line: all on the one that is named, or else spread over what is left of them.
    pub(crate) fn parts_of(&self, amount: i64, line: Option<i32>, left: &[i64]) -> Vec<i64> {
        match line {
            Some(line) => (0..)
                .take(self.lines.len())
                .map(|place| if place == line { amount } else { 0 })
                .collect(),
            None => spread(amount, left),
        }
    }
}

/// What stays is what is rounded, so that no part exceeds what is left of its line.
fn spread(amount: i64, left: &[i64]) -> Vec<i64> {
    let kept = money::split(left.iter().sum::<i64>() - amount, left);
    left.iter()
        .zip(kept)
        .map(|(left, kept)| left - kept)
        .collect()
}
