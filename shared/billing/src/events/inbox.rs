//! The way in. One task stores whatever deliveries are waiting, with one job and one commit,
//! and only then lets their requests answer.

use std::sync::{Arc, Mutex, PoisonError};

use chrono::Utc;
use dunlin_domain::audit::Origin;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::{Error, Result};
use dunlin_gateways::{Envelope, Refusal};
use dunlin_queue::Batcher;
use sqlx::PgPool;

use super::{BATCH_SIZE, EventSource, IncomingEvent};
use crate::Billing;

/// Anyone can send a bad signature, so only this many are noted by each process.
const REFUSALS_NOTED_A_MINUTE: u32 = 60;

#[derive(Clone)]
pub struct Inbox {
    billing: Billing,
    writer: Batcher<IncomingEvent, Stored>,
    /// The current minute, and the refusals in it.
    refusals: Arc<Mutex<(i64, u32)>>,
}

/// The event is on disk.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Stored {
    Now,
    Before,
}

impl Inbox {
    pub fn open(billing: Billing) -> Self {
        Self {
            writer: Batcher::spawn(BATCH_SIZE, billing.pool.clone(), commit),
            billing,
            refusals: Arc::default(),
        }
    }

    pub async fn receive_from_stripe(
        &self,
        signature: Option<&str>,
        body: Vec<u8>,
        origin: &Origin,
    ) -> Result<Result<Stored, Refusal>> {
        let admitted = self
            .billing
            .config
            .gateways
            .stripe
            .admit(signature, &body, Utc::now());
        self.receive(
            Gateway::Stripe,
            admitted.map(|envelope| (envelope, body)),
            origin,
        )
        .await
    }

    pub async fn receive_from_asaas(
        &self,
        token: Option<&str>,
        body: Vec<u8>,
        origin: &Origin,
    ) -> Result<Result<Stored, Refusal>> {
        let admitted = self.billing.config.gateways.asaas.admit(token, &body);
        self.receive(
            Gateway::Asaas,
            admitted.map(|envelope| (envelope, body)),
            origin,
        )
        .await
    }

    /// An edited notice can come before the true one, so a repeat is looked up as well.
    pub async fn receive_from_epayco(
        &self,
        query: &str,
        body: &[u8],
        origin: &Origin,
    ) -> Result<Result<Stored, Refusal>> {
        let admitted = match &self.billing.config.gateways.epayco {
            Some(credentials) => credentials.admit(query, body),
            None => Err(Refusal::Signature(
                "No signature can be verified, because EPAYCO_P_KEY is not set.",
            )),
        };
        let event_id = admitted
            .as_ref()
            .map(|(envelope, _)| envelope.event_id.clone())
            .unwrap_or_default();
        let outcome = self
            .receive(
                Gateway::Epayco,
                admitted.map(|(envelope, body)| (envelope, body.into())),
                origin,
            )
            .await?;
        if matches!(outcome, Ok(Stored::Before)) {
            super::replay::repeat(&self.billing, Gateway::Epayco, &event_id, origin).await?;
        }
        Ok(outcome)
    }

    async fn receive(
        &self,
        gateway: Gateway,
        admitted: Result<(Envelope, Vec<u8>), Refusal>,
        origin: &Origin,
    ) -> Result<Result<Stored, Refusal>> {
        match admitted {
            Ok((envelope, body)) => self.store(gateway, envelope, body, origin).await.map(Ok),
            Err(refusal) => {
                self.note_refusal(gateway, &refusal, origin).await;
                Ok(Err(refusal))
            }
        }
    }

    async fn store(
        &self,
        gateway: Gateway,
        envelope: Envelope,
        body: Vec<u8>,
        origin: &Origin,
    ) -> Result<Stored> {
        let body = String::from_utf8(body).map_err(Error::internal)?;
        let correlation_id = origin.correlation_id.clone();
        let arrival = IncomingEvent {
            gateway,
            envelope,
            body,
            correlation_id,
        };
        // Whatever went wrong, the gateway should deliver it again.
        (self.writer.ask(arrival).await).map_err(|error| Error::Unavailable(error.to_string()))
    }

    async fn note_refusal(&self, gateway: Gateway, refusal: &Refusal, origin: &Origin) {
        if !self.has_room_for_refusal() {
            return;
        }
        // A parser's message can quote the body.
        let reason = match refusal {
            Refusal::Signature(reason) => reason,
            Refusal::Payload(_) => "The body is not an event.",
        };
        tracing::warn!(%gateway, from = origin.ip_address, "A webhook was refused: {reason}");
        let noted = sqlx::query!(
            "INSERT INTO rejected_webhooks (gateway, reason, ip_address, correlation_id)
             VALUES ($1, $2, $3, $4)
             ON CONFLICT (slot) DO UPDATE
             SET gateway = $1, reason = $2, ip_address = $3, correlation_id = $4, at = now()",
            gateway,
            reason,
            origin.ip_address,
            origin.correlation_id,
        );
        if let Err(error) = noted.execute(&self.billing.pool).await {
            tracing::warn!("The refusal could not be stored: {error}");
        }
    }

    fn has_room_for_refusal(&self) -> bool {
        let minute = Utc::now().timestamp() / 60;
        let mut refusals = self.refusals.lock().unwrap_or_else(PoisonError::into_inner);
        *refusals = (
            minute,
            if refusals.0 == minute {
                refusals.1.saturating_add(1)
            } else {
                1
            },
        );
        refusals.1 <= REFUSALS_NOTED_A_MINUTE
    }
}

async fn commit(pool: PgPool, arrivals: Vec<IncomingEvent>) -> Result<Vec<Stored>> {
    let mut transaction = pool.begin().await?;
    let are_new = super::store(&mut transaction, EventSource::Webhook, &arrivals).await?;
    transaction.commit().await?;
    let stored = |is_new| if is_new { Stored::Now } else { Stored::Before };
    Ok(are_new.into_iter().map(stored).collect())
}
