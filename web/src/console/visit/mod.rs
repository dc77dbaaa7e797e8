//! One request to the console, by a member of staff.

use std::collections::HashMap;
use std::fmt::Display;
use std::sync::Arc;

use chrono::Utc;
use dunlin_api::HttpConfig;
use dunlin_billing::customers::tenants;
use dunlin_billing::{Billing, Days};
use dunlin_domain::audit::Cause;
use dunlin_domain::page::PageRequest;
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_identity::Caller;

use strum::VariantArray;
use url::form_urlencoded;
use uuid::Uuid;

use super::view::{Block, Cell, Field, duration, words};

pub use crate::parts::Fields;

const PAGE_SIZE: i64 = 25;
/// How far beyond the page a long list is counted.
const ROWS_COUNTED: i64 = 1000;

pub struct Visit {
    pub billing: Billing,
    pub caller: Caller,
    pub cause: Cause,
    pub config: Arc<HttpConfig>,
    pub path: String,
    pub fields: Fields,
    pub query: String,
    pub is_post: bool,
}

impl std::ops::Deref for Visit {
    type Target = Fields;

    fn deref(&self) -> &Fields {
        &self.fields
    }
}

impl Visit {
    pub fn id(&self) -> Result<Uuid> {
        self.raw("id").parse().map_err(|_| Error::NotFound("Page"))
    }

    /// A cause under which a form that is sent twice acts once.
    pub fn once(&self) -> Result<Cause> {
        self.fields.once(&self.cause, &self.path)
    }

    pub fn page(&self) -> PageRequest {
        PageRequest::new(self.page_number(), PAGE_SIZE)
    }

    /// For a list that grows without end.
    pub fn page_of_many(&self) -> PageRequest {
        PageRequest {
            count_limit: Some(self.page().offset() + ROWS_COUNTED),
            ..self.page()
        }
    }

    /// This page with one parameter changed, and back at the top of its list.
    pub fn link_with(&self, name: &str, value: &str) -> String {
        let others = form_urlencoded::parse(self.query.as_bytes())
            .filter(|(other, _)| other != name && other != "page");
        let pairs = others
            .chain([(name.into(), value.into())])
            .filter(|(_, value)| !value.is_empty());
        let query = form_urlencoded::Serializer::new(String::new())
            .extend_pairs(pairs)
            .finish();
        format!("{}?{query}", self.path)
    }

    /// One for each value of a parameter, after one for all of them.
    pub fn tabs<T: VariantArray + Display>(&self, name: &str) -> Block {
        let values = T::VARIANTS
            .iter()
            .map(|variant| (words(variant), variant.to_string()));
        self.tabs_among(
            name,
            [("all".into(), String::new())].into_iter().chain(values),
        )
    }

    pub fn tabs_among(&self, name: &str, tabs: impl Iterator<Item = (String, String)>) -> Block {
        Block::Tabs(
            tabs.map(|(label, value)| {
                (label, self.link_with(name, &value), self.raw(name) == value)
            })
            .collect(),
        )
    }

    /// The fields that narrow a list, holding what the address says.
    pub fn filters(&self, fields: impl IntoIterator<Item = Field>) -> Block {
        Block::Filters(self.filled_in(fields))
    }

    /// All that was entered, for a form that confirms it.
    pub fn carried_along(&self) -> impl Iterator<Item = Field> {
        self.entered()
            .map(|(name, value)| Field::hidden(name, value))
    }

    /// The one that [`Field::tenant`] names.
    pub async fn tenant(&self) -> Result<Option<Uuid>> {
        match self.optional::<String>("tenant")? {
            Some(name) => dunlin_billing::search::one_tenant(&self.billing, &name)
                .await
                .map(Some),
            None => Ok(None),
        }
    }

    /// Those that [`Field::days`] names.
    pub fn days(&self) -> Result<Days> {
        Ok(Days {
            from: self.date("date_from")?,
            to: self.date("date_to")?,
        })
    }

    pub async fn names_of(&self, tenant_ids: impl Iterator<Item = Option<Uuid>>) -> Result<Names> {
        let ids = Vec::from_iter(tenant_ids.flatten());
        tenants::names(&self.billing, &ids).await.map(Names)
    }

    /// In the company's time zone, as all times are.
    pub fn format(&self, moment: Timestamp, pattern: &str) -> String {
        moment
            .with_timezone(&self.billing.zone().0)
            .format(pattern)
            .to_string()
    }

    pub fn time(&self, moment: impl Into<Option<Timestamp>>) -> Cell {
        Cell::from(
            moment
                .into()
                .map(|moment| self.format(moment, "%b %-d, %Y %H:%M")),
        )
        .unbroken()
    }

    pub fn day(&self, moment: impl Into<Option<Timestamp>>) -> Cell {
        Cell::day(
            moment
                .into()
                .map(|moment| self.billing.zone().date_at(moment)),
        )
    }

    /// For real time, which a sandbox's clock does not move.
    pub fn ago(&self, moment: impl Into<Option<Timestamp>>) -> Cell {
        let Some(moment) = moment.into() else {
            return Cell::absent();
        };
        let text = match (Utc::now() - moment).num_seconds() {
            0 => "now".to_owned(),
            seconds @ ..0 => format!("in {}", duration(-seconds * 1000)),
            seconds => format!("{} ago", duration(seconds * 1000)),
        };
        Cell::from(text)
            .unbroken()
            .noting(Some(self.format(moment, "%b\u{a0}%-d,\u{a0}%H:%M:%S")))
    }
}

/// The names of the tenants in a list.
pub struct Names(HashMap<Uuid, String>);

impl Names {
    pub fn link(&self, id: impl Into<Option<Uuid>>) -> Cell {
        id.into()
            .and_then(|id| Some(Cell::tenant(id, self.0.get(&id)?)))
            .into()
    }
}
