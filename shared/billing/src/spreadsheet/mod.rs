//! A CSV or XLSX file as rows of text, however it was saved.

use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, Xlsx, XlsxError};
use dunlin_domain::text::compact;

pub mod spelling;

pub use spelling::DateOrder;
pub const SEPARATORS: [u8; 4] = *b",;\t|";

const MAX_COLUMNS: usize = 100;
/// An XLSX file can unpack to far more than it weighs, and name one long text in every cell.
const MAX_UNPACKED_BYTES: usize = 50 << 20;

/// With the number that a spreadsheet shows beside it.
pub type Row = (usize, Vec<String>);

pub struct Table {
    pub columns: Vec<String>,
    pub rows: Vec<Row>,
}

/// A file's sheets or, for a CSV file, how it reads with each separator.
pub struct Spreadsheet {
    readings: Vec<Vec<Row>>,
    is_workbook: bool,
    max_rows: usize,
}

impl Spreadsheet {
    pub fn read(bytes: &[u8], max_rows: usize) -> Result<Self, String> {
        // With titles, notes and the like.
        let max_lines = 2 * max_rows;
        let (readings, is_workbook) = match bytes {
            [b'P', b'K', 3, 4, ..] => (
                sheets(bytes, max_lines)
                    .map_err(|problem| format!("The XLSX file cannot be read: {problem}"))?,
                true,
            ),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => {
                return Err(
                    "This is an old or a protected Excel file. Save it as XLSX or CSV.".into(),
                );
            }
            _ => {
                let text = decode(bytes);
                let separators = SEPARATORS
                    .into_iter()
                    .filter(|separator| text.contains(char::from(*separator)));
                (
                    separators
                        .map(|separator| records(&text, separator, max_lines))
                        .collect(),
                    false,
                )
            }
        };
        Ok(Self {
            readings,
            is_workbook,
            max_rows,
        })
    }

    /// What stands under the first row that is a header, which is also shown the row below it. `None` if there is no such row.
    pub fn table(
        &self,
        is_header: impl Fn(&[String], &[String]) -> bool,
    ) -> Option<Result<Table, String>> {
        let headed = self.readings.iter().filter_map(|rows| {
            let below = |place: usize| rows.get(place + 1).map_or(&[][..], |(_, cells)| cells);
            Some((
                rows,
                (0..rows.len()).find(|place| is_header(&rows[*place].1, below(*place)))?,
            ))
        });
        let headed = Vec::from_iter(headed);
        if self.is_workbook && headed.len() > 1 {
            return Some(Err(
                "Several sheets have such rows. Send one at a time.".into()
            ));
        }
        let (rows, place) = headed
            .into_iter()
            .max_by_key(|(rows, place)| rows[*place].1.len())?;
        Some(self.under_header(rows, place))
    }

    fn under_header(&self, all: &[Row], place: usize) -> Result<Table, String> {
        let columns = all[place].1.clone();
        let header = Vec::from_iter(columns.iter().map(|heading| compact(heading)));
        let is_data = |(_, cells): &&Row| {
            cells.len() != header.len()
                || cells
                    .iter()
                    .zip(&header)
                    .any(|(cell, key)| compact(cell) != *key)
        };
        let rows = Vec::from_iter(all[place + 1..].iter().filter(is_data).cloned());
        if all.len() >= 2 * self.max_rows || rows.len() > self.max_rows {
            Err(format!(
                "It has over {} rows. Import it in parts.",
                self.max_rows
            ))
        } else if columns
            .get(MAX_COLUMNS)
            .is_some_and(|heading| !heading.is_empty())
        {
            Err(format!("It has over {MAX_COLUMNS} columns."))
        } else {
            Ok(Table { columns, rows })
        }
    }
}

/// Whether a cell says one of some words or phrases, which have commas between them.
pub fn is_one_of(cell: &str, phrases: &str) -> bool {
    let key = compact(cell);
    !key.is_empty()
        && phrases.split(',').any(|phrase| {
            phrase
                .bytes()
                .filter(|letter| *letter != b' ')
                .eq(key.bytes())
        })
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

fn records(text: &str, separator: u8, max_lines: usize) -> Vec<Row> {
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
        .take(max_lines)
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

fn sheets(bytes: &[u8], max_lines: usize) -> Result<Vec<Vec<Row>>, Box<dyn std::error::Error>> {
    check_unpacked_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let (mut sheets, mut left) = (Vec::new(), MAX_UNPACKED_BYTES);
    for name in workbook.sheet_names() {
        let mut cells = match workbook.worksheet_cells_reader(&name) {
            Err(XlsxError::NotAWorksheet(_)) => continue,
            opened => opened?,
        };
        let mut rows: Vec<Row> = Vec::new();
        while rows.len() < max_lines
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
