//! Avatars and other small files. What a file is, is read from its bytes and never taken on trust.

use dunlin_domain::role::StaffRole;
use dunlin_domain::{Error, Reason, Result};
use sqlx::PgPool;
use uuid::Uuid;

use crate::{Caller, tokens};

pub const MAX_BYTES: usize = 5 << 20;
const MAX_FILES_A_USER: i64 = 100;

/// Where each type's mark stands in a file. None of them can run as a page.
const TYPES: [(&str, usize, &[u8]); 5] = [
    ("image/png", 0, b"\x89PNG\r\n\x1a\n"),
    ("image/jpeg", 0, b"\xff\xd8\xff"),
    ("image/gif", 0, b"GIF8"),
    ("image/webp", 8, b"WEBP"),
    ("application/pdf", 0, b"%PDF-"),
];

pub struct File {
    pub content_type: String,
    pub bytes: Vec<u8>,
}

/// Returns its id and its type.
pub async fn store(pool: &PgPool, caller: &Caller, bytes: &[u8]) -> Result<(Uuid, &'static str)> {
    let known = TYPES.iter().find(|(_, offset, mark)| {
        bytes
            .get(*offset..)
            .is_some_and(|rest| rest.starts_with(mark))
    });
    let (content_type, ..) =
        known.ok_or_else(|| Error::invalid("file", "Must be a PNG, JPEG, GIF, WebP or PDF."))?;
    let id = sqlx::query_scalar!(
        "INSERT INTO files (id, owner_id, content_type, bytes)
         SELECT $1, $2, $3, $4
         WHERE $5 OR (SELECT count(*) FROM files WHERE owner_id = $2) < $6
         RETURNING id",
        Uuid::now_v7(),
        caller.user_id()?,
        content_type,
        bytes,
        caller.role.is_some(),
        MAX_FILES_A_USER
    );
    let id = id.fetch_optional(pool).await?.ok_or_else(|| {
        Error::conflict(
            Reason::TooManyFiles,
            format!("A user can keep {MAX_FILES_A_USER} files."),
        )
    })?;
    Ok((id, content_type))
}

/// For its owner and for staff. To anyone else it does not exist.
pub async fn read(pool: &PgPool, caller: &Caller, id: Uuid) -> Result<File> {
    let file = sqlx::query_as!(
        File,
        "SELECT content_type, bytes FROM files WHERE id = $1 AND (owner_id = $2 OR $3)",
        id,
        caller.id,
        caller.role.is_some()
    );
    file.fetch_optional(pool)
        .await?
        .ok_or(Error::NotFound("File"))
}

/// Returns the token that opens it to anyone. Only its owner or an admin may ask.
pub async fn share(pool: &PgPool, caller: &Caller, id: Uuid) -> Result<String> {
    let token = sqlx::query_scalar!(
        "UPDATE files SET public_token = coalesce(public_token, $4)
         WHERE id = $1 AND (owner_id = $2 OR $3)
         RETURNING public_token",
        id,
        caller.id,
        caller.role >= Some(StaffRole::Admin),
        tokens::random()
    );
    token
        .fetch_optional(pool)
        .await?
        .flatten()
        .ok_or(Error::NotFound("File"))
}

pub async fn read_shared(pool: &PgPool, token: &str) -> Result<File> {
    let file = sqlx::query_as!(
        File,
        "SELECT content_type, bytes FROM files WHERE public_token = $1",
        token
    );
    file.fetch_optional(pool)
        .await?
        .ok_or(Error::NotFound("File"))
}
