//! What goes wrong on the demo's last day, so that an operator has something to look into.

use anyhow::{Result, anyhow};
use chrono::TimeDelta;
use dunlin_billing::customers::tenants::{self, NewTenant, profile};
use dunlin_billing::events::Inbox;
use dunlin_billing::{Billing, invoices};
use dunlin_domain::account::{ChargeRequest, ChargeTiming};
use dunlin_domain::audit::Cause;
use dunlin_domain::customer::ProfileEdit;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::role::Actor;
use dunlin_queue::queues;
use secrecy::ExposeSecret;
use serde_json::{Value, json};
use uuid::Uuid;

const CUSTOMER: &str = "cus_demo";

/// The billing address has a typo, so the job that mails the next invoice dies.
pub async fn undeliverable_mail(billing: &Billing, tenant_id: Uuid, cause: &Cause) -> Result<()> {
    let email = Some(Some("accounts.demo.example".into()));
    profile::edit(
        billing,
        tenant_id,
        ProfileEdit {
            email,
            ..ProfileEdit::default()
        },
        Actor::Staff,
        cause,
    )
    .await?;
    let training = ChargeRequest {
        tax_inclusive: false,
        description: "A day of training".into(),
        amount: 1200.into(),
        currency: Currency::BRL,
        when: ChargeTiming::Now,
    };
    invoices::charge(billing, tenant_id, training, cause).await?;
    Ok(())
}

/// Sample webhooks in Asaas's form: a customer pays and disputes, and two events lead nowhere.
pub async fn dispute(billing: &Billing, tenant: NewTenant, cause: &Cause) -> Result<Uuid> {
    let adopted = NewTenant {
        gateway: Some(Gateway::Asaas),
        gateway_customer_id: Some(CUSTOMER.into()),
        ..tenant
    };
    let tenant_id = tenants::create(billing, adopted, cause)
        .await?
        .view
        .tenant
        .id;
    let now = billing
        .now(&billing.pool)
        .await?
        .with_timezone(&billing.zone().0)
        .naive_local();
    let (inbox, token) = (
        Inbox::open(billing.clone()),
        billing.config.gateways.asaas.webhook_tokens.first(),
    );
    for (number, (kind, object)) in samples(now.date()).into_iter().enumerate() {
        queues::await_idle(&billing.pool, None).await?;
        let at = (now + TimeDelta::seconds(number as i64))
            .format("%F %T")
            .to_string();
        let name = if kind.starts_with("PAYMENT") {
            "payment"
        } else {
            "subscription"
        };
        let event = json!({ "id": format!("evt_demo_{number}"), "event": kind, "dateCreated": at, name: object });
        let stored = inbox
            .receive_from_asaas(
                token.map(ExposeSecret::expose_secret),
                event.to_string().into(),
                &cause.origin,
            )
            .await?;
        stored.map_err(|refusal| anyhow!("A sample event was refused: {refusal:?}"))?;
    }
    Ok(tenant_id)
}

fn samples(today: chrono::NaiveDate) -> [(&'static str, Value); 5] {
    let subscription = json!({
        "id": "sub_demo", "customer": CUSTOMER, "status": "ACTIVE", "cycle": "MONTHLY", "value": 99.9,
        "billingType": "CREDIT_CARD", "dateCreated": today, "nextDueDate": today + TimeDelta::days(30),
    });
    let paid = json!({
        "id": "pay_demo", "customer": CUSTOMER, "subscription": "sub_demo", "invoiceNumber": "00004211",
        "status": "CONFIRMED", "value": 99.9, "netValue": 96.42, "billingType": "CREDIT_CARD",
        "dateCreated": today, "dueDate": today, "confirmedDate": today,
    });
    let (mut disputed, mut strangers) = (paid.clone(), paid.clone());
    disputed["status"] = "CHARGEBACK_REQUESTED".into();
    disputed["chargeback"] = json!({ "status": "REQUESTED", "reason": "FRAUD", "deadlineToSendDisputeDocuments": today + TimeDelta::days(5) });
    (
        strangers["id"],
        strangers["customer"],
        strangers["subscription"],
    ) = ("pay_other".into(), "cus_unknown".into(), Value::Null);
    [
        ("SUBSCRIPTION_CREATED", subscription),
        ("PAYMENT_CONFIRMED", paid),
        ("PAYMENT_CHARGEBACK_REQUESTED", disputed),
        ("PAYMENT_CONFIRMED", strangers),
        ("PAYMENT_UPDATED", json!({ "customer": CUSTOMER })),
    ]
}
