//! Entries that are being put together, by what each is about.

use std::collections::BTreeMap;

use uuid::Uuid;

use crate::Timestamp;
use crate::accounting::{EntryKind, LedgerAccount};
use crate::customer::{ExchangeRate, Seller};
use crate::gateway::Gateway;
use crate::invoicing::Invoice;
use crate::money::Currency;
use crate::tax::TaxGroups;

/// One without a time is dated when it changes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Movement {
    pub source_id: Uuid,
    pub gateway: Gateway,
    pub currency: Currency,
    pub kind: EntryKind,
    pub at: Option<Timestamp>,
}

#[derive(Default)]
pub struct Sums {
    /// By account and invoice.
    pub postings: BTreeMap<(LedgerAccount, Option<Uuid>), i64>,
    pub taxes: TaxGroups,
    pub exchange_rate: Option<ExchangeRate>,
}

#[derive(Default)]
pub struct Movements(pub BTreeMap<Movement, Sums>);

/// The id, the gateway and the currency of what moves money.
pub type Source = (Uuid, Gateway, Currency);

pub struct Writer<'a> {
    sums: &'a mut Sums,
    invoice_id: Option<Uuid>,
}

impl Movements {
    pub fn entry(
        &mut self,
        (source_id, gateway, currency): Source,
        kind: EntryKind,
        at: Option<Timestamp>,
    ) -> Writer<'_> {
        self.of(Movement {
            source_id,
            gateway,
            currency,
            kind,
            at,
        })
    }

    pub fn of(&mut self, movement: Movement) -> Writer<'_> {
        Writer {
            sums: self.0.entry(movement).or_default(),
            invoice_id: None,
        }
    }

    pub fn subtract(&mut self, other: Self) {
        for (movement, theirs) in other.0 {
            let own = self.0.entry(movement).or_default();
            theirs
                .postings
                .into_iter()
                .for_each(|(key, amount)| *own.postings.entry(key).or_default() -= amount);
            own.taxes.add(&theirs.taxes, -1);
            own.exchange_rate = own.exchange_rate.or(theirs.exchange_rate);
        }
    }

    /// What they post to some accounts, by invoice.
    pub fn postings_to(
        &self,
        accounts: &[LedgerAccount],
    ) -> BTreeMap<Uuid, Vec<(Movement, LedgerAccount, i64)>> {
        let mut found = BTreeMap::<_, Vec<_>>::new();
        for (movement, sums) in &self.0 {
            for (&(account, invoice_id), &amount) in &sums.postings {
                if let Some(id) = invoice_id.filter(|_| amount != 0 && accounts.contains(&account))
                {
                    found
                        .entry(id)
                        .or_default()
                        .push((*movement, account, amount));
                }
            }
        }
        found
    }
}

impl Writer<'_> {
    pub fn about(self, invoice_id: impl Into<Option<Uuid>>) -> Self {
        Self {
            invoice_id: invoice_id.into(),
            ..self
        }
    }

    /// One side of a posting. A debit is above zero.
    pub fn add(self, account: LedgerAccount, amount: i64) -> Self {
        *self
            .sums
            .postings
            .entry((account, self.invoice_id))
            .or_default() += amount;
        self
    }

    pub fn post(self, debit: LedgerAccount, credit: LedgerAccount, amount: i64) -> Self {
        self.add(debit, amount).add(credit, -amount)
    }

    /// Takes a part of a sale back. On a gateway's invoice, that part's tax goes with it.
    pub fn reduce(
        self,
        invoice: &Invoice,
        debit: LedgerAccount,
        credit: LedgerAccount,
        amount: i64,
    ) -> Self {
        let tax = if invoice.taxes.is_empty() {
            invoice.tax_in(amount)
        } else {
            0
        };
        self.post(debit, credit, amount)
            .post(LedgerAccount::Tax, debit, tax)
    }

    /// The one way in which an own document's tax is posted, so the tax report cannot differ from the ledger. `sign` is -1 to give it back.
    pub fn tax(
        self,
        account: LedgerAccount,
        taxes: &TaxGroups,
        seller: Option<&Seller>,
        sign: i64,
    ) -> Self {
        self.sums.taxes.add(taxes, sign);
        self.sums.exchange_rate = seller.and_then(|seller| seller.exchange_rate);
        self.post(account, LedgerAccount::Tax, sign * taxes.tax())
    }
}
