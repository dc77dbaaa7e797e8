//! The `Stripe-Signature` header.

use dunlin_domain::Timestamp;
use hmac::{Hmac, KeyInit, Mac};
use secrecy::{ExposeSecret, SecretString};
use sha2::Sha256;

const TOLERANCE_SECONDS: u64 = 300;

/// While a secret is rolled there is one `v1` for each, and any match will do.
pub fn verify(
    secrets: &[SecretString],
    header: Option<&str>,
    body: &[u8],
    now: Timestamp,
) -> Result<(), &'static str> {
    if secrets.is_empty() {
        return Err("No signature can be verified, because STRIPE_WEBHOOK_SECRET is not set.");
    }
    let header = header.ok_or("The Stripe-Signature header is missing.")?;
    let values = |name: &'static str| {
        header
            .split(',')
            .filter_map(move |pair| pair.trim().strip_prefix(name))
    };
    let time = values("t=")
        .next()
        .ok_or("The Stripe-Signature header has no timestamp.")?;
    let offered: Vec<Vec<u8>> = values("v1=")
        .filter_map(|value| hex::decode(value).ok())
        .collect();
    let is_signed_with = |secret: &SecretString| {
        Hmac::<Sha256>::new_from_slice(secret.expose_secret().as_bytes()).is_ok_and(|mac| {
            let mac = mac.chain_update(time).chain_update(".").chain_update(body);
            offered
                .iter()
                .any(|signature| mac.clone().verify_slice(signature).is_ok())
        })
    };
    if !secrets.iter().any(is_signed_with) {
        return Err("The signature does not match the body and STRIPE_WEBHOOK_SECRET.");
    }
    match time.parse::<i64>() {
        Ok(time) if now.timestamp().abs_diff(time) <= TOLERANCE_SECONDS => Ok(()),
        _ => Err("The signature's timestamp is more than five minutes from now."),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIGNED: &str = "c89214b5b5da833daed6f0b8c5bb6bd58cea9022bd80ccc78230f3942d632925";

    #[test]
    fn any_fresh_signature_by_any_secret_is_accepted() {
        let secrets = ["whsec_new".into(), "whsec_test".into()];
        for (header, seconds_later, accepted) in [
            (format!("t=1700000000,v1={SIGNED}"), 0, true),
            (
                format!("t=1700000000,v1={SIGNED},v1=00ff,v0=abc"),
                300,
                true,
            ),
            (format!("t=1700000000,v1={SIGNED}"), 301, false),
            (format!("t=1700000000,v1={SIGNED}"), -301, false),
            (format!("t=1700000001,v1={SIGNED}"), 0, false),
            (format!("t=1700000000,v0={SIGNED}"), 0, false),
            ("t=1700000000,v1=".to_owned(), 0, false),
        ] {
            let now = Timestamp::from_timestamp(1_700_000_000 + seconds_later, 0).unwrap();
            let result = verify(&secrets, Some(&header), br#"{"id":"evt_1"}"#, now);
            assert_eq!(result.is_ok(), accepted, "{header} after {seconds_later}");
        }
    }
}
