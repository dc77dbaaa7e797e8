//! Stripe, Asaas and ePayco, against their simulators.

pub mod asaas;
pub mod chargebacks;
pub mod collecting;
pub mod collecting_faults;
pub mod collecting_pages;
pub mod collecting_refunds;
pub mod epayco;
pub mod inbox;
pub mod latam_samples;
pub mod payment_methods;
pub mod recorded_events;
pub mod stripe_changes;
pub mod stripe_commands;
pub mod stripe_dunning;
pub mod stripe_events;
pub mod stripe_faults;
pub mod stripe_fetching;
pub mod stripe_import;
pub mod stripe_invoices;
pub mod stripe_notices;
pub mod stripe_order;
pub mod stripe_prices;
pub mod stripe_resync;
pub mod stripe_signup;
pub mod stripe_stand_in;
pub mod take_over;
