//! Credit, refunds and the ledger where Stripe bills. Its subscription is 100.00 for April.

use super::*;
use crate::accounting::LedgerAccount::*;
use crate::invoicing::{InvoiceKind, InvoiceSnapshot, InvoiceStage, Line, Lines};
use crate::mirror::{Command, Fact, OperationStatus};
use crate::payments::{
    ChargeReport, CreditOrigin, DisputeReport, DisputeStatus, RefundReport, RefundStatus,
};
use crate::subscription::SubscriptionStatus;
use crate::time::Period;

/// From a day of April to its end.
fn time(amount: i64, from_day: u32) -> Line {
    let period = Period {
        start: at(&format!("2028-04-{from_day:02}")),
        end: at("2028-05-01"),
    };
    Line {
        period: Some(period),
        ..Line::single("Team", amount)
    }
}

fn invoice(kind: InvoiceKind, stage: InvoiceStage, lines: &[Line]) -> InvoiceSnapshot {
    let (created_at, total) = (
        lines[0].period.unwrap().start,
        lines.iter().map(Line::net).sum::<i64>(),
    );
    InvoiceSnapshot {
        at: created_at,
        created_at: Some(created_at),
        stage: Some(stage),
        kind: Some(kind),
        subscription_id: Some("sub_1".into()),
        currency: Some(BRL),
        lines: Lines(lines.to_vec()),
        subtotal: Some(total),
        total: Some(total),
        amount_due: Some(total.max(0)),
        amount_paid: if stage == InvoiceStage::Paid {
            total.max(0)
        } else {
            0
        },
        ..InvoiceSnapshot::default()
    }
}

fn april(stage: InvoiceStage) -> InvoiceSnapshot {
    invoice(InvoiceKind::Renewal, stage, &[time(10_000, 1)])
}

/// To twice the price, half-way.
fn upgrade() -> InvoiceSnapshot {
    invoice(
        InvoiceKind::Change,
        InvoiceStage::Open,
        &[time(-5000, 16), time(10_000, 16)],
    )
}

fn charge(received: i64) -> ChargeReport {
    ChargeReport {
        invoice_id: Some("in_1".into()),
        currency: Some(BRL),
        received,
        paid_at: Some(at("2028-04-01")),
        ..ChargeReport::default()
    }
}

fn refund_of(id: &str, amount: i64) -> RefundReport {
    RefundReport {
        id: id.into(),
        status: RefundStatus::Succeeded,
        amount,
        reason: None,
        created_at: at("2028-04-10"),
        operation_id: None,
        request_url: None,
    }
}

impl Scenario {
    fn at_stripe() -> Self {
        let mut tenant = Self::ordering(monthly(10_000), having([]));
        let subscription = &mut tenant.account.subscriptions[0];
        (subscription.gateway, subscription.gateway_subscription_id) =
            (Gateway::Stripe, Some("sub_1".into()));
        (tenant.account.invoices, tenant.ledger) = (Vec::new(), Vec::new());
        (tenant.context.callable, tenant.context.now) = (vec![Gateway::Stripe], at("2028-04-25"));
        tenant
    }

    fn with_invoice(mut self, id: &str, snapshot: InvoiceSnapshot) -> Self {
        self.report(vec![Fact::Invoice {
            id: id.into(),
            snapshot,
        }]);
        self
    }

    fn with_charge(mut self, id: &str, report: ChargeReport) -> Self {
        self.report(vec![Fact::Charge {
            id: id.into(),
            report,
        }]);
        self
    }

    fn paid_at_stripe() -> Self {
        Self::at_stripe()
            .with_invoice("in_1", april(InvoiceStage::Paid))
            .with_charge("pi_1", charge(10_000))
    }

    fn commands(&self) -> Vec<Command> {
        Vec::from_iter(
            self.account
                .pending_operations()
                .map(|each| each.command.clone()),
        )
    }

    fn refundable(&self) -> i64 {
        self.account.refundable(&self.account.invoices[0])
    }

    fn hold(
        &mut self,
        origin: CreditOrigin,
        currency: Currency,
        amount: i64,
    ) -> &mut crate::payments::CreditGrant {
        self.account.grant_credit(
            origin,
            currency.money(amount),
            "Sorry".into(),
            self.context.now,
        )
    }
}

#[test]
fn only_credit_that_stripe_can_spend_is_sent_to_it_and_only_once() {
    for (is_callable, status, sent) in [
        (true, SubscriptionStatus::Active, 500),
        (false, SubscriptionStatus::Active, 0),
        (true, SubscriptionStatus::Incomplete, 0),
    ] {
        let mut tenant = Scenario::at_stripe();
        tenant.context.callable.retain(|_| is_callable);
        tenant.account.subscriptions[0].status = status;
        tenant.hold(CreditOrigin::Goodwill, BRL, 500);
        tenant.hold(CreditOrigin::Goodwill, EUR, 700);
        tenant
            .hold(CreditOrigin::Gateway, BRL, 300)
            .refused_by_gateway = true;
        tenant.hold(CreditOrigin::Promotional, BRL, 200);
        for _ in 0..2 {
            tenant
                .account
                .place_credit(&tenant.account.clone(), &tenant.context);
        }
        let expected = (sent > 0).then_some(Command::AddCredit {
            amount: sent,
            currency: BRL,
        });
        assert_eq!(tenant.commands(), Vec::from_iter(expected));
        let grants = Vec::from_iter(
            tenant
                .account
                .grants
                .iter()
                .map(|grant| (grant.remaining, grant.moved)),
        );
        assert_eq!(grants, [(500 - sent, sent), (700, 0), (300, 0), (200, 0)]);
    }
}

#[test]
fn a_balance_is_reclaimed_once_another_bills_the_tenant_and_again_after_a_late_invoice() {
    let stripe = Scenario::paid_at_stripe().account;
    let mut moved = Scenario::paying(Monthly, 10_000);
    moved.context.callable = vec![Gateway::Stripe];
    let before = moved.account.clone();
    let left = Subscription {
        status: SubscriptionStatus::Canceled,
        ended_at: Some(moved.context.now),
        ..stripe.subscriptions[0].clone()
    };
    moved.account.subscriptions.insert(0, left);
    let reclaims = |before: &TenantAccount, change: &dyn Fn(&mut TenantAccount)| {
        let mut tenant = moved.clone();
        change(&mut tenant.account);
        tenant.account.place_credit(before, &tenant.context);
        tenant.commands() == [Command::ReclaimCredit { currency: BRL }]
    };
    assert!(reclaims(&before, &|_| {}));
    assert!(!reclaims(&before, &|account| account.subscriptions[0].currency = EUR));
    assert!(!reclaims(&before, &|account| account.subscriptions[0]
        .status =
        SubscriptionStatus::IncompleteExpired));
    assert!(!reclaims(&before, &|account| account.subscriptions[1]
        .status =
        SubscriptionStatus::Incomplete));
    assert!(!reclaims(&moved.account, &|account| account
        .invoices
        .push(before.invoices[0].clone())));
    assert!(reclaims(&moved.account, &|account| account
        .invoices
        .push(stripe.invoices[0].clone())));
}

#[test]
fn credit_that_stripe_hands_over_or_refuses_is_kept_and_what_it_will_not_give_up_is_billed() {
    let (add, reclaim) = (
        |amount| Command::AddCredit {
            amount,
            currency: BRL,
        },
        Command::ReclaimCredit { currency: BRL },
    );
    for (command, fails, reclaimed, grant, billed) in [
        (add(500), false, 0, None, None),
        (add(500), true, 0, Some((500, true)), None),
        (add(-500), true, 0, None, Some(500)),
        (reclaim.clone(), false, 300, Some((300, false)), None),
        (reclaim, false, 0, None, None),
    ] {
        let mut tenant = Scenario::at_stripe();
        let mut operation = tenant
            .account
            .queue_command(Gateway::Stripe, command, &tenant.context)
            .unwrap()
            .clone();
        operation.failure = fails.then(|| crate::error::GatewayError {
            kind: crate::error::GatewayFault::Refused,
            message: "No.".into(),
        });
        tenant
            .account
            .receive_credit(&operation, reclaimed, tenant.context.now);
        let (kept, line) = (
            tenant.account.grants.first(),
            tenant.account.pending_lines.first(),
        );
        assert_eq!(
            kept.map(|grant| (grant.remaining, grant.refused_by_gateway)),
            grant
        );
        assert!(kept.is_none_or(|grant| grant.description.contains("redit")));
        // It is no sale, so no rate applies to it.
        assert_eq!(
            line.map(|each| (each.line.amount, each.line.tax_treatment.clone())),
            billed.map(|amount| (amount, Some(Default::default())))
        );
    }
}

#[test]
fn a_move_to_a_gateway_without_a_balance_names_the_credit_that_would_stay() {
    let move_to = |tenant: &Scenario, gateway, leaves_credit| {
        let choice = PaymentChoice {
            leaves_credit,
            ..PaymentChoice::any_at(gateway)
        };
        tenant
            .account
            .require_credit_to_follow(tenant.subscription(), &choice)
    };
    let mut own = Scenario::paying(Monthly, 10_000);
    move_to(&own, Gateway::Asaas, false).unwrap();
    // Credit that a paid invoice spent is gone. That on an open one would come back.
    for (credit, is_paid) in [(1000, true), (3000, false)] {
        own.charge(-credit, ChargeTiming::NextInvoice).unwrap();
        own.jump(31);
        if is_paid {
            own.pay(1, None).unwrap();
        }
    }
    own.charge(-500, ChargeTiming::NextInvoice).unwrap();
    own.charge(200, ChargeTiming::NextInvoice).unwrap();
    assert_refused(move_to(&own, Gateway::Asaas, false), "33.00");
    move_to(&own, Gateway::Asaas, true).unwrap();
    move_to(&own, Gateway::Stripe, false).unwrap();

    let mut stripe = Scenario::at_stripe().with_invoice(
        "in_1",
        InvoiceSnapshot {
            credit_left: Some(700),
            ..april(InvoiceStage::Open)
        },
    );
    assert_refused(move_to(&stripe, Gateway::Asaas, false), "7.00");
    stripe.account.subscriptions[0].gateway = Gateway::Epayco;
    move_to(&stripe, Gateway::Asaas, false).unwrap();
}

#[test]
fn reversing_an_overpayment_takes_it_back_from_stripes_balance() {
    let mut tenant = Scenario::at_stripe();
    tenant.transfer(800, None).unwrap();
    let mut elsewhere = tenant.clone();
    tenant.reverse(0).unwrap();
    assert_eq!(
        tenant.commands(),
        [800, -800].map(|amount| Command::AddCredit {
            amount,
            currency: BRL
        })
    );
    elsewhere.account.subscriptions[0].currency = EUR;
    assert_refused(elsewhere.reverse(0), "no longer bills");
    assert_refused(Scenario::paid_at_stripe().reverse(0), "only it can undo it");
}

#[test]
fn time_that_a_later_change_gave_back_cannot_be_refunded_too() {
    let credit = |lines: &[Line]| invoice(InvoiceKind::Change, InvoiceStage::Open, lines);
    let of_may = Line {
        period: Some(Period {
            start: at("2028-04-16"),
            end: at("2028-06-01"),
        }),
        ..time(-5000, 16)
    };
    for (later, refundable) in [
        (upgrade(), 5000),
        (credit(&[time(-1, 21)]), 6667),
        (credit(&[time(0, 16), time(10_000, 16)]), 10_000),
        (credit(&[of_may]), 10_000),
        (
            InvoiceSnapshot {
                kind: Some(InvoiceKind::OneOff),
                ..upgrade()
            },
            10_000,
        ),
        (
            InvoiceSnapshot {
                subscription_id: Some("sub_2".into()),
                ..upgrade()
            },
            10_000,
        ),
        (
            InvoiceSnapshot {
                stage: Some(InvoiceStage::Void),
                voided_at: Some(at("2028-04-17")),
                ..upgrade()
            },
            10_000,
        ),
    ] {
        assert_eq!(
            Scenario::paid_at_stripe()
                .with_invoice("in_2", later.clone())
                .refundable(),
            refundable,
            "{later:?}"
        );
    }
    let mut tenant = Scenario::paid_at_stripe().with_invoice("in_2", upgrade());
    tenant.account.invoices[0].credited_after_payment = 1000;
    assert_eq!(tenant.refundable(), 4000);
    let of_upgrade = |tenant: &Scenario| {
        tenant
            .account
            .credit_for_time_of(&tenant.account.invoices[1])
    };
    assert_eq!(of_upgrade(&tenant), 0);
    assert_eq!(
        of_upgrade(&tenant.with_invoice("in_3", credit(&[time(-1, 21)]))),
        6667
    );
}

#[test]
fn time_that_was_given_back_counts_after_its_discount_and_with_the_tax_that_was_added() {
    for (total, given_back) in [(8800, 4400), (8000, 4000)] {
        let lines = [Line {
            discount: 2000,
            ..time(10_000, 1)
        }];
        let snapshot = InvoiceSnapshot {
            subtotal: Some(10_000),
            discount: Some(2000),
            tax: Some(800),
            total: Some(total),
            ..invoice(InvoiceKind::Renewal, InvoiceStage::Open, &lines)
        };
        let account = Scenario::at_stripe()
            .with_invoice("in_1", snapshot)
            .with_invoice("in_2", upgrade())
            .account;
        assert_eq!(account.credit_for_time_of(&account.invoices[0]), given_back);
    }
}

#[test]
fn stripe_is_corrected_for_crediting_time_that_was_refunded_or_not_billed_at_that_price() {
    let excess = |tenant: &Scenario| {
        tenant
            .account
            .excess_credit(tenant.subscription(), at("2028-04-16"), &tenant.context)
            .map(|line| line.amount)
    };
    let refunded = ChargeReport {
        refunded: 4000,
        refunds: vec![refund_of("re_1", 4000)],
        ..charge(10_000)
    };
    let mut tenant = Scenario::paid_at_stripe();
    assert_eq!(excess(&tenant), None);
    tenant = tenant.with_charge("pi_1", refunded);
    assert_eq!(excess(&tenant), Some(2000));
    // Neither a void change nor an invoice for other time is what billed April.
    let void = InvoiceSnapshot {
        stage: Some(InvoiceStage::Void),
        voided_at: Some(at("2028-04-17")),
        ..upgrade()
    };
    let may = Line {
        period: Some(Period {
            start: at("2028-04-20"),
            end: at("2028-06-01"),
        }),
        ..time(10_000, 1)
    };
    tenant = tenant.with_invoice("in_2", void).with_invoice(
        "in_3",
        invoice(InvoiceKind::Renewal, InvoiceStage::Open, &[may]),
    );
    assert_eq!(excess(&tenant), Some(2000));
    tenant.account.invoices[0].credited_after_payment = 1000;
    assert_eq!(excess(&tenant), Some(2500));

    // It is 120.00 from May on, with 10% off.
    let mut dearer = Scenario::paid_at_stripe();
    let subscription = &mut dearer.account.subscriptions[0];
    subscription.period_price_id = subscription.items[0].price_id;
    subscription.items.0[0].unit_amount = 12_000;
    subscription.discount = Some(crate::subscription::Discount {
        reduction: crate::subscription::Reduction::BasisPoints(1000),
        periods: None,
        periods_used: 1,
        coupon: None,
    });
    assert_eq!(excess(&dearer), Some(900));
}

#[test]
fn the_credit_for_the_time_of_a_renewal_goes_when_that_is_voided() {
    let void = |snapshot| InvoiceSnapshot {
        at: at("2028-04-20"),
        stage: Some(InvoiceStage::Void),
        voided_at: Some(at("2028-04-20")),
        ..snapshot
    };
    let owing = |first| {
        Scenario::at_stripe()
            .with_invoice("in_1", first)
            .with_invoice("in_2", upgrade())
    };
    let mut tenant =
        owing(april(InvoiceStage::Open)).with_invoice("in_1", void(april(InvoiceStage::Open)));
    tenant.report(Vec::new());
    assert_eq!(
        tenant.commands(),
        [Command::CorrectCredit {
            amount: 5000,
            currency: BRL
        }]
    );
    assert_eq!(tenant.balance_of(GatewayCredit), 0);
    tenant
        .act(|account, _| {
            account.operations[0].status = OperationStatus::Succeeded;
            Ok(())
        })
        .unwrap();
    assert_eq!(tenant.balance_of(GatewayCredit), 5000);

    let change = InvoiceSnapshot {
        kind: Some(InvoiceKind::Change),
        ..april(InvoiceStage::Open)
    };
    assert_eq!(
        owing(change.clone())
            .with_invoice("in_1", void(change))
            .commands(),
        []
    );
    let billed_again = InvoiceSnapshot {
        is_billed_again: true,
        ..void(april(InvoiceStage::Open))
    };
    assert_eq!(
        owing(april(InvoiceStage::Open))
            .with_invoice("in_1", billed_again)
            .commands(),
        []
    );
}

#[test]
fn a_refund_that_is_under_way_reserves_its_amount_until_stripe_reports_it() {
    let asked = |tenant: &Scenario| {
        Vec::from_iter(tenant.commands().into_iter().map(|command| match command {
            Command::Refund(refund) => (refund.amount, refund.is_partial, refund.refunded_before),
            other => panic!("{other:?}"),
        }))
    };
    let mut whole = Scenario::paid_at_stripe();
    whole.refund(0, None).unwrap();
    assert_eq!(asked(&whole), [(10_000, false, 0)]);

    let mut tenant = Scenario::paid_at_stripe()
        .with_invoice("in_2", april(InvoiceStage::Paid))
        .with_charge(
            "pi_2",
            ChargeReport {
                invoice_id: Some("in_2".into()),
                ..charge(10_000)
            },
        );
    tenant.refund(0, Some(3000)).unwrap();
    assert_eq!(
        (
            tenant.refundable(),
            tenant.account.refundable(&tenant.account.invoices[1])
        ),
        (7000, 10_000)
    );
    let reported = RefundReport {
        operation_id: Some(tenant.account.operations[0].id),
        ..refund_of("re_1", 3000)
    };
    tenant = tenant.with_charge(
        "pi_1",
        ChargeReport {
            refunded: 3000,
            refunds: vec![reported],
            ..charge(10_000)
        },
    );
    assert_eq!(tenant.refundable(), 7000);
    tenant.refund(0, None).unwrap();
    assert_eq!(asked(&tenant), [(3000, true, 0), (7000, true, 3000)]);
}

#[test]
fn a_refund_waits_for_stripe_to_name_its_payment_and_money_that_went_past_it_is_only_recorded() {
    let mut unnamed = Scenario::at_stripe().with_invoice("in_1", april(InvoiceStage::Paid));
    assert_refused(unnamed.refund(0, None), "has not named");
    unnamed.context.callable.clear();
    assert_refused(unnamed.refund(0, None), "STRIPE_SECRET_KEY");

    let mut tenant = Scenario::at_stripe().with_invoice(
        "in_1",
        InvoiceSnapshot {
            was_paid_elsewhere: true,
            ..april(InvoiceStage::Paid)
        },
    );
    let (id, request) = (
        tenant.account.invoices[0].id,
        RefundRequest {
            amount: Some(30.into()),
            line: Some(0),
            reason: "Outage".into(),
            payment_id: None,
        },
    );
    tenant
        .act(|account, context| account.refund(id, &request, context))
        .unwrap();
    let refund = &tenant.account.refunds[0];
    assert_eq!(
        (
            refund.amount,
            refund.line,
            refund.invoice_id,
            refund.reason.as_deref()
        ),
        (3000, Some(0), Some(id), Some("Outage"))
    );
    assert_eq!(tenant.commands(), []);
}

#[test]
fn money_that_a_bank_has_taken_back_cannot_be_refunded_and_leaves_the_cash() {
    for (payment, status, refundable, cash) in [
        ("pi_1", DisputeStatus::NeedsResponse, 0, 6000),
        ("pi_1", DisputeStatus::Won, 10_000, 10_000),
        ("pi_1", DisputeStatus::WarningNeedsResponse, 10_000, 10_000),
        ("pi_2", DisputeStatus::Lost, 10_000, 6000),
    ] {
        let mut tenant = Scenario::paid_at_stripe();
        let report = DisputeReport {
            payment_id: payment.into(),
            status,
            currency: BRL,
            amount: 4000,
            reason: None,
            evidence_due_at: None,
            opened_at: at("2028-04-10"),
            at: at("2028-04-20"),
        };
        tenant.report(vec![Fact::Dispute {
            id: "dp_1".into(),
            report,
        }]);
        assert_eq!(
            (tenant.refundable(), tenant.balance_of(Cash)),
            (refundable, cash),
            "{status}"
        );
    }
}

#[test]
fn staff_record_stripes_invoice_as_paid_only_in_full_and_only_by_itself() {
    let mut tenant = Scenario::at_stripe()
        .with_invoice("in_1", april(InvoiceStage::Open))
        .with_invoice("in_2", upgrade());
    assert_refused(tenant.pay(0, Some(9999)), "paid in full");
    assert_refused(tenant.transfer(100, None), "issued by 'stripe'");
    let are_clearing = |tenant: &Scenario| {
        Vec::from_iter(
            tenant
                .account
                .invoices
                .iter()
                .map(|each| tenant.account.is_clearing(each)),
        )
    };
    let debit = ChargeReport {
        processing_at: Some(at("2028-04-20")),
        paid_at: None,
        ..charge(0)
    };
    assert_eq!(
        are_clearing(&tenant.clone().with_charge("pi_1", debit)),
        [true, false]
    );
    tenant.pay(0, Some(10_000)).unwrap();
    assert!(
        matches!(&tenant.commands()[..], [Command::MarkPaid { invoice, amount: 10_000, .. }] if invoice == "in_1")
    );
    assert_eq!(are_clearing(&tenant), [true, false]);
}

#[test]
fn the_ledger_follows_stripes_balance_interest_and_what_it_collects_twice() {
    let balances = |tenant: Scenario| {
        [Cash, Receivable, GatewayCredit, Interest, Refunds]
            .map(|account| tenant.balance_of(account))
    };
    let with = |snapshot| Scenario::at_stripe().with_invoice("in_1", snapshot);
    assert_eq!(
        balances(with(InvoiceSnapshot {
            amount_due: Some(7000),
            ..april(InvoiceStage::Open)
        })),
        [0, 7000, 3000, 0, 0]
    );
    assert_eq!(
        balances(with(invoice(
            InvoiceKind::Change,
            InvoiceStage::Paid,
            &[time(-5000, 16)]
        ))),
        [0, 0, -5000, 0, 0]
    );
    assert_eq!(
        balances(with(InvoiceSnapshot {
            amount_paid: 0,
            ..april(InvoiceStage::Paid)
        })),
        [10_000, 0, 0, 0, 0]
    );
    assert_eq!(
        balances(with(april(InvoiceStage::Paid)).with_charge(
            "pi_1",
            ChargeReport {
                interest: 200,
                ..charge(10_200)
            }
        )),
        [10_200, 0, 0, -200, 0]
    );
    // The surplus of 30.00 goes back first, and only the rest of the refunds lowers revenue.
    let refunds = vec![refund_of("re_1", 2000), refund_of("re_2", 1500)];
    let twice = Scenario::paid_at_stripe()
        .with_charge("pi_2", charge(3000))
        .with_charge(
            "pi_1",
            ChargeReport {
                refunded: 3500,
                refunds,
                ..charge(10_000)
            },
        );
    assert_eq!(twice.balance_of(Cash), 9500);
    assert_eq!(twice.balance_of(GatewayCredit), 0);
}

#[test]
fn each_of_stripes_credit_notes_lowers_revenue_in_its_own_month() {
    let noted = |tenant: &mut Scenario,
                 id: &str,
                 invoice_id: &str,
                 day,
                 [applied, credited]: [i64; 2],
                 is_void: bool| {
        let mut note = CreditNote::blank(&tenant.account.tenant, BRL, at(day));
        note.invoice_id = tenant
            .account
            .invoices
            .iter()
            .find(|each| each.gateway_invoice_id.as_deref() == Some(invoice_id))
            .map(|each| each.id);
        (note.gateway, note.gateway_credit_note_id, note.voided_at) =
            (Gateway::Stripe, Some(id.into()), is_void.then(|| at(day)));
        (note.amount, note.applied, note.credited) = (applied + credited, applied, credited);
        tenant.account.credit_notes.push(note);
    };
    // 100.00 and 25% of tax for April and May, of which 10.00 and tax is credited on 1 May.
    let line = Line {
        period: Some(Period {
            start: at("2028-04-01"),
            end: at("2028-05-31"),
        }),
        ..time(10_000, 1)
    };
    let taxed = InvoiceSnapshot {
        tax: Some(2500),
        total: Some(12_500),
        amount_due: Some(11_500),
        ..invoice(InvoiceKind::Renewal, InvoiceStage::Open, &[line])
    };
    let mut tenant = Scenario::at_stripe()
        .with_invoice("in_1", taxed)
        .with_invoice(
            "in_2",
            InvoiceSnapshot {
                kind: Some(InvoiceKind::OneOff),
                ..april(InvoiceStage::Open)
            },
        );
    noted(&mut tenant, "cn_1", "in_1", "2028-04-02", [5000, 0], true);
    noted(&mut tenant, "cn_2", "in_2", "2028-04-02", [5000, 0], false);
    noted(
        &mut tenant,
        "cn_3",
        "in_1",
        "2028-05-01",
        [1000, 250],
        false,
    );
    let invoice = &mut tenant.account.invoices[0];
    // Another 10.00 and tax has no copy yet, and so counts from the start.
    (
        invoice.credited_before_payment,
        invoice.credited_after_payment,
    ) = (1000, 1500);
    let entries = tenant.account.entries_since(
        &TenantAccount::new(tenant.account.tenant.clone()),
        &tenant.context,
    );
    let of_first = entries.iter().filter(|entry| {
        entry.source_id == tenant.account.invoices[0].id
            && entry.kind == crate::accounting::EntryKind::Recognition
    });
    assert_eq!(
        Vec::from_iter(of_first.map(|entry| -entry.sum_in(Revenue))),
        [4500, 4000]
    );
}

#[test]
fn stripes_invoice_is_earned_over_its_lines_periods_and_a_line_without_one_at_once() {
    let in_two_months = Line {
        period: Some(Period {
            start: at("2028-04-01"),
            end: at("2028-05-31"),
        }),
        ..time(6000, 1)
    };
    let tenant = Scenario::at_stripe().with_invoice(
        "in_1",
        invoice(
            InvoiceKind::Renewal,
            InvoiceStage::Open,
            &[in_two_months, Line::single("Set-up", 1000)],
        ),
    );
    let in_april = tenant
        .ledger
        .iter()
        .filter(|entry| entry.occurred_at < at("2028-05-01"));
    assert_eq!(
        in_april.map(|entry| -entry.sum_in(Revenue)).sum::<i64>(),
        4000
    );
}

#[test]
fn a_chargeback_takes_its_tax_out_of_the_loss_and_winning_it_at_once_restores_all() {
    for (status, losses) in [
        (DisputeStatus::Lost, [8000, 2000]),
        (DisputeStatus::Won, [0, 0]),
        (DisputeStatus::WarningClosed, [0, 0]),
    ] {
        let taxed = InvoiceSnapshot {
            tax: Some(2000),
            ..april(InvoiceStage::Paid)
        };
        let mut tenant = Scenario::at_stripe()
            .with_invoice("in_1", taxed)
            .with_charge("pi_1", charge(10_000));
        let report = DisputeReport {
            payment_id: "pi_1".into(),
            status,
            currency: BRL,
            amount: 10_000,
            reason: None,
            evidence_due_at: None,
            opened_at: at("2028-04-01"),
            at: at("2028-04-01"),
        };
        tenant.report(vec![Fact::Dispute {
            id: "dp_1".into(),
            report,
        }]);
        let net = tenant.balance_of(Revenue) + tenant.balance_of(Chargebacks);
        assert_eq!(
            [8000 + net, tenant.balance_of(UncollectedTax)],
            losses,
            "{status}"
        );
        assert_eq!(
            tenant.balance_of(Revenue) == -8000,
            status != DisputeStatus::Lost
        );
    }
}

#[test]
fn a_refund_that_failed_moves_no_money_and_credits_no_line() {
    let failed = RefundReport {
        status: RefundStatus::Failed,
        ..refund_of("re_1", 4000)
    };
    let tenant = Scenario::paid_at_stripe().with_charge(
        "pi_1",
        ChargeReport {
            refunds: vec![failed],
            ..charge(10_000)
        },
    );
    assert_eq!(
        (
            tenant.balance_of(Cash),
            tenant.account.left_of_lines(&tenant.account.invoices[0])
        ),
        (10_000, vec![10_000])
    );
}
