//! A release's processes go on working while the next release's migrate the database and take their place.

use std::collections::BTreeMap;

use sqlx::{AssertSqlSafe, Column, Executor, SqlSafeStr, Statement};

use super::{read_json, releases};
use crate::billing::usage::{priced, send, subscriber, summing};
use crate::support::database::{Database, RUNTIME};
use crate::support::*;
use dunlin_billing::admin::installation;

/// The columns that each query returns, or why it fails, for a process that looks into a schema first.
fn columns_of(
    database: &Database,
    schema: &str,
    queries: impl Iterator<Item = String>,
) -> BTreeMap<String, String> {
    RUNTIME.block_on(async {
        let mut connection = database.pool.acquire().await.unwrap().detach();
        connection
            .execute(AssertSqlSafe(format!("SET search_path = {schema}, public")))
            .await
            .unwrap();
        let mut found = BTreeMap::new();
        for query in queries {
            let columns = match connection
                .prepare(AssertSqlSafe(query.clone()).into_sql_str())
                .await
            {
                Ok(statement) => Vec::from_iter(
                    statement
                        .columns()
                        .iter()
                        .map(|column| format!("{} {}", column.name(), column.type_info())),
                )
                .join(", "),
                Err(error) => format!("fails: {error}"),
            };
            found.insert(query, columns);
        }
        found
    })
}

/// Those that the compiler checks, as a release records them.
pub fn todays_queries(database: &Database) -> Value {
    let files = std::fs::read_dir(".sqlx").unwrap();
    let queries = files.map(|file| read_json(file.unwrap().path()).text("query").to_owned());
    let schema = installation::own_schema();
    json!({ "columns": columns_of(database, &schema, queries), "schema": schema })
}

/// Each query that no longer does what it did, with what it does now.
fn broken(database: &Database, recorded: &Value) -> BTreeMap<String, String> {
    let queries = recorded["columns"].as_object().unwrap().keys().cloned();
    let mut now = columns_of(database, recorded.text("schema"), queries);
    now.retain(|query, columns| recorded["columns"][query] != *columns);
    now
}

/// As a later release would, it adds a column to every table. By the rule, it first keeps a view of each as it was.
fn migrate_ahead(database: &Database, keeps_the_rule: bool) {
    let schema = installation::own_schema();
    let mut migration =
        String::from("INSERT INTO _sqlx_migrations VALUES (9000, 'later', now(), true, '', 0);");
    if keeps_the_rule {
        migration += &format!("CREATE SCHEMA {schema};");
    }
    for table in database.rows("SELECT relname FROM pg_class
         WHERE relnamespace = 'public'::regnamespace AND relkind IN ('r', 'p') AND NOT relispartition AND relname <> '_sqlx_migrations'") {
        let table = table.text("relname");
        if keeps_the_rule {
            migration += &format!("CALL keep_table_for('{schema}', '{table}');");
        }
        migration += &format!("ALTER TABLE public.{table} ADD added_later boolean NOT NULL DEFAULT false;");
    }
    database.execute(&migration);
}

#[test]
fn the_queries_of_the_latest_release_work_on_todays_schema() {
    // 0.1.0 is from before the rule, and recorded none.
    let recorded = releases()
        .into_iter()
        .map(|release| release.join("queries.json"))
        .filter(|path| path.exists())
        .map(read_json);
    if let Some(latest) = recorded.max_by_key(|queries| queries.text("schema").to_owned()) {
        let database = Database::sandbox();
        assert_eq!(broken(&database, &latest), BTreeMap::new());
        let schema = latest.text("schema");
        let is_welcome = database.count(&format!("pg_namespace WHERE nspname = '{schema}'")) == 1;
        assert!(
            is_welcome || schema == installation::own_schema(),
            "The first migration after a release creates {schema}."
        );
    }
}

#[test]
fn todays_queries_outlive_new_columns_by_the_rule_and_only_by_it() {
    let today = todays_queries(&Database::sandbox());
    let [by_the_rule, without] = [true, false].map(|keeps_the_rule| {
        let database = Database::sandbox();
        migrate_ahead(&database, keeps_the_rule);
        broken(&database, &today)
    });
    assert_eq!(by_the_rule, BTreeMap::new());
    assert!(without.len() > 50);
}

#[test]
fn a_running_process_bills_on_through_a_later_migration_and_can_be_restarted() {
    let mut app = summing();
    let id = subscriber(&app, "aurora", json!([priced("units", "0.10")])).id;
    let bill_a_month = |app: &App, units: i64| {
        send(
            app,
            [
                json!({ "id": units.to_string(), "tenant_id": id, "event": "call", "properties": { "units": units } }),
            ],
        );
        app.advance(32);
        let paid = app.pay(&app.tenant_with_id(&id).latest_invoice()).data();
        assert_eq!(cents(&paid["total"]), 10 * units);
        app.tenant(&format!("t{units}"), json!({}));
        for path in [
            "/reports/aging",
            "/reports/tax",
            "/reports/revenue",
            "/api/v1/admin/subscriptions/dashboard",
            "/tenants",
            "/invoices",
            "/payments",
            "/audit-logs",
            "/reports/trial-balance",
            "/api/v1/customers",
        ] {
            app.get(path).expect(200);
        }
    };
    bill_a_month(&app, 100);
    crate::surfaces::two_factor::enrol(&app.staff("support"));
    migrate_ahead(&app.database, true);
    bill_a_month(&app, 200);
    let resealed = app.setup.run(&["reseal"]).unwrap();
    assert!(resealed.contains('1'), "{resealed}");
    app.process.stop();
    app.restart("serve");
    bill_a_month(&app, 300);
}

#[test]
fn a_migration_that_waits_for_a_table_holds_no_reader_up() {
    let database = Database::empty();
    database.execute(
        &(std::fs::read_to_string("tests/released/0.1.0/books.sql").unwrap() + "RESET ALL;"),
    );
    let mut long_report = RUNTIME.block_on(database.pool.begin()).unwrap();
    RUNTIME
        .block_on(long_report.execute("SELECT FROM invoices"))
        .unwrap();
    let setup = App::setup_for(&database);
    std::thread::scope(|scope| {
        let migration = scope.spawn(|| setup.run(&["migrate"]));
        until("it waits", || {
            (database.count("pg_locks WHERE NOT granted AND relation = 'invoices'::regclass") > 0)
                .then_some(())
        });
        database.execute("SET LOCAL lock_timeout = '30s'; SELECT FROM invoices");
        RUNTIME.block_on(long_report.commit()).unwrap();
        migration.join().unwrap().unwrap();
    });
}

#[test]
fn a_version_that_the_database_has_left_behind_refuses_to_start() {
    let database = Database::sandbox();
    migrate_ahead(&database, false);
    let refusal = App::setup_for(&database).run(&["worker"]).unwrap_err();
    assert!(refusal.contains("too new for this version"), "{refusal}");
}
