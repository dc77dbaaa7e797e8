//! Who is making a request: a user who has signed in, or an API key.

use dunlin_domain::audit::{ActorKind, Cause, Origin};
use dunlin_domain::error::BadCredential;
use dunlin_domain::role::StaffRole;
use dunlin_domain::{Error, Reason, Result};
use uuid::Uuid;

use crate::{Identity, api_keys, logins};

#[derive(Debug, Clone)]
pub struct Caller {
    /// The user's, or the key's.
    pub id: Uuid,
    /// A key has none.
    pub login_id: Option<Uuid>,
    pub name: String,
    pub role: Option<StaffRole>,
    /// The role of a key that is not staff, and may call only the routes that name it.
    pub purpose: Option<api_keys::KeyRole>,
}

impl Caller {
    pub async fn authenticate(identity: &Identity, bearer_token: &str) -> Result<Self> {
        let found = if bearer_token.starts_with(api_keys::PREFIX) {
            identity.key_holders.find(bearer_token).await?
        } else {
            logins::holder_of(identity, bearer_token).await?
        };
        Ok(found.ok_or(BadCredential::Bearer)?)
    }

    pub fn user_id(&self) -> Result<Uuid> {
        (self.login_id.map(|_| self.id)).ok_or_else(|| {
            Error::forbidden(
                Reason::UserRequired,
                "This takes a user's token, not an API key.",
            )
        })
    }

    pub fn require(&self, role: StaffRole) -> Result<()> {
        if self.role < Some(role) {
            return Err(Error::forbidden(
                Reason::RoleRequired,
                format!("This takes the role {role} or above."),
            ));
        }
        Ok(())
    }

    pub fn cause(&self, origin: Origin) -> Cause {
        let kind = self.login_id.map_or(ActorKind::ApiKey, |_| ActorKind::User);
        origin.by(kind, Some(self.id), &self.name)
    }
}
