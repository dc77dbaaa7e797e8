//! What a tenant is sold, and what then happens to it. Amounts are cents, and unit prices hundredths of a cent.

use proptest::option;
use proptest::prelude::*;

pub const PLANS: usize = 3;
const MINUTES_A_DAY: i64 = 24 * 60;

#[derive(Debug, Clone)]
pub struct Story {
    /// From the start of 2028.
    pub starts_after_minutes: i64,
    /// The tenant begins on the first.
    pub plans: [Plan; PLANS],
    pub trial_days: i64,
    pub by_calendar: bool,
    pub coupon: Option<Coupon>,
    pub tax_basis_points: i64,
    pub prices_include_tax: bool,
    /// Each after so many minutes. The subscription is canceled after the last.
    pub steps: Vec<(i64, Step)>,
}

#[derive(Debug, Clone, Copy)]
pub struct Plan {
    pub months: u32,
    pub base: i64,
    pub setup_fee: i64,
    pub minimum: i64,
    pub seats: Tariff,
    pub add_on: Tariff,
    pub usage: Option<Tariff>,
}

#[derive(Debug, Clone, Copy)]
pub struct Tariff {
    pub included: i64,
    pub shape: Shape,
    /// Where the first tier ends, or the size of a package.
    pub size: i64,
    pub price: i64,
    pub second_price: i64,
    pub second_flat_price: i64,
}

#[derive(Debug, Clone, Copy)]
pub enum Shape {
    PerUnit,
    Graduated,
    Package,
    Volume,
}

#[derive(Debug, Clone, Copy)]
pub struct Coupon {
    pub off: Off,
    pub lasts: Lasts,
}

#[derive(Debug, Clone, Copy)]
pub enum Off {
    BasisPoints(i64),
    Cents(i64),
}

#[derive(Debug, Clone, Copy)]
pub enum Lasts {
    Forever,
    Once,
    Months(u32),
}

#[derive(Debug, Clone, Copy)]
pub enum Change {
    Plan(usize),
    Seats(i64),
    AddOns(i64),
}

#[derive(Debug, Clone, Copy)]
pub enum Step {
    Nothing,
    ChangeNow(Change),
    ChangeAtPeriodEnd(Change),
    Redeem(Coupon),
    Use {
        units: i64,
        minutes_ago: i64,
    },
    Promote {
        cents: i64,
        days: i64,
    },
    Charge {
        cents: i64,
        at_once: bool,
    },
    Goodwill(i64),
    Pause {
        days: Option<i64>,
    },
    Resume,
    /// A credit note for a share of what the current period was billed in advance.
    GiveBack {
        percent: i64,
        as_refund: bool,
    },
    Transfer(i64),
    ReverseLastTransfer,
    NewCard {
        works: bool,
    },
}

impl Story {
    pub fn minutes(&self) -> i64 {
        self.steps.iter().map(|(minutes, _)| minutes).sum()
    }
}

/// About a year long, on average.
pub fn stories() -> impl Strategy<Value = Story> {
    let terms = (
        0..366 * MINUTES_A_DAY,
        rarely(1..40),
        proptest::bool::weighted(0.3),
        option::weighted(0.3, coupon()),
    );
    let tax = (rarely(1..2800), any::<bool>());
    let plans = (any::<bool>(), [plan(), plan(), plan()]).prop_map(|(is_metered, plans)| {
        // The judge knows neither a minimum that usage counts towards, nor allowances across a change of cycle.
        plans.map(|plan| {
            if is_metered {
                Plan {
                    months: plans[0].months,
                    minimum: 0,
                    ..plan
                }
            } else {
                Plan {
                    usage: None,
                    ..plan
                }
            }
        })
    });
    // Steps at the same instant, within the hour of grace, on the same day of the month, and anywhere.
    let wait = prop_oneof![1 => Just(0), 1 => 0..90_i64, 2 => (0..32_i64).prop_map(|days| days * MINUTES_A_DAY), 4 => 0..33 * MINUTES_A_DAY];
    (
        terms,
        tax,
        plans,
        proptest::collection::vec((wait, step()), 0..62),
    )
        .prop_map(
            |(
                (starts_after_minutes, trial_days, by_calendar, coupon),
                (tax_basis_points, prices_include_tax),
                plans,
                steps,
            )| Story {
                starts_after_minutes,
                plans,
                trial_days,
                by_calendar,
                coupon,
                tax_basis_points,
                prices_include_tax,
                steps,
            },
        )
}

/// Zero, more often than not.
fn rarely(range: std::ops::Range<i64>) -> impl Strategy<Value = i64> {
    option::weighted(0.4, range).prop_map(Option::unwrap_or_default)
}

fn plan() -> impl Strategy<Value = Plan> {
    use Shape::*;
    let months = proptest::sample::select(&[1, 1, 1, 1, 3, 12][..]);
    let item = || tariff(&[PerUnit, Graduated, Package, Volume], 6, 300_000);
    // More usage never costs less, so that each event has a cost of its own for a grant to pay.
    let usage = tariff(&[PerUnit, Graduated, Package], 900, 2000);
    (
        months,
        100..20_000_i64,
        rarely(1..9000),
        rarely(1..30_000),
        item(),
        item(),
        usage,
    )
        .prop_map(
            |(months, base, setup_fee, minimum, seats, add_on, usage)| Plan {
                months,
                base,
                setup_fee,
                minimum,
                seats,
                add_on,
                usage: Some(usage),
            },
        )
}

fn tariff(shapes: &'static [Shape], units: i64, price: i64) -> impl Strategy<Value = Tariff> {
    (
        rarely(1..units),
        proptest::sample::select(shapes),
        1..units,
        0..price,
        0..price,
        rarely(1..90_000),
    )
        .prop_map(
            |(included, shape, size, price, second_price, second_flat_price)| Tariff {
                included,
                shape,
                size,
                price,
                second_price,
                second_flat_price,
            },
        )
}

fn coupon() -> impl Strategy<Value = Coupon> {
    let off = prop_oneof![
        (1..=10_000_i64).prop_map(Off::BasisPoints),
        (1..15_000_i64).prop_map(Off::Cents)
    ];
    let lasts = prop_oneof![
        Just(Lasts::Forever),
        Just(Lasts::Once),
        (1..7_u32).prop_map(Lasts::Months)
    ];
    (off, lasts).prop_map(|(off, lasts)| Coupon { off, lasts })
}

fn step() -> impl Strategy<Value = Step> {
    let change = || {
        prop_oneof![
            (0..PLANS).prop_map(Change::Plan),
            (1..12_i64).prop_map(Change::Seats),
            (0..12_i64).prop_map(Change::AddOns)
        ]
    };
    let money = prop_oneof![
        (1..20_000_i64, any::<bool>()).prop_map(|(cents, at_once)| Step::Charge { cents, at_once }),
        (1..20_000_i64).prop_map(Step::Goodwill),
        (1..60_000_i64).prop_map(Step::Transfer),
        Just(Step::ReverseLastTransfer),
        proptest::bool::weighted(0.7).prop_map(|works| Step::NewCard { works }),
    ];
    prop_oneof![
        1 => Just(Step::Nothing),
        14 => change().prop_map(Step::ChangeNow),
        4 => change().prop_map(Step::ChangeAtPeriodEnd),
        2 => coupon().prop_map(Step::Redeem),
        14 => (1..1200_i64, rarely(1..60 * MINUTES_A_DAY)).prop_map(|(units, minutes_ago)| Step::Use { units, minutes_ago }),
        2 => (1..9000_i64, 1..70_i64).prop_map(|(cents, days)| Step::Promote { cents, days }),
        1 => option::weighted(0.8, 1..60_i64).prop_map(|days| Step::Pause { days }),
        2 => Just(Step::Resume),
        5 => (1..=100_i64, any::<bool>()).prop_map(|(percent, as_refund)| Step::GiveBack { percent, as_refund }),
        14 => money,
    ]
}
