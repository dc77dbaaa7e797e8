use dunlin_billing::admin::operator;
use dunlin_billing::gateway_sync::resync;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::{Error, Reason};
use dunlin_queue::JobState;
use poem_openapi::payload::Json;
use poem_openapi::{ApiResponse, Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use crate::access::LocalOrAdmin;
use crate::error::ApiError;
use crate::wire::Choice;

pub struct Routes;

#[OpenApi(prefix_path = "/internal", tag = "Tag::Events")]
impl Routes {
    /// Fetch Stripe's events now
    ///
    /// It needs no token from this machine, unless the request has been through a proxy.
    /// - 409: Stripe has no key, or does not accept it.
    #[oai(
        path = "/sync/stripe-events",
        method = "post",
        operation_id = "resyncStripeEvents"
    )]
    async fn resync(&self, caller: LocalOrAdmin) -> Result<Resynced, ApiError> {
        caller
            .billing
            .config
            .gateways
            .require_commands(Gateway::Stripe)?;
        let job = operator::run_and_await(&caller.billing, resync::STRIPE_SCHEDULE, &caller.cause)
            .await?;
        let run = Json(ResyncRun {
            job_id: job.id,
            status: Choice(job.state),
        });
        match (job.state, job.errors.last()) {
            (JobState::Done, _) => Ok(Resynced::Done(run)),
            (JobState::Dead, Some(last)) => {
                Err(Error::conflict(Reason::ResyncFailed, &last.error).into())
            }
            _ => Ok(Resynced::Unfinished(run)),
        }
    }
}

#[derive(ApiResponse)]
enum Resynced {
    /// The events are stored, and workers apply them.
    #[oai(status = 200)]
    Done(Json<ResyncRun>),
    /// The job has not finished yet, and goes on.
    #[oai(status = 202)]
    Unfinished(Json<ResyncRun>),
}

#[derive(Object)]
struct ResyncRun {
    job_id: Uuid,
    status: Choice<JobState>,
}
