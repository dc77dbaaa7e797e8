//! An import that has been recorded: going live, or undoing it instead.

use dunlin_domain::account::OpeningBalance;
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::{Error, Reason, Result, Timestamp};
use sqlx::PgConnection;
use uuid::Uuid;

use super::BATCH_SIZE;
use crate::Billing;
use crate::events::FetchCustomer;
use crate::gateways::links;
use crate::invoices::series;
use crate::transaction::{BillingTransaction, Suppress};

pub struct Import {
    pub id: Uuid,
    pub tenants: i32,
    pub created_at: Timestamp,
    pub live_at: Option<Timestamp>,
}

pub(super) struct HeldTenant {
    pub tenant_id: Uuid,
    pub row: i32,
    pub opening_balance: OpeningBalance,
    pub gateway: Option<Gateway>,
    pub customer_id: Option<String>,
}

/// Those that wait first, and then the latest 50.
pub async fn list(billing: &Billing) -> Result<Vec<Import>> {
    let imports = sqlx::query_as!(
        Import,
        "SELECT * FROM imports ORDER BY live_at IS NOT NULL, id DESC LIMIT 50"
    );
    Ok(imports.fetch_all(&billing.pool).await?)
}

pub async fn find(executor: impl sqlx::PgExecutor<'_>, id: Uuid) -> Result<Import> {
    let import = sqlx::query_as!(Import, "SELECT * FROM imports WHERE id = $1", id);
    import
        .fetch_optional(executor)
        .await?
        .ok_or(Error::NotFound("Import"))
}

pub(super) async fn tenants_of(connection: &mut PgConnection, id: Uuid) -> Result<Vec<HeldTenant>> {
    let tenants = sqlx::query_as!(
        HeldTenant,
        "SELECT tenant_id, row, opening_balance, gateway, customer_id FROM imported_tenants WHERE import_id = $1 ORDER BY tenant_id",
        id
    );
    Ok(tenants.fetch_all(connection).await?)
}

pub(super) fn ids_of(tenants: &[HeldTenant]) -> Vec<Uuid> {
    tenants.iter().map(|held| held.tenant_id).collect()
}

pub async fn go_live(billing: &Billing, id: Uuid, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    lock_held(&mut transaction, id).await?;
    open_accounts(billing, &mut transaction, id, None, cause).await?;
    billing
        .commit_audited(
            transaction,
            Change::new(Action::Updated, Entity::Import, id).field("live", false, true),
            cause,
        )
        .await
}

async fn lock_held(connection: &mut PgConnection, id: Uuid) -> Result<()> {
    super::lock(connection).await?;
    find(connection, id)
        .await?
        .live_at
        .map_or(Ok(()), |_| Err(Reason::ImportLive.conflict()))
}

pub(super) async fn open_accounts(
    billing: &Billing,
    connection: &mut PgConnection,
    id: Uuid,
    suppress: Option<Suppress>,
    cause: &Cause,
) -> Result<()> {
    let tenants = tenants_of(connection, id).await?;
    let invoices = tenants
        .iter()
        .flat_map(|held| &held.opening_balance.invoices);
    let numbers = Vec::from_iter(invoices.filter_map(|invoice| invoice.number.clone()));
    for number in &numbers {
        series::reserve(connection, number).await?;
    }
    if let Some(number) = taken_number(connection, &numbers).await? {
        return Err(Error::conflict(
            Reason::ValueTaken,
            format!(
                "Another invoice has got the number {number} meanwhile. Undo the import, and give this one another."
            ),
        ));
    }
    if tenants.len() > BATCH_SIZE {
        BillingTransaction::expect_many(connection).await?;
    }
    for batch in tenants.chunks(BATCH_SIZE) {
        let mut accounts = BillingTransaction::open(billing, connection, &ids_of(batch)).await?;
        for held in batch {
            accounts.transact(held.tenant_id, cause, |account, context| {
                account.go_live(&held.opening_balance, context)
            })?;
        }
        suppress
            .into_iter()
            .for_each(|suppress| accounts.suppress(suppress));
        accounts.save(connection).await?;
    }
    for HeldTenant {
        tenant_id,
        gateway,
        customer_id,
        ..
    } in tenants
    {
        if let Some((gateway, customer_id)) = gateway.zip(customer_id) {
            if !links::link_customer(&mut *connection, tenant_id, gateway, &customer_id).await? {
                return Err(Error::conflict(
                    Reason::ValueTaken,
                    format!(
                        "Another tenant has become the customer {customer_id} meanwhile. Undo the import, and import the file again."
                    ),
                ));
            }
            FetchCustomer {
                tenant_id,
                gateway,
                customer_id,
                excuses_history: true,
            }
            .catch_up(billing, connection, cause)
            .await?;
        }
    }
    let now = billing.now(&mut *connection).await?;
    sqlx::query!(
        "WITH done AS (DELETE FROM imported_tenants WHERE import_id = $1) UPDATE imports SET live_at = $2 WHERE id = $1",
        id,
        now
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub(super) async fn taken_number(
    connection: &mut PgConnection,
    numbers: &[String],
) -> Result<Option<String>> {
    let taken = sqlx::query_scalar!(
        "SELECT number FROM invoices WHERE gateway = 'manual' AND number = ANY($1) LIMIT 1",
        numbers
    );
    Ok(taken.fetch_optional(connection).await?.flatten())
}

/// Deletes its tenants, and the users that only they had. The audit log keeps what was done.
pub async fn undo(billing: &Billing, id: Uuid, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    lock_held(&mut transaction, id).await?;
    let ids = sqlx::query_scalar!(
        "SELECT id FROM tenants WHERE id IN (SELECT tenant_id FROM imported_tenants WHERE import_id = $1) ORDER BY id FOR UPDATE",
        id
    );
    let ids = ids.fetch_all(&mut *transaction).await?;
    let in_use = sqlx::query_scalar!(
        "SELECT name FROM tenants WHERE id = ANY($1) AND (
            EXISTS (SELECT FROM postings WHERE tenant_id = tenants.id) OR EXISTS (SELECT FROM stores WHERE tenant_id = tenants.id)
        ) LIMIT 1",
        &ids
    );
    if let Some(name) = in_use.fetch_optional(&mut *transaction).await? {
        return Err(Error::conflict(
            Reason::ImportInUse,
            format!("'{name}' has a store or entries in the ledger by now."),
        ));
    }
    sqlx::query_file!("src/import/file/undo.sql", id, &ids)
        .execute(&mut *transaction)
        .await?;
    dunlin_queue::jobs::cancel_those_of(&mut transaction, &ids).await?;
    billing
        .commit_audited(
            transaction,
            Change::new(Action::Deleted, Entity::Import, id).field("tenants", ids.len(), 0),
            cause,
        )
        .await
}
