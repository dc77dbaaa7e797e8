//! Argon2id, off the async threads.

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use dunlin_domain::{Error, Result};
use tokio::sync::Semaphore;

/// Each hash takes 19 MB, so a flood of logins waits instead of growing.
static HASHING: Semaphore = Semaphore::const_new(4);

const MIN_LENGTH: usize = 8;

pub fn check_strength(password: &str) -> Result<(), String> {
    check_length(password, MIN_LENGTH)
}

fn check_length(password: &str, least: usize) -> Result<(), String> {
    if (least..=255).contains(&password.chars().count()) {
        Ok(())
    } else {
        Err(format!("Must have {least} to 255 characters."))
    }
}

pub async fn hash(password: &str) -> Result<String> {
    hash_of_at_least(MIN_LENGTH, password).await
}

pub(crate) async fn hash_of_at_least(length: usize, password: &str) -> Result<String> {
    check_length(password, length).map_err(|problem| Error::invalid("password", problem))?;
    let password = password.to_owned();
    off_thread(move || hash_now(&password)).await?
}

/// Takes as long without a stored hash as with one, so that timing reveals no account.
pub async fn matches(password: &str, stored: Option<String>) -> Result<bool> {
    let password = password.to_owned();
    off_thread(move || match stored.as_deref().map(PasswordHash::new) {
        _ if stored
            .as_ref()
            .is_some_and(|stored| stored.starts_with("$2")) =>
        {
            Ok(bcrypt::verify(&password, stored.as_deref().unwrap_or_default()).unwrap_or(false))
        }
        Some(Ok(stored)) => Ok(Argon2::default()
            .verify_password(password.as_bytes(), &stored)
            .is_ok()),
        _ => hash_now(&password).map(|_| false),
    })
    .await?
}

/// A hash from another system must be one that Dunlin can check, and at a bearable cost.
pub fn check_foreign_hash(hash: &str) -> Result<(), String> {
    let is_bcrypt = hash
        .parse::<bcrypt::HashParts>()
        .is_ok_and(|parts| parts.get_cost() <= 14);
    let argon2 = PasswordHash::new(hash)
        .ok()
        .filter(|parsed| hash.starts_with("$argon2") && parsed.hash.is_some());
    let cost = argon2.and_then(|parsed| argon2::Params::try_from(&parsed).ok());
    if is_bcrypt || cost.is_some_and(|cost| cost.m_cost() <= 256 << 10 && cost.t_cost() <= 16) {
        return Ok(());
    }
    Err("Must be an Argon2 hash of up to 256 MiB, or a bcrypt hash of cost 14 or less.".into())
}

fn hash_now(password: &str) -> Result<String> {
    Ok(Argon2::default()
        .hash_password(password.as_bytes())
        .map_err(Error::internal)?
        .to_string())
}

async fn off_thread<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    let turn = HASHING.acquire().await.map_err(Error::internal)?;
    let task = tokio::task::spawn_blocking(move || {
        let _turn = turn;
        work()
    });
    task.await.map_err(Error::internal)
}
