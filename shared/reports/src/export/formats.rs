//! A sheet as XLSX, CSV or JSON. Times are UTC.

use chrono::{NaiveDate, SecondsFormat};
use dunlin_domain::money::{self, Currency};
use dunlin_domain::{Error, Result, Timestamp};
use rust_xlsxwriter::{Color, Format, Workbook, Worksheet, XlsxError};
use serde_json::{Value, json};

use super::{Export, ExportFormat, Sheet};

/// Under the title and a line about the file.
const HEADER_ROW: u32 = 2;

enum Cell {
    Empty,
    Text(String),
    Switch(bool),
    Money(i64, Currency),
    Time(Timestamp),
    Day(NaiveDate),
}

impl Cell {
    fn read(column: &str, value: Value) -> Self {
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
                .map(Self::Time)
                .or(text.parse().map(Self::Day))
                .unwrap_or(Self::Text(text)),
            Value::String(text) => Self::Text(text),
            _ => Self::Empty,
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
                moment.naive_utc(),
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

impl Sheet {
    pub(super) fn export(self, format: ExportFormat) -> Result<Export> {
        let file_name = format!(
            "{}_{}.{format}",
            self.stem,
            self.generated_at.format("%Y%m%d_%H%M%S")
        );
        let (content_type, bytes) = match format {
            ExportFormat::Xlsx => (
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                self.xlsx().map_err(Error::internal)?,
            ),
            ExportFormat::Csv => (
                "text/csv; charset=utf-8",
                self.csv().map_err(Error::internal)?,
            ),
            ExportFormat::Json => ("application/json", self.json()),
        };
        Ok(Export {
            file_name,
            content_type,
            bytes,
        })
    }

    /// Each row is freed as it is read.
    fn cells(self) -> impl Iterator<Item = Vec<Cell>> {
        self.rows.into_iter().map(move |row| {
            let values: Vec<Value> = serde_json::from_str(&row).unwrap_or_default();
            self.columns
                .iter()
                .zip(values)
                .map(|(column, value)| Cell::read(column, value))
                .collect()
        })
    }

    fn xlsx(self) -> Result<Vec<u8>, XlsxError> {
        let mut workbook = Workbook::new();
        let sheet = workbook
            .add_worksheet_with_constant_memory()?
            .set_name(self.name)?;
        let about = format!(
            "{}: {} rows, as of {}. Times are UTC.",
            self.stem,
            self.rows.len(),
            self.generated_at.format("%F %R")
        );
        let heading = Format::new()
            .set_bold()
            .set_font_color(Color::White)
            .set_background_color(0x14614f);
        let last_column = self.columns.len() as u16 - 1;
        sheet
            .set_column_range_width(0, last_column, 24)?
            .set_freeze_panes(HEADER_ROW + 1, 0)?;
        sheet
            .write_with_format(0, 0, self.name, &Format::new().set_bold().set_font_size(14))?
            .write(1, 0, about)?;
        sheet.write_row_with_format(HEADER_ROW, 0, self.columns.iter().copied(), &heading)?;
        sheet.autofilter(
            HEADER_ROW,
            0,
            HEADER_ROW + self.rows.len() as u32,
            last_column,
        )?;
        let stripes = [Format::new().set_background_color(0xf0f5f3), Format::new()];
        for (row, cells) in (HEADER_ROW + 1..).zip(self.cells()) {
            for (column, cell) in (0..).zip(cells) {
                cell.write(sheet, row, column, &stripes[row as usize % 2])?;
            }
        }
        workbook.save_to_buffer()
    }

    /// The byte-order mark makes Excel read it as UTF-8.
    fn csv(self) -> csv::Result<Vec<u8>> {
        let mut writer = csv::Writer::from_writer(Vec::from("\u{feff}"));
        writer.write_record(self.columns)?;
        for cells in self.cells() {
            writer.write_record(cells.iter().map(Cell::to_csv))?;
        }
        writer
            .into_inner()
            .map_err(|error| error.into_error().into())
    }

    /// Row by row, since the whole as one value would take ten times the memory.
    fn json(self) -> Vec<u8> {
        let meta = json!({ "name": self.stem, "total_rows": self.rows.len(), "generated_at": self.generated_at });
        let mut text = format!(r#"{{"meta":{meta},"sheets":{{"{}":["#, self.name);
        let columns = self.columns;
        for (place, cells) in self.cells().enumerate() {
            let row = Value::from_iter(
                columns
                    .iter()
                    .zip(cells)
                    .map(|(column, cell)| (*column, cell.to_json(column))),
            );
            text += if place == 0 { "" } else { "," };
            text += &row.to_string();
        }
        (text + "]}}").into_bytes()
    }
}
