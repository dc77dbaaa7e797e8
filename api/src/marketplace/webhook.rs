use dunlin_billing::Billing;
use dunlin_billing::events::{Inbox, Refusal, Stored};
use dunlin_domain::Reason;
use dunlin_domain::audit::Origin;
use poem::http::StatusCode;
use poem::web::Data;
use poem_openapi::param::Header;
use poem_openapi::payload::Json;
use poem_openapi::{Enum, Object, OpenApi};

use super::Tag;
use crate::error::ApiError;
use crate::wire::RawBody;

pub struct Routes;

#[OpenApi(tag = "Tag::Events")]
impl Routes {
    /// Receive an event from Stripe
    ///
    /// Of the platform's account or a connected one. A 200 means that it is stored.
    /// - 400: `invalid_signature`, or `invalid_payload` for a body that is not an event.
    /// - 429: More bad signatures than `RATE_LIMIT_WEBHOOK`. Good ones are never limited.
    /// - 500: `webhook_secret_not_configured`.
    #[oai(
        path = "/webhook",
        method = "post",
        operation_id = "receiveConnectEvent"
    )]
    async fn receive(
        &self,
        billing: Data<&Billing>,
        inbox: Data<&Inbox>,
        origin: Data<&Origin>,
        #[oai(name = "Stripe-Signature")] signature: Header<Option<String>>,
        RawBody(body): RawBody,
    ) -> Result<Json<Acknowledgement>, ApiError> {
        if billing.config.gateways.stripe.webhook_secrets.is_empty() {
            return Err(ApiError::new(
                StatusCode::INTERNAL_SERVER_ERROR,
                "WEBHOOK_SECRET_NOT_CONFIGURED",
                Reason::GatewayNotConfigured,
                "Set STRIPE_WEBHOOK_SECRET.",
            ));
        }
        let outcome = inbox
            .receive_from_stripe(signature.0.as_deref(), body, &origin)
            .await?;
        if let Err(Refusal::Signature(_)) = outcome {
            let key = format!("bad signatures from {:?}", origin.ip_address);
            billing
                .identity
                .config
                .webhook_rate
                .of(key)
                .take(&billing.pool)
                .await?;
        }
        let status = match outcome? {
            Stored::Now => Novelty::Success,
            Stored::Before => Novelty::Duplicate,
        };
        Ok(Json(Acknowledgement { status }))
    }
}

#[derive(Object)]
struct Acknowledgement {
    status: Novelty,
}

#[derive(Enum)]
#[oai(rename_all = "snake_case")]
enum Novelty {
    Success,
    Duplicate,
}
