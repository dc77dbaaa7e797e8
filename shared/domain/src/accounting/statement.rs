//! A tenant's side of the ledger: what it owes, less its credit.

use super::{Entry, EntryKind, LedgerAccount, debit_and_credit};
use crate::Timestamp;
use crate::money::Currency;

/// In one currency. A balance below zero is in the tenant's favour.
#[derive(Debug, Clone)]
pub struct Statement {
    pub currency: Currency,
    pub opening: i64,
    pub lines: Vec<StatementLine>,
}

#[derive(Debug, Clone)]
pub struct StatementLine {
    pub at: Timestamp,
    pub kind: EntryKind,
    pub reference: Option<String>,
    /// It raises the balance.
    pub debit: i64,
    pub credit: i64,
    pub balance: i64,
}

impl Statement {
    pub const ACCOUNTS: [LedgerAccount; 2] = [LedgerAccount::Receivable, LedgerAccount::Credit];

    pub fn closing(&self) -> i64 {
        self.lines.last().map_or(self.opening, |line| line.balance)
    }

    /// An entry that moves nothing for the tenant, such as a gateway's fee, is left out.
    pub fn add(&mut self, entry: &Entry, at: Timestamp, reference: Option<String>) {
        let change: i64 = Self::ACCOUNTS
            .iter()
            .map(|account| entry.sum_in(*account))
            .sum();
        let [debit, credit] = match (change, entry.kind) {
            // A refund with no credit note takes the sale back as it pays the money out.
            (0, EntryKind::Refund) => [-entry.sum_in(LedgerAccount::Cash); 2],
            (0, _) => return,
            _ => debit_and_credit(change),
        };
        let balance = self.closing() + change;
        self.lines.push(StatementLine {
            at,
            kind: entry.kind,
            reference,
            debit,
            credit,
            balance,
        });
    }
}
