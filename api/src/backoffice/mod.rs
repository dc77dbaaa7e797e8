//! The back-office surface, for support and finance staff.

mod customers;
mod envelope;
mod files;
mod gateway;
mod live;
mod logs;
mod payment_bodies;
mod payments;
mod reports;
mod subscriptions;
mod users;

use dunlin_billing::admin::support::SupportAction;
use poem::Response;
use poem::http::StatusCode;
use poem_openapi::Tags;
use serde_json::json;

use crate::access::Admin;
use crate::error::ApiError;
use crate::platform;
use crate::surface::{Dialect, Surface};

pub use live::notifications;
pub use subscriptions::NewExtension;

pub fn surface() -> Surface {
    let dialect = Dialect {
        name: "backoffice",
        title: "Dunlin back-office API",
        docs_path: "/docs/backoffice",
        render,
        supplement: platform::supplement,
        introduction: include_str!("introduction.md").into(),
    };
    Surface::new(
        || {
            (
                users::Routes,
                customers::Routes,
                subscriptions::Routes,
                payments::Routes,
                reports::Routes,
                logs::Routes,
                files::Routes,
                gateway::Routes,
            )
        },
        dialect,
    )
}

#[derive(Tags)]
enum Tag {
    /// Staff, and a user's own account.
    Users,
    /// Tenants, and what support does for them.
    Customers,
    /// In five states, whatever their gateway.
    Subscriptions,
    /// A subscription's payments, refunds and chargebacks.
    Payments,
    /// Counts, and what they mean.
    Reports,
    /// What gateways sent, and what staff did.
    Logs,
    /// Avatars, other files, and QR codes.
    Files,
    /// What staff can change while Dunlin runs.
    Settings,
}

fn render(error: ApiError) -> Response {
    let mut body = platform::error_body(&error);
    if let Some((field, problems)) = error.problems.0.first_key_value() {
        body["error"]["field"] = json!(field);
        body["error"]["message"] = json!(format!("{field}: {}", problems.join(" ")));
    }
    error.respond_with(body)
}

fn support_action<'a>(staff: &'a Admin, reason: &'a str) -> SupportAction<'a> {
    SupportAction {
        billing: &staff.billing,
        cause: &staff.cause,
        reason,
    }
}

/// Where the contract answers a bad field with 400.
fn bad_request(error: impl Into<ApiError>) -> ApiError {
    let mut error = error.into();
    if error.status == StatusCode::UNPROCESSABLE_ENTITY {
        error.status = StatusCode::BAD_REQUEST;
    }
    error
}
