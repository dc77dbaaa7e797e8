//! What support staff do by hand. None of it sets a status, which the next event would undo.

use crate::catalog::Component;
use chrono::TimeDelta;
use uuid::Uuid;

use super::{
    BackOfficeStatus, ChangeRequest, ChangeSubject, Context, RefundRequest, SignupTerms,
    TenantAccount,
};
use crate::access::HoldKind;
use crate::catalog::{CatalogEntry, Price};
use crate::gateway::Gateway;
use crate::invoicing::Invoice;
use crate::money::Decimal;
use crate::payments::{Dispute, DisputeStatus, Payment};
use crate::role::Actor;
use crate::subscription::{Items, Subscription, SubscriptionStatus};
use crate::time::Period;
use crate::{Error, Reason, Result, Timestamp};

const LONGEST_EXTENSION: TimeDelta = TimeDelta::days(3660);

#[derive(Debug, Clone, Copy)]
pub enum Extension {
    Days(i64),
    Until(Timestamp),
}

pub struct SubscriptionRefund {
    /// Dunlin's id or the gateway's. By default the latest payment, unless it has a refund.
    pub payment: Option<String>,
    pub amount: Option<Decimal>,
    pub reason: String,
}

impl TenantAccount {
    /// Grants access whatever is paid or owed, and moves no charge. Returns until when.
    pub fn extend(
        &mut self,
        id: Uuid,
        extension: Extension,
        context: &Context,
    ) -> Result<Timestamp> {
        self.renew(context)?;
        let expires_at = self.summary_of(self.require_current(id)?).expires_at;
        let is_debt = |invoice: &Invoice| {
            invoice.status.is_owed()
                && invoice.kind.bills_subscription()
                && invoice.period_start <= Some(context.now)
        };
        // Time that is not paid for is no base.
        let expires_at = if self.invoices.iter().any(is_debt) {
            self.tenant.access_until
        } else {
            expires_at
        };
        let until = match extension {
            Extension::Days(days) => {
                expires_at.unwrap_or(context.now).max(context.now) + TimeDelta::days(days)
            }
            Extension::Until(moment) => moment,
        };
        if until <= context.now || until > context.now + LONGEST_EXTENSION {
            return Err(Error::invalid(
                "expires_at",
                "Must be within the next ten years.",
            ));
        }
        self.tenant.access_until = Some(until);
        let subscription = self.subscription_mut(id)?;
        subscription.grace_until = subscription
            .grace_due_at()
            .map(|_| until)
            .or(subscription.grace_until);
        Ok(until)
    }

    /// Takes back what is left of the time that was granted.
    pub fn end_extension(&mut self, id: Uuid, context: &Context) -> Result<()> {
        self.require_current(id)?;
        if self
            .tenant
            .access_until
            .take()
            .is_none_or(|until| until <= context.now)
        {
            return Err(Reason::AccessNotExtended.conflict());
        }
        let subscription = self.subscription_mut(id)?;
        let ends_at = subscription.cancel_at.unwrap_or(context.now);
        subscription.grace_until = subscription.grace_until.map(|until| until.min(ends_at));
        Ok(())
    }

    fn require_current(&self, id: Uuid) -> Result<&Subscription> {
        self.tenant.require_not_canceled()?;
        let current = self
            .current_subscription()
            .filter(|current| current.id == id);
        current.ok_or_else(|| Reason::SubscriptionNotCurrent.conflict())
    }

    /// Ends what the tenant has, and gives it a plan for nothing, for some days.
    pub fn grant_courtesy(&mut self, plan_id: Uuid, days: i64, context: &Context) -> Result<Uuid> {
        self.tenant.require_not_canceled()?;
        self.renew(context)?;
        let entry = context
            .catalog
            .offer(plan_id, Actor::Staff)
            .map_err(|problem| Error::invalid("plan_id", problem))?;
        let seats = self
            .current_subscription()
            .map_or(1, |current| current.items.quantity());
        let (prices, currency) = (
            &entry.version.prices,
            self.current_subscription().map(|current| current.currency),
        );
        // In the tenant's own currency, so that its credit stays of use.
        let price = prices
            .choose(None, currency)
            .or_else(|_| prices.choose(None, None))?;
        let price = Price {
            amount: 0,
            seat_pricing: None,
            minimum: 0,
            components: price
                .components
                .iter()
                .cloned()
                .map(Component::with_free_usage)
                .collect(),
            ..price.clone()
        };
        self.cancel_all("A courtesy took its place.", context)?;
        let period = Period {
            start: context.now,
            end: context.now + TimeDelta::days(days),
        };
        self.tenant.access_until = Some(period.end);
        let subscription =
            self.start_unbilled(entry, &price, Items::of(&price, seats), period, context);
        subscription.renews = false;
        Ok(subscription.id)
    }

    /// For a tenant that comes from another system, which billed it up to `paid_until` and any set-up fees.
    pub fn carry_over(
        &mut self,
        price_id: Uuid,
        quantity: i64,
        terms: SignupTerms,
        paid_until: Option<Timestamp>,
        context: &Context,
    ) -> Result<()> {
        let (entry, price) = context
            .catalog
            .price(price_id)
            .ok_or(Error::NotFound("Price"))?;
        let end = paid_until.unwrap_or(context.now);
        let start = (price
            .billing_cycle
            .interval()
            .before(end, self.tenant.timezone))
        .min(context.now);
        let mut items = terms.items_at(price, quantity)?;
        items.clear_setup_fees();
        self.start_unbilled(entry, price, items, Period { start, end }, context)
            .discount = terms.discount;
        self.renew(context)
    }

    fn start_unbilled(
        &mut self,
        entry: CatalogEntry,
        price: &Price,
        items: Items,
        period: Period,
        context: &Context,
    ) -> &mut Subscription {
        let subscription = self.subscriptions.push_mut(Subscription {
            plan_version_id: Some(entry.version.id),
            status: SubscriptionStatus::Active,
            items,
            anchor: period.end,
            ..Subscription::blank(&self.tenant, Gateway::Manual, price.currency, context.now)
        });
        subscription.set_interval(price.billing_cycle.interval());
        subscription.set_period(period);
        subscription.billed_rates = subscription.period_rates(None);
        subscription
    }

    /// Suspends, or lifts every hold. Either may be so already.
    pub fn set_active(&mut self, is_active: bool, reason: String, context: &Context) -> Result<()> {
        match is_active {
            true if !self.holds.is_empty() => self.reactivate(context),
            false if self.holds.iter().all(|hold| hold.kind != HoldKind::Manual) => {
                self.suspend(reason, context)
            }
            _ => self.tenant.require_not_canceled(),
        }
    }

    pub fn set_back_office_status(
        &mut self,
        id: Uuid,
        wanted: BackOfficeStatus,
        reason: String,
        context: &Context,
    ) -> Result<()> {
        let subscription = self
            .subscription(id)
            .ok_or(Error::NotFound("Subscription"))?;
        let gives_access = subscription.status.gives_access();
        match wanted {
            _ if wanted == self.back_office_status_of(subscription) => Ok(()),
            BackOfficeStatus::Cancelled => self.cancel_outright(id, reason, context),
            BackOfficeStatus::Active if !gives_access => Err(Error::conflict(
                Reason::SubscriptionNotActive,
                "It has ended or is not paid. Extend it, or activate a courtesy.",
            )),
            BackOfficeStatus::Active | BackOfficeStatus::Suspended => {
                self.require_current(id)?;
                self.set_active(wanted == BackOfficeStatus::Active, reason, context)
            }
            BackOfficeStatus::Pending | BackOfficeStatus::Expired => Err(Error::invalid(
                "status",
                "Staff can set only active, suspended or cancelled.",
            )),
        }
    }

    /// Also one that has ended, but whose tenant was granted more time.
    pub fn cancel_outright(&mut self, id: Uuid, reason: String, context: &Context) -> Result<()> {
        let has_ended = self
            .current_subscription()
            .is_some_and(|current| current.id == id && current.ended_at.is_some());
        if has_ended
            && self
                .tenant
                .access_until
                .take()
                .is_some_and(|until| until > context.now)
        {
            let subscription = self.subscription_mut(id)?;
            subscription.grace_until = subscription.grace_until.map(|until| until.min(context.now));
            return Ok(());
        }
        self.cancel_now(id, reason, context)
    }

    /// Without proration. Its own plan changes nothing.
    pub fn move_to_plan(&mut self, id: Uuid, plan_id: Uuid, context: &Context) -> Result<()> {
        let own = self
            .subscription(id)
            .and_then(|subscription| context.catalog.entry(subscription.plan_version_id));
        if own.is_some_and(|own| own.plan.id == plan_id) {
            return Ok(());
        }
        let change = ChangeRequest {
            prorate: false,
            ..ChangeRequest::now(ChangeSubject::Plan(plan_id, None), Actor::Staff)
        };
        self.change_terms(id, &change, context).map(drop)
    }

    /// Returns the payment, and how much of it goes back.
    pub fn refund_subscription(
        &mut self,
        id: Uuid,
        order: &SubscriptionRefund,
        context: &Context,
    ) -> Result<(Uuid, i64)> {
        let is_wanted = |payment: &&Payment| match &order.payment {
            Some(named) => [
                Some(payment.id.to_string()),
                payment.gateway_payment_id.clone(),
                payment.charge_id.clone(),
            ]
            .contains(&Some(named.clone())),
            None => true,
        };
        let found = self
            .payments_of(id)
            .filter(|payment| payment.was_received())
            .filter(is_wanted)
            .max_by_key(|payment| payment.paid_at);
        let payment = found.cloned().ok_or(Error::NotFound("Payment to refund"))?;
        if order.payment.is_none() && self.refundable_of(&payment) < payment.amount {
            return Err(Reason::PaymentAlreadyRefunded.conflict());
        }
        // The last invoice is asked for all the rest, and so says what is wrong with the amount.
        let kept = |invoice| {
            self.money_kept_of(invoice, Some(payment.id))
                .min(self.refundable(invoice))
        };
        let mut invoices = Vec::from_iter(
            (self.invoices_paid_by(&payment, id)).map(|invoice| (invoice.id, kept(invoice))),
        );
        invoices.sort_by_key(|(_, kept)| *kept);
        let (mut left, mut total) = (order.amount, 0);
        for (place, &(invoice_id, kept)) in invoices.iter().enumerate() {
            let is_last = place + 1 == invoices.len();
            if (total > 0 && left == Some(Decimal::ZERO)) || (kept == 0 && !is_last) {
                continue;
            }
            let amount = left.map(|left| {
                if is_last {
                    left
                } else {
                    left.min(payment.currency.to_decimal(kept))
                }
            });
            let request = RefundRequest {
                amount,
                line: None,
                payment_id: Some(payment.id),
                reason: order.reason.clone(),
            };
            total += self.refund(invoice_id, &request, context)?;
            left = left.zip(amount).map(|(left, amount)| left - amount);
        }
        Ok((payment.id, total))
    }

    /// A dispute that is already known by this reference blocks access again.
    pub fn flag_chargeback(
        &mut self,
        id: Uuid,
        reason: String,
        reference: Option<String>,
        context: &Context,
    ) -> Result<()> {
        if let Some(known) = self
            .disputes
            .iter_mut()
            .find(|known| Some(&known.gateway_dispute_id) == reference.as_ref())
        {
            (known.held_at, known.resolved_at) = (None, None);
            if !known.status.is_chargeback() {
                (known.status, known.flagged_subscription_id) =
                    (DisputeStatus::NeedsResponse, Some(id));
            }
            return Ok(());
        }
        let subscription = self
            .subscription(id)
            .ok_or(Error::NotFound("Subscription"))?;
        let latest = self
            .payments_of(id)
            .filter(|payment| payment.was_received())
            .max_by_key(|payment| payment.paid_at);
        let dispute_id = Uuid::now_v7();
        self.disputes.push(Dispute {
            id: dispute_id,
            tenant_id: self.tenant.id,
            gateway: subscription.payment_gateway(),
            gateway_dispute_id: reference.unwrap_or_else(|| dispute_id.to_string()),
            gateway_payment_id: latest
                .and_then(|latest| latest.gateway_payment_id.clone())
                .unwrap_or_default(),
            status: DisputeStatus::NeedsResponse,
            currency: subscription.currency,
            amount: latest.map_or(subscription.items.amount(), |latest| latest.amount),
            reason: Some(reason),
            evidence_due_at: None,
            opened_at: context.now,
            reported_at: context.now,
            status_since: context.now,
            held_at: None,
            flagged_subscription_id: Some(id),
            resolved_at: None,
        });
        Ok(())
    }

    /// The hold stays until the tenant is reactivated.
    pub fn resolve_chargebacks(&mut self, id: Uuid, context: &Context) {
        let ids = Vec::from_iter(self.chargebacks_of(id).map(|dispute| dispute.id));
        for dispute in self
            .disputes
            .iter_mut()
            .filter(|dispute| ids.contains(&dispute.id))
        {
            dispute.resolved_at.get_or_insert(context.now);
        }
    }
}
