use dunlin_billing::Days;
use dunlin_domain::Result;
use dunlin_domain::accounting::LedgerAccount;
use dunlin_domain::time::Month;
use dunlin_reports::export::tax_and_revenue::FinanceReport;
use dunlin_reports::ledger::EntryFilter;
use dunlin_reports::recognition::{self, RevenueMonth, WaterfallRow};

use crate::console::finance::ledger::link;
use crate::console::view::{Block, Cell, Chart, Field, Input, Page, Table, Tone, money, row};
use crate::console::visit::Visit;

pub async fn show(visit: Visit) -> Result<Page> {
    let (billing, asked) = (&visit.billing, |name| {
        visit
            .optional::<Month>(name)
            .map(|month| month.map(|month| month.0))
    });
    let months = recognition::months(billing, asked("from")?, asked("to")?).await?;
    let (rows, waterfall) = (
        recognition::by_month(billing, &months).await?,
        recognition::waterfall(billing, &months).await?,
    );
    let (first, last) = (months[0], months[months.len() - 1]);
    let filter = |name, label, month| Field::new(name, label, Input::Line("month")).holding(month);
    let mut page = Page::new("Revenue")
        .saying("Without tax, by the month that earns it. A month that is not over has all that the invoices so far will earn in it.")
        .with(visit.filters([filter("from", "From", first), filter("to", "To", last)]))
        .with_all(rows.is_empty().then(|| {
            Block::Note(
                Tone::Neutral,
                "Nothing was billed up to these months.".into(),
            )
        }));
    for rows in rows.chunk_by(|one, other| one.currency == other.currency) {
        let own = waterfall
            .iter()
            .filter(|row| row.currency == rows[0].currency);
        page = page
            .with_all(charts(rows))
            .with(table(rows))
            .with(waterfall_table(rows, own));
    }
    Ok(page.with_all(super::exports(
        &visit,
        "Export",
        FinanceReport::Revenue,
        [first.0, last.0],
    )))
}

fn charts(rows: &[RevenueMonth]) -> [Chart; 2] {
    let currency = rows[0].currency;
    let chart = |name, tone, figure: fn(&RevenueMonth) -> i64| {
        let columns = rows
            .iter()
            .map(|row| (row.month.0.format("%b").to_string(), [figure(row)]));
        Chart::new(
            format!("{name} in {currency}"),
            [(name, tone)],
            columns,
            |amount| money(amount, currency),
        )
    };
    [
        chart("Recognized", Tone::Good, RevenueMonth::recognized),
        chart("Deferred", Tone::Info, |row| row.deferred),
    ]
}

fn table(rows: &[RevenueMonth]) -> Table {
    let cells = rows.iter().rev().map(|row| {
        let (amount, posted) = (
            |amount| Cell::money(amount, row.currency),
            Days {
                from: Some(row.month.0),
                to: row.month.next().0.pred_opt(),
            },
        );
        let linked = |sum, accounts: &[LedgerAccount]| {
            link(
                amount(sum),
                &EntryFilter {
                    accounts: accounts.into(),
                    posted,
                    currency: Some(row.currency),
                    ..EntryFilter::default()
                },
            )
        };
        row![
            Cell::from(row.month.to_string()).unbroken(),
            amount(row.billed),
            linked(row.earned, &[LedgerAccount::Revenue]),
            linked(row.corrections, &LedgerAccount::CORRECTIONS),
            amount(row.recognized()),
            amount(row.deferred),
            amount(row.unbilled),
            linked(row.goodwill, &[LedgerAccount::Goodwill]),
        ]
    });
    Table::new(
        &[
            "Month",
            "#Billed",
            "#Earned",
            "#Corrections",
            "#Recognized",
            "#Deferred",
            "#Unbilled",
            "#Goodwill",
        ],
        cells,
    )
    .titled(format!("By month, in {}", rows[0].currency))
}

/// Its columns are the months that the currency has.
fn waterfall_table<'a>(
    months: &[RevenueMonth],
    rows: impl Iterator<Item = &'a WaterfallRow>,
) -> Table {
    let currency = months[0].currency;
    let names = Vec::from_iter(
        months
            .iter()
            .map(|each| format!("#{}", each.month.0.format("%b %Y"))),
    );
    let headings = Vec::from_iter(
        ["Billed in"]
            .into_iter()
            .chain(names.iter().map(String::as_str))
            .chain(["#Later"]),
    );
    let cells = rows.map(|row| {
        let amounts = row.recognized[row.recognized.len() - months.len()..]
            .iter()
            .chain([&row.later]);
        let number =
            |amount: &i64| {
                Cell::from((*amount != 0).then(|| {
                    dunlin_domain::locale::Locale::En.number(currency.to_decimal(*amount))
                }))
            };
        [Cell::from(row.billed_in.to_string()).unbroken()]
            .into_iter()
            .chain(amounts.map(number))
            .collect()
    });
    Table::new(&headings, cells).titled(format!("Waterfall, in {currency}"))
}
