//! The operator console. A page is a function that returns blocks, which one template renders.
//! An action is a function behind a POST, which calls the same use case as the API.

mod billing;
mod finance;
mod overview;
mod search;
mod serving;
mod settings;
mod sign_in;
mod tax;
mod tenants;
mod usage;
mod view;
mod visit;
mod work;

use dunlin_domain::role::StaffRole::{self, Admin, SuperAdmin, Support};
use poem::{Route, get, post};

use crate::pages::asset;
use serving::{action, page};

pub fn mount(routes: Route) -> Route {
    let routes = usage::mount(tax::mount(routes))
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
        .at("/console", get(page(Support, overview::show)))
        .at("/console/search", get(page(Support, search::show)))
        .at("/console/*unknown", get(page(Support, serving::not_found)));
    settings::mount(finance::mount(billing::mount(tenants::mount(work::mount(
        routes,
    )))))
}

/// A label, its path, and the least role that may open it.
type MenuLink = (&'static str, &'static str, StaffRole);

const MENU: &[(&str, &[MenuLink])] = &[
    (
        "",
        &[
            ("Overview", "/console", Support),
            ("Tenants", "/console/tenants", Support),
        ],
    ),
    (
        "Work",
        &[
            ("Queues", "/console/queues", Support),
            ("Jobs", "/console/jobs", Support),
            ("Schedules", "/console/schedules", Support),
            ("Events", "/console/events", Support),
            ("Deliveries", "/console/deliveries", Support),
            ("Gateways", "/console/gateways", Support),
        ],
    ),
    (
        "Billing",
        &[
            ("Plans", "/console/plans", Support),
            ("Coupons", "/console/coupons", Support),
            ("Meters", "/console/meters", Support),
            ("Usage", "/console/usage", Support),
            ("Invoices", "/console/invoices", Support),
            ("Credit notes", "/console/credit-notes", Support),
            ("Payments", "/console/payments", Support),
            ("Bank", "/console/bank", Support),
            ("Disputes", "/console/disputes", Support),
            ("Dunning", "/console/dunning", Support),
            ("Flags", "/console/flags", Support),
            ("Reports", "/console/reports", Support),
            ("Import", "/console/import", Admin),
        ],
    ),
    (
        "Finance",
        &[
            ("Revenue", "/console/revenue", Support),
            ("Tax report", "/console/tax", Support),
            ("Aging", "/console/aging", Support),
            ("Month's close", "/console/close", Support),
            ("Trial balance", "/console/trial-balance", Support),
            ("Ledger", "/console/ledger", Support),
        ],
    ),
    (
        "Settings",
        &[
            ("Company", "/console/company", Support),
            ("Tax rates", "/console/tax-rates", Support),
            ("Portal", "/console/portal", Support),
            ("Mail", "/console/mail", Support),
            ("Staff", "/console/staff", SuperAdmin),
            ("API keys", "/console/api-keys", SuperAdmin),
            ("Endpoints", "/console/endpoints", Admin),
            ("Stores", "/console/stores", Support),
            ("Users", "/console/users", Support),
            ("Configuration", "/console/configuration", Admin),
            ("Audit log", "/console/audit", Admin),
        ],
    ),
];
