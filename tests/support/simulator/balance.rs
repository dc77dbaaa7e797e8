//! A customer's balance, which is below zero while it holds credit, and credit notes.

use serde_json::{Value, json};

use super::account::{Account, number, text};

impl Account {
    pub fn balance_of(&self, customer: &Value) -> i64 {
        let transactions = self.having("customer_balance_transaction", "customer", customer);
        transactions
            .iter()
            .filter_map(|each| number(&each["amount"]))
            .sum()
    }

    /// `holder` has the customer, the currency, and any description and metadata.
    pub fn add_to_balance(&mut self, holder: &Value, amount: i64) -> Value {
        let transaction = json!({
            "customer": holder["customer"], "currency": holder["currency"], "metadata": holder["metadata"], "description": holder["description"],
            "amount": amount, "ending_balance": self.balance_of(&holder["customer"]) + amount,
        });
        self.add("customer_balance_transaction", "cbtxn", transaction)
    }

    /// On a paid invoice, what is not refunded goes to the balance.
    pub fn credit_note(&mut self, invoice_id: &str, amount: i64, refunded: i64) {
        let invoice = self.get(invoice_id).unwrap();
        let sum = |name: &str| number(&invoice[name]).unwrap_or(0);
        let mut refunds = Vec::new();
        let applied = if invoice["status"] == "open" {
            amount
        } else {
            0
        };
        if applied > 0 {
            let before = sum("pre_payment_credit_notes_amount") + amount;
            self.set(invoice_id, json!({ "pre_payment_credit_notes_amount": before, "amount_due": sum("amount_due") - amount }));
        } else {
            self.set(invoice_id, json!({ "post_payment_credit_notes_amount": sum("post_payment_credit_notes_amount") + amount }));
            self.add_to_balance(&invoice, refunded - amount);
        }
        if refunded > 0 {
            let link = self
                .having("invoice_payment", "invoice", &invoice["id"])
                .remove(0);
            let form = json!({ "payment_intent": text(&link["payment"]["payment_intent"]), "amount": refunded });
            refunds.push(
                json!({ "refund": self.refund(&form).unwrap()["id"], "amount_refunded": refunded }),
            );
        }
        let note = json!({
            "invoice": invoice_id, "customer": invoice["customer"], "currency": invoice["currency"],
            "status": "issued", "amount": amount, "pre_payment_amount": applied, "refunds": refunds, "memo": "A mistake",
        });
        let note = self.add("credit_note", "cn", note);
        self.emit("credit_note.created", &note);
    }
}
