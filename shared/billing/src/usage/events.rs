//! Listing events with what became of them, and voiding them.

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::usage::{Meter, Refusal, UsagePeriod};
use dunlin_domain::{Error, Result, Timestamp, named_enum};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::UsageStatus;
use super::recounting::{self, RECOUNTED, event_of};
use crate::Billing;
use crate::transaction::{BillingTransaction, idempotency, load, usage};

/// Counting all would take as long as there are events.
const COUNTED_AHEAD: i64 = 1000;

#[derive(Debug, Default)]
pub struct EventFilter {
    pub tenant_id: Option<Uuid>,
    pub id: Option<String>,
    pub event: Option<String>,
}

pub struct StoredEvent {
    pub tenant_id: Option<Uuid>,
    pub tenant_name: Option<String>,
    pub id: String,
    pub name: String,
    pub at: Timestamp,
    pub received_at: Timestamp,
    /// JSON.
    pub properties: String,
    pub status: UsageStatus,
    pub refusal: Option<Refusal>,
    message: Option<String>,
    period_id: Option<Uuid>,
    position: Option<i64>,
}

named_enum! {
    /// Why an event that was not refused is on no invoice.
    pub enum Unbilled { NoMeter, NoPeriod, NotPriced, Trial, Reserved, Voided }
}

pub struct EventView {
    pub event: StoredEvent,
    /// The keys of those that counted it.
    pub meters: Vec<String>,
    pub invoice_id: Option<Uuid>,
    /// A [`Refusal`] or an [`Unbilled`], and the same in words.
    pub why: Option<(&'static str, String)>,
}

/// The latest to arrive come first or, of one tenant's, the latest to happen.
pub async fn list(
    billing: &Billing,
    filter: &EventFilter,
    page: PageRequest,
) -> Result<Page<EventView>> {
    let (id, name, most) = (
        filter.id.as_deref(),
        filter.event.as_deref(),
        page.count_limit.unwrap_or(page.offset() + COUNTED_AHEAD),
    );
    let numbers = match (filter.tenant_id, id) {
        (Some(tenant_id), Some(id)) => {
            sqlx::query_scalar!(
                "SELECT number FROM usage_events WHERE tenant_id = $1 AND id = $2 AND ($3::text IS NULL OR name = $3) ORDER BY number + 0 DESC LIMIT $4",
                tenant_id,
                id,
                name,
                most,
            )
            .fetch_all(&billing.pool)
            .await?
        }
        (Some(tenant_id), None) => {
            sqlx::query_scalar!(
                "SELECT number FROM usage_events WHERE tenant_id = $1 AND ($2::text IS NULL OR name = $2) ORDER BY at DESC, number DESC LIMIT $3",
                tenant_id,
                name,
                most,
            )
            .fetch_all(&billing.pool)
            .await?
        }
        (None, _) => {
            sqlx::query_scalar!(
                "SELECT number FROM usage_events WHERE ($1::text IS NULL OR id = $1) AND ($2::text IS NULL OR name = $2) ORDER BY number DESC LIMIT $3",
                id,
                name,
                most,
            )
            .fetch_all(&billing.pool)
            .await?
        }
    };
    let shown = Vec::from_iter(
        numbers
            .iter()
            .copied()
            .skip(page.offset() as usize)
            .take(page.size as usize),
    );
    let events = sqlx::query_as!(
        StoredEvent,
        r#"SELECT tenant_id, (SELECT name FROM tenants WHERE tenants.id = tenant_id) AS tenant_name, id, name, at, received_at, properties,
               status, refusal, message, period_id, position
           FROM usage_events WHERE number = ANY($1) ORDER BY array_position($1, number)"#,
        &shown,
    ).fetch_all(&billing.pool).await?;
    let (meters, mut periods) = (usage::meters(&billing.pool).await?, Vec::new());
    for (tenant_id, mut usage) in usage::read(
        &billing.pool,
        &Vec::from_iter(events.iter().filter_map(|event| event.tenant_id)),
    )
    .await?
    {
        let oldest = events
            .iter()
            .filter(|event| event.tenant_id == Some(tenant_id))
            .map(|event| event.at)
            .min();
        usage::recall(
            &billing.pool,
            tenant_id,
            &mut usage,
            oldest.unwrap_or_default() - dunlin_domain::usage::FURTHEST_AHEAD,
        )
        .await?;
        periods.extend(usage.periods);
    }
    let views = events.into_iter().map(|event| {
        let period = periods
            .iter()
            .find(|period| Some(period.id) == event.period_id);
        explain(event, period, &meters)
    });
    let counted = PageRequest {
        count_limit: Some(most),
        ..page
    };
    Ok(counted.of(views.collect(), numbers.len() as i64))
}

fn explain(event: StoredEvent, period: Option<&UsagePeriod>, meters: &[Meter]) -> EventView {
    let read = event_of(event.name.clone(), event.at, &event.properties);
    let reading = meters.iter().filter(|meter| {
        event.status == UsageStatus::Accepted
            && meter.read(&read).is_ok_and(|value| value.is_some())
    });
    let meters = Vec::from_iter(reading.map(|meter| meter.key.clone()));
    let is_priced =
        |period: &UsagePeriod| meters.iter().any(|key| period.component_of(key).is_some());
    let message = event.message.clone().unwrap_or_default();
    let unbilled = |why: Unbilled, message: &str| Some((why.into(), message.to_owned()));
    let why = match (event.status, period) {
        (UsageStatus::Refused | UsageStatus::Rejected, _) => {
            event.refusal.map(|refusal| (refusal.into(), message))
        }
        (UsageStatus::Voided, _) => unbilled(Unbilled::Voided, &message),
        (UsageStatus::Reserved, _) => unbilled(
            Unbilled::Reserved,
            "It only reserved. The event that brings the real figure counts.",
        ),
        _ if meters.is_empty() => unbilled(
            Unbilled::NoMeter,
            "No meter reads it. It is kept for one that is made later.",
        ),
        (_, None) => unbilled(
            Unbilled::NoPeriod,
            "The tenant has no period with a price for usage at its time, or none yet.",
        ),
        (_, Some(period)) if !is_priced(period) => unbilled(
            Unbilled::NotPriced,
            "The tenant's plan has no price for its meters.",
        ),
        (_, Some(period)) if period.terms.is_free => {
            unbilled(Unbilled::Trial, "Usage in a trial is free.")
        }
        _ => None,
    };
    let invoice_id = period
        .zip(event.position)
        .filter(|_| why.is_none())
        .and_then(|(period, position)| period.invoice_of(position));
    EventView {
        event,
        meters,
        invoice_id,
        why,
    }
}

#[derive(Serialize, Deserialize)]
pub struct Voided {
    pub count: usize,
    pub credit_note_ids: Vec<Uuid>,
}

/// All of them or none. One that is void already stays so, and no id counts again.
pub async fn void(
    billing: &Billing,
    tenant_id: Uuid,
    ids: &[String],
    reason: &str,
    cause: &Cause,
) -> Result<Voided> {
    let mut transaction = billing.pool.begin().await?;
    if let Some(first_result) = idempotency::claim(&mut transaction, cause).await? {
        return Ok(first_result);
    }
    load::lock_tenant(&mut transaction, tenant_id).await?;
    usage::lock(&mut transaction, &[tenant_id]).await?;
    let now = billing.now(&mut *transaction).await?;
    let found = sqlx::query!(
        "SELECT number, id, at, status FROM usage_events WHERE tenant_id = $1 AND id = ANY($2) AND status IN ('accepted', 'voided', 'reserved')",
        tenant_id,
        ids,
    )
    .fetch_all(&mut *transaction)
    .await?;
    if let Some(index) = ids.iter().position(|id| {
        found
            .iter()
            .all(|row| row.id != *id || row.at < now - RECOUNTED)
    }) {
        return Err(Error::invalid(
            &format!("ids.{index}"),
            format!(
                "The tenant has no event with this id from the last {} days.",
                RECOUNTED.num_days()
            ),
        ));
    }
    let counted = Vec::from_iter(
        found
            .iter()
            .filter(|row| row.status == UsageStatus::Accepted && row.at >= now - RECOUNTED),
    );
    sqlx::query!(
        "UPDATE usage_events SET status = 'voided', message = $2 WHERE number = ANY($1)",
        &Vec::from_iter(counted.iter().map(|row| row.number)),
        reason
    )
    .execute(&mut *transaction)
    .await?;
    if let Some(mut usage) = usage::find(&mut *transaction, tenant_id).await? {
        usage
            .reservations
            .retain(|each| !ids.contains(&each.event.id));
        if let Some(oldest) = counted.iter().map(|row| row.at).min() {
            let meters = usage::meters(&mut *transaction).await?;
            recounting::recount(&mut transaction, tenant_id, &mut usage, &meters, oldest).await?;
        }
        usage::save(&mut transaction, vec![(tenant_id, usage)]).await?;
    }
    let mut accounts = BillingTransaction::open(billing, &mut transaction, &[tenant_id]).await?;
    let credit_note_ids = accounts.transact(tenant_id, cause, |account, context| {
        let change = Change::new(Action::Voided, Entity::Tenant, tenant_id)
            .field("usage_events", (), ids)
            .field("reason", (), reason);
        account.remark = Some(change.of_tenant(tenant_id));
        account.credit_overbilled_usage(reason, context)
    })?;
    accounts.save(&mut transaction).await?;
    idempotency::commit(
        transaction,
        cause,
        Voided {
            count: counted.len(),
            credit_note_ids,
        },
    )
    .await
}
