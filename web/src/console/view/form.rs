//! Buttons that post.

use dunlin_domain::role::StaffRole;
use uuid::Uuid;

use super::{Field, Input};

/// One with fields or a question opens a dialog first.
pub struct Action {
    /// Of its dialog, and its `Idempotency-Key`, so that a form that is sent twice acts once.
    pub id: Uuid,
    pub label: String,
    pub url: String,
    pub question: Option<String>,
    pub fields: Vec<Field>,
    pub is_dangerous: bool,
    /// Whether it also sends what each field held, so that only changes are saved.
    pub is_edit: bool,
    /// Whether it acts on what the page's filters match.
    pub follows_filters: bool,
    /// Others do not see it. Its route checks again.
    pub role: StaffRole,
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
            is_edit: false,
            follows_filters: false,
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

    /// For fields that hold what is stored, which someone else may change meanwhile.
    pub fn editing(self, fields: impl IntoIterator<Item = Field>) -> Self {
        Self {
            is_edit: true,
            ..self.taking(fields)
        }
    }

    pub fn filtered(self) -> Self {
        Self {
            follows_filters: true,
            ..self
        }
    }

    pub fn by(self, role: StaffRole) -> Self {
        Self { role, ..self }
    }

    pub fn has_dialog(&self) -> bool {
        self.question.is_some()
            || self
                .fields
                .iter()
                .any(|field| !matches!(field.input, Input::Hidden))
    }

    pub fn takes_a_file(&self) -> bool {
        self.fields
            .iter()
            .any(|field| matches!(field.input, Input::Line("file")))
    }
}
