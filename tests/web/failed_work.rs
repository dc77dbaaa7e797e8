//! Work that has failed or was canceled is seen, and can be run again or dismissed.

use crate::support::stripe::{event, subscription};
use crate::support::*;

fn set_queues(app: &App, action: &str) {
    for queue in ["deliveries", "provisioning", "events"] {
        app.post(&format!("/queues/{queue}/{action}"), json!({}))
            .expect(200);
    }
}

#[test]
fn the_subject_of_a_canceled_job_shows_as_failed_and_can_be_run_again() {
    let (app, receiver) = (
        App::with(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]),
        Receiver::answering(200),
    );
    app.adopt("cus_a");
    app.post(
        "/webhook-endpoints",
        json!({ "url": receiver.url, "events": ["tenant.created"] }),
    )
    .expect(201);
    set_queues(&app, "pause");
    let tenant = app.tenant_with_id(app.create_tenant("aurora", json!({})).data().text("id"));
    stripe::send(
        &app,
        &event(
            "customer.subscription.created",
            0,
            subscription("cus_a", "active", 1),
        ),
    )
    .expect(200);
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    console.act("/console/jobs?state=waiting", "Cancel all", &[]);
    set_queues(&app, "resume");

    let overview = console.get("/console");
    overview
        .says("1 failed event")
        .says("1 failed delivery")
        .says("aurora: its setup failed");
    assert_eq!(tenant.get()["provisioning_failed"], true);
    console.act(&tenant.console_page(), "Go on with its setup", &[]);
    console.act(
        "/console/jobs?state=canceled&kind=deliver",
        "Retry all",
        &[],
    );
    app.post(
        &format!("/events/{}/replay", app.list("/events")[0].text("id")),
        json!({}),
    )
    .expect(202);
    app.drain();
    tenant
        .get()
        .has(json!({ "status": "active", "provisioning_failed": false }));
    assert_eq!(receiver.events(), ["tenant.created"]);
    console.get("/console").says("Nothing needs attention.");
    app.post(&tenant.path("/provision"), json!({}))
        .refused(409, "CONFLICT");
}

#[test]
fn a_queue_with_dead_jobs_is_not_ok() {
    let (app, port) = crate::billing::mail::with_smtp();
    let _smtp = SmtpServer::listen(port);
    app.tenant("nobody", json!({}));
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    console.get("/console/queues").says("badge bad\">dead jobs");
    console.act("/console/jobs?state=dead", "Cancel all", &[]);
}

#[test]
fn an_event_that_can_never_be_read_is_dismissed_with_a_reason() {
    let app = App::start();
    app.deliver(&[&event(
        "invoice.paid",
        0,
        json!({ "id": "in_1", "customer": "cus_a", "currency": "shells" }),
    )]);
    let (id, console) = (
        app.list("/events?status=failed")[0].text("id").to_owned(),
        Session::sign_in(&app, ADMIN_EMAIL),
    );
    console.act(
        &format!("/console/events/{id}"),
        "Dismiss",
        &[("reason", "A test of another team")],
    );
    app.list("/events")[0]
        .has(json!({ "status": "ignored", "outcome": "Dismissed: A test of another team" }));
    console.get("/console").says("Nothing needs attention.");
    app.post(
        &format!("/events/{id}/dismiss"),
        json!({ "reason": "Again" }),
    )
    .refused(409, "CONFLICT");
}

#[test]
fn the_refund_form_counts_a_refund_that_is_not_sent_yet() {
    let app = WithStripe::with(&[("DUNLIN_COMMAND_WAIT_SECONDS", "1")]);
    let tenant = app.tenant("aurora", json!({}));
    app.drain_retries();
    app.pay_latest(&tenant, Card::Works);
    app.post("/queues/gateway/pause", json!({})).expect(200);
    tenant
        .on_invoice(0, "refund", json!({ "amount": 400, "reason": "Outage" }))
        .expect(202);
    let page = Session::sign_in(&app, ADMIN_EMAIL).get(&format!(
        "/console/invoices/{}",
        tenant.invoices()[0].text("id")
    ));
    app.post("/queues/gateway/resume", json!({})).expect(200);
    page.says("up to R$ 99.90 back");
}

#[test]
fn previews_and_notices_in_the_console_say_what_is_true() {
    let (app, receiver) = (
        App::with(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]),
        Receiver::answering(410),
    );
    app.post("/webhook-endpoints", json!({ "url": receiver.url }))
        .expect(201);
    app.tenant("aurora", json!({}));
    let policies = json!({ "policies": [{ "days_overdue": 5, "action": "cancel_subscription" }] });
    app.post("/dunning-policies/preview", policies).data()["steps"]
        .has(json!([{ "access": "none" }]));

    let console = Session::sign_in(&app, ADMIN_EMAIL);
    console.get("/console").says("It answered 410");
    app.post("/queues/billing/pause", json!({})).expect(200);
    let notice = console
        .act("/console/sandbox", "Move the clock", &[])
        .notice();
    assert!(notice.ends_with("is not done: billing."), "{notice}");
}
