//! `demo`: a sandbox in a temporary folder, filled by living through some months of billing.

mod story;

use anyhow::Result;

use super::{admin, serve};
use crate::settings::{Environment, Settings};
use crate::startup;

/// A demo must not reach anything real, whatever the environment says.
const IGNORED: &[&str] = &[
    "DUNLIN_PROVISION_URL",
    "DUNLIN_ADOPT_CUSTOMERS",
    "DATABASE_URL",
    "SMTP_URL",
    "STRIPE_SECRET_KEY",
    "DUNLIN_DEFAULT_GATEWAY",
];

pub async fn run() -> Result<()> {
    let stop = serve::stop_on_signal()?;
    let folder = tempfile::Builder::new()
        .prefix("dunlin-demo-")
        .tempdir_in("/tmp")?;
    let mut environment = Environment::load()?;
    IGNORED.iter().for_each(|name| environment.set(name, ""));
    environment.set("DUNLIN_SANDBOX", "1");
    environment.set("DUNLIN_DATA_DIR", &folder.path().to_string_lossy());
    let mut settings = Settings::from(&environment)?;
    let listener = serve::listen(&mut settings).await?;
    let (billing, _database) = startup::open(&settings).await?;
    let password = admin::ensure_first(&billing, &settings)
        .await?
        .or(settings.admin_password.clone());

    let workers = tokio::spawn(dunlin_worker::run(billing.clone(), stop.clone()));
    if let Some(summary) = stop.run_until_cancelled(story::play(&billing)).await {
        println!("{}\n", summary?);
        serve::greet(&billing, &settings, password.as_deref());
        println!("Ctrl-C stops the demo and deletes its data.");
        dunlin_api::serve(billing, settings.http, listener, stop).await?;
    }
    Ok(workers.await?)
}
