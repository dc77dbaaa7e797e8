//! The platform surface: the API that staff and the host app use.

mod auth;
mod dunning;
mod entitlements;
mod envelope;
mod events;
mod health;
mod invoices;
mod jobs;
mod payments;
mod plans;
mod queues;
mod sandbox;
mod subscriptions;
mod tenants;

use poem_openapi::Tags;

pub use envelope::render;

use crate::surface::{Dialect, Surface};

pub fn surface() -> Surface {
    let routes = (
        (auth::Routes, health::Routes),
        (
            tenants::Routes,
            entitlements::Routes,
            plans::Routes,
            subscriptions::Routes,
        ),
        (invoices::Routes, payments::Routes, dunning::Routes),
        (
            events::Routes,
            queues::Routes,
            jobs::Routes,
            sandbox::Routes,
        ),
    );
    let dialect = Dialect {
        name: "platform",
        title: "Dunlin platform API",
        docs_path: "/docs",
        render,
        supplement: include_str!("supplement.json"),
        introduction: include_str!("introduction.md"),
    };
    Surface::new(routes, &dialect)
}

#[derive(Tags)]
enum Tag {
    /// Signing in and out.
    Auth,
    /// The parties that are billed, and what they may use.
    Tenants,
    /// What is sold, and at which prices.
    Plans,
    /// A tenant's terms, and where it stands.
    Subscriptions,
    /// What is billed.
    Invoices,
    /// Money received, and attempts that failed.
    Payments,
    /// What happens when an invoice stays unpaid.
    Dunning,
    /// What gateways report.
    Events,
    /// Queues, jobs, schedules and health.
    Operations,
    /// Moving time, to try billing out.
    Sandbox,
}
