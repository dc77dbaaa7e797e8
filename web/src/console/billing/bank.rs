//! Uploading a bank statement, and saying whose the credits are that did not match themselves.

use dunlin_billing::bank::{
    self, BankTransaction, BankTransactionStatus, Resolution, StatementOptions, StatementReport,
    TransactionView,
};
use dunlin_domain::banking::Suggestion;
use dunlin_domain::{Error, Result};

use super::import::date_order_field;
use crate::console::serving::Done;
use crate::console::view::{
    Action, Block, Cell, Field, Input, Page, Table, Tone, counted, money, row, words,
};
use crate::console::visit::Visit;

const PATH: &str = "/console/bank";
const ROWS_SHOWN: usize = 200;

fn uploading() -> Action {
    Action::new("Upload a statement", PATH)
        .asking("CAMT.053, OFX or CSV. It may overlap with earlier ones: nothing is booked twice.")
        .taking([
            Field::new("file", "File", Input::Line("file")).required(),
            date_order_field(),
            Field::text("currency", "Currency of a CSV file, if not the company's"),
            Field::checkbox("dry_run", "Dry run: show what would be booked", false),
        ])
}

pub async fn list(visit: Visit) -> Result<Page> {
    let status = visit
        .optional("status")?
        .unwrap_or(BankTransactionStatus::Unmatched);
    let found = bank::list(&visit.billing, Some(status), visit.page()).await?;
    let names = visit
        .names_of(found.items.iter().map(|view| view.transaction.tenant_id))
        .await?;
    let last = if status == BankTransactionStatus::Matched {
        "Tenant"
    } else {
        "Whose it is"
    };
    let table = Table::paged(
        &visit,
        &["Booked", "Payer", "Text", "#Amount", last],
        found,
        |view| {
            let mut cells = cells(&view.transaction);
            cells.push(
                view.transaction
                    .tenant_id
                    .map_or_else(|| choices(&view), |id| names.link(id)),
            );
            cells
        },
    );
    let tabs = [
        ("unmatched", ""),
        ("matched", "matched"),
        ("ignored", "ignored"),
    ]
    .map(|(label, value)| (label.into(), value.into()));
    Ok(Page::new("Bank")
        .saying(
            "A transfer that names its invoice becomes a payment by itself. The others wait here.",
        )
        .offering([uploading()])
        .with(visit.tabs_among("status", tabs.into_iter()))
        .with(
            table.or_else(if status == BankTransactionStatus::Unmatched {
                "No transfer waits."
            } else {
                "None yet."
            }),
        ))
}

fn cells(transaction: &BankTransaction) -> Vec<Cell> {
    let given = |text: &String| Some(text.clone()).filter(|text| !text.is_empty());
    row![
        Cell::day(transaction.booked_on),
        Cell::from(given(&transaction.payer)).noting(given(&transaction.payer_account)),
        Cell::from(given(&transaction.text)).noting(transaction.note.as_ref()),
        Cell::money(transaction.amount, transaction.currency),
    ]
}

fn choices(
    TransactionView {
        transaction,
        suggestions,
    }: &TransactionView,
) -> Cell {
    let path = format!("{PATH}/{}", transaction.id);
    let accept = |Suggestion {
                      tenant_id,
                      tenant_name,
                      invoices,
                      ..
                  }: &Suggestion| {
        let (ids, numbers): (Vec<_>, Vec<_>) = invoices
            .iter()
            .map(|(id, number)| (id.to_string(), format!(" · {number}")))
            .unzip();
        Action::new(format!("{tenant_name}{}", numbers.concat()), &path).taking([
            Field::hidden("tenant", tenant_id),
            Field::hidden("invoice_ids", ids.join(",")),
        ])
    };
    let other = Action::new("Choose a tenant", &path)
        .asking(format!(
            "{} settles the tenant's oldest invoices, and the rest becomes credit.",
            money(transaction.amount, transaction.currency)
        ))
        .taking([
            Field::tenant().required(),
            Field::checkbox("as_credit", "Keep all of it as credit", false),
        ]);
    let ignore = Action::new("Ignore", &path).taking([Field::hidden("ignore", true)]);
    let ignore = (transaction.status == BankTransactionStatus::Unmatched).then_some(ignore);
    let reasons = suggestions.iter().map(|each| {
        format!(
            "{}: {}",
            each.tenant_name,
            Vec::from_iter(each.clues.iter().rev().map(words)).join(", ")
        )
    });
    let reasons = Some(Vec::from_iter(reasons).join(" · ")).filter(|reasons| !reasons.is_empty());
    Cell::buttons(suggestions.iter().map(accept).chain([other]).chain(ignore)).noting(reasons)
}

pub async fn upload(mut visit: Visit) -> Result<Done> {
    let bytes = visit
        .fields
        .file
        .take()
        .ok_or_else(|| Error::invalid("file", "Is required."))?;
    let options = StatementOptions {
        dry_run: visit.is_checked("dry_run"),
        currency: visit.optional("currency")?,
        date_order: visit.optional("date_order")?,
    };
    let StatementReport {
        entries,
        matched,
        unmatched,
        ignored,
        duplicates,
        warnings,
        credits,
    } = bank::upload(&visit.billing, bytes, options, &visit.cause).await?;
    let counts = format!(
        "{}: {matched} matched, {unmatched} unmatched, {ignored} ignored as debits and such, and {duplicates} known already.",
        counted(entries as i64, "entry", "entries")
    );
    if !options.dry_run && warnings.is_empty() {
        return Ok(Done::At(PATH.into(), counts));
    }
    let credits = &credits[..credits.len().min(ROWS_SHOWN)];
    let names = visit
        .names_of(credits.iter().map(|each| each.tenant_id))
        .await?;
    let rows = credits.iter().map(|each| {
        cells(each)
            .into_iter()
            .chain([Cell::badge(each.status), names.link(each.tenant_id)])
            .collect()
    });
    let summary = if options.dry_run {
        Block::Note(Tone::Info, format!("Dry run: nothing is booked. {counts}"))
    } else {
        Block::Note(Tone::Good, counts)
    };
    Ok(Done::Show(
        Page::new("Bank statement")
            .offering([uploading()])
            .with(summary)
            .with_all(
                warnings
                    .into_iter()
                    .map(|text| Block::Note(Tone::Warning, text)),
            )
            .with_all(
                Table::new(
                    &["Booked", "Payer", "Text", "#Amount", "Status", "Tenant"],
                    rows,
                )
                .titled(format!("New credits, up to {ROWS_SHOWN}"))
                .unless_empty(),
            ),
    ))
}

pub async fn resolve(visit: Visit) -> Result<Done> {
    let (resolution, notice) = match visit.tenant().await? {
        Some(tenant_id) => {
            let invoice_ids = Some(visit.several("invoice_ids")?)
                .filter(|ids| !ids.is_empty() || visit.is_checked("as_credit"));
            (
                Resolution::Payment {
                    tenant_id,
                    invoice_ids,
                },
                "The transfer is booked as a payment, and its payer is remembered.",
            )
        }
        None if visit.is_checked("ignore") => (Resolution::Ignore, "The transfer is ignored."),
        None => return Err(Error::invalid("tenant", "Is required.")),
    };
    bank::resolve(&visit.billing, visit.id()?, resolution, &visit.once()?).await?;
    Done::saying(notice)
}
