mod support;

mod access_levels;
mod auth;
mod commands;
mod dunning;
mod inbox;
mod input;
mod invoices;
mod mail;
mod operations;
mod queue;
mod recorded_events;
mod recovery;
mod renewals;
mod stripe_events;
mod stripe_order;
mod tenants;
