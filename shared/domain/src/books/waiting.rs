//! Charges and credit that wait for an invoice. None is left where no invoice would come for it.

use uuid::Uuid;

use super::{Books, Context, PaymentChoice};
use crate::gateway::Gateway;
use crate::invoice::{InvoiceKind, Line, Lines, PendingLine};
use crate::money::{Currency, MAX_AMOUNT};
use crate::operation::{Command, Operation};
use crate::subscription::Subscription;
use crate::{Error, Result};

const MAX_PENDING_LINES: usize = 200;

impl Books {
    /// Leaves a line for the next invoice, and returns its id.
    pub(super) fn defer(&mut self, currency: Currency, line: Line) -> Result<Uuid> {
        if self.tenant.pending_lines.len() >= MAX_PENDING_LINES {
            return Err(Error::conflict(format!(
                "{MAX_PENDING_LINES} lines already wait for the tenant's next invoice."
            )));
        }
        let renewal = (self.current_subscription()).map_or(0, |current| current.items.amount());
        if (self.waiting(currency, |_| true) + line.net()).abs() > MAX_AMOUNT - renewal {
            return Err(Error::invalid(
                "amount",
                "The next invoice would have more than 15 digits.",
            ));
        }
        Ok(self.keep(currency, line))
    }

    /// The same for a line that follows from the books, which no limit may refuse.
    pub(super) fn keep(&mut self, currency: Currency, line: Line) -> Uuid {
        let id = Uuid::now_v7();
        (self.tenant.pending_lines.0).push(PendingLine {
            id,
            currency,
            line,
            stays_here: false,
        });
        id
    }

    pub(super) fn take_waiting(
        &mut self,
        currency: Currency,
        is_wanted: impl Fn(&PendingLine) -> bool,
    ) -> Vec<PendingLine> {
        let is_taken =
            |pending: &mut PendingLine| pending.currency == currency && is_wanted(pending);
        self.tenant
            .pending_lines
            .0
            .extract_if(.., is_taken)
            .collect()
    }

    fn waiting(&self, currency: Currency, is_wanted: fn(&Line) -> bool) -> i64 {
        (self.tenant.pending_lines.iter())
            .filter(|pending| pending.currency == currency && is_wanted(&pending.line))
            .map(|pending| pending.line.net())
            .sum()
    }

    /// What changes of plan and seats have come to since the last invoice.
    pub(super) fn waiting_proration(&self, currency: Currency) -> i64 {
        self.waiting(currency, Line::is_proration)
    }

    /// Time that is never billed earns no credit either.
    pub fn remove_waiting_line(&mut self, id: Uuid, context: &Context) -> Result<()> {
        self.renew(context)?;
        let lines = &mut self.tenant.pending_lines.0;
        let place = lines.iter().position(|pending| pending.id == id);
        let removed = lines.remove(place.ok_or(Error::NotFound("Pending item"))?);
        lines.retain(|other| other.line.returns_part_of != Some(id));
        self.unbill(id, removed.line.net(), 0);
        Ok(())
    }

    /// Bills the lines that have no later invoice to wait for.
    pub(super) fn invoice_pending(&mut self, subscription_id: Option<Uuid>, context: &Context) {
        while let Some(pending) =
            (self.tenant.pending_lines.iter()).find(|pending| !pending.line.is_credit)
        {
            let invoice = self.issue(
                InvoiceKind::Change,
                pending.currency,
                Lines::default(),
                context,
            );
            invoice.subscription_id = subscription_id;
        }
    }

    /// Whether Dunlin is going to issue an invoice in a currency.
    pub(super) fn expects_invoice(&self, currency: Currency) -> bool {
        self.running()
            .any(|running| !running.gateway.is_mirrored() && running.currency == currency)
    }

    /// Follows every change, whichever has left a line behind.
    pub(super) fn place_waiting_lines(&mut self, before: &Self, context: &Context) {
        let is_stranded = |pending: &&PendingLine| {
            !pending.line.is_credit
                && !self.expects_invoice(pending.currency)
                && !before.tenant.pending_lines.contains(pending)
        };
        if let Some(pending) = self.tenant.pending_lines.iter().find(is_stranded) {
            self.issue(
                InvoiceKind::Change,
                pending.currency,
                Lines::default(),
                context,
            );
            self.settle(context);
        }
        self.send_credit(context);
        if let Some((gateway, currency, _)) =
            (self.abandoned_balance()).filter(|left| Some(*left) != before.abandoned_balance())
        {
            // Without a key, or with a full line of operations, the credit stays where it is.
            self.ask(gateway, Command::ReclaimCredit { currency }, context)
                .ok();
        }
    }

    /// Credit follows the tenant to a gateway that keeps a balance, once that bills it.
    fn send_credit(&mut self, context: &Context) {
        let holder = (self.running())
            .find(|running| running.gateway.keeps_credit() && running.status.gives_access());
        let Some(&Subscription {
            gateway, currency, ..
        }) = holder
        else {
            return;
        };
        let is_sent = |pending: &PendingLine| pending.line.is_credit && !pending.stays_here;
        let amount: i64 = (self.tenant.pending_lines.iter())
            .filter(|pending| pending.currency == currency && is_sent(pending))
            .map(|pending| -pending.line.amount)
            .sum();
        if amount > 0
            && self
                .ask(gateway, Command::AddCredit { amount, currency }, context)
                .is_ok()
        {
            self.take_waiting(currency, is_sent);
        }
    }

    /// A gateway's balance that its invoices will no longer spend, because another bills the
    /// tenant. With it comes the number of those invoices, since a late one may add to it.
    fn abandoned_balance(&self) -> Option<(Gateway, Currency, usize)> {
        let current = (self.current_subscription())
            .filter(|current| current.status.gives_access() && !current.is_free())?;
        let keeps_credit = |each: &&Subscription| each.gateway.keeps_credit();
        let left = (self.subscriptions.iter().filter(keeps_credit))
            .rfind(|left| left.currency == current.currency && !left.status.never_started())?;
        let invoices = (self.invoices.iter()).filter(|invoice| invoice.gateway == left.gateway);
        (self.running().find(keeps_credit).is_none())
            .then(|| (left.gateway, left.currency, invoices.count()))
    }

    /// Credit that a gateway has handed over, or did not take, waits here.
    pub(super) fn receive_credit(&mut self, operation: &Operation, reclaimed: i64) {
        let (currency, amount, stays_here) = match operation.command {
            Command::AddCredit { amount, currency } if operation.failure.is_some() => {
                (currency, amount, true)
            }
            Command::ReclaimCredit { currency } if reclaimed > 0 => (currency, reclaimed, false),
            _ => return,
        };
        let line = Line::credit("Credit from an earlier invoice", -amount);
        (self.tenant.pending_lines.0).push(PendingLine {
            id: Uuid::now_v7(),
            currency,
            line,
            stays_here,
        });
    }

    /// A move to a gateway that has no balance says so first.
    pub(super) fn require_credit_to_follow(
        &self,
        old: &Subscription,
        choice: &PaymentChoice,
    ) -> Result<()> {
        let spent: i64 = (self.invoices_of(old.id))
            .filter(|invoice| invoice.status.is_owed() && !invoice.gateway.is_mirrored())
            .map(|invoice| invoice.credit_spent())
            .sum();
        let at_gateway = (self
            .invoices_of(old.id)
            .max_by_key(|invoice| (invoice.created_at, invoice.id)))
        .and_then(|latest| latest.snapshot.as_ref()?.credit_left);
        let credit = spent + at_gateway.unwrap_or(0) - self.waiting(old.currency, |_| true);
        if credit > 0
            && choice.gateway.only_collects()
            && !old.gateway.only_collects()
            && !choice.leaves_credit
        {
            return Err(Error::conflict(format!(
                "The tenant has {} of credit, which '{}' cannot spend. Send leave_credit to move all \
                 the same: the credit then stays among the tenant's pending items.",
                old.currency.describe(credit),
                choice.gateway
            )));
        }
        Ok(())
    }
}
