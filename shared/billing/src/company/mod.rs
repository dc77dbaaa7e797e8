//! The company's details.

mod logo;
mod numbering;

pub use logo::{MAX_LOGO_BYTES, logo, logo_url, print, set_logo};
pub use numbering::next_invoice_number;

use chrono::Datelike;
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::customer::{Company, CompanyEdit, Seller};
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::tax::eu;
use dunlin_domain::{Error, Result};
use dunlin_outbound::mail::Mailer;
use sqlx::{PgExecutor, PgTransaction};

use crate::tax::vat_ids::CheckVatIds;
use crate::{Billing, Config};

/// What staff have entered, and the settings for the rest.
pub async fn of(executor: impl PgExecutor<'_>, config: &Config) -> Result<Company> {
    Ok(entered(executor).await?.or(&config.company_defaults))
}

pub(crate) async fn entered(executor: impl PgExecutor<'_>) -> Result<Company> {
    Ok(sqlx::query_scalar!("SELECT company FROM installation")
        .fetch_one(executor)
        .await?)
}

/// How soon a process learns of a time zone that staff entered at another.
const WATCH_INTERVAL: std::time::Duration = std::time::Duration::from_secs(5);

/// Keeps [`Billing::zone`] and the like up to date, for as long as it runs.
pub async fn watch(billing: Billing) {
    loop {
        tokio::time::sleep(WATCH_INTERVAL).await;
        billing.company(&billing.pool).await.ok();
    }
}

/// Documents that were issued keep the details of their day.
pub async fn edit(billing: &Billing, edit: CompanyEdit, cause: &Cause) -> Result<Company> {
    let (defaults, mut transaction) = (
        &billing.config.company_defaults,
        billing.pool.begin().await?,
    );
    let old = lock(&mut transaction).await?;
    let next_number = edit.next_invoice_number;
    let new = old.clone().edited(edit, defaults)?;
    if let Some(Err(problem)) = new.mail_from.as_deref().map(Mailer::check_sender) {
        return Err(Error::invalid("mail_from", problem));
    }
    let [old_zone, new_zone] = [&old, &new].map(|company| billing.zone_of(&company.home));
    if old_zone != new_zone && has_books(&mut transaction).await? {
        return Err(Error::invalid(
            "timezone",
            format!("The books already count their days and months in {old_zone}."),
        ));
    }
    if let Some(next) = next_number {
        let year = new_zone
            .date_at(billing.now(&mut *transaction).await?)
            .year();
        numbering::set_next(&mut transaction, &new, year, next, cause).await?;
    }
    eu::check_company(&new.clone().or(defaults))?;
    if new.eu_vat != old.eu_vat {
        dunlin_queue::enqueue(&mut transaction, &CheckVatIds {}, cause.correlation_id()).await?;
    }
    store(billing, transaction, &old, new, cause).await
}

async fn has_books(transaction: &mut PgTransaction<'_>) -> Result<bool> {
    Ok(
        sqlx::query_scalar!(r#"SELECT EXISTS (SELECT FROM postings) AS "any!""#)
            .fetch_one(&mut **transaction)
            .await?,
    )
}

/// Returns what staff have entered.
async fn lock(transaction: &mut PgTransaction<'_>) -> Result<Company> {
    Ok(
        sqlx::query_scalar!("SELECT company FROM installation FOR NO KEY UPDATE")
            .fetch_one(&mut **transaction)
            .await?,
    )
}

async fn store(
    billing: &Billing,
    mut transaction: PgTransaction<'_>,
    old: &Company,
    new: Company,
    cause: &Cause,
) -> Result<Company> {
    sqlx::query!(
        "UPDATE installation SET company = $1",
        serde_json::to_value(&new)? as _
    )
    .execute(&mut *transaction)
    .await?;
    let change = Change::new(Action::Updated, Entity::Company, None).between(old, &new);
    let name = new
        .clone()
        .or(&billing.config.company_defaults)
        .name()
        .to_owned();
    billing
        .commit_audited(transaction, change.named(name), cause)
        .await?;
    Ok(billing.with_defaults(new))
}

/// Who a document is from. One from 0.1.0 has no copy, and was issued under the settings.
pub(crate) fn seller_of(
    billing: &Billing,
    company: &Company,
    copy: Option<&Seller>,
    gateway: Gateway,
) -> Seller {
    let of_settings = Some(&billing.config.company_defaults.seller)
        .filter(|seller| gateway.biller() == Biller::Dunlin && seller.legal_name.is_some());
    copy.or(of_settings).unwrap_or(&company.seller).clone()
}
