use dunlin_api::platform::credit_notes::NewCreditNote;
use dunlin_billing::invoices::credit_notes::{self, CreditNoteFilter, CreditNoteView};
use dunlin_domain::Result;
use dunlin_domain::account::TenantAccount;
use dunlin_domain::invoicing::Invoice;
use dunlin_domain::page::PageRequest;
use dunlin_domain::role::StaffRole;
use serde_json::json;

use super::actions::{PREVIEW_FOLLOWS, on_invoice};
use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Page, Table, money, row};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = CreditNoteFilter {
        tenant_id: visit.tenant().await?,
        invoice_id: None,
        issued: visit.days()?,
    };
    Ok(Page::new("Credit notes")
        .with(visit.filters([Field::tenant()].into_iter().chain(Field::days())))
        .with(
            table(&visit, &filter, visit.page())
                .await?
                .or_else("No credit note matches. Issue one from an invoice's page."),
        ))
}

pub async fn table(visit: &Visit, filter: &CreditNoteFilter, page: PageRequest) -> Result<Table> {
    let found = credit_notes::list(&visit.billing, filter, page).await?;
    let headings = [
        "Credit note",
        "Tenant",
        "Invoice",
        "Issued",
        "#Amount",
        "#Off the debt",
        "#To credit",
        "#Refunded",
    ];
    Ok(Table::paged(
        visit,
        &headings,
        found,
        |CreditNoteView {
             note,
             tenant,
             invoice_number,
             pdf_url,
         }| {
            let part = |amount: i64| (amount != 0).then(|| Cell::money(amount, note.currency));
            row![
                Cell::link(Cell::from(&note.number).unbroken(), pdf_url).noting(Some(&note.reason)),
                Cell::tenant(tenant.id, &tenant.name),
                note.invoice_id
                    .zip(invoice_number)
                    .map(|(id, number)| Cell::invoice(id, &number)),
                visit
                    .day(note.created_at)
                    .noting(note.voided_at.map(|_| "Void")),
                part(note.amount),
                part(note.applied),
                part(note.credited),
                part(note.refunded),
            ]
        },
    ))
}

pub fn issuing(visit: &Visit, account: &TenantAccount, invoice: &Invoice) -> Option<Action> {
    let most = Some(account.creditable(invoice)).filter(|most| *most > 0)?;
    let lines = (invoice
        .lines
        .iter()
        .zip(account.left_of_lines(invoice))
        .enumerate())
    .filter(|(_, (_, left))| *left > 0);
    let mut lines = Vec::from_iter(lines.map(|(place, (line, left))| {
        let label = format!(
            "Or up to {}{} of: {}",
            money(line.price_of(left), invoice.currency),
            if line.total() > line.net() {
                " before tax"
            } else {
                ""
            },
            line.description
        );
        Field::number(&format!("item.{}", invoice.line_id(place)), label)
    }));
    if lines.len() == 1 {
        lines.clear();
    }
    let targets = [
        ("credit", "Keep it as credit".to_owned()),
        ("refund", "Refund it".to_owned()),
    ];
    let may_refund = visit.caller.role >= Some(StaffRole::SuperAdmin) && most > invoice.unpaid();
    let target =
        may_refund.then(|| Field::among("to", "What was already paid", targets).required());
    let amount = Field::number(
        "amount",
        format!(
            "Amount in {}{}, if not all of it",
            invoice.currency,
            if invoice.tax > 0 { " with its tax" } else { "" }
        ),
    );
    let action = Action::new(
        "Issue a credit note",
        format!("/console/invoices/{}/credit-notes", invoice.id),
    )
    .asking(format!(
        "Takes back up to {}. It first lowers what is owed. {PREVIEW_FOLLOWS}",
        money(most, invoice.currency)
    ));
    Some(
        action.taking(
            [amount]
                .into_iter()
                .chain(lines)
                .chain(target)
                .chain([Field::text("reason", "Reason, which is printed on it").required()]),
        ),
    )
}

pub async fn issue(visit: Visit) -> Result<Done> {
    let item = |(id, name)| {
        Ok(json!({ "id": id, "amount": visit.number(name)?.map(|amount| amount.to_string()) }))
    };
    let items = (visit.named_by_id("item.").map(item)).collect::<Result<Vec<_>>>()?;
    let body: NewCreditNote = visit.body_with(if items.is_empty() {
        json!({})
    } else {
        json!({ "items": items })
    })?;
    on_invoice(
        &visit,
        body.on(visit.id()?, &visit.caller)?,
        "Issue the credit note",
        "The credit note is issued.",
    )
    .await
}
