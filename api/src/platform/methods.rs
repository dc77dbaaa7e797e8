use dunlin_billing::collection::methods;
use dunlin_domain::Error;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::mirror::Card;
use dunlin_domain::payments::{self, MethodType};
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, NoContent, Reply, created, envelope, reply, reply_all};
use super::operations::{Awaiting, CreateResponse};
use crate::access::{Admin, IdempotencyKey, Member, OfTenant, Owner};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Day, Draft, Moment, PageUrl, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Collection")]
impl Routes {
    /// List a tenant's saved methods
    ///
    /// In the order in which they are tried: the default, and then the oldest.
    #[oai(
        path = "/tenants/:id/payment-methods",
        method = "get",
        operation_id = "listSavedMethods"
    )]
    async fn list(&self, member: Member<OfTenant>, id: Path<Uuid>) -> Reply<Vec<SavedMethod>> {
        reply_all(methods::list(&member.billing, id.0).await?)
    }

    /// Get a link for saving a method
    ///
    /// It needs no login, and works for a week. Asaas has none, since it keeps a card only from a payment.
    ///
    /// - 409: The gateway is off, or the tenant is canceled or has ten methods.
    #[oai(
        path = "/tenants/:id/payment-methods/setup",
        method = "post",
        operation_id = "setUpMethod"
    )]
    async fn set_up(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewMethodSetup>,
    ) -> Result<Created<MethodSetup>, ApiError> {
        let (body, cause) = owner.once(key, draft)?;
        let return_url = body.return_url.map(String::from);
        created(MethodSetup {
            url: methods::begin_setup(&owner.billing, id.0, body.gateway.0, return_url, &cause)
                .await?,
        })
    }

    /// Adopt a method that is saved at a gateway
    ///
    /// It becomes the default, unless the default works. What the tenant owes is charged to it at once.
    ///
    /// - 409: The gateway is off, or the tenant is canceled or has ten methods.
    #[oai(
        path = "/tenants/:id/payment-methods",
        method = "post",
        operation_id = "adoptMethod"
    )]
    async fn adopt(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewSavedMethod>,
    ) -> Result<CreateResponse<SavedMethod, PendingMethod>, ApiError> {
        let (body, cause) = staff.once(key, draft)?;
        let (gateway, card) = body.into();
        let outcome = methods::adopt(&staff.billing, id.0, gateway, card, &cause).await?;
        Ok(
            match Awaiting::of(&outcome, PendingMethod { tenant_id: id.0 }) {
                Ok(_) => CreateResponse::Created(envelope(
                    outcome.value.ok_or(Error::NotFound("Payment method"))?,
                )),
                Err(awaiting) => CreateResponse::Pending(envelope(awaiting)),
            },
        )
    }

    /// Make a method the default
    ///
    /// - 409: The bank has refused it for good.
    #[oai(
        path = "/tenants/:id/payment-methods/:method_id",
        method = "put",
        operation_id = "updateSavedMethod"
    )]
    async fn edit(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        method_id: Path<Uuid>,
        Body(body): Body<SavedMethodEdit>,
    ) -> Reply<SavedMethod> {
        if !body.is_default {
            return Err(Error::invalid(
                "is_default",
                "Must be true. Make another method the default instead.",
            )
            .into());
        }
        reply(methods::make_default(&owner.billing, id.0, method_id.0, &owner.cause).await?)
    }

    /// Remove a method
    ///
    /// Dunlin never charges it again. If it was the default, the oldest usable method takes its place.
    #[oai(
        path = "/tenants/:id/payment-methods/:method_id",
        method = "delete",
        operation_id = "removeSavedMethod"
    )]
    async fn remove(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        method_id: Path<Uuid>,
    ) -> Result<NoContent, ApiError> {
        methods::remove(&owner.billing, id.0, method_id.0, &owner.cause).await?;
        Ok(NoContent::Done)
    }
}

#[derive(Object)]
struct NewMethodSetup {
    gateway: Choice<Gateway>,
    /// Where the payer goes afterwards. By default a page that thanks them.
    return_url: Option<PageUrl>,
}

#[derive(Object)]
struct MethodSetup {
    /// Where to send the payer.
    url: String,
}

#[derive(Object)]
pub struct NewSavedMethod {
    gateway: Choice<Gateway>,
    /// Stripe's id of a method of the tenant's customer, or a card's token at Asaas or ePayco.
    /// In a sandbox it is `pay`, `decline` or `needs_authentication`.
    gateway_method_id: Text,
    /// The payer's, for ePayco's fraud check.
    ip_address: Option<Wire<std::net::IpAddr>>,
}

impl From<NewSavedMethod> for (Gateway, Card) {
    fn from(body: NewSavedMethod) -> Self {
        let ip_address = body.ip_address.map(|address| address.0.to_string());
        (
            body.gateway.0,
            Card {
                token: body.gateway_method_id.into(),
                ip_address,
            },
        )
    }
}

#[derive(Object)]
struct SavedMethodEdit {
    is_default: bool,
}

#[derive(Object)]
struct PendingMethod {
    tenant_id: Uuid,
}

#[derive(Object)]
struct SavedMethod {
    id: Uuid,
    gateway: Choice<Gateway>,
    #[oai(rename = "type")]
    kind: Choice<MethodType>,
    /// This and the next two are empty where the gateway does not say.
    brand: Option<String>,
    last4: Option<String>,
    /// The last day on which a card works.
    expires: Option<Day>,
    is_default: bool,
    /// False once the bank has refused it for good.
    is_usable: bool,
    created_at: Moment,
}

impl From<payments::SavedMethod> for SavedMethod {
    fn from(method: payments::SavedMethod) -> Self {
        Self {
            id: method.id,
            gateway: Choice(method.gateway),
            kind: Choice(method.kind),
            is_usable: method.is_usable(),
            brand: method.brand,
            last4: method.last4,
            expires: method.expires_on.map(Wire),
            is_default: method.is_default,
            created_at: Wire(method.created_at),
        }
    }
}
