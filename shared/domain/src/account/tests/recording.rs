//! What staff and a bank say about a payment: its details, its date, and what it settles.

use super::*;
use crate::banking::{StatementFormat, Transfer};
use crate::payments::AttemptStatus;

fn paid(amount: i64, currency: Currency, paid_at: Option<PaidAt>) -> FinanceAction {
    let (amount, reference) = (currency.to_decimal(amount), Some("TED 7".into()));
    FinanceAction::RecordPayment(TenantPayment {
        method: PaymentMethod::Boleto,
        amount,
        currency,
        reference,
        paid_at,
        invoice_ids: None,
    })
}

impl Scenario {
    pub(super) fn charge_in(
        &mut self,
        currency: Currency,
        amount: i64,
        when: ChargeTiming,
    ) -> Result<Option<Uuid>> {
        let charge = ChargeRequest {
            tax_inclusive: false,
            description: "Training".into(),
            amount: currency.to_decimal(amount),
            currency,
            when,
        };
        self.act(|account, context| account.charge(charge, context))
    }
}

#[test]
fn a_payment_is_dated_from_its_invoices_day_until_now() {
    let (day, moment) = (
        |day: &str| PaidAt::Day(day.parse().unwrap()),
        |moment: &str| PaidAt::Moment(moment.parse().unwrap()),
    );
    for (now, paid_at, recorded) in [
        (
            "2028-04-05T12:00:00Z",
            day("2028-04-03"),
            Ok("2028-04-03T12:00:00Z"),
        ),
        (
            "2028-04-05T12:00:00Z",
            moment("2028-04-01T08:00:00Z"),
            Ok("2028-04-01T12:00:00Z"),
        ),
        (
            "2028-04-05T12:00:00Z",
            day("2028-03-31"),
            Err("before the invoice"),
        ),
        ("2028-04-05T12:00:00Z", day("2028-04-06"), Err("future")),
        (
            "2028-04-05T12:00:00Z",
            moment("2028-04-05T18:00:00Z"),
            Err("future"),
        ),
        // A client's clock may be a little ahead, also across midnight.
        (
            "2028-04-05T12:00:00Z",
            moment("2028-04-05T12:00:30Z"),
            Ok("2028-04-05T12:00:00Z"),
        ),
        (
            "2028-04-05T23:59:50Z",
            day("2028-04-06"),
            Ok("2028-04-05T23:59:50Z"),
        ),
    ] {
        let mut tenant = Scenario::owing(Monthly, 10_000);
        tenant.context.now = now.parse().unwrap();
        let id = tenant.account.invoices[0].id;
        let receipt = ManualPayment {
            method: PaymentMethod::Boleto,
            amount: None,
            reference: Some("TED 7".into()),
            paid_at: Some(paid_at),
        };
        let outcome = tenant.act(|account, context| account.record_payment(id, receipt, context));
        match recorded {
            Err(words) => assert_refused(outcome, words),
            Ok(moment) => {
                let payment = tenant
                    .account
                    .payments
                    .iter()
                    .find(|each| each.was_received())
                    .unwrap();
                assert_eq!(
                    (
                        payment.paid_at,
                        payment.method,
                        payment.reference.as_deref()
                    ),
                    (moment.parse().ok(), PaymentMethod::Boleto, Some("TED 7"))
                );
            }
        }
    }
}

#[test]
fn a_tenants_payment_may_be_from_the_year_before_it_was_created() {
    let mut tenant = Scenario::on("2028-04-01");
    let on = |day| paid(500, BRL, Some(PaidAt::Moment(at(day))));
    assert_refused(tenant.perform(on("2027-03-01")), "over a year");
    tenant.perform(on("2027-05-01")).unwrap();
    let payment = &tenant.account.payments[0];
    assert_eq!(
        (payment.method, payment.reference.as_deref()),
        (PaymentMethod::Boleto, Some("TED 7"))
    );
}

#[test]
fn only_a_payment_that_is_too_large_is_told_how_to_become_credit() {
    let mut tenant = Scenario::owing(Monthly, 10_000);
    assert_refused(tenant.pay(0, Some(10_001)), "the rest becomes credit");
    assert!(!format!("{:?}", tenant.pay(0, Some(0)).unwrap_err()).contains("credit"));
}

#[test]
fn a_payment_settles_only_its_own_currency_and_what_was_written_off_last() {
    let mut tenant = Scenario::owing(Monthly, 10_000);
    tenant.charge_in(EUR, 700, ChargeTiming::Now).unwrap();
    tenant.charge_in(BRL, 3000, ChargeTiming::Now).unwrap();
    assert_refused(tenant.transfer(100, Some(&[0, 0])), "named twice");
    assert_refused(tenant.transfer(100, Some(&[1])), "is in EUR");
    tenant.write_off(0).unwrap();
    tenant.transfer(4000, None).unwrap();
    assert_eq!(
        Vec::from_iter(tenant.account.invoices.iter().map(Invoice::unpaid)),
        [9000, 700, 0]
    );
    tenant.transfer(9500, None).unwrap();
    assert_eq!(tenant.position(), (vec![0, 700, 0], 500));
    // With only euros owed, reais are more likely a slip than a prepayment.
    assert_refused(tenant.transfer(100, None), "owes EUR");
    tenant.write_off(1).unwrap();
    tenant.transfer(100, None).unwrap();
}

#[test]
fn a_transfer_from_a_statement_is_a_payment_on_the_banks_day() {
    for (text, method, reference) in [
        ("Pix recebido", PaymentMethod::Pix, Some("Pix recebido")),
        ("Pixel", PaymentMethod::BankTransfer, Some("Pixel")),
        ("", PaymentMethod::BankTransfer, None),
    ] {
        let mut tenant = Scenario::owing(Monthly, 10_000);
        tenant.jump(5);
        let transfer = Transfer {
            format: StatementFormat::Csv,
            account: String::new(),
            bank_id: String::new(),
            booked_on: at("2028-04-03").date_naive(),
            money: BRL.money(4000),
            payer: "Aurora".into(),
            payer_account: String::new(),
            text: text.into(),
        };
        let id = tenant
            .act(|account, context| account.receive_transfer(&transfer, None, context))
            .unwrap();
        let payment = tenant.account.payment(id).unwrap();
        assert_eq!(
            (
                payment.amount,
                payment.method,
                payment.reference.as_deref(),
                payment.paid_at
            ),
            (4000, method, reference, Some(at("2028-04-03")))
        );
    }
}

#[test]
fn a_transfer_settles_what_it_names_and_then_the_oldest_debts_that_nothing_else_is_paying() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    for currency in [BRL, EUR, BRL, BRL] {
        tenant.charge_in(currency, 1000, ChargeTiming::Now).unwrap();
    }
    let ids = Vec::from_iter(tenant.account.invoices.iter().map(|invoice| invoice.id));
    let settled =
        |tenant: &Scenario, named: usize| tenant.account.invoices_for_transfer(&[ids[named]], BRL);
    assert_eq!(settled(&tenant, 3), Some(vec![ids[3], ids[1], ids[4]]));
    assert_eq!(settled(&tenant, 0), None);

    tenant.save_card("pm_1");
    tenant.account.attempts.truncate(1);
    tenant.account.operations.truncate(1);
    tenant.account.attempts[0].invoice_id = Some(ids[1]);
    for (status, is_paying) in [
        (AttemptStatus::Pending, true),
        (AttemptStatus::Processing, true),
        (AttemptStatus::Failed, false),
    ] {
        tenant.account.attempts[0].status = status;
        assert_eq!(
            settled(&tenant, 3).unwrap().contains(&ids[1]),
            !is_paying,
            "{status}"
        );
    }
}

#[test]
fn a_payment_is_for_those_invoices_of_a_subscription_that_it_settles() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.jump(30);
    tenant.charge_in(BRL, 1000, ChargeTiming::Now).unwrap();
    tenant.transfer(11_000, None).unwrap();
    let paid_by_latest = |tenant: &Scenario| {
        let payment = tenant.account.payments.last().unwrap();
        Vec::from_iter(
            tenant
                .account
                .invoices_paid_by(payment, tenant.subscription().id)
                .map(|invoice| invoice.id),
        )
    };
    assert_eq!(paid_by_latest(&tenant), [tenant.account.invoices[1].id]);
    tenant.reverse(tenant.account.payments.len() - 1).unwrap();
    assert_eq!(paid_by_latest(&tenant), [] as [Uuid; 0]);
}

#[test]
fn interest_settles_nothing_and_is_no_credit() {
    let mut tenant = Scenario::owing(Monthly, 10_000);
    let late = crate::payments::Payment {
        amount: 10_200,
        interest: 200,
        paid_at: Some(tenant.context.now),
        attempt_id: Some(Uuid::now_v7()),
        ..crate::payments::Payment::blank(
            tenant.account.tenant.id,
            Gateway::Asaas,
            BRL,
            tenant.context.now,
        )
    };
    let invoices = tenant.account.invoices.clone();
    tenant
        .act(|account, context| account.allocate(late, &invoices, context))
        .unwrap();
    assert_eq!(tenant.position(), (vec![0], 0));
    assert_eq!(
        [
            LedgerAccount::Cash,
            LedgerAccount::Interest,
            LedgerAccount::Credit
        ]
        .map(|account| tenant.balance_of(account)),
        [10_200, -200, 0]
    );
}
