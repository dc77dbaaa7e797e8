//! Single values that have a form. Each is known to the checker by its `format`.

use dunlin_domain::subscription::When;
use std::borrow::Cow;
use std::net::IpAddr;

use chrono::{DateTime, Datelike, NaiveDate, SecondsFormat};
use dunlin_domain::account::PaidAt;
use dunlin_domain::money::{self, Currency, Decimal};
use dunlin_domain::text::{self, Email};
use dunlin_domain::time::Month;
use dunlin_domain::time::Zone;
use dunlin_domain::{Result, Timestamp};
use poem_openapi::registry::{MetaSchema, MetaSchemaRef};
use poem_openapi::types::{
    ParseError, ParseFromJSON, ParseFromParameter, ParseResult, ToJSON, Type,
};
use serde_json::{Value, json};
use uuid::Uuid;

#[derive(Debug, Clone, Copy)]
pub struct Wire<T>(pub T);

pub type Moment = Wire<Timestamp>;
pub type Day = Wire<NaiveDate>;
/// Money in whole units of its currency, such as `499.9`.
pub type Amount = Wire<Decimal>;
pub type Slug = Wire<SlugText>;
/// A name or a label.
pub type Text = Wire<Trimmed<255>>;
pub type Reason = Wire<Trimmed<2000>>;
/// Where a browser is sent. Nothing is fetched from it.
pub type PageUrl = Wire<UrlText>;
pub type PageNumber = Wire<Counted<1_000_000, 1>>;
pub type PageSize = Wire<Counted<100, 15>>;

pub trait Scalar: Sized + Send + Sync {
    fn schema() -> MetaSchema;
    fn parse(value: &Value) -> Result<Self, String>;
    fn render(&self) -> Value;
}

pub(super) fn check_format(format: &str, value: &Value) -> Result<(), String> {
    match format {
        "date-time" => Timestamp::parse(value).map(drop),
        "date" => NaiveDate::parse(value).map(drop),
        "date-or-date-time" => PaidAt::parse(value).map(drop),
        "month" => Month::parse(value).map(drop),
        "date-or-month" => DayOrMonth::parse(value).map(drop),
        "when" => When::parse(value).map(drop),
        "decimal" => Decimal::parse(value).map(drop),
        "currency" => Currency::parse(value).map(drop),
        "timezone" => Zone::parse(value).map(drop),
        "email" => Email::parse(value).map(drop),
        "ip" => IpAddr::parse(value).map(drop),
        "slug" => SlugText::parse(value).map(drop),
        "uri" => UrlText::parse(value).map(drop),
        "uuid" => Uuid::try_parse(as_text(value))
            .map(drop)
            .map_err(|_| "Must be a UUID.".into()),
        _ => Ok(()),
    }
}

fn as_text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn formatted(format: &'static str, example: &str) -> MetaSchema {
    MetaSchema {
        example: Some(example.into()),
        ..MetaSchema::new_with_format("string", format)
    }
}

impl Scalar for Timestamp {
    fn schema() -> MetaSchema {
        formatted("date-time", "2027-02-10T12:00:00Z")
    }

    fn parse(value: &Value) -> Result<Self, String> {
        (DateTime::parse_from_rfc3339(as_text(value))
            .ok()
            .map(|moment| moment.to_utc()))
        .filter(|moment| (1970..=9999).contains(&moment.year()))
        .ok_or_else(|| {
            "Must be a time since 1970 with its zone, such as 2027-02-10T12:00:00Z.".into()
        })
    }

    fn render(&self) -> Value {
        self.to_rfc3339_opts(SecondsFormat::Secs, true).into()
    }
}

impl Scalar for NaiveDate {
    fn schema() -> MetaSchema {
        formatted("date", "2027-02-17")
    }

    fn parse(value: &Value) -> Result<Self, String> {
        (as_text(value).parse::<Self>().ok())
            .filter(|day| day.year() > 0 && day.to_string() == as_text(value) && day.year() <= 9999)
            .ok_or_else(|| "Must be a date, such as 2027-02-17.".into())
    }

    fn render(&self) -> Value {
        self.to_string().into()
    }
}

impl Scalar for PaidAt {
    fn schema() -> MetaSchema {
        formatted("date-or-date-time", "2027-02-17")
    }

    fn parse(value: &Value) -> Result<Self, String> {
        (NaiveDate::parse(value)
            .map(Self::Day)
            .or_else(|_| Timestamp::parse(value).map(Self::Moment)))
        .map_err(|_| {
            "Must be a date, or a time with its zone, such as 2027-02-10T12:00:00Z.".into()
        })
    }

    fn render(&self) -> Value {
        match self {
            Self::Day(day) => day.render(),
            Self::Moment(moment) => moment.render(),
        }
    }
}

/// Its first and its last day.
#[derive(Debug, Clone, Copy)]
pub struct DayOrMonth(pub NaiveDate, pub NaiveDate);

impl Scalar for DayOrMonth {
    fn schema() -> MetaSchema {
        formatted("date-or-month", "2027-03")
    }

    fn parse(value: &Value) -> Result<Self, String> {
        let month = |_| {
            Month::parse(value)
                .map(|month| Self(month.0, month.next().0.pred_opt().unwrap_or(month.0)))
        };
        NaiveDate::parse(value)
            .map(|day| Self(day, day))
            .or_else(month)
            .map_err(|_| "Must be a date or a month, such as 2027-03-17 or 2027-03.".into())
    }

    fn render(&self) -> Value {
        self.0.render()
    }
}

impl Scalar for Decimal {
    fn schema() -> MetaSchema {
        MetaSchema {
            example: Some(json!(499.9)),
            ..MetaSchema::new_with_format("number", "decimal")
        }
    }

    fn parse(value: &Value) -> Result<Self, String> {
        let text = value
            .as_str()
            .map_or_else(|| value.to_string(), str::to_owned);
        (Self::from_str_exact(&text).or_else(|_| Self::from_scientific(&text)))
            .map_err(|_| "Must be a number of up to 15 digits.".into())
    }

    fn render(&self) -> Value {
        money::to_json(*self)
    }
}

/// A unit price or a quantity. Replies give it as text, since it may have more digits than a JSON number carries.
#[derive(Debug, Clone, Copy)]
pub struct Exact(pub Decimal);

impl Scalar for Exact {
    fn schema() -> MetaSchema {
        formatted("decimal", "0.008")
    }

    fn parse(value: &Value) -> Result<Self, String> {
        Decimal::parse(value).map(Self)
    }

    fn render(&self) -> Value {
        self.0.to_string().into()
    }
}

impl Exact {
    pub fn of(number: impl Into<Decimal>) -> Wire<Self> {
        Wire(Self(number.into()))
    }
}

impl Scalar for When {
    fn schema() -> MetaSchema {
        formatted("when", "period_end")
    }

    fn parse(value: &Value) -> Result<Self, String> {
        match as_text(value) {
            "now" => Ok(Self::Now),
            "period_end" => Ok(Self::PeriodEnd),
            _ => Timestamp::parse(value)
                .map(Self::At)
                .map_err(|_| "Must be now, period_end, or a time with its zone, such as 2027-02-10T12:00:00Z.".into()),
        }
    }

    fn render(&self) -> Value {
        match self {
            Self::At(moment) => moment.render(),
            named => json!(named),
        }
    }
}

macro_rules! scalar_from_text {
    ($($name:ty: $format:literal, $example:literal;)*) => {$(
        impl Scalar for $name {
            fn schema() -> MetaSchema {
                formatted($format, $example)
            }

            fn parse(value: &Value) -> Result<Self, String> {
                as_text(value).parse()
            }

            fn render(&self) -> Value {
                self.to_string().into()
            }
        }
    )*};
}

scalar_from_text! {
    Currency: "currency", "BRL";
    Zone: "timezone", "America/Sao_Paulo";
    Email: "email", "ana@example.com";
    Month: "month", "2027-03";
}

impl Scalar for IpAddr {
    fn schema() -> MetaSchema {
        formatted("ip", "203.0.113.7")
    }

    fn parse(value: &Value) -> Result<Self, String> {
        as_text(value)
            .parse()
            .map_err(|_| "Must be an IP address.".into())
    }

    fn render(&self) -> Value {
        self.to_string().into()
    }
}

pub struct SlugText(String);

impl Scalar for SlugText {
    fn schema() -> MetaSchema {
        MetaSchema {
            pattern: Some("^[a-z0-9]+([-_][a-z0-9]+)*$".into()),
            ..formatted("slug", "acme")
        }
    }

    fn parse(value: &Value) -> Result<Self, String> {
        text::check_slug(as_text(value)).map(|()| Self(as_text(value).to_owned()))
    }

    fn render(&self) -> Value {
        self.0.as_str().into()
    }
}

impl From<Slug> for String {
    fn from(slug: Slug) -> Self {
        slug.0.0
    }
}

/// Kept as it was written, since it may hold a gateway's `{PLACEHOLDER}`.
pub struct UrlText(String);

impl Scalar for UrlText {
    fn schema() -> MetaSchema {
        MetaSchema {
            max_length: Some(2000),
            ..formatted("uri", "https://app.example.com/billing")
        }
    }

    fn parse(value: &Value) -> Result<Self, String> {
        let url = url::Url::parse(as_text(value))
            .ok()
            .filter(|url| matches!(url.scheme(), "http" | "https"));
        url.map(|_| Self(as_text(value).trim().to_owned()))
            .ok_or_else(|| "Must be an http or https URL.".into())
    }

    fn render(&self) -> Value {
        self.0.as_str().into()
    }
}

impl From<PageUrl> for String {
    fn from(url: PageUrl) -> Self {
        url.0.0
    }
}

pub struct Trimmed<const MAX_LENGTH: usize>(String);

impl<const MAX_LENGTH: usize> Scalar for Trimmed<MAX_LENGTH> {
    fn schema() -> MetaSchema {
        MetaSchema {
            min_length: Some(1),
            max_length: Some(MAX_LENGTH),
            ..MetaSchema::new("string")
        }
    }

    fn parse(value: &Value) -> Result<Self, String> {
        Ok(Self(as_text(value).trim().to_owned()))
    }

    fn render(&self) -> Value {
        self.0.as_str().into()
    }
}

impl<const MAX_LENGTH: usize> From<Wire<Trimmed<MAX_LENGTH>>> for String {
    fn from(text: Wire<Trimmed<MAX_LENGTH>>) -> Self {
        text.0.0
    }
}

/// A whole number in a parameter.
pub struct Counted<const MAX: i64, const DEFAULT: i64, const MIN: i64 = 1>(i64);

impl<const MAX: i64, const DEFAULT: i64, const MIN: i64> Counted<MAX, DEFAULT, MIN> {
    pub fn or_default(given: Option<Wire<Self>>) -> i64 {
        given.map_or(DEFAULT, |given| given.0.0)
    }
}

impl<const MAX: i64, const DEFAULT: i64, const MIN: i64> Scalar for Counted<MAX, DEFAULT, MIN> {
    fn schema() -> MetaSchema {
        MetaSchema {
            minimum: Some(MIN as f64),
            maximum: Some(MAX as f64),
            default: Some(DEFAULT.into()),
            ..MetaSchema::new("integer")
        }
    }

    fn parse(value: &Value) -> Result<Self, String> {
        as_text(value)
            .parse()
            .map(Self)
            .map_err(|_| "Must be a whole number.".into())
    }

    fn render(&self) -> Value {
        self.0.into()
    }
}

impl<T> Wire<T> {
    pub fn into_inner(self) -> T {
        self.0
    }
}

impl<T: Scalar> Type for Wire<T> {
    super::single_value!();

    fn name() -> Cow<'static, str> {
        T::schema().ty.into()
    }

    fn schema_ref() -> MetaSchemaRef {
        MetaSchemaRef::Inline(Box::new(T::schema()))
    }
}

impl<T: Scalar> ParseFromJSON for Wire<T> {
    fn parse_from_json(value: Option<Value>) -> ParseResult<Self> {
        T::parse(&value.unwrap_or_default())
            .map(Self)
            .map_err(ParseError::custom)
    }
}

impl<T: Scalar> ParseFromParameter for Wire<T> {
    fn parse_from_parameter(text: &str) -> ParseResult<Self> {
        Self::parse_from_json(Some(text.into()))
    }
}

impl<T: Scalar> ToJSON for Wire<T> {
    fn to_json(&self) -> Option<Value> {
        Some(self.0.render())
    }
}
