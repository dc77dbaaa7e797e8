//! A year of chance on all four gateways. `docs/testing.md` says how to run more and larger ones.

mod bank;
mod checks;
mod collecting;
mod finance;
mod metering;
mod money;
mod network;
mod orders;
mod payers;
mod portal;
mod pricing;
mod staff;
mod tax;
mod usage;

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::support::*;
use checks::Tally;
use money::Auditor;
use network::Message;

const GATEWAYS: [&str; 4] = ["stripe", "asaas", "epayco", "manual"];
const STORE: &str = "acct_store";

struct Year {
    seed: u64,
    app: WithGateways,
    random: StdRng,
    plans: Vec<String>,
    /// It has seats in tiers, an add-on and a set-up fee.
    tiered_plan: String,
    /// How many there will be.
    size: usize,
    tenants: Vec<String>,
    store: Receiver,
    orders: Vec<String>,
    /// Events that are on their way.
    delayed: Vec<Message>,
    /// Every charge and refund has an amount of its own, so that a double shows.
    last_amount: i64,
    auditor: Auditor,
    usage_events: i64,
    /// Those that came between a gateway's act and its answer.
    kills: i64,
    /// In the second half of the year, subscriptions move to Dunlin's billing.
    is_moving_over: bool,
    /// Each locked month's close, as it was then.
    locked: Vec<(String, Value)>,
}

impl Year {
    fn begin(seed: u64, size: usize) -> Self {
        let app = WithGateways::with(&[
            ("PAYMENTS_EVENTS_SECRET", "shared with the stores"),
            ("DUNLIN_ALLOW_PRIVATE_TARGETS", "1"),
            ("DUNLIN_COMMAND_WAIT_SECONDS", "5"),
            // With tax on, Dunlin would otherwise bill them all.
            ("DUNLIN_BILLING", "gateway"),
        ]);
        app.post(
            "/tax-rates",
            json!({ "name": "ISS", "percent": 5, "country": "BR" }),
        )
        .expect(201);
        let store = Receiver::answering(200);
        let adoption =
            json!({ "account_id": STORE, "email": "shop@example.com", "store_domain": store.url });
        app.post("/stores", adoption).expect(201);
        let plans = [(4990, 14, false), (9900, 0, true), (24_990, 0, false)].map(|(price, trial_days, per_seat)| {
            let monthly = json!({ "billing_cycle": "monthly", "price": price, "trial_days": trial_days, "per_seat": per_seat });
            app.plan(json!({ "prices": [monthly] }))
        });
        // So that the resync has a position in the store's account.
        app.run_schedule("stripe-resync");
        Self {
            tiered_plan: pricing::create_catalog(&app, size),
            app,
            seed,
            random: StdRng::seed_from_u64(seed),
            plans: plans.into(),
            size,
            tenants: Vec::new(),
            store,
            orders: Vec::new(),
            delayed: Vec::new(),
            last_amount: 500,
            auditor: Auditor::default(),
            usage_events: 0,
            kills: 0,
            is_moving_over: false,
            locked: Vec::new(),
        }
    }

    fn live(&mut self) {
        let (mut day, mut synced_on) = (0, 0);
        while day < 365 {
            self.app.with_stripe.app.sign_in_again();
            self.is_moving_over = day > 180;
            while self.tenants.len() < self.size.min(4 + self.size * day / 240) {
                self.sign_up();
            }
            for id in self.tenants.clone() {
                self.as_app(&id);
                self.as_collected_payer(&id);
                self.as_payer(&id);
                self.check_money(&id);
                if self.chance(0.7) {
                    self.as_staff(&id);
                    self.check_money(&id);
                }
                if self.chance(0.5) {
                    self.as_sales(&id);
                    self.check_money(&id);
                }
                if self.chance(0.3) {
                    self.as_finance(&id);
                    self.check_money(&id);
                }
            }
            assert_eq!(self.app.database.problems_of_books(), [""; 0]);
            self.maybe_lock_a_month();
            self.sell();
            self.carry_some_events();
            let days = self.random.random_range(2..=28);
            // Stripe keeps its events for thirty days.
            if day + days as usize - synced_on > 28 {
                self.sync();
                synced_on = day;
            }
            self.pass(days);
            day += days as usize;
        }
    }

    fn pass(&mut self, days: i64) {
        self.app.pass_at_gateways(days);
        self.stripe().act_as(STORE, |account| account.advance(days));
        self.carry_some_events();
        let movement = json!({ "advance_days": days, "jump": self.chance(0.9) });
        self.app.post("/sandbox/clock", movement).expect(200);
    }

    fn check_money(&mut self, tenant_id: &str) {
        assert_eq!(
            self.auditor.check(&self.app, tenant_id),
            Ok(()),
            "{tenant_id}"
        );
    }

    fn sync(&self) {
        for schedule in ["stripe-resync", "asaas-sync", "epayco-sync"] {
            self.app.run_schedule(schedule);
        }
    }

    /// The faults end. Nothing is repaired by hand, and no reconciliation runs.
    fn come_to_rest(&mut self) {
        self.app.recover();
        self.carry_all_events();
        self.sync();
        self.app.run_schedule("renewals");
        self.app.run_schedule("dunning");
        self.carry_all_events();
    }

    fn chance(&mut self, probability: f64) -> bool {
        self.random.random_bool(probability)
    }

    /// For what reaches every tenant, so that a company past this size has no more of it.
    fn is_as_often_as_with(&mut self, tenants: usize) -> bool {
        self.size <= tenants || self.chance(tenants as f64 / self.size as f64)
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> Option<T> {
        rand::seq::IndexedRandom::choose(choices, &mut self.random).cloned()
    }

    fn new_amount(&mut self) -> i64 {
        self.last_amount += 1;
        self.last_amount
    }

    fn stripe(&self) -> &Simulator {
        self.app.stripe()
    }
}

impl Drop for Year {
    /// A seed does not fix the workers' timing, so the failure may not come again.
    fn drop(&mut self) {
        if std::thread::panicking() {
            let path = format!("{}/year-{}.sql", env!("CARGO_TARGET_TMPDIR"), self.seed);
            std::fs::write(&path, self.app.database.dump()).ok();
            eprintln!("Its database is in {path}.");
        }
    }
}

/// `None` if it fails.
fn run(seed: u64) -> Option<Tally> {
    let live = || {
        let mut year = Year::begin(seed, knob("TENANTS", 8) as usize);
        year.live();
        year.come_to_rest();
        year.tenants
            .clone()
            .iter()
            .for_each(|id| year.check_money(id));
        year.check();
        println!("Seed {seed} passes.");
        year.tally()
    };
    let named = std::thread::Builder::new().name(format!("seed {seed}"));
    std::thread::scope(|scope| named.spawn_scoped(scope, live).unwrap().join().ok())
}

#[test]
fn after_a_year_of_faults_the_books_equal_the_gateways() {
    let (first, count, lanes) = (knob("SEED", 1), knob("SEEDS", 2), knob("LANES", 2));
    let outcomes = at_once(0..lanes, |lane| {
        let seeds = (first + lane..first + count).step_by(lanes as usize);
        Vec::from_iter(seeds.map(|seed| (seed, run(seed))))
    });
    let (mut total, mut failed) = (Tally::new(), Vec::new());
    for (seed, outcome) in outcomes.concat() {
        failed.extend(outcome.is_none().then_some(seed));
        for (name, count) in outcome.into_iter().flatten() {
            *total.entry(name).or_default() += count;
        }
    }
    println!("{total:?}");
    assert!(failed.is_empty(), "These seeds failed: {failed:?}");
    // These are too rare to count on in a short run.
    let rare = ["disputes", "paid pages", "plan changes", "retries"];
    let is_short = total["tenants"] < 100;
    assert!(
        total
            .iter()
            .all(|(name, count)| *count > 0 || is_short && rare.contains(name)),
        "Too little happened."
    );
}
