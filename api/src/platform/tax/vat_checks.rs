use dunlin_billing::customers::tenants;
use dunlin_billing::tax::vat_ids;
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::platform::Tag;
use crate::platform::envelope::{Accepted, PageReply, envelope, page_request, reply_page};
use crate::platform::profile::{self, BillingProfile};
use crate::wire::{Moment, PageNumber, PageSize, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Tax")]
impl Routes {
    /// List what VIES has answered of a tenant's VAT ids
    ///
    /// Newest first.
    #[oai(
        path = "/tenants/:id/vat-checks",
        method = "get",
        operation_id = "listVatChecks"
    )]
    async fn list(
        &self,
        staff: Support,
        id: Path<Uuid>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<VatCheck> {
        tenants::find(&staff.billing, id.0).await?;
        reply_page(vat_ids::checks(&staff.billing, id.0, page_request(page, per_page)).await?)
    }

    /// Ask VIES again
    ///
    /// A job does that. It also does for a new id, and every thirty days.
    ///
    /// - 409: The tenant has no VAT id of the EU, `eu_vat` is off, or this is a sandbox.
    #[oai(
        path = "/tenants/:id/vat-checks",
        method = "post",
        operation_id = "checkVatId"
    )]
    async fn check(
        &self,
        staff: Admin,
        id: Path<Uuid>,
    ) -> Result<Accepted<BillingProfile>, ApiError> {
        let profile = profile::show(&staff.billing, id.0).await?;
        vat_ids::check_soon(&staff.billing, id.0, &staff.cause).await?;
        Ok(Accepted::Accepted(envelope(profile)))
    }
}

#[derive(Object)]
struct VatCheck {
    vat_id: String,
    is_valid: bool,
    /// Whom the id belongs to, where its state says.
    name: Option<String>,
    address: Option<String>,
    /// It proves the check to a tax office.
    consultation_number: Option<String>,
    checked_at: Moment,
}

impl From<vat_ids::VatCheck> for VatCheck {
    fn from(
        vat_ids::VatCheck {
            vat_id,
            is_valid,
            name,
            address,
            consultation_number,
            checked_at,
        }: vat_ids::VatCheck,
    ) -> Self {
        Self {
            vat_id,
            is_valid,
            name,
            address,
            consultation_number,
            checked_at: Wire(checked_at),
        }
    }
}
