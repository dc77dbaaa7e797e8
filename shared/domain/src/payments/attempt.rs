//! One try to collect at a gateway what Dunlin has worked out: a charge of a saved method, or a page for the payer.

use crate::subscription::TermsChange;
use chrono::TimeDelta;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::Decline;
use crate::Timestamp;
use crate::gateway::Gateway;
use crate::money::Currency;

/// Stripe's Checkout lasts a day.
const PAGE_LIFETIME: TimeDelta = TimeDelta::hours(23);

named_enum! {
    pub enum AttemptStatus as "attempt_status" {
        /// Its gateway has not answered yet.
        Pending,
        /// A page that waits for the payer.
        Open,
        /// The gateway has it, and needs time, as for a bank debit.
        Processing,
        /// The answer was lost, and the gateway cannot say what it did.
        Unknown,
        Succeeded,
        Failed,
        Canceled,
    }
}

named_enum! {
    pub enum AttemptCause as "attempt_cause" {
        First,
        /// A day of the retry policy came.
        Retry,
        /// Another of the tenant's methods had failed.
        OtherMethod,
        /// The method was saved after a failure.
        NewMethod,
        /// Staff or an owner asked for it.
        Request,
        /// The payer opened the gateway's page.
        Page,
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Attempt {
    /// Also that of its operation, and its mark at the gateway.
    pub id: Uuid,
    pub tenant_id: Uuid,
    /// An upgrade gets its invoice only once it is paid.
    pub invoice_id: Option<Uuid>,
    /// Earlier invoices that were too small to collect, and that it pays as well.
    pub carried_ids: Vec<Uuid>,
    pub upgrade: Option<Upgrade>,
    pub gateway: Gateway,
    /// Of its page or its payment.
    pub gateway_id: Option<String>,
    /// Empty where a page of Dunlin's opens the gateway's.
    pub page_url: Option<String>,
    pub method_id: Option<Uuid>,
    /// Whether the method that pays its page is yet to be saved.
    pub saves_method: bool,
    pub cause: AttemptCause,
    /// The day of the policy that a retry is for.
    pub retry_day: Option<i32>,
    pub currency: Currency,
    pub amount: i64,
    pub status: AttemptStatus,
    pub decline: Option<Decline>,
    pub created_at: Timestamp,
    pub finished_at: Option<Timestamp>,
}

/// A change of plan or of an item that is made once it is paid for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Upgrade {
    pub subscription_id: Uuid,
    pub change: TermsChange,
    pub prorate_at: Option<Timestamp>,
    /// The version, the price and the period's end that its amount was worked out from.
    pub basis: (Option<Uuid>, i64, Option<Timestamp>),
}

stored_as_json!(Upgrade);

impl Attempt {
    pub fn is_page(&self) -> bool {
        self.cause == AttemptCause::Page
    }

    /// In the order in which its money settles them.
    pub fn invoice_ids(&self) -> impl Iterator<Item = Uuid> {
        self.invoice_id
            .into_iter()
            .chain(self.carried_ids.iter().copied())
    }

    /// Whether its money may be on its way, so that nobody should pay again.
    pub fn may_be_paying(&self) -> bool {
        match self.status {
            AttemptStatus::Pending => !self.is_page(),
            status => matches!(status, AttemptStatus::Processing | AttemptStatus::Unknown),
        }
    }

    pub(crate) fn expires_at(&self) -> Option<Timestamp> {
        (self.status == AttemptStatus::Open && !self.gateway.can().keep_pages_open)
            .then(|| self.created_at + PAGE_LIFETIME)
    }

    pub(crate) fn set_status(&mut self, status: AttemptStatus, now: Timestamp) {
        use AttemptStatus::{Canceled, Failed, Succeeded};
        self.status = status;
        self.finished_at = matches!(status, Succeeded | Failed | Canceled).then_some(now);
    }
}
