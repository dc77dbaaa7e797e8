//! The company's accounts at the gateways, and what each one's settings allow.

use dunlin_domain::gateway::Gateway;
use dunlin_domain::{Error, Result};

use crate::stripe;

#[derive(Debug, Clone)]
pub struct Accounts {
    pub preferred: Gateway,
    pub stripe: stripe::Credentials,
}

impl Accounts {
    pub fn default_gateway(&self) -> Gateway {
        if self.require_events(self.preferred).is_ok() {
            self.preferred
        } else {
            Gateway::Manual
        }
    }

    /// The gateway meant by a customer's id that comes without one.
    pub fn default_for_adoption(&self) -> Gateway {
        if self.preferred.is_mirrored() {
            self.preferred
        } else {
            Gateway::Stripe
        }
    }

    /// Whether events from the gateway's test mode belong in these books.
    pub fn is_in_test_mode(&self, gateway: Gateway) -> bool {
        gateway == Gateway::Stripe && self.stripe.has_test_key()
    }

    pub fn require_events(&self, gateway: Gateway) -> Result<()> {
        match gateway {
            Gateway::Manual => Ok(()),
            Gateway::Stripe if !self.stripe.webhook_secrets.is_empty() => Ok(()),
            Gateway::Stripe => Err(Error::conflict("Stripe is off. Set STRIPE_WEBHOOK_SECRET.")),
            other => Err(unsupported(other)),
        }
    }

    /// Refuses what would have to be changed at a gateway that Dunlin cannot call.
    pub fn require_commands(&self, gateway: Gateway) -> Result<()> {
        match gateway {
            Gateway::Manual => Ok(()),
            Gateway::Stripe => Err(Error::conflict(
                "This takes a call to Stripe with STRIPE_SECRET_KEY, and this version only mirrors \
                 Stripe's events. Make the change in Stripe; for a new tenant, give gateway_customer_id.",
            )),
            other => Err(unsupported(other)),
        }
    }
}

fn unsupported(gateway: Gateway) -> Error {
    Error::conflict(format!("This version does not bill through '{gateway}'."))
}
