//! A sandbox whose default gateway is a simulated Stripe. Webhooks go out only when a test says.

use std::ops::Deref;

use serde_json::{Value, json};

use super::database::Database;
use super::simulator::KEY;
use super::{App, Card, Fields, Simulator, Tenant, stripe};

pub struct WithStripe {
    pub app: App,
    pub stripe: Simulator,
}

impl Deref for WithStripe {
    type Target = App;
    fn deref(&self) -> &App {
        &self.app
    }
}

impl WithStripe {
    pub fn start() -> Self {
        Self::on(Simulator::start(), &[])
    }

    /// Commands give up on the gateway as soon as they do by default.
    pub fn impatient() -> Self {
        Self::with(&[("DUNLIN_COMMAND_WAIT_SECONDS", "5")])
    }

    pub fn with(settings: &[(&str, &str)]) -> Self {
        Self::on(Simulator::start(), settings)
    }

    pub fn on(stripe: Simulator, settings: &[(&str, &str)]) -> Self {
        Self::launch(Database::sandbox(), stripe, settings)
    }

    pub fn launch(database: Database, stripe: Simulator, settings: &[(&str, &str)]) -> Self {
        let own = [
            ("STRIPE_SECRET_KEY", KEY),
            ("STRIPE_API_BASE", &stripe.url),
            ("STRIPE_REQUESTS_PER_SECOND", "10000"),
            ("DUNLIN_DEFAULT_GATEWAY", "stripe"),
        ];
        let app = App::on(database, &[&own, settings].concat());
        // The first resync would begin at the real time, which is long before the simulator's.
        app.database.execute(&format!(
            "INSERT INTO resync_positions (gateway, position) VALUES ('stripe', to_timestamp({})) ON CONFLICT DO NOTHING",
            stripe::START
        ));
        Self { app, stripe }
    }

    /// The events that have not gone out, which now never will.
    pub fn drop_webhooks(&self) -> Vec<Value> {
        self.stripe
            .act(|account| std::mem::take(&mut account.outbox))
    }

    /// Delivers webhooks until both sides are at rest.
    pub fn settle(&self) {
        loop {
            self.drain();
            let events = self.drop_webhooks();
            if events.is_empty() {
                return;
            }
            for event in &events {
                stripe::send(self, event).expect(200);
            }
        }
    }

    /// Moves both clocks.
    pub fn pass(&self, days: i64) {
        self.stripe.act(|account| account.advance(days));
        self.advance(days);
        self.settle();
    }

    /// A tenant that has paid its first invoice with a card that works.
    pub fn subscriber(&self, slug: &str, extra: Value) -> Tenant<'_> {
        let tenant = self.tenant(slug, extra);
        self.pay_latest(&tenant, Card::Works);
        tenant
    }

    pub fn pay_latest(&self, tenant: &Tenant, card: Card) {
        let invoice = tenant.invoices().pop().unwrap();
        self.stripe
            .act(|account| account.pay_with(card, invoice.text("stripe_invoice_id")));
        self.settle();
    }

    pub fn set_card(&self, tenant: &Tenant, card: Card) {
        let customer = tenant.get().text("gateway_customer_id").to_owned();
        self.stripe
            .act(|account| account.cards.insert(customer, card));
    }

    /// The tenant's current subscription, as Stripe has it.
    pub fn at_stripe(&self, tenant: &Tenant) -> Value {
        let path = format!(
            "/v1/subscriptions/{}",
            tenant.subscription().text("stripe_subscription_id")
        );
        self.stripe.request("GET", &path, json!({}))
    }

    /// Runs a reconciliation to its end.
    pub fn reconcile(&self, repair: bool) -> Value {
        let started = self
            .post("/reconciliations", json!({ "repair": repair }))
            .expect(202)
            .data();
        self.drain();
        self.get(&format!("/reconciliations/{}", started.text("id")))
            .data()
    }

    #[track_caller]
    pub fn assert_no_drift(&self) {
        self.reconcile(false)
            .has(json!({ "status": "done", "differences": [] }));
    }
}

impl Drop for WithStripe {
    fn drop(&mut self) {
        let violations = self.stripe.violations();
        if std::thread::panicking() {
            eprintln!("requests that Stripe rejects: {violations:?}");
        } else {
            assert_eq!(violations, [""; 0]);
        }
    }
}
