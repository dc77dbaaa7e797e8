//! Importing tenants from a CSV or XLSX file: all of it or nothing, and each once.

mod items;
mod rows;
mod spelling;
mod table;

pub(crate) use table::{SEPARATORS, column_key, tidy};
mod warnings;

use chrono::NaiveDate;
use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::customer::Tenant;
use dunlin_domain::money::Currency;
use dunlin_domain::role::{Actor, MemberRole};
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_identity::users::{self, NewUser};
use sqlx::PgConnection;
use uuid::Uuid;

use crate::Billing;
use crate::catalog::plans;
use crate::customers::{members, tenants};
use crate::events::{self, FetchCustomer};
use crate::gateways::links;
use crate::transaction::{BillingTransaction, Scope, Suppress};
use rows::ImportRow;

pub use spelling::DateOrder;

pub const MAX_BYTES: usize = 10 << 20;
const BATCH_SIZE: usize = 200;

#[derive(Debug, Default)]
pub struct Report {
    pub created: usize,
    pub skipped: usize,
    /// With any, nothing is imported.
    pub errors: Vec<RowMessage>,
    pub warnings: Vec<RowMessage>,
    /// Of the tenants that Dunlin is going to bill itself.
    pub invoices: Vec<FirstInvoice>,
    unread_columns: Vec<String>,
    /// Whether one of those is nearly a column that changes the bill.
    has_misspelt_term: bool,
}

#[derive(Debug)]
pub struct FirstInvoice {
    pub row: usize,
    pub name: String,
    pub day: NaiveDate,
    /// Whether the import itself issues it, and mails it.
    pub is_issued_now: bool,
    pub amount: i64,
    pub currency: Currency,
}

impl Report {
    /// A column that is not read may be the one that says who has paid.
    fn require_consent(&mut self, options: Options) {
        let count = self
            .invoices
            .iter()
            .filter(|first| first.is_issued_now || self.has_misspelt_term)
            .count();
        if count == 0 || self.unread_columns.is_empty() || options.confirm_invoices {
            return;
        }
        let cause = format!(
            "Invoices that may be wrong: {count}. Columns that are not read: '{}'. If one is meant as \
             paid_until, quantity or billing_cycle, give it that name. Otherwise confirm the invoices.",
            self.unread_columns.join("', '")
        );
        let remarks = if options.dry_run {
            &mut self.warnings
        } else {
            &mut self.errors
        };
        remarks.push(RowMessage::new(0, cause));
    }
}

#[derive(Debug)]
pub struct RowMessage {
    /// 0 for the file as a whole.
    pub row: usize,
    pub cause: String,
}

impl RowMessage {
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
    /// Whether to invoice although a column is not read.
    pub confirm_invoices: bool,
    pub date_order: Option<DateOrder>,
}

pub async fn run(
    billing: &Billing,
    bytes: Vec<u8>,
    options: Options,
    cause: &Cause,
) -> Result<Report> {
    let catalog = plans::list(billing).await?;
    let home = billing.config.region.clone();
    let read = move || {
        let (mut report, table) = (Report::default(), table::read(&bytes)?);
        Ok::<_, String>((
            rows::read(&table, &catalog, &home, options.date_order, &mut report),
            report,
        ))
    };
    let outcome = tokio::task::spawn_blocking(read)
        .await
        .map_err(Error::internal)?;
    let (import_rows, mut report) = outcome.map_err(|problem| Error::invalid("file", problem))?;

    warnings::raise(&import_rows, billing.today().await?, &mut report);
    let mut transaction = billing.pool.begin().await?;
    // Or two imports at once would each miss the other's tenants.
    events::lock_subjects(&mut transaction, &["import of tenants".into()]).await?;
    let first_id = Uuid::now_v7();
    // All are locked with the first batch, and so before any invoice number, as a signup locks them.
    let scope = Scope {
        coupon_codes: import_rows
            .iter()
            .filter_map(|each| each.terms.coupon.clone())
            .collect(),
        ..Scope::open()
    };
    for batch in import_rows.chunks(BATCH_SIZE) {
        admit(
            billing,
            &mut transaction,
            batch,
            &scope,
            first_id,
            &mut report,
            cause,
        )
        .await?;
    }
    report.require_consent(options);
    report.warnings.sort_by_key(|warning| warning.row);
    report.errors.sort_by_key(|error| error.row);
    if !report.errors.is_empty() {
        report.created = 0;
    } else if !options.dry_run {
        transaction.commit().await?;
    }
    Ok(report)
}

/// The tenants of this import have ids above `first_id`.
async fn admit(
    billing: &Billing,
    connection: &mut PgConnection,
    batch: &[ImportRow],
    scope: &Scope,
    first_id: Uuid,
    report: &mut Report,
    cause: &Cause,
) -> Result<()> {
    let (now, mut admitted) = (billing.now(&mut *connection).await?, Vec::new());
    for import_row in batch {
        if let Some((name, column)) = import_row.known_as(connection, first_id).await? {
            report.skipped += 1;
            let advice = if column == "email" {
                " If it is another, give it a slug of its own."
            } else {
                ""
            };
            let cause = format!("Skipped: its {column} is that of the tenant '{name}'.{advice}");
            report.warnings.push(RowMessage::new(import_row.row, cause));
        } else if let Some(problem) = import_row.conflict_of(billing, connection, now).await? {
            report.errors.push(RowMessage::new(import_row.row, problem));
        } else {
            admitted.push((
                import_row
                    .record(billing, connection, now, report, cause)
                    .await?,
                import_row,
            ));
        }
    }
    let ids = Vec::from_iter(admitted.iter().map(|(id, _)| *id));
    let mut accounts = BillingTransaction::open_with(billing, connection, &ids, scope).await?;
    for (tenant_id, import_row) in &admitted {
        accounts.note_creation(*tenant_id, cause)?;
        match accounts.transact(*tenant_id, cause, |account, context| {
            import_row.subscribe(account, context)
        }) {
            Ok(()) => report
                .invoices
                .extend(import_row.first_invoice(accounts.get(*tenant_id)?, &accounts.context)?),
            Err(error @ Error::Refused { field, .. }) => report
                .errors
                .push(RowMessage::new(import_row.row, format!("{field}: {error}"))),
            Err(error @ Error::Invalid(_)) => report
                .errors
                .push(RowMessage::new(import_row.row, error.to_string())),
            Err(other) => return Err(other),
        }
    }
    report.created += admitted.len();
    accounts.suppress(Suppress::AllButInvoices);
    accounts.save(connection).await
}

impl ImportRow {
    fn subscribe(&self, account: &mut TenantAccount, context: &Context) -> Result<()> {
        account.tenant.provisioned_at = Some(context.now);
        if self.customer.is_some() {
            return Ok(());
        }
        let paid_until = self
            .paid_until
            .and_then(|day| day.succ_opt())
            .map(|day| account.tenant.timezone.start_of(day));
        let terms = account.agree_terms(
            &self.terms,
            self.price.id,
            self.quantity,
            Actor::Staff,
            context,
        )?;
        account.carry_over(self.price.id, self.quantity, terms, paid_until, context)
    }

    fn first_invoice(
        &self,
        account: &TenantAccount,
        context: &Context,
    ) -> Result<Option<FirstInvoice>> {
        let Some(subscription) = account
            .subscriptions
            .first()
            .filter(|subscription| !subscription.is_free())
        else {
            return Ok(None);
        };
        let first = match account.invoices.first() {
            Some(issued) => Some(issued.clone()),
            None => account
                .clone()
                .next_invoice(subscription.id, context.clone())?,
        };
        Ok(first.map(|invoice| FirstInvoice {
            row: self.row,
            name: self.name.clone(),
            day: self.region.timezone.date_at(invoice.created_at),
            is_issued_now: !account.invoices.is_empty(),
            amount: invoice.total,
            currency: invoice.currency,
        }))
    }

    /// The tenant's name, and the column that matched: external id, then gateway id, then document,
    /// then e-mail. Never across two different external ids or documents, and an owner's other
    /// company has its own slug. Anyone can register an address, so an unverified one needs the name too.
    async fn known_as(
        &self,
        connection: &mut PgConnection,
        first_id: Uuid,
    ) -> Result<Option<(String, String)>> {
        let (gateway, customer_id) = self.customer.clone().unzip();
        let found = sqlx::query!(
            r#"SELECT name, (ARRAY['external_id', 'gateway_customer_id', 'document', 'email'])[rank] AS "column!"
               FROM (
                   SELECT 1 AS rank, id FROM tenants WHERE external_id = $1
                   UNION ALL SELECT 2, tenant_id FROM gateway_customers WHERE gateway = $4 AND customer_id = $5
                   UNION ALL SELECT 3, id FROM tenants WHERE document = $2
                   UNION ALL SELECT 4, tenant_id
                   FROM memberships JOIN users ON users.id = user_id JOIN tenants ON tenants.id = tenant_id
                   WHERE email = $3 AND memberships.role = 'owner'
                     AND (email_verified_at IS NOT NULL OR password_hash IS NULL OR tenants.name = $6)
                     AND (coalesce(slug = $7, true) OR tenants.name = $6 AND tenants.id < $8)
               ) AS matches JOIN tenants USING (id)
               WHERE rank = 1 OR coalesce(external_id = $1, true) AND coalesce(document = $2, true)
               ORDER BY rank, id LIMIT 1"#,
            self.external_id,
            self.document,
            self.email.as_str(),
            gateway,
            customer_id,
            self.name,
            self.slug,
            first_id,
        );
        Ok(found
            .fetch_optional(connection)
            .await?
            .map(|found| (found.name, found.column)))
    }

    async fn conflict_of(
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
        let earliest = billing.config.zone.date_at(
            self.price
                .billing_cycle
                .interval()
                .before(now, billing.config.zone),
        );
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

            plan_id: Some(self.plan_id),
            ..Tenant::named(self.name.clone(), slug, self.region.clone(), now)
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
        let tenant_id = BillingTransaction::insert_tenant(connection, tenant).await?;
        let (owner, has_joined) =
            users::find_or_import(connection, &owner, self.password_hash.as_deref()).await?;
        if !has_joined {
            report.warnings.push(RowMessage::new(self.row, "Someone has registered the owner's address without verifying it. Invite the owner."));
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
