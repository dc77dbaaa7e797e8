use dunlin_api::platform::flags::{FeatureFlagEdit, NewFeatureFlag, NewFlagOverride};
use dunlin_billing::customers::flags::{self, Flag};
use dunlin_billing::customers::tenants::entitlements::Entitlements;
use dunlin_domain::Result;
use dunlin_domain::role::StaffRole::SuperAdmin;
use serde_json::json;
use uuid::Uuid;

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Page, Table, facts, row};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let rows = flags::list(&visit.billing).await?.into_iter().map(|flag| {
        row![
            link(&flag),
            Cell::from(&flag.name).noting(flag.description.as_ref()),
            switch(flag.default_value),
            flag.overrides_count
        ]
    });
    let key = Field::text("key", "Key, such as bulk_messaging").required();
    Ok(Page::new("Flags")
        .saying("Switches that your app reads in a tenant's entitlements.")
        .offering([Action::new("Create a flag", "/console/flags")
            .by(SuperAdmin)
            .taking([key].into_iter().chain(fields(None)))])
        .with(Table::new(&["Key", "Name", "Default", "#Overrides"], rows).or_else("No flag yet.")))
}

pub async fn show(visit: Visit) -> Result<Page> {
    let flag = flags::find(&visit.billing.pool, visit.id()?).await?;
    let found = flags::overrides(&visit.billing, flag.id, visit.page()).await?;
    let overrides = Table::paged(
        &visit,
        &["Tenant", "Value", "Reason", "By", ""],
        found,
        |found| {
            row![
                Cell::tenant(found.tenant_id, &found.tenant_name),
                switch(found.value),
                found.reason,
                found.creator_name,
                Cell::buttons([removal(&flag, found.id)])
            ]
        },
    );
    Ok(Page::new(&flag.name)
        .offering([Action::new("Edit", &visit.path).by(SuperAdmin).editing(fields(Some(&flag)))])
        .with(facts!("Flag", "Key" => Cell::code(&flag.key), "Default" => switch(flag.default_value), "Description" => flag.description.as_ref()))
        .with(overrides.titled("Overrides").offering([overriding(&flag, Field::tenant().required(), !flag.default_value)]).or_else("Every tenant has the default.")))
}

pub async fn of_tenant(visit: &Visit, tenant_id: Uuid, entitled: &Entitlements) -> Result<Table> {
    let overridden = flags::overridden_for(&visit.billing, tenant_id).await?;
    let rows = flags::list(&visit.billing).await?.into_iter().map(|flag| {
        let (is_on, own) = (
            entitled.flags.get(&flag.key) == Some(&true),
            overridden.get(&flag.id),
        );
        let action = own.map_or_else(
            || overriding(&flag, Field::hidden("tenant", tenant_id), !is_on),
            |id| removal(&flag, *id),
        );
        row![
            link(&flag),
            switch(is_on),
            own.is_some(),
            Cell::buttons([action])
        ]
    });
    Ok(Table::new(&["Flag", "Value", "Overridden", ""], rows).titled("Flags"))
}

fn link(flag: &Flag) -> Cell {
    Cell::link(Cell::code(&flag.key), format!("/console/flags/{}", flag.id))
}

fn switch(is_on: bool) -> Cell {
    Cell::badge(if is_on { "on" } else { "off" })
}

fn fields(flag: Option<&Flag>) -> [Field; 3] {
    [
        Field::text("name", "Name")
            .holding(flag.map_or("", |flag| &flag.name))
            .required(),
        Field::text("description", "Description").holding(
            flag.and_then(|flag| flag.description.as_deref())
                .unwrap_or_default(),
        ),
        Field::checkbox(
            "default_value",
            "On by default",
            flag.is_some_and(|flag| flag.default_value),
        ),
    ]
}

fn overriding(flag: &Flag, tenant: Field, is_on: bool) -> Action {
    Action::new("Override", format!("/console/flags/{}/overrides", flag.id)).taking([
        tenant,
        Field::checkbox("value", &format!("{} is on", flag.key), is_on),
        Field::reason(),
    ])
}

fn removal(flag: &Flag, override_id: Uuid) -> Action {
    Action::new(
        "Remove the override",
        format!("/console/flags/{}/overrides/remove", flag.id),
    )
    .taking([Field::hidden("override_id", override_id)])
}

pub async fn create(visit: Visit) -> Result<Done> {
    flags::create(
        &visit.billing,
        &visit.body::<NewFeatureFlag>()?.into(),
        &visit.cause,
    )
    .await?;
    Done::saying("The flag is created.")
}

pub async fn edit(visit: Visit) -> Result<Done> {
    let edit: FeatureFlagEdit = visit.changes(&["description"])?;
    flags::edit(&visit.billing, visit.id()?, edit.into(), &visit.cause).await?;
    Done::saying("The flag is saved.")
}

pub async fn add_override(visit: Visit) -> Result<Done> {
    let new: NewFlagOverride = visit.body_with(json!({ "tenant_id": visit.tenant().await? }))?;
    flags::add_override(&visit.billing, visit.id()?, &new.into(), &visit.cause).await?;
    Done::saying("The override is set.")
}

pub async fn remove_override(visit: Visit) -> Result<Done> {
    flags::remove_override(
        &visit.billing,
        visit.id()?,
        visit.required("override_id")?,
        &visit.cause,
    )
    .await?;
    Done::saying("The override is removed.")
}
