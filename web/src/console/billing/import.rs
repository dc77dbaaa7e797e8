use dunlin_billing::import::file::{self, DateOrder, Options, RowMessage};
use dunlin_domain::{Error, Result};

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Input, Page, Table, Tone, row};
use crate::console::visit::Visit;

const EXAMPLE: &str = "name,email,plan,paid_until\nAcme,ana@example.com,team,2027-03-31";

fn page(starts_dry: bool) -> Page {
    let upload = Action::new("Import a file", "/console/import")
        .asking("CSV or XLSX, up to 10 MiB and 10,000 rows.")
        .taking([
            Field::new("file", "File", Input::Line("file")).required(),
            Field::among(
                "date_order",
                "How to read a date such as 03/04/2027",
                [
                    (DateOrder::Dmy, "April 3".into()),
                    (DateOrder::Mdy, "March 4".into()),
                ],
            ),
            Field::checkbox(
                "confirm_invoices",
                "Issue the invoices that are due now, even if a column is not read",
                false,
            ),
            Field::checkbox(
                "dry_run",
                "Dry run: report only, and import nothing",
                starts_dry,
            ),
        ]);
    Page::new("Import").saying("Tenants from a spreadsheet: all rows or none. Those that exist are skipped, and the only mail is that of an invoice that is due now.").offering([upload])
}

pub async fn show(_: Visit) -> Result<Page> {
    Ok(page(true)
        .with(Block::Code(
            "A file needs the first three of these columns".into(),
            EXAMPLE.into(),
        ))
        .with(Block::Code(
            "A gateway's whole account is adopted from the command line".into(),
            "dunlin import stripe --dry-run\ndunlin import asaas --dry-run".into(),
        )))
}

pub async fn run(mut visit: Visit) -> Result<Done> {
    let bytes = visit
        .fields
        .file
        .take()
        .ok_or_else(|| Error::invalid("file", "Is required."))?;
    let options = Options {
        dry_run: visit.is_checked("dry_run"),
        confirm_invoices: visit.is_checked("confirm_invoices"),
        date_order: visit.optional("date_order")?,
    };
    let report = file::run(&visit.billing, bytes, options, &visit.cause).await?;
    let counts = format!("{} new, {} skipped", report.created, report.skipped);
    let result = match (report.errors.is_empty(), options.dry_run) {
        (false, _) => Block::Note(
            Tone::Bad,
            "Nothing is imported until these errors are mended.".into(),
        ),
        (true, true) => Block::Note(
            Tone::Info,
            format!("Dry run: {counts}. Nothing is imported yet: send the file again to do that."),
        ),
        (true, false) => Block::Note(Tone::Good, format!("Imported: {counts}.")),
    };
    let remark = |level: &'static str| {
        move |RowMessage { row, cause }| row![Cell::badge(level), (row > 0).then_some(row), cause]
    };
    let page = page(!options.dry_run || !report.errors.is_empty());
    let rows = report
        .errors
        .into_iter()
        .map(remark("error"))
        .chain(report.warnings.into_iter().map(remark("warning")));
    let invoices = report.invoices.into_iter().map(|first| {
        let when = if first.is_issued_now {
            "With the import".into()
        } else {
            Cell::day(first.day)
        };
        row![
            first.row,
            first.name,
            when,
            Cell::money(first.amount, first.currency)
        ]
    });
    let invoices =
        Table::new(&["Row", "Tenant", "When", "#Amount"], invoices).titled("First invoices");
    let remarks = Table::new(&["Level", "Row", "Cause"], rows);
    Ok(Done::Show(
        page.with(result)
            .with_all(remarks.unless_empty())
            .with_all(invoices.unless_empty()),
    ))
}
