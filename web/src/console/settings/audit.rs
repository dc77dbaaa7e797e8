use dunlin_billing::admin::audit_log::{self, AuditFilter, Entry};
use dunlin_domain::Result;
use dunlin_domain::audit::{Action, ActorKind, Entity};
use dunlin_domain::page::Page as Listing;

use crate::console::view::{Cell, Field, Page, Table, row, words};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = AuditFilter {
        user_id: visit.optional("user_id")?,
        tenant_id: visit.tenant().await?,
        action: visit.optional("action")?,
        entity: visit.optional("entity")?,
        correlation_id: visit.optional("correlation_id")?,
        happened: visit.days()?,
        ..AuditFilter::default()
    };
    let found = audit_log::list(&visit.billing, &filter, visit.page_of_many()).await?;
    let fields = [
        Field::choice::<Entity>("entity", "Thing"),
        Field::choice::<Action>("action", "Action"),
        Field::tenant(),
        Field::text("user_id", "User's or key's id"),
        Field::text("correlation_id", "Correlation id"),
    ];
    Ok(Page::new("Audit log")
        .with(visit.filters(fields.into_iter().chain(Field::days())))
        .with(table(&visit, found).await?.or_else("No change matches.")))
}

pub async fn table(visit: &Visit, found: Listing<Entry>) -> Result<Table> {
    let names = visit
        .names_of(found.items.iter().map(|entry| entry.tenant_id))
        .await?;
    Ok(Table::paged(
        visit,
        &["When", "What", "Tenant", "By"],
        found,
        |entry| {
            row![
                visit.time(entry.created_at),
                Cell::from(deed(&entry))
                    .noting(entry.reason())
                    .unfolding(Some(detail(&entry))),
                names.link(entry.tenant_id),
                actor(&entry).noting(Some(words(entry.actor_kind))),
            ]
        },
    ))
}

/// Such as `invoice paid: INV-2027-000042`.
pub fn deed(entry: &Entry) -> String {
    let name = entry.entity_name.as_ref().map(|name| format!(": {name}"));
    format!(
        "{} {}{}",
        words(&entry.entity_type),
        entry.action,
        name.unwrap_or_default()
    )
}

pub fn actor(entry: &Entry) -> Cell {
    match (entry.actor_kind, entry.actor_id) {
        (ActorKind::Job, Some(id)) => Cell::link(&entry.actor_name, format!("/console/jobs/{id}")),
        (ActorKind::Event, Some(id)) => {
            Cell::link(&entry.actor_name, format!("/console/events/{id}"))
        }
        _ => Cell::from(&entry.actor_name),
    }
}

fn detail(entry: &Entry) -> String {
    let fields = entry
        .changes
        .iter()
        .filter_map(|changes| changes.as_object())
        .flatten();
    let lines =
        fields.map(|(name, values)| format!("{name}: {} → {}\n", values["old"], values["new"]));
    format!(
        "{}correlation id: {}",
        String::from_iter(lines),
        entry.correlation_id
    )
}
