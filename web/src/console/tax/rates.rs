use dunlin_api::platform::tax::rates::TaxRateTerms;
use dunlin_billing::tax::rates;
use dunlin_domain::Result;
use dunlin_domain::customer::EuVat;
use dunlin_domain::tax::{TaxRate, eu};

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Page, Table, row};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let (billing, today) = (&visit.billing, visit.billing.today().await?);
    let entered = rates::list(billing).await?.into_iter().map(|rate| {
        let edit = Action::new("Edit", format!("/console/tax-rates/{}", rate.id))
            .asking("Invoices that were issued keep their tax. A last day ends it.");
        let status = if rate.has_ended(today) {
            "ended"
        } else if rate.first_day > Some(today) {
            "scheduled"
        } else {
            "active"
        };
        row![
            &rate.name,
            Cell::badge(status),
            &rate.country,
            rate.region.as_ref(),
            format!("{}%", rate.percent),
            Cell::day(rate.first_day),
            Cell::day(rate.last_day),
            Cell::buttons([edit.editing(fields(Some(&rate)))]),
        ]
    });
    let entered = Table::new(
        &[
            "Name",
            "Status",
            "Country",
            "Region",
            "#Rate",
            "First day",
            "Last day",
            "",
        ],
        entered,
    );
    let current =
        eu::standard_rates().filter(|rate| rate.last_day.is_none_or(|last| last >= today));
    let standard = Table::new(
        &["Country", "#Rate", "First day"],
        current.map(|rate| {
            row![
                rate.country,
                format!("{}%", rate.percent),
                Cell::day(rate.first_day)
            ]
        }),
    );
    let has_eu_vat = billing.company(&billing.pool).await?.eu_vat != EuVat::Off;
    let create = Action::new("Add a rate", "/console/tax-rates")
        .asking("With any rate, tax is on, and a new subscriber needs a country.");
    Ok(Page::new("Tax rates")
        .saying("All that match a buyer's address apply. In the EU they take the place of the standard rate.")
        .offering([create.taking(fields(None))])
        .with(entered.or_else("None. EU VAT needs none, and is set under Company."))
        .with_all(has_eu_vat.then(|| standard.titled("The EU's standard rates"))))
}

fn fields(old: Option<&TaxRate>) -> [Field; 6] {
    [
        Field::text("name", "Name, as invoices print it")
            .holding_any(&old.map(|old| &old.name))
            .required(),
        Field::number("percent", "Percent")
            .holding_any(&old.map(|old| Field::typed(old.percent)))
            .required(),
        Field::text("country", "Country, in two letters")
            .holding_any(&old.map(|old| &old.country))
            .required(),
        Field::text("region", "Region, if not the whole country")
            .holding_any(&old.and_then(|old| old.region.as_ref())),
        Field::date("from", "First day, if any").holding_any(&old.and_then(|old| old.first_day)),
        Field::date("until", "Last day, if any").holding_any(&old.and_then(|old| old.last_day)),
    ]
}

pub async fn create(visit: Visit) -> Result<Done> {
    let rate = rates::save(
        &visit.billing,
        None,
        visit.body::<TaxRateTerms>()?.into(),
        &visit.once()?,
    )
    .await?;
    Done::saying(format!("{} is added, at {}%.", rate.name, rate.percent))
}

pub async fn edit(visit: Visit) -> Result<Done> {
    let terms: TaxRateTerms = visit.changes_with(visit.cleared())?;
    let rate = rates::save(
        &visit.billing,
        Some(visit.id()?),
        terms.into(),
        &visit.cause,
    )
    .await?;
    Done::saying(format!("{} is saved, at {}%.", rate.name, rate.percent))
}
