use dunlin_billing::Days;
use dunlin_domain::Error;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_reports::documents;
use dunlin_reports::export::{self, ExportFormat, Segment, Selection};
use poem_openapi::param::{Path, Query};
use poem_openapi::types::ParseFromParameter;
use poem_openapi::{Object, OpenApi};
use serde_json::json;
use uuid::Uuid;

use super::envelope::{DocsPerPage, DocsReply, PageIndex, Resource, Search};
use super::{Tag, bad_request, support_action};
use crate::access::{Admin, Linked, Support, level};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Day, Exported, Moment, Wire};

const CUSTOMERS: Resource = Resource {
    collection: documents::CUSTOMERS,
    path: "/api/v1/customers",
    actions: &[],
};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Customers")]
impl Routes {
    /// List customers
    #[oai(path = "/customers", method = "get", operation_id = "listCustomers")]
    async fn list(
        &self,
        staff: Support,
        #[oai(name = "_id")] id: Query<Option<Uuid>>,
        query: Query<Option<String>>,
        sort: Query<Option<String>>,
        current_page: Query<Option<PageIndex>>,
        qty_docs_page: Query<Option<DocsPerPage>>,
    ) -> DocsReply<Customer> {
        CUSTOMERS
            .list(
                &staff.billing,
                &Search::new(query, sort, current_page, qty_docs_page)?.and("_id", json!(id.0)),
            )
            .await
    }

    /// Mark the owner's address as verified, or not
    ///
    /// - 409: The customer has no owner.
    #[oai(
        path = "/admin/customers/:id/verify-email",
        method = "post",
        operation_id = "verifyCustomerEmail"
    )]
    async fn verify_email(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<Verification>,
    ) -> DocsReply<Customer> {
        let is_verified = body.verify.unwrap_or(true);
        let message = if is_verified {
            "Email verified by admin"
        } else {
            "Email unverified by admin"
        };
        support_action(&staff, message)
            .verify_email(id.0, is_verified)
            .await?;
        let info = json!({ "message": message, "customer_id": id.0, "email_verified": is_verified, "admin": staff.caller.name });
        CUSTOMERS.show(&staff.billing, &[id.0], info).await
    }

    /// Suspend or reactivate a customer
    ///
    /// Reactivating lifts every hold. Billing goes on either way.
    /// - 409: The customer is canceled.
    #[oai(
        path = "/admin/customers/:id/toggle-active",
        method = "post",
        operation_id = "toggleCustomer"
    )]
    async fn toggle(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<Toggle>,
    ) -> DocsReply<Customer> {
        let Toggle { active, reason } = body;
        support_action(&staff, &reason)
            .set_active(id.0, active)
            .await?;
        let message = if active {
            "Customer reactivated by admin"
        } else {
            "Customer suspended by admin"
        };
        let info = json!({ "message": message, "customer_id": id.0, "active": active, "reason": reason, "admin": staff.caller.name });
        CUSTOMERS.show(&staff.billing, &[id.0], info).await
    }

    /// Export a segment of the customers
    ///
    /// Up to 50,000. Revenue is what was paid less what was refunded. The token may be sent as `?token=`.
    /// - 400: A date is not like 2027-02-17.
    #[oai(
        path = "/admin/customers/export",
        method = "get",
        operation_id = "exportCustomers"
    )]
    async fn export(
        &self,
        Linked(staff): Linked<level::Admin>,
        segment: Query<Choice<Segment>>,
        /// By default `xlsx`.
        format: Query<Option<Choice<ExportFormat>>>,
        /// Of the latest subscription.
        gateway: Query<Option<Choice<Gateway>>>,
        /// Signed up on or after this day.
        start: Query<Option<String>>,
        end: Query<Option<String>>,
        /// By default BRL.
        currency: Query<Option<Wire<Currency>>>,
    ) -> Result<Exported, ApiError> {
        let day = |name, text: Option<String>| {
            let day = text
                .map(|text| Day::parse_from_parameter(&text))
                .transpose();
            day.map(|day| day.map(Wire::into_inner)).map_err(|_| {
                bad_request(Error::invalid(name, "Must be a date, such as 2027-02-17."))
            })
        };
        let selection = Selection {
            is_local: false,
            format: format.0.map_or(ExportFormat::Xlsx, Choice::into_inner),
            gateway: gateway.0.map(Choice::into_inner),
            days: Days {
                from: day("start", start.0)?,
                to: day("end", end.0)?,
            },
        };
        let currency = super::reports::chosen(&staff, currency).await?;
        let export = export::customers(&staff.billing, segment.0.0, currency, selection);
        Ok(Exported(export.await?.into()))
    }
}

/// A tenant, with its first owner's login.
#[derive(Object)]
struct Customer {
    #[oai(rename = "_id")]
    id: Uuid,
    username: Option<String>,
    email: Option<String>,
    user_type: String,
    name: String,
    full_name: String,
    tax_id: Option<String>,
    phone: Option<String>,
    external_id: Option<String>,
    user_id: Option<Uuid>,
    avatar_id: Option<Uuid>,
    email_verified: bool,
    email_verified_at: Option<Moment>,
    /// False while it is suspended or canceled.
    enable: bool,
    /// Empty unless it is active or pending.
    current_subscription_id: Option<Uuid>,
    created_at: Moment,
    updated_at: Moment,
}

#[derive(Object)]
struct Verification {
    /// By default true.
    verify: Option<bool>,
}

#[derive(Object)]
struct Toggle {
    active: bool,
    #[oai(validator(min_length = 5, max_length = 500))]
    reason: String,
}
