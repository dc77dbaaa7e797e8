//! Two API and three worker processes under load, killed at random, on a PostgreSQL that crashes.

use std::sync::atomic::{AtomicBool, Ordering};

use dunlin::embedded::Cluster;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use reqwest::blocking::RequestBuilder;

use crate::support::database::{self, RUNTIME};
use crate::support::*;

const APIS: usize = 2;
const CUSTOMERS: [&str; 3] = ["cus_a", "cus_b", "cus_c"];

struct Fleet {
    /// The APIs, and then the workers.
    processes: Vec<Process>,
    ports: [u16; APIS],
    pool: sqlx::PgPool,
    cluster: Cluster,
    setup: Setup,
}

impl Fleet {
    fn start() -> Self {
        let mut setup = Setup::embedded(&[("DUNLIN_SECRET_KEY", &"k".repeat(32))]);
        let cluster = setup.start_cluster();
        let pool = database::pool(RUNTIME.block_on(cluster.database("chaos")).unwrap());
        setup.set(&[("DATABASE_URL", &database::url_of(&cluster, "chaos"))]);
        let mut fleet = Self {
            processes: Vec::new(),
            ports: [free_port(), free_port()],
            pool,
            cluster,
            setup,
        };
        for index in 0..APIS + 3 {
            let process = fleet.launch(index);
            fleet.processes.push(process);
        }
        fleet
    }

    fn launch(&mut self, index: usize) -> Process {
        let Some(port) = self.ports.get(index) else {
            return self.setup.start("worker");
        };
        self.setup
            .set(&[("DUNLIN_LISTEN", &format!("127.0.0.1:{port}"))]);
        self.setup.start("api")
    }

    /// It is started again, as a supervisor would.
    fn kill(&mut self, index: usize) {
        self.processes[index].kill();
        self.processes[index] = self.launch(index);
    }

    /// No process is started again after this one.
    fn crash_database(&self) {
        database::crash(&self.cluster);
        assert_eq!(self.health(), ["unhealthy"; APIS]);
        self.cluster.launch().unwrap();
        self.await_health("healthy");
    }

    fn health(&self) -> Vec<String> {
        at_once(&self.processes[..APIS], |api| {
            Client::new(&api.url)
                .get("/api/v1/health")
                .body
                .text("status")
                .to_owned()
        })
    }

    fn await_health(&self, status: &str) {
        until(status, || (self.health() == [status; APIS]).then_some(()));
    }

    fn count(&self, rows: &str) -> usize {
        database::rows(&self.pool, &format!("SELECT FROM {rows}")).len()
    }

    fn await_rest(&self) {
        until("every job is done", || {
            (self.count("apalis.jobs WHERE status <> 'Done'") == 0).then_some(())
        });
    }
}

/// Sends requests to either API until told to stop, each until it is acknowledged. Returns how many.
fn load(
    apis: &[Client],
    is_over: &AtomicBool,
    request: impl Fn(&Client, usize) -> RequestBuilder,
) -> usize {
    let numbers = (0..).take_while(|_| !is_over.load(Ordering::Relaxed));
    let send = |number: &usize| {
        let mut turns = apis.iter().cycle().skip(number % APIS);
        until("it is acknowledged", || {
            std::thread::sleep(std::time::Duration::from_millis(100));
            let reply = request(turns.next()?, *number).send().ok()?;
            reply.status().is_success().then_some(())
        });
    };
    numbers.inspect(send).count()
}

fn payment_event(api: &Client, number: usize) -> RequestBuilder {
    let invoice = stripe::invoice(CUSTOMERS[number % 3], number as u32, "paid", json!({}));
    let event = merged(
        stripe::event("invoice.paid", 0, invoice),
        json!({ "id": format!("evt_{number}") }),
    );
    stripe::delivery(api, event.to_string().into())
}

fn add_tenant(api: &Client, plan: &str, slug: &str, extra: Value) -> RequestBuilder {
    let tenant = json!({ "name": slug, "slug": slug, "plan_id": plan, "admin_name": "Ana", "admin_email": format!("{slug}@example.com") });
    api.request("POST", "/tenants")
        .header("Idempotency-Key", slug)
        .json(&merged(tenant, extra))
}

#[test]
fn nothing_acknowledged_is_lost_and_everything_recovers_by_itself() {
    let (mut fleet, mut random) = (Fleet::start(), StdRng::seed_from_u64(knob("SEED", 1)));
    let admin = fleet.processes[0].admin();
    let key = admin.api_key("admin").token.unwrap();
    let apis = Vec::from_iter(
        fleet.processes[..APIS]
            .iter()
            .map(|api| Client::new(&api.url).with_token(&key)),
    );
    let plan = admin.plan_at(1000);
    for customer in CUSTOMERS {
        let adoption = json!({ "gateway": "stripe", "gateway_customer_id": customer });
        Reply::to(add_tenant(
            &admin,
            &plan,
            &customer.replace('_', "-"),
            adoption,
        ))
        .expect(201);
    }
    fleet.await_rest();

    let is_over = AtomicBool::new(false);
    let (events, tenants) = std::thread::scope(|scope| {
        let events = scope.spawn(|| load(&apis, &is_over, payment_event));
        let tenants = scope.spawn(|| {
            load(&apis, &is_over, |api, number| {
                add_tenant(api, &plan, &format!("t{number}"), json!({}))
            })
        });
        let havoc = scope.spawn(|| {
            for round in 0..knob("ROUNDS", 12) {
                let before = fleet.count("events");
                until("the load goes on", || {
                    (fleet.count("events") > before + 3).then_some(())
                });
                if round % 6 == 3 {
                    fleet.crash_database();
                } else {
                    fleet.kill(random.random_range(0..fleet.processes.len()));
                }
            }
        });
        let outcome = havoc.join();
        is_over.store(true, Ordering::Relaxed);
        outcome.unwrap();
        (events.join().unwrap(), tenants.join().unwrap())
    });

    fleet.processes.truncate(APIS);
    fleet.await_health("degraded");
    let _worker = fleet.launch(APIS);
    fleet.await_health("healthy");
    fleet.await_rest();
    println!(
        "{events} events, {tenants} tenants, {} failed attempts",
        fleet.count("job_errors")
    );
    for (rows, expected) in [
        ("events WHERE status = 'applied'", events),
        ("payments", events),
        (
            "mails WHERE notice ->> 'kind' = 'receipt' AND sent_at IS NOT NULL",
            events,
        ),
        ("tenants WHERE status = 'active'", tenants + CUSTOMERS.len()),
        ("invoices WHERE gateway = 'manual'", tenants),
        (&format!("invoice_numbers HAVING sum(last) = {tenants}"), 1),
        (
            "mails WHERE notice ->> 'kind' = 'invoice' AND sent_at IS NOT NULL",
            tenants,
        ),
    ] {
        assert_eq!(fleet.count(rows), expected, "{rows}");
    }
}
