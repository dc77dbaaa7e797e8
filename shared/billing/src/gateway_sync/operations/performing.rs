//! Performing operations. Only one whose turn has come has a job, and finishing it, or
//! finding it stuck, enqueues the next.

use crate::notifications::pay_links;
use chrono::Utc;
use dunlin_domain::account::TenantAccount;
use dunlin_domain::audit::{ActorKind, Cause, Origin};
use dunlin_domain::error::{GatewayError, GatewayFault};
use dunlin_domain::mirror::{Command, CommandResult, Operation};
use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_domain::{Error, Result};
use dunlin_gateways::client::Call;
use dunlin_gateways::{Report, Subject};
use dunlin_identity::staff;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;
use crate::gateway_sync::fetching::{FetchRound, FollowUpJobs};
use crate::gateway_sync::mirror::Mirror;
use crate::gateways::links;
use crate::transaction::{BillingTransaction, LockedAccount, Scope, load};

#[derive(Debug, Serialize, Deserialize)]
pub struct PerformOperation {
    pub operation_id: Uuid,
    pub tenant_id: Uuid,
}

impl Job for PerformOperation {
    const KIND: &'static str = "perform_operation";
    const QUEUE: Queue = Queue::Gateway;
    const MAX_ATTEMPTS: usize = 200;

    fn tenant_id(&self) -> Option<Uuid> {
        Some(self.tenant_id)
    }
}

/// Enqueues the job of each operation whose turn has just come.
pub(crate) async fn start_next(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
) -> Result<()> {
    let mut jobs = Vec::new();
    for locked in accounts {
        let (called, tenant_id) = (locked.stored.next_operations(), locked.current.tenant.id);
        for operation_id in locked
            .current
            .next_operations()
            .into_iter()
            .filter(|id| !called.contains(id))
        {
            let job = PerformOperation {
                operation_id,
                tenant_id,
            };
            jobs.extend(
                locked
                    .latest_cause()
                    .map(|cause| (job, cause.correlation_id())),
            );
        }
    }
    dunlin_queue::enqueue_all(connection, jobs).await
}

/// Has each operation whose turn has come tried now, also where its job has died or was canceled.
pub async fn resume_stranded(billing: &Billing, cause: &Cause) -> Result<()> {
    let mut connection = billing.pool.acquire().await?;
    let waiting =
        sqlx::query_scalar!("SELECT DISTINCT tenant_id FROM operations WHERE status = 'pending'");
    for tenant_ids in waiting.fetch_all(&mut *connection).await?.chunks(100) {
        for account in load::read_accounts(&mut connection, tenant_ids, &Scope::open()).await? {
            for operation_id in account.next_operations() {
                let job = PerformOperation {
                    operation_id,
                    tenant_id: account.tenant.id,
                };
                dunlin_queue::hurry(&mut connection, &job, cause.correlation_id()).await?;
            }
        }
    }
    Ok(())
}

pub async fn perform(billing: &Billing, job: &PerformOperation, cause: &Cause) -> Result<()> {
    let Some((operation, is_repeat)) = start(billing, job, cause).await? else {
        return Ok(());
    };
    let cause = requester(billing, &operation)
        .await?
        .unwrap_or_else(|| cause.clone());
    match call(billing, &operation, is_repeat).await {
        Ok((subject, done)) => {
            let refusal = done.refusal.clone();
            take_answer(billing, &operation, subject, done, &cause).await?;
            match refusal {
                Some(error) => fail(billing, &operation, error, &cause).await,
                None => Ok(()),
            }
        }
        // An earlier try may have gone through, and without a key nobody can tell.
        Err(Error::Gateway(error)) if is_repeat && error.kind == GatewayFault::BadKey => {
            note_stuck(billing, &operation, &cause).await?;
            Err(GatewayFault::Down.saying(error.message).into())
        }
        Err(Error::Gateway(error)) if error.kind != GatewayFault::Down => {
            if is_repeat && operation.attempt_id().is_some() {
                // This refusal says nothing of the earlier try.
                note_stuck(billing, &operation, &cause).await?;
            }
            fail(billing, &operation, error, &cause).await
        }
        Err(error) => note_stuck(billing, &operation, &cause)
            .await
            .and(Err(error)),
    }
}

async fn note_stuck(billing: &Billing, operation: &Operation, cause: &Cause) -> Result<()> {
    if operation.is_stuck {
        return Ok(());
    }
    let note = |account: &mut TenantAccount, _: &_| {
        account.note_stuck(operation.id);
        Ok(())
    };
    billing.change(operation.tenant_id, cause, note).await
}

/// Commits that the gateway may act, before it is asked to.
async fn start(
    billing: &Billing,
    job: &PerformOperation,
    cause: &Cause,
) -> Result<Option<(Operation, bool)>> {
    let mut transaction = billing.pool.begin().await?;
    let mut accounts =
        BillingTransaction::open(billing, &mut transaction, &[job.tenant_id]).await?;
    let started = accounts.transact(job.tenant_id, cause, |account, context| {
        Ok(account.start_operation(job.operation_id, Utc::now(), context))
    })?;
    accounts.save(&mut transaction).await?;
    transaction.commit().await?;
    Ok(started)
}

/// Whoever asked for the operation, so that the audit log credits them with what it changes.
async fn requester(billing: &Billing, operation: &Operation) -> Result<Option<Cause>> {
    let row = sqlx::query!(
        "SELECT actor_kind, actor_id, actor_name, correlation_id, ip_address, user_agent
        FROM audit_log
        WHERE tenant_id = $1 AND entity_id = $2 AND action = 'created'",
        operation.tenant_id,
        operation.id,
    );
    Ok(row.fetch_optional(&billing.pool).await?.map(|row| {
        Origin {
            correlation_id: row.correlation_id,
            ip_address: row.ip_address,
            user_agent: row.user_agent,
        }
        .by(row.actor_kind, row.actor_id, &row.actor_name)
    }))
}

/// Returns what leads from its facts to their tenant as well.
async fn call(
    billing: &Billing,
    operation: &Operation,
    is_repeat: bool,
) -> Result<(Subject, CommandResult)> {
    let client = billing.config.gateways.client(operation.gateway)?;
    let is_new_customer = operation.command.card_token().is_some()
        && links::customer_of(&billing.pool, operation.tenant_id, operation.gateway)
            .await?
            .is_none();
    let customer = match &operation.command {
        // There a customer is made with a card, and a page needs none.
        Command::OpenPage { .. } if operation.gateway.can().charge_card_token => String::new(),
        command => {
            links::ensure_customer_with(
                billing,
                operation.tenant_id,
                operation.gateway,
                command.card_token(),
            )
            .await?
        }
    };
    let payer = match operation.command {
        Command::Collect { .. } if operation.gateway.can().charge_card_token => {
            Some(links::payer_of(billing, operation.tenant_id).await?)
        }
        _ => None,
    };
    let price = match operation
        .command
        .price_id()
        .filter(|_| operation.gateway.can().run_subscriptions)
    {
        Some(price_id) => links::ensure_price(billing, operation.gateway, price_id).await?,
        None => String::new(),
    };
    let done = client
        .perform(&Call {
            operation,
            customer: &customer,
            price: &price,
            is_repeat,
            is_new_customer,
            public_url: &billing.identity.public_url,
            payer: payer.as_ref(),
            return_url: &format!("{}/done", pay_links::attempt_url(billing, operation.id)),
        })
        .await?;
    Ok((
        operation
            .attempt_id()
            .map_or(Subject::Customer(customer), |id| {
                Subject::Attempt(id.to_string())
            }),
        done,
    ))
}

async fn take_answer(
    billing: &Billing,
    operation: &Operation,
    subject: Subject,
    mut done: CommandResult,
    cause: &Cause,
) -> Result<()> {
    let mut report = Report {
        gateway: operation.gateway,
        subject,
        is_test: false,
        facts: done.facts,
    };
    let mut transaction = billing.pool.begin().await?;
    let mut mirror =
        Mirror::open(billing, &mut transaction, std::slice::from_mut(&mut report)).await?;
    mirror.admit(&report);
    done.facts = report.facts.clone();
    mirror
        .accounts
        .transact(operation.tenant_id, cause, |account, context| {
            // Staff may have abandoned it while the gateway was acting.
            let is_pending = account
                .pending_operations()
                .any(|pending| pending.id == operation.id);
            if !is_pending || done.refusal.is_some() {
                account.mirror(operation.gateway, &done.facts, context);
                return Ok(());
            }
            account.finish_operation(operation.id, &Ok(done), context)
        })?;
    let mut follow_ups = FollowUpJobs::default();
    follow_ups.fetch_missing(&mirror, operation.tenant_id, &report, FetchRound::Last)?;
    mirror.save(&mut transaction, cause).await?;
    follow_ups.enqueue(&mut transaction, cause).await?;
    Ok(transaction.commit().await?)
}

async fn fail(
    billing: &Billing,
    operation: &Operation,
    error: GatewayError,
    cause: &Cause,
) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let mut accounts =
        BillingTransaction::open(billing, &mut transaction, &[operation.tenant_id]).await?;
    accounts.transact(operation.tenant_id, cause, |account, context| {
        account.finish_operation(operation.id, &Err(error), context)
    })?;
    let notice = Notice::new(
        NoticeKind::OperationFailed,
        &accounts.get(operation.tenant_id)?.tenant.name,
    );
    // Whoever moved to another way to pay did not wait for the old one to be stopped.
    let account = accounts.get(operation.tenant_id)?;
    let may_bill_twice = operation
        .subscription_id
        .is_some_and(|id| account.is_being_replaced(id));
    accounts.save(&mut transaction).await?;
    // Whoever waits for an attempt is a payer, who cannot mend a key.
    if may_bill_twice || operation.attempt_id().is_some() || !is_awaited(billing, operation, cause)
    {
        staff::alert(&mut transaction, Some(operation.tenant_id), &notice, cause).await?;
    }
    Ok(transaction.commit().await?)
}

/// Whether the request that asked for it is still there to be told. Its id holds its real time.
fn is_awaited(billing: &Billing, operation: &Operation, requester: &Cause) -> bool {
    let asked_at = operation
        .id
        .get_timestamp()
        .map(std::time::SystemTime::from);
    matches!(requester.actor_kind, ActorKind::User | ActorKind::ApiKey)
        && asked_at
            .and_then(|moment| moment.elapsed().ok())
            .is_some_and(|waited| waited < billing.config.command_wait)
}
