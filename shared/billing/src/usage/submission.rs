//! An event as it is sent, in a request or in a file.

use chrono::{DateTime, Datelike, SubsecRound, TimeDelta};
use dunlin_domain::Timestamp;
use dunlin_domain::usage::{Properties, Refusal, Rejection, check_text, read_properties};
use serde::Deserialize;
use serde_json::value::RawValue;
use uuid::Uuid;

const LONGEST_HOLD_SECONDS: i64 = 86_400;
const MAX_PROPERTIES_BYTES: usize = 8192;

#[derive(Debug, Clone)]
pub struct Submission {
    pub(super) tenant: TenantKey,
    pub(super) id: String,
    pub(super) name: String,
    pub(super) at: Option<Timestamp>,
    pub(super) properties: Properties,
    pub(super) sent_properties: String,
    pub(super) hold: Option<TimeDelta>,
}

#[derive(Debug, Clone)]
pub(super) enum TenantKey {
    Id(Uuid),
    External(String),
}

/// The first four take a whole number as well as text.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object")]
struct Sent<'a> {
    #[serde(borrow)]
    id: Option<&'a RawValue>,
    tenant_id: Option<&'a RawValue>,
    external_id: Option<&'a RawValue>,
    event: Option<&'a RawValue>,
    at: Option<&'a RawValue>,
    properties: Option<&'a RawValue>,
    hold_seconds: Option<&'a RawValue>,
}

/// A field, and what is wrong with it.
pub type Problem = (&'static str, String);

impl Submission {
    pub fn read(json: &str) -> Result<Self, Rejection> {
        let read = Self::read_for_spending(json).and_then(|read| match read.hold {
            Some(_) => Err(("hold_seconds", "Only spend takes it.".into())),
            None => Ok(read),
        });
        read.map_err(|(field, problem)| Refusal::InvalidEvent.saying(format!("{field}: {problem}")))
    }

    pub fn read_for_spending(json: &str) -> Result<Self, Problem> {
        let sent: Sent =
            serde_json::from_str(json).map_err(|error| ("body", format!("{error:.300}.")))?;
        let tenant = match (
            text("tenant_id", sent.tenant_id)?,
            text("external_id", sent.external_id)?,
        ) {
            (Some(id), None) => TenantKey::Id(
                id.parse()
                    .map_err(|_| ("tenant_id", "Must be a UUID.".into()))?,
            ),
            (None, Some(id)) => TenantKey::External(id),
            _ => return Err(("tenant_id", "Give either this or external_id.".into())),
        };
        let required =
            |field, value| text(field, value)?.ok_or_else(|| (field, "Is required.".to_owned()));
        let time = |text: String| {
            let moment = DateTime::parse_from_rfc3339(&text)
                .ok()
                .filter(|moment| (1970..=9999).contains(&moment.year()));
            moment
                .map(|moment| moment.to_utc().trunc_subsecs(3))
                .ok_or_else(|| {
                    (
                        "at",
                        format!(
                            "'{text}' is not a time with its zone, such as 2027-02-10T12:00:00Z."
                        ),
                    )
                })
        };
        let hold = |raw: &RawValue| {
            let seconds = raw
                .get()
                .parse()
                .ok()
                .filter(|seconds| (1..=LONGEST_HOLD_SECONDS).contains(seconds));
            seconds.map(TimeDelta::seconds).ok_or_else(|| {
                (
                    "hold_seconds",
                    format!("Must be from 1 to {LONGEST_HOLD_SECONDS}."),
                )
            })
        };
        let properties = sent.properties.map_or("{}", RawValue::get);
        if properties.len() > MAX_PROPERTIES_BYTES {
            return Err((
                "properties",
                format!("Must be at most {MAX_PROPERTIES_BYTES} bytes."),
            ));
        }
        Ok(Self {
            tenant,
            id: required("id", sent.id)?,
            name: required("event", sent.event)?,
            at: text("at", sent.at)?.map(time).transpose()?,
            properties: read_properties(properties).map_err(|problem| ("properties", problem))?,
            sent_properties: properties.into(),
            hold: sent.hold_seconds.map(hold).transpose()?,
        })
    }
}

fn text(field: &'static str, value: Option<&RawValue>) -> Result<Option<String>, Problem> {
    let Some(raw) = value.map(RawValue::get) else {
        return Ok(None);
    };
    let text: String = if raw.bytes().all(|byte| byte.is_ascii_digit()) {
        raw.into()
    } else {
        serde_json::from_str(raw).unwrap_or_default()
    };
    check_text(&text)
        .map(|()| Some(text))
        .map_err(|problem| (field, problem))
}
