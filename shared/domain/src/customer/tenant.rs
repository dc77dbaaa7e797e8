//! The party that is billed.

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::Value;
use uuid::Uuid;

use super::{BillingProfile, VatIdStatus, tax_id};
use crate::access::Access;
use crate::locale::Locale;
use crate::time::Zone;
use crate::{Reason, Result, Timestamp, text};

/// Where a tenant is, or the company.
#[derive(Debug, Clone)]
pub struct Region {
    pub country: String,
    /// False where the company's only stands in for a tenant's.
    pub is_given: bool,
    pub locale: Locale,
    pub timezone: Zone,
}

/// How words and days are written for a tenant.
#[derive(Debug, Clone, Copy)]
pub struct Reader {
    pub locale: Locale,
    pub zone: Zone,
}

impl Region {
    /// That of one of this company's tenants. Abroad, it has the language of its own country.
    pub fn of_tenant_in(&self, country: Option<&str>) -> Self {
        let abroad = country.filter(|country| *country != self.country);
        Self {
            country: abroad.unwrap_or(&self.country).into(),
            is_given: country.is_some(),
            locale: abroad.map_or(self.locale, Locale::of_country),
            timezone: self.timezone,
        }
    }
}

/// A country's two letters, in upper case.
pub fn read_country(text: &str) -> Result<String, String> {
    let is_code = text.len() == 2 && text.bytes().all(|letter| letter.is_ascii_alphabetic());
    is_code
        .then(|| text.to_uppercase())
        .ok_or_else(|| "Must be a country's two letters, such as BR.".into())
}

named_enum! {
    pub enum TenantStatus as "tenant_status" { Provisioning, Active, Suspended, Canceled }
}

named_enum! {
    pub enum TenantKind as "tenant_kind" { Horizontal, Vertical, Mixed }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Tenant {
    pub id: Uuid,
    pub name: String,
    pub slug: String,
    pub external_id: Option<String>,
    pub document: Option<String>,
    pub kind: Option<TenantKind>,
    pub country: String,
    pub timezone: Zone,
    pub locale: Locale,
    /// The host app's own settings. Dunlin reads only `features`.
    pub settings: Value,
    pub profile: BillingProfile,

    pub search_text: String,
    pub plan_id: Option<Uuid>,
    /// The current subscription.
    pub subscription_id: Option<Uuid>,
    pub status: TenantStatus,
    /// Access as of the last change, which is how the next change is noticed.
    pub access: Access,
    /// What the last mail about access said.
    pub announced_access: Access,
    pub access_until: Option<Timestamp>,
    /// When dunning next has to look at this tenant.
    pub dunning_due_at: Option<Timestamp>,
    pub provisioned_at: Option<Timestamp>,
    pub reactivated_at: Option<Timestamp>,
    pub canceled_at: Option<Timestamp>,
    pub cancel_reason: Option<String>,
    /// When a canceled tenant's personal data is erased.
    pub retained_until: Option<Timestamp>,
    pub erased_at: Option<Timestamp>,
    pub created_at: Timestamp,
    pub updated_at: Timestamp,
    /// Otherwise its country is only the company's.
    pub is_country_given: bool,
    /// An invoice had to take it for a domestic buyer, and it still has no country.
    pub is_taxed_without_country: bool,
    /// Until VIES confirms one, its ids are then no longer believed.
    pub had_vat_id_rejected: bool,
    pub vat_id_status: Option<VatIdStatus>,
    /// Its import has not gone live, so it is neither billed nor mailed.
    pub awaits_go_live: bool,
}

/// The booleans in a tenant's `settings.features`.
pub fn switches_in(features: &Value) -> BTreeMap<String, bool> {
    let switches = features.as_object().into_iter().flatten();
    switches
        .filter_map(|(key, value)| Some((key.clone(), value.as_bool()?)))
        .collect()
}

impl Tenant {
    /// A tenant with nothing but its name, which is yet to be provisioned.
    pub fn named(name: String, slug: String, region: Region, now: Timestamp) -> Self {
        Self {
            id: Uuid::now_v7(),
            name,
            slug,
            external_id: None,
            document: None,
            kind: None,
            country: region.country,
            is_country_given: region.is_given,
            is_taxed_without_country: false,
            had_vat_id_rejected: false,
            vat_id_status: None,
            awaits_go_live: false,
            timezone: region.timezone,
            locale: region.locale,
            settings: Value::Object(Default::default()),
            profile: BillingProfile::default(),

            search_text: String::new(),
            plan_id: None,
            subscription_id: None,
            status: TenantStatus::Provisioning,
            access: Access::None,
            announced_access: Access::Full,
            access_until: None,
            dunning_due_at: None,
            provisioned_at: None,
            reactivated_at: None,
            canceled_at: None,
            cancel_reason: None,
            retained_until: None,
            erased_at: None,
            created_at: now,
            updated_at: now,
        }
    }

    pub fn require_not_canceled(&self) -> Result<()> {
        self.canceled_at
            .map_or(Ok(()), |_| Err(Reason::TenantCanceled.conflict()))
    }

    pub fn require_not_erased(&self) -> Result<()> {
        self.erased_at
            .map_or(Ok(()), |_| Err(Reason::TenantErased.conflict()))
    }

    pub fn reader(&self) -> Reader {
        Reader {
            locale: self.locale,
            zone: self.timezone,
        }
    }

    pub fn switches(&self) -> BTreeMap<String, bool> {
        switches_in(&self.settings["features"])
    }

    pub fn masked_document(&self) -> Option<String> {
        self.document
            .as_deref()
            .map(|bare| tax_id::masked(bare, &self.country))
    }

    /// The billing profile, with the tenant's own name and document where it has none.
    pub fn invoiced_as(&self) -> BillingProfile {
        let mut profile = BillingProfile {
            country: self.known_country(),
            ..self.profile.clone()
        };
        profile.legal_name.get_or_insert_with(|| self.name.clone());
        profile.document = profile.document.or_else(|| self.masked_document());
        profile
    }

    /// The name comes first, so that sorting by this sorts by name.
    pub fn fold_for_search(&self) -> String {
        let document = self.document.as_deref().unwrap_or_default();
        let [legal_name, vat_id, email] = [
            &self.profile.legal_name,
            &self.profile.vat_id,
            &self.profile.email,
        ]
        .map(|text| text.as_deref().unwrap_or_default());
        [&self.name, &self.slug, document, legal_name, vat_id, email]
            .map(text::fold)
            .join("\n")
    }
}
