//! Commands. Asaas has no idempotency key, so what Dunlin makes bears a mark, and a repeat looks
//! for that first.

use chrono::NaiveDate;
use dunlin_domain::Timestamp;
use dunlin_domain::customer::tax_id;
use dunlin_domain::error::GatewayFault;
use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::invoicing::{InvoiceSnapshot, InvoiceStage};
use dunlin_domain::mirror::{
    CommandResult, Fact, OneOffCharge, Payer, RefundCommand, Repricing, SubscriptionOrder,
};
use dunlin_domain::money::{self, Currency};
use dunlin_domain::payments::{ChargeReport, RefundReport, RefundStatus};
use reqwest::Method;
use serde_json::{Value, json};

use super::client::unreadable;
use super::listing::mark;
use super::{Asaas, METHODS, day_of, payment, subscription};
use crate::client::{Call, Result};
use crate::fields::Fields;
use crate::http::{Answer, found, in_doubt, segment};

impl Asaas {
    /// Returns the id of the object that has the mark, which is made unless a look finds it.
    pub(super) async fn create(
        &self,
        kind: &str,
        mark: &str,
        may_exist: bool,
        mut fields: Value,
    ) -> Result<String> {
        if may_exist {
            let listed = self
                .all(&format!("{kind}?externalReference={mark}&"))
                .await?;
            if let Some(made) = listed
                .body
                .members()
                .iter()
                .find(|object| object["externalReference"] == mark)
                .and_then(Fields::id)
            {
                return Ok(made);
            }
        }
        fields["externalReference"] = mark.into();
        let made = self.send(Method::POST, kind, fields).await?;
        made.body["id"]
            .id()
            .ok_or_else(|| unreadable("It has no id.".into()))
    }

    pub(super) async fn find_or_create_customer(&self, payer: &Payer) -> Result<String> {
        let mut fields = customer_fields(payer);
        // Dunlin writes to the payer itself.
        fields["notificationDisabled"] = true.into();
        self.create("customers", &mark(payer.tenant_id), true, fields)
            .await
    }

    pub(super) async fn update_customer(
        &self,
        call: &Call<'_>,
        payer: &Payer,
    ) -> Result<CommandResult> {
        self.send(
            Method::PUT,
            &format!("customers/{}", segment(call.customer)),
            customer_fields(payer),
        )
        .await?;
        Ok(CommandResult::default())
    }

    pub(super) async fn subscribe(
        &self,
        call: &Call<'_>,
        order: &SubscriptionOrder,
    ) -> Result<CommandResult> {
        let [first_due, second_due] = order.due_on;
        let method = METHODS
            .iter()
            .find(|(_, method)| Some(*method) == order.method);
        let fields = json!({
            "customer": call.customer,
            "billingType": method.map_or("UNDEFINED", |(name, _)| name),
            "value": reais(order.pricing.amount()),
            "cycle": subscription::cycle_of(order.pricing.interval),
            "nextDueDate": first_due.max(self.today().await?),
            "description": order.pricing.description,
            "maxPayments": (!order.renews).then_some(1),
        });
        let id = self
            .create(
                "subscriptions",
                &mark(call.operation.id),
                call.is_repeat,
                fields,
            )
            .await?;
        if order.renews
            && order.replaces_id.is_some()
            && order.starts_at < call.operation.created_at
        {
            // Its first period has already begun, so the second is due sooner than a cycle from now.
            self.bring_forward(&id, second_due)
                .await
                .map_err(in_doubt)?;
        }
        Ok(CommandResult {
            subscription: Some(id.clone()),
            ..self.state_of(&id).await?
        })
    }

    /// Setting the date again would have its payment made twice. An account may not allow it for cards.
    async fn bring_forward(&self, id: &str, due_on: NaiveDate) -> Result<()> {
        if self.payments_of(id).await?.body.members().len() > 1 {
            return Ok(());
        }
        match self.change(id, json!({ "nextDueDate": due_on })).await {
            Err(error) if error.kind != GatewayFault::Refused => Err(error),
            _ => Ok(()),
        }
    }

    /// Asaas refuses a due date in its past.
    pub(super) async fn today(&self) -> Result<NaiveDate> {
        Ok(day_of(self.get("customers?limit=1").await?.at))
    }

    async fn change(&self, id: &str, fields: Value) -> Result<Answer> {
        self.send(
            Method::PUT,
            &format!("subscriptions/{}", segment(id)),
            fields,
        )
        .await
    }

    pub(super) async fn reprice(
        &self,
        Repricing {
            subscription,
            pricing,
            ..
        }: &Repricing,
    ) -> Result<CommandResult> {
        let fields = json!({
            "value": reais(pricing.amount()),
            "description": pricing.description,
            "updatePendingPayments": true,
        });
        let changed = self.change(subscription, fields).await?;
        if super::reais(&changed.body["value"]) != Ok(Some(pricing.amount())) {
            return Err(GatewayFault::Refused
                .saying("Asaas kept the old amount. For cards, the account needs tokenisation."));
        }
        self.state_of(subscription).await
    }

    /// Deleting it would delete its debts too.
    pub(super) async fn cancel(&self, id: &str, forgives: bool) -> Result<CommandResult> {
        self.change(id, json!({ "status": "INACTIVE" })).await?;
        let payments = self.payments_of(id).await.map_err(in_doubt)?;
        let is_unwanted = |payment: &&Value| {
            !payment::is_paid(payment)
                && (forgives || payment["dueDate"].day() > Some(day_of(payments.at)))
        };
        let mut facts = Vec::new();
        for payment_id in payments
            .body
            .members()
            .iter()
            .filter(is_unwanted)
            .filter_map(Fields::id)
            .collect::<Vec<_>>()
        {
            facts.extend(self.void(&payment_id).await.map_err(in_doubt)?.facts);
        }
        facts.extend(self.state_of(id).await?.facts);
        Ok(CommandResult {
            facts,
            ..CommandResult::default()
        })
    }

    /// Setting the date again would have its payment made twice.
    pub(super) async fn resume(
        &self,
        call: &Call<'_>,
        id: &str,
        next_due_on: Option<NaiveDate>,
    ) -> Result<CommandResult> {
        let known = self.get(&format!("subscriptions/{}", segment(id))).await?;
        if !call.is_repeat || known.body["status"] != "ACTIVE" {
            self.change(id, json!({ "status": "ACTIVE", "nextDueDate": next_due_on.max(Some(day_of(known.at))) })).await?;
        }
        self.state_of(id).await
    }

    pub(super) async fn payments_of(&self, id: &str) -> Result<Answer> {
        self.all(&format!("subscriptions/{}/payments?", segment(id)))
            .await
    }

    /// A subscription and its payments, after a command.
    async fn state_of(&self, id: &str) -> Result<CommandResult> {
        let answer = self
            .get(&format!("subscriptions/{}", segment(id)))
            .await
            .map_err(in_doubt)?;
        let mut facts =
            subscription::read(&answer.source(&answer.body), id.to_owned()).map_err(unreadable)?;
        let payments = self.payments_of(id).await.map_err(in_doubt)?;
        for payment in payments.body.members() {
            facts.extend(facts_of(&payments, payment)?);
        }
        Ok(CommandResult {
            facts,
            ..CommandResult::default()
        })
    }

    pub(super) async fn payment(&self, id: &str) -> Result<Answer> {
        self.get(&format!("payments/{}", segment(id))).await
    }

    async fn outcome_for(&self, payment_id: &str) -> Result<CommandResult> {
        let answer = self.payment(payment_id).await.map_err(in_doubt)?;
        Ok(CommandResult {
            facts: facts_of(&answer, &answer.body)?,
            ..CommandResult::default()
        })
    }

    pub(super) async fn charge(
        &self,
        call: &Call<'_>,
        one_off: &OneOffCharge,
    ) -> Result<CommandResult> {
        let fields = json!({
            "customer": call.customer,
            "billingType": "UNDEFINED",
            "value": reais(one_off.amount),
            "dueDate": one_off.due_on.max(self.today().await?),
            "description": one_off.description,
        });
        let id = self
            .create("payments", &mark(call.operation.id), call.is_repeat, fields)
            .await?;
        Ok(CommandResult {
            invoice: Some(id.clone()),
            ..self.outcome_for(&id).await?
        })
    }

    pub(super) async fn mark_paid(
        &self,
        id: &str,
        amount: i64,
        paid_at: Option<Timestamp>,
    ) -> Result<CommandResult> {
        let known = self.payment(id).await?;
        if known.body["status"] != "RECEIVED_IN_CASH" {
            let fields = json!({ "paymentDate": day_of(paid_at.unwrap_or(known.at).min(known.at)), "value": reais(amount), "notifyCustomer": false });
            self.send(
                Method::POST,
                &format!("payments/{}/receiveInCash", segment(id)),
                fields,
            )
            .await?;
        }
        self.outcome_for(id).await
    }

    pub(super) async fn void(&self, id: &str) -> Result<CommandResult> {
        let known = found(self.payment(id).await)?;
        if known
            .as_ref()
            .is_some_and(|known| known.body["deleted"] != true)
        {
            self.send(
                Method::DELETE,
                &format!("payments/{}", segment(id)),
                Value::Null,
            )
            .await?;
        }
        let at = known.map_or_else(chrono::Utc::now, |known| known.at);
        let snapshot = InvoiceSnapshot {
            at,
            stage: Some(InvoiceStage::Void),
            voided_at: Some(at),
            ..InvoiceSnapshot::default()
        };
        Ok(CommandResult {
            facts: vec![Fact::Invoice {
                id: id.to_owned(),
                snapshot,
            }],
            ..CommandResult::default()
        })
    }

    pub(super) async fn refund(
        &self,
        call: &Call<'_>,
        refund_command: &RefundCommand,
    ) -> Result<CommandResult> {
        let (id, path) = (
            &refund_command.payment,
            format!("payments/{}", segment(&refund_command.payment)),
        );
        if call.is_repeat
            && self
                .has_refunded(call, refund_command)
                .await
                .map_err(in_doubt)?
        {
            return self.outcome_for(id).await;
        }
        if refund_command.method != PaymentMethod::Boleto {
            let fields = json!({
                "value": reais(refund_command.amount),
                "description": payment::marked(&refund_command.reason, call.operation.id),
            });
            self.send(Method::POST, &format!("{path}/refund"), fields)
                .await?;
            return self.outcome_for(id).await;
        }
        // Any earlier one was denied, and keeps its place in the list.
        let place = self.payment(id).await?.body["refunds"].members().len();
        let form = self
            .send(Method::POST, &format!("{path}/bankSlip/refund"), json!({}))
            .await?;
        let refund = RefundReport {
            id: format!("{id}/{place}"),
            status: RefundStatus::Pending,
            amount: refund_command.amount,
            reason: Some(refund_command.reason.clone()),
            created_at: form.at,
            operation_id: Some(call.operation.id),
            request_url: form.body["requestUrl"].text(),
        };
        let report = ChargeReport {
            refunds: vec![refund],
            ..ChargeReport::default()
        };
        Ok(CommandResult {
            facts: vec![Fact::Charge {
                id: id.clone(),
                report,
            }],
            ..CommandResult::default()
        })
    }

    /// By its mark or, should Asaas drop descriptions, by the total.
    async fn has_refunded(&self, call: &Call<'_>, refund_command: &RefundCommand) -> Result<bool> {
        let known = self.payment(&refund_command.payment).await?;
        let refunds = payment::refunds(
            &known.source(&known.body),
            &refund_command.payment,
            refund_command.amount,
        )
        .map_err(unreadable)?;
        let unmarked = refunds.iter().all(|refund| refund.operation_id.is_none());
        let total: i64 = refunds
            .iter()
            .filter(|refund| refund.status != RefundStatus::Failed)
            .map(|refund| refund.amount)
            .sum();
        Ok(refunds
            .iter()
            .any(|refund| refund.operation_id == Some(call.operation.id))
            || unmarked && total >= refund_command.refunded_before + refund_command.amount)
    }
}

pub(super) fn facts_of(answer: &Answer, payment: &Value) -> Result<Vec<Fact>> {
    let report = answer
        .source(payment)
        .report(payment::read)
        .map_err(unreadable)?;
    Ok(report.map(|report| report.facts).unwrap_or_default())
}

fn customer_fields(payer: &Payer) -> Value {
    json!({
        "name": payer.name,
        "cpfCnpj": payer.document.as_deref().map(tax_id::without_punctuation),
        "email": payer.email,
    })
}

pub(super) fn reais(minor_units: i64) -> Value {
    money::to_json(Currency::BRL.to_decimal(minor_units))
}
