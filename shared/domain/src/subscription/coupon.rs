//! A code that gives a discount.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{Discount, Reduction};
use crate::money::{Currency, Decimal};
use crate::{Problems, Reason, Result, Timestamp};

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Coupon {
    pub id: Uuid,
    /// Its letter case does not matter.
    pub code: String,
    pub reduction: Reduction,
    /// Of an amount. A percentage has none.
    pub currency: Option<Currency>,
    /// Without this or `months`, its discount lasts for ever.
    pub once: bool,
    pub months: Option<i32>,
    pub max_redemptions: Option<i64>,
    /// From then on it cannot be redeemed. Discounts that it gave go on.
    pub expires_at: Option<Timestamp>,
    /// Empty for all plans.
    pub plan_ids: Vec<Uuid>,
    pub is_active: bool,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
    pub times_redeemed: i64,
}

/// What a discount keeps of its coupon, so that later edits of that do not reach it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct RedeemedCoupon {
    pub id: Uuid,
    pub code: String,
    pub months: Option<i32>,
    /// Set by the first period that it lowers. A period that begins at or after it has no discount.
    pub ends_at: Option<Timestamp>,
    pub plan_ids: Vec<Uuid>,
}

impl Coupon {
    pub fn has_code(&self, code: &str) -> bool {
        self.code.eq_ignore_ascii_case(code.trim())
    }

    /// Its percentage, or else its amount.
    pub fn size(&self) -> (Option<Decimal>, Option<Decimal>) {
        match (self.reduction, self.currency) {
            (Reduction::BasisPoints(points), _) => (Some(Decimal::new(points, 2)), None),
            (Reduction::Amount(amount), currency) => {
                (None, currency.map(|currency| currency.to_decimal(amount)))
            }
        }
    }

    pub fn check(&self) -> Result<()> {
        let mut problems = Problems::default();
        let is_allowed = |byte: u8| byte.is_ascii_alphanumeric() || b"-_".contains(&byte);
        if !(1..=50).contains(&self.code.len()) || !self.code.bytes().all(is_allowed) {
            problems.add(
                "code",
                "Must be up to 50 letters, digits, hyphens and underscores, such as LAUNCH20.",
            );
        }
        if self.once && self.months.is_some() {
            problems.add("months", "Give either once or months.");
        }
        problems.into_result()
    }

    /// Why nobody can redeem it at a moment.
    pub fn obstacle(&self, now: Timestamp) -> Option<Reason> {
        let obstacles = [
            (!self.is_active, Reason::CouponUnknown),
            (
                self.expires_at.is_some_and(|moment| moment <= now),
                Reason::CouponExpired,
            ),
            (
                self.max_redemptions
                    .is_some_and(|most| self.times_redeemed >= most),
                Reason::CouponUsedUp,
            ),
        ];
        obstacles
            .into_iter()
            .find_map(|(applies, reason)| applies.then_some(reason))
    }

    pub(crate) fn discount_on(
        &self,
        plan_id: Option<Uuid>,
        currency: Currency,
    ) -> Result<Discount> {
        let coupon = RedeemedCoupon {
            id: self.id,
            code: self.code.clone(),
            months: self.months,
            ends_at: None,
            plan_ids: self.plan_ids.clone(),
        };
        if !coupon.covers(plan_id) || self.currency.is_some_and(|own| own != currency) {
            return Err(Reason::CouponNotApplicable.refusing("coupon"));
        }
        Ok(Discount {
            reduction: self.reduction,
            periods: self.once.then_some(1),
            periods_used: 0,
            coupon: Some(coupon),
        })
    }
}

impl RedeemedCoupon {
    pub(crate) fn covers(&self, plan_id: Option<Uuid>) -> bool {
        self.plan_ids.is_empty() || plan_id.is_some_and(|id| self.plan_ids.contains(&id))
    }
}
