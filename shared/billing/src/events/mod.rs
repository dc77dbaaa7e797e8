//! Events from gateways: stored at the door, applied by a worker, and replayed on request.

mod catch_up;
mod inbox;
mod records;
mod replay;
pub(crate) mod retention;
mod storing;

use dunlin_domain::named_enum;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use uuid::Uuid;

pub use catch_up::FetchCustomer;
pub use dunlin_gateways::Refusal;
pub use inbox::{Inbox, Stored};
pub use records::{EventFilter, EventRecord, body_of, find, list};
pub use replay::{dismiss, replay, retry_failed};
pub(crate) use replay::{lock_subjects, replay_for, replay_waiting, resume_stranded, set_failed};
pub(crate) use storing::{IncomingEvent, store};

/// The most events that share a commit and a job.
const BATCH_SIZE: usize = 200;

named_enum! {
    pub enum EventSource as "event_source" { Webhook, Resync }
}

named_enum! {
    pub enum EventStatus as "event_status" { Pending, Applied, Ignored, Failed }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct ApplyEvents {
    pub event_ids: Vec<Uuid>,
}

impl Job for ApplyEvents {
    const KIND: &'static str = "apply_events";
    const QUEUE: Queue = Queue::Events;
}
