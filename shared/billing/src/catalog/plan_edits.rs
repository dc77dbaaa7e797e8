//! Editing a plan, and seeing first what that does to its subscribers.

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::catalog::{BillingCycle, Features, Plan, PlanVersion, Price, Prices};
use dunlin_domain::money::Currency;
use dunlin_domain::subscription::{Items, Subscription};
use dunlin_domain::{Error, Problems, Result, Timestamp};
use futures_util::TryStreamExt;
use sqlx::PgConnection;
use uuid::Uuid;

use super::plans;
use crate::Billing;
use crate::customers::tenants;
use crate::notifications::entitlements::AnnounceEntitlements;
use crate::transaction::load_plans;

const MAX_CHANGES_LISTED: usize = 100;

/// What is absent stays as it is.
#[derive(Debug, Default)]
pub struct PlanEdit {
    pub name: Option<String>,
    pub description: Option<Option<String>>,
    pub public: Option<bool>,
    pub prices: Option<Prices>,
    /// Whether the plan keeps its prices for the cycles and currencies that `prices` leaves out.
    pub keeps_other_prices: bool,
    /// Those of them that it does not keep.
    pub withdrawn: Vec<(BillingCycle, Currency)>,
    pub features: Option<Features>,
    pub keep_subscribers: bool,
    pub features_now: bool,
}

impl PlanEdit {
    fn version_after(&self, current: &PlanVersion, now: Timestamp) -> PlanVersion {
        let named = self.prices.clone().unwrap_or_default();
        let mut prices = current.prices.reissued();
        if self.prices.is_some() && !self.keeps_other_prices {
            prices = named.clone();
        } else {
            named.iter().for_each(|price| prices.set(price.clone()));
            prices.0.retain(|price| {
                !self
                    .withdrawn
                    .contains(&(price.billing_cycle, price.currency))
            });
        }
        // An edit of words alone does not move those whom the last edit left as they were.
        let changes_terms = self.prices.is_some() || self.features.is_some();
        let moves = !self.keep_subscribers;
        PlanVersion {
            id: Uuid::now_v7(),
            plan_id: current.plan_id,
            version: current.version + 1,
            prices,
            features: (self.features.as_ref().unwrap_or(&current.features)).clone(),
            moves_subscribers: moves && (changes_terms || current.moves_subscribers),
            features_now: self.features_now,
            created_at: now,
            moved_price_ids: named
                .iter()
                .filter(|_| moves)
                .map(|price| price.id)
                .collect(),
            moves_features: moves && self.features.is_some(),
        }
    }
}

/// Adds a version, and returns how many subscriptions it concerns.
pub async fn edit(billing: &Billing, id: Uuid, edit: PlanEdit, cause: &Cause) -> Result<i64> {
    let mut transaction = billing.pool.begin().await?;
    let (old, current) = plans::lock(&mut transaction, id).await?;
    let now = billing.now(&mut *transaction).await?;
    let version = edit.version_after(&current, now);
    check(&mut transaction, &version).await?;
    let concerns_subscribers = edit.features_now || version.moves_subscribers;
    let plan = Plan {
        name: edit.name.unwrap_or_else(|| old.name.clone()),
        description: edit.description.unwrap_or_else(|| old.description.clone()),
        public: edit.public.unwrap_or(old.public),
        updated_at: now,
        ..old.clone()
    };
    plans::add_version(&mut transaction, &version).await?;
    // A tenant whose subscription has no version has the newest features at once.
    if edit.features_now || version.features != current.features {
        AnnounceEntitlements {
            plan_id: Some(id),
            ..Default::default()
        }
        .enqueue(&mut transaction, cause)
        .await?;
    }
    if edit.prices.is_some() && !concerns_subscribers {
        // It may withdraw a price that an earlier edit was moving them to.
        let job = plans::FollowPlan { plan_id: id };
        dunlin_queue::enqueue(&mut transaction, &job, cause.correlation_id()).await?;
    }
    let change = Change::new(Action::Updated, Entity::Plan, id)
        .between(&old, &plan)
        .field("version", current.version, version.version)
        .field("prices", &current.prices, &version.prices)
        .field("features", &current.features, &version.features);
    plans::publish(transaction, &plan, change, concerns_subscribers, cause).await
}

/// Also that no subscriber's seats bring a price past the limit of an amount.
async fn check(connection: &mut PgConnection, version: &PlanVersion) -> Result<()> {
    plans::check(version)?;
    let seats = sqlx::query_scalar!(
        "SELECT max(quantity) FROM subscriptions
         JOIN plan_versions ON plan_versions.id = subscriptions.plan_version_id
         JOIN subscription_items ON subscription_id = subscriptions.id AND position = 0
         WHERE plan_id = $1 AND ended_at IS NULL",
        version.plan_id
    );
    let seats = seats.fetch_one(connection).await?.unwrap_or(1).max(1);
    let is_too_high = |price: &Price| {
        version.moved_price_ids.contains(&price.id)
            && Items::of(price, seats).within_limit().is_err()
    };
    let mut problems = Problems::default();
    for (index, _) in (version.prices.iter().enumerate()).filter(|(_, price)| is_too_high(price)) {
        let problem =
            format!("Times the {seats} seats of a subscriber, it has more than 15 digits.");
        problems.add(&format!("prices.{index}.price"), problem);
    }
    problems.into_result()
}

/// What a period costs one subscriber, before any discount.
pub struct PriceChange {
    pub tenant_id: Uuid,
    pub tenant_name: String,
    pub currency: Currency,
    pub amount: i64,
    pub new_amount: i64,
    pub from: Option<Timestamp>,
}

#[derive(Default)]
pub struct EditPreview {
    pub pay_more: i64,
    pub pay_less: i64,
    pub pay_the_same: i64,
    /// The first hundred of those who pay more or less.
    pub changes: Vec<PriceChange>,
}

/// What the subscribers that renew would pay from then on, were the edit made.
pub async fn preview(billing: &Billing, id: Uuid, edit: &PlanEdit) -> Result<EditPreview> {
    let mut connection = billing.pool.acquire().await?;
    let mut catalog = load_plans::catalog(&mut connection, &[id]).await?;
    let now = billing.now(&mut *connection).await?;
    let version = edit.version_after(
        catalog.current(id).ok_or(Error::NotFound("Plan"))?.version,
        now,
    );
    check(&mut connection, &version).await?;
    catalog.versions.push(version);
    let mut subscriptions = sqlx::query_as!(
        Subscription,
        r#"SELECT *, items_of(id) AS "items!: Items" FROM subscriptions
           WHERE plan_version_id IN (SELECT id FROM plan_versions WHERE plan_id = $1)
             AND ended_at IS NULL AND cancel_at IS NULL AND renews ORDER BY id"#,
        id
    )
    .fetch(&mut *connection);
    let mut preview = EditPreview::default();
    while let Some(subscription) = subscriptions.try_next().await? {
        let amount = subscription.amount_at(subscription.period_price(&catalog));
        let moved = subscription
            .moved_price(&catalog, now)
            .filter(|_| subscription.gateway.can().change_price);
        let new_amount = moved.map_or(amount, |price| subscription.amount_at(Some(price)));
        preview.pay_more += i64::from(new_amount > amount);
        preview.pay_less += i64::from(new_amount < amount);
        preview.pay_the_same += i64::from(new_amount == amount);
        if new_amount != amount && preview.changes.len() < MAX_CHANGES_LISTED {
            preview.changes.push(PriceChange {
                tenant_id: subscription.tenant_id,
                tenant_name: String::new(),
                currency: subscription.currency,
                amount,
                new_amount,
                from: subscription.period_end,
            });
        }
    }
    drop(subscriptions);
    drop(connection);
    let ids = Vec::from_iter(preview.changes.iter().map(|change| change.tenant_id));
    let names = tenants::names(billing, &ids).await?;
    for change in &mut preview.changes {
        change.tenant_name = names.get(&change.tenant_id).cloned().unwrap_or_default();
    }
    Ok(preview)
}
