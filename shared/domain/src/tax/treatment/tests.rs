use serde_json::json;

use super::TaxScheme::*;
use super::*;
use crate::customer::{ProfileEdit, Region, Seller};
use crate::locale::Locale;
use crate::role::Actor;
use crate::tax::{TaxRateEdit, TaxRates};
use crate::time::Zone;
use crate::{Reason, Timestamp};

const FRENCH_ID: &str = "FR40303265045";
const GERMAN_ID: &str = "DE136695976";

/// `place` is a country, and then any region and postal code.
fn buyer(place: &str, vat_id: &str) -> Tenant {
    let region = Region {
        country: "BR".into(),
        is_given: false,
        locale: Locale::En,
        timezone: Zone(chrono_tz::UTC),
    };
    let (mut tenant, mut parts) = (
        Tenant::named("A".into(), "a".into(), region, Timestamp::default()),
        place.split('/'),
    );
    let address =
        json!({ "country": parts.next(), "region": parts.next(), "postal_code": parts.next() });
    let edit = ProfileEdit {
        address: Some(Some(address)),
        vat_id: Some((!vat_id.is_empty()).then(|| vat_id.into())),
        ..ProfileEdit::default()
    };
    tenant.edit_profile(edit, Actor::Staff).unwrap();
    tenant
}

/// Each is a name, a percentage, a country, and any region, first day and last day.
fn rates(rows: &[&str]) -> crate::Result<TaxRates> {
    let mut rates = TaxRates::default();
    for row in rows {
        let cells = Vec::from_iter(row.split('/'));
        let cell = |place: usize| {
            cells
                .get(place)
                .filter(|cell| !cell.is_empty())
                .map(|cell| cell.to_string())
        };
        let day = |place| Some(cell(place).map(|day| day.parse().unwrap()));
        let edit = TaxRateEdit {
            name: cell(0),
            percent: cells[1].parse().ok(),
            country: cell(2),
            region: Some(cell(3)),
            first_day: day(4),
            last_day: day(5),
        };
        rates
            .0
            .push(rates.edited(None, edit, Timestamp::default())?);
    }
    Ok(rates)
}

/// By a German seller, on 1 April 2028.
fn taxed(eu_vat: EuVat, rows: &[&str], buyer: &Tenant) -> Option<(TaxScheme, String)> {
    let company = Company {
        eu_vat,
        seller: Seller {
            country: Some("DE".into()),
            ..Seller::default()
        },
        ..Company::default()
    };
    let treatment = TaxSetup {
        company: &company,
        rates: &rates(rows).unwrap(),
        zone: Zone(chrono_tz::UTC),
        now: "2028-04-01T00:00:00Z".parse().unwrap(),
    }
    .treatment_of(buyer)?;
    Some((
        treatment.scheme,
        format!("{} {}", treatment.country.clone()?, treatment.percent()),
    ))
}

#[test]
fn eu_vat_follows_the_buyers_place_and_id() {
    for (eu_vat, place, vat_id, scheme, tax) in [
        (EuVat::Oss, "DE", "", Domestic, "DE 19"),
        (EuVat::Oss, "DE", GERMAN_ID, Domestic, "DE 19"),
        (EuVat::Oss, "DE", FRENCH_ID, Domestic, "DE 19"),
        (EuVat::Oss, "FR", FRENCH_ID, ReverseCharge, "FR 0"),
        (EuVat::Domestic, "FR", FRENCH_ID, ReverseCharge, "FR 0"),
        (EuVat::Oss, "", FRENCH_ID, ReverseCharge, "FR 0"),
        (EuVat::Oss, "FR", GERMAN_ID, Oss, "FR 20"),
        (EuVat::Oss, "FR", "GB980780684", Oss, "FR 20"),
        (EuVat::Oss, "FR", "", Oss, "FR 20"),
        (EuVat::Oss, "FI", "", Oss, "FI 25.5"),
        (EuVat::Oss, "MC", "", Oss, "FR 20"),
        (EuVat::Domestic, "FI", "", Domestic, "DE 19"),
        (EuVat::Oss, "US", "", OutsideEu, "US 0"),
        (EuVat::Oss, "ES//38001", "", OutsideEu, "ES 0"),
        (EuVat::Oss, "", "", Domestic, "DE 19"),
    ] {
        assert_eq!(
            taxed(eu_vat, &[], &buyer(place, vat_id)),
            Some((scheme, tax.into())),
            "{eu_vat} {place} {vat_id}"
        );
    }
}

#[test]
fn a_rejected_id_ends_reverse_charge_and_an_exemption_waives_any_rate() {
    let mut tenant = Tenant {
        had_vat_id_rejected: true,
        ..buyer("FR", FRENCH_ID)
    };
    assert_eq!(taxed(EuVat::Oss, &[], &tenant), Some((Oss, "FR 20".into())));
    tenant.profile.tax_exempt_reason = Some("An embassy".into());
    assert_eq!(
        taxed(EuVat::Oss, &[], &tenant),
        Some((Exempt, "FR 0".into()))
    );
}

#[test]
fn all_of_staffs_rates_that_match_apply() {
    let rows = [
        "GST/5/CA",
        "QST/9.975/CA/QC",
        "VAT/20/GB///2028-03-31",
        "VAT/21/GB//2028-04-01",
        "IVA/22/ES",
        "IVA/23/PT",
        "IVA/16/PT/Açores",
        "MwSt/7/DE",
    ];
    for (eu_vat, place, scheme, tax) in [
        (EuVat::Off, "DE", Domestic, "DE 7"),
        (EuVat::Off, "CA/ON", Abroad, "CA 5"),
        (EuVat::Off, "ca/CA-qc", Abroad, "CA 14.975"),
        (EuVat::Off, "US", Untaxed, "US 0"),
        (EuVat::Oss, "UK", Abroad, "GB 21"),
        (EuVat::Oss, "ES", Oss, "ES 22"),
        (EuVat::Oss, "ES//35001", OutsideEu, "ES 0"),
        (EuVat::Oss, "PT/acores", Oss, "PT 16"),
    ] {
        assert_eq!(
            taxed(eu_vat, &rows, &buyer(place, "")),
            Some((scheme, tax.into())),
            "{place}"
        );
    }
    assert_eq!(taxed(EuVat::Off, &rows[2..3], &buyer("GB", "")), None);
}

#[test]
fn a_rate_that_would_be_charged_twice_or_makes_no_sense_is_refused() {
    for (rows, reason) in [
        (
            &["VAT/20/GB", "vat/21/GB//2028-04-01"][..],
            Reason::TaxRateOverlaps,
        ),
        (
            &["VAT/20/GB///2028-04-01", "VAT/21/GB//2028-04-01"],
            Reason::TaxRateOverlaps,
        ),
        (&["VAT/120/GB"], Reason::InvalidFields),
        (&["VAT/20/XX"], Reason::InvalidFields),
        (&["VAT/20/GB//2028-04-02/2028-04-01"], Reason::InvalidFields),
    ] {
        assert_eq!(rates(rows).unwrap_err().reason(), reason, "{rows:?}");
    }
}
