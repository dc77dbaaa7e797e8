//! A subscription in a few lines: what it is, and what comes next.

use dunlin_billing::subscriptions::{self, SubscriptionView};
use dunlin_domain::Result;
use dunlin_domain::catalog::SEATS;
use dunlin_domain::gateway::Biller;
use dunlin_domain::invoicing::Line;
use dunlin_domain::money::Currency;
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_domain::subscription::{
    Discount, ItemKind, Subscription, SubscriptionStatus, UpcomingChange,
};

use super::prices;
use super::view::{Card, Field, Part, Row};
use super::visit::{Guest, Visit, say};

pub fn plan_name(visit: &Visit, view: &SubscriptionView) -> String {
    view.plan.as_ref().map_or_else(
        || say!(visit, "subscription"),
        |(plan, _)| plan.name.clone(),
    )
}

/// Without usage, and before any discount.
pub fn price(guest: &Guest, subscription: &Subscription) -> String {
    prices::per_cycle(
        guest,
        subscription.items.amount(),
        subscription.currency,
        subscription.billing_cycle(),
    )
}

pub fn terms(visit: &Visit, view: &SubscriptionView) -> Card {
    let (own, items) = (&view.subscription, &view.subscription.items);
    let seats = items
        .counts_seats()
        .then(|| Row::new(say!(visit, "field-quantity"), items.quantity().to_string()));
    let add_ons = items
        .iter()
        .filter(|item| item.kind() == ItemKind::AddOn)
        .filter_map(|item| {
            Some(Row::new(
                &item.component.as_ref()?.name,
                item.quantity.to_string(),
            ))
        });
    let discount = own
        .discount
        .as_ref()
        .map(|each| discount(visit, each, own.currency));
    Card::new(plan_name(visit, view))
        .with_all(
            items
                .is_amount_known()
                .then(|| Part::Figure(price(visit, own))),
        )
        .with_all((items.are_metered() && !own.is_free()).then(|| say!(visit, "plus-usage")))
        .with_rows(seats.into_iter().chain(add_ons).chain(discount))
        .classed("half")
}

pub fn discount(guest: &Guest, discount: &Discount, currency: Currency) -> Row {
    Row::new(
        guest.locale.text("invoice-discount"),
        prices::reduction(guest, discount.reduction, currency),
    )
    .noting(discount.coupon.as_ref().map(|coupon| coupon.code.clone()))
}

pub async fn next(visit: &Visit, view: &SubscriptionView) -> Result<Card> {
    let own = &view.subscription;
    let on = |key: &str, moment| say!(visit, key, day = visit.day(moment));
    let is_paused = own.status == SubscriptionStatus::Paused;
    let events = [
        (own.status == SubscriptionStatus::Incomplete).then(|| say!(visit, "awaits-payment")),
        (own.status == SubscriptionStatus::Scheduled).then(|| on("starts", own.anchor)),
        own.trial_ends_at
            .filter(|_| own.status == SubscriptionStatus::Trialing)
            .map(|end| on("trial-ends", end)),
        own.cancel_at
            .or(own.period_end.filter(|_| !own.renews))
            .map(|end| on("ends", end)),
        own.pause
            .and(own.period_end)
            .filter(|_| !is_paused)
            .map(|start| on("pauses", start)),
        is_paused.then(|| say!(visit, "paused")),
        own.pause
            .and_then(|pause| pause.until)
            .map(|end| on("pause-ends", end)),
        next_invoice(visit, own).await?,
    ];
    let may_resume = visit.may(PortalFeature::Cancel)
        && (own.cancel_at.is_some() && !own.ends_with_plan || own.pause.is_some());
    let resume = may_resume.then(|| {
        visit
            .form(if is_paused { "resume" } else { "keep" })
            .to(&PortalPage::Plan.path())
    });
    // What it owes has a card of its own.
    let finish = view
        .payment_url
        .clone()
        .filter(|_| view.owed_invoice_id.is_none() && visit.visitor.may_act);
    Ok(Card::new(say!(visit, "next"))
        .with_all(events.into_iter().flatten())
        .with_rows(
            view.upcoming_changes
                .iter()
                .map(|change| upcoming(visit, view, change)),
        )
        .with_all(finish.map(|url| Part::Button(say!(visit, "finish"), url)))
        .with_all(resume)
        .classed("half"))
}

async fn next_invoice(visit: &Visit, own: &Subscription) -> Result<Option<String>> {
    if own.biller() == Biller::Gateway || own.is_free() && own.scheduled_changes.is_empty() {
        let renews = own.status.gives_access() && own.cancel_at.is_none() && own.renews;
        return Ok(own
            .period_end
            .filter(|_| renews)
            .map(|end| say!(visit, "renews", day = visit.day(end))));
    }
    let invoice = subscriptions::next_invoice(&visit.billing, own.id)
        .await?
        .filter(|_| own.status != SubscriptionStatus::Incomplete);
    let key = if own.items.are_metered() {
        "next-invoice-so-far"
    } else {
        "next-invoice"
    };
    Ok(invoice.map(|invoice| {
        say!(
            visit,
            key,
            amount = visit.money(invoice.amount(), invoice.currency),
            day = visit.day(invoice.created_at)
        )
    }))
}

/// What it takes to withdraw it.
pub fn feature_of(change: &UpcomingChange) -> PortalFeature {
    change
        .scheduled
        .change
        .item()
        .map_or(PortalFeature::ChangePlan, |_| PortalFeature::ChangeItems)
}

fn upcoming(visit: &Visit, view: &SubscriptionView, change: &UpcomingChange) -> Row {
    let what = match change.scheduled.change.item() {
        Some(item) => {
            item_name(visit, view, &item.key)
                + &item
                    .quantity
                    .map(|quantity| format!(": {quantity}"))
                    .unwrap_or_default()
        }
        None => change
            .plan
            .as_ref()
            .map(|(_, name)| name.clone())
            .unwrap_or_default(),
    };
    let withdraw = visit
        .form("withdraw")
        .to(&PortalPage::Plan.path())
        .taking([Field::hidden("change", change.scheduled.id)]);
    Row::new(
        what,
        prices::per_cycle(
            visit,
            change.amount,
            view.subscription.currency,
            change.billing_cycle,
        ),
    )
    .noting(say!(visit, "from", day = visit.day(change.at)))
    .offering((visit.may(feature_of(change)) && !change.scheduled.is_agreed).then_some(withdraw))
}

pub fn item_name(visit: &Visit, view: &SubscriptionView, key: &str) -> String {
    let own = view
        .subscription
        .items
        .iter()
        .filter_map(|item| item.component.as_ref());
    match own
        .chain(&view.other_add_ons)
        .find(|component| component.key == key)
    {
        _ if key == SEATS => say!(visit, "field-quantity"),
        Some(component) => component.name.clone(),
        None => plan_name(visit, view),
    }
}

/// Each with its explanation, and then any tax that comes on top.
pub fn lines(guest: &Guest, lines: &[Line], currency: Currency) -> Vec<Row> {
    let rows = lines.iter().map(|line| {
        Row::new(&line.description, guest.money(line.net(), currency))
            .noting(line.explain(currency, guest.locale))
    });
    let tax = lines
        .iter()
        .map(|line| line.total() - line.net())
        .sum::<i64>();
    rows.chain(
        (tax != 0).then(|| Row::new(guest.locale.text("invoice-tax"), guest.money(tax, currency))),
    )
    .collect()
}
