//! What is asked of Dunlin. It may refuse, but must not fail.

use rand::RngExt;

use super::{GATEWAYS, Year};
use crate::billing::seats::{members, seat};
use crate::support::*;

/// A CPF whose check digits are right.
pub fn tax_id(number: usize) -> String {
    let mut digits = format!("{:09}", 100_000_000 + number);
    for _ in 0..2 {
        let weighted = digits
            .bytes()
            .rev()
            .zip(2..)
            .map(|(digit, weight)| u32::from(digit - b'0') * weight);
        digits += &(weighted.sum::<u32>() * 10 % 11 % 10).to_string();
    }
    digits
}

impl Year {
    pub fn sign_up(&mut self) {
        let number = self.tenants.len();
        let gateway = GATEWAYS[number % GATEWAYS.len()];
        self.maybe_lose_subscribing(gateway);
        // Dunlin bills three in eight, one at each gateway.
        let billing = (number % 8 > 3 && gateway != "manual").then_some("dunlin");
        let order = json!({ "plan_id": self.any_plan(), "gateway": gateway, "billing": billing, "document": tax_id(number), "country": "BR" });
        let created = self
            .app
            .create_tenant(&format!("t{number}"), order)
            .expect(201)
            .data();
        self.hurry_retries();
        self.tenants.push(created.text("id").into());
        if gateway == "epayco" && billing.is_none() {
            self.subscribe(created.text("id"), gateway);
        }
    }

    fn any_plan(&mut self) -> String {
        self.pick(&self.plans.clone()).unwrap()
    }

    fn maybe_lose_subscribing(&mut self, gateway: &str) {
        let requests: &[&str] = match gateway {
            "stripe" => &["POST /v1/customers", "POST /v1/subscriptions"],
            "asaas" => &["POST /v3/customers", "POST /v3/subscriptions"],
            "epayco" => &["/customer/create", "/plan/create", "/charge/subscription"],
            _ => &[],
        };
        self.maybe_lose_answer(gateway, requests);
    }

    fn subscribe(&mut self, tenant_id: &str, gateway: &str) {
        self.maybe_lose_subscribing(gateway);
        let order = merged(
            self.way_to_pay(gateway),
            json!({ "plan_id": self.any_plan() }),
        );
        self.ask(&format!("/tenants/{tenant_id}/subscriptions"), order);
    }

    fn way_to_pay(&mut self, gateway: &str) -> Value {
        json!({
            "gateway": gateway,
            "method": if gateway == "asaas" && self.chance(0.5) { "pix" } else { "credit_card" },
            "billing": (self.is_moving_over && self.chance(0.5)).then_some("dunlin"),
            "card_token": (gateway == "epayco").then_some("works"),
        })
    }

    fn move_to_another_gateway(&mut self, id: &str) {
        let gateway = self.pick(&GATEWAYS).unwrap();
        self.maybe_lose_subscribing(gateway);
        let choice = merged(self.way_to_pay(gateway), json!({ "leave_credit": true }));
        self.ask(&format!("/subscriptions/{id}/payment-method"), choice);
    }

    fn edit_a_plan(&mut self) {
        let path = format!("/plans/{}", self.any_plan());
        let price =
            json!({ "billing_cycle": "monthly", "price": self.random.random_range(3000..30_000) });
        let edit = json!({ "prices": [price], "keep_subscribers": self.chance(0.5) });
        self.app.put(&path, edit).expect(200);
    }

    fn grant_courtesy(&mut self, tenant_id: &str) {
        let courtesy = json!({ "plan_id": self.any_plan(), "days": self.random.random_range(5..60), "reason": "Chance" });
        self.ask(
            &format!("/api/v1/admin/subscriptions/{tenant_id}/activate"),
            courtesy,
        );
    }

    fn grant_credit(&mut self, tenant_id: &str, gateway: &str) {
        if gateway == "stripe" {
            self.maybe_lose_answer(gateway, &["POST /v1/invoiceitems"]);
        }
        let amount = self.new_amount();
        self.auditor.grant(&self.app, tenant_id, amount);
    }

    pub fn ask(&self, path: &str, body: Value) {
        let reply = self.app.post(path, body);
        assert!(reply.status < 500, "{path}: {}", reply.body);
    }

    pub fn as_staff(&mut self, tenant_id: &str) {
        let tenant = self.app.get(&format!("/tenants/{tenant_id}")).data();
        let subscription = &tenant["subscription"];
        let status = subscription["status"].as_str().unwrap_or("expired");
        if ["canceled", "expired", "incomplete_expired"].contains(&status) {
            let gateway = self.pick(&GATEWAYS).unwrap();
            return self.subscribe(tenant_id, gateway);
        }
        let gateway = subscription.text("gateway");
        match self.random.random_range(0..17) {
            0..=3 => self.change_subscription(subscription.text("id"), gateway),
            4 | 5 => self.change_seats(tenant_id, gateway),
            6 | 7 => self.charge(tenant_id, gateway),
            8..=10 => self.correct_an_invoice(tenant_id),
            11 if self.is_as_often_as_with(8) => self.edit_a_plan(),
            11 => {}
            12 => self.grant_courtesy(tenant_id),
            13 => self.grant_credit(tenant_id, gateway),
            14 | 15 => self.move_to_another_gateway(subscription.text("id")),
            _ if tenant["status"] == "suspended" => {
                self.ask(&format!("/tenants/{tenant_id}/reactivate"), json!({}))
            }
            _ => self.ask(
                &format!("/tenants/{tenant_id}/suspend"),
                json!({ "reason": "Chance" }),
            ),
        }
    }

    fn change_subscription(&mut self, id: &str, gateway: &str) {
        let requests: &[&str] = match gateway {
            "stripe" => &["POST /v1/subscriptions/", "DELETE /v1/subscriptions/"],
            "asaas" => &[
                "PUT /v3/subscriptions",
                "POST /v3/payments",
                "DELETE /v3/payments",
            ],
            "epayco" => &["/subscription/cancel"],
            _ => &[],
        };
        self.maybe_lose_answer(gateway, requests);
        let (action, body) = match self.random.random_range(0..6) {
            0 => (
                "cancel",
                json!({ "reason": "Chance", "cancel_at_period_end": self.chance(0.7) }),
            ),
            1 => ("resume", json!({})),
            _ => ("change-plan", json!({ "plan_id": self.any_plan() })),
        };
        self.ask(&format!("/subscriptions/{id}/{action}"), body);
    }

    fn change_seats(&mut self, tenant_id: &str, gateway: &str) {
        if gateway == "stripe" {
            self.maybe_lose_answer(gateway, &["POST /v1/subscriptions/"]);
        }
        let users = members(&self.app, tenant_id, 2);
        let leaves = self.chance(0.5).then_some(("remove", &users[0]));
        for (action, user) in users.iter().map(|user| ("add", user)).chain(leaves) {
            let reply = seat(&self.app, action, tenant_id, user);
            assert!(reply.status < 500, "{}", reply.body);
        }
    }

    fn charge(&mut self, tenant_id: &str, gateway: &str) {
        let requests: &[&str] = match gateway {
            "stripe" => &["POST /v1/invoiceitems", "POST /v1/invoices"],
            "asaas" => &["POST /v3/payments"],
            _ => &[],
        };
        self.maybe_lose_answer(gateway, requests);
        let amount = self.new_amount();
        let charge = json!({ "description": format!("Charge {amount}"), "amount": amount as f64 / 100.0, "currency": "BRL", "when": "now" });
        self.ask(&format!("/tenants/{tenant_id}/charges"), charge);
    }

    fn correct_an_invoice(&mut self, tenant_id: &str) {
        let invoices = self
            .app
            .list(&format!("/invoices?tenant_id={tenant_id}&per_page=3"));
        let Some(invoice) = self.pick(&invoices) else {
            return;
        };
        let (path, gateway) = (
            format!("/invoices/{}", invoice.text("id")),
            invoice.text("gateway"),
        );
        if invoice["status"] != "paid" {
            return self.ask(&format!("{path}/void"), json!({ "reason": "Chance" }));
        }
        let gateway = invoice["attempts"]
            .as_array()
            .unwrap()
            .last()
            .map_or(gateway, |attempt| attempt.text("gateway"));
        let requests: &[&str] = match gateway {
            "stripe" => &["POST /v1/refunds"],
            "asaas" => &["/refund"],
            _ => &[],
        };
        self.maybe_lose_answer(gateway, requests);
        // With no amount, all of it goes back.
        let amount =
            (gateway != "manual" || self.chance(0.5)).then(|| self.new_amount() as f64 / 100.0);
        let refund = json!({ "amount": amount, "reason": "Chance" });
        self.ask(&format!("{path}/refund"), refund);
    }
}
