//! A tenant's saved methods, and the links on which a payer saves one.

use dunlin_domain::audit::Cause;
use dunlin_domain::customer::Tenant;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::Card;
use dunlin_domain::money::Currency;
use dunlin_domain::payments::SavedMethod;
use dunlin_domain::{Error, Result};
use dunlin_identity::rate_limit::Limit;
use uuid::Uuid;

use crate::Billing;
use crate::gateways::links;
use crate::notifications::pay_links;
use crate::transaction::{Outcome, Scope, idempotency, load};

/// A page for saving cards is what a thief wants, to try stolen ones.
const SETUPS_AN_HOUR: i32 = 30;
const MAX_TOKEN_BYTES: usize = 255;

/// The default first.
pub async fn list(billing: &Billing, tenant_id: Uuid) -> Result<Vec<SavedMethod>> {
    let account = load::read_account(
        &mut *billing.pool.acquire().await?,
        tenant_id,
        &Scope::open(),
    )
    .await?;
    Ok(account.saved_methods().into_iter().cloned().collect())
}

/// The method is absent while its gateway has yet to answer.
pub async fn adopt(
    billing: &Billing,
    tenant_id: Uuid,
    gateway: Gateway,
    card: Card,
    cause: &Cause,
) -> Result<Outcome<Option<SavedMethod>>> {
    let token = card.token.clone();
    let outcome = billing
        .command(tenant_id, Scope::open(), cause, |account, context| {
            account.adopt_method(gateway, card, context)
        })
        .await?;
    let account = load::read_account(
        &mut *billing.pool.acquire().await?,
        tenant_id,
        &Scope::open(),
    )
    .await?;
    Ok(Outcome {
        value: account.method_at(gateway, &token).cloned(),
        operations: outcome.operations,
    })
}

pub async fn make_default(
    billing: &Billing,
    tenant_id: Uuid,
    id: Uuid,
    cause: &Cause,
) -> Result<SavedMethod> {
    billing
        .change(tenant_id, cause, |account, _| {
            account.set_default_method(id)
        })
        .await?;
    list(billing, tenant_id)
        .await?
        .into_iter()
        .find(|method| method.id == id)
        .ok_or(Error::NotFound("Payment method"))
}

pub async fn remove(billing: &Billing, tenant_id: Uuid, id: Uuid, cause: &Cause) -> Result<()> {
    billing
        .change(tenant_id, cause, |account, context| {
            account.remove_method(id, context)
        })
        .await
}

/// Returns the link, which works for a week.
pub async fn begin_setup(
    billing: &Billing,
    tenant_id: Uuid,
    gateway: Gateway,
    return_url: Option<String>,
    cause: &Cause,
) -> Result<String> {
    let (account, context) = load::read_with_context(billing, tenant_id, &Scope::open()).await?;
    account.check_can_save_method(gateway, &context)?;
    if !gateway.can().save_without_paying {
        return Err(Error::invalid(
            "gateway",
            format!(
                "'{gateway}' keeps a card only from a payment. The payer ticks the box on an invoice's page."
            ),
        ));
    }
    let mut transaction = billing.pool.begin().await?;
    if let Some(first) = idempotency::claim(&mut transaction, cause).await? {
        return Ok(first);
    }
    let id = Uuid::now_v7();
    sqlx::query!(
        "INSERT INTO method_setups VALUES ($1, $2, $3, $4, now() + interval '7 days')",
        id,
        tenant_id,
        gateway,
        return_url
    )
    .execute(&mut *transaction)
    .await?;
    idempotency::commit(transaction, cause, pay_links::setup_url(billing, id)).await
}

/// What a link for saving a method stands for.
pub struct Setup {
    pub tenant: Tenant,
    pub gateway: Gateway,
    pub return_url: String,
    currency: Currency,
}

impl Setup {
    /// A subscription's link works while it waits for a method, and that of a card's reminder while the card is the default.
    pub async fn find(billing: &Billing, token: &str) -> Result<Self> {
        let id = pay_links::id_in(billing, token).ok_or(Error::NotFound("Link"))?;
        let found = sqlx::query!(
            r#"SELECT tenant_id AS "tenant_id!", gateway AS "gateway!", return_url FROM method_setups WHERE id = $1 AND expires_at > now()
               UNION ALL
               SELECT tenant_id, collects_at, return_url FROM subscriptions WHERE id = $1 AND status = 'incomplete' AND collects_at IS NOT NULL
               UNION ALL
               SELECT tenant_id, gateway, NULL FROM saved_methods WHERE id = $1 AND is_default"#,
            id
        );
        let found = found
            .fetch_optional(&billing.pool)
            .await?
            .ok_or(Error::NotFound("Link"))?;
        let (account, context) =
            load::read_with_context(billing, found.tenant_id, &Scope::open()).await?;
        account.check_can_save_method(found.gateway, &context)?;
        Ok(Self {
            currency: account
                .subscriptions
                .last()
                .map_or(billing.currency(), |latest| latest.currency),
            tenant: account.tenant,
            gateway: found.gateway,
            return_url: found
                .return_url
                .unwrap_or_else(|| format!("{}/payment-method-done", billing.identity.public_url)),
        })
    }

    /// `None` where Dunlin's own page takes the card.
    pub async fn gateway_page(&self, billing: &Billing) -> Result<Option<String>> {
        if self.gateway.can().charge_card_token {
            return Ok(None);
        }
        self.count(billing).await?;
        let customer = links::ensure_customer(billing, self.tenant.id, self.gateway).await?;
        Ok(billing
            .config
            .gateways
            .client(self.gateway)?
            .setup_page(&customer, self.currency, &self.return_url)
            .await?)
    }

    pub async fn save(&self, billing: &Billing, token: String, cause: &Cause) -> Result<()> {
        if !(1..=MAX_TOKEN_BYTES).contains(&token.len())
            || !token.bytes().all(|byte| byte.is_ascii_graphic())
        {
            return Err(Error::invalid("token", "Must be the token of a card."));
        }
        self.count(billing).await?;
        let card = Card {
            token,
            ip_address: cause.origin.ip_address.clone(),
        };
        adopt(billing, self.tenant.id, self.gateway, card, cause)
            .await
            .map(drop)
    }

    async fn count(&self, billing: &Billing) -> Result<()> {
        Limit::per_hour(SETUPS_AN_HOUR, format!("set-ups of {}", self.tenant.id))
            .take(&billing.pool)
            .await
    }
}
