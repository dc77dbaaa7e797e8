//! The first questions: who the company is, how its customers pay, and whom their mail comes from.

use dunlin_api::platform::company::CompanyEdit;
use dunlin_billing::gateways::gateway_choice;
use dunlin_billing::{Billing, company, mailing};
use dunlin_domain::account::MailService;
use dunlin_domain::customer::{Address, Company};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::text::Email;
use dunlin_domain::time::Zone;
use dunlin_domain::{Error, Result};
use serde_json::{Value, json};

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Field, Input, Page, Tone};
use crate::console::visit::Visit;
use crate::parts::address;

pub const PATH: &str = "/console/setup";
/// Leaving one of these blank removes it.
const OPTIONAL: [&str; 5] = [
    "email",
    "iban",
    "pix_key",
    "payment_instructions",
    "mail_from",
];

pub fn can_be_paid(billing: &Billing, company: &Company) -> bool {
    company.takes_transfers()
        || billing
            .config
            .gateways
            .callable()
            .iter()
            .any(|gateway| gateway.takes(billing.currency()))
}

pub async fn show(visit: Visit) -> Result<Page> {
    let company = visit.billing.company(&visit.billing.pool).await?;
    let is_admin = visit.caller.role >= Some(dunlin_domain::role::StaffRole::Admin);
    let page = Page::new("Set the company up").with(form(&visit, &company));
    Ok(page.with_all(
        (!is_admin).then(|| Block::Note(Tone::Info, "An admin enters these details.".into())),
    ))
}

pub fn form(visit: &Visit, company: &Company) -> Block {
    let (billing, seller) = (&visit.billing, &company.seller);
    // Until it has a name, the country, its currency and the rest are only the settings' defaults.
    let is_known = |value: String| Some(value).filter(|_| seller.legal_name.is_some());
    let region = billing.region();
    let countries = Address::countries()
        .into_iter()
        .map(|(code, name)| (code, name.to_owned()));
    let zones = chrono_tz::TZ_VARIANTS.iter().filter(|zone| {
        zone.name().contains('/') || zone.name() == "UTC" || Zone(**zone) == region.timezone
    });
    let gateways = [Gateway::Manual]
        .into_iter()
        .chain(billing.config.gateways.mirrored())
        .map(|gateway| match gateway {
            Gateway::Manual => (gateway, "By transfer".to_owned()),
            _ => (gateway, format!("At {gateway}")),
        });
    let has_gateways = !billing.config.gateways.mirrored().is_empty();
    let mut fields = vec![
        Field::text("legal_name", "Legal name")
            .holding_any(&seller.legal_name)
            .required(),
    ];
    fields.extend(
        address::fields(seller.address.as_ref()).filter(|field| field.name != "address.country"),
    );
    fields.extend([
        Field::among("address.country", "Country", countries)
            .holding_any(&seller.country.clone().and_then(is_known))
            .blank_as("Choose one"),
        Field::text("currency", "Currency, if not the country's")
            .holding_any(&is_known(billing.currency().to_string())),
        Field::language("Language of invoices and mail")
            .holding_any(&is_known(region.locale.to_string()))
            .blank_as("That of the country"),
        Field::among(
            "timezone",
            "Time zone",
            zones.map(|zone| (zone.name(), zone.name().replace('_', " "))),
        )
        .holding_any(&is_known(region.timezone.to_string()))
        .blank_as("Choose one"),
        Field::text("iban", "IBAN, for transfers").holding_any(&seller.iban),
        Field::text("pix_key", "Pix key, in Brazil").holding_any(&company.pix_key),
    ]);
    fields.extend(
        has_gateways.then(|| {
            Field::among("gateway", "New tenants pay", gateways).blank_as("As they do now")
        }),
    );
    fields.extend([
        Field::new(
            "payment_instructions",
            "Anything else on how to pay",
            Input::Lines,
        )
        .holding_any(&company.payment_instructions),
        Field::text("mail_from", "Mail comes from, such as billing@acme.example")
            .holding_any(&company.mail_from),
        Field::email("email", "Replies go to").holding_any(&seller.email),
        Field::email("test_to", "Send a test mail to"),
    ]);
    let about = "Invoices name this company, and tell customers how to pay. For cards, connect a gateway by its settings. \
                 The time zone cannot change after the first invoice.";
    Block::Form(
        Action::new("Save the company", PATH)
            .asking(about)
            .taking(fields),
    )
}

pub async fn save(visit: Visit) -> Result<Done> {
    let (billing, country) = (&visit.billing, visit.required::<String>("address.country")?);
    let (timezone, test_to) = (
        visit.required::<Zone>("timezone")?,
        visit.optional::<Email>("test_to")?,
    );
    let mut known = json!({ "address": address::typed(&visit), "default_country": country, "timezone": timezone });
    for name in OPTIONAL
        .into_iter()
        .filter(|name| visit.raw(name).is_empty())
    {
        known[name] = Value::Null;
    }
    company::edit(
        billing,
        visit.body_with::<CompanyEdit>(known)?.try_into()?,
        &visit.cause,
    )
    .await?;
    if let Some(gateway) = visit.optional("gateway")? {
        gateway_choice::prefer(billing, gateway, &visit.cause).await?;
    }
    let mail = match test_to {
        Some(recipient) => send_test(billing, &recipient)
            .await
            .map_err(|error| Error::invalid("test_to", format!("The company is saved. {error}")))?,
        None => String::new(),
    };
    Ok(Done::At(
        "/console".into(),
        format!("The company is saved. {mail}"),
    ))
}

/// Returns what became of it.
pub async fn send_test(billing: &Billing, recipient: &Email) -> Result<String> {
    mailing::send_test(billing, recipient).await?;
    Ok(
        match (billing.config.mailer.folder(), billing.config.rules.mail) {
            (Some(folder), MailService::Missing) => format!(
                "The test mail is only written to {}. To send mail, set SMTP_URL and restart.",
                folder.display()
            ),
            (Some(folder), _) => format!("The test mail is written to {}.", folder.display()),
            (None, _) => format!("The mail server has taken the test mail to {recipient}."),
        },
    )
}
