//! Each figure of a month's close is the sum of some postings.

use super::{EntryKind, LedgerAccount};

named_enum! {
    /// Opening receivables plus `Billed`, less `Voided` and `Collected`, are the closing ones.
    pub enum CloseFigure {
        /// What payers were asked for, after credit.
        Billed,
        /// Debts that were given up: by a void, a credit note or a write-off.
        Voided,
        /// The part of `Voided` that credit notes gave up.
        Credited,
        /// The part of `Voided` that was written off.
        WrittenOff,
        Collected,
        /// Received beyond what invoices owed.
        Overpaid,
        /// What a gateway took for Dunlin's own invoices. Those count it as collected.
        ForOwnInvoices,
        Interest,
        Fees,
        Refunds,
        Chargebacks,
    }
}

impl CloseFigure {
    pub fn accounts(self) -> &'static [LedgerAccount] {
        use LedgerAccount::*;
        match self {
            Self::Billed | Self::Voided | Self::Credited | Self::WrittenOff | Self::Collected => {
                &[Receivable]
            }
            Self::Overpaid => &[Credit, GatewayCredit],
            Self::Interest => &[Interest],
            Self::Fees => &[Fees],
            Self::Refunds | Self::ForOwnInvoices | Self::Chargebacks => &[Cash],
        }
    }

    pub fn kinds(self) -> &'static [EntryKind] {
        use EntryKind::*;
        match self {
            Self::Billed => &[Invoice, CreditApplied],
            Self::Voided => &[Void, CreditNote, WriteOff],
            Self::Credited => &[CreditNote],
            Self::WrittenOff => &[WriteOff],
            Self::Collected | Self::Overpaid => &[Payment, Reversal, Overpayment],
            Self::Interest => &[Interest],
            Self::Fees => &[Fee],
            Self::ForOwnInvoices => &[Collection],
            Self::Refunds => &[Refund],
            Self::Chargebacks => &[Chargeback],
        }
    }

    /// What a posting adds to it.
    pub fn part_of(self, kind: EntryKind, account: LedgerAccount, amount: i64) -> i64 {
        match self {
            _ if !self.kinds().contains(&kind) || !self.accounts().contains(&account) => 0,
            Self::Billed | Self::Fees | Self::ForOwnInvoices => amount,
            _ => -amount,
        }
    }
}
