//! Usage events from a file of JSON lines or CSV. It is read as a stream, so its size does not matter.

use std::io::{BufRead, BufReader, Read};

use chrono::NaiveDateTime;
use dunlin_domain::money::{self, Decimal};
use dunlin_domain::time::Zone;
use dunlin_domain::usage::{Aggregation, Meter, Refusal, Rejection};
use dunlin_domain::{Error, Result};
use serde_json::{Map, Value, json};

use super::{Answer, MAX_BATCH, Submission};
use crate::Billing;
use crate::spreadsheet::{SEPARATORS, tidy};
use crate::transaction::usage;
use dunlin_domain::text::compact;

const FIELDS: [&str; 5] = ["id", "tenant_id", "external_id", "event", "at"];
/// Above the header.
const MAX_TITLE_LINES: usize = 50;
const MAX_LINE_BYTES: u64 = 1 << 20;

/// A line's number, and its event as JSON.
type Line = (usize, Result<String, String>);

/// Tells `report` what became of each line. `zone` is that of the times in a CSV file that name none.
pub async fn import(
    billing: &Billing,
    file: impl Read,
    zone: Option<Zone>,
    mut report: impl FnMut(usize, Answer),
) -> Result<()> {
    let mut text = BufReader::new(
        encoding_rs_io::DecodeReaderBytesBuilder::new()
            .encoding(Some(encoding_rs::UTF_8))
            .bom_override(true)
            .build(file),
    );
    let meters = usage::meters(&billing.pool).await?;
    let priced_by = sqlx::query_scalar!(
        r#"SELECT DISTINCT jsonb_path_query(prices, '$[*].components[*].metering.prices_by') #>> '{}' FROM plan_versions"#
    ).fetch_all(&billing.pool).await?;
    let known = Vec::from_iter(
        meters
            .iter()
            .map(|meter| meter.property.clone())
            .chain(priced_by)
            .flatten(),
    );
    let mut lines = None::<Box<dyn Iterator<Item = Line>>>;
    for number in 1..=MAX_TITLE_LINES {
        let Some(line) = read_line(&mut text)
            .transpose()
            .map_err(|problem| Error::invalid("file", problem))?
        else {
            break;
        };
        if line.trim().contains('\r') {
            return Err(Error::invalid(
                "file",
                "Its lines end in a carriage return alone. Save it with other line endings.",
            ));
        } else if line.trim_start().starts_with('{') {
            let all =
                std::iter::successors(Some(Ok(line)), move |last: &Result<String, String>| {
                    last.as_ref().ok().and_then(|_| read_line(&mut text))
                });
            lines = Some(Box::new((number..).zip(all).filter(|(_, line)| {
                !line.as_ref().is_ok_and(|line| line.trim().is_empty())
            })));
            break;
        } else if let Some(header) = Header::find(&line, &known, zone)? {
            lines = Some(Box::new(header.rows(text, number, &meters)));
            break;
        }
    }
    let problem = "It is not JSON lines, and no row names the columns id, event, and tenant_id or external_id.";
    let mut lines = lines.ok_or_else(|| Error::invalid("file", problem))?;
    loop {
        let read = |(number, json): Line| -> (usize, Result<Submission, Rejection>) {
            (
                number,
                json.map_err(|problem| Refusal::InvalidEvent.saying(problem))
                    .and_then(|json| Submission::read(&json)),
            )
        };
        let (numbers, events): (Vec<_>, Vec<_>) = lines.by_ref().take(MAX_BATCH).map(read).unzip();
        if events.is_empty() {
            return Ok(());
        }
        numbers
            .into_iter()
            .zip(super::record(billing, events).await?)
            .for_each(|(number, answer)| report(number, answer));
    }
}

fn read_line(text: &mut impl BufRead) -> Option<Result<String, String>> {
    let mut line = String::new();
    let bytes = text
        .take(MAX_LINE_BYTES)
        .read_line(&mut line)
        .map_err(|error| format!("The rest of the file cannot be read: {error}"));
    bytes.map(|bytes| (bytes > 0).then_some(line)).transpose()
}

struct Header {
    separator: u8,
    /// A field's name, or else a property's, as its meter or price spells it.
    columns: Vec<String>,
    zone: Option<Zone>,
}

fn records<R: Read>(text: R, separator: u8) -> csv::StringRecordsIntoIter<R> {
    csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .terminator(csv::Terminator::Any(b'\n'))
        .from_reader(text)
        .into_records()
}

impl Header {
    fn find(line: &str, properties: &[String], zone: Option<Zone>) -> Result<Option<Self>> {
        let name = |heading: &str| {
            let mut names = FIELDS
                .into_iter()
                .chain(["properties"])
                .chain(properties.iter().map(String::as_str));
            names
                .find(|name| compact(name) == compact(heading))
                .map_or_else(|| tidy(heading), Into::into)
        };
        for separator in SEPARATORS {
            let columns = Vec::from_iter(
                records(line.as_bytes(), separator)
                    .next()
                    .and_then(Result::ok)
                    .iter()
                    .flatten()
                    .map(name),
            );
            let has = |name: &str| columns.iter().any(|column| column == name);
            if !(has("id") && has("event") && (has("tenant_id") || has("external_id"))) {
                continue;
            }
            let twice = columns
                .iter()
                .enumerate()
                .find(|(place, name)| !name.is_empty() && columns[..*place].contains(name));
            return match twice {
                Some((_, name)) => Err(Error::invalid(
                    "file",
                    format!("Two columns are called {name}."),
                )),
                // Else a column that is called timestamp would date everything now.
                None if !has("at") => Err(Error::invalid(
                    "file",
                    "It has no column at, with each event's time.",
                )),
                None => Ok(Some(Self {
                    separator,
                    columns,
                    zone,
                })),
            };
        }
        Ok(None)
    }

    fn rows<'a>(
        self,
        text: impl Read + 'a,
        header_line: usize,
        meters: &'a [Meter],
    ) -> impl Iterator<Item = Line> + 'a {
        let mut records = records(text, self.separator);
        // A record's own position is that of any empty lines before it.
        let numbered = std::iter::from_fn(move || {
            let start = records.reader().position().line();
            Some((
                records.next()?,
                start.max(records.reader().position().line() - 1),
            ))
        });
        numbered.filter_map(move |(record, line)| {
            let number = header_line + line as usize;
            let cells = record
                .map(|record| Vec::from_iter(record.iter().map(tidy)))
                .map_err(|error| error.to_string());
            let is_blank = |cells: &Vec<String>| {
                cells
                    .iter()
                    .zip(&self.columns)
                    .all(|(cell, name)| cell.is_empty() || compact(cell) == compact(name))
            };
            (!cells.as_ref().is_ok_and(is_blank))
                .then(|| (number, cells.and_then(|cells| self.event(&cells, meters))))
        })
    }

    fn event(&self, cells: &[String], meters: &[Meter]) -> Result<String, String> {
        if cells
            .iter()
            .skip(self.columns.len())
            .any(|cell| !cell.is_empty())
        {
            return Err(
                "The row has more cells than the header. Put a number with a comma in quotes."
                    .into(),
            );
        }
        let (mut event, mut properties) = (Map::new(), Map::new());
        for (name, cell) in self
            .columns
            .iter()
            .zip(cells)
            .filter(|(name, cell)| !name.is_empty() && !cell.is_empty())
        {
            let is_number = meters.iter().any(|meter| {
                meter.property.as_ref() == Some(name) && meter.aggregation != Aggregation::Unique
            });
            match name.as_str() {
                "at" => drop(event.insert(name.clone(), json!(self.time(cell)?))),
                "properties" => {
                    let read = dunlin_domain::usage::read_properties(cell)
                        .map_err(|problem| format!("properties: {problem}"))?;
                    properties.extend(read.into_iter().map(|(name, value)| (name, json!(value))));
                }
                field if FIELDS.contains(&field) => drop(event.insert(name.clone(), json!(cell))),
                _ if is_number => drop(properties.insert(
                    name.clone(),
                    json!(self.number(cell).map_err(|problem| format!("{name}: {problem}"))?),
                )),
                _ => drop(properties.insert(name.clone(), json!(cell))),
            }
        }
        if !event.contains_key("at") {
            return Err("at: Is required.".into());
        }
        event.insert("properties".into(), properties.into());
        Ok(Value::from(event).to_string())
    }

    /// Beside commas as separators, a point is a decimal one.
    fn number(&self, cell: &str) -> Result<Decimal, String> {
        let plain = Decimal::from_str_exact(cell)
            .ok()
            .filter(|_| self.separator == b',')
            .or_else(|| Decimal::from_scientific(cell).ok());
        plain
            .map_or_else(|| money::read_typed(cell), Ok)
            .map(|number| number.normalize())
    }

    fn time(&self, cell: &str) -> Result<String, String> {
        if let Ok(moment) = cell.parse::<chrono::DateTime<chrono::FixedOffset>>() {
            return Ok(moment.to_rfc3339());
        }
        let spaced = cell.replacen('T', " ", 1).replace('/', "-");
        let local = ["%Y-%m-%d %H:%M:%S%.f", "%Y-%m-%d %H:%M"]
            .iter()
            .find_map(|format| NaiveDateTime::parse_from_str(&spaced, format).ok());
        match (
            local
                .or_else(|| spaced.parse::<chrono::NaiveDate>().ok().map(Into::into))
                .filter(|local| chrono::Datelike::year(local) >= 1970),
            self.zone,
        ) {
            (Some(local), Some(zone)) => Ok(zone.moment_of(local).to_rfc3339()),
            (Some(_), None) => Err(format!(
                "at: '{cell}' names no time zone. Give the file's with --timezone."
            )),
            (None, _) => Err(format!(
                "at: '{cell:.40}' is not a time that begins with its year, such as 2027-02-10 12:00:00Z."
            )),
        }
    }
}
