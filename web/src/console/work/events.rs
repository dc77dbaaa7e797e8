use dunlin_billing::events::{self, EventFilter, EventStatus};
use dunlin_domain::Result;
use dunlin_domain::gateway::Gateway;

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Page, Table, Tone, facts, row};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = EventFilter {
        status: visit.optional("status")?,
        gateway: visit.optional("gateway")?,
        event_type: visit.optional("type")?,
        tenant_id: visit.tenant().await?,
        gateway_event_id: visit.optional("event_id")?,
    };
    let found = events::list(&visit.billing, &filter, visit.page_of_many()).await?;
    let names = visit
        .names_of(found.items.iter().map(|event| event.tenant_id))
        .await?;
    let table = Table::paged(
        &visit,
        &["Event", "Status", "Tenant", "Received", "Outcome"],
        found,
        |event| {
            row![
                Cell::link(event.event_type, format!("/console/events/{}", event.id)).noting(Some(
                    format!("{} · {}", event.gateway, event.gateway_event_id)
                )),
                Cell::badge(event.status),
                names.link(event.tenant_id),
                visit.ago(event.received_at),
                event.outcome.map(|outcome| format!("{outcome:.160}")),
            ]
        },
    );
    Ok(Page::new("Events")
        .saying("What the gateways have reported, by webhook or through a resync.")
        .live()
        .with(visit.tabs::<EventStatus>("status"))
        .with(visit.filters([
            Field::hidden("status", ""),
            Field::choice::<Gateway>("gateway", "Gateway"),
            Field::text("type", "Type"),
            Field::tenant(),
            Field::text("event_id", "Gateway's id"),
        ]))
        .with(table.or_else("No event matches.")))
}

pub async fn show(visit: Visit) -> Result<Page> {
    let event = events::find(&visit.billing, visit.id()?).await?;
    let names = visit.names_of([event.tenant_id].into_iter()).await?;
    let tone = if event.status == EventStatus::Failed {
        Tone::Bad
    } else {
        Tone::Neutral
    };
    let dismiss = Action::new("Dismiss", format!("{}/dismiss", visit.path))
        .asking("For an event that can never be applied. It is no longer tried, and no longer warned of.")
        .taking([Field::reason()]);
    Ok(Page::new(&event.event_type)
        .saying(format!("Event {}", event.gateway_event_id))
        .live()
        .offering([Action::new("Replay", &visit.path)])
        .offering((event.status == EventStatus::Failed).then_some(dismiss))
        .with_all(
            event
                .outcome
                .map(|outcome| Block::Note(tone, format!("Outcome: {outcome}"))),
        )
        .with(facts!("Event",
            "Status" => Cell::badge(event.status),
            "Attempts" => event.attempts,
            "Received" => visit.ago(event.received_at),
            "Processed" => visit.ago(event.processed_at),
        ))
        .with(facts!("Context",
            "Tenant" => names.link(event.tenant_id),
            "Gateway" => event.gateway.to_string(),
            "Came by" => event.source.to_string(),
            "Correlation id" => Cell::correlation(&event.correlation_id),
        ))
        .with(Block::json(
            "Payload",
            &events::body_of(&visit.billing, event.id).await?,
        )))
}

pub async fn replay(visit: Visit) -> Result<Done> {
    events::replay(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("The event is queued again. What it has already done is not repeated.")
}

pub async fn dismiss(visit: Visit) -> Result<Done> {
    let reason: String = visit.required("reason")?;
    events::dismiss(&visit.billing, visit.id()?, &reason, &visit.cause).await?;
    Done::saying("The event is dismissed.")
}
