use chrono::NaiveDate;
use dunlin_billing::Billing;
use dunlin_billing::accounting::months;
use dunlin_domain::accounting::{CloseFigure, EntryKind, LedgerAccount, debit_and_credit};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::time::Month;
use dunlin_reports::balances::{self, AccountBalance};
use dunlin_reports::export::ledger::{self as file, LedgerFormat};
use dunlin_reports::ledger::{self, EntryFilter, PostedEntry};
use dunlin_reports::{aging, close};
use poem_openapi::param::Query;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{
    NamedRef, PageReply, Reply, days, from_and_to, money, page_request, reply_all, reply_page,
};
use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::wire::{Amount, Body, Choice, Day, Exported, Moment, PageNumber, PageSize, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Accounting")]
impl Routes {
    /// List the ledger's entries
    ///
    /// Newest first. Each is whole, with the postings that a filter does not match.
    #[oai(
        path = "/ledger/entries",
        method = "get",
        operation_id = "listLedgerEntries"
    )]
    async fn entries(
        &self,
        staff: Support,
        tenant_id: Query<Option<Uuid>>,
        invoice_id: Query<Option<Uuid>>,
        /// Posted on or after this day, in the company's time zone.
        from: Query<Option<Day>>,
        /// Posted on or before this day.
        to: Query<Option<Day>>,
        account: Query<Option<Choice<LedgerAccount>>>,
        cause: Query<Option<Choice<EntryKind>>>,
        gateway: Query<Option<Choice<Gateway>>>,
        currency: Query<Option<Wire<Currency>>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<LedgerEntry> {
        let filter = EntryFilter {
            tenant_id: tenant_id.0,
            invoice_id: invoice_id.0,
            posted: from_and_to(from, to)?,
            accounts: Vec::from_iter(account.0.map(Choice::into_inner)),
            kinds: Vec::from_iter(cause.0.map(Choice::into_inner)),
            gateway: gateway.0.map(Choice::into_inner),
            currency: currency.0.map(Wire::into_inner),
            ..EntryFilter::default()
        };
        reply_page(ledger::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Export the ledger
    ///
    /// Oldest first, with a row for each posting. It has no limit of rows.
    #[oai(
        path = "/exports/ledger",
        method = "get",
        operation_id = "exportLedger"
    )]
    async fn export(
        &self,
        staff: Admin,
        /// By default `xlsx`.
        format: Query<Option<Choice<LedgerFormat>>>,
        gateway: Query<Option<Choice<Gateway>>>,
        /// As for the entries.
        from: Query<Option<Day>>,
        to: Query<Option<Day>>,
        /// The same, as the other exports name it.
        date_from: Query<Option<Day>>,
        date_to: Query<Option<Day>>,
    ) -> Result<Exported, ApiError> {
        let posted = days(Query(from.0.or(date_from.0)), Query(to.0.or(date_to.0)));
        let filter = EntryFilter {
            gateway: gateway.0.map(Choice::into_inner),
            posted,
            ..EntryFilter::default()
        };
        let format = format.0.map_or(LedgerFormat::Xlsx, Choice::into_inner);
        Ok(Exported(
            file::export(&staff.billing, filter, format).await?.into(),
        ))
    }

    /// Get the trial balance
    ///
    /// Each account's balance, as a debit or a credit. In each currency the two columns have the same sum.
    #[oai(
        path = "/reports/trial-balance",
        method = "get",
        operation_id = "getTrialBalance"
    )]
    async fn trial_balance(
        &self,
        staff: Support,
        /// At the end of this day, in the company's time zone. By default today.
        as_of: Query<Option<Day>>,
    ) -> Reply<Vec<TrialBalanceRow>> {
        reply_all(
            balances::trial_balance(&staff.billing, or_today(&staff.billing, as_of).await?).await?,
        )
    }

    /// Get what is owed, by how long it is overdue
    ///
    /// For each tenant and currency, the largest debt first. The totals add up to the trial balance's `receivable`.
    #[oai(path = "/reports/aging", method = "get", operation_id = "getAging")]
    async fn aging(
        &self,
        staff: Support,
        /// At the end of this day, in the company's time zone. By default today.
        as_of: Query<Option<Day>>,
    ) -> Reply<Vec<AgingRow>> {
        reply_all(aging::read(&staff.billing, or_today(&staff.billing, as_of).await?).await?)
    }

    /// Get a month's close
    ///
    /// For each gateway and currency. Opening receivables plus `billed`, less `voided` and `collected`, are
    /// the closing ones.
    #[oai(
        path = "/reports/close",
        method = "get",
        operation_id = "getClose",
        tag = "Tag::Reports"
    )]
    async fn close(
        &self,
        staff: Support,
        /// By default the current one.
        month: Query<Option<Wire<Month>>>,
    ) -> Reply<Vec<Close>> {
        let today = staff.billing.today().await?;
        close_of(
            &staff.billing,
            month.0.map_or(Month::of(today), Wire::into_inner),
        )
        .await
    }

    /// Lock a month
    ///
    /// This locks the months before it too, and cannot be undone. Their figures never change again: what is
    /// learned later is posted on the day that it is recorded. Returns the month's close.
    /// - 409: The month has not ended.
    #[oai(
        path = "/reports/close",
        method = "post",
        operation_id = "lockMonth",
        tag = "Tag::Reports"
    )]
    async fn lock(&self, staff: Admin, Body(body): Body<MonthToLock>) -> Reply<Vec<Close>> {
        months::lock(&staff.billing, body.month.0, &staff.cause).await?;
        close_of(&staff.billing, body.month.0).await
    }
}

async fn or_today(billing: &Billing, day: Query<Option<Day>>) -> Result<NaiveDate, ApiError> {
    Ok(day.0.map_or(billing.today().await?, Wire::into_inner))
}

async fn close_of(billing: &Billing, month: Month) -> Reply<Vec<Close>> {
    let locked_at = months::locked_at(billing, month).await?.map(Wire);
    reply_all(
        (close::read(billing, month).await?.iter())
            .map(|close| Close::new(close, month, locked_at)),
    )
}

#[derive(Object)]
struct MonthToLock {
    month: Wire<Month>,
}

#[derive(Object)]
struct LedgerEntry {
    id: Uuid,
    /// When it counts. That is when it occurred, unless that month was locked by then.
    at: Moment,
    occurred_at: Moment,
    recorded_at: Moment,
    cause: Choice<EntryKind>,
    /// The invoice, payment, credit note, refund, credit, dispute or operation.
    source_id: Uuid,
    /// A credit note's number, a payment's reference, or else an invoice's number.
    reference: Option<String>,
    tenant: NamedRef,
    gateway: Choice<Gateway>,
    /// Their debits equal their credits.
    postings: Vec<LedgerPosting>,
}

#[derive(Object)]
struct LedgerPosting {
    /// Cash is named with its gateway, as in `cash:stripe`.
    account: String,
    currency: Wire<Currency>,
    debit: Amount,
    credit: Amount,
    invoice_id: Option<Uuid>,
}

impl From<PostedEntry> for LedgerEntry {
    fn from(
        PostedEntry {
            entry,
            posted_at,
            recorded_at,
            tenant_name,
            reference,
            ..
        }: PostedEntry,
    ) -> Self {
        let postings = entry.postings.iter().map(|posting| {
            let [debit, credit] = debit_and_credit(posting.amount).map(money(entry.currency));
            LedgerPosting {
                account: posting.account.name(entry.gateway),
                currency: Wire(entry.currency),
                debit,
                credit,
                invoice_id: posting.invoice_id,
            }
        });
        Self {
            id: entry.id,
            at: Wire(posted_at),
            occurred_at: Wire(entry.occurred_at),
            recorded_at: Wire(recorded_at),
            cause: Choice(entry.kind),
            source_id: entry.source_id,
            reference,
            tenant: NamedRef {
                id: entry.tenant_id,
                name: tenant_name,
            },
            gateway: Choice(entry.gateway),
            postings: postings.collect(),
        }
    }
}

#[derive(Object)]
struct TrialBalanceRow {
    /// Cash is named with its gateway, as in `cash:stripe`.
    account: String,
    currency: Wire<Currency>,
    debit: Amount,
    credit: Amount,
}

impl From<AccountBalance> for TrialBalanceRow {
    fn from(balance: AccountBalance) -> Self {
        let [debit, credit] = debit_and_credit(balance.amount).map(money(balance.currency));
        Self {
            account: balance.name(),
            currency: Wire(balance.currency),
            debit,
            credit,
        }
    }
}

#[derive(Object)]
struct AgingRow {
    tenant: NamedRef,
    currency: Wire<Currency>,
    not_due: Amount,
    days_1_to_30: Amount,
    days_31_to_60: Amount,
    days_61_to_90: Amount,
    days_over_90: Amount,
    total: Amount,
}

impl From<aging::Debts> for AgingRow {
    fn from(debts: aging::Debts) -> Self {
        let money = money(debts.currency);
        let [
            not_due,
            days_1_to_30,
            days_31_to_60,
            days_61_to_90,
            days_over_90,
        ] = debts.amounts.map(&money);
        Self {
            total: money(debts.total()),
            tenant: NamedRef {
                id: debts.tenant_id,
                name: debts.tenant_name,
            },
            currency: Wire(debts.currency),
            not_due,
            days_1_to_30,
            days_31_to_60,
            days_61_to_90,
            days_over_90,
        }
    }
}

#[derive(Object)]
struct Close {
    month: Wire<Month>,
    gateway: Choice<Gateway>,
    currency: Wire<Currency>,
    locked_at: Option<Moment>,
    opening_receivables: Amount,
    /// The part of that which an import brought in this month, and so was not owed at the end of the last.
    imported_receivables: Amount,
    #[oai(flatten)]
    movements: Movements,
    closing_receivables: Amount,
    /// The part of each figure that was recorded after the month had ended.
    recorded_late: Movements,
    /// The part of each figure that occurred in an earlier month, which was locked by then.
    from_locked_months: Movements,
}

#[derive(Object)]
struct Movements {
    /// What payers were asked for, after credit.
    billed: Amount,
    /// Debts that were given up: by a void, a credit note or a write-off.
    voided: Amount,
    /// The part of `voided` that credit notes gave up.
    credited: Amount,
    /// The part of `voided` that was written off, less what was recovered.
    written_off: Amount,
    /// What payments settled, less what was reversed.
    collected: Amount,
    /// What payments brought beyond that.
    overpaid: Amount,
    /// What a gateway took for Dunlin's own invoices. The close of `manual` counts it as collected or overpaid.
    for_own_invoices: Amount,
    interest: Amount,
    fees: Amount,
    refunds: Amount,
    /// Less those that were won back.
    chargebacks: Amount,
}

impl Close {
    fn new(close: &close::Close, month: Month, locked_at: Option<Moment>) -> Self {
        let money = money(close.currency);
        let movements = |of: fn(&close::Close, CloseFigure) -> i64| {
            let figure = |figure| money(of(close, figure));
            Movements {
                billed: figure(CloseFigure::Billed),
                voided: figure(CloseFigure::Voided),
                credited: figure(CloseFigure::Credited),
                written_off: figure(CloseFigure::WrittenOff),
                collected: figure(CloseFigure::Collected),
                overpaid: figure(CloseFigure::Overpaid),
                for_own_invoices: figure(CloseFigure::ForOwnInvoices),
                interest: figure(CloseFigure::Interest),
                fees: figure(CloseFigure::Fees),
                refunds: figure(CloseFigure::Refunds),
                chargebacks: figure(CloseFigure::Chargebacks),
            }
        };
        Self {
            month: Wire(month),
            gateway: Choice(close.gateway),
            currency: Wire(close.currency),
            locked_at,
            opening_receivables: money(close.opening_receivables()),
            imported_receivables: money(close.imported_receivables()),
            movements: movements(close::Close::in_month),
            closing_receivables: money(close.closing_receivables()),
            recorded_late: movements(close::Close::recorded_late),
            from_locked_months: movements(close::Close::of_locked_months),
        }
    }
}
