//! The work that Dunlin does in the background, and what it exchanges with others.

mod deliveries;
mod events;
pub mod gateways;
pub mod jobs;
mod queues;

use dunlin_domain::role::StaffRole::{Admin, SuperAdmin, Support};
use poem::{Route, get, post};

use super::serving::{action, page};

#[rustfmt::skip]
pub fn mount(routes: Route) -> Route {
    routes
        .at("/console/queues", get(page(Support, queues::list)))
        .at("/console/queues/:id", post(action(Admin, queues::set_paused)))
        .at("/console/schedules", get(page(Support, queues::schedules)))
        .at("/console/schedules/:id", post(action(Admin, queues::run_schedule)))
        .at("/console/jobs", get(page(Support, jobs::list)))
        .at("/console/jobs/retry", post(action(Admin, jobs::retry_all)))
        .at("/console/jobs/cancel", post(action(Admin, jobs::cancel_all)))
        .at("/console/jobs/:id", get(page(Support, jobs::show)))
        .at("/console/jobs/:id/retry", post(action(Admin, jobs::retry)))
        .at("/console/jobs/:id/cancel", post(action(Admin, jobs::cancel)))
        .at("/console/events", get(page(Support, events::list)))
        .at("/console/events/:id", get(page(Support, events::show)).post(action(Admin, events::replay)))
        .at("/console/events/:id/dismiss", post(action(Admin, events::dismiss)))
        .at("/console/deliveries", get(page(Support, deliveries::list)).post(action(Admin, deliveries::replay_failed)))
        .at("/console/deliveries/:id", get(page(Support, deliveries::show)).post(action(Admin, deliveries::replay)))
        .at("/console/gateways", get(page(Support, gateways::show)).post(action(Admin, gateways::reconcile)))
        .at("/console/gateways/reconciliations/:id", get(page(Support, gateways::differences)))
        .at("/console/gateways/operations/:id", post(action(SuperAdmin, gateways::abandon)))
}
