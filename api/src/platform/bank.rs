use dunlin_billing::bank::{
    self, BankTransactionStatus, Resolution, StatementOptions, TransactionView,
};
use dunlin_billing::spreadsheet::DateOrder;
use dunlin_domain::banking::{Clue, Suggestion};
use dunlin_domain::money::Currency;
use dunlin_domain::{Error, Result};
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{PageReply, Reply, money, page_request, reply, reply_page};
use crate::access::{Admin, IdempotencyKey, Support};
use crate::wire::{Amount, Choice, Day, Draft, PageNumber, PageSize, Upload, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Bank")]
impl Routes {
    /// Upload a bank statement
    ///
    /// CAMT.053, OFX or CSV, of up to 64 MiB and 100,000 entries, as the body or as a form's file. A credit that certainly
    /// names a tenant's invoice becomes a payment, and the others wait. A credit that an earlier statement had is not taken again,
    /// so the request is safe to repeat.
    #[oai(
        path = "/bank-statements",
        method = "post",
        operation_id = "uploadBankStatement"
    )]
    async fn upload(
        &self,
        staff: Admin,
        /// Answers as the upload would, and books nothing.
        dry_run: Query<Option<bool>>,
        /// Of a CSV file that names none. By default the company's.
        currency: Query<Option<Wire<Currency>>>,
        /// How to read a date such as 03/04/2027, where the file's other dates do not tell.
        date_order: Query<Option<Choice<DateOrder>>>,
        Upload(bytes): Upload<{ bank::MAX_BYTES }>,
    ) -> Reply<BankStatementReport> {
        let options = StatementOptions {
            dry_run: dry_run.0.unwrap_or(false),
            currency: currency.0.map(Wire::into_inner),
            date_order: date_order.0.map(Choice::into_inner),
        };
        let bank::StatementReport {
            entries,
            matched,
            unmatched,
            ignored,
            duplicates,
            warnings,
            ..
        } = bank::upload(&staff.billing, bytes, options, &staff.cause).await?;
        reply(BankStatementReport {
            dry_run: options.dry_run,
            entries,
            matched,
            unmatched,
            ignored,
            duplicates,
            warnings,
        })
    }

    /// List bank transactions
    ///
    /// The credits of the statements, the latest first.
    #[oai(
        path = "/bank-transactions",
        method = "get",
        operation_id = "listBankTransactions"
    )]
    async fn list(
        &self,
        staff: Support,
        status: Query<Option<Choice<BankTransactionStatus>>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<BankTransaction> {
        reply_page(
            bank::list(
                &staff.billing,
                status.0.map(Choice::into_inner),
                page_request(page, per_page),
            )
            .await?,
        )
    }

    /// Match or ignore a bank transaction
    ///
    /// It becomes the tenant's payment on the bank's date, and its payer's account is remembered. Reversing the payment frees it.
    /// - 409: It is matched already, or an invoice that is named is not owed.
    #[oai(
        path = "/bank-transactions/:id/match",
        method = "post",
        operation_id = "matchBankTransaction"
    )]
    async fn resolve(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<BankMatch>,
    ) -> Reply<BankTransaction> {
        let (body, cause) = staff.once(key, draft)?;
        bank::resolve(&staff.billing, id.0, body.try_into()?, &cause).await?;
        reply(bank::find(&staff.billing, id.0).await?)
    }
}

#[derive(Object)]
pub struct BankMatch {
    tenant_id: Option<Uuid>,
    /// In the order in which to settle them. By default all that are owed, oldest first. What is left becomes credit.
    #[oai(validator(max_items = 200))]
    invoice_ids: Option<Vec<Uuid>>,
    /// In place of a tenant: it is no customer's payment, or the books have it already.
    ignore: Option<bool>,
}

impl TryFrom<BankMatch> for Resolution {
    type Error = Error;

    fn try_from(
        BankMatch {
            tenant_id,
            invoice_ids,
            ignore,
        }: BankMatch,
    ) -> Result<Self> {
        match (tenant_id, ignore == Some(true)) {
            (Some(tenant_id), false) => Ok(Self::Payment {
                tenant_id,
                invoice_ids,
            }),
            (None, true) if invoice_ids.is_none() => Ok(Self::Ignore),
            (_, true) => Err(Error::invalid(
                "ignore",
                "Does not go with a tenant or invoices.",
            )),
            (None, false) => Err(Error::invalid(
                "tenant_id",
                "Is required, unless ignore is true.",
            )),
        }
    }
}

/// Each entry counts in one of the four others.
#[derive(Object)]
struct BankStatementReport {
    dry_run: bool,
    entries: usize,
    /// Credits that became payments.
    matched: usize,
    /// Credits that wait for staff.
    unmatched: usize,
    /// Debits, pending entries, reversals and balances.
    ignored: usize,
    /// Credits that an earlier statement had.
    duplicates: usize,
    /// Up to 20 of the debits that take a credit back.
    warnings: Vec<String>,
}

#[derive(Object)]
struct BankTransaction {
    id: Uuid,
    booked_on: Day,
    amount: Amount,
    currency: Wire<Currency>,
    payer: Option<String>,
    payer_account: Option<String>,
    text: String,
    status: Choice<BankTransactionStatus>,
    /// Why it waits, although it names an invoice.
    note: Option<String>,
    tenant_id: Option<Uuid>,
    payment_id: Option<Uuid>,
    /// Up to three while it is unmatched, the likeliest first.
    suggestions: Vec<BankSuggestion>,
}

#[derive(Object)]
struct BankSuggestion {
    tenant_id: Uuid,
    tenant_name: String,
    /// Empty where no invoice stands out.
    invoice_ids: Vec<Uuid>,
    reasons: Vec<Choice<Clue>>,
}

impl From<TransactionView> for BankTransaction {
    fn from(
        TransactionView {
            transaction,
            suggestions,
        }: TransactionView,
    ) -> Self {
        let given = |text: String| Some(text).filter(|text| !text.is_empty());
        let suggestion = |Suggestion {
                              tenant_id,
                              tenant_name,
                              invoices,
                              clues,
                          }| BankSuggestion {
            tenant_id,
            tenant_name,
            invoice_ids: invoices.into_iter().map(|(id, _)| id).collect(),
            reasons: clues.into_iter().rev().map(Choice).collect(),
        };
        Self {
            id: transaction.id,
            booked_on: Wire(transaction.booked_on),
            amount: money(transaction.currency)(transaction.amount),
            currency: Wire(transaction.currency),
            payer: given(transaction.payer),
            payer_account: given(transaction.payer_account),
            text: transaction.text,
            status: Choice(transaction.status),
            note: transaction.note,
            tenant_id: transaction.tenant_id,
            payment_id: transaction.payment_id,
            suggestions: suggestions.into_iter().map(suggestion).collect(),
        }
    }
}
