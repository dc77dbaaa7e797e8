//! Buttons that post, and the fields of their forms.

use std::fmt::Display;

use dunlin_domain::role::StaffRole;
use uuid::Uuid;

/// One with fields or a question opens a dialog first.
pub struct Action {
    /// Of its dialog, and its `Idempotency-Key`, so that a form that is sent twice acts once.
    pub id: Uuid,
    pub label: String,
    pub url: String,
    pub question: Option<String>,
    pub fields: Vec<Field>,
    pub is_dangerous: bool,
    /// Others do not see it. Its route checks again.
    pub role: StaffRole,
}

pub struct Field {
    pub name: &'static str,
    pub label: String,
    pub input: Input,
    pub value: String,
    pub is_required: bool,
}

pub enum Input {
    /// With its HTML type.
    Line(&'static str),
    Checkbox,
}

impl Action {
    pub fn new(label: impl Into<String>, url: impl Into<String>) -> Self {
        Self {
            id: Uuid::now_v7(),
            label: label.into(),
            url: url.into(),
            question: None,
            fields: Vec::new(),
            is_dangerous: false,
            role: StaffRole::Admin,
        }
    }

    pub fn asking(self, question: impl Into<String>) -> Self {
        Self {
            question: Some(question.into()),
            ..self
        }
    }

    pub fn warning(self, question: impl Into<String>) -> Self {
        Self {
            is_dangerous: true,
            ..self.asking(question)
        }
    }

    pub fn taking(self, fields: impl IntoIterator<Item = Field>) -> Self {
        Self {
            fields: fields.into_iter().collect(),
            ..self
        }
    }

    pub fn has_dialog(&self) -> bool {
        self.question.is_some() || !self.fields.is_empty()
    }
}

impl Field {
    pub fn new(name: &'static str, label: impl Into<String>, input: Input) -> Self {
        Self {
            name,
            label: label.into(),
            input,
            value: String::new(),
            is_required: false,
        }
    }

    pub fn text(name: &'static str, label: impl Into<String>) -> Self {
        Self::new(name, label, Input::Line("text"))
    }

    pub fn email(name: &'static str, label: &str) -> Self {
        Self::new(name, label, Input::Line("email"))
    }

    pub fn checkbox(name: &'static str, label: &str, is_checked: bool) -> Self {
        Self::new(name, label, Input::Checkbox).holding(if is_checked { "on" } else { "" })
    }

    pub fn holding(self, value: impl Display) -> Self {
        Self {
            value: value.to_string(),
            ..self
        }
    }

    pub fn required(self) -> Self {
        Self {
            is_required: true,
            ..self
        }
    }
}
