//! Commands to gateways. A request commits an operation, a job performs it, and the request
//! waits a few seconds for that.

mod performing;

use std::time::Duration;

use dunlin_domain::books::{Books, Context};
use dunlin_domain::cause::Cause;
use dunlin_domain::error::GatewayFault;
use dunlin_domain::operation::{Operation, OperationStatus};
use dunlin_domain::{Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tokio::time::{Instant, sleep};
use uuid::Uuid;

pub(crate) use performing::call_next;
pub use performing::{PerformOperation, perform, resume_stranded};

use crate::Billing;

/// What a command gave, and the operations that it took. None of them has failed.
pub struct Outcome<T = ()> {
    pub value: T,
    pub operations: Vec<Operation>,
}

impl<T> Outcome<T> {
    /// What the gateway has yet to do, if anything.
    pub fn pending(&self) -> Option<&Operation> {
        self.operations
            .iter()
            .rfind(|operation| operation.status == OperationStatus::Pending)
    }

    /// A change that the gateway makes only once the payer has confirmed its payment.
    pub fn awaiting_payment(&self) -> Option<&Operation> {
        self.operations
            .iter()
            .find(|operation| operation.awaits_payment)
    }

    pub(crate) fn subscription_id(&self) -> Option<Uuid> {
        self.operations.last()?.subscription_id
    }

    pub(crate) fn invoice_id(&self) -> Option<Uuid> {
        self.operations
            .iter()
            .find_map(|operation| operation.invoice_id)
    }
}

impl Billing {
    /// A change of one tenant's books that may have to be made at its gateway.
    pub(crate) async fn command<T: Serialize + DeserializeOwned>(
        &self,
        tenant_id: Uuid,
        plan_id: Option<Uuid>,
        cause: &Cause,
        decide: impl FnOnce(&mut Books, &Context) -> Result<T>,
    ) -> Result<Outcome<T>> {
        let decide = |books: &mut Books, context: &Context| {
            Ok((decide(books, context)?, self.accept_operations(books)?))
        };
        let (value, ids) = self
            .change_with_plan(tenant_id, plan_id, cause, decide)
            .await?;
        self.outcome(value, &ids).await
    }

    /// The operations that a decision asked for, unless a gateway cannot do one of them.
    pub(crate) fn accept_operations(&self, books: &mut Books) -> Result<Vec<Uuid>> {
        let ids = std::mem::take(&mut books.awaited);
        for operation in books
            .operations
            .iter()
            .filter(|operation| ids.contains(&operation.id))
        {
            if let Some(objection) = self
                .config
                .gateways
                .remote(operation.gateway)?
                .objection_to(&operation.command)
            {
                return Err(Error::invalid("gateway", objection));
            }
        }
        Ok(ids)
    }

    /// Waits for operations that are committed. One that fails meanwhile is the error.
    pub(crate) async fn outcome<T>(&self, value: T, ids: &[Uuid]) -> Result<Outcome<T>> {
        let deadline = Instant::now() + self.config.command_wait;
        let mut outcome = Outcome {
            value,
            operations: Vec::new(),
        };
        if ids.is_empty() {
            return Ok(outcome);
        }
        loop {
            outcome.operations = load(self, ids).await?;
            let mut failures = outcome
                .operations
                .iter()
                .filter_map(|operation| operation.failure.clone());
            if let Some(failure) = failures
                .next()
                .filter(|_| outcome.awaiting_payment().is_none())
            {
                return Err(failure.into());
            }
            if outcome.pending().is_none() || Instant::now() >= deadline {
                return Ok(outcome);
            }
            sleep(Duration::from_millis(40)).await;
        }
    }
}

/// The oldest that have yet to finish, of one tenant or of all.
pub async fn pending(billing: &Billing, tenant_id: Option<Uuid>) -> Result<Vec<Operation>> {
    let operations = sqlx::query_as!(
        Operation,
        "SELECT * FROM operations
         WHERE status = 'pending' AND coalesce(tenant_id = $1, true)
         ORDER BY created_at, position
         LIMIT 100",
        tenant_id
    );
    Ok(operations.fetch_all(&billing.pool).await?)
}

/// Lets the tenant's later operations go ahead. If the gateway has acted after all, its events
/// still reach the books.
pub async fn abandon(billing: &Billing, id: Uuid, reason: &str, cause: &Cause) -> Result<()> {
    let failure = Err(GatewayFault::Refused.saying(format!("Staff abandoned it: {reason}")));
    let abandon = |books: &mut Books, context: &Context| {
        if books
            .pending_operations()
            .all(|operation| operation.id != id)
        {
            return Err(Error::conflict("The operation has already finished."));
        }
        books.finish_operation(id, &failure, context)
    };
    billing
        .change(find(billing, id).await?.tenant_id, cause, abandon)
        .await
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<Operation> {
    load(billing, &[id])
        .await?
        .pop()
        .ok_or(Error::NotFound("Operation"))
}

async fn load(billing: &Billing, ids: &[Uuid]) -> Result<Vec<Operation>> {
    let operations = sqlx::query_as!(
        Operation,
        "SELECT * FROM operations WHERE id = ANY($1) ORDER BY position",
        ids
    );
    Ok(operations.fetch_all(&billing.pool).await?)
}
