//! Does to an account what a story says, and stands in for the gateway and the bank.

use std::fmt;

use super::super::coupons::coupon;
use super::super::*;
use super::story::{self, Change, Lasts, Off, Shape, Step, Story, Tariff};
use crate::catalog::{Metering, Model, SEATS, Tier};
use crate::invoicing::{Line, LineKind};
use crate::mirror::{Command, CommandResult, Fact};
use crate::money::Decimal;
use crate::payments::{ChargeReport, Decline, RefundReport, RefundStatus};
use crate::subscription::{Anchor, Reduction};

const ADD_ON: &str = "extra";

pub struct Player<'a> {
    story: &'a Story,
    tenant: Scenario,
    subscription_id: Uuid,
    card_works: bool,
    /// What has really left the tenant's pocket, less what came back.
    cash: i64,
    /// The place among the payments, and the amount.
    last_transfer: Option<(usize, i64)>,
}

fn pricing(tariff: Tariff) -> Pricing {
    let [price, second_price, flat_price] =
        [tariff.price, tariff.second_price, tariff.second_flat_price]
            .map(|price| Decimal::new(price, 4));
    let tiers = vec![
        Tier {
            up_to: Some(tariff.size.into()),
            unit_price: price,
            flat_price: Decimal::ZERO,
        },
        Tier {
            up_to: None,
            unit_price: second_price,
            flat_price,
        },
    ];
    let model = match tariff.shape {
        Shape::PerUnit => Model::PerUnit { unit_price: price },
        Shape::Graduated => Model::Graduated { tiers },
        Shape::Volume => Model::Volume { tiers },
        Shape::Package => Model::Package {
            package_size: tariff.size.into(),
            package_price: price,
        },
    };
    Pricing {
        model,
        included: tariff.included.into(),
    }
}

fn cycle(plan: &story::Plan) -> BillingCycle {
    match plan.months {
        1 => Monthly,
        3 => BillingCycle::Quarterly,
        _ => Yearly,
    }
}

fn price(story: &Story, place: usize) -> Price {
    let plan = &story.plans[place];
    let setup_fee = component(
        &format!("setup-{place}"),
        ComponentKind::Setup,
        Pricing::per_unit(BRL.to_decimal(plan.setup_fee)),
    );
    let usage = plan.usage.map(|tariff| Component {
        metering: Some(Metering {
            meter: "units".into(),
            ..Metering::default()
        }),
        ..component("units", ComponentKind::Usage, pricing(tariff))
    });
    Price {
        trial_days: story.trial_days,
        seat_pricing: Some(pricing(plan.seats)),
        minimum: plan.minimum,
        components: [
            component(ADD_ON, ComponentKind::AddOn, pricing(plan.add_on)),
            setup_fee,
        ]
        .into_iter()
        .chain(usage)
        .collect(),
        tax_inclusive: story.prices_include_tax,
        ..Price::flat(cycle(plan), plan.base, BRL)
    }
}

/// Returns its code.
fn publish(tenant: &mut Scenario, story::Coupon { off, lasts }: story::Coupon) -> String {
    let reduction = match off {
        Off::BasisPoints(off) => Reduction::BasisPoints(off),
        Off::Cents(cents) => Reduction::Amount(cents),
    };
    let months = if let Lasts::Months(months) = lasts {
        Some(months as i32)
    } else {
        None
    };
    let mut coupon = coupon(reduction, matches!(lasts, Lasts::Once), months);
    coupon.code = format!("CODE{}", tenant.context.coupons.len());
    tenant.context.coupons.push_mut(coupon).code.clone()
}

impl<'a> Player<'a> {
    pub fn new(story: &'a Story, now: Timestamp) -> Self {
        let mut tenant = Scenario::on("2028-01-01");
        (tenant.context.now, tenant.follows_each_change) = (now, false);
        tenant.add_meter(crate::usage::Aggregation::Sum);
        if story.tax_basis_points > 0 {
            tenant.tax_at(&Decimal::new(story.tax_basis_points, 2).to_string());
        }
        let terms = TermsRequest {
            coupon: story.coupon.map(|coupon| publish(&mut tenant, coupon)),
            anchor: if story.by_calendar {
                Anchor::Calendar
            } else {
                Anchor::Start
            },
            ..having([])
        };
        tenant.order(price(story, 0), terms).unwrap();
        for place in 1..story::PLANS {
            tenant.offer(price(story, place));
        }
        Self {
            story,
            subscription_id: tenant.subscription().id,
            tenant,
            card_works: true,
            cash: 0,
            last_transfer: None,
        }
    }

    /// As after downtime, so that whatever fell due meanwhile happens in one go.
    pub fn wait_until(&mut self, now: Timestamp) {
        self.tenant.context.now = now;
        self.tenant.act(TenantAccount::run_due_work).unwrap();
        self.be_the_gateway();
    }

    /// Whether it was done. Only giving money back may be refused, since that depends on how it was paid.
    pub fn play(&mut self, step: Step, period_end: Option<Timestamp>) -> Result<bool> {
        let (tenant, id) = (&mut self.tenant, self.subscription_id);
        let now = tenant.context.now;
        match step {
            Step::Nothing => {}
            Step::ChangeNow(change) => self.change(change, When::Now)?,
            Step::ChangeAtPeriodEnd(change) => self.change(change, When::PeriodEnd)?,
            Step::Redeem(coupon) => {
                let request = DiscountRequest {
                    coupon: Some(publish(tenant, coupon)),
                    ..DiscountRequest::default()
                };
                tenant.act(|account, context| account.set_discount(id, Some(&request), context))?;
            }
            Step::Use { units, minutes_ago } => {
                let (event, meters) = (
                    Scenario::event(&units.to_string(), now - TimeDelta::minutes(minutes_ago)),
                    tenant.context.meters.clone(),
                );
                tenant
                    .usage()
                    .count(&event, &meters, &mut Default::default())
                    .unwrap();
            }
            Step::Promote { cents, days } => {
                let (amount, expires_at) =
                    (BRL.to_decimal(cents), Some(now + TimeDelta::days(days)));
                let request = GrantRequest {
                    kind: GrantKind::Promotional,
                    amount,
                    currency: BRL,
                    expires_at,
                    priority: None,
                };
                tenant.act(|account, context| account.grant_usage_credit(&request, context))?;
            }
            Step::Charge { cents, at_once } => {
                let when = if at_once {
                    ChargeTiming::Now
                } else {
                    ChargeTiming::NextInvoice
                };
                let (amount, tax_inclusive) =
                    (BRL.to_decimal(cents), self.story.prices_include_tax);
                let charge = ChargeRequest {
                    description: "Training".into(),
                    amount,
                    currency: BRL,
                    when,
                    tax_inclusive,
                };
                tenant.act(|account, context| account.charge(charge, context))?;
            }
            Step::Goodwill(cents) => tenant.charge(-cents, ChargeTiming::NextInvoice)?,
            Step::Pause { days } => {
                let until = days
                    .zip(period_end)
                    .map(|(days, end)| end + TimeDelta::days(days));
                tenant.act(|account, context| account.pause(id, until, Actor::Staff, context))?;
            }
            Step::Resume => tenant.act(|account, context| account.resume(id, context))?,
            Step::GiveBack { percent, as_refund } => {
                if !self.give_back(percent, as_refund) {
                    return Ok(false);
                }
            }
            Step::Transfer(cents) => {
                self.last_transfer = Some((tenant.account.payments.len(), cents));
                tenant.transfer(cents, None)?;
                self.cash += cents;
            }
            Step::ReverseLastTransfer => {
                let reversed = self
                    .last_transfer
                    .take()
                    .filter(|(place, _)| tenant.reverse(*place).is_ok());
                self.cash -= reversed.map_or(0, |(_, cents)| cents);
            }
            Step::NewCard { works } => {
                self.card_works = works;
                tenant.save_card(&now.to_string());
            }
        }
        self.be_the_gateway();
        Ok(true)
    }

    fn change(&mut self, change: Change, when: When) -> Result<()> {
        let subject = match change {
            Change::Plan(place) => ChangeSubject::Plan(
                self.tenant.context.catalog.plans[place].id,
                Some(cycle(&self.story.plans[place])),
            ),
            Change::Seats(seats) => item(SEATS, seats),
            Change::AddOns(add_ons) => item(ADD_ON, add_ons),
        };
        self.tenant.ask(Actor::Staff, subject, when).map(drop)
    }

    fn give_back(&mut self, percent: i64, as_refund: bool) -> bool {
        let start = self.tenant.subscription().period_start;
        let is_fee = |line: &Line| {
            matches!(line.kind, LineKind::Subscription | LineKind::Minimum)
                && line.period.map(|period| period.start) == start
        };
        let invoices = &self.tenant.account.invoices;
        let Some(place) = invoices
            .iter()
            .rposition(|invoice| invoice.lines.iter().any(is_fee))
        else {
            return false;
        };
        let fees = invoices[place]
            .lines
            .iter()
            .enumerate()
            .filter(|(_, line)| is_fee(line));
        let parts = fees.map(|(index, line)| {
            (
                invoices[place].line_id(index),
                (line.net() * percent + 50) / 100,
            )
        });
        let parts = parts
            .filter(|(_, cents)| *cents > 0)
            .map(|(id, cents)| (id, Some(BRL.to_decimal(cents))));
        let (extent, refunds) = (
            CreditNoteExtent::Lines(parts.collect()),
            self.tenant.account.refunds.len(),
        );
        let target = if as_refund {
            CreditTarget::Refund
        } else {
            CreditTarget::Credit
        };
        let request = CreditNoteRequest {
            extent,
            currency: None,
            target,
            reason: "Downtime".into(),
        };
        let invoice_id = invoices[place].id;
        let is_done = self
            .tenant
            .perform(FinanceAction::IssueCreditNote {
                invoice_id,
                request,
            })
            .is_ok();
        // Staff send these back themselves.
        let account = &self.tenant.account;
        let by_hand = account.refunds[refunds..].iter().filter(|refund| {
            account.payment(refund.payment_id).unwrap().gateway == Gateway::Manual
        });
        self.cash -= by_hand.map(|refund| refund.amount).sum::<i64>();
        is_done
    }

    fn be_the_gateway(&mut self) {
        while let Some(operation) = { self.tenant.account.pending_operations().next().cloned() } {
            let Command::Refund(refund) = &operation.command else {
                if let Command::Collect { collection, .. } = &operation.command
                    && self.card_works
                {
                    self.cash += collection.amount;
                }
                self.tenant
                    .answer((!self.card_works).then_some(Decline::InsufficientFunds));
                continue;
            };
            self.cash -= refund.amount;
            let (id, created_at) = (operation.id, self.tenant.context.now);
            let report = RefundReport {
                id: id.to_string(),
                status: RefundStatus::Succeeded,
                amount: refund.amount,
                reason: None,
                created_at,
                operation_id: Some(id),
                request_url: None,
            };
            let report = ChargeReport {
                refunds: vec![report],
                refunded: refund.refunded_before + refund.amount,
                ..ChargeReport::default()
            };
            let done = Ok(CommandResult {
                facts: vec![Fact::Charge {
                    id: refund.payment.clone(),
                    report,
                }],
                ..CommandResult::default()
            });
            self.tenant
                .act(|account, context| account.finish_operation(id, &done, context))
                .unwrap();
        }
    }

    /// Cancels, and returns what the tenant has paid and still owes, less its credit.
    pub fn leave(&mut self) -> i64 {
        let id = self.subscription_id;
        self.tenant
            .act(|account, context| account.cancel_now(id, "The end".into(), context))
            .unwrap();
        self.wait_until(self.tenant.context.now + TimeDelta::days(1));
        let (debts, credit) = self.tenant.position();
        let owed = debts.iter().sum::<i64>();
        let empty = TenantAccount::new(self.tenant.account.tenant.clone());
        self.tenant.ledger = self
            .tenant
            .account
            .entries_since(&empty, &self.tenant.context);
        assert_eq!(
            self.tenant.balance_of(LedgerAccount::Receivable),
            owed,
            "the ledger's receivables"
        );
        self.cash + owed - credit
    }
}

/// Its invoices, for whoever reads a failure.
impl fmt::Display for Player<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for invoice in &self.tenant.account.invoices {
            let lines = Vec::from_iter(
                invoice
                    .lines
                    .iter()
                    .map(|line| format!("{} {}", line.kind, line.net())),
            );
            writeln!(
                out,
                "{} {lines:?} total {} due {}",
                invoice.created_at,
                invoice.total,
                invoice.amount_due()
            )?;
        }
        write!(
            out,
            "cash {}, waiting less credit {}",
            self.cash,
            self.tenant.pending()
        )
    }
}
