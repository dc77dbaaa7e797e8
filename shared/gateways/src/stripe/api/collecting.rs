//! Collecting Dunlin's own invoices: by an intent for a saved method, or by Checkout.

use chrono::TimeDelta;
use dunlin_domain::error::GatewayFault;
use dunlin_domain::mirror::{Card, Collection, CommandResult, Fact, Opened, Target};
use dunlin_domain::money::Currency;
use dunlin_domain::payments::{Decline, MethodReport};
use serde_json::Value;

use super::client::RawRequest;
use super::pages::link;
use super::reading::{Found, is_intent};
use super::{Stripe, shortened};
use crate::client::{Call, Result};
use crate::fields::Fields;
use crate::http::{in_doubt, segment};
use crate::stripe::amounts::Amounts;
use crate::stripe::method::{self, SETUP};
use crate::stripe::payment::{ATTEMPT_ID, attempt_of};

impl Stripe {
    /// A decline is no error: its intent exists, and says why.
    pub(super) async fn collect(
        &self,
        call: &Call<'_>,
        collection: &Collection,
        method: &MethodReport,
    ) -> Result<CommandResult> {
        let earlier = if call.is_repeat {
            self.intent_of(call).await?
        } else {
            None
        };
        let intent = match earlier {
            Some(intent) => intent,
            None if collection.is_withdrawn => return Ok(CommandResult::default()),
            None => match self
                .client
                .write(&new_intent(call, collection, method)?, &call.key(""))
                .await
            {
                Ok(reply) => reply.body,
                Err(error) if error.kind == GatewayFault::Declined => {
                    self.intent_of(call).await?.ok_or(error)?
                }
                Err(error) => return Err(error),
            },
        };
        let id = intent.id().unwrap_or_default();
        let mut done = self.outcome(Target::Payment(id.clone())).await?;
        if let Some(Fact::Charge { report, .. }) = done
            .facts
            .first_mut()
            .filter(|_| intent["status"] == "requires_action")
        {
            (report.decline, report.canceled_at) = (
                Some(Decline::AuthenticationRequired),
                Some(call.operation.created_at),
            );
        }
        Ok(CommandResult {
            opened: Some(Opened { id, page_url: None }),
            ..done
        })
    }

    /// A list is up to date at once, which a search is not.
    async fn intent_of(&self, call: &Call<'_>) -> Result<Option<Value>> {
        let since = (call.operation.started_at.unwrap_or_default() - TimeDelta::days(1))
            .timestamp()
            .to_string();
        let request = RawRequest::get(
            "/payment_intents".into(),
            &[("customer", call.customer), ("created[gte]", &since)],
        );
        let listed = self.client.all(&request).await.map_err(in_doubt)?;
        Ok(listed
            .body
            .members()
            .iter()
            .find(|intent| attempt_of(intent) == Some(call.operation.id))
            .cloned())
    }

    /// Nobody learns the address of a session whose answer was lost, so a repeat may make another.
    pub(super) async fn open_page(
        &self,
        call: &Call<'_>,
        collection: &Collection,
        saves_method: bool,
    ) -> Result<CommandResult> {
        let (amount, currency) = money_of(collection)?;
        let (mark, id, name) = (
            format!("payment_intent_data[metadata][{ATTEMPT_ID}]"),
            call.operation.id.to_string(),
            shortened(&collection.description),
        );
        let mut fields = vec![
            ("mode", "payment"),
            ("customer", call.customer),
            ("line_items[0][quantity]", "1"),
            ("line_items[0][price_data][currency]", &currency),
            ("line_items[0][price_data][unit_amount]", &amount),
            ("line_items[0][price_data][product_data][name]", &name),
            ("payment_intent_data[description]", &name),
            // The invoice is in one currency, so the payment must be too.
            ("adaptive_pricing[enabled]", "false"),
            (&mark, &id),
            ("success_url", call.return_url),
            ("cancel_url", call.return_url),
        ];
        fields.extend(
            saves_method.then_some(("payment_intent_data[setup_future_usage]", "off_session")),
        );
        let session = link(
            &self
                .client
                .write(
                    &RawRequest::post("/checkout/sessions".into(), &fields),
                    &call.fresh_key(""),
                )
                .await?
                .body,
        )?;
        Ok(CommandResult {
            opened: Some(Opened {
                id: session.id,
                page_url: Some(session.url),
            }),
            ..CommandResult::default()
        })
    }

    pub(super) async fn withdraw(
        &self,
        call: &Call<'_>,
        attempt_id: uuid::Uuid,
        id: &str,
    ) -> Result<CommandResult> {
        let path = match is_intent(id) {
            true => format!("/payment_intents/{}/cancel", segment(id)),
            false => format!("/checkout/sessions/{}/expire", segment(id)),
        };
        match self
            .client
            .write(&RawRequest::post(path, &[]), &call.fresh_key(""))
            .await
        {
            // It is paid, or closed already.
            Err(error) if error.kind == GatewayFault::Refused => {
                self.outcome(Target::Attempt {
                    id: attempt_id,
                    gateway_id: Some(id.into()),
                })
                .await
            }
            other => other.map(|_| CommandResult::default()),
        }
    }

    /// `id` is of an intent or of a session.
    pub(super) async fn fetch_attempt(&self, id: &str) -> Result<Found> {
        if is_intent(id) {
            return self.fetch_payment(id).await;
        }
        let session = self
            .client
            .find(&RawRequest::get(
                format!("/checkout/sessions/{}", segment(id)),
                &[],
            ))
            .await?;
        match session.and_then(|session| session.body["payment_intent"].id()) {
            Some(intent) => self.fetch_payment(&intent).await,
            None => Ok(None),
        }
    }

    pub(super) async fn open_setup(
        &self,
        customer: &str,
        currency: Currency,
        return_url: &str,
    ) -> Result<String> {
        let (currency, mark) = (
            currency.code().to_lowercase(),
            format!("setup_intent_data[metadata][{SETUP}]"),
        );
        let fields = [
            ("mode", "setup"),
            ("customer", customer),
            ("currency", &currency),
            (&mark, "true"),
            ("success_url", return_url),
            ("cancel_url", return_url),
        ];
        Ok(link(
            &self
                .client
                .read(&RawRequest::post("/checkout/sessions".into(), &fields))
                .await?
                .body,
        )?
        .url)
    }

    /// With the method itself. A customer's old cards are read this way too.
    pub(super) async fn find_method(&self, id: &str) -> Result<Option<(Value, MethodReport)>> {
        let found = self
            .client
            .find(&RawRequest::get(
                format!("/payment_methods/{}", segment(id)),
                &[],
            ))
            .await?;
        Ok(found.and_then(|reply| {
            method::read(id.into(), &reply.body).map(|report| (reply.body, report))
        }))
    }

    pub(super) async fn adopt_method(&self, call: &Call<'_>, card: &Card) -> Result<CommandResult> {
        let found = self
            .find_method(&card.token)
            .await?
            .filter(|(method, _)| method["customer"].id().as_deref() == Some(call.customer));
        let missing = || {
            GatewayFault::Missing.saying(format!(
                "Stripe's customer {} has no card, SEPA debit or ACH debit with this id.",
                call.customer
            ))
        };
        Ok(CommandResult {
            saved_method: Some(found.ok_or_else(missing)?.1),
            ..CommandResult::default()
        })
    }
}

fn money_of(collection: &Collection) -> Result<(String, String)> {
    Ok((
        Amounts::write(collection.currency, collection.amount)?.to_string(),
        collection.currency.code().to_lowercase(),
    ))
}

fn new_intent(call: &Call, collection: &Collection, saved: &MethodReport) -> Result<RawRequest> {
    let (amount, currency) = money_of(collection)?;
    let kind = method::TYPES
        .iter()
        .find(|(_, kind)| *kind == saved.kind)
        .map_or("card", |(name, _)| name);
    Ok(RawRequest::post(
        "/payment_intents".into(),
        &[
            ("amount", &amount),
            ("currency", &currency),
            ("customer", call.customer),
            ("payment_method", &saved.id),
            ("payment_method_types[0]", kind),
            ("confirm", "true"),
            ("off_session", "true"),
            ("description", &shortened(&collection.description)),
            (
                &format!("metadata[{ATTEMPT_ID}]"),
                &call.operation.id.to_string(),
            ),
        ],
    ))
}
