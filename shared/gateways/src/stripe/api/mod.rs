//! Calls to Stripe, on async-stripe's request builders.

mod balance;
mod changes;
mod client;
mod collecting;
mod connect;
mod customers;
mod money;
mod pages;
mod reading;
mod subscriptions;
mod take_over;

use std::collections::HashMap;
use std::num::NonZeroU32;

use async_trait::async_trait;
use chrono::TimeDelta;
use dunlin_domain::Timestamp;
use dunlin_domain::catalog::{Plan, Price};
use dunlin_domain::invoicing::Lines;
use dunlin_domain::mirror::{
    Command, CommandResult, Fact, Payer, PriceChange, TakeOverFindings, Target,
};
use dunlin_domain::money::Currency;
use secrecy::SecretString;
use serde_json::Value;
use stripe_billing::invoice::RetrieveInvoice;
use stripe_client_core::StripeRequest;

use super::payment::OPERATION_ID;
use crate::client::{
    Batch, Call, Checkout, Customer, GatewayClient, Link, Listed, ListedPrice, Listing,
    PaymentCodes, Result, cannot,
};
use crate::fields::Fields;
use crate::http::in_doubt;
use crate::{Envelope, Report};
use client::Client;

pub use connect::{Connect, NewProduct, NewSale, Product};

pub struct Stripe {
    client: Client,
}

impl Stripe {
    pub fn new(
        http: reqwest::Client,
        base: &str,
        key: SecretString,
        requests_per_second: NonZeroU32,
    ) -> Self {
        Self {
            client: Client::new(http, base, key, requests_per_second),
        }
    }

    pub fn connect(&self) -> Connect {
        Connect::new(self.client.clone())
    }

    /// Makes an object once. A key lasts only a day, and a 500 is stored under it for as long,
    /// so a repeat first looks through a list for the operation's mark.
    async fn create(
        &self,
        call: &Call<'_>,
        step: &str,
        request: &(impl StripeRequest + Sync),
        list: &(impl StripeRequest + Sync),
    ) -> Result<String> {
        if call.is_repeat {
            let listed = self.client.all(list).await.map_err(in_doubt)?;
            if let Some(id) = listed
                .body
                .members()
                .iter()
                .find(|object| call.made(object))
                .and_then(Fields::id)
            {
                return Ok(id);
            }
        }
        self.client
            .write(request, &call.key(step))
            .await?
            .object_id()
    }

    /// What a command left behind. It is fetched, since a reply may be a stored one from before.
    async fn outcome(&self, target: Target) -> Result<CommandResult> {
        let report = self.fetch(&target).await.map_err(in_doubt)?;
        Ok(CommandResult {
            facts: report.map(|report| report.facts).unwrap_or_default(),
            ..CommandResult::default()
        })
    }
}

impl Call<'_> {
    /// The operation's id, with the name of the step where it takes several.
    fn key(&self, step: &str) -> String {
        format!("{}{step}", self.operation.id)
    }

    /// For a request that only sets a value, after a look. The first key may hold a stored failure.
    fn fresh_key(&self, step: &str) -> String {
        match self.is_repeat {
            true => self.key(&format!("{step}-{}", uuid::Uuid::now_v7())),
            false => self.key(step),
        }
    }

    fn mark(&self) -> HashMap<String, String> {
        HashMap::from([(OPERATION_ID.into(), self.operation.id.to_string())])
    }

    fn made(&self, object: &Value) -> bool {
        object["metadata"][OPERATION_ID] == self.operation.id.to_string()
    }
}

fn currency_of(currency: Currency) -> stripe_types::Currency {
    let Ok(currency) = currency.code().to_lowercase().parse();
    currency
}

/// The most that Stripe takes in a description or a value of metadata.
fn shortened(text: &str) -> String {
    text.chars().take(500).collect()
}

#[async_trait]
impl GatewayClient for Stripe {
    fn why_unsupported(&self, command: &Command) -> Option<&'static str> {
        match command {
            Command::SetDiscount {
                discount: Some(discount),
                interval,
                ..
            } if discount.periods > Some(1) && interval.months().is_none() => Some(
                "Stripe counts a discount in months, so here it can last only one period or for good.",
            ),
            _ => None,
        }
    }

    async fn create_customer(&self, payer: &Payer) -> Result<String> {
        self.find_or_create_customer(payer).await
    }

    async fn create_price(&self, plan: &Plan, price: &Price) -> Result<String> {
        self.find_or_create_price(plan, price).await
    }

    async fn perform(&self, call: &Call<'_>) -> Result<CommandResult> {
        match &call.operation.command {
            Command::SaveCustomer(payer) => self.update_customer(call, payer).await,
            Command::Subscribe(order) => self.subscribe(call, order).await,
            Command::ChangePrice(change) => self.change_price(call, change).await,
            Command::SaveMethod(card) => self.adopt_method(call, card).await,
            Command::Collect { collection, method } => self.collect(call, collection, method).await,
            Command::OpenPage {
                collection,
                saves_method,
            } => self.open_page(call, collection, *saves_method).await,
            Command::Withdraw {
                attempt_id,
                gateway_id,
            } => self.withdraw(call, *attempt_id, gateway_id).await,
            Command::TakeOver { subscription, .. } => self.hand_over(call, subscription).await,
            Command::Reprice(_) => cannot("take a bare amount"),
            Command::SetSeats(count) => self.set_seats(call, count).await,
            Command::Cancel {
                subscription,
                reason,
                at_period_end,
                ..
            } => {
                self.cancel(call, subscription, reason, *at_period_end)
                    .await
            }
            Command::Resume { subscription, .. } => self.resume(call, subscription).await,
            Command::SetDiscount {
                subscription,
                discount: Some(discount),
                currency,
                interval,
            } => {
                self.give_discount(call, subscription, discount, *currency, *interval)
                    .await
            }
            Command::SetDiscount { subscription, .. } => self.remove_discount(subscription).await,
            Command::Charge(one_off) => self.charge(call, one_off).await,
            Command::MarkPaid { invoice, .. } => self.mark_paid(call, invoice).await,
            Command::Void { invoice, .. } => self.void(call, invoice).await,
            Command::Refund(refund_command) => self.refund(call, refund_command).await,
            Command::AddCredit { amount, currency } => {
                let description = if *amount < 0 {
                    "Credit from a payment that was reversed"
                } else {
                    "Credit from earlier invoices"
                };
                self.adjust_balance(call, -amount, *currency, description)
                    .await
            }
            Command::CorrectCredit { amount, currency } => {
                self.adjust_balance(
                    call,
                    *amount,
                    *currency,
                    "Unused time, at what was paid for it",
                )
                .await
            }
            Command::ReclaimCredit { currency } => self.reclaim_credit(call, *currency).await,
        }
    }

    async fn fetch(&self, target: &Target) -> Result<Option<Report>> {
        let found: Option<(Value, Vec<Fact>)> = match target {
            Target::Subscription(id) => self.fetch_subscription(id).await?,
            Target::Invoice(id) => self.fetch_invoice(id).await?,
            Target::Payment(id) => self.fetch_payment(id).await?,
            Target::Method(id) => self
                .find_method(id)
                .await?
                .map(|(object, method)| (object, vec![Fact::MethodSaved(method)])),
            Target::Attempt {
                gateway_id: Some(id),
                ..
            } => self.fetch_attempt(id).await?,
            Target::Attempt { .. } => None,
        };
        Ok(found.and_then(|(object, facts)| reading::report(&object, facts)))
    }

    async fn payment_codes(&self, invoice: &str) -> Result<PaymentCodes> {
        let reply = self.client.read(&RetrieveInvoice::new(invoice)).await?;
        let page_url = reply.body["hosted_invoice_url"]
            .text()
            .filter(|url| url.starts_with("http"));
        Ok(PaymentCodes {
            page_url,
            ..PaymentCodes::default()
        })
    }

    async fn preview(&self, change: &PriceChange, price: &str) -> Result<Lines> {
        self.preview_price(change, price).await
    }

    async fn checkout(&self, checkout: &Checkout<'_>) -> Result<Link> {
        self.open_checkout(checkout).await
    }

    async fn portal(&self, customer: &str, return_url: Option<&str>) -> Result<Link> {
        self.open_portal(customer, return_url).await
    }

    async fn setup_page(
        &self,
        customer: &str,
        currency: Currency,
        return_url: &str,
    ) -> Result<Option<String>> {
        self.open_setup(customer, currency, return_url)
            .await
            .map(Some)
    }

    async fn inspect(&self, subscription: &str) -> Result<TakeOverFindings> {
        self.inspect_subscription(subscription).await
    }

    async fn list(
        &self,
        listing: Listing,
        customer: Option<&str>,
        after: Option<&str>,
    ) -> Result<Batch<Listed>> {
        self.list_objects(listing, customer, after).await
    }

    async fn customers(&self, after: Option<&str>) -> Result<Batch<Customer>> {
        self.list_customers(after).await
    }

    async fn customer(&self, id: &str) -> Result<Option<Customer>> {
        self.find_customer(id).await
    }

    async fn prices(&self, after: Option<&str>) -> Result<Batch<ListedPrice>> {
        self.list_prices(after).await
    }

    async fn events(
        &self,
        since: Timestamp,
        after: Option<&str>,
    ) -> Result<Batch<(Envelope, String)>> {
        self.list_events(since, after).await
    }

    fn keeps_events_for(&self) -> TimeDelta {
        TimeDelta::days(30)
    }
}
