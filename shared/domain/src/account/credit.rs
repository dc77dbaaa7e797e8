//! A tenant's credit: granting it, spending it, and moving it to and from a gateway.

use crate::payments::DEFAULT_PRIORITY;
use uuid::Uuid;

use super::{Context, PaymentChoice, TenantAccount};
use crate::gateway::{Biller, Gateway};
use crate::invoicing::{Calculation, Invoice, InvoiceStatus, Line};
use crate::mirror::{Command, Operation};
use crate::money::{Currency, MAX_AMOUNT, Money};
use crate::payments::{Allocation, CreditGrant, CreditOrigin};
use crate::subscription::Subscription;
use crate::{Error, Reason, Result, Timestamp};

/// Of those that have something left. Only what staff ask for is refused beyond it.
const MAX_GRANTS: usize = 200;

impl TenantAccount {
    /// Without the credit that is only for usage.
    pub fn credit_in(&self, currency: Currency) -> i64 {
        let grants = self
            .grants
            .iter()
            .filter(|grant| grant.currency == currency && !grant.is_for_usage());
        grants.map(|grant| grant.remaining).sum()
    }

    pub(crate) fn grant_credit(
        &mut self,
        origin: CreditOrigin,
        money: Money,
        description: String,
        now: Timestamp,
    ) -> &mut CreditGrant {
        self.grants.push_mut(CreditGrant {
            id: Uuid::now_v7(),
            tenant_id: self.tenant.id,
            origin,
            description,
            payment_id: None,
            invoice_id: None,
            currency: money.currency,
            amount: money.amount,
            remaining: money.amount,
            moved: 0,
            revoked: 0,
            refused_by_gateway: false,
            starts_at: None,
            expires_at: None,
            expired: 0,
            priority: DEFAULT_PRIORITY,
            created_at: now,
        })
    }

    /// Credit for a part of what an invoice billed. As far as goodwill had paid that invoice, it is goodwill again.
    pub(crate) fn grant_credit_for(
        &mut self,
        invoice_id: Option<Uuid>,
        origin: CreditOrigin,
        money: Money,
        description: &str,
        now: Timestamp,
    ) {
        let is_returned = |grant: &&CreditGrant| {
            grant.origin == CreditOrigin::ReturnedGoodwill && grant.invoice_id == invoice_id
        };
        let returned: i64 = self
            .grants
            .iter()
            .filter(is_returned)
            .map(|grant| grant.amount)
            .sum();
        let spent = invoice_id.map_or(0, |id| self.credit_spent_on(id, CreditGrant::is_goodwill));
        let goodwill = (spent - returned).clamp(0, money.amount);
        for (origin, amount) in [
            (CreditOrigin::ReturnedGoodwill, goodwill),
            (origin, money.amount - goodwill),
        ] {
            if amount > 0 {
                self.grant_credit(
                    origin,
                    money.currency.money(amount),
                    description.into(),
                    now,
                )
                .invoice_id = invoice_id;
            }
        }
    }

    fn credit_spent_on(&self, invoice_id: Uuid, is_wanted: fn(&CreditGrant) -> bool) -> i64 {
        let is_from_one = |each: &&Allocation| {
            self.grants
                .iter()
                .any(|grant| Some(grant.id) == each.grant_id && is_wanted(grant))
        };
        self.allocations_of(invoice_id)
            .filter(is_from_one)
            .map(|each| each.amount)
            .sum()
    }

    /// What payments brought to an invoice, also those that were credit first.
    pub(crate) fn received_for(&self, invoice: &Invoice) -> i64 {
        let prepaid = self.credit_spent_on(invoice.id, |grant| {
            grant.origin == CreditOrigin::Overpayment
        });
        invoice.paid_amount
            + if invoice.voided_at.is_some() {
                0
            } else {
                prepaid
            }
    }

    pub(crate) fn require_room_for_credit(&self, money: Money) -> Result<()> {
        if self
            .grants
            .iter()
            .filter(|grant| grant.remaining > 0)
            .count()
            >= MAX_GRANTS
        {
            let message = format!(
                "The tenant already has {MAX_GRANTS} amounts of credit that are not spent."
            );
            return Err(Error::conflict(Reason::TooManyPendingItems, message));
        }
        if money.amount > MAX_AMOUNT - self.credit_in(money.currency) {
            return Err(Error::invalid(
                "amount",
                "The tenant's credit would have more than 15 digits.",
            ));
        }
        Ok(())
    }

    /// In the tenant's language.
    pub(crate) fn describe(&self, calculation: &Calculation) -> String {
        calculation.describe(None, self.tenant.reader())
    }

    /// Takes back what is left of credit that staff gave.
    pub(crate) fn revoke_credit(&mut self, id: Uuid) -> Result<()> {
        let unused = self
            .usage
            .iter()
            .flat_map(|usage| usage.left_of_grants())
            .find(|(grant, _)| grant.id == id)
            .map(|(_, left)| left);
        let grant = self
            .grants
            .iter_mut()
            .find(|grant| grant.id == id && grant.remaining > 0);
        let grant = grant.ok_or(Error::NotFound("Pending item"))?;
        if !grant.is_goodwill() {
            return Err(Reason::CreditWasPaidFor.conflict());
        }
        grant.revoke(unused.unwrap_or(grant.remaining));
        Ok(())
    }

    /// Settles up to an amount of an invoice from the grants that are wanted, oldest first.
    pub(crate) fn spend_credit(
        &mut self,
        invoice_id: Uuid,
        limit: Money,
        is_wanted: impl Fn(&CreditGrant) -> bool,
        now: Timestamp,
    ) {
        let grants = self.grants.iter().filter(|grant| {
            grant.currency == limit.currency && !grant.is_for_usage() && is_wanted(grant)
        });
        self.spend_grants(
            Vec::from_iter(grants.map(|grant| (grant.id, grant.remaining))),
            invoice_id,
            limit.amount,
            now,
        );
    }

    /// Up to an amount of each grant, and to `limit` in all. Returns how much.
    pub(crate) fn spend_grants(
        &mut self,
        grants: impl IntoIterator<Item = (Uuid, i64)>,
        invoice_id: Uuid,
        limit: i64,
        now: Timestamp,
    ) -> i64 {
        grants.into_iter().fold(0, |spent, (id, most)| {
            spent + self.spend_grant(id, invoice_id, most.min(limit - spent), now)
        })
    }

    /// Returns the amount. Late usage also gets what has expired since it happened.
    fn spend_grant(&mut self, id: Uuid, invoice_id: Uuid, amount: i64, now: Timestamp) -> i64 {
        let Some(grant) = self
            .grants
            .iter_mut()
            .find(|grant| grant.id == id && amount > 0)
        else {
            return 0;
        };
        let revived = (amount - grant.remaining).max(0);
        (grant.remaining, grant.expired) =
            (grant.remaining + revived - amount, grant.expired - revived);
        self.allocations.push(Allocation {
            id: Uuid::now_v7(),
            tenant_id: grant.tenant_id,
            invoice_id,
            payment_id: None,
            grant_id: Some(id),
            amount,
            at: now,
            reversed_at: None,
        });
        amount
    }

    /// Only a new invoice spends credit by itself.
    pub fn apply_credit(&mut self, invoice_id: Uuid, context: &Context) -> Result<()> {
        let invoice = self.unsettled_invoice(invoice_id)?;
        invoice.require_own("Only Dunlin's own invoices spend the tenant's credit.")?;
        if self.credit_in(invoice.currency) == 0 {
            return Err(Error::conflict(
                Reason::NoCredit,
                format!("The tenant has no credit in {}.", invoice.currency),
            ));
        }
        self.spend_credit(
            invoice_id,
            invoice.currency.money(invoice.unpaid()),
            |_| true,
            context.now,
        );
        Ok(())
    }

    /// The grants regain what an invoice that is being voided spent of them.
    pub(crate) fn return_credit(&mut self, invoice_id: Uuid) {
        for spent in Vec::from_iter(self.allocations_of(invoice_id).cloned()) {
            let grant = self
                .grants
                .iter_mut()
                .find(|grant| Some(grant.id) == spent.grant_id);
            grant
                .into_iter()
                .for_each(|grant| grant.remaining += spent.amount);
        }
    }

    /// Makes a grant of what an invoice that is being voided had as lines.
    pub(crate) fn credit_void(&mut self, invoice: &Invoice, amount: i64, now: Timestamp) {
        if amount > 0 {
            let description = self.describe(&Calculation::CreditOfVoid {
                invoice: invoice.label(),
            });
            self.grant_credit(
                CreditOrigin::Void,
                invoice.currency.money(amount),
                description,
                now,
            )
            .invoice_id = Some(invoice.id);
        }
    }

    /// Follows every change.
    pub(crate) fn place_credit(&mut self, before: &Self, context: &Context) {
        self.offset_written_off_debts(context);
        self.send_credit(context);
        if let Some((gateway, currency, _)) =
            (self.abandoned_balance()).filter(|left| Some(*left) != before.abandoned_balance())
        {
            // Without a key, or with a full line of operations, the credit stays where it is.
            self.queue_command(gateway, Command::ReclaimCredit { currency }, context)
                .ok();
        }
    }

    /// Unused time may be time that was never paid for, so it goes to such a debt first.
    fn offset_written_off_debts(&mut self, context: &Context) {
        let is_for_time = |grant: &CreditGrant| {
            matches!(grant.origin, CreditOrigin::UnusedTime | CreditOrigin::Void)
        };
        let debts = (self.invoices.iter()).filter(|invoice| {
            (invoice.status, invoice.biller()) == (InvoiceStatus::WrittenOff, Biller::Dunlin)
        });
        let allocated = self.allocations.len();
        for (id, unpaid) in Vec::from_iter(
            debts.map(|invoice| (invoice.id, invoice.currency.money(invoice.unpaid()))),
        ) {
            self.spend_credit(id, unpaid, is_for_time, context.now);
        }
        if self.allocations.len() > allocated {
            self.derive_state(context);
        }
    }

    /// The gateway that bills the tenant and keeps its credit as a balance, and in which currency.
    pub(crate) fn credit_holder(&self) -> Option<(Gateway, Currency)> {
        let holder = (self.running())
            .find(|running| running.gateway.can().keep_credit && running.status.gives_access());
        holder.map(|holder| (holder.gateway, holder.currency))
    }

    fn send_credit(&mut self, context: &Context) {
        let Some((gateway, currency)) = self.credit_holder() else {
            return;
        };
        let is_sent = |grant: &CreditGrant| {
            grant.currency == currency && !grant.refused_by_gateway && !grant.is_for_usage()
        };
        let amount: i64 = self
            .grants
            .iter()
            .filter(|grant| is_sent(grant))
            .map(|grant| grant.remaining)
            .sum();
        if amount > 0
            && self
                .queue_command(gateway, Command::AddCredit { amount, currency }, context)
                .is_ok()
        {
            for grant in self.grants.iter_mut().filter(|grant| is_sent(grant)) {
                grant.moved += std::mem::take(&mut grant.remaining);
            }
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

    /// Credit that a gateway has handed over, or did not take, is kept here. What it would not give
    /// up after a reversal is billed.
    pub(crate) fn receive_credit(&mut self, operation: &Operation, reclaimed: i64, now: Timestamp) {
        let (currency, amount) = match operation.command {
            Command::AddCredit { amount, currency } if operation.failure.is_some() => {
                (currency, amount)
            }
            Command::ReclaimCredit { currency } if reclaimed > 0 => (currency, reclaimed),
            _ => return,
        };
        if amount < 0 {
            self.push_pending_line(
                currency,
                // It is money that is owed back, and no sale.
                Line {
                    tax_treatment: Some(Default::default()),
                    ..Line::calculated(
                        Calculation::PaymentReversed,
                        -amount,
                        None,
                        self.tenant.reader(),
                    )
                },
            );
            return;
        }
        let description = self.describe(&Calculation::EarlierCredit);
        self.grant_credit(
            CreditOrigin::Gateway,
            currency.money(amount),
            description,
            now,
        )
        .refused_by_gateway = operation.failure.is_some();
    }

    /// A move to a gateway that has no balance says so first.
    pub(crate) fn require_credit_to_follow(
        &self,
        old: &Subscription,
        choice: &PaymentChoice,
    ) -> Result<()> {
        let spent: i64 = (self.invoices_of(old.id))
            .filter(|invoice| invoice.status.is_owed() && invoice.biller() == Biller::Dunlin)
            .map(|invoice| invoice.credit_applied + invoice.credit_in_lines())
            .sum();
        let at_gateway = (self
            .invoices_of(old.id)
            .max_by_key(|invoice| (invoice.created_at, invoice.id)))
        .and_then(|latest| latest.snapshot.as_ref()?.credit_left);
        let credit = spent + at_gateway.unwrap_or(0) + self.credit_in(old.currency)
            - self.pending_total(old.currency, |_| true);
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
