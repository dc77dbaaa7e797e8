//! Bringing gateways' reports to the books of the tenants that they are about.

use std::collections::HashMap;

use dunlin_domain::cause::Cause;
use dunlin_domain::facts::{Fact, Target};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::{Result, Timestamp};
use dunlin_gateways::Report;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::events;
use crate::ledger::Ledger;
use crate::{Billing, links};

pub(crate) struct Mirror {
    pub ledger: Ledger,
    /// By the gateway's id of a customer, an invoice or a payment.
    holders: HashMap<(Gateway, String), Holder>,
    /// The invoices and payments that it has made known, which ignored events may wait for.
    introduced: Vec<String>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Holder {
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
        let version_ids = links::name_plans(connection, reports).await?;
        let subjects = Vec::from_iter(reports.iter().map(|report| report.subject.id().to_owned()));
        let named = subjects
            .iter()
            .cloned()
            .chain(reports.iter().flat_map(introduced_by));
        events::lock_subjects(connection, &Vec::from_iter(named)).await?;
        let holders = holders_of(connection, &subjects).await?;
        let tenant_ids = Vec::from_iter(holders.values().map(|holder| holder.tenant_id));
        let ledger =
            Ledger::open_with_plans(billing, connection, &tenant_ids, &version_ids).await?;
        Ok(Self {
            ledger,
            holders,
            introduced: Vec::new(),
        })
    }

    /// The tenant whose books a report is about to change, if it has one.
    pub fn admit(&mut self, report: &Report) -> Option<Holder> {
        let holder = *self
            .holders
            .get(&(report.gateway, report.subject.id().to_owned()))?;
        self.introduced.extend(introduced_by(report));
        Some(holder)
    }

    /// Returns the report's tenant, if it has one.
    pub fn apply(&mut self, report: &Report, cause: &Cause) -> Result<Option<Holder>> {
        let Some(holder) = self.admit(report) else {
            return Ok(None);
        };
        self.ledger
            .transact(holder.tenant_id, cause, |books, context| {
                books.mirror(report.gateway, &report.facts, context);
                books.stop_billing_if_canceled(context)
            })?;
        Ok(Some(holder))
    }

    /// What a report that was applied leaves in doubt, if the gateway can be asked.
    pub fn gaps(&self, tenant_id: Uuid, report: &Report) -> Result<Vec<Target>> {
        if !self.ledger.context.callable.contains(&report.gateway) {
            return Ok(Vec::new());
        }
        Ok(self
            .ledger
            .books(tenant_id)?
            .gaps(report.gateway, &report.facts))
    }

    pub async fn save(self, connection: &mut PgConnection, cause: &Cause) -> Result<()> {
        self.ledger.save(connection).await?;
        events::replay_waiting(connection, &self.introduced, cause).await
    }
}

fn introduced_by(report: &Report) -> impl Iterator<Item = String> {
    report.facts.iter().filter_map(|fact| match fact {
        Fact::Invoice { id, .. } | Fact::Charge { id, .. } | Fact::Collection { id, .. } => {
            Some(id.clone())
        }
        _ => None,
    })
}

async fn holders_of(
    connection: &mut PgConnection,
    subjects: &[String],
) -> Result<HashMap<(Gateway, String), Holder>> {
    let found = sqlx::query!(
        r#"SELECT gateway AS "gateway!", id AS "id!", tenant_id AS "tenant_id!", adopted_at
           FROM (
               SELECT gateway, tenant_id, customer_id AS id FROM gateway_customers
               WHERE customer_id = ANY($1)
               UNION ALL
               SELECT gateway, tenant_id, gateway_subscription_id
               FROM subscriptions
               WHERE gateway_subscription_id = ANY($1)
               UNION ALL
               SELECT gateway, tenant_id, gateway_invoice_id FROM invoices
               WHERE gateway_invoice_id = ANY($1)
               UNION ALL
               SELECT gateway, tenant_id, gateway_payment_id FROM gateway_charges
               WHERE gateway_payment_id = ANY($1)
           ) AS known
           JOIN gateway_customers USING (gateway, tenant_id)"#,
        subjects,
    );
    let found = found.fetch_all(connection).await?.into_iter();
    Ok(found
        .map(|row| {
            (
                (row.gateway, row.id),
                Holder {
                    tenant_id: row.tenant_id,
                    adopted_at: row.adopted_at,
                },
            )
        })
        .collect())
}
