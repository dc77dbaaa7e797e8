//! Why a request was refused. A program may rely on these names, so none is ever changed.
//! The comments are published in the OpenAPI document.

use strum::EnumMessage;

use crate::Error;

named_enum! {
    #[derive(EnumMessage)]
    pub enum Reason {
        /// One or more fields are wrong. `details` names each.
        InvalidFields,
        /// The body is not JSON, was cut short, or came too slowly.
        UnreadableBody,
        /// The body is over its limit.
        BodyTooLarge,
        /// What the path names does not exist.
        NotFound,
        /// No route has this path.
        RouteNotFound,
        /// The route does not take this method.
        MethodNotAllowed,
        /// A value that must be unique belongs to something else. `details` names it.
        ValueTaken,
        /// A rate limit is reached.
        TooManyRequests,
        /// A plan prices the meter, so only its name can change.
        MeterInUse,
        /// An earlier usage event has this id, and another body.
        IdReused,
        /// Tax is on, so the tenant needs a country: its own, or that of its billing profile's address.
        CountryRequired,
        /// A tax rate of the same name holds in the same place on some of the same days.
        TaxRateOverlaps,
        /// The document lacks a detail that an e-invoice needs. The message names each.
        EInvoiceIncomplete,
        /// The tenant has no VAT id of the EU, or nothing is checked with VIES: `eu_vat` is off, or this is a sandbox.
        NoVatCheck,
        /// The bearer token is missing, invalid or expired.
        TokenInvalid,
        /// The address or the password is wrong.
        PasswordWrong,
        /// The refresh token is invalid, expired or used.
        RefreshTokenInvalid,
        /// The token of a mailed link is invalid, expired or used.
        LinkInvalid,
        /// The code is wrong, expired or used.
        CodeWrong,
        /// The account has two-factor authentication.
        CodeRequired,
        /// A webhook's signature is wrong.
        SignatureInvalid,
        /// A webhook's body is no event.
        EventInvalid,
        /// The caller's staff role is too low.
        RoleRequired,
        /// The caller lacks the role in that tenant or store.
        MembershipRequired,
        /// Only staff may ask for this.
        StaffOnly,
        /// This takes a user's token, and not an API key.
        UserRequired,
        /// The form is from another session or site.
        FormExpired,
        /// Signing up is off.
        SignupOff,
        /// This Idempotency-Key was used with another body.
        IdempotencyKeyReused,
        /// The database is a sandbox and the settings are live, or the reverse.
        WrongMode,
        /// The tenant is canceled.
        TenantCanceled,
        /// The tenant's import has not gone live, so nothing can be billed, paid or canceled yet.
        TenantNotLive,
        /// The import has gone live.
        ImportLive,
        /// Money has been booked for one of the import's tenants, so it cannot be undone.
        ImportInUse,
        /// The bank transaction is a payment already. Reverse that payment first.
        TransactionMatched,
        /// The mail server did not take the mail.
        MailRefused,
        /// The tenant is erased.
        TenantErased,
        /// The tenant is already suspended by staff.
        TenantAlreadySuspended,
        /// The tenant is neither suspended nor restricted.
        TenantNotHeld,
        /// The tenant is not being provisioned.
        TenantNotProvisioning,
        /// The tenant has no owner.
        TenantWithoutOwner,
        /// The tenant's access is not extended.
        AccessNotExtended,
        /// The tenant already has a subscription.
        AlreadySubscribed,
        /// A subscription for the tenant is being made.
        SubscriptionPending,
        /// The subscription is not on trial, active or past due.
        SubscriptionNotActive,
        /// The subscription has ended.
        SubscriptionEnded,
        /// The subscription is already set to end.
        SubscriptionAlreadyCanceled,
        /// The subscription is neither set to end nor paused.
        SubscriptionNotCanceled,
        /// This is not the customer's current subscription.
        SubscriptionNotCurrent,
        /// Another subscription takes this one's place.
        SubscriptionReplaced,
        /// The gateway would charge at once for time that is already billed.
        SubscriptionPaidAhead,
        /// The subscription is not billed at a plan's price. Change its plan first.
        SubscriptionWithoutPlan,
        /// The subscription's discount cannot move with it. Staff can remove it first.
        DiscountCannotMove,
        /// That gateway cannot spend the tenant's credit.
        CreditCannotMove,
        /// The subscription is paused, or set to pause.
        SubscriptionPaused,
        /// The subscription is not going to be invoiced: it ends, waits for its first payment, or is paused with no end.
        NoNextInvoice,
        /// Only a subscription that Dunlin bills can have this. Choose `billing: dunlin` for a new one, or move one with take-over.
        BilledByGateway,
        /// A set-up fee is billed once, and this one has been. Make a charge instead.
        SetupFeeBilled,
        /// No coupon has this code.
        CouponUnknown,
        /// The coupon has expired.
        CouponExpired,
        /// The coupon has been redeemed as often as it can be.
        CouponUsedUp,
        /// The tenant has redeemed this coupon before.
        CouponAlreadyRedeemed,
        /// The coupon is for another plan or another currency.
        CouponNotApplicable,
        /// The subscription already has this plan.
        PlanUnchanged,
        /// The plan is deactivated.
        PlanDeactivated,
        /// The invoice is not open or overdue.
        InvoiceNotOpen,
        /// The invoice is still owed.
        InvoiceNotPaid,
        /// A payment or a change of this invoice is being processed.
        InvoiceBeingPaid,
        /// The gateway cannot say whether an earlier charge went through. Staff look it up there first.
        AttemptUnresolved,
        /// Only an attempt whose outcome is unknown can be dismissed.
        AttemptNotUnknown,
        /// The tenant has no saved method that can be charged for this.
        NoPaymentMethod,
        /// The bank has refused this method for good. Save another.
        MethodUnusable,
        /// The method has failed as often as the card networks allow. Use another, or wait.
        TooManyAttempts,
        /// The tenant has as many saved methods as one can keep.
        TooManyMethods,
        /// The amount is under the gateway's minimum, and is collected with the next invoice.
        BelowMinimum,
        /// A payment for another change of the subscription is being processed.
        UpgradeBeingPaid,
        /// Dunlin cannot take this subscription over.
        CannotTakeOver,
        /// Dunlin is taking this subscription over. Try again shortly.
        TakeOverPending,
        /// A gateway issued the invoice, and this can be done only to Dunlin's own.
        InvoiceOfGateway,
        /// An earlier system issued the invoice, and Dunlin has only what it owed.
        InvoiceImported,
        /// The invoice's credit notes gave back money that this would leave unpaid.
        InvoiceCredited,
        /// Nothing that the invoice billed is left to credit. To give the tenant more, make a negative charge.
        NothingToCredit,
        /// The tenant has no such credit.
        NoCredit,
        /// The tenant has paid for this credit, so it cannot be removed. Refund it instead.
        CreditWasPaidFor,
        /// A gateway reported the payment, and only one that staff recorded can be reversed.
        PaymentOfGateway,
        /// The payment is already reversed.
        PaymentAlreadyReversed,
        /// A part of the payment was refunded, so it cannot be reversed. Charge the tenant instead.
        PaymentRefunded,
        /// The account has changed since the preview. Go back, and look at a new one.
        PreviewOutdated,
        /// The month has not ended yet.
        MonthNotOver,
        /// No payment of the invoice has anything left to refund.
        NothingToRefund,
        /// The latest payment already has a refund or a chargeback. To refund more, name the payment.
        PaymentAlreadyRefunded,
        /// Too many lines wait for the tenant's next invoice.
        TooManyPendingItems,
        /// Too many changes to the tenant wait for its gateway.
        TooManyOperations,
        /// The operation has already finished.
        OperationFinished,
        /// The gateway's key is missing or refused.
        GatewayNotConfigured,
        /// The gateway has not yet reported what this needs. Try again shortly.
        GatewayDataPending,
        /// The tenant has never been billed through that gateway.
        GatewayCustomerMissing,
        /// The gateway has something that rules the request out.
        GatewayConflict,
        /// The gateway refused the request.
        GatewayRefused,
        /// The payment was declined.
        PaymentDeclined,
        /// A reconciliation with this gateway is running.
        ReconciliationRunning,
        /// The resync failed.
        ResyncFailed,
        /// The event has not failed.
        EventNotFailed,
        /// The event's body is no longer kept, so it cannot be replayed.
        EventForgotten,
        /// The job's state does not allow this.
        JobState,
        /// The endpoint is disabled. Enable it first.
        EndpointDisabled,
        /// The provisioning hook failed.
        HookFailed,
        /// Mail cannot be sent to the address.
        AddressRefused,
        /// The tenant already has an override of this flag.
        OverrideExists,
        /// This address is already a member's.
        AlreadyMember,
        /// A tenant keeps at least one owner. Make another member an owner first.
        LastOwner,
        /// This is the last active super_admin who can sign in.
        LastSuperAdmin,
        /// The user has not accepted their invitation.
        InvitationPending,
        /// The user is already deactivated.
        UserDeactivated,
        /// The address is already verified.
        AddressAlreadyVerified,
        /// Two-factor authentication is on.
        TwoFactorOn,
        /// No enrolment waits to be confirmed.
        TwoFactorNotStarted,
        /// The user has as many files as one can keep.
        TooManyFiles,
        /// The store has paid orders that it has not taken.
        StoreHasOrders,
        /// The seller has disconnected this account.
        StoreDisconnected,
        /// Something that Dunlin depends on is away. Try again shortly.
        Unavailable,
        /// Dunlin has failed. Its log has the cause.
        Internal,
    }
}

impl Reason {
    pub fn meaning(self) -> &'static str {
        self.get_documentation().unwrap_or_default()
    }

    /// For a refusal that has nothing to add to its meaning.
    pub fn conflict(self) -> Error {
        Error::conflict(self, self.meaning())
    }

    /// The same for a field.
    pub fn refusing(self, field: &'static str) -> Error {
        Error::Refused {
            reason: self,
            field,
            message: self.meaning().into(),
        }
    }
}
