//! What is sold, billed and reported.

mod bank;
pub mod collection;
mod coupons;
mod disputes;
mod dunning;
pub mod flags;
mod go_live;
mod import;
pub mod invoices;
pub mod payments;
pub mod plans;
mod price_editor;
mod prices;
pub mod pricing;
pub mod reports;

use super::serving::previewed;
use crate::parts::UploadLimit;
use dunlin_domain::role::StaffRole::{Admin, SuperAdmin, Support};
use poem::EndpointExt;
use poem::{Route, get, post};

use super::serving::{action, page};

#[rustfmt::skip]
pub fn mount(routes: Route) -> Route {
    routes
        .at("/console/plans", get(page(Support, plans::list)).post(action(SuperAdmin, plans::create)))
        .at("/console/plans/:id", get(page(Support, plans::show)).post(action(SuperAdmin, plans::edit)))
        .at("/console/plans/:id/prices", post(action(SuperAdmin, prices::set)))
        .at("/console/plans/:id/prices/preview", previewed(SuperAdmin, prices::preview))
        .at("/console/plans/:id/pricing", get(page(Support, price_editor::show)))
        .at("/console/coupons", get(page(Support, coupons::list)).post(action(Admin, coupons::create)))
        .at("/console/coupons/:id", get(page(Support, coupons::show)).post(action(Admin, coupons::edit)))
        .at("/console/plans/:id/features", post(action(SuperAdmin, plans::set_features)))
        .at("/console/plans/:id/deactivate", post(action(SuperAdmin, plans::deactivate)))
        .at("/console/invoices", get(page(Support, invoices::list)))
        .at("/console/payments", get(page(Support, payments::list)))
        .at("/console/invoices/:id", get(page(Support, invoices::show)))
        .at("/console/invoices/:id/pay", post(action(Admin, invoices::pay)))
        .at("/console/invoices/:id/void", post(action(Admin, invoices::void)))
        .at("/console/invoices/:id/refund", post(action(SuperAdmin, invoices::refund)))
        .at("/console/invoices/:id/send", post(action(Admin, invoices::send)))
        .at("/console/invoices/:id/collect", post(action(Admin, collection::collect)))
        .at("/console/attempts/:id/dismiss", post(action(Admin, collection::dismiss)))
        .at("/console/retry-policy", post(action(Admin, collection::set_retries)))
        .at("/console/disputes", get(page(Support, disputes::list)))
        .at("/console/dunning", get(page(Support, dunning::show)).post(action(SuperAdmin, dunning::create)))
        .at("/console/dunning/:id", post(action(SuperAdmin, dunning::edit)))
        .at("/console/flags", get(page(Support, flags::list)).post(action(SuperAdmin, flags::create)))
        .at("/console/flags/:id", get(page(Support, flags::show)).post(action(SuperAdmin, flags::edit)))
        .at("/console/flags/:id/overrides", post(action(Admin, flags::add_override)))
        .at("/console/flags/:id/overrides/remove", post(action(Admin, flags::remove_override)))
        .at("/console/reports", get(page(Support, reports::show)))
        .at("/console/reports/exports/:id", get(action(Admin, reports::export)))
        .at("/console/bank", get(page(Support, bank::list)).post(action(Admin, bank::upload).data(UploadLimit(dunlin_billing::bank::MAX_BYTES))))
        .at("/console/bank/:id", post(action(Admin, bank::resolve)))
        .at("/console/import", get(page(Admin, import::show)).post(action(Admin, import::upload)))
        .at("/console/import/files/:id", get(page(Admin, import::preview)).post(action(Admin, import::run)))
        .at("/console/import/:id", get(page(Admin, go_live::show)).post(action(Admin, go_live::go_live)))
        .at("/console/import/:id/undo", post(action(Admin, go_live::undo)))
}
