//! Commands that charge, settle and refund.

use dunlin_domain::error::GatewayFault;
use dunlin_domain::mirror::{CommandResult, Fact, OneOffCharge, RefundCommand, Target};
use serde_json::Value;
use stripe_billing::invoice::{
    CreateInvoice, CreateInvoiceAutomaticTax, CreateInvoicePendingInvoiceItemsBehavior,
    FinalizeInvoiceInvoice, ListInvoice, PayInvoice, RetrieveInvoice, VoidInvoiceInvoice,
};
use stripe_billing::invoice_item::{CreateInvoiceItem, ListInvoiceItem};
use stripe_client_core::StripeRequest;
use stripe_core::refund::CreateRefund;

use super::customers::with;
use super::reading::{is_intent, refunds_of};
use super::subscriptions::is_running;
use super::{Stripe, currency_of, shortened};
use crate::client::{Call, Result};
use crate::fields::Fields;
use crate::stripe::amounts::Amounts;
use crate::stripe::payment::REASON;

impl Stripe {
    pub(super) async fn charge(
        &self,
        call: &Call<'_>,
        one_off: &OneOffCharge,
    ) -> Result<CommandResult> {
        let item = CreateInvoiceItem::new()
            .customer(call.customer)
            .description(shortened(&one_off.description))
            .amount(Amounts::write(one_off.currency, one_off.amount)?)
            .currency(currency_of(one_off.currency))
            .discountable(false)
            .metadata(call.mark());
        let items = ListInvoiceItem::new().customer(call.customer);
        if !one_off.invoiced_now {
            return self
                .create(call, "", &item, &items)
                .await
                .map(|_| CommandResult::default());
        }
        let draft = CreateInvoice::new()
            .customer(call.customer)
            .currency(currency_of(one_off.currency))
            .auto_advance(false)
            .pending_invoice_items_behavior(CreateInvoicePendingInvoiceItemsBehavior::Exclude)
            .metadata(call.mark());
        // The card and the taxes are on the subscription, where an invoice of its own would not look.
        let subscriptions = self.subscriptions_of(call.customer).await?;
        let running = subscriptions
            .iter()
            .find(|subscription| is_running(subscription));
        with!(draft.default_payment_method(
            running.and_then(|running| running["default_payment_method"].id())
        ));
        let has_automatic_tax =
            running.is_some_and(|running| running["automatic_tax"]["enabled"] == true);
        with!(draft.automatic_tax(has_automatic_tax.then(|| CreateInvoiceAutomaticTax::new(true))));
        with!(draft.default_tax_rates(running.and_then(tax_rates).filter(|_| !has_automatic_tax)));
        let id = self
            .create(
                call,
                "-invoice",
                &draft,
                &ListInvoice::new().customer(call.customer),
            )
            .await?;
        self.create(call, "", &item.invoice(&id), &items).await?;
        let finalize = FinalizeInvoiceInvoice::new(id.as_str()).auto_advance(true);
        let done = self
            .move_invoice(call, &id, &finalize, |status| status != "draft")
            .await?;
        Ok(CommandResult {
            invoice: Some(id),
            ..done
        })
    }

    pub(super) async fn mark_paid(&self, call: &Call<'_>, id: &str) -> Result<CommandResult> {
        let mut done = self
            .move_invoice(
                call,
                id,
                &PayInvoice::new(id).paid_out_of_band(true),
                |status| status == "paid",
            )
            .await?;
        // Stripe counts only what it collected itself, and some versions do not say why that is none.
        for fact in &mut done.facts {
            let Fact::Invoice { snapshot, .. } = fact else {
                continue;
            };
            if snapshot.amount_paid == 0 {
                (snapshot.amount_paid, snapshot.was_paid_elsewhere) =
                    (snapshot.amount_due.unwrap_or(0), true);
            } else if !snapshot.was_paid_elsewhere && call.is_repeat {
                return Err(GatewayFault::Conflict.saying(
                    "Stripe collected the invoice meanwhile, so it may have been paid twice.",
                ));
            }
        }
        Ok(done)
    }

    pub(super) async fn void(&self, call: &Call<'_>, id: &str) -> Result<CommandResult> {
        self.move_invoice(call, id, &VoidInvoiceInvoice::new(id), |status| {
            status == "void"
        })
        .await
    }

    /// Sends a request that changes an invoice's status, unless an earlier try has done it.
    async fn move_invoice(
        &self,
        call: &Call<'_>,
        id: &str,
        request: &(impl StripeRequest + Sync),
        is_done: fn(&str) -> bool,
    ) -> Result<CommandResult> {
        let was_done = call.is_repeat
            && self.client.read(&RetrieveInvoice::new(id)).await?.body["status"]
                .as_str()
                .is_some_and(is_done);
        if !was_done {
            self.client
                .write(request, &call.fresh_key("-status"))
                .await?;
        }
        self.outcome(Target::Invoice(id.into())).await
    }

    pub(super) async fn refund(
        &self,
        call: &Call<'_>,
        refund_command: &RefundCommand,
    ) -> Result<CommandResult> {
        let (payment, mut metadata) = (&refund_command.payment, call.mark());
        metadata.insert(REASON.into(), shortened(&refund_command.reason));
        let request = CreateRefund::new()
            .amount(Amounts::write(
                refund_command.currency,
                refund_command.amount,
            )?)
            .metadata(metadata);
        let request = if is_intent(payment) {
            request.payment_intent(payment)
        } else {
            request.charge(payment)
        };
        self.create(call, "", &request, &refunds_of(payment))
            .await?;
        self.outcome(Target::Payment(payment.clone())).await
    }
}

/// Those of a subscription or, where it has none, of its first item.
pub(super) fn tax_rates(subscription: &Value) -> Option<Vec<String>> {
    [
        &subscription["default_tax_rates"],
        &subscription["items"]["data"][0]["tax_rates"],
    ]
    .map(|rates| Vec::from_iter(rates.members().iter().filter_map(Fields::id)))
    .into_iter()
    .find(|ids| !ids.is_empty())
}
