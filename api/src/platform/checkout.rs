use dunlin_billing::subscriptions::checkout::{self, NewCheckout};
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::money::Currency;
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, created};
use crate::access::{OfTenant, Owner};
use crate::error::ApiError;
use crate::wire::{Body, Choice, PageUrl, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Gateways")]
impl Routes {
    /// Open Stripe's Checkout
    ///
    /// The subscription appears once the page is completed, and any earlier page stops working. If a
    /// subscription is waiting for its first payment, this returns the page for that.
    /// - 409: The tenant has a subscription, or is canceled; or Stripe has no key.
    #[oai(
        path = "/tenants/:id/checkout",
        method = "post",
        operation_id = "openCheckout"
    )]
    async fn checkout(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        Body(body): Body<CheckoutRequest>,
    ) -> Result<Created<HostedPage>, ApiError> {
        let choice = checkout::Choice::Plan {
            plan_id: body.plan_id,
            billing_cycle: body.billing_cycle.map(Choice::into_inner),
            currency: body.currency.map(Wire::into_inner),
            actor: owner.actor(),
        };
        let new = NewCheckout {
            choice,
            quantity: body.quantity.unwrap_or(1),
            success_url: body.success_url.into(),
            cancel_url: body.cancel_url.map(String::from),
        };
        let page = checkout::open(&owner.billing, id.0, &new).await?;
        created(HostedPage {
            url: page.url,
            session_id: page.session_id,
        })
    }

    /// Open Stripe's billing portal
    ///
    /// There the customer changes their card, also during a trial.
    /// - 409: The tenant has no customer at Stripe, or Stripe has no key.
    #[oai(
        path = "/tenants/:id/portal",
        method = "post",
        operation_id = "openPortal"
    )]
    async fn portal(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        Body(body): Body<PortalRequest>,
    ) -> Result<Created<HostedPage>, ApiError> {
        let url = checkout::portal(
            &owner.billing,
            id.0,
            body.return_url.map(String::from).as_deref(),
        )
        .await?;
        created(HostedPage {
            url,
            session_id: None,
        })
    }
}

#[derive(Object)]
struct CheckoutRequest {
    plan_id: Uuid,
    /// Chooses among the plan's prices: by default the monthly one, else the first.
    billing_cycle: Option<Choice<BillingCycle>>,
    currency: Option<Wire<Currency>>,
    /// The seats of a `per_seat` price, by default 1.
    #[oai(validator(minimum(value = "1"), maximum(value = "1000000")))]
    quantity: Option<i64>,
    success_url: PageUrl,
    cancel_url: Option<PageUrl>,
}

#[derive(Object)]
struct PortalRequest {
    return_url: Option<PageUrl>,
}

#[derive(Object)]
struct HostedPage {
    /// Where to send the payer.
    url: String,
    /// Of a Checkout session.
    session_id: Option<String>,
}
