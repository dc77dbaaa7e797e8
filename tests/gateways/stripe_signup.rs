use crate::support::*;

fn checkout(client: &Client, tenant: &Tenant, plan: &str) -> Reply {
    client.post(
        &tenant.path("/checkout"),
        json!({ "plan_id": plan, "success_url": "https://app.example.com/{CHECKOUT_SESSION_ID}" }),
    )
}

/// A tenant with a customer at Stripe, and no subscription that is running.
fn former<'a>(app: &'a WithStripe, slug: &str) -> Tenant<'a> {
    let tenant = app.tenant(slug, json!({}));
    assert_eq!(
        tenant.ask("cancel", json!({ "reason": "Not yet" })).data()["status"],
        "canceled"
    );
    tenant
}

#[test]
fn provisioning_makes_the_customer_the_price_and_a_subscription_that_waits_to_be_paid() {
    let app = WithStripe::start();
    let plan = app.plan_at(49_990);
    let (tenant, _) = (
        app.tenant("aurora", json!({ "plan_id": plan })),
        app.tenant("second", json!({ "plan_id": plan })),
    );
    app.stripe.all("customer")[0].has(json!({ "id": tenant.get()["gateway_customer_id"], "name": "aurora", "email": tenant.email }));
    json!(app.stripe.all("price")).has(json!([{ "unit_amount": 49_990, "currency": "brl" }]));
    let waiting = tenant.subscription();
    waiting.has(json!({ "status": "incomplete", "gateway": "stripe", "plan": { "id": plan } }));
    assert!(
        app.mail_to(&tenant.email)[0]
            .text
            .contains(tenant.invoices()[0].text("page_url"))
    );
    assert_eq!(tenant.access(), "none");

    let owner = app.join(&tenant.email);
    let subscribe = |extra| {
        owner.post(
            &tenant.path("/subscriptions"),
            merged(json!({ "plan_id": plan }), extra),
        )
    };
    subscribe(json!({}))
        .data()
        .has(json!({ "id": waiting["id"], "payment_url": waiting["payment_url"] }));
    assert_eq!(
        checkout(&owner, &tenant, &plan).data()["url"],
        waiting["payment_url"]
    );
    assert_eq!(
        subscribe(json!({ "gateway": "manual" })).bad_fields(),
        ["gateway"]
    );
    app.pay_latest(&tenant, Card::Works);
    assert_eq!(tenant.access(), "full");
    json!(tenant.payments())
        .has(json!([{ "amount": 499.9, "fee": 15.38, "method": "credit_card" }]));
    subscribe(json!({})).refused(409, "CONFLICT");
    assert_eq!(app.stripe.all("subscription").len(), 2);
    app.assert_no_drift();
}

#[test]
fn a_trial_is_announced_once_before_it_ends_and_a_failure_after_it_is_chased_with_a_link_that_pays()
{
    let app = WithStripe::start();
    let plan = app.plan(
        json!({ "prices": [{ "billing_cycle": "monthly", "price": 10_000, "trial_days": 14 }] }),
    );
    let tenant = app.tenant("aurora", json!({ "plan_id": plan }));
    assert_eq!(tenant.access(), "full");
    app.pass(11);
    let trialing = app.at_stripe(&tenant);
    for _ in 0..2 {
        app.stripe
            .act(|account| account.emit("customer.subscription.trial_will_end", &trialing));
        app.settle();
    }
    assert_eq!(tenant.notices(), ["trial_ending"]);
    app.pass(3);
    app.pass(3);
    let reminder = app.mail_to(&tenant.email).pop().unwrap();
    assert_eq!(reminder.kind, "reminder");
    assert!(
        reminder
            .text
            .contains(tenant.invoices()[1].text("page_url"))
    );
}

#[test]
fn an_event_that_comes_before_the_call_returns_makes_no_second_subscription() {
    let app = WithStripe::start();
    let (tenant, plan) = (former(&app, "aurora"), app.plan_at(1000));
    app.settle();
    app.stripe
        .fail("POST /v1/subscriptions", Fault::ActThenHang, 1);
    let client: &Client = &app;
    let path = tenant.path("/subscriptions");
    let replies = at_once(0..3, |number| {
        if number < 2 {
            return Some(client.post(&path, json!({ "plan_id": plan })));
        }
        until("Stripe has acted", || {
            app.stripe.all("subscription").get(1).cloned()
        });
        app.drop_webhooks()
            .iter()
            .for_each(|event| drop(stripe::send(client, event).expect(200)));
        until("the event is applied", || {
            (app.database.count("subscriptions") == 2).then_some(())
        });
        app.stripe.recover();
        None
    });
    assert!(
        replies
            .into_iter()
            .flatten()
            .all(|reply| [201, 202].contains(&reply.status))
    );
    app.settle();
    assert_eq!(
        (
            app.stripe.all("subscription").len(),
            tenant.all("subscriptions").len()
        ),
        (2, 2)
    );
    assert_eq!(tenant.subscription()["plan"]["id"], plan);
}

#[test]
fn only_the_latest_checkout_page_works_and_none_opens_beside_a_subscription() {
    let app = WithStripe::start();
    let (tenant, plan) = (former(&app, "aurora"), app.plan_at(1000));
    let pages = [(); 2].map(|()| checkout(&app, &tenant, &plan).expect(201).data());
    assert_eq!(
        app.stripe.requests("POST /v1/checkout/sessions")[0]["success_url"],
        "https://app.example.com/{CHECKOUT_SESSION_ID}"
    );
    let complete = |page: &Value| {
        app.stripe
            .act(|account| account.complete_checkout(page.text("session_id")))
            .is_ok()
    };
    assert_eq!(pages.each_ref().map(complete), [false, true]);

    // Dunlin has not heard of it yet.
    checkout(&app, &tenant, &plan).refused(409, "CONFLICT");
    assert!(
        app.stripe
            .all("checkout.session")
            .iter()
            .all(|session| session["status"] != "open")
    );
    let completed = app.drop_webhooks().pop().unwrap();
    assert_eq!(completed["type"], "checkout.session.completed");
    app.deliver(&[&completed]);
    tenant
        .entitlements()
        .has(json!({ "access": "full", "plan": { "id": plan } }));
    assert_eq!(tenant.invoices().pop().unwrap()["status"], "paid");
}

#[test]
fn the_portal_and_the_billing_profile_reach_the_tenants_own_customer() {
    let app = WithStripe::start();
    let (tenant, manual) = (
        app.subscriber("aurora", json!({})),
        app.tenant("manual", json!({ "gateway": "manual" })),
    );
    let page = app
        .post(
            &tenant.path("/portal"),
            json!({ "return_url": "https://app.example.com" }),
        )
        .expect(201)
        .data();
    app.stripe.all("billing_portal.session")[0]
        .has(json!({ "url": page["url"], "customer": tenant.get()["gateway_customer_id"] }));
    app.post(&manual.path("/portal"), json!({}))
        .refused(409, "CONFLICT");
    assert_eq!(
        app.post(
            &tenant.path("/portal"),
            json!({ "return_url": "javascript:1" })
        )
        .bad_fields(),
        ["return_url"]
    );
    app.put(
        &tenant.path("/billing-profile"),
        json!({ "legal_name": "Aurora SA", "address": { "street": "Rua A", "city": "Recife" } }),
    )
    .expect(200);
    app.drain();
    json!(app.stripe.all("customer"))
        .has(json!([{ "name": "Aurora SA", "address": { "line1": "Rua A", "city": "Recife" } }]));
}
