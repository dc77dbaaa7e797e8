//! Who may do what, where Dunlin sends things, and the record of it all.

mod account;
mod api_keys;
pub mod audit;
mod configuration;
mod endpoints;
pub mod mail;
mod portal;
mod sandbox;
pub mod setup;
mod staff;
mod stores;
mod users;

use dunlin_domain::role::StaffRole::{Admin, SuperAdmin, Support};
use poem::{Route, get, post};

use super::serving::{action, page};

#[rustfmt::skip]
pub fn mount(routes: Route) -> Route {
    routes
        .at("/console/account", get(page(Support, account::show)).post(action(Support, account::change_password)))
        .at("/console/account/enrol", post(action(Support, account::enrol)))
        .at("/console/account/confirm", post(action(Support, account::confirm)))
        .at("/console/account/turn-off", post(action(Support, account::turn_off)))
        .at("/console/account/codes", post(action(Support, account::renew_codes)))
        .at(setup::PATH, get(page(Support, setup::show)).post(action(Admin, setup::save)))
        .at("/console/mail", get(page(Support, mail::list)).post(action(Admin, mail::send_test)))
        .at("/console/mail/:id", get(page(Support, mail::show)).post(action(Admin, mail::edit)))
        .at("/console/staff/:id/invite", post(action(SuperAdmin, staff::invite_again)))
        .at("/console/staff/:id/remove", post(action(SuperAdmin, staff::remove)))
        .at("/console/staff", get(page(SuperAdmin, staff::list)).post(action(SuperAdmin, staff::invite)))
        .at("/console/staff/:id", post(action(SuperAdmin, staff::edit)))
        .at("/console/api-keys", get(page(SuperAdmin, api_keys::list)).post(action(SuperAdmin, api_keys::create)))
        .at("/console/api-keys/:id", post(action(SuperAdmin, api_keys::revoke)))
        .at("/console/endpoints", get(page(Admin, endpoints::list)).post(action(Admin, endpoints::create)))
        .at("/console/endpoints/:id", post(action(Admin, endpoints::edit)))
        .at("/console/endpoints/:id/rotate", post(action(Admin, endpoints::rotate_secret)))
        .at("/console/endpoints/:id/delete", post(action(Admin, endpoints::delete)))
        .at("/console/stores", get(page(Support, stores::list)).post(action(Admin, stores::adopt)))
        .at("/console/stores/:id", get(page(Support, stores::show)).post(action(Admin, stores::edit)))
        .at("/console/stores/:id/orders", post(action(Admin, stores::name_order)))
        .at("/console/stores/:id/delete", post(action(Admin, stores::delete)))
        .at("/console/stores/:id/rotate", post(action(Admin, stores::rotate_secret)))
        .at("/console/users", get(page(Support, users::list)))
        .at("/console/configuration", get(page(Admin, configuration::show)))
        .at("/console/portal", get(page(Support, portal::show)).post(action(Admin, portal::edit)))
        .at("/console/tenants/:id/portal", get(action(Support, portal::view)))
        .at("/console/audit", get(page(Admin, audit::list)))
        .at("/console/sandbox", get(page(Support, sandbox::show)).post(action(Admin, sandbox::move_clock)))
        // Where the marketplace's contract has three of these pages.
        .at("/stores", get(page(Support, stores::list)).post(action(Admin, stores::adopt)))
        .at("/users", get(page(Support, users::list)))
        .at("/config", get(page(Admin, configuration::show)))
}
