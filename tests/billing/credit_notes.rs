use crate::support::*;

fn credit(tenant: &Tenant, index: usize, fields: Value) -> Reply {
    tenant.on_invoice(
        index,
        "credit-notes",
        merged(json!({ "reason": "Two days of downtime" }), fields),
    )
}

#[test]
fn a_credit_note_has_a_number_a_pdf_a_mail_and_a_webhook() {
    let (app, receiver) = (
        App::with(&[("DUNLIN_ALLOW_PRIVATE_TARGETS", "1")]),
        Receiver::answering(200),
    );
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": app.plan_at(10_000), "locale": "en" }),
    );
    tenant
        .on_invoice(0, "pay", json!({ "method": "pix", "amount": 80 }))
        .expect(200);
    app.post("/webhook-endpoints", json!({ "url": receiver.url }))
        .expect(201);

    let note = credit(&tenant, 0, json!({ "amount": "30.00" }))
        .expect(201)
        .data();
    note.has(json!({ "number": "CN-2028-000001", "amount": 30, "tax": 0, "applied": 20, "credited": 10, "refunded": 0 }));
    tenant.invoices()[0].has(json!({
        "status": "paid", "total": 100, "amount": 100, "amount_due": 0, "credited_amount": 30, "credit_notes": [{ "id": note["id"] }],
    }));
    let pdf = app.text_of_pdf(&format!("/credit-notes/{}/pdf", note.text("id")));
    for words in [
        "CN-2028-000001",
        "Corrects invoice INV-2028-000001",
        "Two days of downtime",
        "Kept as credit",
    ] {
        assert!(pdf.contains(words), "{pdf}");
    }
    let mail = app.mail_to(&tenant.email).pop().unwrap();
    assert_eq!(mail.subject, "Credit note CN-2028-000001 for aurora");
    assert!(mail.text.contains(note.text("pdf_url")), "{}", mail.text);
    assert_eq!(
        app.open(note.text("pdf_url")).expect(200).headers["content-type"],
        "application/pdf"
    );
    assert_eq!(
        sorted(receiver.events()),
        ["credit.changed", "credit_note.created", "invoice.paid"]
    );

    app.advance(31);
    tenant.invoices()[1].has(json!({ "subtotal": 100, "total": 100, "credit_applied": 10, "amount": 90, "amount_due": 90 }));
}

#[test]
fn an_item_is_credited_by_its_id_and_a_refund_leaves_a_credit_note_too() {
    let app = App::start();
    let tenant = app.payer("aurora", 10_000);
    tenant.charge(60.0, "next_invoice").expect(201);
    app.advance(31);
    let invoice = app.pay(&tenant.invoices()[1]).data();
    invoice["items"].has(json!([{ "kind": "subscription", "calculation": { "type": "whole_period" } }, { "kind": "charge" }]));
    let fee = json!({ "items": [{ "id": invoice["items"][1]["id"] }], "to": "refund" });

    let path = format!("/invoices/{}/credit-notes", invoice.text("id"));
    app.staff("admin")
        .post(&path, merged(fee.clone(), json!({ "reason": "No set-up" })))
        .expect(403);
    credit(&tenant, 1, fee.clone()).data().has(
        json!({ "refunded": 60, "items": [{ "id": invoice["items"][1]["id"], "amount": 60 }] }),
    );
    assert_eq!(credit(&tenant, 1, fee).bad_fields(), ["items.0.id"]);
    tenant.on_invoice(1, "refund", json!({ "reason": "The rest" })).data().has(json!({
        "refunded_amount": 160, "credit_notes": [{ "number": "CN-2028-000001" }, { "number": "CN-2028-000002", "refunded": 100 }],
    }));
}

#[test]
fn credit_notes_that_arrive_at_once_never_exceed_their_invoice_or_skip_a_number() {
    let app = App::start();
    let tenants = ["one", "two"].map(|slug| app.payer(slug, 10_000));
    let statuses = at_once(0..12, |index| {
        credit(&tenants[index % 2], 0, json!({ "amount": 30 })).status
    });
    assert_eq!(sorted(statuses), [[201; 6], [422; 6]].concat());
    let numbers = sorted(
        app.list("/credit-notes")
            .iter()
            .map(|note| note.text("number").to_owned()),
    );
    assert_eq!(
        numbers,
        Vec::from_iter((1..=6).map(|number| format!("CN-2028-00000{number}")))
    );
}

#[test]
fn a_wrong_credit_note_says_what_to_do_and_changes_nothing() {
    let app = App::start();
    let (tenant, other) = (app.payer("aurora", 10_000), app.payer("other", 10_000));
    let item =
        |tenant: &Tenant| json!({ "id": tenant.invoices()[0]["items"][0]["id"], "amount": 1 });
    for (fields, field) in [
        (json!({ "amount": 10, "currency": "USD" }), "currency"),
        (json!({ "amount": 100.01 }), "amount"),
        (json!({ "amount": 0 }), "amount"),
        (json!({ "amount": "ten" }), "amount"),
        (json!({ "amout": 10 }), "amout"),
        (json!({ "amount": 1, "items": [item(&tenant)] }), "amount"),
        (json!({ "items": [] }), "items"),
        (json!({ "items": [item(&other)] }), "items.0.id"),
        (
            json!({ "items": [item(&tenant), item(&tenant)] }),
            "items.1.id",
        ),
    ] {
        assert_eq!(credit(&tenant, 0, fields).bad_fields(), [field]);
    }
    let (path, whole) = (
        format!("/invoices/{}/credit-notes", tenant.invoices()[0].text("id")),
        json!({ "reason": "All" }),
    );
    let numbers = [(); 2].map(|()| app.post_once(&path, "once", &whole).data()["number"].clone());
    assert_eq!(numbers, ["CN-2028-000001"; 2]);
    assert_eq!(credit(&tenant, 0, json!({})).reason(), "nothing_to_credit");
    let item = format!(
        "/pending-items/{}",
        tenant.get()["pending_items"][0].text("id")
    );
    assert_eq!(
        app.delete(&tenant.path(&item)).reason(),
        "credit_was_paid_for"
    );
}

#[test]
fn erasure_takes_the_words_off_a_credit_note_and_leaves_its_figures() {
    let app = App::start();
    let tenant = app.payer("aurora", 10_000);
    let note = credit(&tenant, 0, json!({ "amount": 30 })).data();
    app.post(
        &tenant.path("/cancel"),
        json!({ "reason": "Bye", "retention_days": 1 }),
    )
    .expect(200);
    app.advance(2);
    app.run_schedule("erasure");
    json!(tenant.all("credit-notes")).has(json!([{ "number": note["number"], "amount": 30, "reason": "Erased", "items": [{ "description": "Erased" }] }]));
    app.open(note.text("pdf_url")).expect(404);
}
