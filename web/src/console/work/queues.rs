use chrono::Utc;
use dunlin_billing::admin::operator;
use dunlin_domain::Result;
use dunlin_queue::queues::{self, QueueSummary};
use dunlin_queue::{JobState, Queue, activity, processes};

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Chart, Field, Page, Table, Tone, duration, row};
use crate::console::visit::Visit;

/// Each span's name, and the minutes in each of its sixty bars.
const SPANS: [(&str, i32); 3] = [("hour", 1), ("day", 24), ("week", 168)];

pub async fn list(visit: Visit) -> Result<Page> {
    let queues = queues::summaries(&visit.billing.pool).await?;
    let headings = [
        "Queue",
        "Status",
        "#Waiting",
        "#Scheduled",
        "#Running",
        "#Retrying",
        "#Dead",
        "#Longest wait",
        "#Workers",
        "",
    ];
    let spans = SPANS.map(|(name, _)| (name, format!("The last {name}")));
    Ok(Page::new("Queues")
        .live()
        .with(Table::new(&headings, queues.iter().map(queue_row)))
        .with(visit.filters([
            Field::choice::<Queue>("queue", "Charts of"),
            Field::among("span", "Over", spans).required(),
        ]))
        .with_all(charts(&visit).await?)
        .with(workers(&visit).await?))
}

fn queue_row(queue: &QueueSummary) -> Vec<Cell> {
    let jobs = format!("/console/jobs?queue={}", queue.name);
    let status = match queue {
        QueueSummary { workers: 0, .. } => "no worker",
        QueueSummary { paused: true, .. } => "paused",
        _ if queue.is_stalled() => "stalled",
        QueueSummary { dead: 1.., .. } => "dead jobs",
        _ => "ok",
    };
    let counts = queue.counts().map(|(state, count)| {
        let tone = match state {
            JobState::Dead => Tone::Bad,
            JobState::Retrying => Tone::Warning,
            _ => Tone::Info,
        };
        Cell::count(count, tone, format!("{jobs}&state={state}"))
    });
    let toggle = Action::new(
        if queue.paused { "Resume" } else { "Pause" },
        format!("/console/queues/{}", queue.name),
    )
    .taking([Field::hidden("paused", !queue.paused)]);
    let mut row = row![Cell::link(&queue.name, &jobs), Cell::badge(status)];
    row.extend(counts);
    row.extend(row![
        queue
            .oldest_waiting_seconds
            .map(|seconds| duration(seconds * 1000)),
        queue.workers,
        Cell::buttons([toggle])
    ]);
    row
}

async fn charts(visit: &Visit) -> Result<[Chart; 2]> {
    let (_, step_minutes) = SPANS
        .into_iter()
        .find(|(name, _)| *name == visit.raw("span"))
        .unwrap_or(SPANS[0]);
    let history = activity::history(
        &visit.billing.pool,
        visit.optional("queue")?,
        60,
        step_minutes,
    )
    .await?;
    let pattern = if step_minutes == 1 {
        "%H:%M"
    } else {
        "%b %-d %H:%M"
    };
    let steps = || {
        history
            .iter()
            .map(|(start, activity)| (visit.format(*start, pattern), activity))
    };
    Ok([
        Chart::new(
            format!(
                "Attempts in each {}",
                if step_minutes == 1 {
                    "minute".into()
                } else {
                    format!("{step_minutes} minutes")
                }
            ),
            [("done", Tone::Good), ("failed", Tone::Bad)],
            steps().map(|(label, activity)| (label, [activity.done, activity.failed])),
            |count| count.to_string(),
        ),
        Chart::new(
            "Mean wait for a worker",
            [("wait", Tone::Info)],
            steps().map(|(label, activity)| (label, [activity.mean_wait_milliseconds()])),
            duration,
        ),
    ])
}

async fn workers(visit: &Visit) -> Result<Table> {
    let rows = processes::recent(&visit.billing.pool)
        .await?
        .into_iter()
        .map(|process| {
            row![
                Cell::code(process.name),
                Cell::badge(if process.live_queues > 0 {
                    "ok"
                } else {
                    "silent"
                }),
                process.live_queues,
                process.running_jobs,
                visit.ago(process.last_seen),
            ]
        });
    Ok(Table::new(
        &[
            "Host and process",
            "Status",
            "#Queues",
            "#Running",
            "Last heartbeat",
        ],
        rows,
    )
    .titled("Workers")
    .or_else("None has run in the last hour. Start dunlin serve or dunlin worker."))
}

pub async fn set_paused(visit: Visit) -> Result<Done> {
    let (queue, paused): (Queue, bool) = (visit.required("id")?, visit.is_checked("paused"));
    operator::set_paused(&visit.billing, queue, paused, &visit.cause).await?;
    Done::saying(format!(
        "The queue {queue} {}.",
        if paused {
            "is paused. Running jobs finish"
        } else {
            "runs again"
        }
    ))
}

pub async fn schedules(visit: Visit) -> Result<Page> {
    let mut rows = Vec::new();
    for schedule in &visit.billing.config.schedules {
        rows.push(row![
            schedule.name,
            schedule
                .cron
                .as_ref()
                .map_or_else(|| Cell::badge("off"), |cron| Cell::code(cron.to_string())),
            Cell::link(
                schedule.job.kind,
                format!("/console/jobs?kind={}", schedule.job.kind)
            ),
            visit.ago(schedule.last_run_at(&visit.billing.pool).await?),
            visit.ago(schedule.next_tick_after(Utc::now())),
            Cell::buttons([Action::new(
                "Run now",
                format!("/console/schedules/{}", schedule.name)
            )]),
        ]);
    }
    Ok(Page::new("Schedules")
        .saying("Each tick enqueues one job, however many workers run.")
        .live()
        .with(Table::new(
            &["Schedule", "Cron", "Job", "Last run", "Next run", ""],
            rows,
        )))
}

pub async fn run_schedule(visit: Visit) -> Result<Done> {
    let job_id = operator::run_schedule(&visit.billing, visit.raw("id"), &visit.cause).await?;
    Ok(Done::At(
        format!("/console/jobs/{job_id}"),
        "The schedule's job is enqueued.".into(),
    ))
}
