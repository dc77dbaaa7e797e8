//! Telling the host app that a flag or a plan has changed what tenants may use. A change of an account tells it by itself.

use dunlin_domain::Result;
use dunlin_domain::account::Effects;
use dunlin_domain::audit::Cause;
use dunlin_domain::notifications::{Topic, WebhookSubject};
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;
use crate::transaction::BillingTransaction;

const TENANTS_AT_A_TIME: usize = 100;

/// With neither a tenant nor a plan, it is for all tenants.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct AnnounceEntitlements {
    pub tenant_id: Option<Uuid>,
    pub plan_id: Option<Uuid>,
    /// The last tenant that was done.
    pub after: Uuid,
}

impl Job for AnnounceEntitlements {
    const KIND: &'static str = "announce_entitlements";
    const QUEUE: Queue = Queue::Billing;
}

impl AnnounceEntitlements {
    /// Unless no endpoint wants to hear of it.
    pub(crate) async fn enqueue(self, connection: &mut PgConnection, cause: &Cause) -> Result<()> {
        let wanting = sqlx::query!(
            "SELECT id FROM webhook_endpoints WHERE events IS NULL OR $1 = ANY(events) LIMIT 1",
            Topic::EntitlementsChanged.to_string()
        );
        if wanting.fetch_optional(&mut *connection).await?.is_some() {
            dunlin_queue::enqueue(connection, &self, cause.correlation_id()).await?;
        }
        Ok(())
    }

    pub async fn run(self, billing: &Billing, cause: &Cause) -> Result<()> {
        let mut transaction = billing.pool.begin().await?;
        let ids = sqlx::query_scalar!(
            "SELECT id FROM tenants
            WHERE id > $1 AND canceled_at IS NULL AND ($2::uuid IS NULL OR id = $2) AND ($3::uuid IS NULL OR plan_id = $3)
            ORDER BY id LIMIT $4",
            self.after, self.tenant_id, self.plan_id, TENANTS_AT_A_TIME as i64
        );
        let ids = ids.fetch_all(&mut *transaction).await?;
        let mut accounts = BillingTransaction::open(billing, &mut transaction, &ids).await?;
        for id in &ids {
            accounts.announce(*id, cause, |_| Effects {
                webhooks: vec![(Topic::EntitlementsChanged, WebhookSubject::Tenant)],
                ..Effects::default()
            })?;
        }
        accounts.save(&mut transaction).await?;
        if let Some(&after) = ids.get(TENANTS_AT_A_TIME - 1) {
            Self { after, ..self }
                .enqueue(&mut transaction, cause)
                .await?;
        }
        Ok(transaction.commit().await?)
    }
}
