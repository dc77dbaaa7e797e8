use dunlin_domain::Result;
use dunlin_domain::role::StaffRole;
use dunlin_identity::users;

use crate::console::view::{Cell, Field, Page, Table, row};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let search: Option<String> = visit.optional("search")?;
    let mut reading = dunlin_queue::browse(&visit.billing.pool).await?;
    let found = users::list(&mut reading, search.as_deref(), visit.page()).await?;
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
    let table = match visit.caller.role {
        Some(StaffRole::SuperAdmin) => table,
        _ => table.without("Staff role").without("Two-factor"),
    };
    Ok(Page::new("Users")
        .with(visit.filters([Field::text("search", "Name or e-mail")]))
        .with(table.or_else("No user matches.")))
}
