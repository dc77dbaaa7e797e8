//! The demo's company is in Lisbon. Most of its customers are in Brazil, and its prices are in their currency.

use anyhow::Result;
use dunlin_billing::customers::tenants::NewTenant;
use dunlin_billing::{Billing, company};
use dunlin_domain::audit::Cause;
use dunlin_domain::customer::{CompanyEdit, EuVat};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::{Currency, Decimal};
use serde_json::json;

/// A city, its postal code, its country, and any VAT id.
const PLACES: [(&str, &str, &str, Option<&str>); 7] = [
    ("Recife", "50030-230", "BR", None),
    ("Porto", "4000-069", "PT", None),
    ("Berlin", "10115", "DE", Some("DE136695976")),
    ("Curitiba", "80010-000", "BR", None),
    ("Lyon", "69001", "FR", None),
    ("Salvador", "40020-000", "BR", None),
    ("Helsinki", "00100", "FI", None),
];

pub async fn enter_company(billing: &Billing, cause: &Cause) -> Result<()> {
    let given = |text: &str| Some(Some(text.to_owned()));
    let edit = CompanyEdit {
        address: Some(Some(
            json!({ "line1": "Rua do Exemplo 1", "postal_code": "1100-148", "city": "Lisboa", "country": "PT" }),
        )),
        vat_id: given("PT999999990"),
        email: given("billing@demo.example"),
        phone: given("+351 210 000 000"),
        pix_key: given("pix@demo.example"),
        eu_vat: Some(EuVat::Oss),
        exchange_rates: Some([(Currency::BRL, Decimal::new(16, 2))].into()),
        ..CompanyEdit::default()
    };
    Ok(company::edit(billing, edit, cause).await.map(drop)?)
}

pub fn with_address(mut new: NewTenant, number: usize) -> NewTenant {
    let (city, postal_code, country, vat_id) = PLACES[number % PLACES.len()];
    new.profile.address = Some(Some(
        json!({ "line1": format!("Example Street {}", number + 1), "postal_code": postal_code, "city": city, "country": country }),
    ));
    new.profile.vat_id = Some(vat_id.map(Into::into));
    new.references.country = Some(country.into());
    new.locale = Some(Locale::of_country(country))
        .filter(|locale| [Locale::De, Locale::Fr].contains(locale))
        .or(new.locale);
    new
}
