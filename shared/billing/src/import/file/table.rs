//! A CSV or XLSX file as rows of text, however it was saved.

use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, Xlsx, XlsxError};
use dunlin_domain::{Result, text};

pub const REQUIRED: [&str; 3] = ["name", "email", "plan"];
pub const SEPARATORS: [u8; 4] = *b",;\t|";

const MAX_ROWS: usize = 10_000;
/// With titles, notes and the like. Reading stops here.
const MAX_LINES: usize = 2 * MAX_ROWS;
const MAX_COLUMNS: usize = 100;
/// An XLSX file can unpack to far more than it weighs, and name one long text in every cell.
const MAX_UNPACKED_BYTES: usize = 50 << 20;

/// With the number that a spreadsheet shows beside it.
pub type Row = (usize, Vec<String>);

pub struct Table {
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
}

pub fn read(bytes: &[u8]) -> Result<Table, String> {
    let mut tables = match bytes {
        [b'P', b'K', 3, 4, ..] => {
            let sheets = sheets(bytes)
                .map_err(|problem| format!("The XLSX file cannot be read: {problem}"))?;
            Vec::from_iter(sheets.into_iter().filter_map(under_header))
        }
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err("This is an old or a protected Excel file. Save it as XLSX or CSV.".into());
        }
        _ => {
            let text = decode(bytes);
            let table = |separator| under_header(records(&text, separator));
            Vec::from_iter(SEPARATORS.into_iter().filter_map(table))
        }
    };
    match tables.pop() {
        None => Err(format!("No row names the columns {}.", REQUIRED.join(", "))),
        Some(_) if !tables.is_empty() => {
            Err("Several sheets have tenants. Import one at a time.".into())
        }
        Some(table) => table,
    }
}

/// UTF-8, unless a byte-order mark says UTF-16.
fn decode(bytes: &[u8]) -> String {
    let (text, ..) = encoding_rs::UTF_8.decode(bytes);
    text.replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace(['\0', '\u{1a}', '\u{feff}'], "")
}

/// The CSV reader knows a quote only at the very start of a field.
fn without_spaces_before_quotes(text: &str, separator: u8) -> String {
    let (spaced, tight) = (
        format!("{} \"", char::from(separator)),
        format!("{}\"", char::from(separator)),
    );
    let mut result = String::with_capacity(text.len());
    for (index, piece) in text.split_inclusive('"').enumerate() {
        let is_outside_quotes = index % 2 == 0;
        match piece.strip_suffix(&spaced) {
            Some(start) if is_outside_quotes => result.extend([start, &tight]),
            _ => result.push_str(piece),
        }
    }
    result
}

fn records(text: &str, separator: u8) -> Vec<Row> {
    let text = without_spaces_before_quotes(text, separator);
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut breaks_in_cells = 0;
    let numbered = |record: csv::StringRecord| {
        let (line, start) = record.position().map_or((0, 0), |position| {
            (position.line() as usize, position.byte() as usize)
        });
        let skipped = text.as_bytes()[start..]
            .iter()
            .take_while(|byte| **byte == b'\n')
            .count();
        let number = line + skipped - breaks_in_cells;
        breaks_in_cells += record.as_slice().matches('\n').count();
        (
            number,
            record.iter().take(MAX_COLUMNS + 1).map(tidy).collect(),
        )
    };
    reader
        .records()
        .map_while(Result::ok)
        .map(numbered)
        .filter(|(_, cells): &Row| cells.iter().any(|cell| !cell.is_empty()))
        .take(MAX_LINES)
        .collect()
}

fn too_large() -> String {
    format!("it unpacks to over {} MB.", MAX_UNPACKED_BYTES >> 20)
}

/// By unpacking it, since the sizes that it states can be false.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), Box<dyn std::error::Error>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    let mut left = MAX_UNPACKED_BYTES as u64;
    for index in 0..archive.len() {
        let size = io::copy(
            &mut archive.by_index(index)?.take(left + 1),
            &mut io::sink(),
        )?;
        left = left.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

fn sheets(bytes: &[u8]) -> Result<Vec<Vec<Row>>, Box<dyn std::error::Error>> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let (mut sheets, mut left) = (Vec::new(), MAX_UNPACKED_BYTES);
    for name in workbook.sheet_names() {
        let mut cells = match workbook.worksheet_cells_reader(&name) {
            Err(XlsxError::NotAWorksheet(_)) => continue,
            opened => opened?,
        };
        let mut rows: Vec<Row> = Vec::new();
        while rows.len() < MAX_LINES
            && let Some(cell) = cells.next_cell()?
        {
            let (row, column) = cell.get_position();
            let (number, column) = (row as usize + 1, MAX_COLUMNS.min(column as usize));
            let text = written(cell.get_value().clone().into());
            if text.is_empty() {
                continue;
            }
            let mut values = rows
                .pop_if(|(last, _)| *last == number)
                .unwrap_or_default()
                .1;
            let added = (column + 1).saturating_sub(values.len());
            left = left
                .checked_sub(text.len() + added * size_of::<String>())
                .ok_or_else(too_large)?;
            values.resize(values.len() + added, String::new());
            values[column] = text;
            rows.push((number, values));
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
pub fn tidy(cell: &str) -> String {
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

/// `None` if no row is a header.
fn under_header(rows: Vec<Row>) -> Option<Result<Table, String>> {
    let keys = |cells: &[String]| Vec::from_iter(cells.iter().map(|cell| column_key(cell)));
    let is_header = |cells: &[String]| {
        let keys = keys(cells);
        REQUIRED
            .iter()
            .all(|name| keys.iter().any(|key| key == name))
    };
    let is_cut_off = rows.len() >= MAX_LINES;
    let mut rows = rows.into_iter().skip_while(|(_, cells)| !is_header(cells));
    let (_, columns) = rows.next()?;
    let header = keys(&columns);
    let is_data = |(_, cells): &Row| {
        cells.len() != header.len()
            || cells
                .iter()
                .zip(&header)
                .any(|(cell, key)| column_key(cell) != *key)
    };
    let rows = Vec::from_iter(rows.filter(is_data));
    Some(if is_cut_off || rows.len() > MAX_ROWS {
        Err(format!("It has over {MAX_ROWS} rows. Import it in parts."))
    } else if columns
        .get(MAX_COLUMNS)
        .is_some_and(|heading| !heading.is_empty())
    {
        Err(format!("It has over {MAX_COLUMNS} columns."))
    } else {
        Ok(Table { columns, rows })
    })
}
