//! Each line carries the figures that explain it, and how its price holds tax.

use super::coupons::coupon;
use super::*;
use crate::catalog::SEATS;
use crate::invoicing::{Calculation, Line};
use crate::subscription::{Label, Reduction};

/// 100.00 with seats at 10.00 and the add-on, for at least 200.00. Its prices include tax.
fn price(base: i64) -> Price {
    Price {
        seat_pricing: Some(Pricing::per_unit(10.into())),
        minimum: 20_000,
        tax_inclusive: true,
        ..with_extra(monthly(base))
    }
}

fn figures(line: &Line) -> String {
    let each = line.breakdown.as_ref().unwrap();
    let [now, before] = [&each.rating, &each.previous].map(|rating| {
        rating
            .as_ref()
            .map_or("-".into(), |rating| rating.quantity.to_string())
    });
    format!(
        "{} {}: rate {}, quantity {before} to {now}, minimum {}",
        line.item(),
        line.amount,
        each.rate,
        each.minimum.unwrap_or(0)
    )
}

impl Scenario {
    fn changed(&mut self, subject: ChangeSubject) -> Vec<Line> {
        let lines = self.ask(Actor::Staff, subject, When::Now).unwrap().lines.0;
        assert!(
            lines
                .iter()
                .all(|line| line.tax_inclusive && line.breakdown.as_ref().unwrap().share.is_some())
        );
        lines
    }
}

#[test]
fn a_change_of_plan_explains_each_item_that_it_credits_and_bills() {
    let mut tenant = Scenario::ordering(price(10_000), having([ItemRequest::of("extra", 2)]));
    let minimum = tenant.account.invoices[0].lines.last().unwrap();
    assert_eq!(
        figures(minimum),
        "minimum 3000: rate 3000, quantity - to -, minimum 20000"
    );
    tenant.jump(15);
    let plan_id = tenant.offer(price(12_000)).plan_id;
    let lines = tenant.changed(ChangeSubject::Plan(plan_id, None));
    assert_eq!(
        Vec::from_iter(lines.iter().map(figures)),
        [
            "base -5000: rate 10000, quantity - to -, minimum 0",
            "seats -500: rate 1000, quantity - to -, minimum 0",
            "extra -3000: rate 6000, quantity - to -, minimum 0",
            "minimum -1500: rate 3000, quantity - to -, minimum 0",
            "base 6000: rate 12000, quantity - to 1, minimum 0",
            "seats 500: rate 1000, quantity - to 1, minimum 0",
            "extra 3000: rate 6000, quantity - to 2, minimum 0",
            "minimum 500: rate 1000, quantity - to -, minimum 20000",
        ]
    );
    let labels = lines[..3].iter().map(|line| match &line.calculation {
        Some(Calculation::UnusedTime { item, .. }) => item.clone(),
        other => panic!("{other:?}"),
    });
    assert_eq!(
        Vec::from_iter(labels),
        [None, Some(Label::Seats), Some(Label::Named("extra".into()))]
    );
}

#[test]
fn a_change_of_an_item_shows_both_quantities_and_a_minimum_that_bears_on_it() {
    let mut tenant = Scenario::ordering(price(10_000), having([ItemRequest::of("extra", 2)]));
    tenant.jump(15);
    for (subject, expected) in [
        (
            item("extra", 4),
            vec!["extra 1500: rate 3000, quantity 2 to 4, minimum 20000"],
        ),
        (
            item(SEATS, 5),
            vec!["seats 2000: rate 4000, quantity 1 to 5, minimum 0"],
        ),
        (
            item(SEATS, 4),
            vec!["seats -500: rate 1000, quantity 5 to 4, minimum 0"],
        ),
    ] {
        assert_eq!(
            Vec::from_iter(tenant.changed(subject).iter().map(figures)),
            expected
        );
    }
    // From 260.00 to the minimum.
    assert_eq!(tenant.set_item("extra", 1), -3000);
}

#[test]
fn a_short_first_period_shows_its_share_and_its_coupon_and_a_set_up_fee_holds_tax_as_its_plan_does()
{
    let mut tenant = Scenario::on("2028-04-16");
    tenant.context.coupons = vec![coupon(Reduction::BasisPoints(1000), false, None)];
    let mut plan = price(30_000);
    plan.components.push(component(
        "onboarding",
        ComponentKind::Setup,
        Pricing::per_unit(50.into()),
    ));
    let terms = TermsRequest {
        coupon: Some("launch".into()),
        anchor: crate::subscription::Anchor::Calendar,
        ..having([])
    };
    tenant.order(plan, terms).unwrap();
    let coupon_of = |line: &Line| line.breakdown.as_ref()?.discount.as_ref()?.coupon.clone();
    let lines = tenant.account.invoices[0].lines.clone();
    assert!(
        lines.iter().all(|line| line.tax_inclusive)
            && lines[0].breakdown.as_ref().unwrap().share.is_some()
    );
    assert_eq!(coupon_of(&lines[0]).as_deref(), Some("Launch"));
    assert_eq!(
        coupon_of(&tenant.changed(item("extra", 1))[0]).as_deref(),
        Some("Launch")
    );
}

#[test]
fn unused_time_beyond_an_invoice_holds_tax_as_it_was_billed_and_gets_a_credit_note() {
    for tax_inclusive in [false, true] {
        let mut tenant = Scenario::on("2028-04-01");
        tenant.tax_at("25");
        tenant
            .order(
                Price {
                    tax_inclusive,
                    ..monthly(10_000)
                },
                having([]),
            )
            .unwrap();
        tenant.pay(0, None).unwrap();
        let plan_id = tenant
            .offer(Price {
                tax_inclusive: !tax_inclusive,
                ..monthly(1000)
            })
            .plan_id;
        tenant
            .ask(Actor::Staff, ChangeSubject::Plan(plan_id, None), When::Now)
            .unwrap();
        tenant.jump(30);
        let lines = &tenant.account.invoices[1].lines;
        let surplus = lines
            .iter()
            .find(|line| line.calculation == Some(Calculation::CarriedForward))
            .unwrap();
        let note = &tenant.account.credit_notes[0];
        assert_eq!(
            (surplus.tax_inclusive, note.amount),
            (tax_inclusive, if tax_inclusive { 7500 } else { 10_500 })
        );
        assert!(note.reason.contains("nused") && note.seller.as_ref().unwrap().timezone.is_some());
    }
}
