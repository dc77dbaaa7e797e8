//! When an amount that is billed becomes revenue, and what a correction takes of the part that has not yet.

use chrono::{NaiveDate, TimeDelta};

use crate::time::{Month, Period, Zone};
use crate::{Timestamp, money};

/// A gateway's period may be nonsense. What lies beyond so many months is earned in the last.
const MAX_MONTHS: usize = 120;

#[derive(Debug, Clone, Copy)]
pub(crate) enum Earning {
    /// Equally on each of its days, of which the day that it ends on is none.
    Over(Period),
    At(Timestamp),
    /// As with credit that is sold, and not paid for yet.
    NotYet,
}

/// From `at` on, what is to be earned is `amount`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Correction {
    pub at: Timestamp,
    /// `at` or, where it undoes an earlier correction, the time of that. What would have been earned between the two is caught up on.
    pub since: Timestamp,
    pub amount: i64,
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Recognition {
    /// At the end of each month, at the end of the period, and at each correction.
    pub earned: Vec<(Timestamp, i64)>,
    /// For each correction, the part of it that had not been earned.
    pub released: Vec<i64>,
}

impl Earning {
    /// `corrections` are in the order of their times.
    pub fn recognize(self, mut amount: i64, corrections: &[Correction], zone: Zone) -> Recognition {
        let (mut found, mut so_far, mut turns) = (
            Recognition::default(),
            0,
            self.turns(zone).into_iter().peekable(),
        );
        for correction in corrections.iter().map(Some).chain([None]) {
            while let Some((posted_at, turn)) =
                turns.next_if(|(_, turn)| correction.is_none_or(|each| *turn <= each.at))
            {
                let earned = self.by(turn, amount, zone);
                found
                    .earned
                    .push((posted_at, earned - std::mem::replace(&mut so_far, earned)));
            }
            if let Some(&Correction {
                at,
                since,
                amount: new,
            }) = correction
            {
                let taken_back = self.by(since, amount, zone) - self.by(since, new, zone);
                found.released.push(amount - new - taken_back);
                found
                    .earned
                    .push((at, self.by(at, new, zone) + taken_back - so_far));
                (amount, so_far) = (new, self.by(at, new, zone));
            }
        }
        found.earned.retain(|(_, amount)| *amount != 0);
        found
    }

    /// Its first day and the day after its last, unless it has no whole one.
    fn days(period: Period, zone: Zone) -> Option<(NaiveDate, NaiveDate)> {
        Some((zone.date_at(period.start), zone.date_at(period.end)))
            .filter(|(first, end)| first < end)
    }

    /// When revenue is posted, each with the moment that it is earned by.
    fn turns(self, zone: Zone) -> Vec<(Timestamp, Timestamp)> {
        match self {
            Self::NotYet => Vec::new(),
            Self::At(moment) => vec![(moment, moment)],
            Self::Over(period) => Self::days(period, zone).map_or(
                vec![(period.start, period.start)],
                |(first, end)| {
                    let months = Month::of(first)
                        .next()
                        .through(Month::of(end))
                        .map(|month| month.0)
                        .filter(|day| *day < end);
                    months
                        .take(MAX_MONTHS)
                        .chain([end])
                        .map(|day| zone.start_of(day))
                        // At midday, so that an entry stays in its month if the company's zone is corrected.
                        .map(|turn| ((turn - TimeDelta::hours(12)).max(period.start), turn))
                        .collect()
                },
            ),
        }
    }

    fn by(self, moment: Timestamp, amount: i64, zone: Zone) -> i64 {
        match self {
            Self::NotYet => 0,
            Self::At(at) => amount * i64::from(at <= moment),
            Self::Over(period) => match Self::days(period, zone) {
                Some((first, end)) => money::share(
                    amount,
                    (zone.date_at(moment).clamp(first, end) - first).num_days(),
                    (end - first).num_days(),
                ),
                None => Self::At(period.start).by(moment, amount, zone),
            },
        }
    }
}

/// Amounts of either sign, made to add up to `total` in the same proportions. `None` if they add up to nothing.
pub(crate) fn rescale(amounts: &[i64], total: i64) -> Option<Vec<i64>> {
    let whole = Some(amounts.iter().sum::<i64>()).filter(|whole| *whole != 0)?;
    let (mut sum, mut given) = (0, 0);
    let parts = amounts.iter().map(|amount| {
        sum += amount;
        let so_far = money::share(total, sum * whole.signum(), whole.abs());
        so_far - std::mem::replace(&mut given, so_far)
    });
    Some(parts.collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(day: &str) -> Timestamp {
        format!("2027-{day}T00:00:00Z").parse().unwrap()
    }

    #[test]
    fn a_quarter_of_90_is_earned_by_the_day_and_a_correction_takes_from_both_sides() {
        let quarter = Earning::Over(Period {
            start: at("01-01"),
            end: at("04-01"),
        });
        for (corrections, earned, released) in [
            (&[][..], "01-31 3100, 02-28 2800, 03-31 3100", &[][..]),
            (&[("02-01", "02-01", 0)], "01-31 3100", &[5900]),
            (
                &[("02-01", "02-01", 8100)],
                "01-31 3100, 02-28 2520, 03-31 2790",
                &[590],
            ),
            (&[("02-11", "02-11", 0)], "01-31 3100, 02-11 1000", &[4900]),
            (
                &[("02-01", "02-01", 0), ("04-10", "02-01", 9000)],
                "01-31 3100, 04-10 5900",
                &[5900, -5900],
            ),
            (
                &[("05-01", "05-01", 0)],
                "01-31 3100, 02-28 2800, 03-31 3100",
                &[0],
            ),
        ] {
            let corrections =
                Vec::from_iter(corrections.iter().map(|&(day, since, amount)| Correction {
                    at: at(day),
                    since: at(since),
                    amount,
                }));
            let found = quarter.recognize(9000, &corrections, Zone(chrono_tz::UTC));
            let shown = Vec::from_iter(
                found
                    .earned
                    .iter()
                    .map(|(at, amount)| format!("{} {amount}", at.format("%m-%d"))),
            );
            assert_eq!(
                (shown.join(", ").as_str(), &found.released[..]),
                (earned, released)
            );
        }
    }

    #[test]
    fn amounts_keep_their_proportions() {
        assert_eq!(rescale(&[100, -50, 50], 50), Some(vec![50, -25, 25]));
        assert_eq!(rescale(&[-1, -1, -1], -100), Some(vec![-33, -34, -33]));
        assert_eq!(rescale(&[5, -5], 7), None);
    }
}
