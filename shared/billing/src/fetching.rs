//! Asking a gateway about what its events left in doubt. The events are applied first, and a job
//! fetches afterwards, so that no lock is held during a call.

use std::collections::BTreeSet;

use dunlin_domain::Result;
use dunlin_domain::cause::Cause;
use dunlin_domain::facts::{Fact, Target};
use dunlin_domain::gateway::Gateway;
use dunlin_gateways::{Report, Subject};
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;
use crate::import::AdoptCustomer;
use crate::mirror::Mirror;

/// A fetch can itself leave a doubt. The second one is believed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Round {
    First,
    Last,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct FetchObject {
    pub gateway: Gateway,
    pub target: Target,
    pub tenant_id: Option<Uuid>,
    pub round: Round,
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
pub(crate) struct Inquiries {
    fetches: BTreeSet<FetchObject>,
    adoptions: BTreeSet<AdoptCustomer>,
}

impl Inquiries {
    pub fn about_gaps(
        &mut self,
        mirror: &Mirror,
        tenant_id: Uuid,
        report: &Report,
        round: Round,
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
    pub fn about_hearsay(&mut self, report: &Report) {
        for fact in report.facts.iter().filter(|_| report.is_hearsay()) {
            if let Fact::Mention(target) = fact {
                self.fetches.insert(FetchObject {
                    gateway: report.gateway,
                    target: target.clone(),
                    tenant_id: None,
                    round: Round::First,
                });
            }
        }
    }

    /// For a report that leads to no tenant. An invoice's own event is still to come.
    pub fn about_stranger(&mut self, billing: &Billing, report: &Report) {
        let gateway = report.gateway;
        match &report.subject {
            _ if billing.config.gateways.remote(gateway).is_err() => {}
            _ if report.is_hearsay() => {}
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
                    round: Round::First,
                });
            }
            Subject::Customer(_) | Subject::Invoice(_) | Subject::Subscription(_) => {}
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
    let Some(mut report) = billing
        .config
        .gateways
        .remote(job.gateway)?
        .fetch(&job.target)
        .await?
    else {
        return note_unmatched(billing, job).await;
    };
    let mut transaction = billing.pool.begin().await?;
    let mut mirror =
        Mirror::open(billing, &mut transaction, std::slice::from_mut(&mut report)).await?;
    let mut inquiries = Inquiries::default();
    if let Some(holder) = mirror.apply(&report, cause)?
        && job.round == Round::First
    {
        inquiries.about_gaps(&mirror, holder.tenant_id, &report, Round::Last)?;
    }
    mirror.save(&mut transaction, cause).await?;
    inquiries.enqueue(&mut transaction, cause).await?;
    Ok(transaction.commit().await?)
}

/// A confirmed payment that leads to no subscription may be a renewal all the same, so staff see it.
async fn note_unmatched(billing: &Billing, job: &FetchObject) -> Result<()> {
    if let (true, Target::Payment(reference)) = (job.gateway.charges_a_token(), &job.target) {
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
