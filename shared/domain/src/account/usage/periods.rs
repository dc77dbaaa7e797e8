//! Opening and closing usage periods. They follow from the subscription as it is, so no change has to think of them.

use crate::account::{Context, TenantAccount};
use crate::catalog::BillingCycle;
use crate::gateway::Biller;
use crate::subscription::{Reduction, Subscription, SubscriptionStatus};
use crate::time::Period;
use crate::usage::{Commitment, Usage, UsagePeriod, UsageTerms};
use crate::{Result, Timestamp};

impl TenantAccount {
    /// Access that outlasts a subscription, as in a grace, is metered at its last terms.
    fn metered_subscription(&self) -> Option<Subscription> {
        let is_metered =
            |each: &&Subscription| each.biller() == Biller::Dunlin && each.items.are_metered();
        let running = || self.running().filter(|each| each.status.gives_access());
        if running().next().is_some() {
            return running().filter(is_metered).last().cloned();
        }
        let until = self
            .tenant
            .access_until
            .filter(|_| self.tenant.canceled_at.is_none())?;
        Some(Subscription {
            period_end: Some(until),
            ..self.current_subscription().filter(is_metered)?.clone()
        })
    }

    /// Brings the periods up to a moment, at which the subscription is as it is now, and invoices what is due by then.
    pub(crate) fn advance_usage(&mut self, moment: Timestamp, context: &Context) -> Result<()> {
        let subscription = self.metered_subscription();
        if let Some(subscription) = &subscription {
            self.usage
                .get_or_insert_with(|| Usage::new(subscription.currency))
                .currency = subscription.currency;
        }
        while let Some(usage) = &mut self.usage {
            let start = match usage.periods.last_mut().filter(|period| !period.is_closed) {
                Some(open) => {
                    if subscription
                        .as_ref()
                        .is_some_and(|subscription| open.goes_on(subscription, moment, context))
                    {
                        break;
                    }
                    let (end, is_over) = (
                        moment.clamp(open.time.start, open.time.end),
                        moment >= open.month.end,
                    );
                    open.close(end);
                    (usage.closed_until, usage.carried) =
                        (Some(end), Some(open.carried(&context.meters)));
                    // The part before a change of plan waits for the rest of its month.
                    if is_over
                        || subscription
                            .as_ref()
                            .is_none_or(|next| next.usage_month(end) != open.month)
                    {
                        usage.invoice_at =
                            usage.invoice_at.or(Some(end + context.rules.usage_grace));
                    }
                    end
                }
                None => {
                    // A new subscription that is dated back takes the usage of all its period.
                    let dated_back = subscription
                        .as_ref()
                        .filter(|new| new.created_at == context.now)
                        .and_then(|new| new.period_start);
                    let start = dated_back.map_or(moment, |start| start.min(moment));
                    usage.closed_until.map_or(start, |closed| closed.max(start))
                }
            };
            let Some(subscription) = subscription
                .as_ref()
                .filter(|each| each.usage_end(start) > start)
            else {
                if self.running().any(Subscription::is_in_billed_period) {
                    self.take_monthly_credit_back(start, 0);
                }
                break;
            };
            usage.open_period(subscription, start, context);
            self.grant_monthly_credit(subscription);
        }
        self.invoice_usage_if_due(moment, context)
    }
}

impl Usage {
    fn open_period(&mut self, subscription: &Subscription, start: Timestamp, context: &Context) {
        let time = Period {
            start,
            end: subscription.usage_end(start),
        };
        let mut period = UsagePeriod::new(
            subscription.plan_name(context),
            subscription.usage_terms(context),
            time,
            subscription.usage_month(start),
        );
        period.commitment = subscription.commitment(start);
        period.begin_with(self.carried.take());
        let previous = self
            .periods
            .last_mut()
            .filter(|previous| previous.time.end == start);
        if let Some((own, previous)) = period.commitment.as_mut().zip(previous)
            && let Some(mut passed) = previous.pass_commitment_on(own.billing_period_start)
        {
            passed.set_rate(own.rate, start);
            *own = passed;
        }
        self.periods.push(period);
    }
}

impl UsagePeriod {
    /// Whether it is the subscription's period at a moment. If so, it takes note of what has changed.
    fn goes_on(
        &mut self,
        subscription: &Subscription,
        moment: Timestamp,
        context: &Context,
    ) -> bool {
        let (start, end) = (self.time.start, subscription.usage_end(self.time.start));
        let commitment = subscription.commitment(start);
        let mut terms = subscription.usage_terms(context);
        // A coupon that is replaced or removed still lowers this period, though the subscription no longer has its code.
        if let Some((now, own)) = terms.discount.as_mut().zip(self.terms.discount.as_ref()) {
            now.coupon.clone_from(&own.coupon);
        }
        let is_the_same = self.terms == terms
            && self.month == subscription.usage_month(start)
            && self.commitment.is_some() == commitment.is_some();
        if !is_the_same || end <= moment.max(start) {
            return false;
        }
        if end != self.time.end {
            self.end_at(end);
        }
        if let Some((own, now)) = self.commitment.as_mut().zip(commitment) {
            own.set_rate(now.rate, moment.max(start));
        }
        true
    }

    fn close(&mut self, end: Timestamp) {
        self.end_at(end);
        self.is_closed = true;
        self.commitment
            .iter_mut()
            .for_each(|commitment| commitment.is_due = true);
    }
}

impl Subscription {
    fn usage_terms(&self, context: &Context) -> UsageTerms {
        let price = self
            .items
            .main()
            .and_then(|main| context.catalog.price(main.price_id?));
        UsageTerms {
            tax_inclusive: self.items.include_tax(),
            monthly_credit: price
                .and_then(|(_, price)| price.monthly_credit)
                .filter(|_| self.is_in_billed_period()),
            subscription_id: self.id,
            currency: self.currency,
            is_free: self.status == SubscriptionStatus::Trialing,
            components: self.items.metered().cloned().collect(),
            discount: self
                .applied_discount()
                .filter(|discount| matches!(discount.reduction, Reduction::BasisPoints(_))),
        }
    }

    /// Whether its fee buys an allowance or monthly credit.
    pub(crate) fn includes_usage(&self, context: &Context) -> bool {
        self.usage_terms(context).monthly_credit.is_some()
            || self
                .items
                .metered()
                .any(|component| !component.pricing.included.is_zero())
    }

    /// What an allowance and a limit are for: a trial, a month, or a shorter cycle.
    pub fn usage_month(&self, moment: Timestamp) -> Period {
        match self.period() {
            Some(trial) if self.status == SubscriptionStatus::Trialing => trial,
            _ if self.interval().months().is_some() => BillingCycle::Monthly
                .interval()
                .counted_from(self.anchor, self.timezone)
                .at(moment),
            _ => self.cycles().at(moment),
        }
    }

    /// A period ends before a scheduled change, so that no later event gets the old prices while the change waits for the sweep.
    fn usage_end(&self, start: Timestamp) -> Timestamp {
        let changes_usage = |change: &crate::subscription::TermsChange| {
            change
                .item()
                .is_none_or(|item| self.items.metered().any(|own| own.key == item.key))
        };
        let changes = self
            .scheduled_changes
            .iter()
            .filter(|each| changes_usage(&each.change))
            .filter_map(|each| self.moment_of(each.when));
        changes
            .filter(|moment| *moment > start)
            .chain(self.period_end)
            .fold(self.usage_month(start).end, Timestamp::min)
    }

    fn commitment(&self, start: Timestamp) -> Option<Commitment> {
        let minimum = self
            .items
            .main()?
            .minimum
            .filter(|minimum| *minimum > 0 && self.is_in_billed_period())?;
        let billing_period_start = self.period_start?;
        Some(Commitment {
            billing_period_start,
            rate: (minimum - self.items.amount()).max(0),
            cycle_seconds: self.cycles().at(billing_period_start).seconds(),
            since: start,
            accrued: 0,
            earlier: Vec::new(),
            is_due: false,
        })
    }
}
