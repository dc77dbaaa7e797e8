//! What a seller does at the gateway. These calls change no account, so they are made inline.

use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::marketplace::{AccountStatus, StoreEvent};
use dunlin_domain::role::Actor;
use dunlin_domain::{Error, Reason, Result};
use dunlin_gateways::stripe::{Connect, NewSale};

use super::{Store, editing, orders};
use crate::Billing;
use crate::customers::tenants;
use crate::gateways::links;
use crate::subscriptions::checkout::{self, Choice, NewCheckout};

pub use dunlin_gateways::stripe::{NewProduct, Product};

const SESSION_PLACEHOLDER: &str = "{CHECKOUT_SESSION_ID}";

/// Where a buyer goes afterwards. By default the store's own pages, or else Dunlin's.
pub struct ReturnUrls {
    pub success: Option<String>,
    pub cancel: Option<String>,
}

impl ReturnUrls {
    fn completed(self, billing: &Billing, store: &Store) -> (String, String) {
        let site = store
            .domain
            .as_ref()
            .unwrap_or(&billing.identity.public_url);
        let success = self
            .success
            .unwrap_or_else(|| format!("{site}/checkout/success?session_id={SESSION_PLACEHOLDER}"));
        let cancel = self
            .cancel
            .unwrap_or_else(|| format!("{site}/checkout/cancel"));
        let with_one_pair =
            |url: String| url.replace("{{CHECKOUT_SESSION_ID}}", SESSION_PLACEHOLDER);
        (with_one_pair(success), with_one_pair(cancel))
    }
}

/// An id goes into the path of a request, where anything else could name another resource.
pub(super) fn check_id(field: &str, id: &str) -> Result<()> {
    if id
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte))
    {
        Ok(())
    } else {
        Err(Error::invalid(
            field,
            "Must be one of Stripe's ids: letters, digits, _ and -.",
        ))
    }
}

fn gateway_of<'a>(billing: &'a Billing, store: &Store) -> Result<&'a Connect> {
    if !store.is_connected {
        return Err(Reason::StoreDisconnected.conflict());
    }
    billing.config.gateways.connect()
}

pub async fn onboarding_link(billing: &Billing, store: &Store) -> Result<String> {
    let [done, expired] = ["done", "expired"]
        .map(|page| format!("{}/onboarding/{page}", billing.identity.public_url));
    Ok(gateway_of(billing, store)?
        .onboarding_link(&store.account_id, &done, &expired)
        .await?)
}

/// As the gateway has it now, which is also noted.
pub async fn account_status(
    billing: &Billing,
    store: &Store,
    cause: &Cause,
) -> Result<AccountStatus> {
    let (account_status, at) = gateway_of(billing, store)?
        .account_status(&store.account_id)
        .await?;
    let mut transaction = billing.pool.begin().await?;
    let store = editing::lock(&mut transaction, &store.account_id).await?;
    orders::note(
        billing,
        &mut transaction,
        &store,
        &StoreEvent::AccountStatus(account_status.clone()),
        at,
        cause,
    )
    .await?;
    transaction.commit().await?;
    Ok(account_status)
}

/// Returns the price's id.
pub async fn create_product(billing: &Billing, store: &Store, new: &NewProduct) -> Result<String> {
    Ok(gateway_of(billing, store)?
        .create_product(&store.account_id, new)
        .await?)
}

pub async fn products(billing: &Billing, store: &Store) -> Result<Vec<Product>> {
    Ok(gateway_of(billing, store)?
        .products(&store.account_id)
        .await?)
}

/// The page on which a buyer pays the seller.
pub async fn checkout(
    billing: &Billing,
    store: &Store,
    price_id: &str,
    order_id: Option<&str>,
    urls: ReturnUrls,
) -> Result<String> {
    check_id("priceId", price_id)?;
    tenants::find(billing, store.tenant_id)
        .await?
        .tenant
        .require_not_canceled()?;
    let (success_url, cancel_url) = &urls.completed(billing, store);
    let sale = NewSale {
        price_id,
        order_id,
        fee: billing.config.marketplace.fee,
        success_url,
        cancel_url,
    };
    Ok(gateway_of(billing, store)?
        .checkout(&store.account_id, &sale)
        .await?
        .url)
}

/// The page on which the seller subscribes to the platform.
pub async fn subscribe_to_platform(
    billing: &Billing,
    store: &Store,
    urls: ReturnUrls,
) -> Result<String> {
    let price_id = billing.config.marketplace.platform_price_id.clone();
    let price_id = price_id.ok_or_else(|| {
        Error::invalid(
            "priceId",
            "The platform has no price. Set PLATFORM_PRICE_ID.",
        )
    })?;
    let (success_url, cancel_url) = urls.completed(billing, store);
    let new = NewCheckout {
        choice: Choice::AtGateway(price_id),
        quantity: 1,
        success_url,
        cancel_url: Some(cancel_url),
    };
    Ok(checkout::open(billing, store.tenant_id, &new).await?.url)
}

/// The portal of whoever completed a session: a seller who subscribed to the platform, or a buyer
/// at one of `stores`. Only staff may open it for a seller who has none of those.
pub async fn portal(
    billing: &Billing,
    stores: &[Store],
    actor: Actor,
    session_id: &str,
) -> Result<String> {
    check_id("session_id", session_id)?;
    let stripe = billing.config.gateways.connect()?;
    let connected = stores.iter().filter(|store| store.is_connected);
    for store in [None].into_iter().chain(connected.map(Some)) {
        let account_id = store.map(|store| store.account_id.as_str());
        let Some(customer) = stripe.customer_of_session(account_id, session_id).await? else {
            continue;
        };
        let customer =
            customer.ok_or_else(|| Error::invalid("session_id", "The session has no customer."))?;
        let site = match store {
            Some(store) => store.domain.as_ref(),
            None => match seller_with(billing, stores, &customer).await? {
                None if actor != Actor::Staff => {
                    return Err(Error::forbidden(
                        Reason::MembershipRequired,
                        "The session is another customer's.",
                    ));
                }
                seller => seller.and_then(|store| store.domain.as_ref()),
            },
        };
        return Ok(stripe
            .portal(
                account_id,
                &customer,
                site.unwrap_or(&billing.identity.public_url),
            )
            .await?
            .url);
    }
    Err(Error::invalid(
        "session_id",
        "None of your accounts has this session.",
    ))
}

async fn seller_with<'a>(
    billing: &Billing,
    stores: &'a [Store],
    customer: &str,
) -> Result<Option<&'a Store>> {
    for store in stores {
        if links::customer_of(&billing.pool, store.tenant_id, Gateway::Stripe)
            .await?
            .as_deref()
            == Some(customer)
        {
            return Ok(Some(store));
        }
    }
    Ok(None)
}
