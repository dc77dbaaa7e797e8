//! OFX, both as SGML and as XML.

use chrono::NaiveDate;
use dunlin_domain::banking::{StatementFormat, Transfer};
use dunlin_domain::money::Currency;
use ofx_rs::aggregates::StatementTransaction;
use ofx_rs::types::TransactionType;

use super::{Entry, EntryKind};

pub fn read(text: &str) -> Result<Vec<Entry>, String> {
    let document = ofx_rs::parse(text).map_err(|problem| format!("The OFX file cannot be read: {problem}"))?;
    let banking = document.banking().ok_or("This OFX file has no statement of a bank account.")?;
    let mut entries = Vec::new();
    for statement in banking.statement_responses().iter().filter_map(|each| each.response()) {
        let (account, currency) = (statement.bank_account().account_id().as_str(), statement.currency_default().as_str().parse()?);
        for transaction in statement.transaction_list().iter().flat_map(|list| list.transactions()) {
            entries.push(entry(transaction, account, currency).map_err(|problem| format!("Entry {}: {problem}", entries.len() + 1))?);
        }
    }
    Ok(entries)
}

fn entry(transaction: &StatementTransaction, account: &str, currency: Currency) -> Result<Entry, String> {
    let currency = transaction.currency().map_or(Ok(currency), |other| other.code().as_str().parse())?;
    let (amount, day) = (currency.to_minor_units(transaction.amount().as_decimal())?, transaction.date_posted().as_offset_date_time());
    // Some banks leave the sign off, and say it by the type alone.
    let is_debit = amount < 0 || transaction.transaction_type() == TransactionType::Debit;
    let (name, memo) = (transaction.name().or(transaction.payee().map(|payee| payee.name())), transaction.memo());
    let transfer = Transfer {
        format: StatementFormat::Ofx,
        account: account.into(),
        bank_id: transaction.fit_id().as_str().into(),
        booked_on: NaiveDate::from_yo_opt(day.year(), day.ordinal().into()).ok_or("Its date cannot be read.")?,
        money: currency.money(amount.abs()),
        payer: name.unwrap_or_default().into(),
        payer_account: transaction.bank_account_to().map(|other| other.account_id().as_str().into()).unwrap_or_default(),
        text: memo.or(name).unwrap_or_default().into(),
    };
    let is_correction = transaction.correction_id().is_some();
    Ok(Entry { kind: if is_debit || is_correction { EntryKind::Other } else { EntryKind::Credit }, transfer })
}
