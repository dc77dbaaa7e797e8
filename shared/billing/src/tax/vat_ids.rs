//! Checking VAT ids with VIES: at once when one is new, and again every thirty days.

use dunlin_domain::audit::Cause;
use dunlin_domain::customer::{Company, EuVat, VatIdStatus};
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Reason, Result, Timestamp};
use dunlin_outbound::vies::Vies;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;
use crate::transaction::{BillingTransaction, LockedAccount};

#[derive(Debug, Serialize, Deserialize)]
pub struct CheckVatId {
    pub tenant_id: Uuid,
}

impl Job for CheckVatId {
    const KIND: &'static str = "check_vat_id";
    const QUEUE: Queue = Queue::Maintenance;

    fn tenant_id(&self) -> Option<Uuid> {
        Some(self.tenant_id)
    }
}

/// Those that are due.
#[derive(Debug, Serialize, Deserialize)]
pub struct CheckVatIds {}

impl Job for CheckVatIds {
    const KIND: &'static str = "check_vat_ids";
    const QUEUE: Queue = Queue::Maintenance;
}

/// What VIES answered.
pub struct VatCheck {
    pub vat_id: String,
    pub is_valid: bool,
    pub name: Option<String>,
    pub address: Option<String>,
    pub consultation_number: Option<String>,
    pub checked_at: Timestamp,
}

fn vies<'a>(billing: &'a Billing, company: &Company) -> Option<&'a Vies> {
    billing
        .config
        .vies
        .as_ref()
        .filter(|_| company.eu_vat != EuVat::Off)
}

/// A tenant that is made with an id is checked once it is set up.
pub(super) async fn check_new(
    billing: &Billing,
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
    company: &Company,
) -> Result<()> {
    for locked in accounts.iter().filter(|_| vies(billing, company).is_some()) {
        let (old, new) = (&locked.stored.tenant, &locked.current.tenant);
        let is_new =
            (&old.profile.vat_id, old.provisioned_at) != (&new.profile.vat_id, new.provisioned_at);
        if let Some(cause) = locked
            .latest_cause()
            .filter(|_| is_new && new.vat_id_status == Some(VatIdStatus::Unchecked))
        {
            dunlin_queue::hurry(
                connection,
                &CheckVatId { tenant_id: new.id },
                cause.correlation_id(),
            )
            .await?;
        }
    }
    Ok(())
}

pub async fn check_due(billing: &Billing, cause: &Cause) -> Result<()> {
    let mut connection = billing.pool.acquire().await?;
    if vies(billing, &billing.company(&mut *connection).await?).is_none() {
        return Ok(());
    }
    let due = sqlx::query_as!(
        CheckVatId,
        "SELECT id AS tenant_id FROM tenants
        WHERE vat_id_status IS NOT NULL AND canceled_at IS NULL AND (vat_id_status = 'unchecked' OR NOT EXISTS (
            SELECT FROM vat_checks WHERE tenant_id = tenants.id AND checked_at > $1::timestamptz - interval '30 days'
        ))",
        billing.now(&mut *connection).await?
    );
    for job in due.fetch_all(&mut *connection).await? {
        dunlin_queue::ensure(&mut connection, &job, cause.correlation_id()).await?;
    }
    Ok(())
}

pub async fn check_soon(billing: &Billing, tenant_id: Uuid, cause: &Cause) -> Result<()> {
    let mut connection = billing.pool.acquire().await?;
    let company = billing.company(&mut *connection).await?;
    if id_to_check(&mut connection, tenant_id).await?.is_none() || vies(billing, &company).is_none()
    {
        return Err(Reason::NoVatCheck.conflict());
    }
    dunlin_queue::hurry(
        &mut connection,
        &CheckVatId { tenant_id },
        cause.correlation_id(),
    )
    .await
}

async fn id_to_check(connection: &mut PgConnection, tenant_id: Uuid) -> Result<Option<String>> {
    let id = sqlx::query_scalar!(
        "SELECT profile ->> 'vat_id' FROM tenants WHERE id = $1 AND vat_id_status IS NOT NULL",
        tenant_id
    );
    Ok(id.fetch_optional(connection).await?.flatten())
}

/// While VIES gives no answer, the job is retried and the id stays as it is.
pub async fn check(billing: &Billing, tenant_id: Uuid, cause: &Cause) -> Result<()> {
    let company = billing.company(&billing.pool).await?;
    loop {
        let Some((vies, vat_id)) = vies(billing, &company)
            .zip(id_to_check(&mut *billing.pool.acquire().await?, tenant_id).await?)
        else {
            return Ok(());
        };
        let answer = vies
            .check(&vat_id, company.seller.vat_id.as_deref())
            .await?;
        let mut transaction = billing.pool.begin().await?;
        let mut accounts =
            BillingTransaction::open(billing, &mut transaction, &[tenant_id]).await?;
        // An id that was entered meanwhile has found this job running, and has none of its own.
        if !accounts.transact(tenant_id, cause, |account, _| {
            Ok(account.note_vat_check(&vat_id, answer.is_valid))
        })? {
            continue;
        }
        sqlx::query!(
            "INSERT INTO vat_checks VALUES ($1, $2, $3, $4, $5, $6, $7, $8)",
            Uuid::now_v7(),
            tenant_id,
            vat_id,
            answer.is_valid,
            answer.name,
            answer.address,
            answer.consultation_number,
            accounts.context.now
        )
        .execute(&mut *transaction)
        .await?;
        accounts.save(&mut transaction).await?;
        return Ok(transaction.commit().await?);
    }
}

/// Newest first.
pub async fn checks(
    billing: &Billing,
    tenant_id: Uuid,
    page: PageRequest,
) -> Result<Page<VatCheck>> {
    let total = sqlx::query_scalar!(
        r#"SELECT count(*) AS "count!" FROM vat_checks WHERE tenant_id = $1"#,
        tenant_id
    );
    let checks =
        sqlx::query_as!(
        VatCheck,
        "SELECT vat_id, is_valid, name, address, consultation_number, checked_at FROM vat_checks
        WHERE tenant_id = $1 ORDER BY id DESC LIMIT $2 OFFSET $3",
        tenant_id, page.size, page.offset()
    );
    Ok(page.of(
        checks.fetch_all(&billing.pool).await?,
        total.fetch_one(&billing.pool).await?,
    ))
}
