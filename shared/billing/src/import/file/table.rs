//! A CSV or XLSX file as rows of text, however it was saved.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};
use dunlin_domain::{Result, text};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

pub const REQUIRED: [&str; 3] = ["name", "email", "plan"];
const SEPARATORS: [u8; 4] = *b",;\t|";

/// An XLSX file can unpack to far more than it weighs.
const MAX_CELLS: usize = 2_000_000;

/// With the number that a spreadsheet shows beside it.
pub type Row = (usize, Vec<String>);

pub struct Table {
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
}

pub fn read(bytes: &[u8]) -> Result<Table, String> {
    let readings = match bytes {
        [b'P', b'K', 3, 4, ..] => {
            sheets(bytes).map_err(|problem| format!("The XLSX file cannot be read: {problem}"))?
        }
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err("This is an old or a protected Excel file. Save it as XLSX or CSV.".into());
        }
        _ => Vec::from(SEPARATORS.map(|separator| records(&decode(bytes), separator))),
    };
    let mut tables = readings.into_iter().filter_map(under_header);
    match (tables.next(), tables.next()) {
        (Some(table), None) => Ok(table),
        (Some(_), Some(_)) => Err("Several sheets have tenants. Import one at a time.".into()),
        (None, _) => Err(format!("No row names the columns {}.", REQUIRED.join(", "))),
    }
}

fn decode(bytes: &[u8]) -> String {
    let zeros_from = |start: usize| {
        bytes
            .iter()
            .skip(start)
            .step_by(2)
            .filter(|byte| **byte == 0)
            .count()
    };
    let encoding = match Encoding::for_bom(bytes) {
        Some((marked, _)) => marked,
        None if zeros_from(1) > bytes.len() / 4 => UTF_16LE,
        None if zeros_from(0) > bytes.len() / 4 => UTF_16BE,
        None if str::from_utf8(bytes).is_ok() => UTF_8,
        None => WINDOWS_1252,
    };
    encoding
        .decode(bytes)
        .0
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace(['\0', '\u{1a}', '\u{feff}'], "")
}

fn records(text: &str, separator: u8) -> Vec<Row> {
    // The reader knows a quote only at the very start of a field.
    let text = text.replace(
        &format!("{} \"", char::from(separator)),
        &format!("{}\"", char::from(separator)),
    );
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let numbered = |record: csv::StringRecord| {
        let (line, start) = record.position().map_or((0, 0), |position| {
            (position.line() as usize, position.byte() as usize)
        });
        let skipped = text.as_bytes()[start..]
            .iter()
            .take_while(|byte| **byte == b'\n')
            .count();
        (line + skipped, record.iter().map(tidy).collect())
    };
    reader
        .records()
        .map_while(Result::ok)
        .map(numbered)
        .collect()
}

fn sheets(bytes: &[u8]) -> Result<Vec<Vec<Row>>, String> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|error| error.to_string())?;
    let (mut sheets, mut count) = (Vec::new(), 0);
    for name in workbook.sheet_names() {
        let Ok(mut cells) = workbook.worksheet_cells_reader(&name) else {
            continue;
        };
        let mut rows: Vec<Row> = Vec::new();
        while let Some(cell) = cells.next_cell().map_err(|error| error.to_string())? {
            let ((row, column), text) = (
                cell.get_position(),
                written(cell.get_value().clone().into()),
            );
            if text.is_empty() {
                continue;
            }
            if rows
                .last()
                .is_none_or(|(number, _)| *number != row as usize + 1)
            {
                rows.push((row as usize + 1, Vec::new()));
            }
            let last = rows.len() - 1;
            let values = &mut rows[last].1;
            count += (column as usize + 1).saturating_sub(values.len());
            if count > MAX_CELLS {
                return Err(format!("it has over {MAX_CELLS} cells."));
            }
            values.resize(column as usize, String::new());
            values.push(text);
        }
        sheets.push(rows);
    }
    Ok(sheets)
}

fn written(cell: Data) -> String {
    match cell {
        Data::DateTime(moment) => moment
            .as_datetime()
            .map_or_else(|| moment.to_string(), |moment| moment.date().to_string()),
        other => tidy(&other.to_string()),
    }
}

/// Without the spaces, and the marks that keep a spreadsheet from reading text as a number.
fn tidy(cell: &str) -> String {
    let cell = cell.trim_matches(|letter: char| letter.is_whitespace() || letter == '\u{200b}');
    let unwrapped = cell
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'));
    let unmarked = cell.strip_prefix('\'').filter(|rest| {
        rest.starts_with(|first: char| first.is_ascii_digit() || "=+-@".contains(first))
    });
    unwrapped
        .or(unmarked)
        .unwrap_or(cell)
        .replace(['\u{a0}', '\u{202f}'], " ")
}

/// `E-mail`, `Paid Until` and `paidUntil` all name their columns.
pub fn column_key(heading: &str) -> String {
    text::slugify(heading).replace('-', "")
}

fn under_header(rows: Vec<Row>) -> Option<Table> {
    let keys = |cells: &[String]| Vec::from_iter(cells.iter().map(|cell| column_key(cell)));
    let is_header = |cells: &[String]| {
        REQUIRED
            .iter()
            .all(|name| keys(cells).iter().any(|key| key == name))
    };
    let mut rows = rows.into_iter().skip_while(|(_, cells)| !is_header(cells));
    let (_, columns) = rows.next()?;
    let is_data = |(_, cells): &Row| {
        cells.iter().any(|cell| !cell.is_empty()) && keys(cells) != keys(&columns)
    };
    Some(Table {
        rows: rows.filter(is_data).collect(),
        columns,
    })
}
