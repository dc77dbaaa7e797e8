//! Which gateway is meant where a request names none.

use dunlin_domain::account::PaymentChoice;
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::gateway::{Biller, Gateway, PaymentMethod};
use dunlin_domain::mirror::Card;
use dunlin_domain::role::Actor;
use dunlin_domain::{Error, Result, Timestamp};
use sqlx::PgExecutor;
use strum::VariantArray;

use crate::Billing;

/// What staff chose last, else the setting. It may have no key.
pub async fn preferred(billing: &Billing, executor: impl PgExecutor<'_>) -> Result<Gateway> {
    let chosen = sqlx::query_scalar!("SELECT default_gateway FROM installation")
        .fetch_one(executor)
        .await?;
    Ok(chosen.unwrap_or(billing.config.gateways.preferred))
}

/// Returns when it was chosen.
pub async fn prefer(billing: &Billing, gateway: Gateway, cause: &Cause) -> Result<Timestamp> {
    let mut transaction = billing.pool.begin().await?;
    let (old, now) = (
        preferred(billing, &mut *transaction).await?,
        billing.now(&mut *transaction).await?,
    );
    sqlx::query!("UPDATE installation SET default_gateway = $1", gateway)
        .execute(&mut *transaction)
        .await?;
    let change = Change::new(Action::Updated, Entity::Setting, None).named("default_gateway");
    billing
        .commit_audited(transaction, change.field("gateway", old, gateway), cause)
        .await
        .map(|()| now)
}

/// The preferred one, if it has a key.
pub async fn default(billing: &Billing, executor: impl PgExecutor<'_>) -> Result<Gateway> {
    let preferred = preferred(billing, executor).await?;
    Ok(billing
        .config
        .gateways
        .require_commands(preferred)
        .map_or(Gateway::Manual, |()| preferred))
}

/// Empty where a gateway bills what it can. With tax on Dunlin does, since a gateway would bill without that tax.
pub(crate) async fn default_biller(
    billing: &Billing,
    executor: impl PgExecutor<'_>,
) -> Result<Option<Biller>> {
    let is_dunlin = match billing.config.biller {
        Some(biller) => biller == Biller::Dunlin,
        None => crate::tax::is_on(billing, executor).await?,
    };
    Ok(is_dunlin.then_some(Biller::Dunlin))
}

/// Whether a gateway that bills would leave out tax which staff mean to charge.
pub(crate) async fn gateway_skips_tax(billing: &Billing) -> Result<bool> {
    Ok(billing.config.biller != Some(Biller::Gateway)
        && crate::tax::is_on(billing, &billing.pool).await?)
}

/// For what only a gateway has, such as a customer's id.
pub async fn default_mirrored(billing: &Billing, executor: impl PgExecutor<'_>) -> Result<Gateway> {
    let preferred = Some(preferred(billing, executor).await?)
        .filter(|gateway| gateway.biller() == Biller::Gateway);
    Ok(preferred
        .or(billing.config.gateways.mirrored().first().copied())
        .unwrap_or(Gateway::Stripe))
}

/// Those that an owner may choose, the default first.
pub async fn available(billing: &Billing) -> Result<Vec<Gateway>> {
    let default = default(billing, &billing.pool).await?;
    let others = billing
        .config
        .gateways
        .mirrored()
        .into_iter()
        .filter(|gateway| *gateway != default);
    Ok([default].into_iter().chain(others).collect())
}

pub fn methods_of(gateways: &[Gateway]) -> Vec<PaymentMethod> {
    let is_on = |method: &PaymentMethod| {
        gateways
            .iter()
            .any(|gateway| gateway.can().methods.contains(method))
    };
    PaymentMethod::VARIANTS
        .iter()
        .copied()
        .filter(is_on)
        .collect()
}

/// How someone asks to pay.
#[derive(Debug, Clone)]
pub struct PaymentRequest {
    pub gateway: Option<Gateway>,
    pub biller: Option<Biller>,
    pub method: Option<PaymentMethod>,
    pub card_token: Option<String>,
    pub return_url: Option<String>,
    pub actor: Actor,
    pub leaves_credit: bool,
    /// The payer's, where the caller is the company's server.
    pub ip_address: Option<String>,
}

impl PaymentRequest {
    /// Without a gateway, the first that takes the method.
    pub(crate) async fn resolve(&self, billing: &Billing, cause: &Cause) -> Result<PaymentChoice> {
        let available = available(billing).await?;
        let fits = |gateway: &Gateway| {
            self.method
                .is_none_or(|method| gateway.can().methods.contains(&method))
                && (self.card_token.is_none() || gateway.can().charge_card_token)
        };
        let gateway = self
            .gateway
            .or(available.iter().copied().find(fits))
            .unwrap_or(available[0]);
        if gateway == Gateway::Manual && !available.contains(&gateway) && self.actor != Actor::Staff
        {
            return Err(Error::invalid(
                "gateway",
                "Only staff can choose 'manual' here.",
            ));
        }
        if self.biller == Some(Biller::Gateway)
            && self.actor != Actor::Staff
            && gateway_skips_tax(billing).await?
        {
            return Err(Error::invalid(
                "billing",
                "Only staff can have a gateway bill, since it would not add the tax.",
            ));
        }
        billing.config.gateways.require_commands(gateway)?;
        let card = self.card_token.clone().map(|token| Card {
            token,
            ip_address: self
                .ip_address
                .clone()
                .or_else(|| cause.origin.ip_address.clone()),
        });
        Ok(PaymentChoice {
            gateway,
            biller: self
                .biller
                .or(default_biller(billing, &billing.pool).await?),
            collects_at: None,
            method: self.method,
            card,
            return_url: self.return_url.clone(),
            leaves_credit: self.leaves_credit,
        })
    }
}
