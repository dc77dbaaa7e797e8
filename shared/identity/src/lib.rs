//! Users, signing in, and the audit log.

pub mod api_keys;
pub mod audit;
mod caller;
pub mod files;
pub mod invitations;
mod jwt;
pub mod logins;
pub mod passwords;
pub mod profile;
pub mod rate_limit;
pub mod second_factor;
pub mod self_service;
pub mod staff;
pub mod tokens;
pub mod users;

use dunlin_domain::Result;
use dunlin_outbound::Keyring;
use secrecy::SecretString;
use sqlx::PgPool;

use logins::Lifetimes;
use rate_limit::Rate;

pub use caller::Caller;

#[derive(Clone)]
pub struct Identity {
    pub pool: PgPool,
    pub keyring: Keyring,
    pub key_holders: api_keys::KeyHolders,
    /// Where links in mail lead, with no slash at the end.
    pub public_url: String,
    pub config: IdentityConfig,
}

#[derive(Debug, Clone)]
pub struct IdentityConfig {
    /// Whether anyone may register, and any user create a tenant.
    pub signup: bool,
    /// Newest first. With none, tokens are signed with a key from the keyring.
    pub jwt_secrets: Vec<SecretString>,
    /// This and the rates are the marketplace surface's. The platform's are fixed.
    pub lifetimes: Lifetimes,
    pub login_rate: Rate,
    pub default_rate: Rate,
    pub checkout_rate: Rate,
    pub webhook_rate: Rate,
    pub account_client_rate: Rate,
    pub account_user_rate: Rate,
}

impl Identity {
    /// Forgets logins, tokens and counters that have expired.
    pub async fn prune(&self) -> Result<()> {
        sqlx::query!(
            "WITH old_logins AS (DELETE FROM logins WHERE expires_at < now()),
                  old_tokens AS (DELETE FROM user_tokens WHERE expires_at < now())
             DELETE FROM rate_limits WHERE resets_at < now()"
        )
        .execute(&self.pool)
        .await?;
        Ok(())
    }
}
