//! Users, signing in, and the audit log.

pub mod audit;
pub mod invitations;
pub mod logins;
pub mod passwords;
pub mod rate_limit;
pub mod tokens;
pub mod users;

use dunlin_domain::Result;
use dunlin_outbound::Keyring;
use sqlx::PgPool;

#[derive(Clone)]
pub struct Identity {
    pub pool: PgPool,
    pub keyring: Keyring,
    /// Where links in mail lead, with no slash at the end.
    pub public_url: String,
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
