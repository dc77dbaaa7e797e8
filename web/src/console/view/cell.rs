//! One value on a page.

use std::fmt::Display;

use chrono::NaiveDate;
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;

use uuid::Uuid;

use super::{Action, Tone, words};

#[derive(Default)]
pub struct Cell {
    pub text: String,
    pub class: String,
    pub link: Option<String>,
    /// A second, smaller line.
    pub note: Option<String>,
    /// A longer text that unfolds.
    pub detail: Option<String>,
    pub actions: Vec<Action>,
}

impl Cell {
    /// A state, in the colour of what it means for an operator.
    pub fn badge(state: impl Display) -> Self {
        let text = words(state);
        let tone = match text.as_str() {
            "accepted" | "active" | "applied" | "connected" | "delivered" | "done" | "full"
            | "ok" | "live" | "matched" | "on" | "paid" | "repaired" | "sent" | "succeeded"
            | "valid" | "won" => Tone::Good,
            "open" | "processing" | "running" | "trialing" | "waiting" => Tone::Info,
            "held"
            | "unmatched"
            | "incomplete"
            | "invited"
            | "missing"
            | "needs response"
            | "not sent"
            | "past due"
            | "paused"
            | "pending"
            | "restricted"
            | "retrying"
            | "refused"
            | "reserved"
            | "reversed"
            | "under review"
            | "warning"
            | "warning needs response"
            | "written off" => Tone::Warning,
            "expired key" | "dead" | "dead jobs" | "disabled" | "disconnected" | "error"
            | "failed" | "invalid" | "lost" | "no worker" | "none" | "overdue" | "silent"
            | "stalled" | "suspended" | "unknown" | "rejected" | "unpaid" | "unusable"
            | "urgent" => Tone::Bad,
            _ => Tone::Neutral,
        };
        Self::from(text).classed(&format!("badge {tone}"))
    }

    /// An id or a key.
    pub fn code(text: impl Into<Self>) -> Self {
        text.into().classed("code")
    }

    pub fn money(minor_units: i64, currency: Currency) -> Self {
        Self::from(money(minor_units, currency)).unbroken()
    }

    pub fn link(text: impl Into<Self>, url: impl Into<String>) -> Self {
        Self {
            link: Some(url.into()),
            ..text.into()
        }
    }

    pub fn tenant(id: Uuid, name: &str) -> Self {
        Self::link(name, format!("/console/tenants/{id}"))
    }

    pub fn invoice(id: Uuid, number: &str) -> Self {
        Self::link(
            Self::from(number).unbroken(),
            format!("/console/invoices/{id}"),
        )
    }

    /// Leads to all the jobs that go back to the same request or tick.
    pub fn correlation(id: &str) -> Self {
        let encoded: String = url::form_urlencoded::byte_serialize(id.as_bytes()).collect();
        Self::link(
            Self::code(id),
            format!("/console/jobs?correlation_id={encoded}"),
        )
    }

    pub fn day(day: impl Into<Option<NaiveDate>>) -> Self {
        Self::from(day.into().map(|day| day.format("%b %-d, %Y").to_string())).unbroken()
    }

    /// A count that leads to what it counts, unless there is none.
    pub fn count(count: i64, tone: Tone, url: impl Into<String>) -> Self {
        match count {
            0 => Self::from("0").classed("absent"),
            _ => Self::link(count, url).classed(&format!("count {tone}")),
        }
    }

    pub fn absent() -> Self {
        Self::from("—").classed("absent")
    }

    pub fn unfolding(self, detail: Option<String>) -> Self {
        Self { detail, ..self }
    }

    pub fn buttons(actions: impl IntoIterator<Item = Action>) -> Self {
        Self {
            actions: actions.into_iter().collect(),
            ..Self::default()
        }
    }

    pub fn noting(self, note: Option<impl Into<String>>) -> Self {
        Self {
            note: note.map(Into::into),
            ..self
        }
    }

    pub fn unbroken(self) -> Self {
        self.classed("unbroken")
    }

    pub fn in_lines(self) -> Self {
        self.classed("lines")
    }

    /// For a link to what the page's filters match.
    pub fn filtered(self) -> Self {
        self.classed("filtered")
    }

    fn classed(self, class: &str) -> Self {
        Self {
            class: class.into(),
            ..self
        }
    }
}

impl<T: Into<Self>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or_else(Self::absent, Into::into)
    }
}

impl From<bool> for Cell {
    fn from(value: bool) -> Self {
        Self::from(if value { "Yes" } else { "No" })
    }
}

macro_rules! cell_from_text {
    ($($source:ty),*) => {$(
        impl From<$source> for Cell {
            fn from(value: $source) -> Self {
                Self { text: value.to_string(), ..Self::default() }
            }
        }
    )*};
}

cell_from_text!(&str, String, &String, i32, i64, usize, Uuid);

pub fn money(minor_units: i64, currency: Currency) -> String {
    Locale::En.money(currency.money(minor_units))
}

/// Such as `1 dead job` and `2 dead jobs`.
pub fn counted(count: i64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

pub fn duration(milliseconds: i64) -> String {
    match milliseconds / 1000 {
        0 => format!("{milliseconds} ms"),
        seconds @ ..120 => format!("{seconds} s"),
        seconds @ ..7200 => format!("{} min", seconds / 60),
        seconds @ ..172_800 => format!("{} h", seconds / 3600),
        seconds => format!("{} days", seconds / 86_400),
    }
}
