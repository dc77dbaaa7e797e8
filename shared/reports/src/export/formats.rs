//! A sheet as XLSX, CSV or JSON.

use chrono::{DateTime, FixedOffset};
use chrono::{NaiveDate, SecondsFormat};
use dunlin_domain::money::{self, Currency};
use dunlin_domain::time::Zone;
use dunlin_domain::{Error, Result, Timestamp};
use rust_xlsxwriter::{Color, Format, Workbook, Worksheet, XlsxError};
use serde_json::{Value, json};
use std::io::Write;

use super::ExportFormat;

/// Under the title and a line about the file.
const HEADER_ROW: u32 = 2;

/// More go on another sheet, since one holds little over a million.
const ROWS_OF_A_SHEET: usize = 1_000_000;

pub(super) struct Sheet<Rows> {
    pub name: &'static str,
    /// Of the file, before its time.
    pub stem: String,
    pub columns: &'static [&'static str],
    pub rows: Rows,
    pub generated_at: Timestamp,
    /// Of its times, unless they are UTC.
    pub zone: Option<Zone>,
}

pub(super) enum Cell {
    Empty,
    Text(String),
    Switch(bool),
    Money(i64, Currency),
    Time(DateTime<FixedOffset>),
    Day(NaiveDate),
}

impl Cell {
    pub fn read(column: &str, value: Value) -> Self {
        let is_dated = column.ends_with("_at") || column.ends_with("_date");
        match value {
            Value::Bool(switch) => Self::Switch(switch),
            Value::Array(parts) => {
                let currency = parts[1].as_str().and_then(|code| code.parse().ok());
                parts[0]
                    .as_i64()
                    .zip(currency)
                    .map_or(Self::Empty, |(amount, currency)| {
                        Self::Money(amount, currency)
                    })
            }
            Value::String(text) if is_dated => text
                .parse()
                .map(|moment: Timestamp| Self::Time(moment.into()))
                .or(text.parse().map(Self::Day))
                .unwrap_or(Self::Text(text)),
            Value::String(text) => Self::Text(text),
            _ => Self::Empty,
        }
    }

    pub fn in_zone(self, zone: Option<Zone>) -> Self {
        match (self, zone) {
            (Self::Time(moment), Some(zone)) => {
                Self::Time(moment.with_timezone(&zone.0).fixed_offset())
            }
            (other, _) => other,
        }
    }

    fn to_json(&self, column: &str) -> Value {
        match self {
            Self::Empty => Value::Null,
            Self::Switch(switch) => json!(switch),
            Self::Money(amount, _) if column.ends_with("_cents") => json!(amount),
            Self::Money(amount, currency) => money::to_json(currency.to_decimal(*amount)),
            Self::Text(text) => json!(text),
            Self::Time(_) | Self::Day(_) => json!(self.to_csv()),
        }
    }

    /// A spreadsheet would run text that begins like a formula. A phone number is left as it is.
    fn to_csv(&self) -> String {
        let is_phone = |text: &str| {
            text.strip_prefix('+')
                .is_some_and(|digits| digits.bytes().all(|digit| digit.is_ascii_digit()))
        };
        match self {
            Self::Empty => String::new(),
            Self::Text(text)
                if text.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_phone(text) =>
            {
                format!("'{text}")
            }
            Self::Text(text) => text.clone(),
            Self::Switch(switch) => switch.to_string(),
            Self::Money(amount, currency) => currency.to_decimal(*amount).to_string(),
            Self::Time(moment) => moment.to_rfc3339_opts(SecondsFormat::Secs, true),
            Self::Day(day) => day.to_string(),
        }
    }

    fn write(
        &self,
        sheet: &mut Worksheet,
        row: u32,
        column: u16,
        stripe: &Format,
    ) -> Result<(), XlsxError> {
        let shown_as = |pattern: &str| stripe.clone().set_num_format(pattern);
        match self {
            Self::Empty => sheet.write_blank(row, column, stripe),
            Self::Text(text) => sheet.write_string_with_format(row, column, text, stripe),
            Self::Switch(switch) => sheet.write_boolean_with_format(row, column, *switch, stripe),
            Self::Money(amount, currency) => {
                let number = *amount as f64 / 10_f64.powi(currency.decimals() as i32);
                sheet.write_number_with_format(
                    row,
                    column,
                    number,
                    &shown_as(&money_pattern(*currency)),
                )
            }
            Self::Time(moment) => sheet.write_datetime_with_format(
                row,
                column,
                moment.naive_local(),
                &shown_as("dd/mm/yyyy hh:mm"),
            ),
            Self::Day(day) => {
                sheet.write_datetime_with_format(row, column, day, &shown_as("dd/mm/yyyy"))
            }
        }
        .map(drop)
    }
}

fn money_pattern(currency: Currency) -> String {
    let symbol = if currency == Currency::BRL {
        "R$"
    } else {
        currency.code()
    };
    format!(
        "\"{symbol}\" #,##0.{}",
        "0".repeat(currency.decimals() as usize)
    )
    .trim_end_matches('.')
    .to_owned()
}

impl ExportFormat {
    pub(super) fn content_type(self) -> &'static str {
        match self {
            Self::Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            Self::Csv => "text/csv; charset=utf-8",
            Self::Json => "application/json",
        }
    }
}

pub(super) fn file_name(
    stem: &str,
    generated_at: Timestamp,
    extension: impl std::fmt::Display,
) -> String {
    format!(
        "{stem}_{}.{extension}",
        generated_at.format("%Y%m%d_%H%M%S")
    )
}

type Failure = Box<dyn std::error::Error>;

impl<Rows: Iterator<Item = Result<Vec<Cell>>>> Sheet<Rows> {
    /// It holds one row at a time.
    pub fn write(self, format: ExportFormat, output: impl Write + Send) -> Result<()> {
        match format {
            ExportFormat::Xlsx => self.xlsx(output),
            ExportFormat::Csv => self.csv(output),
            ExportFormat::Json => self.json(output),
        }
        .map_err(Error::internal)
    }

    fn xlsx(self, output: impl Write + Send) -> Result<(), Failure> {
        let count = self
            .rows
            .size_hint()
            .1
            .map(|count| format!(" {count} rows,"))
            .unwrap_or_default();
        let about = format!(
            "{}:{count} as of {}. Times are {}.",
            self.stem,
            self.generated_at
                .with_timezone(&self.zone.map_or(Default::default(), |zone| zone.0))
                .format("%F %R"),
            self.zone.map_or("UTC".into(), |zone| format!("in {zone}"))
        );
        let heading = Format::new()
            .set_bold()
            .set_font_color(Color::White)
            .set_background_color(0x14614f);
        let stripes = [Format::new().set_background_color(0xf0f5f3), Format::new()];
        let (mut workbook, mut rows, last_column) = (
            Workbook::new(),
            self.rows.peekable(),
            self.columns.len() as u16 - 1,
        );
        for number in 1.. {
            let name = if number == 1 {
                self.name.into()
            } else {
                format!("{} {number}", self.name)
            };
            let sheet = workbook
                .add_worksheet_with_constant_memory()?
                .set_name(name)?;
            sheet
                .set_column_range_width(0, last_column, 24)?
                .set_freeze_panes(HEADER_ROW + 1, 0)?;
            sheet
                .write_with_format(0, 0, self.name, &Format::new().set_bold().set_font_size(14))?
                .write(1, 0, &about)?;
            sheet.write_row_with_format(HEADER_ROW, 0, self.columns.iter().copied(), &heading)?;
            let mut row = HEADER_ROW;
            for cells in rows.by_ref().take(ROWS_OF_A_SHEET) {
                row += 1;
                for (column, cell) in (0..).zip(cells?) {
                    cell.write(sheet, row, column, &stripes[row as usize % 2])?;
                }
            }
            sheet.autofilter(HEADER_ROW, 0, row, last_column)?;
            if rows.peek().is_none() {
                break;
            }
        }
        Ok(workbook.save_to_writer(output)?)
    }

    /// The byte-order mark makes Excel read it as UTF-8.
    fn csv(self, mut output: impl Write) -> Result<(), Failure> {
        write!(output, "\u{feff}")?;
        let mut writer = csv::Writer::from_writer(output);
        writer.write_record(self.columns)?;
        for cells in self.rows {
            writer.write_record(cells?.iter().map(Cell::to_csv))?;
        }
        Ok(writer.flush()?)
    }

    fn json(self, mut output: impl Write) -> Result<(), Failure> {
        write!(output, r#"{{"sheets":{{"{}":["#, self.name)?;
        let mut count = 0;
        for cells in self.rows {
            let row = Value::from_iter(
                (self.columns.iter().zip(cells?))
                    .map(|(column, cell)| (*column, cell.to_json(column))),
            );
            write!(output, "{}{row}", if count == 0 { "" } else { "," })?;
            count += 1;
        }
        let meta =
            json!({ "name": self.stem, "total_rows": count, "generated_at": self.generated_at });
        Ok(write!(output, r#"]}},"meta":{meta}}}"#)?)
    }
}
