//! One log of gateways' events, refused deliveries and what staff did in the back office.

use std::collections::BTreeMap;

use dunlin_billing::Billing;
use dunlin_domain::{Result, Timestamp};
use serde_json::{Value, json};

use crate::documents::Collection;
use crate::query::Kind::{Id, Json, Switch, Text, Time};
use crate::ratio;

/// An event that waits for its customer is not processed yet.
pub const LOGS: Collection = Collection {
    sql: "SELECT _id, event_id, event_type, gateway, readable_json(body) AS payload,
              signature_valid, status, status = 'processed' AS processed,
              jsonb_build_object('status', status, 'detail', outcome, 'customer_id', tenant_id)
                  AS result,
              received_at, processed_at
          FROM (
              SELECT id AS _id, gateway_event_id AS event_id, type AS event_type, gateway::text, body,
                  true AS signature_valid,
                  CASE
                      WHEN waits_for IS NOT NULL THEN 'waiting'
                      WHEN status IN ('applied', 'ignored') THEN 'processed'
                      ELSE status::text
                  END AS status,
                  outcome, tenant_id, received_at, processed_at
              FROM events
              UNION ALL
              SELECT md5(slot || ' ' || extract(epoch FROM at))::uuid, correlation_id, 'REJECTED',
                  gateway::text, NULL, reason = 'The body is not an event.', 'failed',
                  reason, NULL, at, NULL
              FROM rejected_webhooks
              UNION ALL
              SELECT id, id::text, coalesce(entity_name, 'ADMIN.ERASED'), NULL,
                  json_build_object(
                      'admin', actor_name,
                      'reason', changes #>> '{reason,new}',
                      'customer_id', tenant_id,
                      'data', json_build_object('id', entity_id)
                  )::text,
                  true, 'processed', NULL, tenant_id, created_at, created_at
              FROM audit_log
              WHERE action = 'requested'
          ) AS entry",
    fields: &[
        ("_id", Id), ("event_id", Text), ("event_type", Text), ("gateway", Text), ("payload", Json),
        ("signature_valid", Switch), ("processed", Switch), ("result", Json), ("received_at", Time),
        ("processed_at", Time),
    ],
    order: "received_at DESC, _id DESC",
};

#[derive(Debug, Default)]
pub struct Totals {
    pub received: i64,
    pub processed: i64,
    pub failed: i64,
    pub invalid_signatures: i64,
    pub by_type: BTreeMap<String, i64>,
    pub last_received_at: Option<Timestamp>,
    milliseconds: f64,
}

impl Totals {
    /// Of what gateways sent, without what staff did.
    pub async fn of(billing: &Billing, query: Value) -> Result<Self> {
        const SUMS: &str = "event_type, status, signature_valid, count(*), max(received_at),
                            sum(1000 * extract(epoch FROM processed_at - received_at))::float8";
        let mut sql = LOGS.select(SUMS, &[query, json!({ "gateway": { "$exists": true } })])?;
        let groups: Vec<(String, String, bool, i64, Timestamp, Option<f64>)> = sql
            .push(" GROUP BY 1, 2, 3")
            .build_query_as()
            .persistent(false)
            .fetch_all(&billing.pool)
            .await?;
        let mut totals = Self::default();
        for (event_type, status, is_signed, count, last_at, milliseconds) in groups {
            totals.received += count;
            totals.invalid_signatures += if is_signed { 0 } else { count };
            totals.failed += if status == "failed" { count } else { 0 };
            if status == "processed" {
                totals.processed += count;
                totals.milliseconds += milliseconds.unwrap_or(0.0);
            }
            *totals.by_type.entry(event_type).or_default() += count;
            totals.last_received_at = totals.last_received_at.max(Some(last_at));
        }
        Ok(totals)
    }

    pub fn success_rate(&self) -> f64 {
        ratio(self.processed, self.received, 4)
    }

    pub fn mean_milliseconds(&self) -> i64 {
        ratio(self.milliseconds as i64, self.processed, 0) as i64
    }
}
