//! Work that time brings. A sweep asks what is due and not done, a page of tenants at a time,
//! so it catches up after downtime and changes nothing when it runs again.

use dunlin_domain::cause::{ActorKind, Cause};
use dunlin_domain::{Error, Result, Timestamp, named_enum};
use dunlin_queue::Queue;
use uuid::Uuid;

use crate::ledger::Ledger;
use crate::{Billing, dunning};

const PAGE_SIZE: i64 = 100;

named_enum! {
    pub enum Sweep { Renewals, Dunning }
}

impl Sweep {
    pub const fn queue(self) -> Queue {
        match self {
            Self::Renewals => Queue::Billing,
            Self::Dunning => Queue::Dunning,
        }
    }

    /// A tenant whose books cannot be changed fails the sweep, but only after all the others.
    pub async fn run(self, billing: &Billing, cause: &Cause) -> Result<()> {
        let cause = cause
            .origin
            .clone()
            .by(ActorKind::Schedule, None, self.into());
        let now = billing.now(&billing.pool).await?;
        let (mut after, mut outcome) = (Uuid::nil(), Ok(()));
        loop {
            let page = self.due_tenants(billing, now, after).await?;
            let Some(last) = page.last() else {
                return outcome;
            };
            after = *last;
            if self.settle(billing, &page, &cause).await.is_ok() {
                continue;
            }
            for tenant_id in page {
                match self.settle(billing, &[tenant_id], &cause).await {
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
                "SELECT tenant_id
                 FROM subscriptions
                 WHERE gateway = 'manual' AND ended_at IS NULL AND period_end <= $1 AND tenant_id > $2
                 ORDER BY tenant_id
                 LIMIT $3",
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
                "SELECT min(period_end)
                 FROM subscriptions
                 WHERE gateway = 'manual' AND ended_at IS NULL AND period_end > $1",
                now,
            ),
            Self::Dunning => sqlx::query_scalar!(
                "SELECT min(dunning_due_at) FROM tenants WHERE dunning_due_at > $1",
                now
            ),
        };
        Ok(moment.fetch_one(&billing.pool).await?)
    }

    async fn settle(self, billing: &Billing, tenant_ids: &[Uuid], cause: &Cause) -> Result<()> {
        let mut transaction = billing.pool.begin().await?;
        let policies = dunning::hold_policies(&mut transaction).await?;
        let mut ledger = Ledger::open(billing, &mut transaction, tenant_ids).await?;
        for tenant_id in tenant_ids {
            ledger.transact(*tenant_id, cause, |books, context| match self {
                Self::Renewals => books.renew(context),
                Self::Dunning => books.chase(&policies, context),
            })?;
        }
        ledger.save(&mut transaction).await?;
        Ok(transaction.commit().await?)
    }
}
