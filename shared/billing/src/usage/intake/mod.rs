//! Taking events. Those that arrive together share one transaction, which also adds them to their totals.

mod deciding;
mod rows;

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use chrono::{Datelike, SubsecRound, Utc};
use dunlin_domain::access::Access;
use dunlin_domain::money::Decimal;
use dunlin_domain::usage::{Refusal, Rejection};
use dunlin_domain::{Error, Reason, Result, Timestamp};
use dunlin_queue::Batcher;
use sqlx::{PgConnection, PgPool};
use uuid::Uuid;

use super::submission::TenantKey;
use super::{Submission, recounting, values};
use crate::Billing;
use crate::transaction::usage;
use deciding::{Batch, LockedUsage};

/// The events of one request.
pub const MAX_BATCH: usize = 1000;
const MOST_REQUESTS: usize = 128;

#[derive(Clone)]
pub struct Intake(Batcher<Request, Vec<Answer>>);

struct Request {
    events: Vec<Submission>,
    is_spending: bool,
}

#[derive(Debug, Clone)]
pub enum Answer {
    Accepted,
    Duplicate,
    Rejected(Rejection),
    /// Whether `spend` allows it, and what remains.
    Decided(Result<(), Rejection>, Option<Decimal>),
    /// `spend` has to wait for this tenant's next period.
    Behind(Uuid),
}

#[derive(Clone)]
struct Store {
    pool: PgPool,
    is_sandbox: bool,
    /// The latest that is known to have a partition, in months since the year 0.
    month: Arc<AtomicU32>,
}

impl Intake {
    pub fn new(pool: PgPool, is_sandbox: bool) -> Self {
        Self(Batcher::spawn(
            MOST_REQUESTS,
            Store {
                pool,
                is_sandbox,
                month: Arc::default(),
            },
            take,
        ))
    }
}

/// Answers each in its order, once those that are accepted are durable.
pub async fn record(
    billing: &Billing,
    events: Vec<Result<Submission, Rejection>>,
) -> Result<Vec<Answer>> {
    let (mut readable, mut unreadable) = (Vec::new(), Vec::new());
    for event in events {
        unreadable.push(event.map(|event| readable.push(event)).err());
    }
    let mut answers = billing
        .intake
        .0
        .ask(Request {
            events: readable,
            is_spending: false,
        })
        .await?
        .into_iter();
    let answers = Vec::from_iter(
        unreadable
            .into_iter()
            .filter_map(|rejection| rejection.map(Answer::Rejected).or_else(|| answers.next())),
    );
    count_outcomes(&answers);
    Ok(answers)
}

/// In the metrics.
pub fn count_outcomes(answers: &[Answer]) {
    let count = |fits: fn(&&Answer) -> bool| answers.iter().filter(fits).count() as u64;
    for (outcome, count) in [
        (
            "accepted",
            count(|answer| matches!(answer, Answer::Accepted)),
        ),
        (
            "duplicate",
            count(|answer| matches!(answer, Answer::Duplicate)),
        ),
        (
            "rejected",
            count(|answer| matches!(answer, Answer::Rejected(_))),
        ),
    ] {
        metrics::counter!("dunlin_usage_events_total", "outcome" => outcome).increment(count);
    }
}

/// Whether it is allowed, and what remains.
pub async fn spend(
    billing: &Billing,
    event: Submission,
) -> Result<(Result<(), Rejection>, Option<Decimal>)> {
    for _ in 0..3 {
        match billing
            .intake
            .0
            .ask(Request {
                events: vec![event.clone()],
                is_spending: true,
            })
            .await?
            .pop()
        {
            Some(Answer::Decided(outcome, remaining)) => {
                let label = if outcome.is_ok() {
                    "allowed"
                } else {
                    "refused"
                };
                metrics::counter!("dunlin_usage_spends_total", "outcome" => label).increment(1);
                return Ok((outcome, remaining));
            }
            Some(Answer::Behind(tenant_id)) => billing.catch_usage_up(tenant_id).await?,
            Some(Answer::Rejected(Rejection { reason, message })) => {
                return Err(match reason {
                    Refusal::UnknownTenant => Error::NotFound("Tenant"),
                    Refusal::IdReused => Reason::IdReused.conflict(),
                    _ => Error::invalid("properties", message),
                });
            }
            _ => break,
        }
    }
    Err(Error::internal(
        "The tenant's next usage period does not open.",
    ))
}

async fn take(store: Store, requests: Vec<Request>) -> Result<Vec<Vec<Answer>>> {
    let mut connection = store.pool.acquire().await?;
    let now = store.prepare(&mut connection).await?;
    let mut transaction = sqlx::Connection::begin(&mut *connection).await?;
    let events = || requests.iter().flat_map(|request| &request.events);
    let mut batch = lock(&mut transaction, &Vec::from_iter(events()), now).await?;
    let known = Vec::from_iter(events().filter_map(|event| Some((batch.tenant_of(event)?, event))));
    batch.earlier = rows::earlier(&mut transaction, &known, now).await?;

    let mut oldest = HashMap::<Uuid, Timestamp>::new();
    for (tenant_id, event) in &known {
        let at = batch.time_of(*tenant_id, event);
        oldest
            .entry(*tenant_id)
            .and_modify(|moment| *moment = at.min(*moment))
            .or_insert(at);
    }
    for (tenant_id, at) in oldest {
        let usage = batch
            .tenants
            .get_mut(&tenant_id)
            .and_then(|tenant| tenant.usage.as_mut());
        if let Some(usage) = usage.filter(|usage| usage.closed_until > Some(at)) {
            usage::recall(
                &mut *transaction,
                tenant_id,
                usage,
                at.max(now - dunlin_domain::usage::OLDEST_EVENT),
            )
            .await?;
        }
    }
    let mut readings = Vec::from_iter(
        known
            .iter()
            .map(|(tenant_id, event)| (*tenant_id, event.name.as_str(), &event.properties)),
    );
    for (tenant_id, tenant) in &batch.tenants {
        readings.extend(
            tenant
                .usage
                .iter()
                .flat_map(|usage| &usage.reservations)
                .map(|each| (*tenant_id, each.event.name.as_str(), &each.event.properties)),
        );
    }
    batch.seen = values::seen_of(&mut transaction, &batch.meters, readings).await?;

    let answer = |request: Request| {
        Vec::from_iter(
            request
                .events
                .into_iter()
                .map(|event| batch.decide(event, request.is_spending)),
        )
    };
    let answers = requests.into_iter().map(answer).collect();
    save(&mut transaction, batch).await?;
    transaction.commit().await?;
    Ok(answers)
}

impl Store {
    /// Returns the time, which then has a partition.
    async fn prepare(&self, connection: &mut PgConnection) -> Result<Timestamp> {
        let clock = crate::sandbox_clock(self.is_sandbox, &mut *connection).await?;
        let now = clock.unwrap_or_else(|| Utc::now().trunc_subsecs(3));
        let month = now.year().unsigned_abs() * 12 + now.month0();
        if self.month.load(Ordering::Relaxed) != month {
            sqlx::query!("SELECT add_usage_partition($1)::text", now)
                .fetch_one(connection)
                .await?;
            self.month.store(month, Ordering::Relaxed);
        }
        Ok(now)
    }
}

async fn lock(
    connection: &mut PgConnection,
    events: &[&Submission],
    now: Timestamp,
) -> Result<Batch> {
    let (mut ids, mut external_ids) = (Vec::new(), Vec::new());
    for event in events {
        match &event.tenant {
            TenantKey::Id(id) => ids.push(*id),
            TenantKey::External(id) => external_ids.push(id.clone()),
        }
    }
    let rows = sqlx::query!(
        "SELECT tenant_id, state, external_id, access FROM usage_accounts JOIN tenants ON id = tenant_id
         WHERE tenant_id = ANY($1::uuid[] || ARRAY(SELECT id FROM tenants WHERE external_id = ANY((SELECT $2::text[])::text[])))
             AND NOT is_erased
         ORDER BY tenant_id FOR NO KEY UPDATE OF usage_accounts",
        &ids, &external_ids,
    );
    let rows = rows.fetch_all(&mut *connection).await?;
    // After the lock, so that every meter that a period prices is among them.
    let mut batch = Batch::new(usage::meters(connection).await?, now);
    for row in rows {
        batch
            .external_ids
            .extend(row.external_id.map(|id| (id, row.tenant_id)));
        let usage = usage::parse(row.state.as_deref())?;
        batch.tenants.insert(
            row.tenant_id,
            LockedUsage {
                usage,
                has_access: row.access != Access::None,
                has_changed: false,
                recount_since: None,
            },
        );
    }
    Ok(batch)
}

async fn save(connection: &mut PgConnection, batch: Batch) -> Result<()> {
    rows::insert(connection, batch.rows, batch.now).await?;
    values::store(connection, batch.seen).await?;
    let mut changed = Vec::new();
    for (tenant_id, tenant) in batch
        .tenants
        .into_iter()
        .filter(|(_, tenant)| tenant.has_changed)
    {
        let Some(mut usage) = tenant.usage else {
            continue;
        };
        if let Some(since) = tenant.recount_since {
            recounting::recount_levels(connection, tenant_id, &mut usage, &batch.meters, since)
                .await?;
        }
        changed.push((tenant_id, usage));
    }
    recounting::save_and_wake(connection, changed, batch.now).await
}
