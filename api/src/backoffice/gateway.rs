use dunlin_billing::Billing;
use dunlin_billing::gateways::gateway_choice;
use dunlin_domain::gateway::{Gateway, PaymentMethod};
use poem::web::Data;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};

use super::Tag;
use crate::access::Admin;
use crate::error::ApiError;
use crate::wire::{Body, Choice, Moment, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Settings")]
impl Routes {
    /// Get the default gateway
    ///
    /// It is only a preference: an owner may choose any that is available.
    #[oai(
        path = "/config/payment-gateway",
        method = "get",
        operation_id = "getDefaultGateway"
    )]
    async fn get(&self, billing: Data<&Billing>) -> Result<Json<GatewayOffer>, ApiError> {
        let available = gateway_choice::available(&billing).await?;
        Ok(Json(GatewayOffer {
            default_payment_gateway: Choice(
                gateway_choice::preferred(&billing, &billing.pool).await?,
            ),
            available_methods: gateway_choice::methods_of(&available)
                .into_iter()
                .map(Choice)
                .collect(),
            available_gateways: available.into_iter().map(Choice).collect(),
        }))
    }

    /// Set the default gateway
    ///
    /// It outranks `DUNLIN_DEFAULT_GATEWAY`. While it has no key, `manual` takes its place.
    #[oai(
        path = "/admin/config/payment-gateway",
        method = "put",
        operation_id = "setDefaultGateway"
    )]
    async fn set(
        &self,
        staff: Admin,
        Body(body): Body<NewDefault>,
    ) -> Result<Json<ChangedDefault>, ApiError> {
        let updated_at =
            gateway_choice::prefer(&staff.billing, body.gateway.0, &staff.cause).await?;
        Ok(Json(ChangedDefault {
            message: "Default payment gateway updated".into(),
            default_payment_gateway: body.gateway,
            updated_by: staff.caller.name,
            updated_at: Wire(updated_at),
        }))
    }
}

#[derive(Object)]
struct GatewayOffer {
    default_payment_gateway: Choice<Gateway>,
    /// The one that is used by default comes first.
    available_gateways: Vec<Choice<Gateway>>,
    available_methods: Vec<Choice<PaymentMethod>>,
}

#[derive(Object)]
struct NewDefault {
    gateway: Choice<Gateway>,
}

#[derive(Object)]
struct ChangedDefault {
    message: String,
    default_payment_gateway: Choice<Gateway>,
    updated_by: String,
    updated_at: Moment,
}
