//! Reading how an attempt to collect has ended.

use dunlin_domain::error::GatewayFault;
use dunlin_domain::locale::Locale;
use dunlin_domain::mirror::Command;
use dunlin_domain::payments::{Attempt, AttemptStatus, Decline};
use dunlin_domain::{Error, Result};
use uuid::Uuid;

use crate::Billing;
use crate::transaction::Outcome;

/// An operation succeeds once its gateway has answered, whatever the answer. This looks at its attempt instead.
pub(crate) async fn require_not_declined<T>(billing: &Billing, outcome: &Outcome<T>) -> Result<()> {
    let Some(operation) = outcome.operations.iter().find(|each| {
        matches!(
            each.command,
            Command::Collect { .. } | Command::OpenPage { .. }
        )
    }) else {
        return Ok(());
    };
    match find(billing, operation.id).await? {
        // Its payer gets a page.
        Attempt {
            upgrade: Some(_),
            decline: Some(Decline::AuthenticationRequired),
            ..
        } => Ok(()),
        Attempt {
            status: AttemptStatus::Failed,
            decline: Some(decline),
            ..
        } => Err(GatewayFault::Declined
            .saying(decline.describe(Locale::En))
            .into()),
        _ => Ok(()),
    }
}

pub(crate) async fn find(billing: &Billing, id: Uuid) -> Result<Attempt> {
    let attempt = sqlx::query_as!(Attempt, "SELECT * FROM attempts WHERE id = $1", id);
    attempt
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Payment"))
}
