//! Handing a subscription over to Dunlin.

use dunlin_domain::account::TAKEN_OVER;
use dunlin_domain::mirror::{CommandResult, TakeOverFindings};
use serde_json::Value;
use stripe_billing::invoice_item::ListInvoiceItem;
use stripe_core::customer::RetrieveCustomer;

use super::Stripe;
use super::money::tax_rates;
use super::subscriptions::is_running;
use crate::client::{Call, Result, canceled_meanwhile};
use crate::fields::Fields;

impl Stripe {
    pub(super) async fn inspect_subscription(&self, id: &str) -> Result<TakeOverFindings> {
        let subscription = self.subscription(id).await?;
        let customer_id = subscription["customer"].id().unwrap_or_default();
        let customer = self
            .client
            .read(&RetrieveCustomer::new(customer_id.as_str()))
            .await?
            .body;
        // In the order in which Stripe looks for one.
        let places = [
            &subscription["default_payment_method"],
            &subscription["default_source"],
            &customer["invoice_settings"]["default_payment_method"],
            &customer["default_source"],
        ];
        let method = match places.into_iter().find_map(Fields::id) {
            Some(id) => self.find_method(&id).await?.map(|(_, method)| method),
            None => None,
        };
        let items = self
            .client
            .all(&ListInvoiceItem::new().customer(customer_id))
            .await?
            .body;
        let has_tax =
            subscription["automatic_tax"]["enabled"] == true || tax_rates(&subscription).is_some();
        let differences = [
            (
                !subscription["schedule"].is_null(),
                "Its schedule is released, and the later phases are gone.",
            ),
            (
                items.members().iter().any(|item| item["invoice"].is_null()),
                "Stripe still bills its pending items, when the period ends.",
            ),
        ];
        let obstacles = [
            (has_tax, "The gateway works out its tax."),
            (is_ending(&subscription), "It ends with its period."),
        ];
        let those = |all: [(bool, &'static str); 2]| {
            all.into_iter()
                .filter(|(applies, _)| *applies)
                .map(|(_, text)| text.to_owned())
        };
        Ok(TakeOverFindings {
            method,
            is_paid_by_hand: subscription["collection_method"] == "send_invoice",
            obstacle: those(obstacles).next(),
            differences: those(differences).collect(),
        })
    }

    /// The comment tells Dunlin's own cancellation from the customer's.
    pub(super) async fn hand_over(&self, call: &Call<'_>, id: &str) -> Result<CommandResult> {
        let known = self.subscription(id).await?;
        if is_ending(&known) && known["cancellation_details"]["comment"] != TAKEN_OVER {
            return Err(canceled_meanwhile());
        }
        self.cancel(call, id, TAKEN_OVER, true).await
    }
}

fn is_ending(subscription: &Value) -> bool {
    !is_running(subscription)
        || subscription["cancel_at_period_end"] == true
        || !subscription["cancel_at"].is_null()
}
