use dunlin_api::platform::webhooks::WebhookEndpointEdit;
use dunlin_billing::notifications::endpoints::{self, Endpoint, EndpointEdit};
use dunlin_domain::Result;
use serde_json::json;

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Input, Page, Table, row};
use crate::console::visit::Visit;

const PATH: &str = "/console/endpoints";

pub async fn list(visit: Visit) -> Result<Page> {
    let rows = endpoints::list(&visit.billing)
        .await?
        .into_iter()
        .map(|endpoint| {
            row![
                Cell::link(
                    Cell::code(&endpoint.url),
                    format!("/console/deliveries?endpoint_id={}", endpoint.id)
                )
                .noting(endpoint.description.as_ref()),
                Cell::badge(endpoint.disabled_at.map_or("active", |_| "disabled"))
                    .noting(endpoint.disabled_reason.as_ref()),
                endpoint
                    .events
                    .as_ref()
                    .map_or("All".into(), |events| events.join(", ")),
                Cell::buttons(actions(&endpoint)),
            ]
        });
    Ok(Page::new("Webhook endpoints")
        .saying("Where Dunlin tells your app what has happened.")
        .offering([Action::new("Add an endpoint", PATH).taking(fields(None))])
        .with(Table::new(&["URL", "Status", "Events", ""], rows).or_else("No endpoint yet.")))
}

fn fields(endpoint: Option<&Endpoint>) -> [Field; 4] {
    let events = endpoint
        .and_then(|endpoint| endpoint.events.as_deref())
        .unwrap_or_default();
    [
        Field::new("url", "URL", Input::Line("url"))
            .holding(endpoint.map_or("", |endpoint| &endpoint.url))
            .required(),
        Field::text("description", "Description").holding(
            endpoint
                .and_then(|endpoint| endpoint.description.as_deref())
                .unwrap_or_default(),
        ),
        Field::new(
            "events",
            "Events, one a line, such as access.changed. Blank for all",
            Input::Lines,
        )
        .holding(events.join("\n")),
        Field::checkbox(
            "is_active",
            "Active",
            endpoint.is_none_or(|endpoint| endpoint.disabled_at.is_none()),
        ),
    ]
}

fn actions(endpoint: &Endpoint) -> [Action; 3] {
    let path = format!("{PATH}/{}", endpoint.id);
    [
        Action::new("Edit", &path).editing(fields(Some(endpoint))),
        Action::new("New secret", format!("{path}/rotate")).asking(format!(
            "For {} hours, deliveries are signed with both secrets.",
            endpoints::OVERLAP_HOURS
        )),
        Action::new("Delete", format!("{path}/delete"))
            .warning("Its deliveries are deleted with it, also those that have not arrived."),
    ]
}

fn edit_in(visit: &Visit) -> Result<EndpointEdit> {
    let events = Vec::from_iter(visit.raw("events").split_whitespace());
    let description: Option<String> = visit.optional("description")?;
    let known = json!({ "events": events, "url": visit.raw("url"), "description": description });
    Ok(visit.changes_with::<WebhookEndpointEdit>(known)?.into())
}

pub async fn create(visit: Visit) -> Result<Done> {
    let (_, secret) = endpoints::create(&visit.billing, &edit_in(&visit)?, &visit.once()?).await?;
    Ok(Done::Show(Page::revealing("The endpoint's secret", secret)))
}

pub async fn edit(visit: Visit) -> Result<Done> {
    endpoints::edit(&visit.billing, visit.id()?, &edit_in(&visit)?, &visit.cause).await?;
    Done::saying("The endpoint is saved.")
}

pub async fn rotate_secret(visit: Visit) -> Result<Done> {
    let (_, secret) = endpoints::rotate_secret(
        &visit.billing,
        visit.id()?,
        endpoints::OVERLAP_HOURS,
        &visit.cause,
    )
    .await?;
    Ok(Done::Show(Page::revealing(
        "The endpoint's new secret",
        secret,
    )))
}

pub async fn delete(visit: Visit) -> Result<Done> {
    endpoints::delete(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("The endpoint is deleted.")
}
