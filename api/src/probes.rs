//! What every process answers: that it is up, and its metrics.

use poem::{Route, get, handler};

pub fn mount(routes: Route) -> Route {
    routes
        .at("/livez", get(liveness))
        .at("/metrics", get(crate::metrics::show))
}

/// The process is up, whatever the database does.
#[handler]
fn liveness() -> &'static str {
    "ok\n"
}
