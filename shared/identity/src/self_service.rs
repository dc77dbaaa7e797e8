//! What users do for their own account: register, prove their address, and reset a password.

use std::time::Duration;

use dunlin_domain::audit::{Action, Cause, Origin};
use dunlin_domain::error::BadCredential;
use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Reason, Result};
use dunlin_outbound::mail::{self, Mail};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::rate_limit::{self, Limit};
use crate::tokens::{self, Grant, Purpose};
use crate::users::{self, NewUser, User};
use crate::{Identity, audit, passwords};

/// The marketplace's clients register with passwords as short as this.
const MIN_REGISTERED_PASSWORD: usize = 6;
/// Longer than posting a mail takes, so that the time to answer does not say whether one was.
const ANSWER_TIME: Duration = Duration::from_millis(200);

impl Identity {
    pub fn require_signup(&self) -> Result<()> {
        if self.config.signup {
            Ok(())
        } else {
            Err(Error::forbidden(
                Reason::SignupOff,
                "Signing up is off. Set DUNLIN_SIGNUP=1.",
            ))
        }
    }
}

pub async fn register(
    identity: &Identity,
    new: &NewUser,
    password: &str,
    origin: Origin,
) -> Result<User> {
    identity.require_signup()?;
    let address = origin.ip_address.as_deref().unwrap_or_default();
    identity
        .config
        .default_rate
        .of(format!("registration from {address}"))
        .take(&identity.pool)
        .await?;
    let password_hash = passwords::hash_of_at_least(MIN_REGISTERED_PASSWORD, password).await?;
    let mut transaction = identity.pool.begin().await?;
    let user = users::add(&mut transaction, new, Some(&password_hash)).await?;
    audit::commit(
        transaction,
        user.change(Action::Created),
        &user.cause(origin),
    )
    .await?;
    Ok(user)
}

/// Each code replaces the one before it.
pub async fn send_email_code(identity: &Identity, user_id: Uuid, cause: &Cause) -> Result<()> {
    let user = users::find(&identity.pool, user_id).await?;
    if user.email_verified_at.is_some() {
        return Err(Reason::AddressAlreadyVerified.conflict());
    }
    Limit::per_hour(5, format!("codes to {user_id}"))
        .take(&identity.pool)
        .await?;
    let code = format!("{:06}", rand::random_range(0..1_000_000));
    let mut transaction = identity.pool.begin().await?;
    tokens::withdraw(&mut *transaction, user_id, Purpose::EmailCode).await?;
    tokens::store(
        &mut *transaction,
        &code_for(&user, &code),
        Purpose::EmailCode,
        Grant::to(user_id),
    )
    .await?;
    post(
        identity,
        &mut transaction,
        &user,
        NoticeKind::EmailCode,
        &code,
        cause,
    )
    .await?;
    Ok(transaction.commit().await?)
}

/// A code proves only the address that it was sent to.
fn code_for(user: &User, code: &str) -> String {
    format!("{} {}", user.email, tokens::personal(user.id, code))
}

pub async fn verify_email(
    identity: &Identity,
    user_id: Uuid,
    code: &str,
    cause: &Cause,
) -> Result<User> {
    let attempt = async {
        let mut transaction = identity.pool.begin().await?;
        sqlx::query!("SELECT id FROM users WHERE id = $1 FOR KEY SHARE", user_id)
            .fetch_optional(&mut *transaction)
            .await?;
        let token = code_for(&users::find(&mut *transaction, user_id).await?, code);
        let grant = tokens::redeem(&mut *transaction, &token, Purpose::EmailCode).await?;
        grant.ok_or_else(|| Error::invalid("code", "Is wrong, expired or already used."))?;
        users::mark_verified(&mut transaction, user_id).await?;
        let user = users::find(&mut *transaction, user_id).await?;
        let change = user
            .change(Action::Updated)
            .field("email_verified", false, true);
        audit::commit(transaction, change, cause)
            .await
            .map(|()| user)
    };
    let limits = [Limit::per_hour(5, format!("codes from {user_id}"))];
    rate_limit::guard(&identity.pool, &limits, attempt).await
}

/// Answers alike whether or not the address has an account.
pub async fn forgot_password(identity: &Identity, email: &Email, origin: Origin) -> Result<()> {
    mail_discreetly(
        identity,
        "resets",
        email,
        &origin,
        send_reset_link(identity, email, origin.clone()),
    )
    .await
}

/// Limits mail that a stranger can ask for, and takes as long whether or not any is sent.
pub async fn mail_discreetly(
    identity: &Identity,
    what: &str,
    email: &Email,
    origin: &Origin,
    send: impl Future<Output = Result<()>>,
) -> Result<()> {
    let address = origin.ip_address.as_deref().unwrap_or_default();
    Limit::per_minute(30, format!("{what} from {address}"))
        .take(&identity.pool)
        .await?;
    Limit::per_hour(5, format!("{what} of {email}"))
        .take(&identity.pool)
        .await?;
    tokio::join!(send, tokio::time::sleep(ANSWER_TIME)).0
}

/// A user who came without a password is mailed a link when they try to sign in. The refusal that
/// they get is the usual one, so it tells nobody else that the account exists.
pub(crate) async fn force_reset(identity: &Identity, email: &Email) -> Result<()> {
    let user = users::with_email(&mut *identity.pool.acquire().await?, email).await?;
    let is_migrated = user.is_some_and(|user| user.invited_at.is_none());
    if is_migrated
        && Limit::per_hour(1, format!("forced resets of {email}"))
            .take(&identity.pool)
            .await
            .is_ok()
    {
        send_reset_link(identity, email, Origin::fresh()).await?;
    }
    Ok(())
}

async fn send_reset_link(identity: &Identity, email: &Email, origin: Origin) -> Result<()> {
    let mut transaction = identity.pool.begin().await?;
    let user = users::with_email(&mut transaction, email).await?;
    if let Some(user) = user.filter(|user| user.deactivated_at.is_none()) {
        let token = tokens::random();
        tokens::store(
            &mut *transaction,
            &token,
            Purpose::PasswordReset,
            Grant::to(user.id),
        )
        .await?;
        let link = format!("{}/reset-password?token={token}", identity.public_url);
        post(
            identity,
            &mut transaction,
            &user,
            NoticeKind::PasswordReset,
            &link,
            &user.cause(origin),
        )
        .await?;
    }
    Ok(transaction.commit().await?)
}

/// Signs the user out everywhere. A second factor stays.
pub async fn reset_password(
    identity: &Identity,
    token: &str,
    password: &str,
    origin: Origin,
) -> Result<()> {
    let limits = [rate_limit::of_mailed_tokens(&origin)];
    let attempt = async {
        let password_hash = passwords::hash(password).await?;
        let mut transaction = identity.pool.begin().await?;
        let grant = tokens::redeem(&mut *transaction, token, Purpose::PasswordReset).await?;
        let user = users::find(
            &mut *transaction,
            grant.ok_or(BadCredential::MailedToken)?.user_id,
        )
        .await?;
        users::set_proven_password(&mut transaction, user.id, &password_hash).await?;
        let change = user
            .change(Action::Updated)
            .field("password", "(hidden)", "(reset)");
        audit::commit(transaction, change, &user.cause(origin)).await
    };
    rate_limit::guard(&identity.pool, &limits, attempt).await
}

async fn post(
    identity: &Identity,
    connection: &mut PgConnection,
    user: &User,
    kind: NoticeKind,
    secret: &str,
    cause: &Cause,
) -> Result<()> {
    let mail = Mail::new(
        None,
        &user.email,
        user.locale,
        Notice::new(kind, &user.email),
    );
    mail::post_secret(connection, &identity.keyring, mail, secret, cause).await
}
