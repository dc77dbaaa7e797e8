use dunlin_billing::notifications::deliveries::{self, Attempt, DeliveryFilter, DeliveryStatus};
use dunlin_domain::Result;

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Page, Table, duration, facts, row, words};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = DeliveryFilter {
        status: visit.optional("status")?,
        tenant_id: visit.tenant().await?,
        endpoint_id: visit.optional("endpoint_id")?,
        event: visit.optional("event")?,
    };
    let found = deliveries::list(&visit.billing, &filter, visit.page_of_many()).await?;
    let names = visit
        .names_of(found.items.iter().map(|delivery| Some(delivery.tenant_id)))
        .await?;
    let table = Table::paged(
        &visit,
        &[
            "Delivery",
            "Status",
            "Tenant",
            "#Attempts",
            "Created",
            "Last answer",
        ],
        found,
        |delivery| {
            row![
                Cell::link(
                    delivery.event,
                    format!("/console/deliveries/{}", delivery.id)
                )
                .noting(Some(words(delivery.kind))),
                Cell::badge(delivery.status),
                names.link(delivery.tenant_id),
                delivery.attempts.len(),
                visit.ago(delivery.created_at),
                delivery
                    .attempts
                    .last()
                    .map(|attempt| format!("{:.160}", answer(attempt))),
            ]
        },
    );
    Ok(Page::new("Deliveries")
        .saying("What Dunlin sends to your app and to stores.")
        .live()
        .with(visit.tabs::<DeliveryStatus>("status"))
        .with(visit.filters([
            Field::hidden("status", ""),
            Field::text("event", "Event"),
            Field::tenant(),
            Field::text("endpoint_id", "Endpoint's id"),
        ]))
        .with(table.or_else("No delivery matches.")))
}

pub async fn show(visit: Visit) -> Result<Page> {
    let delivery = deliveries::find(&visit.billing, visit.id()?).await?;
    let names = visit
        .names_of([Some(delivery.tenant_id)].into_iter())
        .await?;
    let attempts = delivery
        .attempts
        .iter()
        .enumerate()
        .rev()
        .map(|(index, attempt)| {
            row![
                index + 1,
                visit.ago(attempt.at),
                duration(attempt.duration_ms.into()),
                answer(attempt)
            ]
        });
    let endpoint = delivery.endpoint_id.map(|id| {
        Cell::link(
            Cell::code(id),
            format!("/console/deliveries?endpoint_id={id}"),
        )
    });
    let store = delivery
        .account_id
        .as_ref()
        .map(|id| Cell::link(Cell::code(id), format!("/console/stores/{id}")));
    Ok(Page::new(&delivery.event)
        .saying(format!("Delivery {}", delivery.id))
        .live()
        .offering([Action::new("Replay", &visit.path)])
        .with(facts!("Delivery",
            "Status" => Cell::badge(delivery.status),
            "Kind" => words(delivery.kind),
            "Created" => visit.ago(delivery.created_at),
        ))
        .with(facts!("Context",
            "Tenant" => names.link(delivery.tenant_id),
            "Receiver" => endpoint.or(store),
            "Correlation id" => Cell::correlation(&delivery.correlation_id),
        ))
        .with(
            Table::new(&["Attempt", "When", "Took", "Answer"], attempts)
                .titled("Attempts")
                .or_else("None was made."),
        )
        .with(Block::json("Payload", &delivery.body)))
}

fn answer(attempt: &Attempt) -> String {
    let status = attempt.status_code.map(|status| status.to_string());
    attempt.error.clone().or(status).unwrap_or_default()
}

pub async fn replay(visit: Visit) -> Result<Done> {
    deliveries::replay(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("The delivery is sent again, under the same id.")
}
