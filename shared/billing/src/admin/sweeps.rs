//! Work that time brings. A sweep asks what is due and not done, a page of tenants at a time,
//! so it catches up after downtime and changes nothing when it runs again.

use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::audit::{ActorKind, Cause, Origin};
use dunlin_domain::{Error, Result, Timestamp, named_enum};
use dunlin_queue::Queue;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::customers::tenants;
use crate::transaction::BillingTransaction;
use crate::{Billing, dunning};

const PAGE_SIZE: i64 = 100;

named_enum! {
    pub enum Sweep { Renewals, Dunning, Erasure }
}

impl Sweep {
    pub const fn queue(self) -> Queue {
        match self {
            Self::Renewals => Queue::Billing,
            Self::Dunning => Queue::Dunning,
            Self::Erasure => Queue::Maintenance,
        }
    }

    pub async fn run(self, billing: &Billing, cause: &Cause) -> Result<()> {
        let cause = Origin::following(cause.correlation_id().to_owned()).by(
            ActorKind::Schedule,
            None,
            self.into(),
        );
        let now = billing.now(&billing.pool).await?;
        self.visit(billing, &cause, |after| {
            self.due_tenants(billing, now, after)
        })
        .await
    }

    /// A tenant whose account cannot be changed fails the sweep, but only after all the others.
    async fn visit<F: Future<Output = Result<Vec<Uuid>>>>(
        self,
        billing: &Billing,
        cause: &Cause,
        page_after: impl Fn(Uuid) -> F,
    ) -> Result<()> {
        let (mut after, mut outcome) = (Uuid::nil(), Ok(()));
        loop {
            let page = page_after(after).await?;
            let Some(last) = page.last() else {
                return outcome;
            };
            after = *last;
            if self.run_page(billing, &page, cause).await.is_ok() {
                continue;
            }
            for tenant_id in page {
                match self.run_page(billing, &[tenant_id], cause).await {
                    Ok(()) => {}
                    Err(error @ Error::Unavailable(_)) => return Err(error),
                    Err(error) => {
                        outcome = Err(Error::internal(format!("Tenant {tenant_id}: {error}")))
                    }
                }
            }
        }
    }

    async fn due_tenants(
        self,
        billing: &Billing,
        now: Timestamp,
        after: Uuid,
    ) -> Result<Vec<Uuid>> {
        let page = match self {
            Self::Renewals => sqlx::query_scalar!(
                r#"(SELECT tenant_id AS "id!" FROM subscriptions WHERE renewal_due_at <= $1 AND tenant_id > $2 ORDER BY 1 LIMIT $3)
                 UNION (SELECT tenant_id FROM usage_accounts WHERE due_at <= $1 AND tenant_id > $2 ORDER BY 1 LIMIT $3)
                UNION (SELECT DISTINCT tenant_id FROM invoices WHERE NOT is_revenue_spread AND tenant_id > $2 ORDER BY 1 LIMIT $3)
                 ORDER BY 1 LIMIT $3"#,
                now,
                after,
                PAGE_SIZE,
            ),
            Self::Dunning => sqlx::query_scalar!(
                "SELECT id FROM tenants WHERE dunning_due_at <= $1 AND id > $2 ORDER BY id LIMIT $3",
                now,
                after,
                PAGE_SIZE,
            ),
            Self::Erasure => sqlx::query_scalar!(
                "SELECT id FROM tenants
                WHERE retained_until <= $1 AND erased_at IS NULL AND id > $2
                ORDER BY id LIMIT $3",
                now,
                after,
                PAGE_SIZE
            ),
        };
        Ok(page.fetch_all(&billing.pool).await?)
    }

    /// The first moment after `now` at which this sweep has work.
    pub(crate) async fn next_due_at(
        self,
        billing: &Billing,
        now: Timestamp,
    ) -> Result<Option<Timestamp>> {
        let moment = match self {
            Self::Renewals => sqlx::query_scalar!(
                "SELECT least(min(renewal_due_at), (SELECT min(due_at) FROM usage_accounts WHERE due_at > $1))
                 FROM subscriptions WHERE renewal_due_at > $1",
                now,
            ),
            Self::Dunning => sqlx::query_scalar!(
                "SELECT min(dunning_due_at) FROM tenants WHERE dunning_due_at > $1",
                now
            ),
            Self::Erasure => sqlx::query_scalar!(
                "SELECT min(retained_until) FROM tenants
                WHERE retained_until > $1 AND erased_at IS NULL",
                now
            ),
        };
        Ok(moment.fetch_one(&billing.pool).await?)
    }

    async fn run_page(self, billing: &Billing, tenant_ids: &[Uuid], cause: &Cause) -> Result<()> {
        let mut transaction = billing.pool.begin().await?;
        match self {
            Self::Renewals => {
                change_each(
                    billing,
                    &mut transaction,
                    tenant_ids,
                    cause,
                    TenantAccount::run_due_work,
                )
                .await?
            }
            Self::Dunning => {
                let policies = dunning::hold_policies(&mut transaction).await?;
                let run_dunning = |account: &mut TenantAccount, context: &Context| {
                    account.run_dunning(&policies, context)
                };
                change_each(billing, &mut transaction, tenant_ids, cause, run_dunning).await?
            }
            Self::Erasure => {
                for tenant_id in tenant_ids {
                    tenants::erase(billing, &mut transaction, *tenant_id, cause).await?;
                }
            }
        }
        Ok(transaction.commit().await?)
    }
}

/// Has a plan's subscriptions take note of a change to it, which tells their owners.
pub async fn apply_plan_edit(billing: &Billing, plan_id: Uuid, cause: &Cause) -> Result<()> {
    let page_after = |after: Uuid| async move {
        let page = sqlx::query_scalar!(
            "SELECT DISTINCT tenant_id
            FROM subscriptions
            JOIN plan_versions ON plan_versions.id = plan_version_id
            WHERE plan_id = $1 AND ended_at IS NULL AND tenant_id > $2
            ORDER BY tenant_id LIMIT $3",
            plan_id,
            after,
            PAGE_SIZE
        );
        Ok(page.fetch_all(&billing.pool).await?)
    };
    Sweep::Renewals.visit(billing, cause, page_after).await
}

async fn change_each(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant_ids: &[Uuid],
    cause: &Cause,
    decide: impl Fn(&mut TenantAccount, &Context) -> Result<()>,
) -> Result<()> {
    let mut accounts = BillingTransaction::open(billing, connection, tenant_ids).await?;
    for tenant_id in tenant_ids {
        accounts.transact(*tenant_id, cause, &decide)?;
    }
    accounts.save(connection).await
}
