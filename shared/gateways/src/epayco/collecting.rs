//! Collecting Dunlin's own invoices. Each attempt has its own `bill`, which is all that can find it again.

use dunlin_domain::error::GatewayFault;
use dunlin_domain::mirror::{
    Card, Collection, CommandResult, Fact, Opened, Payer, TakeOverFindings,
};
use dunlin_domain::money;
use dunlin_domain::payments::MethodReport;
use dunlin_domain::subscription::SubscriptionStatus;
use serde_json::{Value, json};
use uuid::Uuid;

use super::client::unreadable;
use super::commands::{confirmation_url, document_of, names_of, unless_refused};
use super::{Epayco, reading, written};
use crate::attempt_mark;
use crate::client::{Call, Result};
use crate::fields::Fields;
use crate::http::in_doubt;

/// Stands for a card whose token ePayco does not show.
const DEFAULT_CARD: &str = "default";

impl Epayco {
    /// A customer that was made with this card has it already, which ePayco answers with a refusal.
    pub(super) async fn adopt_card(&self, call: &Call<'_>, card: &Card) -> Result<CommandResult> {
        let fields = json!({ "customer_id": call.customer, "token_card": card.token });
        let added = self.post("v1/customer/add/token", fields).await.map(drop);
        if call.is_new_customer || call.is_repeat {
            unless_refused(added)
        } else {
            added
        }?;
        let method = MethodReport {
            ip_address: card.ip_address.clone(),
            ..MethodReport::card(&card.token)
        };
        Ok(CommandResult {
            saved_method: Some(method),
            ..CommandResult::default()
        })
    }

    /// It is never sent twice: finding nothing does not prove that the first was not charged.
    pub(super) async fn collect(
        &self,
        call: &Call<'_>,
        collection: &Collection,
        card: &MethodReport,
    ) -> Result<CommandResult> {
        let facts = match call.is_repeat {
            true => self.find_attempt(call.operation.id).await?,
            false => self.charge(call, collection, card).await?,
        };
        let opened = facts
            .first()
            .and_then(|fact| fact.gateway_ids().pop())
            .map(|id| Opened {
                id: id.clone(),
                page_url: None,
            });
        Ok(CommandResult {
            facts,
            opened,
            ..CommandResult::default()
        })
    }

    async fn charge(
        &self,
        call: &Call<'_>,
        collection: &Collection,
        card: &MethodReport,
    ) -> Result<Vec<Fact>> {
        // While nothing is sent, a failure is certain. So an outage leaves no charge in doubt.
        self.log_in_anew()
            .await
            .map_err(|error| GatewayFault::Refused.saying(error.message))?;
        let Payer {
            name,
            email,
            document,
            ..
        } = call
            .payer
            .ok_or_else(|| unreadable("The payer is missing."))?;
        let ((name, last_name), (doc_type, doc_number)) =
            (names_of(name), document_of(document.as_deref()));
        let mut fields = json!({
            "customer_id": call.customer, "name": name, "last_name": last_name, "email": email, "doc_type": doc_type, "doc_number": doc_number,
            "bill": attempt_mark(call.operation.id), "description": collection.description, "value": amount_of(collection), "tax": 0, "tax_base": 0,
            "currency": collection.currency, "dues": 1, "ip": card.ip_address,
            "url_confirmation": confirmation_url(call), "method_confirmation": "POST",
        });
        match card.id.as_str() {
            DEFAULT_CARD => fields["use_default_card_customer"] = true.into(),
            token => fields["token_card"] = token.into(),
        }
        let reference = written(
            &self.post("payment/v1/charge/create", fields).await?.body["data"]["ref_payco"],
        );
        if reference.is_empty() {
            return Err(unreadable("It names no transaction."));
        }
        Ok(Vec::from_iter(self.attempt_in(&reference).await?))
    }

    async fn attempt_in(&self, reference: &str) -> Result<Option<Fact>> {
        let answer = self.transaction(reference).await?;
        reading::attempt(&answer.body, reference, answer.at).map_err(unreadable)
    }

    /// Whatever the filter brings is looked up, and counts only if it bears the mark.
    pub(super) async fn find_attempt(&self, id: Uuid) -> Result<Vec<Fact>> {
        let filter = json!({ "filter": { "referenceClient": attempt_mark(id) } });
        let listed = match self.post_to_apify("transaction", &filter).await {
            Ok(answer) => answer.body,
            Err(error) if error.kind == GatewayFault::Refused => Value::Null,
            Err(error) => return Err(in_doubt(error)),
        };
        let mut facts = Vec::new();
        for found in listed["data"]
            .members()
            .iter()
            .filter(|found| found["referenceClient"] == attempt_mark(id))
        {
            facts.extend(self.attempt_in(&written(&found["referencePayco"])).await?);
        }
        Ok(facts)
    }

    /// Its script opens the session, on a page of Dunlin's.
    pub(super) async fn open_page(
        &self,
        call: &Call<'_>,
        collection: &Collection,
    ) -> Result<CommandResult> {
        let fields = json!({
            "checkout_version": "2", "name": collection.description, "description": collection.description, "invoice": attempt_mark(call.operation.id),
            "currency": collection.currency, "amount": amount_of(collection), "test": self.is_test, "uniqueTransactionPerBill": true,
            "response": call.return_url, "confirmation": confirmation_url(call), "method": "POST",
        });
        let id = self
            .post_to_apify("payment/session/create", &fields)
            .await?
            .body["data"]["sessionId"]
            .id();
        let opened = Opened {
            id: id.ok_or_else(|| unreadable("It has no session."))?,
            page_url: None,
        };
        Ok(CommandResult {
            opened: Some(opened),
            ..CommandResult::default()
        })
    }

    pub(super) async fn inspect_subscription(&self, id: &str) -> Result<TakeOverFindings> {
        let known = self
            .subscription(id)
            .await?
            .ok_or_else(|| unreadable("It does not show the subscription."))?
            .body;
        let token = known["token_card"]
            .id()
            .filter(|token| !token.contains('*'));
        let differences = Vec::from_iter(token.is_none().then(|| {
            "ePayco does not show its card, so the customer's default card is charged.".to_owned()
        }));
        let method = MethodReport {
            ip_address: known["ip"].text(),
            ..MethodReport::card(token.unwrap_or(DEFAULT_CARD.into()))
        };
        Ok(TakeOverFindings {
            method: Some(method),
            differences,
            ..TakeOverFindings::default()
        })
    }

    pub(super) async fn hand_over(&self, call: &Call<'_>, id: &str) -> Result<CommandResult> {
        let known = self.subscription(id).await?;
        call.require_still_running(
            known
                .is_some_and(|known| reading::status_of(&known.body) == SubscriptionStatus::Active),
        )?;
        self.cancel(id).await
    }
}

fn amount_of(collection: &Collection) -> Value {
    money::to_json(
        collection
            .currency
            .to_decimal(collection.amount)
            .normalize(),
    )
}
