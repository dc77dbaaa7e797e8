//! Disputes, their alerts, and live notices.

use tungstenite::client::IntoClientRequest;

use crate::support::*;

fn dispute(id: &str, payment: &Value, status: &str, seconds: i64) -> Value {
    let dispute = json!({
        "id": id, "charge": payment["id"], "payment_intent": payment["payment_intent"], "status": status, "amount": 4000, "currency": "brl",
        "created": stripe::START, "evidence_details": { "due_by": stripe::START + 86_400 },
    });
    stripe::event("charge.dispute.updated", seconds, dispute)
}

fn on(tenant: &Tenant, rest: &str) -> String {
    format!(
        "/api/v1/subscriptions/{}/{rest}",
        tenant.subscription().text("id")
    )
}

#[test]
fn a_lost_dispute_that_is_won_counts_again_and_no_outcome_lifts_the_hold() {
    let chat = Receiver::answering(200);
    let app = WithStripe::with(&[
        ("DUNLIN_ALERT_URL", &chat.url),
        ("DUNLIN_ALLOW_PRIVATE_TARGETS", "1"),
    ]);
    let tenant = app.subscriber("aurora", json!({ "name": "<!channel>" }));
    let payment = &app.get(&on(&tenant, "payments")).body["payments"][0];
    let taken_back = || app.list("/reports/close")[0]["chargebacks"].clone();
    app.deliver(&[
        &dispute("dp_1", payment, "lost", 1),
        &dispute("dp_2", payment, "needs_response", 2),
    ]);
    assert_eq!(taken_back(), 80.0);
    tenant
        .on_invoice(0, "refund", json!({ "reason": "Twice" }))
        .refused(409, "CONFLICT");
    app.deliver(&[&dispute("dp_1", payment, "won", 3)]);
    assert_eq!(
        (taken_back(), tenant.access()),
        (json!(40.0), "none".into())
    );
    app.get("/disputes").data().has(json!([{ "gateway_dispute_id": "dp_2", "evidence_due_at": "2028-01-11T12:00:00Z" }, { "status": "won" }]));
    assert_eq!(
        (
            chat.count(),
            app.mail_to(ADMIN_EMAIL)
                .iter()
                .filter(|mail| mail.kind == "chargeback")
                .count()
        ),
        (2, 2)
    );
    assert!(
        chat.received()[0]
            .body
            .text("text")
            .contains("40.00 BRL is disputed by &lt;!channel&gt;")
    );

    let resolved = app.post(
        &on(&tenant, "chargeback"),
        json!({ "action": "resolve", "reason": "Settled" }),
    );
    resolved
        .body
        .has(json!({ "status": "suspended", "has_chargeback": false, "chargeback_count": 2 }));
    let edit = json!([{ "_id": tenant.subscription()["id"], "status": "active" }]);
    app.put("/api/v1/subscriptions", edit)
        .body
        .has(json!({ "docs": [{ "status": "active" }] }));
    app.deliver(&[&dispute("dp_2", payment, "under_review", 4)]);
    assert_eq!(tenant.access(), "full");
}

#[test]
fn staff_hear_live_of_what_another_process_does_until_they_sign_out() {
    let app = App::launch("api", database::Database::sandbox(), &[]);
    let _worker = app.setup.start("worker");
    let support = app.staff("support");
    let connect = |header: &'static str, value: String| {
        let mut request = format!(
            "{}/api/v1/admin/notifications",
            app.url.replace("http", "ws")
        )
        .into_client_request()
        .unwrap();
        request.headers_mut().insert(header, value.parse().unwrap());
        tungstenite::connect(request).ok().map(|(socket, _)| socket)
    };
    assert!(connect("authorization", "Bearer forged".into()).is_none());
    let mut socket = connect(
        "sec-websocket-protocol",
        format!("bearer, {}", support.token.as_ref().unwrap()),
    )
    .unwrap();
    let mut next = || {
        std::iter::repeat_with(|| socket.read().unwrap())
            .find(|message| !message.is_ping())
            .unwrap()
    };

    let tenant = app.tenant("aurora", json!({}));
    assert!(
        connect(
            "authorization",
            format!("Bearer {}", app.join(&tenant.email).token.unwrap())
        )
        .is_none()
    );
    let flagged = app.post(
        &on(&tenant, "chargeback"),
        json!({ "action": "suspend", "reason": "A letter from the bank" }),
    );
    flagged
        .body
        .has(json!({ "status": "suspended", "has_chargeback": true, "chargeback_count": 1 }));
    app.post(&on(&tenant, "cancel"), json!({})).expect(200);
    for kind in ["new_subscription", "chargeback", "cancellation"] {
        serde_json::from_str::<Value>(next().to_text().unwrap())
            .unwrap()
            .has(json!({ "type": kind, "customer_id": tenant.id }));
    }
    support.post("/api/v1/auth/logout", json!({})).data();
    app.tenant("unheard", json!({}));
    assert!(next().is_close());
}
