//! Two API and three worker processes under load, killed at random, on a PostgreSQL that crashes.

mod billing;
mod requests;

use dunlin::embedded::Cluster;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use reqwest::blocking::RequestBuilder;

use crate::support::database::{self, RUNTIME};
use crate::support::*;

const APIS: usize = 2;

struct Fleet {
    /// The APIs, and then the workers.
    processes: Vec<Process>,
    ports: [u16; APIS],
    pool: sqlx::PgPool,
    cluster: Cluster,
    setup: Setup,
}

impl Fleet {
    fn start(settings: &[(&str, &str)]) -> Self {
        let mut setup = Setup::embedded(&[("DUNLIN_SECRET_KEY", &"k".repeat(32))]);
        setup.set(settings);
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

    fn change(&self, statement: &str) {
        database::execute(&self.pool, statement);
    }

    fn await_rest(&self) {
        until("every job is done", || {
            (self.count("apalis.jobs WHERE status <> 'Done'") == 0).then_some(())
        });
    }

    fn apis(&self) -> Vec<Client> {
        let key = self.processes[0].admin().api_key("admin").token.unwrap();
        Vec::from_iter(
            self.processes[..APIS]
                .iter()
                .map(|api| Client::new(&api.url).with_token(&key)),
        )
    }

    /// Sends numbered requests for as long as the havoc lasts. Returns how many.
    fn under_load(
        &mut self,
        request: impl Fn(&Client, usize) -> RequestBuilder + Sync,
        havoc: impl FnOnce(&mut Self) + Send,
    ) -> usize {
        let apis = self.apis();
        std::thread::scope(|scope| {
            let havoc = scope.spawn(|| havoc(self));
            let numbers = (0..).take_while(|_| !havoc.is_finished());
            numbers
                .inspect(|number| acknowledged(&apis, *number, |api| request(api, *number)))
                .count()
        })
    }
}

/// Sends a request to each API in turn, until one acknowledges it.
fn acknowledged(apis: &[Client], first: usize, request: impl Fn(&Client) -> RequestBuilder) {
    let mut turns = apis.iter().cycle().skip(first % APIS);
    until("it is acknowledged", || {
        std::thread::sleep(std::time::Duration::from_millis(50));
        let reply = request(turns.next()?).send().ok()?;
        reply.status().is_success().then_some(())
    });
}

fn add_tenant(api: &Client, plan: &str, slug: &str, extra: Value) -> RequestBuilder {
    let tenant = json!({ "name": slug, "slug": slug, "plan_id": plan, "admin_name": "Ana", "admin_email": format!("{slug}@example.com") });
    api.request("POST", "/tenants")
        .header("Idempotency-Key", slug)
        .json(&merged(tenant, extra))
}
