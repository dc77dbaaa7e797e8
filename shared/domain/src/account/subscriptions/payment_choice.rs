//! Who bills a subscription, and who takes its money.

use crate::gateway::{Biller, Gateway, PaymentMethod};
use crate::mirror::Card;
use crate::money::Currency;
use crate::subscription::Subscription;
use crate::{Error, Problems, Result};

/// How a tenant wants to pay.
#[derive(Debug, Clone)]
pub struct PaymentChoice {
    pub gateway: Gateway,
    /// By default the gateway, if it can run the subscription.
    pub biller: Option<Biller>,
    /// Set once it is settled that Dunlin bills. `gateway` is then `Manual`.
    pub collects_at: Option<Gateway>,
    pub method: Option<PaymentMethod>,
    pub card: Option<Card>,
    pub return_url: Option<String>,
    /// Whether it may move to a gateway that cannot spend its credit.
    pub leaves_credit: bool,
}

impl PaymentChoice {
    pub fn any_at(gateway: Gateway) -> Self {
        Self {
            gateway,
            biller: None,
            collects_at: None,
            method: None,
            card: None,
            return_url: None,
            leaves_credit: false,
        }
    }

    /// Settles who bills a subscription that costs so much a period.
    pub fn settled(&self, amount: i64, renews: bool) -> Result<Self> {
        let (gateway, can) = (self.gateway, self.gateway.can());
        let is_beyond_it =
            (1..can.smallest_charge).contains(&amount) || !renews && can.charge_card_token;
        match (self.biller, gateway.biller()) {
            (Some(Biller::Gateway), Biller::Dunlin) => Err(Error::invalid(
                "billing",
                format!("'{gateway}' runs no subscriptions. Choose dunlin, or another gateway."),
            )),
            (Some(Biller::Gateway), _) => Ok(self.clone()),
            (None, Biller::Gateway) if !is_beyond_it => Ok(self.clone()),
            _ => Ok(Self {
                gateway: Gateway::Manual,
                collects_at: Some(gateway).filter(|_| gateway != Gateway::Manual),
                ..self.clone()
            }),
        }
    }

    pub(crate) fn is_that_of(&self, subscription: &Subscription) -> bool {
        (self.gateway, self.collects_at) == (subscription.gateway, subscription.collects_at)
    }

    pub fn check(&self, currency: Currency, has_document: bool) -> Result<()> {
        let (gateway, mut problems) = (
            self.collects_at.unwrap_or(self.gateway),
            Problems::default(),
        );
        if gateway.can().needs_tax_id && !has_document {
            problems.add("document", gateway.tax_id_problem());
        }
        if self.gateway.can().charge_card_token && self.card.is_none() {
            problems.add(
                "card_token",
                format!("'{gateway}' needs a token that its script made of the card."),
            );
        }
        if gateway.can().repeat_fixed_amount
            && self
                .method
                .is_some_and(|method| !gateway.can().methods.contains(&method))
        {
            let methods = Vec::from_iter(gateway.can().methods.iter().map(ToString::to_string));
            problems.add(
                "method",
                format!("'{gateway}' takes only: {}.", methods.join(", ")),
            );
        }
        if let Some(only) = gateway.can().only_currency.filter(|only| *only != currency) {
            problems.add("currency", format!("'{gateway}' takes only {only}."));
        }
        problems.into_result()
    }
}
