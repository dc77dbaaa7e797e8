//! Bringing gateways' reports to the accounts of the tenants that they are about.

use std::collections::HashMap;

use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::{Fact, Target};
use dunlin_domain::{Result, Timestamp};
use dunlin_gateways::Report;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::gateways::links;
use crate::transaction::{BillingTransaction, Scope};
use crate::{Billing, events};

pub(crate) struct Mirror {
    pub accounts: BillingTransaction,
    /// By the gateway's id of a customer, an invoice or a payment.
    holders: HashMap<(Gateway, String), LinkedTenant>,
    /// The invoices and payments that it has made known, which ignored events may wait for.
    introduced: Vec<String>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct LinkedTenant {
    pub tenant_id: Uuid,
    pub adopted_at: Timestamp,
}

impl Mirror {
    /// Locks the reports' tenants until the transaction ends.
    pub async fn open(
        billing: &Billing,
        connection: &mut PgConnection,
        reports: &mut [Report],
    ) -> Result<Self> {
        let plan_ids = links::name_plans(connection, reports).await?;
        let subjects = Vec::from_iter(reports.iter().map(|report| report.subject.id().to_owned()));
        let named = subjects
            .iter()
            .cloned()
            .chain(reports.iter().flat_map(introduced_by));
        events::lock_subjects(connection, &Vec::from_iter(named)).await?;
        let holders = linked_tenants(connection, &subjects).await?;
        let tenant_ids = Vec::from_iter(holders.values().map(|holder| holder.tenant_id));
        // Where a gateway has no invoices, any earlier attempt may belong with a late one.
        // And a debit that comes back takes with it the credit that it gave, wherever that was spent.
        let needs_history = |report: &&Report| {
            report.facts.iter().any(|fact| match fact {
                Fact::Dispute { report, .. } => report.as_failed_debit().is_some(),
                other => report.gateway.can().charge_card_token && other.attempt_id().is_none(),
            })
        };
        let holder_of =
            |report: &Report| holders.get(&(report.gateway, report.subject.id().to_owned()));
        let scope = Scope {
            plan_ids,
            gateway_ids: (reports.iter().flat_map(|report| &report.facts))
                .flat_map(Fact::gateway_ids)
                .cloned()
                .collect(),
            attempt_ids: reports
                .iter()
                .flat_map(|report| &report.facts)
                .filter_map(Fact::attempt_id)
                .collect(),
            history_of: reports
                .iter()
                .filter(needs_history)
                .filter_map(holder_of)
                .map(|holder| holder.tenant_id)
                .collect(),
            ..Scope::open()
        };
        let accounts =
            BillingTransaction::open_with(billing, connection, &tenant_ids, &scope).await?;
        Ok(Self {
            accounts,
            holders,
            introduced: Vec::new(),
        })
    }

    /// The tenant whose account a report is about to change, if it has one.
    pub fn admit(&mut self, report: &Report) -> Option<LinkedTenant> {
        let holder = *self
            .holders
            .get(&(report.gateway, report.subject.id().to_owned()))?;
        self.introduced.extend(introduced_by(report));
        Some(holder)
    }

    /// Returns the report's tenant, if it has one.
    pub fn apply(&mut self, report: &Report, cause: &Cause) -> Result<Option<LinkedTenant>> {
        let Some(holder) = self.admit(report) else {
            return Ok(None);
        };
        self.accounts
            .transact(holder.tenant_id, cause, |account, context| {
                account.mirror(report.gateway, &report.facts, context);
                account.stop_billing_if_canceled(context)
            })?;
        Ok(Some(holder))
    }

    /// What a report that was applied leaves in doubt, if the gateway can be asked.
    pub fn gaps(&self, tenant_id: Uuid, report: &Report) -> Result<Vec<Target>> {
        if !self.accounts.context.callable.contains(&report.gateway) {
            return Ok(Vec::new());
        }
        Ok(self
            .accounts
            .get(tenant_id)?
            .gaps(report.gateway, &report.facts))
    }

    pub async fn save(self, connection: &mut PgConnection, cause: &Cause) -> Result<()> {
        self.accounts.save(connection).await?;
        events::replay_waiting(connection, &self.introduced, cause).await
    }
}

fn introduced_by(report: &Report) -> impl Iterator<Item = String> {
    report.facts.iter().filter_map(|fact| match fact {
        Fact::Invoice { id, .. } | Fact::Charge { id, .. } | Fact::CollectionAttempt { id, .. } => {
            Some(id.clone())
        }
        _ => None,
    })
}

async fn linked_tenants(
    connection: &mut PgConnection,
    subjects: &[String],
) -> Result<HashMap<(Gateway, String), LinkedTenant>> {
    let attempt_ids = Vec::from_iter(subjects.iter().filter_map(|id| id.parse::<Uuid>().ok()));
    let found = sqlx::query!(
        r#"SELECT gateway AS "gateway!", id AS "id!", tenant_id AS "tenant_id!", coalesce(adopted_at, 'epoch') AS "adopted_at!"
           FROM (
               SELECT gateway, tenant_id, customer_id AS id FROM gateway_customers
               WHERE customer_id = ANY($1)
               UNION ALL
               SELECT coalesce(taken_over_from, gateway), tenant_id, gateway_subscription_id
               FROM subscriptions
               WHERE gateway_subscription_id = ANY($1)
               UNION ALL
               SELECT gateway, tenant_id, gateway_invoice_id FROM invoices
               WHERE gateway_invoice_id = ANY($1)
               UNION ALL
               SELECT gateway, tenant_id, gateway_payment_id FROM gateway_charges
               WHERE gateway_payment_id = ANY($1)
               UNION ALL
               SELECT gateway, tenant_id, id::text FROM attempts WHERE id = ANY($2)
           ) AS known LEFT JOIN gateway_customers USING (gateway, tenant_id)"#,
        subjects,
        &attempt_ids,
    );
    let found = found.fetch_all(connection).await?.into_iter();
    Ok(found
        .map(|row| {
            (
                (row.gateway, row.id),
                LinkedTenant {
                    tenant_id: row.tenant_id,
                    adopted_at: row.adopted_at,
                },
            )
        })
        .collect())
}
