//! What a mail is about. The words belong to `outbound`.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::money::Currency;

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
    pub price: Option<(i64, Currency)>,
    pub count: Option<usize>,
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
    /// The gateway's page, and the payer's.
    pub payment_url: Option<String>,
    pub page_url: Option<String>,
}
