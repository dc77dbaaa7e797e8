//! Changing the plan or an item, and its preview. What a preview shows is kept, and is all that the change may bill.

use dunlin_domain::account::{ChangeRequest, Context, Proration, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::catalog::SEATS;
use dunlin_domain::gateway::Biller;
use dunlin_domain::invoicing::{Invoice, Line, Lines};
use dunlin_domain::mirror::{Command, Operation};
use dunlin_domain::role::Actor;
use dunlin_domain::subscription::UpcomingChange;
use dunlin_domain::{Error, Result, Timestamp};
use serde_json::{Value, json};
use uuid::Uuid;

use super::{SubscriptionView, seats, tenant_of};
use crate::gateways::links;
use crate::payments::attempts;
use crate::transaction::{Outcome, Scope, load};
use crate::{Billing, invoices};

/// The figures of a preview that the change has to meet.
struct Quote {
    price: i64,
    total: i64,
    gateway_total: i64,
}

pub struct ChangePreview {
    pub proration: Proration,
    /// As it would be afterwards, unless a gateway bills it.
    pub view: SubscriptionView,
    pub next_invoice: Option<Invoice>,
}

pub async fn change(
    billing: &Billing,
    id: Uuid,
    change: &ChangeRequest,
    cause: &Cause,
) -> Result<Outcome<Proration>> {
    let tenant_id = tenant_of(billing, id).await?;
    require_seats_for_members(billing, id, change).await?;
    let shown = shown(billing, id, change).await?;
    // Whatever keeps this from being worked out also stops the change, or makes it a repeat.
    let at_gateway = match shown {
        Some(_) => dry_run(billing, id, change).await.ok(),
        None => None,
    };
    let mut outcome = billing
        .command(
            tenant_id,
            Scope::plan(change.plan_id()),
            cause,
            |account, context| {
                let proration = account.change_terms(id, change, context)?;
                let is_met = |shown: Quote| {
                    (shown.price, shown.total)
                        == (proration.price, proration.lines.sum(Line::total))
                        && at_gateway
                            .is_none_or(|(_, now, ..)| now.gateway_total == shown.gateway_total)
                };
                if !shown.is_none_or(is_met) {
                    return Err(Error::invalid(
                        "proration_date",
                        "The change no longer costs what its preview showed. Preview it again.",
                    ));
                }
                Ok(proration)
            },
        )
        .await?;
    attempts::require_not_declined(billing, &outcome).await?;
    let by_gateway = (outcome.operations.iter())
        .find(|operation| matches!(operation.command, Command::ChangePrice(_)));
    if let Some(invoice_id) = by_gateway.and_then(|operation| operation.invoice_id) {
        let billed = invoices::find(billing, invoice_id)
            .await?
            .invoice
            .lines
            .clone();
        outcome.value.lines.0.splice(..0, billed.0);
    }
    Ok(outcome)
}

pub async fn preview_change(
    billing: &Billing,
    id: Uuid,
    change: &ChangeRequest,
) -> Result<ChangePreview> {
    let mut view = super::find(billing, id).await?;
    require_seats_for_members(billing, id, change).await?;
    let (proration, quote, account, context) = dry_run(billing, id, change).await?;
    sqlx::query!(
        "INSERT INTO plan_change_previews (subscription_id, change, price, total, gateway_total)
         VALUES ($1, $2, $3, $4, $5)
         ON CONFLICT (subscription_id, change) DO UPDATE SET (price, total, gateway_total) = ($3, $4, $5)",
        id,
        key_of(change, proration.at),
        quote.price,
        quote.total,
        quote.gateway_total,
    )
    .execute(&billing.pool).await?;
    let mut next_invoice = None;
    if let Some(changed) = account
        .subscription(id)
        .filter(|changed| changed.biller() == Biller::Dunlin)
    {
        view = view.showing(changed.clone(), &context.catalog);
        next_invoice = account.next_invoice(id, context)?;
    }
    Ok(ChangePreview {
        proration,
        view,
        next_invoice,
    })
}

/// Returns it, with any later changes that counted on it.
pub async fn withdraw_change(
    billing: &Billing,
    id: Uuid,
    change_id: Uuid,
    actor: Actor,
    cause: &Cause,
) -> Result<Vec<UpcomingChange>> {
    billing
        .change(tenant_of(billing, id).await?, cause, |account, context| {
            account.withdraw_change(id, change_id, actor, context)
        })
        .await
}

/// An owner must not get money back for seats that are in use.
async fn require_seats_for_members(
    billing: &Billing,
    id: Uuid,
    change: &ChangeRequest,
) -> Result<()> {
    let Some(asked) = change
        .item()
        .filter(|item| item.key == SEATS && change.actor != Actor::Staff)
        .and_then(|item| item.quantity)
    else {
        return Ok(());
    };
    let view = super::find(billing, id).await?;
    let active_members = seats::usage(billing, view.tenant.id).await?.active_members;
    if asked < active_members.min(view.subscription.items.quantity()) {
        return Err(Error::invalid(
            "quantity",
            format!("The tenant has {active_members} active members. Deactivate some first."),
        ));
    }
    Ok(())
}

async fn shown(billing: &Billing, id: Uuid, change: &ChangeRequest) -> Result<Option<Quote>> {
    let Some(moment) = change.prorate_at else {
        return Ok(None);
    };
    let quote = sqlx::query_as!(
        Quote,
        "SELECT price, total, gateway_total FROM plan_change_previews
         WHERE subscription_id = $1 AND change = $2",
        id,
        key_of(change, moment),
    );
    Ok(quote.fetch_optional(&billing.pool).await?)
}

fn key_of(change: &ChangeRequest, moment: Timestamp) -> Value {
    json!([change.subject, change.when, change.prorate, moment])
}

/// Makes the very same change, in an account that is then thrown away.
async fn dry_run(
    billing: &Billing,
    id: Uuid,
    change: &ChangeRequest,
) -> Result<(Proration, Quote, TenantAccount, Context)> {
    let tenant_id = tenant_of(billing, id).await?;
    let (mut account, context) =
        load::read_with_context(billing, tenant_id, &Scope::plan(change.plan_id())).await?;
    let mut proration = account.preview_change(id, change, &context)?;
    let mut lines = Lines::default();
    for Operation {
        id,
        gateway,
        command,
        ..
    } in &account.operations
    {
        if let Command::ChangePrice(asked) = command
            && account.awaited.contains(id)
        {
            let price = links::ensure_price(billing, *gateway, asked.price_id).await?;
            lines = billing
                .config
                .gateways
                .client(*gateway)?
                .preview(asked, &price)
                .await?;
        }
    }
    // Beside a new period, a gateway counts the unused time from the moment of the call.
    let is_fixed = |line: &&Line| !proration.starts_new_period || line.amount > 0;
    let quote = Quote {
        price: proration.price,
        total: proration.lines.sum(Line::total),
        gateway_total: lines.iter().filter(is_fixed).map(Line::net).sum(),
    };
    proration.lines.0.splice(..0, lines.0);
    Ok((proration, quote, account, context))
}
