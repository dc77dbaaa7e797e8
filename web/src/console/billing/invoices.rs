use crate::console::finance::{actions, credit_notes, ledger};
use crate::console::view::Block;
use dunlin_api::platform::invoices::{NewPayment, NewRefund};
use dunlin_api::platform::tenants::WithReason;
use dunlin_billing::accounting;
use dunlin_domain::locale::Locale;

use dunlin_billing::invoices::credit_notes::CreditNoteFilter;
use dunlin_billing::invoices::{self, InvoiceFilter, InvoiceView};
use dunlin_billing::payments::{self, PaymentFilter};
use dunlin_domain::Result;
use dunlin_domain::account::{ManualPayment, RefundRequest};
use dunlin_domain::gateway::{Biller, PaymentMethod};
use dunlin_domain::invoicing::{Invoice, InvoiceStatus, Lines};
use dunlin_domain::money::Currency;
use dunlin_domain::page::PageRequest;
use dunlin_domain::payments::AttemptStatus;
use dunlin_domain::role::StaffRole;
use dunlin_reports::ledger::EntryFilter;

use super::collection;
use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Input, Page, Table, facts, money, row, words};
use crate::console::visit::Visit;
use crate::console::work::gateways::commands;

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = InvoiceFilter {
        tenant_id: visit.tenant().await?,
        status: visit.optional("status")?,
        issued: visit.days()?,
        search: visit.optional("search")?,
    };
    let totals = invoices::totals(&visit.billing, &filter)
        .await?
        .into_iter()
        .flat_map(|each| {
            [
                ("Billed".into(), Cell::money(each.billed, each.currency)),
                ("Still owed".into(), Cell::money(each.owed, each.currency)),
            ]
        });
    Ok(Page::new("Invoices")
        .with(visit.tabs::<InvoiceStatus>("status"))
        .with(
            visit.filters(
                [
                    Field::hidden("status", ""),
                    Field::text("search", "Number or reference"),
                    Field::tenant(),
                ]
                .into_iter()
                .chain(Field::days()),
            ),
        )
        .with(Block::Figures(totals.collect()))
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
                Cell::invoice(invoice.id, &invoice.label()),
                Cell::tenant(view.tenant.id, &view.tenant.name),
                status(visit, &view),
                Cell::money(invoice.total, invoice.currency),
                invoice
                    .status
                    .is_owed()
                    .then(|| Cell::money(invoice.amount_due(), invoice.currency)),
                visit.day(invoice.issued_at),
                due(&view),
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
    let payments = super::payments::table(&visit, &filter, visit.page())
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
    let account = accounting::account(&visit.billing, invoice.tenant_id, Some(invoice.id)).await?;
    let notes = CreditNoteFilter {
        invoice_id: Some(invoice.id),
        ..CreditNoteFilter::default()
    };
    let notes = credit_notes::table(&visit, &notes, PageRequest::first(100))
        .await?
        .without("Tenant")
        .without("Invoice");
    let entries = EntryFilter {
        tenant_id: Some(invoice.tenant_id),
        invoice_id: Some(invoice.id),
        ..EntryFilter::default()
    };
    let unless_zero = |minor_units: i64| (minor_units > 0).then(|| amount(minor_units));
    let included = (invoice.included_tax() > 0)
        .then(|| format!("{} is in the prices", amount(invoice.included_tax()).text));
    let rates = invoice.taxes.by_rate().map(|each| {
        format!(
            "{} {}% on {}",
            each.name(),
            each.percent(),
            amount(each.base).text
        )
    });
    let about_tax = Vec::from_iter(rates.chain(included)).join(" · ");
    let e_invoice = match view.e_invoice(&visit.billing, None).await {
        Ok(_) => Cell::link("Download", format!("{}/ubl", view.page_url)),
        Err(error) => Cell::absent().noting((!invoice.taxes.is_empty()).then(|| error.to_string())),
    };
    let methods = account.saved_methods();
    let waiting = invoice
        .waits_for_next()
        .then_some("Too small to collect, so it goes with the next invoice");
    let actions = [
        paying(&view),
        collection::collecting(&view, &methods),
        actions::applying_credit(&account, invoice),
        credit_notes::issuing(&visit, &account, invoice),
        sending(&view),
        actions::writing_off(invoice),
        voiding(&view),
        refunding(&view, account.refundable(invoice)),
    ];
    let issuer = match invoice.biller() {
        Biller::Dunlin => "Dunlin".into(),
        Biller::Gateway => invoice.gateway.to_string(),
    };
    Ok(Page::new(invoice.label())
        .offering(actions.into_iter().flatten())
        .with_all(
            commands(&visit, Some(invoice.tenant_id))
                .await?
                .unless_empty(),
        )
        .with_all(collection::unknown_attempts(&visit, &account).unless_empty())
        .with(facts!("Invoice",
            "Status" => status(&visit, &view),
            "Tenant" => Cell::tenant(view.tenant.id, &view.tenant.name),
            "Billed by" => Cell::from(issuer).noting(invoice.gateway_invoice_id.as_ref()),
            "Issued" => visit.time(invoice.issued_at),
            "Due" => due(&view).noting(invoice.exempted_at.map(|_| "No longer chased").or(waiting)),
            "Next charge" => visit.time(invoice.next_attempt_at),
            "Payment reference" => invoice.payment_reference().map(Cell::code),
            "For the payer" => Cell::link("Its page and its PDF", &view.page_url),
            "E-invoice" => e_invoice,
            "Ledger" => ledger::link("Its entries", &entries),
        ))
        .with(facts!("Amounts",
            "Discount" => amount(invoice.discount),
            "Tax" => amount(invoice.tax).noting(Some(about_tax).filter(|words| !words.is_empty())),
            "Total" => amount(invoice.total),
            "Credit applied" => unless_zero(invoice.credit_applied),
            "Credit notes" => unless_zero(invoice.credited_amount),
            "Paid" => amount(invoice.paid_amount),
            "Refunded" => amount(invoice.refunded_amount),
            "Written off" => unless_zero(invoice.written_off_amount()),
            "Owed" => amount(invoice.amount_due()),
        ))
        .with(lines(&invoice.lines, invoice.currency))
        .with(payments.titled("Payments").or_else("None yet."))
        .with_all(collection::attempts(&visit, &view, &methods).unless_empty())
        .with_all(notes.titled("Credit notes").unless_empty())
        .with_all(
            Table::new(&["When", "Status", "#Amount", "Reason"], refunds)
                .titled("Refunds")
                .unless_empty(),
        )
        .with_all(
            Table::new(&["When", "Days overdue", "Step", "Access left"], steps)
                .titled("Dunning")
                .unless_empty(),
        ))
}

fn status(visit: &Visit, view @ InvoiceView { invoice, .. }: &InvoiceView) -> Cell {
    let refunded = view.latest_refund().map(|latest| {
        let amount = money(invoice.refunded_amount, invoice.currency);
        format!("{amount} refunded on {}", visit.day(latest.created_at).text)
    });
    let failure = invoice
        .finalization_error()
        .map(|error| format!("The gateway cannot issue it: {error}"));
    let written_off =
        (invoice.write_off_reason.clone()).filter(|_| invoice.status == InvoiceStatus::WrittenOff);
    badge(invoice).noting(
        invoice
            .void_reason
            .clone()
            .or(written_off)
            .or(refunded)
            .or(failure),
    )
}

pub fn badge(invoice: &Invoice) -> Cell {
    match invoice.is_wholly_credited() {
        true => Cell::badge("credited"),
        false => Cell::badge(invoice.shown_status()),
    }
}

fn due(InvoiceView { invoice, .. }: &InvoiceView) -> Cell {
    match invoice.status {
        InvoiceStatus::Void => "Nothing to pay".into(),
        _ => Cell::day(invoice.due_date),
    }
}

pub fn lines(lines: &Lines, currency: Currency) -> Table {
    let rows = lines.iter().map(|line| {
        row![
            Cell::from(&line.description).noting(line.explain(currency, Locale::En)),
            line.quantity,
            Cell::money(line.discount, currency),
            Cell::money(line.net(), currency),
            Cell::money(line.tax, currency).noting(line.tax_inclusive.then_some("In the amount"))
        ]
    });
    let table = Table::new(
        &["Description", "#Quantity", "#Discount", "#Amount", "#Tax"],
        rows,
    )
    .titled("Lines");
    if lines.iter().any(|line| line.tax != 0) {
        table
    } else {
        table.without("#Tax")
    }
}

fn action_on(view: &InvoiceView, label: &str, verb: &str) -> Action {
    Action::new(
        label,
        format!("/console/invoices/{}/{verb}", view.invoice.id),
    )
}

fn amount_field(amount: i64, currency: Currency) -> Field {
    Field::number("amount", format!("Amount in {currency}"))
        .holding_amount(amount, currency)
        .required()
}

fn sending(
    view @ InvoiceView {
        invoice, tenant, ..
    }: &InvoiceView,
) -> Option<Action> {
    let action = action_on(view, "Send again", "send").asking(format!(
        "Mails it to whoever gets the mail of {} now.",
        tenant.name
    ));
    (invoice.status.is_owed() || invoice.paid_at.is_some()).then_some(action)
}

fn paying(
    view @ InvoiceView {
        invoice, tenant, ..
    }: &InvoiceView,
) -> Option<Action> {
    let owed = money(invoice.unpaid(), invoice.currency);
    let action = action_on(view, "Record a payment", "pay")
        .asking(format!(
            "{} owes {owed} on {}. Record only money that has arrived.",
            tenant.name,
            invoice.label()
        ))
        .taking([
            amount_field(invoice.unpaid(), invoice.currency),
            Field::choice::<PaymentMethod>("method", "Method")
                .holding(PaymentMethod::BankTransfer)
                .required(),
            Field::text("reference", "Reference"),
            Field::new("paid_at", "Paid on, if not today", Input::Line("date")),
        ]);
    invoice.status.is_unsettled().then_some(action)
}

fn voiding(
    view @ InvoiceView {
        invoice, tenant, ..
    }: &InvoiceView,
) -> Option<Action> {
    let owed = money(invoice.unpaid(), invoice.currency);
    let action = action_on(view, "Void", "void").warning(format!(
        "{} no longer owes {owed}. This cannot be undone.",
        tenant.name
    ));
    invoice
        .status
        .is_unsettled()
        .then(|| action.taking([Field::reason()]))
}

fn refunding(
    view @ InvoiceView {
        invoice, tenant, ..
    }: &InvoiceView,
    left: i64,
) -> Option<Action> {
    let lines =
        (invoice.lines.iter().enumerate()).filter(|(_, line)| line.net() > 0 && !line.is_credit());
    let lines = Vec::from_iter(lines.map(|(place, line)| {
        (
            place,
            format!(
                "{} · {}",
                line.description,
                money(line.net(), invoice.currency)
            ),
        )
    }));
    let line = (lines.len() > 1)
        .then(|| Field::among("line", "For", lines).blank_as("All lines, each by its share"));
    let way = if invoice.is_refunded_by_gateway() {
        "The gateway sends it."
    } else if view
        .attempts
        .iter()
        .any(|attempt| attempt.status == AttemptStatus::Succeeded)
    {
        "The gateway sends back what it took. You send back any payment that staff recorded."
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
        .taking(
            [amount_field(left, invoice.currency)]
                .into_iter()
                .chain(line)
                .chain([Field::reason()]),
        );
    (left > 0 && !invoice.status.is_owed()).then_some(action)
}

pub async fn pay(visit: Visit) -> Result<Done> {
    let receipt: ManualPayment = visit.body::<NewPayment>()?.into();
    let outcome = payments::pay(&visit.billing, visit.id()?, receipt, &visit.once()?).await?;
    Done::once_confirmed(
        &outcome,
        &format!("The payment{} is recorded.", amount_typed(&visit).await?),
    )
}

/// A notice repeats the amount, so that a slip shows at once.
async fn amount_typed(visit: &Visit) -> Result<String> {
    let currency = invoices::find(&visit.billing, visit.id()?)
        .await?
        .invoice
        .currency;
    let amount = visit
        .number("amount")?
        .and_then(|amount| currency.to_minor_units(amount).ok());
    Ok(amount
        .map(|amount| format!(" of {}", money(amount, currency)))
        .unwrap_or_default())
}

pub async fn send(visit: Visit) -> Result<Done> {
    invoices::resend_invoice(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("The mail is on its way.")
}

pub async fn void(visit: Visit) -> Result<Done> {
    let WithReason { reason } = visit.body()?;
    let outcome = invoices::void(&visit.billing, visit.id()?, reason.into(), &visit.cause).await?;
    Done::once_confirmed(&outcome, "The invoice is void.")
}

pub async fn refund(visit: Visit) -> Result<Done> {
    let request: RefundRequest = visit.body::<NewRefund>()?.into();
    let outcome = payments::refund(&visit.billing, visit.id()?, &request, &visit.once()?).await?;
    Done::once_confirmed(
        &outcome,
        &format!("The refund{} is made.", amount_typed(&visit).await?),
    )
}
