//! Live notices for staff, over a WebSocket.

use std::time::Duration;

use dunlin_billing::Billing;
use dunlin_billing::notifications::alerts::LiveAlerts;
use dunlin_domain::Result;
use dunlin_domain::role::StaffRole;
use dunlin_identity::Caller;
use futures_util::{SinkExt, StreamExt};
use poem::web::Data;
use poem::web::websocket::{CloseCode, Message, WebSocket, WebSocketStream};
use poem::{IntoResponse, Request, Response, handler};
use tokio::sync::broadcast::Receiver;

use crate::access::bearer_token;
use crate::error::ApiError;

/// The token is checked before each notice, and this often without one.
const CHECK_INTERVAL: Duration = Duration::from_secs(5);

/// A browser can set no header, so it offers the protocols `bearer` and its token.
#[handler]
pub async fn notifications(
    request: &Request,
    billing: Data<&Billing>,
    alerts: Data<&LiveAlerts>,
    socket: WebSocket,
) -> Result<Response, ApiError> {
    let offered = request
        .header("sec-websocket-protocol")
        .and_then(|protocols| protocols.strip_prefix("bearer,"));
    let token = offered
        .map_or_else(|| bearer_token(request), |token| Ok(token.trim()))?
        .to_owned();
    require_staff(&billing, &token).await?;
    let (billing, alerts) = (billing.clone(), alerts.subscribe(&billing).await?);
    Ok(socket
        .protocols(["bearer"])
        .on_upgrade(|socket| relay(billing, token, alerts, socket))
        .into_response())
}

async fn require_staff(billing: &Billing, token: &str) -> Result<()> {
    let caller = Caller::authenticate(&billing.identity, token).await?;
    caller.require(StaffRole::Support)
}

async fn relay(
    billing: Billing,
    token: String,
    mut alerts: Receiver<String>,
    mut socket: WebSocketStream,
) {
    let mut checks = tokio::time::interval(CHECK_INTERVAL);
    let cancellation = loop {
        let message = tokio::select! {
            alert = alerts.recv() => match alert {
                Ok(text) => Message::Text(text),
                Err(_) => break (CloseCode::Again, "Notices were missed."),
            },
            _ = checks.tick() => Message::Ping(Vec::new()),
            received = socket.next() => match received {
                Some(Ok(_)) => continue,
                _ => return,
            },
        };
        if require_staff(&billing, &token).await.is_err() {
            break (CloseCode::Policy, "The token no longer works.");
        }
        if socket.send(message).await.is_err() {
            return;
        }
    };
    socket
        .send(Message::close_with(cancellation.0, cancellation.1))
        .await
        .ok();
}
