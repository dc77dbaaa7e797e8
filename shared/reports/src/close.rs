//! A month's close, from the journal, in the company's time zone.

use dunlin_billing::Billing;
use dunlin_domain::Result;
use dunlin_domain::account::EntryKind;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;

use crate::Month;

struct Sum {
    gateway: Gateway,
    currency: Currency,
    kind: EntryKind,
    earlier: i64,
    in_month: i64,
    recorded_late: i64,
}

/// One gateway's month in one currency.
pub struct Close {
    pub gateway: Gateway,
    pub currency: Currency,
    sums: Vec<Sum>,
}

impl Close {
    pub fn in_month(&self, kind: EntryKind) -> i64 {
        self.of(kind, |sum| sum.in_month)
    }

    /// The part of the month's that was recorded after it had ended.
    pub fn recorded_late(&self, kind: EntryKind) -> i64 {
        self.of(kind, |sum| sum.recorded_late)
    }

    pub fn opening_receivables(&self) -> i64 {
        self.receivables(|sum| sum.earlier)
    }

    pub fn closing_receivables(&self) -> i64 {
        self.receivables(|sum| sum.earlier + sum.in_month)
    }

    fn receivables(&self, part: fn(&Sum) -> i64) -> i64 {
        self.of(EntryKind::Billed, part)
            - self.of(EntryKind::Voided, part)
            - self.of(EntryKind::Collected, part)
    }

    fn of(&self, kind: EntryKind, part: fn(&Sum) -> i64) -> i64 {
        self.sums
            .iter()
            .filter(|sum| sum.kind == kind)
            .map(part)
            .sum()
    }
}

pub async fn read(billing: &Billing, month: Month) -> Result<Vec<Close>> {
    let sums = sqlx::query_as!(
        Sum,
        r#"SELECT gateway, currency, kind,
               coalesce(sum(amount) FILTER (WHERE at < $1), 0)::bigint AS "earlier!",
               coalesce(sum(amount) FILTER (WHERE at >= $1), 0)::bigint AS "in_month!",
               coalesce(sum(amount) FILTER (WHERE at >= $1 AND recorded_at >= $2), 0)::bigint
                   AS "recorded_late!"
           FROM journal
           WHERE at < $2
           GROUP BY gateway, currency, kind
           ORDER BY gateway, currency"#,
        billing.config.zone.start_of(month.0),
        billing.config.zone.start_of(month.next().0)
    );
    let mut closes: Vec<Close> = Vec::new();
    for sum in sums.fetch_all(&billing.pool).await? {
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
