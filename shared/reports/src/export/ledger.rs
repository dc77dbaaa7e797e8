//! The ledger as a file. It is sent while it is read, so it has no limit of rows.

use std::io::{self, BufWriter, Write};

use dunlin_billing::Billing;
use dunlin_domain::accounting::{AccountClass, LedgerAccount, debit_and_credit};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::time::Zone;
use dunlin_domain::{Error, Result, Timestamp, named_enum};
use strum::VariantArray;
use tokio::runtime::Handle;
use tokio::sync::mpsc;

use super::ExportFormat;
use super::formats::{Cell, Sheet, file_name};
use crate::ledger::{self, EntryFilter, Position, PostedEntry};

const ENTRIES_AT_ONCE: i64 = 1000;
const CHUNK_BYTES: usize = 64 * 1024;
const COLUMNS: &[&str] = &[
    "entry_id",
    "date",
    "occurred_at",
    "cause",
    "reference",
    "tenant_id",
    "tenant",
    "gateway",
    "invoice",
    "account",
    "currency",
    "debit",
    "credit",
];

named_enum! {
    pub enum LedgerFormat { Xlsx, Csv, Json, Hledger }
}

pub struct LedgerExport {
    pub file_name: String,
    pub content_type: &'static str,
    /// A failure ends it with an error, so that a part is never taken for the whole.
    pub chunks: mpsc::Receiver<io::Result<Vec<u8>>>,
}

impl LedgerFormat {
    fn as_sheet(self) -> Option<ExportFormat> {
        match self {
            Self::Xlsx => Some(ExportFormat::Xlsx),
            Self::Csv => Some(ExportFormat::Csv),
            Self::Json => Some(ExportFormat::Json),
            Self::Hledger => None,
        }
    }
}

/// Oldest first, with a row for each posting.
pub async fn export(
    billing: &Billing,
    filter: EntryFilter,
    format: LedgerFormat,
) -> Result<LedgerExport> {
    let (generated_at, zone) = (billing.now(&billing.pool).await?, billing.zone());
    let (sender, chunks) = mpsc::channel(4);
    // Before the reply begins, so that a bad filter is still an error of its own.
    let first = ledger::after(billing, &filter, None, ENTRIES_AT_ONCE).await?;
    let entries = Entries {
        billing: billing.clone(),
        filter,
        read: first.into_iter(),
        position: None,
        reader: sender.clone(),
    };
    tokio::task::spawn_blocking(move || {
        let output = BufWriter::with_capacity(CHUNK_BYTES, Chunks(sender.clone()));
        if let Err(error) = write(entries, format, zone, generated_at, output) {
            sender.blocking_send(Err(io::Error::other(error))).ok();
        }
    });
    Ok(LedgerExport {
        file_name: file_name(
            "ledger",
            generated_at,
            format.as_sheet().map_or("journal", Into::into),
        ),
        content_type: format
            .as_sheet()
            .map_or("text/plain; charset=utf-8", ExportFormat::content_type),
        chunks,
    })
}

fn write(
    entries: Entries,
    format: LedgerFormat,
    zone: Zone,
    generated_at: Timestamp,
    mut output: impl Write + Send,
) -> Result<()> {
    if let Some(format) = format.as_sheet() {
        let rows = entries.flat_map(|entry| {
            entry.map_or_else(|error| vec![Err(error)], |entry| rows_of(&entry, zone))
        });
        Sheet {
            name: "Ledger",
            stem: "ledger".into(),
            columns: COLUMNS,
            rows,
            generated_at,
            zone: Some(zone),
        }
        .write(format, &mut output)?;
    } else {
        let mut currencies = std::collections::HashSet::new();
        let mut text_of = |posted: PostedEntry| {
            let currency = posted.entry.currency;
            let declaration = currencies
                .insert(currency)
                .then(|| format!("\ncommodity {currency}\n"));
            declaration.unwrap_or_default() + &hledger_entry(&posted, zone)
        };
        for text in [Ok(hledger_accounts())]
            .into_iter()
            .chain(entries.map(|entry| entry.map(&mut text_of)))
        {
            output
                .write_all(text?.as_bytes())
                .map_err(Error::internal)?;
        }
    }
    output.flush().map_err(Error::internal)
}

fn rows_of(posted @ PostedEntry { entry, .. }: &PostedEntry, zone: Zone) -> Vec<Result<Vec<Cell>>> {
    let text = |text: &dyn ToString| Cell::Text(text.to_string());
    let rows = entry.postings.iter().map(|posting| {
        let invoice = posting
            .invoice_id
            .and_then(|id| posted.invoice_numbers.get(&id));
        let [debit, credit] =
            debit_and_credit(posting.amount).map(|amount| Cell::Money(amount, entry.currency));
        Ok(vec![
            text(&entry.id),
            Cell::Day(zone.date_at(posted.posted_at)),
            Cell::Time(entry.occurred_at.into()).in_zone(Some(zone)),
            text(&entry.kind),
            posted.reference.clone().map_or(Cell::Empty, Cell::Text),
            text(&entry.tenant_id),
            text(&posted.tenant_name),
            text(&entry.gateway),
            invoice.cloned().map_or(Cell::Empty, Cell::Text),
            text(&posting.account.name(entry.gateway)),
            text(&entry.currency),
            debit,
            credit,
        ])
    });
    rows.collect()
}

/// With their types, so that hledger's balance sheet and income statement work.
fn hledger_accounts() -> String {
    let mut text = String::from("decimal-mark .\n\n");
    for account in LedgerAccount::VARIANTS {
        let class = match account.class() {
            AccountClass::Asset => 'A',
            AccountClass::Liability => 'L',
            AccountClass::Equity => 'E',
            AccountClass::Revenue => 'R',
            AccountClass::Expense => 'X',
        };
        let mut names = Vec::from_iter(
            Gateway::VARIANTS
                .iter()
                .map(|gateway| account.name(*gateway)),
        );
        names.dedup();
        text.extend(
            names
                .iter()
                .map(|name| format!("account {name}  ; type: {class}\n")),
        );
    }
    text
}

fn hledger_entry(posted @ PostedEntry { entry, .. }: &PostedEntry, zone: Zone) -> String {
    // These would end a line, or begin a comment, a note or a code.
    let plain = |text: &str| {
        text.replace(
            |letter: char| letter.is_control() || ";|".contains(letter),
            " ",
        )
    };
    let (day, occurred) = (
        zone.date_at(posted.posted_at),
        zone.date_at(entry.occurred_at),
    );
    let (tenant, reference) = (
        plain(&posted.tenant_name),
        plain(posted.reference.as_deref().unwrap_or_default()),
    );
    let mut text = format!(
        "\n{day} ({}) {tenant} | {reference}  ; entry:{}, occurred:{occurred}\n",
        entry.kind, entry.id
    );
    for posting in &entry.postings {
        let (account, amount) = (
            posting.account.name(entry.gateway),
            entry.currency.money(posting.amount),
        );
        text += &format!("    {account:16}  {amount}\n");
    }
    text
}

/// Reads a few at a time, so that a slow download holds no connection to the database.
struct Entries {
    billing: Billing,
    filter: EntryFilter,
    read: std::vec::IntoIter<PostedEntry>,
    position: Option<Position>,
    reader: mpsc::Sender<io::Result<Vec<u8>>>,
}

impl Iterator for Entries {
    type Item = Result<PostedEntry>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.reader.is_closed() {
            return Some(Err(Error::internal("The download was given up.")));
        }
        if self.read.len() == 0 {
            let more = ledger::after(
                &self.billing,
                &self.filter,
                Some(self.position?),
                ENTRIES_AT_ONCE,
            );
            match Handle::current().block_on(more) {
                Ok(more) => self.read = more.into_iter(),
                Err(error) => return Some(Err(error)),
            }
        }
        let posted = self.read.next();
        self.position = posted
            .as_ref()
            .map(|posted| (posted.posted_at, posted.entry.id));
        posted.map(Ok)
    }
}

struct Chunks(mpsc::Sender<io::Result<Vec<u8>>>);

impl Write for Chunks {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        (self.0.blocking_send(Ok(bytes.to_vec()))).map_err(|_| io::ErrorKind::BrokenPipe)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
