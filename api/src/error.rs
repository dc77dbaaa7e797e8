//! A refusal or failure, before a surface gives it its shape.

use dunlin_billing::events::Refusal;
use dunlin_domain::error::{BadCredential, GatewayFault};
use dunlin_domain::{Error, Problems, Reason};
use poem::error::ResponseError;
use poem::http::{StatusCode, header};
use poem::web::Json;
use poem::{IntoResponse, Response};
use poem_openapi::ApiResponse;
use poem_openapi::error::ParseRequestPayloadError;
use poem_openapi::registry::{MetaResponses, Registry};
use serde_json::Value;

#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct ApiError {
    pub status: StatusCode,
    pub code: &'static str,
    pub reason: Reason,
    pub message: String,
    pub problems: Problems,
    pub retry_after_seconds: Option<i64>,
}

impl ApiError {
    pub fn new(
        status: StatusCode,
        code: &'static str,
        reason: Reason,
        message: impl Into<String>,
    ) -> Self {
        Self {
            reason,
            status,
            code,
            message: message.into(),
            problems: Problems::default(),
            retry_after_seconds: None,
        }
    }

    pub fn respond_with(self, body: Value) -> Response {
        let mut response = Json(body).with_status(self.status).into_response();
        response.headers_mut().extend(
            self.retry_after_seconds
                .map(|seconds| (header::RETRY_AFTER, seconds.into())),
        );
        response
    }

    pub fn internal() -> Self {
        let message = "Something went wrong. The server's log has the cause, under this reply's X-Correlation-Id.";
        Self::new(
            StatusCode::INTERNAL_SERVER_ERROR,
            "INTERNAL_ERROR",
            Reason::Internal,
            message,
        )
    }
}

impl From<Error> for ApiError {
    fn from(error: Error) -> Self {
        let plain = |status, code| Self::new(status, code, error.reason(), error.to_string());
        match &error {
            Error::Invalid(problems) => Self {
                problems: problems.clone(),
                ..Self::new(
                    StatusCode::UNPROCESSABLE_ENTITY,
                    "VALIDATION_ERROR",
                    error.reason(),
                    "The request has invalid fields.",
                )
            },
            Error::Refused { field, .. } => {
                let mut refused = plain(StatusCode::UNPROCESSABLE_ENTITY, "VALIDATION_ERROR");
                refused.problems.add(field, error.to_string());
                refused
            }
            Error::NotFound(_) => plain(StatusCode::NOT_FOUND, "NOT_FOUND"),
            Error::Conflict(..) => plain(StatusCode::CONFLICT, "CONFLICT"),
            Error::Taken { field } => {
                let mut taken = plain(StatusCode::CONFLICT, "CONFLICT");
                taken.problems.add(field, error.to_string());
                taken
            }
            Error::Unauthenticated(credential) => {
                plain(StatusCode::UNAUTHORIZED, code_of(*credential))
            }
            Error::Forbidden(..) => plain(StatusCode::FORBIDDEN, "FORBIDDEN"),
            Error::TooManyRequests {
                retry_after_seconds,
            } => Self {
                retry_after_seconds: Some(*retry_after_seconds),
                ..plain(StatusCode::TOO_MANY_REQUESTS, "TOO_MANY_REQUESTS")
            },
            Error::Unavailable(_) => {
                tracing::warn!("{error}");
                Self::new(
                    StatusCode::SERVICE_UNAVAILABLE,
                    "UNHEALTHY",
                    error.reason(),
                    "The database is unavailable. Try again shortly.",
                )
            }
            Error::Gateway(failure) => {
                let (status, code) = status_of(failure.kind);
                plain(status, code)
            }
            Error::Internal(_) => {
                tracing::error!("{error}");
                Self::internal()
            }
        }
    }
}

pub fn status_of(fault: GatewayFault) -> (StatusCode, &'static str) {
    match fault {
        GatewayFault::Down => (StatusCode::SERVICE_UNAVAILABLE, "GATEWAY_UNAVAILABLE"),
        GatewayFault::Declined => (StatusCode::PAYMENT_REQUIRED, "PAYMENT_DECLINED"),
        GatewayFault::BadKey | GatewayFault::Conflict => (StatusCode::CONFLICT, "CONFLICT"),
        GatewayFault::Missing | GatewayFault::Refused => {
            (StatusCode::UNPROCESSABLE_ENTITY, "GATEWAY_REFUSED")
        }
    }
}

fn code_of(credential: BadCredential) -> &'static str {
    match credential {
        BadCredential::Bearer => "UNAUTHENTICATED",
        BadCredential::Password => "INVALID_CREDENTIALS",
        BadCredential::RefreshToken => "INVALID_REFRESH_TOKEN",
        BadCredential::MailedToken => "INVALID_TOKEN",
        BadCredential::MfaCode => "INVALID_MFA_CODE",
        BadCredential::MissingMfaCode => "MFA_REQUIRED",
    }
}

impl From<Refusal> for ApiError {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Signature(reason) => Self::new(
                StatusCode::FORBIDDEN,
                "INVALID_SIGNATURE",
                Reason::SignatureInvalid,
                reason,
            ),
            Refusal::Payload(reason) => Self::new(
                StatusCode::BAD_REQUEST,
                "INVALID_PAYLOAD",
                Reason::EventInvalid,
                reason,
            ),
        }
    }
}

/// Ours on its way back out, or one that poem made itself.
impl From<poem::Error> for ApiError {
    fn from(error: poem::Error) -> Self {
        let error = match error.downcast::<Self>() {
            Ok(ours) => return ours,
            Err(other) => other,
        };
        match error.status() {
            _ if error.is::<ParseRequestPayloadError>() => {
                Error::invalid("body", error.to_string()).into()
            }
            StatusCode::NOT_FOUND => Self::new(
                StatusCode::NOT_FOUND,
                "NOT_FOUND",
                Reason::RouteNotFound,
                "No such route. See /docs.",
            ),
            status @ StatusCode::METHOD_NOT_ALLOWED => Self::new(
                status,
                "METHOD_NOT_ALLOWED",
                Reason::MethodNotAllowed,
                "The route does not take this method.",
            ),
            status if status.is_client_error() => Self::new(
                status,
                "VALIDATION_ERROR",
                Reason::UnreadableBody,
                error.to_string(),
            ),
            _ => Error::internal(error).into(),
        }
    }
}

impl ResponseError for ApiError {
    fn status(&self) -> StatusCode {
        self.status
    }
}

/// `spec` adds each route's error replies, from what the route takes and what its comment says.
impl ApiResponse for ApiError {
    fn meta() -> MetaResponses {
        MetaResponses {
            responses: Vec::new(),
        }
    }

    fn register(_: &mut Registry) {}
}
