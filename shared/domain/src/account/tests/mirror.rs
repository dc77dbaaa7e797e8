use rand::SeedableRng;
use rand::rngs::StdRng;
use rand::seq::SliceRandom;

use super::*;
use crate::invoicing::{InvoiceSnapshot, InvoiceStage, InvoiceStatus};
use crate::mirror::Fact;
use crate::payments::ChargeReport;

#[test]
fn a_gateways_facts_give_the_same_invoice_in_any_order_and_however_often() {
    let invoice = |day, stage, amount_paid| Fact::Invoice {
        id: "in_1".into(),
        snapshot: InvoiceSnapshot {
            at: at(day),
            stage: Some(stage),
            currency: Some(BRL),
            total: Some(100),
            amount_due: Some(100),
            amount_paid,
            ..Default::default()
        },
    };
    let charge = |refunded| Fact::Charge {
        id: "pi_1".into(),
        report: ChargeReport {
            invoice_id: Some("in_1".into()),
            currency: Some(BRL),
            received: 100,
            paid_at: Some(at("2028-04-03")),
            refunded,
            ..Default::default()
        },
    };
    let facts = [
        invoice("2028-04-01", InvoiceStage::Draft, 0),
        invoice("2028-04-02", InvoiceStage::Open, 0),
        Fact::FailedAttempt {
            invoice_id: "in_1".into(),
            attempt: 1,
            at: at("2028-04-02"),
        },
        invoice("2028-04-03", InvoiceStage::Paid, 100),
        charge(0),
        charge(10),
        charge(30),
    ];
    for seed in 0..200 {
        let (mut tenant, mut deliveries) =
            (Scenario::on("2028-04-05"), [&facts[..], &facts].concat());
        deliveries.shuffle(&mut StdRng::seed_from_u64(seed));
        for fact in deliveries {
            // A failed attempt comes in one event with its invoice.
            let event = match fact {
                Fact::FailedAttempt { .. } => facts[1..3].to_vec(),
                fact => vec![fact],
            };
            let mirror = |account: &mut TenantAccount, context: &Context| {
                account.mirror(Gateway::Stripe, &event, context);
                Ok(())
            };
            tenant.act(mirror).unwrap();
        }
        let [invoice] = &tenant.account.invoices[..] else {
            panic!("seed {seed} made several invoices")
        };
        assert_eq!(
            (
                invoice.status,
                invoice.paid_amount,
                invoice.refunded_amount,
                tenant.account.payments.len()
            ),
            (InvoiceStatus::Refunded, 100, 30, 2),
            "seed {seed}"
        );
    }
}
