//! Whose a transfer may be, where that is not certain.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use uuid::Uuid;

use super::{Candidate, Matcher, Transfer, words_of};

const MAX_SUGGESTIONS: usize = 3;

named_enum! {
    /// Why a tenant is suggested, the weakest first.
    pub enum Clue { Amount, Name, InvoiceNumber, KnownAccount }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Suggestion {
    pub tenant_id: Uuid,
    pub tenant_name: String,
    /// Each one's id and number. Without any, the oldest is settled first.
    pub invoices: Vec<(Uuid, String)>,
    pub clues: BTreeSet<Clue>,
}

impl Matcher {
    /// Why pressing one of its suggestions could book its money twice.
    pub fn warning(&self, transfer: &Transfer, suggestions: &[Suggestion]) -> Option<String> {
        suggestions.iter().find_map(
            |Suggestion {
                 tenant_id,
                 tenant_name,
                 ..
             }| {
                // One of the same format may well be of the same statement.
                let mut others = self
                    .earlier_payments
                    .get(tenant_id)?
                    .iter()
                    .filter(|earlier| earlier.format != Some(transfer.format));
                others
                    .find_map(|earlier| earlier.may_be(transfer, false))
                    .map(|doubt| format!("{tenant_name}: {doubt}"))
            },
        )
    }

    /// The likeliest first.
    pub fn suggest(&self, transfer: &Transfer) -> Vec<Suggestion> {
        let (words, payers) = (words_of(transfer), self.tenants_paid_by(transfer));
        let mut found = HashMap::<Uuid, (BTreeSet<Clue>, Vec<&Candidate>)>::new();
        let is_payable = |invoice: &&Candidate| {
            invoice.unpaid.amount > 0 && invoice.unpaid.currency == transfer.money.currency
        };
        for (invoice, _) in self.named_in(&transfer.text) {
            let (clues, invoices) = found.entry(invoice.tenant_id).or_default();
            clues.insert(Clue::InvoiceNumber);
            invoices.extend(Some(invoice).filter(is_payable));
        }
        let mut sums = HashMap::<Uuid, i64>::new();
        for invoice in self.invoices.iter().filter(is_payable) {
            let sum = sums.entry(invoice.tenant_id).or_default();
            *sum = sum.saturating_add(invoice.unpaid.amount);
            if invoice.unpaid == transfer.money || *sum == transfer.money.amount {
                let (clues, invoices) = found.entry(invoice.tenant_id).or_default();
                let is_first = clues.insert(Clue::Amount) && invoices.is_empty();
                invoices
                    .extend(Some(invoice).filter(|_| is_first && invoice.unpaid == transfer.money));
            }
        }
        for id in self.debtors.keys() {
            let clues = [
                (Clue::KnownAccount, payers.contains(id)),
                (Clue::Name, self.is_named(*id, &words)),
            ];
            for (clue, _) in clues.into_iter().filter(|(_, applies)| *applies) {
                found.entry(*id).or_default().0.insert(clue);
            }
        }
        // An amount says nothing by itself if many owe it, or one who has more to show for it.
        if found.len() > MAX_SUGGESTIONS || found.values().any(|(clues, _)| clues.len() > 1) {
            found.retain(|_, (clues, _)| clues.last() != Some(&Clue::Amount));
        }
        let mut suggestions = Vec::from_iter(found.into_iter().filter_map(
            |(tenant_id, (clues, invoices))| {
                Some(Suggestion {
                    tenant_id,
                    tenant_name: self.debtors.get(&tenant_id)?.name.clone(),
                    invoices: invoices
                        .iter()
                        .map(|invoice| (invoice.id, invoice.number.clone()))
                        .collect(),
                    clues,
                })
            },
        ));
        suggestions.sort_by_key(|each| {
            (
                Reverse((each.clues.len(), each.clues.last().copied())),
                each.tenant_id,
            )
        });
        suggestions.truncate(MAX_SUGGESTIONS);
        suggestions
    }
}
