//! What holds for any prices, and any run of changes to the plan and the items.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::catalog::pricing::tests::{graduated, package, volume};
use crate::catalog::{BASE, SEATS};
use crate::invoicing::Line;
use crate::money::Decimal;
use crate::subscription::Anchor;

const KEYS: [&str; 3] = [SEATS, "one", "other"];

struct Run {
    tenant: Scenario,
    random: StdRng,
}

fn runs() -> impl Iterator<Item = (u64, Run)> {
    let seeds = std::env::var("DUNLIN_TEST_SEEDS").map_or(200, |count| count.parse().unwrap());
    (0..seeds).map(|seed| (seed, Run::new(seed)))
}

impl Run {
    /// With three plans that sell the same add-ons.
    fn new(seed: u64) -> Self {
        let mut run = Self {
            tenant: Scenario::on("2028-04-07"),
            random: StdRng::seed_from_u64(seed),
        };
        run.tenant.policies.clear();
        let size = Some(Decimal::new(run.random.random_range(1..=10_000), 2));
        let discount = match run.random.random_range(0..3) {
            0 => None,
            1 => Some(DiscountRequest {
                percent: size,
                ..DiscountRequest::default()
            }),
            _ => Some(DiscountRequest {
                amount: size,
                ..DiscountRequest::default()
            }),
        };
        let anchor = if run.random.random_bool(0.3) {
            Anchor::Calendar
        } else {
            Anchor::Start
        };
        let [first, second, third] = [(); 3].map(|()| run.price());
        run.tenant
            .order(
                first,
                TermsRequest {
                    discount,
                    anchor,
                    ..having([])
                },
            )
            .unwrap();
        run.tenant.offer(second);
        run.tenant.offer(third);
        run
    }

    fn price(&mut self) -> Price {
        let components = KEYS[1..]
            .iter()
            .map(|key| component(key, ComponentKind::AddOn, self.pricing()))
            .collect();
        let minimum = if self.random.random_bool(0.3) {
            self.random.random_range(0..30_000)
        } else {
            0
        };
        Price {
            seat_pricing: Some(self.pricing()),
            minimum,
            components,
            ..monthly(self.random.random_range(0..9000))
        }
    }

    fn pricing(&mut self) -> Pricing {
        let [high, low, fee] =
            [(); 3].map(|()| Decimal::new(self.random.random_range(0..200_000), 4));
        let tiers = format!("3:{high} 9:{low}+{fee} :{fee}");
        let included = self.random.random_range(0..3).into();
        match self.random.random_range(0..4) {
            0 => Pricing {
                included,
                ..Pricing::per_unit(high)
            },
            1 => Pricing {
                included,
                ..graduated(&tiers)
            },
            2 => Pricing {
                included,
                ..volume(&tiers)
            },
            _ => Pricing {
                included,
                ..package("4", &high.to_string(), "0")
            },
        }
    }

    /// Something that changes the subscription, and what undoes that.
    fn change(&mut self) -> [ChangeSubject; 2] {
        let (subscription, catalog) = (self.tenant.subscription(), &self.tenant.context.catalog);
        let (own, other) = (
            subscription.plan_id(catalog).unwrap(),
            catalog.plans[self.random.random_range(0..3)].id,
        );
        if own != other && self.random.random_bool(0.4) {
            return [other, own].map(|id| ChangeSubject::Plan(id, None));
        }
        let key = KEYS[self.random.random_range(0..3)];
        let had = subscription.items.find(key).map_or(0, |item| item.quantity);
        let least = i64::from(key == SEATS || had == 0);
        [self.random.random_range(least..15), had].map(|quantity| item(key, quantity))
    }

    fn wait(&mut self, longest_hours: i64) {
        self.tenant.context.now +=
            TimeDelta::seconds(self.random.random_range(0..longest_hours * 3600));
        self.tenant.jump(0);
    }

    fn make(&mut self, subject: ChangeSubject) -> Vec<Line> {
        self.tenant
            .ask(Actor::Staff, subject, When::Now)
            .unwrap()
            .lines
            .0
    }

    /// What its period would have cost on today's terms.
    fn period_cost(&self) -> i64 {
        let subscription = self.tenant.subscription();
        let gross = subscription
            .cycles()
            .cost(subscription.period().unwrap(), subscription.items.amount());
        gross
            - subscription
                .period_discount
                .map_or(0, |discount| discount.of(gross))
    }
}

#[test]
fn changes_within_a_period_cost_between_its_cheapest_and_its_dearest_state() {
    for (seed, mut run) in runs() {
        let (mut costs, mut lines) = (
            vec![run.period_cost()],
            run.tenant.account.invoices[0].lines.0.clone(),
        );
        for _ in 0..10 {
            run.wait(55);
            let [change, _] = run.change();
            lines.extend(run.make(change));
            costs.push(run.period_cost());
        }
        let (billed, slack) = (lines.iter().map(Line::net).sum::<i64>(), lines.len() as i64);
        let bounds = costs.iter().min().unwrap() - slack..=costs.iter().max().unwrap() + slack;
        assert!(
            bounds.contains(&billed),
            "seed {seed}: {billed} for {costs:?}"
        );
    }
}

#[test]
fn a_change_and_its_undoing_at_the_same_instant_cost_nothing() {
    let mut costly = 0;
    for (seed, mut run) in runs() {
        for step in 0..8 {
            run.wait(200);
            let [there, back] = run
                .change()
                .map(|subject| run.make(subject).iter().map(Line::net).sum::<i64>());
            assert_eq!(there + back, 0, "seed {seed}, step {step}");
            costly += i32::from(there != 0);
            let [change, _] = run.change();
            run.make(change);
        }
    }
    assert!(costly > 0);
}

#[test]
fn a_preview_equals_the_invoice_that_follows_whose_lines_add_up_and_which_is_issued_once() {
    for (seed, mut run) in runs() {
        for step in 0..6 {
            let id = run.tenant.subscription().id;
            for _ in 0..3 {
                let later = When::At(
                    run.tenant.context.now + TimeDelta::hours(run.random.random_range(1..2000)),
                );
                let when = [When::Now, When::PeriodEnd, later][run.random.random_range(0..3)];
                let subject = match run.random.random_range(0..12) {
                    0 => ChangeSubject::Item(negotiated(BASE, run.random.random_range(0..90))),
                    _ => run.change()[0].clone(),
                };
                let request = ChangeRequest {
                    when,
                    ..ChangeRequest::now(subject.clone(), Actor::Staff)
                };
                let shown =
                    run.tenant
                        .account
                        .clone()
                        .preview_change(id, &request, &run.tenant.context);
                let amounts = |change: Result<Proration>| {
                    change
                        .ok()
                        .map(|change| Vec::from_iter(change.lines.iter().map(Line::net)))
                };
                assert_eq!(
                    amounts(shown),
                    amounts(run.tenant.ask(Actor::Staff, subject, when)),
                    "seed {seed}, step {step}"
                );
            }
            if run.random.random_bool(0.15) {
                let until = Some(run.tenant.context.now + TimeDelta::days(50));
                run.tenant
                    .act(|account, context| account.pause(id, until, Actor::Staff, context))
                    .unwrap();
            }
            let (next, place) = (
                run.tenant.next_invoice().unwrap(),
                run.tenant.account.invoices.len(),
            );
            run.tenant.context.now = next.created_at;
            run.tenant.jump(0);
            let (issued, totals) = (
                run.tenant.account.invoices[place].clone(),
                run.tenant.totals(),
            );
            let said = |invoice: &Invoice| {
                let lines = invoice.lines.iter().map(|line| Line {
                    returns_part_of: None,
                    ..line.clone()
                });
                (
                    Vec::from_iter(lines),
                    invoice.total,
                    invoice.credit_applied,
                    invoice.due_date,
                )
            };
            assert_eq!(said(&issued), said(&next), "seed {seed}, step {step}");
            assert_eq!(
                (
                    issued.lines.sum(Line::net),
                    issued.subtotal - issued.discount
                ),
                (issued.total, issued.total),
                "seed {seed}"
            );
            assert!(
                issued
                    .lines
                    .iter()
                    .all(|line| (0..=line.amount.max(0)).contains(&line.discount)),
                "seed {seed}"
            );
            run.tenant.jump(0);
            assert_eq!(run.tenant.totals(), totals, "seed {seed}");
            run.wait(100);
        }
    }
}
