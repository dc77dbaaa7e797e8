//! Whose a transfer is. It is booked only if that is certain, and otherwise staff get suggestions.

mod suggestions;

pub use suggestions::{Clue, Suggestion};

use std::collections::{HashMap, HashSet};

use chrono::NaiveDate;
use uuid::Uuid;

use super::{StatementFormat, Transfer};
use crate::invoicing::reference;
use crate::money::Money;
use crate::text;

/// Of a reference or a number, in letters and digits.
const MAX_KEY_LENGTH: usize = 40;

const LEGAL_FORMS: &str =
    "ab ag bv co corp e eireli epp ev gbr gmbh inc kg llc ltd ltda me ohg oy sa sarl sas sl srl ug";

/// One of Dunlin's own invoices that a transfer could name.
#[derive(Debug, Clone)]
pub struct Candidate {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub number: String,
    /// Zero once it is paid.
    pub unpaid: Money,
    pub is_void: bool,
}

#[derive(Debug, Clone)]
pub struct Debtor {
    pub name: String,
    pub legal_name: Option<String>,
    /// The day that Dunlin got it.
    pub since: NaiveDate,
}

impl Debtor {
    fn names(&self) -> impl Iterator<Item = &str> {
        [&self.name]
            .into_iter()
            .chain(&self.legal_name)
            .map(String::as_str)
    }
}

/// One that a transfer must not repeat.
#[derive(Debug, Clone)]
pub struct EarlierPayment {
    pub money: Money,
    pub paid_on: NaiveDate,
    /// That of its statement, unless staff recorded it.
    pub format: Option<StatementFormat>,
}

impl EarlierPayment {
    /// How far the day that staff gave a payment may be from the bank's.
    pub const DAYS_APART: i64 = 10;
    /// How far one format's booking day may be from another's value day.
    const DAYS_BETWEEN_FORMATS: i64 = 5;

    fn may_be(&self, transfer: &Transfer, may_be_part: bool) -> Option<String> {
        let Self {
            money,
            paid_on,
            format,
        } = self;
        let (is_equal, days) = (
            *money == transfer.money,
            (*paid_on - transfer.booked_on).num_days().abs(),
        );
        let (who, fits) = match *format {
            None => (
                "Staff recorded",
                (is_equal || may_be_part && money.amount < transfer.money.amount)
                    && days <= Self::DAYS_APART,
            ),
            Some(other) if other != transfer.format => (
                "Another statement had",
                is_equal && days <= Self::DAYS_BETWEEN_FORMATS,
            ),
            // Only in CAMT can a bank's ids be trusted to tell two transfers apart.
            Some(same) => (
                "Another statement had",
                is_equal && days == 0 && same != StatementFormat::Camt,
            ),
        };
        fits.then(|| {
            format!(
                "{who} a payment of {money} for {paid_on}. If this is the same money, ignore it."
            )
        })
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Verdict {
    Certain {
        tenant_id: Uuid,
        invoice_ids: Vec<Uuid>,
    },
    /// With the cause, if it names an invoice all the same.
    Unsure(Option<String>),
}

#[derive(Default)]
pub struct Matcher {
    /// Oldest first.
    invoices: Vec<Candidate>,
    /// By reference and by number: an invoice's place, and whether that key cannot be there by chance.
    keys: HashMap<String, Vec<(usize, bool)>>,
    debtors: HashMap<Uuid, Debtor>,
    /// Each tenant's names, by [`name_key`].
    names: HashSet<String>,
    /// By [`Transfer::payer_key`]: the tenants that it has paid for.
    pub known_payers: HashMap<String, HashSet<Uuid>>,
    pub earlier_payments: HashMap<Uuid, Vec<EarlierPayment>>,
}

impl Matcher {
    pub fn new(invoices: Vec<Candidate>, debtors: HashMap<Uuid, Debtor>) -> Self {
        let names = debtors
            .values()
            .flat_map(Debtor::names)
            .map(name_key)
            .filter(|key| !key.is_empty())
            .collect();
        let mut keys = HashMap::<_, Vec<_>>::new();
        for (place, invoice) in invoices.iter().enumerate() {
            let number = text::compact(&invoice.number);
            // A short or plain number could be a date, an amount or a customer's number.
            let is_distinct = number.len() >= 6
                && number.contains(char::is_alphabetic)
                && number.contains(char::is_numeric);
            keys.entry(number).or_default().push((place, is_distinct));
            keys.entry(reference::of(&invoice.number).to_lowercase())
                .or_default()
                .push((place, true));
        }
        Self {
            invoices,
            keys,
            debtors,
            names,
            ..Self::default()
        }
    }

    pub fn judge(&self, transfer: &Transfer) -> Verdict {
        let (words, payers) = (words_of(transfer), self.tenants_paid_by(transfer));
        let is_certain = |invoice: &Candidate, is_distinct: bool| {
            is_distinct
                || payers.contains(&invoice.tenant_id)
                || self.is_named(invoice.tenant_id, &words)
        };
        let named = Vec::from_iter(
            self.named_in(&transfer.text)
                .into_iter()
                .filter(|(invoice, is_distinct)| is_certain(invoice, *is_distinct))
                .map(|(invoice, _)| invoice),
        );
        let Some(first) = named.first() else {
            return Verdict::Unsure(None);
        };
        let (tenant_id, has_reference) = (
            first.tenant_id,
            text::compact(&transfer.text).contains(&reference::of(&first.number).to_lowercase()),
        );
        let doubt = if named.iter().any(|other| other.tenant_id != tenant_id) {
            Some("It names invoices of several tenants.".into())
        } else if let Some(other) = named
            .iter()
            .find(|invoice| invoice.unpaid.currency != transfer.money.currency)
        {
            Some(format!(
                "Invoice {} is in {}.",
                other.number, other.unpaid.currency
            ))
        } else if named.iter().all(|invoice| invoice.is_void) {
            Some(format!("Invoice {} is void.", first.number))
        } else if !has_reference && !payers.is_empty() && !payers.contains(&tenant_id) {
            Some(format!(
                "It names invoice {}, but this payer has paid only for other tenants.",
                first.number
            ))
        } else if !has_reference
            && payers.is_empty()
            && !self.is_named(tenant_id, &words)
            && self.names.contains(&name_key(&transfer.payer))
        {
            Some(format!(
                "It names invoice {}, but its payer has another tenant's name.",
                first.number
            ))
        } else if transfer.speaks_of_reversal() {
            Some("Its text speaks of a reversal.".into())
        } else {
            let is_settled = named.iter().all(|invoice| invoice.unpaid.amount == 0);
            self.may_be_counted(transfer, tenant_id, is_settled)
        };
        match doubt {
            Some(_) => Verdict::Unsure(doubt),
            None => Verdict::Certain {
                tenant_id,
                invoice_ids: named.iter().map(|invoice| invoice.id).collect(),
            },
        }
    }

    /// A debit that names one may take its payment back.
    pub fn invoice_named_in(&self, debit: &Transfer) -> Option<&Candidate> {
        let mut named = self.named_in(&debit.text).into_iter();
        named
            .find(|(_, is_distinct)| *is_distinct || debit.speaks_of_reversal())
            .map(|(invoice, _)| invoice)
    }

    /// Why the books may have this money already. If the invoices that it names are settled, staff may have recorded it in parts.
    fn may_be_counted(
        &self,
        transfer: &Transfer,
        tenant_id: Uuid,
        is_settled: bool,
    ) -> Option<String> {
        if self
            .debtors
            .get(&tenant_id)
            .is_some_and(|debtor| transfer.booked_on < debtor.since)
        {
            return Some("It came before the tenant was in Dunlin, so its opening balance may count it already.".into());
        }
        self.earlier_payments
            .get(&tenant_id)?
            .iter()
            .find_map(|earlier| earlier.may_be(transfer, is_settled))
    }

    fn tenants_paid_by(&self, transfer: &Transfer) -> HashSet<Uuid> {
        let key = Transfer::payer_key(&transfer.payer_account, &transfer.payer);
        key.and_then(|key| self.known_payers.get(&key).cloned())
            .unwrap_or_default()
    }

    /// Whether every word of one of a tenant's names is there, leaving its legal form aside.
    fn is_named(&self, tenant_id: Uuid, words: &HashSet<String>) -> bool {
        let Some(debtor) = self.debtors.get(&tenant_id) else {
            return false;
        };
        debtor.names().any(|name| {
            let own = Vec::from_iter(without_legal_form(name));
            !own.is_empty() && own.iter().all(|word| words.contains(word))
        })
    }

    /// Banks and payers put spaces anywhere, so neighbouring runs of letters and of digits are joined. A number
    /// is never found inside a longer one.
    fn named_in(&self, written: &str) -> Vec<(&Candidate, bool)> {
        let folded = text::fold(written);
        let runs = folded.as_bytes().chunk_by(|one, other| {
            one.is_ascii_digit() && other.is_ascii_digit()
                || one.is_ascii_alphabetic() && other.is_ascii_alphabetic()
        });
        let runs = Vec::from_iter(
            runs.filter(|run| run[0].is_ascii_alphanumeric())
                .filter_map(|run| str::from_utf8(run).ok()),
        );
        let mut named = Vec::<(&Candidate, bool)>::new();
        for start in 0..runs.len() {
            // After the start of a reference only the whole reference counts, so a slip in it is caught.
            let is_in_reference =
                start >= 2 && runs[start - 2] == "rf" && runs[start - 1].len() == 2;
            let mut key = String::new();
            for run in &runs[start..] {
                key += run;
                if key.len() > MAX_KEY_LENGTH {
                    break;
                }
                for (place, is_distinct) in self.keys.get(&key).into_iter().flatten() {
                    let (invoice, is_distinct) =
                        (&self.invoices[*place], *is_distinct && !is_in_reference);
                    match named.iter_mut().find(|(known, _)| known.id == invoice.id) {
                        Some((_, was_distinct)) => *was_distinct |= is_distinct,
                        None => named.push((invoice, is_distinct)),
                    }
                }
            }
        }
        named
    }
}

fn words_of(transfer: &Transfer) -> HashSet<String> {
    name_words(&transfer.payer)
        .chain(name_words(&transfer.text))
        .flat_map(|word| [without_umlauts(&word), word])
        .collect()
}

fn name_words(name: &str) -> impl Iterator<Item = String> + use<> {
    Vec::from_iter(
        text::slugify(&name.replace('.', ""))
            .split('-')
            .filter(|word| !word.is_empty())
            .map(str::to_owned),
    )
    .into_iter()
}

fn without_legal_form(name: &str) -> impl Iterator<Item = String> + use<> {
    name_words(name).filter(|word| !LEGAL_FORMS.split(' ').any(|form| form == word))
}

/// The same for every spelling of a name.
fn name_key(name: &str) -> String {
    without_umlauts(&String::from_iter(without_legal_form(name)))
}

/// A bank writes Müller as MUELLER.
fn without_umlauts(word: &str) -> String {
    word.replace("ae", "a")
        .replace("oe", "o")
        .replace("ue", "u")
}

#[cfg(test)]
mod tests;
