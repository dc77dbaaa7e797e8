//! Billing periods, and calendar days in a tenant's zone.

use std::fmt::{self, Display};
use std::str::FromStr;

use chrono::{
    DateTime, Datelike, Months, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, TimeZone, Utc,
};
use chrono_tz::Tz;
use serde::{Deserialize, Serialize};

use crate::money;

pub type Timestamp = DateTime<Utc>;

named_enum! {
    pub enum IntervalUnit as "interval_unit" { Day, Week, Month, Year }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interval {
    pub unit: IntervalUnit,
    pub count: i32,
}

/// From `start`, up to but not including `end`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Period {
    pub start: Timestamp,
    pub end: Timestamp,
}

/// How the end of a period is shown.
pub fn last_second(end: Timestamp) -> Timestamp {
    end - TimeDelta::seconds(1)
}

/// A moment for which something is planned, in whole seconds.
pub(crate) fn planned(moment: Timestamp, after: Timestamp) -> Result<Timestamp, String> {
    match chrono::SubsecRound::trunc_subsecs(moment, 0) {
        moment if moment <= after => Err(format!("Must be after {}.", after.format("%FT%TZ"))),
        moment if moment > after + Months::new(120) => Err("Must be within ten years.".into()),
        moment => Ok(moment),
    }
}

impl Period {
    pub fn seconds(self) -> i64 {
        (self.end - self.start).num_seconds()
    }

    /// The first and the last day that it covers. A day that two periods share is the later one's.
    pub fn days(self, zone: Zone) -> (NaiveDate, NaiveDate) {
        let (first, next) = (zone.date_at(self.start), zone.date_at(self.end));
        (first, next.pred_opt().unwrap_or(next).max(first))
    }
}

impl Interval {
    pub fn counted_from(self, anchor: Timestamp, zone: Zone) -> Cycles {
        Cycles {
            interval: self,
            anchor,
            zone,
        }
    }

    /// The one period that begins at a moment.
    pub fn starting_at(self, start: Timestamp, zone: Zone) -> Period {
        self.counted_from(start, zone).at(start)
    }

    /// When the period that ends at a moment began.
    pub fn before(self, end: Timestamp, zone: Zone) -> Timestamp {
        self.counted_from(end, zone).at(last_second(end)).start
    }

    /// The start of the calendar's week, month, quarter, half-year or year that holds a moment.
    pub fn calendar_start(self, moment: Timestamp, zone: Zone) -> Timestamp {
        let day = zone.date_at(moment);
        zone.start_of(match self.months() {
            Some(months) => Month::of(day).0 - Months::new(day.month0() % months as u32),
            None => day.week(chrono::Weekday::Mon).first_day(),
        })
    }

    pub fn months(self) -> Option<i64> {
        match self.unit {
            IntervalUnit::Month => Some(self.count.into()),
            IntervalUnit::Year => Some(12 * i64::from(self.count)),
            IntervalUnit::Day | IntervalUnit::Week => None,
        }
    }
}

/// Periods without end, both ways from an anchor, by the calendar of a time zone. Each is counted
/// from the anchor, so that a short month does not pull every later period forward.
#[derive(Debug, Clone, Copy)]
pub struct Cycles {
    interval: Interval,
    anchor: Timestamp,
    zone: Zone,
}

/// A part of a cycle, and any whole ones after it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Share {
    pub seconds: i64,
    pub cycle_seconds: i64,
    pub further_cycles: i64,
}

impl Cycles {
    /// The period that holds a moment.
    pub fn at(self, moment: Timestamp) -> Period {
        let mut count = 0;
        while self.boundary(count).is_some_and(|start| start > moment) {
            count -= 1;
        }
        while self.boundary(count + 1).is_some_and(|end| end <= moment) {
            count += 1;
        }
        Period {
            start: self.boundary(count).unwrap_or(Timestamp::MIN_UTC),
            end: self.boundary(count + 1).unwrap_or(Timestamp::MAX_UTC),
        }
    }

    /// What some time costs at a rate for each period: whole periods in full, parts by the second.
    pub fn cost(self, time: Period, rate: i64) -> i64 {
        self.parts(time)
            .map(|(seconds, whole)| money::share(rate, seconds, whole))
            .sum()
    }

    /// How much of a cycle some time is, unless it is exactly one.
    pub fn share(self, time: Period) -> Option<Share> {
        let mut parts = self.parts(time);
        let (seconds, cycle_seconds) = parts.next()?;
        let share = Share {
            seconds,
            cycle_seconds,
            further_cycles: parts.count() as i64,
        };
        (seconds < cycle_seconds || share.further_cycles > 0).then_some(share)
    }

    /// For each period that some time touches: the seconds that it has of it, and all its seconds.
    fn parts(self, time: Period) -> impl Iterator<Item = (i64, i64)> {
        let mut start = time.start;
        std::iter::from_fn(move || {
            let whole = (start < time.end).then(|| self.at(start))?;
            let part = Period {
                start,
                end: whole.end.min(time.end),
            };
            start = part.end;
            Some((part.seconds(), whole.seconds()))
        })
    }

    fn boundary(self, count: i64) -> Option<Timestamp> {
        if count == 0 {
            return Some(self.anchor);
        }
        let local = self.anchor.with_timezone(&self.zone.0).naive_local();
        let units = count * i64::from(self.interval.count.max(1));
        let by_months = |months: i64| {
            let distance = Months::new(months.unsigned_abs().try_into().ok()?);
            if months < 0 {
                local.checked_sub_months(distance)
            } else {
                local.checked_add_months(distance)
            }
        };
        let moved = match self.interval.unit {
            IntervalUnit::Day => local.checked_add_signed(TimeDelta::days(units)),
            IntervalUnit::Week => local.checked_add_signed(TimeDelta::weeks(units)),
            IntervalUnit::Month => by_months(units),
            IntervalUnit::Year => by_months(12 * units),
        };
        Some(self.zone.moment_of(moved?))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Zone(pub Tz);

stored_as_text!(Zone);

impl Zone {
    pub fn date_at(self, moment: Timestamp) -> NaiveDate {
        moment.with_timezone(&self.0).date_naive()
    }

    /// Stands for a day whose time is not known.
    pub fn noon_of(self, day: NaiveDate) -> Timestamp {
        self.start_of(day) + chrono::TimeDelta::hours(12)
    }

    pub fn start_of(self, day: NaiveDate) -> Timestamp {
        self.moment_of(day.and_time(NaiveTime::MIN))
    }

    /// The first instant after the month that a moment is in.
    pub fn end_of_month(self, moment: Timestamp) -> Timestamp {
        self.start_of(Month::of(self.date_at(moment)).next().0)
    }

    pub fn start_of_month(self, moment: Timestamp) -> Timestamp {
        self.start_of(Month::of(self.date_at(moment)).0)
    }

    /// When its clocks first show a time or, where a change of clocks skips that, a later one.
    pub fn moment_of(self, local: NaiveDateTime) -> Timestamp {
        (0..=48)
            .map(|half_hours| local + TimeDelta::minutes(30 * half_hours))
            .find_map(|local| self.0.from_local_datetime(&local).earliest())
            .map_or(local.and_utc(), |moment| moment.to_utc())
    }
}

impl FromStr for Zone {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        (name.parse().map(Self))
            .map_err(|_| "Must be an IANA time zone, such as America/Sao_Paulo.".into())
    }
}

impl Display for Zone {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.name())
    }
}

/// A calendar month, by its first day.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Month(pub NaiveDate);

impl Month {
    pub fn of(day: NaiveDate) -> Self {
        Self(day.with_day(1).unwrap_or(day))
    }

    pub fn next(self) -> Self {
        Self(self.0 + Months::new(1))
    }

    /// Both ends included.
    pub fn through(self, last: Self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |month| Some(month.next()))
            .take_while(move |month| *month <= last)
    }
}

impl FromStr for Month {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let first_day = format!("{text}-01")
            .parse::<NaiveDate>()
            .ok()
            .filter(|day| (1970..=9998).contains(&day.year()));
        first_day
            .map(Self)
            .ok_or_else(|| "Must be a month, such as 2027-03.".into())
    }
}

impl Display for Month {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.0.format("%Y-%m"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn periods_are_counted_from_the_anchor() {
        use IntervalUnit::{Month, Week, Year};
        for (anchor, unit, count, ends) in [
            (
                "2028-01-31",
                Month,
                1,
                ["2028-02-29", "2028-03-31", "2028-04-30"],
            ),
            (
                "2027-08-31",
                Month,
                6,
                ["2028-02-29", "2028-08-31", "2029-02-28"],
            ),
            (
                "2028-02-29",
                Year,
                2,
                ["2030-02-28", "2032-02-29", "2034-02-28"],
            ),
            (
                "2028-02-22",
                Week,
                1,
                ["2028-02-29", "2028-03-07", "2028-03-14"],
            ),
        ] {
            let at = |day| format!("{day}T09:30:00Z").parse::<Timestamp>().unwrap();
            let mut start = at(anchor);
            for end in ends {
                start = Interval { unit, count }
                    .counted_from(at(anchor), Zone(Tz::UTC))
                    .at(start)
                    .end;
                assert_eq!(start, at(end));
            }
        }
    }

    const MONTHLY: Interval = Interval {
        unit: IntervalUnit::Month,
        count: 1,
    };

    #[test]
    fn periods_follow_the_local_calendar_through_a_change_of_clocks() {
        let berlin = Zone(Tz::Europe__Berlin);
        let first_of = |month| berlin.start_of(NaiveDate::from_ymd_opt(2027, month, 1).unwrap());
        let cycles = MONTHLY.counted_from(first_of(3), berlin);
        for month in 1..12 {
            assert_eq!(cycles.at(first_of(month)).end, first_of(month + 1));
        }
    }

    #[test]
    fn time_costs_its_share_of_each_period_that_it_touches() {
        let at = |day| format!("{day}T00:00:00Z").parse::<Timestamp>().unwrap();
        let cycles = MONTHLY.counted_from(at("2027-05-01"), Zone(Tz::UTC));
        for (start, end, cost) in [
            ("2027-04-16", "2027-05-01", 150),
            ("2027-04-24", "2027-05-01", 70),
            ("2026-05-01", "2027-05-01", 3600),
            ("2027-04-16", "2027-07-01", 750),
            ("2027-05-01", "2027-05-01", 0),
        ] {
            let time = Period {
                start: at(start),
                end: at(end),
            };
            assert_eq!(cycles.cost(time, 300), cost, "{start} to {end}");
        }
    }

    #[test]
    fn a_day_without_a_midnight_starts_at_its_first_instant() {
        let zone: Zone = "America/Sao_Paulo".parse().unwrap();
        let start = zone.start_of("2018-11-04".parse().unwrap());
        assert_eq!(start.to_rfc3339(), "2018-11-04T03:00:00+00:00");
    }
}
