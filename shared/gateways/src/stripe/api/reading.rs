//! Fetching and listing Stripe's objects, each with the parts that it only refers to.

use dunlin_domain::Timestamp;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::invoicing::InvoiceStage;
use dunlin_domain::mirror::Fact;
use dunlin_domain::subscription::Gap;
use serde_json::{Value, json};
use stripe_billing::invoice::{ListInvoice, RetrieveInvoice};
use stripe_billing::invoice_line_item::ListInvoiceInvoiceLineItem;
use stripe_billing::invoice_payment::{
    ListInvoicePayment, ListInvoicePaymentPayment, ListInvoicePaymentPaymentType,
};
use stripe_billing::subscription::{
    ListSubscription, ListSubscriptionStatus, RetrieveSubscription,
};
use stripe_core::charge::{ListCharge, RetrieveCharge};
use stripe_core::dispute::ListDispute;
use stripe_core::event::ListEvent;
use stripe_core::payment_intent::RetrievePaymentIntent;
use stripe_core::refund::ListRefund;
use stripe_product::coupon::RetrieveCoupon;
use stripe_product::price::RetrievePrice;
use stripe_types::RangeQueryTs;

use super::Stripe;
use super::client::{RawRequest, Reply, unreadable};
use super::customers::with;
use crate::client::{Batch, Listed, Listing, Result};
use crate::fields::Fields;
use crate::stripe::amounts::Amounts;
use crate::stripe::event::{self, SourceObject};
use crate::stripe::price::{self, Cost};
use crate::stripe::{discounts, invoice, payment, subscription};
use crate::{Envelope, Report};

/// An object, and the facts about it and its parts.
pub(super) type Found = Option<(Value, Vec<Fact>)>;
/// An object that cannot be read is not a call that failed.
type Read = std::result::Result<Vec<Fact>, String>;

/// As deep as Stripe expands within a list.
const DISCOUNTS: [&str; 2] = ["discounts.source.coupon", "items.data.discounts"];

impl Stripe {
    pub(super) async fn fetch_subscription(&self, id: &str) -> Result<Found> {
        let request = RetrieveSubscription::new(id).expand(DISCOUNTS.map(String::from));
        let Some(reply) = self.client.find(&request).await? else {
            return Ok(None);
        };
        let whole = self.with_terms(&reply.body).await?;
        let mut facts = subscription::read(&reply.source(&whole), false).map_err(unreadable)?;
        if let Some(id) = reply.body["latest_invoice"].id() {
            facts.extend(facts_in(self.fetch_invoice(&id).await?));
        }
        Ok(Some((reply.body, facts)))
    }

    /// A subscription with what its amount takes, and what Stripe gives only when asked for it.
    async fn with_terms(&self, subscription: &Value) -> Result<Value> {
        let mut whole = subscription.clone();
        let Ok(
            amounts @ Amounts {
                currency: Some(currency),
            },
        ) = Amounts::in_currency(&whole["currency"])
        else {
            return Ok(whole);
        };
        let items = subscription["items"].members();
        let mut holders = vec![String::new()];
        for (place, item) in items.iter().enumerate() {
            holders.push(format!("/items/data/{place}"));
            let price = price::of_item(item);
            let is_unread = price::cost(price, 1, amounts) == Ok(Cost::Open(Gap::Unread));
            if let Some(id) = price.id().filter(|_| is_unread) {
                let mut parts = vec!["tiers".into(), "currency_options".into()];
                if price::in_currency(price, amounts) != price {
                    parts.push(format!(
                        "currency_options.{}.tiers",
                        currency.code().to_lowercase()
                    ));
                }
                let request = RetrievePrice::new(id.as_str()).expand(parts);
                if let Some(reply) = self.client.find(&request).await? {
                    whole["items"]["data"][place]["price"] = reply.body;
                }
            }
        }
        for holder in holders {
            let listed = whole
                .pointer_mut(&format!("{holder}/discounts"))
                .and_then(Value::as_array_mut);
            for discount in listed
                .into_iter()
                .flatten()
                .filter(|discount| discount.is_object())
            {
                let coupon = discounts::coupon_of(discount);
                let is_enough = items.len() == 1 && price::in_currency(coupon, amounts).is_object();
                let Some(id) = coupon.id().filter(|_| !is_enough) else {
                    continue;
                };
                let request = RetrieveCoupon::new(id.as_str())
                    .expand(["applies_to", "currency_options"].map(String::from));
                if let Some(reply) = self.client.find(&request).await? {
                    discount["source"] = json!({ "coupon": reply.body });
                }
            }
        }
        Ok(whole)
    }

    pub(super) async fn fetch_invoice(&self, id: &str) -> Result<Found> {
        let Some((invoice, mut facts)) = self.invoice_alone(id).await? else {
            return Ok(None);
        };
        let is_collected = |fact: &Fact| match fact {
            Fact::Charge { id, report } if report.received > 0 || invoice["status"] == "open" => {
                Some(id.clone())
            }
            _ => None,
        };
        for payment in Vec::from_iter(facts.iter().filter_map(is_collected)) {
            facts.extend(facts_in(self.payment_alone(&payment).await?));
        }
        Ok(Some((invoice, facts)))
    }

    pub(super) async fn fetch_payment(&self, id: &str) -> Result<Found> {
        let Some((payment, mut facts)) = self.payment_alone(id).await? else {
            return Ok(None);
        };
        let mut invoice_id = payment["invoice"].id();
        if invoice_id.is_none() && is_intent(id) && payment::attempt_of(&payment).is_none() {
            let filter = ListInvoicePaymentPayment {
                payment_intent: Some(id.into()),
                ..ListInvoicePaymentPayment::new(ListInvoicePaymentPaymentType::PaymentIntent)
            };
            invoice_id = self
                .client
                .read(&ListInvoicePayment::new().payment(filter))
                .await?
                .body["data"][0]["invoice"]
                .id();
        }
        if let Some(id) = invoice_id {
            facts.extend(facts_in(self.invoice_alone(&id).await?));
        }
        Ok(Some((payment, facts)))
    }

    async fn invoice_alone(&self, id: &str) -> Result<Found> {
        let Some(reply) = self
            .client
            .find(&RetrieveInvoice::new(id).expand(vec!["payments".into()]))
            .await?
        else {
            return Ok(None);
        };
        let facts = self
            .read_invoice(reply.source(&reply.body))
            .await?
            .map_err(unreadable)?;
        Ok(Some((reply.body, facts)))
    }

    /// With all its lines, and its credit notes.
    async fn read_invoice(&self, source: SourceObject<'_>) -> Result<Read> {
        let mut object = source.object.clone();
        if invoice::is_plain_draft(&object) {
            return Ok(Ok(Vec::new()));
        }
        let sums = [
            "pre_payment_credit_notes_amount",
            "post_payment_credit_notes_amount",
        ];
        let mut notes = Value::Null;
        if let Some(id) = object
            .id()
            .filter(|_| sums.iter().any(|sum| object[sum].as_i64() > Some(0)))
        {
            let request = RawRequest::get("/credit_notes".into(), &[("invoice", &id)]);
            notes = self.client.all(&request).await?.body;
            let refunds = (notes.members().iter())
                .filter(|note| note["status"] != "void")
                .flat_map(|note| note["refunds"].members());
            let refunded: i64 = refunds
                .filter_map(|refund| refund["amount_refunded"].as_i64())
                .sum();
            object[invoice::REFUNDED_BY_NOTES] = refunded.into();
        }
        if let Some(id) = object.id().filter(|_| object["lines"]["has_more"] == true) {
            object["lines"] = json!({ "data": self.client.all(&ListInvoiceInvoiceLineItem::new(id.as_str())).await?.body });
        }
        let read = || {
            let mut facts = invoice::read(
                &SourceObject {
                    object: &object,
                    ..source
                },
                InvoiceStage::Open,
            )?;
            for object in notes.members() {
                let note = SourceObject { object, ..source };
                facts.push(Fact::CreditNote {
                    id: note.object_id()?,
                    report: invoice::credit_note(&note)?,
                });
            }
            Ok(facts)
        };
        Ok(read())
    }

    async fn payment_alone(&self, id: &str) -> Result<Found> {
        let reply = match id.split_once('_') {
            Some(("pi", _)) => {
                self.client
                    .find(
                        &RetrievePaymentIntent::new(id)
                            .expand(vec!["latest_charge.balance_transaction".into()]),
                    )
                    .await?
            }
            Some(("ch" | "py", _)) => {
                self.client
                    .find(&RetrieveCharge::new(id).expand(vec!["balance_transaction".into()]))
                    .await?
            }
            _ => None,
        };
        let Some(reply) = reply else { return Ok(None) };
        let (mut facts, mut charge) = (Vec::new(), &reply.body);
        if is_intent(id) {
            facts = payment::read_progress(&reply.source(&reply.body)).map_err(unreadable)?;
            if payment::attempt_of(&reply.body).is_some()
                && reply.body["last_payment_error"].is_object()
            {
                facts
                    .extend(payment::read_failure(&reply.source(&reply.body)).map_err(unreadable)?);
            }
            charge = &reply.body["latest_charge"];
        }
        if charge.is_object() {
            facts.extend(
                self.read_charge(reply.source(charge), true)
                    .await?
                    .map_err(unreadable)?,
            );
        }
        Ok(Some((reply.body, facts)))
    }

    /// With its disputes and its refunds. Only a list shows a refund that has failed.
    async fn read_charge(&self, source: SourceObject<'_>, is_thorough: bool) -> Result<Read> {
        let charge = source.object;
        let mut parts = vec![payment::read_charge(&source)];
        let Some(key) = payment::key_of(charge)
            .or(charge.id())
            .filter(|_| charge["paid"] != false)
        else {
            return Ok(parts.remove(0));
        };
        if is_thorough || charge["amount_refunded"].as_i64() > Some(0) {
            parts.extend(each(
                &self.client.all(&refunds_of(&key)).await?,
                payment::read_refund,
            ));
        }
        if let Some(id) = charge.id().filter(|_| charge["disputed"] == true) {
            parts.extend(each(
                &self.client.all(&ListDispute::new().charge(id)).await?,
                payment::read_dispute,
            ));
        }
        Ok(parts
            .into_iter()
            .collect::<std::result::Result<Vec<_>, _>>()
            .map(|parts| parts.concat()))
    }

    pub(super) async fn list_objects(
        &self,
        listing: Listing,
        customer: Option<&str>,
        after: Option<&str>,
    ) -> Result<Batch<Listed>> {
        let page = self.page_of(listing, customer, after).await?;
        let mut items = Vec::new();
        for object in page.body.members() {
            let source = page.source(object);
            let (read, mut caveats) = match listing {
                Listing::Subscriptions => {
                    let whole = self.with_terms(object).await?;
                    (
                        subscription::read(&page.source(&whole), false),
                        subscription::caveats(&whole),
                    )
                }
                Listing::Invoices => (self.read_invoice(source).await?, Vec::new()),
                Listing::Payments => (self.read_charge(source, false).await?, Vec::new()),
                Listing::Refunds => (payment::read_refund(&source), Vec::new()),
            };
            let facts = read
                .map_err(|problem| caveats.push(problem))
                .ok()
                .filter(|facts| !facts.is_empty());
            items.push(Listed {
                id: object.id().unwrap_or_default(),
                report: facts.and_then(|facts| report(object, facts)),
                caveats,
            });
        }
        Ok(page.batch(items))
    }

    async fn page_of(
        &self,
        listing: Listing,
        customer: Option<&str>,
        after: Option<&str>,
    ) -> Result<Reply> {
        match listing {
            Listing::Subscriptions => {
                let request = ListSubscription::new()
                    .status(ListSubscriptionStatus::All)
                    .expand(DISCOUNTS.map(|path| format!("data.{path}")));
                with!(request.customer(customer));
                self.client.page(&request, after).await
            }
            Listing::Invoices => {
                let request = ListInvoice::new().expand(vec!["data.payments".into()]);
                with!(request.customer(customer));
                self.client.page(&request, after).await
            }
            Listing::Payments => {
                let request = ListCharge::new().expand(vec!["data.balance_transaction".into()]);
                with!(request.customer(customer));
                self.client.page(&request, after).await
            }
            Listing::Refunds => self.client.page(&ListRefund::new(), after).await,
        }
    }

    /// Stripe filters by at most 20 types, which is fewer than Dunlin uses.
    pub(super) async fn list_events(
        &self,
        since: Timestamp,
        after: Option<&str>,
    ) -> Result<Batch<(Envelope, String)>> {
        let page = self
            .client
            .page(
                &ListEvent::new().created(RangeQueryTs::gte(since.timestamp())),
                after,
            )
            .await?;
        let bodies = page.body.members().iter().map(Value::to_string);
        let events = bodies.filter_map(|body| Some((event::envelope(body.as_bytes()).ok()?, body)));
        Ok(page
            .batch(events.filter(|(envelope, _)| event::reader_of(&envelope.event_type).is_some())))
    }
}

pub(super) fn is_intent(payment_id: &str) -> bool {
    payment_id.starts_with("pi_")
}

pub(super) fn refunds_of(payment_id: &str) -> ListRefund {
    if is_intent(payment_id) {
        ListRefund::new().payment_intent(payment_id)
    } else {
        ListRefund::new().charge(payment_id)
    }
}

pub(super) fn report(object: &Value, facts: Vec<Fact>) -> Option<Report> {
    Some(Report {
        gateway: Gateway::Stripe,
        subject: event::subject_of(object)?,
        is_test: object["livemode"] == false,
        facts,
    })
}

fn facts_in(found: Found) -> Vec<Fact> {
    found.map(|(_, facts)| facts).unwrap_or_default()
}

fn each(list: &Reply, read: fn(&SourceObject) -> Read) -> Vec<Read> {
    list.body
        .members()
        .iter()
        .map(|object| read(&list.source(object)))
        .collect()
}
