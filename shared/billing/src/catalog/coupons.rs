//! Creating, editing and listing coupons.

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::money::{Currency, Decimal};
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::subscription::{Coupon, Reduction};
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_identity::audit;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;
use crate::transaction::idempotency;

/// What is absent stays as it is, and `Some(None)` removes. A new coupon needs a code, and a percentage or an amount.
#[derive(Debug, Default)]
pub struct CouponEdit {
    pub code: Option<String>,
    pub percent: Option<Decimal>,
    pub amount: Option<Decimal>,
    pub currency: Option<Currency>,
    pub once: Option<bool>,
    pub months: Option<Option<i32>>,
    pub max_redemptions: Option<Option<i64>>,
    pub expires_at: Option<Option<Timestamp>>,
    pub plan_ids: Option<Vec<Uuid>>,
    pub is_active: Option<bool>,
}

impl CouponEdit {
    pub fn applied_to(self, old: Option<&Coupon>, now: Timestamp) -> Result<Coupon> {
        let kept = old.filter(|_| self.percent.or(self.amount).is_none());
        let (percent, amount) = kept.map_or((self.percent, self.amount), |old| old.size());
        let currency = self
            .currency
            .or(old.and_then(|old| old.currency))
            .filter(|_| amount.is_some());
        let expires_at = self
            .expires_at
            .unwrap_or(old.and_then(|old| old.expires_at));
        if old.is_none() && expires_at.is_some_and(|moment| moment <= now) {
            return Err(Error::invalid("expires_at", "Must be in the future."));
        }
        let coupon = Coupon {
            id: old.map_or_else(Uuid::now_v7, |old| old.id),
            code: self
                .code
                .or(old.map(|old| old.code.clone()))
                .unwrap_or_default(),
            reduction: Reduction::new(percent, amount, currency)?,
            currency,
            once: self.once.unwrap_or(old.is_some_and(|old| old.once)),
            months: self.months.unwrap_or(old.and_then(|old| old.months)),
            max_redemptions: self
                .max_redemptions
                .unwrap_or(old.and_then(|old| old.max_redemptions)),
            expires_at,
            plan_ids: self
                .plan_ids
                .or(old.map(|old| old.plan_ids.clone()))
                .unwrap_or_default(),
            is_active: self
                .is_active
                .unwrap_or(old.is_none_or(|old| old.is_active)),
            created_at: old.map_or(now, |old| old.created_at),
            updated_at: now,
            times_redeemed: old.map_or(0, |old| old.times_redeemed),
        };
        coupon.check().map(|()| coupon)
    }
}

pub async fn create(billing: &Billing, new: CouponEdit, cause: &Cause) -> Result<Coupon> {
    let mut transaction = billing.pool.begin().await?;
    if let Some(id) = idempotency::claim(&mut transaction, cause).await? {
        return lock(&mut transaction, id).await;
    }
    let coupon = new.applied_to(None, billing.now(&mut *transaction).await?)?;
    store(&mut transaction, &coupon).await?;
    let change = Change::new(Action::Created, Entity::Coupon, coupon.id)
        .named(&coupon.code)
        .field("reduction", (), coupon.reduction);
    audit::record(&mut transaction, change, cause, coupon.created_at).await?;
    idempotency::commit(transaction, cause, coupon.id)
        .await
        .map(|_| coupon)
}

/// Discounts that it has given stay as they are.
pub async fn edit(billing: &Billing, id: Uuid, edit: CouponEdit, cause: &Cause) -> Result<Coupon> {
    let mut transaction = billing.pool.begin().await?;
    let old = lock(&mut transaction, id).await?;
    let new = edit.applied_to(Some(&old), billing.now(&mut *transaction).await?)?;
    store(&mut transaction, &new).await?;
    let change = Change::new(Action::Updated, Entity::Coupon, id)
        .named(&new.code)
        .between(&old, &new);
    billing
        .commit_audited(transaction, change, cause)
        .await
        .map(|()| new)
}

async fn lock(connection: &mut PgConnection, id: Uuid) -> Result<Coupon> {
    let coupon = sqlx::query_as!(Coupon, "SELECT * FROM coupons WHERE id = $1 FOR UPDATE", id);
    coupon
        .fetch_optional(connection)
        .await?
        .ok_or(Error::NotFound("Coupon"))
}

async fn store(connection: &mut PgConnection, coupon: &Coupon) -> Result<()> {
    let known = sqlx::query_scalar!("SELECT id FROM plans WHERE id = ANY($1)", &coupon.plan_ids)
        .fetch_all(&mut *connection)
        .await?;
    if let Some(index) = coupon.plan_ids.iter().position(|id| !known.contains(id)) {
        return Err(Error::invalid(
            &format!("plan_ids.{index}"),
            "No plan has this id.",
        ));
    }
    sqlx::query!(
        "INSERT INTO coupons SELECT * FROM jsonb_populate_record(NULL::coupons, $1)
        ON CONFLICT (id) DO UPDATE SET (
            id, code, reduction, currency, once, months, max_redemptions, expires_at, plan_ids, is_active,
            created_at, updated_at, times_redeemed
        ) = ROW(excluded.*)",
        serde_json::to_value(coupon)?)
    .execute(connection).await.map_err(Error::or_taken(&["code"]))?;
    Ok(())
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<Coupon> {
    let coupon = sqlx::query_as!(Coupon, "SELECT * FROM coupons WHERE id = $1", id);
    coupon
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Coupon"))
}

/// Newest first.
pub async fn list(
    billing: &Billing,
    code: Option<&str>,
    page: PageRequest,
) -> Result<Page<Coupon>> {
    let total = sqlx::query_scalar!(
        r#"SELECT count(*) AS "count!" FROM coupons WHERE $1::text IS NULL OR upper(code) = upper($1)"#,
        code
    );
    let total = total.fetch_one(&billing.pool).await?;
    let coupons = sqlx::query_as!(
        Coupon,
        "SELECT * FROM coupons WHERE $1::text IS NULL OR upper(code) = upper($1) ORDER BY id DESC LIMIT $2 OFFSET $3",
        code,
        page.size,
        page.offset()
    );
    Ok(page.of(coupons.fetch_all(&billing.pool).await?, total))
}

pub struct Redemption {
    pub tenant_id: Uuid,
    pub tenant_name: String,
    pub redeemed_at: Timestamp,
}

/// Newest first.
pub async fn redemptions(
    billing: &Billing,
    coupon: &Coupon,
    page: PageRequest,
) -> Result<Page<Redemption>> {
    let found = sqlx::query_as!(Redemption,
        "SELECT tenant_id, name AS tenant_name, redeemed_at FROM coupon_redemptions JOIN tenants ON id = tenant_id
        WHERE coupon_id = $1 ORDER BY redeemed_at DESC, tenant_id LIMIT $2 OFFSET $3",
        coupon.id, page.size, page.offset());
    Ok(page.of(found.fetch_all(&billing.pool).await?, coupon.times_redeemed))
}
