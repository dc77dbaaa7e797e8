use dunlin_billing::notifications::deliveries::{self, Attempt, DeliveryFilter, DeliveryStatus};
use dunlin_domain::Result;

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Page, Table, duration, facts, row, words};
use crate::console::visit::Visit;

async fn filter_in(visit: &Visit) -> Result<DeliveryFilter> {
    Ok(DeliveryFilter {
        status: visit.optional("status")?,
        tenant_id: visit.tenant().await?,
        endpoint_id: visit.optional("endpoint_id")?,
        event: visit.optional("event")?,
    })
}

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = filter_in(&visit).await?;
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
                .noting(Some(
                    delivery
                        .url
                        .map_or_else(|| words(delivery.kind), |url| shown(&visit, &url))
                )),
                Cell::badge(delivery.status).noting(
                    delivery
                        .next_attempt_at
                        .map(|moment| format!("Next attempt {}", visit.ago(moment).text))
                ),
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
    let replay =
        (filter.status == Some(DeliveryStatus::Failed) && !table.rows.is_empty()).then(|| {
            Action::new("Replay all that match", &visit.path)
                .filtered()
                .asking("Each is sent again under its own id, oldest first. Those of a disabled endpoint are left out.")
                .taking(visit.carried_along())
        });
    Ok(Page::new("Deliveries")
        .offering(replay)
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
            "A webhook endpoint",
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
            "Next attempt" => visit.ago(delivery.next_attempt_at),
        ))
        .with(facts!("Context",
            "Tenant" => names.link(delivery.tenant_id),
            "Receiver" => endpoint.or(store),
            "URL" => delivery.url.as_ref().map(|url| Cell::code(shown(&visit, url))),
            "Correlation id" => Cell::correlation(&delivery.correlation_id),
        ))
        .with(
            Table::new(&["Attempt", "When", "Took", "Answer"], attempts)
                .titled("Attempts")
                .or_else("None was made."),
        )
        .with(Block::json("Payload", &delivery.body)))
}

/// A path may hold a token, so only those who can open the endpoints see it.
fn shown(visit: &Visit, url: &str) -> String {
    match url::Url::parse(url) {
        Ok(parsed) if visit.caller.role < Some(dunlin_domain::role::StaffRole::Admin) => {
            parsed.origin().ascii_serialization()
        }
        _ => url.into(),
    }
}

fn answer(attempt: &Attempt) -> String {
    let status = attempt.status_code.map(|status| status.to_string());
    attempt.error.clone().or(status).unwrap_or_default()
}

pub async fn replay(visit: Visit) -> Result<Done> {
    deliveries::replay(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("The delivery is sent again, under the same id.")
}

pub async fn replay_failed(visit: Visit) -> Result<Done> {
    let count =
        deliveries::replay_failed(&visit.billing, &filter_in(&visit).await?, &visit.cause).await?;
    Done::saying(format!(
        "Sent again: {}.",
        crate::console::view::counted(count as i64, "delivery", "deliveries")
    ))
}
