//! What a banking app scans to fill a transfer in.

use crate::customer::{Address, Company};
use crate::invoicing::Invoice;
use crate::money::{Currency, Money};

/// Of either code, in minor units.
const MAX_AMOUNT: i64 = 99_999_999_999;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum CodeKind {
    /// The European Payments Council's, also called a GiroCode.
    Epc,
    Pix,
}

/// How to pay what an invoice still owes by transfer.
#[derive(Debug, Clone, PartialEq)]
pub struct TransferDetails {
    pub iban: Option<String>,
    pub pix_key: Option<String>,
    pub reference: String,
    pub code: Option<(CodeKind, String)>,
}

impl TransferDetails {
    /// `company` is as it is today, since an account of the invoice's day may be closed.
    pub fn of(invoice: &Invoice, company: &Company) -> Option<Self> {
        let reference = invoice
            .payment_reference()
            .filter(|_| invoice.amount_due() > 0 && company.takes_transfers())?;
        let money = invoice.currency.money(invoice.amount_due());
        let (iban, pix_key) = (
            company.seller.iban.clone(),
            company
                .pix_key
                .clone()
                .filter(|_| money.currency == Currency::BRL),
        );
        let code = match (&iban, &pix_key) {
            _ if money.amount > MAX_AMOUNT || plain(company.name(), 1).is_empty() => None,
            (_, Some(key)) => {
                let city = Address::read(company.seller.address.as_ref()).city;
                Some((
                    CodeKind::Pix,
                    pix(
                        key,
                        company.name(),
                        city.as_deref().unwrap_or("Brasil"),
                        money,
                        &reference,
                    ),
                ))
            }
            (Some(iban), _) if money.currency == Currency::EUR => {
                Some((CodeKind::Epc, epc(iban, company.name(), money, &reference)))
            }
            _ => None,
        };
        Some(Self {
            iban,
            pix_key,
            reference,
            code,
        })
    }
}

/// Version 002 of EPC069-12, which needs no BIC.
fn epc(iban: &str, name: &str, money: Money, reference: &str) -> String {
    // The `1` says UTF-8. Banks compare the name with the account's, so it keeps its letters.
    format!(
        "BCD\n002\n1\nSCT\n\n{}\n{iban}\nEUR{}\n\n{reference}",
        in_one_line(name, 70),
        money.currency.to_decimal(money.amount)
    )
}

/// A static BR Code. The reference is its transaction id, which the payer's bank sends along.
fn pix(key: &str, name: &str, city: &str, money: Money, reference: &str) -> String {
    let field = |id: u8, value: &str| format!("{id:02}{:02}{value}", value.len());
    let fields = [
        field(0, "01"),
        field(26, &(field(0, "br.gov.bcb.pix") + &field(1, key))),
        field(52, "0000"),
        field(53, "986"),
        field(54, &money.currency.to_decimal(money.amount).to_string()),
        field(58, "BR"),
        field(59, &plain(name, 25)),
        field(60, &plain(city, 15)),
        field(62, &field(5, reference)),
    ];
    with_checksum(&fields.concat())
}

fn with_checksum(fields: &str) -> String {
    let text = format!("{fields}6304");
    format!(
        "{text}{:04X}",
        crc::Crc::<u16>::new(&crc::CRC_16_IBM_3740).checksum(text.as_bytes())
    )
}

/// In the letters that every bank takes.
fn plain(text: &str, max_length: usize) -> String {
    in_one_line(
        &deunicode::deunicode(&in_one_line(text, max_length)),
        max_length,
    )
}

fn in_one_line(text: &str, max_length: usize) -> String {
    let words = Vec::from_iter(text.split_whitespace()).join(" ");
    format!("{words:.max_length$}").trim_end().to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_epc_code_has_its_lines_in_the_standards_order() {
        let code = epc(
            "DE89370400440532013000",
            "Müller\n& Söhne",
            Currency::EUR.money(11_900),
            "RF18539007547034",
        );
        assert_eq!(
            Vec::from_iter(code.lines()),
            [
                "BCD",
                "002",
                "1",
                "SCT",
                "",
                "Müller & Söhne",
                "DE89370400440532013000",
                "EUR119.00",
                "",
                "RF18539007547034"
            ]
        );
    }

    #[test]
    fn a_pix_code_cuts_names_to_their_limits_and_ends_in_its_checksum() {
        let code = pix(
            "11222333000181",
            "Andorinha Soluções em Software Ltda",
            "São José dos Campos",
            Currency::BRL.money(4990),
            "RF712348231",
        );
        assert_eq!(
            &code[..code.len() - 4],
            "00020126360014br.gov.bcb.pix011411222333000181520400005303986540549.905802BR\
             5925Andorinha Solucoes em Sof6015Sao Jose dos Ca62150511RF7123482316304"
        );
        // The checksum that the central bank's manual gives for its example.
        let example = "00020126580014br.gov.bcb.pix0136123e4567-e12b-12d1-a456-426655440000\
                       5204000053039865802BR5913Fulano de Tal6008BRASILIA62070503***";
        assert!(with_checksum(example).ends_with("63041D3D"));
    }
}
