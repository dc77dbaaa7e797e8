//! Leaving: the first step asks why, and a second follows only to make the offer.

use std::sync::Arc;

use dunlin_billing::catalog::plans;
use dunlin_billing::portal::leaving::{self, Answer, Offer};
use dunlin_domain::portal::{CancellationReason, PortalFeature, PortalPage, RetentionOffer};
use dunlin_domain::subscription::Subscription;
use dunlin_domain::{Reason, Result};
use strum::VariantArray;

use super::prices;
use super::view::{Card, Done, Field, Form, Input, Page, Part};
use super::visit::{Visit, say};

const ANSWER: [&str; 2] = ["reason", "comment"];

fn consequence(visit: &Visit, own: &Subscription) -> String {
    own.period_end
        .filter(|_| own.status.gives_access())
        .map_or_else(
            || say!(visit, "cancel-now"),
            |end| say!(visit, "cancel-then", day = visit.day(end)),
        )
}

pub async fn show(visit: Arc<Visit>) -> Result<Done> {
    visit.require(PortalFeature::Cancel)?;
    let own = &visit.running()?.subscription;
    if own.cancel_at.is_some() {
        return Err(Reason::SubscriptionAlreadyCanceled.conflict());
    }
    let reasons = CancellationReason::VARIANTS
        .iter()
        .map(|reason| (reason.to_string(), say!(visit, format!("reason-{reason}"))));
    let has_offer = leaving::offer_for(&visit.billing, own).await?.is_some();
    let form = visit
        .form(if has_offer { "continue" } else { "cancel" })
        .taking([
            visit
                .field("reason", Input::Choice(reasons.collect()))
                .required(),
            visit.field("comment", Input::Lines),
        ]);
    let card = Card::untitled()
        .with(consequence(&visit, own))
        .with(form)
        .with(Part::Link(say!(visit, "go-back"), PortalPage::Plan.path()));
    Page::new(say!(visit, PortalPage::Cancel))
        .with([card])
        .show()
}

async fn describe(
    visit: &Visit,
    Offer {
        terms,
        coupon,
        afterwards,
    }: &Offer,
) -> Result<String> {
    let day = |moment: Option<_>| moment.map(|moment| visit.day(moment)).unwrap_or_default();
    Ok(match (terms, coupon) {
        (_, Some(coupon)) => {
            let key = if coupon.once {
                "offer-once"
            } else if coupon.months.is_some() {
                "offer-months"
            } else {
                "offer-lasting"
            };
            say!(
                visit,
                key,
                discount = prices::reduction(visit, coupon.reduction, afterwards.currency),
                months = coupon.months.unwrap_or(0)
            )
        }
        (RetentionOffer::Plan(_), _) => {
            let catalog = plans::list(&visit.billing).await?;
            let (plan, amount, from) = match afterwards.upcoming_changes(&catalog).pop() {
                Some(change) => (change.plan.map(|(_, name)| name), change.amount, change.at),
                None => (
                    catalog
                        .entry(afterwards.plan_version_id)
                        .map(|entry| entry.plan.name.clone()),
                    afterwards.items.amount(),
                    visit.billing.now(&visit.billing.pool).await?,
                ),
            };
            say!(
                visit,
                "offer-plan",
                plan = plan.unwrap_or_default(),
                price = prices::per_cycle(
                    visit,
                    amount,
                    afterwards.currency,
                    afterwards.billing_cycle()
                ),
                day = visit.day(from)
            )
        }
        _ => say!(
            visit,
            "offer-pause",
            from = day(afterwards.period_end),
            until = day(afterwards.pause.and_then(|pause| pause.until))
        ),
    })
}

pub async fn act(visit: Arc<Visit>) -> Result<Done> {
    let (cause, own) = (
        visit.acting(PortalFeature::Cancel)?,
        &visit.running()?.subscription,
    );
    let answer = Answer {
        reason: visit.required("reason")?,
        comment: visit.optional("comment")?,
    };
    if visit.raw("do") == "continue"
        && let Some(offer) = leaving::offer_for(&visit.billing, own).await?
    {
        let form = |name| -> Form { visit.form(name).taking(visit.carried_along(&ANSWER)) };
        let accept =
            form("accept").taking([Field::hidden("offer", serde_json::to_string(&offer.terms)?)]);
        return Page::new(say!(visit, "before-you-go"))
            .with([
                Card::untitled()
                    .with(describe(&visit, &offer).await?)
                    .with(accept)
                    .classed("half"),
                Card::untitled()
                    .with(consequence(&visit, own))
                    .with(form("cancel").quiet())
                    .classed("half"),
            ])
            .show();
    }
    let (outcome, notice) = match visit.raw("do") {
        "accept" if visit.raw("offer") == serde_json::to_string(&visit.settings.offer)? => (
            leaving::stay(&visit.billing, own, answer, &cause).await?,
            "stayed",
        ),
        "cancel" => (
            leaving::cancel(&visit.billing, own, answer, &cause).await?,
            "canceled",
        ),
        _ => return Err(Reason::FormExpired.conflict()),
    };
    Ok(Done::At(
        PortalPage::Home.path(),
        if outcome.pending().is_some() {
            "pending"
        } else {
            notice
        },
    ))
}
