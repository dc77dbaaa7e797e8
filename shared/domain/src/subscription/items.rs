//! What a subscription bills: its plan's item and any add-ons.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{Discount, SubscriptionStatus};
use crate::catalog::{BASE, Component, ComponentKind, Price, SEATS};
use crate::money::MAX_AMOUNT;
use crate::{Error, Result};

named_enum! {
    pub enum ItemKind { Base, Seats, AddOn, Setup, Usage }
}

/// The plan's item holds the base fee and counts the seats. Dunlin's others each have a component.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub unit_amount: i64,
    /// Of a set-up fee, what is yet to be billed.
    pub quantity: i64,
    pub per_seat: bool,
    pub price_id: Option<Uuid>,
    /// The version that a gateway's price belongs to.
    pub plan_version_id: Option<Uuid>,
    pub gateway_item_id: Option<String>,
    pub gateway_price_id: Option<String>,
    #[serde(default)]
    pub valuation: Valuation,
    pub component: Option<Component>,
    /// Whether staff gave it its price, which edits of the plan then leave alone.
    #[serde(default)]
    pub is_negotiated: bool,
    /// On the plan's item: the least that a period costs, and the fewest seats.
    pub minimum: Option<i64>,
    pub minimum_seats: Option<i64>,
    /// On the plan's item: whether the prices of all items hold their tax.
    #[serde(default)]
    pub tax_inclusive: bool,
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

    /// The base fee and the seats. `quantity` counts those, whether or not the price does.
    pub fn of(price: &Price, quantity: i64) -> Self {
        let base = Item {
            unit_amount: price.amount,
            quantity,
            per_seat: price.per_seat,
            price_id: Some(price.id),
            tax_inclusive: price.tax_inclusive,
            minimum: Some(price.minimum).filter(|minimum| *minimum > 0),
            ..Item::default()
        };
        let seats = price
            .seat_pricing
            .clone()
            .map(|pricing| Item::of(Component::of_seats(pricing, price.currency), quantity));
        let usage = price
            .metered()
            .map(|component| Item::of(component.clone(), 1));
        Self([base].into_iter().chain(seats).chain(usage).collect())
    }

    /// What one period costs. [`Items::within_limit`] keeps a sum that is too large from a bill.
    pub fn amount(&self) -> i64 {
        // Usage counts towards a minimum, so what is missing is known only afterwards.
        self.sum().max(
            self.main()
                .filter(|_| !self.are_metered())
                .and_then(|main| main.minimum)
                .unwrap_or(0),
        )
    }

    /// The same before any minimum.
    pub(super) fn sum(&self) -> i64 {
        self.recurring()
            .map(Item::amount)
            .fold(0, i64::saturating_add)
    }

    pub fn recurring(&self) -> impl Iterator<Item = &Item> {
        self.iter().filter(|item| item.kind() < ItemKind::Setup)
    }

    pub fn metered(&self) -> impl Iterator<Item = &Component> {
        self.iter()
            .filter_map(|item| item.component.as_ref())
            .filter(|component| component.kind == ComponentKind::Usage)
    }

    pub fn include_tax(&self) -> bool {
        self.main().is_some_and(|main| main.tax_inclusive)
    }

    pub fn are_metered(&self) -> bool {
        self.metered().next().is_some()
    }

    pub(crate) fn are_free(&self) -> bool {
        self.amount() == 0
            && self.main().and_then(|main| main.minimum).unwrap_or(0) == 0
            && !self.metered().any(Component::can_cost)
    }

    /// Without the set-up fees that were billed or waived.
    pub fn shown(&self) -> impl Iterator<Item = &Item> {
        self.iter()
            .filter(|item| item.kind() != ItemKind::Setup || item.quantity > 0)
    }

    pub fn find(&self, key: &str) -> Option<&Item> {
        self.iter().find(|item| item.key() == key)
    }

    /// Of a gateway's items, all but the plan's go by the gateway's ids.
    pub fn key_and_kind<'a>(&self, item: &'a Item) -> (&'a str, ItemKind) {
        match item
            .gateway_item_id
            .as_deref()
            .filter(|_| self.main() != Some(item))
        {
            Some(id) => (id, ItemKind::AddOn),
            None => (item.key(), item.kind()),
        }
    }

    /// Whether more seats cost more.
    pub fn counts_seats(&self) -> bool {
        self.main().is_some_and(Item::follows_seats) || self.find(SEATS).is_some()
    }

    pub fn minimum_seats(&self) -> i64 {
        self.main().and_then(|main| main.minimum_seats).unwrap_or(1)
    }

    pub(crate) fn set_seats(&mut self, seats: i64) {
        self.main_mut()
            .into_iter()
            .for_each(|main| main.quantity = seats);
        self.0
            .iter_mut()
            .filter(|item| item.kind() == ItemKind::Seats)
            .for_each(|item| item.quantity = seats);
    }

    pub(crate) fn clear_setup_fees(&mut self) {
        self.0
            .iter_mut()
            .filter(|item| item.kind() == ItemKind::Setup)
            .for_each(|item| item.quantity = 0);
    }

    /// Whether they are more than a gateway can bill.
    pub(crate) fn need_dunlin(&self) -> bool {
        self.iter().any(|item| {
            item.component.is_some()
                || item.is_negotiated
                || item.minimum.or(item.minimum_seats).is_some()
        })
    }

    /// Whether staff gave them a price or a minimum that is still to be billed.
    pub(crate) fn are_negotiated(&self) -> bool {
        self.shown()
            .any(|item| item.is_negotiated || item.minimum_seats.is_some())
    }

    /// The add-ons' features, each with its number of units.
    pub fn features(&self) -> impl Iterator<Item = (&crate::catalog::Features, i64)> {
        let all = self
            .iter()
            .filter_map(|item| Some((&item.component.as_ref()?.features, item.quantity)));
        all.filter(|(features, _)| !features.is_empty())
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
    pub(crate) fn of(component: Component, quantity: i64) -> Self {
        Self {
            quantity,
            component: Some(component),
            ..Self::default()
        }
    }

    pub fn key(&self) -> &str {
        self.component
            .as_ref()
            .map_or(BASE, |component| &component.key)
    }

    pub fn kind(&self) -> ItemKind {
        match self.component.as_ref().map(|component| component.kind) {
            None => ItemKind::Base,
            Some(ComponentKind::Setup) => ItemKind::Setup,
            Some(ComponentKind::Usage) => ItemKind::Usage,
            Some(_) if self.key() == SEATS => ItemKind::Seats,
            Some(ComponentKind::AddOn) => ItemKind::AddOn,
        }
    }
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
        match &self.component {
            Some(component) if component.kind == ComponentKind::Usage => 0,
            Some(component) => component.cost(self.quantity).unwrap_or(i64::MAX),
            None => (self.valuation.total)
                .unwrap_or(self.unit_amount.saturating_mul(self.billed_quantity())),
        }
    }
}

pub(crate) fn net_amount(items: &Items, discount: Option<&Discount>) -> i64 {
    items.amount() - discount.map_or(0, |discount| discount.reduction.of(items.amount()))
}

impl Items {
    pub fn within_limit(self) -> Result<Self> {
        if self.iter().map(Item::amount).fold(0, i64::saturating_add) > MAX_AMOUNT {
            return Err(Error::invalid(
                "quantity",
                "The price times this has more than 15 digits.",
            ));
        }
        Ok(self)
    }
}
