//! Billing periods, and calendar days in a tenant's zone.

use std::fmt::{self, Display};
use std::str::FromStr;

use chrono::{DateTime, Months, NaiveDate, NaiveTime, TimeDelta, TimeZone, Utc};
use chrono_tz::Tz;
use serde::{Deserialize, Serialize};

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

impl Period {
    pub fn seconds(self) -> i64 {
        (self.end - self.start).num_seconds()
    }
}

/// Its first and last day.
impl Display for Period {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let last_day = last_second(self.end).date_naive();
        write!(formatter, "{} – {last_day}", self.start.date_naive())
    }
}

impl Interval {
    /// The period that begins at `start`. Its end is counted from the anchor, not from `start`,
    /// so that a short month does not pull every later period forward.
    pub fn period_from(self, start: Timestamp, anchor: Timestamp) -> Period {
        let end = (1..)
            .map_while(|times| self.after(anchor, times))
            .find(|boundary| *boundary > start)
            .unwrap_or(Timestamp::MAX_UTC);
        Period { start, end }
    }

    /// When the period that ends at a moment began.
    pub fn before(self, end: Timestamp) -> Timestamp {
        let by_months = self
            .months()
            .and_then(|months| end.checked_sub_months(Months::new(months.try_into().ok()?)));
        by_months.unwrap_or_else(|| end - (self.period_from(end, end).end - end))
    }

    pub fn months(self) -> Option<i64> {
        match self.unit {
            IntervalUnit::Month => Some(self.count.into()),
            IntervalUnit::Year => Some(12 * i64::from(self.count)),
            IntervalUnit::Day | IntervalUnit::Week => None,
        }
    }

    fn after(self, anchor: Timestamp, times: u32) -> Option<Timestamp> {
        let units = times.checked_mul(self.count.max(1).unsigned_abs())?;
        match self.unit {
            IntervalUnit::Day => anchor.checked_add_signed(TimeDelta::days(units.into())),
            IntervalUnit::Week => anchor.checked_add_signed(TimeDelta::weeks(units.into())),
            IntervalUnit::Month => anchor.checked_add_months(Months::new(units)),
            IntervalUnit::Year => anchor.checked_add_months(Months::new(units.checked_mul(12)?)),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Zone(pub Tz);

stored_as_text!(Zone);

impl Zone {
    pub fn date_at(self, moment: Timestamp) -> NaiveDate {
        moment.with_timezone(&self.0).date_naive()
    }

    /// The first instant of a day, also where a change of clocks skips midnight.
    pub fn start_of(self, day: NaiveDate) -> Timestamp {
        let midnight = day.and_time(NaiveTime::MIN);
        (0..=48)
            .map(|half_hours| midnight + TimeDelta::minutes(30 * half_hours))
            .find_map(|local| self.0.from_local_datetime(&local).earliest())
            .map_or(midnight.and_utc(), |moment| moment.to_utc())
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
                start = Interval { unit, count }.period_from(start, at(anchor)).end;
                assert_eq!(start, at(end));
            }
        }
    }

    #[test]
    fn a_day_without_a_midnight_starts_at_its_first_instant() {
        let zone: Zone = "America/Sao_Paulo".parse().unwrap();
        let start = zone.start_of("2018-11-04".parse().unwrap());
        assert_eq!(start.to_rfc3339(), "2018-11-04T03:00:00+00:00");
    }
}
