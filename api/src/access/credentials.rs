//! What a request shows to say who sends it.

use dunlin_billing::Billing;
use dunlin_domain::audit::{ActorKind, Cause, Origin};
use dunlin_domain::error::BadCredential;
use dunlin_domain::{Error, Reason, Result};
use dunlin_identity::{Caller, logins};
use poem::Request;
use poem::http::Method;

use super::AdminOrScheduler;

pub const SESSION_COOKIE: &str = "dunlin_session";

pub fn billing_of(request: &Request) -> Result<&Billing> {
    request
        .data()
        .ok_or_else(|| Error::internal("Billing is not mounted."))
}

pub fn origin_of(request: &Request) -> Origin {
    request.data().cloned().unwrap_or_else(Origin::fresh)
}

/// By a bearer token. To read what is not under `/api`, the console's cookie does too.
pub async fn caller_of(request: &Request) -> Result<Caller> {
    let identity = &billing_of(request)?.identity;
    let takes_cookie =
        request.method() == Method::GET && !request.uri().path().starts_with("/api/");
    match (bearer_token(request), cookie(request, SESSION_COOKIE)) {
        (Err(_), Some(session)) if takes_cookie => {
            logins::holder_of_session(identity, session).await
        }
        (token, _) => Caller::authenticate(identity, token?).await,
    }
}

pub fn cookie<'a>(request: &'a Request, name: &str) -> Option<&'a str> {
    let headers = request.headers().get_all("cookie").into_iter();
    let mut pairs = headers.flat_map(|header| header.to_str().unwrap_or_default().split(';'));
    pairs.find_map(|pair| pair.trim().strip_prefix(name)?.strip_prefix('='))
}

pub fn bearer_token(request: &Request) -> Result<&str> {
    let header = request
        .header("authorization")
        .and_then(|header| header.split_once(' '));
    let token = header.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"));
    Ok(token.ok_or(BadCredential::Bearer)?.1.trim())
}

/// A bearer token that the handler checks itself.
pub struct Bearer(pub String);

impl Bearer {
    pub(super) async fn grant(request: &Request) -> Result<Self> {
        Ok(Self(bearer_token(request)?.to_owned()))
    }
}

/// A program on this machine, or an admin. Behind a proxy everyone seems local, so a request
/// that has been through one is not.
pub struct LocalOrAdmin {
    pub billing: Billing,
    pub cause: Cause,
}

impl LocalOrAdmin {
    pub(super) async fn grant(request: &Request) -> Result<Self> {
        let is_forwarded = request.headers().keys().any(|name| {
            name.as_str().contains("forwarded") || ["via", "x-real-ip"].contains(&name.as_str())
        });
        let is_local = request
            .remote_addr()
            .as_socket_addr()
            .is_some_and(|address| address.ip().to_canonical().is_loopback());
        match (request.data::<Billing>(), request.data::<Origin>()) {
            (Some(billing), Some(origin)) if is_local && !is_forwarded => Ok(Self {
                billing: billing.clone(),
                cause: origin
                    .clone()
                    .by(ActorKind::Command, None, "a local request"),
            }),
            _ if request.header("authorization").is_none() => Err(Error::forbidden(
                Reason::RoleRequired,
                "From another machine, this takes an admin's token.",
            )),
            _ => AdminOrScheduler::grant(request).await.map(|access| Self {
                billing: access.billing,
                cause: access.cause,
            }),
        }
    }
}
