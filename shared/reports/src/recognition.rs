//! Revenue by the month in which it is earned, from the ledger. Amounts are without tax.

use std::collections::BTreeMap;

use chrono::{Months, NaiveDate};
use dunlin_billing::Billing;
use dunlin_domain::accounting::LedgerAccount;
use dunlin_domain::money::Currency;
use dunlin_domain::time::Month;
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_queue::browse;

const MAX_MONTHS: usize = 240;

/// What is `deferred`, less what is `unbilled`, moves by `billed` less `recognized`.
#[derive(Debug, Clone, Copy)]
pub struct RevenueMonth {
    pub currency: Currency,
    pub month: Month,
    /// Less all that was taken back.
    pub billed: i64,
    pub earned: i64,
    /// What credit notes, refunds, voids, write-offs and chargebacks took back of revenue that had been earned.
    pub corrections: i64,
    /// At its end, with the prepaid credit that is not used yet.
    pub deferred: i64,
    pub unbilled: i64,
    /// The credit that was given away, less what has expired of that.
    pub goodwill: i64,
}

impl RevenueMonth {
    pub fn recognized(&self) -> i64 {
        self.earned - self.corrections
    }
}

/// The revenue that one month's invoices bring, by the month that recognizes it.
pub struct WaterfallRow {
    pub currency: Currency,
    pub billed_in: Month,
    /// One for each of the report's months.
    pub recognized: Vec<i64>,
    /// What the months after those bring.
    pub later: i64,
}

/// By default the twelve up to this one. A month that is not over has all that its invoices so far will earn.
pub async fn months(
    billing: &Billing,
    from: Option<NaiveDate>,
    to: Option<NaiveDate>,
) -> Result<Vec<Month>> {
    let last = Month::of(to.unwrap_or(billing.today().await?.max(from.unwrap_or_default())));
    let first = Month::of(from.unwrap_or(last.0 - Months::new(11)));
    match Vec::from_iter(first.through(last).take(MAX_MONTHS + 1)) {
        months if months.is_empty() => Err(Error::invalid("to", "Must not be before from.")),
        months if months.len() > MAX_MONTHS => Err(Error::invalid(
            "from",
            format!("Ask for up to {MAX_MONTHS} months at a time."),
        )),
        months => Ok(months),
    }
}

/// Where each month begins, and where the last ends. `width_bucket` numbers them from 1, and what is earlier as 0.
fn bounds(billing: &Billing, months: &[Month]) -> Vec<Timestamp> {
    let after = months.last().map(|last| last.next());
    months
        .iter()
        .copied()
        .chain(after)
        .map(|month| billing.zone().start_of(month.0))
        .collect()
}

/// By currency, oldest first, from the first month that has anything.
pub async fn by_month(billing: &Billing, months: &[Month]) -> Result<Vec<RevenueMonth>> {
    let bounds = bounds(billing, months);
    let sums = sqlx::query!(
        r#"SELECT currency, width_bucket(posted_at, $1::timestamptz[]) AS "place!", account, sum(amount)::bigint AS "amount!"
        FROM postings
        WHERE posted_at < $2 AND (
            account = ANY($3) OR account IN ('revenue', 'deferred_revenue', 'unbilled', 'goodwill')
            OR account = 'credit' AND source_id IN (SELECT id FROM credit_grants WHERE origin = 'prepaid')
        )
        GROUP BY 1, 2, 3 ORDER BY 1, 2"#,
        &bounds,
        bounds.last(),
        &LedgerAccount::CORRECTIONS as &[LedgerAccount]
    );
    let (sums, mut rows) = (
        sums.fetch_all(&mut *browse(&billing.pool).await?).await?,
        Vec::new(),
    );
    for sums in sums.chunk_by(|one, other| one.currency == other.currency) {
        let sum = |accounts: &[LedgerAccount], places: std::ops::RangeInclusive<i32>| -> i64 {
            sums.iter()
                .filter(|sum| accounts.contains(&sum.account) && places.contains(&sum.place))
                .map(|sum| sum.amount)
                .sum()
        };
        let (deferred, unbilled) = (
            [LedgerAccount::DeferredRevenue, LedgerAccount::Credit],
            [LedgerAccount::Unbilled],
        );
        for (place, month) in (1..)
            .zip(months)
            .filter(|(place, _)| *place >= sums[0].place)
        {
            let (earned, corrections) = (
                -sum(&[LedgerAccount::Revenue], place..=place),
                sum(&LedgerAccount::CORRECTIONS, place..=place),
            );
            rows.push(RevenueMonth {
                currency: sums[0].currency,
                month: *month,
                billed: earned
                    - corrections
                    - sum(&deferred, place..=place)
                    - sum(&unbilled, place..=place),
                earned,
                corrections,
                deferred: -sum(&deferred, 0..=place),
                unbilled: sum(&unbilled, 0..=place),
                goodwill: sum(&[LedgerAccount::Goodwill], place..=place),
            });
        }
    }
    Ok(rows)
}

/// By currency and month of billing. What is earned before it is billed counts as billed in its own month.
pub async fn waterfall(billing: &Billing, months: &[Month]) -> Result<Vec<WaterfallRow>> {
    let (bounds, zone) = (bounds(billing, months), billing.zone());
    let sums = sqlx::query!(
        r#"SELECT postings.currency, date_trunc('month', least(issued_at, posted_at) AT TIME ZONE $3)::date AS "billed_in!",
            width_bucket(posted_at, $1::timestamptz[]) AS "place!", -sum(amount)::bigint AS "amount!"
        FROM postings LEFT JOIN invoices ON id = invoice_id
        WHERE posted_at >= ($1::timestamptz[])[1] AND least(issued_at, posted_at) < $2 AND (account = ANY($4) OR account = 'revenue')
        GROUP BY 1, 2, 3 HAVING sum(amount) <> 0"#,
        &bounds,
        bounds.last(),
        zone.to_string(),
        &LedgerAccount::CORRECTIONS as &[LedgerAccount]
    );
    let mut rows = BTreeMap::new();
    for sum in sums.fetch_all(&mut *browse(&billing.pool).await?).await? {
        let (currency, billed_in) = (sum.currency, Month(sum.billed_in));
        let row = rows
            .entry((currency, billed_in))
            .or_insert_with(|| WaterfallRow {
                currency,
                billed_in,
                recognized: vec![0; months.len()],
                later: 0,
            });
        *row.recognized
            .get_mut(sum.place as usize - 1)
            .unwrap_or(&mut row.later) += sum.amount;
    }
    Ok(rows.into_values().collect())
}
