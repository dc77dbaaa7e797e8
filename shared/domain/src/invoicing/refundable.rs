//! What each line of an invoice still stands for. Credit notes, refunds, voids and credit for unused
//! time all draw on this, so that none gives back what another already has.

use super::{CreditNote, Invoice, Line, LineKind};
use crate::money;
use crate::payments::Refund;

/// What an invoice's time is billed at, by the key of each item.
pub(crate) type TimeBilled = std::collections::BTreeMap<String, i64>;

/// What has been taken back of an invoice, oldest first.
#[derive(Default)]
pub(crate) struct Corrections<'a> {
    /// Those that have no credit note: a gateway's, and those from before there were any.
    pub refunds: Vec<&'a Refund>,
    pub credit_notes: Vec<&'a CreditNote>,
}

impl Corrections<'_> {
    /// What went back to the tenant, as money or as credit.
    pub fn given_back(&self) -> i64 {
        let by_notes = self
            .credit_notes
            .iter()
            .map(|note| note.amount - note.applied);
        self.refunds
            .iter()
            .map(|refund| refund.amount)
            .chain(by_notes)
            .sum()
    }
}

fn take_off(left: &mut [i64], note: &CreditNote) {
    for credited in note.lines.iter() {
        if let Some(line) = credited.line.and_then(|place| left.get_mut(place)) {
            *line = (*line - credited.amount).max(0);
        }
    }
}

impl Invoice {
    /// The most that further credit notes can take back. Of a void invoice, that is what was paid.
    pub(crate) fn creditable(&self, corrections: &Corrections) -> i64 {
        let billed = if self.voided_at.is_some() {
            self.paid_amount
        } else {
            self.total - self.credited_before_payment
        };
        (billed - corrections.given_back()).max(0)
    }
    /// What each line asks of the payer. Unused time first pays for the time that replaced it.
    fn shares(&self) -> Vec<i64> {
        let replacing = self.amounts(Line::is_proration);
        let covered = self.unused_time().min(replacing.iter().sum());
        (self.amounts(|_| true).iter())
            .zip(money::split(covered, &replacing))
            .map(|(amount, covered)| amount - covered)
            .collect()
    }

    /// One for each line. It is zero for credit, and for a line that is not wanted.
    fn amounts(&self, is_wanted: impl Fn(&Line) -> bool) -> Vec<i64> {
        let amount = |line: &Line| match is_wanted(line) && !line.is_credit() {
            true => line.total().max(0),
            false => 0,
        };
        self.lines.iter().map(amount).collect()
    }

    fn unused_time(&self) -> i64 {
        self.lines.sum(|line| {
            if line.is_credit() {
                0
            } else {
                (-line.total()).max(0)
            }
        })
    }

    /// What is left of each line. A refund that names no line is spread over them all.
    pub(crate) fn left_of_lines(&self, corrections: &Corrections) -> Vec<i64> {
        let mut left = self.shares();
        // One that lowered the debt came before any void.
        let (early, late): (Vec<&CreditNote>, _) = corrections
            .credit_notes
            .iter()
            .partition(|note| note.applied > 0);
        early.iter().for_each(|note| take_off(&mut left, note));
        if self.voided_at.is_some() {
            left = money::split(self.paid_amount.min(left.iter().sum()), &left);
        }
        for refund in &corrections.refunds {
            let named = refund.line.and_then(|line| usize::try_from(line).ok());
            match named.and_then(|line| left.get_mut(line)) {
                Some(line) => *line = (*line - refund.amount).max(0),
                None => {
                    left = money::split((left.iter().sum::<i64>() - refund.amount).max(0), &left)
                }
            }
        }
        late.iter().for_each(|note| take_off(&mut left, note));
        left
    }

    /// What its period's time is still billed at.
    pub(crate) fn time_billed(&self, corrections: &Corrections) -> i64 {
        self.time_billed_by_item(corrections).values().sum()
    }

    pub(crate) fn time_billed_by_item(&self, corrections: &Corrections) -> TimeBilled {
        let keys = std::collections::BTreeSet::from_iter(self.lines.iter().map(Line::item));
        keys.into_iter()
            .map(|key| (key.to_owned(), self.time_billed_for(key, corrections)))
            .collect()
    }

    fn time_billed_for(&self, key: &str, corrections: &Corrections) -> i64 {
        // Prorations beside a new period are of the one before it, also if the two end together.
        let begins_period = self
            .lines
            .iter()
            .any(|line| matches!(line.kind, LineKind::Subscription | LineKind::Minimum));
        let is_time = |line: &Line| {
            line.item() == key
                && !(begins_period && line.is_proration())
                && (line.period)
                    .is_some_and(|time| self.period_end.is_none_or(|end| end == time.end))
        };
        let given_back = (self.shares().into_iter())
            .zip(self.left_of_lines(corrections))
            .map(|(share, left)| share - left);
        let billed: i64 = (self.amounts(is_time).into_iter())
            .zip(given_back)
            .map(|(amount, given_back)| (amount - given_back).max(0))
            .sum();
        // One change may have given back the time of another on the same invoice.
        let returned = self
            .lines
            .iter()
            .filter(|line| line.returns_part_of == Some(self.id) && is_time(line));
        (billed + returned.map(Line::total).sum::<i64>()).max(0)
    }

    /// The credit among its lines, which comes back if it is voided: unused time that no new time
    /// replaced, and what an invoice from 0.1.0 spent.
    pub(crate) fn credit_in_lines(&self) -> i64 {
        let sum = |amounts: Vec<i64>| amounts.into_iter().sum::<i64>();
        let granted = self
            .lines
            .sum(|line| if line.is_credit() { -line.total() } else { 0 });
        let surplus = self.unused_time() - sum(self.amounts(Line::is_proration));
        // Credit that one of its lines takes back does not come back with a void.
        let taken_back = sum(self.amounts(|line| line.returns_part_of.is_some()));
        (granted + surplus.max(-taken_back)).max(0)
    }
}

#[cfg(test)]
mod tests {
    use uuid::Uuid;

    use super::*;
    use crate::Timestamp;
    use crate::customer::{Region, Tenant};
    use crate::gateway::Gateway;
    use crate::invoicing::InvoiceContent;
    use crate::invoicing::LineKind::{Charge, Credit, RemainingTime, Subscription, UnusedTime};
    use crate::locale::Locale;
    use crate::money::Currency;
    use crate::payments::Payment;
    use crate::time::Zone;

    const NOW: Timestamp = Timestamp::UNIX_EPOCH;

    fn invoice(lines: &[(LineKind, i64)]) -> Invoice {
        let region = Region {
            is_given: false,
            country: "BR".into(),
            locale: Locale::of_country("BR"),
            timezone: Zone(chrono_tz::UTC),
        };
        let mut content = InvoiceContent::blank(
            &Tenant::named("A".into(), "a".into(), region, NOW),
            Currency::BRL,
            NOW,
        );
        content
            .lines
            .0
            .extend(lines.iter().map(|&(kind, amount)| Line {
                kind,
                ..Line::single("", amount)
            }));
        Invoice::own(Uuid::nil(), Uuid::nil(), content)
    }

    #[test]
    fn a_refund_comes_off_the_line_that_it_names_or_off_them_all() {
        let with_fee = &[(Subscription, 100), (Charge, 60)][..];
        let with_change = &[(Subscription, 100), (UnusedTime, -30), (RemainingTime, 50)][..];
        for (lines, amount, line, left) in [
            (with_fee, 60, Some(1), &[100, 0][..]),
            (with_fee, 80, None, &[50, 30]),
            (with_fee, 160, None, &[0, 0]),
            (with_change, 60, None, &[50, 0, 10]),
            (&[(Subscription, 100), (Credit, -40)], 60, None, &[40, 0]),
        ] {
            let payment = Payment::blank(Uuid::nil(), Gateway::Manual, Currency::BRL, NOW);
            let refund = Refund {
                line,
                ..Refund::of(&payment, amount, NOW)
            };
            let corrections = Corrections {
                refunds: vec![&refund],
                ..Corrections::default()
            };
            assert_eq!(
                invoice(lines).left_of_lines(&corrections),
                left,
                "{lines:?}"
            );
        }
    }

    #[test]
    fn an_invoice_spends_credit_and_the_unused_time_that_no_new_time_replaced() {
        for (lines, spent) in [
            (&[(Subscription, 100), (Credit, -40)][..], 40),
            (
                &[(Subscription, 60), (UnusedTime, -50), (RemainingTime, 30)],
                20,
            ),
            (
                &[(Subscription, 60), (UnusedTime, -30), (RemainingTime, 50)],
                0,
            ),
            (&[(Subscription, 20), (UnusedTime, -50), (Credit, 30)], 20),
        ] {
            assert_eq!(invoice(lines).credit_in_lines(), spent, "{lines:?}");
        }
    }
}
