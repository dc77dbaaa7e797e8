//! What a new subscription is ordered with.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::account::{Context, DiscountRequest, PaymentChoice, TenantAccount};
use crate::catalog::{Price, SEATS};
use crate::gateway::Biller;
use crate::role::Actor;
use crate::subscription::{Anchor, Discount, ItemRequest, Items, Subscription};
use crate::{Error, Reason, Result, Timestamp, time};

#[derive(Debug, Clone)]
pub struct Signup {
    pub choice: PaymentChoice,
    pub price_id: Uuid,
    pub quantity: i64,
    pub renews: bool,
    pub terms: SignupTerms,
}

/// What a subscription is asked to have besides its price, from its first invoice on.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct TermsRequest {
    pub items: Vec<ItemRequest>,
    pub coupon: Option<String>,
    pub discount: Option<DiscountRequest>,
    pub minimum_seats: Option<i64>,
    pub starts_at: Option<Timestamp>,
    pub anchor: Anchor,
}

/// The same once it is checked, and any coupon is redeemed. A tenant's provisioning stores it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct SignupTerms {
    pub items: Vec<ItemRequest>,
    pub discount: Option<Discount>,
    pub starts_at: Option<Timestamp>,
    pub anchor: Anchor,
}

stored_as_json!(SignupTerms);

impl TermsRequest {
    pub fn coupon_code(&self) -> Option<&str> {
        self.coupon
            .as_deref()
            .or_else(|| self.discount.as_ref()?.coupon.as_deref())
    }
}

impl TenantAccount {
    /// With tax on, nothing is sold to a buyer whose country is not known.
    pub fn require_country(
        &self,
        terms: &SignupTerms,
        price: &Price,
        quantity: i64,
        context: &Context,
    ) -> Result<()> {
        self.require_country_for(&terms.items_at(price, quantity)?, context)
    }

    pub(super) fn require_country_for(
        &self,
        items: &crate::subscription::Items,
        context: &Context,
    ) -> Result<()> {
        if context.tax().is_on() && self.tenant.known_country().is_none() && !items.are_free() {
            return Err(Reason::CountryRequired.refusing("billing_profile.address.country"));
        }
        Ok(())
    }
    pub fn agree_terms(
        &mut self,
        request: &TermsRequest,
        price_id: Uuid,
        quantity: i64,
        actor: Actor,
        context: &Context,
    ) -> Result<SignupTerms> {
        let (entry, price) = context
            .catalog
            .price(price_id)
            .ok_or(Error::NotFound("Price"))?;
        if request.discount.is_some()
            || request.minimum_seats.is_some()
            || request.starts_at.is_some()
            || request.anchor != Anchor::Start
        {
            actor.require_staff("give a discount, minimum_seats, starts_at or an anchor")?;
        }
        let mut terms = SignupTerms {
            anchor: request.anchor,
            ..SignupTerms::default()
        };
        if let Some(minimum_seats) = request.minimum_seats {
            terms.items.push(ItemRequest {
                key: SEATS.into(),
                minimum_seats: Some(minimum_seats),
                ..ItemRequest::default()
            });
        }
        let mut items = terms.items_at(price, quantity)?;
        for (index, asked) in request.items.iter().enumerate() {
            let within = |error: Error| error.within(&format!("items.{index}"));
            if request.items[..index]
                .iter()
                .any(|earlier| earlier.key == asked.key)
            {
                return Err(within(Error::invalid("key", "Is named twice.")));
            }
            let asked = asked.by(actor, &items)?;
            // None of an add-on is the same as leaving it out.
            if asked.quantity != Some(0) || items.find(&asked.key).is_some() {
                items = items
                    .with(&asked, &[price], price.currency)
                    .map_err(within)?;
                terms.items.push(asked);
            }
        }
        // One that began over a cycle ago would be invoiced for every period since.
        let earliest = price
            .billing_cycle
            .interval()
            .before(context.now, self.tenant.timezone);
        let starts_at = request
            .starts_at
            .map(|moment| time::planned(moment, earliest))
            .transpose();
        terms.starts_at = starts_at.map_err(|problem| Error::invalid("starts_at", problem))?;
        let mut discount_for = |asked: &DiscountRequest| {
            self.discount_for(asked, Some(entry.plan.id), price.currency, context)
        };
        terms.discount = match (&request.coupon, &request.discount) {
            (Some(_), Some(_)) => {
                return Err(Error::invalid(
                    "coupon",
                    "A subscription has one discount. Give either coupon or discount.",
                ));
            }
            (Some(code), None) => Some(discount_for(&DiscountRequest {
                coupon: Some(code.clone()),
                ..DiscountRequest::default()
            })?),
            (None, asked) => asked
                .as_ref()
                .map(discount_for)
                .transpose()
                .map_err(|error| error.within("discount"))?,
        };
        Ok(terms)
    }
}

impl SignupTerms {
    pub fn items_at(&self, price: &Price, quantity: i64) -> Result<Items> {
        let listed = Items::of(price, quantity)
            .with_setup_fees(price)
            .within_limit()?;
        self.items.iter().try_fold(listed, |items, request| {
            items.with(request, &[price], price.currency)
        })
    }
}

impl Signup {
    /// One with no other terms, that renews.
    pub fn new(choice: PaymentChoice, price_id: Uuid, quantity: i64) -> Self {
        Self {
            choice,
            price_id,
            quantity,
            renews: true,
            terms: SignupTerms::default(),
        }
    }

    /// Settles who bills it. Dunlin does by default where the price sells add-ons, which no gateway could add later.
    pub fn settled_choice(&self, price: &Price) -> Result<PaymentChoice> {
        let needs_dunlin = !price.is_simple() || self.terms != SignupTerms::default();
        if needs_dunlin && self.choice.biller == Some(Biller::Gateway) {
            return Err(Reason::BilledByGateway.refusing("billing"));
        }
        let biller = self
            .choice
            .biller
            .or((needs_dunlin || !price.components.is_empty()).then_some(Biller::Dunlin));
        PaymentChoice {
            biller,
            ..self.choice.clone()
        }
        .settled(
            self.terms.items_at(price, self.quantity)?.amount(),
            self.renews,
        )
    }

    pub(super) fn is_that_of(&self, subscription: &Subscription, price: &Price) -> bool {
        let has_its_items = self
            .terms
            .items_at(price, self.quantity)
            .is_ok_and(|items| items.recurring().eq(subscription.items.recurring()));
        let terms = |discount: &Option<Discount>| {
            discount.as_ref().map(|each| {
                (
                    each.reduction,
                    each.periods,
                    each.coupon.as_ref().map(|coupon| coupon.id),
                )
            })
        };
        has_its_items
            && terms(&self.terms.discount) == terms(&subscription.discount)
            && (self.terms.starts_at, self.terms.anchor) == (None, subscription.anchoring)
            && self.choice.is_that_of(subscription)
    }
}
