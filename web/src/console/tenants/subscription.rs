//! A tenant's current subscription, and changing it.

use dunlin_api::backoffice::NewExtension;
use dunlin_api::platform::subscriptions::requests::{
    NewDiscount, NewSubscription, PlanChange, SubscriptionCancellation,
};
use dunlin_billing::admin::support::SupportAction;
use dunlin_billing::catalog::plans;
use dunlin_billing::subscriptions::{self, SubscriptionView};
use dunlin_domain::Result;
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::customer::Tenant;
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::invoicing::Line;
use dunlin_domain::money::Currency;
use dunlin_domain::role::{Actor, StaffRole};
use dunlin_domain::subscription::{Discount, Reduction, Subscription};

use crate::console::billing::invoices::lines;
use crate::console::billing::plans::{describe, prices};
use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Facts, Field, Page, Tone, facts, money, words};
use crate::console::visit::Visit;

/// Such as `R$ 49.90 a month`.
pub fn price_of(subscription: &Subscription) -> String {
    let (amount, unit) = (
        money(subscription.net_amount(), subscription.currency),
        subscription.interval_unit,
    );
    let amount = match subscription.items.is_amount_known() {
        true => amount,
        false if subscription.net_amount() == 0 => "an unknown amount".into(),
        false => format!("{amount} and an unknown amount"),
    };
    match subscription.interval_count {
        1 => format!("{amount} a {unit}"),
        count => format!("{amount} every {count} {unit}s"),
    }
}

/// The fields that choose a plan and its cycle.
pub async fn terms(visit: &Visit) -> Result<[Field; 2]> {
    let catalog = plans::list(&visit.billing).await?;
    let offers = catalog.plans.iter().filter_map(|plan| {
        let prices = &catalog.offer(plan.id, Actor::Staff).ok()?.version.prices;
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
    let is_extended = tenant.access_until > Some(visit.billing.now(&visit.billing.pool).await?);
    let end_extension = current.filter(|_| is_extended).map(|view| {
        Action::new(
            "End the extension",
            format!(
                "/console/subscriptions/{}/end-extension",
                view.subscription.id
            ),
        )
        .warning("Access follows what is paid again, from now on. Any hold that is due begins.")
        .taking([Field::reason()])
    });
    let Some(SubscriptionView {
        subscription,
        plan,
        next_version,
        payment_url,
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
        let (first, last) = period.days(tenant.timezone);
        format!("{} to {}", Cell::day(first).text, Cell::day(last).text)
    });
    let method = subscription
        .payment_method
        .map(|method| format!(", by {}", words(method)))
        .unwrap_or_default();
    let pause = subscription
        .collection_pause
        .map(|pause| match pause.resumes_at {
            Some(moment) => format!("Collection is paused until {}", visit.day(moment).text),
            None => "Collection is paused".into(),
        });
    let facts = facts!("Subscription",
        "Status" => Cell::badge(subscription.status).noting(pause),
        "Plan" => plan,
        "Price" => price_of(subscription),
        "Seats" => subscription.items.quantity(),
        "Discount" => subscription.discount.map(|discount| discount_of(discount, subscription.currency)),
        "Period" => period,
        "End of trial" => visit.day(subscription.trial_ends_at),
        "Ends" => visit.day(subscription.ended_at.or(subscription.cancel_at)).noting(subscription.cancel_reason.as_ref()),
        "Gateway" => Cell::from(format!("{}{method}", subscription.payment_gateway())).noting(subscription.gateway_subscription_id.as_ref()),
        "Billed by" => Cell::from(subscription.biller().to_string()).noting(subscription.taken_over_from.map(|gateway| format!("Taken over from {gateway}"))),
        "For the payer" => payment_url.as_ref().map(|url| Cell::link("The page that it waits for", url)),
    );
    Ok(facts.offering(actions.into_iter().chain(end_extension)))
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

/// They hold the discount that the next period has.
fn discount_fields(subscription: &Subscription) -> [Field; 3] {
    let percent = Field::number("percent", "Percent");
    let amount = Field::number(
        "amount",
        format!("Or an amount in {}", subscription.currency),
    );
    let periods = Field::number("periods", "Periods from the next one on, if not for good");
    let left = |discount: &Discount| {
        discount
            .periods
            .map(|periods| periods - discount.periods_used)
    };
    let Some(discount) = subscription
        .discount
        .filter(|discount| left(discount).is_none_or(|left| left > 0))
    else {
        return [percent, amount, periods];
    };
    let periods = periods.holding(
        left(&discount)
            .map(|left| left.to_string())
            .unwrap_or_default(),
    );
    match discount.reduction {
        Reduction::BasisPoints(points) => [percent.holding(points as f64 / 100.0), amount, periods],
        Reduction::Amount(off) => [
            percent,
            amount.holding_amount(off, subscription.currency),
            periods,
        ],
    }
}

async fn subscribing(visit: &Visit, tenant: &Tenant) -> Result<Action> {
    let others = [
        Field::text("currency", "Currency, if the plan has several"),
        Field::number("quantity", "Seats").holding(1),
        Field::choice::<Gateway>("gateway", "Gateway, if not the default"),
        Field::choice::<Biller>("billing", "Billed by, if not the default"),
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
        .asking(format!("It pays {price} now. This begins with the next period and replaces any other. Empty all to remove it.")).editing(discount_fields(subscription));
    let extend = at("Extend access", "extend")
        .asking("Gives access for this much longer than is paid for, whatever is owed. It moves no charge.")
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
    let take_over = (subscription.biller() == Biller::Gateway)
        .then(|| at("Preview a take-over", "take-over/preview"));
    Ok([change, discount, extend]
        .into_iter()
        .chain(resume)
        .chain(take_over)
        .chain([cancel])
        .collect())
}

pub async fn subscribe(visit: Visit) -> Result<Done> {
    let new: NewSubscription = visit.body()?;
    let outcome = subscriptions::subscribe(
        &visit.billing,
        visit.id()?,
        &new.by(Actor::Staff),
        &visit.once()?,
    )
    .await?;
    Done::once_confirmed(&outcome, "The subscription has started.")
}

pub async fn preview(visit: Visit) -> Result<Done> {
    let (id, change) = (visit.id()?, visit.body::<PlanChange>()?.by(Actor::Staff));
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
        .offer(plan_id, Actor::Staff)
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
    let (id, change) = (visit.id()?, visit.body::<PlanChange>()?.by(Actor::Staff));
    let outcome = subscriptions::change_plan(&visit.billing, id, &change, &visit.once()?).await?;
    Done::once_confirmed(&outcome, "The plan is changed.")
}

pub async fn set_discount(visit: Visit) -> Result<Done> {
    let (id, names) = (visit.id()?, ["percent", "amount", "periods"]);
    if !names.iter().any(|name| visit.has_changed(name)) {
        return Done::saying("Nothing was changed.");
    }
    let is_blank = names.iter().all(|name| visit.raw(name).is_empty());
    let discount = (!is_blank).then_some(visit.body::<NewDiscount>()?.into());
    let outcome = subscriptions::set_discount(&visit.billing, id, discount, &visit.cause).await?;
    let subscription = subscriptions::find(&visit.billing, id).await?.subscription;
    let notice = match subscription.discount {
        Some(discount) => format!(
            "The discount is {}.",
            discount_of(discount, subscription.currency)
        ),
        None => "It has no discount.".into(),
    };
    Done::once_confirmed(&outcome, &notice)
}

pub async fn extend(visit: Visit) -> Result<Done> {
    let body: NewExtension = visit.body()?;
    let support_action = SupportAction {
        billing: &visit.billing,
        cause: &visit.once()?,
        reason: &body.reason,
    };
    let outcome = support_action
        .extend(visit.id()?, body.extension()?)
        .await?;
    Done::saying(format!(
        "It has access until {}.",
        visit.time(outcome.value).text
    ))
}

pub async fn end_extension(visit: Visit) -> Result<Done> {
    let reason: String = visit.required("reason")?;
    let support_action = SupportAction {
        billing: &visit.billing,
        cause: &visit.cause,
        reason: &reason,
    };
    support_action.end_extension(visit.id()?).await?;
    Done::saying("The extension has ended.")
}

pub async fn cancel(visit: Visit) -> Result<Done> {
    let cancellation = visit.body::<SubscriptionCancellation>()?.by(Actor::Staff);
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
