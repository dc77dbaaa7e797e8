//! A card or a bank account that a gateway keeps, and that Dunlin can have charged.

use crate::locale::Locale;
use chrono::{NaiveDate, TimeDelta};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Timestamp;
use crate::gateway::{Gateway, PaymentMethod};

/// The most failures of one card within a time: Mastercard's limit in Brazil, and Visa's former one.
/// Each is the strictest that is reported.
const NETWORK_LIMITS: [(usize, TimeDelta); 2] =
    [(7, TimeDelta::days(1)), (15, TimeDelta::days(30))];

named_enum! {
    pub enum MethodType as "method_type" {
        Card,
        SepaDebit,
        AchDebit,
    }
}

named_enum! {
    /// Why a charge failed. Of two, the later one says more.
    pub enum Decline as "decline" {
        /// The gateway refused the request, so the payer's bank was never asked.
        GatewayError,
        Declined,
        InsufficientFunds,
        ExpiredCard,
        /// The payer has to confirm it, as with 3-D Secure.
        AuthenticationRequired,
        /// A hard decline, such as for a stolen card. The method is never charged again.
        Unusable,
    }
}

impl Decline {
    /// It never says that a card is lost or stolen, since its reader may be who has it.
    pub fn describe(self, locale: Locale) -> String {
        locale.text(&format!("decline-{self}").replace('_', "-"))
    }
}

/// What a gateway says of a saved method. It is stored, so a new field needs a default.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct MethodReport {
    pub id: String,
    pub kind: MethodType,
    pub brand: Option<String>,
    pub last4: Option<String>,
    pub expires_on: Option<NaiveDate>,
    /// The payer's, where the gateway wants it with each charge.
    pub ip_address: Option<String>,
}

fn label(kind: MethodType, brand: Option<&str>, last4: Option<&str>) -> String {
    let name = brand.map_or_else(|| kind.to_string().replace('_', " "), str::to_owned);
    last4
        .iter()
        .fold(name, |name, digits| format!("{name} •••• {digits}"))
}

impl MethodReport {
    pub fn label(&self) -> String {
        label(self.kind, self.brand.as_deref(), self.last4.as_deref())
    }
    /// A card of which only the token is known.
    pub fn card(id: impl Into<String>) -> Self {
        Self {
            id: id.into(),
            kind: MethodType::Card,
            brand: None,
            last4: None,
            expires_on: None,
            ip_address: None,
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct SavedMethod {
    pub id: Uuid,
    pub tenant_id: Uuid,
    pub gateway: Gateway,
    pub gateway_method_id: String,
    pub kind: MethodType,
    pub brand: Option<String>,
    pub last4: Option<String>,
    /// The last day on which a card works.
    pub expires_on: Option<NaiveDate>,
    pub ip_address: Option<String>,
    pub is_default: bool,
    /// Empty once it has been charged since.
    pub last_decline: Option<Decline>,
    /// Its failures of the last thirty days, oldest first.
    pub failed_at: Vec<Timestamp>,
    /// When its payer was told that it expires.
    pub reminded_at: Option<Timestamp>,
    pub removed_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

impl SavedMethod {
    pub(crate) fn new(
        tenant_id: Uuid,
        gateway: Gateway,
        report: &MethodReport,
        now: Timestamp,
    ) -> Self {
        Self {
            id: Uuid::now_v7(),
            tenant_id,
            gateway,
            gateway_method_id: report.id.clone(),
            kind: report.kind,
            brand: report.brand.clone(),
            last4: report.last4.clone(),
            expires_on: report.expires_on,
            ip_address: report.ip_address.clone(),
            is_default: false,
            last_decline: None,
            failed_at: Vec::new(),
            reminded_at: None,
            removed_at: None,
            created_at: now,
        }
    }

    pub fn is_usable(&self) -> bool {
        self.removed_at.is_none() && self.last_decline != Some(Decline::Unusable)
    }

    /// Such as `visa •••• 4242`.
    pub fn label(&self) -> String {
        label(self.kind, self.brand.as_deref(), self.last4.as_deref())
    }

    /// A gateway gives a card a new id each time that it is saved.
    pub(crate) fn is_same_card_as(&self, other: &Self) -> bool {
        self.last4.is_some()
            && (self.gateway, &self.brand, &self.last4, self.expires_on)
                == (other.gateway, &other.brand, &other.last4, other.expires_on)
    }

    pub(crate) fn remove(&mut self, now: Timestamp) {
        self.removed_at.get_or_insert(now);
        self.is_default = false;
    }

    pub(crate) fn note_failure(&mut self, decline: Decline, now: Timestamp) {
        if decline != Decline::GatewayError {
            self.last_decline = Some(decline);
            self.failed_at
                .retain(|moment| *moment + NETWORK_LIMITS[1].1 > now);
            self.failed_at.push(now);
        }
    }

    /// Until when another failure would pass a card network's limit.
    pub(crate) fn limited_until(&self) -> Option<Timestamp> {
        let until = |(most, within): &(usize, TimeDelta)| {
            Some(*self.failed_at.iter().nth_back(most - 1)? + *within)
        };
        NETWORK_LIMITS.iter().filter_map(until).max()
    }
}

impl From<MethodType> for PaymentMethod {
    fn from(kind: MethodType) -> Self {
        match kind {
            MethodType::Card => Self::CreditCard,
            MethodType::SepaDebit | MethodType::AchDebit => Self::Other,
        }
    }
}
