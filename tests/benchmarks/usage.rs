//! Taking usage against `COPY` and `pgbench`, and beside many stored events.

use super::requests::pgbench;
use super::{await_none, load, seconds, settle};
use crate::billing::usage::{meter, price_with, priced};
use crate::support::database::Database;
use crate::support::*;

const TENANTS: usize = 1000;

struct Bench {
    app: App,
    key: String,
    /// On a plan with three meters, and on one without any.
    tenants: Vec<String>,
    unmetered: Vec<String>,
    sent: usize,
}

impl Bench {
    fn start(sandbox: &str, unmetered: usize) -> Self {
        let app = App::launch(
            "serve",
            Database::empty(),
            &[
                ("DUNLIN_SANDBOX", sandbox),
                ("DUNLIN_POOL_SIZE", "10"),
                ("SMTP_URL", "off"),
            ],
        );
        [
            ("calls", "count", None),
            ("tokens", "sum", Some("tokens")),
            ("peak", "max", Some("tokens")),
        ]
        .into_iter()
        .for_each(|(key, aggregation, property)| meter(&app, key, aggregation, property));
        let metered = price_with(json!([
            merged(priced("calls", "0.001"), json!({ "limit": 1_000_000_000 })),
            priced("tokens", "0.00002"),
            priced("peak", "0.01")
        ]));
        let [tenants, unmetered] = [
            (app.plan(json!({ "prices": [metered] })), 0..TENANTS),
            (app.plan_at(0), TENANTS..TENANTS + unmetered),
        ]
        .map(|(plan_id, numbers)| {
            let create = |number| {
                app.create_tenant(
                    &format!("t{number}"),
                    json!({ "plan_id": plan_id, "gateway": "manual" }),
                )
                .data()
                .text("id")
                .to_owned()
            };
            at_once(0..4, |lane| {
                Vec::from_iter(numbers.clone().skip(lane).step_by(4).map(create))
            })
            .concat()
        });
        await_none(&app, "apalis.jobs WHERE status <> 'Done'");
        settle(&app);
        Self {
            key: format!(
                "Authorization: Bearer {}",
                app.api_key("admin").token.unwrap()
            ),
            app,
            tenants,
            unmetered,
            sent: 0,
        }
    }

    /// Each is another tenant's, of the first `among`.
    fn event(&mut self, among: usize) -> Value {
        self.sent += 1;
        json!({ "id": uuid::Uuid::now_v7(), "tenant_id": self.tenants[self.sent * 7919 % among], "event": "call", "properties": { "tokens": self.sent % 4000, "model": "small" } })
    }

    fn requests(
        &mut self,
        path: &str,
        count: usize,
        mut body: impl FnMut(&mut Self) -> Value,
    ) -> Vec<String> {
        Vec::from_iter((0..count).map(|_| {
            let body = body(self).to_string();
            load::request(&format!("POST /api/v1/platform{path}"), &self.key, &body)
        }))
    }

    /// Events a second.
    fn batches(&mut self, count: usize) -> f64 {
        let requests = self.requests(
            "/usage",
            count,
            |bench| json!({ "events": Value::from_iter((0..100).map(|_| bench.event(TENANTS))) }),
        );
        100.0 * load::send_over(64, &self.app.url, &requests).per_second
    }

    fn reads(&self, tenants: &[String], what: &str, count: usize) -> f64 {
        let requests = tenants.iter().cycle().take(count).map(|id| {
            load::request(
                &format!("GET /api/v1/platform/tenants/{id}/{what}"),
                &self.key,
                "",
            )
        });
        load::send(&self.app.url, &Vec::from_iter(requests)).per_second
    }
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_usage_rates() {
    let (mut bench, plain) = (Bench::start("0", TENANTS), Database::empty());
    pgbench(&plain, "--initialize --scale=10 --quiet");
    let (folder, url) = (database::scratch_folder(), bench.app.database.url.clone());
    let copy = |statement: &str| {
        let statement = format!(
            "\\copy {statement} '{}'",
            folder.path().join("rows").display()
        );
        assert!(
            std::process::Command::new("psql")
                .args([&url, "--quiet", "--command", &statement])
                .status()
                .unwrap()
                .success()
        );
    };
    bench
        .app
        .database
        .execute("CREATE TABLE copied (LIKE usage_events INCLUDING ALL)");
    let rounds = [0, 1, 2].map(|_| {
        let batched = bench.batches(1000);
        copy("(SELECT * FROM (SELECT * FROM usage_events ORDER BY number DESC LIMIT 100000) AS latest ORDER BY number) TO");
        let copied = 100_000.0 / seconds(|| copy("copied FROM"));
        let report = pgbench(&plain, "--skip-some-updates --client=64 --jobs=2 --time=4");
        let updates: f64 = report
            .split_once("tps = ")
            .unwrap()
            .1
            .split(' ')
            .next()
            .unwrap()
            .parse()
            .unwrap();
        let singles = bench.requests(
            "/usage",
            15_000,
            |bench| json!({ "events": [bench.event(TENANTS)] }),
        );
        let spends = [TENANTS, 1]
            .map(|among| bench.requests("/usage/spend", 15_000, |bench| bench.event(among)));
        let [single, many, one] = [&singles, &spends[0], &spends[1]]
            .map(|requests| load::send_over(64, &bench.app.url, requests).per_second);
        let [with, without] = [&bench.tenants, &bench.unmetered]
            .map(|tenants| bench.reads(tenants, "entitlements", 15_000));
        println!("  COPY {copied:.0}/s, batches {batched:.0}/s; pgbench -N {updates:.0}/s, single {single:.0}/s, spend {many:.0}/s and {one:.0}/s; entitlements {with:.0}/s and {without:.0}/s");
        [
            batched / copied,
            single / updates,
            many / updates,
            one / updates,
            with / without,
        ]
    });
    assert_eq!(
        bench
            .app
            .database
            .count("usage_events WHERE period_id IS NOT NULL"),
        bench.sent as i64
    );
    let [batched, single, many, one, entitlements] =
        std::array::from_fn(|column| median(rounds.map(|round| round[column])));
    println!(
        "Batches of 100 (target 0.33): {batched:.2} of COPY. Single events (target 2): {single:.2} of pgbench -N"
    );
    println!(
        "Spend (targets 1 and 0.5): {many:.2} over many tenants, {one:.2} on one. Entitlements with usage (target 0.8): {entitlements:.2}"
    );
}

#[test]
#[ignore = "a benchmark"]
fn benchmark_usage_growth() {
    let mut bench = Bench::start("1", 0);

    bench.app.advance(1);
    bench.batches(10);
    let [small, large] = [1_000_000, knob("EVENTS", 10_000_000) as i64].map(|stored| {
        // They are in this period's time and among the ids that are looked up, but in no total.
        let missing = stored - bench.app.database.count("usage_events");
        bench.app.database.execute(&format!(
            "INSERT INTO usage_events (at, received_at, tenant_id, period_id, status, id, name, properties)
             SELECT clock - interval '1 hour', clock, tenants.id, tenants.id, 'accepted', '00' || {stored} + n, 'call', '{{\"tokens\": 1}}'
             FROM installation, tenants, LATERAL (SELECT generate_series(1, {missing} / {TENANTS}) + 0 * length(tenants.slug) AS n) AS numbers"
        ));
        bench.app.database.execute("ANALYZE usage_events");
        bench.app.database.execute("CHECKPOINT");
        bench.app.restart("serve");
        let taking = 1.0 / median([0, 1, 2].map(|_| bench.batches(300)));
        let reading = 1.0 / median([0, 1, 2].map(|_| bench.reads(&bench.tenants, "usage", 1000)));

        let invoicing = seconds(|| drop(bench.app.post("/sandbox/clock", json!({ "advance_days": 32, "jump": true })).expect(200)));
        println!("  {stored} events: {:.0} taken a second, {:.0} reads a second, {invoicing:.1} s to invoice, {} MB", 1.0 / taking, 1.0 / reading, bench.app.process.peak_megabytes());
        // So that the next round finds no invoice open either.
        for invoice in bench.app.database.rows("SELECT id FROM invoices WHERE status = 'open'") {
            bench.app.pay(&invoice).expect(200);
        }
        await_none(&bench.app, "apalis.jobs WHERE status <> 'Done'");
        bench.batches(10);
        [taking, reading, invoicing, bench.app.process.peak_megabytes() as f64]
    });
    assert_eq!(
        bench
            .app
            .database
            .count("invoice_lines WHERE item_key = 'calls'"),
        2 * TENANTS as i64
    );
    let [taking, reading, invoicing, memory] =
        std::array::from_fn(|column| large[column] / small[column]);
    println!(
        "Times the time (target 1.3): taking {taking:.2}, reading {reading:.2}, invoicing {invoicing:.2}. Memory: {memory:.2}"
    );
}
