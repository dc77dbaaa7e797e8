//! Stripe. Its events keep the API version of their day, so the types here are lenient:
//! old and new shapes, unknown fields and unknown values all parse.

mod amounts;
mod api;
mod catalog;
mod connected;
mod discounts;
mod event;
mod invoice;
mod method;
mod payment;
mod price;
mod signature;
mod subscription;

use dunlin_domain::Timestamp;
use secrecy::{ExposeSecret, SecretString};

use crate::{Envelope, Refusal};

pub use api::{Connect, NewProduct, NewSale, Product, Stripe};
pub use event::read;

#[derive(Debug, Clone, Default)]
pub struct Credentials {
    pub secret_key: Option<SecretString>,
    /// Newest first.
    pub webhook_secrets: Vec<SecretString>,
}

impl Credentials {
    pub fn has_live_key(&self) -> bool {
        self.secret_key
            .as_ref()
            .is_some_and(|key| key.expose_secret().contains("_live_"))
    }

    pub fn has_test_key(&self) -> bool {
        self.secret_key
            .as_ref()
            .is_some_and(|key| key.expose_secret().contains("_test_"))
    }

    /// Checks that a delivery is from Stripe, and is an event.
    pub fn admit(
        &self,
        signature: Option<&str>,
        body: &[u8],
        now: Timestamp,
    ) -> Result<Envelope, Refusal> {
        signature::verify(&self.webhook_secrets, signature, body, now)
            .map_err(Refusal::Signature)?;
        event::envelope(body).map_err(Refusal::Payload)
    }
}
