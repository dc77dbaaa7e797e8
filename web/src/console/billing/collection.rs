//! Charging saved methods for Dunlin's own invoices, and the days on which that is tried again.

use dunlin_billing::collection::{self, retry_policy};
use dunlin_billing::invoices::InvoiceView;
use dunlin_domain::account::TenantAccount;
use dunlin_domain::gateway::Biller;
use dunlin_domain::locale::Locale;
use dunlin_domain::payments::{AttemptCause, AttemptStatus, SavedMethod};
use dunlin_domain::{Error, Result};

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Facts, Field, Table, facts, money, row};
use crate::console::visit::Visit;

pub fn describe(cause: AttemptCause, retry_day: Option<i32>) -> String {
    match cause {
        AttemptCause::First => "First charge".into(),
        AttemptCause::Retry => format!("Retry of day {}", retry_day.unwrap_or_default()),
        AttemptCause::OtherMethod => "Another method".into(),
        AttemptCause::NewMethod => "A new method".into(),
        AttemptCause::Request => "On request".into(),
        AttemptCause::Page => "The payer's page".into(),
    }
}

pub fn attempts(visit: &Visit, view: &InvoiceView, methods: &[&SavedMethod]) -> Table {
    let rows = view.attempts.iter().map(|attempt| {
        let method = methods
            .iter()
            .find(|method| Some(method.id) == attempt.method_id);
        row![
            visit.time(attempt.created_at),
            describe(attempt.cause, attempt.retry_day),
            Cell::from(attempt.gateway.to_string()).noting(method.map(|method| method.label())),
            Cell::badge(attempt.status)
                .noting(attempt.decline.map(|decline| decline.describe(Locale::En))),
            Cell::money(attempt.amount, attempt.currency),
        ]
    });
    Table::new(&["When", "Why", "Gateway", "Status", "#Amount"], rows).titled("Attempts to collect")
}

pub fn collecting(
    InvoiceView {
        invoice, tenant, ..
    }: &InvoiceView,
    methods: &[&SavedMethod],
) -> Option<Action> {
    let usable = Vec::from_iter(
        methods
            .iter()
            .filter(|method| method.is_usable())
            .map(|method| (method.id, method.label())),
    );
    let action = Action::new(
        "Charge now",
        format!("/console/invoices/{}/collect", invoice.id),
    )
    .asking(format!(
        "Charges {} {}.",
        tenant.name,
        money(invoice.unpaid(), invoice.currency)
    ));
    let is_offered = invoice.biller() == Biller::Dunlin
        && invoice.status.is_unsettled()
        && !invoice.waits_for_next()
        && !usable.is_empty();
    is_offered
        .then(|| action.taking([Field::among("payment_method_id", "Method", usable).required()]))
}

pub async fn collect(visit: Visit) -> Result<Done> {
    let outcome = collection::collect(
        &visit.billing,
        visit.id()?,
        visit.optional("payment_method_id")?,
        &visit.once()?,
    )
    .await?;
    match outcome.awaiting_payment() {
        Some(_) => Done::saying("The payment is being processed."),
        None => Done::once_confirmed(&outcome, "The invoice is paid."),
    }
}

pub fn unknown_attempts(visit: &Visit, account: &TenantAccount) -> Table {
    let unknown = account
        .attempts
        .iter()
        .filter(|attempt| attempt.status == AttemptStatus::Unknown);
    let rows = unknown.map(|attempt| {
        let warning = format!(
            "Dunlin then charges again what is owed. First make sure that {} has no such charge.",
            attempt.gateway
        );
        let dismiss = Action::new(
            "It was not charged",
            format!("/console/attempts/{}/dismiss", attempt.id),
        );
        row![
            visit.time(attempt.created_at),
            attempt.gateway.to_string(),
            Cell::code(attempt.id.simple().to_string()),
            Cell::money(attempt.amount, attempt.currency),
            Cell::buttons([dismiss.warning(warning)]),
        ]
    });
    Table::new(
        &["When", "Gateway", "Its reference ends in", "#Amount", ""],
        rows,
    )
    .titled("Charges that may have gone through")
}

pub async fn dismiss(visit: Visit) -> Result<Done> {
    collection::dismiss(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("The attempt is dismissed.")
}

pub async fn retries(visit: &Visit) -> Result<Facts> {
    let days = Vec::from_iter(
        retry_policy::get(&visit.billing)
            .await?
            .days
            .iter()
            .map(i32::to_string),
    )
    .join(", ");
    let edit = Action::new("Change the days", "/console/retry-policy")
        .asking("This also applies to the invoices that have already failed. Leave it empty for no retries.")
        .taking([Field::text("days", "Days, such as 1, 3, 7, 14").holding(&days)]);
    let shown = if days.is_empty() { "None" } else { &days };
    Ok(
        facts!("Retries of a saved method", "Days after the first failure" => shown)
            .offering([edit]),
    )
}

pub async fn set_retries(visit: Visit) -> Result<Done> {
    let typed = visit
        .raw("days")
        .split([',', ';', ' '])
        .filter(|day| !day.is_empty());
    let days = typed.map(|day| {
        day.parse()
            .map_err(|_| Error::invalid("days", format!("'{day:.20}' is not a whole number.")))
    });
    retry_policy::set(&visit.billing, days.collect::<Result<_>>()?, &visit.cause).await?;
    Done::saying("The retry policy is saved.")
}
