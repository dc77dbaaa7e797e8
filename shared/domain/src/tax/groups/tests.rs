use super::*;
use crate::tax::TaxCategory;
use TaxScheme::*;

fn treatment(scheme: TaxScheme, percent: Option<i64>) -> Treatment {
    let rates = percent.map(|percent| Rate {
        name: "VAT".into(),
        percent: percent.into(),
        region: None,
    });
    Treatment {
        scheme,
        rates: Vec::from_iter(rates),
        ..Treatment::default()
    }
}

fn group(percent: i64, base: i64, tax: i64) -> TaxGroup {
    TaxGroup {
        treatment: treatment(Domestic, Some(percent)),
        base,
        amounts: vec![tax],
    }
}

#[test]
fn a_part_has_its_share_of_the_tax_and_any_other_amount_is_taxed_at_the_rate() {
    // Its tax is not 25%, so that the two ways differ.
    let whole = group(25, 900, 100);
    for (amount, tax) in [(500, 50), (1000, 100), (2000, 400), (-500, -100)] {
        assert_eq!(whole.part(amount), group(25, amount - tax, tax));
    }
}

#[test]
fn what_is_given_back_comes_from_the_groups_that_are_wanted_and_then_in_order() {
    let groups = TaxGroups(vec![
        group(25, 800, 200),
        group(10, 1000, 100),
        group(5, 1000, 50),
    ]);
    for (amount, wanted_of_first, given) in [
        (500, 0, vec![group(25, 400, 100)]),
        (1550, 500, vec![group(25, 800, 200), group(10, 500, 50)]),
    ] {
        let wanted = |each: &Treatment| {
            if *each == groups[0].treatment {
                wanted_of_first
            } else {
                0
            }
        };
        assert_eq!(
            groups.give_back(&TaxGroups::default(), amount, wanted).0,
            given
        );
    }
}

#[test]
fn a_document_says_why_it_bears_no_tax() {
    for (schemes, reason, words) in [
        (vec![Domestic], None, None),
        (vec![Domestic, Untaxed], None, None),
        (vec![Untaxed], None, Some("tax")),
        (vec![ReverseCharge, Untaxed], None, Some("everse charge")),
        (vec![Exempt], Some("An embassy"), Some("An embassy")),
    ] {
        let groups = TaxGroups(Vec::from_iter(
            schemes
                .iter()
                .map(|scheme| TaxGroup::empty(treatment(*scheme, None))),
        ));
        let note = groups.note(reason, Locale::of_country("US"));
        assert_eq!(note.is_some(), words.is_some(), "{schemes:?}");
        assert!(
            note.zip(words)
                .is_none_or(|(note, words)| note.contains(words)),
            "{schemes:?}"
        );
    }
}

#[test]
fn each_row_of_the_report_has_a_name_and_a_category() {
    for (scheme, percent, name, category) in [
        (Domestic, Some(19), "VAT", TaxCategory::Standard),
        (Oss, Some(0), "VAT", TaxCategory::ZeroRated),
        (
            ReverseCharge,
            None,
            "Reverse charge",
            TaxCategory::ReverseCharge,
        ),
        (OutsideEu, None, "Not taxed", TaxCategory::OutOfScope),
    ] {
        let group = TaxGroup::empty(treatment(scheme, percent));
        let row = group.by_rate().next().unwrap();
        assert_eq!(
            (row.name(), scheme.category(row.percent())),
            (name, category)
        );
    }
}

#[test]
fn a_price_that_includes_tax_loses_what_is_charged_and_what_is_waived() {
    for (percent, waived, net) in [
        (Some(25), 0, 8000),
        (None, 25, 8000),
        (Some(5), 20, 8000),
        (None, 0, 10_000),
    ] {
        let treatment = Treatment {
            waived_percent: waived.into(),
            ..treatment(Domestic, percent)
        };
        assert_eq!(treatment.without_tax(10_000), net);
    }
}
