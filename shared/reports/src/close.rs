//! A month's close, from the ledger, in the company's time zone.

use dunlin_billing::Billing;
use dunlin_domain::Result;
use dunlin_domain::accounting::{CloseFigure, EntryKind, LedgerAccount};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_queue::browse;

use dunlin_domain::time::Month;

struct Sum {
    gateway: Gateway,
    currency: Currency,
    kind: EntryKind,
    account: LedgerAccount,
    earlier: i64,
    in_month: i64,
    recorded_late: i64,
    from_locked_months: i64,
}

/// One gateway's month in one currency.
pub struct Close {
    pub gateway: Gateway,
    pub currency: Currency,
    sums: Vec<Sum>,
}

impl Close {
    pub fn in_month(&self, figure: CloseFigure) -> i64 {
        self.of(figure, |sum| sum.in_month)
    }

    /// The part of the month's that was recorded after it had ended.
    pub fn recorded_late(&self, figure: CloseFigure) -> i64 {
        self.of(figure, |sum| sum.recorded_late)
    }

    /// The part of the month's that occurred in an earlier one, which was locked by then.
    pub fn of_locked_months(&self, figure: CloseFigure) -> i64 {
        self.of(figure, |sum| sum.from_locked_months)
    }

    /// With the debts that were imported for this month, since Dunlin has not billed those.
    pub fn opening_receivables(&self) -> i64 {
        self.receivables(|sum| sum.earlier) + self.imported_receivables()
    }

    pub fn imported_receivables(&self) -> i64 {
        self.receivables(|sum| {
            if sum.kind == EntryKind::OpeningBalance {
                sum.in_month
            } else {
                0
            }
        })
    }

    pub fn closing_receivables(&self) -> i64 {
        self.receivables(|sum| sum.earlier + sum.in_month)
    }

    fn receivables(&self, part: fn(&Sum) -> i64) -> i64 {
        (self
            .sums
            .iter()
            .filter(|sum| sum.account == LedgerAccount::Receivable))
        .map(part)
        .sum()
    }

    fn of(&self, figure: CloseFigure, part: fn(&Sum) -> i64) -> i64 {
        (self.sums.iter())
            .map(|sum| figure.part_of(sum.kind, sum.account, part(sum)))
            .sum()
    }
}

pub async fn read(billing: &Billing, month: Month) -> Result<Vec<Close>> {
    let sums = sqlx::query_as!(
        Sum,
        r#"SELECT gateway AS "gateway!", currency AS "currency!: Currency", kind AS "kind!", account AS "account!",
               earlier::bigint AS "earlier!", in_month::bigint AS "in_month!", coalesce(late, 0)::bigint AS "recorded_late!",
               coalesce(moved, 0)::bigint AS "from_locked_months!"
           FROM (
               SELECT gateway, currency, kind, account, sum(amount) AS earlier, 0 AS in_month, 0 AS late, 0 AS moved
               FROM postings WHERE posted_at < $1 AND account = 'receivable' GROUP BY 1, 2, 3, 4
               UNION ALL
               SELECT gateway, currency, kind, account, 0, sum(amount), sum(amount) FILTER (WHERE recorded_at >= $2),
                   sum(amount) FILTER (WHERE occurred_at < posted_at)
               FROM postings WHERE posted_at >= $1 AND posted_at < $2 GROUP BY 1, 2, 3, 4
           ) AS sums ORDER BY 1, 2"#,
        billing.zone().start_of(month.0),
        billing.zone().start_of(month.next().0)
    );
    let mut closes: Vec<Close> = Vec::new();
    for sum in sums.fetch_all(&mut *browse(&billing.pool).await?).await? {
        match closes
            .last_mut()
            .filter(|last| (last.gateway, last.currency) == (sum.gateway, sum.currency))
        {
            Some(close) => close.sums.push(sum),
            None => closes.push(Close {
                gateway: sum.gateway,
                currency: sum.currency,
                sums: vec![sum],
            }),
        }
    }
    Ok(closes)
}
