//! Examples of the rules that span an account. They need no database.

mod collection;
mod coupons;
mod credit;
mod credit_notes;
mod dunning;
mod explaining;
mod gateway_money;
mod giving_back;
mod items;
mod ledger;
mod mirror;
mod payments;
mod plan_edits;
mod proration;
mod random_changes;
mod random_prices;
mod recording;
mod renewals;
mod revenue;
mod scheduling;
mod self_service;
mod simulation;
mod tax;
mod tenant_payments;
mod usage;
mod usage_credit;
mod usage_periods;

use crate::accounting::{Entry, LedgerAccount};
use crate::subscription::{ItemPrice, ItemRequest, When};
use chrono::TimeDelta;
use uuid::Uuid;

use super::*;
use crate::catalog::BillingCycle::{self, Monthly, Yearly};
use crate::catalog::{Component, ComponentKind, Plan, PlanVersion, Price, Prices, Pricing};
use crate::customer::Region;
use crate::dunning::{DEFAULT_POLICIES, Policy};
use crate::gateway::PaymentMethod;
use crate::locale::Locale;
use crate::money::Currency;
use crate::notifications::NoticeKind;
use crate::role::Actor;
use crate::time::Zone;

const BRL: Currency = Currency::BRL;
const EUR: Currency = Currency::EUR;

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(outcome: Result<T>, words: &str) {
    let refusal = format!("{:?}", outcome.unwrap_err());
    assert!(refusal.contains(words), "{refusal}");
}

/// Noon in UTC.
fn at(day: &str) -> Timestamp {
    format!("{day}T12:00:00Z").parse().unwrap()
}

/// One tenant with a clock. Amounts are cents, and every price is per seat.
#[derive(Clone)]
struct Scenario {
    account: TenantAccount,
    context: Context,
    policies: Vec<Policy>,
    notices: Vec<NoticeKind>,
    ledger: Vec<Entry>,
    /// Whether each change is posted and announced, which would take most of the time of a long run.
    follows_each_change: bool,
}

impl Scenario {
    fn on(day: &str) -> Self {
        let now = at(day);
        let region = Region {
            is_given: false,
            country: "BR".into(),
            locale: Locale::of_country("US"),
            timezone: Zone(chrono_tz::UTC),
        };
        let policy = |(days_overdue, action)| Policy {
            id: Uuid::now_v7(),
            days_overdue,
            action,
            is_active: true,
            created_at: now,
            updated_at: now,
        };
        Self {
            account: TenantAccount::new(Tenant::named(
                "Aurora".into(),
                "aurora".into(),
                region,
                now,
            )),
            context: Context {
                now,
                real_now: None,
                rules: Rules {
                    days_until_due: 7,
                    max_payment_failures: None,
                    grace_days: 15,
                    usage_grace: TimeDelta::hours(1),
                    mail: MailService::Off,
                    zone: Zone(chrono_tz::UTC),
                },
                catalog: Catalog::default(),
                coupons: Vec::new(),
                meters: Vec::new(),
                callable: Vec::new(),
                free_plan_id: None,
                company: Default::default(),
                tax_rates: Default::default(),
                retry_policy: RetryPolicy {
                    days: vec![1, 3, 7, 14],
                },
            },
            policies: DEFAULT_POLICIES.map(policy).into(),
            notices: Vec::new(),
            ledger: Vec::new(),
            follows_each_change: true,
        }
    }

    /// Subscribed on 1 April, so that a month has 30 days. The first invoice is open.
    fn owing(cycle: BillingCycle, amount: i64) -> Self {
        let mut scenario = Self::on("2028-04-01");
        scenario.subscribe(cycle, amount, 0);
        scenario
    }

    /// The same, with that invoice paid.
    fn paying(cycle: BillingCycle, amount: i64) -> Self {
        let mut scenario = Self::owing(cycle, amount);
        scenario.pay(0, None).unwrap();
        scenario
    }

    fn act<T>(
        &mut self,
        decide: impl FnOnce(&mut TenantAccount, &Context) -> Result<T>,
    ) -> Result<T> {
        if !self.follows_each_change {
            return Ok(self.account.apply(&self.context, decide)?.0);
        }
        let before = self.account.clone();
        let (value, effects) = self.account.transact(&self.context, decide)?;
        self.ledger
            .extend(self.account.entries_since(&before, &self.context));
        self.notices
            .extend(effects.notices.iter().map(PendingNotice::kind));
        Ok(value)
    }

    /// Day by day, with the sweeps that run each day.
    fn advance(&mut self, days: i64) {
        (0..days).for_each(|_| self.jump(1));
    }

    /// As after downtime.
    fn jump(&mut self, days: i64) {
        self.context.now += TimeDelta::days(days);
        self.act(TenantAccount::run_due_work).unwrap();
        let policies = self.policies.clone();
        self.act(|account, context| account.run_dunning(&policies, context))
            .unwrap();
    }

    fn add_plan(
        &mut self,
        billing_cycle: BillingCycle,
        amount: i64,
        trial_days: i64,
    ) -> PlanVersion {
        self.offer(Price {
            trial_days,
            per_seat: true,
            ..Price::flat(billing_cycle, amount, BRL)
        })
    }

    fn offer(&mut self, price: Price) -> PlanVersion {
        let now = self.context.now;
        let plan = Plan {
            id: Uuid::now_v7(),
            name: "Team".into(),
            slug: "team".into(),
            description: None,
            public: true,
            deactivated_at: None,
            keeps_subscribers: false,
            created_at: now,
            updated_at: now,
        };

        let version = PlanVersion {
            id: Uuid::now_v7(),
            plan_id: plan.id,
            version: 1,
            prices: Prices(vec![price]),
            features: Default::default(),
            moves_subscribers: false,
            features_now: false,
            created_at: now,
            moved_price_ids: Vec::new(),
            moves_features: false,
        };
        self.context.catalog.plans.push(plan);
        self.context.catalog.versions.push_mut(version).clone()
    }

    fn subscribe(&mut self, cycle: BillingCycle, amount: i64, trial_days: i64) {
        let price_id = self.add_plan(cycle, amount, trial_days).prices[0].id;
        let signup = Signup::new(PaymentChoice::any_at(Gateway::Manual), price_id, 1);
        self.act(|account, context| account.subscribe(&signup, context))
            .unwrap();
    }

    /// To a new plan, as staff.
    fn order(&mut self, price: Price, terms: TermsRequest) -> Result<()> {
        let price_id = self.offer(price).prices[0].id;
        self.act(|account, context| {
            let terms = account.agree_terms(&terms, price_id, 1, Actor::Staff, context)?;
            account
                .subscribe(
                    &Signup {
                        terms,
                        ..Signup::new(PaymentChoice::any_at(Gateway::Manual), price_id, 1)
                    },
                    context,
                )
                .map(drop)
        })
    }

    /// From 1 April. Nothing is chased, so that it may leave its invoices open.
    fn ordering(price: Price, terms: TermsRequest) -> Self {
        let mut scenario = Self::on("2028-04-01");
        scenario.policies.clear();
        scenario.order(price, terms).unwrap();
        scenario
    }

    fn ask(&mut self, actor: Actor, subject: ChangeSubject, when: When) -> Result<Proration> {
        let (id, request) = (
            self.subscription().id,
            ChangeRequest {
                when,
                ..ChangeRequest::now(subject, actor)
            },
        );
        self.act(|account, context| account.change_terms(id, &request, context))
    }

    /// Returns what the change comes to.
    fn set_item(&mut self, key: &str, quantity: i64) -> i64 {
        let change = self
            .ask(Actor::Staff, item(key, quantity), When::Now)
            .unwrap();
        change.lines.sum(|line| line.net())
    }

    fn next_invoice(&self) -> Option<Invoice> {
        self.account
            .clone()
            .next_invoice(self.subscription().id, self.context.clone())
            .unwrap()
    }

    /// The amounts of the latest invoice's lines.
    fn lines(&self) -> Vec<i64> {
        self.account
            .invoices
            .last()
            .unwrap()
            .lines
            .iter()
            .map(|line| line.amount)
            .collect()
    }

    fn subscription(&self) -> &Subscription {
        self.account.current_subscription().unwrap()
    }

    /// Returns what the change comes to, and whether that is invoiced at once.
    fn change_to(&mut self, cycle: BillingCycle, amount: i64) -> Result<(i64, bool)> {
        let plan_id = self.add_plan(cycle, amount, 0).plan_id;
        let proration = self.ask(
            Actor::Staff,
            ChangeSubject::Plan(plan_id, Some(cycle)),
            When::Now,
        )?;
        Ok((
            proration.lines.sum(|line| line.net()),
            proration.is_billed_now,
        ))
    }

    fn set_discount(&mut self, percent: Option<i64>, periods: Option<i32>) -> Result<()> {
        let id = self.subscription().id;
        let request = percent.map(|percent| DiscountRequest {
            percent: Some(percent.into()),
            periods,
            ..DiscountRequest::default()
        });
        self.act(|account, context| account.set_discount(id, request.as_ref(), context))
    }

    fn charge(&mut self, amount: i64, when: ChargeTiming) -> Result<()> {
        let charge = ChargeRequest {
            tax_inclusive: false,
            description: "Set-up".into(),
            amount: BRL.to_decimal(amount),
            currency: BRL,
            when,
        };
        self.act(|account, context| account.charge(charge, context))
            .map(drop)
    }

    fn pay(&mut self, invoice: usize, amount: Option<i64>) -> Result<()> {
        let id = self.account.invoices[invoice].id;
        let payment = ManualPayment {
            method: PaymentMethod::Pix,
            amount: amount.map(|amount| BRL.to_decimal(amount)),
            reference: None,
            paid_at: None,
        };
        self.act(|account, context| account.record_payment(id, payment, context))
    }

    fn refund(&mut self, invoice: usize, amount: Option<i64>) -> Result<i64> {
        let id = self.account.invoices[invoice].id;
        let request = RefundRequest {
            amount: amount.map(|amount| BRL.to_decimal(amount)),
            ..Default::default()
        };
        self.act(|account, context| account.refund(id, &request, context))
    }

    fn void(&mut self, invoice: usize) -> Result<()> {
        let id = self.account.invoices[invoice].id;
        self.act(|account, context| account.void_invoice(id, "A mistake".into(), context))
    }

    fn perform(&mut self, action: FinanceAction) -> Result<Option<Uuid>> {
        self.act(|account, context| account.perform(&action, context))
    }

    fn credit(
        &mut self,
        invoice: usize,
        extent: CreditNoteExtent,
        target: CreditTarget,
    ) -> Result<CreditNote> {
        let request = CreditNoteRequest {
            extent,
            currency: None,
            target,
            reason: "A mistake".into(),
        };
        let id = self.perform(FinanceAction::IssueCreditNote {
            invoice_id: self.account.invoices[invoice].id,
            request,
        })?;
        Ok(self.account.credit_note(id.unwrap()).unwrap().clone())
    }

    /// A payment of the tenant's, for the invoices at some places or else for all.
    fn transfer(&mut self, amount: i64, invoices: Option<&[usize]>) -> Result<()> {
        let invoice_ids = invoices.map(|places| {
            places
                .iter()
                .map(|place| self.account.invoices[*place].id)
                .collect()
        });
        let payment = TenantPayment {
            method: PaymentMethod::BankTransfer,
            amount: BRL.to_decimal(amount),
            currency: BRL,
            reference: None,
            paid_at: None,
            invoice_ids,
        };
        self.perform(FinanceAction::RecordPayment(payment))
            .map(drop)
    }

    fn reverse(&mut self, payment: usize) -> Result<()> {
        let payment_id = self
            .account
            .payments
            .get(payment)
            .map_or(Uuid::nil(), |payment| payment.id);
        self.perform(FinanceAction::ReversePayment {
            payment_id,
            reason: "It bounced".into(),
        })
        .map(drop)
    }

    fn write_off(&mut self, invoice: usize) -> Result<()> {
        let invoice_id = self.account.invoices[invoice].id;
        self.perform(FinanceAction::WriteOff {
            invoice_id,
            reason: "Insolvent".into(),
        })
        .map(drop)
    }

    fn apply_credit(&mut self, invoice: usize) -> Result<()> {
        self.perform(FinanceAction::ApplyCredit {
            invoice_id: self.account.invoices[invoice].id,
        })
        .map(drop)
    }

    fn refund_credit(&mut self, amount: Option<i64>) -> Result<()> {
        let amount = amount.map(|amount| BRL.to_decimal(amount));
        self.perform(FinanceAction::RefundCredit(CreditRefund {
            amount,
            currency: BRL,
            reason: "Asked for".into(),
        }))
        .map(drop)
    }

    /// What each invoice asked for, after credit.
    fn totals(&self) -> Vec<i64> {
        self.account.invoices.iter().map(Invoice::amount).collect()
    }

    /// What each invoice owes, and the tenant's credit.
    fn position(&self) -> (Vec<i64>, i64) {
        (
            self.account
                .invoices
                .iter()
                .map(Invoice::amount_due)
                .collect(),
            self.account.credit_in(BRL),
        )
    }

    /// A debit is above zero.
    fn balance_of(&self, account: LedgerAccount) -> i64 {
        self.ledger.iter().map(|entry| entry.sum_in(account)).sum()
    }

    /// What waits for the next invoice. Credit is below zero.
    fn pending(&self) -> i64 {
        self.account.pending_total(BRL, |_| true) - self.account.credit_in(BRL)
    }
}

fn amount(cents: Option<i64>) -> CreditNoteExtent {
    CreditNoteExtent::Amount(cents.map(|cents| BRL.to_decimal(cents)))
}

fn monthly(amount: i64) -> Price {
    Price::flat(Monthly, amount, BRL)
}

fn component(key: &str, kind: ComponentKind, pricing: Pricing) -> Component {
    Component {
        metering: None,
        key: key.into(),
        name: key.into(),
        kind,
        pricing,
        currency: BRL,
        features: Default::default(),
    }
}

/// With an add-on `extra` at 30.00 each.
fn with_extra(price: Price) -> Price {
    Price {
        components: vec![component(
            "extra",
            ComponentKind::AddOn,
            Pricing::per_unit(30.into()),
        )],
        ..price
    }
}

fn item(key: &str, quantity: i64) -> ChangeSubject {
    ChangeSubject::Item(ItemRequest::of(key, quantity))
}

fn negotiated(key: &str, price: i64) -> ItemRequest {
    ItemRequest {
        key: key.into(),
        price: Some(ItemPrice::Amount(price.into())),
        ..ItemRequest::default()
    }
}

fn having(items: impl Into<Vec<ItemRequest>>) -> TermsRequest {
    TermsRequest {
        items: items.into(),
        ..TermsRequest::default()
    }
}
