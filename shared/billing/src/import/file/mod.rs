//! Importing tenants from a CSV or XLSX file: all of it or nothing, silently, and each once.

mod rows;
mod spelling;
mod table;

pub use spelling::DateOrder;

use dunlin_domain::cause::Cause;
use dunlin_domain::role::MemberRole;
use dunlin_domain::tenant::Tenant;
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_identity::users::{self, NewUser};
use sqlx::PgConnection;
use uuid::Uuid;

use super::FetchCustomer;
use crate::ledger::{Ledger, Silence};
use crate::{Billing, events, links, members, plans, tenants};
use rows::Applicant;

pub const MAX_BYTES: usize = 10 << 20;
const BATCH_SIZE: usize = 200;

#[derive(Debug, Default)]
pub struct Report {
    pub created: usize,
    pub skipped: usize,
    /// With any, nothing is imported.
    pub errors: Vec<Remark>,
    pub warnings: Vec<Remark>,
}

#[derive(Debug)]
pub struct Remark {
    /// 0 for the file as a whole.
    pub row: usize,
    pub cause: String,
}

impl Remark {
    fn new(row: usize, cause: impl Into<String>) -> Self {
        Self {
            row,
            cause: cause.into(),
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Options {
    pub dry_run: bool,
    pub date_order: Option<DateOrder>,
}

pub async fn run(
    billing: &Billing,
    bytes: Vec<u8>,
    options: Options,
    cause: &Cause,
) -> Result<Report> {
    let catalog = plans::list(billing).await?;
    let read = move || {
        let (mut report, table) = (Report::default(), table::read(&bytes)?);
        Ok::<_, String>((
            rows::read(&table, &catalog, options.date_order, &mut report),
            report,
        ))
    };
    let outcome = tokio::task::spawn_blocking(read)
        .await
        .map_err(Error::internal)?;
    let (applicants, mut report) = outcome.map_err(|problem| Error::invalid("file", problem))?;

    let mut transaction = billing.pool.begin().await?;
    // Or two imports at once would each miss the other's tenants.
    events::lock_subjects(&mut transaction, &["import of tenants".into()]).await?;
    for batch in applicants.chunks(BATCH_SIZE) {
        admit(billing, &mut transaction, batch, &mut report, cause).await?;
    }
    report.errors.sort_by_key(|error| error.row);
    if !report.errors.is_empty() {
        report.created = 0;
    } else if !options.dry_run {
        transaction.commit().await?;
    }
    Ok(report)
}

async fn admit(
    billing: &Billing,
    connection: &mut PgConnection,
    batch: &[Applicant],
    report: &mut Report,
    cause: &Cause,
) -> Result<()> {
    let (now, mut admitted) = (billing.now(&mut *connection).await?, Vec::new());
    for applicant in batch {
        if let Some(name) = applicant.known_as(connection).await? {
            report.skipped += 1;
            report.warnings.push(Remark::new(
                applicant.row,
                format!("Skipped: it is the tenant '{name}'."),
            ));
        } else if let Some(problem) = applicant.obstacle(billing, connection, now).await? {
            report.errors.push(Remark::new(applicant.row, problem));
        } else {
            admitted.push((
                applicant
                    .record(billing, connection, now, report, cause)
                    .await?,
                applicant,
            ));
        }
    }
    let mut ledger = Ledger::open(
        billing,
        connection,
        &Vec::from_iter(admitted.iter().map(|(id, _)| *id)),
    )
    .await?;
    for (tenant_id, applicant) in &admitted {
        ledger.note_creation(*tenant_id, cause)?;
        ledger.transact(*tenant_id, cause, |books, context| {
            books.tenant.provisioned_at = Some(now);
            let paid_until = applicant
                .paid_until
                .and_then(|day| day.succ_opt())
                .map(|day| books.tenant.timezone.start_of(day));
            match applicant.customer {
                Some(_) => Ok(()),
                None => {
                    books.carry_over(applicant.price.id, applicant.quantity, paid_until, context)
                }
            }
        })?;
    }
    report.created += admitted.len();
    ledger.silence(Silence::MailAndWebhooks);
    ledger.save(connection).await
}

impl Applicant {
    /// By external id, then gateway id, then document, then e-mail; never across two different
    /// external ids or documents. Anyone can register an address, so an unverified one needs the name too.
    async fn known_as(&self, connection: &mut PgConnection) -> Result<Option<String>> {
        let (gateway, customer_id) = self.customer.clone().unzip();
        let name = sqlx::query_scalar!(
            "SELECT name
             FROM (
                 SELECT 1 AS rank, id FROM tenants WHERE external_id = $1
                 UNION ALL
                 SELECT 2, tenant_id FROM gateway_customers WHERE gateway = $4 AND customer_id = $5
                 UNION ALL
                 SELECT 3, id FROM tenants WHERE document = $2
                 UNION ALL
                 SELECT 4, tenant_id
                 FROM memberships
                 JOIN users ON users.id = user_id
                 JOIN tenants ON tenants.id = tenant_id
                 WHERE email = $3 AND memberships.role = 'owner'
                   AND (email_verified_at IS NOT NULL OR password_hash IS NULL OR tenants.name = $6)
             ) AS matches
             JOIN tenants USING (id)
             WHERE rank = 1 OR coalesce(external_id = $1, true) AND coalesce(document = $2, true)
             ORDER BY rank, id
             LIMIT 1",
            self.external_id,
            self.document,
            self.email.as_str(),
            gateway,
            customer_id,
            self.name
        );
        Ok(name.fetch_optional(connection).await?)
    }

    async fn obstacle(
        &self,
        billing: &Billing,
        connection: &mut PgConnection,
        now: Timestamp,
    ) -> Result<Option<String>> {
        let (gateway, customer_id) = self.customer.clone().unzip();
        if let Some(Err(error)) =
            gateway.map(|gateway| billing.config.gateways.require_events(gateway))
        {
            return Ok(Some(format!("gateway: {error}")));
        }
        let earliest = billing
            .config
            .zone
            .date_at(self.price.billing_cycle.interval().before(now));
        if let Some(day) = self
            .paid_until
            .filter(|day| *day < earliest && gateway.is_none())
        {
            return Ok(Some(format!(
                "paid_until '{day}': Every period since would be invoiced. Leave it empty to start now."
            )));
        }
        let column = sqlx::query_scalar!(
            "SELECT 'slug' FROM tenants WHERE slug = $1
             UNION ALL
             SELECT 'gateway_customer_id' FROM gateway_customers WHERE gateway = $2 AND customer_id = $3",
            self.slug,
            gateway,
            customer_id
        );
        Ok(column
            .fetch_optional(connection)
            .await?
            .flatten()
            .map(|column| format!("{column}: Another tenant has it.")))
    }

    async fn record(
        &self,
        billing: &Billing,
        connection: &mut PgConnection,
        now: Timestamp,
        report: &mut Report,
        cause: &Cause,
    ) -> Result<Uuid> {
        let slug = self
            .slug
            .clone()
            .unwrap_or_else(|| tenants::unique_slug(&self.name));
        let mut tenant = Tenant {
            external_id: self.external_id.clone(),
            document: self.document.clone(),
            country: self.country.clone(),
            plan_id: Some(self.plan_id),
            ..Tenant::named(self.name.clone(), slug, billing.config.zone, now)
        };
        tenant.profile.phone.clone_from(&self.phone);
        if sqlx::query!("SELECT id FROM tenants WHERE document = $1", self.document)
            .fetch_optional(&mut *connection)
            .await?
            .is_some()
        {
            tenant.profile.document = tenant.document.take();
        }
        let owner = NewUser {
            email: self.email.clone(),
            name: self.name.clone(),
            role: None,
            locale: tenant.locale,
        };
        let tenant_id = Ledger::found(connection, tenant).await?;
        let (owner, has_joined) =
            users::find_or_import(connection, &owner, self.password_hash.as_deref()).await?;
        if !has_joined {
            report.warnings.push(Remark::new(self.row, "Someone has registered the owner's address without verifying it. Invite the owner."));
        }
        members::add(
            connection,
            tenant_id,
            owner.id,
            MemberRole::Owner,
            has_joined.then_some(now),
        )
        .await?;

        if let Some((gateway, customer_id)) = self.customer.clone() {
            links::link_customer(&mut *connection, tenant_id, gateway, &customer_id).await?;
            let job = FetchCustomer {
                tenant_id,
                gateway,
                customer_id,
                excuses_history: true,
            };
            job.catch_up(billing, connection, cause).await?;
        }
        Ok(tenant_id)
    }
}
