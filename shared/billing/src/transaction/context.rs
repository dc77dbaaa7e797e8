//! Loading what the rules need beside an account: the time, the catalogue, the company and its settings.

use dunlin_domain::account::{Context, Rules, TenantAccount};
use dunlin_domain::customer::Company;
use dunlin_domain::payments::RetryPolicy;
use dunlin_domain::subscription::Subscription;
use dunlin_domain::tax::TaxRates;
use dunlin_domain::{Result, Timestamp};
use sqlx::{PgConnection, query_as};
use uuid::Uuid;

use super::{load_plans, usage};
use crate::{Billing, real_now};

/// The time, and the plans that these accounts name, with `more` by the id of a plan or a version.
pub async fn context_for(
    billing: &Billing,
    connection: &mut PgConnection,
    accounts: &[TenantAccount],
    more: &[Uuid],
) -> Result<Context> {
    let plan_ids = accounts.iter().filter_map(|account| account.tenant.plan_id);
    let version_ids = (accounts.iter().flat_map(|account| &account.subscriptions))
        .filter_map(|row| row.plan_version_id);
    let mut ids = Vec::from_iter(plan_ids.chain(version_ids).chain(more.iter().copied()));
    for price_id in accounts
        .iter()
        .flat_map(TenantAccount::pending_operations)
        .filter_map(|operation| operation.command.price_id())
    {
        ids.extend(load_plans::holder_of_price(connection, price_id).await?);
    }
    let attempts = || accounts.iter().flat_map(|account| &account.attempts);
    ids.extend(attempts().filter_map(|attempt| attempt.upgrade.as_ref()?.change.plan_id()));
    ids.extend(
        accounts
            .iter()
            .flat_map(|account| &account.subscriptions)
            .flat_map(Subscription::scheduled_plan_ids),
    );
    // Only a failure is retried, and a failure is of an attempt that is stored.
    let retry_policy = match attempts().next() {
        Some(_) => retry_policy(&mut *connection).await?,
        None => RetryPolicy::default(),
    };
    let mut free_plan_id = None;
    if accounts
        .iter()
        .flat_map(|account| &account.subscriptions)
        .any(|row| row.grace_due_at().is_some())
    {
        let found = sqlx::query_scalar!(
            "SELECT id FROM plans WHERE slug = $1",
            billing.config.free_plan
        );
        free_plan_id = found.fetch_optional(&mut *connection).await?;
        ids.extend(free_plan_id);
    }
    let catalog = load_plans::catalog(connection, &ids).await?;
    let meters = match accounts.iter().any(|account| account.usage.is_some()) {
        true => usage::meters(&mut *connection).await?,
        false => Vec::new(),
    };
    let (clock, company, tax_rates) = clock_and_tax(billing, connection).await?;
    let zone = billing.zone_of(&company.home);
    Ok(Context {
        company,
        tax_rates,
        now: clock.unwrap_or_else(real_now),
        real_now: clock.map(|_| real_now()),
        rules: Rules {
            zone,
            ..billing.config.rules
        },
        retry_policy,
        free_plan_id,
        coupons: Vec::new(),
        meters,
        callable: billing.config.gateways.callable(),
        catalog,
    })
}

/// In one query, since every change needs them.
pub async fn clock_and_tax(
    billing: &Billing,
    executor: impl sqlx::PgExecutor<'_>,
) -> Result<(Option<Timestamp>, Company, TaxRates)> {
    let row = sqlx::query!(
        r#"SELECT clock, company,
            array_to_json(ARRAY(SELECT tax_rates FROM tax_rates ORDER BY id)) AS "rates!: TaxRates"
        FROM installation"#
    );
    let row = row.fetch_one(executor).await?;
    Ok((
        row.clock.filter(|_| billing.config.sandbox),
        billing.with_defaults(row.company),
        row.rates,
    ))
}

pub async fn retry_policy(executor: impl sqlx::PgExecutor<'_>) -> Result<RetryPolicy> {
    Ok(
        query_as!(RetryPolicy, "SELECT retry_days AS days FROM installation")
            .fetch_one(executor)
            .await?,
    )
}
