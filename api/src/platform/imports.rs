use dunlin_billing::import::file::forecast;
use dunlin_billing::import::file::{
    self, DateOrder, FirstInvoice, OpeningTotal, Options, RowMessage, held,
};
use dunlin_domain::money::Currency;
use dunlin_domain::{Error, Result};
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{NoContent, Reply, money, reply};
use crate::access::Admin;
use crate::error::ApiError;
use crate::wire::{Amount, Choice, Day, Moment, Reason, Upload, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Reports")]
impl Routes {
    /// Import tenants from a CSV or XLSX file
    ///
    /// Up to 10 MiB and 10,000 rows, with the columns `name`, `email` and `plan`. With any `errors`, nothing is
    /// imported. Tenants that exist are skipped. Without `hold` it goes live at once, and the only mail is that of an invoice that is issued now.
    #[oai(
        path = "/imports/tenants",
        method = "post",
        operation_id = "importTenants"
    )]
    async fn import(
        &self,
        staff: Admin,
        dry_run: Query<Option<bool>>,
        /// Bill and mail nothing until the import goes live. Until then it can be undone.
        hold: Query<Option<bool>>,
        /// Issue the invoices that are due now although a column is not read, which is otherwise an error.
        confirm_invoices: Query<Option<bool>>,
        /// How to read a date such as 03/04/2027, which is otherwise an error.
        date_order: Query<Option<Choice<DateOrder>>>,
        /// Match headings that are no column's name by their meaning. The reply's `columns` says how.
        match_headings: Query<Option<bool>>,
        /// Headings and the columns that they are read as, such as `Kunde=name,Notiz=`. It comes before any matching.
        columns: Query<Option<Reason>>,
        /// Make no users, for an app with its own sign-in. Each address only gets its tenant's mail.
        without_users: Query<Option<bool>>,
        Upload(bytes): Upload<{ file::MAX_BYTES }>,
    ) -> Reply<ImportReport> {
        let columns = columns.0.map(String::from).unwrap_or_default();
        let columns = columns
            .split_terminator(',')
            .map(Options::read_column)
            .collect::<Result<_, String>>();
        let options = Options {
            dry_run: dry_run.0.unwrap_or(false),
            hold: hold.0.unwrap_or(false),
            confirm_invoices: confirm_invoices.0.unwrap_or(false),
            date_order: date_order.0.map(Choice::into_inner),
            matches_headings: match_headings.0.unwrap_or(false),
            columns: columns.map_err(|problem| Error::invalid("columns", problem))?,
            without_users: without_users.0.unwrap_or(false),
        };
        let report = file::run(&staff.billing, bytes, &options, &staff.cause).await?;
        let remarks = |remarks: Vec<RowMessage>| {
            remarks
                .into_iter()
                .map(|RowMessage { row, cause }| ImportRemark { row, cause })
                .collect()
        };
        let columns = report.columns.into_iter().map(|column| ImportColumn {
            heading: column.heading,
            read_as: column.read_as.map(Into::into),
        });
        reply(ImportReport {
            import_id: report.import_id,
            dry_run: options.dry_run,
            created: report.created,
            skipped: report.skipped,
            errors: remarks(report.errors),
            warnings: remarks(report.warnings),
            columns: columns.collect(),
            opening_balances: report.balances.into_iter().map(Into::into).collect(),
            invoices: report
                .invoices
                .into_iter()
                .map(ImportInvoice::from)
                .collect(),
        })
    }

    /// Get an import, and what going live would do
    #[oai(path = "/imports/:id", method = "get", operation_id = "getImport")]
    async fn get(&self, staff: Admin, id: Path<Uuid>) -> Reply<Import> {
        reply(Import::find(&staff, id.0).await?)
    }

    /// Let an import go live
    ///
    /// Its opening balances enter the ledger, what is due is invoiced and mailed, and dunning begins.
    /// - 409: It is live already, or one of its invoice numbers or customers has been taken meanwhile.
    #[oai(
        path = "/imports/:id/go-live",
        method = "post",
        operation_id = "goLive"
    )]
    async fn go_live(&self, staff: Admin, id: Path<Uuid>) -> Reply<Import> {
        held::go_live(&staff.billing, id.0, &staff.cause).await?;
        reply(Import::find(&staff, id.0).await?)
    }

    /// Undo an import
    ///
    /// Its tenants are deleted, with the users that only they had.
    /// - 409: It is live.
    #[oai(path = "/imports/:id", method = "delete", operation_id = "undoImport")]
    async fn undo(&self, staff: Admin, id: Path<Uuid>) -> Result<NoContent, ApiError> {
        held::undo(&staff.billing, id.0, &staff.cause).await?;
        Ok(NoContent::Done)
    }
}

#[derive(Object)]
struct Import {
    id: Uuid,
    tenants: i32,
    created_at: Moment,
    /// Empty while it is held.
    live_at: Option<Moment>,
    /// Those that going live enters. Empty once it is live.
    opening_balances: Vec<ImportBalance>,
    /// Those that going live issues at once.
    invoices: Vec<ImportInvoice>,
}

impl Import {
    async fn find(staff: &Admin, id: Uuid) -> Result<Self> {
        let (import, forecast) = (
            held::find(&staff.billing.pool, id).await?,
            forecast::forecast(&staff.billing, id).await?,
        );
        let invoices = forecast.tenants.iter().flat_map(|tenant| {
            tenant.invoices.iter().map(|invoice| FirstInvoice {
                row: tenant.row as usize,
                name: tenant.name.clone(),
                day: staff.billing.zone().date_at(invoice.created_at),
                is_issued_now: true,
                amount: invoice.total,
                currency: invoice.currency,
            })
        });
        Ok(Self {
            id,
            tenants: import.tenants,
            created_at: Wire(import.created_at),
            live_at: import.live_at.map(Wire),
            invoices: invoices.map(Into::into).collect(),
            opening_balances: forecast.balances.into_iter().map(Into::into).collect(),
        })
    }
}

#[derive(Object)]
struct ImportReport {
    /// Empty unless tenants were imported.
    import_id: Option<Uuid>,
    dry_run: bool,
    created: usize,
    skipped: usize,
    errors: Vec<ImportRemark>,
    warnings: Vec<ImportRemark>,
    /// In the order of the file.
    columns: Vec<ImportColumn>,
    /// For each currency.
    opening_balances: Vec<ImportBalance>,
    /// The first invoice of each new tenant that Dunlin bills itself.
    invoices: Vec<ImportInvoice>,
}

#[derive(Object)]
struct ImportColumn {
    heading: String,
    /// Empty if it is not read.
    read_as: Option<String>,
}

#[derive(Object)]
struct ImportBalance {
    currency: Wire<Currency>,
    unpaid_invoices: usize,
    owed: Amount,
    credit: Amount,
}

impl From<OpeningTotal> for ImportBalance {
    fn from(
        OpeningTotal {
            currency,
            invoices,
            owed,
            credit,
        }: OpeningTotal,
    ) -> Self {
        Self {
            currency: Wire(currency),
            unpaid_invoices: invoices,
            owed: money(currency)(owed),
            credit: money(currency)(credit),
        }
    }
}

#[derive(Object)]
struct ImportInvoice {
    row: usize,
    name: String,
    date: Day,
    /// Whether going live issues and mails it.
    issued_now: bool,
    amount: Amount,
    currency: Wire<Currency>,
}

impl From<FirstInvoice> for ImportInvoice {
    fn from(first: FirstInvoice) -> Self {
        Self {
            row: first.row,
            name: first.name,
            date: Wire(first.day),
            issued_now: first.is_issued_now,
            amount: money(first.currency)(first.amount),
            currency: Wire(first.currency),
        }
    }
}

#[derive(Object)]
struct ImportRemark {
    /// Its line in the file, or 0 for the file as a whole.
    row: usize,
    cause: String,
}
