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
use crate::wire::{Body, Choice, Text, Wire, edited};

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
        let warning = profile::edit(
            &owner.billing,
            id.0,
            body.into(),
            owner.actor(),
            &owner.cause,
        )
        .await?;
        Ok(Json(ProfileWithWarnings {
            data: show(&owner.billing, id.0).await?,
            meta: Warnings {
                warnings: Vec::from_iter(warning),
            },
        }))
    }
}

pub async fn show(billing: &Billing, tenant_id: Uuid) -> Result<BillingProfile> {
    let tenant = tenants::find(billing, tenant_id).await?.tenant;
    Ok(BillingProfile {
        vat_id_status: tenant.vat_id_status.map(Choice),
        ..tenant.invoiced_as().into()
    })
}

#[derive(Object)]
pub struct BillingProfileEdit {
    legal_name: MaybeUndefined<Text>,
    /// A tax id, checked for the tenant's country.
    document: MaybeUndefined<Text>,
    /// Gets the mail about billing instead of the owners.
    email: MaybeUndefined<Wire<Email>>,
    phone: MaybeUndefined<Text>,
    /// An object with `line1`, `line2`, `city`, `postal_code`, `region` and `country`. Any other shape is kept too. Under 2 kB.
    address: MaybeUndefined<Value>,
    /// Only staff can change it. With 1 or more, a new subscription or an upgrade does not wait for its payment.
    #[oai(validator(minimum(value = "0"), maximum(value = "365")))]
    days_until_due: MaybeUndefined<i32>,
    /// Printed on the invoices that Dunlin issues.
    purchase_order: MaybeUndefined<Text>,
    /// Each gets a copy of the mail about billing.
    #[oai(validator(max_items = 5))]
    cc: MaybeUndefined<Vec<Wire<Email>>>,
    /// With its country's two letters. Its form is checked at once, and a job asks VIES.
    vat_id: MaybeUndefined<Text>,
    /// Only staff can change it. It takes `tax_exempt_reason`.
    tax_exempt: Option<bool>,
    /// Invoices print it.
    tax_exempt_reason: MaybeUndefined<Text>,
}

impl From<BillingProfileEdit> for customer::ProfileEdit {
    fn from(body: BillingProfileEdit) -> Self {
        Self {
            legal_name: edited(body.legal_name),
            document: edited(body.document),
            email: edited(body.email.map_value(|email| email.0.to_string())),
            phone: edited(body.phone),
            address: edited(body.address),
            days_until_due: edited(body.days_until_due.map_value(i32::unsigned_abs)),
            purchase_order: edited(body.purchase_order),
            vat_id: edited(body.vat_id),
            tax_exempt: body.tax_exempt,
            tax_exempt_reason: edited(body.tax_exempt_reason),
            cc: edited::<_, Vec<Wire<Email>>>(body.cc).map(|given| {
                given
                    .into_iter()
                    .flatten()
                    .map(|email| email.0.to_string())
                    .collect()
            }),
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
    /// Empty where the company's setting applies.
    days_until_due: Option<u32>,
    purchase_order: Option<String>,
    cc: Vec<String>,
    vat_id: Option<String>,
    tax_exempt: bool,
    tax_exempt_reason: Option<String>,
    /// The one that counts for tax. Empty where none is known.
    country: Option<String>,
    /// What VIES last said of an id of the EU. Empty on a document's copy.
    vat_id_status: Option<Choice<customer::VatIdStatus>>,
}

impl From<customer::BillingProfile> for BillingProfile {
    fn from(profile: customer::BillingProfile) -> Self {
        Self {
            legal_name: profile.legal_name,
            document: profile.document,
            email: profile.email,
            phone: profile.phone,
            address: profile.address,
            days_until_due: profile.days_until_due,
            purchase_order: profile.purchase_order,
            cc: profile.cc,
            vat_id: profile.vat_id,
            tax_exempt: profile.tax_exempt_reason.is_some(),
            tax_exempt_reason: profile.tax_exempt_reason,
            country: profile.country,
            vat_id_status: None,
        }
    }
}

#[derive(Object)]
struct ProfileWithWarnings {
    data: BillingProfile,
    meta: Warnings,
}
