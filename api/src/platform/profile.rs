use dunlin_billing::Billing;
use dunlin_billing::customers::tenants::{self, profile};
use dunlin_domain::text::Email;
use dunlin_domain::{Result, customer};
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use serde_json::Value;
use uuid::Uuid;

use super::Tag;
use super::envelope::{Reply, Warnings, reply};
use crate::access::{Member, OfTenant, Owner};
use crate::error::ApiError;
use crate::wire::{Body, Text, Wire, edited};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Tenants")]
impl Routes {
    /// Get a tenant's billing profile
    ///
    /// Where it has no name or document, the tenant's own stand in.
    #[oai(
        path = "/tenants/:id/billing-profile",
        method = "get",
        operation_id = "getBillingProfile"
    )]
    async fn get(&self, member: Member<OfTenant>, id: Path<Uuid>) -> Reply<BillingProfile> {
        reply(show(&member.billing, id.0).await?)
    }

    /// Change a tenant's billing profile
    ///
    /// What is absent stays as it is, and `null` removes. Invoices that were issued keep the profile of their day.
    /// A job passes it on to the gateway.
    /// - 409: The tenant is canceled.
    #[oai(
        path = "/tenants/:id/billing-profile",
        method = "put",
        operation_id = "updateBillingProfile"
    )]
    async fn edit(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        Body(body): Body<BillingProfileEdit>,
    ) -> Result<Json<ProfileWithWarnings>, ApiError> {
        let warning = profile::edit(&owner.billing, id.0, body.into(), &owner.cause).await?;
        Ok(Json(ProfileWithWarnings {
            data: show(&owner.billing, id.0).await?,
            meta: Warnings {
                warnings: Vec::from_iter(warning),
            },
        }))
    }
}

async fn show(billing: &Billing, tenant_id: Uuid) -> Result<BillingProfile> {
    Ok(tenants::find(billing, tenant_id)
        .await?
        .tenant
        .invoiced_as()
        .into())
}

#[derive(Object)]
pub struct BillingProfileEdit {
    legal_name: MaybeUndefined<Text>,
    /// A tax id, checked for the tenant's country.
    document: MaybeUndefined<Text>,
    /// Gets the mail about billing instead of the owners.
    email: MaybeUndefined<Wire<Email>>,
    phone: MaybeUndefined<Text>,
    /// Text, or an object with fields of your choice. Under 2 kB.
    address: MaybeUndefined<Value>,
}

impl From<BillingProfileEdit> for profile::ProfileEdit {
    fn from(body: BillingProfileEdit) -> Self {
        Self {
            legal_name: edited(body.legal_name),
            document: edited(body.document),
            email: edited(body.email.map_value(|email| email.0.to_string())),
            phone: edited(body.phone),
            address: edited(body.address),
        }
    }
}

/// Whom invoices are made out to.
#[derive(Object)]
pub struct BillingProfile {
    legal_name: Option<String>,
    document: Option<String>,
    email: Option<String>,
    phone: Option<String>,
    address: Option<Value>,
}

impl From<customer::BillingProfile> for BillingProfile {
    fn from(profile: customer::BillingProfile) -> Self {
        Self {
            legal_name: profile.legal_name,
            document: profile.document,
            email: profile.email,
            phone: profile.phone,
            address: profile.address,
        }
    }
}

#[derive(Object)]
struct ProfileWithWarnings {
    data: BillingProfile,
    meta: Warnings,
}
