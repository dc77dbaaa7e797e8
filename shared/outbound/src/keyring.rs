//! `DUNLIN_SECRET_KEY`: the newest key encrypts and signs, and every key decrypts and verifies.

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use chacha20poly1305::aead::Aead;
use chacha20poly1305::{XChaCha20Poly1305, XNonce};
use dunlin_domain::{Error, Result};
use hmac::{Hmac, KeyInit, Mac};
use secrecy::{ExposeSecret, SecretString};
use sha2::Sha256;

const MIN_KEY_LENGTH: usize = 32;
const NONCE_LENGTH: usize = 24;

#[derive(Debug, Clone)]
pub struct Keyring {
    /// Newest first, and never empty.
    keys: Vec<SecretString>,
}

/// Keys with commas between them, newest first.
impl std::str::FromStr for Keyring {
    type Err = String;

    fn from_str(keys: &str) -> Result<Self, String> {
        Self::new(keys.split(',').map(|key| key.trim().into()).collect())
    }
}

impl Keyring {
    fn new(keys: Vec<SecretString>) -> Result<Self, String> {
        if keys.is_empty()
            || keys
                .iter()
                .any(|key| key.expose_secret().len() < MIN_KEY_LENGTH)
        {
            return Err(format!(
                "Each key must have {MIN_KEY_LENGTH} characters or more."
            ));
        }
        Ok(Self { keys })
    }

    /// A separate key for one purpose, from each key.
    pub fn derive(&self, purpose: &str) -> Vec<[u8; 32]> {
        self.keys.iter().map(|key| derive(key, purpose)).collect()
    }

    /// Encrypts a secret, marked with the id of its key.
    pub fn seal(&self, secret: &str) -> Result<String> {
        let key = &self.keys[0];
        let nonce: [u8; NONCE_LENGTH] = rand::random();
        let encrypted = cipher(key)
            .encrypt(&XNonce::from(nonce), secret.as_bytes())
            .map_err(Error::internal)?;
        Ok(format!(
            "{}.{}",
            id_of(key),
            BASE64_URL_SAFE_NO_PAD.encode([&nonce[..], &encrypted].concat())
        ))
    }

    pub fn open(&self, sealed: &str) -> Result<String> {
        let (id, encoded) = sealed.split_once('.').unwrap_or_default();
        let key = (self.keys.iter().find(|key| id_of(key) == id)).ok_or_else(|| {
            Error::internal(format!(
                "DUNLIN_SECRET_KEY lacks the key {id}, which encrypted a secret."
            ))
        })?;
        let bytes = BASE64_URL_SAFE_NO_PAD.decode(encoded).unwrap_or_default();
        bytes
            .split_first_chunk::<NONCE_LENGTH>()
            .and_then(|(nonce, encrypted)| {
                cipher(key).decrypt(&XNonce::from(*nonce), encrypted).ok()
            })
            .and_then(|plain| String::from_utf8(plain).ok())
            .ok_or_else(|| Error::internal("A stored secret is damaged."))
    }
}

pub fn hmac_sha256(key: &[u8], message: &[u8]) -> [u8; 32] {
    let mac = Hmac::<Sha256>::new_from_slice(key).expect("HMAC takes a key of any length");
    mac.chain_update(message).finalize().into_bytes().into()
}

fn derive(key: &SecretString, purpose: &str) -> [u8; 32] {
    hmac_sha256(key.expose_secret().as_bytes(), purpose.as_bytes())
}

fn id_of(key: &SecretString) -> String {
    hex::encode(&derive(key, "key id")[..4])
}

fn cipher(key: &SecretString) -> XChaCha20Poly1305 {
    XChaCha20Poly1305::new(&derive(key, "stored secrets").into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_secret_opens_for_as_long_as_its_key_is_listed() {
        let ring = |letters: &[&str]| {
            Keyring::new(letters.iter().map(|l| l.repeat(32).into()).collect()).unwrap()
        };
        let sealed = ring(&["a"]).seal("plain").unwrap();
        assert!(!sealed.contains("plain"));
        assert_eq!(ring(&["b", "a"]).open(&sealed).unwrap(), "plain");
        assert!(
            ring(&["b"])
                .open(&sealed)
                .unwrap_err()
                .to_string()
                .contains("DUNLIN_SECRET_KEY")
        );
    }
}
