//! Writing the rows that differ: one statement a table, however many tenants.
//! A list of columns here follows its table's order, and a missing one does not compile.

mod collection;
mod invoicing;
mod payments;
mod tenants;

use dunlin_domain::Result;
use dunlin_domain::account::TenantAccount;
use dunlin_domain::customer::Tenant;
use dunlin_domain::row::{self, Row};
use serde::Serialize;
use serde_json::{Value, json};
use sqlx::PgConnection;
use uuid::Uuid;

use super::LockedAccount;

pub(super) async fn tenants_and_subscriptions(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
) -> Result<()> {
    if let Some(rows) = changed(accounts, |account| &account.subscriptions) {
        tenants::subscriptions(connection, rows).await?;
        tenants::items(connection, accounts).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.history) {
        tenants::history(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| std::slice::from_ref(&account.tenant)) {
        tenants::tenants(connection, rows).await?;
    }
    tenants::holds(connection, accounts).await
}

pub(super) async fn documents_and_money(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
) -> Result<()> {
    if let Some(rows) = changed(accounts, |account| &account.invoices) {
        invoicing::invoices(connection, rows).await?;
        invoicing::lines(connection, accounts).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.methods) {
        collection::methods(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.attempts) {
        collection::attempts(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.payments) {
        payments::payments(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.credit_notes) {
        invoicing::credit_notes(connection, rows).await?;
        invoicing::credit_note_lines(connection, accounts).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.grants) {
        payments::grants(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.allocations) {
        payments::allocations(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.refunds) {
        payments::refunds(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.charges) {
        payments::charges(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.disputes) {
        payments::disputes(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.operations) {
        tenants::operations(connection, rows).await?;
    }
    if let Some(rows) = changed(accounts, |account| &account.steps) {
        tenants::steps(connection, rows).await?;
    }
    invoicing::pending_lines(connection, accounts).await
}

pub async fn new_tenant(connection: &mut PgConnection, tenant: &Tenant) -> Result<()> {
    tenants::tenants(connection, serde_json::to_value([tenant])?).await
}

fn changed<R: Row + Serialize>(
    accounts: &[LockedAccount],
    list: fn(&TenantAccount) -> &[R],
) -> Option<Value> {
    let rows: Vec<Value> = (accounts.iter())
        .flat_map(|locked| row::differences(list(&locked.stored), list(&locked.current)))
        .map(|(_, row)| columns_of(row))
        .collect();
    (!rows.is_empty()).then(|| rows.into())
}

/// Parsing these is much of what saving costs, so nulls and lists with tables of their own stay out.
fn columns_of(row: impl Serialize) -> Value {
    let mut row = json!(row);
    if let Some(columns) = row.as_object_mut() {
        columns.retain(|name, value| !value.is_null() && name != "items" && name != "lines");
    }
    row
}

/// The lists that differ: their parents' ids, their lengths, and their entries as rows.
struct ChangedLists {
    parent_ids: Vec<Uuid>,
    lengths: Vec<i32>,
    rows: Value,
}

impl ChangedLists {
    fn of_tenants<T: Serialize + PartialEq>(
        accounts: &[LockedAccount],
        list: fn(&TenantAccount) -> &[T],
    ) -> Option<Self> {
        let lists = (accounts.iter()).map(|locked| {
            (
                locked.current.tenant.id,
                list(&locked.stored),
                list(&locked.current),
            )
        });
        Self::of("tenant_id", lists)
    }
    fn of<'a, T: Serialize + PartialEq + 'a>(
        parent: &str,
        lists: impl Iterator<Item = (Uuid, &'a [T], &'a [T])>,
    ) -> Option<Self> {
        let (mut parent_ids, mut lengths, mut rows) = (Vec::new(), Vec::new(), Vec::new());
        for (id, _, list) in lists.filter(|(_, old, new)| old != new) {
            parent_ids.push(id);
            lengths.push(list.len() as i32);
            for (position, entry) in list.iter().enumerate() {
                let row = rows.push_mut(columns_of(entry));
                (row[parent], row["position"]) = (json!(id), json!(position));
            }
        }
        (!parent_ids.is_empty()).then(|| Self {
            parent_ids,
            lengths,
            rows: rows.into(),
        })
    }
}
