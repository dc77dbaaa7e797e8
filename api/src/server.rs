//! Accepting connections. poem's own server waits for a request's headers for ever.

use std::convert::Infallible;
use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use poem::http::uri::Scheme;
use poem::web::{LocalAddr, RemoteAddr};
use poem::{Endpoint, Request};
use tokio::net::{TcpListener, TcpStream};
use tokio_util::sync::CancellationToken;
use tokio_util::task::TaskTracker;

/// It also ends a connection that has been idle for this long.
const HEADER_TIMEOUT: Duration = Duration::from_secs(30);
/// How long requests that are under way get to finish.
const SHUTDOWN_GRACE: Duration = Duration::from_secs(20);
const PAUSE_AFTER_ERROR: Duration = Duration::from_millis(100);

pub async fn run(
    endpoint: impl Endpoint + 'static,
    listener: TcpListener,
    stop: CancellationToken,
) {
    let (endpoint, connections) = (Arc::new(endpoint), TaskTracker::new());
    while let Some(accepted) = stop.run_until_cancelled(listener.accept()).await {
        match accepted {
            Ok((socket, peer)) => {
                drop(connections.spawn(serve(endpoint.clone(), socket, peer, stop.clone())))
            }
            // Such as the limit of open files, which passes as connections close.
            Err(_) => tokio::time::sleep(PAUSE_AFTER_ERROR).await,
        }
    }
    drop(listener);
    connections.close();
    tokio::time::timeout(SHUTDOWN_GRACE, connections.wait())
        .await
        .ok();
}

async fn serve(
    endpoint: Arc<impl Endpoint + 'static>,
    socket: TcpStream,
    peer: SocketAddr,
    stop: CancellationToken,
) {
    let service = service_fn(|request: hyper::Request<Incoming>| {
        let request = Request::from((
            request,
            LocalAddr::default(),
            RemoteAddr(peer.into()),
            Scheme::HTTP,
        ));
        let endpoint = endpoint.clone();
        async move { Ok::<hyper::Response<_>, Infallible>(endpoint.get_response(request).await.into()) }
    });
    let connection = http1::Builder::new()
        .timer(TokioTimer::new())
        .header_read_timeout(HEADER_TIMEOUT)
        .serve_connection(TokioIo::new(socket), service)
        .with_upgrades();
    let mut connection = std::pin::pin!(connection);
    if stop
        .run_until_cancelled(connection.as_mut())
        .await
        .is_none()
    {
        connection.as_mut().graceful_shutdown();
        connection.await.ok();
    }
}
