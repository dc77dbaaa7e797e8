//! A change that may have to be made at a gateway. The request commits its operations, a job
//! performs them, and the request waits a few seconds for that.

use std::time::Duration;

use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::mirror::{Operation, OperationStatus};
use dunlin_domain::{Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use tokio::time::{Instant, sleep};
use uuid::Uuid;

use super::Scope;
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

    /// A change that is made only once the payer has confirmed its payment.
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
    /// A change of one tenant's account that may have to be made at its gateway.
    pub(crate) async fn command<T: Serialize + DeserializeOwned>(
        &self,
        tenant_id: Uuid,
        scope: Scope,
        cause: &Cause,
        decide: impl FnOnce(&mut TenantAccount, &Context) -> Result<T>,
    ) -> Result<Outcome<T>> {
        let decide = |account: &mut TenantAccount, context: &Context| {
            Ok((decide(account, context)?, self.accept_operations(account)?))
        };
        let (value, ids) = self.change_with(tenant_id, scope, cause, decide).await?;
        self.outcome(value, &ids).await
    }

    /// The operations that a decision asked for, unless a gateway cannot do one of them.
    pub(crate) fn accept_operations(&self, account: &mut TenantAccount) -> Result<Vec<Uuid>> {
        let ids = std::mem::take(&mut account.awaited);
        for operation in account
            .operations
            .iter()
            .filter(|operation| ids.contains(&operation.id))
        {
            if let Some(problem) = self
                .config
                .gateways
                .client(operation.gateway)?
                .why_unsupported(&operation.command)
            {
                return Err(Error::invalid("gateway", problem));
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
            outcome.operations = load_operations(self, ids).await?;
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

pub(crate) async fn load_operations(billing: &Billing, ids: &[Uuid]) -> Result<Vec<Operation>> {
    let operations = sqlx::query_as!(
        Operation,
        "SELECT * FROM operations WHERE id = ANY($1) ORDER BY position",
        ids
    );
    Ok(operations.fetch_all(&billing.pool).await?)
}
