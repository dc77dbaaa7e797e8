//! Recording a new tenant and what was ordered for it. A job does the rest.

use dunlin_domain::account::{PaymentChoice, Signup, SignupTerms, TermsRequest};
use dunlin_domain::audit::Cause;
use dunlin_domain::catalog::{BillingCycle, Catalog, Price};
use dunlin_domain::customer::tax_id::Document;
use dunlin_domain::customer::{self, ProfileEdit, Region, Tenant, TenantKind};
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;
use dunlin_domain::role::{Actor, MemberRole};

use dunlin_domain::text::{self, Email};
use dunlin_domain::time::Zone;
use dunlin_domain::{Error, Problems, Reason, Result, Timestamp};
use dunlin_identity::tokens;
use dunlin_identity::users::{self, NewUser};
use sqlx::PgConnection;
use uuid::Uuid;

use super::provisioning::{self, ProvisioningRequest};
use super::views::{self, TenantView};
use crate::Billing;
use crate::customers::{coupon_guesses, members};
use crate::gateways::{gateway_choice, links};
use crate::transaction::{BillingTransaction, Scope, idempotency, load_plans};

#[derive(Debug)]
pub struct NewTenant {
    pub name: String,
    pub slug: String,
    pub references: References,
    pub kind: Option<TenantKind>,
    pub external_id: Option<String>,
    pub timezone: Option<Zone>,
    pub locale: Option<Locale>,

    /// Without one it has no user, as suits an app with its own sign-in.
    pub owner: Option<(String, Email)>,
    pub billing_cycle: Option<BillingCycle>,
    pub currency: Option<Currency>,
    pub quantity: i64,
    pub gateway: Option<Gateway>,
    pub biller: Option<Biller>,
    pub gateway_customer_id: Option<String>,
    pub terms: TermsRequest,
    pub profile: ProfileEdit,
}

/// The fields that cannot be judged one by one.
#[derive(Debug, Default)]
pub struct References {
    pub plan_id: Option<Uuid>,
    /// In place of its id.
    pub plan_slug: Option<String>,
    pub document: Option<String>,
    pub country: Option<String>,
}

impl References {
    fn region(&self, billing: &Billing) -> Region {
        let country = self.country.as_deref().map(str::to_uppercase);
        billing.region().of_tenant_in(country.as_deref())
    }

    /// Returns the plan and the document, where they are good.
    async fn check(
        &mut self,
        billing: &Billing,
        connection: &mut PgConnection,
        problems: &mut Problems,
    ) -> Result<(Catalog, Option<Document>)> {
        let Region { country, .. } = self.region(billing);
        problems.check("country", customer::read_country(&country));
        let document = (self.document.as_ref())
            .and_then(|text| problems.check("document", Document::parse(text, &country)));
        if let Some(slug) = &self.plan_slug {
            let named = sqlx::query_scalar!("SELECT id FROM plans WHERE slug = $1", slug)
                .fetch_optional(&mut *connection)
                .await?;
            let named = named.filter(|id| self.plan_id.is_none_or(|given| given == *id));
            self.plan_id = problems.check(
                "plan_slug",
                named.ok_or(
                    "Must be the slug of a plan, and of the one that any plan_id names.".into(),
                ),
            );
        }
        let catalog = load_plans::catalog(connection, self.plan_id.as_slice()).await?;
        if let Some(plan_id) = self.plan_id {
            problems.check("plan_id", catalog.offer(plan_id, Actor::Staff));
        }
        Ok((catalog, document))
    }
}

pub struct Created {
    /// As it was before any job got to it.
    pub view: TenantView,
    pub warnings: Vec<String>,
}

/// Notes what is wrong with the plan and the document.
pub async fn check_references(
    billing: &Billing,
    mut references: References,
    problems: &mut Problems,
) -> Result<()> {
    references
        .check(billing, &mut *billing.pool.acquire().await?, problems)
        .await
        .map(drop)
}

pub async fn create(billing: &Billing, mut new: NewTenant, cause: &Cause) -> Result<Created> {
    // It decides the language, too.
    new.references.country = new
        .references
        .country
        .or(customer::Address::read(new.profile.address.as_ref().and_then(Option::as_ref)).country);
    coupon_guesses::admit(billing, new.terms.coupon_code(), None, Actor::Staff, cause).await?;
    let mut transaction = billing.pool.begin().await?;
    if let Some((id, warnings)) = idempotency::claim(&mut transaction, cause).await? {
        let view = views::find_on(&mut transaction, id).await?;
        return Ok(Created { view, warnings });
    }
    let mut problems = Problems::default();
    let (catalog, document) = new
        .references
        .check(billing, &mut transaction, &mut problems)
        .await?;
    problems.into_result()?;
    let mut tenant = new.to_tenant(
        billing,
        document.as_ref(),
        billing.now(&mut *transaction).await?,
    );
    let of_profile = tenant
        .edit_profile(new.profile.clone(), Actor::Staff)
        .map_err(|error| error.within("billing_profile"))?;
    let id = record(billing, &mut transaction, &new, &catalog, tenant, cause).await?;
    let view = views::find_on(&mut transaction, id).await?;
    let warnings = Vec::from_iter(
        document
            .and_then(|document| document.warning())
            .into_iter()
            .chain(of_profile),
    );
    let (_, warnings) = idempotency::commit(transaction, cause, (id, warnings)).await?;
    Ok(Created { view, warnings })
}

async fn record(
    billing: &Billing,
    connection: &mut PgConnection,
    new: &NewTenant,
    catalog: &Catalog,
    tenant: Tenant,
    cause: &Cause,
) -> Result<Uuid> {
    let entry = new
        .references
        .plan_id
        .and_then(|id| catalog.current(id))
        .ok_or(Error::NotFound("Plan"))?;
    let price = entry
        .version
        .prices
        .choose(new.billing_cycle, new.currency)?;
    let gateway = choose_gateway(billing, connection, new).await?;
    let (tenant_id, locale, has_document) = (
        tenant.id,
        tenant.locale,
        tenant.invoiced_as().document.is_some(),
    );
    let mut accounts = found(
        billing,
        connection,
        tenant,
        &Scope::open().redeeming(new.terms.coupon_code()),
        cause,
    )
    .await?;
    let terms = accounts.transact(tenant_id, cause, |account, context| {
        account
            .require_readable_country(context)
            .map_err(|error| error.within("billing_profile"))?;
        let terms =
            account.agree_terms(&new.terms, price.id, new.quantity, Actor::Staff, context)?;
        // A customer who is adopted has subscribed already, at a gateway that works out any tax.
        if new.gateway_customer_id.is_none() || new.biller == Some(Biller::Dunlin) {
            account.require_country(&terms, price, new.quantity, context)?;
        }
        Ok(terms)
    })?;
    let biller = choose_biller(
        gateway_choice::default_biller(billing, &mut *connection).await?,
        new,
        gateway,
        price,
        &terms,
        has_document,
    )?;
    accounts.save(connection).await?;
    if let Some(customer_id) = &new.gateway_customer_id
        && !links::link_customer(&mut *connection, tenant_id, gateway, customer_id).await?
    {
        return Err(Error::Taken {
            field: "gateway_customer_id",
        });
    }
    let mut owner_id = None;
    if let Some((name, email)) = new.owner.clone() {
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
        members::add(connection, tenant_id, owner.id, MemberRole::Owner, None).await?;
        owner_id = Some(owner.id);
    }
    let order = ProvisioningRequest {
        tenant_id,
        owner_id,
        gateway,
        biller,
        adopts_customer: new.gateway_customer_id.is_some(),
        price_id: Some(price.id),
        quantity: new.quantity,
        terms,
    };
    provisioning::begin(connection, &order, cause).await?;
    Ok(tenant_id)
}

/// Empty where the gateway bills it by default.
fn choose_biller(
    default: Option<Biller>,
    new: &NewTenant,
    gateway: Gateway,
    price: &Price,
    terms: &SignupTerms,
    has_document: bool,
) -> Result<Option<Biller>> {
    // An adopted customer brings its subscriptions, unless the request says that Dunlin bills it.
    if new.gateway_customer_id.is_some() && new.biller != Some(Biller::Dunlin) {
        return if *terms == SignupTerms::default() {
            Ok(new.biller)
        } else {
            Err(Reason::BilledByGateway.refusing("billing"))
        };
    }
    let choice = PaymentChoice {
        biller: new.biller.or(default),
        ..PaymentChoice::any_at(gateway)
    };
    let choice = Signup {
        terms: terms.clone(),
        ..Signup::new(choice, price.id, new.quantity)
    }
    .settled_choice(price)?;
    if !choice.gateway.can().charge_card_token && terms.items_at(price, new.quantity)?.amount() > 0
    {
        choice.check(price.currency, has_document)?;
    }
    Ok(choice.biller)
}

pub(super) async fn found(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant: Tenant,
    scope: &Scope,
    cause: &Cause,
) -> Result<BillingTransaction> {
    let tenant_id = BillingTransaction::insert_tenant(connection, tenant).await?;
    let mut accounts =
        BillingTransaction::open_with(billing, connection, &[tenant_id], scope).await?;
    accounts.note_creation(tenant_id, cause).map(|()| accounts)
}

/// With a random ending, so that nobody can take the slug that another customer will want.
pub(crate) fn unique_slug(name: &str) -> String {
    text::slugify(&format!("{:.80} {:.8}", text::fold(name), tokens::random()))
}

async fn choose_gateway(
    billing: &Billing,
    connection: &mut PgConnection,
    new: &NewTenant,
) -> Result<Gateway> {
    let accounts = &billing.config.gateways;
    if new.gateway_customer_id.is_none() {
        let gateway = new
            .gateway
            .unwrap_or(gateway_choice::default(billing, connection).await?);
        return accounts.require_commands(gateway).map(|()| gateway);
    }
    match new
        .gateway
        .unwrap_or(gateway_choice::default_mirrored(billing, connection).await?)
    {
        gateway if gateway.biller() == Biller::Dunlin => Err(Error::invalid(
            "gateway_customer_id",
            format!("The {gateway} gateway has no customers."),
        )),
        gateway => accounts.require_events(gateway).map(|()| gateway),
    }
}

impl NewTenant {
    fn to_tenant(&self, billing: &Billing, document: Option<&Document>, now: Timestamp) -> Tenant {
        let region = self.references.region(billing);
        let named = Tenant::named(self.name.clone(), self.slug.clone(), region, now);
        Tenant {
            external_id: self.external_id.clone(),
            document: document.map(|document| document.bare.clone()),
            kind: self.kind,
            timezone: self.timezone.unwrap_or(named.timezone),
            locale: self.locale.unwrap_or(named.locale),
            plan_id: self.references.plan_id,
            ..named
        }
    }
}
