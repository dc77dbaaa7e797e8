//! What an import says of its file.

use chrono::NaiveDate;
use dunlin_domain::account::OpeningBalance;
use dunlin_domain::money::Currency;
use uuid::Uuid;

use super::rows::ImportRow;
use super::{Column, Options};

#[derive(Debug, Default)]
pub struct Report {
    /// Unless nothing was imported.
    pub import_id: Option<Uuid>,
    pub created: usize,
    pub skipped: usize,
    /// With any, nothing is imported.
    pub errors: Vec<RowMessage>,
    pub warnings: Vec<RowMessage>,
    /// Of the tenants that Dunlin is going to bill itself.
    pub invoices: Vec<FirstInvoice>,
    pub columns: Vec<Column>,
    /// As they are read.
    pub first_rows: Vec<ImportRow>,
    pub balances: Vec<OpeningTotal>,
    pub(super) unread_columns: Vec<String>,
    /// Whether one of those is nearly a column that changes the bill.
    pub(super) has_misspelt_term: bool,
}

#[derive(Debug)]
pub struct FirstInvoice {
    pub row: usize,
    pub name: String,
    pub day: NaiveDate,
    /// Whether going live issues it, and mails it.
    pub is_issued_now: bool,
    pub amount: i64,
    pub currency: Currency,
}

/// The opening balances in one currency.
#[derive(Debug)]
pub struct OpeningTotal {
    pub currency: Currency,
    pub invoices: usize,
    pub owed: i64,
    pub credit: i64,
}

impl OpeningTotal {
    pub fn of<'a>(balances: impl Iterator<Item = &'a OpeningBalance>) -> Vec<Self> {
        let mut balances =
            Vec::from_iter(balances.filter(|each| each.credit > 0 || !each.invoices.is_empty()));
        balances.sort_by_key(|each| each.currency);
        let totals = balances
            .chunk_by(|one, other| one.currency == other.currency)
            .map(|balances| Self {
                currency: balances[0].currency,
                invoices: balances.iter().map(|each| each.invoices.len()).sum(),
                owed: balances
                    .iter()
                    .map(|each| each.owed())
                    .fold(0, i64::saturating_add),
                credit: balances
                    .iter()
                    .map(|each| each.credit)
                    .fold(0, i64::saturating_add),
            });
        totals.collect()
    }
}

impl Report {
    /// A column that is not read may be the one that says who has paid.
    pub(super) fn require_consent(&mut self, options: &Options) {
        let count = self
            .invoices
            .iter()
            .filter(|first| first.is_issued_now || self.has_misspelt_term)
            .count();
        if count == 0 || self.unread_columns.is_empty() || options.confirm_invoices {
            return;
        }
        let (remarks, otherwise) = match options.dry_run || options.hold {
            true => (&mut self.warnings, ""),
            false => (&mut self.errors, " Otherwise confirm the invoices."),
        };
        let cause = format!(
            "Invoices that may be wrong: {count}. Columns that are not read: '{}'. If one is meant as \
 paid_until, quantity or billing_cycle, give it that name.{otherwise}",
            self.unread_columns.join("', '")
        );
        remarks.push(RowMessage::new(0, cause));
    }
}

#[derive(Debug)]
pub struct RowMessage {
    /// 0 for the file as a whole.
    pub row: usize,
    pub cause: String,
}

impl RowMessage {
    pub(super) fn new(row: usize, cause: impl Into<String>) -> Self {
        Self {
            row,
            cause: cause.into(),
        }
    }
}
