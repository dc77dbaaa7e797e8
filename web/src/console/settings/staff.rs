use dunlin_api::platform::staff::{NewUser, UserEdit};
use dunlin_domain::Result;
use dunlin_domain::role::StaffRole::{self, SuperAdmin};
use dunlin_identity::staff;
use dunlin_identity::users::User;

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Page, Table, row, words};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let rows = staff::list(&visit.billing.pool)
        .await?
        .into_iter()
        .map(|user| {
            let status = match user.deactivated_at {
                Some(_) => "deactivated",
                None if user.has_password => "active",
                None => "invited",
            };
            row![
                Cell::from(&user.name).noting(Some(&user.email)),
                user.role.map(words),
                Cell::badge(status),
                user.has_second_factor,
                visit.time(user.last_login_at),
                Cell::buttons(
                    [editing(&user)].into_iter().chain(
                        on_invitation(&user)
                            .into_iter()
                            .filter(|_| status == "invited")
                    )
                ),
            ]
        });
    let invite = Action::new("Invite", "/console/staff")
        .by(SuperAdmin)
        .asking("They choose their password through the mail's link.")
        .taking([
            Field::text("name", "Name").required(),
            Field::email("email", "E-mail").required(),
            Field::choice::<StaffRole>("role", "Role").required(),
        ]);
    Ok(Page::new("Staff")
        .saying("Support only reads. An admin does the daily work. A super admin also refunds, and changes plans and staff.")
        .offering([invite])
        .with(Table::new(
            &["Name", "Role", "Status", "Two-factor", "Last sign-in", ""],
            rows,
        )))
}

fn on_invitation(user: &User) -> [Action; 2] {
    let action = |label, verb| {
        Action::new(label, format!("/console/staff/{}/{verb}", user.id)).by(SuperAdmin)
    };
    [
        action("Invite again", "invite"),
        action("Remove", "remove").warning(format!("{} can no longer join the staff.", user.email)),
    ]
}

pub async fn invite_again(visit: Visit) -> Result<Done> {
    staff::invite_again(&visit.billing.identity, visit.id()?, &visit.cause).await?;
    Done::saying("A new invitation is on its way, and the old link no longer works.")
}

pub async fn remove(visit: Visit) -> Result<Done> {
    staff::delete_all(&visit.billing.pool, &[visit.id()?], &visit.cause).await?;
    Done::saying("The invitation is removed.")
}

fn editing(user: &User) -> Action {
    let fields = [
        Field::text("name", "Name").holding(&user.name).required(),
        Field::choice::<StaffRole>("role", "Role")
            .holding(user.role.unwrap_or(StaffRole::Support))
            .required(),
        Field::checkbox("is_active", "May sign in", user.deactivated_at.is_none()),
    ];
    let reset = user
        .has_second_factor
        .then(|| Field::checkbox("reset_mfa", "Turn two-factor off, for a lost device", false));
    Action::new("Edit", format!("/console/staff/{}", user.id))
        .by(SuperAdmin)
        .editing(fields.into_iter().chain(reset))
}

pub async fn invite(visit: Visit) -> Result<Done> {
    staff::invite(
        &visit.billing.identity,
        visit.body::<NewUser>()?.into(),
        &visit.cause,
    )
    .await?;
    Done::saying("The invitation is on its way.")
}

pub async fn edit(visit: Visit) -> Result<Done> {
    staff::edit(
        &visit.billing.pool,
        visit.id()?,
        visit.changes::<UserEdit>(&[])?.into(),
        &visit.cause,
    )
    .await?;
    Done::saying("It applies from their next request.")
}
