//! Saved methods, and why a charge of one fails.

use chrono::{Months, NaiveDate};
use dunlin_domain::mirror::{Fact, Target};
use dunlin_domain::payments::{Decline, MethodReport, MethodType};
use serde_json::Value;

use super::event::SourceObject;
use crate::fields::Fields;

/// In the metadata of a set-up that Dunlin asked for. Other methods are not Dunlin's to charge.
pub const SETUP: &str = "dunlin_setup";

pub const TYPES: [(&str, MethodType); 3] = [
    ("card", MethodType::Card),
    ("sepa_debit", MethodType::SepaDebit),
    ("us_bank_account", MethodType::AchDebit),
];

const HARD_DECLINES: [&str; 11] = [
    "incorrect_number",
    "lost_card",
    "pickup_card",
    "stolen_card",
    "revocation_of_authorization",
    "revocation_of_all_authorizations",
    "highest_risk_level",
    "transaction_not_allowed",
    "account_closed",
    "no_account",
    "debit_not_authorized",
];

/// `details` is a payment method, or a charge's details of one. `None` for a kind that Dunlin cannot charge.
pub fn read(id: String, details: &Value) -> Option<MethodReport> {
    let (name, kind) = TYPES
        .into_iter()
        .find(|(name, _)| details["type"] == *name)?;
    let of_kind = &details[name];
    let number = |field: &str| u32::try_from(of_kind[field].as_u64()?).ok();
    let expires_on = || {
        NaiveDate::from_ymd_opt(
            number("exp_year")?.try_into().ok()?,
            number("exp_month")?,
            1,
        )?
        .checked_add_months(Months::new(1))?
        .pred_opt()
    };
    Some(MethodReport {
        id,
        kind,
        brand: of_kind["brand"].or(&of_kind["bank_name"]).text(),
        last4: of_kind["last4"].text(),
        expires_on: expires_on(),
        ip_address: None,
    })
}

pub fn read_setup(source: &SourceObject) -> Result<Vec<Fact>, String> {
    let id = source.object["payment_method"]
        .id()
        .filter(|_| source.object["metadata"][SETUP] == "true");
    Ok(Vec::from_iter(
        id.map(|id| Fact::Mention(Target::Method(id))),
    ))
}

pub fn read_update(source: &SourceObject) -> Result<Vec<Fact>, String> {
    Ok(Vec::from_iter(
        read(source.object_id()?, source.object).map(Fact::MethodUpdated),
    ))
}

/// Of an intent's `last_payment_error`.
pub fn decline(error: &Value) -> Decline {
    let is = |code: &str| error["decline_code"] == code || error["code"] == code;
    let forbids_retry = matches!(error["network_advice_code"].as_str(), Some("03" | "21"))
        && error["payment_method"]["card"]["brand"] == "mastercard";
    match () {
        () if is("authentication_required") => Decline::AuthenticationRequired,
        () if HARD_DECLINES.into_iter().any(is)
            || error["advice_code"] == "do_not_try_again"
            || forbids_retry =>
        {
            Decline::Unusable
        }
        () if is("insufficient_funds") => Decline::InsufficientFunds,
        () if is("expired_card") => Decline::ExpiredCard,
        () => Decline::Declined,
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_decline_is_hard_by_its_code_or_by_advice() {
        let mastercard = json!({ "card": { "brand": "mastercard" } });
        for (error, expected) in [
            (
                json!({ "code": "card_declined", "decline_code": "stolen_card" }),
                Decline::Unusable,
            ),
            (json!({ "code": "incorrect_number" }), Decline::Unusable),
            (
                json!({ "decline_code": "insufficient_funds" }),
                Decline::InsufficientFunds,
            ),
            (
                json!({ "decline_code": "insufficient_funds", "advice_code": "do_not_try_again" }),
                Decline::Unusable,
            ),
            (
                json!({ "decline_code": "do_not_honor", "network_advice_code": "21", "payment_method": mastercard }),
                Decline::Unusable,
            ),
            (
                json!({ "code": "authentication_required" }),
                Decline::AuthenticationRequired,
            ),
            (json!({ "decline_code": "a_new_code" }), Decline::Declined),
        ] {
            assert_eq!(decline(&error), expected, "{error}");
        }
    }
}
