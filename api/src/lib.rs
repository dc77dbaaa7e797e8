//! The HTTP surfaces. A handler parses, authorises, calls one use case and renders.

pub mod access;
mod account;
pub mod backoffice;
pub mod error;
mod gate;
mod marketplace;
mod metrics;
pub mod platform;
mod probes;
mod seats;
mod server;
mod spec;
mod surface;
mod traces;
pub mod wire;

use poem::IntoResponse;
use std::sync::Arc;

use dunlin_billing::Billing;
use dunlin_billing::events::Inbox;
use dunlin_billing::notifications::alerts::LiveAlerts;
use ipnet::IpNet;
use poem::middleware::{CatchPanic, Cors};
use poem::{EndpointExt, Route};
use tokio::net::TcpListener;
use tokio_util::sync::CancellationToken;

use surface::Surface;

pub use marketplace::SettingView;
pub use metrics::start_counting;

pub const SURFACES: [&str; 5] = ["platform", "seats", "marketplace", "account", "backoffice"];
/// Whichever surface they belong to, these paths are served while the platform's is.
const SIGN_IN_PATHS: &str = "/api/v1/auth/";

#[derive(Debug, Clone, Default)]
pub struct HttpConfig {
    pub trusted_proxies: Vec<IpNet>,
    pub cors_origins: Vec<String>,
    /// All of them, if it is empty.
    pub surfaces: Vec<String>,
    pub has_public_docs: bool,
    pub settings: Vec<SettingView>,
    /// Where people sign in to the host app.
    pub sign_in_url: Option<String>,
}

impl HttpConfig {
    fn serves(&self, surface: &str) -> bool {
        surface == "platform"
            || self.surfaces.is_empty()
            || self
                .surfaces
                .iter()
                .any(|name| name == surface || name == "all")
    }
}

fn surfaces() -> Vec<Surface> {
    let marketplace = marketplace::surface();
    // So that one generated client covers a customer's whole journey.
    let platform = platform::surface().also_describing(&marketplace, SIGN_IN_PATHS);
    vec![
        platform,
        marketplace,
        seats::surface(),
        account::surface(),
        backoffice::surface(),
    ]
}

/// Each surface's name and OpenAPI document.
pub fn specs() -> Vec<(&'static str, String)> {
    surfaces()
        .into_iter()
        .map(|surface| (surface.name, surface.spec.to_string()))
        .collect()
}

/// `pages` are served beside the surfaces.
pub async fn serve(
    billing: Billing,
    config: HttpConfig,
    pages: Route,
    listener: TcpListener,
    stop: CancellationToken,
) {
    let cors = Cors::new()
        .allow_origins(&config.cors_origins)
        .expose_header(gate::CORRELATION_HEADER);
    let mut outside_specs = probes::mount(pages);
    if config.serves("backoffice") {
        outside_specs = outside_specs.at(
            "/api/v1/admin/notifications",
            poem::get(backoffice::notifications).data(LiveAlerts::default()),
        );
    }
    let routes = (surfaces().into_iter())
        .fold(outside_specs, |routes, surface| {
            if config.serves(surface.name) {
                surface.mount(routes, config.has_public_docs)
            } else {
                surface.mount_paths(routes, SIGN_IN_PATHS)
            }
        })
        .with(CatchPanic::new().with_handler(|_| platform::render(error::ApiError::internal())))
        .around(without_last_slash)
        .catch_all_error(|error| async { platform::render(error.into()) })
        .with_if(!config.cors_origins.is_empty(), cors)
        .data(Inbox::open(billing.clone()))
        .data(Arc::new(config.clone()))
        .data(billing);
    server::run(
        gate::Gate::new(routes, config.trusted_proxies),
        listener,
        stop,
    )
    .await
}

/// People type a page's address with one.
async fn without_last_slash(
    endpoint: Arc<impl poem::Endpoint>,
    request: poem::Request,
) -> poem::Result<poem::Response> {
    let page = request.uri().path().strip_suffix('/').filter(|path| {
        request.method() == poem::http::Method::GET
            && !path.starts_with("/api/")
            && path
                .strip_prefix('/')
                .is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_lowercase()))
    });
    let query = request
        .uri()
        .query()
        .map(|query| format!("?{query}"))
        .unwrap_or_default();
    match page {
        Some(path) => Ok(poem::web::Redirect::temporary(format!("{path}{query}")).into_response()),
        None => Ok(endpoint.call(request).await?.into_response()),
    }
}

/// What a process that only works answers: that it is up, and its metrics.
pub async fn serve_probes(billing: Billing, listener: TcpListener) {
    let routes = probes::mount(Route::new())
        .catch_all_error(|error| async { platform::render(error.into()) });
    server::run(routes.data(billing), listener, CancellationToken::new()).await
}
