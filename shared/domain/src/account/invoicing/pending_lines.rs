//! Charges and credit that wait for an invoice. None is left where no invoice would come for it.

use uuid::Uuid;

use crate::account::{Context, NewInvoice, PaymentChoice, TenantAccount};
use crate::gateway::{Biller, Gateway};
use crate::invoicing::{Calculation, Line, PendingLine};
use crate::mirror::{Command, Operation};
use crate::money::{Currency, MAX_AMOUNT};
use crate::subscription::Subscription;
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

    /// The same for a line that follows from another change, which no limit may refuse.
    pub(crate) fn push_pending_line(&mut self, currency: Currency, line: Line) -> Uuid {
        self.pending_lines
            .push_mut(PendingLine::new(currency, line))
            .id
    }

    fn pending_total(&self, currency: Currency, is_wanted: fn(&Line) -> bool) -> i64 {
        (self.pending_lines.iter())
            .filter(|pending| pending.currency == currency && is_wanted(&pending.line))
            .map(|pending| pending.line.net())
            .sum()
    }

    /// What changes of plan and seats have come to since the last invoice.
    pub(crate) fn pending_proration(&self, currency: Currency) -> i64 {
        self.pending_total(currency, Line::is_proration)
    }

    /// Time that is never billed earns no credit either.
    pub fn remove_pending_line(&mut self, id: Uuid, context: &Context) -> Result<()> {
        self.renew(context)?;
        let lines = &mut self.pending_lines;
        let place = lines.iter().position(|pending| pending.id == id);
        let removed = lines.remove(place.ok_or(Error::NotFound("Pending item"))?);
        lines.retain(|other| other.line.returns_part_of != Some(id));
        self.reduce_billed_time(id, removed.line.net(), 0);
        Ok(())
    }

    /// Bills the lines that have no later invoice to wait for.
    pub(crate) fn invoice_pending(
        &mut self,
        subscription_id: Option<Uuid>,
        context: &Context,
    ) -> Result<()> {
        while let Some(pending) = self
            .pending_lines
            .iter()
            .find(|pending| !pending.line.is_credit())
        {
            self.issue(
                NewInvoice::of_pending(pending.currency, subscription_id),
                context,
            )?;
        }
        Ok(())
    }

    /// Whether Dunlin is going to issue an invoice in a currency.
    pub(crate) fn expects_invoice(&self, currency: Currency) -> bool {
        self.running()
            .any(|running| running.biller() == Biller::Dunlin && running.currency == currency)
    }

    /// Follows every change, whichever has left a line behind.
    pub(crate) fn place_pending_lines(&mut self, before: &Self, context: &Context) -> Result<()> {
        let is_stranded = |pending: &&PendingLine| {
            !pending.line.is_credit()
                && !self.expects_invoice(pending.currency)
                && !before.pending_lines.contains(pending)
        };
        if let Some(pending) = self.pending_lines.iter().find(is_stranded) {
            self.issue(NewInvoice::of_pending(pending.currency, None), context)?;
            self.derive_state(context);
        }
        self.send_credit(context);
        if let Some((gateway, currency, _)) =
            (self.abandoned_balance()).filter(|left| Some(*left) != before.abandoned_balance())
        {
            // Without a key, or with a full line of operations, the credit stays where it is.
            self.queue_command(gateway, Command::ReclaimCredit { currency }, context)
                .ok();
        }
        Ok(())
    }

    /// Credit follows the tenant to a gateway that keeps a balance, once that bills it.
    fn send_credit(&mut self, context: &Context) {
        let holder = (self.running())
            .find(|running| running.gateway.can().keep_credit && running.status.gives_access());
        let Some(&Subscription {
            gateway, currency, ..
        }) = holder
        else {
            return;
        };
        let is_sent =
            |pending: &PendingLine| pending.line.is_credit() && !pending.refused_by_gateway;
        let amount: i64 = (self.pending_lines.iter())
            .filter(|pending| pending.currency == currency && is_sent(pending))
            .map(|pending| -pending.line.amount)
            .sum();
        if amount > 0
            && self
                .queue_command(gateway, Command::AddCredit { amount, currency }, context)
                .is_ok()
        {
            self.pending_lines
                .retain(|pending| pending.currency != currency || !is_sent(pending));
        }
    }

    /// A gateway's balance that its invoices will no longer spend, because another bills the
    /// tenant. With it comes the number of those invoices, since a late one may add to it.
    fn abandoned_balance(&self) -> Option<(Gateway, Currency, usize)> {
        let current = (self.current_subscription())
            .filter(|current| current.status.gives_access() && !current.is_free())?;
        let keeps_credit = |each: &&Subscription| each.gateway.can().keep_credit;
        let left = (self.subscriptions.iter().filter(keeps_credit))
            .rfind(|left| left.currency == current.currency && !left.status.never_started())?;
        let invoices = (self.invoices.iter()).filter(|invoice| invoice.gateway == left.gateway);
        (self.running().find(keeps_credit).is_none())
            .then(|| (left.gateway, left.currency, invoices.count()))
    }

    /// Credit that a gateway has handed over, or did not take, waits here.
    pub(crate) fn receive_credit(&mut self, operation: &Operation, reclaimed: i64) {
        let (currency, amount, refused_by_gateway) = match operation.command {
            Command::AddCredit { amount, currency } if operation.failure.is_some() => {
                (currency, amount, true)
            }
            Command::ReclaimCredit { currency } if reclaimed > 0 => (currency, reclaimed, false),
            _ => return,
        };
        let line = Line::calculated(
            Calculation::EarlierCredit,
            -amount,
            None,
            self.tenant.reader(),
        );
        self.pending_lines.push(PendingLine {
            refused_by_gateway,
            ..PendingLine::new(currency, line)
        });
    }

    /// A move to a gateway that has no balance says so first.
    pub(crate) fn require_credit_to_follow(
        &self,
        old: &Subscription,
        choice: &PaymentChoice,
    ) -> Result<()> {
        let spent: i64 = (self.invoices_of(old.id))
            .filter(|invoice| invoice.status.is_owed() && invoice.biller() == Biller::Dunlin)
            .map(|invoice| invoice.credit_spent())
            .sum();
        let at_gateway = (self
            .invoices_of(old.id)
            .max_by_key(|invoice| (invoice.created_at, invoice.id)))
        .and_then(|latest| latest.snapshot.as_ref()?.credit_left);
        let credit = spent + at_gateway.unwrap_or(0) - self.pending_total(old.currency, |_| true);
        if credit > 0
            && choice.gateway.can().repeat_fixed_amount
            && !old.gateway.can().repeat_fixed_amount
            && !choice.leaves_credit
        {
            return Err(Error::conflict(
                Reason::CreditCannotMove,
                format!(
                    "The tenant has {} of credit, which '{}' cannot spend. Send leave_credit to move all \
                 the same: the credit then stays among the tenant's pending items.",
                    old.currency.money(credit),
                    choice.gateway
                ),
            ));
        }
        Ok(())
    }
}
