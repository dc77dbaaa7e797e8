//! Events, and the meters that read a number from them.

use std::collections::BTreeMap;

use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;
use uuid::Uuid;

use crate::catalog::pricing::check_price;
use crate::money::Decimal;
use crate::{Problems, Result, Timestamp, text};

pub const OLDEST_EVENT: TimeDelta = TimeDelta::days(90);
pub const FURTHEST_AHEAD: TimeDelta = TimeDelta::hours(1);
/// Events are kept at least this long.
pub const RETENTION: TimeDelta = TimeDelta::days(400);
const MAX_PROPERTIES: usize = 20;
const MAX_TEXT: usize = 255;

named_enum! {
    pub enum Aggregation as "aggregation" {
        Count,
        Sum,
        Max,
        /// The value with the latest time, whenever it arrived.
        Latest,
        Unique,
        /// Each value is a level, such as stored gigabytes, that holds until the next.
        TimeWeighted,
    }
}

named_enum! {
    /// Why an event was not counted.
    pub enum Refusal as "usage_refusal" {
        InvalidEvent,
        UnknownTenant,
        TooOld,
        TooFarAhead,
        BadValue,
        /// An earlier event has its id, and another body.
        IdReused,
        TooManyValues,
        TooManyReservations,
        NoAccess,
        LimitReached,
        CapReached,
        NoCredit,
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Rejection {
    pub reason: Refusal,
    pub message: String,
}

impl Refusal {
    pub fn saying(self, message: impl Into<String>) -> Rejection {
        Rejection {
            reason: self,
            message: message.into(),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Meter {
    pub id: Uuid,
    pub key: String,
    pub name: String,
    pub event: String,
    pub aggregation: Aggregation,
    pub property: Option<String>,
    pub created_at: Timestamp,
}

/// Each value as text, so that `10`, `10.0` and `"10"` are the same.
pub type Properties = BTreeMap<String, String>;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Event {
    pub id: String,
    pub name: String,
    pub at: Timestamp,
    pub properties: Properties,
}

impl Meter {
    pub fn check(&self) -> Result<()> {
        let mut problems = Problems::default();
        problems.check("key", text::check_slug(&self.key));
        problems.check("event", check_text(&self.event));
        match (self.aggregation, &self.property) {
            (Aggregation::Count, Some(_)) => problems.add("property", "A count reads no property."),
            (Aggregation::Count, None) | (_, Some(_)) => {}
            (other, None) => problems.add("property", format!("Is required for {other}.")),
        }
        problems.into_result()
    }

    pub(crate) fn text_in<'a>(&self, event: &'a Event) -> Option<&'a String> {
        event.properties.get(self.property.as_ref()?)
    }

    /// What it reads in an event, which is one where it only counts. `None` if the event is not for it.
    pub fn read(&self, event: &Event) -> Result<Option<Decimal>, Rejection> {
        if event.name != self.event {
            return Ok(None);
        }
        match (self.aggregation, self.text_in(event)) {
            (Aggregation::Count, _) | (Aggregation::Unique, Some(_)) => Ok(Some(Decimal::ONE)),
            (_, None) => Ok(None),
            (_, Some(text)) => {
                let number =
                    read_number(text).ok_or_else(|| "Must be a number, such as 12.5.".to_owned());
                number
                    .and_then(|number| check_price(number).map(|()| Some(number)))
                    .map_err(|problem| {
                        Refusal::BadValue.saying(format!(
                            "{} is '{text}'. {problem}",
                            self.property.as_deref().unwrap_or_default()
                        ))
                    })
            }
        }
    }
}

impl Event {
    /// An event that no meter is for is kept. One that none of its meters can read is a mistake.
    pub fn check(&self, meters: &[Meter], now: Timestamp) -> Result<(), Rejection> {
        if self.at < now - OLDEST_EVENT {
            return Err(Refusal::TooOld.saying("It is over 90 days old."));
        } else if self.at > now + FURTHEST_AHEAD {
            return Err(Refusal::TooFarAhead.saying("It is over an hour ahead."));
        }
        let (mut is_read, mut missing) = (false, None);
        for meter in meters.iter().filter(|meter| meter.event == self.name) {
            is_read |= meter.read(self)?.is_some();
            missing = missing.or(meter.property.as_ref());
        }
        match missing.filter(|_| !is_read) {
            Some(property) => {
                Err(Refusal::BadValue.saying(format!("The property {property} is missing.")))
            }
            None => Ok(()),
        }
    }
}

/// From the JSON as it was sent, since a float would lose a long number's last digits.
pub fn read_properties(json: &str) -> Result<Properties, String> {
    let sent: BTreeMap<String, &RawValue> =
        serde_json::from_str(json).map_err(|_| "Must be an object.")?;
    if sent.len() > MAX_PROPERTIES {
        return Err(format!("There may be at most {MAX_PROPERTIES}."));
    }
    let mut properties = Properties::new();
    for (name, value) in sent {
        check_text(&name).map_err(|problem| format!("A name: {problem}"))?;
        let text = match value.get() {
            "null" | "\"\"" => continue,
            raw if raw.starts_with(['[', '{']) => {
                return Err(format!("{name}: Must be text, a number or a boolean."));
            }
            raw if raw.starts_with('"') => {
                serde_json::from_str(raw).map_err(|_| format!("{name}: Must be valid Unicode."))?
            }
            raw => read_number(raw)
                .map_or_else(|| raw.to_owned(), |number| number.normalize().to_string()),
        };
        check_text(&text).map_err(|problem| format!("{name}: {problem}"))?;
        properties.insert(name, text);
    }
    Ok(properties)
}

pub fn check_text(text: &str) -> Result<(), String> {
    if text.trim().is_empty() || text.contains('\0') || text.chars().count() > MAX_TEXT {
        return Err(format!("Must be text of 1 to {MAX_TEXT} characters."));
    }
    Ok(())
}

fn read_number(text: &str) -> Option<Decimal> {
    Decimal::from_str_exact(text)
        .or_else(|_| Decimal::from_scientific(text))
        .ok()
}
