//! The gateway of a sandbox, for trying Dunlin with no account anywhere. It keeps nothing and moves no money.

use async_trait::async_trait;
use dunlin_domain::error::GatewayFault;
use dunlin_domain::gateway::PaymentMethod;
use dunlin_domain::mirror::{Command, CommandResult, Fact, Opened, Payer, RefundCommand, Target};
use dunlin_domain::money::Money;
use dunlin_domain::payments::{
    ChargeReport, Decline, Failure, MethodReport, RefundReport, RefundStatus,
};
use dunlin_domain::{Timestamp, named_enum};
use uuid::Uuid;

use crate::Report;
use crate::client::{Call, GatewayClient, Result, cannot};

pub struct Sandbox;

named_enum! {
    /// What a charge does. Each is also the id of a method that always does that.
    pub enum Behavior {
        Pay,
        Decline,
        NeedsAuthentication,
    }
}

impl Behavior {
    fn method(self) -> MethodReport {
        let last4 = match self {
            Self::Pay => "4242",
            Self::Decline => "9995",
            Self::NeedsAuthentication => "3184",
        };
        MethodReport {
            brand: Some("test card".into()),
            last4: Some(last4.into()),
            ..MethodReport::card(self.to_string())
        }
    }

    pub fn charge(self, attempt_id: Uuid, money: Money, at: Timestamp) -> Fact {
        let mut report = ChargeReport {
            attempt_id: Some(attempt_id),
            currency: Some(money.currency),
            method: Some(PaymentMethod::CreditCard),
            ..ChargeReport::default()
        };
        let mut decline = |decline, reason: &str| {
            (report.decline, report.failures) = (
                Some(decline),
                vec![Failure {
                    at,
                    reason: Some(reason.into()),
                }],
            );
        };
        match self {
            Self::Pay => {
                (report.received, report.fee, report.saved_method) =
                    (money.amount, Some(0), Some(self.method()))
            }
            Self::Decline => decline(
                Decline::InsufficientFunds,
                "The test card has insufficient funds.",
            ),
            Self::NeedsAuthentication => decline(
                Decline::AuthenticationRequired,
                "The test card needs authentication.",
            ),
        }
        Fact::Charge {
            id: id_of(attempt_id),
            report,
        }
    }
}

fn id_of(id: Uuid) -> String {
    format!("sandbox_{:016x}", id.as_u64_pair().1)
}

fn behavior_of(method_id: &str) -> Result<Behavior> {
    method_id.parse().map_err(|_| {
        GatewayFault::Missing
            .saying("The sandbox's methods are pay, decline and needs_authentication.")
    })
}

fn refunded(call: &Call, refund: &RefundCommand) -> Fact {
    let made = RefundReport {
        id: id_of(call.operation.id),
        status: RefundStatus::Succeeded,
        amount: refund.amount,
        reason: None,
        created_at: call.operation.created_at,
        operation_id: Some(call.operation.id),
        request_url: None,
    };
    Fact::Charge {
        id: refund.payment.clone(),
        report: ChargeReport {
            refunds: vec![made],
            ..ChargeReport::default()
        },
    }
}

#[async_trait]
impl GatewayClient for Sandbox {
    fn why_unsupported(&self, _: &Command) -> Option<&'static str> {
        None
    }

    async fn create_customer(&self, payer: &Payer) -> Result<String> {
        Ok(id_of(payer.tenant_id))
    }

    async fn perform(&self, call: &Call<'_>) -> Result<CommandResult> {
        let (id, mut done) = (call.operation.id, CommandResult::default());
        let opened = Some(Opened {
            id: id_of(id),
            page_url: None,
        });
        match &call.operation.command {
            Command::SaveMethod(card) => {
                done.saved_method = Some(behavior_of(&card.token)?.method())
            }
            Command::Collect { collection, method } => {
                let money = collection.currency.money(collection.amount);
                (done.opened, done.facts) = (
                    opened,
                    vec![behavior_of(&method.id)?.charge(id, money, call.operation.created_at)],
                );
            }
            Command::OpenPage { .. } => done.opened = opened,
            Command::Refund(refund) => done.facts.push(refunded(call, refund)),
            Command::SaveCustomer(_) => {}
            _ => return cannot("run a subscription"),
        }
        Ok(done)
    }

    async fn fetch(&self, _: &Target) -> Result<Option<Report>> {
        Ok(None)
    }

    async fn check_key(&self) -> Result<()> {
        Ok(())
    }
}
