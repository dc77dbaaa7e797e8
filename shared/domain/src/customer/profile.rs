//! Whom invoices are made out to, and on which terms.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::tax_id::{self, Document};
use super::{Address, Tenant, VatIdStatus, vat_id};
use crate::role::Actor;
use crate::{Error, Result};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct BillingProfile {
    pub legal_name: Option<String>,
    pub document: Option<String>,
    pub email: Option<String>,
    pub phone: Option<String>,
    pub address: Option<Value>,
    /// The tenant's payment terms. With them, it gets what it buys before it pays.
    pub days_until_due: Option<u32>,
    pub purchase_order: Option<String>,
    /// Who gets copies of its billing mail. An issued invoice's profile must not gain even an empty list.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub cc: Vec<String>,
    pub vat_id: Option<String>,
    /// With one, it is exempt from tax.
    pub tax_exempt_reason: Option<String>,
    /// Only in the copy on a document: the country that the tenant was known to be in.
    pub country: Option<String>,
}

stored_as_json!(BillingProfile);

/// What is absent stays as it is, and `Some(None)` removes.
#[derive(Debug, Clone, Default)]
pub struct ProfileEdit {
    pub legal_name: Option<Option<String>>,
    pub document: Option<Option<String>>,
    pub email: Option<Option<String>>,
    pub phone: Option<Option<String>>,
    pub address: Option<Option<Value>>,
    pub days_until_due: Option<Option<u32>>,
    pub purchase_order: Option<Option<String>>,
    pub cc: Option<Vec<String>>,
    pub vat_id: Option<Option<String>>,
    pub tax_exempt: Option<bool>,
    pub tax_exempt_reason: Option<Option<String>>,
}

impl ProfileEdit {
    /// The reason from now on. A reason alone makes a tenant exempt, and removing it ends that.
    fn exemption(&self, old: Option<String>) -> Result<Option<String>> {
        match (
            self.tax_exempt,
            self.tax_exempt_reason.clone().unwrap_or(old),
        ) {
            (Some(false), _) => Ok(None),
            (Some(true), None) => Err(Error::invalid(
                "tax_exempt_reason",
                "Is required, since an exempt invoice must give the reason.",
            )),
            (_, reason) => Ok(reason),
        }
    }
}

impl Tenant {
    /// Returns any warning.
    pub fn edit_profile(&mut self, edit: ProfileEdit, actor: Actor) -> Result<Option<String>> {
        self.require_not_canceled()?;
        let (country, old) = (&self.country, self.profile.clone());
        let of_address = edit
            .address
            .iter()
            .flatten()
            .map(Address::check)
            .next()
            .transpose();
        let of_address = of_address
            .map_err(|problem| Error::invalid("address", problem))?
            .flatten();
        let tax_exempt_reason = edit.exemption(old.tax_exempt_reason.clone())?;
        if tax_exempt_reason != old.tax_exempt_reason {
            actor.require_staff("change an exemption from tax")?;
        }
        let read_id =
            |text: String| vat_id::read(&text).map_err(|problem| Error::invalid("vat_id", problem));
        let vat_id = edit
            .vat_id
            .map_or(Ok(old.vat_id.clone()), |text| text.map(read_id).transpose())?;
        if edit
            .days_until_due
            .is_some_and(|days| days != old.days_until_due)
        {
            actor.require_staff("change the days until an invoice is due")?;
        }
        let parse = |text: String| {
            Document::parse(&text, country).map_err(|problem| Error::invalid("document", problem))
        };
        let document = edit
            .document
            .map(|text| text.map(parse).transpose())
            .transpose()?;
        let warning = document.iter().flatten().find_map(Document::warning);
        let masked = |document: Document| tax_id::masked(&document.bare, country);
        if vat_id != old.vat_id {
            self.vat_id_status = vat_id
                .as_deref()
                .is_some_and(vat_id::is_of_eu)
                .then_some(VatIdStatus::Unchecked);
        }
        self.profile = BillingProfile {
            vat_id,
            tax_exempt_reason,
            country: None,
            legal_name: edit.legal_name.unwrap_or(old.legal_name),
            document: document.map_or(old.document, |document| document.map(masked)),
            email: edit.email.unwrap_or(old.email),
            phone: edit.phone.unwrap_or(old.phone),
            address: edit.address.unwrap_or(old.address),
            days_until_due: edit.days_until_due.unwrap_or(old.days_until_due),
            purchase_order: edit.purchase_order.unwrap_or(old.purchase_order),
            cc: edit.cc.unwrap_or(old.cc),
        };
        Ok(warning.or(of_address.map(|problem| {
            format!("The address is kept, but its country does not count for tax: {problem}")
        })))
    }

    /// Where it is for tax: by its address, else by the country that it was given, else by its VAT id.
    pub fn known_country(&self) -> Option<String> {
        let given = || {
            Address::country_code(&self.country)
                .ok()
                .filter(|_| self.is_country_given)
        };
        let of_id = || vat_id::country_of(self.profile.vat_id.as_deref()?);
        Address::read(self.profile.address.as_ref())
            .country
            .or_else(given)
            .or_else(of_id)
    }

    /// Whether staff have given it time to pay, so that nothing waits for a payment.
    pub(crate) fn has_payment_terms(&self) -> bool {
        self.profile.days_until_due.is_some_and(|days| days > 0)
    }

    /// Who gets its billing mail: the billing profile's address, else each owner, and then those who get copies.
    pub fn payers(&self, owners: &[String]) -> Vec<String> {
        let mut payers = self
            .profile
            .email
            .as_ref()
            .map_or(owners, std::slice::from_ref)
            .to_vec();
        for address in &self.profile.cc {
            if !payers.contains(address) {
                payers.push(address.clone());
            }
        }
        payers
    }
}
