//! What is paid to a store, and releasing each order to it once.

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::marketplace::{OrderStatus, Sale, StoreEvent};
use dunlin_domain::money::Currency;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_identity::audit;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use serde_json::json;
use sqlx::PgConnection;
use uuid::Uuid;

use super::{Store, editing, find};
use crate::Billing;
use crate::notifications::deliveries::{self, DeliveryKind, DeliveryStatus, NewDelivery};

pub struct Order {
    pub id: Uuid,
    pub payment_id: String,
    pub session_id: Option<String>,
    pub order_id: Option<String>,
    pub status: OrderStatus,
    pub currency: Option<Currency>,
    pub amount: Option<i64>,
    pub delivery_id: Option<Uuid>,
    pub delivery_status: Option<DeliveryStatus>,
    /// Whether an earlier payment paid the same order.
    pub is_repeat: bool,
    pub created_at: Timestamp,
}

impl Order {
    /// Why the store has not taken it.
    pub fn held_because(&self, store: &Store) -> Option<&'static str> {
        Some(match self.status {
            OrderStatus::Pending => "It is not paid yet.",
            OrderStatus::Failed => "The payment failed.",
            _ if self.is_repeat => {
                "An earlier payment paid this order, and the store is told once."
            }
            _ if self.delivery_status == Some(DeliveryStatus::Delivered) => return None,
            _ if self.delivery_id.is_some() => "The store has not answered with a 2xx yet.",
            _ if self.order_id.is_none() => "The payment names no order id.",
            _ if store.domain.is_none() => "The store has no domain.",
            _ => "The store has no secret. Set PAYMENTS_EVENTS_SECRET.",
        })
    }
}

/// Newest first.
pub async fn list(billing: &Billing, account_id: &str, page: PageRequest) -> Result<Page<Order>> {
    let total = sqlx::query_scalar!(
        r#"SELECT count(*) AS "total!" FROM orders WHERE account_id = $1"#,
        account_id
    );
    let orders = sqlx::query_as!(
        Order,
        r#"SELECT orders.id, payment_id, session_id, order_id, orders.status, currency, amount, orders.created_at,
                  deliveries.id AS "delivery_id?", deliveries.status AS "delivery_status?",
               EXISTS (
                   SELECT FROM orders AS earlier
                   WHERE (earlier.account_id, earlier.order_id) = ($1, orders.order_id)
                     AND earlier.status = 'paid' AND earlier.id < orders.id
               ) AS "is_repeat!"
           FROM orders LEFT JOIN deliveries USING (account_id, order_id)
           WHERE account_id = $1
           ORDER BY orders.id DESC LIMIT $2 OFFSET $3"#,
        account_id,
        page.size,
        page.offset()
    );
    Ok(page.of(
        orders.fetch_all(&billing.pool).await?,
        total.fetch_one(&billing.pool).await?,
    ))
}

/// Paid orders that wait to be sent, or are still being tried.
pub(super) async fn count_undelivered(
    connection: &mut PgConnection,
    account_id: &str,
) -> Result<i64> {
    let count = sqlx::query_scalar!(
        r#"SELECT count(*) AS "count!"
           FROM orders
           LEFT JOIN deliveries USING (account_id, order_id)
           WHERE account_id = $1 AND orders.status = 'paid' AND order_id IS NOT NULL
             AND coalesce(deliveries.status, 'pending') = 'pending'"#,
        account_id
    );
    Ok(count.fetch_one(connection).await?)
}

/// Gives a payment the order id that it lacks, which releases it.
pub async fn name(
    billing: &Billing,
    account_id: &str,
    id: Uuid,
    order_id: &str,
    cause: &Cause,
) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let store = editing::lock(&mut transaction, account_id).await?;
    let naming = sqlx::query!(
        "UPDATE orders SET order_id = $3 WHERE account_id = $1 AND id = $2 AND order_id IS NULL",
        account_id,
        id,
        order_id
    );
    if naming.execute(&mut *transaction).await?.rows_affected() == 0 {
        return Err(Error::NotFound("Payment without an order id"));
    }
    release(billing, &mut transaction, account_id, cause).await?;
    let change = Change::new(Action::Updated, Entity::Order, id).field("order_id", (), order_id);
    audit::commit(transaction, change.of_tenant(store.tenant_id), cause).await
}

/// Takes in news of a store that is locked, and says what it was. Order and repeats do not matter.
pub(crate) async fn note(
    billing: &Billing,
    connection: &mut PgConnection,
    store: &Store,
    news: &StoreEvent,
    at: Timestamp,
    cause: &Cause,
) -> Result<&'static str> {
    let document = match news {
        StoreEvent::Sale(sale) => return note_sale(billing, connection, store, sale, cause).await,
        // Within one second, what an account may do is more likely to have grown.
        StoreEvent::AccountStatus(account_status) => sqlx::query!(
            "UPDATE stores SET (reported_at, details_submitted, charges_enabled, payouts_enabled) = ($2, $3, $4, $5)
             WHERE account_id = $1
               AND (reported_at IS NULL
                    OR (reported_at, details_submitted, charges_enabled, payouts_enabled)
                       < ($2, $3, $4, $5))",
            store.account_id, at, account_status.details_submitted, account_status.charges_enabled, account_status.payouts_enabled),
        StoreEvent::Authorized => sqlx::query!(
            "UPDATE stores SET authorized_at = greatest(authorized_at, $2)
             WHERE account_id = $1", store.account_id, at),
        StoreEvent::Deauthorized => sqlx::query!(
            "UPDATE stores SET deauthorized_at = greatest(deauthorized_at, $2)
             WHERE account_id = $1", store.account_id, at),
    };
    document.execute(&mut *connection).await?;
    let change = store
        .change(Action::Updated)
        .between(store, &find(&mut *connection, &store.account_id).await?);
    if change.fields.is_empty() {
        return Ok("Noted; it changed nothing.");
    }
    audit::record(connection, change, cause, at)
        .await
        .map(|()| "store updated")
}

async fn note_sale(
    billing: &Billing,
    connection: &mut PgConnection,
    store: &Store,
    sale: &Sale,
    cause: &Cause,
) -> Result<&'static str> {
    let order = sqlx::query!(
        "INSERT INTO orders (id, account_id, payment_id, session_id, order_id, status, currency, amount)
         SELECT $1, $2, payment_id, session_id, order_id, status, currency, amount
         FROM jsonb_populate_record(NULL::orders, $3)
         ON CONFLICT (account_id, payment_id) DO UPDATE
         SET session_id = coalesce(orders.session_id, excluded.session_id),
             order_id = coalesce(orders.order_id, excluded.order_id),
             status = greatest(orders.status, excluded.status),
             currency = coalesce(orders.currency, excluded.currency),
             amount = coalesce(orders.amount, excluded.amount)
         RETURNING id, order_id, session_id",
        Uuid::now_v7(), store.account_id, serde_json::to_value(sale)?).fetch_one(&mut *connection).await?;
    let can_ask = store.is_connected && billing.config.gateways.connect.is_some();
    if can_ask && order.order_id.is_none() && order.session_id.is_none() {
        let job = FindSales {
            account_id: store.account_id.clone(),
            payment_id: Some(sale.payment_id.clone()),
            since: None,
        };
        dunlin_queue::enqueue(connection, &job, cause.correlation_id()).await?;
    }
    let released = release(billing, connection, &store.account_id, cause).await?;
    Ok(if released > 0 {
        "order released"
    } else {
        "Noted; it released no order."
    })
}

/// Dispatches the paid orders of a locked store that can go out, and returns how many.
pub(super) async fn release(
    billing: &Billing,
    connection: &mut PgConnection,
    account_id: &str,
    cause: &Cause,
) -> Result<usize> {
    let ready = sqlx::query!(
        r#"UPDATE orders SET released_at = now() FROM stores
           WHERE orders.account_id = $1 AND stores.account_id = $1
             AND status = 'paid' AND order_id IS NOT NULL AND released_at IS NULL
             AND domain IS NOT NULL AND (sealed_secret IS NOT NULL OR $2)
           RETURNING id, order_id AS "order_id!", tenant_id"#,
        account_id,
        billing.config.marketplace.shared_secret.is_some()
    )
    .fetch_all(&mut *connection)
    .await?;
    let (mut new, mut changes) = (Vec::new(), Vec::new());
    for order in ready {
        let body = json!({ "orderId": order.order_id, "status": "paid" });
        let delivery = NewDelivery::new(
            DeliveryKind::StoreDispatch,
            order.tenant_id,
            "order.paid",
            &body,
            cause,
        );
        changes.push((
            Change::new(Action::Paid, Entity::Order, order.id)
                .named(&order.order_id)
                .of_tenant(order.tenant_id),
            cause,
        ));
        new.push(NewDelivery {
            account_id: Some(account_id.to_owned()),
            order_id: Some(order.order_id),
            ..delivery
        });
    }
    audit::record_all(connection, &changes, crate::real_now()).await?;
    deliveries::dispatch(connection, &new).await
}

/// For a locked store whose address or secret has changed.
pub(super) async fn send_again(
    billing: &Billing,
    connection: &mut PgConnection,
    account_id: &str,
    cause: &Cause,
) -> Result<()> {
    deliveries::restart_dispatches(connection, account_id, cause).await?;
    release(billing, connection, account_id, cause)
        .await
        .map(drop)
}

/// Finds the paid orders that no store has taken yet.
pub async fn resume_stranded(billing: &Billing, cause: &Cause) -> Result<()> {
    let waiting = sqlx::query_scalar!(
        "SELECT DISTINCT account_id FROM orders WHERE status = 'paid' AND order_id IS NOT NULL AND released_at IS NULL"
    );
    for account_id in waiting.fetch_all(&billing.pool).await? {
        let mut transaction = billing.pool.begin().await?;
        crate::events::lock_subjects(&mut transaction, std::slice::from_ref(&account_id)).await?;
        release(billing, &mut transaction, &account_id, cause).await?;
        transaction.commit().await?;
    }
    deliveries::resume_dispatches(billing, cause).await
}

/// Asks the gateway for the session of a payment that names no order, or for every session
/// since a moment whose events are lost.
#[derive(Debug, Serialize, Deserialize)]
pub struct FindSales {
    pub account_id: String,
    pub payment_id: Option<String>,
    pub since: Option<Timestamp>,
}

impl Job for FindSales {
    const KIND: &'static str = "find_sales";
    const QUEUE: Queue = Queue::Sync;
}

pub async fn find_sales(billing: &Billing, job: &FindSales, cause: &Cause) -> Result<()> {
    let (stripe, mut after) = (billing.config.gateways.connect()?, None);
    loop {
        let page = stripe
            .sales(
                &job.account_id,
                job.payment_id.as_deref(),
                job.since,
                after.as_deref(),
            )
            .await?;
        let mut transaction = billing.pool.begin().await?;
        let store = match editing::lock(&mut transaction, &job.account_id).await {
            Err(Error::NotFound(_)) => return Ok(()),
            other => other?,
        };
        for sale in &page.items {
            note_sale(billing, &mut transaction, &store, sale, cause).await?;
        }
        transaction.commit().await?;
        let Some(next) = page.next else { return Ok(()) };
        after = Some(next);
    }
}
