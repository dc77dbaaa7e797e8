//! A tenant's saved methods.

use dunlin_api::platform::methods::NewSavedMethod;
use dunlin_billing::collection::methods;
use dunlin_domain::Result;
use dunlin_domain::account::TenantAccount;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::locale::Locale;

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Page, Table, Tone, row};
use crate::console::visit::Visit;

/// Absent where no gateway can be called and nothing is saved.
pub fn table(visit: &Visit, account: &TenantAccount) -> Option<Table> {
    let (tenant, saved) = (&account.tenant, account.saved_methods());
    let at = |label: &str, verb: &str| {
        Action::new(
            label,
            format!("/console/tenants/{}/methods/{verb}", tenant.id),
        )
    };
    let rows = saved.iter().map(|method| {
        let named = || [Field::hidden("method_id", method.id)];
        let prefer = (method.is_usable() && !method.is_default)
            .then(|| at("Make default", "default").taking(named()));
        let remove = at("Remove", "remove")
            .warning(format!("{} is never charged again.", method.label()))
            .taking(named());
        let status = match method.is_default {
            _ if !method.is_usable() => "unusable",
            true => "default",
            false => "spare",
        };
        row![
            Cell::from(method.label()).unbroken(),
            method.gateway.to_string(),
            Cell::day(method.expires_on),
            Cell::badge(status).noting(
                method
                    .last_decline
                    .map(|decline| decline.describe(Locale::En))
            ),
            Cell::buttons(prefer.into_iter().chain([remove])),
        ]
    });
    let gateways = visit.billing.config.gateways.callable();
    let choice = |among: &[Gateway]| {
        Field::among(
            "gateway",
            "Gateway",
            among.iter().map(|gateway| (gateway, gateway.to_string())),
        )
        .required()
    };
    let with_page = Vec::from_iter(
        gateways
            .iter()
            .copied()
            .filter(|gateway| gateway.can().save_without_paying),
    );
    let link = at("Get a link for the payer", "setup")
        .asking("On it the payer saves a method, with no login.")
        .taking([choice(&with_page)]);
    let adopt = at("Adopt one", "adopt")
        .asking("For a method that the gateway already has. What the tenant owes is charged to it at once.")
        .taking([
            choice(&gateways),
            Field::text("gateway_method_id", "Its id or token at the gateway").required(),
        ]);
    let table = Table::new(&["Method", "Gateway", "Works until", "Status", ""], rows)
        .titled("Saved methods")
        .or_else("None yet.");
    if gateways.is_empty() || tenant.canceled_at.is_some() {
        return table.unless_empty();
    }
    let link = (!with_page.is_empty()).then_some(link);
    Some(table.offering(link.into_iter().chain([adopt])))
}

pub async fn set_up(visit: Visit) -> Result<Done> {
    let url = methods::begin_setup(
        &visit.billing,
        visit.id()?,
        visit.required("gateway")?,
        None,
        &visit.once()?,
    )
    .await?;
    let note = Block::Note(
        Tone::Info,
        "Send it to the payer. It works for a week.".into(),
    );
    Ok(Done::Show(
        Page::new("A link for saving a method")
            .with(note)
            .with(Block::Code(String::new(), url)),
    ))
}

pub async fn adopt(visit: Visit) -> Result<Done> {
    let (gateway, card) = visit.body::<NewSavedMethod>()?.into();
    let outcome =
        methods::adopt(&visit.billing, visit.id()?, gateway, card, &visit.once()?).await?;
    Done::once_confirmed(&outcome, "The method is saved.")
}

pub async fn make_default(visit: Visit) -> Result<Done> {
    let method = methods::make_default(
        &visit.billing,
        visit.id()?,
        visit.required("method_id")?,
        &visit.cause,
    )
    .await?;
    Done::saying(format!("The default is {}.", method.label()))
}

pub async fn remove(visit: Visit) -> Result<Done> {
    methods::remove(
        &visit.billing,
        visit.id()?,
        visit.required("method_id")?,
        &visit.cause,
    )
    .await?;
    Done::saying("The method is removed.")
}
