//! Which payment a refund comes off, what its documents say, and the limits of credit.

use super::*;
use crate::invoicing::{Line, LineKind};
use crate::money::MAX_AMOUNT;
use crate::payments::CreditOrigin;

impl Scenario {
    /// The amount of each refund, with that of its payment.
    fn refunded_from(&self) -> Vec<(i64, i64)> {
        Vec::from_iter(self.account.refunds.iter().map(|refund| {
            (
                refund.amount,
                self.account.payment(refund.payment_id).unwrap().amount,
            )
        }))
    }

    fn remove(&mut self, id: Uuid) -> Result<()> {
        self.act(|account, context| account.remove_pending_line(id, context))
    }

    /// April's 100.00 is paid. May's invoice also has a fee of 40.00, and is open.
    fn with_fee_in_may() -> Self {
        let mut tenant = Self::paying(Monthly, 10_000);
        tenant.charge(4000, ChargeTiming::NextInvoice).unwrap();
        tenant.jump(30);
        tenant
    }
}

#[test]
fn a_refund_comes_off_the_latest_payment_first_unless_it_names_one() {
    let mut tenant = Scenario::owing(Monthly, 10_000);
    for part in [2000, 3000, 5000] {
        tenant.pay(0, Some(part)).unwrap();
    }
    tenant.refund(0, Some(6000)).unwrap();
    let (id, first) = (
        tenant.account.invoices[0].id,
        tenant
            .account
            .payments
            .iter()
            .find(|each| each.amount == 2000)
            .unwrap()
            .id,
    );
    let request = RefundRequest {
        amount: Some(5.into()),
        payment_id: Some(first),
        reason: "Outage".into(),
        line: None,
    };
    tenant
        .act(|account, context| account.refund(id, &request, context))
        .unwrap();
    assert_eq!(
        tenant.refunded_from(),
        [(5000, 5000), (1000, 3000), (500, 2000)]
    );
    assert_eq!(
        (
            tenant.account.refunds[2].reason.as_deref(),
            &*tenant.account.credit_notes[1].reason
        ),
        (Some("Outage"), "Outage")
    );
}

#[test]
fn a_payment_for_two_invoices_gives_each_back_only_its_own_part() {
    let mut tenant = Scenario::owing(Monthly, 10_000);
    tenant.charge(3000, ChargeTiming::Now).unwrap();
    tenant.transfer(13_000, None).unwrap();
    tenant.refund(1, Some(1000)).unwrap();
    let account = &tenant.account;
    let parts = account
        .invoices
        .iter()
        .map(|invoice| account.unrefunded_part(account.payments.last().unwrap(), invoice));
    assert_eq!(Vec::from_iter(parts), [10_000, 2000]);
}

#[test]
fn a_refund_that_names_a_line_credits_only_that() {
    let mut tenant = Scenario::with_fee_in_may();
    tenant.pay(1, None).unwrap();
    let (id, request) = (
        tenant.account.invoices[1].id,
        RefundRequest {
            amount: Some(15.into()),
            line: Some(1),
            ..RefundRequest::default()
        },
    );
    tenant
        .act(|account, context| account.refund(id, &request, context))
        .unwrap();
    assert_eq!(
        tenant.account.left_of_lines(&tenant.account.invoices[1]),
        [10_000, 2500]
    );
}

#[test]
fn credit_is_paid_out_of_overpayments_first_and_each_off_the_payment_that_it_came_from() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    assert_refused(tenant.refund_credit(None), "no credit in BRL");
    tenant.charge(-900, ChargeTiming::NextInvoice).unwrap();
    assert_refused(tenant.refund_credit(None), "it is goodwill");
    tenant
        .credit(0, amount(Some(2000)), CreditTarget::Credit)
        .unwrap();
    tenant.transfer(700, None).unwrap();
    tenant.transfer(300, None).unwrap();
    // A debt in another currency does not stand against it.
    tenant.charge_in(EUR, 50_000, ChargeTiming::Now).unwrap();
    tenant.refund_credit(None).unwrap();
    assert_eq!(
        tenant.refunded_from(),
        [(700, 700), (300, 300), (2000, 10_000)]
    );
    assert_eq!(
        (
            tenant.position().1,
            tenant.account.refunds[0].reason.as_deref()
        ),
        (900, Some("Asked for"))
    );
}

#[test]
fn credit_is_not_paid_out_of_a_payment_that_was_reversed() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.charge(3000, ChargeTiming::Now).unwrap();
    tenant.pay(1, None).unwrap();
    tenant.reverse(tenant.account.payments.len() - 1).unwrap();
    tenant.void(1).unwrap();
    tenant.account.grant_credit(
        CreditOrigin::CreditNote,
        BRL.money(12_000),
        String::new(),
        tenant.context.now,
    );
    tenant.refund_credit(None).unwrap();
    assert_eq!(tenant.refunded_from(), [(10_000, 10_000)]);
}

#[test]
fn only_a_refund_of_its_own_surplus_keeps_a_payment_from_being_reversed() {
    let mut tenant = Scenario::on("2028-04-01");
    tenant.transfer(700, None).unwrap();
    tenant.transfer(300, None).unwrap();
    tenant.refund_credit(Some(100)).unwrap();
    tenant.reverse(1).unwrap();
    assert_eq!(tenant.position().1, 600);
}

#[test]
fn goodwill_comes_back_as_goodwill_once_and_can_be_taken_back() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    for month in 1..=2 {
        tenant.charge(-3000, ChargeTiming::NextInvoice).unwrap();
        tenant.jump(31);
        tenant.pay(month, None).unwrap();
    }
    for (invoice, cents) in [(1, 2000), (2, 2000), (2, 2000), (2, 2000)] {
        tenant
            .credit(invoice, amount(Some(cents)), CreditTarget::Credit)
            .unwrap();
    }
    let grants = tenant.account.grants[2..].to_vec();
    let (goodwill, paid_for) = (CreditOrigin::ReturnedGoodwill, CreditOrigin::CreditNote);
    assert_eq!(
        Vec::from_iter(grants.iter().map(|grant| (grant.origin, grant.amount))),
        [
            (goodwill, 2000),
            (goodwill, 2000),
            (goodwill, 1000),
            (paid_for, 1000),
            (paid_for, 2000)
        ]
    );
    tenant.remove(grants[1].id).unwrap();
    assert_eq!(
        (
            tenant.position().1,
            tenant.balance_of(LedgerAccount::Credit)
        ),
        (6000, -6000)
    );
    assert_eq!(tenant.account.grants[2].remaining, 2000);
    assert_refused(tenant.remove(grants[1].id), "NotFound");
}

#[test]
fn an_invoice_spends_no_credit_that_is_for_usage_or_in_another_currency() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    for (origin, currency) in [
        (CreditOrigin::Goodwill, EUR),
        (CreditOrigin::Promotional, BRL),
        (CreditOrigin::Goodwill, BRL),
    ] {
        tenant.account.grant_credit(
            origin,
            currency.money(500),
            String::new(),
            tenant.context.now,
        );
    }
    tenant.jump(30);
    assert_eq!(
        Vec::from_iter(tenant.account.grants.iter().map(|grant| grant.remaining)),
        [500, 500, 0]
    );
    tenant.transfer(12_000, None).unwrap();
    tenant.jump(31);
    // The surplus of 25.00 came in as money, and the goodwill did not.
    let received = tenant
        .account
        .invoices
        .iter()
        .map(|invoice| tenant.account.received_for(invoice));
    assert_eq!(Vec::from_iter(received), [10_000, 9500, 2500]);
    assert!(
        tenant
            .account
            .allocations
            .iter()
            .all(|each| each.amount > 0)
    );
}

#[test]
fn credit_and_waiting_lines_are_refused_past_their_limits() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant
        .charge(-(MAX_AMOUNT - 5), ChargeTiming::NextInvoice)
        .unwrap();
    assert_refused(tenant.charge(-6, ChargeTiming::NextInvoice), "15 digits");
    tenant.charge(-5, ChargeTiming::NextInvoice).unwrap();
    tenant
        .charge(MAX_AMOUNT - 10_005, ChargeTiming::NextInvoice)
        .unwrap();
    assert_refused(tenant.charge(6, ChargeTiming::NextInvoice), "15 digits");
    tenant.charge(5, ChargeTiming::NextInvoice).unwrap();

    let (mut many, now) = (Scenario::on("2028-04-01").account, tenant.context.now);
    while many.require_room_for_credit(BRL.money(1)).is_ok() {
        many.grant_credit(CreditOrigin::Goodwill, BRL.money(1), String::new(), now);
        assert!(many.grants.len() <= 1000);
    }
    many.grants[0].remaining = 0;
    many.require_room_for_credit(BRL.money(1)).unwrap();
}

#[test]
fn a_charge_waits_only_for_an_invoice_that_will_come_in_its_currency() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    assert_refused(
        tenant.charge_in(EUR, 700, ChargeTiming::NextInvoice),
        "next invoice is in BRL",
    );
    assert!(
        tenant
            .charge_in(EUR, 700, ChargeTiming::Now)
            .unwrap()
            .is_some()
    );
    tenant
        .account
        .push_pending_line(EUR, Line::single("Left", 300));
    assert_eq!(
        [BRL, EUR].map(|currency| (
            tenant.account.expects_invoice(currency),
            tenant.account.pending_total(currency, |_| true)
        )),
        [(true, 0), (false, 300)]
    );

    let (mut paused, id) = (Scenario::paying(Monthly, 10_000), |tenant: &Scenario| {
        tenant.subscription().id
    });
    let id = id(&paused);
    paused
        .act(|account, context| account.pause(id, None, Actor::Staff, context))
        .unwrap();
    paused.jump(31);
    assert!(
        paused
            .charge_in(BRL, 700, ChargeTiming::NextInvoice)
            .unwrap()
            .is_some()
    );
    paused
        .act(|account, _| Ok(account.push_pending_line(BRL, Line::single("Left", 300))))
        .unwrap();
    assert_eq!(paused.totals(), [10_000, 700, 300]);
}

#[test]
fn removing_a_waiting_upgrade_removes_the_credit_for_its_time_and_nothing_else() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.charge(4000, ChargeTiming::NextInvoice).unwrap();
    tenant.jump(15);
    tenant.change_to(Monthly, 30_000).unwrap();
    tenant.change_to(Monthly, 20_000).unwrap();
    let waiting = |tenant: &Scenario| {
        Vec::from_iter(
            tenant
                .account
                .pending_lines
                .iter()
                .map(|each| each.line.amount),
        )
    };
    assert_eq!(waiting(&tenant), [4000, -5000, 15_000, -15_000, 10_000]);
    tenant.remove(tenant.account.pending_lines[2].id).unwrap();
    assert_eq!(waiting(&tenant), [4000, -5000, 10_000]);
}

#[test]
fn a_credit_note_names_each_line_once_and_copies_its_invoices_parties() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.context.company.seller.legal_name = Some("Andorinha".into());
    tenant.account.tenant.profile.legal_name = Some("Aurora Ltda".into());
    tenant.charge(4000, ChargeTiming::NextInvoice).unwrap();
    tenant.jump(30);
    (
        tenant.context.company.seller.legal_name,
        tenant.account.tenant.profile.legal_name,
    ) = (None, None);
    let invoice = tenant.account.invoices[1].clone();
    let fee = |times: usize| CreditNoteExtent::Lines(vec![(invoice.line_id(1), None); times]);
    assert_refused(
        tenant.credit(1, fee(2), CreditTarget::Credit),
        "named twice",
    );
    for (currency, is_taken) in [(EUR, false), (BRL, true)] {
        let request = CreditNoteRequest {
            extent: fee(1),
            currency: Some(currency),
            target: CreditTarget::Credit,
            reason: "A slip".into(),
        };
        assert_eq!(
            tenant
                .perform(FinanceAction::IssueCreditNote {
                    invoice_id: invoice.id,
                    request
                })
                .is_ok(),
            is_taken
        );
    }
    assert_refused(
        tenant.credit(1, fee(1), CreditTarget::Credit),
        "Nothing is left",
    );
    let note = &tenant.account.credit_notes[0];
    assert_eq!(
        (
            &*note.reason,
            note.seller.as_ref().unwrap().legal_name.as_deref(),
            note.profile.legal_name.as_deref()
        ),
        ("A slip", Some("Andorinha"), Some("Aurora Ltda"))
    );
}

#[test]
fn a_void_keeps_of_each_line_what_was_paid_of_it_after_earlier_credit_notes() {
    let mut tenant = Scenario::with_fee_in_may();
    let fee = CreditNoteExtent::Lines(vec![(tenant.account.invoices[1].line_id(1), None)]);
    tenant.credit(1, fee, CreditTarget::Credit).unwrap();
    tenant.pay(1, Some(3500)).unwrap();
    tenant.void(1).unwrap();
    assert_eq!(
        tenant.account.left_of_lines(&tenant.account.invoices[1]),
        [3500, 0]
    );
    tenant.refund(1, Some(1000)).unwrap();
    assert_eq!(
        tenant.account.left_of_lines(&tenant.account.invoices[1]),
        [2500, 0]
    );
}

#[test]
fn when_another_subscription_bills_a_period_the_rest_of_its_invoice_waits_again() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    let (first, fee) = (tenant.account.invoices[0].id, |amount| {
        Line::single("Fee", amount)
    });
    for line in [
        Line {
            discount: 1000,
            ..fee(5000)
        },
        fee(700),
        Line {
            returns_part_of: Some(first),
            ..fee(300)
        },
        Line {
            kind: LineKind::Credit,
            ..fee(-200)
        },
    ] {
        tenant.account.push_pending_line(BRL, line);
    }
    tenant.jump(30);
    let invoice = tenant.account.invoices[1].clone();
    let parts = vec![
        (invoice.line_id(1), Some(15.into())),
        (invoice.line_id(2), None),
    ];
    tenant
        .credit(1, CreditNoteExtent::Lines(parts), CreditTarget::Credit)
        .unwrap();
    let left = tenant.account.left_of_lines(&invoice);
    tenant
        .act(|account, context| {
            account.void_period(&account.invoices[1].clone(), "Moved".into(), context)
        })
        .unwrap();
    let waiting = Vec::from_iter(
        tenant
            .account
            .pending_lines
            .iter()
            .map(|each| (each.line.net(), each.line.returns_part_of)),
    );
    assert_eq!(
        (waiting, tenant.position()),
        (vec![(2500, None), (300, None)], (vec![0, 0], 200)),
        "{left:?}"
    );
}

#[test]
fn credit_that_a_refund_takes_back_is_taxed_as_its_item_was() {
    let mut tenant = Scenario::on("2028-04-01");
    tenant.tax_at("25");
    tenant
        .order(
            Price {
                tax_inclusive: true,
                ..monthly(10_000)
            },
            having([]),
        )
        .unwrap();
    tenant.pay(0, None).unwrap();
    tenant.jump(15);
    tenant.change_to(Monthly, 2000).unwrap();
    tenant.tax_at("10");
    tenant.refund(0, None).unwrap();
    let line = &tenant.account.pending_lines.last().unwrap().line;
    assert_eq!(
        (
            line.amount,
            line.tax_inclusive,
            line.tax_treatment.as_ref().unwrap().percent(),
            line.returns_part_of,
            line.item_key.as_deref()
        ),
        (
            5000,
            true,
            25.into(),
            Some(tenant.account.invoices[0].id),
            Some("base")
        )
    );
}

#[test]
fn a_one_off_invoice_takes_a_waiting_downgrade_whatever_other_charges_wait() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.charge(9000, ChargeTiming::NextInvoice).unwrap();
    tenant.jump(15);
    tenant.change_to(Monthly, 2000).unwrap();
    tenant.charge(6000, ChargeTiming::Now).unwrap();
    assert_eq!(
        (tenant.totals(), tenant.pending()),
        (vec![10_000, 2000], 9000)
    );
}

#[test]
fn credit_is_paid_out_of_the_payment_of_the_invoice_that_gave_it() {
    let mut tenant = Scenario::with_fee_in_may();
    tenant.pay(1, None).unwrap();
    tenant
        .credit(0, amount(Some(2000)), CreditTarget::Credit)
        .unwrap();
    tenant.refund_credit(None).unwrap();
    assert_eq!(tenant.refunded_from(), [(2000, 10_000)]);
}

#[test]
fn a_reversal_reopens_each_invoice_that_the_payment_settled() {
    let mut tenant = Scenario::owing(Monthly, 10_000);
    tenant.charge(3000, ChargeTiming::Now).unwrap();
    tenant.transfer(13_000, None).unwrap();
    tenant.reverse(tenant.account.payments.len() - 1).unwrap();
    assert!(
        tenant
            .account
            .invoices
            .iter()
            .all(|invoice| invoice.reopened_at.is_some())
    );
}

#[test]
fn a_void_gives_back_the_tax_of_all_but_what_stays_paid() {
    let mut tenant = Scenario::on("2028-04-01");
    tenant.tax_at("25");
    tenant.charge(8000, ChargeTiming::Now).unwrap();
    tenant
        .credit(0, amount(Some(2000)), CreditTarget::Credit)
        .unwrap();
    tenant.pay(0, Some(3000)).unwrap();
    tenant.void(0).unwrap();
    assert_eq!(tenant.balance_of(LedgerAccount::Tax), -600);
}

#[test]
fn an_item_gives_back_its_own_time_first_and_that_of_others_only_beyond_what_is_due() {
    use crate::subscription::{BilledRate, BilledRates};
    let rates = |rates: [(&str, i64); 2]| {
        BilledRates(Vec::from(rates.map(|(key, rate)| BilledRate {
            rate,
            source_id: None,
            item_key: Some(key.into()),
        })))
    };
    for (less, due, taken) in [
        (300, [("extra", 200), ("seats", 900)], vec![("extra", 300)]),
        (
            700,
            [("extra", 0), ("seats", 500)],
            vec![("extra", 500), ("seats", 200)],
        ),
        (
            700,
            [("extra", 0), ("seats", 800)],
            vec![("extra", 500), ("seats", 100)],
        ),
    ] {
        let found = rates([("extra", 500), ("seats", 900)]).take("extra", less, &rates(due));
        assert_eq!(
            Vec::from_iter(found.iter().map(|each| (each.item(), each.rate))),
            taken
        );
    }
}
