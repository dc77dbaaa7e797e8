//! Signatures as standardwebhooks.com specifies them.

use base64::prelude::{BASE64_STANDARD, Engine};
use dunlin_domain::Timestamp;

use crate::keyring::hmac_sha256;

const SECRET_PREFIX: &str = "whsec_";

pub fn new_secret() -> String {
    format!(
        "{SECRET_PREFIX}{}",
        BASE64_STANDARD.encode(rand::random::<[u8; 32]>())
    )
}

/// One signature for each secret, so that a receiver can change over in its own time.
pub fn headers(
    id: &str,
    now: Timestamp,
    body: &str,
    secrets: &[String],
) -> [(&'static str, String); 3] {
    let message = format!("{id}.{}.{body}", now.timestamp());
    let sign = |secret: &String| {
        format!(
            "v1,{}",
            BASE64_STANDARD.encode(hmac_sha256(&key_in(secret), message.as_bytes()))
        )
    };
    [
        ("webhook-id", id.to_owned()),
        ("webhook-timestamp", now.timestamp().to_string()),
        (
            "webhook-signature",
            Vec::from_iter(secrets.iter().map(sign)).join(" "),
        ),
    ]
}

/// A secret that is not base 64 is its own key.
fn key_in(secret: &str) -> Vec<u8> {
    let encoded = secret.strip_prefix(SECRET_PREFIX).unwrap_or(secret);
    BASE64_STANDARD
        .decode(encoded)
        .unwrap_or_else(|_| secret.into())
}
