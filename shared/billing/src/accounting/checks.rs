//! Checking that the books add up. `dunlin doctor` does it, and so does a daily job.

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::money::Currency;
use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_identity::staff;
use sqlx::PgPool;

use crate::Billing;

/// Of each kind.
const MAX_PROBLEMS: i64 = 20;

/// A sentence for each. Every check is one statement, so a change that commits meanwhile cannot upset it.
pub async fn problems(pool: &PgPool) -> Result<Vec<String>> {
    Ok([
        unbalanced_entries(pool).await?,
        wrong_balances(pool).await?,
        wrong_tax(pool).await?,
        gaps(pool).await?,
    ]
    .concat())
}

/// Keeps what it finds for the console and the metrics, and mails it to staff.
pub async fn run(billing: &Billing, cause: &Cause) -> Result<()> {
    let problems = problems(&billing.pool).await?;
    let (company, mut transaction) = (
        billing.company(&billing.pool).await?,
        billing.pool.begin().await?,
    );
    sqlx::query!(
        "UPDATE installation SET books_problems = $1, books_checked_at = now()",
        &problems
    )
    .execute(&mut *transaction)
    .await?;
    if let Some(first) = problems.first() {
        let notice = Notice {
            reason: Some(first.clone()),
            ..Notice::new(NoticeKind::BooksWrong, company.name())
        };
        staff::alert(&mut transaction, None, &notice, cause).await?;
    }
    Ok(transaction.commit().await?)
}

async fn unbalanced_entries(pool: &PgPool) -> Result<Vec<String>> {
    let ids = sqlx::query_scalar!(
        "SELECT entry_id FROM postings GROUP BY posted_at, entry_id, currency HAVING sum(amount) <> 0 LIMIT $1",
        MAX_PROBLEMS
    );
    let ids = ids.fetch_all(pool).await?.into_iter();
    Ok(ids
        .map(|id| format!("The debits and credits of entry {id} differ."))
        .collect())
}

async fn wrong_balances(pool: &PgPool) -> Result<Vec<String>> {
    let rows = sqlx::query!(
        r#"SELECT tenant_id AS "tenant_id!", currency AS "currency!: Currency", account = 'credit' AS "is_credit!",
               sum(posted)::bigint AS "posted!", sum(held)::bigint AS "held!"
           FROM (
               SELECT tenant_id, currency, account, CASE account WHEN 'credit' THEN -amount ELSE amount END AS posted, 0 AS held
               FROM postings WHERE account IN ('receivable', 'credit')
               UNION ALL
               SELECT tenant_id, currency, 'receivable', 0, amount_due(invoices) FROM invoices WHERE status IN ('open', 'overdue')
               UNION ALL
               SELECT tenant_id, currency, 'credit', 0, remaining FROM credit_grants WHERE remaining > 0
           ) AS both_sides
           GROUP BY tenant_id, currency, account HAVING sum(posted) <> sum(held) LIMIT $1"#,
        MAX_PROBLEMS
    );
    let problems = rows.fetch_all(pool).await?.into_iter().map(|row| {
        let (account, holders) = if row.is_credit {
            ("credit", "grants hold")
        } else {
            ("receivable", "invoices owe")
        };
        let [posted, held] = [row.posted, row.held].map(|amount| row.currency.money(amount));
        format!(
            "The ledger has {posted} of {account} for tenant {}, whose {holders} {held}.",
            row.tenant_id
        )
    });
    Ok(problems.collect())
}

async fn wrong_tax(pool: &PgPool) -> Result<Vec<String>> {
    let rows = sqlx::query!(
        r#"SELECT currency AS "currency!: Currency", sum(posted)::bigint AS "posted!", sum(reported)::bigint AS "reported!"
        FROM (
            SELECT currency, -amount AS posted, 0 AS reported FROM postings WHERE account = 'tax' AND gateway = 'manual'
            UNION ALL SELECT currency, 0, tax FROM tax_postings
        ) AS both_sides
        GROUP BY currency HAVING sum(posted) <> sum(reported)"#
    );
    let problems = rows.fetch_all(pool).await?.into_iter().map(|row| {
        let [posted, reported] =
            [row.posted, row.reported].map(|amount| row.currency.money(amount));
        format!("The ledger has {posted} of tax, and the tax report {reported}.")
    });
    Ok(problems.collect())
}

async fn gaps(pool: &PgPool) -> Result<Vec<String>> {
    let rows = sqlx::query!(
        r#"WITH stored AS (
               SELECT rtrim(number, '0123456789') AS stem, count(*) FROM (
                   SELECT number FROM invoices WHERE gateway = 'manual' AND kind <> 'opening'
                   UNION ALL
                   SELECT number FROM credit_notes WHERE gateway = 'manual'
               ) AS documents GROUP BY 1
           ), counters AS (
               SELECT concat_ws('-', prefix, year, nullif(series, ''), '') AS stem, last - skipped AS given FROM invoice_numbers
           )
           SELECT rtrim(stem, '-') AS "stem!", coalesce(given, 0) AS "given!", coalesce(count, 0) AS "stored!"
           FROM stored FULL JOIN counters USING (stem) WHERE coalesce(given, 0) <> coalesce(count, 0) LIMIT $1"#,
        MAX_PROBLEMS
    );
    let problems = rows.fetch_all(pool).await?.into_iter().map(|row| {
        format!(
            "The numbers of {} have a gap: {} were given out, and {} are on documents.",
            row.stem, row.given, row.stored
        )
    });
    Ok(problems.collect())
}
