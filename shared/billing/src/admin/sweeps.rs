//! Work that time brings. A sweep asks what is due and not done, a page of tenants at a time,
//! so it catches up after downtime and changes nothing when it runs again.
//! Workers share a long one: each takes the next tenants that nobody has locked.

use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::audit::{ActorKind, Cause, Origin};
use dunlin_domain::{Error, Result, Timestamp, named_enum};
use dunlin_queue::{NewJob, Queue, queues};
use sqlx::{PgConnection, PgTransaction};
use uuid::Uuid;

use super::schedules::{ShareDunning, ShareRenewals};
use crate::customers::tenants;
use crate::transaction::BillingTransaction;
use crate::{Billing, dunning};

const PAGE_SIZE: usize = 100;
/// Far enough to see past the pages that other workers are on.
const LOOK_AHEAD: usize = 10 * PAGE_SIZE;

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

    /// Returns when all that was due is done, by whichever worker.
    pub async fn run(self, billing: &Billing, cause: &Cause) -> Result<()> {
        let now = billing.now(&billing.pool).await?;
        let page_after = |after| self.due_tenants(billing, now, after, PAGE_SIZE);
        let first_page = page_after(Uuid::nil()).await?;
        if first_page.is_empty() {
            return Ok(());
        }
        if let Some(share) = self.share_job()?.filter(|_| first_page.len() == PAGE_SIZE) {
            for _ in 0..queues::spare_slots(&billing.pool, self.queue()).await? {
                share
                    .clone()
                    .enqueue(&mut *billing.pool.acquire().await?, cause.correlation_id())
                    .await?;
            }
            self.run_share(billing, cause).await?;
        }
        self.visit(billing, &self.cause(cause), page_after).await
    }

    /// Passes over the tenants that are locked, and over the pages that fail.
    pub async fn run_share(self, billing: &Billing, cause: &Cause) -> Result<()> {
        let (now, cause) = (billing.now(&billing.pool).await?, self.cause(cause));
        let mut after = Uuid::nil();
        loop {
            let due = self.due_tenants(billing, now, after, LOOK_AHEAD).await?;
            let mut transaction = billing.pool.begin().await?;
            let page = sqlx::query_scalar!(
                "SELECT id FROM tenants WHERE id = ANY($1) ORDER BY id LIMIT $2 FOR NO KEY UPDATE SKIP LOCKED",
                &due,
                PAGE_SIZE as i64
            );
            let page = page.fetch_all(&mut *transaction).await?;
            let Some(last) = page.last().or(due.last()) else {
                return Ok(());
            };
            after = *last;
            match self.run_page(billing, transaction, &page, &cause).await {
                Err(error @ Error::Unavailable(_)) => return Err(error),
                Err(error) => tracing::debug!("A page is left to the sweep's own job: {error}"),
                Ok(()) => {}
            }
        }
    }

    fn share_job(self) -> Result<Option<NewJob>> {
        match self {
            Self::Renewals => NewJob::of(&ShareRenewals {}).map(Some),
            Self::Dunning => NewJob::of(&ShareDunning {}).map(Some),
            Self::Erasure => Ok(None),
        }
    }

    fn cause(self, trigger: &Cause) -> Cause {
        Origin::following(trigger.correlation_id().to_owned()).by(
            ActorKind::Schedule,
            None,
            self.into(),
        )
    }

    /// A tenant whose account cannot be changed fails the sweep, but only after all the others.
    async fn visit<F: Future<Output = Result<Vec<Uuid>>>>(
        self,
        billing: &Billing,
        cause: &Cause,
        page_after: impl Fn(Uuid) -> F,
    ) -> Result<()> {
        let (mut after, mut outcome) = (Uuid::nil(), Ok(()));
        let run_page = async |page: &[Uuid]| {
            self.run_page(billing, billing.pool.begin().await?, page, cause)
                .await
        };
        loop {
            let page = page_after(after).await?;
            let Some(last) = page.last() else {
                return outcome;
            };
            after = *last;
            if run_page(&page).await.is_ok() {
                continue;
            }
            for tenant_id in page {
                match run_page(&[tenant_id]).await {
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
        limit: usize,
    ) -> Result<Vec<Uuid>> {
        let limit = limit as i64;
        let page = match self {
            Self::Renewals => sqlx::query_scalar!(
                r#"(SELECT tenant_id AS "id!" FROM subscriptions WHERE renewal_due_at <= $1 AND tenant_id > $2 ORDER BY 1 LIMIT $3)
                 UNION (SELECT tenant_id FROM usage_accounts WHERE due_at <= $1 AND tenant_id > $2 ORDER BY 1 LIMIT $3)
                UNION (SELECT DISTINCT tenant_id FROM invoices WHERE NOT is_revenue_spread AND tenant_id > $2 ORDER BY 1 LIMIT $3)
                 ORDER BY 1 LIMIT $3"#,
                now,
                after,
                limit
            ),
            Self::Dunning => sqlx::query_scalar!(
                "SELECT id FROM tenants WHERE dunning_due_at <= $1 AND id > $2 ORDER BY id LIMIT $3",
                now,
                after,
                limit
            ),
            Self::Erasure => sqlx::query_scalar!(
                "SELECT id FROM tenants
                WHERE retained_until <= $1 AND erased_at IS NULL AND id > $2
                ORDER BY id LIMIT $3",
                now,
                after,
                limit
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

    async fn run_page(
        self,
        billing: &Billing,
        mut transaction: PgTransaction<'_>,
        tenant_ids: &[Uuid],
        cause: &Cause,
    ) -> Result<()> {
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
            PAGE_SIZE as i64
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
