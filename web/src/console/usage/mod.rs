//! Meters, events, each tenant's usage and credit, and trying prices on real usage.

mod events;
mod meters;
pub mod simulation;
pub mod tenant;

use dunlin_domain::role::StaffRole::{Admin, Support};
use poem::{Route, get, post};

use super::serving::{action, page};

#[rustfmt::skip]
pub fn mount(routes: Route) -> Route {
    routes
        .at("/console/meters", get(page(Support, meters::list)).post(action(Admin, meters::create)))
        .at("/console/meters/:id", post(action(Admin, meters::edit)))
        .at("/console/usage", get(page(Support, events::list)))
        .at("/console/tenants/:id/usage", get(page(Support, tenant::show)))
        .at("/console/tenants/:id/usage/void", post(action(Admin, events::void)))
        .at("/console/tenants/:id/credits", post(action(Admin, tenant::grant)))
        .at("/console/tenants/:id/spending", post(action(Admin, tenant::set_spending)))
        .at("/console/tenants/:id/top-up", post(action(Admin, tenant::set_top_up)))
}
