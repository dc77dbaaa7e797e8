//! What happens to the tenants that Dunlin bills for a gateway, and how others come to be such.

use rand::RngExt;

use super::Year;
use crate::support::*;

const COLLECTORS: [&str; 3] = ["stripe", "asaas", "epayco"];

/// The request that takes a saved method's money.
fn charge_request(gateway: &str) -> &'static str {
    match gateway {
        "stripe" => "POST /v1/payment_intents",
        "asaas" => "/payWithCreditCard",
        _ => "/charge/create",
    }
}

impl Year {
    pub fn as_collected_payer(&mut self, tenant_id: &str) {
        let subscription = self.app.tenant_with_id(tenant_id).subscription();
        let Some(gateway) = COLLECTORS
            .into_iter()
            .find(|gateway| subscription["gateway"] == *gateway)
        else {
            return;
        };
        if subscription["billing"] == "gateway" {
            if self.is_moving_over && self.chance(0.2) {
                self.take_over(tenant_id, &subscription);
            }
            return;
        }
        self.maybe_lose_answer(gateway, &[charge_request(gateway)]);
        let methods = self
            .app
            .list(&format!("/tenants/{tenant_id}/payment-methods"));
        match self.random.random_range(0..8) {
            _ if methods.is_empty() => self.save_method(tenant_id, gateway),
            0 => self.save_method(tenant_id, gateway),
            1 => drop(
                self.app
                    .delete(&format!(
                        "/tenants/{tenant_id}/payment-methods/{}",
                        methods[0].text("id")
                    ))
                    .expect(204),
            ),
            2 => self.charge_and_kill(tenant_id, gateway),
            _ => {}
        }
        for invoice in self
            .app
            .owed(&self.app.tenant_with_id(tenant_id))
            .iter()
            .filter(|invoice| invoice["gateway"] == "manual")
        {
            if self.chance(0.5) {
                self.open_page(invoice);
            }
        }
    }

    fn save_method(&mut self, tenant_id: &str, gateway: &str) {
        let does = self
            .pick(&[
                "works",
                "works",
                "works",
                "insufficient_funds",
                "stolen_card",
                "authentication_required",
            ])
            .unwrap();
        let method = json!({ "gateway": gateway, "gateway_method_id": self.app.method_at(tenant_id, gateway, does) });
        self.ask(&format!("/tenants/{tenant_id}/payment-methods"), method);
    }

    /// At any gateway. Some are left open, and Asaas's are paid later like its other payments.
    fn open_page(&mut self, invoice: &Value) {
        let (gateway, pays, sessions) = (
            self.pick(&COLLECTORS).unwrap(),
            self.chance(0.7),
            self.app.act(|world| world.epayco.sessions.len()),
        );
        self.app
            .press_on(invoice, &format!("way={gateway}&save=on"))
            .expect(303);
        if let Some(session) = self
            .stripe()
            .act(|account| account.all("checkout.session").next_back().cloned())
            .filter(|_| pays && gateway == "stripe")
        {
            self.stripe()
                .act(|account| account.complete_page(session.text("id")))
                .ok();
        }
        self.app.act(|world| {
            if let Some(session) = world
                .epayco
                .sessions
                .get(sessions)
                .cloned()
                .filter(|_| pays)
            {
                world.epayco.collect(&session, "1", world.now);
            }
        });
    }

    fn charge_and_kill(&mut self, tenant_id: &str, gateway: &str) {
        let fee = json!({ "description": "A fee", "amount": self.new_amount() as f64 / 100.0, "currency": "BRL", "when": "now" });
        self.kill_during(
            charge_request(gateway),
            &format!("/tenants/{tenant_id}/charges"),
            fee,
        );
    }

    fn take_over(&mut self, tenant_id: &str, subscription: &Value) {
        let (gateway, path) = (
            subscription.text("gateway"),
            format!("/subscriptions/{}/take-over", subscription.text("id")),
        );
        let request = match gateway {
            "stripe" => "POST /v1/subscriptions/",
            "asaas" => "PUT /v3/subscriptions",
            _ => "/subscription/cancel",
        };
        if gateway == "stripe" {
            let card = self.app.method_at(tenant_id, gateway, "works");
            self.stripe().act(|account| {
                account.set(
                    subscription.text("gateway_subscription_id"),
                    json!({ "default_payment_method": card }),
                )
            });
        }
        if self.chance(0.4) {
            return self.kill_during(request, &path, json!({}));
        }
        self.maybe_lose_answer(gateway, &[request]);
        self.ask(&path, json!({}));
    }

    fn kill_during(&mut self, request: &str, path: &str, body: Value) {
        if !self.is_as_often_as_with(40) {
            return self.ask(path, body);
        }
        self.app.recover();
        self.hurry_retries();
        self.kills += i64::from(self.app.kill_during(request, |client| {
            drop(client.request("POST", path).json(&body).send())
        }));
        self.hurry_retries();
    }

    pub fn check_collection(&self) {
        assert_eq!(self.app.double_charges(), []);
        self.assert_none("attempts WHERE status IN ('pending', 'processing', 'unknown')");
        // Dunlin's first period begins where the gateway's last one ends. A gateway that knows only days may differ by hours.
        self.assert_none("(SELECT subscription_id,
                min(period_start) FILTER (WHERE gateway = 'manual') AS first_start,
                max(period_end) FILTER (WHERE gateway <> 'manual' AND status <> 'void') AS last_billed,
                max(period_end) FILTER (WHERE gateway <> 'manual') AS last_made
            FROM invoices WHERE kind = 'renewal' GROUP BY subscription_id) AS handed_over
            WHERE first_start < last_billed - interval '1 day' OR first_start > last_made + interval '1 day'
                AND subscription_id NOT IN (SELECT subscription_id FROM subscription_history WHERE status = 'paused')");
        let balances = self.app.trial_balance("as_of=9000-01-01");
        assert_eq!(
            COLLECTORS.map(|gateway| balances
                .get(&format!("cash:{gateway} BRL"))
                .copied()
                .unwrap_or(0)),
            self.money_at_gateways()
        );
    }

    /// What each has taken, less its fees, refunds and chargebacks.
    fn money_at_gateways(&self) -> [i64; 3] {
        let sum = |kind, field: &str| -> i64 {
            let objects = self
                .stripe()
                .all(kind)
                .into_iter()
                .filter(|each| each["status"] != "won");
            objects.filter_map(|each| each[field].as_i64()).sum()
        };
        let stripe = sum("charge", "amount")
            - sum("refund", "amount")
            - sum("balance_transaction", "fee")
            - sum("dispute", "amount");
        let (payments, transactions) = self.app.act(|world| {
            (
                world.asaas.all("payment"),
                world.epayco.latest_transactions(),
            )
        });
        let asaas = payments
            .iter()
            .filter(|payment| payment["confirmedDate"].is_string())
            .map(|payment| {
                let refunded: i64 = payment["refunds"]
                    .as_array()
                    .into_iter()
                    .flatten()
                    .map(|refund| cents(&refund["value"]))
                    .sum();
                cents(&payment["netValue"])
                    - refunded
                    - if payment["chargeback"].is_object() {
                        cents(&payment["value"])
                    } else {
                        0
                    }
            });
        let epayco = transactions
            .iter()
            .filter(|each| each["x_cod_transaction_state"] == "1")
            .map(|each| cents(&each.text("x_amount").parse().unwrap()));
        [stripe, asaas.sum(), epayco.sum()]
    }
}
