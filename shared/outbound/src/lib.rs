//! What leaves Dunlin, and the key that protects secrets until they do.

pub mod guard;
pub mod http_sender;
mod keyring;
pub mod mail;
pub mod standard_webhooks;
pub mod vies;

pub use http_sender::{Answer, HttpSender};
pub use keyring::{Keyring, hmac_sha256};

/// The start of an HTTP client that trusts the usual roots, also on a system that has none.
pub fn http_client() -> reqwest::ClientBuilder {
    let roots = webpki_root_certs::TLS_SERVER_ROOT_CERTS.iter();
    reqwest::Client::builder()
        .tls_certs_merge(roots.filter_map(|root| reqwest::Certificate::from_der(root).ok()))
        .user_agent(concat!("Dunlin/", env!("CARGO_PKG_VERSION")))
        .redirect(reqwest::redirect::Policy::none())
}

/// Call this before any HTTP client is built.
#[expect(
    deprecated,
    reason = "apalis-postgres brings ring, and one provider is enough"
)]
pub fn use_ring_for_tls() {
    rustls::crypto::ring::default_provider()
        .install_default()
        .ok();
}
