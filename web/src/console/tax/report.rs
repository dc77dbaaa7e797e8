use chrono::{Datelike, Months};
use dunlin_billing::Days;
use dunlin_domain::Result;
use dunlin_domain::money::Currency;
use dunlin_domain::tax::TaxScheme;
use dunlin_domain::time::Month;
use dunlin_reports::export::tax_and_revenue::FinanceReport;
use dunlin_reports::tax::{self, TaxRow};

use crate::console::view::{Block, Cell, Field, Page, Table, Tone, money, row};
use crate::console::visit::Visit;

/// By default this quarter so far.
pub async fn show(visit: Visit) -> Result<Page> {
    let (asked, today) = (visit.days()?, visit.billing.today().await?);
    let to = asked.to.unwrap_or(today);
    let from = asked
        .from
        .unwrap_or(Month::of(to).0 - Months::new(to.month0() % 3));
    let days = Days {
        from: Some(from),
        to: Some(to),
    };
    let (rows, buyers) = (
        tax::by_rate(&visit.billing, days).await?,
        tax::reverse_charges(&visit.billing, days).await?,
    );
    let buyers = buyers.into_iter().map(|row| {
        row![
            row.vat_id,
            Cell::tenant(row.tenant_id, &row.tenant_name),
            amount(
                row.base,
                row.currency,
                row.converted_base.zip(row.converted_currency)
            )
        ]
    });
    let buyers = Table::new(&["VAT id", "Tenant", "#Sales"], buyers)
        .titled("Reverse charge, by buyer")
        .unless_empty();
    let of_buyers = super::exports(
        &visit,
        "Export the buyers",
        FinanceReport::ReverseCharges,
        [from, to],
    )
    .filter(|_| buyers.is_some());
    let [first, last] = Field::days();
    Ok(Page::new("Tax report")
        .saying("Sales and their tax, less credit notes and voids.")
        .with(visit.filters([first.holding(from), last.holding(to)]))
        .with_all(rows.is_empty().then(|| {
            Block::Note(
                Tone::Neutral,
                "No invoice of these days was issued with tax on.".into(),
            )
        }))
        .with_all(
            rows.iter()
                .find(|row| row.scheme.is_some() && row.tax != 0 && row.converted_tax.is_none())
                .map(|row| {
                    Block::Note(
                        Tone::Warning,
                        format!(
                            "Tax was billed in {} without an exchange rate, so you have to convert it. For later invoices, enter one under Company.",
                            row.currency
                        ),
                    )
                }),
        )
        .with_all(
            rows.chunk_by(|one, other| title(one) == title(other))
                .map(table),
        )
        .with_all(buyers)
        .with_all(
            super::exports(&visit, "Export the rates", FinanceReport::Tax, [from, to])
                .into_iter()
                .chain(of_buyers),
        ))
}

fn title(row: &TaxRow) -> &'static str {
    match row.scheme {
        Some(TaxScheme::Domestic) => "For the return at home",
        Some(TaxScheme::Oss) => "For the One Stop Shop",
        Some(TaxScheme::Abroad) => "Tax of other countries",
        Some(_) => "Sales without tax",
        None => "On gateways' invoices",
    }
}

fn amount(amount: i64, currency: Currency, converted: Option<(i64, Currency)>) -> Cell {
    Cell::money(amount, currency).noting(
        converted
            .filter(|(_, own)| *own != currency)
            .map(|(amount, currency)| money(amount, currency)),
    )
}

fn table(rows: &[TaxRow]) -> Table {
    let cells = rows.iter().map(|row| {
        let name = match row.scheme {
            Some(TaxScheme::OutsideEu) => "Outside the EU",
            Some(TaxScheme::Prepayment) => "Prepaid credit",
            _ => &row.name,
        };
        row![
            Cell::from(row.country.as_ref()).noting(row.region.as_ref()),
            name,
            row.percent().map(|percent| format!("{percent}%")),
            row.base.map(|base| amount(
                base,
                row.currency,
                row.converted_base.zip(row.converted_currency)
            )),
            amount(
                row.tax,
                row.currency,
                row.converted_tax.zip(row.converted_currency)
            ),
        ]
    });
    Table::new(&["Country", "Name", "#Rate", "#Sales", "#Tax"], cells).titled(title(&rows[0]))
}
