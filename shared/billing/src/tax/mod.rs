//! Tax rates, VAT ids, and buyers whose country is not known.

pub mod rates;
pub mod vat_ids;

use dunlin_domain::Result;
use dunlin_domain::account::Context;
use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_domain::tax::TaxSetup;
use dunlin_identity::staff;
use sqlx::PgConnection;

use crate::Billing;
use crate::transaction::{LockedAccount, context};

pub async fn is_on(billing: &Billing, executor: impl sqlx::PgExecutor<'_>) -> Result<bool> {
    let (clock, company, rates) = context::clock_and_tax(billing, executor).await?;
    Ok(TaxSetup {
        company: &company,
        rates: &rates,
        zone: billing.zone(),
        now: clock.unwrap_or_else(crate::real_now),
    }
    .is_on())
}

pub(crate) async fn follow_changes(
    billing: &Billing,
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
    context: &Context,
) -> Result<()> {
    vat_ids::check_new(billing, connection, accounts, &context.company).await?;
    tell_of_missing_country(connection, accounts).await
}

/// Only of the first, since turning tax on may find thousands.
async fn tell_of_missing_country(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
) -> Result<()> {
    let is_new = |locked: &&LockedAccount| {
        locked.current.tenant.is_taxed_without_country
            && !locked.stored.tenant.is_taxed_without_country
    };
    let Some((first, cause)) = accounts
        .iter()
        .find(is_new)
        .and_then(|locked| Some((&locked.current.tenant, locked.latest_cause()?)))
    else {
        return Ok(());
    };
    let ids = Vec::from_iter(
        accounts
            .iter()
            .filter(is_new)
            .map(|locked| locked.current.tenant.id),
    );
    let others = sqlx::query_scalar!(
        r#"SELECT EXISTS (SELECT FROM tenants WHERE is_taxed_without_country AND id <> ALL($1)) AS "any!""#,
        &ids
    );
    if !others.fetch_one(&mut *connection).await? {
        staff::alert(
            connection,
            Some(first.id),
            &Notice::new(NoticeKind::CountryMissing, &first.name),
            cause,
        )
        .await?;
    }
    Ok(())
}
