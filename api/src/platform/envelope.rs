//! The platform's shapes for one thing, a page of things, and an error.

use dunlin_billing::Days;
use dunlin_domain::customer::Tenant;
use dunlin_domain::money::Currency;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Result, Timestamp, time};
use poem::Response;
use poem_openapi::param::Query;
use poem_openapi::payload::Json;
use poem_openapi::types::{ParseFromJSON, ToJSON};
use poem_openapi::{ApiResponse, Object};
use serde_json::{Value, json};
use uuid::Uuid;

use crate::error::ApiError;
use crate::wire::{Amount, Counted, Day, Moment, PageNumber, PageSize, Wire};

pub type Reply<T> = Result<Json<Envelope<T>>, ApiError>;
pub type PageReply<T> = Result<Json<PageOf<T>>, ApiError>;

#[derive(Object)]
pub struct Envelope<T: ParseFromJSON + ToJSON> {
    pub data: T,
}

pub fn envelope<T: ParseFromJSON + ToJSON>(data: impl Into<T>) -> Json<Envelope<T>> {
    Json(Envelope { data: data.into() })
}

pub fn reply<T: ParseFromJSON + ToJSON>(data: impl Into<T>) -> Reply<T> {
    Ok(envelope(data))
}

pub fn reply_all<T: ParseFromJSON + ToJSON>(
    items: impl IntoIterator<Item = impl Into<T>>,
) -> Reply<Vec<T>> {
    reply(items.into_iter().map(Into::into).collect::<Vec<T>>())
}

#[derive(ApiResponse)]
pub enum Created<T: ParseFromJSON + ToJSON> {
    /// Created.
    #[oai(status = 201)]
    Created(Json<Envelope<T>>),
}

pub fn created<T: ParseFromJSON + ToJSON>(data: impl Into<T>) -> Result<Created<T>, ApiError> {
    Ok(Created::Created(envelope(data)))
}

#[derive(ApiResponse)]
pub enum Accepted<T: ParseFromJSON + ToJSON> {
    /// Enqueued. A worker does the rest.
    #[oai(status = 202)]
    Accepted(Json<Envelope<T>>),
}

#[derive(ApiResponse)]
pub enum NoContent {
    /// Done.
    #[oai(status = 204)]
    Done,
}

#[derive(Object)]
pub struct PageOf<T: ParseFromJSON + ToJSON> {
    data: Vec<T>,
    meta: PageMeta,
}

#[derive(Object)]
struct PageMeta {
    current_page: i64,
    per_page: i64,
    total: i64,
    last_page: i64,
}

pub fn page_request(
    page: Query<Option<PageNumber>>,
    per_page: Query<Option<PageSize>>,
) -> PageRequest {
    PageRequest::new(Counted::or_default(page.0), Counted::or_default(per_page.0))
}

pub fn days(from: Query<Option<Day>>, to: Query<Option<Day>>) -> Days {
    Days {
        from: from.0.map(Wire::into_inner),
        to: to.0.map(Wire::into_inner),
    }
}

/// The same, for parameters that are called `from` and `to`.
pub fn from_and_to(from: Query<Option<Day>>, to: Query<Option<Day>>) -> Result<Days> {
    match days(from, to) {
        Days {
            from: Some(from),
            to: Some(to),
        } if from > to => Err(dunlin_domain::Error::invalid(
            "to",
            "Must not be before from.",
        )),
        days => Ok(days),
    }
}

/// Shows minor units of a currency.
pub fn money(currency: Currency) -> impl Fn(i64) -> Amount {
    move |minor_units| Wire(currency.to_decimal(minor_units))
}

pub fn reply_page<T: ParseFromJSON + ToJSON>(page: Page<impl Into<T>>) -> PageReply<T> {
    let meta = PageMeta {
        current_page: page.request.number,
        per_page: page.request.size,
        total: page.total,
        last_page: page.last_number(),
    };
    Ok(Json(PageOf {
        data: page.items.into_iter().map(Into::into).collect(),
        meta,
    }))
}

/// This surface shows where a period ends by its last second.
pub fn last_second(end: Timestamp) -> Moment {
    Wire(time::last_second(end))
}

#[derive(Object)]
pub struct Warnings {
    /// What was accepted but looks wrong, such as a CNPJ's check digits.
    pub warnings: Vec<String>,
}

/// Something that is named in passing.
#[derive(Object)]
pub struct NamedRef {
    pub id: Uuid,
    pub name: String,
}

/// The tenant that something belongs to.
#[derive(Object)]
pub struct TenantRef {
    id: Uuid,
    name: String,
    slug: String,
    document: Option<String>,
}

impl From<Tenant> for TenantRef {
    fn from(tenant: Tenant) -> Self {
        Self {
            id: tenant.id,
            document: tenant.masked_document(),
            name: tenant.name,
            slug: tenant.slug,
        }
    }
}

pub fn render(error: ApiError) -> Response {
    let body = error_body(&error);
    error.respond_with(body)
}

pub fn error_body(error: &ApiError) -> Value {
    let mut body = json!({ "error": { "code": error.code, "reason": error.reason, "message": error.message } });
    if !error.problems.0.is_empty() {
        body["error"]["details"] = json!(error.problems.0);
    }
    if let Some(seconds) = error.retry_after_seconds {
        body["error"]["details"] = json!({ "retry_after": seconds });
    }
    body
}
