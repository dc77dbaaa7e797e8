//! Reading a bank's statement, in whichever of three formats it comes.

mod camt;
mod csv;
mod ofx;

use dunlin_domain::banking::Transfer;
use dunlin_domain::money::Currency;
use dunlin_domain::text::compact;
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

use crate::spreadsheet::DateOrder;

pub const MAX_ENTRIES: usize = 100_000;
const MAX_TEXT_LENGTH: usize = 500;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum EntryKind {
    Credit,
    /// One credit for several transfers, which the file does not tell apart.
    Batch,
    Debit,
    /// A debit that takes a credit back.
    Return,
    /// An entry that is not booked yet, the reversal of a debit, or a balance.
    Other,
}

/// Its amount has no sign.
#[derive(Debug)]
pub struct Entry {
    pub kind: EntryKind,
    pub transfer: Transfer,
}

/// What a CSV file may not say itself.
#[derive(Debug, Clone, Copy)]
pub struct Defaults {
    pub currency: Currency,
    pub date_order: Option<DateOrder>,
}

pub fn read(bytes: &[u8], defaults: Defaults) -> Result<Vec<Entry>, String> {
    let start = UTF_8
        .decode(&bytes[..bytes.len().min(2000)])
        .0
        .trim_start()
        .to_ascii_uppercase();
    let text = || declared_encoding(&start).decode(bytes).0;
    let mut entries = match () {
        () if start.contains("OFXHEADER") || start.contains("<OFX>") => {
            ofx::read(text().trim_start())?
        }
        () if start.starts_with('<') => camt::read(text().trim_start())?,
        () if start.starts_with("%PDF") => {
            return Err("A PDF cannot be read. Ask the bank for CAMT.053, OFX or CSV.".into());
        }
        () => csv::read(bytes, defaults)?,
    };
    if entries.len() > MAX_ENTRIES {
        return Err(format!(
            "It has over {MAX_ENTRIES} entries. Send it in parts."
        ));
    }
    for Entry { kind, transfer } in &mut entries {
        for text in [
            &mut transfer.account,
            &mut transfer.bank_id,
            &mut transfer.payer,
            &mut transfer.payer_account,
            &mut transfer.text,
        ] {
            *text = format!(
                "{:.MAX_TEXT_LENGTH$}",
                Vec::from_iter(text.replace('\0', "").split_whitespace()).join(" ")
            );
        }
        transfer.payer_account = transfer.payer_account.replace(' ', "");
        if transfer.money.amount == 0 || is_balance(transfer) {
            *kind = EntryKind::Other;
        } else if *kind == EntryKind::Debit && transfer.speaks_of_reversal() {
            *kind = EntryKind::Return;
        }
    }
    Ok(entries)
}

/// OFX and XML files name theirs.
fn declared_encoding(start: &str) -> &'static Encoding {
    let label = start
        .split_once("ENCODING=")
        .and_then(|(_, rest)| rest.split(['"', '\'']).nth(1));
    let of_ofx = start.contains("ENCODING:USASCII").then_some(WINDOWS_1252);
    label
        .and_then(|label| Encoding::for_label(label.as_bytes()))
        .or(of_ofx)
        .unwrap_or(UTF_8)
        .output_encoding()
}

/// Some banks list the day's balance among the entries.
fn is_balance(Transfer { payer, text, .. }: &Transfer) -> bool {
    const WORDS: &str = "saldo, saldo anterior, saldo do dia, saldo final, saldo inicial, saldo total, saldo total disponivel dia, \
        anfangssaldo, endsaldo, kontostand, balance, opening balance, closing balance, balance brought forward, solde, ancien solde, \
        nouveau solde, total, sum, summe";
    crate::spreadsheet::is_one_of(&compact(&format!("{payer}{text}")), WORDS)
}
