use dunlin_domain::Result;

use dunlin_domain::gateway::Gateway;
use dunlin_domain::role::StaffRole;
use dunlin_domain::time::Month;
use dunlin_reports::export::{ExportFormat, Exportable, Selection};
use dunlin_reports::recovery::{self, StepOutcome};
use dunlin_reports::revenue::{self, History, MrrMonth};
use strum::VariantArray;

use crate::console::serving::Done;
use crate::console::view::{Block, Cell, Chart, Field, Page, Table, Tone, money, row, words};
use crate::console::visit::Visit;

/// Each tab's label, and its value in the address.
const REPORTS: [(&str, &str); 5] = [
    ("MRR", ""),
    ("Cohorts", "cohorts"),
    ("Forecast", "forecast"),
    ("Recovery", "recovery"),
    ("Exports", "exports"),
];
const MONTHS_SHOWN: usize = 12;

pub async fn show(visit: Visit) -> Result<Page> {
    let offered = REPORTS
        .iter()
        .filter(|(_, name)| *name != "exports" || visit.caller.role >= Some(StaffRole::Admin));
    let tabs = visit.tabs_among(
        "report",
        offered.map(|(label, name)| (label.to_string(), name.to_string())),
    );
    let blocks = match visit.raw("report") {
        "cohorts" => cohorts(&visit).await?,
        "forecast" => forecast(&visit).await?,
        "recovery" => recovered(&visit).await?,

        "exports" => exports(&visit),
        _ => mrr(&visit).await?,
    };
    Ok(Page::new("Reports").with(tabs).with_all(blocks))
}

fn name_of(month: Month) -> String {
    month.0.format("%b %Y").to_string()
}

fn latest(months: &[MrrMonth]) -> impl Iterator<Item = (String, &MrrMonth)> {
    months[months.len().saturating_sub(MONTHS_SHOWN)..]
        .iter()
        .map(|row| (name_of(row.month), row))
}

/// The months are all in one currency.
pub fn mrr_chart(months: &[MrrMonth]) -> Chart {
    let (currency, columns) = (
        months[0].currency,
        latest(months).map(|(label, row)| (label, [row.closing])),
    );
    Chart::new(
        format!("MRR in {currency}"),
        [("MRR", Tone::Good)],
        columns,
        |amount| money(amount, currency),
    )
}

/// The steps are all in one currency.
pub fn recovery_chart(steps: &[StepOutcome], period: &str) -> Chart {
    let currency = steps[0].currency;
    let columns = steps.iter().map(|step| {
        (
            format!("Day {}", step.days_overdue),
            [step.recovered_amount],
        )
    });
    Chart::new(
        format!("Recovered after each step{period}, in {currency}"),
        [("recovered", Tone::Info)],
        columns,
        |amount| money(amount, currency),
    )
}

async fn mrr(visit: &Visit) -> Result<Vec<Block>> {
    let (months, mut blocks) = (History::read(&visit.billing).await?.months(), Vec::new());
    for months in months.chunk_by(|one, other| one.currency == other.currency) {
        let legend = [
            ("new", Tone::Good),
            ("expansion and return", Tone::Info),
            ("contraction", Tone::Warning),
            ("churn", Tone::Bad),
        ];
        let columns = latest(months).map(|(label, row)| {
            (
                label,
                [
                    row.new,
                    row.expansion + row.reactivation,
                    row.contraction,
                    row.churn,
                ],
            )
        });
        let movements = Chart::new("Movements", legend, columns, |amount| {
            money(amount, months[0].currency)
        });
        blocks.extend([mrr_chart(months), movements].map(Block::from));
    }
    let rows = months.iter().rev().map(|row| {
        let amounts = [
            row.opening,
            row.new,
            row.expansion,
            row.reactivation,
            row.contraction,
            row.churn,
            row.closing,
        ];
        amounts_after(
            name_of(row.month),
            amounts.map(|amount| Cell::money(amount, row.currency)),
        )
    });
    let headings = [
        "Month",
        "#Opening",
        "#New",
        "#Expansion",
        "#Reactivation",
        "#Contraction",
        "#Churn",
        "#Closing",
    ];
    blocks.push(
        Table::new(&headings, rows)
            .or_else("No subscription has brought revenue yet.")
            .into(),
    );
    Ok(blocks)
}

fn amounts_after(label: String, cells: impl IntoIterator<Item = Cell>) -> Vec<Cell> {
    [Cell::from(label).unbroken()]
        .into_iter()
        .chain(cells)
        .collect()
}

async fn cohorts(visit: &Visit) -> Result<Vec<Block>> {
    let cohorts = History::read(&visit.billing).await?.cohorts();
    let width = cohorts
        .iter()
        .map(|cohort| cohort.retention.len())
        .max()
        .unwrap_or(0)
        .min(MONTHS_SHOWN);
    let later = Vec::from_iter((0..width).map(|months| format!("#Month {months}")));
    let rows = cohorts.iter().map(|cohort| {
        let rates = (0..width).map(|months| {
            Cell::from(
                cohort
                    .retention
                    .get(months)
                    .map(|(_, _, rate, _)| format!("{:.0}%", rate * 100.0)),
            )
        });
        amounts_after(
            format!("{}, {}", name_of(cohort.month), cohort.currency),
            [Cell::from(cohort.size)].into_iter().chain(rates),
        )
    });
    let headings = Vec::from_iter(
        ["Signed up", "#Tenants"]
            .into_iter()
            .chain(later.iter().map(String::as_str)),
    );
    let table =
        Table::new(&headings, rows).titled("The share that brings MRR at the end of each month");
    Ok(vec![
        table
            .or_else("No subscription has brought revenue yet.")
            .into(),
    ])
}

async fn forecast(visit: &Visit) -> Result<Vec<Block>> {
    let mut blocks = vec![Block::Note(Tone::Info, revenue::FORECAST_METHOD.into())];
    for forecast in History::read(&visit.billing)
        .await?
        .forecast(&visit.billing, 6)
        .await?
    {
        let columns = forecast
            .months
            .iter()
            .map(|(month, [_, expected, _])| (name_of(*month), [*expected]));
        let title = format!("Expected MRR in {}", forecast.currency);
        blocks.push(
            Chart::new(title, [("expected", Tone::Info)], columns, |amount| {
                money(amount, forecast.currency)
            })
            .into(),
        );
        let rows = forecast.months.iter().map(|(month, range)| {
            amounts_after(
                name_of(*month),
                range.map(|amount| Cell::money(amount, forecast.currency)),
            )
        });
        blocks.push(Table::new(&["Month", "#Low", "#Expected", "#High"], rows).into());
    }
    Ok(blocks)
}

async fn recovered(visit: &Visit) -> Result<Vec<Block>> {
    let steps = recovery::by_step(&visit.billing, visit.days()?).await?;
    let mut blocks = vec![
        visit.filters(
            [Field::hidden("report", "")]
                .into_iter()
                .chain(Field::days()),
        ),
    ];
    blocks.extend(
        steps
            .chunk_by(|one, other| one.currency == other.currency)
            .map(|steps| recovery_chart(steps, "").into()),
    );
    let rows = steps.iter().map(|step| {
        row![
            format!("Day {}: {}", step.days_overdue, words(step.action)),
            step.reached,
            step.recovered,
            Cell::money(step.recovered_amount, step.currency)
        ]
    });
    blocks.push(
        Table::new(
            &[
                "Step",
                "#Invoices reached",
                "#Paid before the next",
                "#Recovered",
            ],
            rows,
        )
        .or_else("Dunning has taken no step.")
        .into(),
    );
    let retries = recovery::by_retry(&visit.billing, visit.days()?)
        .await?
        .into_iter()
        .map(|retry| {
            row![
                super::collection::describe(retry.cause, retry.retry_day),
                retry.attempts,
                retry.recovered,
                Cell::money(retry.recovered_amount, retry.currency)
            ]
        });
    blocks.push(
        Table::new(&["Attempt", "#Made", "#Succeeded", "#Recovered"], retries)
            .titled("After a failed charge")
            .or_else("No failed charge has been tried again.")
            .into(),
    );
    Ok(blocks)
}

fn exports(visit: &Visit) -> Vec<Block> {
    let rows = Exportable::VARIANTS.iter().map(|report| {
        let links = ExportFormat::VARIANTS.iter().map(|format| {
            Cell::link(
                format!("{report}.{format}"),
                format!(
                    "/console/reports/exports/{report}?{}&format={format}",
                    visit.query
                ),
            )
            .filtered()
        });
        amounts_after(report.to_string(), links)
    });
    let fields = [
        Field::hidden("report", ""),
        Field::choice::<Gateway>("gateway", "Gateway"),
    ];
    vec![
        visit.filters(fields.into_iter().chain(Field::days())),
        Table::new(&["Up to 50,000 rows of", "Excel", "CSV", "JSON"], rows).into(),
    ]
}

pub async fn export(visit: Visit) -> Result<Done> {
    let selection = Selection {
        is_local: true,
        format: visit.required("format")?,
        gateway: visit.optional("gateway")?,
        days: visit.days()?,
    };
    let export = visit
        .required::<Exportable>("id")?
        .export(&visit.billing, selection)
        .await?;
    Ok(Done::File(export.into()))
}
