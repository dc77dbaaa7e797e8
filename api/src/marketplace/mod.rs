//! The marketplace surface. Its replies have no envelope, and an error is one word.

mod auth;
mod resync;

use poem::Response;
use poem::http::StatusCode;
use poem_openapi::Tags;
use serde_json::{Value, json};

use crate::error::ApiError;
use crate::spec;
use crate::surface::{Dialect, Surface};

pub fn surface() -> Surface {
    let dialect = Dialect {
        name: "marketplace",
        title: "Dunlin marketplace API",
        docs_path: "/docs/marketplace",
        render,
        supplement: || spec::parse(include_str!("supplement.json")),
        introduction: "Replies have no envelope. An error is `{\"error\": …}`, with a `message` for people.",
    };
    Surface::new((auth::Routes, resync::Routes), &dialect)
}

#[derive(Tags)]
enum Tag {
    /// Registering and signing in.
    Auth,
    /// What Stripe reports.
    Events,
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
