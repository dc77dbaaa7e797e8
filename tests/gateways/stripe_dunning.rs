//! Dunning on the invoices that Stripe reports.

use super::stripe_events::*;
use crate::support::stripe::{MONTH, START, event, invoice, subscription};
use crate::support::*;

#[test]
fn what_is_chased_depends_on_the_invoice_and_its_subscription() {
    let app = App::start();
    let one_off = json!({ "subscription": null, "billing_reason": "manual" });
    let cases = [
        (
            "cus_incomplete",
            "incomplete",
            "invoice.payment_failed",
            "open",
            json!({}),
            "none",
            &[][..],
        ),
        (
            "cus_one_off",
            "active",
            "invoice.payment_failed",
            "open",
            one_off,
            "full",
            &["payment_failed", "reminder", "warning", "warning"],
        ),
        (
            "cus_due_later",
            "active",
            "invoice.payment_failed",
            "open",
            json!({ "due_date": START + MONTH }),
            "full",
            &["payment_failed"],
        ),
        (
            "cus_given_up",
            "active",
            "invoice.marked_uncollectible",
            "uncollectible",
            json!({}),
            "restricted",
            &["invoice", "reminder", "warning", "restricted"],
        ),
    ];
    let tenants = cases
        .each_ref()
        .map(|(customer, state, event_type, status, extra, ..)| {
            let tenant = app.adopt(customer);
            app.deliver(&[
                &updated(0, subscription(customer, state, 1)),
                &event(event_type, 0, invoice(customer, 1, status, extra.clone())),
            ]);
            tenant
        });
    app.advance(20);
    for (tenant, (customer, .., access, notices)) in tenants.iter().zip(cases) {
        assert_eq!(tenant.access(), access, "{customer}");
        assert_eq!(tenant.notices(), notices, "{customer}");
    }
}

#[test]
fn dunning_suspends_what_it_cannot_cancel_and_tells_staff() {
    let app = App::start();
    app.post(
        "/dunning-policies",
        json!({ "days_overdue": 1, "action": "cancel_subscription", "is_active": true }),
    )
    .expect(201);
    let tenant = subscribed(&app);
    app.deliver(&[&failed(0, 1)]);
    app.advance(1);
    tenant
        .get()
        .has(json!({ "status": "suspended", "subscription": { "status": "active" } }));
    assert_eq!(
        app.mail_to(ADMIN_EMAIL)[0].subject,
        "Cancel the subscription of cus_a at its gateway"
    );
}
