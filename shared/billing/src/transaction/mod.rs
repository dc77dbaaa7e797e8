//! The one way in which billing data changes: lock the tenants, load their accounts, decide in
//! `domain`, and write what differs with its audit rows. It knows no subject. What the subjects do
//! about a change is listed in [`Billing::after_save`].

mod audit;
mod commands;
pub(crate) mod context;
mod coupons;
pub(crate) mod idempotency;
pub(crate) mod load;
pub(crate) mod load_plans;
mod numbering;
mod postings;
mod save;
mod summaries;
pub(crate) mod usage;

use dunlin_domain::account::{Context, Difference, Effects, MailService, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::customer::Tenant;
use dunlin_domain::notifications::NoticeKind;
use dunlin_domain::{Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;

pub use commands::Outcome;
pub(crate) use commands::load_operations;
pub(crate) use load::Scope;

/// The accounts of some tenants, locked until the transaction ends.
pub(crate) struct BillingTransaction {
    billing: Billing,
    pub context: Context,
    /// In the order of the tenants' ids.
    accounts: Vec<LockedAccount>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Suppress {
    /// All mail but an invoice's own, without which it could not be chased, and that to staff.
    MailButInvoices,
    /// The same, and webhooks.
    AllButInvoices,
    Mail,
    MailAndWebhooks,
}

/// An account as it was loaded and as it is now.
pub(crate) struct LockedAccount {
    pub stored: TenantAccount,
    pub current: TenantAccount,
    effects: Vec<(Effects, Cause)>,
}

impl LockedAccount {
    /// Of each decision, in order.
    pub fn effects(&self) -> impl Iterator<Item = (&TenantAccount, &Effects, &Cause)> {
        (self.effects.iter()).map(|(effects, cause)| (&self.current, effects, cause))
    }

    pub fn latest_cause(&self) -> Option<&Cause> {
        self.effects.last().map(|(_, cause)| cause)
    }
}

impl BillingTransaction {
    pub async fn open(
        billing: &Billing,
        connection: &mut PgConnection,
        tenant_ids: &[Uuid],
    ) -> Result<Self> {
        Self::open_with(billing, connection, tenant_ids, &Scope::open()).await
    }

    pub async fn open_with(
        billing: &Billing,
        connection: &mut PgConnection,
        tenant_ids: &[Uuid],
        scope: &Scope,
    ) -> Result<Self> {
        let loaded = load::lock_accounts(connection, tenant_ids, scope).await?;
        // Read after the wait for the lock, so that a tenant's time never runs backwards.
        let mut context =
            context::context_for(billing, connection, &loaded, &scope.plan_ids).await?;
        context.coupons = coupons::lock(connection, &scope.coupon_codes).await?;
        let accounts = loaded.into_iter().map(|account| LockedAccount {
            stored: account.clone(),
            current: account,
            effects: Vec::new(),
        });
        Ok(Self {
            billing: billing.clone(),
            context,
            accounts: accounts.collect(),
        })
    }

    /// For a transaction with many batches. PostgreSQL would go on scanning a table that was small when it began, for each row that refers to it.
    pub async fn expect_many(connection: &mut PgConnection) -> Result<()> {
        sqlx::Executor::execute(connection, "DISCARD PLANS").await?;
        Ok(())
    }

    pub fn get(&self, tenant_id: Uuid) -> Result<&TenantAccount> {
        Ok(&self.accounts[self.position(tenant_id)?].current)
    }

    pub fn transact<T>(
        &mut self,
        tenant_id: Uuid,
        cause: &Cause,
        decide: impl FnOnce(&mut TenantAccount, &Context) -> Result<T>,
    ) -> Result<T> {
        let position = self.position(tenant_id)?;
        let locked = &mut self.accounts[position];
        let redeemed = locked.current.coupon_ids.clone();
        let (value, effects) = locked.current.transact(&self.context, decide)?;
        // The next tenant of this transaction may ask for the same coupon.
        for coupon in &mut self.context.coupons {
            coupon.times_redeemed += i64::from(
                locked.current.coupon_ids.contains(&coupon.id) && !redeemed.contains(&coupon.id),
            );
        }
        locked.effects.push((effects, cause.clone()));
        Ok(value)
    }

    /// Stores new tenants, whose creation [`BillingTransaction::note_creation`] then announces.
    pub async fn insert_tenant(connection: &mut PgConnection, mut tenant: Tenant) -> Result<Uuid> {
        tenant.search_text = tenant.fold_for_search();
        save::new_tenant(connection, &tenant).await?;
        usage::insert(connection, tenant.id)
            .await
            .map(|()| tenant.id)
    }

    pub fn note_creation(&mut self, tenant_id: Uuid, cause: &Cause) -> Result<()> {
        self.announce(tenant_id, cause, |_| Effects::of_creating(tenant_id))
    }

    /// For a change to something of a tenant's that is not in its account.
    pub fn announce(
        &mut self,
        tenant_id: Uuid,
        cause: &Cause,
        effects: impl FnOnce(&TenantAccount) -> Effects,
    ) -> Result<()> {
        let position = self.position(tenant_id)?;
        let locked = &mut self.accounts[position];
        locked
            .effects
            .push((effects(&locked.current), cause.clone()));
        Ok(())
    }

    /// Holds back what the transactions so far would announce. Their audit rows stay.
    pub fn suppress(&mut self, suppress: Suppress) {
        let waits = self.context.rules.mail != MailService::Off;
        for (effects, _) in self
            .accounts
            .iter_mut()
            .flat_map(|locked| &mut locked.effects)
        {
            effects.notices.retain(|notice| {
                let is_needed =
                    notice.kind() == NoticeKind::Invoice || notice.kind().is_for_staff();
                // A hold waits for its notice.
                notice.kind().announces().is_some() && waits
                    || is_needed
                        && matches!(
                            suppress,
                            Suppress::MailButInvoices | Suppress::AllButInvoices
                        )
            });
            effects.alerts.clear();
            if matches!(
                suppress,
                Suppress::MailAndWebhooks | Suppress::AllButInvoices
            ) {
                effects.webhooks.clear();
            }
        }
    }

    /// How the stored accounts differ from what the transactions so far have made of them.
    pub fn drift(&self) -> Vec<Difference> {
        self.accounts
            .iter()
            .flat_map(|locked| locked.stored.drift_from(&locked.current))
            .collect()
    }

    /// Keeps the tenant's latest transaction from sending mail.
    pub fn withhold_latest_notices(&mut self, tenant_id: Uuid) -> Result<()> {
        let (position, waits) = (
            self.position(tenant_id)?,
            self.context.rules.mail != MailService::Off,
        );
        if let Some((effects, _)) = self.accounts[position].effects.last_mut() {
            effects
                .notices
                .retain(|notice| waits && notice.kind().announces().is_some());
        }
        Ok(())
    }

    /// What the tenant's latest transaction changed, in a few words.
    pub fn latest_changes(&self, tenant_id: Uuid) -> Result<String> {
        let latest = self.accounts[self.position(tenant_id)?].effects.last();
        let changes: Vec<String> = (latest.iter().flat_map(|(effects, _)| &effects.changes))
            .map(|change| format!("{} {}", change.entity, change.action))
            .collect();
        Ok(if changes.is_empty() {
            "Noted; it changed nothing.".into()
        } else {
            changes.join(", ")
        })
    }

    pub async fn save(mut self, connection: &mut PgConnection) -> Result<()> {
        let today = self.billing.zone().date_at(self.context.now);
        // Before the invoice numbers, which a change that names a coupon also locks after it.
        coupons::save_redemptions(connection, &self.accounts, self.context.now).await?;
        save::tenants_and_subscriptions(connection, &self.accounts).await?;
        usage::save(
            connection,
            self.accounts
                .iter()
                .filter(|locked| locked.stored.usage != locked.current.usage)
                .filter_map(|locked| {
                    Some((locked.current.tenant.id, locked.current.usage.clone()?))
                })
                .collect(),
        )
        .await?;
        postings::append(connection, &self.accounts, &self.context).await?;
        summaries::save(connection, &self.accounts).await?;
        // From here on, all who issue an invoice take turns. So only what needs its number or its row comes later.
        numbering::number_new_documents(
            connection,
            &mut self.accounts,
            &self.context.company,
            today,
        )
        .await?;
        save::documents_and_money(connection, &self.accounts).await?;
        audit::record(connection, &self.accounts, self.context.now).await?;
        self.billing
            .after_save(connection, &self.accounts, &self.context)
            .await
    }

    fn position(&self, tenant_id: Uuid) -> Result<usize> {
        let found = self
            .accounts
            .binary_search_by_key(&tenant_id, |locked| locked.current.tenant.id);
        found.map_err(|_| Error::NotFound("Tenant"))
    }
}

impl Billing {
    /// Changes one tenant's account, in a transaction of its own, unless the request is a repeat.
    pub(crate) async fn change<T: Serialize + DeserializeOwned>(
        &self,
        tenant_id: Uuid,
        cause: &Cause,
        decide: impl FnOnce(&mut TenantAccount, &Context) -> Result<T>,
    ) -> Result<T> {
        self.change_with(tenant_id, Scope::open(), cause, decide)
            .await
    }

    pub(crate) async fn change_with<T: Serialize + DeserializeOwned>(
        &self,
        tenant_id: Uuid,
        scope: Scope,
        cause: &Cause,
        decide: impl FnOnce(&mut TenantAccount, &Context) -> Result<T>,
    ) -> Result<T> {
        let mut transaction = self.pool.begin().await?;
        if let Some(first_result) = idempotency::claim(&mut transaction, cause).await? {
            return Ok(first_result);
        }
        let mut accounts =
            BillingTransaction::open_with(self, &mut transaction, &[tenant_id], &scope).await?;
        let value = accounts.transact(tenant_id, cause, decide)?;
        accounts.save(&mut transaction).await?;
        idempotency::commit(transaction, cause, value).await
    }
}
