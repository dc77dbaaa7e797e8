//! `demo`: a sandbox in a temporary folder, filled by living through some months of billing.

mod cards;
mod failures;
mod finance;
mod moving_in;
mod portal;
mod pricing;
mod setup;
mod story;
mod tax;
mod usage;

use anstream::println;
use anyhow::Result;
use dunlin_identity::tokens;

use super::{admin, serve};
use crate::settings::{Environment, Settings};
use crate::startup;

/// A demo must not reach anything real, so it reads no other setting.
const KEPT: &[&str] = &[
    "DOMAIN",
    "DUNLIN_LISTEN",
    "DUNLIN_TIMEZONE",
    "DUNLIN_ADMIN_EMAIL",
    "DUNLIN_ADMIN_PASSWORD",
];

pub async fn run() -> Result<()> {
    let stop = serve::stop_on_signal()?;
    dunlin_api::start_counting();
    let folder = tempfile::Builder::new()
        .prefix("dunlin-demo-")
        .tempdir_in("/tmp")?;
    let mut environment = Environment::load()?;
    environment.keep_only(KEPT);
    environment.set("DUNLIN_COMPANY_NAME", "Demo Software");
    environment.set("DUNLIN_INTERNAL_HOSTS", "127.0.0.1");
    environment.set("ASAAS_WEBHOOK_TOKEN", &tokens::random());
    environment.set("DUNLIN_SANDBOX", "1");
    environment.set("DUNLIN_DATA_DIR", &folder.path().to_string_lossy());
    let mut settings = Settings::from(&environment)?;
    let listener = serve::listen(&mut settings).await?;
    let (billing, _database) = startup::open(&settings).await?;
    let password = admin::ensure_first(&billing, &settings)
        .await?
        .or(settings.admin_password.clone());

    println!("Playing five months of billing. Its failures, and their warnings, are staged.");
    let workers = tokio::spawn(dunlin_worker::run(billing.clone(), stop.clone()));
    if let Some(summary) = stop.run_until_cancelled(story::play(&billing)).await {
        println!("{}\n", summary?);
        serve::greet(&billing, &settings, password.as_deref());
        println!("Ctrl-C stops the demo and deletes its data.");
        dunlin_api::serve(billing, settings.http, dunlin_web::routes(), listener, stop).await;
    }
    Ok(workers.await?)
}
