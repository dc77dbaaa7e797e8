//! What is counted.

use dunlin_api::platform::usage::meters::{MeterEdit, NewMeter};
use dunlin_billing::usage::meters;
use dunlin_domain::Result;
use dunlin_domain::usage::{Aggregation, Meter};

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Page, Table, row, words};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let rows = meters::list(&visit.billing)
        .await?
        .into_iter()
        .map(|meter| {
            let events =
                url::form_urlencoded::Serializer::for_suffix("/console/usage?".to_owned(), 15)
                    .append_pair("event", &meter.event)
                    .finish();
            row![
                Cell::from(&meter.name).noting(Some(&meter.key)),
                Cell::link(Cell::code(&meter.event), events),
                words(meter.aggregation),
                meter.property.as_ref().map(Cell::code),
                Cell::buttons([
                    Action::new("Edit", format!("/console/meters/{}", meter.key))
                        .editing(fields(Some(&meter)))
                ]),
            ]
        });
    let key = Field::text("key", "Key, which prices name it by").required();
    Ok(Page::new("Meters")
        .saying("A meter turns your app's events into a quantity. Give it a price in a plan's price editor.")
        .offering([Action::new("Create a meter", "/console/meters")
            .taking([key].into_iter().chain(fields(None)))])
        .with(
            Table::new(&["Meter", "Event", "Aggregation", "Property", ""], rows)
                .or_else("None yet."),
        ))
}

fn fields(old: Option<&Meter>) -> [Field; 4] {
    [
        Field::text("name", "Name")
            .holding(old.map_or("", |old| &old.name))
            .required(),
        Field::text("event", "Name of its events")
            .holding(old.map_or("", |old| &old.event))
            .required(),
        Field::choice::<Aggregation>("aggregation", "Aggregation")
            .holding(old.map_or(Aggregation::Count, |old| old.aggregation))
            .required(),
        Field::text("property", "Property, unless it only counts").holding(
            old.and_then(|old| old.property.as_deref())
                .unwrap_or_default(),
        ),
    ]
}

pub async fn create(visit: Visit) -> Result<Done> {
    meters::create(
        &visit.billing,
        visit.body::<NewMeter>()?.into(),
        &visit.cause,
    )
    .await?;
    Done::saying("The meter is created.")
}

pub async fn edit(visit: Visit) -> Result<Done> {
    meters::edit(
        &visit.billing,
        visit.raw("id"),
        visit.changes::<MeterEdit>(&["property"])?.into(),
        &visit.cause,
    )
    .await?;
    Done::saying("The meter is saved.")
}
