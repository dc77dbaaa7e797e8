//! Setting a tenant up, as steps. Each commits with the record that it is done,
//! so a job that fails resumes at the step that failed.

use dunlin_domain::books::{Books, Context, PaymentChoice, Signup};
use dunlin_domain::cause::Cause;
use dunlin_domain::change::{Action, Change, Entity};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::tenant::TenantStatus;
use dunlin_domain::{Error, Result, named_enum};
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use serde_json::json;
use sqlx::PgConnection;
use strum::VariantArray;
use uuid::Uuid;

use super::hook;
use crate::import::FetchCustomer;
use crate::ledger::Ledger;
use crate::{Billing, links, members};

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
    /// Whether the customer exists at the gateway, with whatever subscriptions it has.
    pub adopts_customer: bool,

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
        "INSERT INTO provisionings (tenant_id, owner_id, gateway, adopts_customer, price_id, quantity)
        VALUES ($1, $2, $3, $4, $5, $6)",
        order.tenant_id,
        order.owner_id,
        order.gateway, order.adopts_customer, order.price_id,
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

/// Goes on with the steps that are left, after their job was canceled.
pub async fn restart(billing: &Billing, tenant_id: Uuid, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    if super::lock(&mut transaction, tenant_id).await?.status != TenantStatus::Provisioning {
        return Err(Error::conflict("The tenant is not being provisioned."));
    }
    set_failed(&mut transaction, &[tenant_id], false).await?;
    dunlin_queue::hurry(
        &mut transaction,
        &ProvisionTenant { tenant_id },
        cause.correlation_id(),
    )
    .await?;
    let change = Change::new(Action::Retried, Entity::Tenant, tenant_id).of_tenant(tenant_id);
    billing.commit_audited(transaction, change, cause).await
}

pub(crate) async fn set_failed(
    connection: &mut PgConnection,
    tenant_ids: &[Uuid],
    has_failed: bool,
) -> Result<()> {
    sqlx::query!(
        "UPDATE provisionings SET has_failed = $2 WHERE tenant_id = ANY($1)",
        tenant_ids,
        has_failed
    )
    .execute(connection)
    .await?;
    Ok(())
}

pub async fn resume(billing: &Billing, tenant_id: Uuid, cause: &Cause) -> Result<()> {
    for step in ProvisioningStep::VARIANTS {
        let is_wanted =
            *step != ProvisioningStep::Hook || billing.config.provisioning_hook.is_some();
        let Some(order) = order_lacking(billing, tenant_id, *step)
            .await?
            .filter(|_| is_wanted)
        else {
            continue;
        };
        reach_out(billing, *step, &order, cause).await?;
        let mut transaction = billing.pool.begin().await?;
        if claim(&mut transaction, tenant_id, *step).await? {
            record(billing, &mut transaction, *step, &order, cause).await?;
        }
        transaction.commit().await?;
    }
    Ok(())
}

/// The order, unless the step is done or the tenant is canceled.
async fn order_lacking(
    billing: &Billing,
    tenant_id: Uuid,
    step: ProvisioningStep,
) -> Result<Option<Order>> {
    let order = sqlx::query_as!(
        Order,
        "SELECT tenant_id, owner_id, gateway, adopts_customer, price_id, quantity
        FROM provisionings
        JOIN tenants ON id = tenant_id
        WHERE tenant_id = $1 AND $2 <> ALL(steps_done) AND canceled_at IS NULL",
        tenant_id,
        step
    );
    Ok(order.fetch_optional(&billing.pool).await?)
}

/// The part of a step that may call another server, and that is safe to do again.
async fn reach_out(
    billing: &Billing,
    step: ProvisioningStep,
    order: &Order,
    cause: &Cause,
) -> Result<()> {
    match (step, order.price_id) {
        (ProvisioningStep::Hook, _) => hook::call(billing, order.tenant_id, cause).await,
        // Only the owner has a card to subscribe with.
        _ if order.adopts_customer || order.gateway.charges_a_token() => Ok(()),
        (ProvisioningStep::GatewayCustomer, _) if order.gateway.runs_subscriptions() => {
            links::ensure_customer(billing, order.tenant_id, order.gateway)
                .await
                .map(drop)
        }
        (ProvisioningStep::Subscription, Some(price_id)) => {
            subscribe(billing, order, price_id, cause).await
        }
        _ => Ok(()),
    }
}

async fn subscribe(billing: &Billing, order: &Order, price_id: Uuid, cause: &Cause) -> Result<()> {
    let signup = Signup {
        choice: PaymentChoice::any_at(order.gateway),
        price_id,
        quantity: order.quantity,
        renews: true,
    };
    let outcome = billing
        .command(order.tenant_id, None, cause, |books, context| {
            let is_wanted = books.subscriptions.is_empty() && books.tenant.canceled_at.is_none();
            if is_wanted {
                books.subscribe(&signup, context).map(drop)
            } else {
                Ok(())
            }
        })
        .await?;
    match outcome.pending() {
        Some(operation) => Err(Error::Unavailable(format!(
            "Operation {} waits for the gateway.",
            operation.id
        ))),
        None => Ok(()),
    }
}

/// Marks a step done, unless it is. A job that runs twice waits here for the other.
async fn claim(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    step: ProvisioningStep,
) -> Result<bool> {
    let claimed = sqlx::query!(
        "UPDATE provisionings SET steps_done = array_append(steps_done, $2)
        WHERE tenant_id = $1 AND $2 <> ALL(steps_done)",
        tenant_id,
        step
    );
    Ok(claimed.execute(connection).await?.rows_affected() == 1)
}

/// The part of a step that commits with the record that it is done.
async fn record(
    billing: &Billing,
    connection: &mut PgConnection,
    step: ProvisioningStep,
    order: &Order,
    cause: &Cause,
) -> Result<()> {
    let tenant_id = order.tenant_id;
    let finish: fn(&mut Books, &Context) = match step {
        ProvisioningStep::GatewayCustomer if order.adopts_customer => {
            return catch_up(billing, connection, order, cause).await;
        }
        ProvisioningStep::Settings => |books, _| {
            if books.tenant.settings.get("features").is_none() {
                books.tenant.settings["features"] = json!({});
            }
        },
        ProvisioningStep::Invitation => {
            |books, context| books.tenant.provisioned_at = Some(context.now)
        }
        _ => return Ok(()),
    };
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
        finish(books, context);
        Ok(())
    })?;
    ledger.save(connection).await
}

async fn catch_up(
    billing: &Billing,
    connection: &mut PgConnection,
    order: &Order,
    cause: &Cause,
) -> Result<()> {
    let Order {
        tenant_id, gateway, ..
    } = *order;
    let customer_id = links::customer_of(&mut *connection, tenant_id, gateway)
        .await?
        .ok_or(Error::NotFound("Customer"))?;
    FetchCustomer {
        tenant_id,
        gateway,
        customer_id,
        excuses_history: false,
    }
    .catch_up(billing, connection, cause)
    .await
}
