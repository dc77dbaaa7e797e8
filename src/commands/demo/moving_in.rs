//! A spreadsheet that waits to go live, and the day's bank statement.

use anyhow::{Result, ensure};
use chrono::Days;
use dunlin_billing::Billing;
use dunlin_billing::bank::{self, StatementOptions};
use dunlin_billing::import::file::{self, Options};
use dunlin_billing::invoices::{self, InvoiceFilter};
use dunlin_domain::audit::Cause;
use dunlin_domain::invoicing::InvoiceStatus;
use dunlin_domain::page::PageRequest;

pub async fn play(billing: &Billing, cause: &Cause) -> Result<()> {
    let today = billing.today().await?;
    let (later, earlier) = (today + Days::new(12), today - Days::new(20));
    let customers = format!(
        "Cliente;E-mail;Plano;País;Pago até;Fatura;Em aberto;Vencimento;Crédito
        Beija-flor Design;contas@beija-flor.example;Starter;Brasil;{later};2026/0418;R$ 99,90;{earlier};
        Curió Transportes;contas@curio.example;Business;Brasil;{later};;;;150,00
        Sanhaço Cafés;contas@sanhaco.example;Starter;Brasil;;;;;"
    );
    let options = Options {
        hold: true,
        matches_headings: true,
        ..Options::default()
    };
    let report = file::run(billing, customers.into(), &options, cause).await?;
    ensure!(
        report.errors.is_empty(),
        "The demo's import failed: {:?}",
        report.errors
    );

    let filter = InvoiceFilter {
        status: Some(InvoiceStatus::Open),
        ..InvoiceFilter::default()
    };
    let mut statement = format!(
        "date,payer,text,amount\n{today},,Bank fees,-12.50\n{today},The tax office,Refund,310.00\n"
    );
    for (place, view) in invoices::list(billing, &filter, PageRequest::first(3))
        .await?
        .items
        .iter()
        .enumerate()
    {
        let text = view
            .invoice
            .payment_reference()
            .filter(|_| place == 0)
            .unwrap_or("Monthly fee".into());
        statement += &format!(
            "{today},{},{text},{}\n",
            view.tenant.name,
            view.invoice.currency.to_decimal(view.invoice.amount_due())
        );
    }
    Ok(bank::upload(
        billing,
        statement.into(),
        StatementOptions::default(),
        cause,
    )
    .await
    .map(drop)?)
}
