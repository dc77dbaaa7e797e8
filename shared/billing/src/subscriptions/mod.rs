//! Subscribing, changing the terms, cancelling and coming back.

mod views;

use dunlin_domain::books::{DiscountRequest, PlanChange, Proration, Signup};
use dunlin_domain::cause::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::operation::{Command, Operation};
use dunlin_domain::payment::PaymentMethod;
use dunlin_domain::plan::BillingCycle;
use dunlin_domain::{Error, Result};
use uuid::Uuid;

pub use views::{SubscriptionFilter, SubscriptionView, find, list};

use crate::ledger::load;
use crate::operations::Outcome;
use crate::{Billing, invoices, links};

#[derive(Debug)]
pub struct NewSubscription {
    pub plan_id: Uuid,
    pub billing_cycle: Option<BillingCycle>,
    pub currency: Option<Currency>,
    pub quantity: i64,
    pub gateway: Option<Gateway>,
    pub method: Option<PaymentMethod>,
    pub renews: bool,
    pub by_staff: bool,
}

/// The subscription is absent while its gateway has yet to make it.
pub async fn subscribe(
    billing: &Billing,
    tenant_id: Uuid,
    new: &NewSubscription,
    cause: &Cause,
) -> Result<Outcome<Option<Uuid>>> {
    let default_gateway = billing.config.gateways.default_gateway();
    let gateway = new.gateway.unwrap_or(default_gateway);
    if gateway == Gateway::Manual && gateway != default_gateway && !new.by_staff {
        return Err(Error::invalid(
            "gateway",
            "Only staff can choose 'manual' here.",
        ));
    }
    let mut outcome = billing
        .command(tenant_id, Some(new.plan_id), cause, |books, context| {
            let edition = (context.catalog.offer(new.plan_id, new.by_staff))
                .map_err(|problem| Error::invalid("plan_id", problem))?;
            let price = edition
                .version
                .prices
                .choose(new.billing_cycle, new.currency)?;
            // On a flat price, seats that an owner names would be seats that nobody pays for.
            let quantity = if price.per_seat || new.by_staff {
                new.quantity
            } else {
                1
            };
            books.subscribe(
                &Signup {
                    gateway,
                    price_id: price.id,
                    quantity,
                    method: new.method,
                    renews: new.renews,
                },
                context,
            )
        })
        .await?;
    outcome.value = outcome.value.or(outcome.subscription_id());
    Ok(outcome)
}

pub async fn tenant_of(billing: &Billing, id: Uuid) -> Result<Uuid> {
    let tenant_id = sqlx::query_scalar!("SELECT tenant_id FROM subscriptions WHERE id = $1", id);
    tenant_id
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Subscription"))
}

pub async fn change_plan(
    billing: &Billing,
    id: Uuid,
    change: &PlanChange,
    cause: &Cause,
) -> Result<Outcome<Proration>> {
    let tenant_id = tenant_of(billing, id).await?;
    let mut outcome = billing
        .command(tenant_id, Some(change.plan_id), cause, |books, context| {
            books.change_plan(id, change, context)
        })
        .await?;
    if let Some(invoice_id) = outcome.invoice_id() {
        outcome.value.lines = invoices::find(billing, invoice_id).await?.invoice.lines;
    }
    Ok(outcome)
}

/// Makes the very same change, in books that are then thrown away.
pub async fn preview_plan_change(
    billing: &Billing,
    id: Uuid,
    change: &PlanChange,
) -> Result<Proration> {
    let tenant_id = tenant_of(billing, id).await?;
    let mut connection = billing.pool.acquire().await?;
    let mut shelf = load::read_books(&mut connection, &[tenant_id]).await?;
    let context = load::context_for(billing, &mut connection, &shelf, &[change.plan_id]).await?;
    drop(connection);
    let mut books = shelf.pop().ok_or(Error::NotFound("Tenant"))?;
    let mut proration = books.change_plan(id, change, &context)?;
    let asked = books
        .operations
        .iter()
        .find(|operation| books.awaited.contains(&operation.id));
    if let Some(Operation {
        gateway,
        command: Command::ChangePrice(asked),
        ..
    }) = asked
    {
        let price = links::ensure_price(billing, *gateway, asked.price_id).await?;
        proration.lines = billing
            .config
            .gateways
            .remote(*gateway)?
            .preview(asked, &price)
            .await?;
    }
    Ok(proration)
}

pub struct Cancellation {
    pub reason: String,
    pub at_period_end: bool,
    pub by_staff: bool,
}

pub async fn cancel(
    billing: &Billing,
    id: Uuid,
    cancellation: Cancellation,
    cause: &Cause,
) -> Result<Outcome> {
    let Cancellation {
        reason,
        at_period_end,
        by_staff,
    } = cancellation;
    if !at_period_end && !by_staff {
        return Err(Error::Forbidden(
            "Only staff can cancel before the period ends.".into(),
        ));
    }
    billing
        .command(
            tenant_of(billing, id).await?,
            None,
            cause,
            |books, context| {
                if at_period_end {
                    books.cancel_at_period_end(id, reason, context)
                } else {
                    books.cancel_now(id, reason, context)
                }
            },
        )
        .await
}

pub async fn resume(billing: &Billing, id: Uuid, cause: &Cause) -> Result<Outcome> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(tenant_id, None, cause, |books, context| {
            books.resume(id, context)
        })
        .await
}

/// `None` removes the discount.
pub async fn set_discount(
    billing: &Billing,
    id: Uuid,
    request: Option<DiscountRequest>,
    cause: &Cause,
) -> Result<Outcome> {
    let tenant_id = tenant_of(billing, id).await?;
    billing
        .command(tenant_id, None, cause, |books, context| {
            books.set_discount(id, request.as_ref(), context)
        })
        .await
}
