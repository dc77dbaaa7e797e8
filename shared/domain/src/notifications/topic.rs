//! What the host app can be told by webhook. The comments are published in the OpenAPI document.

use uuid::Uuid;

use crate::access::Access;
use crate::customer::Resource;

#[derive(
    Debug,
    Clone,
    Copy,
    PartialEq,
    Eq,
    strum::Display,
    strum::EnumString,
    strum::EnumMessage,
    strum::VariantArray,
)]
pub enum Topic {
    /// A tenant was recorded. Its provisioning has not begun.
    #[strum(serialize = "tenant.created")]
    TenantCreated,
    /// A tenant is set up, and any owner is invited.
    #[strum(serialize = "tenant.provisioned")]
    TenantProvisioned,
    /// Staff let the import of a tenant go live. It is billed and mailed from now on.
    #[strum(serialize = "tenant.live")]
    TenantLive,
    /// A tenant's name, external id, settings or billing profile changed.
    #[strum(serialize = "tenant.updated")]
    TenantUpdated,
    /// A hold now restricts a tenant.
    #[strum(serialize = "tenant.restricted")]
    TenantRestricted,
    /// A hold now suspends a tenant.
    #[strum(serialize = "tenant.suspended")]
    TenantSuspended,
    /// A hold was lifted, by a payment or by staff.
    #[strum(serialize = "tenant.reactivated")]
    TenantReactivated,
    /// Staff canceled a tenant for good.
    #[strum(serialize = "tenant.canceled")]
    TenantCanceled,
    /// A canceled tenant's retention ended, and its personal data is gone.
    #[strum(serialize = "tenant.erased")]
    TenantErased,
    /// VIES has confirmed a tenant's VAT id.
    #[strum(serialize = "vat_id.verified")]
    VatIdVerified,
    /// VIES has rejected a tenant's VAT id. Its next invoice has no reverse charge.
    #[strum(serialize = "vat_id.rejected")]
    VatIdRejected,
    /// A tenant's access changed, for whatever reason.
    #[strum(serialize = "access.changed")]
    AccessChanged,
    /// A tenant's access, plan, features, flags, seats or limits may have changed. Read its entitlements again.
    #[strum(serialize = "entitlements.changed")]
    EntitlementsChanged,
    /// A subscription began, or a gateway first reported it.
    #[strum(serialize = "subscription.created")]
    SubscriptionCreated,
    /// A subscription's status, billing, plan, items, period, discount, scheduled changes, pause or end date changed.
    #[strum(serialize = "subscription.updated")]
    SubscriptionUpdated,
    /// A subscription's pause began.
    #[strum(serialize = "subscription.paused")]
    SubscriptionPaused,
    /// A subscription's pause is over, and it goes on.
    #[strum(serialize = "subscription.resumed")]
    SubscriptionResumed,
    /// A subscription is over: canceled or expired.
    #[strum(serialize = "subscription.ended")]
    SubscriptionEnded,
    /// The grace after a cancellation by the account API is over. The tenant is on the free plan, if there is one.
    #[strum(serialize = "subscription.cancelled")]
    SubscriptionCancelled,
    /// An invoice was issued.
    #[strum(serialize = "invoice.created")]
    InvoiceCreated,
    /// An invoice is paid in full. It carries the billing profile, for a tax note.
    #[strum(serialize = "invoice.paid")]
    InvoicePaid,
    /// An invoice passed its due date.
    #[strum(serialize = "invoice.overdue")]
    InvoiceOverdue,
    /// An invoice was voided.
    #[strum(serialize = "invoice.voided")]
    InvoiceVoided,
    /// Some or all of an invoice was refunded.
    #[strum(serialize = "invoice.refunded")]
    InvoiceRefunded,
    /// An invoice was written off. It is no longer owed, but can still be paid.
    #[strum(serialize = "invoice.written_off")]
    InvoiceWrittenOff,
    /// A payment was reversed, and more is owed on an invoice than before.
    #[strum(serialize = "invoice.reopened")]
    InvoiceReopened,
    /// A credit note was issued, by Dunlin or by a gateway.
    #[strum(serialize = "credit_note.created")]
    CreditNoteCreated,
    /// A gateway voided one of its credit notes.
    #[strum(serialize = "credit_note.voided")]
    CreditNoteVoided,
    /// A tenant got credit, or what is left of some credit changed.
    #[strum(serialize = "credit.changed")]
    CreditChanged,
    /// A tenant's available credit is low.
    #[strum(serialize = "credit.low")]
    CreditLow,
    /// Some of a tenant's credit expires within seven days.
    #[strum(serialize = "credit.expiring")]
    CreditExpiring,
    /// A tenant's usage reached 80% or 100% of an allowance, a limit or its cap.
    #[strum(serialize = "usage.threshold_reached")]
    UsageThresholdReached,
    /// Money was received.
    #[strum(serialize = "payment.succeeded")]
    PaymentSucceeded,
    /// An attempt to collect failed.
    #[strum(serialize = "payment.failed")]
    PaymentFailed,
    /// Some or all of a payment was refunded.
    #[strum(serialize = "payment.refunded")]
    PaymentRefunded,
    /// Staff undid a payment that they had recorded.
    #[strum(serialize = "payment.reversed")]
    PaymentReversed,
    /// A card or a bank account was saved.
    #[strum(serialize = "payment_method.saved")]
    MethodSaved,
    /// A saved method became the default or stopped being it, was refused for good, or has a new expiry.
    #[strum(serialize = "payment_method.updated")]
    MethodUpdated,
    /// A saved card expires within thirty days.
    #[strum(serialize = "payment_method.expiring")]
    MethodExpiring,
    /// A saved method was removed.
    #[strum(serialize = "payment_method.removed")]
    MethodRemoved,
    /// Dunning took a step on an overdue invoice.
    #[strum(serialize = "dunning.step_taken")]
    DunningStepTaken,
    /// A resource was paused, because the plan no longer allows it.
    #[strum(serialize = "resource.paused")]
    ResourcePaused,
    /// A paused resource is active again.
    #[strum(serialize = "resource.reactivated")]
    ResourceReactivated,
}

/// What an occurrence is about, besides its tenant.
#[derive(Debug, Clone)]
pub enum WebhookSubject {
    Tenant,
    VatId,
    Access {
        previous: Access,
        current: Access,
    },
    Subscription(Uuid),
    Invoice(Uuid),
    Payment(Uuid),
    CreditNote(Uuid),
    Credit(Uuid),
    Method(Uuid),
    Step(Uuid),
    /// The subscription that the tenant left.
    Departure(Uuid),
    Resource(Box<Resource>),
    /// With when it was given.
    Warning(crate::usage::Warning, crate::Timestamp),
}

pub type WebhookEvent = (Topic, WebhookSubject);
