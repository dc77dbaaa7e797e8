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

fn still_waiting(before: &[PendingLine], output: &Output) -> Vec<PendingLine> {
    before
        .iter()
        .filter(|each| !output.taken.contains(&each.id))
        .cloned()
        .collect()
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
        usage_credit: UsageCredit::default(),
        treatment: None,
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
        let before = Vec::from_iter(waiting.iter().map(pending));
        let output = calculate(input(kind, &items(&[(100, 1)]), None, before.clone())).unwrap();
        let billed = Vec::from_iter(output.lines.iter().map(|line| line.amount));
        let waits = Vec::from_iter(
            still_waiting(&before, &output)
                .iter()
                .map(|each| each.line.amount),
        );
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
            total - output.carried_forward + value(&still_waiting(&waiting, &output)),
            price - discount + value(&waiting),
            "seed {seed}"
        );
        assert_eq!(
            (output.lines.sum(Line::net), output.discount.amount),
            (total, discount),
            "seed {seed}"
        );
        assert_eq!(
            within(dollars, &still_waiting(&waiting, &output)),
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

fn taxed_at(percent: &str) -> Treatment {
    let rate = crate::tax::Rate {
        name: "VAT".into(),
        percent: percent.parse().unwrap(),
        region: None,
    };
    Treatment {
        scheme: crate::tax::TaxScheme::Domestic,
        rates: vec![rate],
        ..Treatment::default()
    }
}

fn with_tax(prices: &[i64], tax_inclusive: bool, treatment: Treatment) -> Output {
    let mut items = items(&Vec::from_iter(prices.iter().map(|price| (*price, 1))));
    items.0[0].tax_inclusive = tax_inclusive;
    calculate(Input {
        treatment: Some(treatment),
        ..input(Renewal, &items, None, Vec::new())
    })
    .unwrap()
}

#[test]
fn tax_is_rounded_once_for_each_rate_and_spread_over_the_lines() {
    let exempt = Treatment {
        waived_percent: 10.into(),
        ..Treatment::default()
    };
    for (prices, is_inclusive, treatment, of_lines, base, total) in [
        (
            &[99, 99, 99][..],
            false,
            taxed_at("19"),
            &[19, 19, 18][..],
            297,
            353,
        ),
        (
            &[100_000, 5000],
            true,
            taxed_at("10"),
            &[9091, 454],
            95_455,
            105_000,
        ),
        (&[999], true, taxed_at("19"), &[160], 839, 999),
        (&[10_000], true, exempt.clone(), &[0], 9091, 9091),
        (&[10_000], false, exempt, &[0], 10_000, 10_000),
    ] {
        let output = with_tax(prices, is_inclusive, treatment);
        let found = Vec::from_iter(output.lines.iter().map(|line| line.tax));
        assert_eq!(
            (&found[..], output.taxes[0].base, output.total.amount),
            (of_lines, base, total)
        );
        assert_eq!(
            (output.taxes.tax(), output.taxes.total()),
            (of_lines.iter().sum(), total)
        );
    }
}

#[test]
fn an_inclusive_price_of_9_99_costs_9_99_at_every_rate() {
    for hundredths in 0..=10_000 {
        let output = with_tax(
            &[999],
            true,
            taxed_at(&money::Decimal::new(hundredths, 2).to_string()),
        );
        assert_eq!(
            (output.total.amount, output.taxes.total()),
            (999, 999),
            "{hundredths}"
        );
        assert_eq!(
            output.taxes.tax(),
            money::share(999, hundredths, 10_000 + hundredths)
        );
    }
}

#[test]
fn a_discount_lowers_each_rates_base_and_paid_credit_settles_the_total() {
    let mut lines = [(10_000, "19"), (5000, "7")].map(|(amount, percent)| Line {
        tax_treatment: Some(taxed_at(percent)),
        ..Line::single("Item", amount)
    });
    discount(&mut lines, Some(&applied(Reduction::Amount(3000))));
    let none = items(&[]);
    let output = calculate(Input {
        period: None,
        charges: lines.into(),
        credit: 3800,
        ..input(OneOff, &none, None, Vec::new())
    })
    .unwrap();
    assert_eq!(
        Vec::from_iter(output.lines.iter().map(|line| line.discount)),
        [2000, 1000]
    );
    assert_eq!(
        Vec::from_iter(output.taxes.by_rate().map(|each| (each.base, each.amount))),
        [(8000, 1520), (4000, 280)]
    );
    assert_eq!(
        (
            output.total.amount,
            output.total.amount - output.credit_applied
        ),
        (13_800, 10_000)
    );
}

#[test]
fn bought_credit_pays_the_rounded_tax_and_never_more_than_the_total() {
    let (none, line) = (
        items(&[]),
        Line {
            kind: LineKind::Usage,
            ..Line::single("Calls", BRL.round("0.014".parse().unwrap()).unwrap())
        },
    );
    let usage_credit = UsageCredit {
        promotional: 0,
        prepaid: 8,
        spare: 10_000,
    };
    let output = calculate(Input {
        period: None,
        charges: vec![line; 8],
        usage_credit,
        treatment: Some(taxed_at("40")),
        ..input(OneOff, &none, None, Vec::new())
    })
    .unwrap();
    assert_eq!(
        (
            output.taxes.tax(),
            output.total.amount,
            output.credit_applied
        ),
        (3, 11, 11)
    );
}
