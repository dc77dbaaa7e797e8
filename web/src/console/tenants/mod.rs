//! Finding a tenant, and all that staff do for one.

mod actions;
mod changes;
mod detail;
mod discount;
mod items;
mod members;
mod methods;
mod search;
mod subscription;
mod take_over;

use super::serving::previewed;
use dunlin_domain::role::StaffRole::{Admin, SuperAdmin, Support};
use poem::{Route, get, post};

use super::serving::{action, page};
pub(super) use actions::save_profile;
pub(super) use search::table;

#[rustfmt::skip]
pub fn mount(routes: Route) -> Route {
    routes
        .at("/console/tenants", get(page(Support, search::list)).post(action(Admin, search::create)))
        .at("/console/tenants/:id", get(page(Support, detail::show)).post(action(Admin, actions::edit)))
        .at("/console/tenants/:id/mail", get(page(Support, detail::mail)))
        .at("/console/tenants/:id/profile", post(action(Admin, actions::edit_profile)))
        .at("/console/tenants/:id/suspend", post(action(Admin, actions::suspend)))
        .at("/console/tenants/:id/reactivate", post(action(Admin, actions::reactivate)))
        .at("/console/tenants/:id/cancel", post(action(SuperAdmin, actions::cancel)))
        .at("/console/tenants/:id/charges", post(action(Admin, actions::charge)))
        .at("/console/tenants/:id/pending-items", post(action(Admin, actions::remove_pending_item)))
        .at("/console/tenants/:id/provision", post(action(Admin, actions::provision)))
        .at("/console/tenants/:id/members", post(action(Admin, members::invite)))
        .at("/console/tenants/:id/seats", post(action(Admin, members::change_seats)))
        .at("/console/tenants/:id/subscriptions", post(action(Admin, subscription::subscribe)))
        .at("/console/tenants/:id/methods/setup", post(action(Admin, methods::set_up)))
        .at("/console/tenants/:id/methods/adopt", post(action(Admin, methods::adopt)))
        .at("/console/tenants/:id/methods/default", post(action(Admin, methods::make_default)))
        .at("/console/tenants/:id/methods/remove", post(action(Admin, methods::remove)))
        .at("/console/subscriptions/:id/take-over/preview", previewed(Admin, take_over::preview))
        .at("/console/subscriptions/:id/take-over", post(action(Admin, take_over::perform)))
        .at("/console/subscriptions/:id/preview", previewed(Support, changes::preview))
        .at("/console/subscriptions/:id/change", post(action(Admin, changes::make)))
        .at("/console/subscriptions/:id/withdraw", post(action(Admin, changes::withdraw)))
        .at("/console/subscriptions/:id/pause", post(action(Admin, subscription::pause)))
        .at("/console/subscriptions/:id/discount", post(action(Admin, discount::set)))
        .at("/console/subscriptions/:id/extend", post(action(Admin, subscription::extend)))
        .at("/console/subscriptions/:id/end-extension", post(action(Admin, subscription::end_extension)))
        .at("/console/subscriptions/:id/cancel", post(action(Admin, subscription::cancel)))
        .at("/console/subscriptions/:id/resume", post(action(Admin, subscription::resume)))
}
