use crate::support::*;

fn immediately() -> Value {
    json!({ "reason": "Leaving", "cancel_at_period_end": false })
}

#[test]
fn cancelling_at_once_during_a_trial_leaves_no_access_and_no_invoice() {
    let app = App::start();
    let plan = app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 10_000, "trial_days": 14 }] }),
    );
    let tenant = app.tenant("aurora", json!({ "plan_id": plan }));
    assert_eq!(
        tenant.ask("cancel", immediately()).data()["status"],
        "canceled"
    );
    assert_eq!(tenant.access(), "none");
    tenant.ask("cancel", immediately()).refused(409, "CONFLICT");
    app.advance(60);
    assert_eq!(tenant.totals(), [0.0; 0]);
    let again = app
        .post(&tenant.path("/subscriptions"), json!({ "plan_id": plan }))
        .data();
    assert_eq!(again["status"], "active", "a tenant gets one trial");
}

#[test]
fn a_cancellation_that_is_taken_back_renews_and_leaves_no_end_date() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    tenant.ask("resume", json!({})).refused(409, "CONFLICT");
    tenant.ask("cancel", json!({ "reason": "Leaving" })).data().has(json!({ "status": "active", "cancel_at_period_end": true, "cancel_reason": "Leaving", "canceled_at": "2028-01-10T12:00:00Z", "effective_cancel_date": "2028-02-10T11:59:59Z" }));
    tenant
        .ask("cancel", json!({ "reason": "Again" }))
        .refused(409, "CONFLICT");
    tenant.ask("resume", json!({})).data().has(json!({ "cancel_at_period_end": false, "canceled_at": null, "cancel_reason": null, "effective_cancel_date": null }));
    app.advance(31);
    assert_eq!(tenant.totals(), [499.9, 499.9]);
}

#[test]
fn a_subscription_that_ends_with_its_period_bills_only_what_was_pending() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.pay(&tenant.invoices()[0]).expect(200);
    tenant.charge(25.0, "next_invoice").expect(201);
    tenant
        .ask("cancel", json!({ "reason": "Leaving" }))
        .expect(200);
    app.set_clock("2028-02-10T11:59:59Z");
    assert_eq!(tenant.access(), "full");
    app.advance(1);
    assert_eq!(
        (tenant.access().as_str(), tenant.totals()),
        ("none", vec![499.9, 25.0])
    );
    tenant.ask("resume", json!({})).refused(409, "CONFLICT");
}

#[test]
fn no_later_step_or_payment_revives_a_subscription_canceled_during_dunning() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.advance(12);
    tenant.ask("cancel", immediately()).expect(200);
    app.advance(30);
    app.pay(&tenant.invoices()[0]).expect(200);
    app.advance(40);
    assert_eq!(tenant.subscription()["status"], "canceled");
    assert_eq!(
        (tenant.access().as_str(), tenant.totals().len()),
        ("none", 1)
    );
    assert!(!tenant.notices().contains(&"restored".into()));
}

#[test]
fn one_that_does_not_renew_is_reminded_and_expires_without_an_invoice() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.pay(&tenant.invoices()[0]).expect(200);
    tenant.ask("cancel", immediately()).expect(200);
    let prepaid = json!({ "plan_id": app.plan_at(1000), "renews": false, "method": "pix" });
    app.post(&tenant.path("/subscriptions"), prepaid)
        .expect(201);
    app.pay(&tenant.invoices()[1]).expect(200);
    app.advance(60);
    tenant
        .subscription()
        .has(json!({ "status": "expired", "method": "pix" }));
    assert_eq!(
        tenant.notices()[2..],
        ["cancellation", "invoice", "receipt", "expiring"]
    );
    assert_eq!(tenant.totals().len(), 2);
}
