//! What becomes of each event of a batch. All that it takes is in memory by now.

use std::collections::HashMap;

use dunlin_domain::Timestamp;
use dunlin_domain::usage::{Event, Meter, Refusal, Rejection, Seen, Usage};
use uuid::Uuid;

use super::Answer;
use super::rows::{Earlier, Row};
use crate::usage::submission::TenantKey;
use crate::usage::{Submission, UsageStatus};

pub struct LockedUsage {
    pub usage: Option<Usage>,
    pub has_access: bool,
    pub has_changed: bool,
    /// The time of the earliest level that came out of order.
    pub recount_since: Option<Timestamp>,
}

pub struct Batch {
    pub now: Timestamp,
    pub meters: Vec<Meter>,
    pub tenants: HashMap<Uuid, LockedUsage>,
    pub external_ids: HashMap<String, Uuid>,
    /// By tenant and id, oldest first.
    pub earlier: HashMap<(Uuid, String), Vec<Earlier>>,
    pub seen: HashMap<Uuid, Seen>,
    pub rows: Vec<Row>,
}

impl Batch {
    pub fn new(meters: Vec<Meter>, now: Timestamp) -> Self {
        Self {
            now,
            meters,
            tenants: HashMap::new(),
            external_ids: HashMap::new(),
            earlier: HashMap::new(),
            seen: HashMap::new(),
            rows: Vec::new(),
        }
    }

    pub fn tenant_of(&self, sent: &Submission) -> Option<Uuid> {
        match &sent.tenant {
            TenantKey::Id(id) => Some(*id).filter(|id| self.tenants.contains_key(id)),
            TenantKey::External(id) => self.external_ids.get(id).copied(),
        }
    }

    /// Work that was reserved counts from then.
    pub fn time_of(&self, tenant_id: Uuid, sent: &Submission) -> Timestamp {
        let reserved = || {
            self.earlier
                .get(&(tenant_id, sent.id.clone()))?
                .iter()
                .find(|row| row.status == UsageStatus::Reserved)
                .map(|row| row.event.at)
        };
        sent.at.or_else(reserved).unwrap_or(self.now)
    }

    pub fn decide(&mut self, sent: Submission, is_spending: bool) -> Answer {
        let tenant_id = self.tenant_of(&sent);
        // A time of its own would let it pass the limits of this period.
        let at = tenant_id
            .filter(|_| !is_spending)
            .map_or(self.now, |id| self.time_of(id, &sent));
        let event = Event {
            id: sent.id,
            name: sent.name,
            at,
            properties: sent.properties,
        };
        let mut row = Row::of(tenant_id, &event, sent.sent_properties);
        let Some(tenant_id) = tenant_id else {
            // No erasure would find them.
            row.properties = "{}".into();
            let named = match sent.tenant {
                TenantKey::Id(id) => format!("the id {id}"),
                TenantKey::External(id) => format!("the external id '{id}'"),
            };
            return self.reject(
                row,
                Refusal::UnknownTenant.saying(format!("No tenant has {named}.")),
            );
        };
        let key = (tenant_id, event.id.clone());
        let is_counted =
            |row: &&Earlier| matches!(row.status, UsageStatus::Accepted | UsageStatus::Voided);
        if let Some(first) = self
            .earlier
            .get(&key)
            .into_iter()
            .flatten()
            .find(|row| is_spending || is_counted(row))
        {
            let is_the_same = (&first.event.name, &first.event.properties)
                == (&event.name, &event.properties)
                && (is_spending || sent.at.is_none_or(|at| at == first.event.at));
            return match (is_the_same, is_spending) {
                (false, _) => self.reject(
                    row,
                    Refusal::IdReused
                        .saying("An earlier event has this id, and another body. That one stands."),
                ),
                (true, false) => Answer::Duplicate,
                (true, true) => {
                    Answer::Decided(first.refusal.clone().map_or(Ok(()), Err), first.remaining)
                }
            };
        }
        let outcome = event
            .check(&self.meters, self.now)
            .and_then(|()| match is_spending {
                true => self.spend(tenant_id, &event, sent.hold, &mut row),
                false => self
                    .count(tenant_id, &event, &mut row)
                    .map(|()| Answer::Accepted),
            });
        match outcome {
            Err(rejection) => self.reject(row, rejection),
            Ok(behind @ Answer::Behind(_)) => behind,
            Ok(answer) => {
                self.earlier.entry(key).or_default().push(Earlier {
                    event,
                    status: row.status,
                    refusal: row.refusal.clone(),
                    remaining: row.remaining,
                });
                self.rows.push(row);
                answer
            }
        }
    }

    fn reject(&mut self, row: Row, rejection: Rejection) -> Answer {
        self.rows.push(Row {
            status: UsageStatus::Rejected,
            refusal: Some(rejection.clone()),
            ..row
        });
        Answer::Rejected(rejection)
    }

    fn count(&mut self, tenant_id: Uuid, event: &Event, row: &mut Row) -> Result<(), Rejection> {
        let Some(LockedUsage {
            usage: Some(usage),
            has_changed,
            recount_since,
            ..
        }) = self.tenants.get_mut(&tenant_id)
        else {
            return Ok(());
        };
        if let Some(place) =
            usage.count(event, &self.meters, self.seen.entry(tenant_id).or_default())?
        {
            row.place = Some((place.period_id, place.position));
            if place.needs_recount {
                *recount_since = Some(recount_since.map_or(event.at, |since| since.min(event.at)));
            }
        }
        usage.reservations.retain(|each| each.event.id != event.id);
        *has_changed = true;
        Ok(())
    }

    fn spend(
        &mut self,
        tenant_id: Uuid,
        event: &Event,
        hold: Option<chrono::TimeDelta>,
        row: &mut Row,
    ) -> Result<Answer, Rejection> {
        let Some(tenant) = self.tenants.get_mut(&tenant_id) else {
            return Ok(Answer::Behind(tenant_id));
        };
        // The time was read before the lock, so a change that held it may have opened a period since.
        let opened_at = tenant
            .usage
            .as_ref()
            .and_then(Usage::current)
            .map(|period| period.time.start);
        let event = &Event {
            at: opened_at.map_or(event.at, |start| start.max(event.at)),
            ..event.clone()
        };
        row.at = event.at;
        let (mut outcome, remaining) = match &tenant.usage {
            Some(usage) if usage.is_behind(self.now) => return Ok(Answer::Behind(tenant_id)),
            _ if !tenant.has_access => (
                Err(Refusal::NoAccess.saying("The tenant has no access.")),
                None,
            ),
            Some(usage) => usage.admit(
                event,
                &self.meters,
                self.seen.entry(tenant_id).or_default(),
                self.now,
            ),
            None => (Ok(()), None),
        };
        match (hold, &mut tenant.usage) {
            _ if outcome.is_err() => {}
            (None, _) => self.count(tenant_id, event, row)?,
            (Some(hold), Some(usage)) => {
                (outcome, tenant.has_changed) = (
                    usage.reserve(event.clone(), self.now + hold, self.now),
                    true,
                )
            }
            (Some(_), None) => {}
        }
        row.status = match (&outcome, hold) {
            (Err(_), _) => UsageStatus::Refused,
            (Ok(()), Some(_)) => UsageStatus::Reserved,
            (Ok(()), None) => UsageStatus::Accepted,
        };
        (row.refusal, row.remaining) = (outcome.clone().err(), remaining);
        Ok(Answer::Decided(outcome, remaining))
    }
}
