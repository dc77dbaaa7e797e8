//! The company's accounts at the gateways, and what each one's settings allow.

use std::sync::Arc;

use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::{Error, Reason, Result};

use crate::client::GatewayClient;
use crate::{asaas, epayco, stripe};

#[derive(Clone)]
pub struct Accounts {
    /// The default, until staff choose another.
    pub preferred: Gateway,
    pub stripe: stripe::Credentials,
    pub connect: Option<stripe::Connect>,
    pub asaas: asaas::Credentials,
    pub epayco: Option<epayco::Credentials>,
    /// The gateways that have an API key and, in a sandbox, its own.
    pub clients: Vec<(Gateway, Arc<dyn GatewayClient>)>,
}

impl Accounts {
    /// Whether events from the gateway's test mode belong in this database.
    pub fn is_in_test_mode(&self, gateway: Gateway) -> bool {
        gateway == Gateway::Stripe && self.stripe.has_test_key()
    }

    pub fn callable(&self) -> Vec<Gateway> {
        self.clients.iter().map(|(gateway, _)| *gateway).collect()
    }

    /// Those of them that can run a subscription.
    pub fn mirrored(&self) -> Vec<Gateway> {
        self.callable()
            .into_iter()
            .filter(|gateway| gateway.biller() == Biller::Gateway)
            .collect()
    }

    pub fn client(&self, gateway: Gateway) -> Result<&dyn GatewayClient> {
        let found = self.clients.iter().find(|(known, _)| *known == gateway);
        found
            .map(|(_, client)| &**client)
            .ok_or_else(|| gateway.lacks_key())
    }

    /// The gateway whose checkout and portal are opened. Only Stripe has them.
    pub fn host_of_pages(&self) -> Result<(Gateway, &dyn GatewayClient)> {
        Ok((Gateway::Stripe, self.client(Gateway::Stripe)?))
    }

    pub fn connect(&self) -> Result<&stripe::Connect> {
        self.connect
            .as_ref()
            .ok_or_else(|| Gateway::Stripe.lacks_key())
    }

    /// Events come by webhook, or are fetched with the key.
    pub fn require_events(&self, gateway: Gateway) -> Result<()> {
        match gateway {
            Gateway::Stripe if !self.stripe.webhook_secrets.is_empty() => Ok(()),
            Gateway::Asaas if !self.asaas.webhook_tokens.is_empty() => Ok(()),
            Gateway::Stripe if self.stripe.secret_key.is_none() => Err(Error::conflict(
                Reason::GatewayNotConfigured,
                "Stripe is off. Set STRIPE_WEBHOOK_SECRET.",
            )),
            other => self.require_commands(other),
        }
    }

    pub fn require_commands(&self, gateway: Gateway) -> Result<()> {
        if gateway != Gateway::Manual {
            self.client(gateway).map(drop)
        } else {
            Ok(())
        }
    }
}
