//! `serve`, `api` and `worker`.

use anstream::println;
use anyhow::{Context, Result};
use dunlin_billing::Billing;
use tokio::net::TcpListener;
use tokio::signal::unix::{SignalKind, signal};
use tokio_util::sync::CancellationToken;

use super::admin;
use crate::settings::Settings;
use crate::startup;

#[derive(Clone, Copy, PartialEq)]
pub enum RunMode {
    Both,
    Api,
    Worker,
}

pub async fn run(mut settings: Settings, mode: RunMode) -> Result<()> {
    let stop = stop_on_signal()?;
    dunlin_api::start_counting();
    let listener = match mode {
        RunMode::Worker => None,
        RunMode::Both | RunMode::Api => Some(listen(&mut settings).await?),
    };
    let (billing, database) = startup::open(&settings).await?;
    if let Some(cluster) = database.cluster {
        tokio::spawn(cluster.keep_running());
    } else if !dunlin_queue::notifications_arrive(&billing.pool).await? {
        tracing::warn!("{}", startup::POOLER_WARNING);
    }
    tokio::spawn(dunlin_billing::company::watch(billing.clone()));
    for warning in &settings.warnings {
        tracing::warn!("{warning}");
    }
    let Some(listener) = listener else {
        return work(billing, &settings, stop).await;
    };
    let password = admin::ensure_first(&billing, &settings).await?;
    greet(&billing, &settings, password.as_deref());
    let api = async {
        dunlin_api::serve(
            billing.clone(),
            settings.http.clone(),
            dunlin_web::routes(),
            listener,
            stop.clone(),
        )
        .await;
        Ok(())
    };
    if mode == RunMode::Api {
        println!("Jobs wait until `dunlin worker` runs.");
        return api.await;
    }
    tokio::try_join!(api, work(billing.clone(), &settings, stop.clone())).map(drop)
}

/// Binds before anything slow, and notes the port that was given where it asked for any.
pub async fn listen(settings: &mut Settings) -> Result<TcpListener> {
    let listener = (TcpListener::bind(settings.listen).await)
        .with_context(|| format!("Cannot listen on {}. Set DUNLIN_LISTEN", settings.listen))?;
    settings.listen = listener.local_addr()?;
    Ok(listener)
}

async fn work(billing: Billing, settings: &Settings, stop: CancellationToken) -> Result<()> {
    if let Some(address) = settings.worker_listen {
        let listener = (TcpListener::bind(address).await)
            .with_context(|| format!("Cannot listen on {address}. Set DUNLIN_WORKER_LISTEN"))?;
        tokio::spawn(dunlin_api::serve_probes(billing.clone(), listener));
    }
    tracing::info!("The workers and the scheduler are running.");
    Ok(tokio::spawn(dunlin_worker::run(billing, stop)).await?)
}

pub fn greet(billing: &Billing, settings: &Settings, password: Option<&str>) {
    let url = &billing.identity.public_url;
    let mode = settings.mode();
    println!(
        "Dunlin is listening on http://{} ({mode})\n",
        settings.listen
    );
    println!("  Console        {url}/console");
    println!("  API reference  {url}/docs");
    println!("  Sign in        POST {url}/api/v1/auth/platform/login");
    if let Some(password) = password {
        println!("  E-mail         {}", admin::first_email(settings));
        println!("  Password       {password}");
    }
    if settings.database.is_none() {
        println!("  Data           {}", settings.data_dir.display());
    }
    if let Some(folder) = billing.config.mailer.folder() {
        println!("  Mail           {}", folder.display());
    }
    println!();
}

/// `main` drops the command when this is cancelled, which still stops an embedded database.
pub static ABORT: std::sync::LazyLock<CancellationToken> =
    std::sync::LazyLock::new(CancellationToken::new);

/// The first SIGTERM or Ctrl-C lets running work finish. The second does not wait.
pub fn stop_on_signal() -> Result<CancellationToken> {
    let (mut terminate, mut interrupt) = (
        signal(SignalKind::terminate())?,
        signal(SignalKind::interrupt())?,
    );
    let stop = CancellationToken::new();
    let stopping = stop.clone();
    tokio::spawn(async move {
        loop {
            tokio::select! {
                _ = terminate.recv() => {}
                _ = interrupt.recv() => {}
            }
            if stopping.is_cancelled() {
                return ABORT.cancel();
            }
            tracing::info!("Stopping once the running jobs have finished.");
            stopping.cancel();
        }
    });
    Ok(stop)
}
