//! Giving a subscription a discount, by hand or by a coupon.

use crate::subscription::UpcomingChange;
use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::gateway::Biller;
use crate::mirror::{Command, RecurringPrice};
use crate::money::{Currency, Decimal};
use crate::subscription::{Discount, Reduction, Subscription};
use crate::{Error, Reason, Result};

/// A coupon's code, or else a percentage or an amount.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct DiscountRequest {
    pub coupon: Option<String>,
    pub percent: Option<Decimal>,
    pub amount: Option<Decimal>,
    pub periods: Option<i32>,
}

impl TenantAccount {
    /// It replaces any other, and begins with the next period. `None` removes it.
    pub fn set_discount(
        &mut self,
        id: Uuid,
        request: Option<&DiscountRequest>,
        context: &Context,
    ) -> Result<()> {
        let subscription = self.running_subscription(id, context)?;
        if let Some(code) = request.and_then(|request| request.coupon.as_ref()) {
            subscription.require_own("coupon")?;
            if subscription
                .coupon()
                .is_some_and(|own| own.code.eq_ignore_ascii_case(code))
            {
                return Err(Reason::CouponAlreadyRedeemed.refusing("coupon"));
            }
        }
        let (plan_id, currency, interval) = (
            subscription.plan_id(&context.catalog),
            subscription.currency,
            subscription.interval(),
        );
        let discount = request
            .map(|request| self.discount_for(request, plan_id, currency, context))
            .transpose()?;
        let changes_cycle = |change: &UpcomingChange| {
            !change.scheduled.is_agreed && change.billing_cycle != subscription.billing_cycle()
        };
        if discount.as_ref().is_some_and(Discount::has_end)
            && subscription
                .upcoming_changes(&context.catalog)
                .iter()
                .any(changes_cycle)
        {
            return Err(Error::invalid(
                "id",
                "A change of cycle is scheduled, and the discount would lower the new cycle's period. Withdraw that change first.",
            ));
        }
        self.prepare_new_terms(id, context)?;
        if subscription.gateway.can().repeat_fixed_amount {
            let pricing = RecurringPrice {
                discount,
                ..subscription.pricing(context)
            };
            return self
                .reprice(&subscription, pricing, None, context)
                .map(drop);
        }
        if subscription.biller() == Biller::Gateway {
            return self.queue_for_subscription(&subscription, context, |subscription| {
                Command::SetDiscount {
                    subscription,
                    discount,
                    currency,
                    interval,
                }
            });
        }
        self.subscription_mut(id)?.discount = discount;
        Ok(())
    }

    /// Redeems its coupon, if it names one.
    pub(super) fn discount_for(
        &mut self,
        request: &DiscountRequest,
        plan_id: Option<Uuid>,
        currency: Currency,
        context: &Context,
    ) -> Result<Discount> {
        let DiscountRequest {
            coupon,
            percent,
            amount,
            periods,
        } = request.clone();
        let Some(code) = coupon else {
            return Ok(Discount {
                reduction: Reduction::new(percent, amount, currency)?,
                periods,
                periods_used: 0,
                coupon: None,
            });
        };
        if percent.or(amount).is_some() || periods.is_some() {
            return Err(Error::invalid(
                "coupon",
                "A subscription has one discount. Give either a coupon or the discount's terms.",
            ));
        }
        let coupon = context
            .coupons
            .iter()
            .find(|coupon| coupon.has_code(&code))
            .ok_or(Reason::CouponUnknown.refusing("coupon"))?;
        // A payer who orders again before paying still has the redemption of the first order.
        let holds_it = |each: &Subscription| {
            each.status.never_started() && each.coupon().is_some_and(|own| own.id == coupon.id)
        };
        if !self.running().any(holds_it) {
            let obstacle = self
                .coupon_ids
                .contains(&coupon.id)
                .then_some(Reason::CouponAlreadyRedeemed)
                .or(coupon.obstacle(context.now));
            obstacle.map_or(Ok(()), |reason| Err(reason.refusing("coupon")))?;
            self.coupon_ids.push(coupon.id);
        }
        coupon.discount_on(plan_id, currency)
    }
}

impl Subscription {
    /// Moves its discount on to the period that has just begun. A coupon waits for one that costs something.
    pub(super) fn advance_discount(&mut self, start: crate::Timestamp) {
        let waits = self.is_free()
            && self.coupon().is_some()
            && self
                .discount
                .as_ref()
                .is_some_and(|discount| discount.periods_used == 0);
        if !waits {
            self.discount = self
                .discount
                .take()
                .and_then(|discount| discount.advanced(start, self.timezone));
        }
        self.period_discount = self
            .discount
            .as_ref()
            .filter(|_| !waits)
            .map(|discount| discount.reduction);
    }
}
