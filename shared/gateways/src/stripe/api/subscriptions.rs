//! Commands that start and end a subscription, and its discount.

use std::collections::HashMap;

use dunlin_domain::error::GatewayFault;
use dunlin_domain::mirror::{CommandResult, SubscriptionOrder, Target};
use dunlin_domain::money::Currency;
use dunlin_domain::subscription::{Discount, Reduction};
use dunlin_domain::time::Interval;
use serde_json::Value;
use stripe_billing::subscription::{
    CancelSubscription, CancelSubscriptionCancellationDetails, CreateSubscription,
    CreateSubscriptionItems, CreateSubscriptionPaymentBehavior, CreateSubscriptionPaymentSettings,
    CreateSubscriptionPaymentSettingsSaveDefaultPaymentMethod as SaveMethod,
    DeleteDiscountSubscription, DiscountsDataParam, ListSubscription, ListSubscriptionStatus,
    RetrieveSubscription, UpdateSubscription, UpdateSubscriptionCancellationDetails,
};
use stripe_product::CouponDuration;
use stripe_product::coupon::{CreateCoupon, RetrieveCoupon};

use super::client::RawRequest;
use super::customers::with;
use super::{Stripe, currency_of, in_doubt, shortened};
use crate::client::{Call, Result};
use crate::fields::Fields;
use crate::http::segment;
use crate::stripe::amounts::Amounts;
use crate::stripe::discounts;
use crate::stripe::subscription::PER_SEAT;

impl Stripe {
    /// The customer's subscriptions at Stripe, which may be ahead of the events.
    pub(super) async fn subscriptions_of(&self, customer: &str) -> Result<Vec<Value>> {
        let request = ListSubscription::new()
            .customer(customer)
            .status(ListSubscriptionStatus::All);
        Ok(self.client.all(&request).await?.body.members().to_vec())
    }

    /// One that the customer has started at Stripe meanwhile takes the place of a new one.
    pub(super) async fn subscribe(
        &self,
        call: &Call<'_>,
        order: &SubscriptionOrder,
    ) -> Result<CommandResult> {
        self.close_checkouts(call.customer, false).await?;
        let existing = self.subscriptions_of(call.customer).await?;
        let found = existing
            .iter()
            .find(|known| call.made(known))
            .or(existing.iter().find(|known| is_running(known)));
        let id = match found.and_then(Fields::id) {
            Some(id) => id,
            None => self
                .client
                .write(&new_subscription(call, order), &call.key(""))
                .await?
                .object_id()?,
        };
        // A page may have been opened meanwhile.
        self.close_checkouts(call.customer, false)
            .await
            .map_err(in_doubt)?;
        Ok(CommandResult {
            subscription: Some(id.clone()),
            ..self.outcome(Target::Subscription(id)).await?
        })
    }

    pub(super) async fn cancel(
        &self,
        call: &Call<'_>,
        id: &str,
        reason: &str,
        at_period_end: bool,
    ) -> Result<CommandResult> {
        let known = self.subscription(id).await?;
        let (comment, mut side_effect) = (Some(shortened(reason)), None);
        if is_running(&known) && !at_period_end {
            let details = CancelSubscriptionCancellationDetails {
                comment,
                ..CancelSubscriptionCancellationDetails::new()
            };
            self.client
                .read(
                    &CancelSubscription::new(id)
                        .cancellation_details(details)
                        .invoice_now(true),
                )
                .await
                .map_err(|error| match error.kind {
                    // It was there a moment ago, so a try whose answer was lost has ended it.
                    GatewayFault::Missing => in_doubt(error),
                    _ => error,
                })?;
        } else if is_running(&known) && known["cancel_at_period_end"] != true {
            side_effect = self.release_schedule(call, &known).await?;
            let details = UpdateSubscriptionCancellationDetails {
                comment,
                ..UpdateSubscriptionCancellationDetails::new()
            };
            self.client
                .write(
                    &UpdateSubscription::new(id)
                        .cancel_at_period_end(true)
                        .cancellation_details(details),
                    &call.fresh_key(""),
                )
                .await?;
        }
        Ok(CommandResult {
            side_effect,
            ..self.outcome(Target::Subscription(id.into())).await?
        })
    }

    /// Stripe lets nobody else say when a subscription ends while a schedule manages it.
    async fn release_schedule(
        &self,
        call: &Call<'_>,
        subscription: &Value,
    ) -> Result<Option<String>> {
        let Some(id) = subscription["schedule"].id() else {
            return Ok(None);
        };
        let request = RawRequest::post(
            format!("/subscription_schedules/{}/release", segment(&id)),
            &[],
        );
        self.client
            .write(&request, &call.fresh_key("-release"))
            .await?;
        Ok(Some(format!(
            "Stripe's schedule {id} was released, and its later phases are gone."
        )))
    }

    pub(super) async fn resume(&self, call: &Call<'_>, id: &str) -> Result<CommandResult> {
        let known = self.subscription(id).await?;
        // The portal sets only a date, which an empty one removes.
        let field = match known["cancel_at_period_end"] == true {
            true => Some(("cancel_at_period_end", "false")),
            false => known["cancel_at"].time().map(|_| ("cancel_at", "")),
        };
        let mut side_effect = None;
        if let Some(field) = field {
            side_effect = self.release_schedule(call, &known).await?;
            let request = RawRequest::post(format!("/subscriptions/{}", segment(id)), &[field]);
            self.client
                .write(&request, &call.fresh_key(field.0))
                .await?;
        }
        Ok(CommandResult {
            side_effect,
            ..self.outcome(Target::Subscription(id.into())).await?
        })
    }

    pub(super) async fn give_discount(
        &self,
        call: &Call<'_>,
        id: &str,
        discount: &Discount,
        currency: Currency,
        interval: Interval,
    ) -> Result<CommandResult> {
        let coupon = format!("dunlin_{}", call.operation.id.simple());
        if !call.is_repeat
            || self
                .client
                .find(&RetrieveCoupon::new(coupon.as_str()))
                .await?
                .is_none()
        {
            self.client
                .write(
                    &new_coupon(discount, currency, interval)?.id(&coupon),
                    &call.fresh_key("-coupon"),
                )
                .await?;
        }
        let is_given = |known: Value| {
            (discounts::listed(&known).iter())
                .any(|given| discounts::coupon_of(given).id().as_ref() == Some(&coupon))
        };
        let expanded = RetrieveSubscription::new(id).expand(vec!["discounts".into()]);
        if !call.is_repeat || !is_given(self.client.read(&expanded).await?.body) {
            let discounts = vec![DiscountsDataParam {
                coupon: Some(coupon),
                ..DiscountsDataParam::new()
            }];
            self.client
                .write(
                    &UpdateSubscription::new(id).discounts(discounts),
                    &call.fresh_key(""),
                )
                .await?;
        }
        self.outcome(Target::Subscription(id.into())).await
    }

    pub(super) async fn remove_discount(&self, id: &str) -> Result<CommandResult> {
        if !self.subscription(id).await?["discounts"]
            .members()
            .is_empty()
        {
            self.client
                .find(&DeleteDiscountSubscription::new(id))
                .await?;
        }
        self.outcome(Target::Subscription(id.into())).await
    }

    pub(super) async fn subscription(&self, id: &str) -> Result<Value> {
        Ok(self.client.read(&RetrieveSubscription::new(id)).await?.body)
    }
}

pub(super) fn is_running(subscription: &Value) -> bool {
    !matches!(
        subscription["status"].as_str(),
        Some("canceled" | "incomplete_expired")
    )
}

pub(super) fn counts_seats(per_seat: bool) -> HashMap<String, String> {
    HashMap::from([(PER_SEAT.into(), per_seat.to_string())])
}

/// It waits, `incomplete`, until its first invoice is paid on Stripe's page, and then keeps that
/// payment method.
fn new_subscription(call: &Call, order: &SubscriptionOrder) -> CreateSubscription {
    let item = CreateSubscriptionItems {
        price: Some(call.price.into()),
        quantity: Some(order.quantity.unsigned_abs()),
        ..CreateSubscriptionItems::new()
    };
    let settings = CreateSubscriptionPaymentSettings {
        save_default_payment_method: Some(SaveMethod::OnSubscription),
        ..CreateSubscriptionPaymentSettings::new()
    };
    let request = CreateSubscription::new()
        .customer(call.customer)
        .items(vec![item])
        .payment_behavior(CreateSubscriptionPaymentBehavior::DefaultIncomplete)
        .payment_settings(settings)
        .metadata(call.mark());
    with!(
        request.trial_period_days(
            u32::try_from(order.trial_days)
                .ok()
                .filter(|days| *days > 0)
        )
    );
    with!(request.cancel_at_period_end((!order.renews).then_some(true)));
    request
}

fn new_coupon(discount: &Discount, currency: Currency, interval: Interval) -> Result<CreateCoupon> {
    let request = match discount.reduction {
        Reduction::BasisPoints(points) => CreateCoupon::new().percent_off(points as f64 / 100.0),
        Reduction::Amount(amount) => CreateCoupon::new()
            .amount_off(Amounts::write(currency, amount)?)
            .currency(currency_of(currency)),
    };
    Ok(match discount.periods {
        None => request.duration(CouponDuration::Forever),
        Some(1) => request.duration(CouponDuration::Once),
        Some(periods) => request
            .duration(CouponDuration::Repeating)
            .duration_in_months(i64::from(periods) * interval.months().unwrap_or(1)),
    })
}
