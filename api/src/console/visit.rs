//! One request to the console, by a member of staff.

use std::collections::HashMap;
use std::fmt::Display;
use std::str::FromStr;
use std::sync::Arc;

use dunlin_billing::Billing;
use dunlin_domain::cause::Cause;
use dunlin_domain::page::PageRequest;
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_identity::Caller;

use super::view::Cell;
use crate::HttpConfig;

const PAGE_SIZE: i64 = 25;
const MAX_FIELD_LENGTH: usize = 2000;

pub struct Visit {
    pub billing: Billing,
    pub caller: Caller,
    pub cause: Cause,
    pub config: Arc<HttpConfig>,
    pub path: String,
    /// The path's parameters, the query's and the form's. Blank ones are left out.
    pub fields: Fields,
    pub query: String,
}

#[derive(Default)]
pub struct Fields(HashMap<String, String>);

impl Fields {
    pub fn read(&mut self, encoded: &[u8]) {
        for (name, value) in url::form_urlencoded::parse(encoded) {
            self.set(&name, &value);
        }
    }

    pub fn set(&mut self, name: &str, value: &str) {
        if !value.trim().is_empty() {
            self.0.insert(name.to_owned(), value.replace('\0', ""));
        }
    }

    /// As it was sent, or else empty.
    pub fn raw(&self, name: &str) -> &str {
        self.0.get(name).map_or("", String::as_str)
    }

    pub fn optional<T: FromStr<Err: Display>>(&self, name: &str) -> Result<Option<T>> {
        let parse = |text: &String| match text.trim() {
            text if text.chars().count() > MAX_FIELD_LENGTH => Err("Is too long.".to_owned()),
            text => text.parse().map_err(|problem: T::Err| problem.to_string()),
        };
        self.0
            .get(name)
            .map(parse)
            .transpose()
            .map_err(|problem| Error::invalid(name, problem))
    }

    pub fn required<T: FromStr<Err: Display>>(&self, name: &str) -> Result<T> {
        self.optional(name)?
            .ok_or_else(|| Error::invalid(name, "Is required."))
    }

    pub fn is_checked(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }
}

impl std::ops::Deref for Visit {
    type Target = Fields;

    fn deref(&self) -> &Fields {
        &self.fields
    }
}

impl Visit {
    pub fn page(&self) -> PageRequest {
        PageRequest {
            number: self.raw("page").parse().unwrap_or(1).clamp(1, 1_000_000),
            size: PAGE_SIZE,
        }
    }

    /// In the company's time zone.
    pub fn time(&self, moment: impl Into<Option<Timestamp>>) -> Cell {
        let local = moment
            .into()
            .map(|moment| moment.with_timezone(&self.billing.config.zone.0));
        Cell::from(local.map(|local| local.format("%b %-d, %Y %H:%M").to_string())).unbroken()
    }
}
