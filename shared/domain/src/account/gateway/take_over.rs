//! Taking a mirrored subscription over. It keeps its id and its terms. The gateway stops with the last period that it has billed,
//! and Dunlin begins there in the transaction that records the gateway's answer.

use crate::catalog::BASE;
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::gateway::{Biller, Gateway, PaymentMethod};
use crate::invoicing::{Invoice, InvoiceKind, InvoiceStatus};
use crate::mirror::{Command, Operation, TakeOverFindings};
use crate::payments::MethodReport;
use crate::subscription::{
    BilledRate, BilledRates, Item, Subscription, SubscriptionStatus, Valuation,
};
use crate::time::{Period, Zone};
use crate::{Error, Reason, Result, Timestamp};

/// The reason that the gateway is given for the end of its subscription.
pub const TAKEN_OVER: &str = "Dunlin bills it from the next period on.";
/// How long before a renewal a gateway that reports only its attempts may already have charged for it.
const RENEWAL_MARGIN: TimeDelta = TimeDelta::days(3);

/// What a take-over is going to do.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct TakeOver {
    /// Why it cannot be made.
    pub obstacle: Option<String>,
    /// When Dunlin issues its first invoice, and for how much.
    pub starts_at: Option<Timestamp>,
    pub amount: i64,
    pub method: Option<MethodReport>,
    pub differences: Vec<String>,
}

impl TenantAccount {
    pub fn plan_take_over(
        &self,
        id: Uuid,
        findings: &TakeOverFindings,
        context: &Context,
    ) -> Result<TakeOver> {
        let subscription = self.with_pending_operations(id, context)?;
        let pays_by_hand = findings.is_paid_by_hand
            || matches!(
                subscription.payment_method,
                Some(PaymentMethod::Pix | PaymentMethod::Boleto)
            );
        // Who pays by hand has not agreed to have an old card charged.
        let method = findings.method.clone().filter(|_| !pays_by_hand);
        let own_debts = self
            .invoices
            .iter()
            .filter(|invoice| invoice.biller() == Biller::Dunlin && invoice.status.is_owed());
        let own_debts = Vec::from_iter(own_debts.map(Invoice::label)).join(", ");
        let has_no_method = method.is_none() && self.methods_for(subscription.currency).is_empty();
        let obstacle = (self
            .obstacle_to_take_over(&subscription, context)
            .map(str::to_owned))
        .or(findings.obstacle.clone())
        .or((has_no_method && !pays_by_hand)
            .then(|| "It has no saved method that Dunlin can charge.".into()));
        let owed = self
            .invoices_of(id)
            .filter(|invoice| invoice.status == InvoiceStatus::Overdue)
            .count();
        let tax = context
            .tax()
            .treatment_of(&self.tenant)
            .map(|treatment| treatment.percent())
            .filter(|percent| !percent.is_zero());
        let differences = [
            tax.map(|percent| format!("Its invoices bear {percent}% of tax, which is added unless its price includes it.")),
            (method.is_some() && !own_debts.is_empty())
                .then(|| format!("Its card is charged at once for what it owes on Dunlin's own invoices: {own_debts}.")),
            has_no_method.then(|| "Its payer gets a link to each invoice from Dunlin, and pays there.".to_owned()),
            (owed > 0).then(|| format!("Its overdue invoices ({owed}) stay at the gateway, which may stop retrying them. Dunning goes on.")),
        ];
        Ok(TakeOver {
            obstacle,
            starts_at: subscription.period_end.max(self.paid_until(id)),
            amount: subscription.net_amount(),
            method,
            differences: differences
                .into_iter()
                .flatten()
                .chain(findings.differences.clone())
                .collect(),
        })
    }

    fn obstacle_to_take_over(
        &self,
        subscription: &Subscription,
        context: &Context,
    ) -> Option<&'static str> {
        let latest = self
            .invoices_of(subscription.id)
            .max_by_key(|invoice| invoice.created_at);
        let is_plain = |item: &Item| {
            item.valuation.total.is_none()
                && item
                    .valuation
                    .lasting_total
                    .is_none_or(|total| total == subscription.net_amount())
        };
        let is_busy = self
            .pending_operations()
            .any(|each| each.subscription_id == Some(subscription.id));
        let may_have_renewed = subscription.gateway.can().charge_card_token
            && subscription.period_end < Some(context.now + RENEWAL_MARGIN);
        let obstacles = [
            (
                subscription.biller() == Biller::Dunlin,
                "Dunlin bills it already.",
            ),
            (
                !subscription.status.gives_access(),
                "It is not on trial, active or past due.",
            ),
            (
                subscription.cancel_at.is_some() || !subscription.renews,
                "It ends with its period.",
            ),
            (
                is_busy || self.is_being_replaced(subscription.id),
                "A change to it is under way.",
            ),
            (
                self.running().any(|other| other.biller() == Biller::Dunlin),
                "Dunlin still bills the subscription that it replaces. Take it over when that has ended.",
            ),
            (
                subscription.collection_pause.is_some(),
                "Its collection is paused.",
            ),
            (
                latest.is_some_and(|invoice| invoice.tax != 0),
                "The gateway works out its tax.",
            ),
            (subscription.items.len() != 1, "It has add-ons."),
            (
                subscription
                    .discount
                    .as_ref()
                    .is_some_and(|discount| discount.has_end()),
                "Its discount has an end. Take it over after that.",
            ),
            (
                !subscription.items.is_amount_known() || !subscription.items.iter().all(is_plain),
                "Its price is tiered or metered, or it has several discounts.",
            ),
            (
                subscription.plan_version_id.is_none(),
                "It belongs to no plan.",
            ),
            (
                may_have_renewed,
                "It renews within three days, so the gateway may have charged already. Take it over after that.",
            ),
        ];
        obstacles
            .into_iter()
            .find_map(|(applies, obstacle)| applies.then_some(obstacle))
    }

    pub fn take_over(
        &mut self,
        id: Uuid,
        findings: &TakeOverFindings,
        context: &Context,
    ) -> Result<TakeOver> {
        self.renew(context)?;
        let plan = self.plan_take_over(id, findings, context)?;
        if let Some(obstacle) = &plan.obstacle {
            return Err(Error::conflict(Reason::CannotTakeOver, obstacle));
        }
        let (subscription, method) = (self.subscription_mut(id)?.clone(), plan.method.clone());
        self.queue_for_subscription(&subscription, context, |subscription| Command::TakeOver {
            subscription,
            method,
        })
        .map(|()| plan)
    }

    /// The gateway has stopped, and its answer is mirrored. So the period is its last, also if it renewed a moment ago.
    pub(crate) fn complete_take_over(
        &mut self,
        id: Uuid,
        method: Option<&MethodReport>,
        context: &Context,
    ) -> Result<()> {
        // Such as by dunning, or with its tenant. That cancellation goes ahead at the gateway.
        let is_ending = |each: &Operation| {
            each.subscription_id == Some(id) && matches!(each.command, Command::Cancel { .. })
        };
        if self.pending_operations().any(is_ending) || self.tenant.canceled_at.is_some() {
            return Ok(());
        }
        self.derive_invoices(context);
        self.derive_subscriptions(context);
        let gateway = self.subscription_mut(id)?.gateway;
        if let Some(method) = method {
            let method_id = self.save_method(gateway, method, context.now);
            self.make_default(method_id);
        }
        self.subscription_mut(id)?.pass_to_dunlin();
        self.skip_periods_of_gateway(id);
        if gateway.can().keep_credit {
            let currency = self.subscription_mut(id)?.currency;
            // With a full line of operations, the credit stays where it is.
            self.queue_command(gateway, Command::ReclaimCredit { currency }, context)
                .ok();
        }
        // Its period may have ended while the gateway was away.
        self.renew(context)
    }

    /// Until Dunlin has billed it, its period is the last that the gateway billed, at what stands of those invoices.
    fn skip_periods_of_gateway(&mut self, id: Uuid) {
        let Some(place) = self.subscriptions.iter().position(|each| each.id == id) else {
            return;
        };
        let standing = || {
            self.invoices_of(id)
                .filter(|invoice| invoice.status != InvoiceStatus::Void)
        };
        if standing().any(|invoice| invoice.biller() == Biller::Dunlin) {
            return;
        }
        let billed = standing()
            .filter(|invoice| invoice.kind == InvoiceKind::Renewal)
            .filter_map(|invoice| invoice.period());
        let Some(period) = billed
            .chain(self.subscriptions[place].period())
            .max_by_key(|period| period.end)
        else {
            return;
        };
        let mut left = self.subscriptions[place].net_amount();
        let rates = standing()
            .filter(|invoice| invoice.period_end == Some(period.end))
            .map(|invoice| {
                let rate = invoice.standing_amount().clamp(0, left);
                left -= rate;
                BilledRate {
                    rate,
                    source_id: Some(invoice.id),
                    item_key: None,
                }
            });
        let rates = BilledRates(rates.collect());
        self.subscriptions[place].continue_after(period, rates);
    }

    /// Follows every change. A late renewal moves Dunlin's start, a refund lowers the credit for unused time,
    /// and a subscription that somebody has started again at the gateway is stopped again.
    pub(crate) fn follow_taken_over(&mut self, before: &Self, context: &Context) {
        for taken in Vec::from_iter(
            self.running()
                .filter(|each| each.taken_over_from.is_some())
                .cloned(),
        ) {
            let Some(was) = before
                .subscription(taken.id)
                .filter(|was| was.taken_over_from.is_some())
            else {
                continue;
            };
            for invoice in Vec::from_iter(
                self.invoices_of(taken.id)
                    .filter(|invoice| invoice.biller() == Biller::Gateway)
                    .cloned(),
            ) {
                match before.invoice(invoice.id) {
                    Some(old) => self.take_back_credit_for(
                        &invoice,
                        BASE,
                        old.standing_amount(),
                        invoice.standing_amount(),
                    ),
                    None if invoice.period_end > taken.period_end => {
                        self.skip_periods_of_gateway(taken.id)
                    }
                    None => {}
                }
            }
            if taken.is_billed_by_gateway_too() && !was.is_billed_by_gateway_too() {
                let subscription = taken.gateway_subscription_id.clone().unwrap_or_default();
                let stop = Command::Cancel {
                    subscription,
                    reason: TAKEN_OVER.into(),
                    at_period_end: true,
                    forgives: false,
                    with_plan: false,
                    grace_until: None,
                };
                // Without a key, or with a full line of operations, a reconciliation shows it.
                self.queue_command(taken.mirrored_at(), stop, context).ok();
            }
            self.derive_state(context);
        }
    }
}

impl Subscription {
    fn pass_to_dunlin(&mut self) {
        if self.gateway.can().run_subscriptions {
            // Its periods were counted there.
            self.timezone = Zone(chrono_tz::UTC);
        }
        (self.collects_at, self.taken_over_from, self.gateway) =
            (Some(self.gateway), Some(self.gateway), Gateway::Manual);
        let is_on_trial = self.trial_ends_at.is_some() && self.trial_ends_at >= self.period_end;
        self.status = if is_on_trial {
            SubscriptionStatus::Trialing
        } else {
            SubscriptionStatus::Active
        };
        self.clear_ending();
        (
            self.ended_at,
            self.lapses_at,
            self.reminded_at,
            self.period_price_id,
        ) = (None, None, None, None);
        self.period_discount = self.discount.as_ref().map(|discount| discount.reduction);

        for item in &mut self.items.0 {
            (item.gateway_item_id, item.gateway_price_id, item.valuation) =
                (None, None, Valuation::default());
        }
    }

    /// It keeps its day of the month, such as the 31st, wherever that leads to the period's end.
    fn continue_after(&mut self, period: Period, rates: BilledRates) {
        self.set_period(period);
        self.billed_rates = rates;
        if self.cycles().at(period.end).start != period.end {
            self.anchor = period.end;
        }
    }

    fn is_billed_by_gateway_too(&self) -> bool {
        self.snapshots.newest().is_some_and(|said| {
            let ends = said
                .ending
                .as_ref()
                .is_some_and(|ending| ending.at_period_end || ending.cancel_at.is_some());
            said.status.is_some_and(SubscriptionStatus::gives_access) && !ends
        })
    }
}

impl Invoice {
    /// What has not been taken back of it.
    fn standing_amount(&self) -> i64 {
        match self.status {
            InvoiceStatus::Void => 0,
            _ => (self.total - self.refunded_amount - self.credited()).max(0),
        }
    }
}
