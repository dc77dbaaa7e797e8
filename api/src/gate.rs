//! What every request passes first: it gets its correlation id and its client's address.

use std::net::IpAddr;
use std::time::Instant;

use dunlin_domain::audit::Origin;
use ipnet::IpNet;
use poem::http::HeaderValue;
use poem::{Endpoint, Request, Response};
use tracing::Instrument;

pub const CORRELATION_HEADER: &str = "x-correlation-id";

pub struct Gate<E> {
    inner: E,
    trusted_proxies: Vec<IpNet>,
}

impl<E> Gate<E> {
    pub fn new(inner: E, trusted_proxies: Vec<IpNet>) -> Self {
        Self {
            inner,
            trusted_proxies,
        }
    }

    fn origin_of(&self, request: &Request) -> Origin {
        let is_usable = |id: &&str| {
            (1..=128).contains(&id.len()) && id.bytes().all(|byte| byte.is_ascii_graphic())
        };
        let given = request.header(CORRELATION_HEADER).filter(is_usable);
        Origin {
            ip_address: self.client_of(request).map(|address| address.to_string()),
            user_agent: request
                .header("user-agent")
                .map(|agent| agent.chars().take(255).collect()),
            ..given.map_or_else(Origin::fresh, |id| Origin::following(id.to_owned()))
        }
    }

    /// The nearest address that is not a trusted proxy. What lies beyond it may be forged.
    fn client_of(&self, request: &Request) -> Option<IpAddr> {
        let mut client = request.remote_addr().as_socket_addr()?.ip().to_canonical();
        let headers = request
            .headers()
            .get_all("x-forwarded-for")
            .into_iter()
            .rev();
        let mut hops = headers.flat_map(|header| header.to_str().unwrap_or_default().rsplit(','));
        while self
            .trusted_proxies
            .iter()
            .any(|proxy| proxy.contains(&client))
        {
            match hops.next().and_then(|hop| hop.trim().parse().ok()) {
                Some(hop) => client = hop,
                None => break,
            }
        }
        Some(client)
    }
}

impl<E: Endpoint> Endpoint for Gate<E> {
    type Output = Response;

    async fn call(&self, mut request: Request) -> poem::Result<Response> {
        let origin = self.origin_of(&request);
        let correlation_id = HeaderValue::from_str(&origin.correlation_id);
        // The path only: a query can hold a token.
        let span = tracing::info_span!(
            "request",
            method = %request.method(),
            path = request.uri().path(),
            correlation_id = origin.correlation_id,
        );
        let exported = crate::traces::begin(&request, &origin.correlation_id);
        request.extensions_mut().insert(origin);
        let (method, started) = (request.method().clone(), Instant::now());
        let mut response = self
            .inner
            .get_response(request)
            .instrument(span.clone())
            .await;
        crate::traces::end(&exported, &response);
        crate::metrics::count_request(&method, &response, started.elapsed());
        tracing::debug!(parent: &span, status = response.status().as_u16(), "Answered");
        response.headers_mut().extend(
            correlation_id
                .ok()
                .map(|id| (poem::http::HeaderName::from_static(CORRELATION_HEADER), id)),
        );
        Ok(response)
    }
}
