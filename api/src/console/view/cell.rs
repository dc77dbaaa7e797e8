//! One value on a page.

use std::fmt::Display;

use dunlin_domain::money::Currency;
use dunlin_domain::named_enum;
use dunlin_domain::tenant::Locale;

use super::Action;

named_enum! {
    pub enum Tone { Neutral, Good, Warning, Bad }
}

#[derive(Default)]
pub struct Cell {
    pub text: String,
    pub class: String,
    pub link: Option<String>,
    /// A second, smaller line.
    pub note: Option<String>,
    pub actions: Vec<Action>,
}

impl Cell {
    /// A state, in the colour of what it means for an operator.
    pub fn badge(state: impl Display) -> Self {
        let text = state.to_string().replace('_', " ");
        let tone = match text.as_str() {
            "active" | "applied" | "connected" | "delivered" | "done" | "full" | "ok" | "on"
            | "paid" | "succeeded" | "won" => Tone::Good,
            "incomplete" | "missing" | "needs response" | "past due" | "paused" | "pending"
            | "restricted" | "retrying" | "under review" => Tone::Warning,
            "dead" | "disabled" | "disconnected" | "failed" | "lost" | "none" | "overdue"
            | "suspended" | "unpaid" => Tone::Bad,
            _ => Tone::Neutral,
        };
        Self::from(text).classed(&format!("badge {tone}"))
    }

    /// An id or a key.
    pub fn code(text: impl Into<Self>) -> Self {
        text.into().classed("code")
    }

    pub fn money(minor_units: i64, currency: Currency) -> Self {
        Self::from(Locale::En.money(minor_units, currency)).unbroken()
    }

    pub fn link(text: impl Into<Self>, url: impl Into<String>) -> Self {
        Self {
            link: Some(url.into()),
            ..text.into()
        }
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

    fn classed(self, class: &str) -> Self {
        Self {
            class: class.into(),
            ..self
        }
    }
}

impl<T: Into<Self>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or_else(|| Self::from("—").classed("absent"), Into::into)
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

cell_from_text!(&str, String, &String, i32, i64, usize, uuid::Uuid);
