//! ISO 20022's CAMT.053, from version 2 on. These are the few of its elements that matter here, so that one reader takes every version.

use chrono::NaiveDate;
use dunlin_domain::banking::{StatementFormat, Transfer};
use dunlin_domain::money::{Currency, Decimal, Money};
use serde::Deserialize;

use super::{Entry, EntryKind};

/// Declares an element whose children may each be missing.
macro_rules! elements {
    ($($(#[$meta:meta])* struct $name:ident { $($field:ident: $kind:ty = $tag:literal),* $(,)? })*) => {$(
        $(#[$meta])*
        #[derive(Default, Deserialize)]
        #[serde(default)]
        struct $name { $(#[serde(rename = $tag)] $field: $kind),* }
    )*};
}

elements! {
    struct Document { message: Option<Message> = "BkToCstmrStmt" }
    struct Message { statements: Vec<Statement> = "Stmt" }
    struct Statement { account: Account = "Acct", entries: Vec<Booking> = "Ntry" }
    struct Account { id: AccountId = "Id" }
    struct AccountId { iban: Option<String> = "IBAN", other: OtherId = "Othr" }
    struct OtherId { id: String = "Id" }
    struct Booking {
        amount: Amount = "Amt",
        direction: String = "CdtDbtInd",
        is_reversal: bool = "RvslInd",
        status: Status = "Sts",
        booked: Option<Day> = "BookgDt",
        valued: Option<Day> = "ValDt",
        bank_id: String = "AcctSvcrRef",
        groups: Vec<Group> = "NtryDtls",
        remark: String = "AddtlNtryInf",
    }
    struct Amount { currency: String = "@Ccy", value: String = "$text" }
    /// From version 8 on it has an element of its own.
    struct Status { text: String = "$text", code: String = "Cd" }
    struct Day { date: String = "Dt", time: String = "DtTm" }
    struct Group { details: Vec<Details> = "TxDtls" }
    struct Details {
        references: References = "Refs",
        amount: Option<Amount> = "Amt",
        amounts: Amounts = "AmtDtls",
        direction: String = "CdtDbtInd",
        parties: Parties = "RltdPties",
        remittance: Remittance = "RmtInf",
        returned: Option<serde::de::IgnoredAny> = "RtrInf",
        remark: String = "AddtlTxInf",
    }
    struct References { end_to_end: String = "EndToEndId" }
    struct Amounts { transferred: Transferred = "TxAmt" }
    struct Transferred { amount: Option<Amount> = "Amt" }
    struct Parties { payer: Party = "Dbtr", payer_account: Account = "DbtrAcct" }
    struct Party { name: String = "Nm", party: Named = "Pty" }
    struct Named { name: String = "Nm" }
    struct Remittance { lines: Vec<String> = "Ustrd", structured: Vec<Structured> = "Strd" }
    struct Structured { documents: Vec<Numbered> = "RfrdDocInf", creditor: Creditor = "CdtrRefInf", lines: Vec<String> = "AddtlRmtInf" }
    struct Numbered { number: String = "Nb" }
    struct Creditor { reference: String = "Ref" }
}

pub fn read(text: &str) -> Result<Vec<Entry>, String> {
    let document: Document = quick_xml::de::from_str(text)
        .map_err(|problem| format!("The XML cannot be read: {problem}"))?;
    let message = document
        .message
        .ok_or("This XML file is no CAMT.053 statement. Ask the bank for that format.")?;
    let bookings = message.statements.iter().flat_map(|statement| {
        statement
            .entries
            .iter()
            .map(|booking| (&statement.account, booking))
    });
    let mut entries = Vec::new();
    for (place, (account, booking)) in bookings.enumerate() {
        entries.extend(
            booking
                .entries(account)
                .map_err(|problem| format!("Entry {}: {problem}", place + 1))?,
        );
    }
    Ok(entries)
}

impl Booking {
    /// One for each of its transfers, if their amounts add up to its own.
    fn entries(&self, account: &Account) -> Result<Vec<Entry>, String> {
        let (money, all) = (
            self.amount.money()?,
            Vec::from_iter(self.groups.iter().flat_map(|group| &group.details)),
        );
        let parts = Vec::from_iter(all.iter().filter_map(|details| {
            let part = details
                .amount
                .as_ref()
                .or(details.amounts.transferred.amount.as_ref())?
                .money()
                .ok()?;
            (part.currency == money.currency
                && ["", &self.direction].contains(&details.direction.as_str()))
            .then_some(part)
        }));
        if all.len() > 1
            && parts.len() == all.len()
            && Money::sum(money.currency, parts.iter().map(|part| part.amount)).ok() == Some(money)
        {
            return all
                .iter()
                .zip(parts)
                .map(|(details, part)| self.entry(account, part, &[details]))
                .collect();
        }
        Ok(vec![self.entry(account, money, &all)?])
    }

    fn entry(&self, account: &Account, money: Money, all: &[&Details]) -> Result<Entry, String> {
        let is_booked = [&self.status.text, &self.status.code]
            .iter()
            .any(|status| status.trim() == "BOOK");
        let is_reversal = self.is_reversal || all.iter().any(|details| details.returned.is_some());
        let kind = match (self.direction.trim(), is_booked, is_reversal) {
            ("CRDT", true, false) if all.len() > 1 => EntryKind::Batch,
            ("CRDT", true, false) => EntryKind::Credit,
            ("DBIT", true, true) => EntryKind::Return,
            ("DBIT", true, false) => EntryKind::Debit,
            ("CRDT" | "DBIT", ..) => EntryKind::Other,
            _ => return Err("It is marked neither as a credit nor as a debit.".into()),
        };
        let day = self
            .booked
            .as_ref()
            .or(self.valued.as_ref())
            .and_then(Day::read);
        let text = Vec::from_iter(all.iter().map(|details| details.text())).join(" ");
        let parties = all
            .first()
            .filter(|_| all.len() == 1)
            .map(|details| &details.parties);
        let transfer = Transfer {
            format: StatementFormat::Camt,
            account: account.number(),
            bank_id: self
                .bank_id
                .replace("NONREF", "")
                .replace("NOTPROVIDED", ""),
            booked_on: day
                .or((!is_booked).then_some(NaiveDate::MAX))
                .ok_or("It has no date.")?,
            money,
            payer: parties
                .map(|parties| parties.payer.name.clone() + &parties.payer.party.name)
                .unwrap_or_default(),
            payer_account: parties
                .map(|parties| parties.payer_account.number())
                .unwrap_or_default(),
            text: if text.trim().is_empty() {
                self.remark.clone()
            } else {
                text
            },
        };
        Ok(Entry { kind, transfer })
    }
}

impl Details {
    fn text(&self) -> String {
        let structured = self.remittance.structured.iter().flat_map(|each| {
            each.documents
                .iter()
                .map(|document| &document.number)
                .chain([&each.creditor.reference])
                .chain(&each.lines)
        });
        let text =
            Vec::from_iter(structured.chain(&self.remittance.lines).map(String::as_str)).join(" ");
        match text.trim() {
            "" => format!(
                "{} {}",
                self.references.end_to_end.replace("NOTPROVIDED", ""),
                self.remark
            ),
            _ => text,
        }
    }
}

impl Account {
    fn number(&self) -> String {
        self.id
            .iban
            .clone()
            .unwrap_or_else(|| self.id.other.id.clone())
    }
}

impl Amount {
    fn money(&self) -> Result<Money, String> {
        let currency: Currency = self
            .currency
            .parse()
            .map_err(|_| format!("'{:.10}' is no currency.", self.currency))?;
        let value = self
            .value
            .trim()
            .parse::<Decimal>()
            .ok()
            .filter(|value| !value.is_sign_negative());
        Ok(currency.money(
            currency.to_minor_units(
                value.ok_or_else(|| format!("'{:.40}' is no amount.", self.value))?,
            )?,
        ))
    }
}

impl Day {
    /// The bank's own day, whatever its time zone.
    fn read(&self) -> Option<NaiveDate> {
        format!("{}{}", self.date.trim(), self.time.trim())
            .get(..10)?
            .parse()
            .ok()
    }
}
