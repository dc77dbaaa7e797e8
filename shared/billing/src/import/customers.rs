//! Each customer joins the tenant that it matches, or becomes one.

use dunlin_domain::audit::Cause;
use dunlin_domain::customer::tax_id::Document;
use dunlin_domain::customer::{self, Tenant};
use dunlin_domain::locale::Locale;
use dunlin_domain::role::MemberRole;
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Reason};
use dunlin_domain::{Result, Timestamp};
use dunlin_gateways::client::Customer;
use dunlin_identity::users::{self, NewUser};
use sqlx::PgConnection;
use uuid::Uuid;

use super::{Observer, Options, Progress};
use crate::customers::{members, tenants};
use crate::gateways::links;
use crate::transaction::{BillingTransaction, Suppress};
use crate::{Billing, events};

pub(super) async fn import(
    billing: &Billing,
    options: &Options,
    customers: &[Customer],
    suppress: Suppress,
    observe: Observer<'_>,
    cause: &Cause,
) -> Result<()> {
    let mut transaction = billing.pool.begin().await?;
    events::lock_subjects(
        &mut transaction,
        &Vec::from_iter(customers.iter().map(|customer| customer.id.clone())),
    )
    .await?;
    let (now, mut created) = (billing.now(&mut *transaction).await?, Vec::new());
    for customer in customers {
        let mut caveat = |text: &str| {
            observe(Progress::Caveat {
                id: &customer.id,
                text,
            })
        };
        let candidate = Candidate::of(billing, options, customer, now);
        created.extend(
            candidate
                .adopt(&mut transaction, options, &mut caveat)
                .await?,
        );
    }
    let mut accounts = BillingTransaction::open(billing, &mut transaction, &created).await?;
    for tenant_id in &created {
        accounts.note_creation(*tenant_id, cause)?;
        accounts.transact(*tenant_id, cause, |account, _| {
            account.tenant.provisioned_at = Some(now);
            Ok(())
        })?;
    }
    accounts.suppress(suppress);
    accounts.save(&mut transaction).await?;
    if !options.dry_run {
        transaction.commit().await?;
    }
    observe(Progress::Counted("customers", customers.len()));
    observe(Progress::Counted("new tenants", created.len()));
    Ok(())
}

/// A customer, as the tenant that it would become.
struct Candidate<'a> {
    customer: &'a Customer,
    tenant: Tenant,
    email: Option<Email>,
    now: Timestamp,
}

impl<'a> Candidate<'a> {
    fn of(billing: &Billing, options: &Options, customer: &'a Customer, now: Timestamp) -> Self {
        let name = format!(
            "{:.255}",
            customer
                .name
                .as_ref()
                .or(customer.email.as_ref())
                .unwrap_or(&customer.id)
        );
        let country = customer
            .country
            .as_deref()
            .and_then(|code| customer::read_country(code).ok());
        let named = Tenant::named(
            name.clone(),
            tenants::unique_slug(&name),
            billing.region().of_tenant_in(country.as_deref()),
            customer.created_at.unwrap_or(now),
        );
        let external_id = options
            .external_id_key
            .as_ref()
            .and_then(|key| customer.metadata[key].as_str());
        let mut tenant = Tenant {
            external_id: external_id
                .map(|id| id.replace('\0', ""))
                .filter(|id| !id.is_empty()),
            document: customer
                .document
                .as_ref()
                .and_then(|text| Document::parse(text, &named.country).ok())
                .map(|document| document.bare),
            locale: customer
                .language
                .as_deref()
                .map_or(named.locale, Locale::nearest_to),
            ..named
        };
        tenant.profile.phone.clone_from(&customer.phone);
        Self {
            customer,
            tenant,
            email: customer.email.as_ref().and_then(|text| text.parse().ok()),
            now,
        }
    }

    /// Returns the tenant if it is a new one.
    async fn adopt(
        self,
        connection: &mut PgConnection,
        options: &Options,
        caveat: &mut (impl FnMut(&str) + Send),
    ) -> Result<Option<Uuid>> {
        let (gateway, id) = (options.gateway, &self.customer.id);
        let linked = sqlx::query!(
            "SELECT tenant_id FROM gateway_customers WHERE gateway = $1 AND customer_id = $2",
            gateway,
            id
        );
        if linked.fetch_optional(&mut *connection).await?.is_some() {
            return Ok(None);
        }
        let matched = self.matching_tenant(connection, options).await?;
        let tenant_id = match matched {
            Some(tenant_id) => tenant_id,
            None => self.create(connection, caveat).await?,
        };
        links::link_customer(connection, tenant_id, gateway, id).await?;
        Ok(matched.is_none().then_some(tenant_id))
    }

    /// By external id, then document, then e-mail; never across two different ids or documents.
    async fn matching_tenant(
        &self,
        connection: &mut PgConnection,
        options: &Options,
    ) -> Result<Option<Uuid>> {
        let found = sqlx::query!(
            r#"SELECT id AS "id!", name, awaits_go_live
               FROM (
                   SELECT 0 AS rank, $5::uuid AS id
                   UNION ALL SELECT 1, id FROM tenants WHERE external_id = $1
                   UNION ALL SELECT 2, id FROM tenants WHERE document = $2
                   UNION ALL
                   SELECT 3, tenant_id FROM memberships JOIN users ON id = user_id
                   WHERE email = $3 AND memberships.role = 'owner' AND active
                       AND (email_verified_at IS NOT NULL OR password_hash IS NULL)
               ) AS matches
               JOIN tenants USING (id)
               WHERE canceled_at IS NULL
                   AND coalesce(external_id = $1, true) AND coalesce(document = $2, true)
                   AND NOT EXISTS (SELECT FROM gateway_customers WHERE tenant_id = id AND gateway = $4)
               ORDER BY rank, id
               LIMIT 1"#,
            self.tenant.external_id,
            self.tenant.document,
            self.email.as_ref().map(Email::as_str),
            options.gateway,
            self.customer.tenant_id,
        );
        match found.fetch_optional(connection).await? {
            Some(held) if held.awaits_go_live => Err(Error::conflict(
                Reason::TenantNotLive,
                format!(
                    "'{}' is of an import that is held. Go live, or undo it, and then try again.",
                    held.name
                ),
            )),
            found => Ok(found.map(|tenant| tenant.id)),
        }
    }

    async fn create(
        &self,
        connection: &mut PgConnection,
        caveat: &mut (impl FnMut(&str) + Send),
    ) -> Result<Uuid> {
        let mut tenant = self.tenant.clone();
        let taken = sqlx::query!(
            "SELECT external_id, document FROM tenants WHERE external_id = $1 OR document = $2",
            tenant.external_id,
            tenant.document
        );
        for other in taken.fetch_all(&mut *connection).await? {
            if tenant
                .external_id
                .take_if(|id| Some(&*id) == other.external_id.as_ref())
                .is_some()
            {
                caveat("Another tenant has its external id, so it gets none.");
            }
            if let Some(document) = tenant
                .document
                .take_if(|document| Some(&*document) == other.document.as_ref())
            {
                tenant.profile.document = Some(document);
            }
        }
        let (name, locale) = (tenant.name.clone(), tenant.locale);
        let tenant_id = BillingTransaction::insert_tenant(connection, tenant).await?;
        let Some(email) = self.email.clone() else {
            caveat("It has no usable e-mail address, so its tenant has no owner.");
            return Ok(tenant_id);
        };
        let owner = users::find_or_add(
            connection,
            &NewUser {
                email,
                name,
                role: None,
                locale,
            },
        )
        .await?;
        let is_theirs = !owner.may_be_an_impostor();
        members::add(
            connection,
            tenant_id,
            owner.id,
            MemberRole::Owner,
            is_theirs.then_some(self.now),
        )
        .await?;
        Ok(tenant_id)
    }
}
