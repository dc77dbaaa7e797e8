//! What payers, buyers and banks do. They act at the gateway, whatever Dunlin has heard.

use chrono::Days;

use super::{STORE, Year};
use crate::support::latam::asaas::is_unpaid;
use crate::support::statements::{FORMATS, Transfer};
use crate::support::*;

impl Year {
    pub fn as_payer(&mut self, tenant_id: &str) {
        let customers = self.app.database.rows(&format!(
            "SELECT gateway, customer_id FROM gateway_customers WHERE tenant_id = '{tenant_id}' ORDER BY gateway"
        ));
        for link in customers {
            let customer = &link["customer_id"];
            match link.text("gateway") {
                "stripe" => self.at_stripe(tenant_id, customer),
                "asaas" => self.at_asaas(customer),
                _ => self.at_epayco(customer),
            }
        }
        let owed = self.app.database.rows(&format!(
            "SELECT id, number, amount_due(invoices), (SELECT clock::date - 1 FROM installation) AS day FROM invoices
             WHERE tenant_id = '{tenant_id}' AND gateway = 'manual' AND status IN ('open', 'overdue')"
        ));
        for invoice in owed {
            if self.chance(0.4) {
                self.ask(
                    &format!("/invoices/{}/pay", invoice.text("id")),
                    json!({ "method": "pix" }),
                );
            } else if self.chance(0.2) {
                self.pay_at_bank(tenant_id, &invoice);
            }
        }
    }

    fn pay_at_bank(&mut self, tenant_id: &str, invoice: &Value) {
        let (id, cents) = (self.new_amount(), invoice["amount_due"].as_i64().unwrap());
        let transfer = Transfer::new(
            id,
            invoice.text("day"),
            cents,
            tenant_id,
            invoice.text("number"),
        );
        let write = self.pick(&FORMATS).unwrap();
        self.app
            .upload_statement("", write(&[transfer]))
            .expect(200);
    }

    fn at_stripe(&mut self, tenant_id: &str, customer: &Value) {
        let stripe = self.stripe().clone();
        let own = |kind| stripe.act(|account| account.having(kind, "customer", customer));
        for invoice in own("invoice")
            .iter()
            .filter(|invoice| invoice["status"] == "open")
        {
            if self.chance(0.5) {
                let card = if self.chance(0.8) {
                    Card::Works
                } else {
                    Card::Declines
                };
                stripe.act(|account| account.pay_with(card, invoice.text("id")));
            }
        }
        if self.chance(0.08) {
            stripe.act(|account| {
                account
                    .cards
                    .insert(customer.as_str().unwrap().into(), Card::Declines)
            });
        }
        let Some(charge) = self
            .pick(&own("charge"))
            .filter(|charge| charge["disputed"] != true)
        else {
            return;
        };
        let intent = charge.text("payment_intent");
        if self.chance(0.03) {
            let refund = json!({ "payment_intent": intent, "amount": self.new_amount() });
            if charge["metadata"].is_object() {
                // It may be of a payment that became credit.
                self.auditor.expect_refund_of_credit(tenant_id);
            }
            stripe.act(|account| account.refund(&refund)).ok();
        } else if self.chance(0.02) {
            let outcome = json!({ "status": self.pick(&["won", "lost"]) });
            stripe.act(|account| {
                let id = account.dispute(intent, "needs_response");
                account.change(&id, outcome, "charge.dispute.closed");
            });
        }
    }

    fn at_asaas(&mut self, customer: &Value) {
        let (payments, now) = self
            .app
            .act(|world| (world.asaas.payments_of(customer), world.now));
        let next_week = (now + Days::new(7)).date_naive().to_string();
        for payment in payments.iter().filter(|payment| is_unpaid(payment)) {
            if payment.text("dueDate") < next_week.as_str() && self.chance(0.6) {
                self.app
                    .act(|world| world.asaas.pay(payment.text("id"), now));
            }
        }
        // The sync looks 120 days back, and may run two steps later.
        let recently = (now - Days::new(60)).date_naive().to_string();
        let Some(payment) = payments.iter().rfind(|payment| {
            payment["status"] == "CONFIRMED" && payment.text("dueDate") > recently.as_str()
        }) else {
            return;
        };
        if self.chance(0.08)
            && let Some(id) = payment["subscription"].as_str()
        {
            self.app
                .act(|world| world.asaas.find(id)["card"] = "declines".into());
        } else if self.chance(0.03) && payment["refunds"].is_null() {
            let fields = json!({ "status": "CHARGEBACK_REQUESTED", "chargeback": { "status": "REQUESTED", "reason": "FRAUD" } });
            self.app.act(|world| {
                world.asaas.change(
                    payment.text("id"),
                    fields,
                    "PAYMENT_CHARGEBACK_REQUESTED",
                    now,
                )
            });
        }
    }

    fn at_epayco(&mut self, customer: &Value) {
        let transactions = self.app.act(|world| world.epayco.latest_transactions());
        let Some(last) = transactions
            .iter()
            .rfind(|each| each["x_extra2"] == *customer)
        else {
            return;
        };
        let (id, state) = (last.text("x_extra1"), last.text("x_cod_transaction_state"));
        let (pays, loses_card, is_refunded) =
            (self.chance(0.5), self.chance(0.1), self.chance(0.03));
        self.app.act(|world| match state {
            "2" if pays && world.epayco.find(id)["status"] == "active" => {
                world.epayco.retry(id, world.now)
            }
            "1" if loses_card => world.epayco.find(id)["token_card"] = "declines".into(),
            "1" if is_refunded => world.epayco.record(merged(
                last.clone(),
                json!({ "x_cod_transaction_state": "6" }),
            )),
            _ => {}
        });
    }

    pub fn sell(&mut self) {
        while self.chance(0.5) {
            let order = format!("order-{:04}", self.orders.len());
            self.stripe().act_as(STORE, |account| account.sell(&order));
            self.orders.push(order);
        }
    }
}
