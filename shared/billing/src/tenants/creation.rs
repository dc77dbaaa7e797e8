//! Recording a new tenant and what was ordered for it. A job does the rest.

use dunlin_domain::access::Access;
use dunlin_domain::cause::Cause;
use dunlin_domain::change::{Action, Change, Entity};
use dunlin_domain::document::Document;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_domain::plan::{BillingCycle, Catalog};
use dunlin_domain::role::MemberRole;
use dunlin_domain::subscription::Items;
use dunlin_domain::tenant::{BillingProfile, Locale, Tenant, TenantKind, TenantStatus};
use dunlin_domain::text::Email;
use dunlin_domain::time::Zone;
use dunlin_domain::{Error, Problems, Result, Timestamp};
use dunlin_identity::{audit, users};
use serde_json::json;
use sqlx::PgConnection;
use uuid::Uuid;

use super::provisioning::{self, Order};
use super::views::{self, TenantView};
use crate::ledger::save;
use crate::{Billing, members, plans};

#[derive(Debug)]
pub struct NewTenant {
    pub name: String,
    pub slug: String,
    pub references: References,
    pub kind: Option<TenantKind>,
    pub external_id: Option<String>,
    pub timezone: Option<Zone>,
    pub locale: Option<Locale>,
    pub owner_name: String,
    pub owner_email: Email,
    pub billing_cycle: Option<BillingCycle>,
    pub currency: Option<Currency>,
    pub quantity: i64,
    pub gateway: Option<Gateway>,
    pub gateway_customer_id: Option<String>,
}

/// The fields that cannot be judged one by one.
#[derive(Debug, Default)]
pub struct References {
    pub plan_id: Option<Uuid>,
    pub document: Option<String>,
    pub country: Option<String>,
}

impl References {
    fn country(&self) -> String {
        self.country.as_deref().unwrap_or("BR").to_ascii_uppercase()
    }
}

pub struct Created {
    /// As it was before any job got to it.
    pub view: TenantView,
    pub warnings: Vec<String>,
}

/// Notes what is wrong with the plan and the document, and returns them where they are good.
pub async fn check_references(
    billing: &Billing,
    references: &References,
    problems: &mut Problems,
) -> Result<(Catalog, Option<Document>)> {
    if !references
        .country()
        .bytes()
        .all(|letter| letter.is_ascii_uppercase())
    {
        problems.add("country", "Must be a country's two letters, such as BR.");
    }
    let document = (references.document.as_ref())
        .and_then(|text| problems.check("document", Document::parse(text, &references.country())));
    let Some(plan_id) = references.plan_id else {
        return Ok((Catalog::default(), document));
    };
    let catalog = plans::find(billing, plan_id).await?;
    match catalog.current(plan_id) {
        None => problems.add("plan_id", "No plan has this id."),
        Some(edition) if edition.plan.deactivated_at.is_some() => {
            problems.add("plan_id", "The plan is deactivated.")
        }
        Some(_) => {}
    }
    Ok((catalog, document))
}

pub async fn create(billing: &Billing, new: NewTenant, cause: &Cause) -> Result<Created> {
    let mut problems = Problems::default();
    let (catalog, document) = check_references(billing, &new.references, &mut problems).await?;
    problems.into_result()?;
    let edition = new
        .references
        .plan_id
        .and_then(|id| catalog.current(id))
        .ok_or(Error::NotFound("Plan"))?;
    let price = edition
        .version
        .prices
        .choose(new.billing_cycle, new.currency)?;
    Items::of(price, new.quantity).within_limit()?;
    let gateway = choose_gateway(billing, &new)?;

    let mut transaction = billing.pool.begin().await?;
    let now = billing.now(&mut *transaction).await?;
    let tenant = new.to_tenant(billing, document.as_ref(), now);
    save::new_tenant(&mut transaction, &tenant).await?;
    if let Some(customer_id) = &new.gateway_customer_id {
        adopt_customer(&mut transaction, tenant.id, gateway, customer_id).await?;
    }
    let owner = users::find_or_add(&mut transaction, &new.owner_email, &new.owner_name).await?;
    members::add(&mut transaction, tenant.id, owner.id, MemberRole::Owner).await?;
    let order = Order {
        tenant_id: tenant.id,
        owner_id: owner.id,
        gateway,
        price_id: price.id,
        quantity: new.quantity,
    };
    provisioning::begin(&mut transaction, &order, cause).await?;
    let change = Change::new(Action::Created, Entity::Tenant, tenant.id)
        .named(&tenant.name)
        .of_tenant(tenant.id);
    audit::record(&mut transaction, change, cause, now).await?;
    let view = views::find_on(&mut transaction, tenant.id).await?;
    transaction.commit().await?;

    let warning = document
        .filter(|document| !document.verified)
        .map(|_| "The document's check digits are wrong.".into());
    Ok(Created {
        view,
        warnings: Vec::from_iter(warning),
    })
}

fn choose_gateway(billing: &Billing, new: &NewTenant) -> Result<Gateway> {
    let accounts = &billing.config.gateways;
    if new.gateway_customer_id.is_none() {
        let gateway = new.gateway.unwrap_or_else(|| accounts.default_gateway());
        return accounts.require_commands(gateway).map(|()| gateway);
    }
    match new
        .gateway
        .unwrap_or_else(|| accounts.default_for_adoption())
    {
        Gateway::Manual => Err(Error::invalid(
            "gateway_customer_id",
            "The manual gateway has no customers.",
        )),
        gateway => accounts.require_events(gateway).map(|()| gateway),
    }
}

async fn adopt_customer(
    connection: &mut PgConnection,
    tenant_id: Uuid,
    gateway: Gateway,
    customer_id: &str,
) -> Result<()> {
    let adopted = sqlx::query!(
        "INSERT INTO gateway_customers (gateway, customer_id, tenant_id) VALUES ($1, $2, $3)
         ON CONFLICT DO NOTHING",
        gateway,
        customer_id,
        tenant_id,
    );
    match adopted.execute(connection).await?.rows_affected() {
        0 => Err(Error::Taken {
            field: "gateway_customer_id",
        }),
        _ => Ok(()),
    }
}

impl NewTenant {
    fn to_tenant(&self, billing: &Billing, document: Option<&Document>, now: Timestamp) -> Tenant {
        let mut tenant = Tenant {
            id: Uuid::now_v7(),
            name: self.name.clone(),
            slug: self.slug.clone(),
            external_id: self.external_id.clone(),
            document: document.map(|document| document.bare.clone()),
            kind: self.kind,
            country: self.references.country(),
            timezone: self.timezone.unwrap_or(billing.config.zone),
            locale: self.locale.unwrap_or(Locale::PtBr),
            settings: json!({}),
            profile: BillingProfile::default(),
            search_text: String::new(),
            plan_id: self.references.plan_id,
            subscription_id: None,
            status: TenantStatus::Provisioning,
            access: Access::None,
            announced_access: Access::Full,
            access_until: None,
            dunning_due_at: None,
            provisioned_at: None,
            reactivated_at: None,
            canceled_at: None,
            created_at: now,
            updated_at: now,
        };
        tenant.search_text = tenant.fold_for_search();
        tenant
    }
}
