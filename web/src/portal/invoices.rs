//! Invoices, credit notes and the statement. Each invoice's own page explains its lines.

use std::sync::Arc;

use dunlin_api::wire::Pdf;
use dunlin_billing::Days;
use dunlin_billing::invoices::credit_notes::{self, CreditNoteFilter};
use dunlin_billing::invoices::{self, InvoiceFilter};
use dunlin_domain::Result;
use dunlin_domain::page::PageRequest;
use dunlin_domain::portal::PortalPage;
use poem::IntoResponse;

use super::view::{Card, Done, Field, Input, Page, Part, Row};
use super::visit::{Visit, say};

const PAGE_SIZE: i64 = 24;

pub async fn show(visit: Arc<Visit>) -> Result<Done> {
    let (tenant_id, page) = (
        Some(visit.tenant().id),
        PageRequest::new(visit.page_number(), PAGE_SIZE),
    );
    let found = invoices::list(
        &visit.billing,
        &InvoiceFilter {
            tenant_id,
            ..InvoiceFilter::default()
        },
        page,
    )
    .await?;
    let notes = credit_notes::list(
        &visit.billing,
        &CreditNoteFilter {
            tenant_id,
            ..CreditNoteFilter::default()
        },
        page,
    )
    .await?;
    let links = [("newer", page.number - 1), ("older", page.number + 1)]
        .into_iter()
        .filter(|(_, number)| (1..=found.last_number().max(notes.last_number())).contains(number));
    let links = Card::untitled().with_all(links.map(|(key, number)| {
        Part::Link(say!(visit, key), format!("{}?page={number}", visit.path))
    }));
    let invoices = found
        .items
        .iter()
        .filter(|view| view.invoice.issued_at.is_some())
        .map(|view| {
            let invoice = &view.invoice;
            let note = format!(
                "{} · {}",
                visit.day(invoice.created_at),
                invoice.describe_status(visit.locale)
            );
            Row::new(
                invoice.label(),
                visit.money(invoice.total, invoice.currency),
            )
            .leading_to(view.page_url.clone())
            .noting(note)
        });
    let notes = notes.items.iter().map(|view| {
        Row::new(
            &view.note.number,
            visit.money(view.note.amount, view.note.currency),
        )
        .leading_to(view.pdf_url.clone())
        .noting(visit.day(view.note.created_at))
    });
    let days = ["from", "to"].map(|name| {
        Field::new(
            name,
            visit.locale.text(&format!("statement-{name}")),
            Input::Line("date"),
        )
    });
    Page::new(say!(visit, PortalPage::Invoices))
        .with([
            Card::untitled()
                .with_all((found.total == 0).then(|| say!(visit, "no-invoices")))
                .with_rows(invoices),
            Card::new(say!(visit, "credit-notes")).with_rows(notes),
            links,
            Card::new(visit.locale.text("statement-title"))
                .with(say!(visit, "statement-text"))
                .with(
                    visit
                        .form("download")
                        .opening("/portal/statement")
                        .taking(days)
                        .quiet(),
                ),
        ])
        .show()
}

pub async fn statement(visit: Arc<Visit>) -> Result<Done> {
    let days = Days {
        from: visit.date("from")?,
        to: visit.date("to")?,
    };
    Ok(Done::File(
        Pdf::of_statement(&visit.billing, visit.tenant().id, days)
            .await?
            .into_response(),
    ))
}
