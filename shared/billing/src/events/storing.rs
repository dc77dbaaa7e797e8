//! Storing events, each once, with the job that applies them.

use dunlin_domain::Result;
use dunlin_domain::gateway::Gateway;
use dunlin_gateways::Envelope;
use sqlx::PgConnection;
use uuid::Uuid;

use super::{ApplyEvents, EventSource};

pub(crate) struct IncomingEvent {
    pub gateway: Gateway,
    pub envelope: Envelope,
    pub body: String,
    pub correlation_id: String,
}

/// They are applied in the order in which they are given. Returns whether each is new.
pub(crate) async fn store(
    connection: &mut PgConnection,
    source: EventSource,
    arrivals: &[IncomingEvent],
) -> Result<Vec<bool>> {
    let ids = Vec::from_iter(arrivals.iter().map(|_| Uuid::now_v7()));
    let mut rows = Vec::from_iter(ids.iter().zip(arrivals));
    // In one order, so that two processes that got the same events cannot deadlock.
    rows.sort_by_key(|(_, arrival)| &arrival.envelope.event_id);
    let column = |field: fn(&IncomingEvent) -> &str| {
        Vec::from_iter(rows.iter().map(|(_, arrival)| field(arrival)))
    };
    let insert = sqlx::query!(
        "INSERT INTO events (id, gateway, gateway_event_id, type, correlation_id, body, source)
         SELECT *, $7::event_source
         FROM unnest(
             $1::uuid[], $2::text[]::gateway[], $3::text[], $4::text[], $5::text[], $6::text[]
         )
         ON CONFLICT (gateway, gateway_event_id) DO NOTHING
         RETURNING id, correlation_id",
        &Vec::from_iter(rows.iter().map(|(id, _)| **id)),
        column(|arrival| arrival.gateway.into()) as _,
        column(|arrival| &arrival.envelope.event_id) as _,
        column(|arrival| &arrival.envelope.event_type) as _,
        column(|arrival| &arrival.correlation_id) as _,
        column(|arrival| &arrival.body) as _,
        source
    );
    let stored = insert.fetch_all(&mut *connection).await?;
    let job = ApplyEvents {
        event_ids: stored.iter().map(|event| event.id).collect(),
    };
    if let Some(first) = stored.first() {
        dunlin_queue::enqueue(connection, &job, &first.correlation_id).await?;
    }
    Ok(ids.iter().map(|id| job.event_ids.contains(id)).collect())
}
