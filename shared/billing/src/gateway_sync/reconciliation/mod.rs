//! Comparing Dunlin's records with a gateway's own objects, and repairing them on request.

mod comparing;

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Reason, Result, Timestamp, named_enum};
use dunlin_identity::audit;
use serde_json::Value;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;
use crate::gateways::gateway_choice;

pub use comparing::{Reconcile, compare_page};

pub struct Reconciliation {
    pub id: Uuid,
    pub gateway: Gateway,
    pub repair: bool,
    /// The objects that the gateway has listed so far.
    pub checked: i64,
    pub differences: i64,
    pub repaired: i64,
    /// Why it stopped short.
    pub error: Option<String>,
    pub created_at: Timestamp,
    pub finished_at: Option<Timestamp>,
}

named_enum! {
    pub enum ReconciliationStatus { Running, Done, Failed }
}

impl Reconciliation {
    pub fn status(&self) -> ReconciliationStatus {
        match (self.finished_at, &self.error) {
            (None, _) => ReconciliationStatus::Running,
            (_, None) => ReconciliationStatus::Done,
            (_, Some(_)) => ReconciliationStatus::Failed,
        }
    }
}

pub struct FoundDifference {
    pub object_type: String,
    pub gateway_id: String,
    pub field: String,
    pub tenant_id: Option<Uuid>,
    pub ours: Option<Value>,
    pub theirs: Option<Value>,
    pub repaired: bool,
}

pub async fn start(
    billing: &Billing,
    gateway: Option<Gateway>,
    repair: bool,
    cause: &Cause,
) -> Result<Reconciliation> {
    let gateway =
        gateway.unwrap_or(gateway_choice::default_mirrored(billing, &billing.pool).await?);
    billing.config.gateways.client(gateway)?;
    let mut transaction = billing.pool.begin().await?;
    let id = begin(&mut transaction, gateway, repair, cause).await?;
    transaction.commit().await?;
    find(billing, id).await
}

/// Starts one that repairs, in the place of any that is running.
pub(crate) async fn start_or_restart(
    connection: &mut PgConnection,
    gateway: Gateway,
    cause: &Cause,
) -> Result<()> {
    sqlx::query!(
        "UPDATE reconciliations SET finished_at = now(), error = 'A newer one took its place.'
        WHERE gateway = $1 AND finished_at IS NULL",
        gateway,
    )
    .execute(&mut *connection)
    .await?;
    begin(connection, gateway, true, cause).await.map(drop)
}

async fn begin(
    connection: &mut PgConnection,
    gateway: Gateway,
    repair: bool,
    cause: &Cause,
) -> Result<Uuid> {
    let id = Uuid::now_v7();
    let created_at = sqlx::query_scalar!(
        "INSERT INTO reconciliations (id, gateway, repair) VALUES ($1, $2, $3)
        ON CONFLICT DO NOTHING
        RETURNING created_at",
        id,
        gateway,
        repair,
    );
    let created_at = created_at
        .fetch_optional(&mut *connection)
        .await?
        .ok_or_else(|| Reason::ReconciliationRunning.conflict())?;
    dunlin_queue::enqueue(
        connection,
        &Reconcile {
            reconciliation_id: id,
        },
        cause.correlation_id(),
    )
    .await?;
    let change =
        Change::new(Action::Created, Entity::Reconciliation, id).named(gateway.to_string());
    audit::record(
        connection,
        change.field("repair", (), repair),
        cause,
        created_at,
    )
    .await
    .map(|()| id)
}

/// Gives each unfinished one a job, in case it has lost its own. Of two, only one goes on.
pub async fn resume_stranded(billing: &Billing, cause: &Cause) -> Result<()> {
    let mut connection = billing.pool.acquire().await?;
    let jobs = sqlx::query_as!(
        Reconcile,
        "SELECT id AS reconciliation_id FROM reconciliations WHERE finished_at IS NULL"
    );
    let jobs = jobs
        .fetch_all(&mut *connection)
        .await?
        .into_iter()
        .map(|job| (job, cause.correlation_id()));
    dunlin_queue::enqueue_all(&mut connection, jobs.collect()).await
}

/// Newest first.
pub async fn list(billing: &Billing, page: PageRequest) -> Result<Page<Reconciliation>> {
    let total = sqlx::query_scalar!(r#"SELECT count(*) AS "total!" FROM reconciliations"#)
        .fetch_one(&billing.pool)
        .await?;
    Ok(page.of(load(billing, None, page).await?, total))
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<Reconciliation> {
    load(billing, Some(id), PageRequest::first(1))
        .await?
        .pop()
        .ok_or(Error::NotFound("Reconciliation"))
}

async fn load(
    billing: &Billing,
    id: Option<Uuid>,
    page: PageRequest,
) -> Result<Vec<Reconciliation>> {
    let found = sqlx::query_as!(
        Reconciliation,
        r#"SELECT id, gateway, repair, checked, error, created_at, finished_at,
               differences AS "differences!", repaired AS "repaired!"
           FROM reconciliations, LATERAL (
               SELECT count(*) AS differences, count(*) FILTER (WHERE repaired) AS repaired
               FROM reconciliation_differences
               WHERE reconciliation_id = id
           ) AS counts
           WHERE $1::uuid IS NULL OR id = $1
           ORDER BY id DESC
           LIMIT $2 OFFSET $3"#,
        id,
        page.size,
        page.offset(),
    );
    Ok(found.fetch_all(&billing.pool).await?)
}

pub async fn differences(
    billing: &Billing,
    id: Uuid,
    page: PageRequest,
) -> Result<Vec<FoundDifference>> {
    let found = sqlx::query_as!(
        FoundDifference,
        "SELECT object_type, gateway_id, field, tenant_id, ours, theirs, repaired
        FROM reconciliation_differences
        WHERE reconciliation_id = $1
        ORDER BY object_type, gateway_id, field
        LIMIT $2 OFFSET $3",
        id,
        page.size,
        page.offset(),
    );
    Ok(found.fetch_all(&billing.pool).await?)
}
