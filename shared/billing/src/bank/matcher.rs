//! Loading what a transfer is compared with.

use chrono::{Days, TimeDelta};
use dunlin_domain::Result;
use dunlin_domain::banking::{
    Candidate, Debtor, EarlierPayment, Matcher, StatementFormat, Transfer,
};
use sqlx::PgConnection;
use std::collections::HashSet;
use uuid::Uuid;

use crate::Billing;

/// How long after it was issued a settled invoice still tells whose a transfer is, as a standing order's text does.
const SETTLED_INVOICES: TimeDelta = TimeDelta::days(100);

/// The payments of the bank transactions that are `repeated` are left out.
pub async fn load(
    billing: &Billing,
    connection: &mut PgConnection,
    transfers: &[Transfer],
    repeated: &[Uuid],
) -> Result<Matcher> {
    let invoices = sqlx::query!(
        r#"SELECT id, tenant_id, number AS "number!", currency, status = 'void' AS "is_void!",
            CASE WHEN status IN ('open', 'overdue', 'written_off') THEN total - credit_applied - credited_before_payment - paid_amount
            ELSE 0 END AS "unpaid!"
        FROM invoices WHERE gateway = 'manual' AND (status IN ('open', 'overdue', 'written_off') OR created_at > $1)
        ORDER BY created_at, id"#,
        billing.now(&mut *connection).await? - SETTLED_INVOICES
    );
    let invoices = Vec::from_iter(invoices.fetch_all(&mut *connection).await?.into_iter().map(
        |row| Candidate {
            id: row.id,
            tenant_id: row.tenant_id,
            number: row.number,
            unpaid: row.currency.money(row.unpaid),
            is_void: row.is_void,
        },
    ));
    let tenants = sqlx::query!(
        "SELECT id, name, profile ->> 'legal_name' AS legal_name, created_at FROM tenants WHERE erased_at IS NULL AND NOT awaits_go_live"
    );
    let zone = billing.zone();
    let debtors = tenants
        .fetch_all(&mut *connection)
        .await?
        .into_iter()
        .map(|row| {
            (
                row.id,
                Debtor {
                    name: row.name,
                    legal_name: row.legal_name,
                    since: zone.date_at(row.created_at),
                },
            )
        });
    let mut matcher = Matcher::new(invoices, debtors.collect());
    let (accounts, names): (Vec<_>, Vec<_>) = transfers
        .iter()
        .map(|each| (each.payer_account.clone(), each.payer.clone()))
        .unzip();
    let payers = sqlx::query!(
        r#"SELECT DISTINCT payer_account, payer, tenant_id AS "tenant_id!" FROM bank_transactions
        WHERE tenant_id IS NOT NULL AND (payer_account IN (SELECT unnest($1::text[])) OR payer IN (SELECT unnest($2::text[])))"#,
        &accounts,
        &names
    );
    for row in payers.fetch_all(&mut *connection).await? {
        if let Some(key) = Transfer::payer_key(&row.payer_account, &row.payer) {
            matcher
                .known_payers
                .entry(key)
                .or_default()
                .insert(row.tenant_id);
        }
    }
    add_earlier_payments(&mut matcher, billing, connection, transfers, repeated).await?;
    Ok(matcher)
}

async fn add_earlier_payments(
    matcher: &mut Matcher,
    billing: &Billing,
    connection: &mut PgConnection,
    transfers: &[Transfer],
    repeated: &[Uuid],
) -> Result<()> {
    let days = || transfers.iter().map(|each| each.booked_on);
    let Some((first, last)) = days().min().zip(days().max()) else {
        return Ok(());
    };
    let (zone, margin) = (
        billing.zone(),
        Days::new(EarlierPayment::DAYS_APART.unsigned_abs() + 1),
    );
    let payments = sqlx::query!(
        r#"SELECT payments.tenant_id, payments.amount, payments.currency, paid_at AS "paid_at!", format AS "format?: StatementFormat",
                  bank_transactions.id AS "transaction_id?"
        FROM payments LEFT JOIN bank_transactions ON payment_id = payments.id
        WHERE gateway = 'manual' AND payments.status IN ('succeeded', 'refunded') AND paid_at BETWEEN $1 AND $2"#,
        zone.start_of(first - margin),
        zone.start_of(last + margin)
    );
    let (rows, repeated) = (
        payments.fetch_all(connection).await?,
        HashSet::<_>::from_iter(repeated),
    );
    for row in rows
        .into_iter()
        .filter(|row| row.transaction_id.is_none_or(|id| !repeated.contains(&id)))
    {
        let earlier = EarlierPayment {
            money: row.currency.money(row.amount),
            paid_on: zone.date_at(row.paid_at),
            format: row.format,
        };
        matcher
            .earlier_payments
            .entry(row.tenant_id)
            .or_default()
            .push(earlier);
    }
    Ok(())
}
