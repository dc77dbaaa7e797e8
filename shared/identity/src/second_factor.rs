//! TOTP, and the recovery codes that stand in for a lost device.

use chrono::Utc;
use dunlin_domain::audit::{Action, Cause};
use dunlin_domain::error::BadCredential;
use dunlin_domain::{Error, Reason, Result};
use sqlx::PgConnection;
use totp_rs::{Builder, Secret, Totp};
use uuid::Uuid;

use crate::rate_limit::{self, Limit, Rate};
use crate::tokens::{self, Grant, Purpose};
use crate::{Identity, audit, users};

const RECOVERY_CODES: usize = 10;
const WRONG_CODES: Rate = Rate {
    tries: 5,
    window_seconds: 300,
};

pub struct Enrolment {
    /// In base 32.
    pub secret: String,
    pub otpauth_url: String,
}

/// It asks for nothing until a code has confirmed it. Enrolling again replaces the secret.
pub async fn enroll(identity: &Identity, user_id: Uuid) -> Result<Enrolment> {
    let secret = Secret::from(rand::random::<[u8; 20]>()).to_base32();
    let stored = sqlx::query!(
        "INSERT INTO second_factors (user_id, sealed_secret) VALUES ($1, $2)
        ON CONFLICT (user_id) DO UPDATE SET sealed_secret = $2
        WHERE second_factors.confirmed_at IS NULL",
        user_id,
        identity.keyring.seal(&secret)?,
    );
    if stored.execute(&identity.pool).await?.rows_affected() == 0 {
        return Err(Error::conflict(
            Reason::TwoFactorOn,
            "Two-factor authentication is already on.",
        ));
    }
    let email = users::find(&identity.pool, user_id).await?.email;
    let otpauth_url = generator(&secret, &email)?
        .to_url()
        .map_err(Error::internal)?;
    Ok(Enrolment {
        secret,
        otpauth_url,
    })
}

/// Turns it on, and returns the recovery codes.
pub async fn confirm(
    identity: &Identity,
    user_id: Uuid,
    code: &str,
    cause: &Cause,
) -> Result<Vec<String>> {
    rate_limit::guard(
        &identity.pool,
        &limits(user_id),
        turn_on(identity, user_id, code, cause),
    )
    .await
}

async fn turn_on(
    identity: &Identity,
    user_id: Uuid,
    code: &str,
    cause: &Cause,
) -> Result<Vec<String>> {
    let mut transaction = identity.pool.begin().await?;
    let confirmed = sqlx::query!(
        "UPDATE second_factors SET confirmed_at = now() WHERE user_id = $1 AND confirmed_at IS NULL",
        user_id
    );
    if confirmed.execute(&mut *transaction).await?.rows_affected() == 0 {
        return Err(Reason::TwoFactorNotStarted.conflict());
    }
    if !spend_code(identity, &mut transaction, user_id, code).await? {
        return Err(BadCredential::MfaCode.into());
    }
    let codes = store_recovery_codes(&mut transaction, user_id).await?;
    let change = users::find(&mut *transaction, user_id)
        .await?
        .change(Action::Updated);
    audit::commit(
        transaction,
        change.field("has_second_factor", false, true),
        cause,
    )
    .await?;
    Ok(codes)
}

/// It takes a code, so that a session which was left open is not enough.
pub async fn turn_off(identity: &Identity, user_id: Uuid, code: &str, cause: &Cause) -> Result<()> {
    check(identity, user_id, code).await?;
    let mut transaction = identity.pool.begin().await?;
    remove(&mut transaction, user_id).await?;
    let change = users::find(&mut *transaction, user_id)
        .await?
        .change(Action::Updated);
    audit::commit(
        transaction,
        change.field("has_second_factor", true, false),
        cause,
    )
    .await
}

/// The old ones stop working.
pub async fn renew_recovery_codes(
    identity: &Identity,
    user_id: Uuid,
    code: &str,
    cause: &Cause,
) -> Result<Vec<String>> {
    check(identity, user_id, code).await?;
    let mut transaction = identity.pool.begin().await?;
    tokens::withdraw(&mut *transaction, user_id, Purpose::RecoveryCode).await?;
    let codes = store_recovery_codes(&mut transaction, user_id).await?;
    let change = users::find(&mut *transaction, user_id)
        .await?
        .change(Action::Rotated);
    audit::commit(transaction, change, cause)
        .await
        .map(|()| codes)
}

async fn store_recovery_codes(connection: &mut PgConnection, user_id: Uuid) -> Result<Vec<String>> {
    let codes = Vec::from_iter((0..RECOVERY_CODES).map(|_| recovery_code()));
    for code in &codes {
        tokens::store(
            &mut *connection,
            &tokens::personal(user_id, code),
            Purpose::RecoveryCode,
            Grant::to(user_id),
        )
        .await?;
    }
    Ok(codes)
}

fn recovery_code() -> String {
    let digits = tokens::random();
    [0, 4, 8, 12]
        .map(|start| &digits[start..start + 4])
        .join("-")
}

/// Takes a code from the device, or a recovery code. Either works once.
pub async fn check(identity: &Identity, user_id: Uuid, code: &str) -> Result<()> {
    let attempt = async {
        let mut connection = identity.pool.acquire().await?;
        let recovery = tokens::personal(user_id, code);
        let is_right = tokens::redeem(&mut *connection, &recovery, Purpose::RecoveryCode)
            .await?
            .is_some()
            || spend_code(identity, &mut connection, user_id, code).await?;
        if is_right {
            Ok(())
        } else {
            Err(BadCredential::MfaCode.into())
        }
    };
    rate_limit::guard(&identity.pool, &limits(user_id), attempt).await
}

fn limits(user_id: Uuid) -> [Limit; 1] {
    [WRONG_CODES.of(format!("second factor of {user_id}"))]
}

async fn spend_code(
    identity: &Identity,
    connection: &mut PgConnection,
    user_id: Uuid,
    code: &str,
) -> Result<bool> {
    let sealed = sqlx::query_scalar!(
        "SELECT sealed_secret FROM second_factors WHERE user_id = $1",
        user_id
    );
    let sealed = sealed
        .fetch_optional(&mut *connection)
        .await?
        .ok_or(BadCredential::MfaCode)?;
    let generator = generator(&identity.keyring.open(&sealed)?, "user")?;
    let step = generator.check(
        &code.replace(' ', ""),
        Utc::now().timestamp().unsigned_abs(),
    );
    let spent = sqlx::query!(
        "UPDATE second_factors SET last_step = $2 WHERE user_id = $1 AND last_step < $2",
        user_id,
        step.map(u64::cast_signed),
    );
    Ok(spent.execute(connection).await?.rows_affected() == 1)
}

/// Six digits every 30 seconds, and a step either way for a clock that is off.
fn generator(secret: &str, account: &str) -> Result<Totp> {
    Builder::new()
        .with_secret(Secret::try_from_base32(secret).map_err(Error::internal)?)
        .with_skew(1)
        .with_issuer(Some("Dunlin"))
        .with_account_name(account.replace(':', ""))
        .build()
        .map_err(Error::internal)
}

pub(crate) async fn remove(connection: &mut PgConnection, user_id: Uuid) -> Result<()> {
    sqlx::query!("DELETE FROM second_factors WHERE user_id = $1", user_id)
        .execute(&mut *connection)
        .await?;
    tokens::withdraw(connection, user_id, Purpose::RecoveryCode).await
}
