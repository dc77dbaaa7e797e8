//! What a price sells besides the plan itself.

use serde::{Deserialize, Serialize};

use super::{Features, Pricing};
use crate::money::Currency;
use crate::{Problems, text};

/// The keys that every subscription has.
pub const BASE: &str = "base";
pub const SEATS: &str = "seats";
/// The key of the line that brings a period up to its minimum.
pub const MINIMUM: &str = "minimum";

named_enum! {
    pub enum ComponentKind {
        /// Billed each period, to those who have chosen it.
        AddOn,
        /// Billed once, to every new subscriber.
        Setup,
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Component {
    pub key: String,
    pub name: String,
    pub kind: ComponentKind,
    pub pricing: Pricing,
    pub currency: Currency,
    /// They add to the plan's, for each unit.
    pub features: Features,
}

impl Component {
    /// A subscription keeps the price of its seats as it keeps an add-on's.
    pub(crate) fn of_seats(pricing: Pricing, currency: Currency) -> Self {
        Self {
            key: SEATS.into(),
            name: "Seats".into(),
            kind: ComponentKind::AddOn,
            pricing,
            currency,
            features: Features::default(),
        }
    }

    /// In minor units. `None` if it has more than 15 digits.
    pub fn cost(&self, quantity: i64) -> Option<i64> {
        self.currency
            .round(self.pricing.rate(quantity.into())?.exact)
    }

    pub(super) fn check(&self, path: &str, earlier: &[Self], problems: &mut Problems) {
        let key = format!("{path}.key");
        // Either mark may join its words.
        problems.check(&key, text::check_slug(&self.key));
        if [BASE, SEATS, MINIMUM].contains(&self.key.as_str()) {
            problems.add(&key, "This key is built in. Choose another.");
        } else if earlier.iter().any(|other| other.key == self.key) {
            problems.add(&key, "Another component has the same key.");
        }
        if self.kind == ComponentKind::Setup && !self.features.is_empty() {
            problems.add(
                &format!("{path}.features"),
                "A set-up fee gives no features.",
            );
        }
        self.pricing
            .check_for_item(&format!("{path}.pricing"), problems);
        self.features.check(&format!("{path}.features"), problems);
    }
}
