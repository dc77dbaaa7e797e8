//! Stripe Connect: sellers' accounts, and calls that are made as one of them.

use std::collections::HashMap;

use dunlin_domain::Timestamp;
use dunlin_domain::marketplace::{AccountStatus, Fee, Sale};
use dunlin_domain::money::Currency;
use dunlin_domain::time::IntervalUnit;
use serde_json::Value;
use stripe_billing::billing_portal_session::CreateBillingPortalSession;
use stripe_checkout::checkout_session::{
    CreateCheckoutSession, CreateCheckoutSessionLineItems, CreateCheckoutSessionPaymentIntentData,
    CreateCheckoutSessionSubscriptionData, ListCheckoutSession, RetrieveCheckoutSession,
};
use stripe_checkout::{CheckoutSessionMode, CheckoutSessionStatus};
use stripe_client_core::StripeRequest;
use stripe_connect::account::{
    CreateAccount, CreateAccountController, CreateAccountControllerFees as Fees,
    CreateAccountControllerFeesPayer as FeePayer, CreateAccountControllerLosses as Losses,
    CreateAccountControllerLossesPayments as LossBearer,
    CreateAccountControllerStripeDashboard as Dashboard,
    CreateAccountControllerStripeDashboardType as DashboardType, RetrieveAccount,
};
use stripe_connect::account_link::{CreateAccountLink, CreateAccountLinkType};
use stripe_core::event::ListEvent;
use stripe_product::price::{ListPrice, RetrievePrice};
use stripe_product::product::{
    CreateProduct, CreateProductDefaultPriceData,
    CreateProductDefaultPriceDataRecurring as Recurring,
    CreateProductDefaultPriceDataRecurringInterval as RecurringUnit,
};
use stripe_types::RangeQueryTs;
use uuid::Uuid;

use super::client::{Client, Reply, unreadable};
use super::currency_of;
use super::customers::with;
use super::pages::link;
use crate::Envelope;
use crate::client::{Batch, Link, Result};
use crate::fields::Fields;
use crate::stripe::amounts::Amounts;
use crate::stripe::catalog::TENANT_ID;
use crate::stripe::connected::{self, EVENT_TYPES, ORDER_ID};
use crate::stripe::event;

#[derive(Clone)]
pub struct Connect {
    platform: Client,
}

pub struct NewProduct {
    pub name: String,
    pub description: String,
    pub amount: i64,
    pub currency: Currency,
    /// A month or a year, for one that recurs.
    pub interval: Option<IntervalUnit>,
}

/// A product, with one of its prices.
pub struct Product {
    pub id: String,
    pub name: String,
    pub description: Option<String>,
    pub image: Option<String>,
    pub price_id: String,
    pub amount: Option<i64>,
}

pub struct NewSale<'a> {
    pub price_id: &'a str,
    pub order_id: Option<&'a str>,
    pub fee: Fee,
    pub success_url: &'a str,
    pub cancel_url: &'a str,
}

impl Connect {
    pub(super) fn new(platform: Client) -> Self {
        Self { platform }
    }

    fn seller(&self, account_id: &str) -> Client {
        self.platform.acting_as(Some(account_id))
    }

    /// The seller has Stripe's dashboard, pays Stripe's fees, and bears losses with Stripe.
    pub async fn create_account(&self, email: &str, tenant_id: Uuid) -> Result<String> {
        let controller = CreateAccountController {
            fees: Some(Fees {
                payer: Some(FeePayer::Account),
            }),
            losses: Some(Losses {
                payments: Some(LossBearer::Stripe),
            }),
            stripe_dashboard: Some(Dashboard {
                type_: Some(DashboardType::Full),
            }),
            ..CreateAccountController::new()
        };
        let mark = HashMap::from([(TENANT_ID.into(), tenant_id.to_string())]);
        let request = CreateAccount::new()
            .email(email)
            .controller(controller)
            .metadata(mark);
        create(&self.platform, &request).await?.object_id()
    }

    pub async fn onboarding_link(
        &self,
        account_id: &str,
        return_url: &str,
        refresh_url: &str,
    ) -> Result<String> {
        let request = CreateAccountLink::new(account_id, CreateAccountLinkType::AccountOnboarding)
            .return_url(return_url)
            .refresh_url(refresh_url);
        create(&self.platform, &request).await?.body["url"]
            .text()
            .ok_or_else(|| unreadable("It has no URL."))
    }

    /// With when it was so, by Stripe's clock.
    pub async fn account_status(&self, account_id: &str) -> Result<(AccountStatus, Timestamp)> {
        let reply = self
            .platform
            .read(&RetrieveAccount::new(account_id))
            .await?;
        Ok((connected::account_status(&reply.body), reply.at))
    }

    /// Returns the price's id. One request makes both, so no product is left without a price.
    pub async fn create_product(&self, account_id: &str, new: &NewProduct) -> Result<String> {
        let price = CreateProductDefaultPriceData {
            unit_amount: Some(Amounts::write(new.currency, new.amount)?),
            recurring: new.interval.map(|unit| match unit {
                IntervalUnit::Year => Recurring::new(RecurringUnit::Year),
                _ => Recurring::new(RecurringUnit::Month),
            }),
            ..CreateProductDefaultPriceData::new(currency_of(new.currency))
        };
        let request = CreateProduct::new(&new.name).default_price_data(price);
        with!(request.description(Some(&new.description).filter(|text| !text.is_empty())));
        let product = create(&self.seller(account_id), &request).await?.body;
        product["default_price"]
            .id()
            .ok_or_else(|| unreadable("It has no price."))
    }

    /// Those that are on sale, newest first.
    pub async fn products(&self, account_id: &str) -> Result<Vec<Product>> {
        let request = ListPrice::new()
            .active(true)
            .expand(vec!["data.product".into()]);
        Ok(self
            .seller(account_id)
            .all(&request)
            .await?
            .body
            .members()
            .iter()
            .filter_map(product)
            .collect())
    }

    pub async fn checkout(&self, account_id: &str, sale: &NewSale<'_>) -> Result<Link> {
        let seller = self.seller(account_id);
        let price = seller.read(&RetrievePrice::new(sale.price_id)).await?.body;
        link(&create(&seller, &new_session(sale, &price)).await?.body)
    }

    /// `None` if the account, or else the platform, has no such session. A guest's has no customer.
    pub async fn customer_of_session(
        &self,
        account_id: Option<&str>,
        session_id: &str,
    ) -> Result<Option<Option<String>>> {
        let found = self
            .platform
            .acting_as(account_id)
            .find(&RetrieveCheckoutSession::new(session_id))
            .await?;
        Ok(found.map(|session| session.body["customer"].id()))
    }

    pub async fn portal(
        &self,
        account_id: Option<&str>,
        customer: &str,
        return_url: &str,
    ) -> Result<Link> {
        let request = CreateBillingPortalSession::new()
            .customer(customer)
            .return_url(return_url);
        link(
            &create(&self.platform.acting_as(account_id), &request)
                .await?
                .body,
        )
    }

    /// The completed sessions of one payment, or since a moment.
    pub async fn sales(
        &self,
        account_id: &str,
        payment_id: Option<&str>,
        since: Option<Timestamp>,
        after: Option<&str>,
    ) -> Result<Batch<Sale>> {
        let request = ListCheckoutSession::new().status(CheckoutSessionStatus::Complete);
        with!(request.payment_intent(payment_id));
        with!(request.created(since.map(|since| RangeQueryTs::gte(since.timestamp()))));
        let page = self.seller(account_id).page(&request, after).await?;
        let sessions = page
            .body
            .members()
            .iter()
            .filter(|session| session["mode"] != "setup");
        Ok(page.batch(sessions.filter_map(|session| connected::session(session).ok())))
    }

    /// Each is marked with the account, as a webhook's is and a listed one may not be.
    pub async fn events(
        &self,
        account_id: &str,
        since: Timestamp,
        after: Option<&str>,
    ) -> Result<Batch<(Envelope, String)>> {
        let request = ListEvent::new()
            .types(EVENT_TYPES.map(String::from))
            .created(RangeQueryTs::gte(since.timestamp()));
        let page = self.seller(account_id).page(&request, after).await?;
        Ok(page.batch(page.body.members().iter().filter_map(|listed| {
            let mut event = listed.as_object()?.clone();
            event.insert("account".into(), account_id.into());
            let body = Value::Object(event).to_string();
            Some((event::envelope(body.as_bytes()).ok()?, body))
        })))
    }
}

/// Under one key, so that the client's own retries make one object.
async fn create(client: &Client, request: &(impl StripeRequest + Sync)) -> Result<Reply> {
    client.write(request, &Uuid::now_v7().to_string()).await
}

fn product(price: &Value) -> Option<Product> {
    let product = Some(&price["product"]).filter(|product| product["active"] != false)?;
    Some(Product {
        id: product.id()?,
        name: product["name"].text()?,
        description: product["description"].text(),
        image: product["images"][0].text(),
        price_id: price.id()?,
        amount: Amounts::in_currency(&price["currency"])
            .ok()?
            .read(&price["unit_amount"])
            .ok()?,
    })
}

/// The order's id goes on the session and on what it makes, so that either's event names it.
fn new_session(sale: &NewSale, price: &Value) -> CreateCheckoutSession {
    let amount = price["unit_amount"].as_i64().unwrap_or(0);
    let metadata = sale
        .order_id
        .map(|id| HashMap::from([(ORDER_ID.to_owned(), id.to_owned())]));
    let item = CreateCheckoutSessionLineItems {
        price: Some(sale.price_id.into()),
        quantity: Some(1),
        ..CreateCheckoutSessionLineItems::new()
    };
    let request = CreateCheckoutSession::new()
        .line_items(vec![item])
        .success_url(sale.success_url)
        .cancel_url(sale.cancel_url);
    with!(request.client_reference_id(sale.order_id));
    with!(request.metadata(metadata.clone()));
    if price["recurring"].is_object() {
        let percent = f64::try_from(sale.fee.as_percent_of(amount))
            .ok()
            .filter(|percent| *percent > 0.0);
        let terms = CreateCheckoutSessionSubscriptionData {
            application_fee_percent: percent,
            metadata,
            ..CreateCheckoutSessionSubscriptionData::new()
        };
        request
            .mode(CheckoutSessionMode::Subscription)
            .subscription_data(terms)
    } else {
        let fee = Some(sale.fee.on(amount)).filter(|fee| *fee > 0);
        let terms = CreateCheckoutSessionPaymentIntentData {
            application_fee_amount: fee,
            metadata,
            ..CreateCheckoutSessionPaymentIntentData::new()
        };
        request
            .mode(CheckoutSessionMode::Payment)
            .payment_intent_data(terms)
    }
}
