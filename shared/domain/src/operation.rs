//! Commands to a gateway. They are stored, so a field that is added must have a default.
//! Ids that are text are the gateway's.

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use crate::Timestamp;
use crate::discount::Discount;
use crate::error::GatewayError;
use crate::facts::Fact;
use crate::gateway::Gateway;
use crate::money::Currency;
use crate::payment::PaymentMethod;
use crate::time::Interval;

named_enum! {
    pub enum OperationStatus as "operation_status" { Pending, Succeeded, Failed }
}

/// A tenant's operations run one at a time, in order.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Operation {
    /// Also the gateway's idempotency key.
    pub id: Uuid,
    /// Its place in line. Ids that different machines made in one instant have no order.
    pub position: i64,
    pub tenant_id: Uuid,
    pub gateway: Gateway,
    /// What it is about or, once it has succeeded, what it made.
    pub subscription_id: Option<Uuid>,
    pub invoice_id: Option<Uuid>,
    pub command: Command,
    pub status: OperationStatus,
    pub failure: Option<GatewayError>,
    /// From then on the gateway may have acted, and the command no longer changes.
    pub started_at: Option<Timestamp>,
    pub finished_at: Option<Timestamp>,
    pub created_at: Timestamp,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(tag = "type", rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Command {
    /// Creates the customer if there is none, and brings its details up to date.
    SaveCustomer(Payer),
    Subscribe(Order),
    ChangePrice(PriceChange),
    SetSeats(SeatCount),
    Cancel {
        subscription: String,
        reason: String,
        at_period_end: bool,
    },
    Resume {
        subscription: String,
    },
    /// No discount removes the one that it has.
    SetDiscount {
        subscription: String,
        discount: Option<Discount>,
        currency: Currency,
        interval: Interval,
    },
    Charge(Extra),
    /// It was paid in full elsewhere.
    MarkPaid {
        invoice: String,
        method: PaymentMethod,
        reference: Option<String>,
    },
    Void {
        invoice: String,
        reason: String,
    },
    Refund(Repayment),
}

stored_as_json!(Command);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Payer {
    pub tenant_id: Uuid,
    pub name: String,
    pub email: Option<String>,
    pub phone: Option<String>,
    pub document: Option<String>,
    pub address: Option<serde_json::Value>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Order {
    pub price_id: Uuid,
    pub quantity: i64,
    pub trial_days: i64,
    pub method: Option<PaymentMethod>,
    pub renews: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct PriceChange {
    pub subscription: String,
    pub item: String,
    pub price_id: Uuid,
    pub quantity: i64,
    pub per_seat: bool,
    /// The moment from which it is prorated, if it is.
    pub prorate_at: Option<Timestamp>,
    pub starts_new_period: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SeatCount {
    pub subscription: String,
    pub item: String,
    pub current: i64,
    /// The seats that this period has already paid for. Only those beyond are prorated.
    pub paid: i64,
    pub wanted: i64,
}

/// A one-off charge, or credit if it is negative.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Extra {
    pub description: String,
    pub amount: i64,
    pub currency: Currency,
    pub invoiced_now: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Repayment {
    pub payment: String,
    pub amount: i64,
    pub currency: Currency,
    pub reason: String,
}

impl Command {
    pub fn name(&self) -> &'static str {
        self.into()
    }

    /// The plan's price that it needs the gateway to have.
    pub fn price_id(&self) -> Option<Uuid> {
        match self {
            Self::Subscribe(Order { price_id, .. })
            | Self::ChangePrice(PriceChange { price_id, .. }) => Some(*price_id),
            _ => None,
        }
    }
}

/// How things stand at the gateway after a command.
#[derive(Debug, Default)]
pub struct Done {
    pub facts: Vec<Fact>,
    /// The subscription and the invoice that it made, if it made them.
    pub subscription: Option<String>,
    pub invoice: Option<String>,
}
