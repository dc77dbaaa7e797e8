//! An invoice keeps one snapshot, into which every other is merged.

use super::{earliest, find_or_add};
use crate::account::{Context, TenantAccount};
use crate::gateway::Gateway;
use crate::invoicing::{CreditNotes, Invoice, InvoiceKind, InvoiceSnapshot};
use crate::time::Zone;

impl TenantAccount {
    pub(crate) fn mirror_invoice(
        &mut self,
        gateway: Gateway,
        id: &str,
        arrived: &InvoiceSnapshot,
        context: &Context,
    ) {
        let currency = self.likely_currency(context);
        let invoice = find_or_add(
            &mut self.invoices,
            |known| known.is(gateway, id),
            || Invoice::mirrored(&self.tenant, gateway, id, currency, context.now),
        );
        let merged = match invoice.snapshot.take() {
            None => arrived.clone(),
            Some(known) => {
                let known = InvoiceSnapshot {
                    lines: invoice.lines.clone(),
                    ..known
                };
                let (newer, mut older) = match arrived.follows(&known) {
                    true => (arrived.clone(), known),
                    false => (known, arrived.clone()),
                };
                if gateway.can().invoice_ahead
                    && older.was_paid_elsewhere
                    && !newer.was_paid_elsewhere
                {
                    // The receipt in cash was undone.
                    (older.was_paid_elsewhere, older.amount_paid, older.paid_at) = (false, 0, None);
                }
                newer.completed_from(older)
            }
        };
        invoice.apply_snapshot(merged, self.tenant.timezone);
    }

    /// Ties invoices to subscriptions, whichever of the two came first.
    pub(crate) fn link_invoices(&mut self) {
        for invoice in self
            .invoices
            .iter_mut()
            .filter(|invoice| invoice.subscription_id.is_none())
        {
            let parent = invoice
                .snapshot
                .as_ref()
                .and_then(|said| said.subscription_id.as_ref());
            invoice.subscription_id = (self.subscriptions.iter())
                .filter(|known| known.mirrored_at() == invoice.gateway && parent.is_some())
                .find(|known| known.gateway_subscription_id.as_ref() == parent)
                .map(|known| known.id);
        }
    }
}

impl Invoice {
    pub(crate) fn is(&self, gateway: Gateway, id: &str) -> bool {
        self.gateway == gateway && self.gateway_invoice_id.as_deref() == Some(id)
    }

    pub(crate) fn apply_snapshot(&mut self, mut snapshot: InvoiceSnapshot, zone: Zone) {
        let likely_kind = match snapshot.subscription_id {
            Some(_) => InvoiceKind::Renewal,
            None => InvoiceKind::OneOff,
        };
        self.update_mirrored(|content| {
            content.kind = snapshot.kind.unwrap_or(likely_kind);
            content.currency = snapshot.currency.unwrap_or(content.currency);
            content.lines = std::mem::take(&mut snapshot.lines);
            content.total = snapshot
                .total
                .or(snapshot.amount_due)
                .unwrap_or(snapshot.amount_paid);
            content.subtotal = snapshot.subtotal.unwrap_or(content.total);
            content.discount = snapshot.discount.unwrap_or(0);
            content.tax = snapshot.tax.unwrap_or(0);
            content.due_date = snapshot.due_at.map(|due_at| zone.date_at(due_at));
            content.created_at = snapshot.created_at.unwrap_or(content.created_at);
            let periods = content.lines.iter().filter_map(|line| line.period);
            content.set_period(
                periods
                    .filter(|period| period.start < period.end)
                    .max_by_key(|period| period.end),
            );
        });
        (self.number, self.voided_at) = (snapshot.number.clone(), snapshot.voided_at);
        self.snapshot = Some(snapshot);
    }
}

impl InvoiceSnapshot {
    /// Within one second an invoice only moves on, but a fetch also sees what was taken back.
    fn follows(&self, known: &Self) -> bool {
        let order = |each: &Self| {
            (
                each.at,
                each.stage,
                each.amount_paid,
                each.is_fetched,
                each.credit_notes,
                each.total,
            )
        };
        let is_as_far = known.was_paid_elsewhere
            || (self.stage, self.amount_paid) == (known.stage, known.amount_paid);
        order(self) > order(known) || self.is_fetched && self.at == known.at && is_as_far
    }

    fn completed_from(self, older: Self) -> Self {
        let has_fewer_lines =
            self.lines.is_empty() || self.has_more_lines && older.lines.len() > self.lines.len();
        let (lines, has_more_lines) = if has_fewer_lines {
            (older.lines, older.has_more_lines)
        } else {
            (self.lines, self.has_more_lines)
        };
        Self {
            was_paid_elsewhere: self.was_paid_elsewhere || older.was_paid_elsewhere,
            attempted_at: earliest(self.attempted_at, older.attempted_at),
            at: self.at,
            stage: self.stage.or(older.stage),
            is_fetched: self.is_fetched,
            credit_notes: match (self.credit_notes, older.credit_notes) {
                (Some(new), Some(old)) if new.after_payment == old.after_payment => {
                    Some(CreditNotes {
                        refunded: new.refunded.or(old.refunded),
                        ..new
                    })
                }
                (new, old) => new.or(old),
            },
            credit_left: self.credit_left.or(older.credit_left),
            finalization_error: self.finalization_error.or(older.finalization_error),
            is_failed_first: self.is_failed_first || older.is_failed_first,
            is_billed_again: self.is_billed_again || older.is_billed_again,
            number: self.number.or(older.number),
            kind: self.kind.or(older.kind),
            subscription_id: self.subscription_id.or(older.subscription_id),
            currency: self.currency.or(older.currency),
            lines,
            has_more_lines,
            subtotal: self.subtotal.or(older.subtotal),
            discount: self.discount.or(older.discount),
            tax: self.tax.or(older.tax),
            total: self.total.or(older.total),
            amount_due: self.amount_due.or(older.amount_due),
            amount_paid: self.amount_paid.max(older.amount_paid),
            payment_url: self.payment_url.or(older.payment_url),
            created_at: self.created_at.or(older.created_at),
            due_at: self.due_at.or(older.due_at),
            paid_at: earliest(self.paid_at, older.paid_at),
            voided_at: earliest(self.voided_at, older.voided_at),
            uncollectible_at: earliest(self.uncollectible_at, older.uncollectible_at),
        }
    }
}
