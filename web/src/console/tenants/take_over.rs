//! Moving a mirrored subscription to Dunlin's billing, after a preview.

use dunlin_billing::subscriptions::{self, SubscriptionView, take_over};
use dunlin_domain::Result;
use dunlin_domain::payments::MethodReport;

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Page, Tone, facts};
use crate::console::visit::Visit;

pub async fn preview(visit: Visit) -> Result<Done> {
    let (id, billing) = (visit.id()?, &visit.billing);
    let (
        plan,
        SubscriptionView {
            tenant,
            subscription,
            ..
        },
    ) = (
        take_over::preview(billing, id).await?,
        subscriptions::find(billing, id).await?,
    );
    let page = Page::new("Take the subscription over");
    let page = match plan.obstacle {
        Some(obstacle) => page.with(Block::Note(
            Tone::Bad,
            format!("It cannot move. {obstacle}"),
        )),
        None => {
            let note = format!(
                "Nothing has changed yet. With this, {} stops billing when the period ends, and Dunlin goes on.",
                subscription.gateway
            );
            page.offering([Action::new(
                "Take it over",
                format!("/console/subscriptions/{id}/take-over"),
            )])
            .with(Block::Note(Tone::Info, note))
        }
    };
    let facts = facts!("Take-over",
        "Tenant" => Cell::tenant(tenant.id, &tenant.name),
        "Dunlin's first invoice" => visit.day(plan.starts_at),
        "Its amount" => Cell::money(plan.amount, subscription.currency),
        "Method from the gateway" => plan.method.as_ref().map(MethodReport::label),
    );
    Done::previewing(
        &visit,
        page.with_all(
            plan.differences
                .into_iter()
                .map(|text| Block::Note(Tone::Warning, text)),
        )
        .with(facts),
    )
}

pub async fn perform(visit: Visit) -> Result<Done> {
    let outcome = take_over::perform(&visit.billing, visit.id()?, &visit.once()?).await?;
    let tenant = subscriptions::find(&visit.billing, visit.id()?)
        .await?
        .tenant;
    Ok(
        Done::once_confirmed(&outcome, "Dunlin bills it from its next period.")?
            .at(format!("/console/tenants/{}", tenant.id)),
    )
}
