//! A release's tenants go on being billed as that release would have billed them. Its second dump,
//! `billing.sql`, has a tenant in each state of billing, and the tables and jobs that the first lacks.

use std::collections::BTreeMap;
use std::path::Path;

use super::stored_data::{SETTINGS, assert_no_row_is_lost, set_queues};
use super::{read_json, releases};
use crate::support::database::Database;
use crate::support::*;

/// Tenants with this before their slug were billed wrongly by 0.1.0.
pub const WRONG: &str = "wrong-";

pub fn tenants(app: &App) -> BTreeMap<String, Tenant<'_>> {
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
pub fn later_totals(app: &App) -> Value {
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
