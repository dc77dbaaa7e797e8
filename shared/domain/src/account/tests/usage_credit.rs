use super::usage::{each_at, number};
use super::*;
use crate::catalog::MonthlyCredit;
use crate::usage::{Aggregation, Refusal, TopUp};

impl Scenario {
    pub(super) fn grant(
        &mut self,
        kind: GrantKind,
        amount: i64,
        expires_on: Option<&str>,
        priority: Option<i32>,
    ) {
        let request = GrantRequest {
            kind,
            amount: amount.into(),
            currency: BRL,
            expires_at: expires_on.map(at),
            priority,
        };
        self.act(|account, context| account.grant_usage_credit(&request, context))
            .unwrap();
    }

    pub(super) fn available(&mut self) -> i64 {
        let now = self.context.now;
        self.usage().available(now)
    }

    /// Of each grant, in the books, which have to agree.
    fn remaining(&self) -> Vec<i64> {
        let remaining = Vec::from_iter(self.account.grants.iter().map(|grant| grant.remaining));
        assert_eq!(
            -self.balance_of(LedgerAccount::Credit),
            remaining.iter().sum::<i64>()
        );
        remaining
    }
}

#[test]
fn grants_are_spent_promotional_first_then_by_priority_expiry_and_age() {
    let mut tenant = Scenario::summing(each_at(1000, "1"));
    tenant.grant(GrantKind::Prepaid, 50, None, Some(0));
    tenant.pay(1, None).unwrap();
    for (expires_on, priority) in [
        (None, None),
        (Some("2028-09-01"), None),
        (Some("2028-09-01"), None),
        (None, Some(1)),
    ] {
        tenant.grant(GrantKind::Promotional, 50, expires_on, priority);
    }
    tenant.used("120");
    assert_eq!(tenant.available(), 13_000);
    tenant.advance(31);
    // None of it pays the base fee.
    assert_eq!(
        (tenant.remaining(), tenant.totals()[2], tenant.available()),
        (vec![5000, 5000, 0, 3000, 0], 1000, 13_000)
    );
}

#[test]
fn usage_draws_on_the_grants_that_were_valid_when_it_happened() {
    for is_late in [false, true] {
        let mut tenant = Scenario::metering("2028-03-01", Aggregation::Sum, each_at(0, "1"));
        tenant.grant(GrantKind::Promotional, 100, Some("2028-03-20"), None);
        tenant.advance(if is_late { 24 } else { 9 });
        tenant.used_at("30", at("2028-03-10"));
        tenant.advance(if is_late { 0 } else { 15 });
        tenant.used("40");
        tenant.advance(1);
        tenant.grant(GrantKind::Promotional, 5, None, None);
        tenant.advance(7);
        assert_eq!(
            (
                tenant.totals()[1],
                tenant.account.grants[0].expired,
                tenant.remaining()
            ),
            (4000, 7000, vec![0, 500])
        );
        assert_eq!(
            tenant
                .notices
                .iter()
                .filter(|kind| **kind == NoticeKind::CreditExpiring)
                .count(),
            1
        );
    }
}

#[test]
fn monthly_credit_rolls_over_also_on_a_yearly_plan() {
    for billing_cycle in [Monthly, Yearly] {
        let monthly_credit = Some(MonthlyCredit {
            amount: 100_000,
            rollover_months: 1,
        });
        let mut tenant = Scenario::metering(
            "2028-01-01",
            Aggregation::Sum,
            Price {
                billing_cycle,
                monthly_credit,
                ..each_at(0, "1")
            },
        );
        tenant.used("600");
        tenant.advance(31);
        assert_eq!(tenant.available(), 140_000);
        tenant.used("300");
        assert_eq!(
            Vec::from_iter(tenant.usage().left_of_grants().map(|(_, left)| left)),
            [10_000, 100_000]
        );
        tenant.advance(30);
        assert_eq!(
            (tenant.remaining(), tenant.totals().iter().sum::<i64>()),
            (vec![0, 100_000, 100_000], 0)
        );
    }
}

#[test]
fn changing_plans_back_and_forth_brings_no_more_monthly_credit() {
    let price = |billing_cycle, amount| Price {
        billing_cycle,
        monthly_credit: Some(MonthlyCredit {
            amount,
            rollover_months: 0,
        }),
        ..each_at(1000, "1")
    };
    let mut tenant = Scenario::summing(price(Monthly, 3000));
    tenant.advance(15);
    for (cycle, amount, available) in [
        (Monthly, 9000, 6000),
        (Monthly, 3000, 3000),
        (Monthly, 9000, 6000),
        (Yearly, 9000, 10_500),
        (Monthly, 9000, 10_500),
    ] {
        let plan_id = tenant.offer(price(cycle, amount)).plan_id;
        tenant
            .ask(
                Actor::Staff,
                ChangeSubject::Plan(plan_id, Some(cycle)),
                When::Now,
            )
            .unwrap();
        assert_eq!(tenant.available(), available);
    }
}

#[test]
fn a_void_gives_a_grant_back_what_it_paid_and_a_credit_note_does_not() {
    for (expires_on, is_voided, remaining) in [
        (None, true, 3000),
        (Some("2028-05-02"), true, 0),
        (None, false, 0),
    ] {
        let mut tenant = Scenario::summing(each_at(1000, "1"));
        tenant.grant(GrantKind::Promotional, 30, expires_on, None);
        tenant.used("30");
        tenant.advance(35);
        if is_voided {
            tenant.void(1).unwrap()
        } else {
            drop(
                tenant
                    .credit(1, amount(None), CreditTarget::Credit)
                    .unwrap(),
            )
        }
        assert_eq!(tenant.remaining()[0], remaining);
    }
}

#[test]
fn prepaid_credit_is_what_its_invoice_has_kept_and_is_no_revenue_until_it_is_used() {
    let mut tenant = Scenario::summing(each_at(0, "0.001"));
    tenant
        .act(|account, _| account.set_spending(None, Some(true), Actor::Staff))
        .unwrap();
    tenant.grant(GrantKind::Prepaid, 10, None, None);
    assert_eq!(
        (tenant.available(), tenant.spend("1")),
        (0, Err(Refusal::NoCredit))
    );
    tenant.pay(1, None).unwrap();
    assert_eq!(
        (
            tenant.available(),
            tenant.balance_of(LedgerAccount::Revenue)
        ),
        (1000, 0)
    );
    tenant.refund(1, Some(400)).unwrap();
    assert_eq!(
        (tenant.spend("6000"), tenant.spend("1")),
        (Ok(()), Err(Refusal::NoCredit))
    );
    tenant.advance(31);
    assert_eq!((tenant.remaining(), tenant.totals()[2]), (vec![0], 0));
    assert_eq!(
        tenant
            .act(|account, _| account.set_spending(None, Some(false), Actor::Customer))
            .unwrap_err()
            .reason(),
        Reason::StaffOnly
    );
}

#[test]
fn a_cap_stops_what_would_pass_it() {
    let mut tenant = Scenario::summing(each_at(0, "0.001"));
    tenant
        .act(|account, _| account.set_spending(Some(Some(number("1"))), None, Actor::Customer))
        .unwrap();
    assert_eq!(
        ["1000", "1", "0"].map(|value| tenant.spend(value)),
        [Ok(()), Err(Refusal::CapReached), Ok(())]
    );
}

#[test]
fn a_top_up_waits_for_the_one_before_and_keeps_to_its_monthly_cap() {
    let mut tenant = Scenario::summing(each_at(0, "1"));
    tenant
        .act(|account, _| {
            account.set_top_up(Some(TopUp {
                below: 10.into(),
                amount: 50.into(),
                monthly_cap: 100.into(),
            }))
        })
        .unwrap();
    tenant.advance(3);
    assert_eq!(tenant.totals(), [0, 5000]);
    for invoice in [1, 2] {
        tenant.pay(invoice, None).unwrap();
        tenant.used("48");
        tenant.advance(1);
        assert_eq!(tenant.totals(), [0, 5000, 5000]);
    }
    tenant.advance(26);
    assert_eq!(sorted(tenant.totals()), [0, 0, 5000, 5000, 5000]);
}

#[test]
fn a_downgrade_takes_the_rest_of_the_monthly_credit_back_and_the_grant_still_pays_its_usage() {
    let mut tenant = Scenario::summing(Price {
        monthly_credit: Some(MonthlyCredit {
            amount: 30_000,
            rollover_months: 0,
        }),
        ..each_at(30_000, "1")
    });
    tenant.pay(0, None).unwrap();
    tenant.used("80");
    tenant.advance(9);
    let free = ChangeSubject::Plan(tenant.offer(each_at(0, "1")).plan_id, None);
    assert!(
        tenant
            .ask(Actor::Customer, free.clone(), When::Now)
            .unwrap_err()
            .to_string()
            .contains("period_end")
    );
    tenant.ask(Actor::Staff, free, When::Now).unwrap();
    assert_eq!(tenant.available(), 1000);
    tenant.advance(22);
    assert_eq!(
        (tenant.totals()[1], tenant.remaining()),
        (0, vec![0, 21_000])
    );
}

#[test]
fn removing_a_grant_leaves_what_usage_has_drawn() {
    let mut tenant = Scenario::summing(each_at(0, "1"));
    tenant.grant(GrantKind::Promotional, 100, None, None);
    tenant.used("80");
    let id = tenant.account.grants[0].id;
    tenant
        .act(|account, context| account.remove_pending_line(id, context))
        .unwrap();
    assert_eq!((tenant.available(), tenant.remaining()), (0, vec![8000]));
}

fn sorted(mut totals: Vec<i64>) -> Vec<i64> {
    totals.sort();
    totals
}
