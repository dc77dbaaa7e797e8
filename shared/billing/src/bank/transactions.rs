//! The credits that statements have brought: listing them, and saying whose one is.

use chrono::NaiveDate;
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::banking::{StatementFormat, Suggestion, Transfer};
use dunlin_domain::money::Currency;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::row::differences;
use dunlin_domain::{Error, Reason, Result, named_enum};
use serde::Serialize;
use sqlx::PgConnection;
use uuid::Uuid;

use super::matcher;
use crate::Billing;
use crate::transaction::{BillingTransaction, LockedAccount, Scope, idempotency};
use dunlin_identity::audit;

named_enum! {
    pub enum BankTransactionStatus as "bank_transaction_status" { Unmatched, Matched, Ignored }
}

#[derive(Debug, Clone, Serialize)]
pub struct BankTransaction {
    pub id: Uuid,
    pub format: StatementFormat,
    pub account: String,
    pub bank_id: String,
    pub booked_on: NaiveDate,
    pub amount: i64,
    pub currency: Currency,
    pub payer: String,
    pub payer_account: String,
    pub text: String,
    pub status: BankTransactionStatus,
    /// Why it waits although it names an invoice, or why the books may have it already.
    pub note: Option<String>,
    pub tenant_id: Option<Uuid>,
    pub payment_id: Option<Uuid>,
}

pub struct TransactionView {
    pub transaction: BankTransaction,
    /// Empty unless it is unmatched.
    pub suggestions: Vec<Suggestion>,
}

pub enum Resolution {
    /// Without invoices, it settles the oldest first.
    Payment {
        tenant_id: Uuid,
        invoice_ids: Option<Vec<Uuid>>,
    },
    /// It is no customer's payment, or the books have it already.
    Ignore,
}

impl BankTransaction {
    pub(super) fn unmatched(
        Transfer {
            format,
            account,
            bank_id,
            booked_on,
            money,
            payer,
            payer_account,
            text,
        }: Transfer,
        note: Option<String>,
    ) -> Self {
        Self {
            id: Uuid::now_v7(),
            format,
            account,
            bank_id,
            booked_on,
            amount: money.amount,
            currency: money.currency,
            payer,
            payer_account,
            text,
            status: BankTransactionStatus::Unmatched,
            note,
            tenant_id: None,
            payment_id: None,
        }
    }

    pub(super) fn transfer(&self) -> Transfer {
        let Self {
            format,
            account,
            bank_id,
            booked_on,
            amount,
            currency,
            payer,
            payer_account,
            text,
            ..
        } = self.clone();
        Transfer {
            format,
            account,
            bank_id,
            booked_on,
            money: currency.money(amount),
            payer,
            payer_account,
            text,
        }
    }

    pub(super) fn set_payment(&mut self, tenant_id: Uuid, payment_id: Uuid) {
        (self.status, self.tenant_id, self.payment_id, self.note) = (
            BankTransactionStatus::Matched,
            Some(tenant_id),
            Some(payment_id),
            None,
        );
    }
}

/// The latest first.
pub async fn list(
    billing: &Billing,
    status: Option<BankTransactionStatus>,
    page: PageRequest,
) -> Result<Page<TransactionView>> {
    let mut connection = dunlin_queue::browse(&billing.pool).await?;
    let total = sqlx::query_scalar!(
        r#"SELECT count(*) AS "total!" FROM bank_transactions WHERE $1::bank_transaction_status IS NULL OR status = $1"#,
        status
    );
    let total = total.fetch_one(&mut *connection).await?;
    let rows = sqlx::query_as!(
        BankTransaction,
        "SELECT * FROM bank_transactions WHERE $1::bank_transaction_status IS NULL OR status = $1 ORDER BY booked_on DESC, id DESC LIMIT $2 OFFSET $3",
        status,
        page.size,
        page.offset()
    );
    let rows = rows.fetch_all(&mut *connection).await?;
    Ok(page.of(views(billing, &mut connection, rows).await?, total))
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<TransactionView> {
    let mut connection = billing.pool.acquire().await?;
    let rows = sqlx::query_as!(
        BankTransaction,
        "SELECT * FROM bank_transactions WHERE id = $1",
        id
    )
    .fetch_all(&mut *connection)
    .await?;
    views(billing, &mut connection, rows)
        .await?
        .pop()
        .ok_or(Error::NotFound("Bank transaction"))
}

async fn views(
    billing: &Billing,
    connection: &mut PgConnection,
    rows: Vec<BankTransaction>,
) -> Result<Vec<TransactionView>> {
    let waits = |row: &BankTransaction| row.status == BankTransactionStatus::Unmatched;
    let waiting = Vec::from_iter(
        rows.iter()
            .filter(|row| waits(row))
            .map(BankTransaction::transfer),
    );
    let matcher = if waiting.is_empty() {
        Default::default()
    } else {
        matcher::load(billing, connection, &waiting, &[]).await?
    };
    let view = |mut transaction: BankTransaction| {
        let transfer = transaction.transfer();
        let suggestions = if waits(&transaction) {
            matcher.suggest(&transfer)
        } else {
            Vec::new()
        };
        transaction.note = transaction
            .note
            .or_else(|| matcher.warning(&transfer, &suggestions));
        TransactionView {
            transaction,
            suggestions,
        }
    };
    Ok(rows.into_iter().map(view).collect())
}

/// One that was ignored can still become a payment.
pub async fn resolve(
    billing: &Billing,
    id: Uuid,
    resolution: Resolution,
    cause: &Cause,
) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    if idempotency::claim::<()>(&mut transaction, cause)
        .await?
        .is_some()
    {
        return Ok(());
    }
    let row = sqlx::query_as!(
        BankTransaction,
        "SELECT * FROM bank_transactions WHERE id = $1 FOR UPDATE",
        id
    );
    let mut row = row
        .fetch_optional(&mut *transaction)
        .await?
        .ok_or(Error::NotFound("Bank transaction"))?;
    if row.status == BankTransactionStatus::Matched {
        return Err(Reason::TransactionMatched.conflict());
    }
    let action = match resolution {
        Resolution::Ignore => {
            row.status = BankTransactionStatus::Ignored;
            Action::Ignored
        }
        Resolution::Payment {
            tenant_id,
            invoice_ids,
        } => {
            let scope = Scope {
                invoice_ids: invoice_ids.clone().unwrap_or_default(),
                ..Scope::open()
            };
            let mut accounts =
                BillingTransaction::open_with(billing, &mut transaction, &[tenant_id], &scope)
                    .await?;
            let payment_id = accounts.transact(tenant_id, cause, |account, context| {
                account.receive_transfer(&row.transfer(), invoice_ids, context)
            })?;
            accounts.save(&mut transaction).await?;
            row.set_payment(tenant_id, payment_id);
            Action::Matched
        }
    };
    sqlx::query!(
        "UPDATE bank_transactions SET (status, tenant_id, payment_id, note) = ($2, $3, $4, $5) WHERE id = $1",
        id,
        row.status,
        row.tenant_id,
        row.payment_id,
        row.note
    )
    .execute(&mut *transaction)
    .await?;
    let change = Change::new(action, Entity::BankTransaction, id).named(format!(
        "{} on {}",
        row.currency.money(row.amount),
        row.booked_on
    ));
    let now = billing.now(&mut *transaction).await?;
    audit::record(
        &mut transaction,
        change.of_tenant(row.tenant_id),
        cause,
        now,
    )
    .await?;
    idempotency::commit(transaction, cause, ()).await
}

/// A transaction whose payment is reversed waits again, and its payer's account is no longer taken for that tenant's.
pub(crate) async fn free_reversed(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
) -> Result<()> {
    let changed = accounts
        .iter()
        .flat_map(|locked| differences(&locked.stored.payments, &locked.current.payments));
    let reversed = Vec::from_iter(
        changed
            .filter(|(_, new)| new.reversed_at.is_some())
            .map(|(_, new)| new.id),
    );
    if !reversed.is_empty() {
        sqlx::query!(
            "UPDATE bank_transactions SET (status, tenant_id, payment_id, note) = ('unmatched', NULL, NULL, 'Its payment was reversed.')
            WHERE payment_id = ANY($1)",
            &reversed
        )
        .execute(connection)
        .await?;
    }
    Ok(())
}
