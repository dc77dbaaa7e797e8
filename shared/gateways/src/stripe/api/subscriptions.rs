//! Commands on a subscription.

use std::collections::HashMap;

use dunlin_domain::discount::{Discount, Reduction};
use dunlin_domain::error::GatewayFault;
use dunlin_domain::facts::Target;
use dunlin_domain::invoice::Lines;
use dunlin_domain::money::Currency;
use dunlin_domain::operation::{Done, Order, PriceChange, SeatCount};
use dunlin_domain::time::Interval;
use serde_json::Value;
use stripe_billing::invoice::{
    CreatePreviewInvoice, CreatePreviewInvoiceSubscriptionDetails as Details,
    CreatePreviewInvoiceSubscriptionDetailsBillingCycleAnchor as PreviewAnchor,
    CreatePreviewInvoiceSubscriptionDetailsBillingCycleAnchorType as PreviewAnchorType,
    CreatePreviewInvoiceSubscriptionDetailsItems as PreviewItem,
    CreatePreviewInvoiceSubscriptionDetailsProrationBehavior as PreviewProration,
};
use stripe_billing::subscription::{
    CancelSubscription, CancelSubscriptionCancellationDetails, CreateSubscription,
    CreateSubscriptionItems, CreateSubscriptionPaymentBehavior, CreateSubscriptionPaymentSettings,
    CreateSubscriptionPaymentSettingsSaveDefaultPaymentMethod as SaveMethod,
    DeleteDiscountSubscription, DiscountsDataParam, ListSubscription, ListSubscriptionStatus,
    RetrieveSubscription, UpdateSubscription, UpdateSubscriptionBillingCycleAnchor as Anchor,
    UpdateSubscriptionBillingCycleAnchorType as AnchorType, UpdateSubscriptionCancellationDetails,
    UpdateSubscriptionItems, UpdateSubscriptionPaymentBehavior,
    UpdateSubscriptionProrationBehavior as Proration,
};
use stripe_client_core::StripeRequest;
use stripe_product::CouponDuration;
use stripe_product::coupon::{CreateCoupon, RetrieveCoupon};

use super::client::unreadable;
use super::customers::with;
use super::{Stripe, currency_of, in_doubt, shortened};
use crate::fields::Fields;
use crate::remote::{Call, Result};
use crate::stripe::amounts::Amounts;
use crate::stripe::invoice;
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
    pub(super) async fn subscribe(&self, call: &Call<'_>, order: &Order) -> Result<Done> {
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
        Ok(Done {
            subscription: Some(id.clone()),
            ..self.outcome(Target::Subscription(id)).await?
        })
    }

    /// The difference is charged at once, and nothing changes if that fails.
    pub(super) async fn change_price(&self, call: &Call<'_>, change: &PriceChange) -> Result<Done> {
        let id = change.subscription.as_str();
        let item = UpdateSubscriptionItems {
            id: Some(change.item.clone()),
            price: Some(call.price.into()),
            quantity: Some(change.quantity.unsigned_abs()),
            ..UpdateSubscriptionItems::new()
        };
        let request = UpdateSubscription::new(id)
            .items(vec![item])
            .metadata(counts_seats(change.per_seat))
            .payment_behavior(UpdateSubscriptionPaymentBehavior::ErrorIfIncomplete)
            .proration_behavior(
                change
                    .prorate_at
                    .map_or(Proration::None, |_| Proration::AlwaysInvoice),
            );
        with!(request.proration_date(proration_date(change)));
        with!(
            request.billing_cycle_anchor(
                change
                    .starts_new_period
                    .then(|| Anchor::new(AnchorType::Now))
            )
        );
        let changed = match self.look_again(call, id).await? {
            Some(known) if item_of(&known, &change.item)["price"]["id"] == call.price => known,
            _ => self.client.write(&request, &call.key("")).await?.body,
        };
        let invoice = changed["latest_invoice"]
            .id()
            .filter(|_| change.prorate_at.is_some() || change.starts_new_period);
        Ok(Done {
            invoice,
            ..self.outcome(Target::Subscription(id.into())).await?
        })
    }

    pub(super) async fn preview_price(&self, change: &PriceChange, price: &str) -> Result<Lines> {
        if change.prorate_at.is_none() && !change.starts_new_period {
            return Ok(Lines::default());
        }
        let item = PreviewItem {
            id: Some(change.item.clone()),
            price: Some(price.into()),
            quantity: Some(change.quantity.unsigned_abs()),
            ..PreviewItem::new()
        };
        let details = Details {
            items: Some(vec![item]),
            proration_behavior: Some(
                change
                    .prorate_at
                    .map_or(PreviewProration::None, |_| PreviewProration::AlwaysInvoice),
            ),
            proration_date: proration_date(change),
            billing_cycle_anchor: change
                .starts_new_period
                .then(|| PreviewAnchor::new(PreviewAnchorType::Now)),
            ..Details::new()
        };
        let request = CreatePreviewInvoice::new()
            .subscription(&change.subscription)
            .subscription_details(details);
        invoice::lines(&self.client.read(&request).await?.body).map_err(unreadable)
    }

    /// Seats that are paid for come back without proration, and only those beyond are prorated.
    pub(super) async fn set_seats(&self, call: &Call<'_>, count: &SeatCount) -> Result<Done> {
        let known = self.look_again(call, &count.subscription).await?;
        let mut current = known
            .and_then(|known| item_of(&known, &count.item)["quantity"].as_i64())
            .unwrap_or(count.current);
        for (step, quantity, proration) in [
            ("-paid", count.wanted.min(count.paid), Proration::None),
            ("", count.wanted, Proration::CreateProrations),
        ] {
            if current != count.wanted && current != quantity {
                let item = UpdateSubscriptionItems {
                    id: Some(count.item.clone()),
                    quantity: Some(quantity.unsigned_abs()),
                    ..UpdateSubscriptionItems::new()
                };
                let request = UpdateSubscription::new(count.subscription.as_str())
                    .items(vec![item])
                    .metadata(counts_seats(true))
                    .proration_behavior(proration);
                self.client.write(&request, &call.key(step)).await?;
                current = quantity;
            }
        }
        self.outcome(Target::Subscription(count.subscription.clone()))
            .await
    }

    pub(super) async fn cancel(
        &self,
        call: &Call<'_>,
        id: &str,
        reason: &str,
        at_period_end: bool,
    ) -> Result<Done> {
        let known = self.subscription(id).await?;
        let comment = Some(shortened(reason));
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
            let details = UpdateSubscriptionCancellationDetails {
                comment,
                ..UpdateSubscriptionCancellationDetails::new()
            };
            self.client
                .write(
                    &UpdateSubscription::new(id)
                        .cancel_at_period_end(true)
                        .cancellation_details(details),
                    &call.key(""),
                )
                .await?;
        }
        self.outcome(Target::Subscription(id.into())).await
    }

    pub(super) async fn resume(&self, call: &Call<'_>, id: &str) -> Result<Done> {
        let known = self.subscription(id).await?;
        if known["cancel_at_period_end"] == true {
            self.client
                .write(
                    &UpdateSubscription::new(id).cancel_at_period_end(false),
                    &call.key(""),
                )
                .await?;
        } else if !known["cancel_at"].is_null() {
            // The portal sets only a date, and the builder cannot send the empty one that removes it.
            let mut request = UpdateSubscription::new(id).build();
            request.body = Some("cancel_at=".into());
            self.client.send(&request, Some(&call.key("-date"))).await?;
        }
        self.outcome(Target::Subscription(id.into())).await
    }

    pub(super) async fn give_discount(
        &self,
        call: &Call<'_>,
        id: &str,
        discount: &Discount,
        currency: Currency,
        interval: Interval,
    ) -> Result<Done> {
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
                    &new_coupon(discount, currency, interval).id(&coupon),
                    &call.key("-coupon"),
                )
                .await?;
        }
        let discounts = vec![DiscountsDataParam {
            coupon: Some(coupon),
            ..DiscountsDataParam::new()
        }];
        self.client
            .write(
                &UpdateSubscription::new(id).discounts(discounts),
                &call.key(""),
            )
            .await?;
        self.outcome(Target::Subscription(id.into())).await
    }

    pub(super) async fn remove_discount(&self, id: &str) -> Result<Done> {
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

    async fn subscription(&self, id: &str) -> Result<Value> {
        Ok(self.client.read(&RetrieveSubscription::new(id)).await?.body)
    }

    /// The subscription, if an earlier try may have changed it.
    async fn look_again(&self, call: &Call<'_>, id: &str) -> Result<Option<Value>> {
        if call.is_repeat {
            self.subscription(id).await.map(Some)
        } else {
            Ok(None)
        }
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

fn item_of<'a>(subscription: &'a Value, id: &str) -> &'a Value {
    subscription["items"]
        .members()
        .iter()
        .find(|item| item["id"] == id)
        .unwrap_or(&Value::Null)
}

/// It waits, `incomplete`, until its first invoice is paid on Stripe's page, and then keeps that
/// payment method.
fn new_subscription(call: &Call, order: &Order) -> CreateSubscription {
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

fn new_coupon(discount: &Discount, currency: Currency, interval: Interval) -> CreateCoupon {
    let request = match discount.reduction {
        Reduction::BasisPoints(points) => CreateCoupon::new().percent_off(points as f64 / 100.0),
        Reduction::Amount(amount) => CreateCoupon::new()
            .amount_off(Amounts::write(currency, amount))
            .currency(currency_of(currency)),
    };
    match discount.periods {
        None => request.duration(CouponDuration::Forever),
        Some(1) => request.duration(CouponDuration::Once),
        Some(periods) => request
            .duration(CouponDuration::Repeating)
            .duration_in_months(i64::from(periods) * interval.months().unwrap_or(1)),
    }
}

/// Stripe takes none beside a new period, which it prorates from the moment of the call.
fn proration_date(change: &PriceChange) -> Option<i64> {
    let moment = change.prorate_at.filter(|_| !change.starts_new_period)?;
    Some(moment.timestamp())
}
