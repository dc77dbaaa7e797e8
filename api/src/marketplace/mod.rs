//! The marketplace surface. Its replies have no envelope, and an error is one word.

mod auth;
mod inspection;
mod resync;
mod selling;
mod webhook;

use poem::Response;
use poem::http::StatusCode;
use poem_openapi::Tags;
use serde_json::{Value, json};

use crate::error::ApiError;
use crate::spec;
use crate::surface::{Dialect, Surface};

pub use inspection::SettingView;

pub fn surface() -> Surface {
    let dialect = Dialect {
        name: "marketplace",
        title: "Dunlin marketplace API",
        docs_path: "/docs/marketplace",
        render,
        supplement: || spec::parse(include_str!("supplement.json")),
        introduction:
            "Replies have no envelope. An error is `{\"error\": …}`, with a `message` for people."
                .into(),
    };
    Surface::new(
        || {
            (
                auth::Routes,
                selling::Routes,
                webhook::Routes,
                resync::Routes,
                inspection::Routes,
            )
        },
        dialect,
    )
}

#[derive(Tags)]
enum Tag {
    /// Registering and signing in.
    Auth,
    /// Connected accounts, their products, and the pages on which people pay.
    Selling,
    /// What Stripe reports.
    Events,
    /// For staff: the stores and the settings.
    Inspection,
}

fn render(mut error: ApiError) -> Response {
    let word = match error.code {
        "VALIDATION_ERROR" => "invalid_payload".into(),
        "UNAUTHENTICATED" | "INVALID_REFRESH_TOKEN" => "unauthorized".into(),
        other => other.to_lowercase(),
    };
    let mut body = json!({ "error": word, "message": error.message });
    if error.code == "VALIDATION_ERROR" {
        error.status = StatusCode::BAD_REQUEST;
        body["details"] = details(&error);
    }
    error.status = match error.code {
        "GATEWAY_REFUSED" | "INVALID_SIGNATURE" => StatusCode::BAD_REQUEST,
        "GATEWAY_UNAVAILABLE" => StatusCode::INTERNAL_SERVER_ERROR,
        _ => error.status,
    };
    error.respond_with(body)
}

fn details(error: &ApiError) -> Value {
    let mut details = Vec::new();
    for (field, problems) in &error.problems.0 {
        let location = Vec::from_iter(field.split('.'));
        details.extend(
            problems
                .iter()
                .map(|problem| json!({ "loc": location, "msg": problem, "type": "value_error" })),
        );
    }
    details.into()
}
