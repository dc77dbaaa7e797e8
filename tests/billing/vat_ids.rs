use super::tax::{FRENCH_ID, buyer, in_berlin, profile_in};
use crate::support::*;

fn in_lyon(app: &App) -> Tenant<'_> {
    buyer(
        app,
        "lyon",
        json!({}),
        profile_in("FR", json!({ "vat_id": "fr 40 303 265 045" })),
    )
}

fn status(tenant: &Tenant) -> Value {
    tenant.app.get(&tenant.path("/billing-profile")).data()["vat_id_status"].clone()
}

#[test]
fn an_outage_of_vies_blocks_nothing_and_its_answer_is_kept() {
    let vies = Vies::answering(ViesAnswer::Error("MS_UNAVAILABLE"));
    let app = in_berlin(&[("DUNLIN_VIES_URL", &vies.url)]);
    let tenant = in_lyon(&app);
    tenant.invoices()[0].has(
        json!({ "taxes": [{ "category": "AE" }], "billing_profile": { "vat_id": FRENCH_ID } }),
    );
    vies.answer(ViesAnswer::Gone);
    app.database.skip_backoff();
    until("it is asked again", || {
        (vies.requests.lock().unwrap().len() > 1).then_some(())
    });
    app.drain();
    assert_eq!(
        (status(&tenant), app.list(&tenant.path("/vat-checks")).len()),
        (json!("unchecked"), 0)
    );
    vies.answer(ViesAnswer::Valid);
    app.drain_retries();
    assert_eq!(status(&tenant), "valid");
    vies.requests.lock().unwrap()[0].has(json!({ "countryCode": "FR", "vatNumber": "40303265045", "requesterMemberStateCode": "DE" }));
    vies.answer(ViesAnswer::Error("INVALID_REQUESTER_INFO"));
    app.post(&tenant.path("/vat-checks"), json!({})).expect(202);
    app.drain();
    app.get(&tenant.path("/vat-checks")).data().has(json!([
        { "is_valid": true, "consultation_number": null },
        { "vat_id": FRENCH_ID, "is_valid": true, "name": "SA EXEMPLE", "address": null, "consultation_number": "WAPIAAAA" },
    ]));
}

#[test]
fn a_rejected_id_that_is_entered_again_is_not_believed_and_erasure_keeps_no_check_that_backs_no_sale()
 {
    let vies = Vies::answering(ViesAnswer::Invalid);
    let app = in_berlin(&[("DUNLIN_VIES_URL", &vies.url)]);
    let profile = profile_in("FR", json!({ "vat_id": FRENCH_ID }));
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": app.plan_at(0), "billing_profile": profile }),
    );
    vies.answer(ViesAnswer::Gone);
    for id in [None, Some(FRENCH_ID)] {
        app.put(&tenant.path("/billing-profile"), json!({ "vat_id": id }))
            .expect(200);
    }
    tenant
        .ask("change-plan", json!({ "plan_id": app.plan_at(10_000) }))
        .expect(200);
    app.get(&tenant.subscription_path("next-invoice"))
        .data()
        .has(json!({ "taxes": [{ "scheme": "oss" }] }));
    vies.answer(ViesAnswer::Invalid);
    app.drain_retries();
    assert_eq!(app.database.count("vat_checks"), 2);
    app.post(
        &tenant.path("/cancel"),
        json!({ "reason": "Gone", "retention_days": 1 }),
    )
    .expect(200);
    app.advance(2);
    assert_eq!(app.database.count("vat_checks"), 0);
}

#[test]
fn an_id_that_is_rejected_later_ends_reverse_charge_and_everyone_is_told_once() {
    let (vies, receiver) = (Vies::answering(ViesAnswer::Valid), Receiver::answering(200));
    let app = in_berlin(&[
        ("DUNLIN_VIES_URL", &vies.url),
        ("DUNLIN_ALLOW_PRIVATE_TARGETS", "1"),
    ]);
    app.post(
        "/webhook-endpoints",
        json!({ "url": receiver.url, "events": ["vat_id.verified", "vat_id.rejected"] }),
    )
    .expect(201);
    let tenant = in_lyon(&app);
    vies.answer(ViesAnswer::Invalid);
    for (expected, category) in [("valid", "AE"), ("invalid", "S"), ("invalid", "S")] {
        app.run_schedule("vat_ids");
        assert_eq!(status(&tenant), expected);
        app.pay(tenant.invoices().last().unwrap()).expect(200);
        app.advance(31);
        assert_eq!(
            tenant.invoices().last().unwrap()["taxes"][0]["category"],
            category
        );
    }
    assert_eq!(receiver.events(), ["vat_id.verified", "vat_id.rejected"]);
    for (address, kind) in [
        (tenant.email.as_str(), "vat_id_rejected"),
        (ADMIN_EMAIL, "vat_id_invalid"),
    ] {
        assert_eq!(
            app.mail_to(address)
                .iter()
                .filter(|mail| mail.kind == kind && mail.text.contains(FRENCH_ID))
                .count(),
            1
        );
    }
    vies.answer(ViesAnswer::Valid);
    app.put(
        &tenant.path("/billing-profile"),
        json!({ "vat_id": "FR23334175221" }),
    )
    .data()
    .has(json!({ "vat_id": "FR23334175221" }));
    app.drain();
    assert_eq!(status(&tenant), "valid");
}

#[test]
fn a_sandbox_checks_only_the_form() {
    let app = in_berlin(&[]);
    let tenant = in_lyon(&app);
    assert_eq!(
        app.put(
            &tenant.path("/billing-profile"),
            json!({ "vat_id": "FR40303265046" })
        )
        .bad_fields(),
        ["vat_id"]
    );
    assert_eq!(
        app.post(&tenant.path("/vat-checks"), json!({}))
            .expect(409)
            .reason(),
        "no_vat_check"
    );
    assert_eq!(
        (
            status(&tenant),
            app.database
                .count("apalis.jobs WHERE metadata -> 'kind' = 'check_vat_id'")
        ),
        (json!("unchecked"), 0)
    );
}
