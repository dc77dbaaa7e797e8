//! Setting a tenant up, as steps. Each commits with the record that it is done,
//! so a job that fails resumes at the step that failed.

use dunlin_domain::books::Signup;
use dunlin_domain::cause::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::{Result, named_enum};
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use serde_json::json;
use sqlx::PgConnection;
use strum::VariantArray;
use uuid::Uuid;

use super::hook;
use crate::ledger::Ledger;
use crate::{Billing, events, members};

named_enum! {
    pub enum ProvisioningStep as "provisioning_step" { Settings, GatewayCustomer, Subscription, Hook, Invitation }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct ProvisionTenant {
    pub tenant_id: Uuid,
}

impl Job for ProvisionTenant {
    const KIND: &'static str = "provision_tenant";
    const QUEUE: Queue = Queue::Provisioning;
    /// As many as the hook's delivery has.
    const MAX_ATTEMPTS: usize = crate::deliveries::ATTEMPTS as usize;

    fn tenant_id(&self) -> Option<Uuid> {
        Some(self.tenant_id)
    }
}

pub(super) struct Order {
    pub tenant_id: Uuid,
    pub owner_id: Uuid,
    pub gateway: Gateway,

    /// A tenant may start without a plan.
    pub price_id: Option<Uuid>,
    pub quantity: i64,
}

pub(super) async fn begin(
    connection: &mut PgConnection,
    order: &Order,
    cause: &Cause,
) -> Result<()> {
    sqlx::query!(
        "INSERT INTO provisionings (tenant_id, owner_id, gateway, price_id, quantity)
         VALUES ($1, $2, $3, $4, $5)",
        order.tenant_id,
        order.owner_id,
        order.gateway,
        order.price_id,
        order.quantity,
    )
    .execute(&mut *connection)
    .await?;
    dunlin_queue::enqueue(
        connection,
        &ProvisionTenant {
            tenant_id: order.tenant_id,
        },
        cause.correlation_id(),
    )
    .await?;
    Ok(())
}

pub async fn resume(billing: &Billing, tenant_id: Uuid, cause: &Cause) -> Result<()> {
    for step in ProvisioningStep::VARIANTS {
        if *step == ProvisioningStep::Hook {
            if billing.config.provisioning_hook.is_none() {
                continue;
            }
            hook::call(billing, tenant_id, cause).await?;
        }
        let mut transaction = billing.pool.begin().await?;
        if let Some(order) = claim(&mut transaction, tenant_id, *step).await? {
            take(billing, &mut transaction, *step, &order, cause).await?;
        }
        transaction.commit().await?;
    }
    Ok(())
}

/// Marks a step done, unless it is or the tenant is canceled. A job that runs twice waits here for the other.
async fn claim(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    step: ProvisioningStep,
) -> Result<Option<Order>> {
    let order = sqlx::query_as!(
        Order,
        "UPDATE provisionings
         SET steps_done = array_append(steps_done, $2)
         WHERE tenant_id = $1 AND $2 <> ALL(steps_done)
            AND (SELECT canceled_at FROM tenants WHERE id = $1) IS NULL
         RETURNING tenant_id, owner_id, gateway, price_id, quantity",
        tenant_id,
        step,
    );
    Ok(order.fetch_optional(connection).await?)
}

async fn take(
    billing: &Billing,
    connection: &mut PgConnection,
    step: ProvisioningStep,
    order: &Order,
    cause: &Cause,
) -> Result<()> {
    let tenant_id = order.tenant_id;
    if step == ProvisioningStep::GatewayCustomer {
        return events::replay_for_customers_of(connection, tenant_id, cause).await;
    }
    let mut ledger = Ledger::open(billing, connection, &[tenant_id]).await?;
    if step == ProvisioningStep::Invitation {
        members::invite_unless_joined(
            billing,
            connection,
            &ledger.books(tenant_id)?.tenant,
            order.owner_id,
            cause,
        )
        .await?;
    }
    ledger.transact(tenant_id, cause, |books, context| {
        match (step, order.price_id) {
            (ProvisioningStep::Settings, _) if books.tenant.settings.get("features").is_none() => {
                books.tenant.settings["features"] = json!({});
            }
            // An adopted customer's subscription arrives in its gateway's events.
            (ProvisioningStep::Subscription, Some(price_id))
                if !order.gateway.is_mirrored() && books.subscriptions.is_empty() =>
            {
                let signup = Signup {
                    price_id,
                    quantity: order.quantity,
                    method: None,
                    renews: true,
                };
                books.subscribe(&signup, context)?;
            }
            (ProvisioningStep::Invitation, _) => books.tenant.provisioned_at = Some(context.now),
            _ => {}
        }
        Ok(())
    })?;
    ledger.save(connection).await
}
