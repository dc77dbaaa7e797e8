//! The operator console. A page is a function that returns blocks, which one template renders.
//! An action is a function behind a POST, which calls the same use case as the API.

mod serving;
mod settings;
mod sign_in;
mod stores;
mod view;
mod visit;

use dunlin_domain::role::StaffRole::{Admin, Support};
use poem::{Route, get, post};

use crate::pages::asset;
use serving::{action, page};

pub fn mount(routes: Route) -> Route {
    routes
        .at(
            "/console/console.css",
            asset("text/css", include_str!("../../assets/console.css")),
        )
        .at(
            "/console/console.js",
            asset("text/javascript", include_str!("../../assets/console.js")),
        )
        .at(sign_in::PATH, get(sign_in::show).post(sign_in::submit))
        .at(
            "/console/sign-out",
            post(action(Support, sign_in::sign_out)),
        )
        .at("/console", get(page(Support, stores::list)))
        .at("/config", get(page(Admin, settings::configuration)))
        .at("/users", get(page(Support, settings::users)))
        .at(
            "/stores",
            get(page(Support, stores::list)).post(action(Admin, stores::adopt)),
        )
        .at(
            "/console/stores/:id",
            get(page(Support, stores::show)).post(action(Admin, stores::edit)),
        )
        .at(
            "/console/stores/:id/orders",
            post(action(Admin, stores::name_order)),
        )
        .at(
            "/console/stores/:id/delete",
            post(action(Admin, stores::delete)),
        )
        .at(
            "/console/stores/:id/rotate",
            post(action(Admin, stores::rotate_secret)),
        )
}

/// The navigation: each group's links.
const MENU: &[(&str, &[(&str, &str)])] = &[(
    "Settings",
    &[
        ("Stores", "/stores"),
        ("Users", "/users"),
        ("Configuration", "/config"),
    ],
)];
