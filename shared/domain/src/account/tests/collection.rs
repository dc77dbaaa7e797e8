//! Charging saved methods. The tests answer for the gateway.

use super::*;
use crate::mirror::{Command, CommandResult, Fact, Opened};
use crate::payments::{AttemptCause, AttemptStatus, ChargeReport, Decline, Failure, MethodReport};

impl Scenario {
    pub(super) fn save_card(&mut self, id: &str) {
        self.context.callable = vec![Gateway::Stripe];
        self.report(vec![Fact::MethodSaved(MethodReport::card(id))]);
    }

    pub(super) fn report(&mut self, facts: Vec<Fact>) {
        self.act(|account, context| {
            account.mirror(Gateway::Stripe, &facts, context);
            Ok(())
        })
        .unwrap();
    }

    /// Carries out the oldest operation that waits, and says whether there was one.
    pub(super) fn answer(&mut self, decline: Option<Decline>) -> bool {
        let Some(operation) = self.account.pending_operations().next().cloned() else {
            return false;
        };
        let (id, at) = (operation.id.to_string(), self.context.now);
        let mut report = ChargeReport {
            attempt_id: Some(operation.id),
            ..ChargeReport::default()
        };
        match (&operation.command, decline) {
            (Command::Collect { collection, .. }, None) => report.received = collection.amount,
            _ => (report.decline, report.failures) = (decline, vec![Failure { at, reason: None }]),
        }
        let is_charge = matches!(operation.command, Command::Collect { .. });
        let done = CommandResult {
            opened: Some(Opened {
                id: id.clone(),
                page_url: None,
            }),
            ..CommandResult::default()
        };
        self.act(|account, context| {
            account.mirror(
                Gateway::Stripe,
                &Vec::from_iter(is_charge.then_some(Fact::Charge { id, report })),
                context,
            );
            account.finish_operation(operation.id, &Ok(done), context)
        })
        .unwrap();
        true
    }

    /// The day of the month and the cause of each charge, where all fail in the same way for so many days.
    fn fail_for(&mut self, days: i64, decline: Decline) -> Vec<(u32, AttemptCause)> {
        for _ in 0..days {
            while self.answer(Some(decline)) {}
            self.jump(1);
        }
        self.account
            .attempts
            .iter()
            .map(|attempt| (chrono::Datelike::day(&attempt.created_at), attempt.cause))
            .collect()
    }
}

#[test]
fn each_card_is_tried_at_once_and_then_as_its_decline_allows() {
    use AttemptCause::*;
    for (cards, decline, tries) in [
        (
            1,
            Decline::InsufficientFunds,
            &[(1, First), (2, Retry), (4, Retry), (8, Retry), (15, Retry)][..],
        ),
        (1, Decline::Unusable, &[(1, First)]),
        (1, Decline::AuthenticationRequired, &[(1, First)]),
        (2, Decline::Unusable, &[(1, First), (1, NewMethod)]),
    ] {
        let mut tenant = Scenario::owing(Monthly, 10_000);
        (0..cards).for_each(|card| tenant.save_card(&card.to_string()));
        assert_eq!(tenant.fail_for(25, decline), tries, "{decline}");
    }
}

#[test]
fn a_charge_asks_for_what_is_left_after_credit_and_payments() {
    let mut tenant = Scenario::owing(Monthly, 10_000);
    tenant.pay(0, Some(2500)).unwrap();
    tenant
        .credit(0, amount(Some(1000)), CreditTarget::Credit)
        .unwrap();
    tenant.save_card("card");
    assert_eq!(tenant.account.attempts[0].amount, 6500);
    assert!(tenant.void(0).is_err() && tenant.pay(0, None).is_err());
    tenant.answer(None);
    assert_eq!(
        (
            tenant.position(),
            tenant.balance_of(LedgerAccount::Clearing)
        ),
        ((vec![0], 0), 0)
    );
}

#[test]
fn small_invoices_are_collected_together_once_they_reach_the_minimum() {
    let mut tenant = Scenario::paying(Monthly, 10_000);
    tenant.save_card("card");
    for (cents, attempts) in [(20, 0), (29, 0), (1, 1)] {
        tenant.charge(cents, ChargeTiming::Now).unwrap();
        assert_eq!(tenant.account.attempts.len(), attempts);
    }
    tenant.answer(None);
    assert_eq!(
        (tenant.account.attempts[0].amount, tenant.position().0),
        (50, vec![0; 4])
    );
}

#[test]
fn a_charge_of_a_card_that_is_removed_before_it_is_sent_is_withdrawn() {
    let mut tenant = Scenario::owing(Monthly, 10_000);
    tenant.save_card("card");
    let id = tenant.account.methods[0].id;
    tenant
        .act(|account, context| account.remove_method(id, context))
        .unwrap();
    assert_eq!(
        (tenant.account.attempts[0].status, tenant.answer(None)),
        (AttemptStatus::Canceled, false)
    );
}
