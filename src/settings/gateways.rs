//! The gateways' keys, and the clients that they make.

use std::num::NonZeroU32;
use std::sync::Arc;

use anyhow::{Result, ensure};
use dunlin_domain::gateway::Gateway;
use dunlin_gateways::Accounts;
use dunlin_gateways::remote::Remote;
use dunlin_gateways::stripe::{Credentials, Stripe};
use secrecy::{ExposeSecret, SecretString};
use url::{Host, Url};

use super::Environment;

/// Under Stripe's limit of 25 for a sandbox, and for any one endpoint.
const STRIPE_REQUESTS_PER_SECOND: NonZeroU32 = NonZeroU32::new(20).unwrap();

pub fn accounts(environment: &Environment) -> Result<Accounts> {
    let credentials = Credentials {
        secret_key: environment
            .text("STRIPE_SECRET_KEY")
            .map(SecretString::from),
        webhook_secrets: environment.secrets("STRIPE_WEBHOOK_SECRET")?,
    };
    let stripe = credentials
        .secret_key
        .clone()
        .map(|key| stripe(environment, key))
        .transpose()?;
    Ok(Accounts {
        preferred: environment
            .parse("DUNLIN_DEFAULT_GATEWAY", "manual or stripe")?
            .unwrap_or(Gateway::Manual),
        stripe: credentials,
        connect: stripe.as_ref().map(Stripe::connect),
        remotes: Vec::from_iter(
            stripe.map(|remote| (Gateway::Stripe, Arc::new(remote) as Arc<dyn Remote>)),
        ),
    })
}

fn stripe(environment: &Environment, key: SecretString) -> Result<Stripe> {
    let text = key.expose_secret();
    ensure!(
        !text.starts_with("pk_") && text.bytes().all(|byte| byte.is_ascii_graphic()),
        "STRIPE_SECRET_KEY is invalid. Must be a secret or restricted key, such as sk_test_…."
    );
    let base = environment
        .read("STRIPE_API_BASE", api_base)?
        .unwrap_or(Url::parse("https://api.stripe.com")?);
    let rate = environment
        .parse("STRIPE_REQUESTS_PER_SECOND", "a whole number from 1")?
        .unwrap_or(STRIPE_REQUESTS_PER_SECOND);
    Ok(Stripe::new(client_for(&base)?, base.as_str(), key, rate))
}

fn api_base(text: &str) -> Result<Url, &'static str> {
    Url::parse(text)
        .ok()
        .filter(|url| matches!(url.scheme(), "http" | "https"))
        .ok_or("Must be an http or https URL.")
}

/// It uses the system's proxy, except for a stand-in on this machine.
fn client_for(base: &Url) -> Result<reqwest::Client> {
    let is_local = matches!(base.host(), Some(Host::Domain("localhost")))
        || matches!(base.host(), Some(Host::Ipv4(address)) if address.is_loopback());
    let builder = dunlin_outbound::http_client();
    Ok(if is_local {
        builder.no_proxy()
    } else {
        builder
    }
    .build()?)
}
