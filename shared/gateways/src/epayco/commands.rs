//! Commands. ePayco has no idempotency key, so each subscription gets a plan of its own, named
//! after its operation, and a repeat looks for that.

use dunlin_domain::customer::tax_id;
use dunlin_domain::error::GatewayFault;
use dunlin_domain::invoicing::{InvoiceSnapshot, InvoiceStage};
use dunlin_domain::mirror::{CommandResult, Fact, Payer, SubscriptionOrder};
use dunlin_domain::money;
use dunlin_domain::subscription::SubscriptionStatus;
use serde_json::{Value, json};

use super::client::unreadable;
use super::reading::{self, State};
use super::{Epayco, written};
use crate::client::{Call, Result};
use crate::fields::Fields;
use crate::http::in_doubt;

impl Epayco {
    pub(super) async fn add_customer(&self, payer: &Payer) -> Result<String> {
        let (name, last_name) = names_of(&payer.name);
        let fields = json!({
            "token_card": payer.card_token,
            "name": name,
            "last_name": last_name,
            "email": payer.email,
            "default": true,
        });
        let made = self.post("payment/v1/customer/create", fields).await?;
        made.body["data"]["customerId"]
            .id()
            .ok_or_else(|| unreadable("It has no customer."))
    }

    /// One that an earlier try made may have been charged, so it never is again. Its notice says.
    pub(super) async fn subscribe(
        &self,
        call: &Call<'_>,
        order: &SubscriptionOrder,
    ) -> Result<CommandResult> {
        let plan_id = format!("dunlin_{}", call.operation.id.simple());
        if call.is_repeat
            && let Some(id) = self.subscription_to(&plan_id).await.map_err(in_doubt)?
        {
            return self.state_of_subscription(&id).await;
        }
        self.prepare(call, order, &plan_id).await?;
        let mut fields = subscription_fields(call, order, &plan_id);
        let made = self
            .post("recurring/v1/subscription/create", fields.clone())
            .await?;
        let id = made.body["id"]
            .id()
            .ok_or_else(|| unreadable("It has no subscription."))?;
        fields["idSubscription"] = json!(id);
        fields["ip"] = json!(
            order
                .card
                .as_ref()
                .and_then(|card| card.ip_address.as_ref())
        );
        match self.charge_first(&id, fields).await {
            Ok(facts) => {
                let mut done = self.state_of_subscription(&id).await?;
                done.facts.extend(facts);
                Ok(done)
            }
            Err(error) if error.kind == GatewayFault::Down => Err(error),
            Err(refusal) => self.cancel(&id).await.map_err(in_doubt).and(Err(refusal)),
        }
    }

    /// Gives the customer the card, and makes the plan. Either may be there already.
    async fn prepare(
        &self,
        call: &Call<'_>,
        SubscriptionOrder {
            pricing,
            trial_days,
            ..
        }: &SubscriptionOrder,
        plan_id: &str,
    ) -> Result<()> {
        let card = json!({ "customer_id": call.customer, "token_card": call.operation.command.card_token() });
        unless_refused(self.post("v1/customer/add/token", card).await)?;
        let plan = json!({
            "id_plan": plan_id,
            "name": pricing.description,
            "description": pricing.description,
            "amount": money::to_json(pricing.currency.to_decimal(pricing.amount()).normalize()),
            "currency": pricing.currency.code().to_lowercase(),
            "interval": pricing.interval.unit,
            "interval_count": pricing.interval.count,
            "trial_days": trial_days,
        });
        let made = self.post("recurring/v1/plan/create", plan).await;
        if call.is_repeat {
            unless_refused(made)
        } else {
            made.map(drop)
        }
    }

    async fn subscription_to(&self, plan_id: &str) -> Result<Option<String>> {
        let listed = self.get("recurring/v1/subscriptions").await?;
        let mut subscriptions = listed.body.members().iter();
        Ok(subscriptions
            .find(|object| object.to_string().contains(plan_id))
            .and_then(|object| object["_id"].id()))
    }

    /// A call that succeeds can hold a payment that did not. A trial has none.
    async fn charge_first(&self, id: &str, fields: Value) -> Result<Vec<Fact>> {
        let charged = self
            .post("payment/v1/charge/subscription/create", fields)
            .await?;
        let reference = written(&charged.body["data"]["ref_payco"]);
        let declined = |reason: &Value| {
            GatewayFault::Declined
                .saying(format!("ePayco declined the payment. {}", written(reason)).trim_end())
        };
        if reference.is_empty() {
            let said = &charged.body["data"];
            return match reading::state_of(said) {
                State::Unpaid => Err(declined(&said["respuesta"])),
                _ => Ok(Vec::new()),
            };
        }
        let looked_up = self.transaction(&reference).await?;
        if reading::state_of(&looked_up.body) == State::Unpaid {
            return Err(declined(&looked_up.body["x_response_reason_text"]));
        }
        Ok(
            reading::transaction(&looked_up.body, &reference, id, looked_up.at)
                .map_err(unreadable)?
                .into(),
        )
    }

    pub(super) async fn cancel(&self, id: &str) -> Result<CommandResult> {
        let known = self.subscription(id).await?;
        let request = self.post(
            "recurring/v1/subscription/cancel",
            json!({ "id": id, "public_key": self.public_key() }),
        );
        match known.map(|known| reading::status_of(&known.body)) {
            Some(SubscriptionStatus::Canceled) => {}
            Some(SubscriptionStatus::Incomplete) => unless_refused(request.await)?,
            _ => drop(request.await?),
        }
        // It may go on showing `inactive`.
        let mut done = self.state_of_subscription(id).await?;
        if let [Fact::Subscription { snapshot, .. }] = done.facts.as_mut_slice() {
            snapshot.status = Some(SubscriptionStatus::Canceled);
        }
        Ok(done)
    }

    async fn state_of_subscription(&self, id: &str) -> Result<CommandResult> {
        let answer = self
            .subscription(id)
            .await
            .map_err(in_doubt)?
            .ok_or_else(|| unreadable("It does not show the subscription."))?;
        Ok(CommandResult {
            facts: vec![reading::subscription(&answer, &answer.body, id)],
            subscription: Some(id.to_owned()),
            ..CommandResult::default()
        })
    }
}

pub(super) fn unless_refused<T>(outcome: Result<T>) -> Result<()> {
    match outcome {
        Err(error) if !matches!(error.kind, GatewayFault::Refused | GatewayFault::Missing) => {
            Err(error)
        }
        _ => Ok(()),
    }
}

fn subscription_fields(call: &Call, order: &SubscriptionOrder, plan_id: &str) -> Value {
    let (doc_type, number) = document_of(order.document.as_deref());
    json!({
        "id_plan": plan_id,
        "customer": call.customer,
        "token_card": call.operation.command.card_token(),
        "doc_type": doc_type,
        "doc_number": number,
        "url_confirmation": confirmation_url(call),
        "method_confirmation": "POST",
    })
}

pub(super) fn confirmation_url(call: &Call) -> String {
    format!("{}/api/v1/webhooks/epayco", call.public_url)
}

pub(super) fn names_of(name: &str) -> (&str, &str) {
    name.split_once(' ').unwrap_or((name, "-"))
}

/// Its type and its number.
pub(super) fn document_of(document: Option<&str>) -> (&'static str, String) {
    let number = tax_id::without_punctuation(document.unwrap_or_default());
    let is_company = number.len() >= 9 && number.starts_with(['8', '9']);
    (if is_company { "NIT" } else { "CC" }, number)
}

/// ePayco has no invoices, so one is voided, or paid elsewhere, without a call.
pub fn closed(call: &Call, id: &str, paid: Option<i64>) -> CommandResult {
    let at = call.operation.created_at;
    let snapshot = InvoiceSnapshot {
        at,
        stage: Some(paid.map_or(InvoiceStage::Void, |_| InvoiceStage::Paid)),
        amount_paid: paid.unwrap_or(0),
        was_paid_elsewhere: paid.is_some(),
        paid_at: paid.map(|_| at),
        voided_at: paid.is_none().then_some(at),
        ..InvoiceSnapshot::default()
    };
    CommandResult {
        facts: vec![Fact::Invoice {
            id: id.to_owned(),
            snapshot,
        }],
        ..CommandResult::default()
    }
}
