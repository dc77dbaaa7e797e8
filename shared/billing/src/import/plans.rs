//! Each product with recurring prices becomes a private plan, unless it is mapped to one.

use std::collections::BTreeMap;

use dunlin_domain::audit::Cause;
use dunlin_domain::catalog::{BillingCycle, Catalog, Features, PlanVersion, Price, Prices};
use dunlin_domain::{Problems, Result, text};
use dunlin_gateways::client::ListedPrice;
use sqlx::PgConnection;

use super::{Observer, Options, Progress};
use crate::Billing;
use crate::catalog::plans::{self, NewPlan};
use crate::customers::tenants;
use crate::gateways::links::{self, PriceLink};
use crate::transaction::load_plans;

pub(super) async fn import(
    billing: &Billing,
    options: &Options,
    observe: Observer<'_>,
    cause: &Cause,
) -> Result<()> {
    let products = products(billing, options).await?;
    let catalog = plans::list(billing).await?;
    check_map(options, &catalog, &products)?;
    let mut transaction = billing.pool.begin().await?;
    // Or two imports at once would each make the same plan.
    sqlx::query!("LOCK TABLE gateway_prices IN SHARE ROW EXCLUSIVE MODE")
        .execute(&mut *transaction)
        .await?;
    for prices in products.values() {
        observe(Progress::Counted("prices", prices.len()));
        for (place, price) in prices.iter().enumerate() {
            if let Some(text) = caveat(options, &catalog, price, &prices[..place]) {
                observe(Progress::Caveat {
                    id: &price.id,
                    text,
                });
            }
        }
        let made_plan =
            import_product(billing, &mut transaction, options, &catalog, prices, cause).await?;
        observe(Progress::Counted("new plans", made_plan.into()));
    }
    if !options.dry_run {
        transaction.commit().await?;
    }
    Ok(())
}

/// Why a price is not one of its plan's own. Its subscribers keep it all the same.
fn caveat<'a>(
    options: &Options,
    catalog: &Catalog,
    price: &'a ListedPrice,
    newer: &[ListedPrice],
) -> Option<&'a str> {
    let slot = |listed: &ListedPrice| {
        as_own(listed)
            .filter(|_| listed.is_active)
            .map(|own| (own.billing_cycle, own.currency))
    };
    match (&price.terms, mapped_version(options, catalog, price)) {
        (Err(problem), _) => Some(problem),
        _ if !price.is_active => None,
        _ if slot(price).is_none() => {
            Some("No plan has its interval, so only its subscribers keep it.")
        }
        (_, Some(version)) => link(options, price, version)
            .price_id
            .is_none()
            .then_some("Its plan has no such price, so only its subscribers keep it."),
        _ => newer
            .iter()
            .any(|other| slot(other) == slot(price))
            .then_some(
                "A newer price has its cycle and currency, so only its subscribers keep it.",
            ),
    }
}

/// Each product's prices, newest first.
async fn products(
    billing: &Billing,
    options: &Options,
) -> Result<BTreeMap<String, Vec<ListedPrice>>> {
    let client = billing.config.gateways.client(options.gateway)?;
    let (mut products, mut after) = (BTreeMap::<String, Vec<ListedPrice>>::new(), None);
    loop {
        let batch = client.prices(after.as_deref()).await?;
        for price in batch.items {
            let prices = products.entry(price.product_id.clone()).or_default();
            if prices.iter().all(|known| known.id != price.id) {
                prices.push(price);
            }
        }
        let Some(next) = batch.next else {
            return Ok(products);
        };
        after = Some(next);
    }
}

fn check_map(
    options: &Options,
    catalog: &Catalog,
    products: &BTreeMap<String, Vec<ListedPrice>>,
) -> Result<()> {
    let mut problems = Problems::default();
    for (id, slug) in &options.plan_map {
        if !products.contains_key(id) && !products.values().flatten().any(|price| price.id == *id) {
            problems.add(
                "--plan-map",
                format!("The gateway has no recurring price or product {id}."),
            );
        }
        if !catalog.plans.iter().any(|plan| plan.slug == *slug) {
            problems.add("--plan-map", format!("No plan has the slug {slug}."));
        }
    }
    problems.into_result()
}

/// Whether it made a plan.
async fn import_product(
    billing: &Billing,
    connection: &mut PgConnection,
    options: &Options,
    catalog: &Catalog,
    prices: &[ListedPrice],
    cause: &Cause,
) -> Result<bool> {
    let ids = Vec::from_iter(
        prices
            .iter()
            .flat_map(|price| [price.id.clone(), price.product_id.clone()]),
    );
    let known = links::price_links(&mut *connection, &ids).await?;
    let mut unplaced = Vec::new();
    for price in prices {
        match mapped_version(options, catalog, price) {
            Some(version) => {
                links::link_price(&mut *connection, &link(options, price, version)).await?
            }
            None if known.iter().any(|link| link.gateway_price_id == price.id) => {}
            None => unplaced.push(price),
        }
    }
    let Some(first) = unplaced.first() else {
        return Ok(false);
    };
    let siblings = load_plans::catalog(
        connection,
        &Vec::from_iter(known.first().map(|link| link.plan_version_id)),
    )
    .await?;
    let existing = siblings
        .plans
        .first()
        .and_then(|plan| siblings.current(plan.id));
    let version = match existing {
        Some(entry) => entry.version.clone(),
        None => {
            let plan = new_plan(connection, first, &unplaced).await?;
            plans::create_on(billing, connection, plan, cause).await?
        }
    };
    for price in unplaced {
        links::link_price(&mut *connection, &link(options, price, &version)).await?;
    }
    Ok(existing.is_none())
}

fn mapped_version<'a>(
    options: &Options,
    catalog: &'a Catalog,
    price: &ListedPrice,
) -> Option<&'a PlanVersion> {
    let slug_of = |wanted: &String| {
        options
            .plan_map
            .iter()
            .find(|(id, _)| id == wanted)
            .map(|(_, slug)| slug)
    };
    let slug = slug_of(&price.id).or(slug_of(&price.product_id))?;
    Some(
        catalog
            .current(catalog.plans.iter().find(|plan| plan.slug == *slug)?.id)?
            .version,
    )
}

/// A plan has one price for each cycle and currency: the newest that is active.
async fn new_plan(
    connection: &mut PgConnection,
    first: &ListedPrice,
    listed: &[&ListedPrice],
) -> Result<NewPlan> {
    let mut prices = Prices::default();
    for price in listed
        .iter()
        .filter(|price| price.is_active)
        .filter_map(|price| as_own(price))
    {
        if prices
            .choose(Some(price.billing_cycle), Some(price.currency))
            .is_err()
        {
            prices.0.push(price);
        }
    }
    let name = &first.product_name;
    let plain = text::slugify(&format!("{:.100}", text::fold(name)));
    let is_taken = sqlx::query!("SELECT id FROM plans WHERE slug = $1", plain)
        .fetch_optional(connection)
        .await?
        .is_some();
    let slug = if is_taken || plain.is_empty() {
        tenants::unique_slug(name)
    } else {
        plain
    };
    Ok(NewPlan {
        name: name.clone(),
        slug,
        description: None,
        public: false,
        prices,
        features: Features::default(),
    })
}

fn as_own(listed: &ListedPrice) -> Option<Price> {
    let (amount, currency, interval) = listed.terms.clone().ok()?;
    Some(Price::flat(BillingCycle::of(interval)?, amount, currency))
}

/// It stands for the version's own price only if it costs the same and can still be sold.
fn link(options: &Options, listed: &ListedPrice, version: &PlanVersion) -> PriceLink {
    let own = as_own(listed)
        .filter(|_| listed.is_active)
        .and_then(|like| {
            version
                .prices
                .choose(Some(like.billing_cycle), Some(like.currency))
                .ok()
                .filter(|own| own.amount == like.amount && own.is_simple())
        });
    PriceLink {
        gateway: options.gateway,
        gateway_price_id: listed.id.clone(),
        gateway_product_id: Some(listed.product_id.clone()),
        plan_version_id: version.id,
        price_id: own.map(|own| own.id),
        per_seat: own.is_some_and(|own| own.per_seat),
    }
}
