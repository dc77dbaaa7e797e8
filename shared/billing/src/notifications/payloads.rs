//! The `data` of outgoing webhooks. Programs rely on these fields, so none is ever removed.
//! `api/src/platform/webhooks.json` describes them.

use dunlin_domain::account::TenantAccount;
use dunlin_domain::catalog::Catalog;
use dunlin_domain::customer::BillingProfile;
use dunlin_domain::customer::{Excess, Resource};
use dunlin_domain::invoicing::{CreditNote, Invoice};
use dunlin_domain::money::{self, Currency};
use dunlin_domain::notifications::WebhookSubject;
use dunlin_domain::payments::{CreditGrant, Payment, SavedMethod};
use dunlin_domain::subscription::Subscription;
use dunlin_domain::tax::TaxGroups;
use dunlin_domain::time::last_second;
use dunlin_domain::usage::Warning;
use serde_json::{Value, json};
use uuid::Uuid;

use super::pay_links;
use crate::Billing;

/// The tenant, and whatever else an occurrence concerns, as they stand at the commit.
pub fn data(
    billing: &Billing,
    account: &TenantAccount,
    about: &WebhookSubject,
    catalog: &Catalog,
) -> Value {
    let invoice_with = |id| {
        account.invoice(id).map(|found| {
            invoice(
                found,
                pay_links::page_url(billing, id),
                account.tenant.locale,
            )
        })
    };
    let mut data = match *about {
        WebhookSubject::Departure(id) => cancellation(account, id, catalog),
        WebhookSubject::Resource(ref found) => json!({ "resource": resource(found) }),
        WebhookSubject::Tenant => json!({}),
        WebhookSubject::VatId => json!({ "vat_id": account.tenant.profile.vat_id }),
        WebhookSubject::Warning(ref found, at) => warning(account, found, at),
        WebhookSubject::Access { previous, current } => {
            json!({ "access": current, "previous_access": previous })
        }
        WebhookSubject::Subscription(id) => {
            json!({ "subscription": account.subscription(id).map(|found| subscription(found, catalog)) })
        }
        WebhookSubject::Invoice(id) => json!({ "invoice": invoice_with(id) }),
        WebhookSubject::Payment(id) => {
            let found = account.payment(id);
            let invoice = found.and_then(|found| invoice_with(found.invoice_id?));
            json!({ "payment": found.map(|found| payment(found, account)), "invoice": invoice })
        }
        WebhookSubject::CreditNote(id) => {
            let found = account.credit_note(id);
            let invoice = found.and_then(|found| invoice_with(found.invoice_id?));
            let note =
                found.map(|found| credit_note(found, pay_links::credit_note_url(billing, id)));
            json!({ "credit_note": note, "invoice": invoice })
        }
        WebhookSubject::Method(id) => {
            json!({ "payment_method": account.methods.iter().find(|method| method.id == id).map(method) })
        }
        WebhookSubject::Credit(id) => {
            json!({ "credit": account.grants.iter().find(|grant| grant.id == id).map(credit) })
        }
        WebhookSubject::Step(id) => {
            json!(account.steps.iter().find(|step| step.id == id).map(|step| {
                let taken = json!({ "action": step.action, "days_overdue": step.days_overdue });
                json!({ "step": taken, "invoice": invoice_with(step.invoice_id) })
            }))
        }
    };
    data["tenant_id"] = json!(account.tenant.id);
    data["tenant"] = tenant(account, catalog);
    data
}

fn tenant(TenantAccount { tenant, holds, .. }: &TenantAccount, catalog: &Catalog) -> Value {
    let plan = catalog
        .plans
        .iter()
        .find(|plan| Some(plan.id) == tenant.plan_id);
    let holds = holds
        .iter()
        .map(|hold| json!({ "kind": hold.kind, "reason": hold.reason, "since": hold.since }));
    json!({
        "id": tenant.id,
        "external_id": tenant.external_id,
        "name": tenant.name,
        "slug": tenant.slug,
        "status": tenant.status,
        "access": tenant.access,
        "holds": Value::from_iter(holds),
        "plan_slug": plan.map(|plan| &plan.slug),
        "locale": tenant.locale,
        "timezone": tenant.timezone,
    })
}

fn subscription(subscription: &Subscription, catalog: &Catalog) -> Value {
    let plan = catalog
        .entry(subscription.plan_version_id)
        .map(|entry| entry.plan);
    let money = |minor_units| number(minor_units, subscription.currency);
    let items = subscription.items.shown().map(|item| {
    let (key, kind) = subscription.items.key_and_kind(item);
    json!({ "key": key, "kind": kind, "quantity": item.billed_quantity().to_string(), "amount": money(item.amount()) })
});
    let changes = subscription.upcoming_changes(catalog).into_iter().map(|each| {
    let change = &each.scheduled.change;
    json!({ "id": each.scheduled.id, "effective_at": each.at, "plan_id": change.plan_id(), "key": change.item().map(|item| &item.key), "amount": money(each.amount) })
});
    json!({
        "id": subscription.id,
        "status": subscription.status,
        "gateway": subscription.payment_gateway(),
        "billing": subscription.biller(),
        "plan_id": plan.map(|plan| plan.id),
        "plan_slug": plan.map(|plan| &plan.slug),
        "billing_cycle": subscription.billing_cycle(),
        "quantity": subscription.items.quantity(),
        "amount": money(subscription.items.amount()),
        "items": Value::from_iter(items),
        "coupon": subscription.coupon().map(|coupon| &coupon.code),
        "scheduled_changes": Value::from_iter(changes),
        "pause": subscription.pause.map(|pause| json!({ "from": subscription.period_end, "until": pause.until })),
        "currency": subscription.currency,
        "trial_ends_at": subscription.trial_ends_at,
        "current_period_start": subscription.period_start,
        "current_period_end": subscription.period_end.map(last_second),
        "cancel_at_period_end": subscription.cancels_at_period_end(),
        "cancel_reason": subscription.cancel_reason,
        "ended_at": subscription.ended_at,
    })
}

fn invoice(invoice: &Invoice, page_url: String, locale: dunlin_domain::locale::Locale) -> Value {
    let money = |minor_units| number(minor_units, invoice.currency);
    let items = invoice.lines.iter().map(|line| {
        json!({
            "description": line.description,
            "quantity": line.quantity,
            "amount": money(line.amount),
            "discount": money(line.discount),
            "tax": money(line.tax),
        })
    });
    json!({
        "id": invoice.id,
        "number": invoice.label(),
        "kind": invoice.kind,
        "payment_reference": invoice.payment_reference(),
        "subscription_id": invoice.subscription_id,
        "status": invoice.status,
        "currency": invoice.currency,
        "tax": money(invoice.tax),
        "taxes": taxes(&invoice.taxes, invoice.currency),
        "tax_note": invoice.tax_note(locale),
        "total": money(invoice.total),
        "credit_applied": money(invoice.credit_applied),
        "credited_amount": money(invoice.credited_amount),
        "amount": money(invoice.amount()),
        "amount_due": money(invoice.amount_due()),
        "refunded_amount": money(invoice.refunded_amount),
        "items": Value::from_iter(items),
        "due_date": invoice.due_date,
        "next_attempt_at": invoice.next_attempt_at,
        "paid_at": invoice.paid_at,
        "payment_url": invoice.payment_url().unwrap_or(&page_url),
        "page_url": page_url,
        "billing_profile": profile(&invoice.profile),
    })
}

fn credit_note(note: &CreditNote, pdf_url: String) -> Value {
    let money = |minor_units| number(minor_units, note.currency);
    json!({
        "id": note.id,
        "number": note.number,
        "invoice_id": note.invoice_id,
        "currency": note.currency,
        "amount": money(note.amount),
        "tax": money(note.tax),
        "taxes": taxes(&note.taxes, note.currency),
        "applied": money(note.applied),
        "credited": money(note.credited),
        "refunded": money(note.refunded),
        "reason": note.reason,
        "voided_at": note.voided_at,
        "pdf_url": pdf_url,
        "billing_profile": profile(&note.profile),
    })
}

fn taxes(groups: &TaxGroups, currency: Currency) -> Value {
    Value::from_iter(groups.by_rate().map(|each| {
        json!({
            "name": each.name(), "percent": money::to_json(each.percent()), "category": each.category().to_string(),
            "country": each.treatment.country, "base": number(each.base, currency), "amount": number(each.amount, currency),
        })
}))
}

fn credit(grant: &CreditGrant) -> Value {
    json!({
        "id": grant.id,
        "origin": grant.origin,
        "description": grant.description,
        "currency": grant.currency,
        "amount": number(grant.amount, grant.currency),
        "remaining": number(grant.remaining, grant.currency), "expires_at": grant.expires_at,
    })
}

fn warning(account: &TenantAccount, warning: &Warning, at: dunlin_domain::Timestamp) -> Value {
    let Some(usage) = &account.usage else {
        return json!({});
    };
    let mut data = match warning {
        Warning::Threshold {
            bound,
            meter,
            of,
            percent,
            ..
        } => {
            let resets_at = usage.current().map(|period| period.month.end);
            json!({ "threshold": { "kind": bound, "meter": meter, "of": of, "percent": percent, "resets_at": resets_at } })
        }
        Warning::ExpiringCredit { grant_id } => {
            json!({ "credit": account.grants.iter().find(|grant| grant.id == *grant_id).map(credit) })
        }
        Warning::LowCredit => json!({}),
    };
    data["balance"] = json!({ "currency": usage.currency, "available": number(usage.available(at), usage.currency) });
    data
}

fn method(method: &SavedMethod) -> Value {
    json!({
        "id": method.id,
        "gateway": method.gateway,
        "type": method.kind,
        "brand": method.brand,
        "last4": method.last4,
        "expires": method.expires_on,
        "is_default": method.is_default,
        "is_usable": method.is_usable(),
    })
}

fn payment(payment: &Payment, account: &TenantAccount) -> Value {
    // A refund may have loaded only one of the payment's invoices.
    let allocations = (account.allocations.iter())
        .filter(|each| each.payment_id == Some(payment.id) && payment.refunded_amount == 0)
        .map(|each| json!({ "invoice_id": each.invoice_id, "amount": number(each.amount, payment.currency) }));
    json!({
        "allocations": Value::from_iter(allocations),
        "id": payment.id,
        "status": payment.status,
        "method": payment.method,
        "currency": payment.currency,
        "amount": number(payment.amount, payment.currency),
        "refunded_amount": number(payment.refunded_amount, payment.currency),
        "paid_at": payment.paid_at,
        "failure_reason": payment.failure_reason,
        "decline": payment.attempt_id.and_then(|id| account.attempt(id)?.decline),
    })
}

/// In the account contract's words.
fn cancellation(account: &TenantAccount, id: Uuid, catalog: &Catalog) -> Value {
    let left = account.subscription(id);
    let free = account
        .subscriptions
        .iter()
        .rfind(|other| other.is_free() && other.ended_at.is_none());
    json!({
        "subscriptionId": id,
        "accountId": account.tenant.id,
        "cancelledAt": left.and_then(|left| left.grace_until),
        "newSubscriptionId": free.map(|free| free.id),
        "newPlanId": free.and_then(|free| catalog.entry(free.plan_version_id)).map(|entry| entry.plan.id),
        "subscription": left.map(|left| subscription(left, catalog)),
    })
}

fn resource(resource: &Resource) -> Value {
    json!({
        "kind": resource.kind,
        "external_id": resource.external_id,
        "pause_reason": resource.excess.as_ref().map(Excess::reason),
    })
}

fn number(minor_units: i64, currency: Currency) -> Value {
    money::to_json(currency.to_decimal(minor_units))
}

/// A stored one leaves out an empty list.
fn profile(profile: &BillingProfile) -> Value {
    let mut whole = json!(profile);
    whole["cc"] = json!(profile.cc);
    whole["tax_exempt"] = json!(profile.tax_exempt_reason.is_some());
    whole
}
