//! What becomes of a subscription's items when one is changed, when its plan is edited, or on another plan.

use serde::{Deserialize, Serialize};

use super::{Item, ItemKind, Items};
use crate::catalog::pricing::check_price;
use crate::catalog::{BASE, Component, ComponentKind, Price, Pricing, SEATS};
use crate::money::{Currency, Decimal};
use crate::role::Actor;
use crate::{Error, Problems, Result};

const MAX_QUANTITY: i64 = 1_000_000_000;
const MAX_SEATS: i64 = 1_000_000;

/// What is absent stays as it is.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct ItemRequest {
    pub key: String,
    /// Zero removes an add-on, and waives a set-up fee.
    pub quantity: Option<i64>,
    pub price: Option<ItemPrice>,
    /// With the key `base`.
    pub minimum: Option<Decimal>,
    /// With the key `seats`.
    pub minimum_seats: Option<i64>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ItemPrice {
    /// The base fee, or the price of a unit.
    Amount(Decimal),
    Pricing(Pricing),
    /// The plan's own, which ends a negotiated one.
    List,
}

impl ItemRequest {
    pub fn of(key: &str, quantity: i64) -> Self {
        Self {
            key: key.into(),
            quantity: Some(quantity),
            ..Self::default()
        }
    }

    pub(crate) fn is_negotiated(&self) -> bool {
        self.price.is_some() || self.minimum.is_some() || self.minimum_seats.is_some()
    }

    /// Whether it says something of all that an earlier one does.
    pub(super) fn covers(&self, earlier: &Self) -> bool {
        let fields = |each: &Self| {
            [
                each.quantity.is_some(),
                each.price.is_some(),
                each.minimum.is_some(),
                each.minimum_seats.is_some(),
            ]
        };
        self.key == earlier.key
            && (self.quantity == Some(0)
                || fields(self)
                    .into_iter()
                    .zip(fields(earlier))
                    .all(|(new, old)| new || !old))
    }

    /// As someone may ask it of some items. An add-on that is new to them has one unit by default.
    pub(crate) fn by(&self, actor: Actor, items: &Items) -> Result<Self> {
        let item = items.find(&self.key);
        if self.is_negotiated() {
            actor.require_staff("negotiate a price or a minimum")?;
        } else if self.key == SEATS && !items.counts_seats() {
            actor.require_staff("set the seats of a plan that does not charge for them")?;
        } else if let Some((item, quantity)) = item.zip(self.quantity) {
            match item.kind() {
                ItemKind::Setup if quantity < item.quantity => {
                    actor.require_staff("lower or waive a set-up fee")?
                }
                ItemKind::AddOn if quantity == 0 && item.is_negotiated => {
                    actor.require_staff("remove an add-on whose price was negotiated")?
                }
                _ => {}
            }
        }
        let is_new = item.is_none() && self.key != SEATS;
        Ok(Self {
            quantity: self.quantity.or(is_new.then_some(1)),
            ..self.clone()
        })
    }

    fn check(&self) -> Result<()> {
        let mut problems = Problems::default();
        match &self.price {
            Some(ItemPrice::Amount(amount)) => drop(problems.check("price", check_price(*amount))),
            Some(ItemPrice::Pricing(_)) if self.key == BASE => problems.add(
                "pricing",
                "The base fee takes a price. Seats and add-ons take a pricing.",
            ),
            Some(ItemPrice::Pricing(pricing)) => pricing.check_for_item("pricing", &mut problems),
            _ => {}
        }
        let most = if self.key == SEATS {
            MAX_SEATS
        } else {
            MAX_QUANTITY
        };
        if self
            .quantity
            .is_some_and(|quantity| !(0..=most).contains(&quantity))
        {
            problems.add("quantity", format!("Must be from 0 to {most}."));
        }
        if self
            .minimum
            .is_some_and(|minimum| self.key != BASE || minimum < Decimal::ZERO)
        {
            problems.add(
                "minimum",
                "Goes with the key base, and must not be negative.",
            );
        }
        if self
            .minimum_seats
            .is_some_and(|seats| self.key != SEATS || !(1..=MAX_SEATS).contains(&seats))
        {
            problems.add(
                "minimum_seats",
                format!("Goes with the key seats, and must be from 1 to {MAX_SEATS}."),
            );
        }
        problems.into_result()
    }

    fn negotiated_pricing(&self) -> Option<Pricing> {
        match self.price.as_ref()? {
            ItemPrice::Amount(amount) => Some(Pricing::per_unit(*amount)),
            ItemPrice::Pricing(pricing) => Some(pricing.clone()),
            ItemPrice::List => None,
        }
    }
}

impl Items {
    /// `prices` are those of its plan that it may buy from, its own first.
    pub(crate) fn with(
        mut self,
        request: &ItemRequest,
        prices: &[&Price],
        currency: Currency,
    ) -> Result<Self> {
        request.check()?;
        if request.price == Some(ItemPrice::List) {
            self.return_to_list_price(&request.key, prices)?;
        }
        match request.key.as_str() {
            BASE => self.change_base(request, currency)?,
            SEATS => self.change_seats(request, currency)?,
            _ => self.change_component(request, prices)?,
        }
        self.0.sort_by_key(Item::kind);
        self.within_limit()
    }

    fn base(&mut self) -> Result<&mut Item> {
        self.main_mut().ok_or(Error::NotFound("Item"))
    }

    fn return_to_list_price(&mut self, key: &str, prices: &[&Price]) -> Result<()> {
        let unlisted = || Error::invalid("list_price", "The plan has no price for this item.");
        if key != BASE && key != SEATS {
            let listed = prices
                .iter()
                .find_map(|price| price.component(key))
                .ok_or_else(unlisted)?;
            for item in self.0.iter_mut().filter(|item| item.key() == key) {
                *item = Item::of(listed.clone(), item.quantity);
            }
            return Ok(());
        }
        // Where the base fee is for each seat, the two are one price.
        let price = prices.first().ok_or_else(unlisted)?;
        let is_meant = |item: &&mut Item| {
            item.key() == key || price.per_seat && item.kind() <= ItemKind::Seats
        };
        self.0
            .iter_mut()
            .filter(is_meant)
            .for_each(|item| item.is_negotiated = false);
        let (base, seats) = self.base_and_seats_at(price);
        self.0.retain(|item| item.kind() > ItemKind::Seats);
        self.0.splice(..0, [base].into_iter().chain(seats));
        Ok(())
    }

    fn change_base(&mut self, request: &ItemRequest, currency: Currency) -> Result<()> {
        let base = self.base()?;
        if request
            .quantity
            .is_some_and(|quantity| quantity != base.billed_quantity())
        {
            return Err(Error::invalid(
                "quantity",
                "Every subscription has its base fee. For more or fewer seats, use the key seats.",
            ));
        }
        let minor_units = |field, amount| {
            currency
                .to_minor_units(amount)
                .map_err(|problem| Error::invalid(field, problem))
        };
        if let Some(ItemPrice::Amount(amount)) = request.price {
            (base.unit_amount, base.is_negotiated) = (minor_units("price", amount)?, true);
        }
        if let Some(minimum) = request.minimum {
            (base.minimum, base.is_negotiated) = (Some(minor_units("minimum", minimum)?), true);
        }
        Ok(())
    }

    fn change_seats(&mut self, request: &ItemRequest, currency: Currency) -> Result<()> {
        let base = self.base()?;
        base.minimum_seats = request
            .minimum_seats
            .or(base.minimum_seats)
            .filter(|least| *least > 1);
        if let Some(pricing) = request.negotiated_pricing() {
            if base.per_seat {
                (base.unit_amount, base.per_seat, base.is_negotiated) = (0, false, true);
            }
            self.0.retain(|item| item.kind() != ItemKind::Seats);
            self.0.push(Item {
                is_negotiated: true,
                ..Item::of(Component::of_seats(pricing, currency), 1)
            });
        }
        let least = self.minimum_seats();
        let seats = request.quantity.unwrap_or(self.quantity().max(least));
        if seats < least {
            return Err(Error::invalid(
                "quantity",
                format!("Must be at least {least}, the subscription's minimum of seats."),
            ));
        }
        self.set_seats(seats);
        Ok(())
    }

    fn change_component(&mut self, request: &ItemRequest, prices: &[&Price]) -> Result<()> {
        let place = match (
            self.iter().position(|item| item.key() == request.key),
            request.quantity,
        ) {
            (Some(place), _) => place,
            (None, Some(1..)) => {
                let listed = prices
                    .iter()
                    .find_map(|price| price.component(&request.key))
                    .filter(|listed| listed.kind != ComponentKind::Usage);
                self.0.push(Item::of(
                    listed.ok_or_else(|| unknown_key(prices))?.clone(),
                    1,
                ));
                self.len() - 1
            }
            (None, _) => return Err(Error::NotFound("Item")),
        };
        let item = &mut self.0[place];
        if item.kind() == ItemKind::Usage && request.quantity.is_some_and(|quantity| quantity != 1)
        {
            return Err(Error::invalid(
                "quantity",
                "Usage is counted by its meter, and cannot be set or removed.",
            ));
        }
        item.quantity = request.quantity.unwrap_or(item.quantity);
        if let Some((component, pricing)) =
            item.component.as_mut().zip(request.negotiated_pricing())
        {
            (component.pricing, item.is_negotiated) = (pricing, true);
        }
        self.0
            .retain(|item| item.quantity > 0 || item.kind() != ItemKind::AddOn);
        Ok(())
    }

    /// At a price, except for what was negotiated.
    fn base_and_seats_at(&self, price: &Price) -> (Item, Option<Item>) {
        let mut listed = Self::of(price, self.quantity()).0.into_iter();
        let (listed_base, listed_seats) = (
            listed.next().unwrap_or_default(),
            listed.find(|item| item.kind() == ItemKind::Seats),
        );
        // A negotiated base fee cannot become the price of a seat, so the seats keep theirs.
        let keeps_seats = price.per_seat && self.main().is_some_and(|own| own.is_negotiated);
        let seats = self
            .find(SEATS)
            .filter(|seats| seats.is_negotiated || keeps_seats)
            .cloned();
        let base = match self.main() {
            // Seats are never billed twice.
            Some(own) if own.is_negotiated || seats.is_some() && price.per_seat => Item {
                price_id: Some(price.id),
                ..own.clone()
            },
            own => Item {
                minimum_seats: own.and_then(|own| own.minimum_seats),
                ..listed_base
            },
        };
        let seats = seats.or(listed_seats.filter(|_| !base.per_seat));
        (base, seats)
    }

    /// At a later price of the same plan. What was negotiated stays, and so does an add-on that is no longer sold.
    pub fn after_edit(&self, price: &Price) -> Self {
        let (base, seats) = self.base_and_seats_at(price);
        // Usage is not chosen, so it follows the plan.
        let stays = |item: &&Item| {
            item.kind() > ItemKind::Seats && (item.kind() != ItemKind::Usage || item.is_negotiated)
        };
        let is_new = |listed: &&Component| {
            self.iter().filter(stays).all(|own| {
                own.key() != listed.key
                    && own.component.as_ref().and_then(Component::meter) != listed.meter()
            })
        };
        let usage = price
            .metered()
            .filter(is_new)
            .map(|listed| Item::of(listed.clone(), 1));
        let others = self.iter().filter(stays).map(|item| {
            item.listed_in(price)
                .filter(|_| !item.is_negotiated)
                .unwrap_or(item.clone())
        });
        Self(
            [base]
                .into_iter()
                .chain(seats)
                .chain(others)
                .chain(usage)
                .collect(),
        )
    }

    /// At the list prices of another plan or cycle, without the add-ons that it does not sell.
    pub(crate) fn moved_to(&self, price: &Price) -> Self {
        let mut items = Self::of(price, self.quantity());
        items.0[0].minimum_seats = self.main().and_then(|own| own.minimum_seats);
        for item in self
            .iter()
            .filter(|item| matches!(item.kind(), ItemKind::AddOn | ItemKind::Setup))
        {
            // A fee that was billed is remembered, so that coming back does not bill it again.
            let is_billed = item.quantity == 0 && price.component(item.key()).is_none();
            items
                .0
                .extend(item.listed_in(price).or(is_billed.then(|| item.clone())));
        }
        items
    }

    /// With each of a price's set-up fees that they have not had.
    pub(crate) fn with_setup_fees(mut self, price: &Price) -> Self {
        let new = Vec::from_iter(
            price
                .setup_fees()
                .filter(|fee| self.find(&fee.key).is_none())
                .cloned(),
        );
        self.0.extend(new.into_iter().map(|fee| Item::of(fee, 1)));
        self
    }
}

impl Item {
    fn listed_in(&self, price: &Price) -> Option<Self> {
        let own = self.component.as_ref()?;
        let listed = price
            .component(&own.key)
            .filter(|listed| listed.kind == own.kind)?;
        Some(Self::of(listed.clone(), self.quantity))
    }
}

fn unknown_key(prices: &[&Price]) -> Error {
    let add_ons = prices
        .iter()
        .flat_map(|price| &price.components)
        .filter(|each| each.kind == ComponentKind::AddOn);
    let keys = std::collections::BTreeSet::from_iter(
        [BASE, SEATS]
            .into_iter()
            .chain(add_ons.map(|each| each.key.as_str())),
    );
    Error::invalid(
        "key",
        format!(
            "The plan's price has no such item. It has: {}.",
            Vec::from_iter(keys).join(", ")
        ),
    )
}
