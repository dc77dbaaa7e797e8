//! The books: what finance staff do to them, and their reports. Every figure links to its entries.

pub mod actions;
pub mod credit_notes;
pub mod ledger;
mod preview;
mod reports;
pub mod statement;

use super::serving::previewed;
use dunlin_domain::role::StaffRole::{Admin, SuperAdmin, Support};
use poem::{Route, get};

use super::serving::{action, page};

#[rustfmt::skip]
pub fn mount(routes: Route) -> Route {
    routes
        .at("/console/invoices/:id/credit-notes", previewed(Admin, credit_notes::issue))
        .at("/console/invoices/:id/write-off", previewed(Admin, actions::write_off))
        .at("/console/invoices/:id/apply-credit", previewed(Admin, actions::apply_credit))
        .at("/console/payments/:id/reverse", previewed(Admin, actions::reverse))
        .at("/console/tenants/:id/payments", previewed(Admin, actions::receive))
        .at("/console/tenants/:id/credit-refunds", previewed(SuperAdmin, actions::refund_credit))
        .at("/console/tenants/:id/statement", get(page(Support, statement::show)))
        .at("/console/tenants/:id/statement/pdf", get(action(Support, statement::download)))
        .at("/console/credit-notes", get(page(Support, credit_notes::list)))
        .at("/console/aging", get(page(Support, reports::aging)))
        .at("/console/close", get(page(Support, reports::close)).post(action(Admin, reports::lock)))
        .at("/console/trial-balance", get(page(Support, reports::trial_balance)))
        .at("/console/ledger", get(page(Support, ledger::list)))
        .at("/console/ledger/export", get(action(Admin, ledger::export)))
}
