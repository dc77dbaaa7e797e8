//! Seats: a per-seat quantity follows the active members, but only when someone asks.

use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::customer::Reader;
use crate::gateway::Biller;
use crate::invoicing::{Calculation, ItemChange};
use crate::mirror::{Command, OneOffCharge, SeatCount};
use crate::subscription::{Item, SeatChange, SeatRequest, Subscription, SubscriptionStatus};
use crate::{Error, Reason, Result, money};

impl TenantAccount {
    /// A flat price stays as it is.
    pub fn change_seats(
        &mut self,
        request: SeatRequest,
        active_members: i64,
        context: &Context,
    ) -> Result<SeatChange> {
        self.renew(context)?;
        self.issue_held_renewal(context)?;
        let current = self
            .tenant
            .subscription_id
            .map(|id| self.with_pending_operations(id, context))
            .transpose()?;
        let Some(mut subscription) = current.filter(|current| current.status.gives_access()) else {
            return match request {
                SeatRequest::Sync => Err(Error::conflict(
                    Reason::SubscriptionNotActive,
                    "The tenant has no active subscription.",
                )),
                _ => Ok(SeatChange::default()),
            };
        };
        let previous = subscription.items.quantity();
        if !subscription.items.counts_seats() {
            return Ok(SeatChange {
                previous,
                new: previous,
            });
        }
        let change = SeatChange {
            previous,
            new: request
                .seats(previous, active_members)
                .max(subscription.items.minimum_seats()),
        };
        subscription.items.set_seats(change.new);
        subscription.items.clone().within_limit()?;
        if let Some(price) = subscription.next_price(&context.catalog) {
            subscription.items.after_edit(price).within_limit()?;
        }
        if subscription.gateway.can().repeat_fixed_amount {
            if change.new != change.previous {
                self.reprice(
                    &subscription,
                    subscription.pricing(context),
                    Some(context.now),
                    context,
                )?;
            }
        } else if subscription.biller() == Biller::Gateway {
            self.queue_seats(&subscription, change, context)?;
        } else {
            self.bill_seats(subscription.id, change.new, context)?;
        }
        Ok(change)
    }

    /// Joins a request that still waits, so that a burst becomes one call.
    fn queue_seats(
        &mut self,
        subscription: &Subscription,
        change: SeatChange,
        context: &Context,
    ) -> Result<()> {
        if let Some(last) = self
            .operations
            .last_mut()
            .filter(|last| last.subscription_id == Some(subscription.id))
            && let Command::SetSeats(count) = &mut last.command
            && (last.started_at.is_none() || count.wanted == change.new)
        {
            count.wanted = change.new;
            self.awaited.push(last.id);
            return Ok(());
        }
        if change.new == change.previous {
            return Ok(());
        }
        let (item, current) = (subscription.gateway_item()?, change.previous);
        self.queue_for_subscription(subscription, context, |subscription| {
            Command::SetSeats(SeatCount {
                subscription,
                item,
                current,
                paid: current,
                wanted: change.new,
                invoiced_now: false,
                charge: None,
            })
        })
    }

    /// Seats beyond those that this period has paid for are prorated. None is credited.
    fn bill_seats(&mut self, id: Uuid, seats: i64, context: &Context) -> Result<()> {
        let subscription = self.subscription_mut(id)?;
        let paid = subscription.keep_paid_seats();
        let [before, after] = [paid, seats].map(|seats| {
            subscription.items.set_seats(seats);
            subscription.clone()
        });
        if seats <= paid || subscription.status == SubscriptionStatus::Trialing {
            return Ok(());
        }
        let change = ItemChange {
            added_seats: Some(seats - paid),
            ..ItemChange::of_seats(&before, &after)
        };
        self.prorate_item([&before, &after], &change, context.now, context)?;
        self.invoice_prorations_if_renewal_is_far(Some(id), context)
    }
}

impl Subscription {
    /// The seats that this period has paid for, with any that were removed since.
    pub(super) fn paid_seats(&self) -> i64 {
        let prepaid = if self.prepaid_until == self.period_end {
            self.prepaid_seats
        } else {
            0
        };
        prepaid.max(self.items.main().map_or(0, |item| item.quantity))
    }

    /// Remembers them, before any are removed.
    fn keep_paid_seats(&mut self) -> i64 {
        (self.prepaid_seats, self.prepaid_until) = (self.paid_seats(), self.period_end);
        self.prepaid_seats
    }

    /// Fills in a request with how the seats stand now that its turn has come.
    pub(crate) fn complete_seat_count(
        &mut self,
        count: &mut SeatCount,
        reader: Reader,
        context: &Context,
    ) {
        count.paid = self.keep_paid_seats();
        count.current = self
            .items
            .main()
            .map_or(count.current, |item| item.quantity);
        if !self.items.main().is_some_and(Item::follows_seats) {
            count.wanted = count.current;
        }
        count.invoiced_now = self.renews_late(context.now);
        if self.period_price_id.is_some() {
            // The gateway has the next period's price already, and would prorate at that.
            count.charge = self.charge_for_seats(count, reader, context);
            count.paid = count.paid.max(count.wanted);
        }
    }

    fn charge_for_seats(
        &self,
        count: &SeatCount,
        reader: Reader,
        context: &Context,
    ) -> Option<OneOffCharge> {
        let (price, added) = (
            self.period_price(&context.catalog)?,
            count.wanted - count.paid,
        );
        let [before, after] = [count.paid, count.wanted].map(|seats| {
            let rate = price.amount * seats;
            rate - self
                .discount
                .as_ref()
                .map_or(0, |discount| discount.reduction.of(rate))
        });
        let rest = self.rest_of_period(context.now)?;
        let amount = money::share(
            (after - before).max(0),
            rest.seconds(),
            self.period()?.seconds(),
        );
        (amount > 0 && self.status != SubscriptionStatus::Trialing).then(|| OneOffCharge {
            description: Calculation::RemainingTime {
                plan: self.plan_name(context).into(),
                item: None,
                rate: after - before,
                added_seats: Some(added),
            }
            .describe(None, reader),
            amount,
            currency: self.currency,
            invoiced_now: count.invoiced_now,
            due_on: self.timezone.date_at(context.now),
        })
    }
}
