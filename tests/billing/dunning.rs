use crate::support::*;

/// A tenant's first invoice is due on the seventh day.
const DUE: i64 = 7;

#[test]
fn a_tenant_is_invoiced_chased_restricted_suspended_and_restored() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    tenant.invoices()[0]
        .has(json!({ "status": "open", "amount": 499.9, "due_date": "2028-01-17" }));

    let mut day = -DUE;
    for (days_overdue, access, notices) in [
        (0, "full", &["invoice"][..]),
        (2, "full", &["invoice"]),
        (3, "full", &["invoice", "reminder"]),
        (7, "full", &["invoice", "reminder", "warning"]),
        (14, "full", &["invoice", "reminder", "warning"]),
        (
            15,
            "restricted",
            &["invoice", "reminder", "warning", "restricted"],
        ),
        (
            29,
            "restricted",
            &["invoice", "reminder", "warning", "restricted", "invoice"],
        ),
        (
            30,
            "none",
            &[
                "invoice",
                "reminder",
                "warning",
                "restricted",
                "invoice",
                "suspended",
            ],
        ),
    ] {
        app.advance(days_overdue - day);
        day = days_overdue;
        assert_eq!(tenant.access(), access, "on day {day}");
        assert_eq!(tenant.notices(), notices, "on day {day}");
        assert_eq!(
            tenant.invoices()[0]["status"],
            if day == 0 { "open" } else { "overdue" }
        );
    }
    tenant.get().has(json!({
        "status": "suspended",
        "suspended_reason": "Invoice INV-2028-000001 reached 30 days overdue.",
        "subscription": { "status": "past_due" },
    }));

    app.pay(&tenant.invoices()[0])
        .data()
        .has(json!({ "status": "paid", "dunning": [
        { "action": "send_reminder", "days_overdue": 3, "at": "2028-01-20T03:00:00Z" },
        { "action": "send_warning", "days_overdue": 7 },
        { "action": "restrict_features", "days_overdue": 15 },
        { "action": "suspend_tenant", "days_overdue": 30, "at": "2028-02-16T03:00:00Z" },
    ] }));
    tenant
        .entitlements()
        .has(json!({ "access": "full", "holds": [] }));
    tenant
        .get()
        .has(json!({ "status": "active", "subscription": { "status": "active" } }));
    assert_eq!(tenant.notices()[6..], ["receipt", "restored"]);
}

#[test]
fn two_overdue_invoices_paid_at_the_same_instant_restore_access() {
    let app = App::start();
    let tenants: Vec<Tenant> = (0..6)
        .map(|number| app.tenant(&format!("t{number}"), json!({})))
        .collect();
    app.advance(31 + DUE + 15);
    for tenant in &tenants {
        assert_eq!(tenant.access(), "none");
        at_once(tenant.invoices(), |invoice| app.pay(&invoice).expect(200));
        assert_eq!(tenant.access(), "full");
        assert_eq!(
            tenant
                .notices()
                .iter()
                .filter(|kind| *kind == "restored")
                .count(),
            1
        );
    }
}

#[test]
fn the_hold_falls_back_to_the_worst_invoice_that_is_still_owed() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.advance(31 + DUE + 15);
    let invoices = tenant.invoices();
    app.pay(&invoices[0]).expect(200);
    tenant
        .entitlements()
        .has(json!({ "access": "restricted", "holds": [{ "kind": "dunning" }] }));
    app.post(
        &format!("/invoices/{}/void", invoices[1].text("id")),
        json!({ "reason": "Goodwill" }),
    )
    .expect(200);
    assert_eq!(tenant.access(), "full");
}

#[test]
fn paying_does_not_lift_a_suspension_by_staff() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.advance(DUE + 30);
    let suspend = || app.post(&tenant.path("/suspend"), json!({ "reason": "Abuse" }));
    suspend()
        .data()
        .has(json!({ "status": "suspended", "suspended_reason": "Abuse" }));
    suspend().refused(409, "CONFLICT");
    app.pay(&tenant.invoices()[0]).expect(200);
    tenant
        .entitlements()
        .has(json!({ "access": "none", "holds": [{ "kind": "manual", "reason": "Abuse" }] }));
}

#[test]
fn reactivation_lifts_every_hold_and_exempts_only_what_is_overdue() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let reactivate = || app.post(&tenant.path("/reactivate"), json!({}));
    reactivate().refused(409, "CONFLICT");
    app.advance(DUE + 30);
    reactivate()
        .data()
        .has(json!({ "status": "active", "reactivated_at": "2028-02-16T12:00:00Z", "holds": [] }));
    app.advance(15);
    assert_eq!(tenant.access(), "full");
    app.advance(1);
    assert_eq!(tenant.access(), "restricted");
    json!(tenant.invoices()).has(json!([{ "dunning_exempt": true }, { "dunning_exempt": false }]));
}

#[test]
fn days_overdue_are_counted_in_the_tenants_time_zone() {
    let app = App::start();
    let tokyo = app.tenant("tokyo", json!({ "timezone": "Asia/Tokyo" }));
    let bogota = app.tenant("bogota", json!({ "timezone": "America/Bogota" }));
    app.set_clock("2028-01-17T14:59:59Z");
    assert_eq!(tokyo.invoices()[0]["status"], "open");
    app.set_clock("2028-01-17T15:00:00Z");
    assert_eq!(
        [
            &tokyo.invoices()[0]["status"],
            &bogota.invoices()[0]["status"]
        ],
        ["overdue", "open"]
    );
}

#[test]
fn a_new_policy_reaches_invoices_that_are_already_overdue() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    app.advance(DUE + 12);
    let policy = json!({ "days_overdue": 10, "action": "cancel_subscription", "is_active": true });
    app.post("/dunning-policies", policy.clone()).expect(201);
    app.post("/dunning-policies", policy)
        .refused(409, "CONFLICT");
    app.run_schedule("dunning");
    tenant
        .subscription()
        .has(json!({ "status": "canceled", "canceled_at": "2028-01-29T12:00:00Z" }));
    assert_eq!(tenant.notices().last().unwrap(), "canceled");

    app.advance(90);
    assert_eq!(tenant.invoices().len(), 1);
    app.pay(&tenant.invoices()[0]).expect(200);
    assert_eq!(tenant.subscription()["status"], "canceled");
    assert_eq!(tenant.access(), "none");
    assert!(!tenant.notices().contains(&"restored".to_owned()));
}

#[test]
fn a_policy_that_is_off_takes_no_step_and_one_that_moves_takes_none_twice() {
    let app = App::start();
    let tenant = app.tenant("aurora", json!({}));
    let policies = app.list("/dunning-policies");
    let edit = |index: usize, body| {
        app.put(
            &format!("/dunning-policies/{}", policies[index].text("id")),
            body,
        )
    };
    edit(2, json!({ "is_active": false }))
        .data()
        .has(json!({ "days_overdue": 15, "is_active": false }));
    edit(0, json!({ "days_overdue": 7 })).refused(409, "CONFLICT");
    app.advance(DUE + 3);
    edit(0, json!({ "days_overdue": 5 })).expect(200);
    app.advance(17);
    assert_eq!(tenant.notices(), ["invoice", "reminder", "warning"]);
    assert_eq!(tenant.access(), "full");
}
