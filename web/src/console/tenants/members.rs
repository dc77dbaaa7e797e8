//! A tenant's members, and the seats that they fill.

use crate::console::billing::pricing;
use dunlin_api::platform::members::NewMember;
use dunlin_billing::customers::members::{self, Member};
use dunlin_billing::subscriptions::{SubscriptionView, seats};
use dunlin_domain::Result;
use dunlin_domain::catalog::SEATS;
use dunlin_domain::customer::Tenant;
use dunlin_domain::role::MemberRole;
use dunlin_domain::subscription::Subscription;

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Table, money, row};
use crate::console::visit::Visit;

pub async fn table(
    visit: &Visit,
    tenant: &Tenant,
    current: Option<&SubscriptionView>,
) -> Result<Table> {
    let path = format!("/console/tenants/{}", tenant.id);
    let usage = seats::usage(&visit.billing, tenant.id).await?;
    let seat_price = current.and_then(|view| {
        let Subscription {
            items, currency, ..
        } = &view.subscription;
        match items.find(SEATS).and_then(|seats| seats.component.as_ref()) {
            Some(seats) => Some(format!(
                "Seats, for a period: {}",
                pricing::describe(&seats.pricing)
            )),
            None => items
                .main()
                .filter(|item| item.follows_seats())
                .map(|item| {
                    format!(
                        "A seat costs {} a period",
                        money(item.unit_amount, *currency)
                    )
                }),
        }
    });
    let cost = seat_price
        .as_ref()
        .map_or("The price stays as it is.".into(), |price| {
            format!("{price}. One more is prorated, and one fewer is not credited.")
        });
    let toggle = |member: &Member| {
        let (label, effect) = if member.active {
            ("Deactivate", "loses")
        } else {
            ("Activate", "gets")
        };
        Action::new(label, format!("{path}/seats"))
            .asking(format!(
                "{} {effect} access and a seat. {cost}",
                member.email
            ))
            .taking([
                Field::hidden("user_id", member.user_id),
                Field::hidden("active", !member.active),
            ])
    };
    let rows = members::list(&visit.billing.pool, tenant.id)
        .await?
        .into_iter()
        .map(|member| {
            let status = match member.joined_at {
                _ if !member.active => "inactive",
                Some(_) => "active",
                None => "invited",
            };
            let action = member.joined_at.map(|_| toggle(&member));
            row![
                Cell::from(&member.email)
                    .noting(Some(&member.name).filter(|name| **name != member.email)),
                member.role.to_string(),
                Cell::badge(status),
                visit.day(member.joined_at),
                Cell::buttons(action)
            ]
        });
    let invite = Action::new("Invite", format!("{path}/members")).taking([
        Field::email("email", "E-mail").required(),
        Field::choice::<MemberRole>("role", "Role").required(),
    ]);
    let sync = Action::new("Sync the seats", format!("{path}/seats")).asking(format!(
        "From {} paid seats to {}. {cost}",
        usage.paid_seats,
        usage
            .active_members
            .max(current.map_or(1, |view| view.subscription.items.minimum_seats()))
    ));

    let set = Action::new("Set the seats", format!("{path}/seats"))
        .asking(&cost)
        .taking([Field::number("quantity", "Seats")
            .holding(usage.paid_seats)
            .required()]);
    let title = match usage.all_members {
        0 => format!(
            "Members · {}",
            crate::console::view::counted(usage.paid_seats, "seat", "seats")
        ),
        _ => format!(
            "Members · {} of {} seats used",
            usage.active_members, usage.paid_seats
        ),
    };
    Ok(
        Table::new(&["Member", "Role", "Status", "Joined", ""], rows)
            .titled(title)
            .or_else("None. Your app signs its people in.")
            .offering(
                usage
                    .needs_sync
                    .then_some(sync)
                    .into_iter()
                    .chain((usage.all_members == 0 && seat_price.is_some()).then_some(set))
                    .chain([invite])
                    .filter(|_| tenant.canceled_at.is_none()),
            ),
    )
}

pub async fn invite(visit: Visit) -> Result<Done> {
    let new: NewMember = visit.body()?;
    members::invite(&visit.billing, visit.id()?, new.into(), &visit.cause).await?;
    Done::saying("The invitation is on its way.")
}

pub async fn change_seats(visit: Visit) -> Result<Done> {
    let (billing, id, cause) = (&visit.billing, visit.id()?, &visit.cause);
    let outcome = match visit.optional("user_id")? {
        Some(user_id) if visit.is_checked("active") => {
            seats::add(billing, id, user_id, cause).await?
        }
        Some(user_id) => seats::remove(billing, id, user_id, cause).await?,
        None => {
            let counted = visit.optional("quantity")?;
            if counted.is_some_and(|seats| !(1..=1_000_000).contains(&seats)) {
                return Err(dunlin_domain::Error::invalid(
                    "quantity",
                    "Must be from 1 to 1000000.",
                ));
            }
            let outcome = seats::sync(billing, id, counted, cause).await?;
            return Done::once_confirmed(
                &outcome,
                &format!("Paid seats: {}.", outcome.value.change.new),
            );
        }
    };
    Done::once_confirmed(
        &outcome,
        &format!("Active members: {}.", outcome.value.active_members),
    )
}
