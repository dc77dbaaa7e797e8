//! Invoices, from draft to paid or void.

use serde_json::{Value, json};

use super::Answer;
use super::account::{Account, id, number, text};
use crate::support::merged;

impl Account {
    pub fn pending_items(&self, customer: &Value) -> Vec<Value> {
        let mut items = self.having("invoiceitem", "customer", customer);
        items.retain(|item| item["invoice"].is_null());
        items
    }

    pub fn draft(&mut self, fields: Value, lines: Vec<Value>) -> Value {
        let blank = json!({ "status": "draft", "billing_reason": "manual", "amount_paid": 0, "attempt_count": 0, "lines": { "data": lines } });
        self.add("invoice", "in", merged(blank, fields))
    }

    /// Issues a subscription's invoice, with the items that wait for one, and returns its id.
    pub fn bill(
        &mut self,
        subscription: &Value,
        reason: &str,
        lines: Vec<Value>,
    ) -> Result<String, (u16, String)> {
        let parent = json!({ "subscription_details": { "subscription": subscription["id"] } });
        let invoice = id(&self.draft(json!({ "customer": subscription["customer"], "currency": subscription["currency"], "billing_reason": reason, "parent": parent }), lines));
        for item in self.pending_items(&subscription["customer"]) {
            self.set(&id(&item), json!({ "invoice": invoice }));
        }
        self.set(&id(subscription), json!({ "latest_invoice": invoice }));
        self.finalize(&invoice).map(|_| invoice)
    }

    fn invoice_in(&self, status: &str, id: &str) -> Answer {
        Some(self.get(id)?)
            .filter(|invoice| invoice["status"] == status)
            .ok_or((400, format!("The invoice is not {status}.")))
    }

    pub fn finalize(&mut self, id: &str) -> Answer {
        let draft = self.invoice_in("draft", id)?;
        let lines = [
            draft["lines"]["data"].as_array().unwrap().clone(),
            self.having("invoiceitem", "invoice", &draft["id"]),
        ]
        .concat();
        let sum = |pointer| {
            lines
                .iter()
                .filter_map(|line| number(line.pointer(pointer)?))
                .sum::<i64>()
        };
        let (subtotal, discount) = (sum("/amount"), sum("/discount_amounts/0/amount"));
        let balance = self.balance_of(&draft["customer"]);
        let (due, left) = (
            (subtotal - discount + balance).max(0),
            (subtotal - discount + balance).min(0),
        );
        if left != balance {
            self.add_to_balance(
                &json!({ "customer": draft["customer"], "currency": draft["currency"] }),
                left - balance,
            );
        }
        let invoice = self.change(id, json!({
            "status": "open", "number": format!("SIM-{id}"), "hosted_invoice_url": format!("https://stripe.example/{id}"), "lines": { "data": lines },
            "starting_balance": balance, "ending_balance": left,
                "subtotal": subtotal - discount, "total": subtotal - discount, "amount_due": due, "total_discount_amounts": [{ "amount": discount }], "status_transitions": { "finalized_at": self.now },
        }), "invoice.finalized");
        if due == 0 {
            return Ok(self.mark_paid(id, 0));
        }
        let intent = self.add("payment_intent", "pi", json!({ "customer": invoice["customer"], "currency": invoice["currency"], "amount": due, "status": "requires_payment_method" }));
        self.add("invoice_payment", "inpay", json!({ "invoice": id, "currency": invoice["currency"], "status": "open", "amount_paid": null, "payment": { "type": "payment_intent", "payment_intent": intent["id"] } }));
        Ok(invoice)
    }

    pub fn mark_paid(&mut self, id: &str, amount: i64) -> Value {
        let invoice = self.change(id, json!({ "status": "paid", "amount_paid": amount, "status_transitions": { "paid_at": self.now } }), "invoice.paid");
        self.end_update(id, true);
        self.move_subscription(&invoice, &["incomplete", "past_due"], "active");
        invoice
    }

    pub fn move_subscription(&mut self, invoice: &Value, from: &[&str], to: &str) {
        let subscription = text(&invoice["parent"]["subscription_details"]["subscription"]);
        if self
            .get(subscription)
            .is_ok_and(|found| from.contains(&text(&found["status"])))
        {
            self.change(
                subscription,
                json!({ "status": to }),
                "customer.subscription.updated",
            );
        }
    }

    pub fn pay_out_of_band(&mut self, id: &str) -> Answer {
        self.invoice_in("open", id)?;
        Ok(self.mark_paid(id, 0))
    }

    pub fn void(&mut self, id: &str) -> Answer {
        let invoice = self.invoice_in("open", id)?;
        let spent = number(&invoice["ending_balance"]).unwrap_or(0)
            - number(&invoice["starting_balance"]).unwrap_or(0);
        if spent != 0 {
            self.add_to_balance(
                &json!({ "customer": invoice["customer"], "currency": invoice["currency"] }),
                -spent,
            );
        }
        self.end_update(id, false);
        Ok(self.change(
            id,
            json!({ "status": "void", "status_transitions": { "voided_at": self.now } }),
            "invoice.voided",
        ))
    }
}
