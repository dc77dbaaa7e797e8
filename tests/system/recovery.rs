//! Processes that are killed, and a database that goes away.

use std::sync::Mutex;

use crate::billing::mail::with_smtp;
use crate::support::stripe::{self, event, invoice};
use crate::support::*;

#[test]
fn every_event_acknowledged_before_a_kill_is_applied_once() {
    let mut app = App::start();
    let customers = ["cus_a", "cus_b", "cus_c", "cus_d"];
    customers
        .iter()
        .for_each(|customer| drop(app.adopt(customer)));
    let (client, acknowledged) = (app.anonymous(), Mutex::new(Vec::new()));
    std::thread::scope(|scope| {
        for lane in 0..8 {
            let (client, acknowledged) = (&client, &acknowledged);
            scope.spawn(move || {
                for number in (lane..4000).step_by(8) {
                    let paid = event(
                        "invoice.paid",
                        0,
                        invoice(customers[lane as usize % 4], number, "paid", json!({})),
                    );
                    let Ok(response) = stripe::delivery(client, paid.to_string().into()).send()
                    else {
                        break;
                    };
                    assert_eq!(response.status(), 200);
                    acknowledged.lock().unwrap().push(paid);
                }
            });
        }
        let is_midway = || {
            app.database.count("payments") > 20
                && app.database.count("events WHERE status = 'pending'") > 0
        };
        until("the burst is being applied", || is_midway().then_some(()));
        app.process.kill();
    });

    app.restart("serve");
    app.drain();
    let stored = app.database.count("events");
    for paid in acknowledged.into_inner().unwrap() {
        let applied = format!(
            "events WHERE status = 'applied' AND attempts = 1 AND gateway_event_id = '{}'",
            paid.text("id")
        );
        assert_eq!(app.database.count(&applied), 1);
    }
    for effect in [
        "invoices WHERE paid_amount = 5000",
        "payments",
        "mails WHERE notice ->> 'kind' = 'receipt' AND sent_at IS NOT NULL",
    ] {
        assert_eq!(app.database.count(effect), stored, "{effect}");
    }
}

#[test]
fn another_worker_takes_over_the_job_of_one_that_was_killed() {
    let (mut app, port) = with_smtp();
    let smtp = SmtpServer::listen(port);
    let gate = smtp.gate.lock().unwrap();
    app.create_tenant("aurora", json!({ "gateway_customer_id": "cus_a" }))
        .expect(201);
    until("the mail is being sent", || {
        (smtp.kinds().len() == 1).then_some(())
    });
    let _survivor = app.setup.start("worker");
    app.process.kill();
    drop(gate);
    app.drain();
    app.restart("api");
    let interrupted =
        json!({ "attempt": 1, "error": "The worker stopped before the job finished." });
    app.list("/jobs?queue=mail")[0]
        .has(json!({ "state": "done", "attempts": 2, "errors": [interrupted] }));
}

#[test]
fn sigterm_lets_a_running_job_finish() {
    let (mut app, port) = with_smtp();
    let smtp = SmtpServer::listen(port);
    let gate = smtp.gate.lock().unwrap();
    app.create_tenant("aurora", json!({ "gateway_customer_id": "cus_a" }))
        .expect(201);
    until("the mail is being sent", || {
        (smtp.kinds().len() == 1).then_some(())
    });
    app.process.terminate();
    until("it is stopping", || {
        app.process.log().contains("Stopping").then_some(())
    });
    drop(gate);
    assert!(app.process.wait().success());
    assert_eq!(
        app.database
            .count("apalis.jobs WHERE job_type = 'mail' AND status = 'Done' AND attempts = 1"),
        1
    );
}

#[test]
fn a_process_whose_output_is_closed_works_on_and_stops_when_told() {
    let mut app = App::start();
    app.process.stop();
    app.restart("api");
    let mut unheard = app.setup.start_unheard("serve");
    assert_eq!(app.tenant("aurora", json!({})).invoices().len(), 1);
    unheard.stop();
}

#[test]
fn the_api_and_the_workers_outlive_a_crash_of_the_database() {
    // Dunlin would start a database of its own again, but not this one.
    let mut setup = Setup::embedded(&[("DUNLIN_SECRET_KEY", &"k".repeat(32))]);
    let cluster = setup.start_cluster();
    database::RUNTIME
        .block_on(cluster.database("hosted"))
        .unwrap();
    setup.set(&[("DATABASE_URL", &database::url_of(&cluster, "hosted"))]);
    let mut process = setup.start("serve");
    let client = process.admin();
    let news = event("invoice.paid", 0, invoice("cus_a", 1, "paid", json!({})));

    database::crash(&cluster);
    stripe::send(&client, &news).refused(503, "UNHEALTHY");
    assert_eq!(
        client.get("/api/v1/health").expect(503).body["status"],
        "unhealthy"
    );
    Reply::to(client.page("GET", "/livez")).expect(200);
    until("a worker has noticed", || {
        process.log().contains("The worker stopped").then_some(())
    });

    cluster.launch().unwrap();
    until("the event is stored", || {
        (stripe::send(&client, &news).status == 200).then_some(())
    });
    until("a worker has read it", || {
        (client.get("/events").body["data"][0]["status"] == "ignored").then_some(())
    });
    process.stop();
}
