use std::collections::BTreeMap;

use dunlin_domain::{Error, Result};
use dunlin_reports::query;
use dunlin_reports::webhook_log::{LOGS, Totals};
use poem_openapi::param::Query;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use serde_json::{Value, json};
use uuid::Uuid;

use super::Tag;
use super::envelope::{DocsPerPage, PageIndex, Search};
use crate::access::Support;
use crate::error::ApiError;
use crate::wire::{Moment, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Logs")]
impl Routes {
    /// List webhooks and staff actions
    ///
    /// Newest first, 50 a page. `query` reaches into the payload, as in `{"payload.data.object.id": "sub_1"}`.
    /// A delivery that was refused is `REJECTED`, and has no payload.
    #[oai(
        path = "/webhook-logs",
        method = "get",
        operation_id = "listWebhookLogs"
    )]
    async fn list(
        &self,
        staff: Support,
        event_type: Query<Option<Text>>,
        signature_valid: Query<Option<bool>>,
        processed: Query<Option<bool>>,
        start_date: Query<Option<String>>,
        end_date: Query<Option<String>>,
        query: Query<Option<String>>,
        sort: Query<Option<String>>,
        current_page: Query<Option<PageIndex>>,
        qty_docs_page: Query<Option<DocsPerPage<50>>>,
    ) -> Result<Json<Logs>, ApiError> {
        let search = Search::new(query, sort, current_page, qty_docs_page)?
            .and("event_type", json!(event_type.0.map(String::from)))
            .and("signature_valid", json!(signature_valid.0))
            .and("processed", json!(processed.0))
            .and("$and", between(start_date.0, end_date.0)?);
        let found = search.run(&staff.billing, &LOGS).await?;
        Ok(Json(Logs {
            total: found.total,
            current_page: found.request.number - 1,
            total_pages: found.page_count(),
            logs: found.items,
        }))
    }

    /// Count the webhooks that gateways sent
    #[oai(
        path = "/webhook-logs/stats",
        method = "get",
        operation_id = "getWebhookStats"
    )]
    async fn stats(
        &self,
        staff: Support,
        start_date: Query<Option<String>>,
        end_date: Query<Option<String>>,
    ) -> Result<Json<LogStats>, ApiError> {
        let totals = Totals::of(
            &staff.billing,
            json!({ "$and": between(start_date.0, end_date.0)? }),
        )
        .await?;
        Ok(Json(LogStats {
            total_received: totals.received,
            total_processed: totals.processed,
            total_failed: totals.failed,
            success_rate: totals.success_rate(),
            invalid_signatures: totals.invalid_signatures,
            avg_processing_time_ms: totals.mean_milliseconds(),
            last_received_at: totals.last_received_at.map(Wire),
            by_event_type: totals.by_type,
        }))
    }
}

/// An end that is only a day includes all of it.
fn between(start: Option<String>, end: Option<String>) -> Result<Value> {
    let end = end.map(|end| {
        if end.len() == 10 {
            format!("{end}T23:59:59.999999Z")
        } else {
            end
        }
    });
    let bounds = [("start_date", "$gte", start), ("end_date", "$lte", end)]
        .into_iter()
        .filter_map(|(name, operator, text)| {
            let moment = query::moment(&text?)
                .ok_or_else(|| Error::invalid(name, "Must be like 2027-02-10T12:00:00Z."));
            Some(moment.map(|moment| json!({ "received_at": { operator: moment } })))
        });
    bounds.collect()
}

#[derive(Object)]
struct Logs {
    logs: Vec<Log>,
    total: i64,
    current_page: i64,
    total_pages: i64,
}

#[derive(Object)]
struct Log {
    #[oai(rename = "_id")]
    id: Uuid,
    event_id: String,
    event_type: String,
    gateway: Option<String>,
    payload: Option<Value>,
    /// Always empty, since one could be used again.
    signature: Option<String>,
    signature_valid: bool,
    processed: bool,
    result: Value,
    received_at: Moment,
    processed_at: Option<Moment>,
}

#[derive(Object)]
struct LogStats {
    total_received: i64,
    total_processed: i64,
    total_failed: i64,
    success_rate: f64,
    invalid_signatures: i64,
    by_event_type: BTreeMap<String, i64>,
    /// From receipt to the latest processing.
    avg_processing_time_ms: i64,
    last_received_at: Option<Moment>,
}
