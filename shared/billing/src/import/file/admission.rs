//! Making a tenant of each row that is none yet.

use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::customer::Tenant;
use dunlin_domain::role::{Actor, MemberRole};
use dunlin_domain::{Error, Result, text};
use dunlin_identity::users::{self, NewUser};
use sqlx::PgConnection;
use uuid::Uuid;

use super::balances::Balances;
use super::{BATCH_SIZE, FirstInvoice, ImportRow, OpeningTotal, Options, Report, RowMessage};
use crate::Billing;
use crate::customers::{members, tenants};
use crate::transaction::{BillingTransaction, Scope, Suppress};

struct Admission<'a> {
    billing: &'a Billing,
    connection: &'a mut PgConnection,
    /// Of the import. Its tenants and users have higher ones.
    id: Uuid,
    options: &'a Options,
    balances: Balances,
    report: &'a mut Report,
    cause: &'a Cause,
}

/// A tenant that a row stands for.
struct Known {
    id: Uuid,
    name: String,
    /// The one that matched.
    column: String,
}

/// Returns the import.
pub async fn admit_all(
    billing: &Billing,
    connection: &mut PgConnection,
    import_rows: &[ImportRow],
    options: &Options,
    report: &mut Report,
    cause: &Cause,
) -> Result<Uuid> {
    let (id, now) = (Uuid::now_v7(), billing.now(&mut *connection).await?);
    sqlx::query!(
        "INSERT INTO imports (id, tenants, created_at) VALUES ($1, 0, $2)",
        id,
        now
    )
    .execute(&mut *connection)
    .await?;
    // All are locked with the first batch, and so before any invoice number, as a signup locks them.
    let scope = Scope {
        coupon_codes: import_rows
            .iter()
            .filter_map(|each| each.terms.coupon.clone())
            .collect(),
        ..Scope::open()
    };
    let mut admission = Admission {
        billing,
        connection,
        id,
        options,
        balances: Balances::default(),
        report,
        cause,
    };
    for batch in import_rows.chunks(BATCH_SIZE) {
        admission.admit(batch, &scope).await?;
    }
    let Admission {
        connection,
        balances,
        report,
        ..
    } = admission;
    report.balances = OpeningTotal::of(balances.by_tenant.values());
    sqlx::query!(
        "WITH counted AS (UPDATE imports SET tenants = $2 WHERE id = $1)
        UPDATE imported_tenants SET opening_balance = value FROM jsonb_each($3) WHERE tenant_id = key::uuid",
        id,
        report.created as i32,
        serde_json::to_value(balances.by_tenant)?
    )
    .execute(connection)
    .await?;
    Ok(id)
}

impl Admission<'_> {
    async fn admit(&mut self, batch: &[ImportRow], scope: &Scope) -> Result<()> {
        let (now, mut admitted) = (self.billing.now(&mut *self.connection).await?, Vec::new());
        for import_row in batch {
            let known = self.known_as(import_row).await?;
            let is_imported = known
                .as_ref()
                .is_none_or(|known| self.balances.by_tenant.contains_key(&known.id));
            let outcome = match known {
                _ if is_imported && self.is_number_taken(import_row).await? => {
                    Err("unpaid_invoice: An invoice in Dunlin has this number.".into())
                }
                Some(known) => self.add_to(&known, import_row),
                None => match self.conflict_of(import_row, now).await? {
                    Some(problem) => Err(problem),
                    None => {
                        let tenant_id = self.record(import_row, now).await?;
                        admitted.push((tenant_id, import_row));
                        self.balances.add(tenant_id, import_row).map(drop)
                    }
                },
            };
            self.report.errors.extend(
                outcome
                    .err()
                    .map(|problem| RowMessage::new(import_row.row, problem)),
            );
        }
        let ids = Vec::from_iter(admitted.iter().map(|(id, _)| *id));
        let mut accounts =
            BillingTransaction::open_with(self.billing, self.connection, &ids, scope).await?;
        for (tenant_id, import_row) in &admitted {
            accounts.note_creation(*tenant_id, self.cause)?;
            let subscribed = accounts.transact(*tenant_id, self.cause, |account, context| {
                import_row.subscribe(account, context)
            });
            match subscribed.and_then(|()| {
                import_row.first_invoice(accounts.get(*tenant_id)?, &accounts.context)
            }) {
                Ok(first) => self.report.invoices.extend(first),
                Err(error @ Error::Refused { field, .. }) => self
                    .report
                    .errors
                    .push(RowMessage::new(import_row.row, format!("{field}: {error}"))),
                Err(error @ Error::Invalid(_)) => self
                    .report
                    .errors
                    .push(RowMessage::new(import_row.row, error.to_string())),
                Err(other) => return Err(other),
            }
        }
        self.report.created += admitted.len();
        accounts.suppress(Suppress::AllButInvoices);
        accounts.save(self.connection).await
    }

    /// A further row of one of this import's tenants can bring another unpaid invoice. Any other is skipped.
    fn add_to(
        &mut self,
        Known { id, name, column }: &Known,
        import_row: &ImportRow,
    ) -> Result<(), String> {
        let has_balance = import_row.balance.credit > 0 || !import_row.balance.invoices.is_empty();
        let mut advice = if column == "email" {
            " If it is another, give it a slug of its own."
        } else {
            ""
        };
        if has_balance && !self.balances.by_tenant.contains_key(id) {
            advice = " The row's unpaid amount and credit are not added to it.";
        } else if has_balance
            && column == "email"
            && text::fold(name) != text::fold(&import_row.name)
        {
            return Err(format!(
                "Its email is that of '{name}', so it is unclear whose balance this is.{advice}"
            ));
        } else if has_balance && self.balances.add(*id, import_row)? {
            return Ok(());
        }
        self.report.skipped += 1;
        let cause = format!("Skipped: its {column} is that of the tenant '{name}'.{advice}");
        self.report
            .warnings
            .push(RowMessage::new(import_row.row, cause));
        Ok(())
    }

    /// By external id, then gateway id, then document, then e-mail. Never across two different external ids or documents,
    /// and an owner's other company has its own slug. Anyone can register an address, so an unverified one needs the name too.
    async fn known_as(&mut self, import_row: &ImportRow) -> Result<Option<Known>> {
        let (gateway, customer_id) = import_row.customer.clone().unzip();
        let found = sqlx::query_as!(
            Known,
            r#"SELECT id AS "id!", name, (ARRAY['external_id', 'gateway_customer_id', 'document', 'email'])[rank] AS "column!" FROM (
                SELECT 1 AS rank, id FROM tenants WHERE external_id = $1
                UNION ALL SELECT 2, tenant_id FROM gateway_customers WHERE gateway = $4 AND customer_id = $5
                UNION ALL SELECT 2, tenant_id FROM imported_tenants WHERE gateway = $4 AND customer_id = $5
                UNION ALL SELECT 3, id FROM tenants WHERE document = $2
                UNION ALL SELECT 4, id FROM (
                    SELECT tenant_id AS id FROM memberships JOIN users ON users.id = user_id JOIN tenants ON tenants.id = tenant_id
                    WHERE email = $3 AND memberships.role = 'owner'
                        AND (email_verified_at IS NOT NULL OR password_hash IS NULL OR tenants.name = $6)
                    UNION ALL
                    SELECT id FROM tenants WHERE profile ->> 'email' IS NOT NULL AND lower(profile ->> 'email') = $9
                        AND NOT EXISTS (SELECT FROM memberships WHERE tenant_id = tenants.id)
                ) AS mailed JOIN tenants USING (id) WHERE coalesce(slug = $7, true) OR name = $6 AND id < $8
            ) AS matches JOIN tenants USING (id)
            WHERE rank = 1 OR coalesce(external_id = $1, true) AND coalesce(document = $2, true)
            ORDER BY rank, id LIMIT 1"#,
            import_row.external_id,
            import_row.document,
            import_row.email.as_str(),
            gateway,
            customer_id,
            import_row.name,
            import_row.slug,
            self.id,
            import_row.billing_email(),
        );
        Ok(found.fetch_optional(&mut *self.connection).await?)
    }

    async fn is_number_taken(&mut self, import_row: &ImportRow) -> Result<bool> {
        let numbers = Vec::from_iter(
            import_row
                .balance
                .invoices
                .iter()
                .filter_map(|invoice| invoice.number.clone()),
        );
        Ok(!numbers.is_empty()
            && super::held::taken_number(self.connection, &numbers)
                .await?
                .is_some())
    }

    async fn conflict_of(
        &mut self,
        import_row: &ImportRow,
        now: dunlin_domain::Timestamp,
    ) -> Result<Option<String>> {
        let (gateway, zone) = (
            import_row.customer.as_ref().map(|(gateway, _)| *gateway),
            self.billing.zone(),
        );
        if let Some(Err(error)) =
            gateway.map(|gateway| self.billing.config.gateways.require_events(gateway))
        {
            return Ok(Some(format!("gateway: {error}")));
        }
        let earliest = zone.date_at(import_row.price.billing_cycle.interval().before(now, zone));
        if let Some(day) = import_row
            .paid_until
            .filter(|day| *day < earliest && gateway.is_none())
        {
            return Ok(Some(format!(
                "paid_until '{day}': Every period since would be invoiced. Leave it empty to start now."
            )));
        }
        let column = sqlx::query_scalar!(
            "SELECT 'slug' FROM tenants WHERE slug = $1
            UNION ALL SELECT 'gateway_customer_id' FROM gateway_customers WHERE gateway = $2 AND customer_id = $3
            UNION ALL SELECT 'gateway_customer_id' FROM imported_tenants WHERE gateway = $2 AND customer_id = $3",
            import_row.slug,
            gateway,
            import_row.customer.as_ref().map(|(_, id)| id)
        );
        Ok(column
            .fetch_optional(&mut *self.connection)
            .await?
            .flatten()
            .map(|column| format!("{column}: Another tenant has it.")))
    }

    async fn record(
        &mut self,
        import_row: &ImportRow,
        now: dunlin_domain::Timestamp,
    ) -> Result<Uuid> {
        let slug = import_row
            .slug
            .clone()
            .unwrap_or_else(|| tenants::unique_slug(&import_row.name));
        let mut tenant = Tenant {
            external_id: import_row.external_id.clone(),
            document: import_row.document.clone(),
            plan_id: Some(import_row.plan_id),
            awaits_go_live: true,
            ..Tenant::named(
                import_row.name.clone(),
                slug,
                import_row.region.clone(),
                now,
            )
        };
        tenant.edit_profile(import_row.profile.clone(), Actor::Staff)?;
        if self.options.without_users {
            tenant.profile.email = Some(import_row.billing_email());
        }
        let same_document = sqlx::query!(
            "SELECT id FROM tenants WHERE document = $1",
            import_row.document
        );
        if same_document
            .fetch_optional(&mut *self.connection)
            .await?
            .is_some()
        {
            tenant.profile.document = tenant.document.take();
        }
        let tenant_id = BillingTransaction::insert_tenant(self.connection, tenant).await?;
        let owner_id = match self.options.without_users {
            true => None,
            false => Some(self.add_owner(tenant_id, import_row, now).await?),
        };
        let (gateway, customer_id) = import_row.customer.clone().unzip();
        sqlx::query!(
            "INSERT INTO imported_tenants VALUES ($1, $2, $3, 'null', $4, $5, $6)",
            tenant_id,
            self.id,
            import_row.row as i32,
            gateway,
            customer_id,
            owner_id.filter(|id| *id > self.id)
        )
        .execute(&mut *self.connection)
        .await?;
        Ok(tenant_id)
    }

    async fn add_owner(
        &mut self,
        tenant_id: Uuid,
        import_row: &ImportRow,
        now: dunlin_domain::Timestamp,
    ) -> Result<Uuid> {
        let owner = NewUser {
            email: import_row.email.clone(),
            name: import_row.name.clone(),
            role: None,
            locale: import_row.region.locale,
        };
        let (owner, has_joined) =
            users::find_or_import(self.connection, &owner, import_row.password_hash.as_deref())
                .await?;
        if !has_joined {
            let cause = "Someone has registered the owner's address without verifying it. Invite the owner.";
            self.report
                .warnings
                .push(RowMessage::new(import_row.row, cause));
        }
        members::add(
            self.connection,
            tenant_id,
            owner.id,
            MemberRole::Owner,
            has_joined.then_some(now),
        )
        .await?;
        Ok(owner.id)
    }
}

impl ImportRow {
    fn billing_email(&self) -> String {
        self.profile
            .email
            .clone()
            .flatten()
            .unwrap_or_else(|| self.email.to_string())
    }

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
        Ok(account
            .clone()
            .next_invoice(subscription.id, context.clone())?
            .map(|invoice| FirstInvoice {
                row: self.row,
                name: self.name.clone(),
                day: self.region.timezone.date_at(invoice.created_at),
                is_issued_now: invoice.created_at <= context.now,
                amount: invoice.total,
                currency: invoice.currency,
            }))
    }
}
