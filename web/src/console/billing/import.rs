//! Importing a file of tenants: uploading it, matching its columns, and seeing how it is read.

use dunlin_billing::import::file::{
    self, COLUMNS, DateOrder, ImportRow, Options, Report, RowMessage, drafts, held,
};
use dunlin_domain::{Error, Result};

use super::go_live;
use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Input, Page, Table, Tone, counted, row};
use crate::console::visit::Visit;
use crate::parts::address;

const PATH: &str = "/console/import";
const EXAMPLE: &str = "name,email,plan,paid_until,unpaid_invoice,unpaid_amount\nAcme,ana@example.com,team,2027-03-31,2027-0412,49.90";
/// What a column's field holds for one that is not read.
const UNREAD: &str = "-";
const REMARKS_SHOWN: usize = 200;

pub fn date_order_field() -> Field {
    Field::among(
        "date_order",
        "How to read a date such as 03/04/2027",
        [
            (DateOrder::Dmy, "April 3".into()),
            (DateOrder::Mdy, "March 4".into()),
        ],
    )
    .blank_as("Ask if it matters")
}

fn uploading() -> Action {
    Action::new("Import a file", PATH)
        .asking("CSV or XLSX, up to 10 MiB and 10,000 rows. The next page shows how it is read.")
        .taking([Field::new("file", "File", Input::Line("file")).required()])
}

pub async fn show(visit: Visit) -> Result<Page> {
    let rows = held::list(&visit.billing).await?.into_iter().map(|import| {
        row![
            Cell::link(
                visit.time(import.created_at),
                format!("{PATH}/{}", import.id)
            ),
            import.tenants,
            Cell::badge(import.live_at.map_or("held", |_| "live")),
            visit.time(import.live_at)
        ]
    });
    Ok(Page::new("Import")
        .saying("Tenants from a spreadsheet, with what they owe. Nobody is billed or mailed until you go live.")
        .offering([uploading()])
        .with_all(
            Table::new(&["Imported", "#Tenants", "Status", "Live since"], rows).unless_empty(),
        )
        .with(Block::Code(
            "A file needs the first three of these, under any headings".into(),
            EXAMPLE.into(),
        ))
        .with(Block::Code(
            "A gateway's whole account is adopted from the command line".into(),
            "dunlin import stripe --dry-run\ndunlin import asaas --dry-run".into(),
        )))
}

fn options_in(visit: &Visit, dry_run: bool) -> Result<Options> {
    let columns = visit.entered().filter_map(|(name, column)| {
        Some((
            name.strip_prefix("column.")?.into(),
            column.replace(UNREAD, ""),
        ))
    });
    Ok(Options {
        dry_run,
        hold: true,
        confirm_invoices: false,
        date_order: visit.optional("date_order")?,
        matches_headings: true,
        columns: columns.collect(),
        without_users: visit.raw("users") == "none",
    })
}

pub async fn upload(mut visit: Visit) -> Result<Done> {
    let bytes = visit
        .fields
        .file
        .take()
        .ok_or_else(|| Error::invalid("file", "Is required."))?;
    // A file that cannot be read at all is refused beside its field.
    file::check(&visit.billing, bytes.clone(), &options_in(&visit, true)?).await?;
    Ok(Done::At(
        format!(
            "{PATH}/files/{}",
            drafts::keep(&visit.billing, &bytes).await?
        ),
        String::new(),
    ))
}

pub async fn preview(visit: Visit) -> Result<Page> {
    let bytes = drafts::read(&visit.billing, visit.id()?).await?;
    let report = file::run(
        &visit.billing,
        bytes,
        &options_in(&visit, true)?,
        &visit.cause,
    )
    .await?;
    let users = Field::among(
        "users",
        "Each e-mail address",
        [
            ("owners", "Becomes a user, who owns its tenant".into()),
            ("none", "Only gets the mail".into()),
        ],
    );
    let mut fields = column_fields(&report);
    fields.extend(visit.filled_in([date_order_field(), users.holding("owners").required()]));
    let confirm = Action::new(
        format!(
            "Import {}",
            counted(report.created as i64, "tenant", "tenants")
        ),
        &visit.path,
    )
    .filtered()
    .asking("Nobody is billed or mailed until you go live, and until then you can undo it.")
    .taking(
        fields
            .iter()
            .map(|field| Field::hidden(&field.name, &field.value)),
    );
    let result = match report.errors.len() {
        0 => Block::Note(
            Tone::Info,
            format!(
                "Nothing is imported yet: {} new, {} skipped. Check how each column is read.",
                report.created, report.skipped
            ),
        ),
        count => Block::Note(
            Tone::Bad,
            format!(
                "{}. Match the columns below, or mend the file and upload it again.",
                counted(count as i64, "error", "errors")
            ),
        ),
    };
    let remark = |level: &'static str| {
        move |RowMessage { row, cause }: &RowMessage| {
            row![Cell::badge(level), (*row > 0).then_some(*row), cause]
        }
    };
    let remarks = report
        .errors
        .iter()
        .map(remark("error"))
        .chain(report.warnings.iter().map(remark("warning")));
    Ok(Page::new("Match the columns")
        .offering(
            [uploading()]
                .into_iter()
                .chain((report.created > 0).then_some(confirm)),
        )
        .with(result)
        .with(Block::Filters(fields))
        .with_all(first_rows(&visit, &report).await?.unless_empty())
        .with_all(go_live::totals(&report.balances))
        .with_all(
            Table::new(&["Level", "Row", "Cause"], remarks.take(REMARKS_SHOWN))
                .titled(format!("Errors and warnings, up to {REMARKS_SHOWN}"))
                .unless_empty(),
        ))
}

fn column_fields(report: &Report) -> Vec<Field> {
    let choices = || {
        [(UNREAD, "Not read".to_owned())]
            .into_iter()
            .chain(COLUMNS.map(|(name, label, _)| (name, label.to_owned())))
    };
    let used = report
        .columns
        .iter()
        .enumerate()
        .filter(|(_, column)| !column.heading.is_empty() || !column.example.is_empty());
    let fields = used.map(|(place, column)| {
        let label = if column.example.is_empty() {
            format!("{:.30}", column.heading)
        } else {
            format!("{:.30} ({:.20})", column.heading, column.example)
        };
        Field::among(&format!("column.{}", place + 1), &label, choices())
            .holding(column.read_as.unwrap_or(UNREAD))
            .required()
    });
    fields.collect()
}

async fn first_rows(visit: &Visit, report: &Report) -> Result<Table> {
    let plans = dunlin_billing::catalog::plans::list(&visit.billing)
        .await?
        .plans;
    let rows = report.first_rows.iter().map(|import_row| {
        let ImportRow {
            row,
            name,
            email,
            price,
            quantity,
            region,
            profile,
            balance,
            ..
        } = import_row;
        let (unpaid, amount) = (balance.invoices.first(), |amount| {
            (amount > 0).then(|| Cell::money(amount, price.currency))
        });
        let first = report
            .invoices
            .iter()
            .find(|first| first.row == *row)
            .map(|first| {
                let when = if first.is_issued_now {
                    "When you go live".into()
                } else {
                    Cell::day(first.day).text
                };
                Cell::money(first.amount, first.currency).noting(Some(when))
            });
        row![
            *row,
            Cell::from(name).noting(Some(email.to_string())),
            Cell::from(format!("{}, {}", region.country, region.locale)).noting(
                address::in_one_line(profile.address.iter().flatten().next())
            ),
            Cell::from(
                plans
                    .iter()
                    .find(|plan| plan.id == import_row.plan_id)
                    .map(|plan| &plan.name)
            )
            .noting(Some(format!(
                "{}, {}",
                price.billing_cycle,
                counted(*quantity, "seat", "seats")
            ))),
            Cell::day(import_row.paid_until),
            Cell::from(amount(balance.owed()))
                .noting(unpaid.and_then(|unpaid| unpaid.number.as_ref())),
            amount(balance.credit),
            first,
        ]
    });
    let headings = [
        "Row",
        "Tenant",
        "Country and language",
        "Plan",
        "Billed up to",
        "#Unpaid",
        "#Credit",
        "#First invoice",
    ];
    Ok(Table::new(&headings, rows).titled("The first rows, as they are read"))
}

pub async fn run(visit: Visit) -> Result<Done> {
    let bytes = drafts::read(&visit.billing, visit.id()?).await?;
    let report = file::run(
        &visit.billing,
        bytes,
        &options_in(&visit, false)?,
        &visit.cause,
    )
    .await?;
    let Some(id) = report.import_id else {
        let cause = report
            .errors
            .first()
            .map_or("Dunlin has every tenant of it already.", |error| {
                &error.cause
            });
        return Err(Error::invalid("file", cause));
    };
    drafts::delete(&visit.billing, visit.id()?).await?;
    Ok(Done::At(
        format!("{PATH}/{id}"),
        format!(
            "Imported: {} new, {} skipped.",
            report.created, report.skipped
        ),
    ))
}
