//! Loading books: one query a table, however many tenants.
//! Each row type has exactly its table's columns, which `SELECT *` has the compiler check.

use dunlin_domain::Result;
use dunlin_domain::access::Hold;
use dunlin_domain::books::{Books, Context};
use dunlin_domain::dispute::Dispute;
use dunlin_domain::dunning::Step;
use dunlin_domain::invoice::Invoice;
use dunlin_domain::operation::Operation;
use dunlin_domain::payment::{Charge, Payment, Refund};
use dunlin_domain::subscription::Subscription;
use dunlin_domain::tenant::Tenant;
use sqlx::{PgConnection, query_as};
use uuid::Uuid;

use crate::{Billing, plans, real_now};

/// Locks in the order of ids, so that two batches cannot wait for each other.
pub async fn lock_books(connection: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<Books>> {
    let tenants = query_as!(
        Tenant,
        "SELECT * FROM tenants WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE",
        ids
    );
    let tenants = tenants.fetch_all(&mut *connection).await?;
    books_of(connection, tenants).await
}

/// For a look at what a change would do.
pub async fn read_books(connection: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<Books>> {
    let tenants = query_as!(
        Tenant,
        "SELECT * FROM tenants WHERE id = ANY($1) ORDER BY id",
        ids
    );
    let tenants = tenants.fetch_all(&mut *connection).await?;
    books_of(connection, tenants).await
}

/// `tenants` are in the order of their ids.
async fn books_of(connection: &mut PgConnection, tenants: Vec<Tenant>) -> Result<Vec<Books>> {
    let ids = Vec::from_iter(tenants.iter().map(|tenant| tenant.id));
    let mut shelf = Vec::from_iter(tenants.into_iter().map(Books::new));
    macro_rules! load {
        ($list:ident: $row:path = $query:literal) => {
            for row in query_as!($row, $query, &ids)
                .fetch_all(&mut *connection)
                .await?
            {
                if let Ok(position) = ids.binary_search(&row.tenant_id) {
                    shelf[position].$list.push(row);
                }
            }
        };
    }
    load!(holds: Hold = "SELECT * FROM holds WHERE tenant_id = ANY($1) ORDER BY kind");
    load!(subscriptions: Subscription =
        "SELECT * FROM subscriptions WHERE tenant_id = ANY($1) ORDER BY id");
    load!(invoices: Invoice = "SELECT * FROM invoices WHERE tenant_id = ANY($1) ORDER BY id");
    load!(payments: Payment = "SELECT * FROM payments WHERE tenant_id = ANY($1) ORDER BY id");
    load!(refunds: Refund = "SELECT * FROM refunds WHERE tenant_id = ANY($1) ORDER BY id");
    load!(charges: Charge =
        "SELECT * FROM gateway_charges WHERE tenant_id = ANY($1) ORDER BY gateway_payment_id");
    load!(steps: Step = "SELECT * FROM dunning_steps WHERE tenant_id = ANY($1) ORDER BY id");
    load!(disputes: Dispute = "SELECT * FROM disputes WHERE tenant_id = ANY($1) ORDER BY id");
    load!(operations: Operation =
        "SELECT * FROM operations
        WHERE tenant_id = ANY($1) AND status = 'pending'
        ORDER BY position");
    Ok(shelf)
}

/// The time, and the plans that these books name, with `more` by the id of a plan or a version.
pub async fn context_for(
    billing: &Billing,
    connection: &mut PgConnection,
    books: &[Books],
    more: &[Uuid],
) -> Result<Context> {
    let plan_ids = books.iter().filter_map(|books| books.tenant.plan_id);
    let version_ids =
        (books.iter().flat_map(|books| &books.subscriptions)).filter_map(|row| row.plan_version_id);
    let mut ids = Vec::from_iter(plan_ids.chain(version_ids).chain(more.iter().copied()));
    for price_id in books
        .iter()
        .flat_map(Books::pending_operations)
        .filter_map(|operation| operation.command.price_id())
    {
        ids.extend(plans::holder_of_price(connection, price_id).await?);
    }
    let mut free_plan_id = None;
    if books
        .iter()
        .flat_map(|books| &books.subscriptions)
        .any(|row| row.grace_due_at().is_some())
    {
        let found = sqlx::query_scalar!(
            "SELECT id FROM plans WHERE slug = $1",
            billing.config.free_plan
        );
        free_plan_id = found.fetch_optional(&mut *connection).await?;
        ids.extend(free_plan_id);
    }
    let catalog = plans::catalog(connection, &ids).await?;
    let clock = billing.sandbox_clock(connection).await?;
    Ok(Context {
        now: clock.unwrap_or_else(real_now),
        real_now: clock.map(|_| real_now()),
        rules: billing.config.rules,
        free_plan_id,
        callable: billing.config.gateways.callable(),
        catalog,
    })
}
