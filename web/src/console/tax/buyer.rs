//! What decides a tenant's tax, on its page.

use dunlin_billing::tax::{rates, vat_ids};
use dunlin_domain::Result;
use dunlin_domain::customer::Tenant;
use dunlin_domain::page::PageRequest;
use dunlin_domain::tax::{TaxScheme, TaxSetup, Treatment};

use crate::console::serving::Done;
use crate::console::tenants::save_profile;
use crate::console::view::{Action, Cell, Facts, Field, facts, words};
use crate::console::visit::Visit;
use crate::parts::address;

pub async fn facts(visit: &Visit, tenant: &Tenant) -> Result<Facts> {
    let (billing, profile, path) = (
        &visit.billing,
        &tenant.profile,
        format!("/console/tenants/{}", tenant.id),
    );
    let (company, rates) = (
        billing.company(&billing.pool).await?,
        rates::list(billing).await?,
    );
    let treatment = TaxSetup {
        company: &company,
        rates: &rates,
        zone: billing.zone(),
        now: billing.now(&billing.pool).await?,
    }
    .treatment_of(tenant);
    let assumed = (treatment.is_some() && tenant.known_country().is_none())
        .then_some("It has no country, so it counts as domestic.");
    let latest = vat_ids::checks(billing, tenant.id, PageRequest::first(1))
        .await?
        .items
        .pop();
    let evidence = latest
        .filter(|check| Some(&check.vat_id) == profile.vat_id.as_ref())
        .map(|check| {
            Vec::from_iter(
                [
                    Some(visit.day(check.checked_at).text),
                    check.name,
                    check.consultation_number,
                ]
                .into_iter()
                .flatten(),
            )
            .join(" · ")
        });
    let others = [
        Field::text("vat_id", "VAT id").holding_any(&profile.vat_id),
        Field::text("tax_exempt_reason", "Why it is exempt from tax, if it is")
            .holding_any(&profile.tax_exempt_reason),
    ];
    let edit = Action::new("Edit the address and tax", format!("{path}/tax"))
        .asking("For the invoices from now on.");
    let check = Action::new("Ask VIES again", format!("{path}/vat-checks"));
    let actions = [edit.editing(address::fields(profile.address.as_ref()).chain(others))]
        .into_iter()
        .chain(tenant.vat_id_status.map(|_| check));
    Ok(facts!("Address and tax",
        "Address" => address::in_one_line(profile.address.as_ref()),
        "VAT id" => profile.vat_id.as_ref(),
        "VIES" => tenant.vat_id_status.map(|status| Cell::badge(status).noting(evidence)),
        "Exempt" => profile.tax_exempt_reason.as_ref(),
        "Tax today" => Cell::from(treatment.as_ref().map_or("Tax is off".into(), describe)).noting(assumed),
    )
    .offering(actions.filter(|_| tenant.canceled_at.is_none())))
}

fn describe(treatment: &Treatment) -> String {
    let rates = Vec::from_iter(
        treatment
            .rates
            .iter()
            .map(|rate| format!("{} {}%", rate.name, rate.percent)),
    );
    let country = treatment.country.as_deref().unwrap_or_default();
    if treatment.scheme == TaxScheme::OutsideEu && rates.is_empty() {
        "None: outside the EU".into()
    } else if rates.is_empty() {
        format!("None: {}", words(treatment.scheme))
    } else {
        format!("{} in {country}", rates.join(" and "))
    }
}

pub async fn edit(visit: Visit) -> Result<Done> {
    let mut known = visit.cleared();
    address::typed(&visit)
        .into_iter()
        .for_each(|address| known["address"] = address);
    save_profile(&visit, known).await
}

pub async fn check(visit: Visit) -> Result<Done> {
    vat_ids::check_soon(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("VIES is being asked.")
}
