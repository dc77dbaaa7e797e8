//! A tenant's current subscription, and changing it.

use dunlin_api::backoffice::NewExtension;
use dunlin_api::platform::subscriptions::requests::{NewSubscription, SubscriptionCancellation};
use dunlin_billing::admin::support::SupportAction;
use dunlin_billing::catalog::plans;
use dunlin_billing::customers::tenants;
use dunlin_billing::subscriptions::{self, SubscriptionView};
use dunlin_domain::Result;
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::customer::Tenant;
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::time::Zone;

use dunlin_domain::role::Actor;
use dunlin_domain::subscription::{Anchor, Subscription, SubscriptionStatus};
use serde_json::{Value, json};

use super::{changes, discount};
use crate::console::billing::plans::describe;
use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Facts, Field, facts, money, words};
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

/// The other fields of a new subscription.
pub fn first_terms() -> [Field; 8] {
    [
        Field::text("currency", "Currency, if the plan has several"),
        Field::number("quantity", "Seats").holding(1),
        Field::number("minimum_seats", "Minimum of seats, if any"),
        Field::text("coupon", "Coupon's code"),
        Field::date("starts_on", "First day, if not today"),
        Field::among(
            "anchor",
            "It renews",
            [
                (Anchor::Start, "Counting from its start".to_owned()),
                (
                    Anchor::Calendar,
                    "With the calendar, after a prorated period".to_owned(),
                ),
            ],
        )
        .required(),
        Field::choice::<Gateway>("gateway", "Gateway, if not the default"),
        Field::choice::<Biller>("billing", "Billed by, if not the default"),
    ]
}

/// Those of them that the form does not hold as the API has them.
pub fn first_terms_in(visit: &Visit, zone: Zone) -> Result<Value> {
    Ok(json!({ "starts_at": visit.date("starts_on")?.map(|day| zone.start_of(day)) }))
}

pub async fn facts(
    visit: &Visit,
    tenant: &Tenant,
    current: Option<&SubscriptionView>,
) -> Result<Facts> {
    let actions = match current.map(|view| &view.subscription) {
        _ if tenant.canceled_at.is_some() => Vec::new(),
        Some(subscription) if !subscription.status.is_final() => {
            offered(visit, subscription).await?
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
    let own_pause = subscription.pause.map(|pause| {
        let until = pause
            .until
            .map_or("it is resumed".into(), |moment| visit.day(moment).text);
        format!(
            "Paused from {} until {until}",
            visit.day(subscription.period_end).text
        )
    });
    let start = (subscription.status == SubscriptionStatus::Scheduled)
        .then(|| format!("Starts on {}", visit.time(subscription.anchor).text));
    let minimum = Some(subscription.items.minimum_seats())
        .filter(|least| *least > 1)
        .map(|least| format!("At least {least}"));
    let facts = facts!("Subscription",
        "Status" => Cell::badge(subscription.status).noting(pause.or(own_pause).or(start)),
        "Plan" => plan,
        "Price" => price_of(subscription),
        "Seats" => Cell::from(subscription.items.quantity()).noting(minimum),
        "Discount" => subscription.discount.as_ref().map(|discount| discount::describe(visit, discount, subscription.currency)),
        "Period" => period,
        "End of trial" => visit.day(subscription.trial_ends_at),
        "Ends" => visit.day(subscription.ended_at.or(subscription.cancel_at)).noting(subscription.cancel_reason.as_ref()),
        "Gateway" => Cell::from(format!("{}{method}", subscription.payment_gateway())).noting(subscription.gateway_subscription_id.as_ref()),
        "Billed by" => Cell::from(if subscription.biller() == Biller::Dunlin { "Dunlin" } else { "The gateway" }).noting(subscription.taken_over_from.map(|gateway| format!("Taken over from {gateway}"))),
        "For the payer" => payment_url.as_ref().map(|url| Cell::link("The page that it waits for", url)),
    );
    Ok(facts.offering(actions.into_iter().chain(end_extension)))
}

async fn subscribing(visit: &Visit, tenant: &Tenant) -> Result<Action> {
    Ok(Action::new(
        "Subscribe",
        format!("/console/tenants/{}/subscriptions", tenant.id),
    )
    .asking("It is billed the plan's price now, or when its trial ends.")
    .taking(terms(visit).await?.into_iter().chain(first_terms())))
}

async fn offered(visit: &Visit, subscription: &Subscription) -> Result<Vec<Action>> {
    let at = |label: &str, verb: &str| {
        Action::new(
            label,
            format!("/console/subscriptions/{}/{verb}", subscription.id),
        )
    };
    let price = price_of(subscription);
    let change = changes::previewing("Preview a plan change", subscription, terms(visit).await?);
    let discount = at("Set a discount", "discount")
        .asking(format!(
            "It pays {price} now. This begins with the next period and replaces any other. Empty all to remove it."
        ))
        .editing(discount::fields(subscription));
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
    let billed = if subscription.status == SubscriptionStatus::Paused {
        ", and a new period is invoiced now"
    } else {
        ""
    };
    let is_stopping = subscription.cancel_at.is_some() || subscription.pause.is_some();
    let resume = is_stopping
        .then(|| at("Resume", "resume").asking(format!("It goes on at {price}{billed}.")));
    let pause = (subscription.biller() == Biller::Dunlin
        && subscription.status.gives_access()
        && subscription.renews
        && !is_stopping)
        .then(|| {
            at("Pause", "pause")
                .asking("When this period ends, it bills nothing and gives no access.")
                .taking([Field::date("until", "Day on which it goes on, if known")])
        });
    let take_over = (subscription.biller() == Biller::Gateway)
        .then(|| at("Preview a take-over", "take-over/preview"));
    Ok([change, discount, extend]
        .into_iter()
        .chain(resume)
        .chain(pause)
        .chain(take_over)
        .chain([cancel])
        .collect())
}

pub async fn subscribe(visit: Visit) -> Result<Done> {
    let zone = tenants::find(&visit.billing, visit.id()?)
        .await?
        .tenant
        .timezone;
    let new: NewSubscription = visit.body_with(first_terms_in(&visit, zone)?)?;
    let outcome = subscriptions::subscribe(
        &visit.billing,
        visit.id()?,
        &new.by(Actor::Staff)?,
        &visit.once()?,
    )
    .await?;
    Done::once_confirmed(
        &outcome,
        if visit.raw("starts_on").is_empty() {
            "The subscription has started."
        } else {
            "The subscription is made."
        },
    )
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

pub async fn pause(visit: Visit) -> Result<Done> {
    let subscription = subscriptions::find(&visit.billing, visit.id()?)
        .await?
        .subscription;
    let until = visit.date("until")?.map(|day| subscription.moment_on(day));
    subscriptions::pause(
        &visit.billing,
        subscription.id,
        until,
        Actor::Staff,
        &visit.once()?,
    )
    .await?;
    Done::saying(format!(
        "The subscription pauses on {}.",
        visit.day(subscription.period_end).text
    ))
}

pub async fn resume(visit: Visit) -> Result<Done> {
    let outcome = subscriptions::resume(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::once_confirmed(&outcome, "The subscription goes on.")
}
