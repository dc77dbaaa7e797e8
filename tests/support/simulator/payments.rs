//! Collecting invoices, and the refunds and disputes that follow.

use serde_json::{Value, json};

use super::Answer;
use super::account::{Account, Card, id, number, text};

impl Account {
    pub fn card_of(&self, object: &Value) -> Option<Card> {
        self.cards.get(text(&object["customer"])).copied()
    }

    /// The customer pays, or tries to, on the invoice's page.
    pub fn pay_with(&mut self, card: Card, invoice_id: &str) {
        self.cards.insert(
            text(&self.get(invoice_id).unwrap()["customer"]).into(),
            card,
        );
        self.collect(invoice_id);
    }

    pub fn collect(&mut self, invoice_id: &str) {
        let invoice = self.get(invoice_id).unwrap();
        if invoice["status"] != "open" {
            return;
        }
        let link = self
            .having("invoice_payment", "invoice", &invoice["id"])
            .remove(0);
        let intent = text(&link["payment"]["payment_intent"]);
        self.set(
            invoice_id,
            json!({ "attempt_count": number(&invoice["attempt_count"]).unwrap() + 1 }),
        );
        match self.card_of(&invoice) {
            Some(Card::Works) => self.succeed(&invoice, &link),
            Some(Card::Slow) => drop(self.change(
                intent,
                json!({ "status": "processing" }),
                "payment_intent.processing",
            )),
            Some(Card::Asks) => {
                self.set(intent, json!({ "status": "requires_action" }));
                self.change(invoice_id, json!({}), "invoice.payment_action_required");
            }
            Some(Card::Declines) | None => {
                let failure = json!({ "status": "requires_payment_method", "last_payment_error": { "message": "Your card was declined." } });
                self.change(intent, failure, "payment_intent.payment_failed");
                self.change(invoice_id, json!({}), "invoice.payment_failed");
                if self.having("update", "invoice", &invoice["id"]).is_empty() {
                    self.move_subscription(&invoice, &["active"], "past_due");
                }
            }
        }
    }

    fn succeed(&mut self, invoice: &Value, link: &Value) {
        let (amount, intent) = (
            number(&invoice["amount_due"]).unwrap(),
            text(&link["payment"]["payment_intent"]),
        );
        self.set(intent, json!({ "amount": amount }));
        self.succeed_intent(intent);
        self.mark_paid(&id(invoice), amount);
        self.change(&id(link), json!({ "status": "paid", "amount_paid": amount, "status_transitions": { "paid_at": self.now } }), "invoice_payment.paid");
    }

    fn charge_of(&self, intent: &str) -> Answer {
        self.get(text(&self.get(intent)?["latest_charge"]))
    }

    pub fn refund(&mut self, form: &Value) -> Answer {
        let (charge, amount) = (
            self.charge_of(text(&form["payment_intent"]))?,
            number(&form["amount"]).unwrap(),
        );
        let refunded = number(&charge["amount_refunded"]).unwrap() + amount;
        if Some(refunded) > number(&charge["amount"]) {
            return Err((
                400,
                "The refund is greater than the unrefunded amount.".into(),
            ));
        }
        let refund = self.add("refund", "re", json!({ "amount": amount, "currency": charge["currency"], "status": "succeeded", "metadata": form["metadata"], "charge": charge["id"], "payment_intent": charge["payment_intent"] }));
        self.emit("refund.created", &refund);
        self.change(
            &id(&charge),
            json!({ "amount_refunded": refunded }),
            "charge.refunded",
        );
        Ok(refund)
    }

    /// The bank sends a refund back.
    pub fn fail_refund(&mut self, refund_id: &str) {
        let refund = self.change(refund_id, json!({ "status": "failed" }), "refund.failed");
        let charge = self.get(text(&refund["charge"])).unwrap();
        self.set(&id(&charge), json!({ "amount_refunded": number(&charge["amount_refunded"]).unwrap() - number(&refund["amount"]).unwrap() }));
    }

    pub fn dispute(&mut self, intent: &str, status: &str) -> String {
        self.dispute_for(intent, status, "fraudulent")
    }

    pub(super) fn dispute_for(&mut self, intent: &str, status: &str, reason: &str) -> String {
        let charge = self.set(
            &id(&self.charge_of(intent).unwrap()),
            json!({ "disputed": true }),
        );
        let dispute = self.add("dispute", "du", json!({ "charge": charge["id"], "payment_intent": intent, "amount": charge["amount"], "currency": charge["currency"], "reason": reason, "status": status }));
        self.emit("charge.dispute.created", &dispute);
        id(&dispute)
    }
}
