//! Customers, products and prices.

use std::collections::HashMap;

use dunlin_domain::catalog::{Plan, Price};
use dunlin_domain::mirror::{CommandResult, Payer};
use dunlin_domain::time::IntervalUnit;
use sha2::{Digest, Sha256};
use stripe_client_core::StripeRequest;
use stripe_core::customer::{
    CreateCustomer, ListCustomer, OptionalFieldsCustomerAddress, RetrieveCustomer, UpdateCustomer,
};
use stripe_product::price::{
    CreatePrice, CreatePriceRecurring, CreatePriceRecurringInterval, ListPrice,
};
use stripe_product::product::{CreateProduct, RetrieveProduct};

use super::{Stripe, currency_of};
use crate::client::{Batch, Call, Customer, ListedPrice, Result};
use crate::fields::Fields;
use crate::stripe::amounts::Amounts;
use crate::stripe::catalog::{self, TENANT_ID};

/// Sets an optional field of a request builder.
macro_rules! with {
    ($request:ident.$field:ident($value:expr)) => {
        let $request = match $value {
            Some(value) => $request.$field(value),
            None => $request,
        };
    };
}
pub(super) use with;

impl Stripe {
    pub(super) async fn find_or_create_customer(&self, payer: &Payer) -> Result<String> {
        if let Some(email) = &payer.email {
            let namesakes = self
                .client
                .page(&ListCustomer::new().email(email), None)
                .await?;
            let made_before = namesakes
                .body
                .members()
                .iter()
                .filter_map(catalog::customer)
                .find(|customer| customer.tenant_id == Some(payer.tenant_id));
            if let Some(customer) = made_before {
                return Ok(customer.id);
            }
        }
        let mark = HashMap::from([(TENANT_ID.into(), payer.tenant_id.to_string())]);
        let request = CreateCustomer::new().name(&payer.name).metadata(mark);
        with!(request.email(&payer.email));
        with!(request.phone(phone_of(payer)));
        self.client
            .write(&request, &key_of_content(&request))
            .await?
            .object_id()
    }

    pub(super) async fn update_customer(
        &self,
        call: &Call<'_>,
        payer: &Payer,
    ) -> Result<CommandResult> {
        let request = UpdateCustomer::new(call.customer).name(&payer.name);
        with!(request.email(&payer.email));
        with!(request.phone(phone_of(payer)));
        with!(request.address(payer.address.as_ref().and_then(address)));
        self.client
            .write(&request, &call.fresh_key(""))
            .await
            .map(|_| CommandResult::default())
    }

    pub(super) async fn find_or_create_price(&self, plan: &Plan, price: &Price) -> Result<String> {
        let lookup_key = format!("dunlin_{}", price.id);
        let known = self
            .client
            .page(
                &ListPrice::new().lookup_keys(vec![lookup_key.clone()]),
                None,
            )
            .await?;
        let made_before = known
            .body
            .members()
            .iter()
            .find(|known| known["lookup_key"] == lookup_key);
        if let Some(id) = made_before.and_then(Fields::id) {
            return Ok(id);
        }
        let interval = price.billing_cycle.interval();
        let unit = if interval.unit == IntervalUnit::Year {
            CreatePriceRecurringInterval::Year
        } else {
            CreatePriceRecurringInterval::Month
        };
        let request = CreatePrice::new(currency_of(price.currency))
            .product(self.find_or_create_product(plan).await?)
            .unit_amount(Amounts::write(price.currency, price.amount)?)
            .recurring(CreatePriceRecurring {
                interval_count: Some(interval.count.unsigned_abs().into()),
                ..CreatePriceRecurring::new(unit)
            })
            .lookup_key(lookup_key);
        self.client
            .write(&request, &key_of_content(&request))
            .await?
            .object_id()
    }

    async fn find_or_create_product(&self, plan: &Plan) -> Result<String> {
        let id = format!("prod_dunlin_{}", plan.id.simple());
        if self
            .client
            .find(&RetrieveProduct::new(id.as_str()))
            .await?
            .is_some()
        {
            return Ok(id);
        }
        let request = CreateProduct::new(&plan.name).id(id);
        self.client
            .write(&request, &key_of_content(&request))
            .await?
            .object_id()
    }

    pub(super) async fn list_customers(&self, after: Option<&str>) -> Result<Batch<Customer>> {
        let page = self
            .client
            .page(
                &ListCustomer::new().expand(vec!["data.tax_ids".into()]),
                after,
            )
            .await?;
        Ok(page.batch(page.body.members().iter().filter_map(catalog::customer)))
    }

    pub(super) async fn find_customer(&self, id: &str) -> Result<Option<Customer>> {
        let found = self
            .client
            .find(&RetrieveCustomer::new(id).expand(vec!["tax_ids".into()]))
            .await?;
        Ok(found.and_then(|reply| catalog::customer(&reply.body)))
    }

    pub(super) async fn list_prices(&self, after: Option<&str>) -> Result<Batch<ListedPrice>> {
        let page = self
            .client
            .page(&ListPrice::new().expand(vec!["data.product".into()]), after)
            .await?;
        Ok(page.batch(page.body.members().iter().filter_map(catalog::price)))
    }
}

/// Two workers that make the same thing at once send the same key, and get one object.
fn key_of_content(request: &impl StripeRequest) -> String {
    format!(
        "dunlin_{}",
        hex::encode(Sha256::digest(request.build().body.unwrap_or_default()))
    )
}

/// Stripe refuses a whole customer for a phone of more than 20 characters.
fn phone_of(payer: &Payer) -> Option<&String> {
    payer
        .phone
        .as_ref()
        .filter(|phone| phone.chars().count() <= 20)
}

/// Text is the first line. Of an object, the fields that have Stripe's names are sent.
fn address(given: &serde_json::Value) -> Option<OptionalFieldsCustomerAddress> {
    let address = OptionalFieldsCustomerAddress {
        line1: given
            .text()
            .or_else(|| given["line1"].or(&given["street"]).text()),
        line2: given["line2"].text(),
        city: given["city"].text(),
        state: given["state"].text(),
        postal_code: given["postal_code"].text(),
        country: given["country"].text(),
    };
    (address.line1.is_some() || address.city.is_some()).then_some(address)
}
