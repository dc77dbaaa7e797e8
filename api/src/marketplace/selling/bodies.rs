use dunlin_billing::stores::selling::{self, ReturnUrls};
use dunlin_domain::text::Email;
use dunlin_domain::time::IntervalUnit;
use poem_openapi::payload::Json;
use poem_openapi::{ApiResponse, Enum, Object};

use crate::wire::{PageUrl, Text, Wire};

#[derive(Object)]
#[oai(rename_all = "camelCase")]
pub struct NewAccount {
    pub email: Wire<Email>,
    /// The site that is told of paid orders, such as `loja.example`.
    #[oai(validator(max_length = 255))]
    pub store_domain: Option<String>,
}

#[derive(Object)]
#[oai(rename_all = "camelCase", skip_serializing_if_is_none)]
pub struct ConnectedAccount {
    pub account_id: String,
    pub store_domain: Option<String>,
    /// Verifies the store's notices, in the place of the platform's secret. It is shown only now.
    pub store_secret: Option<String>,
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
pub struct OfAccount {
    pub account_id: Text,
}

#[derive(Object)]
pub struct OfSession {
    pub session_id: Text,
}

#[derive(Object)]
pub struct Link {
    pub url: String,
}

#[derive(ApiResponse)]
pub enum SeeOther {
    /// To Stripe's page.
    #[oai(status = 303)]
    Page(Json<Link>, #[oai(header = "Location")] String),
}

impl From<String> for SeeOther {
    fn from(url: String) -> Self {
        Self::Page(Json(Link { url: url.clone() }), url)
    }
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
pub struct AccountStatus {
    pub id: String,
    pub payouts_enabled: bool,
    pub charges_enabled: bool,
    pub details_submitted: bool,
    /// What Stripe needs from the seller now.
    pub requirements: Vec<String>,
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
pub struct ProductRequest {
    pub product_name: Text,
    #[oai(validator(max_length = 40000))]
    pub product_description: String,
    /// In centavos.
    #[oai(validator(minimum(value = "1"), maximum(value = "99999999")))]
    pub product_price: i64,
    pub account_id: Text,
    /// Without one, it is paid once.
    pub recurring_interval: Option<RecurringInterval>,
}

#[derive(Enum)]
#[oai(rename_all = "snake_case")]
pub enum RecurringInterval {
    Month,
    Year,
}

impl From<RecurringInterval> for IntervalUnit {
    fn from(interval: RecurringInterval) -> Self {
        match interval {
            RecurringInterval::Month => Self::Month,
            RecurringInterval::Year => Self::Year,
        }
    }
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
pub struct CreatedProduct {
    pub product_name: String,
    pub product_description: String,
    pub product_price: i64,
    pub price_id: String,
    #[oai(rename = "type")]
    pub kind: PriceKind,
}

#[derive(Enum)]
#[oai(rename_all = "snake_case")]
pub enum PriceKind {
    Recurring,
    OneTime,
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
pub struct Product {
    id: String,
    name: String,
    description: Option<String>,
    /// In minor units.
    price: Option<i64>,
    price_id: String,
    image: Option<String>,
}

impl From<selling::Product> for Product {
    fn from(product: selling::Product) -> Self {
        Self {
            id: product.id,
            name: product.name,
            description: product.description,
            price: product.amount,
            price_id: product.price_id,
            image: product.image,
        }
    }
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
pub struct SaleRequest {
    pub account_id: Text,
    pub price_id: Text,
    /// The store's id of the order, which comes back in the notice that it is paid.
    #[oai(validator(min_length = 1, max_length = 200))]
    pub order_id: Option<String>,
    /// May hold `{CHECKOUT_SESSION_ID}`. By default the store's `/checkout/success`.
    pub success_url: Option<PageUrl>,
    /// By default the store's `/checkout/cancel`.
    pub cancel_url: Option<PageUrl>,
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
pub struct PlatformSubscription {
    pub account_id: Text,
    pub success_url: Option<PageUrl>,
    pub cancel_url: Option<PageUrl>,
}

pub fn return_urls(success: Option<PageUrl>, cancel: Option<PageUrl>) -> ReturnUrls {
    ReturnUrls {
        success: success.map(String::from),
        cancel: cancel.map(String::from),
    }
}
