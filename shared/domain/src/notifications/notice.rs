//! What a mail is about. The words belong to `documents`.

use crate::payments::Decline;
use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::money::{Currency, Money};

named_enum! {
    pub enum NoticeKind {
        Invitation,
        Invoice,
        Receipt,
        PaymentFailed,
        Reminder,
        Warning,
        Restricted,
        Suspended,
        Restored,
        Canceled,
        /// To staff: dunning had to suspend where its policy says cancel.
        CancelByHand,
        PasswordReset,
        EmailCode,
        PlanChanging,
        PlanRetired,
        /// A subscription that does not renew is about to end.
        Expiring,
        /// To staff.
        EndpointDisabled,
        TrialEnding,
        /// To staff.
        OperationFailed,
        /// To staff: events are lost for good, and a reconciliation makes up for them.
        EventsLost,
        ResourcesPaused,
        /// To staff.
        Chargeback,
        /// A subscription's first payment failed after it had started.
        DebitFailed,
        /// To staff, of the same.
        BilledAgain,
        /// To staff: the gateway cannot issue an invoice.
        FinalizationFailed,
        /// To staff: the gateway has not reported a renewal that was due.
        RenewalMissing,
        CreditNote,
        /// A payment brought more than was owed.
        Overpayment,
        /// An invoice is owed again.
        PaymentReversed,
        /// To staff: the check of the books has failed.
        BooksWrong,
        /// A charge needs the payer's confirmation.
        AuthenticationRequired,
        /// A charge takes days.
        PaymentProcessing,
        UpgradeFailed,
        CardExpiring,
        /// To staff: a gateway cannot say whether it charged.
        AttemptUnresolved,
        /// To staff: a gateway's money found nothing owed.
        PaidTwice,
        /// `count` percent of it is used. `reason` names the meter.
        AllowanceUsed,
        LimitUsed,
        CapUsed,
        CreditLow,
        CreditExpiring,
        /// `reason` is the id.
        VatIdRejected,
        /// To staff, of the same.
        VatIdInvalid,
        /// To staff: a tenant without a country was taxed as a domestic one.
        CountryMissing,
        PortalLink,
        /// A yearly subscription renews on `day`, for `price`.
        RenewalComing,
        /// Of `price`, with its credit note if Dunlin issued one.
        Refund,
        Void,
        /// `reason` is the new plan's name.
        PlanChanged,
        /// The subscription ends on `day`. One that dunning ends has `Canceled` instead.
        Cancellation,
        /// To staff, who asked for it.
        Test,
    }
}

impl NoticeKind {
    pub fn is_for_staff(self) -> bool {
        use NoticeKind::*;
        matches!(
            self,
            CancelByHand
                | EndpointDisabled
                | OperationFailed
                | EventsLost
                | Chargeback
                | BilledAgain
                | FinalizationFailed
                | RenewalMissing
                | BooksWrong
                | AttemptUnresolved
                | PaidTwice
                | VatIdInvalid
                | CountryMissing
                | Test
        )
    }

    /// Whether it goes to whoever gets a tenant's billing mail, rather than to staff or to one user.
    pub fn is_for_payer(self) -> bool {
        !self.is_for_staff()
            && !matches!(
                self,
                Self::Invitation | Self::PasswordReset | Self::EmailCode | Self::PortalLink
            )
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub kind: NoticeKind,
    /// The tenant, or whatever else the mail is about.
    pub account: String,
    pub invoice: Option<InvoiceSummary>,
    /// When what is announced will happen.
    pub day: Option<NaiveDate>,
    /// The price from that day on.
    pub price: Option<Money>,
    pub count: Option<usize>,
    /// In a gateway's own words.
    pub reason: Option<String>,
    /// What else the tenant owes, oldest first. It is filled in as the mail is sent.
    #[serde(default)]
    pub also_owed: Vec<InvoiceSummary>,
    pub credit_note: Option<CreditNoteSummary>,
    /// Why a charge failed. `day` is then that of the next try.
    pub decline: Option<Decline>,
    pub method: Option<MethodSummary>,
}

stored_as_json!(Notice);

impl Notice {
    pub fn new(kind: NoticeKind, account: &str) -> Self {
        Self {
            kind,
            account: account.to_owned(),
            invoice: None,
            day: None,
            price: None,
            count: None,
            reason: None,
            also_owed: Vec::new(),
            credit_note: None,
            decline: None,
            method: None,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct InvoiceSummary {
    pub id: Uuid,
    pub number: String,
    /// What is owed or, in a receipt, what was paid.
    pub amount: i64,
    pub currency: Currency,
    pub due_date: Option<NaiveDate>,
    /// The payer's page. A gateway's own link may expire before the mail is read.
    pub page_url: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CreditNoteSummary {
    pub id: Uuid,
    pub number: String,
    pub currency: Currency,
    pub applied: i64,
    pub credited: i64,
    pub refunded: i64,
    /// Its PDF, which needs no login.
    pub pdf_url: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct MethodSummary {
    pub id: Uuid,
    pub label: String,
    /// The page for saving another, which needs no login.
    pub setup_url: Option<String>,
}
