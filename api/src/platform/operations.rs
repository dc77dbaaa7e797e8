use dunlin_billing::gateway_sync::operations;
use dunlin_billing::transaction::Outcome;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::{self, OperationStatus};
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::types::{ParseFromJSON, ToJSON};
use poem_openapi::{ApiResponse, Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Envelope, Reply, envelope, reply};
use crate::access::SignedIn;
use crate::error::{self, ApiError};
use crate::wire::{Choice, Moment, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Gateways")]
impl Routes {
    /// Follow an operation
    ///
    /// A command that its gateway does not finish in time (five seconds, by default) answers 202 with its
    /// `operation`, which still completes. For staff, and for the members of its tenant.
    #[oai(
        path = "/operations/:id",
        method = "get",
        operation_id = "getOperation"
    )]
    async fn get(&self, user: SignedIn, id: Path<Uuid>) -> Reply<Operation> {
        let operation = operations::find(&user.billing, id.0).await?;
        user.require_reader_of(operation.tenant_id).await?;
        reply(&operation)
    }
}

/// A command to a gateway.
#[derive(Object)]
pub struct Operation {
    id: Uuid,
    tenant_id: Uuid,
    gateway: Choice<Gateway>,
    /// Such as `refund` or `set_seats`.
    kind: String,
    status: Choice<OperationStatus>,
    /// What it is about, or what it made.
    subscription_id: Option<Uuid>,
    invoice_id: Option<Uuid>,
    error: Option<OperationError>,
    /// Whether the change takes effect only once the payer has confirmed the payment of `invoice_id`.
    awaits_payment: bool,
    created_at: Moment,
    finished_at: Option<Moment>,
}

#[derive(Object)]
struct OperationError {
    code: String,
    message: String,
}

impl From<&mirror::Operation> for Operation {
    fn from(operation: &mirror::Operation) -> Self {
        let error = operation.failure.as_ref().map(|failure| OperationError {
            code: error::status_of(failure.kind).1.into(),
            message: failure.message.clone(),
        });
        Self {
            id: operation.id,
            tenant_id: operation.tenant_id,
            gateway: Choice(operation.gateway),
            kind: operation.command.name().into(),
            status: Choice(operation.status),
            subscription_id: operation.subscription_id,
            invoice_id: operation.invoice_id,
            error,
            awaits_payment: operation.awaits_payment,
            created_at: Wire(operation.created_at),
            finished_at: operation.finished_at.map(Wire),
        }
    }
}

/// What is known so far, and the operation that will bring the rest about.
#[derive(Object)]
pub struct Awaiting<T: ParseFromJSON + ToJSON> {
    #[oai(flatten)]
    known: T,
    operation: Box<Operation>,
}

impl<T: ParseFromJSON + ToJSON> Awaiting<T> {
    /// Gives `known` back if nothing is pending.
    pub fn of<V>(outcome: &Outcome<V>, known: T) -> Result<T, Self> {
        match outcome.pending().or(outcome.awaiting_payment()) {
            Some(operation) => Err(Self {
                known,
                operation: Box::new(operation.into()),
            }),
            None => Ok(known),
        }
    }
}

pub type CommandReply<T> = Result<CommandResponse<T>, ApiError>;

#[derive(ApiResponse)]
pub enum CommandResponse<T: ParseFromJSON + ToJSON> {
    /// Done.
    #[oai(status = 200)]
    Done(Json<Envelope<T>>),
    /// The gateway is slow or down, and the `operation` still completes. Or it `awaits_payment`.
    #[oai(status = 202)]
    Pending(Json<Envelope<Awaiting<T>>>),
}

pub fn commanded<T: ParseFromJSON + ToJSON, V>(
    outcome: &Outcome<V>,
    known: impl Into<T>,
) -> CommandReply<T> {
    Ok(match Awaiting::of(outcome, known.into()) {
        Ok(done) => CommandResponse::Done(envelope(done)),
        Err(awaiting) => CommandResponse::Pending(envelope(awaiting)),
    })
}

/// `Known` is what can be said before the gateway has made it.
#[derive(ApiResponse)]
pub enum CreateResponse<T: ParseFromJSON + ToJSON, Known: ParseFromJSON + ToJSON> {
    /// Created.
    #[oai(status = 201)]
    Created(Json<Envelope<T>>),
    /// The gateway is slow or down. The `operation` still completes.
    #[oai(status = 202)]
    Pending(Json<Envelope<Awaiting<Known>>>),
}

/// The same for a surface without the envelope.
#[derive(ApiResponse)]
pub enum Changed<T: ParseFromJSON + ToJSON> {
    /// Done.
    #[oai(status = 200)]
    Done(Json<T>),
    /// The gateway is slow or down. The `operation` still completes.
    #[oai(status = 202)]
    Pending(Json<Awaiting<T>>),
}

pub fn changed<T: ParseFromJSON + ToJSON, V>(outcome: &Outcome<V>, known: T) -> Changed<T> {
    match Awaiting::of(outcome, known) {
        Ok(done) => Changed::Done(Json(done)),
        Err(awaiting) => Changed::Pending(Json(awaiting)),
    }
}
