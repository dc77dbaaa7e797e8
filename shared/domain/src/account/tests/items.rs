use super::*;
use crate::catalog::pricing::tests::{graduated, volume};
use crate::catalog::{BASE, SEATS};
use crate::subscription::SeatRequest;

const TIERS: &str = "5:7 10:6.5 :6";

fn with_fee(price: Price, key: &str) -> Price {
    Price {
        components: vec![component(
            key,
            ComponentKind::Setup,
            Pricing::per_unit(200.into()),
        )],
        ..price
    }
}

#[test]
fn an_item_is_prorated_by_the_difference_in_the_whole_price() {
    for (pricing, minimum, from, to, at_half_time) in [
        (graduated(TIERS), 0, 5, 6, 325),
        (graduated(TIERS), 0, 20, 5, -4625),
        (volume(TIERS), 0, 5, 6, 200),
        // More seats can cost less.
        (volume("10:7 :5"), 0, 10, 11, -750),
        // 10.00 and 35.00 are billed as 50.00, and then 10.00 and 41.50 as 51.50.
        (graduated(TIERS), 5000, 5, 6, 75),
        (graduated(TIERS), 5000, 6, 1, -75),
        (graduated(TIERS), 5000, 1, 5, 0),
    ] {
        let price = Price {
            seat_pricing: Some(pricing),
            minimum,
            ..monthly(1000)
        };
        let mut tenant = Scenario::ordering(price, having([ItemRequest::of(SEATS, from)]));
        tenant.advance(15);
        assert_eq!(tenant.set_item(SEATS, to), at_half_time, "{from} to {to}");
    }
}

#[test]
fn an_add_ons_time_goes_back_only_once() {
    let credit_the_add_on = |tenant: &mut Scenario| {
        let line = (tenant.account.invoices[0].line_id(1), None);
        tenant
            .credit(0, CreditNoteExtent::Lines(vec![line]), CreditTarget::Refund)
            .unwrap();
    };
    for is_refunded_first in [true, false] {
        let mut tenant = Scenario::ordering(
            with_extra(monthly(7000)),
            having([ItemRequest::of("extra", 1)]),
        );
        tenant.pay(0, None).unwrap();
        tenant.advance(15);
        if is_refunded_first {
            credit_the_add_on(&mut tenant);
            tenant.set_item("extra", 0);
        } else {
            assert_eq!(tenant.set_item("extra", 0), -1500);
            credit_the_add_on(&mut tenant);
        }
        assert_eq!(tenant.pending(), 0);
        // The base fee is still paid in full.
        assert_eq!(tenant.change_to(Monthly, 0).unwrap().0, -3500);
    }
}

#[test]
fn a_set_up_fee_is_billed_once_after_the_trial_and_no_discount_lowers_it() {
    let discount = Some(DiscountRequest {
        percent: Some(50.into()),
        ..DiscountRequest::default()
    });
    let mut tenant = Scenario::ordering(
        Price {
            trial_days: 7,
            ..with_fee(monthly(3000), "setup")
        },
        TermsRequest {
            discount,
            ..having([])
        },
    );
    assert!(tenant.totals().is_empty());
    tenant.advance(7 + 30);
    assert_eq!(
        (tenant.totals(), tenant.subscription().mrr()),
        (vec![21_500, 1500], 1500)
    );
    assert_eq!(
        tenant
            .ask(Actor::Staff, item("setup", 1), When::Now)
            .unwrap_err()
            .reason(),
        Reason::SetupFeeBilled
    );
    for (key, fee) in [("setup", 0), ("other", 20_000), ("setup", 0)] {
        let plan_id = tenant.offer(with_fee(monthly(3000), key)).plan_id;
        assert_eq!(
            tenant
                .ask(
                    Actor::Customer,
                    ChangeSubject::Plan(plan_id, None),
                    When::Now
                )
                .unwrap()
                .lines
                .sum(|line| line.net()),
            fee
        );
    }
}

#[test]
fn an_edit_of_the_plan_leaves_what_was_negotiated_and_what_is_no_longer_sold() {
    let seats = |price: i64| Some(Pricing::per_unit(price.into()));
    let mut tenant = Scenario::ordering(
        Price {
            seat_pricing: seats(5),
            ..with_extra(monthly(7000))
        },
        having([negotiated(BASE, 60), ItemRequest::of("extra", 1)]),
    );
    let (old, price) = (
        tenant.context.catalog.versions[0].clone(),
        Price {
            seat_pricing: seats(8),
            ..monthly(9000)
        },
    );
    let edit = PlanVersion {
        id: Uuid::now_v7(),
        version: 2,
        moves_subscribers: true,
        moved_price_ids: vec![price.id],
        prices: Prices(vec![price]),
        ..old
    };
    tenant.context.catalog.versions.push(edit);
    tenant.advance(30);
    assert_eq!(tenant.lines(), [6000, 800, 3000]);
    let list_price = ItemRequest {
        price: Some(ItemPrice::List),
        ..negotiated(BASE, 0)
    };
    tenant
        .ask(
            Actor::Staff,
            ChangeSubject::Item(list_price),
            When::PeriodEnd,
        )
        .unwrap();
    tenant.advance(31);
    assert_eq!(tenant.lines(), [9000, 800, 3000]);
}

#[test]
fn seats_that_are_negotiated_replace_a_per_seat_price_and_never_fall_below_their_minimum() {
    let terms = TermsRequest {
        minimum_seats: Some(20),
        ..having([negotiated(SEATS, 8)])
    };
    let mut tenant = Scenario::ordering(
        Price {
            per_seat: true,
            ..monthly(1000)
        },
        terms,
    );
    assert_eq!(tenant.lines(), [16_000]);
    for (members, seats) in [(1, 20), (25, 25), (3, 20)] {
        assert_eq!(
            tenant
                .act(|account, context| account.change_seats(SeatRequest::Sync, members, context))
                .unwrap()
                .new,
            seats
        );
    }
    assert!(
        tenant
            .ask(Actor::Customer, item(SEATS, 19), When::Now)
            .unwrap_err()
            .to_string()
            .contains("at least 20")
    );
    let list_price = ItemRequest {
        price: Some(ItemPrice::List),
        ..negotiated(SEATS, 0)
    };
    assert_eq!(
        tenant
            .ask(Actor::Staff, ChangeSubject::Item(list_price), When::Now)
            .unwrap()
            .price,
        20_000
    );
}

#[test]
fn an_owner_cannot_negotiate_waive_or_leave_what_was_negotiated() {
    let mut tenant = Scenario::ordering(
        Price {
            trial_days: 7,
            ..with_fee(monthly(3000), "setup")
        },
        having([negotiated(BASE, 40)]),
    );
    let other = ChangeSubject::Plan(tenant.offer(monthly(1000)).plan_id, None);
    for subject in [
        ChangeSubject::Item(negotiated(BASE, 1)),
        item("setup", 0),
        item(SEATS, 9),
        other,
    ] {
        assert_eq!(
            tenant
                .ask(Actor::Customer, subject.clone(), When::Now)
                .unwrap_err()
                .reason(),
            Reason::StaffOnly,
            "{subject:?}"
        );
    }
}

#[test]
fn an_owner_cannot_get_out_of_a_contract_by_another_way() {
    let seats = TermsRequest {
        minimum_seats: Some(20),
        ..having([])
    };
    let add_on = having([ItemRequest {
        quantity: Some(1),
        ..negotiated("extra", 50)
    }]);
    for terms in [seats, add_on] {
        let has_add_on = !terms.items.is_empty();
        let mut tenant = Scenario::ordering(
            Price {
                per_seat: true,
                ..with_extra(monthly(1000))
            },
            terms,
        );
        let (id, free) = (
            tenant.subscription().id,
            ChangeSubject::Plan(tenant.offer(monthly(0)).plan_id, None),
        );
        let later = When::At(tenant.context.now + TimeDelta::seconds(2));
        let mut refusals = vec![
            tenant.ask(Actor::Customer, free, When::PeriodEnd).map(drop),
            tenant
                .ask(Actor::Customer, item("extra", 9), later)
                .map(drop),
            tenant.act(|account, context| account.pause(id, None, Actor::Customer, context)),
        ];
        refusals.extend(has_add_on.then(|| {
            tenant
                .ask(Actor::Customer, item("extra", 0), When::Now)
                .map(drop)
        }));
        refusals
            .into_iter()
            .for_each(|refusal| assert_eq!(refusal.unwrap_err().reason(), Reason::StaffOnly));
    }
}

#[test]
fn giving_back_units_that_were_never_billed_earns_nothing() {
    let mut tenant = Scenario::ordering(
        with_extra(monthly(1000)),
        having([ItemRequest::of("extra", 5)]),
    );
    let (id, gift) = (
        tenant.subscription().id,
        ChangeRequest {
            prorate: false,
            ..ChangeRequest::now(item("extra", 10), Actor::Staff)
        },
    );
    tenant
        .act(|account, context| account.change_terms(id, &gift, context))
        .unwrap();
    tenant.advance(15);
    assert_eq!(
        (tenant.set_item("extra", 5), tenant.set_item("extra", 4)),
        (0, -1500)
    );
}

#[test]
fn a_step_of_a_contract_is_made_however_many_lines_wait() {
    let mut tenant = Scenario::ordering(monthly(1000), having([]));
    tenant
        .ask(
            Actor::Staff,
            ChangeSubject::Item(negotiated(BASE, 20)),
            When::At(tenant.context.now + TimeDelta::days(15)),
        )
        .unwrap();
    while tenant.charge(1, ChargeTiming::NextInvoice).is_ok() {}
    tenant.advance(15);
    assert_eq!((tenant.subscription().mrr(), tenant.pending()), (2000, 500));
}

#[test]
fn going_to_another_cycle_and_back_in_a_trial_does_not_lose_the_set_up_fee() {
    let mut tenant = Scenario::ordering(
        Price {
            trial_days: 7,
            ..with_fee(monthly(3000), "setup")
        },
        having([]),
    );
    let version = &mut tenant.context.catalog.versions[0];
    version.prices.0.push(Price::flat(Yearly, 30_000, BRL));
    let plan_id = version.plan_id;
    for cycle in [Yearly, Monthly] {
        tenant
            .ask(
                Actor::Customer,
                ChangeSubject::Plan(plan_id, Some(cycle)),
                When::Now,
            )
            .unwrap();
    }
    tenant.advance(7);
    assert_eq!(tenant.totals(), [23_000]);
}

#[test]
fn seats_beside_a_negotiated_base_fee_keep_their_price_when_the_plan_goes_per_seat() {
    let price = Price {
        seat_pricing: Some(Pricing::per_unit(7.into())),
        ..monthly(10_000)
    };
    let tenant = Scenario::ordering(
        price,
        having([negotiated(BASE, 80), ItemRequest::of(SEATS, 50)]),
    );
    assert_eq!(
        tenant
            .subscription()
            .items
            .after_edit(&Price {
                per_seat: true,
                ..monthly(900)
            })
            .amount(),
        43_000
    );
}
