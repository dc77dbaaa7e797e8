//! Taking a statement in: all of it or nothing, and each of its credits once.

use dunlin_domain::banking::Candidate;
use std::collections::{BTreeMap, HashSet};

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::banking::{Transfer, Verdict, find_repeats};
use dunlin_domain::money::Currency;
use dunlin_domain::{Error, Result};
use sqlx::PgConnection;
use uuid::Uuid;

use super::file::{self, Defaults, Entry, EntryKind};
use super::{BankTransaction, BankTransactionStatus, matcher};
use crate::spreadsheet::DateOrder;
use crate::transaction::BillingTransaction;
use crate::{Billing, events};

pub const MAX_BYTES: usize = 64 << 20;
const TENANTS_IN_A_BATCH: usize = 200;
const ROWS_IN_A_BATCH: usize = 5000;
const MAX_WARNINGS: usize = 20;

#[derive(Debug, Clone, Copy, Default)]
pub struct StatementOptions {
    pub dry_run: bool,
    /// Of a CSV file that names none. By default the company's.
    pub currency: Option<Currency>,
    pub date_order: Option<DateOrder>,
}

/// Each entry counts in one of the four others.
#[derive(Debug, Default)]
pub struct StatementReport {
    pub entries: usize,
    pub matched: usize,
    pub unmatched: usize,
    pub ignored: usize,
    pub duplicates: usize,
    pub warnings: Vec<String>,
    /// Those that are new, in the order of the file.
    pub credits: Vec<BankTransaction>,
}

pub async fn upload(
    billing: &Billing,
    bytes: Vec<u8>,
    options: StatementOptions,
    cause: &Cause,
) -> Result<StatementReport> {
    let defaults = Defaults {
        currency: options.currency.unwrap_or(billing.currency()),
        date_order: options.date_order,
    };
    let entries = tokio::task::spawn_blocking(move || file::read(&bytes, defaults))
        .await
        .map_err(Error::internal)?;
    let (entries, today) = (
        entries.map_err(|problem| Error::invalid("file", problem))?,
        billing.today().await?,
    );
    // The bank's day can be ahead of the company's. Any later one is only announced.
    let is_booked = |entry: &&Entry| entry.transfer.booked_on.pred_opt() <= Some(today);
    let credits = Vec::from_iter(
        entries
            .iter()
            .filter(is_booked)
            .filter(|entry| matches!(entry.kind, EntryKind::Credit | EntryKind::Batch)),
    );
    let debits = Vec::from_iter(
        entries
            .iter()
            .filter(|entry| matches!(entry.kind, EntryKind::Debit | EntryKind::Return)),
    );
    let mut transaction = billing.pool.begin().await?;
    // Or two uploads of one file would each miss the other's credits.
    events::lock_subjects(&mut transaction, &["bank statements".into()]).await?;
    let (new, warnings) = take_in(billing, &mut transaction, &credits, &debits, cause).await?;
    let matched = new
        .iter()
        .filter(|each| each.status == BankTransactionStatus::Matched)
        .count();
    let report = StatementReport {
        entries: entries.len(),
        matched,
        unmatched: new.len() - matched,
        ignored: entries.len() - credits.len(),
        duplicates: credits.len() - new.len(),
        warnings,
        credits: new,
    };
    if !options.dry_run {
        let change = Change::new(Action::Created, Entity::BankStatement, None)
            .field("entries", (), report.entries)
            .field("warnings", [(); 0], &report.warnings);
        billing
            .commit_audited(
                transaction,
                change
                    .field("matched", (), matched)
                    .field("unmatched", (), report.unmatched),
                cause,
            )
            .await?;
    }
    Ok(report)
}

fn warning_of(
    Transfer {
        booked_on,
        money,
        text,
        ..
    }: &Transfer,
    invoice: Option<&Candidate>,
) -> String {
    let payment = invoice.map_or_else(
        || "a payment".into(),
        |invoice| format!("a payment of invoice {}", invoice.number),
    );
    format!(
        "On {booked_on} the bank took {money} back ('{text:.60}'). If Dunlin has that money as {payment}, reverse it."
    )
}

/// Stores the credits that are new, and books those that are certain. Returns them, and a warning for each debit that takes money back.
async fn take_in(
    billing: &Billing,
    connection: &mut PgConnection,
    credits: &[&Entry],
    debits: &[&Entry],
    cause: &Cause,
) -> Result<(Vec<BankTransaction>, Vec<String>)> {
    let transfers = Vec::from_iter(credits.iter().map(|entry| entry.transfer.clone()));
    let days = || transfers.iter().map(|each| each.booked_on);
    let (first, last) = (days().min(), days().max());
    let stored = sqlx::query_as!(
        BankTransaction,
        "SELECT * FROM bank_transactions WHERE booked_on BETWEEN $1 AND $2 ORDER BY id",
        first,
        last
    );
    let stored = stored.fetch_all(&mut *connection).await?;
    let repeats = find_repeats(
        &transfers,
        &Vec::from_iter(stored.iter().map(BankTransaction::transfer)),
    );

    let repeated = Vec::from_iter(repeats.iter().flatten().map(|place| stored[*place].id));
    let matcher = matcher::load(billing, connection, &transfers, &repeated).await?;

    let returns = debits
        .iter()
        .map(|entry| (entry, matcher.invoice_named_in(&entry.transfer)));
    let returns = Vec::from_iter(
        returns.filter(|(entry, invoice)| entry.kind == EntryKind::Return || invoice.is_some()),
    );
    let taken_back =
        HashSet::<_>::from_iter(returns.iter().filter_map(|(entry, invoice)| {
            Some((entry.transfer.money.amount, (*invoice)?.tenant_id))
        }));
    let warnings = returns
        .iter()
        .take(MAX_WARNINGS)
        .map(|(entry, invoice)| warning_of(&entry.transfer, *invoice))
        .collect();
    let (mut new, mut certain) = (Vec::new(), BTreeMap::<Uuid, Vec<_>>::new());
    for (entry, _) in credits
        .iter()
        .zip(repeats)
        .filter(|(_, repeat)| repeat.is_none())
    {
        let note = match matcher.judge(&entry.transfer) {
            _ if entry.kind == EntryKind::Batch => Some(
                "It is a batch of transfers, and the file does not say what each brought.".into(),
            ),
            Verdict::Certain { tenant_id, .. }
                if taken_back.contains(&(entry.transfer.money.amount, tenant_id)) =>
            {
                Some("The same statement takes this amount back.".into())
            }
            Verdict::Certain {
                tenant_id,
                invoice_ids,
            } => {
                certain
                    .entry(tenant_id)
                    .or_default()
                    .push((new.len(), invoice_ids));
                None
            }
            Verdict::Unsure(doubt) => doubt,
        };
        new.push(BankTransaction::unmatched(entry.transfer.clone(), note));
    }
    book(billing, connection, certain, &mut new, cause).await?;
    for rows in new.chunks(ROWS_IN_A_BATCH) {
        sqlx::query!(
            "INSERT INTO bank_transactions SELECT * FROM jsonb_populate_recordset(NULL::bank_transactions, $1)",
            serde_json::to_value(rows)?
        )
        .execute(&mut *connection)
        .await?;
    }
    Ok((new, warnings))
}

/// `certain` has each tenant's credits, by their places, with the invoices that they name. One that is refused waits for staff.
async fn book(
    billing: &Billing,
    connection: &mut PgConnection,
    mut certain: BTreeMap<Uuid, Vec<(usize, Vec<Uuid>)>>,
    credits: &mut [BankTransaction],
    cause: &Cause,
) -> Result<()> {
    if certain.len() > TENANTS_IN_A_BATCH {
        BillingTransaction::expect_many(connection).await?;
    }
    for tenant_ids in Vec::from_iter(certain.keys().copied()).chunks(TENANTS_IN_A_BATCH) {
        let mut accounts = BillingTransaction::open(billing, connection, tenant_ids).await?;
        for tenant_id in tenant_ids {
            let mut own = certain.remove(tenant_id).unwrap_or_default();
            own.sort_by_key(|(place, _)| credits[*place].booked_on);
            for (place, named) in own {
                let transfer = credits[place].transfer();
                let booked = accounts.transact(*tenant_id, cause, |account, context| {
                    account.receive_transfer(
                        &transfer,
                        account.invoices_for_transfer(&named, transfer.money.currency),
                        context,
                    )
                });
                match booked {
                    Ok(payment_id) => credits[place].set_payment(*tenant_id, payment_id),
                    Err(error) if error.may_pass() => return Err(error),
                    Err(refusal) => credits[place].note = Some(refusal.to_string()),
                }
            }
        }
        accounts.save(connection).await?;
    }
    Ok(())
}
