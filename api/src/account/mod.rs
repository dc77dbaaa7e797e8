//! The account surface, for a tenant's own members. An error is a dotted code whose first word
//! gives its kind.

mod advertisements;
mod replies;
mod subscriptions;

use dunlin_domain::Error;
use poem::Response;
use poem::http::StatusCode;
use poem_openapi::Tags;
use serde_json::json;

use crate::access::{Limited, level};
use crate::error::ApiError;
use crate::spec;
use crate::surface::{Dialect, Surface};

type Member = Limited<level::Member>;
type ActingMember = Limited<level::ActingMember>;
type Owner = Limited<level::Owner>;

pub fn surface() -> Surface {
    let dialect = Dialect {
        name: "account",
        title: "Dunlin account API",
        docs_path: "/docs/account",
        render,
        supplement: || spec::parse(include_str!("supplement.json")),
        introduction: "An account is a tenant. Routes are about the first one that the user \
         joined, unless `accountId` names another. Tokens are those of the platform API. Above \
         100 requests a minute from one address, or 1,000 an hour by one user, the reply is \
         429."
            .into(),
    };
    Surface::new(|| (subscriptions::Routes, advertisements::Routes), dialect)
}

#[derive(Tags)]
enum Tag {
    /// What the account pays for.
    Subscriptions,
    /// The resources of kind `advertisements`, which plans limit.
    Advertisements,
}

/// Gives "not found" the contract's code, whatever it was that was missing.
fn missing(code: &'static str) -> impl Fn(Error) -> ApiError {
    move |error| match error {
        Error::NotFound(_) => ApiError::new(
            StatusCode::NOT_FOUND,
            code,
            error.reason(),
            error.to_string(),
        ),
        other => other.into(),
    }
}

fn render(mut error: ApiError) -> Response {
    let (status, code) = match error.status.as_u16() {
        _ if error.code.contains('.') => (error.status, error.code),
        401 => (error.status, "Unauthorized"),
        403 => (error.status, "Forbidden"),
        404 => (error.status, "notfound.route"),
        409 => (StatusCode::BAD_REQUEST, "invalid.state"),
        429 => (error.status, "error.too.many.requests"),
        ..500 => (StatusCode::BAD_REQUEST, "invalid.request"),
        _ => (error.status, "error.internal"),
    };
    let message = format!("{} {}", error.message, error.problems);
    error.status = status;
    error.respond_with(json!({ "message": message.trim_end(), "error": code }))
}
