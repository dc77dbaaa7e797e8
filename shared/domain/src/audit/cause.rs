//! Who or what set a change off.

use uuid::Uuid;

named_enum! {
    pub enum ActorKind as "actor_kind" { User, ApiKey, Event, Schedule, Job, Command, Payer }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Cause {
    pub actor_kind: ActorKind,
    pub actor_id: Option<Uuid>,
    pub actor_name: String,
    pub origin: Origin,
    pub request_key: Option<RequestKey>,
}

/// Says that a request may be a repeat. Both fields are hashes.
#[derive(Debug, Clone, PartialEq)]
pub struct RequestKey {
    /// Of the caller, the route and the `Idempotency-Key`.
    pub key: Vec<u8>,
    pub body: Vec<u8>,
}

/// The request, or the tick, that a piece of work goes back to.
#[derive(Debug, Clone, PartialEq)]
pub struct Origin {
    pub correlation_id: String,
    pub ip_address: Option<String>,
    pub user_agent: Option<String>,
}

impl Origin {
    pub fn fresh() -> Self {
        Self::following(format!("corr_{}", Uuid::now_v7()))
    }

    pub fn following(correlation_id: String) -> Self {
        Self {
            correlation_id,
            ip_address: None,
            user_agent: None,
        }
    }

    pub fn by(self, actor_kind: ActorKind, actor_id: Option<Uuid>, actor_name: &str) -> Cause {
        Cause {
            actor_kind,
            actor_id,
            actor_name: actor_name.to_owned(),
            origin: self,
            request_key: None,
        }
    }
}

impl Cause {
    pub fn command(name: &str) -> Self {
        Origin::fresh().by(ActorKind::Command, None, name)
    }

    pub fn correlation_id(&self) -> &str {
        &self.origin.correlation_id
    }
}
