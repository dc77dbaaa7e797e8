use super::*;
use crate::access::Access;
use crate::catalog::BASE;
use crate::subscription::{Anchor, SubscriptionStatus};
use crate::time::Period;

fn midnight(day: &str) -> Timestamp {
    at(day) - TimeDelta::hours(12)
}

impl Scenario {
    fn advance_to(&mut self, day: &str) {
        self.advance((at(day) - self.context.now).num_days());
    }

    fn pause(&mut self, until: Option<&str>) -> Result<()> {
        let id = self.subscription().id;
        self.act(|account, context| account.pause(id, until.map(at), Actor::Staff, context))
    }

    fn resume(&mut self) -> Result<()> {
        let id = self.subscription().id;
        self.act(|account, context| account.resume(id, context))
    }

    fn plan_at(&mut self, price: Price) -> ChangeSubject {
        let cycle = Some(price.billing_cycle);
        ChangeSubject::Plan(self.offer(price).plan_id, cycle)
    }
}

#[test]
fn a_pause_begins_when_the_paid_period_ends_and_resuming_starts_a_new_one() {
    for until in [None, Some("2028-05-20")] {
        let mut tenant = Scenario::on("2028-03-01");
        tenant.order(monthly(3000), having([])).unwrap();
        tenant.pay(0, None).unwrap();
        tenant.advance_to("2028-03-10");
        tenant.pause(until).unwrap();
        assert_eq!(
            tenant.next_invoice().map(|next| next.created_at),
            until.map(at)
        );
        tenant.advance_to("2028-03-31");
        assert_eq!(
            (tenant.account.tenant.access, tenant.subscription().mrr()),
            (Access::Full, 3000)
        );
        tenant.advance(1);
        assert_eq!(
            (tenant.account.tenant.access, tenant.subscription().mrr()),
            (Access::None, 0)
        );
        tenant.advance_to("2028-05-20");
        assert_eq!(tenant.resume().is_ok(), until.is_none());
        assert_eq!(
            (tenant.totals(), tenant.account.tenant.access),
            (vec![3000, 3000], Access::Full)
        );
        assert_eq!(
            tenant.account.invoices[1].period(),
            Some(Period {
                start: at("2028-05-20"),
                end: at("2028-06-20")
            })
        );
    }
}

#[test]
fn a_pause_leaves_no_line_waiting_and_a_paused_subscription_is_canceled_at_once() {
    let mut tenant = Scenario::ordering(with_extra(monthly(3000)), having([]));
    assert!(tenant.pause(Some("2028-05-01")).is_err());
    tenant.pause(None).unwrap();
    tenant.set_item("extra", 1);
    tenant.advance(40);
    assert_eq!(tenant.set_item("extra", 5), 0);
    tenant.charge(500, ChargeTiming::NextInvoice).unwrap();
    assert_eq!(tenant.totals(), [3000, 3000, 500]);
    let id = tenant.subscription().id;
    tenant
        .act(|account, context| account.cancel_at_period_end(id, "Bye".into(), context))
        .unwrap();
    assert_eq!(tenant.subscription().ended_at, Some(tenant.context.now));
}

#[test]
fn a_downgrade_for_the_periods_end_leaves_all_of_may_on_the_old_terms() {
    let mut tenant = Scenario::on("2028-05-01");
    tenant
        .order(
            Price {
                minimum: 1_000_000,
                ..monthly(10_000)
            },
            having([]),
        )
        .unwrap();
    tenant.advance_to("2028-05-15");
    let cheaper = tenant.plan_at(monthly(2000));
    assert!(
        tenant
            .ask(Actor::Customer, cheaper, When::PeriodEnd)
            .unwrap()
            .lines
            .is_empty()
    );
    tenant.advance_to("2028-05-31");
    assert_eq!(tenant.lines(), [10_000, 990_000]);
    tenant.advance(1);
    assert_eq!(tenant.lines(), [2000]);
}

#[test]
fn calendar_billing_prorates_the_first_period() {
    let quarterly = Price::flat(BillingCycle::Quarterly, 91_000, BRL);
    for (price, start, first, renewal) in [
        (monthly(5000), "2027-08-10", &[3548][..], "2027-09-01"),
        (quarterly, "2027-05-30", &[32_000], "2027-07-01"),
        (
            Price {
                minimum: 10_000,
                ..monthly(4000)
            },
            "2027-04-16",
            &[2000, 3000],
            "2027-05-01",
        ),
        (
            Price::flat(BillingCycle::Weekly, 700, BRL),
            "2027-04-16",
            &[300],
            "2027-04-19",
        ),
        (
            Price::flat(Yearly, 36_500, BRL),
            "2027-12-22",
            &[1000],
            "2028-01-01",
        ),
        (monthly(5000), "2027-08-01", &[5000], "2027-09-01"),
    ] {
        let (mut tenant, whole) = (Scenario::on(start), price.amount.max(price.minimum));
        tenant
            .order(
                price,
                TermsRequest {
                    anchor: Anchor::Calendar,
                    starts_at: Some(midnight(start)),
                    ..having([])
                },
            )
            .unwrap();
        let next = tenant.next_invoice().unwrap();
        assert_eq!(
            (&tenant.lines()[..], next.period_start, next.total),
            (first, Some(midnight(renewal)), whole)
        );
    }
}

#[test]
fn a_short_period_gets_a_whole_fixed_discount_and_is_credited_at_what_it_cost() {
    let discount = Some(DiscountRequest {
        amount: Some(10.into()),
        ..DiscountRequest::default()
    });
    let mut tenant = Scenario::on("2027-08-10");
    tenant.context.now = midnight("2027-08-10");
    tenant
        .order(
            monthly(5000),
            TermsRequest {
                anchor: Anchor::Calendar,
                discount,
                ..having([])
            },
        )
        .unwrap();
    assert_eq!(
        (tenant.totals(), tenant.change_to(Monthly, 0).unwrap().0),
        (vec![2548], -2548)
    );
}

#[test]
fn the_31st_comes_back_after_february() {
    let mut tenant = Scenario::on("2027-01-31");
    tenant.policies.clear();
    tenant.order(monthly(3000), having([])).unwrap();
    tenant.advance_to("2027-03-29");
    assert_eq!(
        tenant.subscription().period(),
        Some(Period {
            start: at("2027-02-28"),
            end: at("2027-03-31")
        })
    );
}

#[test]
fn a_contract_starts_later_and_takes_its_steps_also_after_downtime() {
    for is_down in [false, true] {
        let mut tenant = Scenario::ordering(
            Price {
                trial_days: 7,
                ..monthly(9000)
            },
            TermsRequest {
                starts_at: Some(at("2028-05-01")),
                ..having([negotiated(BASE, 30)])
            },
        );
        assert_eq!(
            (tenant.subscription().status, tenant.account.tenant.access),
            (SubscriptionStatus::Scheduled, Access::None)
        );
        for (price, day) in [(90, "2028-07-01"), (60, "2028-06-16")] {
            tenant
                .ask(
                    Actor::Staff,
                    ChangeSubject::Item(negotiated(BASE, price)),
                    When::At(at(day)),
                )
                .unwrap();
        }
        if is_down {
            tenant.jump(95)
        } else {
            tenant.advance(95)
        }
        assert_eq!(tenant.totals(), [3000, 3000, 9000 + 1500]);
    }
}

#[test]
fn a_change_says_which_scheduled_ones_it_replaces() {
    let later = When::At(at("2028-09-01"));
    // A plan with the add-on, a plan without it, or two units of it.
    for (first, second, replaces) in [
        (("plan", When::PeriodEnd), ("plan", When::PeriodEnd), 1),
        (("plan", When::PeriodEnd), ("plan", When::Now), 1),
        (
            ("plan", When::PeriodEnd),
            ("plan", When::At(at("2028-05-01"))),
            1,
        ),
        (("plan", When::PeriodEnd), ("plan", later), 0),
        (("plan", later), ("plan", When::Now), 0),
        (("plan", When::PeriodEnd), ("item", When::Now), 0),
        (("item", When::PeriodEnd), ("item", When::Now), 1),
        (("item", later), ("plan", When::Now), 0),
        (("item", later), ("bare plan", When::PeriodEnd), 1),
    ] {
        let mut tenant = Scenario::ordering(with_extra(monthly(3000)), having([]));
        let [_, change] = [first, second].map(|(what, when)| {
            let subject = match what {
                "plan" => tenant.plan_at(with_extra(monthly(2000))),
                "bare plan" => tenant.plan_at(monthly(2000)),
                _ => item("extra", 2),
            };
            tenant.ask(Actor::Staff, subject, when).unwrap()
        });
        let left = 1 - replaces + usize::from(second.1 != When::Now);
        assert_eq!(
            (
                change.replaced.len(),
                tenant.subscription().scheduled_changes.len()
            ),
            (replaces, left),
            "{first:?}, then {second:?}"
        );
    }
}

#[test]
fn an_owner_cannot_undo_a_step_that_staff_agreed() {
    let mut tenant = Scenario::ordering(monthly(3000), having([]));
    let step = tenant
        .ask(
            Actor::Staff,
            ChangeSubject::Item(negotiated(BASE, 50)),
            When::PeriodEnd,
        )
        .unwrap()
        .scheduled
        .unwrap()
        .scheduled
        .id;
    let (id, other) = (tenant.subscription().id, tenant.plan_at(monthly(3000)));
    assert_eq!(
        tenant
            .ask(Actor::Customer, other, When::Now)
            .unwrap_err()
            .reason(),
        Reason::StaffOnly
    );
    for (actor, is_allowed) in [(Actor::Customer, false), (Actor::Staff, true)] {
        assert_eq!(
            tenant
                .act(|account, context| account.withdraw_change(id, step, actor, context))
                .is_ok(),
            is_allowed
        );
    }
}

#[test]
fn a_change_for_the_periods_end_saves_a_subscription_from_its_plans_deactivation() {
    let mut tenant = Scenario::ordering(monthly(3000), having([]));
    tenant.context.catalog.plans[0].deactivated_at = Some(tenant.context.now);
    tenant.advance(1);
    let yearly = tenant.plan_at(Price::flat(Yearly, 20_000, BRL));
    tenant
        .ask(Actor::Customer, yearly, When::PeriodEnd)
        .unwrap();
    tenant.advance(30);
    assert_eq!(
        (tenant.totals(), tenant.subscription().period_end),
        (vec![3000, 20_000], Some(at("2029-05-01")))
    );
}

#[test]
fn a_contract_takes_the_place_of_a_free_plan_which_cannot_become_a_paid_one_meanwhile() {
    for price in [0, 100_000] {
        let mut tenant = Scenario::ordering(monthly(0), having([]));
        tenant
            .order(
                monthly(price),
                TermsRequest {
                    starts_at: Some(at("2028-04-20")),
                    ..having([])
                },
            )
            .unwrap();
        assert_eq!(
            tenant.change_to(Monthly, 3000).unwrap_err().reason(),
            Reason::SubscriptionReplaced
        );
        tenant.advance(20);
        assert_eq!(
            (
                tenant.account.running().count(),
                tenant.subscription().anchor
            ),
            (1, at("2028-04-20"))
        );
    }
}

#[test]
fn terms_from_staff_do_not_meet_an_owners_waiting_change_of_cycle() {
    let mut tenant = Scenario::ordering(monthly(10_000), having([]));
    let yearly = tenant.plan_at(Price::flat(Yearly, 120_000, BRL));
    tenant
        .ask(Actor::Customer, yearly, When::PeriodEnd)
        .unwrap();
    assert!(
        tenant
            .set_discount(Some(100), Some(1))
            .unwrap_err()
            .to_string()
            .contains("Withdraw")
    );
    let change = tenant
        .ask(
            Actor::Staff,
            ChangeSubject::Item(negotiated(BASE, 80)),
            When::Now,
        )
        .unwrap();
    assert_eq!(
        (
            change.replaced.len(),
            tenant.subscription().scheduled_changes.len()
        ),
        (1, 0)
    );
}
