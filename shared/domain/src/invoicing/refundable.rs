//! What each line of an invoice still stands for. Refunds, voids and credit for unused time all
//! draw on this, so that none gives back what another already has.

use super::{Invoice, Line};
use crate::money;
use crate::payments::Refund;

impl Invoice {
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
            true => line.net().max(0),
            false => 0,
        };
        self.lines.iter().map(amount).collect()
    }

    fn unused_time(&self) -> i64 {
        self.lines.sum(|line| {
            if line.is_credit() {
                0
            } else {
                (-line.net()).max(0)
            }
        })
    }

    /// What is left of each line after a void and after refunds, which are oldest first.
    /// A refund that names no line is spread over them all.
    pub(crate) fn left_of_lines(&self, refunds: &[&Refund]) -> Vec<i64> {
        let mut left = self.shares();
        if self.voided_at.is_some() {
            left = money::split(self.paid_amount.min(left.iter().sum()), &left);
        }
        for refund in refunds {
            let named = refund.line.and_then(|line| usize::try_from(line).ok());
            match named.and_then(|line| left.get_mut(line)) {
                Some(line) => *line = (*line - refund.amount).max(0),
                None => {
                    left = money::split((left.iter().sum::<i64>() - refund.amount).max(0), &left)
                }
            }
        }
        left
    }

    /// What its period's time is still billed at, after a void and after refunds.
    pub(crate) fn time_billed(&self, refunds: &[&Refund]) -> i64 {
        let is_time = |line: &Line| {
            (line.period).is_some_and(|time| self.period_end.is_none_or(|end| end == time.end))
        };
        let given_back = (self.shares().into_iter())
            .zip(self.left_of_lines(refunds))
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
        (billed + returned.map(Line::net).sum::<i64>()).max(0)
    }

    /// The credit that it spent, which comes back if it is voided.
    pub(crate) fn credit_spent(&self) -> i64 {
        let sum = |amounts: Vec<i64>| amounts.into_iter().sum::<i64>();
        let granted = self
            .lines
            .sum(|line| if line.is_credit() { -line.amount } else { 0 });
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
    use crate::invoicing::LineKind::{Charge, Credit, RemainingTime, Subscription, UnusedTime};
    use crate::invoicing::{InvoiceContent, LineKind};
    use crate::locale::Locale;
    use crate::money::Currency;
    use crate::payments::RefundStatus;
    use crate::time::Zone;

    const NOW: Timestamp = Timestamp::UNIX_EPOCH;

    fn invoice(lines: &[(LineKind, i64)]) -> Invoice {
        let region = Region {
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
            let refund = Refund {
                id: Uuid::nil(),
                tenant_id: Uuid::nil(),
                payment_id: Uuid::nil(),
                gateway_refund_id: None,
                status: RefundStatus::Succeeded,
                amount,
                reason: None,
                created_at: NOW,
                request_url: None,
                line,
            };
            assert_eq!(invoice(lines).left_of_lines(&[&refund]), left, "{lines:?}");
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
            assert_eq!(invoice(lines).credit_spent(), spent, "{lines:?}");
        }
    }
}
