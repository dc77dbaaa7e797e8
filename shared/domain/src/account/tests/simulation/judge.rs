//! What a story's tenant should pay, worked out from the manual with exact fractions. It uses nothing of Dunlin's:
//! it has no invoices, lines or credit, only one running sum.

use chrono::{DateTime, Datelike, Months, TimeDelta, TimeZone, Utc};
use num::{BigRational, Zero};

use super::story::{Change, Coupon, Lasts, Off, Plan, Shape, Step, Story, Tariff};

type Time = DateTime<Utc>;
pub type Cents = BigRational;

pub fn fraction(top: i64, bottom: i64) -> BigRational {
    BigRational::new(top.into(), bottom.into())
}

pub fn whole(number: i64) -> BigRational {
    fraction(number, 1)
}

/// Unit by unit.
fn cost_of(tariff: &Tariff, units: i64) -> Cents {
    let is_past_first_tier = units > tariff.size;
    let price_of = |unit: i64| match tariff.shape {
        Shape::Package if (unit - 1) % tariff.size != 0 => 0,
        Shape::Graduated if unit > tariff.size => tariff.second_price,
        Shape::Volume if is_past_first_tier => tariff.second_price,
        _ => tariff.price,
    };
    let has_flat_price =
        is_past_first_tier && matches!(tariff.shape, Shape::Graduated | Shape::Volume);
    fraction(
        (1..=units).map(price_of).sum::<i64>()
            + if has_flat_price {
                tariff.second_flat_price
            } else {
                0
            },
        100,
    )
}

#[derive(Clone)]
struct Period {
    start: Time,
    end: Time,
    /// Below one where the calendar cuts it short, and zero for a trial.
    cycles: BigRational,
    off: Option<Off>,
    billed_in_advance: Cents,
    given_back: BigRational,
    /// The share that had passed at its first change of plan.
    on_first_plan: Option<BigRational>,
    items_changed: bool,
}

/// A month of usage, or its part on one plan.
struct Meter {
    start: Time,
    end: Time,
    tariff: Tariff,
    units: i64,
    free_used_before: i64,
    /// Whether the one before it is of the same month.
    goes_on: bool,
    /// What a discount leaves of it.
    factor: BigRational,
}

pub struct Judge<'a> {
    story: &'a Story,
    now: Time,
    plan: usize,
    seats: i64,
    add_ons: i64,
    waiting: Vec<Change>,
    fees_paid: Vec<usize>,
    /// With the start of the first period that it lowered.
    coupon: Option<(Coupon, Option<Time>)>,
    /// Periods and months of usage are counted from it.
    anchor: Time,
    /// `None` during a pause.
    period: Option<Period>,
    pause_until: Option<Option<Time>>,
    meters: Vec<Meter>,
    last_used_at: Option<Time>,
    /// What is left of each, and its end.
    promotions: Vec<(Cents, Time)>,
    sold: Cents,
    goodwill: i64,
    /// How many amounts an invoice would have to round. Each may move the sum by a cent.
    pub roundings: i64,
}

impl<'a> Judge<'a> {
    pub fn new(story: &'a Story, now: Time) -> Self {
        let mut judge = Self {
            story,
            now,
            plan: 0,
            seats: 1,
            add_ons: 0,
            waiting: Vec::new(),
            fees_paid: Vec::new(),
            coupon: story.coupon.map(|coupon| (coupon, None)),
            anchor: now,
            period: None,
            pause_until: None,
            meters: Vec::new(),
            last_used_at: None,
            promotions: Vec::new(),
            sold: whole(0),
            goodwill: 0,
            roundings: 0,
        };
        if story.trial_days > 0 {
            judge.period = Some(Period::new(
                now,
                now + TimeDelta::days(story.trial_days),
                whole(0),
                None,
            ));
        } else {
            judge.start_cycles();
        }
        judge
    }

    /// With tax.
    pub fn should_pay(&self) -> Cents {
        let added = if self.story.prices_include_tax {
            0
        } else {
            self.story.tax_basis_points
        };
        &self.sold * fraction(10_000 + added, 10_000) - whole(self.goodwill)
    }

    pub fn period_end(&self) -> Option<Time> {
        self.period.as_ref().map(|period| period.end)
    }

    fn plan(&self) -> &'a Plan {
        &self.story.plans[self.plan]
    }

    fn sell(&mut self, cents: Cents) {
        let is_taxed =
            !cents.is_zero() && self.story.tax_basis_points > 0 && !self.story.prices_include_tax;
        self.roundings += i64::from(!cents.is_integer()) + i64::from(is_taxed);
        self.sold += cents;
    }

    /// What all of a period costs on today's terms.
    fn price_of(&self, period: &Period) -> Cents {
        let (plan, item) = (self.plan(), |tariff: &Tariff, units: i64| {
            cost_of(tariff, units - tariff.included).round()
        });
        let cycle =
            (whole(plan.base) + item(&plan.seats, self.seats) + item(&plan.add_on, self.add_ons))
                .max(whole(plan.minimum));
        match period.off {
            Some(Off::Cents(cents)) => (cycle * &period.cycles - whole(cents)).max(whole(0)),
            _ => cycle * &period.cycles * period.factor(),
        }
    }

    /// The first of the moments that are a multiple of so many months after the anchor and still ahead, and the one before it.
    fn step_around_now(&self, months: u32) -> (Time, Time) {
        let moment = |count: u32| self.anchor + Months::new(count * months);
        let count = (1..).find(|count| moment(*count) > self.now).unwrap();
        (moment(count - 1), moment(count))
    }

    pub fn wait_until(&mut self, until: Time) {
        loop {
            let month_end = self
                .meters
                .last()
                .map(|meter| meter.end)
                .filter(|end| *end > self.now);
            let next = month_end
                .or(self.period_end())
                .or(self.pause_until.flatten());
            let Some(next) = next.filter(|next| *next <= until) else {
                break;
            };
            self.now = next;
            match self.period.clone() {
                Some(period) if period.end > next => self.open_meter(&period),
                Some(period) => {
                    // A change of cycle can move the period's end past that of the pause.
                    self.pause_until
                        .take_if(|until| until.is_some_and(|until| until <= next));
                    let months = self.plan().months;
                    std::mem::take(&mut self.waiting)
                        .into_iter()
                        .for_each(|change| self.take(change));
                    match () {
                        () if self.pause_until.is_some() => self.period = None,
                        () if period.is_trial() || months != self.plan().months => {
                            self.start_cycles()
                        }
                        () => self.open_period(),
                    }
                }
                None => self.resume(),
            }
        }
        self.now = until;
    }

    fn resume(&mut self) {
        self.pause_until = None;
        if self.period.is_none() {
            self.start_cycles();
        }
    }

    fn start_cycles(&mut self) {
        let new_year = Utc
            .with_ymd_and_hms(self.now.year(), 1, 1, 0, 0, 0)
            .unwrap();
        self.anchor = if self.story.by_calendar {
            new_year
        } else {
            self.now
        };
        self.open_period();
    }

    fn open_period(&mut self) {
        let (now, (cycle_start, end)) = (self.now, self.step_around_now(self.plan().months));
        self.coupon
            .take_if(|(coupon, since)| match (coupon.lasts, *since) {
                (Lasts::Once, Some(_)) => true,
                (Lasts::Months(months), Some(since)) => now >= since + Months::new(months),
                _ => false,
            });
        let off = self.coupon.as_mut().map(|(coupon, since)| {
            since.get_or_insert(now);
            coupon.off
        });
        let mut period = Period::new(now, end, share(now, cycle_start, end), off);
        period.billed_in_advance = self.price_of(&period);
        self.sell(period.billed_in_advance.clone());
        self.roundings += i64::from(!period.cycles.is_integer() && off.is_some());
        self.sell_setup();
        self.open_meter(&period);
        self.period = Some(period);
    }

    fn sell_setup(&mut self) {
        if !self.fees_paid.contains(&self.plan) {
            self.fees_paid.push(self.plan);
            self.sell(whole(self.plan().setup_fee));
        }
    }

    fn open_meter(&mut self, period: &Period) {
        let Some(tariff) = self.plan().usage else {
            return;
        };
        let (start, end) = (self.now, self.step_around_now(1).1);
        let mut meter = Meter {
            start,
            end,
            tariff,
            units: 0,
            free_used_before: 0,
            goes_on: false,
            factor: period.factor(),
        };
        if let Some(before) = self.meters.last_mut().filter(|before| before.end > start) {
            (before.end, meter.goes_on, meter.free_used_before) = (start, true, before.free_used());
        }
        self.meters.push(meter);
    }

    fn take(&mut self, change: Change) {
        match change {
            Change::Plan(plan) => self.plan = plan,
            Change::Seats(seats) => self.seats = seats,
            Change::AddOns(add_ons) => self.add_ons = add_ons,
        }
    }

    fn is_change(&self, change: Change) -> bool {
        match change {
            Change::Plan(plan) => self.plan != plan,
            Change::Seats(seats) => self.seats != seats,
            Change::AddOns(add_ons) => self.add_ons != add_ons,
        }
    }

    /// Whether a step makes sense now, and the judge can say what it costs. Others are left out of the story.
    pub fn allows(&self, step: Step) -> bool {
        let changes_cycle = |change: &Change| matches!(change, Change::Plan(plan) if self.story.plans[*plan].months != self.plan().months);
        match (step, &self.period) {
            (
                Step::ChangeNow(change @ Change::Plan(_)) | Step::ChangeAtPeriodEnd(change),
                Some(_),
            ) => self.is_change(change),
            // Which item a credit note was for decides what its unused time is worth, and the judge has no lines.
            (Step::ChangeNow(change), Some(period)) => {
                self.is_change(change)
                    && (period.given_back.is_zero() || period.on_first_plan.is_some())
            }
            (Step::GiveBack { .. }, Some(period)) => {
                period.given_back.is_zero() && !period.items_changed
            }
            (Step::ChangeNow(_) | Step::ChangeAtPeriodEnd(_) | Step::GiveBack { .. }, None) => {
                false
            }
            // The manual does not say whether a grant pays for usage of its own first instant.
            (Step::Promote { .. }, _) => {
                self.plan().usage.is_some() && self.last_used_at != Some(self.now)
            }
            (Step::Use { minutes_ago: 0, .. }, _) => self.plan().usage.is_some(),
            // A late event would move a grant that later ones have used.
            (Step::Use { minutes_ago, .. }, _) => {
                self.promotions.is_empty() && self.meter_of(minutes_ago).is_some()
            }
            (Step::Redeem(_), _) => !self.waiting.iter().any(changes_cycle),
            (Step::Pause { .. }, _) => self.pause_until.is_none(),
            (Step::Resume, _) => self.pause_until.is_some(),
            _ => true,
        }
    }

    pub fn follow(&mut self, step: Step) {
        if let Step::ChangeNow(change) | Step::ChangeAtPeriodEnd(change) = step {
            self.waiting
                .retain(|other| std::mem::discriminant(other) != std::mem::discriminant(&change));
        }
        match step {
            Step::ChangeNow(change) => self.change_now(change),
            Step::ChangeAtPeriodEnd(change) => self.waiting.push(change),
            Step::Redeem(coupon) => self.coupon = Some((coupon, None)),
            Step::Use { units, minutes_ago } => self.count(units, minutes_ago),
            Step::Promote { cents, days } => self
                .promotions
                .push((whole(cents), self.now + TimeDelta::days(days))),
            Step::Charge { cents, .. } => self.sell(whole(cents)),
            Step::Goodwill(cents) => self.goodwill += cents,
            Step::Pause { days } => {
                self.pause_until =
                    Some(days.map(|days| self.period_end().unwrap() + TimeDelta::days(days)))
            }
            Step::Resume => self.resume(),
            Step::GiveBack { percent, .. } => {
                let period = self.period.as_mut().unwrap();
                period.given_back = fraction(percent, 100);
                let back = &period.billed_in_advance
                    * &period.given_back
                    * period.on_first_plan.clone().unwrap_or(whole(1));
                self.sell(-back);
                // The share of each of up to four lines is rounded.
                self.roundings += 2;
            }
            // How and when money comes does not change how much is due.
            Step::Nothing
            | Step::Transfer(_)
            | Step::ReverseLastTransfer
            | Step::NewCard { .. } => {}
        }
    }

    fn change_now(&mut self, change: Change) {
        let mut period = self.period.clone().unwrap();
        let (left, months) = (
            share(self.now, period.start, period.end),
            self.plan().months,
        );
        let mut unused = self.price_of(&period) * &left;
        self.take(change);
        if period.is_trial() {
            return;
        }
        let is_of_plan = matches!(change, Change::Plan(_));
        if period.on_first_plan.is_none() {
            unused *= whole(1) - &period.given_back;
            period.on_first_plan = is_of_plan.then(|| whole(1) - &left);
            period.items_changed |= !is_of_plan;
        }
        self.sell(-unused);
        if months != self.plan().months {
            return self.start_cycles();
        }
        self.sell(self.price_of(&period) * left);
        if is_of_plan {
            self.sell_setup();
            self.open_meter(&period);
        }
        self.period = Some(period);
    }

    fn meter_of(&self, minutes_ago: i64) -> Option<usize> {
        let at = self.now - TimeDelta::minutes(minutes_ago);
        self.meters
            .iter()
            .position(|meter| (meter.start..meter.end).contains(&at))
    }

    fn count(&mut self, units: i64, minutes_ago: i64) {
        self.last_used_at = Some(self.now);
        let Some(place) = self.meter_of(minutes_ago) else {
            return;
        };
        let total = |meters: &[Meter]| meters[place..].iter().map(Meter::cost).sum::<BigRational>();
        let before = total(&self.meters);
        self.meters[place].units += units;
        for later in place + 1..self.meters.len() {
            if self.meters[later].goes_on {
                self.meters[later].free_used_before = self.meters[later - 1].free_used();
            }
        }
        let mut cost = total(&self.meters) - before;
        self.roundings += i64::from(!cost.is_integer() || !self.meters[place].factor.is_integer());
        self.promotions.sort_by_key(|(_, end)| *end);
        for (left, _) in self
            .promotions
            .iter_mut()
            .filter(|(_, end)| *end > self.now)
        {
            let drawn = left.clone().min(cost.clone());
            *left -= &drawn;
            cost -= drawn;
        }
        self.sell(cost);
    }
}

/// Of the time from a start to an end, what is left at a moment.
fn share(now: Time, start: Time, end: Time) -> BigRational {
    fraction((end - now).num_seconds(), (end - start).num_seconds())
}

impl Period {
    fn new(start: Time, end: Time, cycles: BigRational, off: Option<Off>) -> Self {
        Self {
            start,
            end,
            cycles,
            off,
            billed_in_advance: whole(0),
            given_back: whole(0),
            on_first_plan: None,
            items_changed: false,
        }
    }

    fn is_trial(&self) -> bool {
        self.cycles.is_zero()
    }

    /// What a percentage off leaves.
    fn factor(&self) -> BigRational {
        match self.off {
            Some(Off::BasisPoints(off)) => fraction(10_000 - off, 10_000),
            _ => whole(1),
        }
    }
}

impl Meter {
    fn free(&self) -> i64 {
        (self.tariff.included - self.free_used_before).max(0)
    }

    fn free_used(&self) -> i64 {
        self.free_used_before + self.units.min(self.free())
    }

    fn cost(&self) -> BigRational {
        cost_of(&self.tariff, self.units - self.free()) * &self.factor
    }
}
