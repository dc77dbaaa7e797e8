use dunlin_billing::customers::tenants;
use dunlin_billing::customers::tenants::TenantView;
use dunlin_billing::customers::tenants::provisioning::ProvisioningStep;
use dunlin_domain::access::{self, Access, HoldKind};
use dunlin_domain::customer::{TenantKind, TenantStatus};
use dunlin_domain::money::Currency;
use poem_openapi::payload::Json;
use poem_openapi::{ApiResponse, Object};
use uuid::Uuid;

use super::requests::Settings;
use crate::platform::envelope::Warnings;
use crate::platform::subscriptions::Subscription;
use crate::wire::{Amount, Choice, Moment, Open, Wire};

#[derive(Object)]
pub struct Tenant {
    id: Uuid,
    name: String,
    slug: String,
    external_id: Option<String>,
    document: Option<String>,
    #[oai(rename = "type")]
    kind: Option<Choice<TenantKind>>,
    country: String,
    /// `suspended` while a hold leaves no access.
    status: Choice<TenantStatus>,
    plan: Option<PlanRef>,
    /// The first owner.
    admin: Option<Contact>,
    settings: Open<Settings>,
    gateway_customer_id: Option<String>,
    holds: Vec<Hold>,
    /// The steps of provisioning that are done.
    provisioning_steps: Vec<Choice<ProvisioningStep>>,
    /// Whether its provisioning stopped, because its job was canceled.
    provisioning_failed: bool,
    /// Whether its import has yet to go live. Until then it is neither billed nor mailed.
    awaits_go_live: bool,
    suspended_at: Option<Moment>,
    suspended_reason: Option<String>,
    /// When staff last reactivated it.
    reactivated_at: Option<Moment>,
    canceled_at: Option<Moment>,
    canceled_reason: Option<String>,
    /// When its personal data is, or was due to be, erased.
    data_retention_until: Option<Moment>,
    erased_at: Option<Moment>,
    /// Charges and credit that wait for the next invoice.
    pending_items: Vec<PendingItem>,
    created_at: Moment,
    updated_at: Moment,
}

#[derive(Object)]
pub struct PlanRef {
    pub id: Uuid,
    pub name: String,
    pub slug: String,
}

#[derive(Object)]
struct Contact {
    name: String,
    email: String,
}

#[derive(Object)]
struct PendingItem {
    id: Uuid,
    description: String,
    /// Negative for credit.
    amount: Amount,
    currency: Wire<Currency>,
}

impl From<tenants::PendingItem<'_>> for PendingItem {
    fn from(
        tenants::PendingItem {
            id,
            description,
            money,
            ..
        }: tenants::PendingItem,
    ) -> Self {
        Self {
            id,
            description: description.into(),
            amount: Wire(money.currency.to_decimal(money.amount)),
            currency: Wire(money.currency),
        }
    }
}

/// Something that lowers a tenant's access.
#[derive(Object)]
pub struct Hold {
    kind: Choice<HoldKind>,
    /// The most that it leaves.
    access: Choice<Access>,
    reason: String,
    since: Moment,
}

impl From<access::Hold> for Hold {
    fn from(hold: access::Hold) -> Self {
        Self {
            kind: Choice(hold.kind),
            access: Choice(hold.access),
            reason: hold.reason,
            since: Wire(hold.since),
        }
    }
}

impl From<TenantView> for Tenant {
    fn from(view: TenantView) -> Self {
        let pending_items = view.pending_items().map(PendingItem::from).collect();
        let (tenant, suspension) = (view.tenant, access::suspension(&view.holds).cloned());
        let known = Settings {
            timezone: Some(Wire(tenant.timezone)),
            locale: Some(Choice(tenant.locale)),
            features: Some(tenant.switches()),
        };
        Self {
            id: tenant.id,
            document: tenant.masked_document(),
            name: tenant.name,
            slug: tenant.slug,
            external_id: tenant.external_id,
            kind: tenant.kind.map(Choice),
            country: tenant.country,
            status: Choice(tenant.status),
            plan: view.plan.map(|plan| PlanRef {
                id: plan.id,
                name: plan.name,
                slug: plan.slug,
            }),
            admin: view.owner.map(|owner| Contact {
                name: owner.name,
                email: owner.email,
            }),
            settings: Open {
                known,
                all: tenant.settings.as_object().cloned().unwrap_or_default(),
            },
            gateway_customer_id: view.gateway_customer_id,
            holds: view.holds.into_iter().map(Hold::from).collect(),
            provisioning_failed: view.has_provisioning_failed,
            awaits_go_live: tenant.awaits_go_live,
            provisioning_steps: view.steps_done.into_iter().map(Choice).collect(),
            suspended_at: suspension.as_ref().map(|hold| Wire(hold.since)),
            suspended_reason: suspension.map(|hold| hold.reason),
            reactivated_at: tenant.reactivated_at.map(Wire),
            canceled_at: tenant.canceled_at.map(Wire),
            canceled_reason: tenant.cancel_reason,
            data_retention_until: tenant.retained_until.map(Wire),
            erased_at: tenant.erased_at.map(Wire),
            pending_items,
            created_at: Wire(tenant.created_at),
            updated_at: Wire(tenant.updated_at),
        }
    }
}

#[derive(Object)]
pub struct TenantDetail {
    #[oai(flatten)]
    pub tenant: Tenant,
    /// The current one.
    pub subscription: Option<Subscription>,
}

#[derive(ApiResponse)]
pub enum TenantCreated {
    /// Created, and being provisioned.
    #[oai(status = 201)]
    Created(Json<TenantWithWarnings>),
}

#[derive(Object)]
pub struct TenantWithWarnings {
    pub data: TenantDetail,
    pub meta: Warnings,
}
