//! Telling staff what has just happened: live, and for a chargeback also by mail and in their chat.

use std::sync::Arc;

use dunlin_domain::account::{Alert, AlertKind};
use dunlin_domain::audit::Cause;
use dunlin_domain::customer::Tenant;
use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_domain::{Result, Timestamp};
use dunlin_identity::staff;
use serde_json::json;
use sqlx::PgConnection;
use sqlx::postgres::PgListener;
use tokio::sync::{OnceCell, broadcast};

use super::deliveries::{self, DeliveryKind, NewDelivery};
use crate::Billing;

const CHANNEL: &str = "dunlin_alerts";

/// How many a slow listener may fall behind before it misses some.
const BACKLOG: usize = 256;

/// PostgreSQL passes it to every API process when the transaction commits.
pub(crate) async fn raise(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant: &Tenant,
    alert: &Alert,
    cause: &Cause,
    now: Timestamp,
) -> Result<()> {
    let message = json!({
        "type": alert.kind,
        "customer_id": tenant.id,
        "customer_name": tenant.name,
        "subscription_id": alert.subscription_id,
        "amount_cents": alert.amount,
        "currency": alert.currency,
        "at": now,
    });
    sqlx::query!(
        "SELECT FROM pg_notify($1, $2)",
        CHANNEL,
        message.to_string()
    )
    .execute(&mut *connection)
    .await?;
    if alert.kind != AlertKind::Chargeback {
        return Ok(());
    }
    let notice = Notice {
        price: Some(alert.currency.money(alert.amount)),
        ..Notice::new(NoticeKind::Chargeback, &tenant.name)
    };
    staff::alert(connection, Some(tenant.id), &notice, cause).await?;
    // In a chat, `<!channel>` would be more than a name.
    let name = tenant
        .name
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;");
    let text = format!(
        "Chargeback: {} is disputed by {name}, whose access is blocked.",
        alert.currency.money(alert.amount)
    );
    let delivery = billing.config.alert_url.as_ref().map(|_| {
        NewDelivery::new(
            DeliveryKind::Alert,
            tenant.id,
            "chargeback",
            &json!({ "text": text }),
            cause,
        )
    });
    deliveries::dispatch(connection, delivery.as_slice())
        .await
        .map(drop)
}

/// One connection of the process's listens, from when the first member of staff does.
#[derive(Clone, Default)]
pub struct LiveAlerts(Arc<OnceCell<broadcast::Sender<String>>>);

impl LiveAlerts {
    pub async fn subscribe(&self, billing: &Billing) -> Result<broadcast::Receiver<String>> {
        Ok(self
            .0
            .get_or_try_init(|| listen(billing))
            .await?
            .subscribe())
    }
}

async fn listen(billing: &Billing) -> Result<broadcast::Sender<String>> {
    let own_pool = sqlx::postgres::PgPoolOptions::new()
        .max_connections(1)
        .connect_lazy_with(billing.pool.connect_options().as_ref().clone());
    let mut listener = PgListener::connect_with(&own_pool).await?;
    listener.listen(CHANNEL).await?;
    let sender = broadcast::Sender::new(BACKLOG);
    let relay = sender.clone();
    tokio::spawn(async move {
        loop {
            match listener.recv().await {
                Ok(notification) => drop(relay.send(notification.payload().to_owned())),
                // The next try connects again.
                Err(_) => tokio::time::sleep(std::time::Duration::from_secs(1)).await,
            }
        }
    });
    Ok(sender)
}
