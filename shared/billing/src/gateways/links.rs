//! Which of a gateway's customers and prices stand for which tenants and plans.

use dunlin_domain::error::GatewayFault;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::{Fact, Payer};
use dunlin_domain::subscription::Item;
use dunlin_domain::{Error, Result};
use dunlin_gateways::Report;
use serde::Serialize;
use sqlx::{PgConnection, PgExecutor};
use uuid::Uuid;

use crate::Billing;
use crate::notifications::recipients;
use crate::transaction::{Scope, load, load_plans};

pub async fn customer_of(
    executor: impl PgExecutor<'_>,
    tenant_id: Uuid,
    gateway: Gateway,
) -> Result<Option<String>> {
    let id = sqlx::query_scalar!(
        "SELECT customer_id FROM gateway_customers WHERE tenant_id = $1 AND gateway = $2",
        tenant_id,
        gateway
    );
    Ok(id.fetch_optional(executor).await?)
}

/// False if the customer has a tenant already, or the tenant a customer.
pub async fn link_customer(
    executor: impl PgExecutor<'_>,
    tenant_id: Uuid,
    gateway: Gateway,
    customer_id: &str,
) -> Result<bool> {
    let linked = sqlx::query!(
        "INSERT INTO gateway_customers (gateway, customer_id, tenant_id) VALUES ($1, $2, $3)
        ON CONFLICT DO NOTHING",
        gateway,
        customer_id,
        tenant_id,
    );
    Ok(linked.execute(executor).await?.rows_affected() == 1)
}

/// The tenant's customer, which is made at the gateway when it is first needed.
pub async fn ensure_customer(
    billing: &Billing,
    tenant_id: Uuid,
    gateway: Gateway,
) -> Result<String> {
    ensure_customer_with(billing, tenant_id, gateway, None).await
}

pub async fn payer_of(billing: &Billing, tenant_id: Uuid) -> Result<Payer> {
    let mut connection = billing.pool.acquire().await?;
    let account = load::read_account(&mut connection, tenant_id, &Scope::open()).await?;
    Ok(account.payer(recipients::owner_address(&mut connection, tenant_id).await?))
}

pub async fn ensure_customer_with(
    billing: &Billing,
    tenant_id: Uuid,
    gateway: Gateway,
    card_token: Option<&str>,
) -> Result<String> {
    if let Some(id) = customer_of(&billing.pool, tenant_id, gateway).await? {
        return Ok(id);
    }
    let payer = Payer {
        card_token: card_token.map(str::to_owned),
        ..payer_of(billing, tenant_id).await?
    };
    let id = billing
        .config
        .gateways
        .client(gateway)?
        .create_customer(&payer)
        .await?;
    link_customer(&billing.pool, tenant_id, gateway, &id).await?;
    let linked = customer_of(&billing.pool, tenant_id, gateway).await?;
    // ePayco answers with the customer that already has the address.
    linked.ok_or_else(|| {
        GatewayFault::Refused
            .saying(
                "The gateway knows this e-mail address as another tenant's. \
             Give this one its own in its billing profile.",
            )
            .into()
    })
}

#[derive(Debug, Clone, Serialize)]
pub struct PriceLink {
    pub gateway: Gateway,
    pub gateway_price_id: String,
    pub gateway_product_id: Option<String>,
    pub plan_version_id: Uuid,
    /// Empty for a price that belongs to the plan without being one of its own.
    pub price_id: Option<Uuid>,
    pub per_seat: bool,
}

pub async fn link_price(executor: impl PgExecutor<'_>, link: &PriceLink) -> Result<()> {
    sqlx::query!(
        "INSERT INTO gateway_prices SELECT * FROM jsonb_populate_record(NULL::gateway_prices, $1)
        ON CONFLICT (gateway_price_id, gateway) DO UPDATE
        SET (plan_version_id, price_id, per_seat)
            = (excluded.plan_version_id, excluded.price_id, excluded.per_seat)",
        serde_json::to_value(link)?,
    )
    .execute(executor)
    .await?;
    Ok(())
}

/// The links of these prices, and of all the prices of these products.
pub async fn price_links(
    executor: impl PgExecutor<'_>,
    gateway_ids: &[String],
) -> Result<Vec<PriceLink>> {
    let links = sqlx::query_as!(
        PriceLink,
        "SELECT * FROM gateway_prices
        WHERE gateway_price_id = ANY($1) OR gateway_product_id = ANY($1)",
        gateway_ids,
    );
    Ok(links.fetch_all(executor).await?)
}

/// The gateway's id of a plan's price, which is made there when it is first needed.
pub async fn ensure_price(billing: &Billing, gateway: Gateway, price_id: Uuid) -> Result<String> {
    let known = sqlx::query_scalar!(
        "SELECT min(gateway_price_id) FROM gateway_prices WHERE gateway = $1 AND price_id = $2",
        gateway,
        price_id
    );
    if let Some(id) = known.fetch_one(&billing.pool).await? {
        return Ok(id);
    }
    let catalog = load_plans::with_price(billing, price_id).await?;
    let (entry, price) = catalog.price(price_id).ok_or(Error::NotFound("Price"))?;
    let gateway_price_id = billing
        .config
        .gateways
        .client(gateway)?
        .create_price(entry.plan, price)
        .await?;
    let link = PriceLink {
        gateway,
        gateway_price_id,
        gateway_product_id: None,
        plan_version_id: entry.version.id,
        price_id: Some(price_id),
        per_seat: price.per_seat,
    };
    link_price(&billing.pool, &link).await?;
    Ok(link.gateway_price_id)
}

/// Tells each reported item which plan its price belongs to, and returns those versions.
pub async fn name_plans(
    connection: &mut PgConnection,
    reports: &mut [Report],
) -> Result<Vec<Uuid>> {
    let mut items: Vec<(Gateway, &mut Item)> = Vec::new();
    for Report { gateway, facts, .. } in reports {
        for fact in facts {
            if let Fact::Subscription { snapshot, .. } = fact {
                items.extend(
                    snapshot
                        .terms
                        .iter_mut()
                        .flat_map(|terms| &mut terms.items.0)
                        .map(|item| (*gateway, item)),
                );
            }
        }
    }
    if items.is_empty() {
        return Ok(Vec::new());
    }
    let ids = Vec::from_iter(
        items
            .iter()
            .filter_map(|(_, item)| item.gateway_price_id.clone()),
    );
    let links = price_links(connection, &ids).await?;
    for (gateway, item) in items {
        let is_it = |link: &&PriceLink| {
            link.gateway == gateway
                && Some(&link.gateway_price_id) == item.gateway_price_id.as_ref()
        };
        if let Some(link) = links.iter().find(is_it) {
            (item.price_id, item.plan_version_id) = (link.price_id, Some(link.plan_version_id));
            item.per_seat |= link.per_seat;
        }
    }
    Ok(links.iter().map(|link| link.plan_version_id).collect())
}
