use crate::console::finance::actions::reversing;
use crate::console::view::Block;
use dunlin_billing::payments::{self, PaymentFilter, PaymentView};
use dunlin_domain::Result;
use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::page::PageRequest;
use dunlin_domain::payments::PaymentStatus;

use crate::console::view::{Cell, Field, Page, Table, money, row, words};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = PaymentFilter {
        tenant_id: visit.tenant().await?,
        invoice_id: None,
        status: visit.optional("status")?,
        method: visit.optional("method")?,
        happened: visit.days()?,
        search: visit.optional("search")?,
    };
    let totals = payments::totals(&visit.billing, &filter)
        .await?
        .into_iter()
        .flat_map(|each| {
            [
                ("Received".into(), Cell::money(each.received, each.currency)),
                (
                    "Of which refunded".into(),
                    Cell::money(each.refunded, each.currency),
                ),
            ]
        });
    let fields = [
        Field::hidden("status", ""),
        Field::text("search", "Reference or id"),
        Field::tenant(),
        Field::choice::<PaymentMethod>("method", "Method"),
    ];
    Ok(Page::new("Payments")
        .with(visit.tabs::<PaymentStatus>("status"))
        .with(visit.filters(fields.into_iter().chain(Field::days())))
        .with(Block::Figures(totals.collect()))
        .with(
            table(&visit, &filter, visit.page())
                .await?
                .or_else("No payment matches."),
        ))
}

pub async fn table(visit: &Visit, filter: &PaymentFilter, page: PageRequest) -> Result<Table> {
    let found = payments::list(&visit.billing, filter, page).await?;
    let headings = [
        "When",
        "Tenant",
        "Invoice",
        "Status",
        "Method",
        "#Amount",
        "#Refunded",
        "",
    ];
    Ok(Table::paged(visit, &headings, found, |view| {
        let (
            PaymentView {
                payment,
                tenant,
                allocations,
            },
            unallocated,
        ) = (&view, view.unallocated());
        let others = (allocations.iter().skip(1)).map(|other| {
            format!(
                "{} on {}",
                money(other.amount, payment.currency),
                other.invoice_number
            )
        });
        let credit = (unallocated > 0)
            .then(|| format!("{} to credit", money(unallocated, payment.currency)));
        let rest =
            Some(Vec::from_iter(others.chain(credit)).join(", ")).filter(|rest| !rest.is_empty());
        row![
            visit.time(payment.happened_at()),
            Cell::tenant(tenant.id, &tenant.name),
            Cell::from(
                (allocations.first())
                    .map(|first| Cell::invoice(first.invoice_id, &first.invoice_number))
            )
            .noting(rest),
            Cell::badge(payment.status).noting(
                payment
                    .failure_reason
                    .as_ref()
                    .or(payment.reversal_reason.as_ref())
            ),
            Cell::from(words(payment.method)).noting(
                payment
                    .gateway_payment_id
                    .as_ref()
                    .or(payment.reference.as_ref())
            ),
            Cell::money(payment.amount, payment.currency),
            (payment.refunded_amount > 0)
                .then(|| Cell::money(payment.refunded_amount, payment.currency)),
            Cell::buttons(reversing(payment)),
        ]
    }))
}
