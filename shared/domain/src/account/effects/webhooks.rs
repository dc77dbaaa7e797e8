//! Which outgoing webhooks a change of an account calls for.

use crate::access::{self, Access};
use crate::account::TenantAccount;
use crate::customer::Tenant;
use crate::invoicing::{Invoice, InvoiceStatus};
use crate::notifications::{Topic, WebhookEvent, WebhookSubject};
use crate::payments::Payment;
use crate::row::{added, differences};
use crate::subscription::{Subscription, SubscriptionStatus};

impl TenantAccount {
    /// Causes come before their consequences: money, then the subscription, then access.
    pub(crate) fn webhooks_since(&self, before: &Self) -> Vec<WebhookEvent> {
        let mut found = Vec::new();
        found.extend(self.method_webhooks(before));
        for (old, new) in differences(&before.payments, &self.payments) {
            found.extend(those(
                WebhookSubject::Payment(new.id),
                payment_topics(old, new),
            ));
        }
        for (old, new) in differences(&before.credit_notes, &self.credit_notes) {
            let is_voided =
                new.voided_at.is_some() && old.is_none_or(|old| old.voided_at.is_none());
            let topics = [
                (Topic::CreditNoteCreated, old.is_none()),
                (Topic::CreditNoteVoided, is_voided),
            ];
            found.extend(those(WebhookSubject::CreditNote(new.id), topics));
        }
        for (old, new) in differences(&before.grants, &self.grants) {
            let has_changed = old.is_none_or(|old| old.remaining != new.remaining);
            found.extend(those(
                WebhookSubject::Credit(new.id),
                [(Topic::CreditChanged, has_changed)],
            ));
        }
        for (old, new) in differences(&before.invoices, &self.invoices) {
            found.extend(those(
                WebhookSubject::Invoice(new.id),
                invoice_topics(old, new),
            ));
        }
        for step in added(&before.steps, &self.steps) {
            found.push((Topic::DunningStepTaken, WebhookSubject::Step(step.id)));
        }
        for (old, new) in differences(&before.subscriptions, &self.subscriptions) {
            found.extend(those(
                WebhookSubject::Subscription(new.id),
                subscription_topics(old, new),
            ));
            if new.grace_ended_at > old.and_then(|old| old.grace_ended_at) {
                found.push((
                    Topic::SubscriptionCancelled,
                    WebhookSubject::Departure(new.id),
                ));
            }
        }
        found.extend(those(WebhookSubject::Tenant, self.tenant_topics(before)));
        let (previous, current) = (before.tenant.access, self.tenant.access);
        if previous != current {
            found.push((
                Topic::AccessChanged,
                WebhookSubject::Access { previous, current },
            ));
        }
        if before.source_of_entitlements() != self.source_of_entitlements() {
            found.push((Topic::EntitlementsChanged, WebhookSubject::Tenant));
        }
        found
    }

    /// All of an account that its entitlements follow from, besides what is used.
    fn source_of_entitlements(&self) -> impl PartialEq + use<'_> {
        let limits = self.current_subscription().map(|current| {
            let of_usage = current
                .items
                .metered()
                .map(|each| (&each.metering, each.pricing.included));
            (
                current.features_version_id,
                current.items.paid_seats(current.status),
                Vec::from_iter(of_usage),
            )
        });
        let switches = crate::customer::switches_in(&self.tenant.settings["features"]);
        (
            self.tenant.access,
            self.source_of_features(),
            switches,
            limits,
        )
    }

    fn tenant_topics(&self, before: &Self) -> [(Topic, bool); 8] {
        let (old, new) = (&before.tenant, &self.tenant);
        let (was, is) = (access::ceiling(&before.holds), access::ceiling(&self.holds));
        let is_in_use = old.provisioned_at.is_some() && new.erased_at.is_none();
        [
            (
                Topic::TenantProvisioned,
                new.provisioned_at != old.provisioned_at,
            ),
            (Topic::TenantLive, old.awaits_go_live && !new.awaits_go_live),
            (
                Topic::TenantUpdated,
                is_in_use && details(old) != details(new),
            ),
            (
                Topic::TenantReactivated,
                is > was && new.canceled_at.is_none(),
            ),
            (
                Topic::TenantRestricted,
                is != was && is == Access::Restricted,
            ),
            (Topic::TenantSuspended, is != was && is == Access::None),
            (Topic::TenantCanceled, new.canceled_at != old.canceled_at),
            (
                Topic::TenantErased,
                new.erased_at.is_some() && old.name != new.name,
            ),
        ]
    }
}

fn those<const N: usize>(
    about: WebhookSubject,
    topics: [(Topic, bool); N],
) -> impl Iterator<Item = WebhookEvent> {
    topics
        .into_iter()
        .filter(|(_, occurred)| *occurred)
        .map(move |(topic, _)| (topic, about.clone()))
}

fn details(tenant: &Tenant) -> impl PartialEq + use<'_> {
    (
        &tenant.name,
        &tenant.external_id,
        &tenant.settings,
        &tenant.profile,
        &tenant.country,
        tenant.timezone,
        tenant.locale,
    )
}

fn payment_topics(old: Option<&Payment>, new: &Payment) -> [(Topic, bool); 4] {
    [
        (
            Topic::PaymentReversed,
            new.reversed_at > old.and_then(|old| old.reversed_at),
        ),
        (
            Topic::PaymentSucceeded,
            new.was_received() && !old.is_some_and(Payment::was_received),
        ),
        (
            Topic::PaymentFailed,
            new.has_failed() && !old.is_some_and(Payment::has_failed),
        ),
        (
            Topic::PaymentRefunded,
            new.refunded_amount > old.map_or(0, |old| old.refunded_amount),
        ),
    ]
}

fn invoice_topics(old: Option<&Invoice>, new: &Invoice) -> [(Topic, bool); 7] {
    // A bill that was made weeks ahead and then withdrawn was never announced.
    let was_never_issued = new.issued_at.is_none();
    let became = |is: fn(&Invoice) -> bool| !was_never_issued && is(new) && !old.is_some_and(is);
    [
        (
            Topic::InvoiceCreated,
            became(|invoice| invoice.status != InvoiceStatus::Draft),
        ),
        (
            Topic::InvoicePaid,
            became(|invoice| invoice.paid_at.is_some()),
        ),
        (
            Topic::InvoiceReopened,
            old.is_some_and(|old| new.is_reopened_since(old)),
        ),
        (
            Topic::InvoiceWrittenOff,
            became(|invoice| invoice.status == InvoiceStatus::WrittenOff),
        ),
        (
            Topic::InvoiceOverdue,
            became(|invoice| invoice.status == InvoiceStatus::Overdue),
        ),
        (
            Topic::InvoiceVoided,
            became(|invoice| invoice.status == InvoiceStatus::Void),
        ),
        (
            Topic::InvoiceRefunded,
            new.refunded_amount > old.map_or(0, |old| old.refunded_amount),
        ),
    ]
}

fn subscription_topics(old: Option<&Subscription>, new: &Subscription) -> [(Topic, bool); 5] {
    let (was_paused, is_paused) = (
        old.map(|old| old.status == SubscriptionStatus::Paused),
        new.status == SubscriptionStatus::Paused,
    );
    let has_ended = new.ended_at.is_some() && old.is_none_or(|old| old.ended_at.is_none());
    [
        (Topic::SubscriptionCreated, old.is_none()),
        (
            Topic::SubscriptionUpdated,
            !has_ended && old.is_some_and(|old| terms(old) != terms(new)),
        ),
        (
            Topic::SubscriptionPaused,
            was_paused == Some(false) && is_paused,
        ),
        (
            Topic::SubscriptionResumed,
            was_paused == Some(true) && new.status.gives_access(),
        ),
        (Topic::SubscriptionEnded, has_ended),
    ]
}

fn terms(subscription: &Subscription) -> impl PartialEq + use<'_> {
    let Subscription {
        gateway,
        collects_at,
        status,
        plan_version_id,
        items,
        discount,
        period_end,
        cancel_at,
        collection_pause,
        pause,
        scheduled_changes,
        ..
    } = subscription;
    (
        gateway,
        collects_at,
        status,
        plan_version_id,
        items,
        discount,
        period_end,
        cancel_at,
        collection_pause,
        pause,
        scheduled_changes,
    )
}
