use dunlin_domain::Result;
use dunlin_identity::users;

use super::view::{Block, Cell, Field, Page, Table, row};
use super::visit::Visit;

pub async fn configuration(visit: Visit) -> Result<Page> {
    let groups = visit
        .config
        .settings
        .chunk_by(|one, other| one.group == other.group)
        .map(|settings| {
            let rows = settings.iter().map(|setting| {
                let value = setting.value.as_ref().or(setting.masked.as_ref());
                row![
                    Cell::code(&setting.key),
                    value.map(Cell::code),
                    Cell::badge(if setting.ok { "ok" } else { "missing" }),
                    &setting.message
                ]
            });
            let (initial, rest) = settings[0].group.split_at(1);
            Table::new(&["Setting", "Value", "Status", "Note"], rows)
                .titled(initial.to_uppercase() + rest)
        });
    Ok(Page::new("Configuration")
        .saying("As this process read it from its environment. Secrets are masked.")
        .with_all(groups))
}

pub async fn users(visit: Visit) -> Result<Page> {
    let search: Option<String> = visit.optional("search")?;
    let found = users::list(&visit.billing.pool, search.as_deref(), visit.page()).await?;
    let table = Table::paged(
        &visit,
        &[
            "User",
            "Staff role",
            "Verified",
            "Two-factor",
            "Last sign-in",
            "Created",
        ],
        found,
        |user| {
            row![
                Cell::from(&user.email)
                    .noting(Some(&user.name).filter(|name| **name != user.email)),
                user.role.map(Cell::badge),
                user.email_verified_at.is_some(),
                user.has_second_factor,
                visit.time(user.last_login_at),
                visit.time(user.created_at),
            ]
        },
    );
    let filters = vec![Field::text("search", "Name or e-mail").holding(visit.raw("search"))];
    Ok(Page::new("Users")
        .with(Block::Filters(filters))
        .with(table.or_else("No user matches.")))
}
