//! A subscription stores its own terms, so that any gateway's price fits.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Timestamp;
use crate::discount::{Discount, Reduction};
use crate::facts::SubscriptionSnapshots;
use crate::gateway::Gateway;
use crate::money::{self, Currency};
use crate::payment::PaymentMethod;
use crate::plan::{BillingCycle, PlanVersion, Price};
use crate::tenant::Tenant;
use crate::time::{Cycles, Interval, IntervalUnit, Period, Zone};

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
        matches!(self, Self::Incomplete | Self::IncompleteExpired)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub unit_amount: i64,
    pub quantity: i64,
    pub per_seat: bool,
    pub price_id: Option<Uuid>,
    /// The version that a gateway's price belongs to.
    pub plan_version_id: Option<Uuid>,
    pub gateway_item_id: Option<String>,
    pub gateway_price_id: Option<String>,
    #[serde(default)]
    pub valuation: Valuation,
}

/// What a gateway's item comes to, where its unit price and the subscription's discount do not say.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Valuation {
    pub total: Option<i64>,
    /// After every discount that lasts.
    pub lasting_total: Option<i64>,
    /// Why those leave something out, if they do.
    pub gap: Option<Gap>,
    /// What it was worked out from. The same basis gives the same figures.
    pub basis: Option<String>,
}

named_enum! {
    pub enum Gap {
        /// An event lacked what a fetch would bring.
        Unread,
        /// Nothing can say in advance, as with a metered price.
        Unknown,
    }
}

/// The gateway goes on with the periods, but collects nothing for them.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct CollectionPause {
    pub resumes_at: Option<Timestamp>,
}

stored_as_json!(CollectionPause);

stored_list!(Items of Item);

impl Items {
    pub fn paid_seats(&self, status: SubscriptionStatus) -> i64 {
        if status.gives_access() {
            self.quantity()
        } else {
            0
        }
    }

    /// `quantity` counts seats, and multiplies only a per-seat price.
    pub fn of(price: &Price, quantity: i64) -> Self {
        Self(vec![Item {
            unit_amount: price.amount,
            quantity,
            per_seat: price.per_seat,
            price_id: Some(price.id),
            plan_version_id: None,
            gateway_item_id: None,
            gateway_price_id: None,
            valuation: Valuation::default(),
        }])
    }

    /// What one period costs. [`Items::within_limit`] keeps a sum that is too large from a bill.
    pub fn amount(&self) -> i64 {
        self.iter()
            .fold(0, |sum: i64, item| sum.saturating_add(item.amount()))
    }

    /// The seats.
    pub fn quantity(&self) -> i64 {
        self.main().map_or(1, |item| item.quantity)
    }

    pub fn is_amount_known(&self) -> bool {
        self.iter().all(|item| item.valuation.gap.is_none())
    }

    /// The item that is the plan, rather than an add-on: the first whose price belongs to a plan,
    /// else the first that has a known amount.
    pub fn main(&self) -> Option<&Item> {
        self.iter().min_by_key(|item| {
            (
                item.plan_version_id.is_none(),
                item.valuation.gap == Some(Gap::Unknown),
            )
        })
    }

    pub(crate) fn main_mut(&mut self) -> Option<&mut Item> {
        let main = self.main()?.clone();
        self.0.iter_mut().find(|item| **item == main)
    }
}

impl Item {
    /// A price that no plan knows is multiplied by its quantity, as its gateway does.
    pub fn follows_seats(&self) -> bool {
        self.per_seat || self.price_id.is_none()
    }

    pub fn billed_quantity(&self) -> i64 {
        if self.follows_seats() {
            self.quantity
        } else {
            1
        }
    }

    pub fn amount(&self) -> i64 {
        (self.valuation.total).unwrap_or(self.unit_amount.saturating_mul(self.billed_quantity()))
    }
}

/// A price for each period, after discount, at which the rest of this period has been billed.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct BilledRate {
    pub rate: i64,
    /// The invoice or the waiting line that bills it. Imported time has neither.
    pub source_id: Option<Uuid>,
}

stored_list!(BilledRates of BilledRate);

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Subscription {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub plan_version_id: Option<Uuid>,
    /// The version that it moves to when it renews.
    pub next_version_id: Option<Uuid>,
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
    /// The moment from which periods are counted.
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
        }
    }

    pub fn interval(&self) -> Interval {
        Interval {
            unit: self.interval_unit,
            count: self.interval_count,
        }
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
        net_amount(&self.items, self.discount)
    }

    /// What it brings in a month, after a discount that lasts. A trial or a pause brings nothing.
    pub fn mrr(&self) -> i64 {
        let lasting = self.discount.filter(|discount| discount.periods.is_none());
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
            _ if !matches!(
                self.status,
                SubscriptionStatus::Active | SubscriptionStatus::PastDue
            ) =>
            {
                0
            }
            IntervalUnit::Day => money::share(amount, 365, 12 * count),
            IntervalUnit::Week => money::share(amount, 52, 12 * count),
            IntervalUnit::Month => money::share(amount, 1, count),
            IntervalUnit::Year => money::share(amount, 1, 12 * count),
        }
    }

    pub fn is_free(&self) -> bool {
        !self.gateway.is_mirrored() && self.items.amount() == 0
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

    /// Takes a plan's price, for as many seats as it had.
    pub(crate) fn set_price(&mut self, price: &Price) {
        self.items = Items::of(price, self.items.quantity());
        self.set_interval(price.billing_cycle.interval());
        self.prepaid_until = None;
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

/// A subscription's state and value from `at` on.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct HistoryRow {
    pub id: Uuid,
    pub subscription_id: Uuid,
    pub at: Timestamp,
    pub status: SubscriptionStatus,
    pub plan_version_id: Option<Uuid>,
    pub currency: Currency,
    pub interval_unit: IntervalUnit,
    pub interval_count: i32,
    pub amount: i64,
    pub mrr: i64,
    pub quantity: i64,
    pub gateway_event_id: Option<String>,
}

impl HistoryRow {
    pub(crate) fn says_the_same_as(&self, other: &Self) -> bool {
        *self
            == Self {
                id: self.id,
                at: self.at,
                ..other.clone()
            }
    }
}

pub(crate) fn net_amount(items: &Items, discount: Option<Discount>) -> i64 {
    items.amount() - discount.map_or(0, |discount| discount.reduction.of(items.amount()))
}
