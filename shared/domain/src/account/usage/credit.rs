//! Credit for usage: granting it, paying for it, and its expiry.

use chrono::TimeDelta;
use uuid::Uuid;

use crate::account::{Context, NewInvoice, TenantAccount};
use crate::catalog::BillingCycle;
use crate::invoicing::{Calculation, InvoiceKind, Line};
use crate::money::{self, Currency, Decimal, Money};
use crate::payments::{CreditGrant, CreditOrigin, DEFAULT_PRIORITY};
use crate::subscription::Subscription;
use crate::usage::{OLDEST_EVENT, UsableGrant, Usage};
use crate::{Error, Result, Timestamp, time};

named_enum! {
    pub enum GrantKind {
        Promotional,
        /// It is invoiced, and usable once that is paid.
        Prepaid,
    }
}

#[derive(Debug, Clone)]
pub struct GrantRequest {
    pub kind: GrantKind,
    pub amount: Decimal,
    pub currency: Currency,
    pub expires_at: Option<Timestamp>,
    pub priority: Option<i32>,
}

impl TenantAccount {
    /// Returns the grant.
    pub fn grant_usage_credit(
        &mut self,
        request: &GrantRequest,
        context: &Context,
    ) -> Result<Uuid> {
        self.tenant.require_not_canceled()?;
        self.renew(context)?;
        let currency = request.currency;
        let money = currency.money(
            currency
                .to_positive_units(request.amount)
                .map_err(|problem| Error::invalid("amount", problem))?,
        );
        let expires_at = request
            .expires_at
            .map(|moment| time::planned(moment, context.now))
            .transpose();
        let expires_at = expires_at.map_err(|problem| Error::invalid("expires_at", problem))?;
        if let Some(billed_in) = self
            .current_subscription()
            .map(|current| current.currency)
            .filter(|own| *own != currency)
        {
            return Err(Error::invalid(
                "currency",
                format!("The tenant's usage is billed in {billed_in}."),
            ));
        }
        self.require_room_for_credit(money)?;
        self.usage.get_or_insert_with(|| Usage::new(currency));
        let grant = match request.kind {
            GrantKind::Promotional => {
                self.add_usage_grant(CreditOrigin::Promotional, money, context.now)
            }
            GrantKind::Prepaid => self.sell_credit(money, context)?,
        };
        (grant.expires_at, grant.priority) =
            (expires_at, request.priority.unwrap_or(DEFAULT_PRIORITY));
        Ok(grant.id)
    }

    fn add_usage_grant(
        &mut self,
        origin: CreditOrigin,
        money: Money,
        now: Timestamp,
    ) -> &mut CreditGrant {
        let description = self.tenant.locale.text(&format!("credit-{origin}"));
        let grant = self.grant_credit(origin, money, description, now);
        grant.starts_at = Some(now);
        grant
    }

    pub(super) fn sell_credit(
        &mut self,
        money: Money,
        context: &Context,
    ) -> Result<&mut CreditGrant> {
        let line = Line::calculated(
            Calculation::PrepaidCredit,
            money.amount,
            None,
            self.tenant.reader(),
        );
        let invoice = NewInvoice {
            kind: InvoiceKind::OneOff,
            charges: vec![line],
            ..NewInvoice::of_pending(money.currency, None)
        };
        let invoice_id = self.issue(invoice, context)?;
        let grant = self.add_usage_grant(CreditOrigin::Prepaid, money, context.now);
        (
            grant.invoice_id,
            grant.starts_at,
            grant.remaining,
            grant.revoked,
        ) = (Some(invoice_id), None, 0, money.amount);
        Ok(grant)
    }

    /// Prepaid credit is what its invoice has kept. What is spent cannot be taken back.
    pub(super) fn fund_prepaid_grants(&mut self, now: Timestamp) {
        for grant in self
            .grants
            .iter_mut()
            .filter(|grant| grant.origin == CreditOrigin::Prepaid)
        {
            let Some(invoice) = self
                .invoices
                .iter()
                .find(|invoice| Some(invoice.id) == grant.invoice_id)
            else {
                continue;
            };
            let unfunded = invoice.paid_at.map_or(grant.amount, |_| {
                (invoice.credited() + invoice.refunded_amount).min(grant.amount)
            });
            let unspent = grant.remaining + grant.expired;
            let taken = (unfunded - grant.revoked).min(unspent);
            (grant.revoked, grant.expired) =
                (grant.revoked + taken, grant.expired.min(unspent - taken));
            grant.remaining = unspent - taken - grant.expired;
            grant.starts_at = grant.starts_at.or(invoice.paid_at.map(|_| now));
        }
    }

    /// For the period that has just opened. After a change of plan, only the difference is given or taken back.
    pub(super) fn grant_monthly_credit(&mut self, subscription: &Subscription) {
        let Some((credit, start, month)) = self
            .usage
            .as_ref()
            .and_then(Usage::current)
            .map(|open| (open.terms.monthly_credit, open.time.start, open.month))
        else {
            return;
        };
        if !subscription.is_in_billed_period() {
            return;
        }
        let amount = self.take_monthly_credit_back(
            start,
            credit.map_or(0, |credit| rest_of(credit.amount, month, start)),
        );
        let Some(credit) = credit else { return };
        self.usage
            .iter_mut()
            .for_each(|usage| usage.monthly_credit = Some((credit.amount, month)));
        if amount > 0 {
            let months = BillingCycle::Monthly
                .interval()
                .counted_from(subscription.anchor, subscription.timezone);
            let expires_at =
                (0..credit.rollover_months).fold(month.end, |end, _| months.at(end).end);
            self.add_usage_grant(
                CreditOrigin::Monthly,
                subscription.currency.money(amount),
                start,
            )
            .expires_at = Some(expires_at);
        }
    }

    /// What an earlier plan gave for the time from a moment on, beyond what is `due` for it now. Returns what it gave too little.
    pub(super) fn take_monthly_credit_back(&mut self, from: Timestamp, due: i64) -> i64 {
        let given = self
            .usage
            .as_mut()
            .and_then(|usage| usage.monthly_credit.take())
            .map_or(0, |(rate, month)| rest_of(rate, month, from));
        let mut excess = (given - due).max(0);
        for grant in
            self.grants.iter_mut().rev().filter(|grant| {
                grant.origin == CreditOrigin::Monthly && grant.expires_at > Some(from)
            })
        {
            excess -= grant.revoke(excess);
        }
        due - given
    }

    /// A grant that has expired keeps only what the usage of its time draws on it.
    pub(super) fn expire_grants(&mut self, now: Timestamp) {
        self.show_credit_to_usage(now);
        let drawn = self
            .usage
            .as_ref()
            .map(|usage| usage.draws().drawn)
            .unwrap_or_default();
        for grant in self
            .grants
            .iter_mut()
            .filter(|grant| grant.expires_at.is_some_and(|end| end <= now))
        {
            let kept: i64 = drawn
                .iter()
                .filter(|(_, id, _)| *id == grant.id)
                .map(|(.., amount)| amount)
                .sum();
            (grant.remaining, grant.expired) = (kept, grant.remaining + grant.expired - kept);
        }
    }

    /// Promotional credit comes before bought credit, and each by priority, then soonest expiry, then age.
    pub(super) fn show_credit_to_usage(&mut self, now: Timestamp) {
        let Some(other_credit) = self
            .usage
            .as_ref()
            .map(|usage| self.credit_in(usage.currency))
        else {
            return;
        };
        let may_be_drawn = |grant: &&CreditGrant| {
            grant.remaining > 0
                || grant.expired > 0
                    && grant.expires_at > Some(now - OLDEST_EVENT - TimeDelta::days(1))
        };
        let mut grants = Vec::from_iter(self.grants.iter().filter(may_be_drawn));
        grants.sort_by_key(|grant| {
            (
                grant.origin == CreditOrigin::Prepaid,
                grant.priority,
                grant.expires_at.unwrap_or(Timestamp::MAX_UTC),
                grant.created_at,
                grant.id,
            )
        });
        let usable = grants.into_iter().filter_map(|grant| {
            Some(UsableGrant {
                id: grant.id,
                currency: grant.currency,
                granted: grant.amount,
                unspent: grant.remaining + grant.expired,
                starts_at: grant.starts_at?,
                expires_at: grant.expires_at,
                is_prepaid: grant.origin == CreditOrigin::Prepaid,
                is_monthly: grant.origin == CreditOrigin::Monthly,
            })
        });
        if let Some(usage) = &mut self.usage {
            (usage.grants, usage.other_credit) = (usable.collect(), other_credit);
        }
    }
}

fn rest_of(rate: i64, month: time::Period, from: Timestamp) -> i64 {
    money::share(
        rate,
        (month.end - from).num_seconds().max(0),
        month.seconds(),
    )
}
