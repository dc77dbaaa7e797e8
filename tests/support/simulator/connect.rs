//! Sellers' accounts, and sales in them.

use super::account::{Account, id};
use super::routes::with_numbers;
use crate::support::{Value, json, merged};

impl Account {
    pub(super) fn add_account(&mut self, form: &Value) -> Value {
        let standing = json!({
                "charges_enabled": false, "payouts_enabled": false, "details_submitted": false,
                "requirements": { "currently_due": ["external_account"] },
        });
        self.add("account", "acct", merged(form.clone(), standing))
    }

    pub(super) fn add_priced_product(&mut self, form: &Value) -> Value {
        let product = id(&self.add("product", "prod", form.clone()));
        let terms = with_numbers(&form["default_price_data"], &["unit_amount"]);
        let price = self.add(
            "price",
            "price",
            merged(terms, json!({ "active": true, "product": product })),
        );
        self.set(&product, json!({ "default_price": price["id"] }))
    }

    /// A buyer pays on a page of its own, and Stripe says so twice.
    pub fn sell(&mut self, order_id: &str) {
        let metadata = json!({ "orderId": order_id });
        let intent = json!({ "currency": "brl", "amount_received": 2990, "metadata": metadata });
        let intent = self.add("payment_intent", "pi", intent);
        let session = json!({
            "mode": "payment", "status": "complete", "payment_status": "paid", "currency": "brl",
            "amount_total": 2990, "payment_intent": intent["id"], "metadata": metadata,
        });
        let session = self.add("checkout.session", "cs", session);
        self.emit("payment_intent.succeeded", &intent);
        self.emit("checkout.session.completed", &session);
    }
}
