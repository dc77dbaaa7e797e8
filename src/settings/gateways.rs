//! The gateways' keys, and the clients that they make.

use dunlin_gateways::sandbox::Sandbox;
use std::num::NonZeroU32;
use std::sync::Arc;

use anyhow::{Result, bail, ensure};
use dunlin_domain::gateway::Gateway;
use dunlin_gateways::Accounts;
use dunlin_gateways::asaas::{self, Asaas};
use dunlin_gateways::client::GatewayClient;
use dunlin_gateways::epayco::{self, Epayco};
use dunlin_gateways::stripe::{Credentials, Stripe};
use secrecy::{ExposeSecret, SecretString};
use url::{Host, Url};

use super::Environment;

/// Under Stripe's limit of 25 for a sandbox, and for any one endpoint.
const STRIPE_REQUESTS_PER_SECOND: NonZeroU32 = NonZeroU32::new(20).unwrap();

pub fn accounts(environment: &Environment, sandbox: bool) -> Result<Accounts> {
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
    let mut accounts = Accounts {
        preferred: environment
            .parse(
                "DUNLIN_DEFAULT_GATEWAY",
                "manual, stripe, asaas, epayco or sandbox",
            )?
            .unwrap_or(Gateway::Manual),
        stripe: credentials,
        connect: stripe.as_ref().map(Stripe::connect),
        asaas: asaas::Credentials {
            api_key: environment.text("ASAAS_API_KEY").map(SecretString::from),
            webhook_tokens: environment.secrets("ASAAS_WEBHOOK_TOKEN")?,
        },
        epayco: epayco_credentials(environment)?,
        clients: Vec::from_iter(
            stripe.map(|client| (Gateway::Stripe, Arc::new(client) as Arc<dyn GatewayClient>)),
        ),
    };
    ensure!(
        !sandbox || !accounts.stripe.has_live_key(),
        "STRIPE_SECRET_KEY is a live key, which a sandbox refuses."
    );
    ensure!(
        !sandbox || !accounts.asaas.has_live_key(),
        "ASAAS_API_KEY is a live key, which a sandbox refuses."
    );
    if let Some(key) = accounts.asaas.api_key.clone() {
        accounts
            .clients
            .push((Gateway::Asaas, Arc::new(asaas(environment, key, sandbox)?)));
    }
    if let Some(credentials) = accounts.epayco.clone() {
        accounts.clients.push((
            Gateway::Epayco,
            Arc::new(epayco(environment, credentials, sandbox)?),
        ));
    }
    if sandbox {
        accounts.clients.push((Gateway::Sandbox, Arc::new(Sandbox)));
    }
    Ok(accounts)
}

fn asaas(environment: &Environment, key: SecretString, sandbox: bool) -> Result<Asaas> {
    let text = key.expose_secret();
    ensure!(
        text.bytes().all(|byte| byte.is_ascii_graphic()),
        "ASAAS_API_KEY is invalid. Must be like $aact_…."
    );
    let usual = if sandbox || text.contains("aact_hmlg") {
        "https://api-sandbox.asaas.com"
    } else {
        "https://api.asaas.com"
    };
    let base = environment
        .read("ASAAS_API_BASE", api_base)?
        .unwrap_or(Url::parse(usual)?);
    Ok(Asaas::new(client_for(&base)?, base.as_str(), key))
}

fn epayco_credentials(environment: &Environment) -> Result<Option<epayco::Credentials>> {
    const NAMES: [&str; 4] = [
        "EPAYCO_PUBLIC_KEY",
        "EPAYCO_PRIVATE_KEY",
        "EPAYCO_P_CUST_ID",
        "EPAYCO_P_KEY",
    ];
    match NAMES.map(|name| environment.text(name)) {
        [None, None, None, None] => Ok(None),
        [
            Some(public_key),
            Some(private_key),
            Some(customer_id),
            Some(signing_key),
        ] => Ok(Some(epayco::Credentials {
            public_key: public_key.into(),
            private_key: private_key.into(),
            customer_id: customer_id.into(),
            signing_key: signing_key.into(),
        })),
        _ => bail!("ePayco needs all of {}.", NAMES.join(", ")),
    }
}

fn epayco(
    environment: &Environment,
    credentials: epayco::Credentials,
    sandbox: bool,
) -> Result<Epayco> {
    let base = environment.read("EPAYCO_API_BASE", api_base)?;
    let bases = base.as_ref().map_or(
        [
            "https://api.secure.payco.co",
            "https://secure.payco.co",
            "https://apify.epayco.co",
        ],
        |base| [base.as_str(); 3],
    );
    Ok(Epayco::new(
        client_for(&Url::parse(bases[0])?)?,
        bases,
        credentials,
        sandbox,
    ))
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
