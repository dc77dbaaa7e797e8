//! Whom invoices are made out to, and on which terms.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::Tenant;
use super::tax_id::{self, Document};
use crate::role::Actor;
use crate::{Error, Result};

const MAX_ADDRESS_BYTES: usize = 2000;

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
}

impl Tenant {
    /// Returns any warning.
    pub fn edit_profile(&mut self, edit: ProfileEdit, actor: Actor) -> Result<Option<String>> {
        self.require_not_canceled()?;
        let (country, old) = (&self.country, self.profile.clone());
        if edit
            .address
            .iter()
            .flatten()
            .any(|address| address.to_string().len() > MAX_ADDRESS_BYTES)
        {
            return Err(Error::invalid("address", "Must be under 2 kB."));
        }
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
        self.profile = BillingProfile {
            legal_name: edit.legal_name.unwrap_or(old.legal_name),
            document: document.map_or(old.document, |document| document.map(masked)),
            email: edit.email.unwrap_or(old.email),
            phone: edit.phone.unwrap_or(old.phone),
            address: edit.address.unwrap_or(old.address),
            days_until_due: edit.days_until_due.unwrap_or(old.days_until_due),
            purchase_order: edit.purchase_order.unwrap_or(old.purchase_order),
            cc: edit.cc.unwrap_or(old.cc),
        };
        Ok(warning)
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
