//! The company, the tax that it charges, and the reports of tax and revenue.

pub mod buyer;
mod company;
mod rates;
mod report;
mod revenue;

use dunlin_domain::Result;
use dunlin_domain::role::StaffRole::{Admin, Support};
use dunlin_reports::export::ExportFormat;
use dunlin_reports::export::tax_and_revenue::FinanceReport;
use poem::{Route, get, post};

use super::serving::{Done, action, page};
use super::view::{Cell, Facts, facts};
use super::visit::Visit;

#[rustfmt::skip]
pub fn mount(routes: Route) -> Route {
    routes
        .at("/console/company", get(page(Support, company::show)).post(action(Admin, company::edit)))
        .at("/console/company/logo", post(action(Admin, company::set_logo)))
        .at("/console/tax-rates", get(page(Support, rates::list)).post(action(Admin, rates::create)))
        .at("/console/tax-rates/:id", post(action(Admin, rates::edit)))
        .at("/console/tenants/:id/tax", post(action(Admin, buyer::edit)))
        .at("/console/tenants/:id/vat-checks", post(action(Admin, buyer::check)))
        .at("/console/tax", get(page(Support, report::show)))
        .at("/console/revenue", get(page(Support, revenue::show)))
        .at("/console/finance-export", get(action(Admin, export)))
}

/// Links to a report's files, for those who may export.
fn exports(
    visit: &Visit,
    title: &str,
    report: FinanceReport,
    [from, to]: [chrono::NaiveDate; 2],
) -> Option<Facts> {
    let link = |format| {
        Cell::link(
            "Download",
            format!(
                "/console/finance-export?report={report}&format={format}&date_from={from}&date_to={to}"
            ),
        )
    };
    (visit.caller.role >= Some(Admin)).then(
        || facts!(title, "Excel" => link(ExportFormat::Xlsx), "CSV" => link(ExportFormat::Csv)),
    )
}

async fn export(visit: Visit) -> Result<Done> {
    let report: FinanceReport = visit.required("report")?;
    Ok(Done::File(
        report
            .export(&visit.billing, visit.days()?, visit.required("format")?)
            .await?
            .into(),
    ))
}
