//! Which mails Stripe's events cause, where their order or their age could mislead.

use crate::support::stripe::{event, invoice, subscription};
use crate::support::*;

#[test]
fn history_from_before_the_adoption_is_mirrored_without_mail() {
    let app = App::start();
    app.deliver(&[
        &event(
            "invoice.payment_failed",
            1,
            invoice("cus_A", 1, "open", json!({})),
        ),
        &event("invoice.paid", 2, invoice("cus_A", 1, "paid", json!({}))),
    ]);
    let tenant = app.adopt("cus_A");
    assert_eq!(tenant.invoices()[0]["status"], "paid");
    app.deliver(&[&event(
        "invoice.paid",
        3,
        invoice("cus_A", 2, "paid", json!({})),
    )]);
    assert_eq!(tenant.notices(), ["receipt"]);
}

#[test]
fn access_is_announced_as_restored_when_the_subscription_follows_its_invoice() {
    let app = App::start();
    let tenant = app.adopt("cus_A");
    let status = |second, status| {
        event(
            "customer.subscription.updated",
            second,
            subscription("cus_A", status, 2),
        )
    };
    app.deliver(&[
        &status(0, "past_due"),
        &event(
            "invoice.payment_failed",
            1,
            invoice("cus_A", 1, "open", json!({})),
        ),
    ]);
    app.advance(20);
    app.drain();
    app.advance(11);
    app.deliver(&[
        &status(2, "unpaid"),
        &event("invoice.paid", 3, invoice("cus_A", 1, "paid", json!({}))),
        &status(4, "active"),
    ]);
    assert_eq!(tenant.notices()[4..], ["suspended", "receipt", "restored"]);
}

#[test]
fn a_mail_about_access_is_not_sent_after_the_one_that_overtook_it() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.post("/queues/mail/pause", json!({})).expect(200);
    app.post(&tenant.path("/suspend"), json!({ "reason": "Abuse" }))
        .expect(200);
    let held_up = app.list("/jobs?state=waiting")[0].text("id").to_owned();
    app.post(&format!("/jobs/{held_up}/cancel"), json!({}))
        .expect(200);
    app.post("/queues/mail/resume", json!({})).expect(200);
    app.post(&tenant.path("/reactivate"), json!({})).expect(200);
    app.drain();
    app.post(&format!("/jobs/{held_up}/retry"), json!({}))
        .expect(200);
    assert_eq!(tenant.notices(), ["invoice", "restored"]);
}

#[test]
fn an_event_that_lost_its_job_is_applied_after_all() {
    let app = App::start();
    let tenant = app.adopt("cus_A");
    app.post("/queues/events/pause", json!({})).expect(200);
    stripe::send(
        &app,
        &event("invoice.paid", 1, invoice("cus_A", 1, "paid", json!({}))),
    )
    .expect(200);
    app.database
        .execute("DELETE FROM apalis.jobs WHERE job_type = 'events'");
    app.post("/queues/events/resume", json!({})).expect(200);
    app.database
        .execute("UPDATE events SET received_at = now() - interval '2 hours'");
    app.run_schedule("prune");
    assert_eq!(tenant.invoices()[0]["status"], "paid");
}
