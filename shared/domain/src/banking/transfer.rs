//! A credit on a bank statement, and whether an earlier statement had it too.

use std::collections::HashMap;
use std::hash::Hash;

use chrono::NaiveDate;

use crate::money::Money;
use crate::text::compact;

named_enum! {
    pub enum StatementFormat as "statement_format" { Camt, Ofx, Csv }
}

/// What its statement does not say is empty.
#[derive(Debug, Clone, PartialEq)]
pub struct Transfer {
    pub format: StatementFormat,
    /// The company's.
    pub account: String,
    /// The bank's own id for it.
    pub bank_id: String,
    pub booked_on: NaiveDate,
    pub money: Money,
    pub payer: String,
    pub payer_account: String,
    pub text: String,
}

impl Transfer {
    /// What its payer is remembered by: the account or, where the bank names none, the name.
    pub fn payer_key(account: &str, name: &str) -> Option<String> {
        [account, name]
            .into_iter()
            .map(compact)
            .find(|key| !key.is_empty())
    }

    /// A debit that does takes a credit back, and such a credit may be the company's own money.
    pub fn speaks_of_reversal(&self) -> bool {
        names_reversal(&self.payer) || names_reversal(&self.text)
    }

    /// Two exports word one transfer differently, but one's text holds the other's.
    fn reads_like(&self, other: &Self) -> bool {
        let [(own_payer, own_text), (payer, text)] =
            [self, other].map(|each| (compact(&each.payer), compact(&each.text)));
        let overlap = |one: &str, other: &str| one.contains(other) || other.contains(one);
        let has_ids =
            self.format == other.format && !self.bank_id.is_empty() && !other.bank_id.is_empty();
        let is_elsewhere = self.format == other.format && !overlap(&self.account, &other.account);
        let has_same_payer =
            !own_payer.is_empty() && !payer.is_empty() && overlap(&own_payer, &payer);
        // Words such as "Pix received" are in every transfer's text, and a number is not.
        let is_telling = has_same_payer
            || [&own_text, &text]
                .iter()
                .all(|text| text.contains(char::is_numeric));
        let has_same_words = match own_text.is_empty() || text.is_empty() {
            true => !own_payer.is_empty() && own_payer == payer,
            false if self.format == other.format => own_text == text,
            false => overlap(&own_text, &text) && is_telling,
        };
        !has_ids
            && !is_elsewhere
            && has_same_words
            && overlap(&own_payer, &payer)
            && overlap(&self.payer_account, &other.payer_account)
    }
}

pub fn names_reversal(written: &str) -> bool {
    const WORDS: &str = "devolucao devolucion estornado estorno extourne retoure return returned reversal reversed reverted ruckbuchung \
    ruckgabe rucklastschrift ruckuberweisung rueckbuchung rueckgabe ruecklastschrift rueckueberweisung storniert storno";
    crate::text::slugify(written)
        .split('-')
        .any(|word| WORDS.split(' ').any(|known| known == word))
}

/// For each transfer of a statement, the place of the stored one that it repeats. Each of those is
/// repeated at most once, so two equal transfers on one day stay two.
pub fn find_repeats(new: &[Transfer], stored: &[Transfer]) -> Vec<Option<usize>> {
    let mut repeats = vec![None; new.len()];
    let movement = |each: &Transfer| (each.booked_on, each.money.currency, each.money.amount);
    let by_id = |each: &Transfer| {
        (!each.bank_id.is_empty()).then(|| {
            (
                movement(each),
                each.format,
                each.account.clone(),
                each.bank_id.clone(),
            )
        })
    };
    let by_words = |each: &Transfer| {
        Some((
            movement(each),
            each.account.clone(),
            compact(&each.payer),
            compact(&each.text),
        ))
    };
    pair(new, stored, &mut repeats, by_id, |_, _| true);
    pair(new, stored, &mut repeats, by_words, |one, other| {
        one.format != other.format || one.bank_id.is_empty() || other.bank_id.is_empty()
    });
    pair(
        new,
        stored,
        &mut repeats,
        |each| Some(movement(each)),
        Transfer::reads_like,
    );
    repeats
}

/// Pairs those that are still single, have one key, and fit.
fn pair<Key: Hash + Eq>(
    new: &[Transfer],
    stored: &[Transfer],
    repeats: &mut [Option<usize>],
    key: impl Fn(&Transfer) -> Option<Key>,
    fits: impl Fn(&Transfer, &Transfer) -> bool,
) {
    /// So that a day of equal amounts cannot take minutes. What is missed here is held back when it is matched.
    const MAX_COMPARISONS: usize = 200;
    let mut is_taken = vec![false; stored.len()];
    repeats
        .iter()
        .flatten()
        .for_each(|place| is_taken[*place] = true);
    let mut singles = HashMap::<_, Vec<usize>>::new();
    for place in (0..stored.len()).rev().filter(|place| !is_taken[*place]) {
        key(&stored[place])
            .into_iter()
            .for_each(|key| singles.entry(key).or_default().push(place));
    }
    for (transfer, repeat) in new
        .iter()
        .zip(repeats)
        .filter(|(_, repeat)| repeat.is_none())
    {
        if let Some(places) = key(transfer).and_then(|key| singles.get_mut(&key)) {
            let found = (0..places.len())
                .rev()
                .take(MAX_COMPARISONS)
                .find(|index| fits(transfer, &stored[places[*index]]));
            *repeat = found.map(|index| places.remove(index));
        }
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::StatementFormat::{Camt, Csv, Ofx};
    use super::*;
    use crate::money::Currency;

    pub fn transfer(format: StatementFormat, bank_id: &str, payer: &str, text: &str) -> Transfer {
        Transfer {
            format,
            account: String::new(),
            bank_id: bank_id.into(),
            booked_on: "2027-03-10".parse().unwrap(),
            money: Currency::EUR.money(4900),
            payer: payer.into(),
            payer_account: String::new(),
            text: text.into(),
        }
    }

    #[test]
    fn each_stored_transfer_is_repeated_at_most_once() {
        let row = || transfer(Csv, "", "Acme", "March");
        let with_id = |id| transfer(Camt, id, "Acme", "March");
        let at = |account: &str| Transfer {
            account: account.into(),
            ..with_id("1")
        };
        for (story, new, stored, repeats) in [
            (
                "the same file",
                vec![row(), row()],
                vec![row(), row()],
                vec![Some(0), Some(1)],
            ),
            (
                "a second on that day",
                vec![row(), row()],
                vec![row()],
                vec![Some(0), None],
            ),
            (
                "another id",
                vec![with_id("2"), with_id("1")],
                vec![with_id("1")],
                vec![None, Some(0)],
            ),
            (
                "only another id",
                vec![with_id("2")],
                vec![with_id("1")],
                vec![None],
            ),
            (
                "new words under one id",
                vec![transfer(Camt, "1", "", "")],
                vec![with_id("1")],
                vec![Some(0)],
            ),
            (
                "another account",
                vec![at("DE1")],
                vec![at("DE2")],
                vec![None],
            ),
            (
                "another format",
                vec![transfer(Ofx, "9", "ACME", "SVWZ+March")],
                vec![with_id("1")],
                vec![Some(0)],
            ),
            (
                "another payer",
                vec![transfer(Csv, "", "Boreal", "March")],
                vec![with_id("1")],
                vec![None],
            ),
            (
                "any transfer's words",
                vec![transfer(Csv, "", "Acme", "Pix in RF18")],
                vec![transfer(Ofx, "9", "", "PIX IN")],
                vec![None],
            ),
            (
                "a telling text",
                vec![transfer(Csv, "", "Acme", "Pix in RF18")],
                vec![transfer(Ofx, "9", "", "RF18")],
                vec![Some(0)],
            ),
            (
                "a longer number",
                vec![transfer(Csv, "", "Acme", "March 2")],
                vec![row()],
                vec![None],
            ),
            (
                "another day",
                vec![Transfer {
                    booked_on: NaiveDate::MIN,
                    ..row()
                }],
                vec![row()],
                vec![None],
            ),
            (
                "another amount",
                vec![Transfer {
                    money: Currency::EUR.money(1),
                    ..row()
                }],
                vec![row()],
                vec![None],
            ),
        ] {
            assert_eq!(find_repeats(&new, &stored), repeats, "{story}");
        }
    }
}
