use dunlin_billing::usage::{reading, simulation};
use dunlin_domain::money::Currency;
use dunlin_domain::{named_enum, usage};
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use crate::access::{Member, OfTenant, Support};
use crate::platform::Tag;
use crate::platform::envelope::{NamedRef, Reply, last_second, money, reply_all};
use crate::platform::plans::requests::{NewPrice, prices};
use crate::wire::{Amount, Body, Choice, Day, Exact, Moment, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Usage")]
impl Routes {
    /// Get a tenant's usage in this period
    ///
    /// Every meter, with those that its plan prices first. It is empty while the tenant has no subscription that gives access.
    #[oai(path = "/tenants/:id/usage", method = "get", operation_id = "getUsage")]
    async fn get(
        &self,
        member: Member<OfTenant>,
        id: Path<Uuid>,
        /// Adds each meter's `series`.
        by: Query<Option<Choice<Series>>>,
    ) -> Reply<Vec<PeriodUsage>> {
        let report = reading::report(&member.billing, id.0, by.0.is_some()).await?;
        reply_all(report.iter().flat_map(|report| {
            report
                .meters
                .iter()
                .enumerate()
                .map(|(place, (meter, usage))| PeriodUsage {
                    usage: MeterUsage::of(usage.clone(), report.currency),
                    name: meter.name.clone(),
                    period_start: Wire(report.time.start),
                    period_end: last_second(report.time.end),
                    series: by.0.is_some().then(|| {
                        report
                            .days
                            .iter()
                            .map(|(day, quantities)| DayUsage {
                                day: Wire(*day),
                                quantity: Exact::of(quantities[place]),
                            })
                            .collect()
                    }),
                })
        }))
    }

    /// Try prices on real usage
    ///
    /// Says what each subscriber would have paid, beside what they did, with the largest rise first. It changes nothing.
    #[oai(
        path = "/plans/:id/simulate",
        method = "post",
        operation_id = "simulatePlan"
    )]
    async fn simulate(
        &self,
        staff: Support,
        id: Path<Uuid>,
        Body(body): Body<Proposal>,
    ) -> Reply<Vec<Comparison>> {
        let prices = prices(body.prices, staff.billing.currency())?;
        reply_all(simulation::run(&staff.billing, id.0, &prices, body.months.unwrap_or(3)).await?)
    }
}

named_enum! {
    pub enum Series { Day }
}

#[derive(Object)]
pub struct MeterUsage {
    meter: String,
    quantity: Wire<Exact>,
    included: Wire<Exact>,
    limit: Option<Wire<Exact>>,
    /// Of the limit, or else of what is included, less what is reserved.
    remaining: Option<Wire<Exact>>,
    /// What it costs so far, after any discount and before any credit.
    amount: Amount,
    currency: Wire<Currency>,
}

impl MeterUsage {
    pub fn of(usage: usage::MeterUsage, currency: Currency) -> Self {
        Self {
            meter: usage.meter,
            quantity: Exact::of(usage.quantity),
            included: Exact::of(usage.included),
            limit: usage.limit.map(Exact::of),
            remaining: usage.remaining.map(Exact::of),
            amount: money(currency)(usage.amount),
            currency: Wire(currency),
        }
    }
}

#[derive(Object)]
struct PeriodUsage {
    #[oai(flatten)]
    usage: MeterUsage,
    name: String,
    period_start: Moment,
    period_end: Moment,
    /// Each day so far, in the tenant's time zone.
    series: Option<Vec<DayUsage>>,
}

#[derive(Object)]
struct DayUsage {
    day: Day,
    /// What the meter comes to on that day's events alone.
    quantity: Wire<Exact>,
}

#[derive(Object)]
struct Proposal {
    #[oai(validator(min_items = 1, max_items = 100))]
    prices: Vec<NewPrice>,
    /// How many of each subscriber's last whole usage periods. By default 3.
    #[oai(validator(minimum(value = "1"), maximum(value = "12")))]
    months: Option<usize>,
}

/// Its amounts are before discounts and credit, and count the subscriber's present seats and add-ons.
#[derive(Object)]
#[oai(rename = "PriceComparison")]
struct Comparison {
    tenant: NamedRef,
    from: Moment,
    to: Moment,
    currency: Wire<Currency>,
    paid: Amount,
    proposed: Amount,
    /// Above zero, they would have paid more.
    difference: Amount,
}

impl From<simulation::Comparison> for Comparison {
    fn from(each: simulation::Comparison) -> Self {
        let money = money(each.currency);
        Self {
            tenant: NamedRef {
                id: each.tenant_id,
                name: each.tenant_name,
            },
            from: Wire(each.time.start),
            to: last_second(each.time.end),
            currency: Wire(each.currency),
            paid: money(each.paid),
            proposed: money(each.proposed),
            difference: money(each.proposed - each.paid),
        }
    }
}
