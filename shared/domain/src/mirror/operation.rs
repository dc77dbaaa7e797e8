//! Commands to a gateway. They are stored, so a field that is added must have a default.
//! Ids that are text are the gateway's.

use crate::payments::MethodReport;
use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::Fact;
use crate::Timestamp;
use crate::error::GatewayError;
use crate::gateway::{Gateway, PaymentMethod};
use crate::money::Currency;
use crate::subscription::{self, Discount, Items};
use crate::time::Interval;

named_enum! {
    pub enum OperationStatus as "operation_status" { Pending, Succeeded, Failed }
}

/// A tenant's operations run one at a time, in order, except past one that is stuck.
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
    /// Whether a try has ended without a clear answer.
    pub is_stuck: bool,
    /// Whether the change that it asked for takes effect only once its invoice is paid.
    pub awaits_payment: bool,
}

impl Operation {
    /// The attempt that it makes or withdraws.
    pub fn attempt_id(&self) -> Option<Uuid> {
        match self.command {
            Command::Collect { .. } | Command::OpenPage { .. } => Some(self.id),
            Command::Withdraw { attempt_id, .. } => Some(attempt_id),
            _ => None,
        }
    }
    /// Whether it has to wait for an earlier one, however long that takes.
    pub(crate) fn depends_on(&self, earlier: &Self) -> bool {
        use Command::*;
        let is_about = |one: Option<Uuid>, other| one.is_some() && one == other;
        let has_same_subscription = is_about(self.subscription_id, earlier.subscription_id);
        match (&self.command, &earlier.command) {
            (Subscribe(_), _) | (_, Subscribe(_)) => true,
            (SaveCustomer(_), SaveCustomer(_)) => true,
            (
                ReclaimCredit { .. },
                AddCredit { .. } | CorrectCredit { .. } | ReclaimCredit { .. },
            )
            | (AddCredit { .. }, AddCredit { .. } | ReclaimCredit { .. }) => true,
            (Cancel { .. }, Cancel { .. } | Resume { .. } | TakeOver { .. }) => {
                has_same_subscription
            }
            // Stopping the charges is right whatever becomes of the rest.
            (Cancel { .. }, _) => false,
            _ => has_same_subscription || is_about(self.invoice_id, earlier.invoice_id),
        }
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, strum::IntoStaticStr)]
#[serde(tag = "type", rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Command {
    /// Creates the customer if there is none, and brings its details up to date.
    SaveCustomer(Payer),
    Subscribe(Box<SubscriptionOrder>),
    ChangePrice(PriceChange),
    /// Another amount, for a gateway that only collects.
    Reprice(Repricing),
    SetSeats(SeatCount),
    Cancel {
        subscription: String,
        reason: String,
        at_period_end: bool,
        /// Whether it never started, so that nothing that it has billed is owed.
        forgives: bool,
        /// Whether it ends because its plan was deactivated.
        #[serde(default)]
        with_plan: bool,
        grace_until: Option<Timestamp>,
    },
    Resume {
        subscription: String,
        next_due_on: Option<NaiveDate>,
    },
    /// No discount removes the one that it has.
    SetDiscount {
        subscription: String,
        discount: Option<Discount>,
        currency: Currency,
        interval: Interval,
    },
    Charge(OneOffCharge),
    /// It was paid in full elsewhere.
    MarkPaid {
        invoice: String,
        amount: i64,
        method: PaymentMethod,
        reference: Option<String>,
        /// Now, if absent.
        paid_at: Option<Timestamp>,
    },
    Void {
        invoice: String,
        reason: String,
    },
    Refund(RefundCommand),
    /// Adds the tenant's credit to the customer's balance.
    AddCredit {
        amount: i64,
        currency: Currency,
    },
    /// Takes credit for unused time off the customer's balance or, below zero, adds to it.
    CorrectCredit {
        amount: i64,
        currency: Currency,
    },
    /// Takes whatever credit the customer's balance holds.
    ReclaimCredit {
        currency: Currency,
    },
    /// Adopts a method that the gateway has.
    SaveMethod(Card),
    /// Charges a saved method.
    Collect {
        collection: Collection,
        method: MethodReport,
    },
    /// Makes a page on which the payer pays.
    OpenPage {
        collection: Collection,
        saves_method: bool,
    },
    /// Closes an attempt's page or payment, unless it is paid.
    Withdraw {
        attempt_id: Uuid,
        gateway_id: String,
    },
    /// Stops a subscription's billing with its period, since Dunlin bills the next.
    TakeOver {
        subscription: String,
        method: Option<MethodReport>,
    },
}

stored_as_json!(Command);

/// What an attempt asks for.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Collection {
    pub amount: i64,
    pub currency: Currency,
    /// What the payer reads at the gateway.
    pub description: String,
    pub due_on: NaiveDate,
    /// Set where it is no longer wanted after an earlier try. What that try did is looked up, and nothing is charged.
    pub is_withdrawn: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Payer {
    pub tenant_id: Uuid,
    pub name: String,
    pub email: Option<String>,
    pub phone: Option<String>,
    pub document: Option<String>,
    pub address: Option<serde_json::Value>,
    /// For a gateway whose customers are made with a card.
    pub card_token: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SubscriptionOrder {
    pub price_id: Uuid,
    pub quantity: i64,
    pub trial_days: i64,
    pub method: Option<PaymentMethod>,
    pub renews: bool,
    pub pricing: RecurringPrice,
    /// When the first period that is paid for begins, and the days on which it and the next are due.
    pub starts_at: Timestamp,
    pub due_on: [NaiveDate; 2],
    #[serde(default)]
    pub anchor: subscription::Anchor,
    pub replaces_id: Option<Uuid>,
    pub document: Option<String>,
    pub card: Option<Card>,
    pub return_url: Option<String>,
}

/// A gateway's token for a card. Dunlin never sees the number.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Card {
    pub token: String,
    pub ip_address: Option<String>,
}

/// What a subscription costs, and what that is made of.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct RecurringPrice {
    pub description: String,
    pub plan_version_id: Option<Uuid>,
    pub items: Items,
    pub discount: Option<Discount>,
    pub currency: Currency,
    pub interval: Interval,
}

impl RecurringPrice {
    pub fn amount(&self) -> i64 {
        subscription::net_amount(&self.items, self.discount.as_ref())
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Repricing {
    pub subscription: String,
    pub pricing: RecurringPrice,
    /// How far a charge of its own brings the time that is already billed up to the new amount.
    pub tops_up_until: Option<Timestamp>,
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
    /// Whether it may wait for its payer to confirm the charge.
    #[serde(default)]
    pub can_wait: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SeatCount {
    pub subscription: String,
    pub item: String,
    pub current: i64,
    /// The seats that this period has already paid for. Only those beyond are prorated.
    pub paid: i64,
    pub wanted: i64,
    /// Whether those are invoiced at once, since the renewal is far off.
    #[serde(default)]
    pub invoiced_now: bool,
    /// What they cost, where the gateway would prorate them at a wrong price.
    pub charge: Option<OneOffCharge>,
}

/// A one-off charge, or credit if it is negative.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct OneOffCharge {
    pub description: String,
    pub amount: i64,
    pub currency: Currency,
    pub invoiced_now: bool,
    pub due_on: NaiveDate,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct RefundCommand {
    pub payment: String,
    pub amount: i64,
    pub currency: Currency,
    pub reason: String,
    pub method: PaymentMethod,
    pub is_partial: bool,
    /// What earlier refunds take of the payment.
    pub refunded_before: i64,
    /// The place of the invoice's line that it is for.
    pub line: Option<i32>,
}

impl Command {
    pub fn name(&self) -> &'static str {
        self.into()
    }

    pub fn card_token(&self) -> Option<&str> {
        match self {
            Self::Subscribe(order) => order.card.as_ref().map(|card| card.token.as_str()),
            Self::SaveMethod(card) => Some(&card.token),
            _ => None,
        }
    }

    /// The plan's price that it needs the gateway to have.
    pub fn price_id(&self) -> Option<Uuid> {
        match self {
            Self::Subscribe(order) => Some(order.price_id),
            Self::ChangePrice(change) => Some(change.price_id),
            _ => None,
        }
    }
}

/// How things stand at the gateway after a command.
#[derive(Debug, Default)]
pub struct CommandResult {
    /// The gateway has refused after all, and the facts tell what its try left behind.
    pub refusal: Option<GatewayError>,
    pub facts: Vec<Fact>,
    /// The subscription and the invoice that it made, if it made them.
    pub subscription: Option<String>,
    pub invoice: Option<String>,
    /// The credit that it took from the customer's balance.
    pub credit: i64,
    /// Whether the change waits until its invoice is paid.
    pub awaits_payment: bool,
    /// What else it had to do, for the audit log.
    pub side_effect: Option<String>,
    /// What an attempt made. Without it, the gateway cannot say whether it made anything.
    pub opened: Option<Opened>,
    pub saved_method: Option<MethodReport>,
}

/// The page or the payment of an attempt.
#[derive(Debug)]
pub struct Opened {
    pub id: String,
    pub page_url: Option<String>,
}

/// What only a gateway knows of a subscription that Dunlin is to take over.
#[derive(Debug, Default)]
pub struct TakeOverFindings {
    /// What it is paid with.
    pub method: Option<MethodReport>,
    /// Whether its payer pays each invoice by hand, whatever card the gateway may have.
    pub is_paid_by_hand: bool,
    /// Why it cannot move.
    pub obstacle: Option<String>,
    /// What would not go on as before.
    pub differences: Vec<String>,
}
