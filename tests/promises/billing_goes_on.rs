//! A release's tenants go on being billed as that release would have billed them. Its second dump,
//! `billing.sql`, has a tenant in each state of billing, and the tables and jobs that the first lacks.

use std::collections::BTreeMap;
use std::path::Path;

use super::stored_data::{SETTINGS, assert_no_row_is_lost, dump, row_counts, set_queues};
use super::{read_json, releases};
use crate::billing::seats::{members, seat};
use crate::support::database::Database;
use crate::support::latam::CPF;
use crate::support::*;

/// Tenants with this before their slug were billed wrongly by 0.1.0.
const WRONG: &str = "wrong-";

fn tenants(app: &App) -> BTreeMap<String, Tenant<'_>> {
    let tenants = app.list("/tenants?per_page=100").into_iter();
    tenants
        .map(|tenant| {
            (
                tenant.text("slug").into(),
                app.tenant_with_id(tenant.text("id")),
            )
        })
        .collect()
}

/// Each tenant's invoices after a change of plan and a hundred more days.
fn later_totals(app: &App) -> Value {
    let mut tenants = tenants(app);
    tenants.retain(|slug, tenant| {
        !slug.starts_with(WRONG) && tenant.subscription()["gateway"] == "manual"
    });
    for (_, tenant) in tenants
        .iter()
        .filter(|(slug, _)| slug.ends_with("-changes"))
    {
        tenant.change_to(5000).expect(200);
    }
    app.advance(100);
    tenants
        .iter()
        .map(|(slug, tenant)| (slug, tenant.totals()))
        .collect()
}

pub fn load(release: &Path) -> Database {
    let database = Database::empty();
    database
        .execute(&(std::fs::read_to_string(release.join("billing.sql")).unwrap() + "RESET ALL;"));
    database
}

#[test]
fn a_kill_in_the_middle_of_the_migration_loses_nothing() {
    let database = load(Path::new("tests/released/0.1.0"));
    let billed = "SELECT id, lines FROM invoices ORDER BY id";
    let before = database.rows(billed);
    // The migration needs this table only after it has dropped the old columns.
    let mut blocker = database::RUNTIME.block_on(database.pool.begin()).unwrap();
    database::RUNTIME
        .block_on(sqlx::raw_sql("LOCK summaries").execute(&mut *blocker))
        .unwrap();
    let mut process = App::setup_for(&database).start_unheard("serve");
    let waiting = "pg_locks WHERE NOT granted AND relation = 'summaries'::regclass";
    until("the migration waits", || {
        (database.count(waiting) > 0).then_some(())
    });
    process.kill();
    // Else PostgreSQL would finish the statement before it noticed.
    database.execute(&format!("SELECT pg_terminate_backend(pid) FROM {waiting}"));
    database::RUNTIME.block_on(blocker.rollback()).unwrap();
    assert_eq!(database.rows(billed), before);

    App::setup_for(&database).run(&["migrate"]).unwrap();
    let after = database.rows("SELECT id, lines_of(id) AS lines FROM invoices ORDER BY id");
    let amounts = |invoices: &[Value]| {
        let lines = invoices
            .iter()
            .flat_map(|invoice| invoice["lines"].as_array().unwrap());
        Vec::from_iter(
            lines.map(|line| json!([line["description"], line["amount"], line["discount"]])),
        )
    };
    assert_eq!(amounts(&after), amounts(&before));
}

fn open(release: &Path) -> (WithGateways, Value) {
    let database = load(release);
    (
        WithGateways::on(database, &SETTINGS),
        read_json(release.join("billing.json")),
    )
}

#[test]
fn each_releases_tenants_answer_the_same_and_go_on_being_billed_the_same() {
    for release in releases() {
        let (app, recorded) = open(&release);
        assert_no_row_is_lost(&app.database, &recorded);
        for (path, reply) in recorded["replies"].as_object().unwrap() {
            let mut reply = reply.clone();
            // A link of Stripe's that may have expired is no longer given out.
            for record in reply
                .as_array_mut()
                .into_iter()
                .flatten()
                .filter(|each| each["gateway"] == "stripe")
            {
                record.as_object_mut().unwrap().remove("payment_url");
            }
            app.get(path).data().has(reply);
        }

        assert_eq!(app.database.problems_of_books(), [] as [String; 0]);
        app.assert_hledger_agrees();
        // The simulators have forgotten their objects, so a job may fail, but only once it is read.
        app.database.skip_backoff();
        set_queues(&app, "resume");
        app.drain();
        let errors = app.database.rows(
            "SELECT error FROM job_errors WHERE error ~* 'arguments are unreadable|knows no job'",
        );
        assert_eq!(errors, [] as [Value; 0]);
        app.database
            .execute("DELETE FROM apalis.jobs WHERE status <> 'Done'");
        let mut expected = recorded["later_totals"].clone();
        // 0.1.0 rounded a prorated price and its discount apart, which here billed a cent too much.
        if release.ends_with("0.1.0") {
            expected["discounted-changes"][2] = json!(19.39);
        }
        assert_eq!(later_totals(&app), expected);
    }
}

#[test]
fn the_script_finds_the_tenants_that_0_1_0_billed_wrongly_and_no_others() {
    let (app, _) = open(Path::new("tests/released/0.1.0"));
    let script = include_str!("../../docs/billed-wrongly-by-0.1.0.sql");
    let found = app.database.rows(script.trim_end().trim_end_matches(';'));
    let mut found = sorted(found.iter().map(|row| row.text("slug").to_owned()));
    found.dedup();
    assert_eq!(
        found,
        Vec::from_iter(
            tenants(&app)
                .into_keys()
                .filter(|slug| slug.starts_with(WRONG))
        )
    );
    app.database.execute("DELETE FROM apalis.jobs");
}

#[test]
fn a_courtesy_that_0_1_0_billed_one_period_for_gives_back_no_more_than_that() {
    let (app, _) = open(Path::new("tests/released/0.1.0"));
    let tenant = &tenants(&app)["wrong-courtesy"];
    let lines = tenant
        .ask(
            "change-plan/preview",
            json!({ "plan_id": app.plan_at(2000) }),
        )
        .data()["lines"]
        .clone();
    let unused = lines
        .as_array()
        .unwrap()
        .iter()
        .map(|line| cents(&line["amount"]))
        .min();
    assert!((-30_600..-29_400).contains(&unused.unwrap()), "{lines}");
    app.database.execute("DELETE FROM apalis.jobs");
}

fn on_plan<'a>(app: &'a App, slug: &str, price: Value, extra: Value) -> Tenant<'a> {
    let plan = app.plan(json!({ "prices": [merged(json!({ "billing_cycle": "monthly", "price": 10_000 }), price)] }));
    app.tenant(
        slug,
        merged(json!({ "plan_id": plan, "gateway": "manual" }), extra),
    )
}

fn edit_plan(app: &App, tenant: &Tenant, edit: Value) {
    app.put(
        &format!("/plans/{}", tenant.subscription()["plan"].text("id")),
        edit,
    )
    .expect(200);
    app.drain();
}

/// From 10 January to 25 February, with a renewal on 10 February.
fn fill_own_invoices(app: &WithGateways) {
    let payer = |slug: &str| app.payer(slug, 10_000);
    let why = || json!({ "reason": "Goodwill" });
    let [credited, carried, discounted, partly, voided] = [
        "credited-changes",
        "carried",
        "discounted-changes",
        "partly-paid",
        "voided",
    ]
    .map(payer);
    let [waiting, moved, leaving] = ["waiting-changes", "moved", "leaving"].map(payer);
    let [refunded, lost, stranded, courted, kept, repeated] = [
        "refunded",
        "lost-credit",
        "stranded",
        "courtesy",
        "kept",
        "refunded-twice",
    ]
    .map(|slug| payer(&format!("{WRONG}{slug}")));
    let seated = on_plan(
        app,
        "seated-changes",
        json!({ "per_seat": true }),
        json!({ "quantity": 2 }),
    );
    on_plan(
        app,
        "on-trial",
        json!({ "trial_days": 60 }),
        json!({ "locale": "es" }),
    );
    on_plan(
        app,
        "yearly",
        json!({ "billing_cycle": "yearly" }),
        json!({ "locale": "en" }),
    );
    let debtor = on_plan(
        app,
        "wrong-extension",
        json!({ "billing_cycle": "yearly" }),
        json!({}),
    );
    let early = on_plan(app, "wrong-date", json!({}), json!({}));
    early.on_invoice(
        0,
        "pay",
        json!({ "method": "pix", "paid_at": "2027-01-10T12:00:00Z" }),
    );
    credited.charge(-130.0, "next_invoice").expect(201);
    voided.charge(-30.0, "next_invoice").expect(201);
    app.put(
        &discounted.subscription_path("discount"),
        json!({ "percent": 25, "periods": 3 }),
    )
    .expect(200);
    edit_plan(
        app,
        &kept,
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 19_000 }], "keep_subscribers": true }),
    );
    edit_plan(app, &kept, json!({ "features": [] }));

    app.pass(15);
    carried.change_to(1000).expect(200);
    lost.change_to(6000).expect(200);
    app.pass(31);
    for tenant in [&waiting, &refunded, &repeated, &discounted] {
        app.pay(&tenant.invoices()[1]).expect(200);
    }
    partly
        .on_invoice(
            1,
            "pay",
            json!({ "method": "boleto", "amount": 33.33, "reference": "B-1" }),
        )
        .expect(200);
    partly
        .on_invoice(0, "refund", merged(why(), json!({ "amount": 10 })))
        .expect(200);
    voided.on_invoice(1, "void", why()).expect(200);
    waiting.change_to(20_000).expect(200);
    waiting.charge(40.0, "next_invoice").expect(201);
    for user in members(app, &seated.id, 3) {
        seat(app, "add", &seated.id, &user).expect(200);
    }
    edit_plan(
        app,
        &moved,
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 12_000 }] }),
    );
    leaving.ask("cancel", why()).expect(200);

    refunded.change_to(2000).expect(200);
    refunded.on_invoice(1, "refund", why()).expect(200);
    lost.on_invoice(1, "void", why()).expect(200);
    stranded
        .ask(
            "cancel",
            merged(why(), json!({ "cancel_at_period_end": false })),
        )
        .expect(200);
    stranded.charge(40.0, "next_invoice").expect(201);
    courted.grant_courtesy(&app.plan_at(1000), 365).expect(200);
    courted.change_to(30_000).expect(200);
    debtor
        .in_back_office("extend", merged(why(), json!({ "days": 3 })))
        .expect(200);
    for _ in 0..2 {
        app.post(
            &format!("/api/v1{}", repeated.subscription_path("refund")),
            why(),
        );
    }
}

/// Rows in the tables that the first dump leaves empty, and its missing kinds of job, queued.
fn fill_the_rest(app: &WithGateways, at_asaas: &Tenant) {
    let (stripe, receiver) = (&app.with_stripe.stripe, Receiver::answering(503));
    app.open(
        app.owed(at_asaas)[0]
            .text("page_url")
            .trim_start_matches("https://billing.example.com"),
    )
    .expect(200);
    Reply::to(
        app.request("POST", "/api/v1/archive-records")
            .body("GIF89a"),
    )
    .expect(200);
    app.anonymous().post("/api/v1/webhooks/stripe", json!({}));
    app.login(ADMIN_EMAIL, "a wrong password").expect(401);
    let endpoint = app
        .post(
            "/webhook-endpoints",
            json!({ "url": receiver.url, "events": ["invoice.created"] }),
        )
        .data();
    let charge = json!({ "description": "Set-up", "amount": 25, "currency": "BRL", "when": "now" });
    Reply::to(
        app.request("POST", &at_asaas.path("/charges"))
            .header("idempotency-key", "once")
            .json(&charge),
    )
    .expect(201);
    app.drain();
    receiver.answer(200);
    app.drain_retries();
    app.put(
        &format!("/webhook-endpoints/{}", endpoint.text("id")),
        json!({ "is_active": false }),
    )
    .expect(200);
    let stranger = stripe.request("POST", "/v1/customers", json!({}));
    let subscription = stripe.all("subscription")[0].text("id").to_owned();
    stripe.act(|account| account.set(&subscription, json!({ "status": "past_due" })));
    let reconcile = || {
        app.post(
            "/reconciliations",
            json!({ "gateway": "stripe", "repair": false }),
        )
        .expect(202);
        app.drain();
    };
    reconcile();
    app.post(
        "/stores",
        json!({ "account_id": "acct_1", "email": "shop@example.com" }),
    )
    .expect(201);

    // This one is left half done.
    stripe.fail("GET /v1/invoices", Fault::Refuse(503), usize::MAX);
    reconcile();
    app.run_schedule("stripe-resync");

    for queue in ["gateway", "sync", "maintenance"] {
        app.post(&format!("/queues/{queue}/pause"), json!({}))
            .expect(200);
    }
    let sale = json!({ "id": "pi_1", "status": "succeeded", "currency": "brl", "amount": 2990, "amount_received": 2990 });
    let orphan = stripe::invoice(
        app.database
            .rows("SELECT customer_id FROM gateway_customers WHERE gateway = 'stripe'")[0]
            .text("customer_id"),
        1,
        "paid",
        json!({ "hosted_invoice_url": null }),
    );
    for event in [
        &merged(
            stripe::event("payment_intent.succeeded", 0, sale),
            json!({ "account": "acct_1" }),
        ),
        &stripe::event("customer.created", 0, stranger),
        &stripe::event("invoice.paid", 0, orphan),
    ] {
        stripe::send(app, event).expect(200);
    }
    app.create_tenant(
        "adopted",
        json!({ "gateway": "stripe", "gateway_customer_id": "cus_adopted" }),
    )
    .expect(201);
    let others =
        "apalis.jobs WHERE status <> 'Done' AND job_type NOT IN ('gateway', 'sync', 'maintenance')";
    until("the other queues drain", || {
        (app.database.count(others) == 0).then_some(())
    });
    // No pause can hold it, since the job that enqueues it is on its own queue.
    app.database.execute("UPDATE apalis.jobs SET status = 'Pending', attempts = 0, done_at = NULL WHERE metadata -> 'kind' = 'resync_store'");
    for schedule in ["asaas-sync", "epayco-sync", "prune"] {
        app.post(&format!("/schedules/{schedule}/run"), json!({}))
            .expect(202);
    }
}

#[test]
#[ignore = "writes this version's second dump under tests/released/"]
fn record_release_billing() {
    let mut app = WithGateways::with(&[&SETTINGS[..], &[("DUNLIN_ADOPT_CUSTOMERS", "1")]].concat());
    app.subscriber("stripe", json!({}));
    app.subscriber("epayco", json!({}));
    let at_asaas = app.tenant("asaas", json!({ "gateway": "asaas", "document": CPF }));
    app.pay_at_gateway(&app.owed(&at_asaas)[0]);
    fill_own_invoices(&app);
    fill_the_rest(&app, &at_asaas);
    set_queues(&app, "pause");

    let paths = ["plans", "tenants", "subscriptions", "invoices", "payments"]
        .map(|list| format!("/{list}?per_page=100"));
    let mut paths = Vec::from(paths);
    paths.extend(tenants(&app).values().map(|tenant| tenant.path("")));
    paths.extend(["2028-01", "2028-02"].map(|month| format!("/reports/close?month={month}")));
    let replies = Value::from_iter(paths.iter().map(|path| (path, app.get(path).data())));
    app.with_stripe.app.process.stop();
    app.database.execute("UPDATE apalis.jobs SET lock_by = NULL; DELETE FROM apalis.workers; DELETE FROM apalis.jobs WHERE status = 'Done' AND attempts = 1");
    let (rows, books) = (row_counts(&app.database), dump(&app.database));

    app.database.execute("DELETE FROM apalis.jobs");
    app.with_stripe.app.restart("serve");
    set_queues(&app, "resume");
    let recorded = json!({ "rows": rows, "replies": replies, "later_totals": later_totals(&app) });
    let folder = Path::new("tests/released").join(env!("CARGO_PKG_VERSION"));
    assert!(
        !folder.join("billing.sql").exists(),
        "a release is recorded once"
    );
    std::fs::write(folder.join("billing.json"), format!("{recorded:#}\n")).unwrap();
    std::fs::write(folder.join("billing.sql"), books).unwrap();
}
