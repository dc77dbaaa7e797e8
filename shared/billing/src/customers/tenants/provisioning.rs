//! Setting a tenant up, as steps. Each commits with the record that it is done,
//! so a job that fails resumes at the step that failed.

use dunlin_domain::account::{Context, PaymentChoice, Signup, SignupTerms, TenantAccount};
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::customer::TenantStatus;
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::{Error, Reason, Result, named_enum};
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use serde_json::json;
use sqlx::PgConnection;
use strum::VariantArray;
use uuid::Uuid;

use super::hook;
use crate::Billing;
use crate::customers::members;
use crate::events::FetchCustomer;
use crate::gateways::links;
use crate::transaction::{BillingTransaction, Scope, load};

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
    const MAX_ATTEMPTS: usize = crate::notifications::deliveries::ATTEMPTS as usize;

    fn tenant_id(&self) -> Option<Uuid> {
        Some(self.tenant_id)
    }
}

pub(super) struct ProvisioningRequest {
    pub tenant_id: Uuid,
    pub owner_id: Option<Uuid>,
    pub gateway: Gateway,
    pub biller: Option<Biller>,
    /// Whether the customer exists at the gateway, with whatever subscriptions it has.
    pub adopts_customer: bool,

    /// A tenant may start without a plan.
    pub price_id: Option<Uuid>,
    pub quantity: i64,
    pub terms: SignupTerms,
}

pub(super) async fn begin(
    connection: &mut PgConnection,
    order: &ProvisioningRequest,
    cause: &Cause,
) -> Result<()> {
    sqlx::query!(
        "INSERT INTO provisionings (tenant_id, owner_id, gateway, adopts_customer, price_id, quantity, biller, terms)
        VALUES ($1, $2, $3, $4, $5, $6, $7, $8::jsonb)",
        order.tenant_id, order.owner_id, order.gateway, order.adopts_customer, order.price_id, order.quantity, order.biller, serde_json::to_value(&order.terms)?)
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
    if load::lock_tenant(&mut transaction, tenant_id).await?.status != TenantStatus::Provisioning {
        return Err(Reason::TenantNotProvisioning.conflict());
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
        call_out(billing, *step, &order, cause).await?;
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
) -> Result<Option<ProvisioningRequest>> {
    let order = sqlx::query_as!(
        ProvisioningRequest,
        "SELECT tenant_id, owner_id, gateway, biller, adopts_customer, price_id, quantity, terms
        FROM provisionings
        JOIN tenants ON id = tenant_id
        WHERE tenant_id = $1 AND $2 <> ALL(steps_done) AND canceled_at IS NULL",
        tenant_id,
        step
    );
    Ok(order.fetch_optional(&billing.pool).await?)
}

/// The part of a step that may call another server, and that is safe to do again.
async fn call_out(
    billing: &Billing,
    step: ProvisioningStep,
    order: &ProvisioningRequest,
    cause: &Cause,
) -> Result<()> {
    match (step, order.price_id) {
        (ProvisioningStep::Hook, _) => hook::call(billing, order.tenant_id, cause).await,
        (ProvisioningStep::Subscription, Some(price_id))
            if order.biller == Some(Biller::Dunlin) =>
        {
            subscribe(billing, order, price_id, cause).await
        }
        // Only the owner has a card to subscribe with.
        _ if order.adopts_customer || order.gateway.can().charge_card_token => Ok(()),
        (ProvisioningStep::GatewayCustomer, _) if order.gateway.can().run_subscriptions => {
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

async fn subscribe(
    billing: &Billing,
    order: &ProvisioningRequest,
    price_id: Uuid,
    cause: &Cause,
) -> Result<()> {
    let signup = Signup {
        choice: PaymentChoice {
            biller: order.biller,
            ..PaymentChoice::any_at(order.gateway)
        },
        price_id,
        quantity: order.quantity,
        renews: true,
        terms: order.terms.clone(),
    };
    let outcome = billing
        .command(order.tenant_id, Scope::open(), cause, |account, context| {
            let is_wanted =
                account.subscriptions.is_empty() && account.tenant.canceled_at.is_none();
            if is_wanted {
                account.subscribe(&signup, context).map(drop)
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
    order: &ProvisioningRequest,
    cause: &Cause,
) -> Result<()> {
    let tenant_id = order.tenant_id;
    let finish: fn(&mut TenantAccount, &Context) = match step {
        ProvisioningStep::GatewayCustomer if order.adopts_customer => {
            return catch_up(billing, connection, order, cause).await;
        }
        ProvisioningStep::Settings => |account, _| {
            if account.tenant.settings.get("features").is_none() {
                account.tenant.settings["features"] = json!({});
            }
        },
        ProvisioningStep::Invitation => {
            |account, context| account.tenant.provisioned_at = Some(context.now)
        }
        _ => return Ok(()),
    };
    let mut accounts = BillingTransaction::open(billing, connection, &[tenant_id]).await?;
    if let Some(owner_id) = order
        .owner_id
        .filter(|_| step == ProvisioningStep::Invitation)
    {
        members::invite_unless_joined(
            billing,
            connection,
            &accounts.get(tenant_id)?.tenant,
            owner_id,
            cause,
        )
        .await?;
    }
    accounts.transact(tenant_id, cause, |account, context| {
        finish(account, context);
        Ok(())
    })?;
    accounts.save(connection).await
}

async fn catch_up(
    billing: &Billing,
    connection: &mut PgConnection,
    order: &ProvisioningRequest,
    cause: &Cause,
) -> Result<()> {
    let ProvisioningRequest {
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
