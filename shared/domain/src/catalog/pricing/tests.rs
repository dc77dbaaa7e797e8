use super::*;
use crate::money::Currency;

pub(crate) fn number(text: &str) -> Decimal {
    text.parse().unwrap()
}

/// Such as `5:7 10:6.5+20 :6`: each tier's end, its unit price and any fee.
pub(crate) fn tiers(text: &str) -> Vec<Tier> {
    let tier = |tier: &str| {
        let (up_to, prices) = tier.split_once(':').unwrap();
        let (unit_price, flat_price) = prices.split_once('+').unwrap_or((prices, "0"));
        Tier {
            up_to: up_to.parse().ok(),
            unit_price: number(unit_price),
            flat_price: number(flat_price),
        }
    };
    text.split_whitespace().map(tier).collect()
}

pub(crate) fn graduated(text: &str) -> Pricing {
    Pricing {
        model: Model::Graduated { tiers: tiers(text) },
        included: Decimal::ZERO,
    }
}

pub(crate) fn volume(text: &str) -> Pricing {
    Pricing {
        model: Model::Volume { tiers: tiers(text) },
        included: Decimal::ZERO,
    }
}

pub(crate) fn package(size: &str, price: &str, included: &str) -> Pricing {
    Pricing {
        model: Model::Package {
            package_size: number(size),
            package_price: number(price),
        },
        included: number(included),
    }
}

fn percentage(percent: &str, fixed_price: &str, minimum: &str, maximum: &str) -> Pricing {
    let model = Model::Percentage {
        percent: number(percent),
        fixed_price: number(fixed_price),
        minimum: minimum.parse().ok(),
        maximum: maximum.parse().ok(),
    };
    Pricing {
        model,
        included: Decimal::ZERO,
    }
}

#[test]
fn each_model_prices_a_quantity_and_the_sum_is_rounded_once() {
    const PLAIN: &str = "5:7 10:6.5 :6";
    const WITH_FEES: &str = "5:5+10 10:4+20 :3+30";
    for (pricing, quantities, cents) in [
        (graduated(PLAIN), "5", 3500),
        (graduated(PLAIN), "6", 4150),
        (graduated(PLAIN), "20", 12_750),
        (graduated(PLAIN), "5.5", 3825),
        (volume(PLAIN), "5", 3500),
        (volume(PLAIN), "6", 3900),
        (volume(PLAIN), "20", 12_000),
        (volume(PLAIN), "5.5", 3575),
        (graduated(WITH_FEES), "12", 11_100),
        (volume(WITH_FEES), "12", 6600),
        (graduated(WITH_FEES), "0", 1000),
        (volume(WITH_FEES), "0", 1000),
        (
            Pricing {
                included: 3.into(),
                ..graduated(PLAIN)
            },
            "9",
            4150,
        ),
        (package("100", "5", "100"), "100", 0),
        (package("100", "5", "100"), "200", 500),
        (package("100", "5", "100"), "201", 1000),
        (percentage("1.2", "0.10", "", ""), "200 100 50", 450),
        (percentage("2.99", "0", "1.75", "12"), "10 80 10000", 1614),
        (Pricing::per_unit(number("0.0004")), "1234", 49),
        (Pricing::per_unit(number("1.005")), "1", 101),
    ] {
        let exact = quantities
            .split(' ')
            .map(|quantity| pricing.rate(number(quantity)).unwrap().exact)
            .sum();
        assert_eq!(
            Currency::BRL.round(exact),
            Some(cents),
            "{quantities} at {pricing:?}"
        );
    }
}

#[test]
fn a_cost_that_is_too_large_is_no_cost() {
    let most = Decimal::from(MAX_AMOUNT);
    assert_eq!(Pricing::per_unit(most).rate(most), None);
    assert_eq!(Currency::BRL.round(most), None);
}

#[test]
fn a_pricing_that_makes_no_sense_names_its_field() {
    for (pricing, problem) in [
        (
            graduated("10:7 5:6 :5"),
            "p.tiers.1.up_to: Tier 2: Must end above 10, where it begins.",
        ),
        (
            volume("5:7 10:6"),
            "p.tiers.1.up_to: Tier 2: The last tier must have no end, or nothing prices the units above 10.",
        ),
        (
            volume(":7 :6"),
            "p.tiers.0.up_to: Tier 1: Only the last tier has no end.",
        ),
        (
            graduated("5:7 :-1"),
            "p.tiers.1.unit_price: Tier 2: Must not be negative.",
        ),
        (graduated(""), "p.tiers: Must not be empty."),
        (
            package("0", "5", "0"),
            "p.package_size: Must be more than zero.",
        ),
        (
            package("1", "5", "0.0000001"),
            "p.included: Must have at most 6 decimals.",
        ),
        (
            percentage("1", "0", "5", "4"),
            "p.maximum: Must not be below the minimum.",
        ),
        (
            Pricing::per_unit(number("0.0000000000001")),
            "p.unit_price: Must have at most 12 decimals.",
        ),
    ] {
        let mut problems = Problems::default();
        pricing.check("p", &mut problems);
        assert_eq!(problems.to_string(), problem);
    }
}

#[test]
fn a_percentage_prices_only_events_has_no_allowance_and_keeps_its_bounds_in_order() {
    let with_allowance = Pricing {
        included: 5.into(),
        ..percentage("1", "0", "", "")
    };
    for (pricing, is_for_item, is_sound) in [
        (percentage("1", "0", "2", "5"), false, true),
        (percentage("1", "0", "2", ""), false, true),
        (percentage("1", "0", "5", "2"), false, false),
        (percentage("1", "0", "", ""), true, false),
        (with_allowance, false, false),
    ] {
        let mut problems = Problems::default();
        match is_for_item {
            true => pricing.check_for_item("pricing", &mut problems),
            false => pricing.check("pricing", &mut problems),
        }
        assert_eq!(problems.into_result().is_ok(), is_sound, "{pricing:?}");
    }
}
