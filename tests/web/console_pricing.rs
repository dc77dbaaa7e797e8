use crate::billing::pricing::rich_plan;
use crate::support::*;

#[test]
#[cfg_attr(not(browser), ignore = "needs DUNLIN_CHROMEDRIVER")]
fn the_price_editor_calculates_as_one_types_and_sets_what_it_showed() {
    let app = App::start();
    let plan = rich_plan(&app);
    let browser = Browser::signed_in(&app.url, ADMIN_EMAIL);
    browser
        .visit(&format!("/console/plans/{plan}"))
        .press("Seats")
        .sees("R$ 67.50")
        .sees("Cost against quantity");
    browser
        .fill("Tier 2: up to", "4")
        .sees("Tier 2: Must end above 5");
    browser
        .fill("Tier 2: up to", "8")
        .fill("Tier 3: unit price", "5,50")
        .sees("5 × 7.00 + 3 × 6.50 + 2 × 5.50.");
    browser
        .press("Preview the price")
        .sees("Nothing has changed yet")
        .press("Set the price")
        .sees("Leave current subscribers")
        .press("Set the price");
    browser
        .sees("6.50 each up to 8, then 5.50 each")
        .sees("Storage");
}

#[test]
fn staff_price_an_add_on_and_a_new_base_fee_keeps_it() {
    let app = App::start();
    let (session, page) = (
        Session::sign_in(&app, ADMIN_EMAIL),
        format!("/console/plans/{}", app.plan_at(5000)),
    );
    let confirm = |preview| set_price(&session, preview);
    let editor = format!(
        "{page}/pricing?kind=add_on&name=Extra+disk&model=package&package_size=10&package_price=4,50&unit_price=junk&features=disk=1"
    );
    confirm(session.act(&editor, "Preview the price", &[]));
    confirm(session.act(
        &page,
        "Preview a price",
        &[("amount", "60"), ("minimum", "65")],
    ));
    session
        .get(&page)
        .says("R$ 60.00 monthly + Extra disk, at least R$ 65.00")
        .says("4.50 for each 10 that is started")
        .says("add on, extra_disk");
    confirm(session.act(&page, "Preview without it", &[]));
    session.get(&page).lacks("extra_disk");
}

#[test]
fn staff_make_a_coupon_and_change_schedule_and_pause_a_subscription() {
    let app = App::in_april();
    let (session, tenant) = (
        Session::sign_in(&app, ADMIN_EMAIL),
        app.tenant("aurora", json!({ "plan_id": rich_plan(&app) })),
    );
    let coupon = session
        .act(
            "/console/coupons",
            "Create a coupon",
            &[
                ("code", "TEN"),
                ("percent", "10"),
                ("months", "3"),
                ("expires_at", "2028-04-01"),
            ],
        )
        .location();
    let page = tenant.console_page();
    session.act(&page, "Set a discount", &[("coupon", "ten")]);
    session.act(&coupon, "Edit", &[("months", ""), ("max_redemptions", "1")]);
    session
        .get(&coupon)
        .says("used up")
        .says("10% for good")
        .says("aurora");
    let confirm = |preview: Reply, label: &str| {
        session
            .send(
                &preview
                    .forms()
                    .into_iter()
                    .find(|form| form.label == label)
                    .unwrap(),
                &[],
            )
            .expect(303)
    };
    confirm(
        session.act(
            &page,
            "Preview an add-on",
            &[("quantity", "2"), ("price", "25")],
        ),
        "Change the item for R$ 50.00",
    );
    confirm(
        session.act(
            &page,
            "Preview a change of seats",
            &[("minimum_seats", "6"), ("day", "2028-05-01")],
        ),
        "Schedule the change",
    );
    // The day of a renewal means the renewal itself.
    assert_eq!(
        tenant.subscription()["scheduled_changes"][0]["effective_at"],
        "2028-05-01T12:00:00Z"
    );
    session
        .get(&page)
        .says("Negotiated")
        .says("Item seats: at least 6")
        .says("Next invoice · R$ 222.35")
        .says("5 × 7.00 + 1 × 6.50. Coupon TEN (10%) takes off 4.15.");
    session.act(&page, "Withdraw", &[]);
    session.act(&page, "Pause", &[("until", "2028-07-01")]);
    session.act(
        &page,
        "Edit the billing profile",
        &[
            ("cc", "a@example.com; b@example.com"),
            ("days_until_due", "30"),
        ],
    );
    session
        .get(&page)
        .says("Paused from May 1, 2028 until Jul 1, 2028")
        .says("a@example.com, b@example.com")
        .lacks("Coming changes");
}

pub fn set_price(session: &Session, preview: Reply) {
    let form = preview
        .forms()
        .into_iter()
        .find(|form| form.label == "Set the price");
    session.send(&form.unwrap(), &[]).expect(303);
}
