//! What is open of one tenant's billing, in memory. A use case locks and loads the account, changes
//! it through [`TenantAccount::transact`], and stores what differs.

mod closure;
mod collection;
mod credit;
mod dunning;
mod effects;
mod gateway;
mod invoicing;

mod mirror;
mod opening;
mod payments;
mod postings;
mod preview;
mod state;
mod subscriptions;
mod summary;
mod support;
mod tax;
#[cfg(test)]
mod tests;
mod usage;

use crate::usage::{Meter, Usage};
use uuid::Uuid;

use crate::access::Hold;
use crate::audit::Change;
use crate::catalog::Catalog;
use crate::customer::{Company, Tenant};
use crate::dunning::Step;
use crate::gateway::{Biller, Gateway};
use crate::invoicing::{CreditNote, Invoice, PendingLine};
use crate::mirror::{Command, Operation};
use crate::payments::{
    Allocation, Attempt, Charge, CreditGrant, Dispute, Payment, Refund, RetryPolicy, SavedMethod,
};
use crate::row::Row;
use crate::subscription::{Coupon, HistoryRow, Subscription};
use crate::tax::{TaxRates, TaxSetup};
use crate::{Error, Reason, Result, Timestamp};

pub use collection::Debt;
pub(crate) use dunning::overdue_reason;
pub use effects::{Alert, AlertKind, Effects, PendingNotice};
pub use gateway::{TAKEN_OVER, TakeOver};
pub(crate) use invoicing::NewInvoice;
pub use invoicing::{
    ChargeRequest, ChargeTiming, CreditNoteExtent, CreditNoteRequest, CreditTarget,
};
pub use mirror::Difference;
pub use opening::{OpeningBalance, UnpaidInvoice};
pub(crate) use payments::part_of;
pub use payments::{CreditRefund, ManualPayment, PaidAt, RefundRequest, TenantPayment};
pub use preview::{FinanceAction, Preview};
pub(crate) use subscriptions::{Cancellation, FIRST_PAYMENT_WAIT, PLAN_RETIRED};
pub use subscriptions::{
    ChangeRequest, ChangeSubject, DiscountRequest, PaymentChoice, Proration, Signup, SignupTerms,
    TermsRequest,
};
pub use summary::{BackOfficeStatus, Summary};
pub use support::{Extension, SubscriptionRefund};
pub use usage::{GrantKind, GrantRequest};

/// It has the invoices that are open or current and those that a change names, each with its
/// payments, allocations, credit notes, refunds, charges and dunning steps. No rule may count on older ones.
#[derive(Debug, Clone, PartialEq)]
pub struct TenantAccount {
    pub tenant: Tenant,
    pub holds: Vec<Hold>,
    pub pending_lines: Vec<PendingLine>,
    pub subscriptions: Vec<Subscription>,
    pub invoices: Vec<Invoice>,
    pub payments: Vec<Payment>,
    pub allocations: Vec<Allocation>,
    pub credit_notes: Vec<CreditNote>,
    /// Those that have something left, and those that its invoices spent or gave rise to. Oldest first.
    pub grants: Vec<CreditGrant>,
    pub refunds: Vec<Refund>,
    pub charges: Vec<Charge>,
    pub steps: Vec<Step>,
    pub disputes: Vec<Dispute>,
    /// With those that were removed. Oldest first.
    pub methods: Vec<SavedMethod>,
    /// Those that are under way or named, and those of the invoices that are owed. Oldest first.
    pub attempts: Vec<Attempt>,
    /// Only those that were pending when it was loaded, and newer ones. In order.
    pub operations: Vec<Operation>,
    /// Absent until it has a metered price, credit for usage or a bound on its spending.
    pub usage: Option<Usage>,
    /// The coupons that it has redeemed. They are loaded only for a change that may redeem one or give one back.
    pub coupon_ids: Vec<Uuid>,
    /// The operations that a request has to wait for. This is not stored.
    pub awaited: Vec<Uuid>,
    /// What staff give as the reason for a change, until that is in its effects.
    pub remark: Option<Change>,
    /// Only the rows added since it was loaded.
    pub history: Vec<HistoryRow>,
}

/// The company's settings that billing rules read.
#[derive(Debug, Clone, Copy)]
pub struct Rules {
    pub days_until_due: u32,
    pub max_payment_failures: Option<usize>,
    /// How long a tenant that leaves by the account API keeps its access.
    pub grace_days: u32,
    /// How long after a usage period's end its invoice waits for the last events.
    pub usage_grace: chrono::TimeDelta,
    pub mail: MailService,
    /// The company's, whose days decide a tax rate and whose months count revenue.
    pub zone: crate::time::Zone,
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
    /// Loaded only for accounts with usage.
    pub meters: Vec<Meter>,
    /// Those whose codes the change names. They are locked.
    pub coupons: Vec<Coupon>,
    /// The gateways that Dunlin has a key for.
    pub callable: Vec<Gateway>,
    /// The plan that a tenant moves to when its grace ends.
    pub free_plan_id: Option<Uuid>,
    pub retry_policy: RetryPolicy,
    pub company: Company,
    pub tax_rates: TaxRates,
}

impl Context {
    pub fn tax(&self) -> TaxSetup<'_> {
        TaxSetup {
            company: &self.company,
            rates: &self.tax_rates,
            zone: self.rules.zone,
            now: self.now,
        }
    }
    pub fn can_command(&self, gateway: Gateway) -> bool {
        gateway.biller() == Biller::Dunlin || self.callable.contains(&gateway)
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

impl TenantAccount {
    pub fn new(tenant: Tenant) -> Self {
        Self {
            tenant,
            holds: Vec::new(),
            pending_lines: Vec::new(),
            subscriptions: Vec::new(),
            invoices: Vec::new(),
            payments: Vec::new(),
            allocations: Vec::new(),
            credit_notes: Vec::new(),
            grants: Vec::new(),
            refunds: Vec::new(),
            charges: Vec::new(),
            steps: Vec::new(),
            disputes: Vec::new(),
            methods: Vec::new(),
            attempts: Vec::new(),
            operations: Vec::new(),
            coupon_ids: Vec::new(),
            usage: None,
            awaited: Vec::new(),
            remark: None,
            history: Vec::new(),
        }
    }

    /// Makes a decision, derives all that follows from it, and says what changed.
    /// A decision that fails leaves the account as it was.
    pub fn transact<T>(
        &mut self,
        context: &Context,
        decide: impl FnOnce(&mut Self, &Context) -> Result<T>,
    ) -> Result<(T, Effects)> {
        let (value, before) = self.apply(context, decide)?;
        Ok((value, self.derive_effects(&before, context)))
    }

    /// The same without the effects. Returns the account as it was.
    fn apply<T>(
        &mut self,
        context: &Context,
        decide: impl FnOnce(&mut Self, &Context) -> Result<T>,
    ) -> Result<(T, Self)> {
        let before = self.clone();
        let decided = decide(self, context).and_then(|value| {
            self.settle_attempts(context)?;
            self.start_awaiting_trials(context);
            self.derive_state(context);
            self.follow_taken_over(&before, context);
            self.follow_replacements(&before, context)?;
            self.resume_after_late_change(&before, context)?;
            self.rebill_uncollected(context)?;
            self.correct_credit_of_voided(&before, context);
            self.invoice_stranded_lines(&before, context)?;
            self.follow_usage(context)?;
            self.place_credit(&before, context);
            self.collect(context);
            self.require_live_for_money(&before)?;
            Ok(value)
        });
        match decided {
            Ok(value) => {
                self.wake_dunning(&before, context);
                self.conclude_usage(context);
                self.prepare_revenue(context);
                Ok((value, before))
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

    /// The plan, the version and the add-ons that the tenant's features come from.
    pub fn source_of_features(&self) -> impl PartialEq + use<'_> {
        let own = self.current_subscription().map(|current| {
            (
                current.plan_version_id,
                Vec::from_iter(current.items.features()),
            )
        });
        (self.tenant.plan_id, own)
    }

    pub fn subscription(&self, id: Uuid) -> Option<&Subscription> {
        self.subscriptions
            .iter()
            .find(|subscription| subscription.id == id)
    }

    pub fn invoice(&self, id: Uuid) -> Option<&Invoice> {
        self.invoices.iter().find(|invoice| invoice.id == id)
    }

    pub fn payment(&self, id: Uuid) -> Option<&Payment> {
        self.payments.iter().find(|payment| payment.id == id)
    }

    pub fn credit_note(&self, id: Uuid) -> Option<&CreditNote> {
        self.credit_notes.iter().find(|note| note.id == id)
    }

    fn running(&self) -> impl Iterator<Item = &Subscription> {
        self.subscriptions
            .iter()
            .filter(|subscription| subscription.ended_at.is_none())
    }

    /// Those that bill a subscription's time, unlike a one-off charge.
    fn invoices_of(&self, id: Uuid) -> impl Iterator<Item = &Invoice> {
        self.invoices.iter().filter(move |invoice| {
            invoice.subscription_id == Some(id) && invoice.kind.bills_subscription()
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
        self.issue_held_renewal(context)?;
        if self.pending_operations().any(|each| {
            each.subscription_id == Some(id) && matches!(each.command, Command::TakeOver { .. })
        }) {
            return Err(Reason::TakeOverPending.conflict());
        }
        let subscription = self.with_pending_operations(id, context)?;
        if subscription.ended_at.is_some() {
            return Err(Error::conflict(
                Reason::SubscriptionEnded,
                format!("The subscription is already {}.", subscription.status),
            ));
        }
        Ok(subscription)
    }

    fn invoice_mut(&mut self, id: Uuid) -> Result<&mut Invoice> {
        let found = self.invoices.iter_mut().find(|invoice| invoice.id == id);
        found.ok_or(Error::NotFound("Invoice"))
    }
}

macro_rules! rows {
    ($($row:ty),*) => {$(
        impl Row for $row {
            fn id(&self) -> Uuid {
                self.id
            }
        }
    )*};
}

rows!(
    Tenant,
    Subscription,
    HistoryRow,
    Invoice,
    Payment,
    Allocation,
    CreditNote,
    CreditGrant,
    Refund,
    Charge,
    Step,
    Dispute,
    Operation,
    SavedMethod,
    Attempt
);
