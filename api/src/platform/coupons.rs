use dunlin_billing::catalog::coupons;
use dunlin_domain::money::Currency;
use dunlin_domain::subscription;
use poem_openapi::param::{Path, Query};
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, PageReply, Reply, created, page_request, reply, reply_page};
use crate::access::{Admin, IdempotencyKey, Support};
use crate::error::ApiError;
use crate::wire::{Amount, Body, Draft, Moment, PageNumber, PageSize, Text, Wire, edited};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Plans")]
impl Routes {
    /// List coupons
    ///
    /// Newest first.
    #[oai(path = "/coupons", method = "get", operation_id = "listCoupons")]
    async fn list(
        &self,
        staff: Support,
        /// A whole code, in any letter case.
        code: Query<Option<Text>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Coupon> {
        let code = code.0.map(String::from);
        reply_page(
            coupons::list(
                &staff.billing,
                code.as_deref(),
                page_request(page, per_page),
            )
            .await?,
        )
    }

    /// Create a coupon
    ///
    /// It needs a `code`, and either a `percent` or an `amount` with its `currency`. Each tenant can redeem it once.
    ///
    /// - 409: The code is taken.
    #[oai(path = "/coupons", method = "post", operation_id = "createCoupon")]
    async fn create(
        &self,
        staff: Admin,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<CouponTerms>,
    ) -> Result<Created<Coupon>, ApiError> {
        let (body, cause) = staff.once(key, draft)?;
        created(coupons::create(&staff.billing, body.into(), &cause).await?)
    }

    /// Change a coupon
    ///
    /// What is absent stays as it is, and `null` removes a limit. The discounts that it has given stay as they are.
    ///
    /// - 409: The code is taken.
    #[oai(path = "/coupons/:id", method = "put", operation_id = "updateCoupon")]
    async fn edit(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<CouponTerms>,
    ) -> Reply<Coupon> {
        reply(coupons::edit(&staff.billing, id.0, body.into(), &staff.cause).await?)
    }
}

#[derive(Object)]
pub struct CouponTerms {
    /// Up to 50 letters, digits, hyphens and underscores. Its letter case does not matter.
    code: Option<Text>,
    percent: Option<Amount>,
    /// Off each period's price.
    amount: Option<Amount>,
    currency: Option<Wire<Currency>>,
    /// Lowers one invoice. Without this or `months`, the discount lasts for ever.
    once: Option<bool>,
    /// Counted from the first period that it lowers.
    #[oai(validator(minimum(value = "1"), maximum(value = "1200")))]
    months: MaybeUndefined<i32>,
    #[oai(validator(minimum(value = "1")))]
    max_redemptions: MaybeUndefined<i64>,
    /// From then on it cannot be redeemed.
    expires_at: MaybeUndefined<Moment>,
    /// By default all plans. A change to any other plan ends the discount.
    #[oai(validator(max_items = 100))]
    plan_ids: Option<Vec<Uuid>>,
    /// By default true.
    is_active: Option<bool>,
}

impl From<CouponTerms> for coupons::CouponEdit {
    fn from(body: CouponTerms) -> Self {
        Self {
            code: body.code.map(String::from),
            percent: body.percent.map(Wire::into_inner),
            amount: body.amount.map(Wire::into_inner),
            currency: body.currency.map(Wire::into_inner),
            once: body.once,
            months: edited(body.months),
            max_redemptions: edited(body.max_redemptions),
            expires_at: edited(body.expires_at.map_value(Wire::into_inner)),
            plan_ids: body.plan_ids,
            is_active: body.is_active,
        }
    }
}

#[derive(Object)]
struct Coupon {
    id: Uuid,
    code: String,
    percent: Option<Amount>,
    amount: Option<Amount>,
    currency: Option<Wire<Currency>>,
    once: bool,
    months: Option<i32>,
    max_redemptions: Option<i64>,
    /// A subscription that never starts gives its redemption back.
    times_redeemed: i64,
    expires_at: Option<Moment>,
    /// Empty for all plans.
    plan_ids: Vec<Uuid>,
    is_active: bool,
    created_at: Moment,
    updated_at: Moment,
}

impl From<subscription::Coupon> for Coupon {
    fn from(coupon: subscription::Coupon) -> Self {
        let (percent, amount) = coupon.size();
        Self {
            id: coupon.id,
            code: coupon.code,
            percent: percent.map(Wire),
            amount: amount.map(Wire),
            currency: coupon.currency.map(Wire),
            once: coupon.once,
            months: coupon.months,
            max_redemptions: coupon.max_redemptions,
            times_redeemed: coupon.times_redeemed,
            expires_at: coupon.expires_at.map(Wire),
            plan_ids: coupon.plan_ids,
            is_active: coupon.is_active,
            created_at: Wire(coupon.created_at),
            updated_at: Wire(coupon.updated_at),
        }
    }
}
