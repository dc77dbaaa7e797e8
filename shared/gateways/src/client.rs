//! What Dunlin needs of a gateway's API. Ids that are text are the gateway's.

use async_trait::async_trait;
use chrono::TimeDelta;
use dunlin_domain::catalog::{Plan, Price};
use dunlin_domain::error::GatewayError;
use dunlin_domain::invoicing::Lines;
use dunlin_domain::mirror::{
    Command, CommandResult, Operation, Payer, PriceChange, TakeOverFindings, Target,
};
use dunlin_domain::money::Currency;
use dunlin_domain::time::Interval;
use dunlin_domain::{Timestamp, named_enum};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{Envelope, Report};

pub type Result<T> = std::result::Result<T, GatewayError>;

/// A gateway declares what it cannot do with [`GatewayClient::why_unsupported`], and by leaving out the
/// methods that have a default.
#[async_trait]
pub trait GatewayClient: Send + Sync {
    /// Why it cannot carry a command out, and what to do instead. Nothing is stored for such a one.
    fn why_unsupported(&self, command: &Command) -> Option<&'static str>;

    /// Returns the payer's customer, which it makes unless it finds one that it made before.
    async fn create_customer(&self, payer: &Payer) -> Result<String>;

    /// Likewise for a plan's price.
    async fn create_price(&self, _plan: &Plan, _price: &Price) -> Result<String> {
        cannot("keep prices")
    }

    /// Acts at most once for an operation, however often it is called. Any error but `Down`
    /// means that it did not act.
    async fn perform(&self, call: &Call<'_>) -> Result<CommandResult>;

    /// `None` if it has no such object, or the object has no customer.
    async fn fetch(&self, target: &Target) -> Result<Option<Report>>;

    /// Makes a harmless call, to see whether the key works.
    async fn check_key(&self) -> Result<()> {
        self.customers(None).await.map(drop)
    }

    /// What an invoice can be paid with right now.
    async fn payment_codes(&self, _invoice: &str) -> Result<PaymentCodes> {
        Ok(PaymentCodes::default())
    }

    /// Restarts the webhooks that the gateway has given up on.
    async fn resume_webhooks(&self) -> Result<()> {
        Ok(())
    }

    /// The objects that may have changed lately, where there are no events to list.
    async fn recent(&self, _after: Option<&str>) -> Result<Batch<Listed>> {
        cannot("list what has changed")
    }

    /// The lines that a change of price would bill now.
    async fn preview(&self, _change: &PriceChange, _price: &str) -> Result<Lines> {
        cannot("preview a change")
    }

    /// A page on which the customer subscribes. Any earlier one stops working.
    async fn checkout(&self, _checkout: &Checkout<'_>) -> Result<Link> {
        cannot("host a checkout page")
    }

    /// A page on which the customer saves a method. `None` where Dunlin's own page does that.
    async fn setup_page(
        &self,
        _customer: &str,
        _currency: Currency,
        _return_url: &str,
    ) -> Result<Option<String>> {
        Ok(None)
    }

    /// What Dunlin has to know before it takes a subscription over. It changes nothing.
    async fn inspect(&self, _subscription: &str) -> Result<TakeOverFindings> {
        cannot("hand a subscription over")
    }

    /// A page on which the customer manages their payment methods.
    async fn portal(&self, _customer: &str, _return_url: Option<&str>) -> Result<Link> {
        cannot("host a billing portal")
    }

    /// Of the whole account, or of one customer.
    async fn list(
        &self,
        _listing: Listing,
        _customer: Option<&str>,
        _after: Option<&str>,
    ) -> Result<Batch<Listed>> {
        cannot("list its objects")
    }

    async fn customers(&self, _after: Option<&str>) -> Result<Batch<Customer>> {
        cannot("list its customers")
    }

    /// `None` if it was deleted.
    async fn customer(&self, _id: &str) -> Result<Option<Customer>> {
        cannot("show a customer")
    }

    async fn prices(&self, _after: Option<&str>) -> Result<Batch<ListedPrice>> {
        cannot("list its prices")
    }

    /// The events of use to Dunlin, newest first, each with its body.
    async fn events(
        &self,
        _since: Timestamp,
        _after: Option<&str>,
    ) -> Result<Batch<(Envelope, String)>> {
        cannot("list its events")
    }

    /// How far back [`GatewayClient::events`] reaches.
    fn keeps_events_for(&self) -> TimeDelta {
        TimeDelta::zero()
    }
}

pub(crate) fn cannot<T>(what: &str) -> Result<T> {
    Err(dunlin_domain::error::GatewayFault::Refused.saying(format!("This gateway cannot {what}.")))
}

pub struct Call<'a> {
    pub operation: &'a Operation,
    pub customer: &'a str,
    /// Of the command's price, if it has one.
    pub price: &'a str,
    /// Whether an earlier call for the operation may have reached the gateway.
    pub is_repeat: bool,
    /// Where the gateway reaches Dunlin.
    pub public_url: &'a str,
    /// Whether the customer was made for this command, with its card.
    pub is_new_customer: bool,
    /// Set where a gateway wants the payer with each charge of a card's token.
    pub payer: Option<&'a Payer>,
    /// Where an attempt's page leads back to.
    pub return_url: &'a str,
}

pub struct Checkout<'a> {
    pub customer: &'a str,
    pub price: &'a str,
    pub quantity: i64,
    pub trial_days: i64,
    /// Whether the quantity counts seats, whatever the plan's price says.
    pub per_seat: bool,
    pub success_url: &'a str,
    pub cancel_url: Option<&'a str>,
}

#[derive(Debug)]
pub struct Link {
    pub id: String,
    pub url: String,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct PaymentCodes {
    /// What a Pix QR code holds, and what can be pasted into a bank's app.
    pub pix_text: Option<String>,
    pub pix_expires_at: Option<Timestamp>,
    pub boleto_line: Option<String>,
    pub boleto_url: Option<String>,
    /// The gateway's page, where its link expires.
    pub page_url: Option<String>,
}

named_enum! {
    /// In the order in which each finds what it refers to already there.
    pub enum Listing { Subscriptions, Invoices, Payments, Refunds }
}

pub struct Batch<T> {
    pub items: Vec<T>,
    /// What to pass as `after` for the next batch, if there is one.
    pub next: Option<String>,
    /// When the request began, by the gateway's clock.
    pub at: Timestamp,
}

pub struct Listed {
    pub id: String,
    /// Empty for an object that is of no use, or cannot be read.
    pub report: Option<Report>,
    /// What Dunlin cannot represent of it.
    pub caveats: Vec<String>,
}

#[derive(Debug, Clone)]
pub struct Customer {
    pub id: String,
    pub name: Option<String>,
    pub email: Option<String>,
    pub phone: Option<String>,
    pub document: Option<String>,
    pub country: Option<String>,
    pub language: Option<String>,
    pub created_at: Option<Timestamp>,
    /// The tenant that Dunlin made it for.
    pub tenant_id: Option<uuid::Uuid>,
    pub metadata: Value,
}

#[derive(Debug, Clone)]
pub struct ListedPrice {
    pub id: String,
    pub product_id: String,
    pub product_name: String,
    pub is_active: bool,
    /// Or why no plan can have it.
    pub terms: std::result::Result<(i64, Currency, Interval), String>,
}

impl Call<'_> {
    /// What a first try finds ended, the customer has ended. Dunlin must not bring that back.
    pub(crate) fn require_still_running(&self, is_running: bool) -> Result<()> {
        match is_running || self.is_repeat {
            true => Ok(()),
            false => Err(canceled_meanwhile()),
        }
    }
}

pub(crate) fn canceled_meanwhile() -> GatewayError {
    dunlin_domain::error::GatewayFault::Conflict
        .saying("The subscription was canceled at the gateway meanwhile.")
}
