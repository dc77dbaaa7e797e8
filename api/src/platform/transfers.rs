use dunlin_billing::import::file::{self, DateOrder, FirstInvoice, Options, RowMessage};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_reports::export::{ExportFormat, Exportable, Selection};
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};

use super::Tag;
use super::envelope::{Reply, days, reply};
use crate::access::Admin;
use crate::error::ApiError;
use crate::wire::{Amount, Choice, Day, Exported, Upload, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Reports")]
impl Routes {
    /// Export subscriptions, invoices, payments or refunds
    ///
    /// Up to 50,000 rows, oldest first.
    #[oai(path = "/exports/:report", method = "get", operation_id = "export")]
    async fn export(
        &self,
        staff: Admin,
        report: Path<Choice<Exportable>>,
        /// By default `xlsx`.
        format: Query<Option<Choice<ExportFormat>>>,
        gateway: Query<Option<Choice<Gateway>>>,
        date_from: Query<Option<Day>>,
        date_to: Query<Option<Day>>,
    ) -> Result<Exported, ApiError> {
        let selection = Selection {
            format: format.0.map_or(ExportFormat::Xlsx, Choice::into_inner),
            gateway: gateway.0.map(Choice::into_inner),
            days: days(date_from, date_to),
        };
        Ok(Exported(
            report.0.0.export(&staff.billing, selection).await?.into(),
        ))
    }

    /// Import tenants from a CSV or XLSX file
    ///
    /// Up to 10 MiB and 10,000 rows, with the columns `name`, `email` and `plan`. With any `errors`, nothing is
    /// imported. Tenants that exist are skipped, and the only mail is that of an invoice that is issued now.
    #[oai(
        path = "/imports/tenants",
        method = "post",
        operation_id = "importTenants"
    )]
    async fn import(
        &self,
        staff: Admin,
        dry_run: Query<Option<bool>>,
        /// Issue the invoices that are due now although a column is not read, which is otherwise an error.
        confirm_invoices: Query<Option<bool>>,
        /// How to read a date such as 03/04/2027, which is otherwise an error.
        date_order: Query<Option<Choice<DateOrder>>>,
        Upload(bytes): Upload<{ file::MAX_BYTES }>,
    ) -> Reply<ImportReport> {
        let options = Options {
            dry_run: dry_run.0.unwrap_or(false),
            confirm_invoices: confirm_invoices.0.unwrap_or(false),
            date_order: date_order.0.map(Choice::into_inner),
        };
        let report = file::run(&staff.billing, bytes, options, &staff.cause).await?;
        let remarks = |remarks: Vec<RowMessage>| {
            remarks
                .into_iter()
                .map(|RowMessage { row, cause }| ImportRemark { row, cause })
                .collect()
        };
        reply(ImportReport {
            dry_run: options.dry_run,
            created: report.created,
            skipped: report.skipped,
            errors: remarks(report.errors),
            warnings: remarks(report.warnings),
            invoices: report
                .invoices
                .into_iter()
                .map(ImportInvoice::from)
                .collect(),
        })
    }
}

#[derive(Object)]
struct ImportReport {
    dry_run: bool,
    created: usize,
    skipped: usize,
    errors: Vec<ImportRemark>,
    warnings: Vec<ImportRemark>,
    /// The first invoice of each new tenant that Dunlin bills itself.
    invoices: Vec<ImportInvoice>,
}

#[derive(Object)]
struct ImportInvoice {
    row: usize,
    name: String,
    date: Day,
    /// Whether the import itself issues and mails it.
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
            amount: Wire(first.currency.to_decimal(first.amount)),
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
