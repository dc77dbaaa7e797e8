//! What a subscription bills: its plan's item and any add-ons.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{Discount, SubscriptionStatus};
use crate::catalog::Price;
use crate::money::MAX_AMOUNT;
use crate::{Error, Result};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub unit_amount: i64,
    pub quantity: i64,
    pub per_seat: bool,
    pub price_id: Option<Uuid>,
    /// The version that a gateway's price belongs to.
    pub plan_version_id: Option<Uuid>,
    pub gateway_item_id: Option<String>,
    pub gateway_price_id: Option<String>,
    #[serde(default)]
    pub valuation: Valuation,
}

/// What a gateway's item comes to, where its unit price and the subscription's discount do not say.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Valuation {
    pub total: Option<i64>,
    /// After every discount that lasts.
    pub lasting_total: Option<i64>,
    /// Why those leave something out, if they do.
    pub gap: Option<Gap>,
    /// What it was worked out from. The same basis gives the same figures.
    pub basis: Option<String>,
}

named_enum! {
    pub enum Gap {
        /// An event lacked what a fetch would bring.
        Unread,
        /// Nothing can say in advance, as with a metered price.
        Unknown,
    }
}

stored_list!(Items of Item);

impl Items {
    pub fn paid_seats(&self, status: SubscriptionStatus) -> i64 {
        if status.gives_access() {
            self.quantity()
        } else {
            0
        }
    }

    /// `quantity` counts seats, and multiplies only a per-seat price.
    pub fn of(price: &Price, quantity: i64) -> Self {
        Self(vec![Item {
            unit_amount: price.amount,
            quantity,
            per_seat: price.per_seat,
            price_id: Some(price.id),
            plan_version_id: None,
            gateway_item_id: None,
            gateway_price_id: None,
            valuation: Valuation::default(),
        }])
    }

    /// What one period costs. [`Items::within_limit`] keeps a sum that is too large from a bill.
    pub fn amount(&self) -> i64 {
        self.iter()
            .fold(0, |sum: i64, item| sum.saturating_add(item.amount()))
    }

    /// The seats.
    pub fn quantity(&self) -> i64 {
        self.main().map_or(1, |item| item.quantity)
    }

    pub fn is_amount_known(&self) -> bool {
        self.iter().all(|item| item.valuation.gap.is_none())
    }

    /// The item that is the plan, rather than an add-on: the first whose price belongs to a plan,
    /// else the first that has a known amount.
    pub fn main(&self) -> Option<&Item> {
        self.iter().min_by_key(|item| {
            (
                item.plan_version_id.is_none(),
                item.valuation.gap == Some(Gap::Unknown),
            )
        })
    }

    pub(crate) fn main_mut(&mut self) -> Option<&mut Item> {
        let main = self.main()?.clone();
        self.0.iter_mut().find(|item| **item == main)
    }
}

impl Item {
    /// A price that no plan knows is multiplied by its quantity, as its gateway does.
    pub fn follows_seats(&self) -> bool {
        self.per_seat || self.price_id.is_none()
    }

    pub fn billed_quantity(&self) -> i64 {
        if self.follows_seats() {
            self.quantity
        } else {
            1
        }
    }

    pub fn amount(&self) -> i64 {
        (self.valuation.total).unwrap_or(self.unit_amount.saturating_mul(self.billed_quantity()))
    }
}

pub(crate) fn net_amount(items: &Items, discount: Option<Discount>) -> i64 {
    items.amount() - discount.map_or(0, |discount| discount.reduction.of(items.amount()))
}

impl Items {
    pub fn within_limit(self) -> Result<Self> {
        if self.amount() > MAX_AMOUNT {
            return Err(Error::invalid(
                "quantity",
                "The price times this has more than 15 digits.",
            ));
        }
        Ok(self)
    }
}
