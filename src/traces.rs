//! Exporting traces by OpenTelemetry, where its variables name a collector.

use anyhow::{Context, Result};
use opentelemetry_otlp::{SpanExporter, WithExportConfig, WithHttpConfig};
use opentelemetry_sdk::Resource;
use opentelemetry_sdk::propagation::TraceContextPropagator;
use opentelemetry_sdk::trace::SdkTracerProvider;
use percent_encoding::percent_decode_str;

use crate::settings::Environment;

/// Sends what is left when it is dropped.
pub struct Traces(pub SdkTracerProvider);

impl Traces {
    /// The library reads the process's variables itself, but not `.env`.
    pub fn start(environment: &Environment) -> Result<Option<Self>> {
        let of_all = environment
            .text("OTEL_EXPORTER_OTLP_ENDPOINT")
            .map(|base| format!("{}/v1/traces", base.trim_end_matches('/')));
        let endpoint = environment
            .text("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT")
            .map(str::to_owned)
            .or(of_all);
        let Some(endpoint) =
            endpoint.filter(|_| environment.text("OTEL_SDK_DISABLED") != Some("true"))
        else {
            return Ok(None);
        };
        let headers = environment
            .text("OTEL_EXPORTER_OTLP_HEADERS")
            .unwrap_or_default()
            .split(',');
        let headers = headers
            .filter_map(|pair| pair.split_once('='))
            .map(|(name, value)| {
                (
                    name.trim().into(),
                    percent_decode_str(value.trim()).decode_utf8_lossy().into(),
                )
            });
        let exporter = SpanExporter::builder()
            .with_http()
            .with_endpoint(endpoint)
            .with_headers(headers.collect())
            .build();
        let name = environment
            .text("OTEL_SERVICE_NAME")
            .unwrap_or("dunlin")
            .to_owned();
        let provider = SdkTracerProvider::builder()
            .with_resource(Resource::builder().with_service_name(name).build())
            .with_batch_exporter(
                exporter.context("Traces cannot be exported. Check the OTEL_ variables")?,
            );
        opentelemetry::global::set_text_map_propagator(TraceContextPropagator::new());
        Ok(Some(Self(provider.build())))
    }
}

impl Drop for Traces {
    fn drop(&mut self) {
        self.0.shutdown().ok();
    }
}
