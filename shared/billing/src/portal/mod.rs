//! The customer portal: its settings, who is let in, what is on offer, and leaving.

pub mod leaving;
pub mod passes;

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::catalog::{Catalog, Price};
use dunlin_domain::portal::{PortalFeature, PortalSettings, RetentionOffer};
use dunlin_domain::role::Actor;
use dunlin_domain::{Error, Result};
use uuid::Uuid;

use crate::Billing;
use crate::catalog::{coupons, plans};
use crate::transaction::{Scope, load};

/// What is absent stays as it is, and `Some(None)` removes.
#[derive(Default)]
pub struct SettingsEdit {
    pub color: Option<Option<String>>,
    pub features: Vec<(PortalFeature, bool)>,
    pub offer: Option<Option<RetentionOffer>>,
}

pub async fn settings(billing: &Billing) -> Result<PortalSettings> {
    Ok(sqlx::query_scalar!("SELECT portal FROM installation")
        .fetch_one(&billing.pool)
        .await?)
}

pub async fn edit_settings(
    billing: &Billing,
    edit: SettingsEdit,
    cause: &Cause,
) -> Result<PortalSettings> {
    match edit.offer.flatten() {
        Some(RetentionOffer::Coupon(id)) => match coupons::find(billing, id).await {
            Err(Error::NotFound(_)) => {
                return Err(Error::invalid("offer.coupon_id", "No coupon has this id."));
            }
            other => drop(other?),
        },
        Some(RetentionOffer::Plan(id)) => drop(
            plans::find(billing, id)
                .await?
                .offer(id, Actor::Customer)
                .map_err(|problem| Error::invalid("offer.plan_id", problem))?,
        ),
        _ => {}
    }
    let mut transaction = billing.pool.begin().await?;
    let old = sqlx::query_scalar!("SELECT portal FROM installation FOR NO KEY UPDATE")
        .fetch_one(&mut *transaction)
        .await?;
    let mut new = old.clone();
    if let Some(color) = edit.color {
        new.set_color(color.as_deref())?;
    }
    for (feature, is_on) in edit
        .features
        .into_iter()
        .filter(|(feature, is_on)| old.allows(*feature) != *is_on)
    {
        new.disabled.retain(|other| *other != feature);
        new.disabled.extend((!is_on).then_some(feature));
    }
    new.offer = edit.offer.unwrap_or(old.offer);
    sqlx::query!(
        "UPDATE installation SET portal = $1",
        serde_json::to_value(&new)? as _
    )
    .execute(&mut *transaction)
    .await?;
    let change = Change::new(Action::Updated, Entity::Setting, None)
        .named("portal")
        .between(&old, &new);
    billing
        .commit_audited(transaction, change, cause)
        .await
        .map(|()| new)
}

/// What the payer of a running subscription may change.
pub struct Choices {
    pub catalog: Catalog,
    /// Each with its plan's id.
    pub prices: Vec<(Uuid, Price)>,
    pub takes_item_changes: bool,
}

pub async fn choices(billing: &Billing, tenant_id: Uuid, subscription_id: Uuid) -> Result<Choices> {
    let plan_ids =
        sqlx::query_scalar!("SELECT id FROM plans WHERE public AND deactivated_at IS NULL")
            .fetch_all(&billing.pool)
            .await?;
    let mut scope = Scope::open();
    scope.plan_ids = plan_ids;
    let (account, context) = load::read_with_context(billing, tenant_id, &scope).await?;
    Ok(Choices {
        prices: account.plan_choices(subscription_id, &context),
        takes_item_changes: account.takes_item_changes(subscription_id, &context),
        catalog: context.catalog,
    })
}
