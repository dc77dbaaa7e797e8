//! A request as a span of a trace. It has the route's pattern, since a path can hold a token.

use std::collections::HashMap;

use opentelemetry::trace::TraceContextExt;
use poem::{PathPattern, Request, Response};
use tracing::Span;
use tracing::field::Empty;
use tracing_opentelemetry::OpenTelemetrySpanExt;

/// It goes on with the caller's trace, if the request names one.
pub fn begin(request: &Request, correlation_id: &str) -> Span {
    let span = tracing::info_span!(
        target: dunlin_queue::TRACES,
        "request",
        otel.kind = "server",
        otel.status_code = Empty,
        http.request.method = %request.method(),
        http.route = Empty,
        http.response.status_code = Empty,
        correlation_id,
    );
    if !span.is_disabled() {
        let headers = ["traceparent", "tracestate"]
            .into_iter()
            .filter_map(|name| Some((name.to_owned(), request.header(name)?.to_owned())));
        let headers: HashMap<String, String> = headers.collect();
        span.set_parent(opentelemetry::global::get_text_map_propagator(
            |propagator| propagator.extract(&headers),
        ))
        .ok();
    }
    span
}

pub fn end(span: &Span, response: &Response) {
    if span.is_disabled() {
        return;
    }
    if let Some(PathPattern(route)) = response.data() {
        span.record("http.route", &**route)
            .context()
            .span()
            .update_name(route.to_string());
    }
    span.record(
        "http.response.status_code",
        i64::from(response.status().as_u16()),
    );
    span.record(
        "otel.status_code",
        response.status().is_server_error().then_some("error"),
    );
}
