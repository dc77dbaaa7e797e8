//! Reading a request's body, within a limit.

use super::checker::{resolve, typed};
use serde_json::value::RawValue;
use std::sync::Arc;
use std::time::Duration;

use dunlin_domain::{Error, Problems, Reason, Result, money};
use futures_util::StreamExt;
use poem::http::StatusCode;
use poem::{Request, RequestBody};
use poem_openapi::payload::Json;
use poem_openapi::registry::{MetaRequest, Registry};
use poem_openapi::types::ParseFromJSON;
use poem_openapi::{ApiExtractor, ApiExtractorType, ExtractParamOptions};
use serde_json::{Value, json};

use super::{Checker, ReplyFields};
use crate::error::ApiError;

const MAX_BYTES: usize = 1 << 20;
/// A client that is cut off while it sends never reads the refusal, so some excess is let by.
const MAX_BYTES_DISCARDED: usize = 32 << 20;
const READ_TIMEOUT: Duration = Duration::from_secs(30);

/// The bytes as they were sent, which is what a signature covers.
pub struct RawBody(pub Vec<u8>);

/// JSON that fits its schema. It is read whatever the `Content-Type`, and no body is `{}`.
pub struct Body<T>(pub T);

/// JSON that may not fit, for a handler that has problems of its own to add.
pub struct Draft<T> {
    pub sent: Value,
    pub checked: Result<T, Problems>,
}

/// JSON that its handler reads itself, such as to keep every digit of a number. The type only describes it.
pub struct Unread<T>(pub String, std::marker::PhantomData<T>);

impl<T> Unread<T> {
    async fn extract(_: &Request, body: poem::Body) -> Result<Self, ApiError> {
        let RawBody(bytes) = RawBody::read(body).await?;
        let json: &RawValue = serde_json::from_slice(if bytes.is_empty() { b"{}" } else { &bytes })
            .map_err(not_json)?;
        Ok(Self(json.get().into(), std::marker::PhantomData))
    }
}

fn not_json(error: serde_json::Error) -> ApiError {
    ApiError::new(
        StatusCode::BAD_REQUEST,
        "VALIDATION_ERROR",
        Reason::UnreadableBody,
        format!("The body is not JSON: {error}."),
    )
}

impl RawBody {
    /// Counts what arrives, since `Content-Length` may be absent or wrong.
    pub async fn read(body: poem::Body) -> Result<Self, ApiError> {
        Self::read_up_to(body, MAX_BYTES).await
    }

    async fn extract(_: &Request, body: poem::Body) -> Result<Self, ApiError> {
        Self::read(body).await
    }

    pub async fn read_up_to(body: poem::Body, max_bytes: usize) -> Result<Self, ApiError> {
        let unreadable = |message| {
            ApiError::new(
                StatusCode::BAD_REQUEST,
                "VALIDATION_ERROR",
                Reason::UnreadableBody,
                message,
            )
        };
        let mut chunks = std::pin::pin!(body.into_bytes_stream());
        let (mut bytes, mut length) = (Vec::new(), 0);
        let deadline = tokio::time::Instant::now() + READ_TIMEOUT;
        while length <= max_bytes + MAX_BYTES_DISCARDED {
            let next = tokio::time::timeout_at(deadline, chunks.next()).await;
            let Some(chunk) = next.map_err(|_| unreadable("The body took too long to arrive."))?
            else {
                break;
            };
            let chunk = chunk.map_err(|_| unreadable("The body was cut short."))?;
            length += chunk.len();
            if length <= max_bytes {
                bytes.extend_from_slice(&chunk);
            }
        }
        if length > max_bytes {
            return Err(ApiError::new(
                StatusCode::PAYLOAD_TOO_LARGE,
                "PAYLOAD_TOO_LARGE",
                Reason::BodyTooLarge,
                format!("The body is over {} MiB.", max_bytes >> 20),
            ));
        }
        Ok(Self(bytes))
    }
}

impl<T: ParseFromJSON> Draft<T> {
    async fn extract(request: &Request, body: poem::Body) -> Result<Self, ApiError> {
        let RawBody(bytes) = RawBody::read(body).await?;
        let sent = if bytes.is_empty() {
            Ok(json!({}))
        } else {
            serde_json::from_slice(&bytes)
        };
        let sent = sent.map_err(not_json)?;
        Ok(Self::check(
            sent,
            request.data::<Arc<ReplyFields>>().map(Arc::as_ref),
        ))
    }

    /// For JSON that comes from elsewhere than a request. A field that the type lacks is a problem.
    pub fn of_json(sent: Value) -> Self {
        Self::check(sent, Some(&ReplyFields::default()))
    }

    /// Gives a form's texts the types that the schema names, and adds them to `known`.
    pub fn from_form<'a>(text_of: impl Fn(&str) -> Option<&'a str>, mut known: Value) -> Self {
        let Checker {
            registry, schema, ..
        } = &*Checker::of::<T>();
        let mut problems = Problems::default();
        for (name, schema) in &resolve(registry, schema).properties {
            let Some(text) = text_of(name).filter(|_| known.get(name).is_none()) else {
                continue;
            };
            let schema = resolve(registry, schema);
            known[name] = match schema.ty {
                "integer" | "number" => problems
                    .check(name, money::read_typed(text))
                    .map_or(Value::Null, money::to_json),
                _ => typed(schema, text),
            };
        }
        if !problems.0.is_empty() {
            return Self {
                sent: known,
                checked: Err(problems),
            };
        }
        Self::check(known, None)
    }

    fn check(sent: Value, reply_fields: Option<&ReplyFields>) -> Self {
        let mut problems = Checker::of::<T>().check("", &sent, reply_fields);
        let parsed = (problems.0.is_empty())
            .then(|| T::parse_from_json(Some(sent.clone())).map_err(|error| error.into_message()))
            .and_then(|parsed| problems.check("body", parsed));
        Self {
            sent,
            checked: parsed.ok_or(problems),
        }
    }
}

impl<T: ParseFromJSON> Body<T> {
    async fn extract(request: &Request, body: poem::Body) -> Result<Self, ApiError> {
        Ok(Self(
            Draft::extract(request, body)
                .await?
                .checked
                .map_err(Error::Invalid)?,
        ))
    }
}

/// Makes a type a handler's argument, described in the spec as JSON of the given type.
macro_rules! request_body {
    ($name:ty, described as $described:ty $(, for $generic:ident)?) => {
        impl<'a $(, $generic: ParseFromJSON)?> ApiExtractor<'a> for $name {
            const TYPES: &'static [ApiExtractorType] = &[ApiExtractorType::RequestObject];

            type ParamType = ();
            type ParamRawType = ();

            fn register(registry: &mut Registry) {
                <Json<$described> as ApiExtractor>::register(registry);
            }

            fn request_meta() -> Option<MetaRequest> {
                <Json<$described> as ApiExtractor>::request_meta()
            }

            async fn from_request(
                request: &'a Request,
                body: &mut RequestBody,
                _: ExtractParamOptions<()>,
            ) -> poem::Result<Self> {
                Ok(Self::extract(request, body.take()?).await?)
            }
        }
    };
}

request_body!(RawBody, described as Value);
request_body!(Body<T>, described as T, for T);
request_body!(Draft<T>, described as T, for T);

request_body!(Unread<T>, described as T, for T);
