//! Loading books: one query a table, however many tenants.
//! Each row type has exactly its table's columns, which `SELECT *` has the compiler check.

use dunlin_domain::Result;
use dunlin_domain::access::Hold;
use dunlin_domain::books::Books;
use dunlin_domain::dunning::Step;
use dunlin_domain::invoice::Invoice;
use dunlin_domain::payment::{Charge, Payment};
use dunlin_domain::plan::Catalog;
use dunlin_domain::subscription::Subscription;
use dunlin_domain::tenant::Tenant;
use sqlx::{PgConnection, query_as};
use uuid::Uuid;

use crate::plans;

/// Locks in the order of ids, so that two batches cannot wait for each other.
pub async fn lock_books(connection: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<Books>> {
    let tenants = query_as!(
        Tenant,
        "SELECT * FROM tenants WHERE id = ANY($1) ORDER BY id FOR UPDATE",
        ids
    );
    let mut shelf = Shelf(
        tenants
            .fetch_all(&mut *connection)
            .await?
            .into_iter()
            .map(Books::new)
            .collect(),
    );

    let rows = query_as!(
        Hold,
        "SELECT * FROM holds WHERE tenant_id = ANY($1) ORDER BY kind",
        ids
    );
    shelf.file(
        rows.fetch_all(&mut *connection).await?,
        |row| row.tenant_id,
        |books| &mut books.holds,
    );

    let rows = query_as!(
        Subscription,
        "SELECT * FROM subscriptions WHERE tenant_id = ANY($1) ORDER BY id",
        ids
    );
    shelf.file(
        rows.fetch_all(&mut *connection).await?,
        |row| row.tenant_id,
        |books| &mut books.subscriptions,
    );

    let rows = query_as!(
        Invoice,
        "SELECT * FROM invoices WHERE tenant_id = ANY($1) ORDER BY id",
        ids
    );
    shelf.file(
        rows.fetch_all(&mut *connection).await?,
        |row| row.tenant_id,
        |books| &mut books.invoices,
    );

    let rows = query_as!(
        Payment,
        "SELECT * FROM payments WHERE tenant_id = ANY($1) ORDER BY id",
        ids
    );
    shelf.file(
        rows.fetch_all(&mut *connection).await?,
        |row| row.tenant_id,
        |books| &mut books.payments,
    );

    let rows = query_as!(
        Charge,
        "SELECT * FROM charges WHERE tenant_id = ANY($1) ORDER BY gateway_payment_id",
        ids
    );
    shelf.file(
        rows.fetch_all(&mut *connection).await?,
        |row| row.tenant_id,
        |books| &mut books.charges,
    );

    let rows = query_as!(
        Step,
        "SELECT * FROM dunning_steps WHERE tenant_id = ANY($1) ORDER BY id",
        ids
    );
    shelf.file(
        rows.fetch_all(&mut *connection).await?,
        |row| row.tenant_id,
        |books| &mut books.steps,
    );

    Ok(shelf.0)
}

pub async fn catalog_for(connection: &mut PgConnection, books: &[Books]) -> Result<Catalog> {
    let plan_ids = books.iter().filter_map(|books| books.tenant.plan_id);
    let version_ids =
        (books.iter().flat_map(|books| &books.subscriptions)).filter_map(|row| row.plan_version_id);
    plans::catalog(
        connection,
        &plan_ids.chain(version_ids).collect::<Vec<Uuid>>(),
    )
    .await
}

struct Shelf(Vec<Books>);

impl Shelf {
    fn file<Row>(
        &mut self,
        rows: Vec<Row>,
        tenant_of: fn(&Row) -> Uuid,
        list: fn(&mut Books) -> &mut Vec<Row>,
    ) {
        for row in rows {
            if let Ok(position) = self
                .0
                .binary_search_by_key(&tenant_of(&row), |books| books.tenant.id)
            {
                list(&mut self.0[position]).push(row);
            }
        }
    }
}
