//! Creating, editing and listing tax rates.

use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::tax::{TaxRate, TaxRateEdit};
use dunlin_domain::{Error, Result};
use dunlin_identity::audit;
use uuid::Uuid;

use crate::Billing;
use crate::transaction::{context, idempotency};

/// By country and region, oldest first.
pub async fn list(billing: &Billing) -> Result<Vec<TaxRate>> {
    let (.., mut rates) = context::clock_and_tax(billing, &billing.pool).await?;
    rates
        .0
        .sort_by_key(|rate| (rate.country.clone(), rate.region.clone(), rate.first_day));
    Ok(rates.0)
}

/// Without an id it is a new one. Invoices that were issued keep their tax.
pub async fn save(
    billing: &Billing,
    id: Option<Uuid>,
    edit: TaxRateEdit,
    cause: &Cause,
) -> Result<TaxRate> {
    let mut transaction = billing.pool.begin().await?;
    let first_result: Option<Uuid> = idempotency::claim(&mut transaction, cause).await?;
    // So that two edits cannot overlap each other unseen.
    sqlx::query!("LOCK tax_rates IN SHARE ROW EXCLUSIVE MODE")
        .execute(&mut *transaction)
        .await?;
    let ((.., rates), now) = (
        context::clock_and_tax(billing, &mut *transaction).await?,
        billing.now(&mut *transaction).await?,
    );
    let find = |id| rates.iter().find(|rate| Some(rate.id) == id);
    if first_result.is_some() {
        return find(first_result)
            .cloned()
            .ok_or(Error::NotFound("Tax rate"));
    }
    let rate = rates.edited(id, edit, now)?;
    sqlx::query!(
        "INSERT INTO tax_rates SELECT * FROM jsonb_populate_record(NULL::tax_rates, $1)
        ON CONFLICT (id) DO UPDATE SET (
            id, name, percent, country, region, first_day, last_day, created_at, updated_at
        ) = ROW(excluded.*)",
        serde_json::to_value(&rate)?
    )
    .execute(&mut *transaction)
    .await?;
    let change = match find(id) {
        Some(old) => Change::new(Action::Updated, Entity::TaxRate, id).between(old, &rate),
        None => Change::new(Action::Created, Entity::TaxRate, rate.id).field(
            "percent",
            (),
            rate.percent,
        ),
    };
    audit::record(
        &mut transaction,
        change.named(format!("{}, {}", rate.name, rate.country)),
        cause,
        now,
    )
    .await?;
    idempotency::commit(transaction, cause, rate.id)
        .await
        .map(|_| rate)
}
