use super::console_pricing::set_price;
use crate::billing::usage::{event, send};
use crate::support::*;

#[test]
fn staff_make_a_meter_price_it_give_credit_and_void_an_event() {
    let app = App::in_april();
    let (session, plan_id) = (Session::sign_in(&app, ADMIN_EMAIL), app.plan_at(0));
    let meter = [
        ("key", "units"),
        ("name", "Units"),
        ("event", "call"),
        ("aggregation", "sum"),
        ("property", "units"),
    ];
    session
        .act("/console/meters", "Create a meter", &meter)
        .expect(303);
    let editor = |price: &str| {
        format!(
            "/console/plans/{plan_id}/pricing?kind=usage&editing=units&name=Units&meter=units&limit=500&model=per_unit&unit_price={price}"
        )
    };
    let preview = session.act(&editor("2"), "Preview the price", &[]);
    set_price(&session, preview);
    let tenant = app.tenant(
        "aurora",
        json!({ "plan_id": plan_id, "gateway": "manual", "external_id": "aurora" }),
    );
    let page = format!("/console/tenants/{}/usage", tenant.id);
    session
        .act(
            &page,
            "Add credit for usage",
            &[("kind", "promotional"), ("amount", "100")],
        )
        .expect(303);
    session
        .act(&page, "Bound its spending", &[("cap", "250")])
        .expect(303);
    session
        .act(
            &page,
            "Set a top-up",
            &[("below", "5"), ("amount", "20"), ("monthly_cap", "60")],
        )
        .expect(303);
    send(&app, [event("a", 21), event("<b>", "many")]);
    session
        .get(&page)
        .says("479")
        .says("R$ 58.00")
        .says("Units by day")
        .says("250 BRL a period")
        .says("20 BRL when below 5");
    session
        .get("/console/usage?tenant=aurora")
        .says("Must be a number")
        .lacks("<b>");
    session
        .act(&editor("3"), "Preview the price", &[])
        .says("Would have paid more")
        .says("R$ 63.00");
    session
        .act("/console/usage", "Void", &[("reason", "A test")])
        .expect(303);
    session.get(&page).says("A test").lacks("479");
}

#[test]
fn a_long_list_of_events_says_that_it_stopped_counting() {
    let app = crate::billing::usage::summing();
    app.tenant("aurora", json!({ "external_id": "aurora" }));
    for batch in 0..2 {
        send(
            &app,
            (0..600).map(|number| event(&format!("{batch}-{number}"), 1)),
        );
    }
    Session::sign_in(&app, ADMIN_EMAIL)
        .get("/console/usage")
        .says("1000 or more in all");
}
