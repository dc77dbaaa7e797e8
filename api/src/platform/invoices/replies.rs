use crate::platform::company::Seller;
use crate::platform::credit_notes::CreditNoteSummary;
use crate::platform::pricing::Figures;
use crate::platform::tax::{ConvertedTax, Tax};
use dunlin_billing::invoices::InvoiceView;
use dunlin_domain::dunning::DunningAction;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::invoicing::{InvoiceKind, InvoiceStatus, Line, LineKind};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;
use dunlin_domain::payments::{self, AttemptCause, AttemptStatus, Decline, RefundStatus};
use poem_openapi::Object;
use uuid::Uuid;

use crate::platform::envelope::{TenantRef, last_second};
use crate::platform::profile::BillingProfile;
use crate::wire::{Amount, Choice, Day, Moment, Wire};

#[derive(Object)]
pub struct Invoice {
    id: Uuid,
    tenant: TenantRef,
    subscription: Option<InvoicedSubscription>,
    /// Dunlin's own have no gaps. A gateway's invoice keeps its number, or else shows its id.
    number: String,
    /// What to quote with a transfer (ISO 11649). Empty on a gateway's invoice.
    payment_reference: Option<String>,
    kind: Choice<InvoiceKind>,
    status: Choice<InvoiceStatus>,
    gateway: Choice<Gateway>,
    stripe_invoice_id: Option<String>,
    gateway_invoice_id: Option<String>,
    currency: Wire<Currency>,
    /// Before every discount.
    subtotal: Amount,
    discount: Amount,
    tax: Amount,
    /// The part of `tax` that the prices already hold.
    included_tax: Amount,
    /// By rate. Empty while tax is off, and on a gateway's invoice.
    taxes: Vec<Tax>,
    /// The words that its tax calls for, in the tenant's language.
    tax_note: Option<String>,
    converted_tax: Option<ConvertedTax>,
    /// Before credit.
    total: Amount,
    /// The part of `credit_applied` that came off before tax.
    promotional_credit: Amount,
    /// What the tenant's credit has paid of the total.
    credit_applied: Amount,
    /// What the payer is asked for: the total, less that credit.
    amount: Amount,
    amount_paid: Amount,
    amount_due: Amount,
    /// The sum of its credit notes.
    credited_amount: Amount,
    /// Oldest first.
    credit_notes: Vec<CreditNoteSummary>,
    /// What its credit notes took off before it was paid.
    credited_before_payment: Amount,
    /// What they gave back afterwards, besides refunds.
    credited_after_payment: Amount,
    /// Why the gateway cannot issue this draft.
    finalization_error: Option<String>,
    refunded_amount: Amount,
    /// Of the latest refund.
    refund_reason: Option<String>,
    refunded_at: Option<Moment>,
    /// Oldest first.
    refunds: Vec<Refund>,
    /// As it was when the invoice was issued.
    billing_profile: BillingProfile,
    /// The company, as it was then. Empty on a gateway's invoice, and on one from 0.1.0.
    seller: Option<Seller>,
    items: Vec<InvoiceItem>,
    period_start: Option<Moment>,
    /// The period's last second.
    period_end: Option<Moment>,
    /// In the tenant's time zone. The invoice is overdue from the day after.
    due_date: Option<Day>,
    /// The gateway's page for paying it while that link is sure to work, or else the payer's.
    payment_url: String,
    /// The payer's page, which needs no login.
    page_url: String,
    /// Dunlin's tries to collect it at a gateway, oldest first.
    attempts: Vec<Attempt>,
    /// When a saved method is next charged for it.
    next_attempt_at: Option<Moment>,
    /// Whether it is under its gateway's minimum, and so is collected with the next invoice.
    waits_for_next_invoice: bool,
    /// The steps taken, oldest first.
    dunning: Vec<DunningStep>,
    /// Whether a reactivation took it out of dunning.
    dunning_exempt: bool,
    paid_at: Option<Moment>,
    voided_at: Option<Moment>,
    void_reason: Option<String>,
    /// What is still unpaid of a debt that was written off.
    written_off_amount: Amount,
    written_off_at: Option<Moment>,
    write_off_reason: Option<String>,
    created_at: Moment,
    updated_at: Moment,
}

#[derive(Object)]
struct InvoicedSubscription {
    id: Uuid,
    plan_name: Option<String>,
}

#[derive(Object)]
pub struct InvoiceItem {
    /// A credit note can name it. Empty in a preview.
    id: Option<Uuid>,
    kind: Choice<LineKind>,
    /// Of the subscription's item that it is for.
    key: Option<String>,
    period_start: Option<Moment>,
    /// The period's last second.
    period_end: Option<Moment>,
    /// How Dunlin worked it out. Empty where staff or a gateway gave the amount.
    calculation: Option<ItemCalculation>,
    description: String,
    quantity: i64,
    /// An average, where tiers or a part of a period make the amount.
    unit_price: Amount,
    /// Before discount and tax.
    amount: Amount,
    discount: Amount,
    tax: Amount,
    /// Whether `amount` holds its tax.
    tax_inclusive: bool,
}

#[derive(Object)]
struct ItemCalculation {
    /// Such as `whole_period`, `short_period`, `setup`, `remaining_time` or `unused_time`.
    #[oai(rename = "type")]
    kind: String,
    plan: Option<String>,
    /// What a whole cycle costs, for a part of one.
    rate: Option<Amount>,
    added_seats: Option<i64>,
    /// The number of the invoice that it corrects.
    invoice: Option<String>,
    #[oai(flatten)]
    figures: Figures,
}

impl InvoiceItem {
    pub fn new(line: &Line, currency: Currency, locale: Locale) -> Self {
        let money = |minor_units| Wire(currency.to_decimal(minor_units));
        let calculation = line.calculation.as_ref().map(|calculation| {
            let fields = serde_json::json!(calculation);
            let text = |name: &str| fields[name].as_str().map(str::to_owned);
            ItemCalculation {
                kind: text("type").unwrap_or_default(),
                plan: text("plan"),
                rate: fields["rate"].as_i64().map(money),
                added_seats: fields["added_seats"].as_i64(),
                invoice: text("invoice"),
                figures: Figures::of(line, currency, locale),
            }
        });
        Self {
            id: None,
            kind: Choice(line.kind),
            key: line.item_key.clone(),
            period_start: line.period.map(|period| Wire(period.start)),
            period_end: line
                .period
                .map(|period| last_second(period.end).0.max(period.start))
                .map(Wire),
            calculation,
            description: line.description.clone(),
            quantity: line.quantity,
            unit_price: money(line.unit_amount),
            amount: money(line.amount),
            discount: money(line.discount),
            tax: money(line.tax),
            tax_inclusive: line.tax_inclusive,
        }
    }
}

#[derive(Object)]
struct Refund {
    id: Uuid,
    payment_id: Uuid,
    status: Choice<RefundStatus>,
    amount: Amount,
    /// The place in `items` of the line that it is for.
    line: Option<i32>,
    reason: Option<String>,
    /// A form that the payer must fill in before a boleto's refund moves.
    request_url: Option<String>,
    created_at: Moment,
}

#[derive(Object)]
struct DunningStep {
    action: Choice<DunningAction>,
    days_overdue: i32,
    at: Moment,
}

#[derive(Object)]
pub struct Attempt {
    id: Uuid,
    gateway: Choice<Gateway>,
    /// Empty for a page on which no method was saved.
    payment_method_id: Option<Uuid>,
    cause: Choice<AttemptCause>,
    /// It includes earlier invoices that were too small to collect.
    amount: Amount,
    /// `open` is a page that waits for the payer. `unknown` means that the gateway cannot say whether it charged.
    status: Choice<AttemptStatus>,
    /// Why it failed. An `unusable` method is never charged again.
    decline: Option<Choice<Decline>>,
    created_at: Moment,
    finished_at: Option<Moment>,
}

impl From<payments::Attempt> for Attempt {
    fn from(attempt: payments::Attempt) -> Self {
        Self {
            id: attempt.id,
            gateway: Choice(attempt.gateway),
            payment_method_id: attempt.method_id,
            cause: Choice(attempt.cause),
            amount: Wire(attempt.currency.to_decimal(attempt.amount)),
            status: Choice(attempt.status),
            decline: attempt.decline.map(Choice),
            created_at: Wire(attempt.created_at),
            finished_at: attempt.finished_at.map(Wire),
        }
    }
}

impl From<InvoiceView> for Invoice {
    fn from(view: InvoiceView) -> Self {
        let (latest, locale) = (view.latest_refund().cloned(), view.tenant.locale);
        let InvoiceView {
            invoice,
            tenant,
            plan_name,
            steps,
            attempts,
            refunds,
            credit_notes,
            page_url,
            payment_url,
        } = view;
        let money = |minor_units| Wire(invoice.currency.to_decimal(minor_units));
        let steps = (steps.iter()).map(|step| DunningStep {
            action: Choice(step.action),
            days_overdue: step.days_overdue,
            at: Wire(step.at),
        });

        let refunds = refunds.into_iter().map(|refund| Refund {
            id: refund.id,
            payment_id: refund.payment_id,
            status: Choice(refund.status),
            amount: money(refund.amount),
            line: refund.line,
            reason: refund.reason,
            request_url: refund.request_url,
            created_at: Wire(refund.created_at),
        });
        Self {
            id: invoice.id,
            tenant: tenant.into(),
            subscription: invoice
                .subscription_id
                .map(|id| InvoicedSubscription { id, plan_name }),
            number: invoice.label(),
            payment_reference: invoice.payment_reference(),
            kind: Choice(invoice.kind),
            status: Choice(invoice.status),
            gateway: Choice(invoice.gateway),
            currency: Wire(invoice.currency),
            subtotal: money(invoice.subtotal),
            discount: money(invoice.discount),
            tax: money(invoice.tax),
            taxes: Tax::all(&invoice.taxes, invoice.currency),
            tax_note: invoice.tax_note(locale),
            converted_tax: ConvertedTax::of(invoice.tax, invoice.currency, invoice.seller.as_ref()),
            promotional_credit: money(invoice.promotional_credit()),
            seller: invoice.seller.clone().map(Into::into),
            total: money(invoice.total),
            credit_applied: money(invoice.credit_applied),
            amount: money(invoice.amount()),
            credited_amount: money(invoice.credited_amount),
            credit_notes: (credit_notes.into_iter())
                .map(|(note, url)| CreditNoteSummary::new(&note, url))
                .collect(),
            written_off_amount: money(invoice.written_off_amount()),
            written_off_at: invoice.written_off_at.map(Wire),
            write_off_reason: invoice.write_off_reason.clone(),
            included_tax: money(invoice.included_tax()),
            credited_before_payment: money(invoice.credited_before_payment),
            credited_after_payment: money(invoice.credited_after_payment),
            finalization_error: invoice.finalization_error().map(str::to_owned),
            amount_paid: money(invoice.paid_amount),
            amount_due: money(invoice.amount_due()),
            refunded_amount: money(invoice.refunded_amount),
            refunded_at: latest.as_ref().map(|refund| Wire(refund.created_at)),
            refund_reason: latest.and_then(|refund| refund.reason),
            refunds: refunds.collect(),
            billing_profile: invoice.profile.clone().into(),
            items: (invoice.lines.iter().enumerate())
                .map(|(place, line)| InvoiceItem {
                    id: Some(invoice.line_id(place)),
                    ..InvoiceItem::new(line, invoice.currency, locale)
                })
                .collect(),
            period_start: invoice.period_start.map(Wire),
            period_end: invoice.period_end.map(last_second),
            due_date: invoice.due_date.map(Wire),
            payment_url,
            page_url,
            gateway_invoice_id: invoice.gateway_invoice_id.clone(),
            attempts: attempts.into_iter().map(Into::into).collect(),
            next_attempt_at: invoice.next_attempt_at.map(Wire),
            waits_for_next_invoice: invoice.waits_for_next(),
            dunning: steps.collect(),
            dunning_exempt: invoice.exempted_at.is_some(),
            paid_at: invoice.paid_at.map(Wire),
            voided_at: invoice.voided_at.map(Wire),
            created_at: Wire(invoice.created_at),
            updated_at: Wire(invoice.updated_at),
            void_reason: invoice.void_reason,
            stripe_invoice_id: invoice
                .gateway_invoice_id
                .filter(|_| invoice.gateway == Gateway::Stripe),
        }
    }
}
