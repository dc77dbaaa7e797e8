//! Outgoing webhooks: who wants to hear of what, and the bodies that they are sent.

use std::collections::HashMap;

use dunlin_domain::Result;
use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::notifications::WebhookEvent;
use serde_json::json;
use sqlx::PgConnection;
use uuid::Uuid;

use super::deliveries::{self, DeliveryKind, NewDelivery};
use super::payloads;
use crate::Billing;

/// Stores a delivery of each occurrence for each endpoint that wants it. The tenants are locked.
pub(crate) async fn publish(
    billing: &Billing,
    connection: &mut PgConnection,
    webhooks: &[(&TenantAccount, &WebhookEvent, &Cause)],
    context: &Context,
) -> Result<()> {
    if webhooks.is_empty() {
        return Ok(());
    }
    // The lock keeps an endpoint from being deleted under its new deliveries.
    let endpoints = sqlx::query!("SELECT id, events FROM webhook_endpoints FOR KEY SHARE");
    let endpoints = endpoints.fetch_all(&mut *connection).await?;
    if endpoints.is_empty() {
        return Ok(());
    }
    let tenant_ids = Vec::from_iter(webhooks.iter().map(|(account, ..)| account.tenant.id));
    let mut sequences = reserve_sequences(connection, &tenant_ids).await?;
    let mut new = Vec::new();
    for (account, (topic, about), cause) in webhooks {
        let (event, sequence) = (
            topic.to_string(),
            sequences.entry(account.tenant.id).or_default(),
        );
        *sequence += 1;
        let data = payloads::data(billing, account, about, &context.catalog);
        let body = json!({ "event": event, "data": data, "created_at": context.now, "sequence": sequence });
        let interested = endpoints.iter().filter(|endpoint| {
            endpoint
                .events
                .as_ref()
                .is_none_or(|events| events.contains(&event))
        });
        new.extend(interested.map(|endpoint| NewDelivery {
            endpoint_id: Some(endpoint.id),
            ..NewDelivery::new(
                DeliveryKind::Webhook,
                account.tenant.id,
                &event,
                &body,
                cause,
            )
        }));
    }
    deliveries::dispatch(connection, &new).await.map(drop)
}

/// Takes a number for each time that a tenant is named, and returns the last one before them.
async fn reserve_sequences(
    connection: &mut PgConnection,
    tenant_ids: &[Uuid],
) -> Result<HashMap<Uuid, i64>> {
    let reserved = sqlx::query!(
        r#"WITH wanted AS (
               SELECT tenant_id, count(*) FROM unnest($1::uuid[]) AS tenant_id GROUP BY tenant_id
           ), taken AS (
               INSERT INTO webhook_sequences SELECT * FROM wanted
               ON CONFLICT (tenant_id) DO UPDATE SET last = webhook_sequences.last + excluded.last
               RETURNING tenant_id, last
           )
           SELECT tenant_id AS "tenant_id!", last - count AS "before!"
           FROM taken
           JOIN wanted USING (tenant_id)"#,
        tenant_ids,
    );
    Ok(reserved
        .fetch_all(connection)
        .await?
        .into_iter()
        .map(|row| (row.tenant_id, row.before))
        .collect())
}
