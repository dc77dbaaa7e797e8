//! `doctor`: what is wrong, and what to do about it.

use anstream::println;
use anyhow::{Result, ensure};
use dunlin_billing::accounting::checks;
use dunlin_billing::admin::{installation, resealing};
use dunlin_domain::gateway::Gateway;
use dunlin_queue::queues;
use sqlx::PgPool;

use crate::settings::Settings;
use crate::startup::{self, Database, KEY_FILE};

#[derive(Default)]
struct Report {
    failures: usize,
}

impl Report {
    fn ok(&self, subject: &str, finding: &str) {
        println!("ok    {subject:9} {finding}");
    }

    fn warn(&self, subject: &str, finding: &str) {
        println!("warn  {subject:9} {finding}");
    }

    fn fail(&mut self, subject: &str, finding: &str) {
        println!("FAIL  {subject:9} {finding}");
        self.failures += 1;
    }
}

pub async fn run() -> Result<()> {
    let mut report = Report::default();
    match Settings::load() {
        Ok(settings) => examine(&settings, &mut report).await,
        Err(error) => report.fail("settings", &format!("{error:#}")),
    }
    ensure!(
        report.failures == 0,
        "{} of the checks failed.",
        report.failures
    );
    Ok(())
}

async fn examine(settings: &Settings, report: &mut Report) {
    report.ok(
        "settings",
        &format!("Valid, for the {} books.", settings.mode()),
    );
    for warning in &settings.warnings {
        report.warn("settings", warning);
    }
    let mailer = &settings.billing.mailer;
    match (mailer.check().await, mailer.folder()) {
        (Err(cause), _) => report.fail(
            "mail",
            &format!("The SMTP server cannot be used: {cause}. Check SMTP_URL."),
        ),
        (Ok(()), Some(folder)) => report.ok("mail", &format!("Written to {}.", folder.display())),
        (Ok(()), None) => report.ok("mail", "The SMTP server answers."),
    }
    examine_gateways(settings, report).await;
    if let Err(error) = examine_database(settings, report).await {
        report.fail("database", &format!("{error:#}"));
    }
}

async fn examine_gateways(settings: &Settings, report: &mut Report) {
    for (gateway, client) in settings
        .billing
        .gateways
        .clients
        .iter()
        .filter(|(gateway, _)| *gateway != Gateway::Sandbox)
    {
        match client.check_key().await {
            Ok(()) => report.ok(gateway.into(), "It accepts the key."),
            Err(error) => report.fail(gateway.into(), &error.message),
        }
    }
    let stripe = &settings.billing.gateways.stripe;
    if stripe.secret_key.is_some() && stripe.webhook_secrets.is_empty() {
        report.warn(
            "stripe",
            "Events come only with each resync. Set STRIPE_WEBHOOK_SECRET.",
        );
    }
}

async fn examine_database(settings: &Settings, report: &mut Report) -> Result<()> {
    let database = Database::connect_to_existing(settings).await?;
    match &database.cluster {
        Some(cluster) => report.ok(
            "database",
            &format!("Embedded, in {}.", cluster.home().display()),
        ),
        None => report.ok("database", "DATABASE_URL answers."),
    }
    if !dunlin_queue::notifications_arrive(&database.pool).await? {
        report.fail("database", startup::POOLER_WARNING);
    }
    let pending = installation::pending_migrations(&database.pool).await?;
    if pending > 0 {
        report.warn(
            "database",
            &format!(
                "It lacks {pending} migrations. Run `dunlin migrate`, or just `dunlin serve`."
            ),
        );
        report.warn(
            "workers",
            "None has run this version yet. Start `dunlin serve` or `dunlin worker`.",
        );
        return Ok(());
    }
    installation::require_usable(&database.pool, settings.billing.sandbox).await?;
    match resealing::check_all(&database.pool, &startup::keyring(settings)?).await {
        Ok(()) => report.ok("secrets", "The key opens all that are stored."),
        Err(error) => report.fail(
            "secrets",
            &format!("{error} Add the earlier key to it, or to {KEY_FILE}."),
        ),
    }
    if !settings.billing.sandbox
        && dunlin_billing::company::of(&database.pool, &settings.billing)
            .await?
            .name()
            .is_empty()
    {
        report.warn(
            "company",
            "Invoices do not say who issued them. Enter the company in the console, or set DUNLIN_COMPANY_NAME.",
        );
    }
    let problems = checks::problems(&database.pool).await?;
    if problems.is_empty() {
        report.ok(
            "books",
            "Entries balance, the ledger equals the invoices and the credit, and numbers have no gap.",
        );
    }
    problems
        .iter()
        .for_each(|problem| report.fail("books", problem));
    examine_workers(&database.pool, report).await
}

async fn examine_workers(pool: &PgPool, report: &mut Report) -> Result<()> {
    let queues = queues::summaries(pool).await?;
    match queues.iter().map(|queue| queue.workers).max() {
        Some(count @ 1..) => report.ok("workers", &format!("{count} running.")),
        _ => report.warn(
            "workers",
            "None is running, so nothing is billed. Start `dunlin serve` or `dunlin worker`.",
        ),
    }
    for queue in queues {
        let name = &queue.name;
        if queue.paused {
            report.warn(
                "queues",
                &format!(
                    "{name} is paused. Resume it: POST /api/v1/platform/queues/{name}/resume."
                ),
            );
        } else if let Some(seconds) = queue.oldest_waiting_seconds.filter(|_| queue.is_stalled()) {
            report.warn(
                "queues",
                &format!("A job in {name} has waited {seconds} seconds. Add a worker."),
            );
        }
        for (count, state) in [(queue.dead, "dead"), (queue.retrying, "retrying")] {
            if count > 0 {
                report.warn(
                    "queues",
                    &format!("{name} has {count} {state}. See `dunlin jobs list --state {state}`."),
                );
            }
        }
    }
    Ok(())
}
