use super::*;
use crate::subscription::SeatRequest::{Add, Remove, Sync};

#[test]
fn a_change_of_plan_costs_the_difference_for_the_rest_of_the_period() {
    for (from, days, to, cost, is_billed_now) in [
        ((Monthly, 10_000), 10, (Monthly, 25_000), 10_000, false),
        ((Monthly, 10_000), 15, (Monthly, 2000), -4000, false),
        ((Monthly, 10_000), 0, (Monthly, 20_000), 10_000, false),
        // Each of the two lines is rounded: 6.67 less 3.33.
        ((Monthly, 10_000), 29, (Monthly, 20_000), 334, false),
        // Another cycle starts a new period.
        ((Monthly, 10_000), 15, (Yearly, 147_000), 142_000, true),
        ((Yearly, 36_500), 65, (Monthly, 5000), -25_000, true),
        // A rise waits for the renewal only if that is at most 35 days off.
        ((Yearly, 49_000), 1, (Yearly, 149_000), 99_726, true),
        ((Yearly, 49_000), 329, (Yearly, 149_000), 9863, true),
        ((Yearly, 49_000), 330, (Yearly, 149_000), 9589, false),
        ((Yearly, 73_000), 65, (Yearly, 36_500), -30_000, false),
    ] {
        let mut tenant = Scenario::paying(from.0, from.1);
        tenant.jump(days);
        let found = tenant.change_to(to.0, to.1).unwrap();
        assert_eq!(
            found,
            (cost, is_billed_now),
            "{from:?} to {to:?} after {days} days"
        );
    }
}

/// The example in `docs/concepts.md`.
#[test]
fn the_next_invoice_has_the_period_and_both_lines_of_a_change() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.advance(10);
    tenant.change_to(Monthly, 25_000).unwrap();
    tenant.advance(20);
    let lines = tenant.account.invoices[1].lines.iter();
    assert_eq!(
        Vec::from_iter(lines.map(|line| (line.description.as_str(), line.amount))),
        [
            ("Team (2028-05-01 – 2028-05-31)", 25_000),
            ("Unused time on Team (2028-04-11 – 2028-04-30)", -6667),
            ("Remaining time on Team (2028-04-11 – 2028-04-30)", 16_667),
        ]
    );
    assert_eq!(tenant.totals(), [10_000, 35_000]);
}

#[test]
fn a_discount_that_is_removed_lasts_to_the_end_of_its_period_also_for_a_change_of_plan() {
    let mut tenant = Scenario::on("2028-03-01");
    tenant.subscribe(Monthly, 10_000, 0);
    tenant.set_discount(Some(50), None).unwrap();
    tenant.advance(31 + 15);
    tenant.set_discount(None, None).unwrap();
    assert_eq!(tenant.change_to(Monthly, 20_000).unwrap().0, 2500);
}

#[test]
fn only_seats_that_the_period_has_not_paid_for_are_prorated_and_none_is_credited() {
    let mut tenant = Scenario::paying(Monthly, 3000);
    tenant.advance(20);
    for (request, members, seats, pending) in [
        (Add, 2, 2, 1000),
        (Sync, 5, 5, 4000),
        (Remove, 4, 4, 4000),
        (Add, 5, 5, 4000),
        (Add, 6, 6, 5000),
        (Sync, 0, 1, 5000),
    ] {
        let change = tenant.act(|account, context| account.change_seats(request, members, context));
        assert_eq!(
            (change.unwrap().new, tenant.pending()),
            (seats, pending),
            "{request:?} with {members}"
        );
    }
}

#[test]
fn a_seat_on_a_yearly_plan_is_invoiced_at_once() {
    let mut tenant = Scenario::paying(Yearly, 49_000);
    tenant.advance(1);
    tenant
        .act(|account, context| account.change_seats(Add, 2, context))
        .unwrap();
    assert_eq!(tenant.totals(), [49_000, 48_866]);
}
