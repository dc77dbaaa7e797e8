//! The subscription, and all that its payer can change of it.

use std::sync::Arc;

use dunlin_billing::portal::{self, Choices};
use dunlin_billing::subscriptions::{self, SubscriptionView};
use dunlin_domain::catalog::SEATS;
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_domain::role::Actor;
use dunlin_domain::subscription::{ItemKind, SubscriptionStatus};
use dunlin_domain::{Error, Result};

use super::view::{Card, Done, Field, Input, Page, Part};
use super::visit::{Visit, say};
use super::{prices, pricing, summary};

pub async fn show(visit: Arc<Visit>) -> Result<Done> {
    let title = say!(visit, PortalPage::Plan);
    // One that waits for its first payment cannot be changed, only ordered anew.
    let Some(view) = visit
        .subscription
        .as_ref()
        .filter(|view| view.subscription.status != SubscriptionStatus::Incomplete)
    else {
        let order_path = visit
            .may(PortalFeature::ChangePlan)
            .then_some("/portal/subscribe");
        let mut page = pricing::page(&visit, title, order_path, false).await?;
        let waiting = visit.subscription.as_ref().map(|view| {
            let finish = view
                .payment_url
                .clone()
                .map(|url| Part::Button(say!(visit, "finish"), url));
            Card::new(summary::plan_name(&visit, view))
                .with(say!(visit, "awaits-payment"))
                .with_all(finish)
                .with_all(cancel_link(&visit, view))
        });
        page.cards.splice(..0, waiting);
        return page.show();
    };
    let (own, choices) = (
        &view.subscription,
        portal::choices(&visit.billing, visit.tenant().id, view.subscription.id).await?,
    );
    let takes_coupon =
        visit.may(PortalFeature::Coupons) && own.takes_coupon_of_payer() && !own.is_free();
    let coupon = takes_coupon.then(|| {
        visit
            .form("redeem")
            .taking([visit.line("coupon").required()])
            .quiet()
    });
    Page::new(title)
        .with([
            summary::terms(&visit, view)
                .with_all(coupon)
                .with_all(cancel_link(&visit, view)),
            summary::next(&visit, view).await?,
        ])
        .with(
            (choices.takes_item_changes && visit.may(PortalFeature::ChangeItems))
                .then(|| items(&visit, view)),
        )
        .with(other_plans(&visit, &choices))
        .show()
}

fn cancel_link(visit: &Visit, view: &SubscriptionView) -> Option<Part> {
    (visit.may(PortalFeature::Cancel) && view.subscription.cancel_at.is_none())
        .then(|| Part::Link(say!(visit, PortalPage::Cancel), PortalPage::Cancel.path()))
}

fn items(visit: &Visit, view: &SubscriptionView) -> Card {
    let items = &view.subscription.items;
    let form = |key: &str, label: String, quantity: i64| {
        let fields = [
            Field::hidden("item", key),
            Field::new("quantity", label, Input::Number)
                .holding(quantity)
                .required(),
        ];
        visit
            .form("review")
            .opening("/portal/change")
            .taking(fields)
            .quiet()
    };
    let seats = items
        .counts_seats()
        .then(|| form(SEATS, say!(visit, "field-quantity"), items.quantity()));
    let own = items
        .iter()
        .filter(|item| item.kind() == ItemKind::AddOn)
        .filter_map(|item| Some((item.component.as_ref()?, item.quantity)));
    let add_ons = own
        .chain(view.other_add_ons.iter().map(|other| (other, 0)))
        .map(|(add_on, quantity)| {
            form(
                &add_on.key,
                format!(
                    "{} ({})",
                    add_on.name,
                    prices::pricing(visit, &add_on.pricing, add_on.currency)
                ),
                quantity,
            )
        });
    Card::new(say!(visit, "items")).with_all(seats.into_iter().chain(add_ons))
}

fn other_plans(
    visit: &Visit,
    Choices {
        catalog, prices, ..
    }: &Choices,
) -> Vec<Card> {
    let by_plan = prices
        .chunk_by(|one, other| one.0 == other.0)
        .filter(|_| visit.may(PortalFeature::ChangePlan));
    let own_cycle = visit
        .subscription
        .as_ref()
        .and_then(|view| view.subscription.billing_cycle());
    let card = |offers: &[(uuid::Uuid, dunlin_domain::catalog::Price)]| {
        let (plan_id, shown) = offers
            .iter()
            .min_by_key(|(_, price)| Some(price.billing_cycle) != own_cycle)?;
        let entry = catalog.current(*plan_id)?;
        let links = offers.iter().map(|(_, price)| {
            let label = say!(
                visit,
                "change-to",
                plan = entry.plan.name,
                price = prices::per_cycle(
                    visit,
                    price.amount,
                    price.currency,
                    Some(price.billing_cycle)
                )
            );
            Part::Link(
                label,
                format!("/portal/change?{}", prices::query(*plan_id, price)),
            )
        });
        Some(prices::card(visit, entry, shown).with_all(links))
    };
    by_plan.filter_map(card).collect()
}

pub async fn act(visit: Arc<Visit>) -> Result<Done> {
    let (billing, view) = (&visit.billing, visit.running()?);
    let id = view.subscription.id;
    match visit.raw("do") {
        "redeem" => subscriptions::redeem_coupon(
            billing,
            id,
            &visit.required::<String>("coupon")?,
            &visit.acting(PortalFeature::Coupons)?,
        )
        .await
        .and(visit.back("coupon")),
        "keep" | "resume" => {
            let outcome =
                subscriptions::resume(billing, id, &visit.acting(PortalFeature::Cancel)?).await?;
            visit.back(if outcome.pending().is_some() {
                "pending"
            } else {
                "resumed"
            })
        }
        "withdraw" => {
            let change_id = visit.required("change")?;
            let change = view
                .upcoming_changes
                .iter()
                .find(|each| each.scheduled.id == change_id);
            let cause =
                visit.acting(change.map_or(PortalFeature::ChangePlan, summary::feature_of))?;
            subscriptions::withdraw_change(billing, id, change_id, Actor::Customer, &cause)
                .await
                .and(visit.back("saved"))
        }
        _ => Err(Error::NotFound("Page")),
    }
}
