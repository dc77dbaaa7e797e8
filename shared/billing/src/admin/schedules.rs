//! The built-in schedules, and the jobs that they enqueue.

use dunlin_domain::Result;
use dunlin_queue::{Job, NewJob, Queue};
use serde::{Deserialize, Serialize};

use super::sweeps::Sweep;

/// Each schedule's name, default cron expression and job.
pub fn built_in() -> Result<Vec<(&'static str, &'static str, NewJob)>> {
    Ok(vec![
        (
            "renewals",
            "*/5 * * * *",
            NewJob::of(&RenewSubscriptions {})?,
        ),
        ("dunning", "*/15 * * * *", NewJob::of(&RunDunning {})?),
        (
            "operations",
            "*/10 * * * *",
            NewJob::of(&ResumeOperations {})?,
        ),
        ("erasure", "47 * * * *", NewJob::of(&EraseTenants {})?),
        ("prune", "17 3 * * *", NewJob::of(&Prune {})?),
        ("books", "37 3 * * *", NewJob::of(&CheckBooks {})?),
        (
            "vat_ids",
            "7 4 * * *",
            NewJob::of(&crate::tax::vat_ids::CheckVatIds {})?,
        ),
    ])
}

/// A sweep that fails is soon followed by the next tick's.
const SWEEP_ATTEMPTS: usize = 5;

#[derive(Debug, Serialize, Deserialize)]
pub struct RenewSubscriptions {}

impl Job for RenewSubscriptions {
    const KIND: &'static str = "renew_subscriptions";
    const QUEUE: Queue = Sweep::Renewals.queue();
    const MAX_ATTEMPTS: usize = SWEEP_ATTEMPTS;
}

#[derive(Debug, Serialize, Deserialize)]
pub struct RunDunning {}

impl Job for RunDunning {
    const KIND: &'static str = "chase_invoices";
    const QUEUE: Queue = Sweep::Dunning.queue();
    const MAX_ATTEMPTS: usize = SWEEP_ATTEMPTS;
}

/// Another worker's share of a long sweep. The sweep's own job does whatever this leaves.
#[derive(Debug, Serialize, Deserialize)]
pub struct ShareRenewals {}

impl Job for ShareRenewals {
    const KIND: &'static str = "share_renewals";
    const QUEUE: Queue = Sweep::Renewals.queue();
    const MAX_ATTEMPTS: usize = SWEEP_ATTEMPTS;
}

#[derive(Debug, Serialize, Deserialize)]
pub struct ShareDunning {}

impl Job for ShareDunning {
    const KIND: &'static str = "share_dunning";
    const QUEUE: Queue = Sweep::Dunning.queue();
    const MAX_ATTEMPTS: usize = SWEEP_ATTEMPTS;
}

#[derive(Debug, Serialize, Deserialize)]
pub struct EraseTenants {}

impl Job for EraseTenants {
    const KIND: &'static str = "erase_tenants";
    const QUEUE: Queue = Sweep::Erasure.queue();
    const MAX_ATTEMPTS: usize = SWEEP_ATTEMPTS;
}

#[derive(Debug, Serialize, Deserialize)]
pub struct ResumeOperations {}

impl Job for ResumeOperations {
    const KIND: &'static str = "resume_operations";
    const QUEUE: Queue = Queue::Maintenance;
    const MAX_ATTEMPTS: usize = SWEEP_ATTEMPTS;
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Prune {}

impl Job for Prune {
    const KIND: &'static str = "prune";
    const QUEUE: Queue = Queue::Maintenance;
    const MAX_ATTEMPTS: usize = SWEEP_ATTEMPTS;
}

#[derive(Debug, Serialize, Deserialize)]
pub struct CheckBooks {}

impl Job for CheckBooks {
    const KIND: &'static str = "check_books";
    const QUEUE: Queue = Queue::Maintenance;
    const MAX_ATTEMPTS: usize = SWEEP_ATTEMPTS;
}
