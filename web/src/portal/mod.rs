//! The customer portal, the pricing page and signing up. A page is a function that returns cards, and its
//! forms post back to it, so that a refusal shows beside what was typed. Nothing here needs a script.

mod cancel;
mod change;
mod details;
mod entry;
mod home;
mod invoices;
mod members;
mod methods;
mod plan;
mod prices;
mod pricing;
mod problems;
mod serving;
mod sign_up;
mod subscribe;
mod summary;
mod usage;
mod view;
mod visit;

use poem::Route;

use crate::pages::asset;
use serving::{no_action, private, public};

#[rustfmt::skip]
pub fn mount(routes: Route) -> Route {
    routes
        .at("/portal/portal.css", asset("text/css", include_str!("../../assets/portal.css")))
        .at("/pricing", public(pricing::show, no_action))
        .at("/sign-up", public(sign_up::show, sign_up::act))
        .at("/portal/open", public(entry::open, no_action))
        .at("/portal/link", public(entry::show_mailed_link, entry::follow_mailed_link))
        .at(entry::SIGN_IN, public(entry::show_sign_in, entry::sign_in))
        .at("/portal", private(home::show, entry::switch_or_sign_out))
        .at("/portal/invoices", private(invoices::show, no_action))
        .at("/portal/statement", private(invoices::statement, no_action))
        .at("/portal/plan", private(plan::show, plan::act))
        .at("/portal/change", private(change::show, change::act))
        .at("/portal/subscribe", private(subscribe::show, subscribe::act))
        .at("/portal/cancel", private(cancel::show, cancel::act))
        .at("/portal/usage", private(usage::show, usage::act))
        .at("/portal/payment-methods", private(methods::show, methods::act))
        .at("/portal/details", private(details::show, details::act))
        .at("/portal/members", private(members::show, members::act))
}
