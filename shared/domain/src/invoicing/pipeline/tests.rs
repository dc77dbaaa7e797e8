use crate::subscription::Reduction;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use strum::VariantArray;

use super::*;
use crate::catalog::{BillingCycle, Price};
use crate::invoicing::LineKind::{self, Charge, RemainingTime, UnusedTime};
use crate::locale::Locale;
use crate::time::Zone;
use InvoiceKind::{OneOff, Renewal};

const BRL: Currency = Currency::BRL;

fn items(prices: &[(i64, i64)]) -> Items {
    let item = |&(amount, quantity): &(i64, i64)| {
        let price = Price {
            per_seat: true,
            ..Price::flat(BillingCycle::Monthly, amount, BRL)
        };
        Items::of(&price, quantity).0
    };
    Items(prices.iter().flat_map(item).collect())
}

fn pending(&(kind, amount): &(LineKind, i64)) -> PendingLine {
    PendingLine::new(
        BRL,
        Line {
            kind,
            ..Line::single("Pending", amount)
        },
    )
}

fn applied(reduction: Reduction) -> AppliedDiscount {
    AppliedDiscount {
        reduction,
        coupon: None,
    }
}

fn input<'a>(
    kind: InvoiceKind,
    items: &'a Items,
    discount: Option<&'a AppliedDiscount>,
    pending: Vec<PendingLine>,
) -> Input<'a> {
    let [start, end] =
        ["2028-04-01T00:00:00Z", "2028-05-01T00:00:00Z"].map(|time| time.parse().unwrap());
    Input {
        invoice_id: Uuid::nil(),
        kind,
        currency: BRL,
        reader: Reader {
            locale: Locale::of_country("US"),
            zone: Zone(chrono_tz::UTC),
        },
        period: Some(PeriodCharge {
            plan: "Team",
            items,
            discount,
            time: Period { start, end },
            cycles: BillingCycle::Monthly
                .interval()
                .counted_from(start, Zone(chrono_tz::UTC)),
        }),
        charges: Vec::new(),
        pending,
        credit: 0,
        drawn: 0,
    }
}

#[test]
fn a_discount_is_rounded_once_and_spread_over_the_periods_lines() {
    for (prices, discount, parts, total) in [
        (
            &[(3333, 3)][..],
            Reduction::BasisPoints(5000),
            &[5000][..],
            4999,
        ),
        (
            &[(333, 1), (333, 1), (334, 1)],
            Reduction::Amount(100),
            &[33, 33, 34],
            900,
        ),
        (
            &[(100, 1), (300, 1)],
            Reduction::Amount(9000),
            &[100, 300],
            0,
        ),
    ] {
        let output = calculate(input(
            Renewal,
            &items(prices),
            Some(&applied(discount)),
            Vec::new(),
        ))
        .unwrap();
        let found = Vec::from_iter(output.lines.iter().map(|line| line.discount));
        assert_eq!((&found[..], output.total.amount), (parts, total));
    }
}

#[test]
fn an_invoice_of_100_takes_pending_lines() {
    for (kind, waiting, lines, left) in [
        (Renewal, &[(Charge, 40)][..], &[100, 40][..], &[][..]),
        // A total below zero is carried forward.
        (Renewal, &[(UnusedTime, -150)], &[100, -150, 50], &[]),
        (OneOff, &[(Charge, 40)], &[100], &[40]),
        (
            OneOff,
            &[(UnusedTime, -50), (RemainingTime, 80)],
            &[100],
            &[-50, 80],
        ),
        (
            OneOff,
            &[(UnusedTime, -50), (RemainingTime, 10)],
            &[100, -50, 10],
            &[],
        ),
    ] {
        let output = calculate(input(
            kind,
            &items(&[(100, 1)]),
            None,
            waiting.iter().map(pending).collect(),
        ))
        .unwrap();
        let billed = Vec::from_iter(output.lines.iter().map(|line| line.amount));
        let waits = Vec::from_iter(output.pending.iter().map(|each| each.line.amount));
        assert_eq!(
            (&billed[..], &waits[..]),
            (lines, left),
            "{kind} with {waiting:?}"
        );
    }
}

#[test]
fn credit_pays_the_total_and_leaves_the_subtotal_alone() {
    for (credit, applied) in [(0, 0), (30, 30), (140, 100)] {
        let items = items(&[(100, 1)]);
        let output = calculate(Input {
            credit,
            ..input(Renewal, &items, None, Vec::new())
        })
        .unwrap();
        assert_eq!(
            (
                output.subtotal.amount,
                output.total.amount,
                output.credit_applied
            ),
            (100, 100, applied)
        );
    }
}

#[test]
fn a_line_that_waited_is_worded_in_the_language_of_the_day_it_is_invoiced() {
    let items = items(&[(100, 1)]);
    let mut input = input(Renewal, &items, None, Vec::new());
    let unused = Calculation::UnusedTime {
        plan: "Team".into(),
        item: None,
        rate: 100,
    };
    input.pending.push(PendingLine::new(
        BRL,
        Line::calculated(unused, -10, None, input.reader),
    ));
    input.reader.locale = Locale::of_country("BR");
    assert_eq!(
        calculate(input).unwrap().lines[1].description,
        "Tempo não utilizado de Team"
    );
}

#[test]
fn an_amount_that_overflows_is_an_error() {
    assert!(
        calculate(input(
            Renewal,
            &items(&[(i64::MAX / 2, 3)]),
            None,
            Vec::new()
        ))
        .is_err()
    );
}

#[test]
fn whatever_comes_in_no_cent_is_lost_or_made_and_the_sums_add_up() {
    let dollars: Currency = "USD".parse().unwrap();
    for seed in 0..5000 {
        let mut random = StdRng::seed_from_u64(seed);
        let prices = Vec::from_iter(
            (0..random.random_range(0..4))
                .map(|_| (random.random_range(0..9999), random.random_range(1..9))),
        );
        let reduction = [
            None,
            Some(Reduction::Amount(random.random_range(1..30_000))),
            Some(Reduction::BasisPoints(random.random_range(1..=10_000))),
        ][random.random_range(0..3)];
        let waiting = Vec::from_iter((0..random.random_range(0..7)).map(|_| {
            let (kind, sign) =
                [(Charge, 1), (RemainingTime, 1), (UnusedTime, -1)][random.random_range(0..3)];
            let currency = if random.random_bool(0.8) {
                BRL
            } else {
                dollars
            };
            PendingLine {
                currency,
                ..pending(&(kind, sign * random.random_range(1..30_000)))
            }
        }));
        let kind = InvoiceKind::VARIANTS[random.random_range(0..3)];

        let output = calculate(input(
            kind,
            &items(&prices),
            reduction.map(applied).as_ref(),
            waiting.clone(),
        ))
        .unwrap();

        let within = |currency, lines: &[PendingLine]| {
            Vec::from_iter(
                lines
                    .iter()
                    .filter(|each| each.currency == currency)
                    .map(|each| each.line.clone()),
            )
        };
        let value = |lines: &[PendingLine]| within(BRL, lines).iter().map(Line::net).sum::<i64>();
        let price: i64 = prices
            .iter()
            .map(|(amount, quantity)| amount * quantity)
            .sum();
        let (total, discount) = (
            output.total.amount,
            reduction.map_or(0, |reduction| reduction.of(price)),
        );
        assert_eq!(
            total - output.carried_forward + value(&output.pending),
            price - discount + value(&waiting),
            "seed {seed}"
        );
        assert_eq!(
            (output.lines.sum(Line::net), output.discount.amount),
            (total, discount),
            "seed {seed}"
        );
        assert_eq!(
            within(dollars, &output.pending),
            within(dollars, &waiting),
            "seed {seed}"
        );
        assert!(
            total == 0 || total > 0 && output.carried_forward == 0,
            "seed {seed}"
        );
        assert!(
            (output.lines.iter()).all(|line| (0..=line.amount.max(0)).contains(&line.discount)),
            "seed {seed}"
        );
    }
}
