//! The one way in which billing data changes: lock the tenants, load their books, decide in
//! `domain`, and write what differs together with its audit rows, mail and webhooks.

mod announce;
mod derived;
pub(crate) mod load;
mod numbering;
mod save;

use dunlin_domain::books::{Books, Context, Effects, MailService};
use dunlin_domain::cause::Cause;
use dunlin_domain::notice::NoticeKind;
use dunlin_domain::tenant::Tenant;
use dunlin_domain::{Difference, Error, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::{Billing, idempotency, operations, quotas};

/// The books of some tenants, locked until the transaction ends.
pub(crate) struct Ledger {
    billing: Billing,
    pub context: Context,
    /// In the order of the tenants' ids.
    accounts: Vec<Account>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Silence {
    /// All mail but an invoice's own, without which it could not be chased, and that to staff.
    MailButInvoices,
    /// The same, and webhooks.
    AllButInvoices,
    Mail,
    MailAndWebhooks,
}

struct Account {
    stored: Books,
    books: Books,
    effects: Vec<(Effects, Cause)>,
}

impl Ledger {
    pub async fn open(
        billing: &Billing,
        connection: &mut PgConnection,
        tenant_ids: &[Uuid],
    ) -> Result<Self> {
        Self::open_with_plans(billing, connection, tenant_ids, &[]).await
    }

    /// For a change that involves plans, or versions, which the tenants do not have yet.
    pub async fn open_with_plans(
        billing: &Billing,
        connection: &mut PgConnection,
        tenant_ids: &[Uuid],
        plan_ids: &[Uuid],
    ) -> Result<Self> {
        let books = load::lock_books(connection, tenant_ids).await?;
        // Read after the wait for the lock, so that a tenant's time never runs backwards.
        let context = load::context_for(billing, connection, &books, plan_ids).await?;
        let accounts = books.into_iter().map(|books| Account {
            stored: books.clone(),
            books,
            effects: Vec::new(),
        });
        Ok(Self {
            billing: billing.clone(),
            context,
            accounts: accounts.collect(),
        })
    }

    pub fn books(&self, tenant_id: Uuid) -> Result<&Books> {
        Ok(&self.accounts[self.position(tenant_id)?].books)
    }

    pub fn transact<T>(
        &mut self,
        tenant_id: Uuid,
        cause: &Cause,
        decide: impl FnOnce(&mut Books, &Context) -> Result<T>,
    ) -> Result<T> {
        let position = self.position(tenant_id)?;
        let account = &mut self.accounts[position];
        let (value, effects) = account.books.transact(&self.context, decide)?;
        account.effects.push((effects, cause.clone()));
        Ok(value)
    }

    /// Stores new tenants, whose creation [`Ledger::note_creation`] then announces.
    pub async fn found(connection: &mut PgConnection, mut tenant: Tenant) -> Result<Uuid> {
        tenant.search_text = tenant.fold_for_search();
        save::new_tenant(connection, &tenant)
            .await
            .map(|()| tenant.id)
    }

    pub fn note_creation(&mut self, tenant_id: Uuid, cause: &Cause) -> Result<()> {
        self.announce(tenant_id, cause, |_| Effects::of_creating(tenant_id))
    }

    /// For a change to something of a tenant's that is not in its books.
    pub fn announce(
        &mut self,
        tenant_id: Uuid,
        cause: &Cause,
        effects: impl FnOnce(&Books) -> Effects,
    ) -> Result<()> {
        let position = self.position(tenant_id)?;
        let account = &mut self.accounts[position];
        account
            .effects
            .push((effects(&account.books), cause.clone()));
        Ok(())
    }

    /// Holds back what the transactions so far would announce. Their audit rows stay.
    pub fn silence(&mut self, silence: Silence) {
        let waits = self.context.rules.mail != MailService::Off;
        for (effects, _) in self
            .accounts
            .iter_mut()
            .flat_map(|account| &mut account.effects)
        {
            effects.notices.retain(|notice| {
                let is_needed =
                    notice.kind() == NoticeKind::Invoice || notice.kind().is_for_staff();
                // A hold waits for its notice.
                notice.kind().announces().is_some() && waits
                    || is_needed
                        && matches!(silence, Silence::MailButInvoices | Silence::AllButInvoices)
            });
            effects.alerts.clear();
            if matches!(silence, Silence::MailAndWebhooks | Silence::AllButInvoices) {
                effects.occurrences.clear();
            }
        }
    }

    /// How the stored books differ from what the transactions so far have made of them.
    pub fn drift(&self) -> Vec<Difference> {
        self.accounts
            .iter()
            .flat_map(|account| account.stored.drift_from(&account.books))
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
        let today = self.billing.config.zone.date_at(self.context.now);
        numbering::number_new_invoices(connection, &mut self.accounts, today).await?;
        save::differences(connection, &self.accounts).await?;
        derived::save(connection, &self.accounts, self.context.now).await?;
        for Account {
            stored,
            books,
            effects,
        } in &self.accounts
        {
            if let Some((_, cause)) = effects.last() {
                operations::call_next(connection, stored, books, cause).await?;
                if stored.source_of_features() != books.source_of_features() {
                    quotas::review(connection, &[books.tenant.id], None, cause).await?;
                }
            }
        }
        announce::effects(&self.billing, connection, &self.accounts, &self.context).await
    }

    fn position(&self, tenant_id: Uuid) -> Result<usize> {
        let found = self
            .accounts
            .binary_search_by_key(&tenant_id, |account| account.books.tenant.id);
        found.map_err(|_| Error::NotFound("Tenant"))
    }
}

impl Billing {
    /// Changes one tenant's books, in a transaction of its own, unless the request is a repeat.
    pub(crate) async fn change<T: Serialize + DeserializeOwned>(
        &self,
        tenant_id: Uuid,
        cause: &Cause,
        decide: impl FnOnce(&mut Books, &Context) -> Result<T>,
    ) -> Result<T> {
        self.change_with_plan(tenant_id, None, cause, decide).await
    }

    pub(crate) async fn change_with_plan<T: Serialize + DeserializeOwned>(
        &self,
        tenant_id: Uuid,
        plan_id: Option<Uuid>,
        cause: &Cause,
        decide: impl FnOnce(&mut Books, &Context) -> Result<T>,
    ) -> Result<T> {
        let mut transaction = self.pool.begin().await?;
        if let Some(first_result) = idempotency::claim(&mut transaction, cause).await? {
            return Ok(first_result);
        }
        let mut ledger =
            Ledger::open_with_plans(self, &mut transaction, &[tenant_id], plan_id.as_slice())
                .await?;
        let value = ledger.transact(tenant_id, cause, decide)?;
        ledger.save(&mut transaction).await?;
        idempotency::commit(transaction, cause, value).await
    }
}
