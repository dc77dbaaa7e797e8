use dunlin_domain::locale::Locale;
use dunlin_domain::time::Zone;
use std::collections::BTreeMap;

use dunlin_billing::Billing;
use dunlin_billing::company::{self, MAX_LOGO_BYTES};
use dunlin_domain::customer::{self, EuVat};
use dunlin_domain::invoicing::DocumentNumber;
use dunlin_domain::money::Currency;
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Problems, Result};
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use serde_json::Value;

use super::Tag;
use super::envelope::{Reply, reply};
use crate::access::{Admin, Support};
use crate::wire::{Body, Choice, Exact, Reason, Text, Upload, Wire, edited};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Tax")]
impl Routes {
    /// Get the company
    ///
    /// The `DUNLIN_COMPANY_*` settings stand in for what was not entered.
    #[oai(path = "/company", method = "get", operation_id = "getCompany")]
    async fn get(&self, staff: Support) -> Reply<Company> {
        reply(
            Company::new(
                &staff.billing,
                staff.billing.company(&staff.billing.pool).await?,
            )
            .await?,
        )
    }

    /// Change the company
    ///
    /// What is absent stays as it is, and `null` removes. Documents that were issued keep the details of their day.
    #[oai(path = "/company", method = "put", operation_id = "updateCompany")]
    async fn edit(&self, staff: Admin, Body(body): Body<CompanyEdit>) -> Reply<Company> {
        reply(
            Company::new(
                &staff.billing,
                company::edit(&staff.billing, body.try_into()?, &staff.cause).await?,
            )
            .await?,
        )
    }

    /// Set the logo
    ///
    /// A PNG or a JPEG of up to 256 kB and 2,000 pixels a side, as the body or as a form's file.
    #[oai(path = "/company/logo", method = "put", operation_id = "setLogo")]
    async fn set_logo(&self, staff: Admin, file: Upload<{ 2 * MAX_LOGO_BYTES }>) -> Reply<Company> {
        reply(
            Company::new(
                &staff.billing,
                company::set_logo(&staff.billing, Some(file.0), &staff.cause).await?,
            )
            .await?,
        )
    }

    /// Remove the logo
    #[oai(path = "/company/logo", method = "delete", operation_id = "removeLogo")]
    async fn remove_logo(&self, staff: Admin) -> Reply<Company> {
        reply(
            Company::new(
                &staff.billing,
                company::set_logo(&staff.billing, None, &staff.cause).await?,
            )
            .await?,
        )
    }
}

#[derive(Object)]
pub struct CompanyEdit {
    legal_name: MaybeUndefined<Text>,
    /// Its number in the register of companies, or a tax number.
    document: MaybeUndefined<Text>,
    vat_id: MaybeUndefined<Text>,
    /// An object with `line1`, `line2`, `city`, `postal_code`, `region` and `country`.
    address: MaybeUndefined<Value>,
    /// Replies to mail go there.
    email: MaybeUndefined<Wire<Email>>,
    phone: MaybeUndefined<Text>,
    iban: MaybeUndefined<Text>,
    /// A CNPJ, a CPF, an e-mail address, a phone number with +55, or a random key. Invoices in BRL then carry a Pix code.
    pix_key: MaybeUndefined<Text>,
    /// Such as `Acme <billing@acme.example>`. By default `MAIL_FROM`.
    mail_from: MaybeUndefined<Text>,
    /// That of a tenant which names none. By default `DUNLIN_COMPANY_COUNTRY`.
    default_country: Option<Text>,
    /// That of a price which names none.
    currency: Option<Wire<Currency>>,
    /// That of a tenant at home which names none.
    locale: Option<Choice<Locale>>,
    /// The books count their days and months in it, so it cannot change once they have an entry.
    timezone: Option<Wire<Zone>>,
    /// The last part of the next invoice's number in this year, such as 458 for `INV-2027-000458`.
    #[oai(validator(minimum(value = "1"), maximum(value = "999999999")))]
    next_invoice_number: Option<i64>,
    /// Shown on an invoice that is owed.
    payment_instructions: MaybeUndefined<Reason>,
    /// By default `INV`. Each prefix has numbers of its own.
    invoice_prefix: MaybeUndefined<Text>,
    /// `domestic` is for a company under the threshold for distance sales. Both take a name, a VAT id and an address in the EU.
    eu_vat: Option<Choice<EuVat>>,
    /// The currency that it declares tax in. By default its country's.
    tax_currency: MaybeUndefined<Wire<Currency>>,
    /// By currency: what one unit is worth in `tax_currency`. It replaces all that are stored.
    exchange_rates: Option<BTreeMap<String, Wire<Exact>>>,
}

impl TryFrom<CompanyEdit> for customer::CompanyEdit {
    type Error = Error;

    fn try_from(body: CompanyEdit) -> Result<Self> {
        let mut problems = Problems::default();
        let read = |(code, rate): (String, Wire<Exact>)| {
            Some((problems.check("exchange_rates", code.parse())?, rate.0.0))
        };
        let exchange_rates = body
            .exchange_rates
            .map(|rates| rates.into_iter().filter_map(read).collect());
        problems.into_result()?;
        Ok(Self {
            legal_name: edited(body.legal_name),
            document: edited(body.document),
            vat_id: edited(body.vat_id),
            address: edited(body.address),
            email: edited(body.email.map_value(|email| email.0.to_string())),
            phone: edited(body.phone),
            iban: edited(body.iban),
            pix_key: edited(body.pix_key),
            mail_from: edited(body.mail_from),
            home: customer::Home {
                country: body.default_country.map(String::from),
                currency: body.currency.map(Wire::into_inner),
                locale: body.locale.map(Choice::into_inner),
                timezone: body.timezone.map(Wire::into_inner),
            },
            next_invoice_number: body.next_invoice_number,
            payment_instructions: edited(body.payment_instructions),
            invoice_prefix: edited(body.invoice_prefix),
            eu_vat: body.eu_vat.map(Choice::into_inner),
            tax_currency: edited(body.tax_currency.map_value(Wire::into_inner)),
            exchange_rates,
        })
    }
}

/// Who issues a document.
#[derive(Object)]
pub struct Seller {
    legal_name: Option<String>,
    document: Option<String>,
    vat_id: Option<String>,
    address: Option<Value>,
    /// That of its address, or else `DUNLIN_COMPANY_COUNTRY`.
    country: Option<String>,
    email: Option<String>,
    phone: Option<String>,
    iban: Option<String>,
}

impl From<customer::Seller> for Seller {
    fn from(
        customer::Seller {
            legal_name,
            document,
            vat_id,
            address,
            country,
            email,
            phone,
            iban,
            ..
        }: customer::Seller,
    ) -> Self {
        Self {
            legal_name,
            document,
            vat_id,
            address,
            country,
            email,
            phone,
            iban,
        }
    }
}

#[derive(Object)]
struct Company {
    #[oai(flatten)]
    seller: Seller,
    payment_instructions: Option<String>,
    invoice_prefix: String,
    next_invoice_number: i64,
    pix_key: Option<String>,
    mail_from: Option<String>,
    default_country: String,
    currency: Wire<Currency>,
    locale: Choice<Locale>,
    timezone: Wire<Zone>,
    eu_vat: Choice<EuVat>,
    tax_currency: Option<Wire<Currency>>,
    exchange_rates: BTreeMap<String, Wire<Exact>>,
    /// It needs no login.
    logo_url: Option<String>,
}

impl Company {
    async fn new(billing: &Billing, company: customer::Company) -> Result<Self> {
        let region = billing.region();
        Ok(Self {
            next_invoice_number: company::next_invoice_number(billing, &company)
                .await?
                .sequence,
            default_country: region.country,
            currency: Wire(billing.currency()),
            locale: Choice(region.locale),
            timezone: Wire(region.timezone),
            logo_url: company::logo_url(billing, &company),
            seller: company.seller.into(),
            payment_instructions: company.payment_instructions,
            pix_key: company.pix_key,
            mail_from: company.mail_from,
            invoice_prefix: company
                .invoice_prefix
                .unwrap_or(DocumentNumber::INVOICE.into()),
            eu_vat: Choice(company.eu_vat),
            tax_currency: company.tax_currency.map(Wire),
            exchange_rates: company
                .exchange_rates
                .into_iter()
                .map(|(currency, rate)| (currency.to_string(), Exact::of(rate)))
                .collect(),
        })
    }
}
