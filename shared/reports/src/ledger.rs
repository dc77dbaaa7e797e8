//! Reading the ledger's entries.

use std::collections::HashMap;

use chrono::NaiveDate;
use dunlin_billing::{Billing, Days};
use dunlin_domain::accounting::{AgeBucket, Entry, EntryKind, LedgerAccount, Posting};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Result, Timestamp};
use dunlin_queue::browse;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::query::Sql;

/// An entry matches if one of its postings does. An empty list matches all.
#[derive(Debug, Default, Clone)]
pub struct EntryFilter {
    pub tenant_id: Option<Uuid>,
    pub invoice_id: Option<Uuid>,
    pub posted: Days,
    pub accounts: Vec<LedgerAccount>,
    pub kinds: Vec<EntryKind>,
    pub gateway: Option<Gateway>,
    pub currency: Option<Currency>,
    pub lateness: Option<Lateness>,
    /// Only the invoices that were owed on the last of the days, and overdue for so long.
    pub age: Option<AgeBucket>,
}

dunlin_domain::named_enum! {
    pub enum Lateness {
        /// After the last of the days.
        RecordedLater,
        /// It occurred in a month that was locked by then.
        FromLockedMonth,
    }
}

pub struct PostedEntry {
    pub entry: Entry,
    pub posted_at: Timestamp,
    pub recorded_at: Timestamp,
    pub tenant_name: String,
    /// A credit note's number, a payment's reference, or else its invoices' numbers.
    pub reference: Option<String>,
    pub invoice_numbers: HashMap<Uuid, String>,
}

/// An entry's place in the ledger.
pub(crate) type Position = (Timestamp, Uuid);

impl EntryFilter {
    /// `SELECT`s something of the postings that match.
    fn select(&self, billing: &Billing, what: &str) -> Result<Sql> {
        let (from, until) = self.posted.bounds(billing.zone())?;
        let mut sql = Sql::new(format!("SELECT {what} FROM postings WHERE true"));
        macro_rules! require {
            ($($condition:literal, $value:expr;)*) => {$(
                if let Some(value) = $value {
                    sql.push(concat!(" AND ", $condition, "(")).push_bind(value).push(")");
                }
            )*};
        }
        require! {
            "tenant_id = ", self.tenant_id;
            "invoice_id = ", self.invoice_id;
            "posted_at >= ", from;
            "posted_at < ", until;
            "recorded_at >= ", until.filter(|_| self.lateness == Some(Lateness::RecordedLater));
            "account = ANY", Some(self.accounts.clone()).filter(|accounts| !accounts.is_empty());
            "kind = ANY", Some(self.kinds.clone()).filter(|kinds| !kinds.is_empty());
            "gateway = ", self.gateway;
            "currency = ", self.currency.map(Currency::code);
        }
        if until.is_none() {
            // Revenue is written ahead of its date, and is shown only to those who ask for those days.
            sql.push(" AND (kind <> 'recognition' OR posted_at <= (SELECT coalesce(clock, now()) FROM installation))");
        }
        if self.lateness == Some(Lateness::FromLockedMonth) {
            sql.push(" AND occurred_at < posted_at");
        }
        if let Some((age, day)) = self.age.zip(self.posted.to) {
            push_age(&mut sql, age, day, self.tenant_id, until);
        }
        Ok(sql)
    }
}

fn push_age(
    sql: &mut Sql,
    age: AgeBucket,
    day: NaiveDate,
    tenant_id: Option<Uuid>,
    until: Option<Timestamp>,
) {
    let (fewest, most) = age.days_overdue().into_inner();
    (sql.push(
        " AND invoice_id IN (SELECT invoice_id FROM postings JOIN invoices ON id = invoice_id",
    ))
    .push(" WHERE account = 'receivable' AND (postings.tenant_id = ")
    .push_bind(tenant_id)
    .push(" OR ")
    .push_bind(tenant_id.is_none())
    .push(") AND posted_at < ")
    .push_bind(until)
    .push(" AND coalesce(")
    .push_bind(day)
    .push(" - coalesce(due_date, overdue_after), 0) BETWEEN ")
    .push_bind(fewest)
    .push(" AND ")
    .push_bind(most)
    .push(" GROUP BY invoice_id HAVING sum(amount) <> 0)");
}

/// Newest first.
pub async fn list(
    billing: &Billing,
    filter: &EntryFilter,
    page: PageRequest,
) -> Result<Page<PostedEntry>> {
    let mut connection = browse(&billing.pool).await?;
    let mut listing = filter.select(billing, "DISTINCT posted_at, entry_id")?;
    (listing
        .push(" ORDER BY 1 DESC, 2 DESC LIMIT ")
        .push_bind(page.size))
    .push(" OFFSET ")
    .push_bind(page.offset());
    let positions = listing.build_query_as().fetch_all(&mut *connection).await?;
    let mut counting = filter.select(
        billing,
        "count(*) FROM (SELECT DISTINCT posted_at, entry_id",
    )?;
    counting
        .push(" LIMIT ")
        .push_bind(page.count_limit)
        .push(") AS entries");
    let total = counting
        .build_query_scalar()
        .fetch_one(&mut *connection)
        .await?;
    let mut entries = read(&mut connection, positions).await?;
    entries.reverse();
    Ok(page.of(entries, total))
}

/// Oldest first, from after a position.
pub(crate) async fn after(
    billing: &Billing,
    filter: &EntryFilter,
    position: Option<Position>,
    count: i64,
) -> Result<Vec<PostedEntry>> {
    let mut connection = browse(&billing.pool).await?;
    let mut listing = filter.select(billing, "DISTINCT posted_at, entry_id")?;
    if let Some((posted_at, id)) = position {
        (listing
            .push(" AND (posted_at, entry_id) > (")
            .push_bind(posted_at))
        .push(", ")
        .push_bind(id)
        .push(")");
    }
    listing.push(" ORDER BY 1, 2 LIMIT ").push_bind(count);
    let positions = listing.build_query_as().fetch_all(&mut *connection).await?;
    read(&mut connection, positions).await
}

/// What the postings that match add up to. A debit is above zero.
pub async fn sums(billing: &Billing, filter: &EntryFilter) -> Result<Vec<(Currency, i64)>> {
    let mut sql = filter.select(billing, "currency, sum(amount)::bigint")?;
    sql.push(" GROUP BY 1 ORDER BY 1");
    Ok(sql
        .build_query_as()
        .fetch_all(&mut *browse(&billing.pool).await?)
        .await?)
}

async fn read(connection: &mut PgConnection, positions: Vec<Position>) -> Result<Vec<PostedEntry>> {
    let (times, ids): (Vec<Timestamp>, Vec<Uuid>) = positions.into_iter().unzip();
    let rows = sqlx::query!(
        r#"SELECT postings.*,
               (SELECT name FROM tenants WHERE id = tenant_id) AS "tenant_name!",
               (SELECT coalesce(number, gateway_invoice_id) FROM invoices WHERE id = invoice_id) AS invoice_number,
               CASE WHEN position > 0 THEN NULL
                   WHEN kind = 'credit_note' THEN (SELECT number FROM credit_notes WHERE id = source_id)
                   WHEN kind IN ('payment', 'reversal') THEN (SELECT coalesce(reference, gateway_payment_id) FROM payments WHERE id = source_id)
               END AS reference
           FROM unnest($1::timestamptz[], $2::uuid[]) AS wanted (posted_at, entry_id) JOIN postings USING (posted_at, entry_id)
           ORDER BY posted_at, entry_id, position"#,
        &times,
        &ids,
    );
    let rows = rows.fetch_all(connection).await?;
    let entries = rows
        .chunk_by(|one, other| one.entry_id == other.entry_id)
        .map(|rows| {
            let first = &rows[0];
            let postings = rows.iter().map(|row| Posting {
                account: row.account,
                invoice_id: row.invoice_id,
                amount: row.amount,
            });
            let mut numbers =
                Vec::from_iter(rows.iter().filter_map(|row| row.invoice_number.as_deref()));
            numbers.dedup();
            PostedEntry {
                entry: Entry {
                    id: first.entry_id,
                    tenant_id: first.tenant_id,
                    source_id: first.source_id,
                    gateway: first.gateway,
                    kind: first.kind,
                    currency: first.currency,
                    occurred_at: first.occurred_at,
                    postings: postings.collect(),
                    taxes: Vec::new(),
                },
                posted_at: first.posted_at,
                recorded_at: first.recorded_at,
                tenant_name: first.tenant_name.clone(),
                reference: first
                    .reference
                    .clone()
                    .or((!numbers.is_empty()).then(|| numbers.join(", "))),
                invoice_numbers: (rows.iter())
                    .filter_map(|row| row.invoice_id.zip(row.invoice_number.clone()))
                    .collect(),
            }
        });
    Ok(entries.collect())
}
