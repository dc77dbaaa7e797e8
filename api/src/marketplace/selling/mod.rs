mod bodies;

use dunlin_billing::customers::members;
use dunlin_billing::stores::selling::{self, NewProduct};
use dunlin_billing::stores::{self, Store};
use dunlin_domain::role::MemberRole;
use dunlin_domain::{Error, Reason, Result};
use poem_openapi::OpenApi;
use poem_openapi::param::{Header, Path};
use poem_openapi::payload::Json;
use uuid::Uuid;

use super::Tag;
use crate::access::{Access, Level, OwnerOfNamed, SignedIn};
use crate::error::ApiError;
use crate::wire::{Body, Text};
use bodies::*;

type Reply<T> = Result<Json<T>, ApiError>;

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Selling")]
impl Routes {
    /// Create a connected account
    ///
    /// It belongs to the tenant in `X-Tenant-Id`, else to the oldest that the caller owns, else to a new one.
    /// - 409: Another store has the domain, or Stripe has no key.
    /// - 429: Over `RATE_LIMIT_DEFAULT`.
    /// - 500: Stripe is down.
    #[oai(
        path = "/create-connect-account",
        method = "post",
        operation_id = "createConnectAccount"
    )]
    async fn connect(
        &self,
        user: SignedIn,
        #[oai(name = "X-Tenant-Id")] tenant_id: Header<Option<Uuid>>,
        Body(body): Body<NewAccount>,
    ) -> Reply<ConnectedAccount> {
        let (billing, user_id) = (&user.billing, user.caller.user_id()?);
        count(&user, "connect").await?;
        if let Some(tenant_id) = tenant_id.0
            && members::role_of(billing, tenant_id, user_id).await? != Some(MemberRole::Owner)
        {
            return Err(Error::forbidden(
                Reason::MembershipRequired,
                "This takes the role owner in the tenant.",
            )
            .into());
        }
        let saved = stores::connect(
            billing,
            user_id,
            tenant_id.0,
            &body.email.0,
            body.store_domain.as_deref(),
            &user.cause,
        )
        .await?;
        Ok(Json(ConnectedAccount {
            account_id: saved.store.account_id,
            store_domain: saved.store.domain,
            store_secret: saved.secret,
        }))
    }

    /// Get a link to Stripe's onboarding
    ///
    /// It works once, for a few minutes.
    /// - 404: The caller has no store with this account.
    /// - 409: The account is disconnected, or Stripe has no key.
    /// - 429: Over `RATE_LIMIT_DEFAULT`.
    /// - 500: Stripe is down.
    #[oai(
        path = "/create-account-link",
        method = "post",
        operation_id = "createAccountLink"
    )]
    async fn onboard(&self, owner: OwnerOfNamed, Body(body): Body<OfAccount>) -> Reply<Link> {
        let store = store_of(&owner, "link", body.account_id).await?;
        Ok(Json(Link {
            url: selling::onboarding_link(&owner.billing, &store).await?,
        }))
    }

    /// Get an account's status
    ///
    /// - 404: The caller has no store with this account.
    /// - 409: The account is disconnected, or Stripe has no key.
    /// - 429: Over `RATE_LIMIT_DEFAULT`.
    /// - 500: Stripe is down.
    #[oai(
        path = "/account-status/:account_id",
        method = "get",
        operation_id = "getAccountStatus"
    )]
    async fn status(&self, owner: OwnerOfNamed, account_id: Path<Text>) -> Reply<AccountStatus> {
        let store = store_of(&owner, "status", account_id.0).await?;
        let account_status = selling::account_status(&owner.billing, &store, &owner.cause).await?;
        Ok(Json(AccountStatus {
            id: store.account_id,
            payouts_enabled: account_status.payouts_enabled,
            charges_enabled: account_status.charges_enabled,
            details_submitted: account_status.details_submitted,
            requirements: account_status.requirements,
        }))
    }

    /// Create a product and its price
    ///
    /// - 404: The caller has no store with this account.
    /// - 409: The account is disconnected, or Stripe has no key.
    /// - 429: Over `RATE_LIMIT_DEFAULT`.
    /// - 500: Stripe is down.
    #[oai(
        path = "/create-product",
        method = "post",
        operation_id = "createProduct"
    )]
    async fn create_product(
        &self,
        owner: OwnerOfNamed,
        Body(body): Body<ProductRequest>,
    ) -> Reply<CreatedProduct> {
        let store = store_of(&owner, "product", body.account_id).await?;
        let new = NewProduct {
            name: body.product_name.into(),
            description: body.product_description,
            amount: body.product_price,
            currency: owner.billing.currency(),
            interval: body.recurring_interval.map(Into::into),
        };
        Ok(Json(CreatedProduct {
            price_id: selling::create_product(&owner.billing, &store, &new).await?,
            kind: new
                .interval
                .map_or(PriceKind::OneTime, |_| PriceKind::Recurring),
            product_name: new.name,
            product_description: new.description,
            product_price: new.amount,
        }))
    }

    /// List an account's products
    ///
    /// One entry for each price that is on sale.
    /// - 404: The caller has no store with this account.
    /// - 409: The account is disconnected, or Stripe has no key.
    /// - 429: Over `RATE_LIMIT_DEFAULT`.
    /// - 500: Stripe is down.
    #[oai(
        path = "/products/:account_id",
        method = "get",
        operation_id = "listProducts"
    )]
    async fn products(&self, owner: OwnerOfNamed, account_id: Path<Text>) -> Reply<Vec<Product>> {
        let store = store_of(&owner, "products", account_id.0).await?;
        Ok(Json(
            selling::products(&owner.billing, &store)
                .await?
                .into_iter()
                .map(Product::from)
                .collect(),
        ))
    }

    /// Send a buyer to Checkout
    ///
    /// A price that recurs starts a subscription. The platform's fee is taken from either kind.
    /// - 404: The caller has no store with this account.
    /// - 409: The account is disconnected, or Stripe has no key.
    /// - 429: Over `RATE_LIMIT_CHECKOUT`.
    /// - 500: Stripe is down.
    #[oai(
        path = "/create-checkout-session",
        method = "post",
        operation_id = "createCheckoutSession"
    )]
    async fn checkout(
        &self,
        owner: OwnerOfNamed,
        Body(body): Body<SaleRequest>,
    ) -> Result<SeeOther, ApiError> {
        let store = store_of(&owner, CHECKOUT, body.account_id).await?;
        let (price_id, order_id) = (String::from(body.price_id), body.order_id);
        let urls = return_urls(body.success_url, body.cancel_url);
        Ok(
            selling::checkout(&owner.billing, &store, &price_id, order_id.as_deref(), urls)
                .await?
                .into(),
        )
    }

    /// Subscribe a seller to the platform
    ///
    /// At `PLATFORM_PRICE_ID`, and 400 without one. Any earlier page stops working.
    /// - 404: The caller has no store with this account.
    /// - 409: The seller has a subscription, or Stripe has no key.
    /// - 429: Over `RATE_LIMIT_CHECKOUT`.
    /// - 500: Stripe is down.
    #[oai(
        path = "/subscribe-to-platform",
        method = "post",
        operation_id = "subscribeToPlatform"
    )]
    async fn subscribe(
        &self,
        owner: OwnerOfNamed,
        Body(body): Body<PlatformSubscription>,
    ) -> Reply<Link> {
        let store = store_of(&owner, CHECKOUT, body.account_id).await?;
        let urls = return_urls(body.success_url, body.cancel_url);
        Ok(Json(Link {
            url: selling::subscribe_to_platform(&owner.billing, &store, urls).await?,
        }))
    }

    /// Send the payer of a session to the billing portal
    ///
    /// The session is the caller's own subscription to the platform, or a sale of one of their accounts.
    /// - 409: Stripe has no key.
    /// - 429: Over `RATE_LIMIT_DEFAULT`.
    /// - 500: Stripe is down.
    #[oai(
        path = "/create-portal-session",
        method = "post",
        operation_id = "createPortalSession"
    )]
    async fn portal(
        &self,
        owner: OwnerOfNamed,
        Body(body): Body<OfSession>,
    ) -> Result<SeeOther, ApiError> {
        count(&owner, "portal").await?;
        let stores = stores::owned_by(&owner.billing, owner.caller.id).await?;
        if stores.is_empty() && !owner.is_staff() {
            return Err(Error::forbidden(
                Reason::MembershipRequired,
                "This takes the owner of a connected account.",
            )
            .into());
        }
        Ok(selling::portal(
            &owner.billing,
            &stores,
            owner.actor(),
            &String::from(body.session_id),
        )
        .await?
        .into())
    }
}

const CHECKOUT: &str = "checkout";

/// Each caller has a limit of their own on each route.
async fn count<L: Level>(access: &Access<L>, route: &str) -> Result<()> {
    let config = &access.billing.identity.config;
    let rate = if route == CHECKOUT {
        config.checkout_rate
    } else {
        config.default_rate
    };
    rate.of(format!("marketplace {route} by {}", access.caller.id))
        .take(&access.billing.pool)
        .await
}

async fn store_of(owner: &OwnerOfNamed, route: &str, account_id: Text) -> Result<Store> {
    count(owner, route).await?;
    owner.require_store(&String::from(account_id)).await
}
