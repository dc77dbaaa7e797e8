//! The marketplace's settings.

use anyhow::Result;
use dunlin_billing::stores::Marketplace;
use dunlin_domain::marketplace::Fee;
use dunlin_domain::money::Decimal;
use reqwest::header::HeaderName;

use super::Environment;

pub fn config(environment: &Environment) -> Result<Marketplace> {
    let fee = Fee {
        basis_points: environment
            .read("DUNLIN_PLATFORM_FEE_PERCENT", basis_points)?
            .unwrap_or(0),
        fixed: environment
            .number("DUNLIN_PLATFORM_FEE_MINOR_UNITS", 0..=99_999_999)?
            .unwrap_or(0)
            .into(),
    };
    let path = environment
        .text("PAYMENTS_EVENTS_PATH")
        .unwrap_or("/payments/events/");
    let header = environment.parse::<HeaderName>("PAYMENTS_EVENTS_HEADER", "a header's name")?;
    Ok(Marketplace {
        fee,
        platform_price_id: environment.text("PLATFORM_PRICE_ID").map(str::to_owned),
        trusts_sellers: environment.switch("DUNLIN_TRUST_SELLERS")?,
        shared_secret: environment.text("PAYMENTS_EVENTS_SECRET").map(Into::into),
        dispatch_path: format!("/{}", path.trim_start_matches('/')),
        signature_header: header.map_or("x-payments-signature".into(), |name| name.to_string()),
    })
}

fn basis_points(percent: &str) -> Result<i64, &'static str> {
    (percent.trim_end_matches('%').parse::<Decimal>().ok())
        .and_then(|percent| percent.checked_mul(Decimal::ONE_HUNDRED))
        .filter(Decimal::is_integer)
        .and_then(|points| points.try_into().ok())
        .filter(|points| (0..=10_000).contains(points))
        .ok_or("Must be from 0 to 100, with up to two decimals.")
}
