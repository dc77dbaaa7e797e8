//! A tenant's current subscription, and changing it.

use dunlin_billing::plans;
use dunlin_billing::subscriptions::{self, SubscriptionView};
use dunlin_billing::support::Errand;
use dunlin_domain::Result;
use dunlin_domain::discount::{Discount, Reduction};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::invoice::Line;
use dunlin_domain::money::Currency;
use dunlin_domain::plan::BillingCycle;
use dunlin_domain::role::StaffRole;
use dunlin_domain::subscription::Subscription;
use dunlin_domain::tenant::Tenant;

use crate::backoffice::NewExtension;
use crate::console::billing::invoices::lines;
use crate::console::billing::plans::{describe, prices};
use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Facts, Field, Page, Tone, facts, money, words};
use crate::console::visit::Visit;
use crate::platform::subscriptions::requests::{
    NewDiscount, NewSubscription, PlanChange, SubscriptionCancellation,
};

/// Such as `R$ 49.90 a month`.
pub fn price_of(subscription: &Subscription) -> String {
    let (amount, unit) = (
        money(subscription.net_amount(), subscription.currency),
        subscription.interval_unit,
    );
    match subscription.interval_count {
        1 => format!("{amount} a {unit}"),
        count => format!("{amount} every {count} {unit}s"),
    }
}

/// The fields that choose a plan and its cycle.
pub async fn terms(visit: &Visit) -> Result<[Field; 2]> {
    let catalog = plans::list(&visit.billing).await?;
    let offers = catalog.plans.iter().filter_map(|plan| {
        let prices = &catalog.offer(plan.id, true).ok()?.version.prices;
        let prices = Vec::from_iter(prices.iter().map(describe)).join(", or ");
        Some((plan.id, format!("{} · {prices}", plan.name)))
    });
    Ok([
        Field::among("plan_id", "Plan", offers).required(),
        Field::choice::<BillingCycle>("billing_cycle", "Cycle, if not the first"),
    ])
}

pub async fn facts(
    visit: &Visit,
    tenant: &Tenant,
    current: Option<&SubscriptionView>,
) -> Result<Facts> {
    let actions = match current.map(|view| &view.subscription) {
        _ if tenant.canceled_at.is_some() => Vec::new(),
        Some(subscription) if !subscription.status.is_final() => {
            changes(visit, subscription).await?
        }
        _ => vec![subscribing(visit, tenant).await?],
    };
    let Some(SubscriptionView {
        subscription,
        plan,
        next_version,
        ..
    }) = current
    else {
        return Ok(facts!("Subscription", "Status" => "It has none.").offering(actions));
    };
    let plan = plan.as_ref().map(|(plan, version)| {
        let next = next_version.map(|next| format!("Moves to version {next} when it renews"));
        Cell::link(
            format!("{}, version {version}", plan.name),
            format!("/console/plans/{}", plan.id),
        )
        .noting(next)
    });
    let period = subscription.period().map(|period| {
        format!(
            "{} to {}",
            visit.day(period.start).text,
            visit.day(period.end).text
        )
    });
    let method = subscription
        .payment_method
        .map(|method| format!(", by {}", words(method)))
        .unwrap_or_default();
    let facts = facts!("Subscription",
        "Status" => Cell::badge(subscription.status),
        "Plan" => plan,
        "Price" => price_of(subscription),
        "Seats" => subscription.items.quantity(),
        "Discount" => subscription.discount.map(|discount| discount_of(discount, subscription.currency)),
        "Period" => period,
        "End of trial" => visit.day(subscription.trial_ends_at),
        "Ends" => visit.day(subscription.ended_at.or(subscription.cancel_at)).noting(subscription.cancel_reason.as_ref()),
        "Gateway" => Cell::from(format!("{}{method}", subscription.gateway)).noting(subscription.gateway_subscription_id.as_ref()),
    );
    Ok(facts.offering(actions))
}

fn discount_of(discount: Discount, currency: Currency) -> String {
    let size = match discount.reduction {
        Reduction::BasisPoints(points) => format!("{}%", points as f64 / 100.0),
        Reduction::Amount(amount) => money(amount, currency),
    };
    match discount.periods {
        Some(periods) => format!(
            "{size}, {} of {periods} periods used",
            discount.periods_used
        ),
        None => format!("{size} for good"),
    }
}

async fn subscribing(visit: &Visit, tenant: &Tenant) -> Result<Action> {
    let others = [
        Field::number("quantity", "Seats").holding(1),
        Field::choice::<Gateway>("gateway", "Gateway, if not the default"),
    ];
    Ok(Action::new(
        "Subscribe",
        format!("/console/tenants/{}/subscriptions", tenant.id),
    )
    .asking("It is billed the plan's price now, or when its trial ends.")
    .taking(terms(visit).await?.into_iter().chain(others)))
}

async fn changes(visit: &Visit, subscription: &Subscription) -> Result<Vec<Action>> {
    let at = |label: &str, verb: &str| {
        Action::new(
            label,
            format!("/console/subscriptions/{}/{verb}", subscription.id),
        )
    };
    let price = price_of(subscription);
    let change = at("Preview a plan change", "preview")
        .by(StaffRole::Support)
        .taking(terms(visit).await?.into_iter().chain([Field::checkbox(
            "prorate",
            "Prorate the rest of this period",
            true,
        )]));
    let discount = at("Set a discount", "discount")
        .asking(format!("It pays {price} now. This begins with the next period and replaces any other. Leave all blank for none."))
        .taking([
            Field::number("percent", "Percent"),
            Field::number("amount", format!("Or an amount in {}", subscription.currency)),
            Field::number("periods", "Periods, if not for good"),
        ]);
    let extend = at("Extend access", "extend")
        .asking("Gives access for this much longer, whatever is owed. It moves no charge.")
        .taking([Field::number("days", "Days").required(), Field::reason()]);
    let cancel = at("Cancel the subscription", "cancel")
        .warning(format!(
            "Stops billing {price}. Ending it at once also ends access now, and credits nothing."
        ))
        .taking([
            Field::reason(),
            Field::checkbox(
                "cancel_at_period_end",
                "Let the current period run out",
                true,
            ),
        ]);
    let resume = subscription
        .cancel_at
        .map(|_| at("Resume", "resume").asking(format!("It goes on at {price}.")));
    Ok([change, discount, extend]
        .into_iter()
        .chain(resume)
        .chain([cancel])
        .collect())
}

pub async fn subscribe(visit: Visit) -> Result<Done> {
    let new: NewSubscription = visit.body()?;
    let outcome =
        subscriptions::subscribe(&visit.billing, visit.id()?, &new.by(true), &visit.once()?)
            .await?;
    Done::once_confirmed(&outcome, "The subscription has started.")
}

pub async fn preview(visit: Visit) -> Result<Done> {
    let (id, change) = (visit.id()?, visit.body::<PlanChange>()?.by(true));
    let proration = subscriptions::preview_plan_change(&visit.billing, id, &change).await?;
    let SubscriptionView {
        tenant,
        subscription,
        ..
    } = subscriptions::find(&visit.billing, id).await?;
    let (net, plan_id) = (proration.lines.sum(Line::net), visit.required("plan_id")?);
    let total = money(net, proration.currency);
    let catalog = plans::find(&visit.billing, plan_id).await?;
    let new = catalog
        .offer(plan_id, true)
        .map_err(|problem| dunlin_domain::Error::invalid("plan_id", problem))?;
    let kept =
        ["plan_id", "billing_cycle", "prorate"].map(|name| Field::hidden(name, visit.raw(name)));
    let confirm = Action::new(
        format!("Change the plan for {total}"),
        format!("/console/subscriptions/{id}/change-plan"),
    )
    .taking(
        kept.into_iter()
            .chain([Field::hidden("proration_date", proration.at.to_rfc3339())]),
    );
    let effect = match (net, proration.is_billed_now) {
        (..0, _) => "as a credit",
        (_, true) => "billed now",
        (_, false) => "on the next invoice",
    };
    let note = format!(
        "Nothing has changed yet. The change comes to {total}, {effect}. This preview holds for ten minutes."
    );
    Ok(Done::Show(
        Page::new(format!("Change the plan to {}", new.plan.name))
            .offering([confirm])
            .with(Block::Note(Tone::Info, note))
            .with(facts!("Change",
                "Tenant" => Cell::tenant(tenant.id, &tenant.name),
                "It pays now" => price_of(&subscription),
                "The new plan" => prices(new),
            ))
            .with(lines(&proration.lines, proration.currency).or_else("It bills nothing now.")),
    ))
}

pub async fn change_plan(visit: Visit) -> Result<Done> {
    let (id, change) = (visit.id()?, visit.body::<PlanChange>()?.by(true));
    let outcome = subscriptions::change_plan(&visit.billing, id, &change, &visit.once()?).await?;
    Done::once_confirmed(&outcome, "The plan is changed.")
}

pub async fn set_discount(visit: Visit) -> Result<Done> {
    let is_blank = ["percent", "amount", "periods"]
        .iter()
        .all(|name| visit.raw(name).is_empty());
    let discount = (!is_blank).then_some(visit.body::<NewDiscount>()?.into());
    let outcome =
        subscriptions::set_discount(&visit.billing, visit.id()?, discount, &visit.cause).await?;
    Done::once_confirmed(
        &outcome,
        if is_blank {
            "It has no discount."
        } else {
            "The discount is set."
        },
    )
}

pub async fn extend(visit: Visit) -> Result<Done> {
    let body: NewExtension = visit.body()?;
    let errand = Errand {
        billing: &visit.billing,
        cause: &visit.once()?,
        reason: &body.reason,
    };
    let outcome = errand.extend(visit.id()?, body.extension()?).await?;
    Done::saying(format!(
        "It has access until {}.",
        visit.time(outcome.value).text
    ))
}

pub async fn cancel(visit: Visit) -> Result<Done> {
    let cancellation = visit.body::<SubscriptionCancellation>()?.by(true);
    let notice = if cancellation.at_period_end {
        "The subscription ends with its period."
    } else {
        "The subscription has ended."
    };
    let outcome =
        subscriptions::cancel(&visit.billing, visit.id()?, cancellation, &visit.cause).await?;
    Done::once_confirmed(&outcome, notice)
}

pub async fn resume(visit: Visit) -> Result<Done> {
    let outcome = subscriptions::resume(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::once_confirmed(&outcome, "The subscription goes on.")
}
