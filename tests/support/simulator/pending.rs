//! A change of a subscription that waits until its invoice is paid.

use serde_json::{Value, json};

use super::account::{Account, id, number, text};

const LIFETIME_SECONDS: i64 = 23 * 3600;

impl Account {
    /// `fields` are what the subscription gets once the invoice is paid.
    pub(super) fn hold_update(&mut self, subscription: &Value, invoice: &str, fields: Value) {
        let update = json!({ "subscription_items": fields["items"]["data"], "expires_at": self.now + LIFETIME_SECONDS });
        self.add(
            "update",
            "upd",
            json!({ "invoice": invoice, "subscription": subscription["id"], "fields": fields }),
        );
        self.change(
            &id(subscription),
            json!({ "pending_update": update }),
            "customer.subscription.updated",
        );
    }

    pub(super) fn end_update(&mut self, invoice: &str, is_paid: bool) {
        for update in self.having("update", "invoice", &json!(invoice)) {
            let subscription = text(&update["subscription"]);
            self.set(&id(&update), json!({ "invoice": null }));
            if is_paid {
                self.set(subscription, update["fields"].clone());
            }
            let outcome = if is_paid { "applied" } else { "expired" };
            let event = format!("customer.subscription.pending_update_{outcome}");
            self.change(subscription, json!({ "pending_update": null }), &event);
        }
    }

    /// All that are too old by a moment.
    pub(super) fn expire_updates(&mut self, moment: i64) {
        let is_due =
            |update: &&Value| number(&update["created"]).unwrap() + LIFETIME_SECONDS <= moment;
        for update in Vec::from_iter(self.all("update").filter(is_due).cloned()) {
            self.void(text(&update["invoice"])).ok();
        }
    }
}
