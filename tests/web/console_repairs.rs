//! Mending jobs, commands and drift from the console.

use crate::support::*;

#[test]
fn all_the_jobs_that_match_a_filter_are_retried_or_canceled_and_no_others() {
    let app = App::start();
    app.database.refuse("subscriptions", "true");
    let tenants = ["aurora", "boreal", "cerrado"].map(|slug| app.tenant(slug, json!({})));
    app.database
        .execute("UPDATE apalis.jobs SET max_attempts = attempts + 1");
    app.drain_retries();
    app.database.allow("subscriptions");
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    console.post("/console/jobs/cancel", &[]).expect(422);
    console.act("/console/jobs?state=dead&tenant=boreal", "Cancel all", &[]);
    console.act(
        "/console/jobs?state=dead&kind=provision_tenant",
        "Retry all",
        &[],
    );
    app.drain();
    assert_eq!(
        tenants.map(|tenant| tenant.get()["status"].clone()),
        ["active", "provisioning", "active"]
    );
    app.list("/audit-logs?action=retried")[0].has(json!({ "entity_name": "All that matched: 2" }));
}

#[test]
fn a_refunds_warning_says_who_sends_the_money() {
    let app = WithStripe::start();
    let (by_card, by_hand) = (
        app.subscriber("aurora", json!({})),
        app.tenant("boreal", json!({})),
    );
    app.pay(&by_hand.invoices()[0]).expect(200);
    app.settle();
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    for (tenant, warning) in [
        (by_card, "The gateway sends it"),
        (by_hand, "you send the money"),
    ] {
        let page = console.get(&format!(
            "/console/invoices/{}",
            tenant.invoices()[0].text("id")
        ));
        assert!(page.html().contains(warning), "{warning}");
    }
}

#[test]
fn a_stuck_command_shows_on_the_overview_and_abandoning_it_lets_the_next_one_go() {
    let app = WithStripe::impatient();
    let tenant = app.subscriber("aurora", json!({}));
    app.stripe
        .fail("POST /v1/refunds", Fault::Refuse(503), usize::MAX);
    tenant
        .on_invoice(0, "refund", json!({ "amount": 400, "reason": "An outage" }))
        .expect(202);
    let later = json!({ "amount": 1, "reason": "Another" });
    tenant.on_invoice(0, "refund", later).expect(202);
    app.database
        .execute("UPDATE operations SET started_at = started_at - interval '6 minutes'");
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    assert!(
        console
            .get("/console")
            .html()
            .contains("1 stuck gateway command")
    );
    assert!(
        console
            .get("/console/gateways")
            .html()
            .contains("refund of R$ 400.00")
    );
    let abandon = console.form("/console/gateways", "Abandon");
    console
        .send(&abandon, &[("reason", "Sent by hand")])
        .expect(303);
    console.send(&abandon, &[("reason", "Again")]).expect(409);
    // A try that had already begun must still be refused.
    app.drain();
    app.stripe.recover();
    app.drain_retries();
    json!(app.stripe.all("refund")).has(json!([{ "amount": 100 }]));
    assert_eq!(app.database.count("audit_log WHERE action = 'failed' AND entity_type = 'operation' AND actor_kind = 'user'"), 1);
}

#[test]
fn drift_shows_on_the_overview_until_it_is_repaired_and_any_of_a_gateways_ids_finds_the_tenant() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    app.tenant("boreal", json!({}));
    let (subscription, invoice) = (tenant.subscription(), tenant.invoices().remove(0));
    let console = Session::sign_in(&app, ADMIN_EMAIL);
    for text in [
        "AURORA@example.com",
        tenant.get().text("gateway_customer_id"),
        subscription.text("stripe_subscription_id"),
        invoice.text("stripe_invoice_id"),
        invoice.text("number"),
        tenant.payments()[0].text("gateway_payment_id"),
    ] {
        let page = console.get(&format!("/console/tenants?search={text}"));
        assert!(
            page.html().contains(&tenant.id) && !page.html().contains("boreal"),
            "{text}"
        );
    }
    app.settle();
    app.stripe.act(|account| account.advance(1));
    app.stripe.request(
        "DELETE",
        &format!(
            "/v1/subscriptions/{}",
            subscription.text("stripe_subscription_id")
        ),
        json!({}),
    );
    let run = console
        .act("/console/gateways", "Reconcile", &[])
        .location();
    app.drain();
    assert!(console.get("/console").html().contains("from a gateway"));
    console.act(&run, "Repair", &[]);
    app.drain();
    assert!(
        console
            .get("/console")
            .html()
            .contains("Nothing needs attention.")
    );
    assert_eq!(tenant.access(), "none");
}
