//! Commands that change a subscription's price or seats. They touch only the item of its plan.

use dunlin_domain::error::GatewayFault;
use dunlin_domain::invoicing::Lines;
use dunlin_domain::mirror::{CommandResult, PriceChange, SeatCount, Target};
use serde_json::Value;
use stripe_billing::invoice::{
    CreatePreviewInvoice, CreatePreviewInvoiceSubscriptionDetails as Details,
    CreatePreviewInvoiceSubscriptionDetailsBillingCycleAnchor as PreviewAnchor,
    CreatePreviewInvoiceSubscriptionDetailsBillingCycleAnchorType as PreviewAnchorType,
    CreatePreviewInvoiceSubscriptionDetailsItems as PreviewItem,
    CreatePreviewInvoiceSubscriptionDetailsProrationBehavior as PreviewProration, RetrieveInvoice,
    VoidInvoiceInvoice,
};
use stripe_billing::subscription::{
    UpdateSubscription, UpdateSubscriptionBillingCycleAnchor as Anchor,
    UpdateSubscriptionBillingCycleAnchorType as AnchorType, UpdateSubscriptionItems,
    UpdateSubscriptionPaymentBehavior as Payment, UpdateSubscriptionProrationBehavior as Proration,
};

use super::client::unreadable;
use super::customers::with;
use super::subscriptions::counts_seats;
use super::{Stripe, in_doubt};
use crate::client::{Call, Result};
use crate::fields::Fields;
use crate::stripe::invoice;

impl Stripe {
    /// The difference is charged at once. Until it is paid, nothing changes.
    pub(super) async fn change_price(
        &self,
        call: &Call<'_>,
        change: &PriceChange,
    ) -> Result<CommandResult> {
        let id = change.subscription.as_str();
        let bills_now = change.prorate_at.is_some() || change.starts_new_period;
        let is_pending = |subscription: &Value| {
            (subscription["pending_update"]["subscription_items"]
                .members()
                .iter())
            .any(|item| item["price"].id().as_deref() == Some(call.price))
        };
        let mut known = self.subscription(id).await?;
        let is_done =
            item_of(&known, &change.item)["price"]["id"] == call.price || is_pending(&known);
        if !(call.is_repeat && is_done) {
            // Stripe keeps an update waiting only where it charges by itself.
            let can_wait =
                change.can_wait && bills_now && known["collection_method"] != "send_invoice";
            let behavior = if can_wait {
                Payment::PendingIfIncomplete
            } else {
                Payment::ErrorIfIncomplete
            };
            let key = if bills_now {
                call.key("")
            } else {
                call.fresh_key("")
            };
            let request = price_update(call, change).payment_behavior(behavior);
            known = self.client.write(&request, &key).await?.body;
        }
        let invoice = known["latest_invoice"].id().filter(|_| bills_now);
        let payment = match &invoice {
            Some(invoice) if is_pending(&known) => self.follow_payment(call, invoice).await?,
            _ => CommandResult::default(),
        };
        Ok(CommandResult {
            invoice,
            awaits_payment: payment.awaits_payment,
            refusal: payment.refusal,
            ..self.outcome(Target::Subscription(id.into())).await?
        })
    }

    /// Whether an update's invoice waits for its payer or a bank. A declined one is voided, which
    /// withdraws the update.
    async fn follow_payment(&self, call: &Call<'_>, id: &str) -> Result<CommandResult> {
        let request =
            RetrieveInvoice::new(id).expand(vec!["payments.data.payment.payment_intent".into()]);
        let invoice = self.client.read(&request).await.map_err(in_doubt)?.body;
        let intent = &invoice["payments"]["data"][0]["payment"]["payment_intent"];
        match (invoice["status"].as_str(), intent["status"].as_str()) {
            (Some("paid"), _) => return Ok(CommandResult::default()),
            (Some("open"), Some("requires_action" | "requires_confirmation" | "processing")) => {
                return Ok(CommandResult {
                    awaits_payment: true,
                    ..CommandResult::default()
                });
            }
            (Some("open"), _) => {
                let request = VoidInvoiceInvoice::new(id);
                self.client
                    .write(&request, &call.fresh_key("-void"))
                    .await
                    .map_err(in_doubt)?;
            }
            _ => {}
        }
        let reason = intent["last_payment_error"]["message"]
            .text()
            .unwrap_or_default();
        let refusal = GatewayFault::Declined
            .saying(format!("Stripe declined the payment: {reason}").trim_end());
        Ok(CommandResult {
            refusal: Some(refusal),
            ..CommandResult::default()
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
    pub(super) async fn set_seats(
        &self,
        call: &Call<'_>,
        count: &SeatCount,
    ) -> Result<CommandResult> {
        let mut current = count.current;
        if call.is_repeat {
            let known = self.subscription(&count.subscription).await?;
            current = item_of(&known, &count.item)["quantity"]
                .as_i64()
                .unwrap_or(current);
        }
        let prorated = if count.invoiced_now {
            Proration::AlwaysInvoice
        } else {
            Proration::CreateProrations
        };
        for (key, quantity, proration) in [
            (
                call.fresh_key("-paid"),
                count.wanted.min(count.paid),
                Proration::None,
            ),
            (call.key(""), count.wanted, prorated),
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
                self.client.write(&request, &key).await?;
                current = quantity;
            }
        }
        let mut facts = Vec::new();
        if let Some(one_off) = &count.charge {
            facts = self.charge(call, one_off).await.map_err(in_doubt)?.facts;
        }
        facts.extend(
            self.outcome(Target::Subscription(count.subscription.clone()))
                .await?
                .facts,
        );
        Ok(CommandResult {
            facts,
            ..CommandResult::default()
        })
    }
}

fn price_update(call: &Call, change: &PriceChange) -> UpdateSubscription {
    let item = UpdateSubscriptionItems {
        id: Some(change.item.clone()),
        price: Some(call.price.into()),
        quantity: Some(change.quantity.unsigned_abs()),
        ..UpdateSubscriptionItems::new()
    };
    let request = UpdateSubscription::new(change.subscription.as_str())
        .items(vec![item])
        .metadata(counts_seats(change.per_seat))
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
    request
}

fn item_of<'a>(subscription: &'a Value, id: &str) -> &'a Value {
    (subscription["items"].members().iter())
        .find(|item| item["id"] == id)
        .unwrap_or(&Value::Null)
}

/// Stripe takes none beside a new period, which it prorates from the moment of the call.
fn proration_date(change: &PriceChange) -> Option<i64> {
    let moment = change.prorate_at.filter(|_| !change.starts_new_period)?;
    Some(moment.timestamp())
}
