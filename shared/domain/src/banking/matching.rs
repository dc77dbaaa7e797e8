//! Whose a transfer is. It is booked only if that is certain, and otherwise staff get suggestions.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap, HashSet};

use chrono::NaiveDate;
use uuid::Uuid;

use super::{StatementFormat, Transfer};
use crate::invoicing::reference;
use crate::money::Money;
use crate::text;

const MAX_SUGGESTIONS: usize = 3;
/// Of a reference or a number, in letters and digits.
const MAX_KEY_LENGTH: usize = 40;

const LEGAL_FORMS: &str = "ab ag bv co corp e eireli epp ev gbr gmbh inc kg llc ltd ltda me ohg oy sa sarl sas sl srl ug";
/// A credit with one of these may be the company's own money coming back.
const REVERSAL_WORDS: &str = "devolucao devolucion estorno extourne retoure returned reversal reversed ruckbuchung rueckbuchung \
                              ruckuberweisung rueckueberweisung storno";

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
}

#[derive(Debug, Clone, PartialEq)]
pub enum Verdict {
    Certain { tenant_id: Uuid, invoice_ids: Vec<Uuid> },
    /// With the cause, if it names an invoice all the same.
    Unsure(Option<String>),
}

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

#[derive(Default)]
pub struct Matcher {
    /// Oldest first.
    invoices: Vec<Candidate>,
    /// By reference and by number: an invoice's place, and whether that key cannot be there by chance.
    keys: HashMap<String, Vec<(usize, bool)>>,
    pub debtors: HashMap<Uuid, Debtor>,
    /// By [`Transfer::payer_key`]: the tenants that it has paid for.
    pub known_payers: HashMap<String, HashSet<Uuid>>,
    pub earlier_payments: HashMap<Uuid, Vec<EarlierPayment>>,
}

impl Matcher {
    pub fn new(invoices: Vec<Candidate>) -> Self {
        let mut keys = HashMap::<_, Vec<_>>::new();
        for (place, invoice) in invoices.iter().enumerate() {
            let number = text::compact(&invoice.number);
            // A short or plain number could be a date, an amount or a customer's number.
            let is_distinct = number.len() >= 6 && number.contains(char::is_alphabetic) && number.contains(char::is_numeric);
            keys.entry(number).or_default().push((place, is_distinct));
            keys.entry(reference::of(&invoice.number).to_lowercase()).or_default().push((place, true));
        }
        Self { invoices, keys, ..Self::default() }
    }

    pub fn judge(&self, transfer: &Transfer) -> Verdict {
        let (words, payers) = (words_of(transfer), self.tenants_paid_by(transfer));
        let is_certain = |invoice: &Candidate, is_distinct: bool| {
            is_distinct || payers.contains(&invoice.tenant_id) || self.is_named(invoice.tenant_id, &words)
        };
        let named = Vec::from_iter(
            self.named_in(&transfer.text).into_iter().filter(|(invoice, is_distinct)| is_certain(invoice, *is_distinct)).map(|(invoice, _)| invoice),
        );
        let Some(first) = named.first() else {
            return Verdict::Unsure(None);
        };
        let (tenant_id, has_reference) = (first.tenant_id, text::compact(&transfer.text).contains(&reference::of(&first.number).to_lowercase()));
        let doubt = if named.iter().any(|other| other.tenant_id != tenant_id) {
            Some("It names invoices of several tenants.".into())
        } else if let Some(other) = named.iter().find(|invoice| invoice.unpaid.currency != transfer.money.currency) {
            Some(format!("Invoice {} is in {}.", other.number, other.unpaid.currency))
        } else if named.iter().all(|invoice| invoice.is_void) {
            Some(format!("Invoice {} is void.", first.number))
        } else if !has_reference && !payers.is_empty() && !payers.contains(&tenant_id) {
            Some(format!("It names invoice {}, but this payer has paid only for other tenants.", first.number))
        } else if REVERSAL_WORDS.split(' ').any(|word| words.contains(word)) {
            Some("Its text speaks of a reversal.".into())
        } else {
            self.may_be_counted(transfer, tenant_id)
        };
        match doubt {
            Some(_) => Verdict::Unsure(doubt),
            None => Verdict::Certain { tenant_id, invoice_ids: named.iter().map(|invoice| invoice.id).collect() },
        }
    }

    /// For a debit that takes a credit back, and quotes its text.
pub fn tenant_named_in(&self, transfer: &Transfer) -> Option<Uuid> {
    self.named_in(&transfer.text).first().map(|(invoice, _)| invoice.tenant_id)
}

/// Why the books may have this money already.
    fn may_be_counted(&self, transfer: &Transfer, tenant_id: Uuid) -> Option<String> {
        if self.debtors.get(&tenant_id).is_some_and(|debtor| transfer.booked_on < debtor.since) {
            return Some("It came before the tenant was in Dunlin, so its opening balance may count it already.".into());
        }
        let mut equal = self.earlier_payments.get(&tenant_id)?.iter().filter(|earlier| earlier.money == transfer.money);
        equal.find_map(|EarlierPayment { paid_on, format, .. }| match format {
            None => ((*paid_on - transfer.booked_on).num_days().abs() <= EarlierPayment::DAYS_APART)
                .then(|| format!("Staff recorded a payment of this amount for {paid_on}. If this is the same one, ignore it.")),
            // Only there can a bank's ids be trusted to tell two transfers apart.
            Some(StatementFormat::Camt) if transfer.format == StatementFormat::Camt => None,
            Some(_) => (*paid_on == transfer.booked_on)
                .then(|| "Another statement had a payment of this amount on this day. If this is the same one, ignore it.".into()),
        })
    }

    /// The likeliest first.
    pub fn suggest(&self, transfer: &Transfer) -> Vec<Suggestion> {
        let (words, payers) = (words_of(transfer), self.tenants_paid_by(transfer));
        let mut found = HashMap::<Uuid, (BTreeSet<Clue>, Vec<&Candidate>)>::new();
        let is_payable = |invoice: &&Candidate| invoice.unpaid.amount > 0 && invoice.unpaid.currency == transfer.money.currency;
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
                invoices.extend(Some(invoice).filter(|_| is_first && invoice.unpaid == transfer.money));
            }
        }
        for id in self.debtors.keys() {
            let clues = [(Clue::KnownAccount, payers.contains(id)), (Clue::Name, self.is_named(*id, &words))];
            for (clue, _) in clues.into_iter().filter(|(_, applies)| *applies) {
                found.entry(*id).or_default().0.insert(clue);
            }
        }
        // An amount that many owe says nothing by itself.
        if found.len() > MAX_SUGGESTIONS {
            found.retain(|_, (clues, _)| clues.last() != Some(&Clue::Amount));
        }
        let mut suggestions = Vec::from_iter(found.into_iter().filter_map(|(tenant_id, (clues, invoices))| {
            Some(Suggestion {
                tenant_id,
                tenant_name: self.debtors.get(&tenant_id)?.name.clone(),
                invoices: invoices.iter().map(|invoice| (invoice.id, invoice.number.clone())).collect(),
                clues,
            })
        }));
        suggestions.sort_by_key(|each| (Reverse((each.clues.len(), each.clues.last().copied())), each.tenant_id));
        suggestions.truncate(MAX_SUGGESTIONS);
        suggestions
    }

    fn tenants_paid_by(&self, transfer: &Transfer) -> HashSet<Uuid> {
        let key = Transfer::payer_key(&transfer.payer_account, &transfer.payer);
        key.and_then(|key| self.known_payers.get(&key).cloned()).unwrap_or_default()
    }

    /// Whether every word of one of a tenant's names is there, leaving its legal form aside.
    fn is_named(&self, tenant_id: Uuid, words: &HashSet<String>) -> bool {
        let Some(debtor) = self.debtors.get(&tenant_id) else {
            return false;
        };
        [&debtor.name].into_iter().chain(&debtor.legal_name).any(|name| {
            let own = Vec::from_iter(name_words(name).filter(|word| !LEGAL_FORMS.split(' ').any(|form| form == word)));
            !own.is_empty() && own.iter().all(|word| words.contains(word))
        })
    }

    /// Banks and payers put spaces anywhere, so neighbouring runs of letters and of digits are joined. A number
    /// is never found inside a longer one.
    fn named_in(&self, written: &str) -> Vec<(&Candidate, bool)> {
        let folded = text::fold(written);
        let runs = folded.as_bytes().chunk_by(|one, other| {
            one.is_ascii_digit() && other.is_ascii_digit() || one.is_ascii_alphabetic() && other.is_ascii_alphabetic()
        });
        let runs = Vec::from_iter(runs.filter(|run| run[0].is_ascii_alphanumeric()).filter_map(|run| str::from_utf8(run).ok()));
        let mut named = Vec::<(&Candidate, bool)>::new();
        for start in 0..runs.len() {
            // After the start of a reference only the whole reference counts, so a slip in it is caught.
            let is_in_reference = start >= 2 && runs[start - 2] == "rf" && runs[start - 1].len() == 2;
            let mut key = String::new();
            for run in &runs[start..] {
                key += run;
                if key.len() > MAX_KEY_LENGTH {
                    break;
                }
                for (place, is_distinct) in self.keys.get(&key).into_iter().flatten() {
                    let (invoice, is_distinct) = (&self.invoices[*place], *is_distinct && !is_in_reference);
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
    name_words(&transfer.payer).chain(name_words(&transfer.text)).flat_map(|word| [without_umlauts(&word), word]).collect()
}

fn name_words(name: &str) -> impl Iterator<Item = String> + use<> {
    Vec::from_iter(text::slugify(&name.replace('.', "")).split('-').filter(|word| !word.is_empty()).map(str::to_owned)).into_iter()
}

/// A bank writes Müller as MUELLER.
fn without_umlauts(word: &str) -> String {
    word.replace("ae", "a").replace("oe", "o").replace("ue", "u")
}

#[cfg(test)]
mod tests;
