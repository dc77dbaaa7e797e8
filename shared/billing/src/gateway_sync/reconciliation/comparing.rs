//! A reconciliation, a page of the gateway's objects at a time. Each page is mirrored as a fetch
//! would be; what that changes is the differences, and it is saved only to repair them.

use dunlin_domain::account::Difference;
use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::{Error, Result};
use dunlin_gateways::Report;
use dunlin_gateways::client::Listing;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use strum::VariantArray;
use uuid::Uuid;

use crate::Billing;
use crate::gateway_sync::fetching::AdoptCustomer;
use crate::gateway_sync::mirror::Mirror;
use crate::transaction::Suppress;

#[derive(Debug, Serialize, Deserialize)]
pub struct Reconcile {
    pub reconciliation_id: Uuid,
}

impl Job for Reconcile {
    const KIND: &'static str = "reconcile";
    const QUEUE: Queue = Queue::Sync;
}

#[derive(PartialEq)]
struct Cursor {
    id: Uuid,
    gateway: Gateway,
    repair: bool,
    /// The customers come first, and have no name here.
    listing: Option<String>,
    cursor: Option<String>,
}

impl Cursor {
    fn listing(&self) -> Option<Listing> {
        self.listing.as_ref()?.parse().ok()
    }
}

struct GatewayPage {
    ids: Vec<String>,
    reports: Vec<Report>,
    next: Option<String>,
}

pub async fn compare_page(billing: &Billing, id: Uuid, cause: &Cause) -> Result<()> {
    let Some(place) = place_of(&mut *billing.pool.acquire().await?, id).await? else {
        return Ok(());
    };
    let listed_page = look(billing, &place).await;
    let mut transaction = billing.pool.begin().await?;
    if place_of(&mut transaction, id).await?.as_ref() != Some(&place) {
        return Ok(());
    }
    match listed_page {
        Ok(mut listed_page) => {
            let (differences, repaired) = match place.listing() {
                None => {
                    compare_customers(billing, &mut transaction, &place, &listed_page.ids, cause)
                        .await?
                }
                Some(_) => {
                    compare_objects(
                        billing,
                        &mut transaction,
                        &place,
                        &mut listed_page.reports,
                        cause,
                    )
                    .await?
                }
            };
            record(
                &mut transaction,
                id,
                &listed_page.ids,
                &differences,
                repaired,
            )
            .await?;
            advance(&mut transaction, &place, listed_page.next, cause).await?;
        }
        Err(error) if error.may_pass() => return Err(error),
        Err(error) => finish(&mut transaction, id, Some(&error)).await?,
    }
    Ok(transaction.commit().await?)
}

async fn place_of(connection: &mut PgConnection, id: Uuid) -> Result<Option<Cursor>> {
    let place = sqlx::query_as!(
        Cursor,
        "SELECT id, gateway, repair, listing, cursor FROM reconciliations
        WHERE id = $1 AND finished_at IS NULL
        FOR NO KEY UPDATE",
        id,
    );
    Ok(place.fetch_optional(connection).await?)
}

async fn look(billing: &Billing, place: &Cursor) -> Result<GatewayPage> {
    let (client, after) = (
        billing.config.gateways.client(place.gateway)?,
        place.cursor.as_deref(),
    );
    let Some(listing) = place.listing() else {
        let batch = client.customers(after).await?;
        return Ok(GatewayPage {
            ids: batch
                .items
                .into_iter()
                .map(|customer| customer.id)
                .collect(),
            reports: Vec::new(),
            next: batch.next,
        });
    };
    let batch = client.list(listing, None, after).await?;
    let (ids, reports): (Vec<String>, Vec<Option<Report>>) = batch
        .items
        .into_iter()
        .map(|listed| (listed.id, listed.report))
        .unzip();
    Ok(GatewayPage {
        ids,
        reports: reports.into_iter().flatten().collect(),
        next: batch.next,
    })
}

/// A customer without a tenant may be another product's, so only a setting has it adopted.
async fn compare_customers(
    billing: &Billing,
    connection: &mut PgConnection,
    place: &Cursor,
    ids: &[String],
    cause: &Cause,
) -> Result<(Vec<Difference>, bool)> {
    let strangers = sqlx::query_scalar!(
        r#"SELECT id AS "id!" FROM unnest($2::text[]) AS id
           WHERE NOT EXISTS (SELECT FROM gateway_customers WHERE gateway = $1 AND customer_id = id)"#,
        place.gateway,
        ids,
    )
    .fetch_all(&mut *connection)
    .await?;
    let adopts = place.repair && billing.config.adopts_customers;
    if adopts {
        let jobs = strangers.iter().map(|id| {
            (
                AdoptCustomer {
                    gateway: place.gateway,
                    customer_id: id.clone(),
                },
                cause.correlation_id(),
            )
        });
        dunlin_queue::enqueue_all(connection, jobs.collect()).await?;
    }
    Ok((
        strangers
            .iter()
            .map(|id| Difference::unknown("customer", id, None))
            .collect(),
        adopts,
    ))
}

async fn compare_objects(
    billing: &Billing,
    connection: &mut PgConnection,
    place: &Cursor,
    reports: &mut [Report],
    cause: &Cause,
) -> Result<(Vec<Difference>, bool)> {
    let mut mirror = Mirror::open(billing, connection, reports).await?;
    for report in reports {
        mirror.apply(report, cause)?;
    }
    let differences = mirror.accounts.drift();
    if place.repair {
        mirror.accounts.suppress(Suppress::MailButInvoices);
        mirror.save(connection, cause).await?;
    }
    Ok((differences, place.repair))
}

async fn record(
    connection: &mut PgConnection,
    id: Uuid,
    listed_page: &[String],
    differences: &[Difference],
    repaired: bool,
) -> Result<()> {
    sqlx::query!(
        "WITH sighted AS (
            INSERT INTO reconciled_objects SELECT $1, * FROM unnest($2::text[])
            ON CONFLICT DO NOTHING
        ), found AS (
            INSERT INTO reconciliation_differences
            SELECT $1, object_type, gateway_id, field, tenant_id, ours, theirs, $4 AND field <> $5
            FROM jsonb_populate_recordset(NULL::reconciliation_differences, $3)
            ON CONFLICT DO NOTHING
        )
        UPDATE reconciliations SET checked = checked + cardinality($2) WHERE id = $1",
        id,
        listed_page,
        serde_json::to_value(differences)?,
        repaired,
        Difference::FINALIZATION_ERROR,
    )
    .execute(connection)
    .await?;
    Ok(())
}

async fn advance(
    connection: &mut PgConnection,
    place: &Cursor,
    cursor: Option<String>,
    cause: &Cause,
) -> Result<()> {
    let next_listing = Listing::VARIANTS
        .iter()
        .copied()
        .find(|listing| Some(*listing) > place.listing());
    if cursor.is_none() && next_listing.is_none() {
        note_missing(connection, place).await?;
        return finish(connection, place.id, None).await;
    }
    let listing = if cursor.is_some() {
        place.listing()
    } else {
        next_listing
    };
    sqlx::query!(
        "UPDATE reconciliations SET listing = $2, cursor = $3 WHERE id = $1",
        place.id,
        listing.map(<&str>::from),
        cursor
    )
    .execute(&mut *connection)
    .await?;
    dunlin_queue::enqueue(
        connection,
        &Reconcile {
            reconciliation_id: place.id,
        },
        cause.correlation_id(),
    )
    .await
    .map(drop)
}

/// What Dunlin had before it began, and the gateway did not list. Ids sort by when they were made.
async fn note_missing(connection: &mut PgConnection, place: &Cursor) -> Result<()> {
    sqlx::query!(
        "INSERT INTO reconciliation_differences
        SELECT $1, object_type, gateway_id, 'exists', tenant_id, 'true', 'false', false
        FROM (
            SELECT 'customer' AS object_type, customer_id AS gateway_id, tenant_id
            FROM gateway_customers
            WHERE gateway = $2 AND adopted_at < (SELECT created_at FROM reconciliations WHERE id = $1)
            UNION ALL
            SELECT 'subscription', gateway_subscription_id, tenant_id FROM subscriptions
            WHERE gateway = $2 AND id < $1
            UNION ALL
            SELECT 'invoice', gateway_invoice_id, tenant_id FROM invoices
             WHERE gateway = $2 AND id < $1 AND status <> 'void'
        ) AS ours
        WHERE NOT EXISTS (
            SELECT FROM reconciled_objects
            WHERE reconciliation_id = $1 AND gateway_id = ours.gateway_id
        )
        ON CONFLICT DO NOTHING",
        place.id, place.gateway,
    ).execute(connection).await?;
    Ok(())
}

async fn finish(connection: &mut PgConnection, id: Uuid, error: Option<&Error>) -> Result<()> {
    sqlx::query!(
        "WITH forgotten AS (DELETE FROM reconciled_objects WHERE reconciliation_id = $1)
        UPDATE reconciliations SET finished_at = now(), error = $2 WHERE id = $1",
        id,
        error.map(ToString::to_string),
    )
    .execute(connection)
    .await?;
    Ok(())
}
