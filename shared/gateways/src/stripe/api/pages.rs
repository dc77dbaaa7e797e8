//! The pages that Stripe hosts: Checkout and the billing portal.

use dunlin_domain::error::GatewayFault;
use serde_json::Value;
use stripe_billing::billing_portal_session::CreateBillingPortalSession;
use stripe_checkout::checkout_session::{
    CreateCheckoutSession, CreateCheckoutSessionLineItems, CreateCheckoutSessionSubscriptionData,
    ExpireCheckoutSession, ListCheckoutSession,
};
use stripe_checkout::{CheckoutSessionMode, CheckoutSessionStatus};
use uuid::Uuid;

use super::Stripe;
use super::client::unreadable;
use super::customers::with;
use super::subscriptions::{counts_seats, is_running};
use crate::client::{Checkout, Link, Result};
use crate::fields::Fields;

impl Stripe {
    pub(super) async fn open_checkout(&self, checkout: &Checkout<'_>) -> Result<Link> {
        let session = self
            .client
            .write(&new_session(checkout), &Uuid::now_v7().to_string())
            .await?;
        // After making its own, so that of two requests at once the later page is the one that stays.
        let newest = self.close_checkouts(checkout.customer, true).await?;
        // After closing the others, so that none can be paid unnoticed in between.
        if self
            .subscriptions_of(checkout.customer)
            .await?
            .iter()
            .any(is_running)
        {
            self.close_checkouts(checkout.customer, false).await?;
            return Err(
                GatewayFault::Conflict.saying("The customer already has a subscription at Stripe.")
            );
        }
        link(&newest.unwrap_or(session.body))
    }

    /// Expires the customer's open pages for subscribing. One that it spares is returned.
    pub(super) async fn close_checkouts(
        &self,
        customer: &str,
        spares_newest: bool,
    ) -> Result<Option<Value>> {
        let open = self
            .client
            .find(
                &ListCheckoutSession::new()
                    .customer(customer)
                    .status(CheckoutSessionStatus::Open)
                    .limit(100),
            )
            .await?;
        let mut open = open
            .iter()
            .flat_map(|reply| reply.body.members())
            .filter(|session| session["mode"] == "subscription");
        let newest = if spares_newest {
            open.next().cloned()
        } else {
            None
        };
        for id in open.filter_map(Fields::id) {
            match self
                .client
                .read(&ExpireCheckoutSession::new(id.as_str()))
                .await
            {
                // It has been paid, or another request has expired it.
                Err(error) if error.kind == GatewayFault::Refused => {}
                other => drop(other?),
            }
        }
        Ok(newest)
    }

    pub(super) async fn open_portal(
        &self,
        customer: &str,
        return_url: Option<&str>,
    ) -> Result<Link> {
        let request = CreateBillingPortalSession::new().customer(customer);
        with!(request.return_url(return_url));
        link(&self.client.read(&request).await?.body)
    }
}

fn new_session(checkout: &Checkout) -> CreateCheckoutSession {
    let item = CreateCheckoutSessionLineItems {
        price: Some(checkout.price.into()),
        quantity: Some(checkout.quantity.unsigned_abs()),
        ..CreateCheckoutSessionLineItems::new()
    };
    let subscription = CreateCheckoutSessionSubscriptionData {
        trial_period_days: u32::try_from(checkout.trial_days)
            .ok()
            .filter(|days| *days > 0),
        metadata: checkout.per_seat.then(|| counts_seats(true)),
        ..CreateCheckoutSessionSubscriptionData::new()
    };
    let request = CreateCheckoutSession::new()
        .mode(CheckoutSessionMode::Subscription)
        .customer(checkout.customer)
        .line_items(vec![item])
        .subscription_data(subscription)
        .success_url(checkout.success_url);
    with!(request.cancel_url(checkout.cancel_url));
    request
}

pub(super) fn link(session: &Value) -> Result<Link> {
    let (id, url) = session
        .id()
        .zip(session["url"].text())
        .ok_or_else(|| unreadable("It has no URL."))?;
    Ok(Link { id, url })
}
