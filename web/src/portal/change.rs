//! What a change of the plan or of an item costs, and making it for exactly that.

use std::sync::Arc;

use dunlin_billing::catalog::plans;
use dunlin_billing::subscriptions::{self, ChangePreview};
use dunlin_domain::account::{ChangeRequest, ChangeSubject};
use dunlin_domain::catalog::Catalog;
use dunlin_domain::gateway::Biller;
use dunlin_domain::invoicing::Line;
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_domain::subscription::{ItemRequest, When};
use dunlin_domain::{Error, Result, Timestamp};

use super::view::{Card, Done, Field, Page, Part};
use super::visit::{Visit, say};
use super::{prices, summary};

const SUBJECT: [&str; 4] = ["plan", "cycle", "item", "quantity"];

fn feature(visit: &Visit) -> PortalFeature {
    if visit.raw("plan").is_empty() {
        PortalFeature::ChangeItems
    } else {
        PortalFeature::ChangePlan
    }
}

/// With the plans that it is about.
async fn request(visit: &Visit) -> Result<(ChangeRequest, Catalog)> {
    visit.require(feature(visit))?;
    let subject = match visit.optional("plan")? {
        Some(plan_id) => ChangeSubject::Plan(plan_id, visit.optional("cycle")?),
        None => ChangeSubject::Item(ItemRequest::of(
            visit.raw("item"),
            visit.required("quantity")?,
        )),
    };
    let catalog = plans::list(&visit.billing).await?;
    Ok((
        visit
            .running()?
            .subscription
            .change_by_payer(subject, &catalog),
        catalog,
    ))
}

pub async fn show(visit: Arc<Visit>) -> Result<Done> {
    let (view, (request, catalog)) = (visit.running()?, request(&visit).await?);
    let preview =
        subscriptions::preview_change(&visit.billing, view.subscription.id, &request).await?;
    let (title, cycle) = match &request.subject {
        ChangeSubject::Plan(id, cycle) => (
            catalog
                .current(*id)
                .ok_or(Error::NotFound("Plan"))?
                .plan
                .name
                .clone(),
            *cycle,
        ),
        ChangeSubject::Item(item) => (
            format!(
                "{}: {}",
                summary::item_name(&visit, view, &item.key),
                item.quantity.unwrap_or(0)
            ),
            None,
        ),
    };
    let proration = &preview.proration;
    let price = prices::per_cycle(
        &visit,
        proration.price,
        proration.currency,
        cycle.or(view.subscription.billing_cycle()),
    );
    let next = preview.next_invoice.as_ref().map(|invoice| {
        say!(
            visit,
            "next-invoice",
            amount = visit.money(invoice.amount(), invoice.currency),
            day = visit.day(invoice.created_at)
        )
    });
    let shown = [
        Field::hidden("at", proration.at.to_rfc3339()),
        Field::hidden("waits", request.when != When::Now),
    ];
    let afterwards = Card::new(say!(visit, "afterwards"))
        .with(proration.scheduled.as_ref().map_or_else(
            || say!(visit, "takes-effect-now"),
            |change| say!(visit, "takes-effect", day = visit.day(change.at)),
        ))
        .with(say!(visit, "from-then-on", price = price))
        .with_all(next)
        .with_all((!proration.replaced.is_empty()).then(|| say!(visit, "replaces")))
        .with(
            visit
                .form("confirm")
                .taking(visit.carried_along(&SUBJECT))
                .taking(shown),
        )
        .with(Part::Link(say!(visit, "go-back"), PortalPage::Plan.path()));
    Page::new(say!(visit, "change", to = title))
        .with([due_now(&visit, &preview), afterwards.classed("half")])
        .show()
}

fn due_now(
    visit: &Visit,
    ChangePreview {
        proration, view, ..
    }: &ChangePreview,
) -> Card {
    let (currency, total) = (proration.currency, proration.lines.sum(Line::total));
    let note = match total {
        ..=-1 => Some("becomes-credit"),
        1.. if !proration.is_billed_now => Some("joins-next-invoice"),
        1.. if view.subscription.biller() == Biller::Gateway
            || view.subscription.collects_at.is_some() =>
        {
            Some("is-charged")
        }
        _ => None,
    };
    Card::new(say!(visit, "due-now"))
        .with(Part::Figure(visit.money(
            if proration.is_billed_now {
                total.max(0)
            } else {
                0
            },
            currency,
        )))
        .with_rows(summary::lines(visit, &proration.lines, currency))
        .with_all(note.map(|key| say!(visit, key, amount = visit.money(total.abs(), currency))))
        .classed("half")
}

pub async fn act(visit: Arc<Visit>) -> Result<Done> {
    let (cause, id) = (
        visit.acting(feature(&visit))?,
        visit.running()?.subscription.id,
    );
    let request = ChangeRequest {
        prorate_at: Some(visit.required::<Timestamp>("at")?),
        ..request(&visit).await?.0
    };
    if visit.is_checked("waits") != (request.when != When::Now) {
        return Err(Error::invalid(
            "proration_date",
            "The change no longer takes effect when its preview said.",
        ));
    }
    let outcome = subscriptions::change(&visit.billing, id, &request, &cause).await?;
    let payment_url = subscriptions::find(&visit.billing, id)
        .await?
        .payment_url
        .filter(|_| outcome.awaiting_payment().is_some());
    let notice = if outcome.pending().is_some() {
        "pending"
    } else if outcome.value.scheduled.is_some() {
        "scheduled"
    } else {
        "changed"
    };
    Ok(payment_url.map_or(Done::At(PortalPage::Plan.path(), notice), Done::Leave))
}
