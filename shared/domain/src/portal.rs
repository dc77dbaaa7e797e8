//! What staff choose of the customer portal, and what a payer says when they leave.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::{Error, Result};

const DEFAULT_COLOR: &str = "#14614f";

named_enum! {
    /// What staff can turn off.
    pub enum PortalFeature {
        /// Subscribing, too.
        ChangePlan,
        ChangeItems,
        Coupons,
        /// Buying credit, the top-up and the cap.
        Spending,
        PaymentMethods,
        BillingDetails,
        Members,
        Cancel,
        /// By a mailed link or a password. The host app's links always work.
        SignIn,
        PricingPage,
    }
}

named_enum! {
    pub enum PortalPage { Home, Invoices, Plan, Usage, PaymentMethods, Details, Members, Cancel }
}

named_enum! {
    pub enum CancellationReason as "cancellation_reason" { TooExpensive, MissingFeatures, NotUsed, Switched, TooHard, Other }
}

named_enum! {
    pub enum OfferKind as "offer_kind" { Pause, Coupon, Plan }
}

/// What is offered to a payer who is about to cancel.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum RetentionOffer {
    Pause {
        months: i32,
    },
    Coupon(Uuid),
    /// It is offered only to those who pay more.
    Plan(Uuid),
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PortalSettings {
    color: Option<String>,
    pub disabled: Vec<PortalFeature>,
    pub offer: Option<RetentionOffer>,
}

stored_as_json!(PortalSettings);

impl PortalPage {
    pub fn path(self) -> String {
        match self {
            Self::Home => "/portal".into(),
            _ => format!("/portal/{self}").replace('_', "-"),
        }
    }
}

impl RetentionOffer {
    pub fn kind(self) -> OfferKind {
        match self {
            Self::Pause { .. } => OfferKind::Pause,
            Self::Coupon(_) => OfferKind::Coupon,
            Self::Plan(_) => OfferKind::Plan,
        }
    }
}

impl PortalSettings {
    pub fn allows(&self, feature: PortalFeature) -> bool {
        !self.disabled.contains(&feature)
    }

    pub fn color(&self) -> &str {
        self.color.as_deref().unwrap_or(DEFAULT_COLOR)
    }

    pub fn set_color(&mut self, text: Option<&str>) -> Result<()> {
        let read = |text: &str| {
            let digits = text.trim().trim_start_matches('#').to_lowercase();
            let is_color = digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
            is_color.then(|| format!("#{digits}")).ok_or_else(|| {
                Error::invalid("color", "Must be six hexadecimal digits, such as #14614f.")
            })
        };
        self.color = text.map(read).transpose()?;
        Ok(())
    }

    /// Black or white, whichever is easier to read on the colour. By WCAG's formula, one of them always passes.
    pub fn text_color(&self) -> &'static str {
        let [_, red, green, blue] = u32::from_str_radix(&self.color()[1..], 16)
            .unwrap_or(0)
            .to_be_bytes();
        let linear = |channel: u8| match f64::from(channel) / 255.0 {
            dark @ ..=0.04045 => dark / 12.92,
            light => ((light + 0.055) / 1.055).powf(2.4),
        };
        let luminance = 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
        if luminance > 0.179 { "#000" } else { "#fff" }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_readable_on_any_colour_and_nothing_else_is_one() {
        for (typed, expected) in [
            ("#14614F", Some(("#14614f", "#fff"))),
            (" ffdd00 ", Some(("#ffdd00", "#000"))),
            ("#757575", Some(("#757575", "#fff"))),
            ("#777777", Some(("#777777", "#000"))),
            ("red", None),
            ("#000;}a", None),
        ] {
            let mut settings = PortalSettings::default();
            let read = settings.set_color(Some(typed)).ok();
            assert_eq!(
                read.map(|()| (settings.color(), settings.text_color())),
                expected,
                "{typed}"
            );
        }
    }
}
