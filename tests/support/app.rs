//! A running sandbox with its own database, and the steps that most tests share.

use std::ops::Deref;

use serde_json::{Value, json};

use super::database::Database;
use super::{Client, Fields, Mail, Process, Reply, Setup, merged, stripe, until};

pub const ADMIN_EMAIL: &str = "root@example.com";
pub const PASSWORD: &str = "correct horse battery";
/// A Monday, at nine in São Paulo.
const START: &str = "2028-01-10T12:00:00Z";

/// Dereferences to a client that is signed in as the `super_admin`.
pub struct App {
    pub process: Process,
    client: Client,
    pub setup: Setup,
    pub database: Database,
    /// Whether the books are checked when the test ends. Rows that a test writes itself would fail that.
    pub checks_books: std::sync::atomic::AtomicBool,
}

impl Deref for App {
    type Target = Client;

    fn deref(&self) -> &Client {
        &self.client
    }
}

impl App {
    pub fn start() -> Self {
        Self::with(&[])
    }

    pub fn with(settings: &[(&str, &str)]) -> Self {
        Self::on(Database::sandbox(), settings)
    }

    /// A database whose clock was set keeps its time.
    pub fn on(database: Database, settings: &[(&str, &str)]) -> Self {
        let app = Self::launch("serve", database, settings);
        if app.database.count("installation WHERE clock IS NULL") == 1 {
            app.set_clock(START);
        }
        app
    }

    /// On the first of a month of thirty days, so that fifteen days on is half time.
    pub fn in_april() -> Self {
        let app = Self::start();
        app.set_clock("2028-04-01T12:00:00Z");
        app
    }

    /// A tenant that has paid its first month, at a price in minor units.
    pub fn payer(&self, slug: &str, price: i64) -> Tenant<'_> {
        let tenant = self.tenant(
            slug,
            json!({ "plan_id": self.plan_at(price), "gateway": "manual" }),
        );
        self.pay(&tenant.invoices()[0]).expect(200);
        tenant
    }

    pub fn setup_for(database: &Database) -> Setup {
        Setup::new(&[
            ("DATABASE_URL", &database.url),
            ("DUNLIN_SECRET_KEY", &"k".repeat(32)),
            ("DUNLIN_SANDBOX", "1"),
            ("DUNLIN_POOL_SIZE", "6"),
            ("DUNLIN_COMMAND_WAIT_SECONDS", "60"),
            ("DUNLIN_ADMIN_EMAIL", ADMIN_EMAIL),
            ("DUNLIN_ADMIN_PASSWORD", PASSWORD),
            ("DUNLIN_SCHEDULE_RENEWALS", "off"),
            ("DUNLIN_SCHEDULE_DUNNING", "off"),
            ("DUNLIN_SCHEDULE_ERASURE", "off"),
            ("DUNLIN_SCHEDULE_OPERATIONS", "off"),
            ("DUNLIN_SCHEDULE_PRUNE", "off"),
            ("DUNLIN_SCHEDULE_BOOKS", "off"),
            ("DUNLIN_SCHEDULE_VAT_IDS", "off"),
            ("WEBHOOK_SYNC_ENABLED", "0"),
            ("DUNLIN_COMPANY_NAME", "Andorinha Software"),
            ("STRIPE_WEBHOOK_SECRET", stripe::SECRET),
        ])
    }

    pub fn launch(command: &str, database: Database, settings: &[(&str, &str)]) -> Self {
        let mut setup = Self::setup_for(&database);
        setup.set(settings);
        Self::set_up(command, database, setup)
    }

    pub fn set_up(command: &str, database: Database, setup: Setup) -> Self {
        let process = setup.start(command);
        let client = Client::new(&process.url).signed_in(ADMIN_EMAIL, PASSWORD);
        Self {
            process,
            client,
            setup,
            database,
            checks_books: true.into(),
        }
    }

    pub fn restart(&mut self, command: &str) {
        self.process = self.setup.start(command);
        self.client.url = self.process.url.clone();
    }

    /// For a test that may outlast its token's hour.
    pub fn sign_in_again(&mut self) {
        self.client = self.client.signed_in(ADMIN_EMAIL, PASSWORD);
    }

    pub fn skip_check_of_books(&self) {
        self.checks_books
            .store(false, std::sync::atomic::Ordering::Relaxed);
    }

    fn unfinished_jobs(&self) -> Vec<Value> {
        self.database.rows(
            "SELECT metadata -> 'kind' AS kind, state_of(jobs) AS state, attempts, last_result
             FROM apalis.jobs WHERE status <> 'Done' AND state_of(jobs) <> 'canceled'",
        )
    }

    /// Waits until no job is about to run, or running.
    pub fn drain(&self) {
        let is_busy =
            |job: &Value| ["scheduled", "waiting", "running"].contains(&job.text("state"));
        until("the queues drain", || {
            (!self.unfinished_jobs().iter().any(is_busy)).then_some(())
        });
    }

    /// Also hurries retries along, until each has succeeded or died.
    pub fn drain_retries(&self) {
        self.drain_retries_and(|_| {});
    }

    /// The same, with a look at the unfinished jobs before each hurrying.
    pub fn drain_retries_and(&self, meanwhile: impl Fn(&[Value])) {
        until("the retries end", || {
            let jobs = self.unfinished_jobs();
            meanwhile(&jobs);
            self.database.skip_backoff();
            jobs.iter().all(|job| job["state"] == "dead").then_some(())
        });
    }

    pub fn set_clock(&self, now: &str) {
        self.post("/sandbox/clock", json!({ "now": now }))
            .expect(200);
    }

    pub fn advance(&self, days: i64) {
        self.post("/sandbox/clock", json!({ "advance_days": days }))
            .expect(200);
    }

    pub fn run_schedule(&self, name: &str) {
        self.post(&format!("/schedules/{name}/run"), json!({}))
            .expect(202);
        self.drain();
    }

    pub fn create_tenant(&self, slug: &str, extra: Value) -> Reply {
        let mut tenant = json!({ "name": slug, "slug": slug, "admin_name": "Ana", "admin_email": format!("{slug}@example.com") });
        if extra.get("plan_id").is_none() {
            tenant["plan_id"] = self.plan(json!({})).into();
        }
        self.post("/tenants", merged(tenant, extra))
    }

    /// A provisioned tenant.
    pub fn tenant(&self, slug: &str, extra: Value) -> Tenant<'_> {
        let created = self.create_tenant(slug, extra).expect(201).data();
        self.drain();
        Tenant {
            app: self,
            id: created.text("id").to_owned(),
            email: created["admin"].text("email").to_owned(),
        }
    }

    pub fn tenant_with_id(&self, id: &str) -> Tenant<'_> {
        let email = self.get(&format!("/tenants/{id}")).data()["admin"]["email"]
            .as_str()
            .unwrap_or_default()
            .to_owned();
        Tenant {
            app: self,
            id: id.to_owned(),
            email,
        }
    }

    pub fn adopt(&self, customer: &str) -> Tenant<'_> {
        self.tenant(
            &customer.to_lowercase(),
            json!({ "gateway": "stripe", "gateway_customer_id": customer }),
        )
    }

    pub fn staff(&self, role: &str) -> Client {
        let email = format!("{role}@staff.example");
        self.setup
            .run(&["admin", "create", "--email", &email, "--role", role])
            .unwrap();
        self.signed_in(&email, PASSWORD)
    }

    pub fn pay(&self, invoice: &Value) -> Reply {
        self.post(
            &format!("/invoices/{}/pay", invoice.text("id")),
            json!({ "method": "pix" }),
        )
    }

    pub fn mail_to(&self, address: &str) -> Vec<Mail> {
        self.drain();
        Mail::all_in(&self.setup.folder.path().join("mail"))
            .into_iter()
            .filter(|mail| mail.to == address)
            .collect()
    }

    /// Accepts the latest invitation to an address, and signs in.
    pub fn join(&self, address: &str) -> Client {
        let invitation = self
            .mail_to(address)
            .into_iter()
            .rfind(|mail| mail.kind == "invitation")
            .unwrap();
        let acceptance = json!({ "token": invitation.token(), "password": PASSWORD });
        self.anonymous()
            .post("/api/v1/auth/invitations/accept", acceptance)
            .expect(200);
        self.signed_in(address, PASSWORD)
    }

    /// Delivers events one by one, each applied before the next.
    pub fn deliver(&self, events: &[&Value]) {
        for event in events {
            stripe::send(self, event).expect(200);
            self.drain();
        }
    }
}

/// What needs only a signed-in admin.
impl Client {
    /// A plan at R$ 499,90 a month, unless `extra` says otherwise.
    pub fn plan(&self, extra: Value) -> String {
        let plan = json!({
            "name": "Team",
            "slug": format!("plan-{}", uuid::Uuid::now_v7()),
            "prices": [{ "billing_cycle": "monthly", "price": 49990 }],
            "features": [{ "key": "max_units", "value": "200", "type": "integer" }],
        });
        self.post("/plans", merged(plan, extra))
            .expect(201)
            .data()
            .text("id")
            .to_owned()
    }

    /// A public plan with one monthly price, in minor units.
    pub fn plan_at(&self, price: i64) -> String {
        self.plan(json!({ "name": format!("At {price}"), "public": true, "prices": [{ "billing_cycle": "monthly", "price": price }] }))
    }

    pub fn api_key(&self, role: &str) -> Client {
        let created = self
            .post("/api-keys", json!({ "name": "Host app", "role": role }))
            .expect(201)
            .data();
        self.with_token(created.text("key"))
    }

    /// The report.
    pub fn import(&self, parameters: &str, file: impl Into<Vec<u8>>) -> Value {
        Reply::to(
            self.request("POST", &format!("/imports/tenants?{parameters}"))
                .body(file.into()),
        )
        .data()
    }

    pub fn upload_statement(&self, parameters: &str, file: impl Into<Vec<u8>>) -> Reply {
        Reply::to(
            self.request("POST", &format!("/bank-statements?{parameters}"))
                .body(file.into()),
        )
    }

    /// A page that needs no login, by its whole address.
    pub fn open(&self, url: &str) -> Reply {
        Reply::to(
            self.anonymous()
                .page("GET", url.strip_prefix(&self.url).unwrap_or(url)),
        )
    }

    pub fn pdf_text(&self, invoice: &Value) -> String {
        self.text_of_pdf(&format!("/invoices/{}/pdf", invoice.text("id")))
    }

    pub fn text_of_pdf(&self, path: &str) -> String {
        let response = self.request("GET", path).send();
        pdf_extract::extract_text_from_mem(&response.unwrap().bytes().unwrap()).unwrap()
    }
}

impl Drop for App {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.drain();
            assert_eq!(
                self.unfinished_jobs(),
                [] as [Value; 0],
                "the test left jobs behind"
            );
            if *self.checks_books.get_mut() {
                assert_eq!(self.database.problems_of_books(), [] as [String; 0]);
            }
        }
    }
}

pub struct Tenant<'a> {
    pub app: &'a App,
    pub id: String,
    pub email: String,
}

impl Tenant<'_> {
    pub fn path(&self, rest: &str) -> String {
        format!("/tenants/{}{rest}", self.id)
    }

    pub fn get(&self) -> Value {
        self.app.get(&self.path("")).data()
    }

    pub fn subscription(&self) -> Value {
        self.get()["subscription"].clone()
    }

    /// Posts to one of the current subscription's routes, as staff.
    pub fn ask(&self, action: &str, body: Value) -> Reply {
        self.app.post(&self.subscription_path(action), body)
    }

    pub fn subscription_path(&self, action: &str) -> String {
        format!("/subscriptions/{}/{action}", self.subscription().text("id"))
    }

    /// Each invoice's total, oldest first.
    pub fn totals(&self) -> Vec<f64> {
        self.invoices()
            .iter()
            .map(|invoice| invoice["amount"].as_f64().unwrap())
            .collect()
    }

    pub fn on_invoice(&self, index: usize, action: &str, body: Value) -> Reply {
        self.app.post(
            &format!("/invoices/{}/{action}", self.invoices()[index].text("id")),
            body,
        )
    }

    pub fn charge(&self, amount: f64, when: &str) -> Reply {
        self.app.post(
            &self.path("/charges"),
            json!({ "description": "Set-up", "amount": amount, "currency": "BRL", "when": when }),
        )
    }

    /// A bank transfer for whatever it owes, unless `extra` says otherwise.
    pub fn transfer(&self, amount: f64, extra: Value) -> Reply {
        self.app.post(
            &self.path("/payments"),
            merged(
                json!({ "amount": amount, "currency": "BRL", "method": "bank_transfer" }),
                extra,
            ),
        )
    }

    /// What it owes and its credit, in minor units.
    pub fn balance(&self) -> [i64; 2] {
        let balance = self.app.list(&self.path("/balance")).remove(0);
        ["owed", "credit"].map(|name| super::cents(&balance[name]))
    }

    /// To a new monthly plan, at a price in minor units.
    pub fn change_to(&self, price: i64) -> Reply {
        self.ask("change-plan", json!({ "plan_id": self.app.plan_at(price) }))
    }

    /// What waits for the next invoice, in minor units.
    pub fn waiting(&self) -> i64 {
        let items = self.get()["pending_items"].clone();
        items
            .as_array()
            .unwrap()
            .iter()
            .map(|item| super::cents(&item["amount"]))
            .sum()
    }

    /// Posts to one of the back office's routes for the current subscription.
    pub fn in_back_office(&self, action: &str, body: Value) -> Reply {
        self.app.post(
            &format!("/api/v1/admin{}", self.subscription_path(action)),
            body,
        )
    }

    pub fn grant_courtesy(&self, plan_id: &str, days: i64) -> Reply {
        let courtesy = json!({ "plan_id": plan_id, "days": days, "reason": "Goodwill" });
        self.app.post(
            &format!("/api/v1/admin/subscriptions/{}/activate", self.id),
            courtesy,
        )
    }

    pub fn console_page(&self) -> String {
        format!("/console/tenants/{}", self.id)
    }

    pub fn entitlements(&self) -> Value {
        self.app.get(&self.path("/entitlements")).data()
    }

    pub fn access(&self) -> String {
        self.entitlements().text("access").to_owned()
    }

    /// Oldest first.
    pub fn all(&self, things: &str) -> Vec<Value> {
        self.app
            .list(&format!("/{things}?tenant_id={}&per_page=100", self.id))
            .into_iter()
            .rev()
            .collect()
    }

    pub fn invoices(&self) -> Vec<Value> {
        self.all("invoices")
    }

    pub fn payments(&self) -> Vec<Value> {
        self.all("payments")
    }

    /// The kinds of mail that the owner got, oldest first, without the invitation.
    pub fn notices(&self) -> Vec<String> {
        self.app
            .mail_to(&self.email)
            .into_iter()
            .map(|mail| mail.kind)
            .filter(|kind| kind != "invitation")
            .collect()
    }
}
