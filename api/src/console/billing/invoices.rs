use dunlin_billing::invoices::{self, InvoiceFilter, InvoiceView};
use dunlin_billing::payments::PaymentFilter;
use dunlin_domain::Result;
use dunlin_domain::invoice::{Invoice, InvoiceStatus, Lines};
use dunlin_domain::money::Currency;
use dunlin_domain::page::PageRequest;
use dunlin_domain::payment::PaymentMethod;
use dunlin_domain::role::StaffRole;

use super::payments;
use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Page, Table, facts, money, row, words};
use crate::console::visit::Visit;
use crate::console::work::gateways::commands;
use crate::platform::invoices::{NewPayment, NewRefund};
use crate::platform::tenants::WithReason;

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = InvoiceFilter {
        tenant_id: visit.tenant().await?,
        status: visit.optional("status")?,
        issued: visit.days()?,
    };
    Ok(Page::new("Invoices")
        .with(visit.tabs::<InvoiceStatus>("status"))
        .with(
            visit.filters(
                [Field::hidden("status", ""), Field::tenant()]
                    .into_iter()
                    .chain(Field::days()),
            ),
        )
        .with(
            table(&visit, &filter, visit.page())
                .await?
                .or_else("No invoice matches."),
        ))
}

pub async fn table(visit: &Visit, filter: &InvoiceFilter, page: PageRequest) -> Result<Table> {
    let found = invoices::list(&visit.billing, filter, page).await?;
    Ok(Table::paged(
        visit,
        &[
            "Invoice", "Tenant", "Status", "#Total", "#Owed", "Issued", "Due", "",
        ],
        found,
        |view| {
            let invoice = &view.invoice;
            row![
                Cell::link(
                    Cell::from(invoice.label()).unbroken(),
                    format!("/console/invoices/{}", invoice.id)
                ),
                Cell::tenant(view.tenant.id, &view.tenant.name),
                status(invoice),
                Cell::money(invoice.total, invoice.currency),
                invoice
                    .status
                    .is_owed()
                    .then(|| Cell::money(invoice.amount_due(), invoice.currency)),
                visit.day(invoice.issued_at),
                Cell::day(invoice.due_date),
                Cell::buttons(paying(&view)),
            ]
        },
    ))
}

pub async fn show(visit: Visit) -> Result<Page> {
    let view = invoices::find(&visit.billing, visit.id()?).await?;
    let (invoice, amount) = (&view.invoice, |amount| {
        Cell::money(amount, view.invoice.currency)
    });
    let filter = PaymentFilter {
        tenant_id: Some(invoice.tenant_id),
        invoice_id: Some(invoice.id),
        ..PaymentFilter::default()
    };
    let payments = payments::table(&visit, &filter, visit.page())
        .await?
        .without("Tenant")
        .without("Invoice");
    let refunds = view.refunds.iter().map(|refund| {
        row![
            visit.time(refund.created_at),
            Cell::badge(refund.status),
            amount(refund.amount),
            refund.reason.as_ref()
        ]
    });
    let steps = view.steps.iter().map(|step| {
        row![
            visit.time(step.at),
            step.days_overdue,
            words(step.action),
            Cell::badge(step.access)
        ]
    });
    Ok(Page::new(invoice.label())
        .offering([paying(&view), voiding(&view), refunding(&view)].into_iter().flatten())
        .with_all(commands(&visit, Some(invoice.tenant_id)).await?.unless_empty())
        .with(facts!("Invoice",
            "Status" => status(invoice),
            "Tenant" => Cell::tenant(view.tenant.id, &view.tenant.name),
            "Gateway" => Cell::from(invoice.gateway.to_string()).noting(invoice.gateway_invoice_id.as_ref()),
            "Issued" => visit.time(invoice.issued_at),
            "Due" => Cell::day(invoice.due_date).noting(invoice.exempted_at.map(|_| "No longer chased")),
            "For the payer" => Cell::link("Its page and its PDF", &view.page_url),
        ))
        .with(facts!("Amounts",
            "Discount" => amount(invoice.discount),
            "Tax" => amount(invoice.tax),
            "Total" => amount(invoice.total),
            "Paid" => amount(invoice.paid_amount),
            "Refunded" => amount(invoice.refunded_amount),
            "Owed" => amount(invoice.amount_due()),
        ))
        .with(lines(&invoice.lines, invoice.currency))
        .with(payments.titled("Payments").or_else("None yet."))
        .with_all(Table::new(&["When", "Status", "#Amount", "Reason"], refunds).titled("Refunds").unless_empty())
        .with_all(Table::new(&["When", "Days overdue", "Step", "Access left"], steps).titled("Dunning").unless_empty()))
}

fn status(invoice: &Invoice) -> Cell {
    let in_part = (1..invoice.paid_amount)
        .contains(&invoice.refunded_amount)
        .then(|| format!("{} of it", money(invoice.refunded_amount, invoice.currency)));
    Cell::badge(invoice.status).noting(invoice.void_reason.clone().or(in_part))
}

pub fn lines(lines: &Lines, currency: Currency) -> Table {
    let rows = lines.iter().map(|line| {
        row![
            &line.description,
            line.quantity,
            Cell::money(line.discount, currency),
            Cell::money(line.net(), currency)
        ]
    });
    Table::new(&["Description", "#Quantity", "#Discount", "#Amount"], rows).titled("Lines")
}

fn action_on(view: &InvoiceView, label: &str, verb: &str) -> Action {
    Action::new(
        label,
        format!("/console/invoices/{}/{verb}", view.invoice.id),
    )
}

fn amount_field(amount: i64, currency: Currency) -> Field {
    Field::number("amount", format!("Amount in {currency}"))
        .holding(currency.to_decimal(amount))
        .required()
}

fn paying(
    view @ InvoiceView {
        invoice, tenant, ..
    }: &InvoiceView,
) -> Option<Action> {
    let owed = money(invoice.amount_due(), invoice.currency);
    let action = action_on(view, "Record a payment", "pay")
        .asking(format!(
            "{} owes {owed} on {}. Record only money that has arrived.",
            tenant.name,
            invoice.label()
        ))
        .taking([
            amount_field(invoice.amount_due(), invoice.currency),
            Field::choice::<PaymentMethod>("method", "Method")
                .holding(PaymentMethod::BankTransfer)
                .required(),
            Field::text("reference", "Reference"),
        ]);
    invoice.status.is_owed().then_some(action)
}

fn voiding(
    view @ InvoiceView {
        invoice, tenant, ..
    }: &InvoiceView,
) -> Option<Action> {
    let owed = money(invoice.amount_due(), invoice.currency);
    let action = action_on(view, "Void", "void").warning(format!(
        "{} no longer owes {owed}. This cannot be undone.",
        tenant.name
    ));
    invoice
        .status
        .is_owed()
        .then(|| action.taking([Field::reason()]))
}

fn refunding(
    view @ InvoiceView {
        invoice, tenant, ..
    }: &InvoiceView,
) -> Option<Action> {
    let left = invoice.paid_amount - invoice.refunded_amount;
    let way = if invoice.is_refunded_by_gateway() {
        "The gateway sends it."
    } else {
        "This only records it: you send the money yourself."
    };
    let action = action_on(view, "Refund", "refund")
        .by(StaffRole::SuperAdmin)
        .warning(format!(
            "Gives {} up to {} back. {way}",
            tenant.name,
            money(left, invoice.currency)
        ))
        .taking([amount_field(left, invoice.currency), Field::reason()]);
    (left > 0 && !invoice.status.is_owed()).then_some(action)
}

pub async fn pay(visit: Visit) -> Result<Done> {
    let payment: NewPayment = visit.body()?;
    let outcome =
        invoices::pay(&visit.billing, visit.id()?, payment.into(), &visit.once()?).await?;
    Done::once_confirmed(&outcome, "The payment is recorded.")
}

pub async fn void(visit: Visit) -> Result<Done> {
    let WithReason { reason } = visit.body()?;
    let outcome = invoices::void(&visit.billing, visit.id()?, reason.into(), &visit.cause).await?;
    Done::once_confirmed(&outcome, "The invoice is void.")
}

pub async fn refund(visit: Visit) -> Result<Done> {
    let NewRefund { amount, reason } = visit.body()?;
    let (amount, reason) = (amount.map(|amount| amount.0), String::from(reason));
    let outcome =
        invoices::refund(&visit.billing, visit.id()?, amount, &reason, &visit.once()?).await?;
    Done::once_confirmed(&outcome, "The refund is made.")
}
