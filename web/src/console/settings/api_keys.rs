use dunlin_api::platform::api_keys::NewApiKey;
use dunlin_domain::Result;
use dunlin_domain::role::StaffRole::SuperAdmin;
use dunlin_identity::api_keys::{self, KeyRole};

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Input, Page, Table, row, words};
use crate::console::visit::Visit;

const PATH: &str = "/console/api-keys";

pub async fn list(visit: Visit) -> Result<Page> {
    let rows = api_keys::list(&visit.billing.pool)
        .await?
        .into_iter()
        .map(|key| {
            let revoke = Action::new("Revoke", format!("{PATH}/{}", key.id))
                .by(SuperAdmin)
                .warning(format!("'{}' stops working at once.", key.name));
            row![
                &key.name,
                Cell::code(format!("{}…", key.prefix)),
                words(key.role),
                visit.day(key.created_at),
                match key.expires_at {
                    Some(moment) if moment <= chrono::Utc::now() =>
                        Cell::badge("expired key").noting(Some(visit.day(moment).text)),
                    moment => visit.day(moment),
                },
                Cell::buttons([revoke])
            ]
        });
    let create = Action::new("Create a key", PATH)
        .by(SuperAdmin)
        .asking("It acts as staff of its role. A scheduler only runs schedules.")
        .taking([
            Field::text("name", "Name").required(),
            Field::choice::<KeyRole>("role", "Role")
                .holding(KeyRole::Support)
                .required(),
            Field::new("expires_on", "Expires, if ever", Input::Line("date")),
        ]);
    Ok(Page::new("API keys").offering([create]).with(
        Table::new(&["Name", "Key", "Role", "Created", "Expires", ""], rows)
            .or_else("No key yet. Your app needs one to ask for entitlements."),
    ))
}

pub async fn create(visit: Visit) -> Result<Done> {
    let NewApiKey { name, role, .. } = visit.body()?;
    let expires_at = visit
        .date("expires_on")?
        .map(|day| visit.billing.zone().start_of(day));
    let (key, secret) = api_keys::create(
        &visit.billing.pool,
        &String::from(name),
        role.0,
        expires_at,
        &visit.cause,
    )
    .await?;
    Ok(Done::Show(Page::revealing(
        &format!("The key '{}'", key.name),
        secret,
    )))
}

pub async fn revoke(visit: Visit) -> Result<Done> {
    api_keys::revoke(&visit.billing.pool, visit.id()?, &visit.cause).await?;
    Done::saying("The key is revoked.")
}
