//! Asaas's lists, which go by offset. A path here ends in `?` or `&`.

use chrono::TimeDelta;
use dunlin_domain::mirror::Fact;
use serde_json::{Value, json};
use uuid::Uuid;

use super::{Asaas, SourceObject, day_of, payment, subscription};
use crate::client::{Batch, Customer, Listed, Listing, Result};
use crate::fields::Fields;
use crate::http::{Answer, segment};

const SUBSCRIPTIONS: &str = "subscriptions?includeDeleted=true&";

/// How long after it is due a payment is still read again. Chargebacks come within this.
const RECENT: TimeDelta = TimeDelta::days(120);

pub struct Page {
    answer: Answer,
    next: Option<String>,
}

impl Page {
    pub fn read<T>(self, each: impl Fn(&Answer, &Value) -> Option<T>) -> Batch<T> {
        let items = self
            .answer
            .body
            .members()
            .iter()
            .filter_map(|object| each(&self.answer, object))
            .collect();
        Batch {
            items,
            next: self.next,
            at: self.answer.at,
        }
    }

    fn listed(
        self,
        read: fn(&SourceObject, String) -> std::result::Result<Vec<Fact>, String>,
    ) -> Batch<Listed> {
        self.read(|answer, object| {
            let (report, caveats) = match answer.source(object).report(read) {
                Ok(report) => (report, Vec::new()),
                Err(problem) => (None, vec![problem]),
            };
            Some(Listed {
                id: object["id"].id()?,
                report,
                caveats,
            })
        })
    }
}

impl Asaas {
    pub(super) async fn page(&self, path: &str, after: Option<&str>) -> Result<Page> {
        let offset: usize = after.and_then(|after| after.parse().ok()).unwrap_or(0);
        let answer = self
            .get(&format!("{path}limit=100&offset={offset}"))
            .await?;
        let count = answer.body.members().len();
        let next =
            (answer.body["hasMore"] == true && count > 0).then(|| (offset + count).to_string());
        Ok(Page { answer, next })
    }

    /// Every page of a list that is known to be short.
    pub(super) async fn all(&self, path: &str) -> Result<Answer> {
        let Page {
            mut answer,
            mut next,
        } = self.page(path, None).await?;
        let mut members = answer.body.members().to_vec();
        while let Some(after) = next {
            let page = self.page(path, Some(&after)).await?;
            members.extend_from_slice(page.answer.body.members());
            next = page.next;
        }
        answer.body = members.into();
        Ok(answer)
    }

    /// Each invoice brings its payment and its refunds.
    pub(super) async fn list_objects(
        &self,
        listing: Listing,
        customer: Option<&str>,
        after: Option<&str>,
    ) -> Result<Batch<Listed>> {
        let filter = customer
            .map(|id| format!("customer={}&", segment(id)))
            .unwrap_or_default();
        Ok(match listing {
            Listing::Subscriptions => self
                .page(&format!("{SUBSCRIPTIONS}{filter}"), after)
                .await?
                .listed(subscription::read),
            Listing::Invoices => self
                .page(&format!("payments?{filter}"), after)
                .await?
                .listed(payment::read),
            Listing::Payments | Listing::Refunds => Batch {
                items: Vec::new(),
                next: None,
                at: chrono::Utc::now(),
            },
        })
    }

    /// The subscriptions, and then the payments, whose cursor also holds their first day.
    pub(super) async fn list_recent(&self, after: Option<&str>) -> Result<Batch<Listed>> {
        let Some((since, offset)) = after.and_then(|after| after.split_once(' ')) else {
            let batch = self
                .page(SUBSCRIPTIONS, after)
                .await?
                .listed(subscription::read);
            let next = batch
                .next
                .unwrap_or_else(|| format!("{} 0", day_of(batch.at - RECENT)));
            return Ok(Batch {
                next: Some(next),
                ..batch
            });
        };
        let batch = self
            .page(&format!("payments?dueDate%5Bge%5D={since}&"), Some(offset))
            .await?
            .listed(payment::read);
        Ok(Batch {
            next: batch.next.map(|offset| format!("{since} {offset}")),
            ..batch
        })
    }
}

/// The tenant or the operation that Dunlin made an object for.
pub fn mark_of(object: &Value) -> Option<Uuid> {
    object["externalReference"]
        .as_str()?
        .strip_prefix("dunlin-")?
        .parse()
        .ok()
}

pub fn mark(id: Uuid) -> String {
    format!("dunlin-{id}")
}

pub fn customer(object: &Value) -> Option<Customer> {
    let tenant_id = mark_of(object);
    Some(Customer {
        id: object["id"].id().filter(|_| object["deleted"] != true)?,
        name: object["name"].text(),
        email: object["email"].text(),
        phone: object["mobilePhone"].text().or(object["phone"].text()),
        document: object["cpfCnpj"].text(),
        country: None,
        language: None,
        created_at: object["dateCreated"].day().map(super::noon_of),
        tenant_id,
        metadata: json!({ "externalReference": object["externalReference"].text().filter(|_| tenant_id.is_none()) }),
    })
}
