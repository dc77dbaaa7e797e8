use crate::support::*;

const RESYNC: &str = "/internal/sync/stripe-events";

fn resync(app: &App) {
    let status = Reply::to(app.anonymous().page("POST", RESYNC)).status;
    assert!([200, 202].contains(&status), "{status}");
    app.drain();
}

/// Four tenants, 27 days into their first period.
fn before_the_week(app: &WithStripe) -> [Tenant<'_>; 4] {
    let plan = app.plan_at(10_000);
    let tenants = ["pays", "fails", "refunded", "leaves"]
        .map(|slug| app.subscriber(slug, json!({ "plan_id": plan })));
    app.set_card(&tenants[1], Card::Declines);
    app.pass(27);
    resync(app);
    tenants
}

/// Renewals, a failure, a refund, a dispute and a cancellation, all of them at Stripe.
fn live_a_week(app: &WithStripe, tenants: &[Tenant; 4], delivers: bool) {
    let intent = |index: usize| {
        tenants[index].payments()[0]
            .text("gateway_payment_id")
            .to_owned()
    };
    for day in 0..7 {
        match day {
            1 => drop(app.stripe.request(
                "POST",
                "/v1/refunds",
                json!({ "payment_intent": intent(2), "amount": 2500 }),
            )),
            2 => drop(app.stripe.request(
                "POST",
                &format!(
                    "/v1/subscriptions/{}",
                    app.at_stripe(&tenants[3]).text("id")
                ),
                json!({ "cancel_at_period_end": "true" }),
            )),
            5 => drop(
                app.stripe
                    .act(|account| account.dispute(&intent(2), "needs_response")),
            ),
            _ => {}
        }
        app.stripe.act(|account| account.advance(1));
        if delivers {
            app.settle();
        } else {
            app.drop_webhooks();
        }
        app.advance(1);
    }
}

/// Less ids, which differ between two runs, and the times at which Dunlin learned of things.
fn books(tenant: &Tenant) -> Value {
    fn strip(value: &mut Value) {
        if let Some(fields) = value.as_object_mut() {
            let is_incidental = |name: &str| {
                name.ends_with("id")
                    || name.ends_with("url")
                    || [
                        "number",
                        "slug",
                        "updated_at",
                        "since",
                        "at",
                        "gateway_response",
                    ]
                    .contains(&name)
            };
            fields.retain(|name, _| !is_incidental(name));
            fields.values_mut().for_each(strip);
        }
        value.as_array_mut().into_iter().flatten().for_each(strip);
    }
    let payments = tenant
        .payments()
        .into_iter()
        .map(|payment| merged(payment, json!({ "created_at": null })));
    let mut books = json!([
        tenant.entitlements(),
        tenant.subscription(),
        tenant.invoices(),
        Vec::from_iter(payments)
    ]);
    strip(&mut books);
    books
}

#[test]
fn after_a_week_without_webhooks_one_resync_gives_the_same_books() {
    let [delivered, dropped] = [true, false].map(|delivers| {
        let app = WithStripe::start();
        let tenants = before_the_week(&app);
        live_a_week(&app, &tenants, delivers);
        assert_eq!(tenants[0].invoices().len(), if delivers { 2 } else { 1 });
        resync(&app);
        app.run_schedule("dunning");
        app.assert_no_drift();
        tenants.each_ref().map(books)
    });
    for (delivered, dropped) in delivered.iter().zip(&dropped) {
        assert_eq!(delivered, dropped);
    }
    assert_eq!(
        dropped.map(|books| books[0]["access"].clone()),
        ["full", "full", "none", "none"]
    );
}

#[test]
fn a_resync_that_is_cut_short_resumes_at_its_page_and_later_ones_read_little() {
    let app = WithStripe::start();
    app.stripe.act(|account| {
        (0..250).for_each(|number| {
            account.emit(
                "customer.created",
                &json!({ "id": format!("cus_{number}") }),
            )
        })
    });
    app.stripe.act(|account| account.advance(1));
    app.stripe.fail("GET /v1/events", Fault::ActThenHang, 1);
    app.post("/schedules/stripe-resync/run", json!({}))
        .expect(202);
    until("the first page is asked for", || {
        app.stripe.requests("GET /v1/events").pop()
    });
    app.database.refuse("events", "body LIKE '%\"cus\\_100\"%'");
    app.stripe.recover();
    app.drain();
    assert_eq!(app.database.count("events"), 100);

    app.database.allow("events");
    app.drain_retries();
    assert_eq!(app.database.count("events WHERE source = 'resync'"), 250);
    let reads = app.stripe.requests("GET /v1/events");
    assert_eq!(
        reads
            .iter()
            .filter(|query| query["starting_after"].is_null())
            .count(),
        1
    );
    resync(&app);
    assert_eq!(app.stripe.requests("GET /v1/events").len(), reads.len() + 1);
}

#[test]
fn a_gap_past_stripes_thirty_days_is_repaired_by_a_reconciliation_and_staff_are_told() {
    let app = WithStripe::start();
    let tenant = app.subscriber("aurora", json!({}));
    app.stripe.act(|account| account.advance(100));
    app.drop_webhooks();
    resync(&app);
    assert_eq!(tenant.totals(), [499.9; 4]);
    assert_eq!(app.mail_to(ADMIN_EMAIL)[0].kind, "events_lost");
    resync(&app);
    json!(app.list("/reconciliations")).has(json!([{ "status": "done", "repair": true }]));
}

#[test]
fn the_resync_needs_a_token_once_a_proxy_is_in_between() {
    let app = WithStripe::start();
    let status_of = |client: &Client| {
        Reply::to(
            client
                .page("POST", RESYNC)
                .header("X-Forwarded-For", "203.0.113.9"),
        )
        .status
    };
    assert_eq!(
        [&app.anonymous(), &app.staff("support"), &app.staff("admin")].map(status_of),
        [403, 403, 200]
    );
    let schedule = app.list("/schedules").pop().unwrap();
    schedule.has(json!({ "name": "stripe-resync", "cron": "off" }));
    assert!(
        Reply::to(App::start().page("POST", RESYNC))
            .expect(409)
            .body
            .text("message")
            .contains("STRIPE_SECRET_KEY")
    );
}

#[test]
fn a_reconciliation_lists_each_difference_and_repairs_only_on_request() {
    let app = WithStripe::start();
    let (tenant, erased) = (
        app.subscriber("aurora", json!({})),
        app.tenant("deleted", json!({})),
    );
    app.stripe.request(
        "POST",
        "/v1/refunds",
        json!({ "payment_intent": tenant.payments()[0]["gateway_payment_id"], "amount": 100 }),
    );
    app.stripe.request(
        "POST",
        "/v1/customers",
        json!({ "name": "Of another product" }),
    );
    app.stripe.act(|account| {
        account.set(
            erased.get().text("gateway_customer_id"),
            json!({ "deleted": true }),
        )
    });
    app.stripe.act(|account| account.advance(31));
    app.drop_webhooks();
    let (mails, before) = (tenant.notices(), books(&tenant));

    let summary = |report: &Value| {
        sorted(
            report["differences"]
                .as_array()
                .unwrap()
                .iter()
                .map(|each| {
                    format!(
                        "{} {} {} {}",
                        each.text("object_type"),
                        each.text("field"),
                        each["ours"],
                        each["repaired"]
                    )
                }),
        )
    };
    assert_eq!(
        summary(&app.reconcile(false)),
        [
            "customer exists false false",
            "customer exists true false",
            "invoice exists false false",
            "refund exists false false",
            "subscription period_end \"2028-02-10T12:00:00Z\" false"
        ]
    );
    assert_eq!(books(&tenant), before);
    app.reconcile(true)
        .has(json!({ "differences_count": 5, "repaired_count": 3 }));
    json!(tenant.invoices()).has(json!([{ "refunded_amount": 1 }, { "status": "paid" }]));
    assert_eq!(
        (&app.reconcile(false)["differences_count"], tenant.notices()),
        (&json!(2), mails)
    );

    app.stripe.fail("GET /v1/invoices", Fault::Refuse(403), 1);
    assert!(
        app.reconcile(false)
            .text("error")
            .contains("STRIPE_SECRET_KEY")
    );
}
