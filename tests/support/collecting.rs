//! Steps for invoices that Dunlin works out and a gateway collects.

use super::latam::CPF;
use super::*;

impl Client {
    /// Presses a button of a payer's page.
    pub fn press(&self, url: &str, form: &str) -> Reply {
        Reply::to(
            self.anonymous()
                .page("POST", url.strip_prefix(&self.url).unwrap_or(url))
                .body(form.to_owned()),
        )
    }

    pub fn press_on(&self, invoice: &Value, form: &str) -> Reply {
        self.press(&format!("{}/online", invoice.text("page_url")), form)
    }
}

impl App {
    /// It owes its first invoice, of R$ 100, unless `extra` says otherwise.
    pub fn billed_for(&self, gateway: &str, extra: Value) -> Tenant<'_> {
        let order = json!({ "plan_id": self.plan_at(10_000), "gateway": gateway, "billing": "dunlin", "document": CPF, "locale": "en" });
        self.tenant(gateway, merged(order, extra))
    }

    /// Returns the method's path.
    pub fn adopt_method(&self, tenant: &Tenant, gateway: &str, id: &str) -> String {
        let saved = self
            .post(
                &tenant.path("/payment-methods"),
                json!({ "gateway": gateway, "gateway_method_id": id }),
            )
            .expect(201)
            .data();
        self.drain();
        tenant.path(&format!("/payment-methods/{}", saved.text("id")))
    }
}

impl Tenant<'_> {
    pub fn latest_invoice(&self) -> Value {
        self.invoices().pop().unwrap()
    }

    /// Of its latest invoice, each as its cause and its status.
    pub fn attempts(&self) -> Vec<String> {
        let describe =
            |attempt: &Value| format!("{} {}", attempt.text("cause"), attempt.text("status"));
        self.latest_invoice()["attempts"]
            .as_array()
            .unwrap()
            .iter()
            .map(describe)
            .collect()
    }
}

impl WithGateways {
    pub fn stripe(&self) -> &Simulator {
        &self.with_stripe.stripe
    }

    /// What a reconciliation finds. ePayco has no lists, and so none.
    pub fn drift_at(&self, gateway: &str) -> Value {
        let started = self
            .post("/reconciliations", json!({ "gateway": gateway }))
            .expect(202)
            .data();
        self.drain();
        let ended = self
            .get(&format!("/reconciliations/{}", started.text("id")))
            .data();
        assert_eq!(ended["status"] == "done", gateway != "epayco", "{ended}");
        ended["differences"].clone()
    }

    /// Makes a method at the gateway that does something, and returns its id there.
    pub fn method_at(&self, tenant_id: &str, gateway: &str, does: &str) -> String {
        let customer = self.database.rows(&format!("SELECT customer_id FROM gateway_customers WHERE tenant_id = '{tenant_id}' AND gateway = 'stripe'")).pop();
        match customer.filter(|_| gateway == "stripe") {
            Some(found) => self
                .stripe()
                .act(|account| account.add_method(&found["customer_id"], does)),
            None => does.into(),
        }
    }

    /// Returns its id at the gateway.
    pub fn save_method(&self, tenant: &Tenant, gateway: &str, does: &str) -> String {
        let id = self.method_at(&tenant.id, gateway, does);
        self.adopt_method(tenant, gateway, &id);
        self.settle();
        id
    }

    /// It has paid its first month by transfer, and has a method for the next, which begins in 31 days.
    pub fn with_method(&self, gateway: &str, does: &str) -> (Tenant<'_>, String) {
        let tenant = self.billed_for(gateway, json!({}));
        self.pay(&tenant.latest_invoice()).expect(200);
        let method = self.save_method(&tenant, gateway, does);
        (tenant, method)
    }

    /// The gateway, the description and the amount of each charge of a saved method that took money, as the gateways have them.
    pub fn charges_of_methods(&self) -> Vec<(&'static str, String, i64)> {
        let intents = self
            .stripe()
            .all("payment_intent")
            .into_iter()
            .filter(|each| each["off_session"] == "true" && each["status"] == "succeeded");
        let (payments, transactions) = self.act(|world| {
            (
                world.asaas.all("payment"),
                world.epayco.latest_transactions(),
            )
        });
        let payments = payments
            .into_iter()
            .filter(|each| each["by_token"] == true && each["confirmedDate"].is_string());
        let transactions = transactions
            .into_iter()
            .filter(|each| each["x_extra3"] == "token" && each["x_cod_transaction_state"] != "2");
        (intents.map(|each| {
            (
                "stripe",
                each.text("description").into(),
                each["amount"].as_i64().unwrap(),
            )
        }))
        .chain(payments.map(|each| {
            (
                "asaas",
                each.text("description").into(),
                cents(&each["value"]),
            )
        }))
        .chain(transactions.map(|each| {
            (
                "epayco",
                each.text("x_description").into(),
                cents(&each.text("x_amount").parse().unwrap()),
            )
        }))
        .collect()
    }

    /// The invoices that a saved method was charged for twice, at any gateways.
    pub fn double_charges(&self) -> Vec<(String, i64)> {
        let charges = self
            .charges_of_methods()
            .into_iter()
            .filter(|(_, description, _)| description.contains("INV-"));
        let charges = sorted(charges.map(|(_, description, amount)| (description, amount)));
        charges
            .windows(2)
            .filter(|pair| pair[0] == pair[1])
            .map(|pair| pair[0].clone())
            .collect()
    }

    /// Kills the process once a gateway has acted on a request that `begin` leads to, and before it answers.
    /// Says whether there was such a request.
    pub fn kill_during(&mut self, request: &str, begin: impl FnOnce(&Client) + Send) -> bool {
        let (client, earlier) = (Client::clone(self), self.stripe().requests(request).len());
        match request.contains(" /v1/") {
            true => self.stripe().fail(request, Fault::ActThenHang, 1),
            false => self.fail_once(request, Fault::ActThenHang),
        }
        let has_acted = std::thread::scope(|scope| {
            let asking = scope.spawn(move || begin(&client));
            let has_acted = until("the gateway acts, or nothing is left to do", || {
                let has_acted = self.stripe().requests(request).len() > earlier
                    || self.act(|world| world.is_hanging);
                (has_acted
                    || asking.is_finished()
                        && self.database.count("operations WHERE status = 'pending'") == 0)
                    .then_some(has_acted)
            });
            self.with_stripe.app.process.kill();
            has_acted
        });
        // Its jobs would go to the next process only after twenty seconds of silence.
        self.database
            .execute("UPDATE apalis.workers SET last_seen = last_seen - interval '1 minute'");
        self.recover();
        self.with_stripe.app.restart("serve");
        has_acted
    }
}
