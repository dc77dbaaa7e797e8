//! The sandbox's clock. It follows real time until it is first set, and then stands still
//! between moves.

use chrono::{Datelike, SubsecRound, TimeDelta};
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_identity::audit;
use dunlin_queue::{Queue, queues};
use strum::VariantArray;

use super::sweeps::Sweep;
use crate::Billing;

const LONGEST_MOVE: TimeDelta = TimeDelta::days(3660);

pub enum Destination {
    At(Timestamp),
    DaysAhead(i64),
}

pub async fn clock(billing: &Billing) -> Result<Timestamp> {
    if !billing.config.sandbox {
        return Err(Error::NotFound("Sandbox (set DUNLIN_SANDBOX=1)"));
    }
    billing.now(&billing.pool).await
}

/// Moves the clock, and returns once the work that fell due is done. It stops wherever
/// something is due, unless it is to `jump`, as time does during an outage.
pub async fn move_clock(
    billing: &Billing,
    destination: Destination,
    jump: bool,
    cause: &Cause,
) -> Result<Timestamp> {
    let start = clock(billing).await?;
    let target = match destination {
        Destination::At(moment) => moment.trunc_subsecs(0),
        Destination::DaysAhead(days) => start + TimeDelta::days(days),
    };
    queues::await_idle(&billing.pool, None).await?;
    let mut now = begin_move(billing, start, target, cause).await?;
    let sweeps = running_sweeps(billing).await?;
    loop {
        if !jump || now == target {
            for sweep in &sweeps {
                sweep.run(billing, cause).await?;
            }
            // A charge that fails now decides when the next retry and the next dunning step are due.
            queues::await_idle(&billing.pool, Some(Queue::Gateway)).await?;
            if sweeps.contains(&Sweep::Dunning) {
                Sweep::Dunning.run(billing, cause).await?;
            }
        }
        if now >= target {
            break;
        }
        now = if jump {
            target
        } else {
            next_stop(billing, &sweeps, now, target).await?
        };
        sqlx::query!("UPDATE installation SET clock = greatest(clock, $1)", now)
            .execute(&billing.pool)
            .await?;
    }
    queues::await_idle(&billing.pool, None).await?;
    Ok(target)
}

/// Checks and records the move, and stops the clock where it starts from.
async fn begin_move(
    billing: &Billing,
    start: Timestamp,
    target: Timestamp,
    cause: &Cause,
) -> Result<Timestamp> {
    let mut transaction = billing.pool.begin().await?;
    let has_tenants = sqlx::query_scalar!(r#"SELECT EXISTS (SELECT FROM tenants) AS "any!""#);
    let has_tenants = has_tenants.fetch_one(&mut *transaction).await?;
    if !(1971..3000).contains(&target.year()) {
        return Err(Error::invalid("now", "Must be in the years 1971 to 2999."));
    }
    if has_tenants && !(start..=start + LONGEST_MOVE).contains(&target) {
        let problem =
            format!("With tenants, the clock moves only forward from {start}, by up to ten years.");
        return Err(Error::invalid("now", problem));
    }
    let from = if has_tenants { start } else { target };
    sqlx::query!(
        "UPDATE installation SET clock = CASE WHEN $2 THEN greatest(clock, $1) ELSE $1 END",
        from,
        has_tenants,
    )
    .execute(&mut *transaction)
    .await?;
    let change = Change::new(Action::Updated, Entity::Clock, None).field("now", start, target);
    audit::record(&mut transaction, change, cause, from).await?;
    transaction.commit().await?;
    Ok(from)
}

/// The work that falls due in these is left undone by a move.
pub async fn paused_queues(billing: &Billing) -> Result<Vec<String>> {
    let queues = queues::summaries(&billing.pool).await?.into_iter();
    Ok(queues
        .filter(|queue| queue.paused)
        .map(|queue| queue.name)
        .collect())
}

/// The clock stands in for the scheduler, so a paused queue stays paused.
async fn running_sweeps(billing: &Billing) -> Result<Vec<Sweep>> {
    let mut sweeps = Vec::new();
    for sweep in Sweep::VARIANTS {
        if !queues::is_paused(&billing.pool, sweep.queue()).await? {
            sweeps.push(*sweep);
        }
    }
    Ok(sweeps)
}

async fn next_stop(
    billing: &Billing,
    sweeps: &[Sweep],
    now: Timestamp,
    target: Timestamp,
) -> Result<Timestamp> {
    let mut stop = target;
    for sweep in sweeps {
        stop = sweep
            .next_due_at(billing, now)
            .await?
            .map_or(stop, |due_at| due_at.min(stop));
    }
    Ok(stop)
}
