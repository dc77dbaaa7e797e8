//! Adding, changing and deleting stores.

use dunlin_domain::audit::{Action, Cause};
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Reason, Result};
use dunlin_identity::users::{self, NewUser};
use dunlin_identity::{audit, tokens};
use dunlin_outbound::guard::Guard;
use sqlx::{PgConnection, PgTransaction};
use uuid::Uuid;

use super::{Store, find, orders};
use crate::customers::tenants;
use crate::transaction::load;
use crate::{Billing, events};

pub struct SavedStore {
    pub store: Store,
    /// A secret of its own that was made just now, and is never seen again.
    pub secret: Option<String>,
}

/// What is absent stays as it is.
#[derive(Debug, Default)]
pub struct StoreEdit {
    pub email: Option<Email>,
    pub domain: Option<Option<String>>,
    pub shares_secret: Option<bool>,
}

struct NewStore<'a> {
    account_id: &'a str,
    tenant_id: Uuid,
    user_id: Option<Uuid>,
    email: &'a Email,
    domain: Option<String>,
    is_vouched_for: bool,
    shares_secret: bool,
}

/// A seller makes a connected account. One who could name another's domain and have it signed with
/// the shared secret could mark any order there paid, so a seller's store gets a secret of its own.
pub async fn connect(
    billing: &Billing,
    user_id: Uuid,
    tenant_id: Option<Uuid>,
    email: &Email,
    domain: Option<&str>,
    cause: &Cause,
) -> Result<SavedStore> {
    let stripe = billing.config.gateways.connect()?;
    let domain = checked(
        &billing.config.http_sender.guard.without_internal_hosts(),
        domain,
        "storeDomain",
    )
    .await?;
    require_free(billing, domain.as_deref()).await?;
    let mut transaction = billing.pool.begin().await?;
    let tenant_id = match tenant_id {
        Some(tenant_id) => tenant_id,
        None => tenants::own_or_create(billing, &mut transaction, user_id, cause).await?,
    };
    load::lock_tenant(&mut transaction, tenant_id)
        .await?
        .require_not_canceled()?;
    transaction.commit().await?;
    let account_id = &stripe.create_account(email.as_str(), tenant_id).await?;
    let shares_secret = billing.config.marketplace.trusts_sellers;
    let new = NewStore {
        account_id,
        tenant_id,
        user_id: Some(user_id),
        email,
        domain,
        is_vouched_for: false,
        shares_secret,
    };
    add(billing, billing.pool.begin().await?, new, cause).await
}

/// A connected account that exists.
pub struct Adoption {
    pub account_id: String,
    pub email: Email,
    pub domain: Option<String>,
    /// By default that of the user with this address.
    pub tenant_id: Option<Uuid>,
    pub shares_secret: bool,
}

pub async fn adopt(billing: &Billing, adoption: Adoption, cause: &Cause) -> Result<SavedStore> {
    let Adoption {
        account_id,
        email,
        domain,
        tenant_id,
        shares_secret,
    } = &adoption;
    super::selling::check_id("account_id", account_id)?;
    if !account_id.starts_with("acct_") {
        return Err(Error::invalid(
            "account_id",
            "Must be Stripe's id of an account, such as acct_123.",
        ));
    }
    let domain = checked(
        &billing.config.http_sender.guard,
        domain.as_deref(),
        "store_domain",
    )
    .await?;
    let mut transaction = billing.pool.begin().await?;
    let (tenant_id, user_id) = match tenant_id {
        Some(id) => {
            load::lock_tenant(&mut transaction, *id)
                .await?
                .require_not_canceled()?;
            (*id, None)
        }
        None => {
            let seller = NewUser {
                email: email.clone(),
                name: email.to_string(),
                role: None,
                locale: billing.region().locale,
            };
            let seller = users::find_or_add(&mut transaction, &seller).await?;
            (
                tenants::create_for(billing, &mut transaction, &seller, cause).await?,
                Some(seller.id),
            )
        }
    };
    let new = NewStore {
        account_id,
        tenant_id,
        user_id,
        email,
        domain,
        is_vouched_for: true,
        shares_secret: *shares_secret,
    };
    add(billing, transaction, new, cause).await
}

/// Its resync begins now, and the events that came before it are replayed.
async fn add(
    billing: &Billing,
    mut transaction: PgTransaction<'_>,
    new: NewStore<'_>,
    cause: &Cause,
) -> Result<SavedStore> {
    let secret = (!new.shares_secret).then(tokens::random);
    events::replay_for(&mut transaction, new.account_id, cause).await?;
    let added = sqlx::query!(
        "WITH position AS (
             INSERT INTO resync_positions (gateway, account, position) VALUES ('stripe', $1, now())
             ON CONFLICT DO NOTHING
         )
         INSERT INTO stores (account_id, tenant_id, user_id, email, domain, is_vouched_for, sealed_secret)
         VALUES ($1, $2, $3, $4, $5, $6, $7)
         ON CONFLICT (account_id) DO NOTHING",
        new.account_id, new.tenant_id, new.user_id, new.email.as_str(), new.domain, new.is_vouched_for, seal(billing, &secret)?);
    let added = added
        .execute(&mut *transaction)
        .await
        .map_err(Error::or_taken(&["store_domain"]))?;
    if added.rows_affected() == 0 {
        return Err(Error::Taken {
            field: "account_id",
        });
    }
    let store = find(&mut *transaction, new.account_id).await?;
    audit::commit(
        transaction,
        store
            .change(Action::Created)
            .field("domain", (), &store.domain),
        cause,
    )
    .await?;
    Ok(SavedStore { store, secret })
}

/// By staff, who vouch for a domain that they give. Its waiting orders go out at once.
pub async fn edit(
    billing: &Billing,
    account_id: &str,
    edit: StoreEdit,
    cause: &Cause,
) -> Result<SavedStore> {
    let domain = checked(
        &billing.config.http_sender.guard,
        edit.domain.iter().flatten().next().map(String::as_str),
        "store_domain",
    )
    .await?;
    let mut transaction = billing.pool.begin().await?;
    let old = lock(&mut transaction, account_id).await?;
    let secret = (edit.shares_secret == Some(false) && !old.has_own_secret).then(tokens::random);
    sqlx::query!(
        "UPDATE stores
         SET email = coalesce($2, email),
             domain = CASE WHEN $3 THEN $4 ELSE domain END,
             is_vouched_for = is_vouched_for OR $3 AND domain IS DISTINCT FROM $4,
             sealed_secret = CASE WHEN $5 THEN NULL ELSE coalesce(sealed_secret, $6) END,
             updated_at = now()
         WHERE account_id = $1",
        account_id,
        edit.email.as_ref().map(Email::as_str),
        edit.domain.is_some(),
        domain,
        edit.shares_secret == Some(true),
        seal(billing, &secret)?
    )
    .execute(&mut *transaction)
    .await
    .map_err(Error::or_taken(&["store_domain"]))?;
    orders::send_again(billing, &mut transaction, account_id, cause).await?;
    let store = find(&mut *transaction, account_id).await?;
    audit::commit(
        transaction,
        store.change(Action::Updated).between(&old, &store),
        cause,
    )
    .await?;
    Ok(SavedStore { store, secret })
}

/// The old secret stops at once. What the store refuses meanwhile is tried again.
pub async fn rotate_secret(
    billing: &Billing,
    account_id: &str,
    cause: &Cause,
) -> Result<SavedStore> {
    let (secret, mut transaction) = (Some(tokens::random()), billing.pool.begin().await?);
    lock(&mut transaction, account_id).await?;
    sqlx::query!(
        "UPDATE stores SET sealed_secret = $2, updated_at = now() WHERE account_id = $1",
        account_id,
        seal(billing, &secret)?
    )
    .execute(&mut *transaction)
    .await?;
    orders::release(billing, &mut transaction, account_id, cause).await?;
    let store = find(&mut *transaction, account_id).await?;
    audit::commit(transaction, store.change(Action::Rotated), cause).await?;
    Ok(SavedStore { store, secret })
}

/// Its orders and dispatches go with it, so none may be waiting. The account stays at the gateway.
pub async fn delete(billing: &Billing, account_id: &str, cause: &Cause) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let store = lock(&mut transaction, account_id).await?;
    let waiting = orders::count_undelivered(&mut transaction, account_id).await?;
    if waiting > 0 && store.is_connected {
        return Err(Error::conflict(
            Reason::StoreHasOrders,
            format!(
                "The store has not taken {waiting} paid orders. Give it a domain that works, or disconnect it at Stripe."
            ),
        ));
    }
    sqlx::query!("WITH no_position AS (DELETE FROM resync_positions WHERE gateway = 'stripe' AND account = $1)
         DELETE FROM stores WHERE account_id = $1",
        account_id).execute(&mut *transaction).await?;
    audit::commit(
        transaction,
        store
            .change(Action::Deleted)
            .field("domain", &store.domain, ()),
        cause,
    )
    .await
}

pub(super) async fn lock(connection: &mut PgConnection, account_id: &str) -> Result<Store> {
    events::lock_subjects(connection, &[account_id.to_owned()]).await?;
    find(connection, account_id).await
}

fn seal(billing: &Billing, secret: &Option<String>) -> Result<Option<String>> {
    secret
        .as_deref()
        .map(|secret| billing.identity.keyring.seal(secret))
        .transpose()
}

/// A domain as people type it, in its one spelling.
async fn checked(guard: &Guard, typed: Option<&str>, field: &str) -> Result<Option<String>> {
    let Some(typed) = typed.map(str::trim).filter(|typed| !typed.is_empty()) else {
        return Ok(None);
    };
    let text = if typed.contains("://") {
        typed.to_owned()
    } else {
        format!("https://{typed}")
    };
    let mut url = guard
        .check_resolved(&text)
        .await
        .map_err(|problem| Error::invalid(field, problem))?;
    if url.query().or(url.fragment()).is_some() {
        return Err(Error::invalid(
            field,
            "Must be a site's address with no ? or #, such as https://loja.example.",
        ));
    }
    let host = url
        .host_str()
        .unwrap_or_default()
        .trim_end_matches('.')
        .to_owned();
    url.set_host(Some(&host))
        .map_err(|_| Error::invalid(field, "Must name a host."))?;
    Ok(Some(url.as_str().trim_end_matches('/').to_owned()))
}

/// Asked before the account is made, so that a refusal leaves none at the gateway.
async fn require_free(billing: &Billing, domain: Option<&str>) -> Result<()> {
    let holder = sqlx::query!(
        "SELECT account_id FROM stores
         WHERE regexp_replace(domain, '^https?://', '') = regexp_replace($1, '^https?://', '')",
        domain
    );
    holder
        .fetch_optional(&billing.pool)
        .await?
        .map_or(Ok(()), |_| {
            Err(Error::Taken {
                field: "storeDomain",
            })
        })
}
