//! Moving to another way to pay. The new subscription waits beside the old one, starts where the
//! paid time ends, and takes over only once it is paid.

use crate::gateway::PaymentMethod;
use chrono::TimeDelta;
use uuid::Uuid;

use crate::account::{Context, PaymentChoice, Signup, SignupTerms, TenantAccount};
use crate::gateway::{Biller, Gateway};
use crate::invoicing::{Invoice, InvoiceKind};
use crate::subscription::{BilledRate, Subscription, SubscriptionStatus};
use crate::{Error, Reason, Result, Timestamp};

const REPLACED: &str = "Another subscription took its place.";
const NOT_NEEDED: &str = "The subscription that it was to replace was paid.";

impl TenantAccount {
    /// Returns the subscription to pay, unless its gateway has yet to make it.
    pub fn change_payment_method(
        &mut self,
        id: Uuid,
        choice: &PaymentChoice,
        context: &Context,
    ) -> Result<Option<Uuid>> {
        let old = self.running_subscription(id, context)?;
        // Whom Dunlin bills for a gateway stays with Dunlin, unless the request says otherwise.
        let biller = choice
            .biller
            .or((old.collects_at.is_some() || old.needs_dunlin()).then_some(Biller::Dunlin));
        if old.needs_dunlin() && biller == Some(Biller::Gateway) {
            return Err(Reason::BilledByGateway.refusing("billing"));
        }
        let choice = &PaymentChoice {
            biller,
            ..choice.clone()
        }
        .settled(old.net_amount(), old.renews)?;
        if old.biller() == Biller::Dunlin && choice.gateway.biller() == Biller::Dunlin {
            choice.check(old.currency, self.tenant.invoiced_as().document.is_some())?;
            let pays_by_hand = choice.collects_at.is_none()
                || matches!(
                    choice.method,
                    Some(PaymentMethod::Pix | PaymentMethod::Boleto)
                );
            if pays_by_hand && old.collects_at.is_some() {
                self.remove_methods(context);
            }
            let subscription = self.subscription_mut(id)?;
            (subscription.payment_method, subscription.collects_at) =
                (choice.method, choice.collects_at);
            return self.save_card_of(choice, context).map(|()| Some(id));
        }
        let signup = old.signup_by(choice, context)?;
        self.require_credit_to_follow(&old, choice)?;
        let replaced = Some(&old).filter(|old| !old.status.never_started());
        let waiting = self.require_no_other(replaced)?.cloned();
        match &waiting {
            Some(waiting) if waiting.is_paid_by(choice) => return Ok(Some(waiting.id)),
            _ if self.await_subscription() => return Ok(None),
            Some(waiting) => self.end_now(waiting, REPLACED.into(), context)?,
            None => {}
        }
        let replaced_id = replaced.map(|old| old.id).or(old.replaces_id);
        let replaced = self
            .running()
            .find(|running| Some(running.id) == replaced_id);
        let order = self.order(&signup, replaced, context)?;
        self.place(choice, order, context)
    }

    /// Where the old one's paid time ends, and the days of trial that a gateway needs to wait for that.
    pub(crate) fn replacement_start(
        &self,
        old: &Subscription,
        gateway: Gateway,
        amount: i64,
        context: &Context,
    ) -> Result<(Timestamp, i64)> {
        // The new one bills the whole period, so nothing else may, and a cheaper one pays no dearer debt off.
        let is_unpaid = |invoice: &Invoice| {
            let billed = match invoice.biller() == Biller::Gateway {
                true => invoice.subtotal - invoice.discount,
                false => self.time_billed(invoice),
            };
            invoice.status.is_unsettled()
                && invoice.paid_amount == 0
                && invoice.kind == InvoiceKind::Renewal
                && invoice.period_end == old.period_end
                && billed <= amount
        };
        let is_change = |invoice: &Invoice| {
            invoice.kind == InvoiceKind::Change
                && invoice.voided_at.is_none()
                && Some(invoice.created_at) >= old.period_start
        };
        let is_its_renewal = |billed: &BilledRate| {
            (billed.source_id.and_then(|id| self.invoice(id))).is_some_and(is_unpaid)
        };
        let owes_this_period = self.invoices_of(old.id).any(is_unpaid)
            && !self.invoices_of(old.id).any(is_change)
            && old.billed_rates.iter().all(is_its_renewal);
        let paid_until = if owes_this_period {
            old.period_start
        } else {
            old.period_end.max(self.paid_until(old.id))
        };
        let starts_at = paid_until.unwrap_or(context.now);
        let days_left = (starts_at - context.now + TimeDelta::days(1) - TimeDelta::seconds(1))
            .num_days()
            .max(0);
        if gateway.can().run_subscriptions && days_left > 0 {
            return Err(Error::conflict(
                Reason::SubscriptionPaidAhead,
                format!(
                    "The subscription is billed until {}, and '{gateway}' would charge at once. Move then.",
                    self.tenant.timezone.date_at(starts_at)
                ),
            ));
        }
        Ok((
            starts_at,
            if gateway.can().charge_card_token {
                days_left
            } else {
                0
            },
        ))
    }

    pub(crate) fn paid_until(&self, id: Uuid) -> Option<Timestamp> {
        self.invoices_of(id)
            .filter(|invoice| invoice.paid_at.is_some())
            .filter_map(|invoice| invoice.period_end)
            .max()
    }

    /// Of two subscriptions for the same time, the first to be paid ends the other.
    pub(crate) fn follow_replacements(&mut self, before: &Self, context: &Context) -> Result<()> {
        let has_rival = |new: &&Subscription| {
            new.replaces_id.is_some() || self.running().any(Subscription::is_free)
        };
        for new in Vec::from_iter(self.running().filter(has_rival).cloned()) {
            let was = before.subscription(new.id);
            let had_started = was
                .is_some_and(|was| was.status.gives_access() && was.replaces_id == new.replaces_id);
            if new.status.gives_access() && !had_started && !new.is_free() {
                self.end_free_subscriptions(Some(new.id), context)?;
                self.close_replaced(&new, context)?;
            } else if self.is_overtaken(&new) && !before.is_overtaken(&new) {
                self.end_if_possible(new.id, NOT_NEEDED, context)?;
            } else {
                continue;
            }
            self.derive_state(context);
        }
        Ok(())
    }

    pub fn is_being_replaced(&self, id: Uuid) -> bool {
        self.running().any(|other| other.replaces_id == Some(id))
    }

    /// Whoever cancels a subscription does not want the one that waits to replace it either.
    pub(crate) fn withdraw_replacement_of(
        &mut self,
        id: Uuid,
        reason: &str,
        context: &Context,
    ) -> Result<()> {
        let waiting = self
            .running()
            .find(|other| other.replaces_id == Some(id) && other.waits_to_take_over());
        waiting
            .map(|waiting| waiting.id)
            .map_or(Ok(()), |id| self.end_if_possible(id, reason, context))
    }

    fn is_overtaken(&self, new: &Subscription) -> bool {
        // Periods that are counted in days end within a day of those counted in seconds.
        let overlap_from = new.takes_over_at.map(|moment| moment + TimeDelta::days(1));
        let has_payment = |invoice: &Invoice| {
            (invoice.paid_at.is_some() || invoice.paid_amount > 0)
                && invoice.period_end > overlap_from
        };
        new.waits_to_take_over()
            && new
                .replaces_id
                .is_some_and(|old| self.invoices_of(old).any(has_payment))
    }

    fn close_replaced(&mut self, new: &Subscription, context: &Context) -> Result<()> {
        let Some((id, takes_over_at)) = new.replaces_id.zip(new.takes_over_at) else {
            return Ok(());
        };
        let old = self.with_pending_operations(id, context)?;
        if !context.can_command(old.gateway) {
            return Ok(());
        }
        self.inherit_version(new.id, &old, context)?;
        let superseded = self.invoices_of(id).filter(|invoice| {
            invoice.status.is_unsettled()
                && invoice.period_start >= Some(takes_over_at)
                && !self.is_being_paid(invoice)
                && (invoice.biller() == Biller::Gateway
                    || self.has_paid_for_what_went_back(invoice))
        });
        let (mirrored, own): (Vec<Invoice>, _) = superseded
            .cloned()
            .partition(|each| each.biller() == Biller::Gateway);
        // Before the old one ends, whose last invoice then takes their other lines.
        for invoice in own {
            self.void_period(&invoice, REPLACED.into(), context)?;
        }
        if takes_over_at <= context.now {
            self.end_if_possible(id, REPLACED, context)?;
        } else if old.ended_at.is_none() && old.cancel_at.is_none() && old.renews {
            self.cancel_at_period_end(id, REPLACED.into(), context)?;
        }
        (mirrored.iter())
            .try_for_each(|invoice| self.void_invoice(invoice.id, REPLACED.into(), context))
    }

    /// A price that was kept belongs to an earlier version than the one that its subscriber has.
    fn inherit_version(&mut self, id: Uuid, old: &Subscription, context: &Context) -> Result<()> {
        let new = self.subscription_mut(id)?;
        let price_of = |each: &Subscription| each.items.main().and_then(|item| item.price_id);
        if price_of(new) == price_of(old) && old.period_price(&context.catalog).is_none() {
            (new.plan_version_id, new.features_version_id) =
                (old.plan_version_id, old.features_version_id);
        }
        Ok(())
    }

    pub(crate) fn end_free_subscriptions(
        &mut self,
        except: Option<Uuid>,
        context: &Context,
    ) -> Result<()> {
        let free = Vec::from_iter(
            self.running()
                .filter(|running| running.is_free() && Some(running.id) != except)
                .map(|free| free.id),
        );
        free.into_iter()
            .try_for_each(|id| self.end_if_possible(id, REPLACED, context))
    }
}

impl Subscription {
    pub(crate) fn waits_to_take_over(&self) -> bool {
        self.replaces_id.is_some() && self.status == SubscriptionStatus::Incomplete
    }

    /// Whether it bills no more, so that subscribing again can begin where it ends.
    pub(crate) fn is_ending_for(&self, gateway: Gateway) -> bool {
        let is_ending = !self.renews
            || self.stopped_at.is_some() && self.biller() == Biller::Gateway
            || self.grace_until.is_some();
        is_ending && (gateway != self.gateway || gateway.can().repeat_fixed_amount)
    }

    /// Each card token is another card.
    fn is_paid_by(&self, choice: &PaymentChoice) -> bool {
        choice.is_that_of(self) && self.payment_method == choice.method && choice.card.is_none()
    }

    /// Its own terms, paid another way.
    fn signup_by(&self, choice: &PaymentChoice, context: &Context) -> Result<Signup> {
        let gateway = choice.gateway;
        if !context.can_command(self.gateway) {
            return Err(self.gateway.lacks_key());
        }
        if gateway == self.gateway && gateway.can().run_subscriptions {
            return Err(Error::invalid(
                "gateway",
                format!("Within '{gateway}', the billing portal changes the method."),
            ));
        }
        if self
            .discount
            .as_ref()
            .is_some_and(|discount| discount.has_end() || gateway.can().run_subscriptions)
        {
            return Err(Reason::DiscountCannotMove.conflict());
        }
        let price_id = self
            .items
            .main()
            .and_then(|item| item.price_id)
            .filter(|_| self.items.len() == 1);
        let price_id = price_id.ok_or_else(|| Reason::SubscriptionWithoutPlan.conflict())?;
        Ok(Signup {
            choice: choice.clone(),
            price_id,
            quantity: self.items.quantity(),
            renews: self.renews,
            terms: SignupTerms {
                discount: self.discount.clone(),
                ..SignupTerms::default()
            },
        })
    }
}
