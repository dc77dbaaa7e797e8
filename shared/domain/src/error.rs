//! The ways in which a use case refuses or fails. Each surface gives them its own shape.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};

use crate::Reason;

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, Clone, thiserror::Error)]
pub enum Error {
    #[error("{0}")]
    Invalid(Problems),
    /// A field is refused for a reason that a program may want to tell apart.
    #[error("{message}")]
    Refused {
        reason: Reason,
        field: &'static str,
        message: String,
    },
    #[error("{0} not found.")]
    NotFound(&'static str),
    #[error("{1}")]
    Conflict(Reason, String),
    /// A value that must be unique belongs to something else.
    #[error("This {field} is already in use.")]
    Taken { field: &'static str },
    #[error(transparent)]
    Unauthenticated(#[from] BadCredential),
    #[error("{1}")]
    Forbidden(Reason, String),
    #[error("Too many attempts. Try again in {retry_after_seconds} seconds.")]
    TooManyRequests { retry_after_seconds: i64 },
    /// Something that Dunlin depends on is away, and the same call may work later.
    #[error("{0}")]
    Unavailable(String),
    #[error(transparent)]
    Gateway(#[from] GatewayError),
    #[error("{0}")]
    Internal(String),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
pub struct GatewayError {
    pub kind: GatewayFault,
    pub message: String,
}

stored_as_json!(GatewayError);

named_enum! {
    pub enum GatewayFault {
        /// It may or may not have acted, and the same call may work later.
        Down,
        BadKey,
        Declined,
        /// It has no such object.
        Missing,
        /// It has something that rules the request out.
        Conflict,

        Refused,
    }
}

impl GatewayFault {
    pub fn saying(self, message: impl Into<String>) -> GatewayError {
        GatewayError {
            kind: self,
            message: message.into(),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum BadCredential {
    #[error("The bearer token is missing, invalid or expired.")]
    Bearer,
    #[error("The e-mail address or the password is wrong.")]
    Password,
    #[error("The refresh token is invalid, expired or already used.")]
    RefreshToken,
    #[error("The token is invalid, expired or already used.")]
    MailedToken,
    #[error("The code is wrong, expired or already used.")]
    MfaCode,
    #[error("This account has two-factor authentication. Send `code` as well.")]
    MissingMfaCode,
}

impl Error {
    pub fn invalid(field: &str, problem: impl Into<String>) -> Self {
        let mut problems = Problems::default();
        problems.add(field, problem);
        Self::Invalid(problems)
    }

    pub fn conflict(reason: Reason, message: impl Into<String>) -> Self {
        Self::Conflict(reason, message.into())
    }

    pub fn forbidden(reason: Reason, message: impl Into<String>) -> Self {
        Self::Forbidden(reason, message.into())
    }

    /// The same error, for fields that are part of a larger input.
    pub fn within(self, path: &str) -> Self {
        let Self::Invalid(Problems(fields)) = self else {
            return self;
        };
        Self::Invalid(Problems(
            fields
                .into_iter()
                .map(|(field, problems)| (format!("{path}.{field}"), problems))
                .collect(),
        ))
    }

    /// What programs go by. The message is for people, and may change.
    pub fn reason(&self) -> Reason {
        match self {
            Self::Conflict(reason, _)
            | Self::Forbidden(reason, _)
            | Self::Refused { reason, .. } => *reason,
            Self::Invalid(_) => Reason::InvalidFields,
            Self::NotFound(_) => Reason::NotFound,
            Self::Taken { .. } => Reason::ValueTaken,
            Self::TooManyRequests { .. } => Reason::TooManyRequests,
            Self::Unauthenticated(credential) => match credential {
                BadCredential::Bearer => Reason::TokenInvalid,
                BadCredential::Password => Reason::PasswordWrong,
                BadCredential::RefreshToken => Reason::RefreshTokenInvalid,
                BadCredential::MailedToken => Reason::LinkInvalid,
                BadCredential::MfaCode => Reason::CodeWrong,
                BadCredential::MissingMfaCode => Reason::CodeRequired,
            },
            Self::Gateway(error) => match error.kind {
                GatewayFault::Down => Reason::Unavailable,
                GatewayFault::BadKey => Reason::GatewayNotConfigured,
                GatewayFault::Declined => Reason::PaymentDeclined,
                GatewayFault::Conflict => Reason::GatewayConflict,
                GatewayFault::Missing | GatewayFault::Refused => Reason::GatewayRefused,
            },
            Self::Unavailable(_) => Reason::Unavailable,
            Self::Internal(_) => Reason::Internal,
        }
    }

    /// Names the field whose unique constraint, `<table>_<field>_key`, a statement broke.
    pub fn or_taken(fields: &[&'static str]) -> impl Fn(sqlx::Error) -> Self {
        move |error| {
            let constraint = error
                .as_database_error()
                .and_then(|cause| cause.constraint())
                .unwrap_or_default();
            match fields
                .iter()
                .find(|field| constraint.ends_with(&format!("_{field}_key")))
            {
                Some(field) => Self::Taken { field },
                None => error.into(),
            }
        }
    }

    /// Whether trying again later can help.
    pub fn may_pass(&self) -> bool {
        matches!(
            self,
            Self::Unavailable(_)
                | Self::Internal(_)
                | Self::Gateway(GatewayError {
                    kind: GatewayFault::Down,
                    ..
                })
        )
    }

    pub fn internal(cause: impl Display) -> Self {
        Self::Internal(cause.to_string())
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        // Connection, idle transaction, rollback, resources, and shutdown or start-up.
        const PASSING_CLASSES: [&str; 5] = ["08", "25P03", "40", "53", "57"];
        let passing = match &error {
            sqlx::Error::Io(_) | sqlx::Error::PoolTimedOut | sqlx::Error::PoolClosed => true,
            sqlx::Error::Database(cause) => cause
                .code()
                .is_some_and(|code| PASSING_CLASSES.iter().any(|class| code.starts_with(class))),
            _ => false,
        };
        if passing {
            Self::Unavailable(format!("The database is unavailable: {error}"))
        } else {
            Self::internal(error)
        }
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        Self::internal(error)
    }
}

/// What is wrong with each field of an input, by the field's dotted path.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Problems(pub BTreeMap<String, Vec<String>>);

impl Problems {
    pub fn add(&mut self, field: &str, problem: impl Into<String>) {
        self.0
            .entry(field.to_owned())
            .or_default()
            .push(problem.into());
    }

    /// The value if it is good; otherwise its problem is noted.
    pub fn check<T>(&mut self, field: &str, value: Result<T, String>) -> Option<T> {
        value.map_err(|problem| self.add(field, problem)).ok()
    }

    pub fn into_result(self) -> Result<()> {
        if self.0.is_empty() {
            Ok(())
        } else {
            Err(Error::Invalid(self))
        }
    }
}

impl Display for Problems {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields: Vec<String> = (self.0.iter())
            .map(|(field, problems)| format!("{field}: {}", problems.join(" ")))
            .collect();
        formatter.write_str(&fields.join(" "))
    }
}

/// The message of the error at the bottom. An HTTP client's own says only that sending failed.
pub fn root_cause(error: &(dyn std::error::Error + 'static)) -> String {
    error.source().map_or_else(|| error.to_string(), root_cause)
}
