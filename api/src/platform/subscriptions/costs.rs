//! What a change costs, and what is to come.

use crate::platform::tax::Tax;
use dunlin_billing::subscriptions::ChangePreview;
use dunlin_domain::account::Proration;
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::invoicing::{Invoice, InvoiceKind, Line};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;
use dunlin_domain::subscription::{ItemPrice, UpcomingChange, When};
use poem_openapi::Object;
use uuid::Uuid;

use super::Subscription;
use crate::platform::envelope::{NamedRef, last_second, money};
use crate::platform::invoices::InvoiceItem;
use crate::platform::pricing::Pricing;
use crate::platform::profile::BillingProfile;
use crate::wire::{Amount, Choice, Day, Exact, Moment, Wire};

#[derive(Object)]
pub struct ChangedSubscription {
    #[oai(flatten)]
    pub subscription: Subscription,
    pub previous_plan: Option<NamedRef>,
    #[oai(flatten)]
    pub cost: ChangeCost,
}

#[derive(Object)]
pub struct PlanChangePreview {
    pub currency: Wire<Currency>,
    #[oai(flatten)]
    pub cost: ChangeCost,
}

#[derive(Object)]
pub struct ChangeCost {
    /// What the lines add up to, after discounts. Below zero, it carries forward as credit.
    prorate_amount: Amount,
    /// The tax on them.
    tax: Amount,
    /// `prorate_amount` with that tax, where the prices do not hold it.
    total: Amount,
    proration_date: Moment,
    /// Empty for a change that waits for its time.
    lines: Vec<InvoiceItem>,
    /// Whether a whole new period begins.
    starts_new_period: bool,
    /// Whether the lines are invoiced at once. Otherwise they join the next invoice.
    billed_now: bool,
    /// The change, if it waits for its time.
    scheduled_change: Option<ScheduledChange>,
    /// The scheduled changes that it takes the place of.
    replaces: Vec<ScheduledChange>,
    /// In a preview: the invoice that would follow, after any that is issued at once.
    next_invoice: Option<NextInvoice>,
}

impl ChangeCost {
    pub fn new(proration: &Proration, locale: Locale) -> Self {
        let Proration {
            currency, lines, ..
        } = proration;
        Self {
            prorate_amount: money(*currency)(lines.sum(Line::net)),
            tax: money(*currency)(lines.sum(|line| line.tax)),
            total: money(*currency)(lines.sum(Line::total)),
            proration_date: Wire(proration.at),
            lines: lines
                .iter()
                .map(|line| InvoiceItem::new(line, *currency, locale))
                .collect(),
            starts_new_period: proration.starts_new_period,
            billed_now: proration.is_billed_now,
            scheduled_change: ScheduledChange::all(proration.scheduled.as_slice(), *currency).pop(),
            replaces: ScheduledChange::all(&proration.replaced, *currency),
            next_invoice: None,
        }
    }

    pub fn previewed(preview: &ChangePreview) -> Self {
        let locale = preview.view.tenant.locale;
        Self {
            next_invoice: preview
                .next_invoice
                .as_ref()
                .map(|invoice| NextInvoice::new(invoice, locale)),
            ..Self::new(&preview.proration, locale)
        }
    }
}

#[derive(Object)]
pub struct ScheduledChange {
    id: Uuid,
    effective_at: Moment,
    /// Whether it moves with the end of the period.
    at_period_end: bool,
    /// The plan and the cycle from then on.
    plan: Option<NamedRef>,
    billing_cycle: Option<Choice<BillingCycle>>,
    /// Of the item that changes. Empty for a change of plan.
    key: Option<String>,
    /// 0 removes the item. What is empty stays as it is.
    quantity: Option<Wire<Exact>>,
    price: Option<Amount>,
    pricing: Option<Pricing>,
    list_price: bool,
    minimum: Option<Amount>,
    minimum_seats: Option<i64>,
    /// What a period costs from then on, before any discount.
    amount: Amount,
    /// Whether staff set it for a time or negotiated it, so that an owner cannot undo it.
    is_agreed: bool,
    created_at: Moment,
}

impl ScheduledChange {
    pub fn all(changes: &[UpcomingChange], currency: Currency) -> Vec<Self> {
        let show = |UpcomingChange {
                        scheduled,
                        at,
                        plan,
                        billing_cycle,
                        amount,
                    }: &UpcomingChange| {
            let item = scheduled.change.item().cloned().unwrap_or_default();
            let (price, pricing) = match &item.price {
                Some(ItemPrice::Amount(amount)) => (Some(Wire(*amount)), None),
                Some(ItemPrice::Pricing(pricing)) => (None, Some(pricing.into())),
                _ => (None, None),
            };
            Self {
                id: scheduled.id,
                effective_at: Wire(*at),
                at_period_end: scheduled.when == When::PeriodEnd,
                plan: plan.clone().map(|(id, name)| NamedRef { id, name }),
                billing_cycle: billing_cycle.map(Choice),
                key: scheduled.change.item().map(|item| item.key.clone()),
                quantity: item.quantity.map(Exact::of),
                price,
                pricing,
                list_price: item.price == Some(ItemPrice::List),
                minimum: item.minimum.map(Wire),
                minimum_seats: item.minimum_seats,
                amount: money(currency)(*amount),
                is_agreed: scheduled.is_agreed,
                created_at: Wire(scheduled.created_at),
            }
        };
        changes.iter().map(show).collect()
    }
}

/// Its fields mean what an invoice's do.
#[derive(Object)]
pub struct NextInvoice {
    /// When it is going to be issued.
    issues_at: Moment,
    due_date: Option<Day>,
    kind: Choice<InvoiceKind>,
    currency: Wire<Currency>,
    subtotal: Amount,
    discount: Amount,
    tax: Amount,
    taxes: Vec<Tax>,
    tax_note: Option<String>,
    total: Amount,
    credit_applied: Amount,
    amount: Amount,
    items: Vec<InvoiceItem>,
    period_start: Option<Moment>,
    period_end: Option<Moment>,
    billing_profile: BillingProfile,
}

impl NextInvoice {
    pub fn new(invoice: &Invoice, locale: Locale) -> Self {
        let money = money(invoice.currency);
        Self {
            issues_at: Wire(invoice.created_at),
            due_date: invoice.due_date.map(Wire),
            kind: Choice(invoice.kind),
            currency: Wire(invoice.currency),
            subtotal: money(invoice.subtotal),
            discount: money(invoice.discount),
            tax: money(invoice.tax),
            taxes: Tax::all(&invoice.taxes, invoice.currency),
            tax_note: invoice.tax_note(locale),
            total: money(invoice.total),
            credit_applied: money(invoice.credit_applied),
            amount: money(invoice.amount()),
            items: invoice
                .lines
                .iter()
                .map(|line| InvoiceItem::new(line, invoice.currency, locale))
                .collect(),
            period_start: invoice.period_start.map(Wire),
            period_end: invoice.period_end.map(last_second),
            billing_profile: invoice.profile.clone().into(),
        }
    }
}
