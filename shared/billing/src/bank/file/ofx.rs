//! OFX, both as SGML and as XML. It is read as a stream of tags, since banks break the lengths and code lists of its standard.

use std::collections::HashMap;

use chrono::NaiveDate;
use dunlin_domain::banking::{StatementFormat, Transfer};
use dunlin_domain::money::{Currency, Decimal};
use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::Event;

use super::{Entry, EntryKind};

const STATEMENT: &str = "STMTRS";
const TRANSACTION: &str = "STMTTRN";

/// The text after each tag within one element.
#[derive(Default)]
struct Fields(HashMap<String, String>);

impl Fields {
    fn get(&self, tag: &str) -> Option<&str> {
        self.0.get(tag).map(|text| text.trim())
    }

    fn text(&self, tag: &str) -> &str {
        self.get(tag).unwrap_or_default()
    }
}

pub fn read(text: &str) -> Result<Vec<Entry>, String> {
    let unreadable =
        |problem: &dyn std::fmt::Display| format!("The OFX file cannot be read: {problem}.");
    let mut reader = Reader::from_str(text);
    // As SGML, a value has no closing tag and an `&` stands for itself.
    let config = reader.config_mut();
    (
        config.check_end_names,
        config.allow_unmatched_ends,
        config.allow_dangling_amp,
    ) = (false, true, true);

    let (mut entries, mut statements, mut tag) = (Vec::new(), 0, String::new());
    // The statement, and then its transaction.
    let mut open: Vec<Fields> = Vec::new();
    loop {
        let value = match reader
            .read_event()
            .map_err(|problem| unreadable(&problem))?
        {
            Event::Start(start) => {
                tag = start.trim().to_ascii_uppercase();
                match (tag.as_str(), open.len()) {
                    (STATEMENT, 0) | (TRANSACTION, 1) => open.push(Fields::default()),
                    (STATEMENT, _) | (TRANSACTION, 2) => {
                        return Err(unreadable(&format!(
                            "entry {} has no end",
                            entries.len() + 1
                        )));
                    }
                    _ => {}
                }
                String::new()
            }
            Event::End(end) => {
                match (end.trim().to_ascii_uppercase().as_str(), open.as_slice()) {
                    (TRANSACTION, [statement, transaction]) => {
                        entries.push(entry(statement, transaction).map_err(|problem| {
                            format!("Entry {}: {problem}", entries.len() + 1)
                        })?);
                    }
                    (STATEMENT, [_]) => statements += 1,
                    _ => continue,
                }
                open.pop();
                continue;
            }
            Event::Text(text) => text.to_string(),
            Event::CData(text) => text.to_string(),
            Event::GeneralRef(name) => {
                let written = format!("&{};", &*name);
                unescape(&written).map_or_else(|_| written.clone(), Into::into)
            }
            Event::Eof if !open.is_empty() => return Err(unreadable(&"it is cut off")),
            Event::Eof if statements == 0 => {
                return Err("This OFX file has no statement of a bank account.".into());
            }
            Event::Eof => return Ok(entries),
            _ => continue,
        };
        if let Some(Fields(fields)) = open.last_mut() {
            fields.entry(tag.clone()).or_default().push_str(&value);
        }
    }
}

fn entry(statement: &Fields, transaction: &Fields) -> Result<Entry, String> {
    // Under `ORIGCURRENCY` instead, the amount has been converted already.
    let own_currency = transaction.get("CURRENCY").and(transaction.get("CURSYM"));
    let currency: Currency = own_currency.unwrap_or(statement.text("CURDEF")).parse()?;
    let (amount, day) = (transaction.text("TRNAMT"), transaction.text("DTPOSTED"));
    let amount = Decimal::from_str_exact(&amount.replace(',', "."))
        .map_err(|_| format!("'{amount:.40}' is not an amount."))?;
    let booked_on = NaiveDate::parse_from_str(&format!("{day:.8}"), "%Y%m%d")
        .map_err(|_| format!("'{day:.40}' is not a date."))?;
    let transfer = Transfer {
        format: StatementFormat::Ofx,
        account: statement.text("ACCTID").into(),
        bank_id: transaction.text("FITID").into(),
        booked_on,
        money: currency.money(currency.to_minor_units(amount.abs())?),
        payer: transaction.text("NAME").into(),
        payer_account: transaction.text("ACCTID").into(),
        text: transaction
            .get("MEMO")
            .unwrap_or(transaction.text("NAME"))
            .into(),
    };
    // Some banks leave the sign off, and say it by the type alone.
    let is_debit =
        amount.is_sign_negative() || transaction.text("TRNTYPE").eq_ignore_ascii_case("DEBIT");
    let is_correction = transaction.get("CORRECTFITID").is_some();
    let kind = match () {
        () if is_correction => EntryKind::Other,
        () if is_debit => EntryKind::Debit,
        () => EntryKind::Credit,
    };
    Ok(Entry { kind, transfer })
}
