//! All of one tenant's billing, in memory. A use case locks and loads the books, changes them
//! through [`Books::transact`], and stores what differs.

mod adjustment;
mod alerts;
mod cancellation;
mod closure;
mod collected;
mod collection;
mod dunning;
mod effects;
mod grace;
mod holds;
mod issuing;
mod notices;
mod occurrences;
mod operations;
mod proration;
mod refunds;
mod renewal;
mod replacement;
mod repricing;
mod restating;
mod seats;
mod standing;
mod subscribing;
mod support;
mod uncollected;
mod waiting;

use uuid::Uuid;

use crate::access::Hold;
use crate::change::Change;
use crate::dispute::Dispute;
use crate::dunning::Step;
use crate::gateway::Gateway;
use crate::invoice::{Invoice, InvoiceKind};
use crate::operation::Operation;
use crate::payment::{Charge, Payment, Refund};
use crate::plan::Catalog;
use crate::subscription::{HistoryRow, Subscription};
use crate::tenant::Tenant;
use crate::{Error, Result, Timestamp};

pub use adjustment::{DiscountRequest, PlanChange, Proration};
pub use alerts::{Alert, AlertKind};
pub use collection::{PaidAt, Receipt};
pub use effects::Effects;
pub use issuing::{ChargeTiming, OneOff};
pub use notices::PendingNotice;
pub use refunds::RefundRequest;
pub use seats::{SeatChange, SeatRequest};
pub use subscribing::{PaymentChoice, Signup};
pub use support::{Extension, RefundOrder};

/// Rows are only ever changed or appended, so a row keeps its place in its list.
#[derive(Debug, Clone, PartialEq)]
pub struct Books {
    pub tenant: Tenant,
    pub holds: Vec<Hold>,
    pub subscriptions: Vec<Subscription>,
    pub invoices: Vec<Invoice>,
    pub payments: Vec<Payment>,
    pub refunds: Vec<Refund>,
    pub charges: Vec<Charge>,
    pub steps: Vec<Step>,
    pub disputes: Vec<Dispute>,
    /// Only those that were pending when the books were loaded, and newer ones. In order.
    pub operations: Vec<Operation>,
    /// The operations that a request has to wait for. This is not stored.
    pub awaited: Vec<Uuid>,
    /// What staff give as the reason for a change, until that is in its effects.
    pub remark: Option<Change>,
    /// Only the rows added since the books were loaded.
    pub history: Vec<HistoryRow>,
}

/// The company's settings that billing rules read.
#[derive(Debug, Clone, Copy)]
pub struct Rules {
    pub days_until_due: u32,
    pub max_payment_failures: Option<usize>,
    /// How long a tenant that leaves by the account API keeps its access.
    pub grace_days: u32,
    pub mail: MailService,
}

/// Whether notices reach payers, which decides when a hold for a debt can begin.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum MailService {
    /// A hold begins once its notice has been sent.
    Smtp,
    /// Nobody has set it up, so no notice is sent and no hold begins.
    Missing,
    /// The operator wants none, or it is a sandbox. A hold begins at once.
    Off,
}

#[derive(Debug, Clone)]
pub struct Context {
    pub now: Timestamp,
    /// Real time, where a sandbox's clock has been set to something else.
    pub real_now: Option<Timestamp>,
    pub rules: Rules,
    pub catalog: Catalog,
    /// The gateways that Dunlin has a key for.
    pub callable: Vec<Gateway>,
    /// The plan that a tenant moves to when its grace ends.
    pub free_plan_id: Option<Uuid>,
}

impl Context {
    pub fn can_command(&self, gateway: Gateway) -> bool {
        !gateway.is_mirrored() || self.callable.contains(&gateway)
    }

    /// Gateways stamp events with real time. What happens to a sandbox today,
    /// happens at the time on its clock.
    pub fn billing_time(&self, at: Timestamp) -> Timestamp {
        let is_fresh = |real_now: Timestamp| (real_now - at).abs() < chrono::TimeDelta::hours(1);
        if self.real_now.is_some_and(is_fresh) {
            self.now
        } else {
            at
        }
    }
}

impl Books {
    pub fn new(tenant: Tenant) -> Self {
        Self {
            tenant,
            holds: Vec::new(),
            subscriptions: Vec::new(),
            invoices: Vec::new(),
            payments: Vec::new(),
            refunds: Vec::new(),
            charges: Vec::new(),
            steps: Vec::new(),
            disputes: Vec::new(),
            operations: Vec::new(),
            awaited: Vec::new(),
            remark: None,
            history: Vec::new(),
        }
    }

    /// Makes a decision, derives all that follows from it, and says what changed.
    /// A decision that fails leaves the books as they were.
    pub fn transact<T>(
        &mut self,
        context: &Context,
        decide: impl FnOnce(&mut Self, &Context) -> Result<T>,
    ) -> Result<(T, Effects)> {
        let before = self.clone();
        let decided = decide(self, context).and_then(|value| {
            self.settle(context);
            self.follow_replacements(&before, context)?;
            self.resume_after_late_change(&before, context)?;
            self.follow_uncollected(context);
            self.correct_credit_of_voided(&before, context);
            self.place_waiting_lines(&before, context);
            Ok(value)
        });
        match decided {
            Ok(value) => {
                self.wake_dunning(&before, context);
                Ok((value, self.conclude(&before, context)))
            }
            Err(error) => {
                *self = before;
                Err(error)
            }
        }
    }

    pub fn current_subscription(&self) -> Option<&Subscription> {
        self.subscription(self.tenant.subscription_id?)
    }

    /// The plan and the version that the tenant's features come from.
    pub fn source_of_features(&self) -> (Option<Uuid>, Option<Uuid>) {
        (
            self.tenant.plan_id,
            self.current_subscription()
                .and_then(|current| current.plan_version_id),
        )
    }

    pub fn subscription(&self, id: Uuid) -> Option<&Subscription> {
        self.subscriptions
            .iter()
            .find(|subscription| subscription.id == id)
    }

    pub fn invoice(&self, id: Uuid) -> Option<&Invoice> {
        self.invoices.iter().find(|invoice| invoice.id == id)
    }

    fn running(&self) -> impl Iterator<Item = &Subscription> {
        self.subscriptions
            .iter()
            .filter(|subscription| subscription.ended_at.is_none())
    }

    /// Those that bill a subscription's time, unlike a one-off charge.
    fn invoices_of(&self, id: Uuid) -> impl Iterator<Item = &Invoice> {
        self.invoices.iter().filter(move |invoice| {
            invoice.subscription_id == Some(id) && invoice.kind != InvoiceKind::OneOff
        })
    }

    fn subscription_mut(&mut self, id: Uuid) -> Result<&mut Subscription> {
        let found = self
            .subscriptions
            .iter_mut()
            .find(|subscription| subscription.id == id);
        found.ok_or(Error::NotFound("Subscription"))
    }

    /// A subscription whose terms can be changed, as it will be once all that is under way is
    /// done: any period that has begun is billed, and its gateway has done what it was asked.
    fn running_subscription(&mut self, id: Uuid, context: &Context) -> Result<Subscription> {
        self.renew(context)?;
        let subscription = self.intended(id, context)?;
        if subscription.ended_at.is_some() {
            return Err(Error::conflict(format!(
                "The subscription is already {}.",
                subscription.status
            )));
        }
        Ok(subscription)
    }

    fn invoice_mut(&mut self, id: Uuid) -> Result<&mut Invoice> {
        let found = self.invoices.iter_mut().find(|invoice| invoice.id == id);
        found.ok_or(Error::NotFound("Invoice"))
    }
}

/// Each row that is new or differs, with what it was before.
pub fn differences<'a, T: PartialEq>(
    before: &'a [T],
    after: &'a [T],
) -> impl Iterator<Item = (Option<&'a T>, &'a T)> {
    (after.iter().enumerate())
        .map(|(index, row)| (before.get(index), row))
        .filter(|(old, new)| *old != Some(new))
}
