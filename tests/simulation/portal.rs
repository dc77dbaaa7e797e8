//! Payers click through the portal at random for a year, in every language, and press each button twice.

use rand::rngs::StdRng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use crate::billing::usage::{meter, priced};
use crate::support::*;
use crate::web::portal::{enter, save_card};

const LOCALES: [&str; 5] = ["en", "de", "es", "fr", "pt_BR"];

#[track_caller]
fn check(reply: Reply) -> Reply {
    assert!(reply.status < 500, "{}", reply.body);
    if reply.body.as_str().is_some_and(|html| !html.is_empty()) {
        // A text that a language lacks shows as its key.
        reply.lacks("portal-").lacks("{$");
    }
    reply
}

/// The figure under "Due now", in cents.
fn due_now(page: &Reply) -> Option<i64> {
    let figure = page
        .html()
        .split_once("class=\"figure\">")?
        .1
        .split('<')
        .next()?;
    figure
        .replace(|letter: char| !letter.is_ascii_digit(), "")
        .parse()
        .ok()
}

/// Says whether it confirmed a change.
fn click(tenant: &Tenant, random: &mut StdRng) -> bool {
    let (session, number) = (enter(tenant), random.random_range(0..9).to_string());
    let mut paths = check(session.get("/portal/plan")).links();
    paths.retain(|path| path.starts_with("/portal"));
    paths.extend(
        ["seats", "storage"].map(|key| format!("/portal/change?item={key}&quantity={number}")),
    );
    let path = paths
        .choose_weighted(random, |path| if path.contains("change") { 3 } else { 1 })
        .unwrap();
    let (mut page, mut has_changed) = (check(session.get(path)), false);
    while page.status == 200
        && let Some(form) = Vec::from_iter(page.forms().into_iter().skip(1)).choose(random)
    {
        let has = |name: &str| form.fields.iter().any(|(own, _)| own == name);
        let values = [
            ("reason", "other"),
            ("coupon", "TEN"),
            ("email", "bo@example.com"),
            ("credit", &number),
            ("cap", "500"),
        ];
        let (typed, before) = (
            Vec::from_iter(values.into_iter().filter(|(name, _)| has(name))),
            tenant.invoices().len(),
        );
        let [reply, _] = [(); 2].map(|()| check(session.send(form, &typed)));
        tenant.app.drain();
        if has("at") && reply.status == 303 {
            // A renewal that waited for the last usage is issued by any change.
            let billed = tenant.invoices()[before..]
                .iter()
                .filter(|invoice| invoice["kind"] != "renewal")
                .map(|invoice| cents(&invoice["amount"]))
                .sum();
            assert_eq!(Some(billed), due_now(&page), "{path}: {}", page.html());
            has_changed = true;
        }
        page = reply;
    }
    has_changed
}

fn live(seed: u64) {
    let (app, mut random) = (
        App::with(&[("DUNLIN_DEFAULT_GATEWAY", "sandbox")]),
        StdRng::seed_from_u64(seed),
    );
    meter(&app, "units", "sum", Some("units"));
    let coupon = app
        .post(
            "/coupons",
            json!({ "code": "TEN", "percent": 10, "months": 2 }),
        )
        .data();
    app.put(
        "/portal-settings",
        json!({ "offer": { "kind": "coupon", "coupon_id": coupon["id"] } }),
    )
    .expect(200);
    app.post(
        "/tax-rates",
        json!({ "name": "ISS", "percent": 7.7, "country": "BR" }),
    )
    .expect(201);
    let storage = json!({ "key": "storage", "name": "Storage", "kind": "add_on", "pricing": { "model": "package", "package_size": 3, "package_price": 4.99 } });
    let plans = [999, 2500, 7777].map(|price| {
        let of = |cycle, price| json!({ "billing_cycle": cycle, "price": price, "per_seat": true, "components": [priced("units", "0.01"), storage] });
        app.plan(json!({ "public": true, "prices": [of("monthly", price), of("yearly", price * 10)] }))
    });
    let tenants = LOCALES.map(|locale| {
        app.tenant(
            &locale.to_lowercase(),
            json!({ "plan_id": plans[1], "locale": locale, "country": "BR" }),
        )
    });
    let mut changes = 0;
    for step in 0..24 {
        for tenant in &tenants {
            if step % 6 == 0 {
                save_card(
                    tenant,
                    if random.random_bool(0.85) {
                        "pay"
                    } else {
                        "decline"
                    },
                );
            }
            changes += usize::from(click(tenant, &mut random));
        }
        app.post(
            "/sandbox/clock",
            json!({ "advance_days": 15, "jump": true }),
        )
        .expect(200);
    }
    app.drain_retries();
    assert!(changes > 10, "seed {seed}: only {changes} changes");
}

#[test]
fn whatever_payers_click_in_the_portal_each_change_bills_what_it_showed() {
    let first = knob("SEED", 1);
    (first..first + knob("SEEDS", 1)).for_each(live);
}
