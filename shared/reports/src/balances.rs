//! The trial balance, and a tenant's balance and statement.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use dunlin_billing::{Billing, Days};
use dunlin_domain::accounting::{LedgerAccount, Statement};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::{Error, Result};
use dunlin_queue::browse;
use uuid::Uuid;

use crate::ledger::{self, EntryFilter};

const MAX_STATEMENT_ENTRIES: i64 = 10_000;

pub struct AccountBalance {
    pub currency: Currency,
    pub account: LedgerAccount,
    /// Only cash is kept by gateway.
    pub gateway: Option<Gateway>,
    /// A debit is above zero.
    pub amount: i64,
}

impl AccountBalance {
    pub fn name(&self) -> String {
        self.account.name(self.gateway.unwrap_or(Gateway::Manual))
    }
}

/// At the end of a day.
pub async fn trial_balance(billing: &Billing, day: NaiveDate) -> Result<Vec<AccountBalance>> {
    let sums = sqlx::query!(
        r#"SELECT currency, account, gateway, sum(amount)::bigint AS "amount!" FROM postings WHERE posted_at < $1 GROUP BY 1, 2, 3"#,
        billing.end_of(day),
    );
    let mut balances = BTreeMap::<_, i64>::new();
    for sum in sums.fetch_all(&mut *browse(&billing.pool).await?).await? {
        let gateway = (sum.account == LedgerAccount::Cash).then_some(sum.gateway);
        *balances
            .entry((sum.currency, sum.account, gateway))
            .or_default() += sum.amount;
    }
    let rows = balances
        .into_iter()
        .map(|((currency, account, gateway), amount)| AccountBalance {
            currency,
            account,
            gateway,
            amount,
        });
    Ok(rows.collect())
}

pub struct TenantBalance {
    pub currency: Currency,
    pub owed: i64,
    /// The part of that which is past its due date.
    pub overdue: i64,
    pub credit: i64,
    /// The credit that is valid now, less the usage that is not billed yet.
    pub available: i64,
}

/// In each currency that the tenant has been billed in, or has paid in.
pub async fn of_tenant(billing: &Billing, tenant_id: Uuid) -> Result<Vec<TenantBalance>> {
    let (usage, now) = dunlin_billing::usage::reading::current(billing, tenant_id).await?;
    let balances = sqlx::query_as!(
        TenantBalance,
        r#"SELECT currency AS "currency!: Currency",
               sum(owed)::bigint AS "owed!", sum(overdue)::bigint AS "overdue!", sum(credit)::bigint AS "credit!", sum(credit)::bigint AS "available!"
           FROM (
               SELECT currency, amount_due(invoices) AS owed, CASE status WHEN 'overdue' THEN amount_due(invoices) ELSE 0 END AS overdue,
                   0 AS credit
               FROM invoices WHERE tenant_id = $1 AND issued_at IS NOT NULL
               UNION ALL
               SELECT currency, 0, 0, remaining FROM credit_grants WHERE tenant_id = $1
               UNION ALL
               SELECT currency, 0, 0, 0 FROM subscriptions WHERE tenant_id = $1
           ) AS parts GROUP BY 1 ORDER BY 1"#,
        tenant_id,
    );
    let mut balances = balances.fetch_all(&billing.pool).await?;
    for balance in &mut balances {
        let usage = usage
            .as_ref()
            .filter(|usage| usage.currency == balance.currency);
        balance.available = usage.map_or(balance.credit, |usage| usage.available(now));
    }
    Ok(balances)
}

/// One for each currency.
pub async fn statements(billing: &Billing, tenant_id: Uuid, days: Days) -> Result<Vec<Statement>> {
    let filter = EntryFilter {
        tenant_id: Some(tenant_id),
        posted: days,
        accounts: [&Statement::ACCOUNTS[..], &[LedgerAccount::Cash]].concat(),
        ..EntryFilter::default()
    };
    let entries = ledger::after(billing, &filter, None, MAX_STATEMENT_ENTRIES + 1).await?;
    if entries.len() as i64 > MAX_STATEMENT_ENTRIES {
        return Err(Error::invalid(
            "from",
            format!(
                "These days have over {MAX_STATEMENT_ENTRIES} entries. Ask for fewer at a time."
            ),
        ));
    }
    let begin = |currency, opening| Statement {
        currency,
        opening,
        lines: Vec::new(),
    };
    let mut statements = BTreeMap::new();
    if let Some(eve) = days.from.and_then(|day| day.pred_opt()) {
        let earlier = EntryFilter {
            posted: Days {
                from: None,
                to: Some(eve),
            },
            accounts: Statement::ACCOUNTS.into(),
            ..filter
        };
        let openings = ledger::sums(billing, &earlier).await?.into_iter();
        statements.extend(openings.map(|(currency, sum)| (currency, begin(currency, sum))));
    }
    for posted in entries {
        let currency = posted.entry.currency;
        let statement = statements
            .entry(currency)
            .or_insert_with(|| begin(currency, 0));
        statement.add(&posted.entry, posted.posted_at, posted.reference);
    }
    Ok(statements.into_values().collect())
}
