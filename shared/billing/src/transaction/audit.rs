//! The audit rows of a change.

use dunlin_domain::account::TenantAccount;
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::{Result, Timestamp};
use dunlin_identity::audit;
use sqlx::{PgConnection, PgTransaction};

use super::LockedAccount;
use crate::Billing;

pub(super) async fn record(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
    now: Timestamp,
) -> Result<()> {
    let mut changes = Vec::new();
    for (account, effects, cause) in accounts.iter().flat_map(LockedAccount::effects) {
        changes.extend(
            effects
                .changes
                .iter()
                .map(|change| (named(change, account), cause)),
        );
        for notice in &effects.notices {
            let posted =
                Change::new(Action::Posted, Entity::Mail, None).named(notice.kind().to_string());
            changes.push((posted.of_tenant(account.tenant.id), cause));
        }
    }
    audit::record_all(connection, &changes, now).await
}

fn named(change: &Change, account: &TenantAccount) -> Change {
    if change.entity_name.is_some() {
        return change.clone();
    }
    if let Some(note) = change.entity_id.and_then(|id| account.credit_note(id)) {
        return change.clone().named(&note.number);
    }
    let invoice_id = match change.entity {
        Entity::Invoice => change.entity_id,
        Entity::Payment => (account.payments.iter())
            .find(|payment| Some(payment.id) == change.entity_id)
            .and_then(|payment| payment.invoice_id),
        Entity::Attempt => change
            .entity_id
            .and_then(|id| account.attempt(id)?.invoice_id),
        _ => None,
    };
    let invoice = invoice_id.and_then(|id| account.invoice(id));
    change
        .clone()
        .named(invoice.map_or_else(|| account.tenant.name.clone(), |invoice| invoice.label()))
}

impl Billing {
    /// For a change to something that is in no account.
    pub(crate) async fn commit_audited(
        &self,
        mut transaction: PgTransaction<'_>,
        change: Change,
        cause: &Cause,
    ) -> Result<()> {
        let now = self.now(&mut *transaction).await?;
        audit::record(&mut transaction, change, cause, now).await?;
        Ok(transaction.commit().await?)
    }
}
