//! Links to the pages that a gateway hosts. These calls change no account, so they are made inline.

use dunlin_domain::catalog::{BillingCycle, Catalog, Price};
use dunlin_domain::money::Currency;
use dunlin_domain::role::Actor;
use dunlin_domain::subscription::Items;
use dunlin_domain::{Error, Reason, Result};
use dunlin_gateways::client::Checkout;
use uuid::Uuid;

use crate::catalog::plans;
use crate::customers::tenants;
use crate::gateways::{gateway_choice, links};
use crate::transaction::{Scope, load, load_plans};
use crate::{Billing, subscriptions};

pub enum Choice {
    Plan {
        plan_id: Uuid,
        billing_cycle: Option<BillingCycle>,
        currency: Option<Currency>,
        actor: Actor,
    },
    /// A price of a public plan, by Dunlin's id or the gateway's, to be billed for each seat.
    SeatsOf(String),
    /// A price that only the gateway has.
    AtGateway(String),
}

pub struct NewCheckout {
    pub choice: Choice,
    pub quantity: i64,
    pub success_url: String,
    pub cancel_url: Option<String>,
}

pub struct Page {
    pub url: String,
    /// Empty where the page is that of a subscription which is waiting to be paid.
    pub session_id: Option<String>,
}

pub async fn open(billing: &Billing, tenant_id: Uuid, new: &NewCheckout) -> Result<Page> {
    let (gateway, client) = billing.config.gateways.host_of_pages()?;
    let price = chosen_price(billing, &new.choice).await?;
    let account = load::read_account(
        &mut *billing.pool.acquire().await?,
        tenant_id,
        &Scope::open(),
    )
    .await?;
    if let Some(unpaid) = account.check_can_subscribe()?
        && let Some(url) = subscriptions::find(billing, unpaid.id).await?.payment_url
    {
        return Ok(Page {
            url,
            session_id: None,
        });
    }
    if account.subscription_under_way().is_some() {
        return Err(Reason::SubscriptionPending.conflict());
    }
    let (price, per_seat, quantity, trial_days) = match price {
        CheckoutPrice::AtGateway(id) => (id, false, new.quantity, 0),
        CheckoutPrice::Own(price)
            if !price.is_simple() || gateway_choice::gateway_skips_tax(billing).await? =>
        {
            let obstacle = if price.is_simple() {
                "add the tax"
            } else {
                "bill this price"
            };
            let message = format!(
                "The gateway's checkout cannot {obstacle}. Subscribe with POST /tenants/{{id}}/subscriptions, and send the payer to its payment_url."
            );
            return Err(Error::Refused {
                reason: Reason::BilledByGateway,
                field: "plan_id",
                message,
            });
        }
        CheckoutPrice::Own(price) => {
            let per_seat = price.per_seat || matches!(new.choice, Choice::SeatsOf(_));
            let quantity = Items::of(
                &Price {
                    per_seat,
                    ..price.clone()
                },
                new.quantity,
            )
            .within_limit()?[0]
                .billed_quantity();
            (
                links::ensure_price(billing, gateway, price.id).await?,
                per_seat,
                quantity,
                account.trial_days_of(&price),
            )
        }
    };
    let checkout = Checkout {
        customer: &links::ensure_customer(billing, tenant_id, gateway).await?,
        price: &price,
        quantity,
        trial_days,
        per_seat,
        success_url: &new.success_url,
        cancel_url: new.cancel_url.as_deref(),
    };
    let link = client.checkout(&checkout).await?;
    Ok(Page {
        url: link.url,
        session_id: Some(link.id),
    })
}

enum CheckoutPrice {
    Own(Price),
    AtGateway(String),
}

async fn chosen_price(billing: &Billing, choice: &Choice) -> Result<CheckoutPrice> {
    let own = match choice {
        Choice::AtGateway(id) => return Ok(CheckoutPrice::AtGateway(id.clone())),
        Choice::Plan {
            plan_id,
            billing_cycle,
            currency,
            actor,
        } => {
            let catalog = plans::find(billing, *plan_id).await?;
            let entry = catalog
                .offer(*plan_id, *actor)
                .map_err(|problem| Error::invalid("plan_id", problem))?;
            entry
                .version
                .prices
                .choose(*billing_cycle, *currency)
                .cloned()
        }
        Choice::SeatsOf(id) => {
            let links = links::price_links(&billing.pool, std::slice::from_ref(id)).await?;
            let linked = links
                .iter()
                .find(|link| link.gateway_price_id == *id)
                .and_then(|link| link.price_id);
            let price_id = linked.or(id.parse().ok()).unwrap_or_default();
            on_offer(&load_plans::with_price(billing, price_id).await?, price_id).ok_or_else(|| {
                Error::invalid(
                    "price_id",
                    "Is not a current price of an active, public plan.",
                )
            })
        }
    };
    own.map(CheckoutPrice::Own)
}

/// A price from an earlier version stands for the current one, if that costs the same.
fn on_offer(catalog: &Catalog, price_id: Uuid) -> Option<Price> {
    let (entry, named) = catalog.price(price_id)?;
    let prices = &catalog
        .offer(entry.plan.id, Actor::Customer)
        .ok()?
        .version
        .prices;
    prices
        .choose(Some(named.billing_cycle), Some(named.currency))
        .ok()
        .filter(|current| current.amount == named.amount)
        .cloned()
}

/// The page on which the tenant's customer manages payment methods and reads invoices.
pub async fn portal(
    billing: &Billing,
    tenant_id: Uuid,
    return_url: Option<&str>,
) -> Result<String> {
    tenants::find(billing, tenant_id).await?;
    let (gateway, client) = billing.config.gateways.host_of_pages()?;
    let customer = links::customer_of(&billing.pool, tenant_id, gateway).await?;
    let customer = customer.ok_or_else(|| {
        Error::conflict(
            Reason::GatewayCustomerMissing,
            format!("The tenant has never been billed through '{gateway}'."),
        )
    })?;
    Ok(client.portal(&customer, return_url).await?.url)
}
