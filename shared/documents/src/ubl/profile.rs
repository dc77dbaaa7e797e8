//! What an e-invoice needs for the standard itself, for Peppol BIS and for XRechnung.

use dunlin_domain::{Error, Reason, Result, named_enum};

use super::{EInvoice, Party};

named_enum! {
    pub enum UblProfile {
        En16931,
        Peppol,
        Xrechnung,
    }
}

/// Peppol's code for each state's VAT ids. It addresses Danish, Finnish and Swedish parties by other numbers.
#[rustfmt::skip]
const PEPPOL_SCHEMES: [(&str, &str); 24] = [
    ("AT", "9914"), ("BE", "9925"), ("BG", "9926"), ("CY", "9928"), ("CZ", "9929"), ("DE", "9930"),
    ("EE", "9931"), ("EL", "9933"), ("ES", "9920"), ("FR", "9957"), ("HR", "9934"), ("HU", "9910"),
    ("IE", "9935"), ("IT", "0211"), ("LT", "9937"), ("LU", "9938"), ("LV", "9939"), ("MT", "9943"),
    ("NL", "9944"), ("PL", "9945"), ("PT", "9946"), ("RO", "9947"), ("SI", "9949"), ("SK", "9950"),
];

/// Peppol asks more of a seller in these than Dunlin knows.
const NATIONAL_RULES: [&str; 6] = ["DK", "GR", "IS", "NL", "NO", "SE"];

impl UblProfile {
    pub(super) fn customization(self) -> &'static str {
        match self {
            Self::En16931 => "urn:cen.eu:en16931:2017",
            Self::Peppol => {
                "urn:cen.eu:en16931:2017#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0"
            }
            Self::Xrechnung => {
                "urn:cen.eu:en16931:2017#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0"
            }
        }
    }
}

impl Party {
    /// Its electronic address, after that address's scheme.
    pub(super) fn endpoint(&self) -> Option<(&'static str, &str)> {
        self.peppol_endpoint()
            .or(self.email.as_deref().map(|email| ("EM", email)))
    }

    fn peppol_endpoint(&self) -> Option<(&'static str, &str)> {
        let id = self.vat_id.as_deref()?;
        PEPPOL_SCHEMES
            .iter()
            .find(|(prefix, _)| id.starts_with(prefix))
            .map(|(_, scheme)| (*scheme, id))
    }

    fn is_in(&self, countries: &[&str]) -> bool {
        self.address
            .country
            .as_deref()
            .is_some_and(|country| countries.contains(&country))
    }
}

impl EInvoice {
    pub(super) fn choose_profile(&self, asked: Option<UblProfile>) -> Result<UblProfile> {
        let by_buyer = [
            self.buyer.is_in(&["DE"]).then_some(UblProfile::Xrechnung),
            Some(UblProfile::Peppol),
        ];
        let best = by_buyer
            .into_iter()
            .flatten()
            .find(|profile| self.missing_for(*profile).is_empty());
        let profile = asked.or(best).unwrap_or(UblProfile::En16931);
        match self.missing_for(profile).join("; ") {
            missing if missing.is_empty() => Ok(profile),
            missing => Err(Error::conflict(
                Reason::EInvoiceIncomplete,
                format!(
                    "For an e-invoice ({profile}), {} lacks: {missing}. A document keeps the details that it was issued with.",
                    self.number
                ),
            )),
        }
    }

    fn missing_for(&self, profile: UblProfile) -> Vec<&'static str> {
        let (seller, buyer) = (&self.seller, &self.buyer);
        let is_peppol = profile == UblProfile::Peppol;
        // Between two German parties, Peppol has XRechnung's rules.
        let is_german = profile == UblProfile::Xrechnung
            || is_peppol && seller.is_in(&["DE"]) && buyer.is_in(&["DE"]);
        let needs_address = is_german || is_peppol && seller.is_in(&["IT"]);
        let checks = [
            (seller.name.is_none(), "the company's legal_name"),
            (
                seller.vat_id.is_none() && seller.document.is_none(),
                "the company's vat_id or document",
            ),
            (
                seller.address.country.is_none(),
                "the company's address.country",
            ),
            (buyer.name.is_none(), "the billing profile's legal_name"),
            (
                buyer.address.country.is_none(),
                "the billing profile's address.country",
            ),
            (
                self.currency.decimals() > 2,
                "a currency with at most two decimals",
            ),
            (self.has_stacked_rates, "a single tax rate on each line"),
            (self.items.is_empty(), "a line"),
            (
                is_peppol && seller.peppol_endpoint().is_none(),
                "a vat_id of the company that is an address in Peppol",
            ),
            (
                is_peppol && buyer.peppol_endpoint().is_none(),
                "a vat_id of the billing profile that is an address in Peppol",
            ),
            (
                is_peppol && seller.is_in(&NATIONAL_RULES),
                "the details that Peppol asks of a seller in the company's country",
            ),
            (
                needs_address && seller.address.line1.is_none(),
                "the company's address.line1",
            ),
            (
                needs_address && seller.address.city.is_none(),
                "the company's address.city",
            ),
            (
                needs_address && seller.address.postal_code.is_none(),
                "the company's address.postal_code",
            ),
            (is_german && seller.email.is_none(), "the company's email"),
            (is_german && seller.phone.is_none(), "the company's phone"),
            (
                is_german && buyer.address.city.is_none(),
                "the billing profile's address.city",
            ),
            (
                is_german && buyer.address.postal_code.is_none(),
                "the billing profile's address.postal_code",
            ),
            (
                is_german && buyer.endpoint().is_none(),
                "the billing profile's email or vat_id",
            ),
        ];
        checks
            .into_iter()
            .filter(|(is_missing, _)| *is_missing)
            .map(|(_, what)| what)
            .collect()
    }
}
