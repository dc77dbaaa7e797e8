//! The ledger's accounts and entries, and what reports make of them.

mod aging;
mod earning;
mod figure;
mod statement;

use crate::customer::ExchangeRate;
use crate::tax::TaxGroup;
use uuid::Uuid;

use crate::Timestamp;
use crate::gateway::Gateway;
use crate::money::Currency;
pub use aging::AgeBucket;
pub(crate) use earning::{Correction, Earning, rescale};
pub use figure::CloseFigure;
pub use statement::{Statement, StatementLine};

named_enum! {
    pub enum LedgerAccount as "ledger_account" {
        Cash,
        /// What gateways collect for Dunlin's own invoices passes through it, and leaves it at zero.
        Clearing,
        Receivable,
        /// Revenue that is earned, and that no invoice has billed yet.
        Unbilled,
        /// What tenants can spend on Dunlin's own invoices.
        Credit,
        /// What they can spend at a gateway, or have overpaid there.
        GatewayCredit,
        /// What is billed, and not earned yet.
        DeferredRevenue,
        Tax,
        /// The other side of the debts and the credit that were imported.
        OpeningBalances,
        Revenue,
        Interest,
        CreditNotes,
        Refunds,
        Voids,
        Goodwill,
        Chargebacks,
        BadDebt,
        /// The tax in debts that were written off and in chargebacks, which stays owed.
        UncollectedTax,
        Fees,
    }
}

named_enum! {
    pub enum AccountClass { Asset, Liability, Equity, Revenue, Expense }
}

impl LedgerAccount {
    /// Those that take a sale back.
    pub const CORRECTIONS: [Self; 5] = [
        Self::CreditNotes,
        Self::Refunds,
        Self::Voids,
        Self::Chargebacks,
        Self::BadDebt,
    ];
    /// Each gateway has its own cash, such as `cash:stripe`.
    pub fn name(self, gateway: Gateway) -> String {
        match self {
            Self::Cash => format!("{self}:{gateway}"),
            _ => self.to_string(),
        }
    }

    pub fn class(self) -> AccountClass {
        use LedgerAccount::*;
        match self {
            Cash | Clearing | Receivable | Unbilled => AccountClass::Asset,
            Credit | GatewayCredit | DeferredRevenue | Tax => AccountClass::Liability,
            OpeningBalances => AccountClass::Equity,
            Revenue | Interest | CreditNotes | Refunds | Voids | Goodwill => AccountClass::Revenue,
            Chargebacks | BadDebt | UncollectedTax | Fees => AccountClass::Expense,
        }
    }
}

named_enum! {
    /// What caused an entry. Entries of one moment are listed in this order.
    pub enum EntryKind as "entry_kind" {
        /// A debt or some credit came with an import.
        OpeningBalance,
        Invoice,
        CreditGranted,
        /// A gateway took money for Dunlin's own invoices, or had to give it back.
        Collection,
        Payment,
        Interest,
        Fee,
        CreditNote,
        CreditApplied,
        /// To or from a gateway's balance.
        CreditMoved,
        Refund,
        Chargeback,
        Void,
        Reversal,
        /// What a gateway collected beyond its invoice.
        Overpayment,
        WriteOff,
        CreditExpired,
        /// Revenue is earned. Such an entry is written ahead of its date.
        Recognition,
    }
}

/// One movement of money. Its postings add up to zero.
#[derive(Debug, Clone, PartialEq)]
pub struct Entry {
    pub id: Uuid,
    pub tenant_id: Uuid,
    /// The invoice, payment, credit note, refund, grant, dispute or operation.
    pub source_id: Uuid,
    pub gateway: Gateway,
    pub kind: EntryKind,
    pub currency: Currency,
    pub occurred_at: Timestamp,
    pub postings: Vec<Posting>,
    /// What it adds to the sales and the tax of Dunlin's own documents. Only an entry that is being written has them.
    pub taxes: Vec<(TaxGroup, Option<ExchangeRate>)>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Posting {
    pub account: LedgerAccount,
    pub invoice_id: Option<Uuid>,
    /// A debit is above zero, and a credit below.
    pub amount: i64,
}

impl Entry {
    pub fn sum_in(&self, account: LedgerAccount) -> i64 {
        let postings = self
            .postings
            .iter()
            .filter(|posting| posting.account == account);
        postings.map(|posting| posting.amount).sum()
    }
}

/// An amount as a debit and a credit, of which one is zero.
pub fn debit_and_credit(amount: i64) -> [i64; 2] {
    [amount.max(0), (-amount).max(0)]
}
