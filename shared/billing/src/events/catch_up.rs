//! Catching up with the past of a customer that a tenant has just adopted.

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::{Billing, events};

/// A customer that staff have adopted for a tenant.
#[derive(Debug, Serialize, Deserialize)]
pub struct FetchCustomer {
    /// Whether its overdue invoices are kept out of dunning, as an import's are.
    pub excuses_history: bool,
    pub tenant_id: Uuid,
    pub gateway: Gateway,
    pub customer_id: String,
}

impl Job for FetchCustomer {
    const KIND: &'static str = "fetch_customer";
    const QUEUE: Queue = Queue::Gateway;

    fn tenant_id(&self) -> Option<Uuid> {
        Some(self.tenant_id)
    }
}

impl FetchCustomer {
    /// Replays the customer's events and, where its gateway can list it, has the rest of its past fetched.
    pub(crate) async fn catch_up(
        &self,
        billing: &Billing,
        connection: &mut PgConnection,
        cause: &Cause,
    ) -> Result<()> {
        events::replay_for(connection, &self.customer_id, cause).await?;
        if billing.config.gateways.client(self.gateway).is_ok()
            && !self.gateway.can().charge_card_token
        {
            dunlin_queue::enqueue(connection, self, cause.correlation_id()).await?;
        }
        Ok(())
    }
}
