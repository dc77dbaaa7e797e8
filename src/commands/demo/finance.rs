//! A day of the demo's finance staff.

use anyhow::{Context, Result};
use chrono::Months;
use dunlin_billing::Billing;
use dunlin_billing::accounting::{self, months};
use dunlin_billing::invoices::{self, InvoiceFilter};
use dunlin_domain::account::{
    CreditNoteExtent, CreditNoteRequest, CreditTarget, FinanceAction, TenantPayment,
};
use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::invoicing::{Invoice, InvoiceStatus};
use dunlin_domain::page::PageRequest;
use dunlin_domain::time::Month;

pub async fn tidy_up(billing: &Billing, cause: &Cause) -> Result<()> {
    let perform = async |invoice: &Invoice, action| {
        accounting::perform(billing, invoice.tenant_id, &action, None, cause).await
    };
    let (paid, overdue) = (
        latest(billing, InvoiceStatus::Paid).await?,
        latest(billing, InvoiceStatus::Overdue).await?,
    );
    let (credited, overpaid, bounced) = (paid.first(), paid.last(), overdue.first());
    let ((credited, overpaid), (bounced, hopeless)) =
        (credited.zip(overpaid).zip(bounced.zip(overdue.last())))
            .context("The demo has too few invoices.")?;

    let request = CreditNoteRequest {
        extent: CreditNoteExtent::Amount(Some(credited.currency.to_decimal(credited.total / 5))),
        currency: None,
        target: CreditTarget::Credit,
        reason: "Two days of downtime.".into(),
    };
    perform(
        credited,
        FinanceAction::IssueCreditNote {
            invoice_id: credited.id,
            request,
        },
    )
    .await?;
    perform(overpaid, transfer(overpaid, overpaid.total + 5000, None)).await?;
    let payment_id = perform(
        bounced,
        transfer(bounced, bounced.amount_due() / 2, Some(bounced)),
    )
    .await?
    .value
    .unwrap_or_default();
    perform(
        bounced,
        FinanceAction::ReversePayment {
            payment_id,
            reason: "It was another customer's transfer.".into(),
        },
    )
    .await?;
    perform(
        hopeless,
        FinanceAction::WriteOff {
            invoice_id: hopeless.id,
            reason: "The company has closed.".into(),
        },
    )
    .await?;
    Ok(months::lock(
        billing,
        Month::of(billing.today().await? - Months::new(2)),
        cause,
    )
    .await?)
}

/// Newest first.
async fn latest(billing: &Billing, status: InvoiceStatus) -> Result<Vec<Invoice>> {
    let filter = InvoiceFilter {
        status: Some(status),
        ..InvoiceFilter::default()
    };
    let found = invoices::list(billing, &filter, PageRequest::first(20))
        .await?
        .items
        .into_iter();
    Ok(found
        .map(|view| view.invoice)
        .filter(|invoice| invoice.total > 0)
        .collect())
}

/// From an invoice's tenant.
fn transfer(invoice: &Invoice, amount: i64, only_for: Option<&Invoice>) -> FinanceAction {
    FinanceAction::RecordPayment(TenantPayment {
        method: PaymentMethod::BankTransfer,
        amount: invoice.currency.to_decimal(amount),
        currency: invoice.currency,
        reference: Some(format!("TED {amount}")),
        paid_at: None,
        invoice_ids: only_for.map(|invoice| vec![invoice.id]),
    })
}
