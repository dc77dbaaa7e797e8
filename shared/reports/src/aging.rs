//! What each tenant owed at the end of a day, by how long it was overdue.

use chrono::NaiveDate;
use dunlin_billing::Billing;
use dunlin_domain::Result;
use dunlin_domain::accounting::AgeBucket;
use dunlin_domain::money::Currency;
use dunlin_queue::browse;
use strum::VariantArray;
use uuid::Uuid;

pub struct Debts {
    pub tenant_id: Uuid,
    pub tenant_name: String,
    pub currency: Currency,
    /// In the order of [`AgeBucket`].
    pub amounts: [i64; AgeBucket::VARIANTS.len()],
}

impl Debts {
    pub fn total(&self) -> i64 {
        self.amounts.iter().sum()
    }
}

/// By currency, and then the largest debt first.
pub async fn read(billing: &Billing, day: NaiveDate) -> Result<Vec<Debts>> {
    let first_days = Vec::from_iter(
        (AgeBucket::VARIANTS[1..].iter()).map(|bucket| *bucket.days_overdue().start()),
    );
    // Going back from what is owed now reads only the ledger's latest part.
    let rows = sqlx::query!(
        r#"WITH owed AS (
               SELECT invoice_id, currency, sum(amount) AS amount FROM (
                   SELECT id AS invoice_id, currency, amount_due(invoices) AS amount FROM invoices WHERE status IN ('open', 'overdue')
                   UNION ALL
                   SELECT invoice_id, currency, -amount FROM postings WHERE account = 'receivable' AND posted_at >= $1
               ) AS changes GROUP BY 1, 2 HAVING sum(amount) <> 0
           )
           SELECT tenant_id, (SELECT name FROM tenants WHERE id = tenant_id) AS "name!", owed.currency AS "currency!: Currency",
               width_bucket(coalesce($2 - coalesce(due_date, overdue_after), 0), $3::int[]) AS "bucket!",
               sum(amount)::bigint AS "amount!"
           FROM owed JOIN invoices ON id = invoice_id GROUP BY 1, 3, 4 ORDER BY 1, 3"#,
        billing.end_of(day),
        day,
        &first_days,
    );
    let rows = rows.fetch_all(&mut *browse(&billing.pool).await?).await?;
    let tenants = rows
        .chunk_by(|one, other| (one.tenant_id, one.currency) == (other.tenant_id, other.currency));
    let mut debts = Vec::from_iter(tenants.map(|rows| Debts {
        tenant_id: rows[0].tenant_id,
        tenant_name: rows[0].name.clone(),
        currency: rows[0].currency,
        amounts: std::array::from_fn(|place| {
            (rows.iter().filter(|row| row.bucket as usize == place))
                .map(|row| row.amount)
                .sum()
        }),
    }));
    debts.sort_by_key(|each| (each.currency, -each.total()));
    Ok(debts)
}
