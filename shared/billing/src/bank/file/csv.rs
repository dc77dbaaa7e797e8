//! A statement as a spreadsheet. Every bank has headings of its own, so columns are found by what those mean.

use chrono::NaiveDate;
use dunlin_domain::banking::{StatementFormat, Transfer, names_reversal};
use dunlin_domain::money::{Currency, Decimal};
use dunlin_domain::text::{self, compact};

use super::{Defaults, Entry, EntryKind, MAX_ENTRIES};
use crate::spreadsheet::{Spreadsheet, Table, is_one_of, spelling};

// Headings. Where a file has several of a list, the first of the list counts.
const DAY: &str = "booked on, booking date, buchungstag, buchungsdatum, buchung, posting date, posted date, date posted, date completed, \
    completed date, data de lancamento, data lancamento, data do lancamento, data movimento, date de comptabilisation, date operation, \
    date d operation, fecha operacion, fecha de operacion, transaction date, date, datum, data, fecha, value date, valuta datum, wertstellung";
const AMOUNT: &str =
    "amount, transaction amount, betrag, umsatz, valor, importe, monto, montant, bedrag";
const MONEY_IN: &str = "credit, credits, credit amount, paid in, money in, deposit, deposits, haben, gutschrift, eingang, credito, entrada, \
    entradas, abono, abonos, haber, ingreso";
const MONEY_OUT: &str = "debit, debits, debit amount, paid out, money out, withdrawal, withdrawals, soll, belastung, ausgang, debito, saida, \
    saidas, cargo, cargos, debe";
const CURRENCY: &str = "currency, ccy, wahrung, waehrung, moeda, moneda, divisa, devise";
const PAYER: &str = "payer, payer name, counterparty, counterparty name, partner name, sender, zahlungspflichtiger, \
    begunstigter zahlungspflichtiger, beguenstigter zahlungspflichtiger, name zahlungsbeteiligter, auftraggeber, auftraggeber empfanger, \
    begunstigter auftraggeber, pagador, remetente, ordenante, emetteur, contrepartie, name, payee, nome, nombre, nom, razao social";
const PAYER_ACCOUNT: &str = "payer account, payer iban, counterparty account, counterparty iban, partner iban, iban zahlungsbeteiligter, \
    kontonummer iban, iban auftraggeber, iban, cpf cnpj, cnpj cpf";
const ACCOUNT: &str = "auftragskonto, iban auftragskonto, own account";
const BANK_ID: &str =
    "transaction id, bank id, fitid, transaktions id, identificador, id da transacao";
const TEXT: &str = "text, reference, payment reference, description, transaction description, memo, purpose, details, narrative, message, \
    remittance information, verwendungszweck, referenz, beschreibung, descricao, historico, lancamento, detalhes, referencia, txid, \
    concepto, descripcion, libelle, motif, communication";
const DIRECTION: &str = "direction, debit credit, credit debit, dc, cd, soll haben, haben soll, sh, soll haben kennzeichen, af bij, natureza";
const STATUS: &str = "status, state, info, situacao, estado, statut";
const TYPE: &str = "type, transaction type, buchungstext, umsatztyp, umsatzart, vorgang, tipo, tipo de lancamento, tipo lancamento";

// Values.
const CREDITS: &str =
    "c, cr, crdt, credit, h, haben, gutschrift, eingang, credito, entrada, abono, in, bij";
const DEBITS: &str = "d, dr, db, dbit, debit, s, soll, lastschrift, belastung, ausgang, debito, saida, cargo, out, af";
/// A status or a type with one of these is no payment.
const NOT_BOOKED: &str = "pending, pdng, scheduled, processing, hold, failed, declined, rejected, canceled, cancelled, vorgemerkt, ausstehend, \
    abgelehnt, pendente, agendado, futuro, cancelado, pendiente, rechazado, attente, rejete, annule";

/// Where each thing stands.
struct Columns {
    day: usize,
    amount: Option<usize>,
    money_in: Option<usize>,
    money_out: Option<usize>,
    /// It says credit or debit, where amounts have no sign.
    direction: Option<usize>,
    /// Only that column tells the file's debits from its credits.
    needs_direction: bool,
    currency: Option<usize>,
    payer: Option<usize>,
    payer_account: Option<usize>,
    account: Option<usize>,
    bank_id: Option<usize>,
    texts: Vec<usize>,
    states: Vec<usize>,
    width: usize,
    defaults: Defaults,
}

pub fn read(bytes: &[u8], defaults: Defaults) -> Result<Vec<Entry>, String> {
    let is_header = |cells: &[String], _: &[String]| {
        place_of(cells, DAY).is_some()
            && place_of(cells, AMOUNT)
                .or(place_of(cells, MONEY_IN))
                .is_some()
    };
    let table = Spreadsheet::read(bytes, MAX_ENTRIES)?.table(is_header);
    let table = table.ok_or("It is not CAMT.053 or OFX, and no row has the headings of a CSV statement, such as date, amount and text.")??;
    if table
        .columns
        .iter()
        .chain(table.rows.iter().flat_map(|(_, cells)| cells))
        .any(|cell| cell.contains('\u{fffd}'))
    {
        return Err("It has a letter that was lost. Save the file as UTF-8.".into());
    }
    let columns = Columns::of(&table, defaults)?;
    let entries = table.rows.iter().filter_map(|(row, cells)| {
        columns
            .entry(cells)
            .map_err(|problem| format!("Row {row}: {problem}"))
            .transpose()
    });
    entries.collect()
}

/// Without a currency or a time zone at its end, as in `Betrag (EUR)`.
fn bare(heading: &str) -> &str {
    let ending = heading
        .rsplit_once([' ', '_'])
        .filter(|(_, last)| currency_in(last).is_some());
    heading
        .split_once('(')
        .or(ending)
        .map_or(heading, |(start, _)| {
            start
                .trim_end()
                .trim_end_matches(" in")
                .trim_end_matches(" em")
        })
}

fn currency_in(heading: &str) -> Option<Currency> {
    let last = heading
        .trim_end_matches([')', ' '])
        .rsplit([' ', '(', '_'])
        .next()?;
    spelling::amount(&format!("0 {last}")).ok()?.1
}

fn places_of<'a>(headings: &'a [String], names: &'a str) -> impl Iterator<Item = usize> + 'a {
    let keys = Vec::from_iter(headings.iter().map(|heading| compact(bare(heading))));
    names.split(',').flat_map(move |name| {
        Vec::from_iter((0..keys.len()).filter(|place| is_one_of(&keys[*place], name)))
    })
}

fn place_of(headings: &[String], names: &str) -> Option<usize> {
    places_of(headings, names).next()
}

impl Columns {
    fn of(
        Table {
            columns: headings,
            rows,
        }: &Table,
        defaults: Defaults,
    ) -> Result<Self, String> {
        let place = |names| place_of(headings, names);
        let values = |place: usize| {
            rows.iter()
                .filter_map(move |(_, cells)| cells.get(place))
                .map(String::as_str)
                .filter(|cell| !cell.is_empty())
        };
        let (day, amount) = (place(DAY).unwrap_or_default(), place(AMOUNT));
        if places_of(headings, AMOUNT)
            .filter(|other| {
                Some(compact(&headings[*other])) == amount.map(|own| compact(&headings[own]))
            })
            .count()
            > 1
        {
            return Err("Two columns have the heading of the amount. Delete one.".into());
        }
        let says_direction = |cell: &&str| is_one_of(cell, CREDITS) || is_one_of(cell, DEBITS);
        let is_direction = |place: &usize| {
            values(*place).all(|cell| says_direction(&cell)) && values(*place).next().is_some()
        };
        let is_mostly_direction = |place: &usize| {
            2 * values(*place).filter(says_direction).count() > values(*place).count()
        };
        let direction = place(DIRECTION)
            .or_else(|| (0..headings.len()).find(is_mostly_direction))
            .or(place(TYPE));
        let has_signs = amount.is_none_or(|place| {
            values(place)
                .any(|cell| signed(cell).is_ok_and(|(amount, _)| amount.is_sign_negative()))
        });
        let has_debits =
            direction.is_some_and(|place| values(place).any(|cell| is_one_of(cell, DEBITS)));
        let mut texts =
            Vec::from_iter(places_of(headings, TEXT).filter(|place| !is_direction(place)));
        texts.sort_unstable();
        if texts.is_empty() && place(PAYER).is_none() {
            return Err(
                "No column says who paid or what for. Give that one the heading text.".into(),
            );
        }
        Ok(Self {
            day,
            amount,
            money_in: place(MONEY_IN).filter(|_| amount.is_none()),
            money_out: place(MONEY_OUT).filter(|_| amount.is_none()),
            direction,
            needs_direction: !has_signs && (has_debits || place(DIRECTION).is_some()),
            currency: place(CURRENCY),
            payer: place(PAYER),
            payer_account: place(PAYER_ACCOUNT),
            account: place(ACCOUNT),
            bank_id: place(BANK_ID),
            texts,
            states: places_of(headings, STATUS)
                .chain(places_of(headings, TYPE))
                .collect(),
            width: headings.len(),
            defaults: Defaults {
                currency: amount
                    .or(place(MONEY_IN))
                    .and_then(|place| currency_in(&headings[place]))
                    .unwrap_or(defaults.currency),
                date_order: defaults
                    .date_order
                    .or_else(|| spelling::date_order_of(values(day))),
            },
        })
    }

    /// `None` for a row that is no entry, such as a note or a sum.
    fn entry(&self, cells: &[String]) -> Result<Option<Entry>, String> {
        let cell = |place: Option<usize>| {
            place
                .and_then(|place| cells.get(place))
                .map_or("", String::as_str)
        };
        let (day, has_digit) = (cell(Some(self.day)), |cell: &str| {
            cell.contains(|letter: char| letter.is_ascii_digit())
        });
        let text = Vec::from_iter(self.texts.iter().map(|place| cell(Some(*place)))).join(" ");
        let states = text::slugify(
            &Vec::from_iter(self.states.iter().map(|place| cell(Some(*place)))).join(" "),
        );
        let is = |words| states.split('-').any(|word| is_one_of(word, words));
        let has_amount = [self.amount, self.money_in, self.money_out]
            .into_iter()
            .any(|place| has_digit(cell(place)));
        let booked_on = match spelling::date(day, self.defaults.date_order) {
            Ok(day) => day,
            Err(_) if has_amount && is(NOT_BOOKED) => NaiveDate::MAX,
            Err(_)
                if !has_amount
                    || !has_digit(day) && cell(self.payer).is_empty() && !has_digit(&text) =>
            {
                return Ok(None);
            }
            Err(problem) => return Err(format!("The date '{day:.40}': {problem}")),
        };
        if cells.iter().skip(self.width).any(|cell| !cell.is_empty())
            || cells.iter().any(|cell| self.holds_rows(cell))
        {
            return Err(
                "Its cells do not fit the headings. Is a quote missing, or left open?".into(),
            );
        }
        let (amount, named) = match self.amount {
            Some(place) => signed(cell(Some(place)))?,
            None => {
                let [money_in, money_out] =
                    [self.money_in, self.money_out].map(|place| signed(cell(place)));
                let ((money_in, named), (money_out, _)) = (money_in?, money_out?);
                (money_in - money_out.abs(), named)
            }
        };
        let currency = match cell(self.currency) {
            "" => named.unwrap_or(self.defaults.currency),
            code => currency_in(code).ok_or_else(|| format!("'{code:.40}' is no currency."))?,
        };
        let is_debit = amount.is_sign_negative() || is_one_of(cell(self.direction), DEBITS);
        let kind = match () {
            () if is(NOT_BOOKED) => EntryKind::Other,
            () if names_reversal(&states) => {
                if is_debit {
                    EntryKind::Return
                } else {
                    EntryKind::Other
                }
            }
            () if is_debit => EntryKind::Debit,
            () if self.needs_direction
                && !amount.is_zero()
                && !is_one_of(cell(self.direction), CREDITS) =>
            {
                return Err(format!(
                    "Its amount has no sign, and '{:.40}' says neither credit nor debit.",
                    cell(self.direction)
                ));
            }
            () => EntryKind::Credit,
        };
        let transfer = Transfer {
            format: StatementFormat::Csv,
            account: cell(self.account).into(),
            bank_id: cell(self.bank_id).into(),
            booked_on,
            money: currency.money(currency.to_minor_units(amount.abs())?),
            payer: cell(self.payer).into(),
            payer_account: cell(self.payer_account).into(),
            text,
        };
        Ok(Some(Entry { kind, transfer }))
    }

    /// A quote that is left open takes the rows below it in.
    fn holds_rows(&self, cell: &str) -> bool {
        cell.lines().skip(1).any(|line| {
            [',', ';', '\t', '|']
                .iter()
                .any(|separator| line.matches(*separator).count() + 1 >= self.width.max(3))
        })
    }
}

/// With a letter for its direction, as in `49,90 D`. An empty cell is zero.
fn signed(written: &str) -> Result<(Decimal, Option<Currency>), String> {
    let number = written.trim_end_matches(char::is_alphabetic);
    match &written[number.len()..] {
        _ if ["", "-"].contains(&written) => Ok((Decimal::ZERO, None)),
        mark if is_one_of(mark, DEBITS) => {
            spelling::amount(number).map(|(amount, currency)| (-amount.abs(), currency))
        }
        mark if is_one_of(mark, CREDITS) => spelling::amount(number),
        _ => spelling::amount(written),
    }
}
