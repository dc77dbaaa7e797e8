use dunlin_api::platform::company::CompanyEdit;
use dunlin_billing::company;
use dunlin_domain::customer::{Company, EuVat};
use dunlin_domain::invoicing::DocumentNumber;
use dunlin_domain::{Error, Result, money};
use serde_json::{Value, json};

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Input, Page, facts};
use crate::console::visit::Visit;
use crate::parts::address;

const EU_VAT: [(EuVat, &str); 3] = [
    (EuVat::Off, "Off"),
    (
        EuVat::Domestic,
        "On, under the threshold for distance sales",
    ),
    (EuVat::Oss, "On, with the One Stop Shop"),
];

pub async fn show(visit: Visit) -> Result<Page> {
    let company = visit.billing.company(&visit.billing.pool).await?;
    let (seller, rates) = (&company.seller, rates_of(&company));
    let upload = Action::new("Set the logo", "/console/company/logo")
        .asking("A PNG or a JPEG of up to 256 kB. It stands on invoices, in mail and on the payer's pages.")
        .taking([Field::new("file", "Picture", Input::Line("file")).required()]);
    let remove = Action::new("Remove the logo", "/console/company/logo")
        .taking([Field::hidden("remove", true)]);
    let (next, region) = (
        company::next_invoice_number(&visit.billing, &company).await?,
        visit.billing.region(),
    );
    let details = facts!("Details",
        "Legal name" => seller.legal_name.as_ref(),
        "Address" => address::in_one_line(seller.address.as_ref()),
        "Register or tax number" => seller.document.as_ref(),
        "E-mail" => seller.email.as_ref(),
        "Phone" => seller.phone.as_ref(),
        "IBAN" => seller.iban.as_ref(),
        "Pix key" => company.pix_key.as_ref(),
        "How to pay" => Cell::from(company.payment_instructions.as_ref()).in_lines(),
        "Next invoice" => next.to_string(),
        "Defaults" => Cell::link(
            format!("{}, {}, {}, {}", region.country, visit.billing.currency(), region.locale.text("language"), region.timezone),
            crate::console::settings::setup::PATH
        ),
    );
    let tax = facts!("Tax",
        "EU VAT" => EU_VAT[company.eu_vat as usize].1,
        "VAT id" => seller.vat_id.as_ref(),
        "Country" => seller.country.as_ref(),
        "Declared in" => company.tax_currency.map(|currency| currency.code()),
        "Exchange rates" => Cell::from(Some(&rates).filter(|rates| !rates.is_empty())).in_lines(),
        "Other rates" => Cell::link("Tax rates", "/console/tax-rates"),
    );
    Ok(Page::new("Company")
        .saying("Who issues the invoices. One that is issued keeps the details of its day.")
        .offering(
            [upload]
                .into_iter()
                .chain(company.logo_version.as_ref().map(|_| remove)),
        )
        .with(details.offering([editing_details(&company, &next)]))
        .with(tax.offering([editing_tax(&company)]))
        .with_all(
            company
                .logo_version
                .map(|version| Block::Picture("Logo".into(), format!("/logo?v={version}"))),
        ))
}

fn rates_of(company: &Company) -> String {
    Vec::from_iter(
        company
            .exchange_rates
            .iter()
            .map(|(currency, rate)| format!("{currency} {}", Field::typed(*rate))),
    )
    .join("\n")
}

fn editing_details(company @ Company { seller, .. }: &Company, next: &DocumentNumber) -> Action {
    let others = [
        Field::text("document", "Register or tax number").holding_any(&seller.document),
        Field::email("email", "E-mail, where replies go").holding_any(&seller.email),
        Field::text("phone", "Phone").holding_any(&seller.phone),
        Field::text("iban", "IBAN").holding_any(&seller.iban),
        Field::text("pix_key", "Pix key").holding_any(&company.pix_key),
        Field::new("payment_instructions", "How to pay", Input::Lines)
            .holding_any(&company.payment_instructions),
        Field::text("invoice_prefix", "Invoice prefix, if not INV")
            .holding_any(&company.invoice_prefix),
        Field::number(
            "next_invoice_number",
            "Next invoice number, without prefix and year",
        )
        .holding(next.sequence)
        .required(),
    ];
    let name = Field::text("legal_name", "Legal name").holding_any(&seller.legal_name);
    Action::new("Edit the details", "/console/company").editing(
        [name]
            .into_iter()
            .chain(address::fields(seller.address.as_ref()))
            .chain(others),
    )
}

fn editing_tax(company: &Company) -> Action {
    Action::new("Edit the tax", "/console/company")
        .asking("It holds for every invoice that Dunlin issues from now on, also for the renewals of today's subscribers. A subscription that a gateway bills is not taxed until you take it over.")
        .editing([
            Field::among(
                "eu_vat",
                "EU VAT",
                EU_VAT.map(|(value, label)| (value, label.to_owned())),
            )
            .holding(company.eu_vat)
            .required(),
            Field::text("vat_id", "VAT id").holding_any(&company.seller.vat_id),
            Field::text("tax_currency", "Currency that tax is declared in")
                .holding_any(&company.tax_currency),
            Field::new(
                "exchange_rates",
                "What other currencies are worth in that, one a line, such as USD 0.92",
                Input::Lines,
            )
            .holding(rates_of(company)),
        ])
}

fn typed_rates(visit: &Visit) -> Result<Value> {
    let read = |line: &str| {
        let (code, rate) = line.trim().split_at_checked(3).unwrap_or((line, ""));
        let rate = money::read_typed(rate.trim_start_matches([' ', '=', ':']))
            .map_err(|problem| Error::invalid("exchange_rates", problem))?;
        Ok((code.to_owned(), json!(rate)))
    };
    visit
        .raw("exchange_rates")
        .lines()
        .filter(|line| !line.trim().is_empty())
        .map(read)
        .collect()
}

/// Each of the two forms sends only its own fields.
pub async fn edit(visit: Visit) -> Result<Done> {
    let mut known = visit.cleared();
    if !visit.raw("eu_vat").is_empty() {
        known["exchange_rates"] = typed_rates(&visit)?;
    } else if let Some(address) = address::typed(&visit) {
        known["address"] = address;
    }
    company::edit(
        &visit.billing,
        visit.changes_with::<CompanyEdit>(known)?.try_into()?,
        &visit.cause,
    )
    .await?;
    Done::saying("The company is saved.")
}

pub async fn set_logo(visit: Visit) -> Result<Done> {
    let logo = (!visit.is_checked("remove")).then(|| visit.file.clone().unwrap_or_default());
    let company = company::set_logo(&visit.billing, logo, &visit.cause).await?;
    Done::saying(if company.logo_version.is_some() {
        "The logo is set."
    } else {
        "The logo is removed."
    })
}
