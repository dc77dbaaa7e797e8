//! Collecting Dunlin's own invoices. Each attempt is one payment, which bears its mark.

use dunlin_domain::error::GatewayFault;
use dunlin_domain::mirror::{Collection, CommandResult, Fact, Opened, TakeOverFindings};
use dunlin_domain::payments::{ChargeReport, Failure, MethodReport};
use reqwest::Method;
use serde_json::{Value, json};

use super::commands::{facts_of, reais};
use super::{Asaas, payment};
use crate::attempt_mark;
use crate::client::{Call, Result};
use crate::fields::Fields;
use crate::http::{Answer, found, in_doubt, segment};

impl Asaas {
    /// The answer's body is the payment, as it stands now.
    async fn payment_for(
        &self,
        call: &Call<'_>,
        collection: &Collection,
        billing_type: &str,
    ) -> Result<(String, Answer)> {
        let fields = json!({
            "customer": call.customer,
            "billingType": billing_type,
            "value": reais(collection.amount),
            "dueDate": collection.due_on.max(self.today().await?),
            "description": collection.description,
        });
        let id = self
            .create(
                "payments",
                &attempt_mark(call.operation.id),
                call.is_repeat,
                fields,
            )
            .await?;
        Ok((id.clone(), self.payment(&id).await.map_err(in_doubt)?))
    }

    /// In two steps, since a decline in one would leave no record.
    pub(super) async fn collect(
        &self,
        call: &Call<'_>,
        collection: &Collection,
        card: &MethodReport,
    ) -> Result<CommandResult> {
        let (id, known) = self.payment_for(call, collection, "CREDIT_CARD").await?;
        if collection.is_withdrawn && payment::is_payable(&known.body) {
            return self.withdraw(&id).await;
        }
        let mut failures = Vec::new();
        if payment::is_payable(&known.body) {
            let path = format!("payments/{}/payWithCreditCard", segment(&id));
            match self
                .send(Method::POST, &path, json!({ "creditCardToken": card.id }))
                .await
            {
                Err(error) if error.kind == GatewayFault::Down => return Err(error),
                Err(error) => failures.push(Failure {
                    at: known.at,
                    reason: Some(error.message),
                }),
                Ok(_) => {}
            }
        }
        // Read again even after a refusal, which may have been of a payment that an earlier try has paid.
        let answer = self.payment(&id).await.map_err(in_doubt)?;
        let mut facts = facts_of(&answer, &answer.body)?;
        if payment::is_payable(&answer.body) && !failures.is_empty() {
            facts.push(Fact::Charge {
                id: id.clone(),
                report: ChargeReport {
                    failures,
                    ..ChargeReport::default()
                },
            });
        }
        Ok(CommandResult {
            facts,
            opened: Some(Opened { id, page_url: None }),
            ..CommandResult::default()
        })
    }

    pub(super) async fn open_page(
        &self,
        call: &Call<'_>,
        collection: &Collection,
    ) -> Result<CommandResult> {
        let (id, made) = self.payment_for(call, collection, "UNDEFINED").await?;
        let opened = Some(Opened {
            id,
            page_url: made.body["invoiceUrl"].text(),
        });
        Ok(CommandResult {
            facts: facts_of(&made, &made.body)?,
            opened,
            ..CommandResult::default()
        })
    }

    pub(super) async fn withdraw(&self, id: &str) -> Result<CommandResult> {
        let Some(known) = found(self.payment(id).await)? else {
            return Ok(CommandResult::default());
        };
        if payment::is_payable(&known.body) {
            self.send(
                Method::DELETE,
                &format!("payments/{}", segment(id)),
                Value::Null,
            )
            .await?;
        }
        Ok(CommandResult {
            facts: facts_of(&known, &known.body)?,
            ..CommandResult::default()
        })
    }

    /// Its card is that of the last payment that was made by one.
    pub(super) async fn inspect_subscription(&self, id: &str) -> Result<TakeOverFindings> {
        let payments = self.payments_of(id).await?;
        let by_card = payments
            .body
            .members()
            .iter()
            .filter(|each| payment::is_paid(each) && payment::card_of(each).is_some());
        let method = by_card
            .max_by_key(|each| each["dueDate"].day())
            .and_then(payment::card_of);
        let is_paid_by_hand = self
            .get(&format!("subscriptions/{}", segment(id)))
            .await?
            .body["billingType"]
            != "CREDIT_CARD";
        Ok(TakeOverFindings {
            method,
            is_paid_by_hand,
            ..TakeOverFindings::default()
        })
    }

    pub(super) async fn hand_over(&self, call: &Call<'_>, id: &str) -> Result<CommandResult> {
        let known = self
            .get(&format!("subscriptions/{}", segment(id)))
            .await?
            .body;
        call.require_still_running(known["status"] == "ACTIVE" && known["deleted"] != true)?;
        self.cancel(id, false).await
    }
}
