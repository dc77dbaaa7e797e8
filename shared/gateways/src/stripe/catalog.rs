//! Stripe's customer and price objects, which only an import reads.

use dunlin_domain::money::Currency;
use dunlin_domain::time::Interval;
use serde_json::Value;

use super::amounts::Amounts;
use super::subscription;
use crate::client::{Customer, ListedPrice};
use crate::fields::Fields;

/// In a customer's metadata.
pub const TENANT_ID: &str = "dunlin_tenant_id";

pub fn customer(object: &Value) -> Option<Customer> {
    Some(Customer {
        id: object.id().filter(|_| object["deleted"] != true)?,
        name: object["name"].or(&object["description"]).text(),
        email: object["email"].text(),
        phone: object["phone"].text(),
        document: object["tax_ids"]["data"][0]["value"].text(),
        country: object["tax_ids"]["data"][0]["country"]
            .or(&object["address"]["country"])
            .text(),
        language: object["preferred_locales"][0].text(),
        created_at: object["created"].time(),
        tenant_id: object["metadata"][TENANT_ID]
            .as_str()
            .and_then(|id| id.parse().ok()),
        metadata: object["metadata"].clone(),
    })
}

/// `None` for a price that does not recur.
pub fn price(object: &Value) -> Option<ListedPrice> {
    let product_id = object["product"]
        .id()
        .filter(|_| !object["recurring"].is_null())?;
    Some(ListedPrice {
        id: object.id()?,
        product_name: object["product"]["name"]
            .text()
            .unwrap_or_else(|| product_id.clone()),
        product_id,
        is_active: object["active"] != false,
        terms: terms(object),
    })
}

pub fn terms(price: &Value) -> Result<(i64, Currency, Interval), String> {
    if price["recurring"]["usage_type"] == "metered" {
        return Err("It is metered.".into());
    }
    let amounts = Amounts::in_currency(&price["currency"])?;
    let amount = amounts
        .read(&price["unit_amount"])?
        .filter(|_| price["transform_quantity"].is_null());
    let amount = amount.ok_or("It is tiered, sold in packages, or a fraction of a cent.")?;
    let (currency, interval) = amounts
        .currency
        .zip(subscription::interval(&price["recurring"]))
        .ok_or("It has no currency or interval.")?;
    Ok((amount, currency, interval))
}
