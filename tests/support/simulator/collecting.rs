//! Saved methods, and intents and Checkout pages that belong to no invoice of Stripe's.
//! A method `does` what its test says: `works`, `sepa`, `ach`, or a decline code.

use serde_json::{Value, json};

use super::Answer;
use super::account::{Account, id, number, text};
use crate::support::merged;

impl Account {
    pub fn add_method(&mut self, customer: &Value, does: &str) -> String {
        let kind = match does {
            "sepa" => "sepa_debit",
            "ach" => "us_bank_account",
            _ => "card",
        };
        let last4 = format!("{:04}", 4242 + self.all("payment_method").count());
        let details = match kind {
            "card" => json!({ "brand": "visa", "last4": last4, "exp_month": 6, "exp_year": 2030 }),
            _ => json!({ "last4": last4 }),
        };
        id(&self.add(
            "payment_method",
            "pm",
            json!({ "customer": customer, "type": kind, kind: details, "does": does }),
        ))
    }

    pub(super) fn add_intent(&mut self, form: &Value) -> Answer {
        let method = self.get(text(&form["payment_method"]))?;
        if number(&form["amount"]) < Some(50) || method["customer"] != form["customer"] {
            return Err((
                400,
                "The amount is too small, or the method is another customer's.".into(),
            ));
        }
        let intent = self.add(
            "payment_intent",
            "pi",
            merged(form.clone(), json!({ "amount": number(&form["amount"]) })),
        );
        match text(&method["does"]) {
            "works" => Ok(self.succeed_intent(&id(&intent))),
            "sepa" | "ach" => Ok(self.change(
                &id(&intent),
                json!({ "status": "processing" }),
                "payment_intent.processing",
            )),
            code => {
                self.fail_intent(&id(&intent), code);
                Err((402, "card_declined".into()))
            }
        }
    }

    pub fn fail_intent(&mut self, intent: &str, code: &str) {
        let error = json!({ "code": "card_declined", "decline_code": code, "message": "Your card was declined." });
        self.change(
            intent,
            json!({ "status": "requires_payment_method", "last_payment_error": error }),
            "payment_intent.payment_failed",
        );
    }

    /// The fee is 3% and 39 cents.
    pub fn succeed_intent(&mut self, intent_id: &str) -> Value {
        let intent = self.get(intent_id).unwrap();
        let amount = number(&intent["amount"]).unwrap();
        let transaction = self.add(
            "balance_transaction",
            "txn",
            json!({ "fee": amount * 3 / 100 + 39 }),
        );
        let details = self
            .get(text(&intent["payment_method"]))
            .unwrap_or(json!({ "type": "card" }));
        let charge = self.add("charge", "ch", json!({
            "customer": intent["customer"], "currency": intent["currency"], "payment_intent": intent_id, "paid": true,
            "status": "succeeded", "amount": amount, "amount_refunded": 0, "balance_transaction": transaction["id"],
            "metadata": intent["metadata"], "payment_method": intent["payment_method"], "payment_method_details": details,
        }));
        self.change(intent_id, json!({ "status": "succeeded", "amount_received": amount, "latest_charge": charge["id"] }), "payment_intent.succeeded")
    }

    pub(super) fn cancel_intent(&mut self, intent: &str) -> Answer {
        match text(&self.get(intent)?["status"]) {
            "requires_payment_method" => Ok(self.change(
                intent,
                json!({ "status": "canceled" }),
                "payment_intent.canceled",
            )),
            _ => Err((400, "The intent cannot be canceled.".into())),
        }
    }

    /// The payer enters a card that works, on a page for paying or for saving a method.
    pub fn complete_page(&mut self, session_id: &str) -> Answer {
        let session = self.close_session(session_id, "complete")?;
        let method = self.add_method(&session["customer"], "works");
        let of_payer = json!({ "customer": session["customer"], "payment_method": method });
        if session["mode"] == "setup" {
            let setup = self.add(
                "setup_intent",
                "seti",
                merged(of_payer, session["setup_intent_data"].clone()),
            );
            self.emit("setup_intent.succeeded", &setup);
            return Ok(session);
        }
        let price = &session["line_items"][0]["price_data"];
        let terms = merged(
            session["payment_intent_data"].clone(),
            json!({ "amount": number(&price["unit_amount"]), "currency": price["currency"] }),
        );
        let intent = id(&self.add("payment_intent", "pi", merged(of_payer, terms)));
        self.succeed_intent(&intent);
        Ok(self.change(
            session_id,
            json!({ "payment_intent": intent, "payment_status": "paid" }),
            "checkout.session.completed",
        ))
    }

    /// A debit that had succeeded comes back.
    pub fn return_debit(&mut self, intent: &str) {
        self.dispute_for(intent, "lost", "insufficient_funds");
    }
}
