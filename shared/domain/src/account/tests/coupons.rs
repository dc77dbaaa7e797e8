use super::*;
use crate::catalog::SEATS;
use crate::subscription::{Coupon, Reduction, SeatRequest};
use Reduction::{Amount, BasisPoints};

pub(super) fn coupon(reduction: Reduction, once: bool, months: Option<i32>) -> Coupon {
    let now = at("2028-01-01");
    Coupon {
        id: Uuid::now_v7(),
        code: "Launch".into(),
        reduction,
        currency: None,
        once,
        months,
        max_redemptions: None,
        expires_at: None,
        plan_ids: Vec::new(),
        is_active: true,
        created_at: now,
        updated_at: now,
        times_redeemed: 0,
    }
}

fn redeeming(coupon: Coupon, price: Price) -> Result<Scenario> {
    let mut tenant = Scenario::on("2028-04-01");
    (tenant.policies, tenant.context.coupons) = (Vec::new(), vec![coupon]);
    tenant
        .order(
            price,
            TermsRequest {
                coupon: Some("LAUNCH".into()),
                ..having([])
            },
        )
        .map(|()| tenant)
}

#[test]
fn a_coupon_lowers_the_invoices_of_its_time_and_leaves_no_credit() {
    let on_trial = Price {
        trial_days: 45,
        ..monthly(3000)
    };
    for (coupon, price, days, totals) in [
        (
            coupon(Amount(5000), true, None),
            monthly(3000),
            61,
            &[0, 3000, 3000][..],
        ),
        (
            coupon(Amount(5000), false, None),
            monthly(3000),
            61,
            &[0, 0, 0],
        ),
        (
            coupon(Amount(1000), false, Some(3)),
            on_trial,
            45 + 92,
            &[2000, 2000, 2000, 3000],
        ),
        (
            coupon(BasisPoints(5000), false, Some(4)),
            Price::flat(Yearly, 10_000, BRL),
            365,
            &[5000, 10_000],
        ),
        (
            coupon(Amount(100), false, Some(1)),
            Price::flat(BillingCycle::Weekly, 500, BRL),
            35,
            &[400, 400, 400, 400, 400, 500],
        ),
    ] {
        let mut tenant = redeeming(coupon, price).unwrap();
        tenant.advance(days);
        assert_eq!((&tenant.totals()[..], tenant.pending()), (totals, 0));
    }
}

#[test]
fn a_second_seat_gets_no_second_discount() {
    let mut tenant = redeeming(
        coupon(Amount(1000), false, None),
        Price {
            per_seat: true,
            ..monthly(5000)
        },
    )
    .unwrap();
    tenant.advance(15);
    assert_eq!(tenant.clone().set_item(SEATS, 2), 2500);
    tenant
        .act(|account, context| account.change_seats(SeatRequest::Add, 2, context))
        .unwrap();
    assert_eq!(tenant.pending(), 2500);
}

#[test]
fn a_free_period_does_not_use_a_coupon_up() {
    let mut tenant = redeeming(coupon(BasisPoints(5000), true, None), monthly(0)).unwrap();
    tenant.advance(30);
    assert_eq!(tenant.change_to(Monthly, 3100).unwrap().0, 3100);
    tenant.advance(31 + 30);
    assert_eq!(tenant.totals(), [0, 0, 3100 + 1550, 3100]);
}

#[test]
fn a_coupon_for_some_plans_ends_with_a_change_to_another() {
    let mut tenant = Scenario::ordering(monthly(1000), having([]));
    tenant.context.coupons = vec![Coupon {
        plan_ids: vec![tenant.context.catalog.plans[0].id],
        ..coupon(BasisPoints(10_000), false, None)
    }];
    let (id, request) = (
        tenant.subscription().id,
        DiscountRequest {
            coupon: Some("launch".into()),
            ..DiscountRequest::default()
        },
    );
    let redeem = |tenant: &mut Scenario| {
        tenant.act(|account, context| account.set_discount(id, Some(&request), context))
    };
    redeem(&mut tenant).unwrap();
    tenant.advance(30);
    assert_eq!(
        (
            tenant.change_to(Monthly, 9000).unwrap().0,
            &tenant.subscription().discount
        ),
        (9000, &None)
    );
    assert_eq!(
        redeem(&mut tenant).unwrap_err().reason(),
        Reason::CouponAlreadyRedeemed
    );
}

#[test]
fn a_coupon_that_cannot_be_redeemed_says_why() {
    let good = coupon(Amount(100), false, None);
    for (coupon, reason) in [
        (
            Coupon {
                code: "OTHER".into(),
                ..good.clone()
            },
            Reason::CouponUnknown,
        ),
        (
            Coupon {
                is_active: false,
                ..good.clone()
            },
            Reason::CouponUnknown,
        ),
        (
            Coupon {
                expires_at: Some(at("2028-04-01")),
                ..good.clone()
            },
            Reason::CouponExpired,
        ),
        (
            Coupon {
                max_redemptions: Some(2),
                times_redeemed: 2,
                ..good.clone()
            },
            Reason::CouponUsedUp,
        ),
        (
            Coupon {
                plan_ids: vec![Uuid::nil()],
                ..good.clone()
            },
            Reason::CouponNotApplicable,
        ),
        (
            Coupon {
                currency: "USD".parse().ok(),
                ..good.clone()
            },
            Reason::CouponNotApplicable,
        ),
    ] {
        assert_eq!(
            redeeming(coupon, monthly(3000))
                .err()
                .map(|error| error.reason()),
            Some(reason)
        );
    }
}
#[test]
fn removing_a_coupon_does_not_start_the_tiers_of_usage_again() {
    let mut tenant = Scenario::on("2028-04-01");
    tenant.add_meter(crate::usage::Aggregation::Sum);
    (tenant.policies, tenant.context.coupons) =
        (Vec::new(), vec![coupon(BasisPoints(5000), false, None)]);
    let price = super::usage::metered(
        monthly(1000),
        crate::catalog::pricing::tests::graduated("100:1 :0"),
    );
    tenant
        .order(
            price,
            TermsRequest {
                coupon: Some("LAUNCH".into()),
                ..having([])
            },
        )
        .unwrap();
    tenant.used("100");
    tenant.advance(10);
    tenant.set_discount(None, None).unwrap();
    tenant.used("100");
    assert_eq!(tenant.next_invoice().unwrap().total, 1000 + 5000);
}
