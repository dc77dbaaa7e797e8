//! Receiving and reversing payments, writing debts off, and spending or refunding credit.

use dunlin_api::platform::balances::NewCreditRefund;
use dunlin_api::platform::payments::NewTenantPayment;
use dunlin_api::platform::tenants::WithReason;
use dunlin_billing::{invoices, payments};
use dunlin_domain::Result;
use dunlin_domain::account::{FinanceAction, TenantAccount};
use dunlin_domain::gateway::{Biller, PaymentMethod};
use dunlin_domain::invoicing::Invoice;
use dunlin_domain::money::Currency;
use dunlin_domain::payments::Payment;
use dunlin_domain::role::StaffRole;
use serde_json::json;

use super::preview::Proposal;
use crate::console::serving::Done;
use crate::console::view::{Action, Field, Input, money};
use crate::console::visit::Visit;

pub const PREVIEW_FOLLOWS: &str = "The next page shows what will happen, before anything does.";

pub fn receiving(account: &TenantAccount, currency: Currency) -> Action {
    let unsettled = (account.invoices.iter())
        .filter(|invoice| invoice.status.is_unsettled() && invoice.biller() == Biller::Dunlin);
    let choices = unsettled.map(|invoice| {
        let remark = if invoice.status.is_owed() {
            ""
        } else {
            ", written off"
        };
        let label = format!(
            "Pays {} · {}{remark}",
            invoice.label(),
            money(invoice.unpaid(), invoice.currency)
        );
        Field::checkbox(
            &format!("invoice.{}", invoice.id),
            &label,
            invoice.status.is_owed() && invoice.currency == currency,
        )
    });
    let fields = [
        Field::number("amount", "Amount").required(),
        Field::text("currency", "Currency")
            .holding(currency)
            .required(),
        Field::choice::<PaymentMethod>("method", "Method")
            .holding(PaymentMethod::BankTransfer)
            .required(),
        Field::text("reference", "Reference"),
        Field::new("paid_at", "Paid on, if not today", Input::Line("date")),
    ];
    Action::new(
        "Receive a payment",
        format!("/console/tenants/{}/payments", account.tenant.id),
    )
    .asking(format!(
        "It settles the invoices that are ticked, oldest first, and the rest becomes credit. {PREVIEW_FOLLOWS}"
    ))
    .taking(fields.into_iter().chain(choices))
}

pub async fn receive(visit: Visit) -> Result<Done> {
    let ticked = (visit.named_by_id("invoice.")).filter(|(_, name)| visit.is_checked(name));
    let body: NewTenantPayment =
        visit.body_with(json!({ "invoice_ids": Vec::from_iter(ticked.map(|(id, _)| id)) }))?;
    on_tenant(
        &visit,
        body.into(),
        "Record the payment",
        "The payment is recorded.",
    )
    .await
}

pub fn refunding_credit(account: &TenantAccount) -> Option<Action> {
    let grant =
        (account.grants.iter()).find(|grant| grant.remaining > 0 && grant.is_refundable())?;
    let action = Action::new(
        "Refund credit",
        format!("/console/tenants/{}/credit-refunds", account.tenant.id),
    )
    .by(StaffRole::SuperAdmin)
    .asking(format!(
        "Records credit that you pay out. {PREVIEW_FOLLOWS}"
    ));
    Some(
        action.taking([
            Field::number("amount", "Amount, if not all of it"),
            Field::text("currency", "Currency")
                .holding(grant.currency)
                .required(),
            Field::reason(),
        ]),
    )
}

pub async fn refund_credit(visit: Visit) -> Result<Done> {
    on_tenant(
        &visit,
        visit.body::<NewCreditRefund>()?.into(),
        "Record the refund",
        "The refund is recorded.",
    )
    .await
}

pub fn reversing(payment: &Payment) -> Option<Action> {
    let action = Action::new(
        "Reverse",
        format!("/console/payments/{}/reverse", payment.id),
    )
    .asking(format!(
        "Undoes this payment of {}, and all that it settled. {PREVIEW_FOLLOWS}",
        money(payment.amount, payment.currency)
    ));
    (payment.require_reversible().is_ok()).then(|| action.taking([Field::reason()]))
}

pub async fn reverse(visit: Visit) -> Result<Done> {
    let (WithReason { reason }, payment_id) = (visit.body()?, visit.id()?);
    let tenant_id = payments::find(&visit.billing, payment_id).await?.tenant.id;
    let proposal = Proposal {
        tenant_id,
        action: FinanceAction::ReversePayment {
            payment_id,
            reason: reason.into(),
        },
        title: "Reverse the payment",
        done: (
            format!("/console/tenants/{tenant_id}"),
            "The payment is reversed.",
        ),
    };
    proposal.preview_or_perform(&visit).await
}

pub fn writing_off(invoice: &Invoice) -> Option<Action> {
    let action = Action::new(
        "Write off",
        format!("/console/invoices/{}/write-off", invoice.id),
    )
    .asking(format!(
        "It is no longer owed or chased, and a later payment is still taken. {PREVIEW_FOLLOWS}"
    ));
    (invoice.status.is_owed()).then(|| action.taking([Field::reason()]))
}

pub async fn write_off(visit: Visit) -> Result<Done> {
    let WithReason { reason } = visit.body()?;
    let action = FinanceAction::WriteOff {
        invoice_id: visit.id()?,
        reason: reason.into(),
    };
    on_invoice(
        &visit,
        action,
        "Write the debt off",
        "The debt is written off.",
    )
    .await
}

pub fn applying_credit(account: &TenantAccount, invoice: &Invoice) -> Option<Action> {
    let can_spend = invoice.status.is_unsettled()
        && invoice.biller() == Biller::Dunlin
        && account.credit_in(invoice.currency) > 0;
    can_spend.then(|| {
        Action::new(
            "Apply credit",
            format!("/console/invoices/{}/apply-credit", invoice.id),
        )
    })
}

pub async fn apply_credit(visit: Visit) -> Result<Done> {
    let action = FinanceAction::ApplyCredit {
        invoice_id: visit.id()?,
    };
    on_invoice(&visit, action, "Apply the credit", "The credit is applied.").await
}

async fn on_tenant(
    visit: &Visit,
    action: FinanceAction,
    title: &'static str,
    notice: &'static str,
) -> Result<Done> {
    let tenant_id = visit.id()?;
    Proposal {
        tenant_id,
        action,
        title,
        done: (format!("/console/tenants/{tenant_id}"), notice),
    }
    .preview_or_perform(visit)
    .await
}

pub(super) async fn on_invoice(
    visit: &Visit,
    action: FinanceAction,
    title: &'static str,
    notice: &'static str,
) -> Result<Done> {
    let id = visit.id()?;
    let tenant_id = invoices::tenant_of(&visit.billing, id).await?;
    Proposal {
        tenant_id,
        action,
        title,
        done: (format!("/console/invoices/{id}"), notice),
    }
    .preview_or_perform(visit)
    .await
}
