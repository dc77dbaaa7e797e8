//! A subscription stores its own terms, so that any gateway's price fits.

mod charges;
mod coupon;
mod discount;
mod history;
mod item_changes;
mod items;
mod plan_edits;
mod scheduled;
mod seats;
mod snapshot;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Timestamp;
use crate::catalog::{BillingCycle, PlanVersion, Price};
use crate::customer::Tenant;
use crate::gateway::{Biller, Gateway, PaymentMethod};
use crate::money::{self, Currency};
use crate::time::{Cycles, Interval, IntervalUnit, Period, Zone};

pub use charges::{BilledRate, BilledRates, ItemCharge, Label};
pub use coupon::{Coupon, RedeemedCoupon};
pub use discount::{AppliedDiscount, Discount, Reduction};
pub use history::HistoryRow;
pub use item_changes::{ItemPrice, ItemRequest};
pub(crate) use items::net_amount;
pub use items::{Gap, Item, ItemKind, Items, Valuation};
pub use scheduled::{ScheduledChange, ScheduledChanges, TermsChange, UpcomingChange, When};
pub use seats::{SeatChange, SeatRequest};
pub use snapshot::{Ending, PreviousValues, SubscriptionSnapshot, SubscriptionSnapshots, Terms};

named_enum! {
    pub enum SubscriptionStatus as "subscription_status" {
        Incomplete,
        IncompleteExpired,
        Trialing,
        Active,
        PastDue,
        Unpaid,
        Paused,
        Canceled,
        Expired,
        /// It starts at a moment that is still to come.
        Scheduled,
    }
}

named_enum! {
    /// What periods are counted from.
    #[derive(Default)]
    pub enum Anchor as "anchoring" {
        #[default]
        Start,
        /// The calendar's weeks, months, quarters, half-years or years. A first period is prorated.
        Calendar,
    }
}

impl SubscriptionStatus {
    pub fn gives_access(self) -> bool {
        matches!(self, Self::Trialing | Self::Active | Self::PastDue)
    }

    pub fn is_final(self) -> bool {
        matches!(
            self,
            Self::IncompleteExpired | Self::Canceled | Self::Expired
        )
    }

    pub fn never_started(self) -> bool {
        matches!(
            self,
            Self::Incomplete | Self::IncompleteExpired | Self::Scheduled
        )
    }
}

/// The gateway goes on with the periods, but collects nothing for them.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct CollectionPause {
    pub resumes_at: Option<Timestamp>,
}

stored_as_json!(CollectionPause);

/// It begins when the period ends. A paused subscription bills nothing and gives no access.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Pause {
    pub until: Option<Timestamp>,
}

stored_as_json!(Pause);

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Subscription {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub plan_version_id: Option<Uuid>,
    /// The version that it moves to when it renews.
    pub next_version_id: Option<Uuid>,
    /// Who bills it: `Manual` where Dunlin does.
    pub gateway: Gateway,
    pub gateway_subscription_id: Option<String>,
    pub status: SubscriptionStatus,
    pub currency: Currency,
    pub interval_unit: IntervalUnit,
    pub interval_count: i32,
    pub items: Items,
    pub discount: Option<Discount>,
    /// At a gateway that only collects: the amount that charges of their own have brought the
    /// time up to `prepaid_until` to.
    pub billed_rate: i64,
    /// Seats that were removed stay paid for, until the period that ends at `prepaid_until` does.
    pub prepaid_seats: i64,
    pub prepaid_until: Option<Timestamp>,
    pub payment_method: Option<PaymentMethod>,
    /// One that does not renew gets a reminder, and expires with its period.
    pub renews: bool,
    /// The moment from which periods are counted. One that is scheduled starts then.
    pub anchor: Timestamp,
    pub period_start: Option<Timestamp>,
    pub period_end: Option<Timestamp>,
    pub trial_ends_at: Option<Timestamp>,
    /// When it is going to end.
    pub cancel_at: Option<Timestamp>,
    /// When ending it was asked for.
    pub canceled_at: Option<Timestamp>,
    pub cancel_reason: Option<String>,
    pub ended_at: Option<Timestamp>,
    pub reminded_at: Option<Timestamp>,
    /// The one whose place it takes once it is paid, and the moment from which it does.
    pub replaces_id: Option<Uuid>,
    pub takes_over_at: Option<Timestamp>,
    /// Where the payer's page leads back to.
    pub return_url: Option<String>,
    /// For a gateway that only collects: when Dunlin gives up on the first payment, when the
    /// gateway stopped billing, and when it was ended whatever time was left.
    pub lapses_at: Option<Timestamp>,
    pub stopped_at: Option<Timestamp>,
    pub cut_short_at: Option<Timestamp>,
    /// When a tenant that has left moves to the free plan, and when that was done.
    pub grace_until: Option<Timestamp>,
    pub grace_ended_at: Option<Timestamp>,
    /// When the renewals sweep next has to look at it.
    pub renewal_due_at: Option<Timestamp>,
    pub snapshots: SubscriptionSnapshots,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
    /// Whose calendar its periods follow.
    pub timezone: Zone,
    /// Where Dunlin bills it. Together they are what a change of plan gives back.
    pub billed_rates: BilledRates,
    /// The discount that this period began with, which lasts until the period ends.
    pub period_discount: Option<Reduction>,
    /// The plan's price that it moves to when it renews.
    pub next_price_id: Option<Uuid>,
    /// The price of this period, while its gateway already has that of the next.
    pub period_price_id: Option<Uuid>,
    /// The version whose features it was left with, if not its own.
    pub features_version_id: Option<Uuid>,
    pub collection_pause: Option<CollectionPause>,
    /// Whether it is set to end because its plan was deactivated.
    pub ends_with_plan: bool,
    /// The gateway that collects the invoices that Dunlin issues for it.
    pub collects_at: Option<Gateway>,
    /// The gateway that billed it before Dunlin did. Its id there stays.
    pub taken_over_from: Option<Gateway>,
    pub anchoring: Anchor,
    pub pause: Option<Pause>,
    pub scheduled_changes: ScheduledChanges,
}

impl Subscription {
    /// A subscription with no terms yet.
    pub(crate) fn blank(
        tenant: &Tenant,
        gateway: Gateway,
        currency: Currency,
        now: Timestamp,
    ) -> Self {
        Self {
            id: Uuid::now_v7(),
            tenant_id: tenant.id,
            plan_version_id: None,
            next_version_id: None,
            gateway,
            gateway_subscription_id: None,
            status: SubscriptionStatus::Incomplete,
            currency,
            interval_unit: IntervalUnit::Month,
            interval_count: 1,
            items: Items::default(),
            discount: None,
            billed_rate: 0,

            prepaid_seats: 0,
            prepaid_until: None,
            payment_method: None,
            renews: true,
            anchor: now,
            period_start: None,
            period_end: None,
            trial_ends_at: None,
            cancel_at: None,
            canceled_at: None,
            cancel_reason: None,
            ended_at: None,
            reminded_at: None,
            replaces_id: None,
            takes_over_at: None,
            return_url: None,
            lapses_at: None,
            stopped_at: None,
            cut_short_at: None,
            grace_until: None,
            grace_ended_at: None,
            renewal_due_at: None,
            snapshots: SubscriptionSnapshots::default(),
            created_at: now,
            updated_at: now,
            timezone: tenant.timezone,
            billed_rates: BilledRates::default(),
            period_discount: None,
            next_price_id: None,
            period_price_id: None,
            features_version_id: None,
            collection_pause: None,
            ends_with_plan: false,
            collects_at: None,
            taken_over_from: None,
            anchoring: Anchor::Start,
            pause: None,
            scheduled_changes: ScheduledChanges::default(),
        }
    }

    pub fn interval(&self) -> Interval {
        Interval {
            unit: self.interval_unit,
            count: self.interval_count,
        }
    }

    pub fn biller(&self) -> Biller {
        self.gateway.biller()
    }

    /// The gateway that takes its money, whoever bills it.
    pub fn payment_gateway(&self) -> Gateway {
        self.collects_at.unwrap_or(self.gateway)
    }

    /// The gateway that `gateway_subscription_id` belongs to.
    pub(crate) fn mirrored_at(&self) -> Gateway {
        self.taken_over_from.unwrap_or(self.gateway)
    }

    /// Whether its trial begins only once a method is saved.
    pub fn awaits_method(&self) -> bool {
        self.biller() == Biller::Dunlin
            && self.status == SubscriptionStatus::Incomplete
            && self.trial_ends_at.is_some()
    }

    pub(crate) fn cycles(&self) -> Cycles {
        self.interval().counted_from(self.anchor, self.timezone)
    }

    pub fn billing_cycle(&self) -> Option<BillingCycle> {
        BillingCycle::of(self.interval())
    }

    pub fn period(&self) -> Option<Period> {
        Some(Period {
            start: self.period_start?,
            end: self.period_end?,
        })
    }

    /// What one period costs, after its discount.
    pub fn net_amount(&self) -> i64 {
        net_amount(&self.items, self.discount.as_ref())
    }

    pub fn coupon(&self) -> Option<&RedeemedCoupon> {
        self.discount.as_ref()?.coupon.as_ref()
    }

    /// Whether it is in a period that has been invoiced, unlike a trial or a pause.
    pub(crate) fn is_in_billed_period(&self) -> bool {
        matches!(
            self.status,
            SubscriptionStatus::Active | SubscriptionStatus::PastDue
        )
    }

    /// Unless it ends or pauses then.
    pub fn next_period_start(&self) -> Option<Timestamp> {
        match (self.status, self.pause) {
            (SubscriptionStatus::Scheduled, _) => Some(self.anchor),
            (SubscriptionStatus::Paused, Some(pause)) => pause.until,
            _ => self.period_end,
        }
    }

    /// Whether it has terms that no gateway can bill.
    pub(crate) fn needs_dunlin(&self) -> bool {
        self.items.need_dunlin()
            || self.coupon().is_some()
            || self.pause.is_some()
            || !self.scheduled_changes.is_empty()
            || self.anchoring == Anchor::Calendar
            || self.status == SubscriptionStatus::Scheduled
    }

    /// For what only Dunlin's own billing can do. `field` is what asked for it.
    pub(crate) fn require_own(&self, field: &'static str) -> crate::Result<()> {
        match self.biller() {
            Biller::Dunlin => Ok(()),
            Biller::Gateway => Err(crate::Error::Refused {
                reason: crate::Reason::BilledByGateway,
                field,
                message: format!(
                    "'{}' bills this subscription, and is not asked to do this. Let Dunlin bill it first, with POST /subscriptions/{}/take-over.",
                    self.gateway, self.id
                ),
            }),
        }
    }

    /// What it brings in a month, after a discount that lasts. A trial or a pause brings nothing.
    pub fn mrr(&self) -> i64 {
        let lasting = self
            .discount
            .as_ref()
            .filter(|discount| !discount.has_end());
        let worked_out: Option<i64> = self
            .items
            .iter()
            .map(|item| item.valuation.lasting_total)
            .sum();
        let amount = match self.collection_pause {
            Some(_) => 0,
            None => worked_out.unwrap_or(net_amount(&self.items, lasting)),
        };
        let count = i64::from(self.interval_count);
        match self.interval_unit {
            _ if !self.is_in_billed_period() => 0,
            IntervalUnit::Day => money::share(amount, 365, 12 * count),
            IntervalUnit::Week => money::share(amount, 52, 12 * count),
            IntervalUnit::Month => money::share(amount, 1, count),
            IntervalUnit::Year => money::share(amount, 1, 12 * count),
        }
    }

    pub fn is_free(&self) -> bool {
        self.biller() == Biller::Dunlin && self.items.are_free()
    }

    pub fn cancels_at_period_end(&self) -> bool {
        self.cancel_at.is_some() && self.cancel_at == self.period_end
    }

    pub(crate) fn set_interval(&mut self, interval: Interval) {
        (self.interval_unit, self.interval_count) = (interval.unit, interval.count);
    }

    pub(crate) fn set_period(&mut self, period: Period) {
        (self.period_start, self.period_end) = (Some(period.start), Some(period.end));
    }

    /// Its price in a version of its plan. A price that no plan knows has none.
    pub fn price_in<'a>(&self, version: &'a PlanVersion) -> Option<&'a Price> {
        let is_from_plan = self.items.main()?.price_id.is_some();
        let cycle = self.billing_cycle().filter(|_| is_from_plan)?;
        version.prices.choose(Some(cycle), Some(self.currency)).ok()
    }

    pub(crate) fn history_row(&self, at: Timestamp) -> HistoryRow {
        HistoryRow {
            id: Uuid::now_v7(),
            subscription_id: self.id,
            at,
            status: self.status,
            plan_version_id: self.plan_version_id,
            currency: self.currency,
            interval_unit: self.interval_unit,
            interval_count: self.interval_count,
            amount: self.items.amount(),
            mrr: self.mrr(),
            quantity: self.items.quantity(),
            gateway_event_id: None,
        }
    }
}
