//! The back office's shape for documents, and what its lists take.

use dunlin_billing::Billing;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Result};
use dunlin_reports::documents::Collection;
use dunlin_reports::query;
use poem_openapi::Object;
use poem_openapi::param::Query;
use poem_openapi::payload::Json;
use poem_openapi::types::{ParseFromJSON, ToJSON};
use serde_json::{Value, json};
use uuid::Uuid;

use crate::error::ApiError;
use crate::wire::{Counted, Wire};

/// The first page is 0.
pub type PageIndex = Wire<Counted<1_000_000, 0, 0>>;
pub type DocsPerPage<const DEFAULT: i64 = 10> = Wire<Counted<1000, DEFAULT>>;
pub type DocsReply<T> = Result<Json<Docs<T>>, ApiError>;

#[derive(Object)]
pub struct Docs<T: ParseFromJSON + ToJSON> {
    docs: Vec<T>,
    /// What was done, in the reply to an action.
    info: Value,
    links: Vec<Link>,
    msg: String,
    pagination: Pagination,
}

#[derive(Object)]
struct Link {
    link_type: String,
    rel: String,
    /// With `{id}` to fill in.
    href: String,
}

#[derive(Object)]
struct Pagination {
    current_page: i64,
    qty_docs_page: i64,
    qty_of_pages: i64,
    qty_total_docs: i64,
}

/// A collection, where it is served, and what can be done to its documents there.
pub struct Resource {
    pub collection: Collection,
    pub path: &'static str,
    /// Methods and their relations, besides reading.
    pub actions: &'static [(&'static str, &'static str)],
}

pub struct Search {
    pub queries: Vec<Value>,
    pub sort: String,
    pub page: PageRequest,
}

impl Search {
    pub fn new<const DEFAULT_SIZE: i64>(
        query: Query<Option<String>>,
        sort: Query<Option<String>>,
        current_page: Query<Option<PageIndex>>,
        size: Query<Option<DocsPerPage<DEFAULT_SIZE>>>,
    ) -> Result<Self> {
        Ok(Self {
            queries: Vec::from_iter(query.0.as_deref().map(query::parse).transpose()?),
            sort: sort.0.unwrap_or_default(),
            page: PageRequest::new(
                Counted::or_default(current_page.0) + 1,
                Counted::or_default(size.0),
            ),
        })
    }

    /// Adds a condition, unless it is null.
    pub fn and(mut self, field: &str, condition: Value) -> Self {
        self.queries
            .extend((!condition.is_null()).then(|| json!({ field: condition })));
        self
    }

    pub async fn run<T: ParseFromJSON>(
        &self,
        billing: &Billing,
        collection: &Collection,
    ) -> Result<Page<T>> {
        let found = collection
            .find(billing, &self.queries, &self.sort, self.page)
            .await?;
        let typed = found.items.into_iter().map(|document| {
            T::parse_from_json(Some(document)).map_err(|error| Error::internal(error.message()))
        });
        Ok(self.page.of(typed.collect::<Result<_>>()?, found.total))
    }
}

impl Resource {
    pub async fn list<T: ParseFromJSON + ToJSON>(
        &self,
        billing: &Billing,
        search: &Search,
    ) -> DocsReply<T> {
        let found: Page<T> = search.run(billing, &self.collection).await?;
        let pagination = Pagination {
            current_page: found.request.number - 1,
            qty_docs_page: found.request.size,
            qty_of_pages: found.page_count(),
            qty_total_docs: found.total,
        };
        Ok(Json(Docs {
            docs: found.items,
            info: json!({}),
            links: self.links(billing),
            msg: "ok".into(),
            pagination,
        }))
    }

    pub async fn show<T: ParseFromJSON + ToJSON>(
        &self,
        billing: &Billing,
        ids: &[Uuid],
        info: Value,
    ) -> DocsReply<T> {
        let search = Search {
            queries: Vec::new(),
            sort: String::new(),
            page: PageRequest::first(ids.len().max(1) as i64),
        };
        let Json(docs) = self
            .list(billing, &search.and("_id", json!({ "$in": ids })))
            .await?;
        Ok(Json(Docs { info, ..docs }))
    }

    fn links(&self, billing: &Billing) -> Vec<Link> {
        let is_listed = !self.path.ends_with("my-user");
        let reads = [("GET", "self"), ("GET", "get document")]
            .into_iter()
            .filter(|_| is_listed);
        let links = reads
            .chain(self.actions.iter().copied())
            .map(|(method, rel)| {
                let names_one = is_listed && rel != "self" && method != "POST";
                Link {
                    link_type: method.into(),
                    rel: rel.into(),
                    href: format!(
                        "{}{}{}",
                        billing.identity.public_url,
                        self.path,
                        if names_one { "?_id={id}" } else { "" }
                    ),
                }
            });
        links.collect()
    }
}

/// A body's documents. There is a bound, since each is a change of its own.
pub fn batch<T>(documents: Vec<T>) -> Result<Vec<T>> {
    (1..=100)
        .contains(&documents.len())
        .then_some(documents)
        .ok_or_else(|| Error::invalid("body", "Must be a list of 1 to 100 documents."))
}

/// The id in a document, or else the one in the link.
pub fn named(own: Option<Uuid>, linked: &Query<Option<Uuid>>) -> Result<Uuid> {
    own.or(linked.0)
        .ok_or_else(|| Error::invalid("_id", "Is required."))
}
