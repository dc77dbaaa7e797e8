//! Tenants that start with an owner and nothing else.

use dunlin_domain::audit::Cause;
use dunlin_domain::customer::Tenant;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::locale::Locale;
use dunlin_domain::mirror::Command;
use dunlin_domain::role::MemberRole;
use dunlin_domain::text::Email;
use dunlin_domain::time::Zone;
use dunlin_domain::{Result, Timestamp};
use dunlin_identity::rate_limit::Limit;
use dunlin_identity::users::{self, User};
use sqlx::PgConnection;
use uuid::Uuid;

use super::creation::{found, unique_slug};
use super::provisioning::{self, ProvisioningRequest};
use crate::Billing;
use crate::customers::members;
use crate::gateways::gateway_choice;
use crate::transaction::{Outcome, Scope, idempotency};

/// A tenant that a user makes for themselves. It has no plan until they subscribe.
pub struct OwnTenant {
    pub name: String,
    pub timezone: Option<Zone>,
    pub locale: Option<Locale>,
    /// With one, the tenant gets its customer at the gateway at once, where there is a key.
    pub billing_email: Option<Email>,
}

pub async fn create_own(
    billing: &Billing,
    owner_id: Uuid,
    own: OwnTenant,
    cause: &Cause,
) -> Result<Outcome<Uuid>> {
    billing.identity.require_signup()?;
    Limit::per_hour(100, format!("tenants of {owner_id}"))
        .take(&billing.pool)
        .await?;
    let mut transaction = billing.pool.begin().await?;
    let result: (Uuid, Vec<Uuid>) = match idempotency::claim(&mut transaction, cause).await? {
        Some(first) => first,
        None => record_own(billing, &mut transaction, owner_id, own, cause).await?,
    };
    let (tenant_id, operation_ids) = idempotency::commit(transaction, cause, result).await?;
    billing.outcome(tenant_id, &operation_ids).await
}

/// Returns the tenant and its operations.
async fn record_own(
    billing: &Billing,
    connection: &mut PgConnection,
    owner_id: Uuid,
    own: OwnTenant,
    cause: &Cause,
) -> Result<(Uuid, Vec<Uuid>)> {
    let now = billing.now(&mut *connection).await?;
    let slug = unique_slug(&own.name);
    let mut tenant = Tenant::named(own.name, slug, billing.region(), now);
    tenant.timezone = own.timezone.unwrap_or(tenant.timezone);
    tenant.locale = own
        .locale
        .unwrap_or(users::find(&mut *connection, owner_id).await?.locale);
    tenant.profile.email = own.billing_email.as_ref().map(Email::to_string);
    let (tenant_id, gateway) = (
        tenant.id,
        gateway_choice::default_mirrored(billing, &mut *connection).await?,
    );
    let mut accounts = found(billing, connection, tenant, &Scope::open(), cause).await?;
    let operation_ids = accounts.transact(tenant_id, cause, |account, context| {
        if own.billing_email.is_some()
            && !gateway.can().needs_tax_id
            && context.callable.contains(&gateway)
        {
            account.queue_command(gateway, Command::SaveCustomer(account.payer(None)), context)?;
        }
        billing.accept_operations(account)
    })?;
    accounts.save(connection).await?;
    hand_over(connection, tenant_id, owner_id, Some(now), cause).await?;
    Ok((tenant_id, operation_ids))
}

/// The oldest tenant that a user owns, which is made if they own none.
pub(crate) async fn own_or_create(
    billing: &Billing,
    connection: &mut PgConnection,
    user_id: Uuid,
    cause: &Cause,
) -> Result<Uuid> {
    if let Some(tenant_id) = oldest_owned(connection, user_id).await? {
        return Ok(tenant_id);
    }
    let name = users::find(&mut *connection, user_id).await?.name;
    let own = OwnTenant {
        name,
        timezone: None,
        locale: None,
        billing_email: None,
    };
    Ok(record_own(billing, connection, user_id, own, cause)
        .await?
        .0)
}

/// The same for a user whom staff name by their address. Anyone could have registered one that is
/// not verified, so its holder gets a new tenant, and an invitation to it.
pub(crate) async fn create_for(
    billing: &Billing,
    connection: &mut PgConnection,
    user: &User,
    cause: &Cause,
) -> Result<Uuid> {
    if user.may_be_an_impostor() {
        let now = billing.now(&mut *connection).await?;
        let tenant = Tenant::named(
            user.email.clone(),
            unique_slug(&user.email),
            billing.region(),
            now,
        );
        let tenant_id = tenant.id;
        found(billing, connection, tenant, &Scope::open(), cause)
            .await?
            .save(connection)
            .await?;
        return hand_over(connection, tenant_id, user.id, None, cause)
            .await
            .map(|()| tenant_id);
    }
    own_or_create(billing, connection, user.id, cause).await
}

/// The user stays locked, so that two requests at once make one tenant.
async fn oldest_owned(connection: &mut PgConnection, user_id: Uuid) -> Result<Option<Uuid>> {
    sqlx::query!(
        "SELECT id FROM users WHERE id = $1 FOR NO KEY UPDATE",
        user_id
    )
    .fetch_optional(&mut *connection)
    .await?;
    let oldest = sqlx::query_scalar!(
        "SELECT id FROM active_members JOIN tenants ON id = tenant_id
         WHERE user_id = $1 AND role = 'owner' AND canceled_at IS NULL
         ORDER BY active_members.created_at LIMIT 1",
        user_id
    );
    Ok(oldest.fetch_optional(connection).await?)
}

async fn hand_over(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    owner_id: Uuid,
    joined_at: Option<Timestamp>,
    cause: &Cause,
) -> Result<()> {
    members::add(
        connection,
        tenant_id,
        owner_id,
        MemberRole::Owner,
        joined_at,
    )
    .await?;
    let order = ProvisioningRequest {
        tenant_id,
        owner_id: Some(owner_id),
        gateway: Gateway::Manual,
        biller: None,
        adopts_customer: false,
        price_id: None,
        quantity: 1,
        terms: Default::default(),
    };
    provisioning::begin(connection, &order, cause).await
}
