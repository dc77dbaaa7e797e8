//! When a saved method is next charged for an invoice.

use chrono::TimeDelta;

use super::{Attempt, AttemptCause, AttemptStatus, Decline, MethodType, SavedMethod};
use crate::{Error, Result, Timestamp};

/// Stripe advises no more.
const MAX_RETRIES: usize = 8;
const LAST_DAY: i32 = 60;
/// Of a bank debit, and only for lack of funds.
const MAX_DEBIT_RETRIES: usize = 2;
/// How long a retry stands back for a payer who has opened a page, and may be typing.
const PAYER_WAIT: TimeDelta = TimeDelta::minutes(30);

/// The days after an invoice's first failure on which it is tried again.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct RetryPolicy {
    pub days: Vec<i32>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct NextAttempt {
    pub at: Timestamp,
    pub cause: AttemptCause,
    pub retry_day: Option<i32>,
}

impl RetryPolicy {
    pub fn new(days: Vec<i32>) -> Result<Self> {
        let problem = if days.len() > MAX_RETRIES {
            format!(
                "Must have at most {MAX_RETRIES} days, since banks block those who try more often."
            )
        } else if days.iter().any(|day| !(1..=LAST_DAY).contains(day)) {
            format!("Each must be from 1 to {LAST_DAY}.")
        } else if !days.is_sorted_by(|one, next| one < next) {
            "Each must be later than the one before it.".into()
        } else {
            return Ok(Self { days });
        };
        Err(Error::invalid("days", problem))
    }

    /// `attempts` are the invoice's, oldest first. Each method gets one try at once, and then one on each day of the policy.
    pub(crate) fn next_attempt(
        &self,
        method: &SavedMethod,
        attempts: &[&Attempt],
        now: Timestamp,
    ) -> Option<NextAttempt> {
        let having = |status| {
            attempts
                .iter()
                .filter(move |each| each.status == status && each.method_id.is_some())
        };
        let is_its_own = |each: &&&Attempt| each.method_id == Some(method.id);
        if !method.is_usable() || having(AttemptStatus::Succeeded).any(|each| is_its_own(&each)) {
            return None;
        }
        let failures = Vec::from_iter(having(AttemptStatus::Failed).filter(is_its_own));
        let at_once = |cause| NextAttempt {
            at: now,
            cause,
            retry_day: None,
        };
        let next = match (having(AttemptStatus::Failed).next(), failures.last()) {
            (None, _) => at_once(AttemptCause::First),
            (Some(first), None) if method.id > first.id => at_once(AttemptCause::NewMethod),
            (Some(_), None) => at_once(AttemptCause::OtherMethod),
            (Some(first), Some(last)) if can_retry(method.kind, last.decline, failures.len()) => {
                let retry = self.retry_after(first.finished_at?, last.finished_at?, now)?;
                let pages = attempts
                    .iter()
                    .filter(|each| each.is_page() && each.finished_at.is_none());
                NextAttempt {
                    at: pages
                        .map(|page| page.created_at + PAYER_WAIT)
                        .fold(retry.at, Ord::max),
                    ..retry
                }
            }
            _ => return None,
        };
        Some(NextAttempt {
            at: method
                .limited_until()
                .map_or(next.at, |until| until.max(next.at)),
            ..next
        })
    }

    /// Of the days that went by while Dunlin was down, only the last is made up for.
    fn retry_after(
        &self,
        first_failure: Timestamp,
        last_failure: Timestamp,
        now: Timestamp,
    ) -> Option<NextAttempt> {
        let retries = self.days.iter().map(|day| NextAttempt {
            at: first_failure + TimeDelta::days((*day).into()),
            cause: AttemptCause::Retry,
            retry_day: Some(*day),
        });
        let mut left = retries.filter(|retry| retry.at > last_failure);
        left.clone()
            .rfind(|retry| retry.at <= now)
            .or_else(|| left.next())
    }
}

fn can_retry(kind: MethodType, decline: Option<Decline>, failures: usize) -> bool {
    match (kind, decline) {
        (_, Some(Decline::AuthenticationRequired | Decline::Unusable)) => false,
        (MethodType::Card, _) | (_, Some(Decline::GatewayError)) => true,
        (_, decline) => {
            decline == Some(Decline::InsufficientFunds) && failures <= MAX_DEBIT_RETRIES
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_failure_that_can_pass_is_retried() {
        use {Decline::*, MethodType::*};
        for (kind, decline, failures, is_retried) in [
            (Card, InsufficientFunds, 4, true),
            (Card, ExpiredCard, 1, true),
            (Card, AuthenticationRequired, 1, false),
            (Card, Unusable, 1, false),
            (SepaDebit, InsufficientFunds, 2, true),
            (SepaDebit, InsufficientFunds, 3, false),
            (AchDebit, Declined, 1, false),
            (AchDebit, GatewayError, 1, true),
        ] {
            assert_eq!(
                can_retry(kind, Some(decline), failures),
                is_retried,
                "{kind} {decline} {failures}"
            );
        }
    }

    #[test]
    fn the_next_retry_is_on_the_policys_first_day_after_the_last_failure() {
        let (policy, day) = (
            RetryPolicy {
                days: vec![1, 3, 7, 14],
            },
            |days| Timestamp::UNIX_EPOCH + TimeDelta::days(days),
        );
        for (last_failure, now, next) in [
            (0, 0, Some(1)),
            (1, 2, Some(3)),
            (0, 8, Some(7)),
            (8, 8, Some(14)),
            (14, 14, None),
        ] {
            let found = policy.retry_after(day(0), day(last_failure), day(now));
            assert_eq!(
                found.map(|retry| retry.at),
                next.map(day),
                "{last_failure} {now}"
            );
        }
    }

    #[test]
    fn a_policy_is_a_few_rising_days() {
        for (days, is_valid) in [
            (vec![], true),
            (vec![1, 60], true),
            (vec![0], false),
            (vec![61], false),
            (vec![3, 3], false),
            (vec![3, 1], false),
            (Vec::from_iter(1..=9), false),
        ] {
            assert_eq!(RetryPolicy::new(days.clone()).is_ok(), is_valid, "{days:?}");
        }
    }
}
