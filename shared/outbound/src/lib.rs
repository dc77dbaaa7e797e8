//! What leaves Dunlin, and the key that protects secrets until they do.

mod keyring;
pub mod mail;

pub use keyring::Keyring;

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
