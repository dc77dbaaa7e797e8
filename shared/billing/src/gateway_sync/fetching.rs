//! Asking a gateway about what its events left in doubt. The events are applied first, and a job
//! fetches afterwards, so that no lock is held during a call.

use std::collections::BTreeSet;

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::{Fact, Target};
use dunlin_gateways::{Report, Subject};
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use uuid::Uuid;

use super::mirror::Mirror;
use crate::Billing;

/// A fetch can itself leave a doubt. The second one is believed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum FetchRound {
    First,
    Last,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct FetchObject {
    pub gateway: Gateway,
    pub target: Target,
    pub tenant_id: Option<Uuid>,
    pub round: FetchRound,
}

impl Job for FetchObject {
    const KIND: &'static str = "fetch_object";
    const QUEUE: Queue = Queue::Gateway;

    fn tenant_id(&self) -> Option<Uuid> {
        self.tenant_id
    }
}

/// The jobs that a batch of reports calls for, each once.
#[derive(Default)]
pub(crate) struct FollowUpJobs {
    fetches: BTreeSet<FetchObject>,
    adoptions: BTreeSet<AdoptCustomer>,
}

impl FollowUpJobs {
    pub fn fetch_missing(
        &mut self,
        mirror: &Mirror,
        tenant_id: Uuid,
        report: &Report,
        round: FetchRound,
    ) -> Result<()> {
        let fetch = |target| FetchObject {
            gateway: report.gateway,
            target,
            tenant_id: Some(tenant_id),
            round,
        };
        self.fetches
            .extend(mirror.gaps(tenant_id, report)?.into_iter().map(fetch));
        Ok(())
    }

    /// What cannot be believed is looked up, whoever it claims to be about.
    pub fn look_up_unverified(&mut self, report: &Report) {
        for fact in report.facts.iter().filter(|_| report.is_unverified()) {
            if let Fact::Mention(target) = fact {
                self.fetches.insert(FetchObject {
                    gateway: report.gateway,
                    target: target.clone(),
                    tenant_id: None,
                    round: FetchRound::First,
                });
            }
        }
    }

    /// For a report that leads to no tenant. An invoice's own event is still to come.
    pub fn look_up_unknown(&mut self, billing: &Billing, report: &Report) {
        let gateway = report.gateway;
        match &report.subject {
            _ if billing.config.gateways.client(gateway).is_err() => {}
            _ if report.is_unverified() => {}
            Subject::Customer(id) if billing.config.adopts_customers => {
                self.adoptions.insert(AdoptCustomer {
                    gateway,
                    customer_id: id.clone(),
                });
            }
            Subject::Payment(id) => {
                self.fetches.insert(FetchObject {
                    gateway,
                    target: Target::Payment(id.clone()),
                    tenant_id: None,
                    round: FetchRound::First,
                });
            }
            Subject::Customer(_)
            | Subject::Invoice(_)
            | Subject::Attempt(_)
            | Subject::Subscription(_) => {}
        }
    }

    pub async fn enqueue(self, connection: &mut PgConnection, cause: &Cause) -> Result<()> {
        let id = cause.correlation_id();
        dunlin_queue::enqueue_all(
            connection,
            self.fetches.into_iter().map(|job| (job, id)).collect(),
        )
        .await?;
        dunlin_queue::enqueue_all(
            connection,
            self.adoptions.into_iter().map(|job| (job, id)).collect(),
        )
        .await
    }
}

pub async fn fetch(billing: &Billing, job: &FetchObject, cause: &Cause) -> Result<()> {
    match billing
        .config
        .gateways
        .client(job.gateway)?
        .fetch(&job.target)
        .await?
    {
        Some(report) => apply(billing, report, job.round, cause).await,
        None => note_unmatched(billing, job).await,
    }
}

/// For what a gateway has said in answer to a question.
pub(crate) async fn apply(
    billing: &Billing,
    mut report: Report,
    round: FetchRound,
    cause: &Cause,
) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    let mut mirror =
        Mirror::open(billing, &mut transaction, std::slice::from_mut(&mut report)).await?;
    let mut follow_ups = FollowUpJobs::default();
    if let Some(holder) = mirror.apply(&report, cause)?
        && round == FetchRound::First
    {
        follow_ups.fetch_missing(&mirror, holder.tenant_id, &report, FetchRound::Last)?;
    }
    mirror.save(&mut transaction, cause).await?;
    follow_ups.enqueue(&mut transaction, cause).await?;
    Ok(transaction.commit().await?)
}

/// A confirmed payment that leads to no subscription may be a renewal all the same, so staff see it.
async fn note_unmatched(billing: &Billing, job: &FetchObject) -> Result<()> {
    if let (true, Target::Payment(reference)) = (job.gateway.can().charge_card_token, &job.target) {
        sqlx::query!(
            "UPDATE events SET status = 'failed', waits_for = NULL, processed_at = now(),
                 outcome = 'The transaction names no subscription of this account. If it pays for one, '
                     || 'record the payment. Otherwise dismiss this event.'
             WHERE gateway = $1 AND gateway_event_id = $2 || ':accepted' AND status IN ('applied', 'ignored')",
            job.gateway,
            reference,
        )
        .execute(&billing.pool)
        .await?;
    }
    Ok(())
}

/// A customer that has appeared at the gateway, under `DUNLIN_ADOPT_CUSTOMERS`.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct AdoptCustomer {
    pub gateway: Gateway,
    pub customer_id: String,
}

impl Job for AdoptCustomer {
    const KIND: &'static str = "adopt_customer";
    const QUEUE: Queue = Queue::Sync;
}
