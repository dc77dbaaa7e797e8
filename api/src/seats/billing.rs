use dunlin_billing::customers::tenants::{self, OwnTenant};
use dunlin_billing::subscriptions::checkout::{self, NewCheckout};
use dunlin_billing::subscriptions::{self, SubscriptionFilter, SubscriptionView};
use dunlin_domain::page::PageRequest;
use dunlin_domain::subscription::SubscriptionStatus;
use dunlin_domain::text::Email;
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{ApiResponse, Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use crate::access::{IdempotencyKey, Member, OfTenant, OwnerOfNamed, SignedIn};
use crate::error::ApiError;
use crate::platform::Awaiting;
use crate::wire::{Body, Choice, Draft, Moment, PageUrl, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api", tag = "Tag::Billing")]
impl Routes {
    /// Create a tenant
    ///
    /// The caller owns it. With a key for Stripe, it gets its customer there.
    /// - 403: `DUNLIN_SIGNUP` is off.
    /// - 429: Too many tenants in an hour.
    #[oai(
        path = "/tenants",
        method = "post",
        operation_id = "createSeatedTenant"
    )]
    async fn create_tenant(
        &self,
        user: SignedIn,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewTenant>,
    ) -> Result<TenantCreated, ApiError> {
        let (body, cause) = user.once(key, draft)?;
        let own = OwnTenant {
            name: body.name.into(),
            timezone: None,
            locale: None,
            billing_email: Some(body.email.0),
        };
        let outcome =
            tenants::create_own(&user.billing, user.caller.user_id()?, own, &cause).await?;
        let view = tenants::find(&user.billing, outcome.value).await?;
        let tenant = Tenant {
            id: view.tenant.id,
            name: view.tenant.name,
            stripe_customer_id: view.gateway_customer_id,
            status_billing: Choice(SubscriptionStatus::Incomplete),
            created_at: Wire(view.tenant.created_at),
        };
        Ok(match Awaiting::of(&outcome, tenant) {
            Ok(done) => TenantCreated::Created(Json(done)),
            Err(awaiting) => TenantCreated::Pending(Json(awaiting)),
        })
    }

    /// Open Stripe's Checkout
    ///
    /// The price is billed for each seat. Any earlier page stops working.
    /// - 404: No tenant has this id.
    /// - 409: The tenant has a subscription, or is canceled; or Stripe has no key.
    #[oai(
        path = "/billing/checkout",
        method = "post",
        operation_id = "openSeatCheckout"
    )]
    async fn checkout(
        &self,
        owner: OwnerOfNamed,
        Body(body): Body<CheckoutRequest>,
    ) -> Result<CheckoutCreated, ApiError> {
        owner.require_tenant(body.tenant_id).await?;
        let new = NewCheckout {
            choice: checkout::Choice::SeatsOf(body.price_id.into()),
            quantity: body.seats.unwrap_or(1),
            success_url: body.success_url.into(),
            cancel_url: body.cancel_url.map(String::from),
        };
        let page = checkout::open(&owner.billing, body.tenant_id, &new).await?;
        Ok(CheckoutCreated::Created(Json(CheckoutSession {
            checkout_url: page.url,
            session_id: page.session_id,
        })))
    }

    /// Get where a tenant's billing stands
    #[oai(
        path = "/billing/status/:tenant_id",
        method = "get",
        operation_id = "getBillingStatus"
    )]
    async fn status(
        &self,
        member: Member<OfTenant>,
        tenant_id: Path<Uuid>,
    ) -> Result<Json<BillingStatus>, ApiError> {
        let tenant = tenants::find(&member.billing, tenant_id.0).await?.tenant;
        let filter = SubscriptionFilter {
            tenant_id: Some(tenant.id),
            status: None,
        };
        let all = subscriptions::list(&member.billing, &filter, PageRequest::first(100))
            .await?
            .items;
        let current = all
            .iter()
            .find(|view| Some(view.subscription.id) == tenant.subscription_id);
        Ok(Json(BillingStatus {
            tenant_id: tenant.id,
            status_billing: Choice(current.map_or(SubscriptionStatus::Incomplete, |view| {
                view.subscription.status
            })),
            subscriptions: all.into_iter().map(Subscription::from).collect(),
        }))
    }
}

#[derive(Object)]
struct NewTenant {
    name: Text,
    /// Gets the mail about billing.
    email: Wire<Email>,
}

#[derive(Object)]
struct Tenant {
    id: Uuid,
    name: String,
    /// Empty without a key for Stripe.
    stripe_customer_id: Option<String>,
    status_billing: Choice<SubscriptionStatus>,
    created_at: Moment,
}

#[derive(ApiResponse)]
enum TenantCreated {
    /// Created.
    #[oai(status = 201)]
    Created(Json<Tenant>),
    /// Created, but the gateway is slow or down. The `operation` still makes the customer.
    #[oai(status = 202)]
    Pending(Json<Awaiting<Tenant>>),
}

#[derive(Object)]
struct CheckoutRequest {
    tenant_id: Uuid,
    /// A price of an active, public plan, by Dunlin's id or Stripe's.
    price_id: Text,
    /// The seats to begin with, by default 1.
    #[oai(
        rename = "seatCountInicial",
        validator(minimum(value = "1"), maximum(value = "1000000"))
    )]
    seats: Option<i64>,
    success_url: PageUrl,
    cancel_url: Option<PageUrl>,
}

#[derive(ApiResponse)]
enum CheckoutCreated {
    /// Send the payer to the page.
    #[oai(status = 201)]
    Created(Json<CheckoutSession>),
}

#[derive(Object)]
struct CheckoutSession {
    checkout_url: String,
    /// Empty where the page is that of a subscription which waits for its first payment.
    session_id: Option<String>,
}

#[derive(Object)]
struct BillingStatus {
    tenant_id: Uuid,
    /// The current subscription's status, or `incomplete` before there is one.
    status_billing: Choice<SubscriptionStatus>,
    /// Newest first.
    subscriptions: Vec<Subscription>,
}

#[derive(Object)]
struct Subscription {
    id: Uuid,
    stripe_subscription_id: Option<String>,
    stripe_price_id: Option<String>,
    quantity: i64,
    status: Choice<SubscriptionStatus>,
    current_period_end: Option<Moment>,
}

impl From<SubscriptionView> for Subscription {
    fn from(SubscriptionView { subscription, .. }: SubscriptionView) -> Self {
        Self {
            id: subscription.id,
            stripe_price_id: subscription
                .items
                .main()
                .and_then(|item| item.gateway_price_id.clone()),
            stripe_subscription_id: subscription.gateway_subscription_id,
            quantity: subscription.items.quantity(),
            status: Choice(subscription.status),
            current_period_end: subscription.period_end.map(Wire),
        }
    }
}
