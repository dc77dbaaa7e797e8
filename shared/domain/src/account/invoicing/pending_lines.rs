//! Charges and prorations that wait for an invoice. None is left where no invoice would come for it.

use crate::subscription::SubscriptionStatus;
use uuid::Uuid;

use crate::account::{Context, NewInvoice, TenantAccount};
use crate::gateway::Biller;
use crate::invoicing::{Line, PendingLine};
use crate::money::{Currency, MAX_AMOUNT};
use crate::{Error, Reason, Result};

const MAX_PENDING_LINES: usize = 200;

impl TenantAccount {
    /// Leaves a line for the next invoice, and returns its id.
    pub(crate) fn add_pending_line(&mut self, currency: Currency, line: Line) -> Result<Uuid> {
        if self.pending_lines.len() >= MAX_PENDING_LINES {
            return Err(Error::conflict(
                Reason::TooManyPendingItems,
                format!("{MAX_PENDING_LINES} lines already wait for the tenant's next invoice."),
            ));
        }
        let renewal = (self.current_subscription()).map_or(0, |current| current.items.amount());
        if (self.pending_total(currency, |_| true) + line.net()).abs() > MAX_AMOUNT - renewal {
            return Err(Error::invalid(
                "amount",
                "The next invoice would have more than 15 digits.",
            ));
        }
        Ok(self.push_pending_line(currency, line))
    }

    /// Unused time is taxed as the invoice that billed it was.
    pub(crate) fn add_pending_lines(
        &mut self,
        currency: Currency,
        lines: Vec<Line>,
    ) -> Result<Vec<Line>> {
        let add = |line: Line| {
            let line = match line.returns_part_of.and_then(|id| self.invoice(id)) {
                Some(invoice) => line.taxed_as(invoice),
                None => line,
            };
            self.add_pending_line(currency, line.clone()).map(|_| line)
        };
        lines.into_iter().map(add).collect()
    }

    /// The same for a line that follows from another change, which no limit may refuse.
    pub(crate) fn push_pending_line(&mut self, currency: Currency, line: Line) -> Uuid {
        self.pending_lines
            .push_mut(PendingLine::new(currency, line))
            .id
    }

    pub(crate) fn pending_total(&self, currency: Currency, is_wanted: fn(&Line) -> bool) -> i64 {
        (self.pending_lines.iter())
            .filter(|pending| pending.currency == currency && is_wanted(&pending.line))
            .map(|pending| pending.line.net())
            .sum()
    }

    /// What changes of plan and seats have come to since the last invoice.
    pub(crate) fn pending_proration(&self, currency: Currency) -> i64 {
        self.pending_total(currency, Line::is_proration)
    }

    /// Also takes the id of a grant. Time that is never billed earns no credit either.
    pub fn remove_pending_line(&mut self, id: Uuid, context: &Context) -> Result<()> {
        self.renew(context)?;
        let lines = &mut self.pending_lines;
        let Some(place) = lines.iter().position(|pending| pending.id == id) else {
            return self.revoke_credit(id);
        };
        let removed = lines.remove(place);
        lines.retain(|other| other.line.returns_part_of != Some(id));
        self.reduce_billed_time(id, removed.line.item(), removed.line.net(), 0);
        Ok(())
    }

    /// Bills the lines that have no later invoice to wait for.
    pub(crate) fn invoice_pending(
        &mut self,
        subscription_id: Option<Uuid>,
        context: &Context,
    ) -> Result<()> {
        while let Some(pending) = self.pending_lines.first() {
            self.issue(
                NewInvoice::of_pending(pending.currency, subscription_id),
                context,
            )?;
        }
        Ok(())
    }

    /// Whether Dunlin is going to issue an invoice in a currency.
    pub(crate) fn expects_invoice(&self, currency: Currency) -> bool {
        self.running().any(|running| {
            running.biller() == Biller::Dunlin
                && running.currency == currency
                && running.status != SubscriptionStatus::Paused
        })
    }

    /// Follows every change, whichever has left a line behind.
    pub(crate) fn invoice_stranded_lines(
        &mut self,
        before: &Self,
        context: &Context,
    ) -> Result<()> {
        let is_stranded = |pending: &&PendingLine| {
            !self.expects_invoice(pending.currency) && !before.pending_lines.contains(pending)
        };
        if let Some(pending) = self.pending_lines.iter().find(is_stranded) {
            self.issue(NewInvoice::of_pending(pending.currency, None), context)?;
            self.derive_state(context);
        }

        Ok(())
    }
}
