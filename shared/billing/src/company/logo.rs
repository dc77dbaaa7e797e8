//! The company's logo, and documents printed under it.

use dunlin_documents::pdf;
use dunlin_domain::audit::Cause;
use dunlin_domain::customer::Company;
use dunlin_domain::{Error, Result};
use dunlin_identity::files::File;
use dunlin_identity::tokens;

use super::{lock, store};
use crate::Billing;

pub const MAX_LOGO_BYTES: usize = 256 << 10;

/// `None` removes it.
pub async fn set_logo(billing: &Billing, logo: Option<Vec<u8>>, cause: &Cause) -> Result<Company> {
    if let Some(bytes) = logo.clone() {
        if bytes.len() > MAX_LOGO_BYTES {
            return Err(Error::invalid("file", "Must be up to 256 kB."));
        }
        let checked = tokio::task::spawn_blocking(move || pdf::check_logo(&bytes))
            .await
            .map_err(Error::internal)?;
        checked.map_err(|problem| Error::invalid("file", problem))?;
    }
    let mut transaction = billing.pool.begin().await?;
    let old = lock(&mut transaction).await?;
    sqlx::query!("DELETE FROM logo")
        .execute(&mut *transaction)
        .await?;
    sqlx::query!(
        "INSERT INTO logo (bytes) SELECT $1::bytea WHERE $1 IS NOT NULL",
        logo
    )
    .execute(&mut *transaction)
    .await?;
    let new = Company {
        logo_version: logo.map(|_| format!("{:.8}", tokens::random())),
        ..old.clone()
    };
    store(billing, transaction, &old, new, cause).await
}

pub async fn logo(billing: &Billing) -> Result<Option<File>> {
    let bytes = sqlx::query_scalar!("SELECT bytes FROM logo")
        .fetch_optional(&billing.pool)
        .await?;
    Ok(bytes.map(|bytes| File {
        content_type: pdf::logo_type(&bytes).into(),
        bytes,
    }))
}

/// As a PDF, under the logo.
pub async fn print(billing: &Billing, document: dunlin_documents::Document) -> Result<Vec<u8>> {
    let logo = logo(billing).await?.map(|file| file.bytes);
    tokio::task::spawn_blocking(move || pdf::render(&document, logo.as_deref()))
        .await
        .map_err(Error::internal)?
}

/// It needs no login.
pub fn logo_url(billing: &Billing, company: &Company) -> Option<String> {
    Some(format!(
        "{}/logo?v={}",
        billing.identity.public_url,
        company.logo_version.as_ref()?
    ))
}
