//! Usage events as they arrive, each with why it did or did not count.

use dunlin_billing::customers::tenants;
use dunlin_billing::usage::UsageStatus;
use dunlin_billing::usage::events::{self, EventFilter, EventView};
use dunlin_domain::Result;
use dunlin_domain::page::PageRequest;

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Page, Table, counted, row};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let tenant_id = match visit.raw("tenant") {
        "" => None,
        named => Some(tenants::id_of(&visit.billing, named.trim()).await?),
    };
    let filter = EventFilter {
        tenant_id,
        id: visit.optional("event_id")?,
        event: visit.optional("event")?,
    };
    let filters = [
        Field::tenant(),
        Field::text("event", "Event"),
        Field::text("event_id", "Id"),
    ];
    Ok(Page::new("Usage events")
        .live()
        .with(visit.filters(filters))
        .with(table(&visit, &filter, visit.page()).await?))
}

pub async fn table(visit: &Visit, filter: &EventFilter, page: PageRequest) -> Result<Table> {
    let found = events::list(&visit.billing, filter, page).await?;
    let table = Table::paged(
        visit,
        &["When", "Tenant", "Event", "Status", "Counted by", ""],
        found,
        |EventView {
             event,
             meters,
             invoice_id,
             why,
         }| {
            let fields = [Field::hidden("event_id", &event.id), Field::reason()];
            let void = event
                .tenant_id
                .filter(|_| event.status == UsageStatus::Accepted)
                .map(|id| {
                    Action::new("Void", format!("/console/tenants/{id}/usage/void"))
                        .warning("It leaves the totals, and what was billed for it is credited.")
                        .taking(fields)
                });
            let counted_by = Some(meters.join(", ")).filter(|keys| !keys.is_empty());
            row![
                visit.time(event.at),
                event
                    .tenant_id
                    .zip(event.tenant_name)
                    .map(|(id, name)| Cell::tenant(id, &name)),
                Cell::from(&event.name).noting(Some(format!(
                    "{} {}",
                    event.id,
                    event.properties.replace(",\"", ", \"")
                ))),
                Cell::badge(event.status).noting(why.map(|(_, message)| message)),
                match invoice_id {
                    Some(id) =>
                        Cell::link("Invoiced", format!("/console/invoices/{id}")).noting(counted_by),
                    None => counted_by.into(),
                },
                Cell::buttons(void),
            ]
        },
    );
    Ok(table.or_else("No event matches."))
}

pub async fn void(visit: Visit) -> Result<Done> {
    let voided = events::void(
        &visit.billing,
        visit.id()?,
        &[visit.raw("event_id").into()],
        &visit.required::<String>("reason")?,
        &visit.once()?,
    )
    .await?;
    Done::saying(format!(
        "The event is void, with {}.",
        counted(
            voided.credit_note_ids.len() as i64,
            "credit note",
            "credit notes"
        )
    ))
}
