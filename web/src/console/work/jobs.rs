use dunlin_billing::admin::audit_log::{self, AuditFilter};
use dunlin_billing::admin::operator;
use dunlin_domain::Result;
use dunlin_domain::page::PageRequest;
use dunlin_domain::role::StaffRole;
use dunlin_outbound::mail::{SendMail, records};
use dunlin_queue::jobs::{self, JobFilter, JobRecord};
use dunlin_queue::{JobState, Queue};
use uuid::Uuid;

use crate::console::serving::Done;
use crate::console::settings::audit;
use crate::console::view::{Action, Block, Cell, Field, Page, Table, Tone, facts, row};
use crate::console::visit::Visit;

/// The arguments that name something with a page of its own.
const SUBJECTS: [(&str, &str); 3] = [
    ("/delivery_id", "deliveries"),
    ("/event_ids/0", "events"),
    ("/reconciliation_id", "gateways/reconciliations"),
];

async fn filter_of(visit: &Visit) -> Result<JobFilter> {
    Ok(JobFilter {
        queue: visit.optional("queue")?,
        state: visit.optional("state")?,
        kind: visit.optional("kind")?,
        tenant_id: visit.tenant().await?,
        correlation_id: visit.optional("correlation_id")?,
        caused_by: visit.optional("caused_by")?,
    })
}

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = filter_of(&visit).await?;
    let table = table(&visit, &filter, visit.page_of_many()).await?;
    let state = filter.state.filter(|_| !table.rows.is_empty());
    let count = &table.count;
    let all = |label: &str, verb: &str| {
        Action::new(label, format!("/console/jobs/{verb}?{}", visit.query)).filtered()
    };
    let retry = state.filter(|state| state.can_be_retried()).map(|state| {
        all("Retry all", "retry").asking(format!(
            "Every {state} job that matches the filters runs now: {count}."
        ))
    });
    let cancel = state.filter(|state| state.can_be_canceled()).map(|state| {
        all("Cancel all", "cancel").warning(format!(
            "Every {state} job that matches the filters is canceled: {count}. They can be retried for seven days."
        ))
    });
    Ok(Page::new("Jobs")
        .live()
        .offering(retry.into_iter().chain(cancel))
        .with(visit.tabs::<JobState>("state"))
        .with(visit.filters([
            Field::hidden("state", ""),
            Field::choice::<Queue>("queue", "Queue"),
            Field::text("kind", "Kind"),
            Field::tenant(),
            Field::text("correlation_id", "Correlation id"),
        ]))
        .with(table.or_else("No job matches. Finished ones are kept for seven days.")))
}

pub async fn table(visit: &Visit, filter: &JobFilter, page: PageRequest) -> Result<Table> {
    let found = jobs::list(&visit.billing.pool, filter, page).await?;
    let names = visit
        .names_of(found.items.iter().map(|job| job.tenant_id))
        .await?;
    Ok(Table::paged(
        visit,
        &["Job", "State", "Tenant", "#Attempts", "When", "Last error"],
        found,
        |job| {
            row![
                Cell::link(&job.kind, path_of(job.id)).noting(Some(&job.queue)),
                Cell::badge(job.state),
                names.link(job.tenant_id),
                job.attempts,
                visit.ago(job.finished_at.unwrap_or(job.run_at)),
                job.errors
                    .last()
                    .map(|failed| format!("{:.160}", failed.error)),
            ]
        },
    ))
}

pub async fn show(visit: Visit) -> Result<Page> {
    let job = jobs::find(&visit.billing.pool, visit.id()?).await?;
    let names = visit.names_of([job.tenant_id].into_iter()).await?;
    let errors = job
        .errors
        .iter()
        .rev()
        .map(|failed| row![failed.attempt, visit.ago(failed.at), &failed.error]);
    let children = JobFilter {
        caused_by: Some(job.id),
        ..JobFilter::default()
    };
    let children = table(&visit, &children, PageRequest::first(10))
        .await?
        .continued_at(format!("/console/jobs?caused_by={}", job.id));
    let latest_error = job
        .errors
        .last()
        .filter(|_| matches!(job.state, JobState::Dead | JobState::Retrying));
    Ok(Page::new(&job.kind)
        .saying(format!("Job {}", job.id))
        .live()
        .offering(actions(&job))
        .with_all(latest_error.map(|failed| Block::Note(Tone::Bad, failed.error.clone())))
        .with(facts!("Job",
            "State" => Cell::badge(job.state),
            "Queue" => Cell::link(&job.queue, format!("/console/jobs?queue={}", job.queue)),
            "Attempts" => format!("{} of {}", job.attempts, job.max_attempts),
            "Next run" => visit.ago((job.state < JobState::Dead && job.state != JobState::Running).then_some(job.run_at)),
            "Ended" => visit.ago(job.finished_at),
        ))
        .with(facts!("Context",
            "Tenant" => names.link(job.tenant_id),
            "About" => subject_of(&visit, &job).await?,
            "Caused by" => cause_of(&visit, &job).await?,
            "Correlation id" => job.correlation_id.as_deref().map(Cell::correlation),
        ))
        .with_all(Table::new(&["Attempt", "When", "Error"], errors).titled("Failed attempts").unless_empty())
        .with(Block::json("Arguments", &job.args.to_string()))
        .with(children.titled("Jobs that it caused").or_else("It has enqueued none."))
        .with_all(changes_of(&visit, &job).await?))
}

async fn subject_of(visit: &Visit, job: &JobRecord) -> Result<Option<Cell>> {
    if let Ok(SendMail { mail_id, .. }) = serde_json::from_value(job.args.clone()) {
        let recipient = records::recipient_of(&visit.billing.pool, mail_id).await?;
        return Ok(recipient.map(|address| format!("A mail to {address}").into()));
    }
    Ok(SUBJECTS.into_iter().find_map(|(pointer, pages)| {
        let id = job.args.pointer(pointer)?.as_str()?;
        Some(Cell::link(Cell::code(id), format!("/console/{pages}/{id}")))
    }))
}

/// Another job, or else whoever made the first change under the same correlation id.
async fn cause_of(visit: &Visit, job: &JobRecord) -> Result<Cell> {
    if let Some(id) = job.caused_by {
        let parent = jobs::find(&visit.billing.pool, id).await;
        return Ok(parent.map_or_else(
            |_| "A job that is no longer kept".into(),
            |parent| Cell::link(parent.kind, path_of(id)),
        ));
    }
    let first = audit_log::first_under(
        &visit.billing,
        job.correlation_id.as_deref().unwrap_or_default(),
    )
    .await?;
    Ok(match first {
        Some(entry) if entry.tenant_id.is_none() && visit.caller.role < Some(StaffRole::Admin) => {
            "A change that only the audit log shows".into()
        }
        Some(entry) => audit::actor(&entry).noting(Some(audit::deed(&entry))),
        None if operator::is_scheduled(&visit.billing, job) => {
            Cell::link("A schedule's tick", "/console/schedules")
        }
        None => "A request or a webhook".into(),
    })
}

/// Only for those who may read the audit log.
async fn changes_of(visit: &Visit, job: &JobRecord) -> Result<Option<Table>> {
    if visit.caller.role < Some(StaffRole::Admin) || job.correlation_id.is_none() {
        return Ok(None);
    }
    let filter = AuditFilter {
        correlation_id: job.correlation_id.clone(),
        ..AuditFilter::default()
    };
    let found = audit_log::list(&visit.billing, &filter, visit.page_of_many()).await?;
    Ok(audit::table(visit, found)
        .await?
        .titled("Changes under the same correlation id")
        .unless_empty())
}

fn path_of(id: Uuid) -> String {
    format!("/console/jobs/{id}")
}

fn actions(job: &JobRecord) -> impl Iterator<Item = Action> {
    let retry = Action::new("Retry now", format!("{}/retry", path_of(job.id)));
    let cancel = Action::new("Cancel the job", format!("{}/cancel", path_of(job.id)))
        .warning("Its work stays undone, and shows as failed. It can be retried for seven days.");
    [
        job.state.can_be_retried().then_some(retry),
        job.state.can_be_canceled().then_some(cancel),
    ]
    .into_iter()
    .flatten()
}

pub async fn retry(visit: Visit) -> Result<Done> {
    operator::retry_job(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("The job runs again.")
}

pub async fn cancel(visit: Visit) -> Result<Done> {
    operator::cancel_job(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("The job is canceled.")
}

/// A change of many jobs names their state, so that no slip reaches every job.
async fn selection_of(visit: &Visit) -> Result<JobFilter> {
    Ok(JobFilter {
        state: Some(visit.required("state")?),
        ..filter_of(visit).await?
    })
}

pub async fn retry_all(visit: Visit) -> Result<Done> {
    let count =
        operator::retry_jobs(&visit.billing, &selection_of(&visit).await?, &visit.cause).await?;
    Done::saying(format!("Jobs that run again: {count}."))
}

pub async fn cancel_all(visit: Visit) -> Result<Done> {
    let count =
        operator::cancel_jobs(&visit.billing, &selection_of(&visit).await?, &visit.cause).await?;
    Done::saying(format!("Jobs that were canceled: {count}."))
}
