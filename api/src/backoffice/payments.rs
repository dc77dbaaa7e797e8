use dunlin_billing::admin::support::{self, SubscriptionDetails, SupportAction};
use dunlin_domain::account::SubscriptionRefund;
use dunlin_domain::audit::Cause;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::payments::RefundStatus;
use poem_openapi::OpenApi;
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use serde_json::json;
use uuid::Uuid;

use super::payment_bodies::{
    ChargebackAction, ChargebackOrder, ChargebackOutcome, GatewayIds, NewRefund, PaymentIds,
    Payments, Refund, Refunded, Refunds,
};
use super::{Tag, support_action};
use crate::access::{Admin, IdempotencyKey, SuperAdmin, Support};
use crate::error::ApiError;
use crate::platform::{Changed, changed};
use crate::wire::{Body, Choice, Draft, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Payments")]
impl Routes {
    /// List a subscription's payments
    #[oai(
        path = "/subscriptions/:id/payments",
        method = "get",
        operation_id = "listPaymentsOfSubscription"
    )]
    async fn payments(&self, staff: Support, id: Path<Uuid>) -> Result<Json<Payments>, ApiError> {
        Ok(Json(Payments::of(
            &SubscriptionDetails::of(&staff.billing, id.0, None).await?,
        )))
    }

    /// List a subscription's payments at Stripe
    ///
    /// - 422: The subscription is at another gateway.
    #[oai(
        path = "/admin/stripe/subscriptions/:id/payments",
        method = "get",
        operation_id = "listStripePaymentsOfSubscription"
    )]
    async fn payments_at_stripe(
        &self,
        staff: Support,
        id: Path<Uuid>,
    ) -> Result<Json<Payments>, ApiError> {
        Ok(Json(Payments::of(
            &SubscriptionDetails::of(&staff.billing, id.0, Some(Gateway::Stripe)).await?,
        )))
    }

    /// List a subscription's payments at Asaas
    ///
    /// - 422: The subscription is at another gateway.
    #[oai(
        path = "/admin/asaas/subscriptions/:id/payments",
        method = "get",
        operation_id = "listAsaasPaymentsOfSubscription"
    )]
    async fn payments_at_asaas(
        &self,
        staff: Support,
        id: Path<Uuid>,
    ) -> Result<Json<Payments>, ApiError> {
        Ok(Json(Payments::of(
            &SubscriptionDetails::of(&staff.billing, id.0, Some(Gateway::Asaas)).await?,
        )))
    }

    /// Refund a payment
    ///
    /// By default the latest payment, in full. If that already has a refund, the call is 409.
    /// - 404: There is no such payment.
    #[oai(
        path = "/subscriptions/:id/refund",
        method = "post",
        operation_id = "refundSubscription"
    )]
    async fn refund(
        &self,
        staff: SuperAdmin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewRefund>,
    ) -> Result<Changed<Refunded>, ApiError> {
        refund(&staff, id.0, None, staff.once(key, draft)?).await
    }

    /// Refund a payment at Stripe
    ///
    /// By default the latest payment, in full. If that already has a refund, the call is 409.
    /// - 404: There is no such payment.
    /// - 422: The subscription is at another gateway.
    #[oai(
        path = "/admin/stripe/subscriptions/:id/refund",
        method = "post",
        operation_id = "refundStripeSubscription"
    )]
    async fn refund_at_stripe(
        &self,
        staff: SuperAdmin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewRefund>,
    ) -> Result<Changed<Refunded>, ApiError> {
        refund(&staff, id.0, Some(Gateway::Stripe), staff.once(key, draft)?).await
    }

    /// Refund a payment at Asaas
    ///
    /// By default the latest payment, in full. If that already has a refund, the call is 409.
    /// - 404: There is no such payment.
    /// - 422: The subscription is at another gateway.
    #[oai(
        path = "/admin/asaas/subscriptions/:id/refund",
        method = "post",
        operation_id = "refundAsaasSubscription"
    )]
    async fn refund_at_asaas(
        &self,
        staff: SuperAdmin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewRefund>,
    ) -> Result<Changed<Refunded>, ApiError> {
        refund(&staff, id.0, Some(Gateway::Asaas), staff.once(key, draft)?).await
    }

    /// List a subscription's refunds and chargebacks
    #[oai(
        path = "/subscriptions/:id/refunds",
        method = "get",
        operation_id = "listRefunds"
    )]
    async fn refunds(&self, staff: Support, id: Path<Uuid>) -> Result<Json<Refunds>, ApiError> {
        refunds(&staff, id.0, None).await
    }

    /// List a subscription's refunds and chargebacks at Stripe
    ///
    /// - 422: The subscription is at another gateway.
    #[oai(
        path = "/admin/stripe/subscriptions/:id/refunds",
        method = "get",
        operation_id = "listStripeRefunds"
    )]
    async fn refunds_at_stripe(
        &self,
        staff: Support,
        id: Path<Uuid>,
    ) -> Result<Json<Refunds>, ApiError> {
        refunds(&staff, id.0, Some(Gateway::Stripe)).await
    }

    /// List a subscription's refunds and chargebacks at Asaas
    ///
    /// - 422: The subscription is at another gateway.
    #[oai(
        path = "/admin/asaas/subscriptions/:id/refunds",
        method = "get",
        operation_id = "listAsaasRefunds"
    )]
    async fn refunds_at_asaas(
        &self,
        staff: Support,
        id: Path<Uuid>,
    ) -> Result<Json<Refunds>, ApiError> {
        refunds(&staff, id.0, Some(Gateway::Asaas)).await
    }

    /// Flag or resolve a chargeback by hand
    ///
    /// `suspend` blocks access. `resolve` clears the flag and does not reactivate.
    /// - 409: Another customer has the dispute.
    #[oai(
        path = "/subscriptions/:id/chargeback",
        method = "post",
        operation_id = "manageChargeback"
    )]
    async fn chargeback(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(body): Body<ChargebackOrder>,
    ) -> Result<Json<ChargebackOutcome>, ApiError> {
        let support_action = support_action(&staff, &body.reason);
        match body.action {
            ChargebackAction::Suspend => {
                support_action
                    .flag_chargeback(id.0, body.dispute_id.map(String::from))
                    .await?
            }
            ChargebackAction::Resolve => support_action.resolve_chargebacks(id.0).await?,
        };
        let details = SubscriptionDetails::of(&staff.billing, id.0, None).await?;
        let summary = details.account.summary_of(&details.subscription);
        Ok(Json(ChargebackOutcome {
            ids: GatewayIds::of(&details),
            action: body.action,
            status: Choice(summary.back_office_status),
            has_chargeback: summary.has_chargeback,
            chargeback_count: summary.chargeback_count,
            reason: body.reason,
            admin: staff.caller.name,
        }))
    }
}

async fn refund(
    staff: &SuperAdmin,
    id: Uuid,
    gateway: Option<Gateway>,
    (body, cause): (NewRefund, Cause),
) -> Result<Changed<Refunded>, ApiError> {
    let gateway = SubscriptionDetails::of(&staff.billing, id, gateway)
        .await?
        .subscription
        .payment_gateway();
    let order = SubscriptionRefund {
        payment: body.payment_intent_id.or(body.payment_id).map(String::from),
        amount: body.value.map(Wire::into_inner),
        reason: body.reason,
    };
    let outcome = SupportAction {
        billing: &staff.billing,
        cause: &cause,
        reason: &order.reason,
    }
    .refund(id, gateway, &order)
    .await?;
    let ((payment_id, amount), details) = (
        outcome.value,
        SubscriptionDetails::of(&staff.billing, id, None).await?,
    );
    let made = details.refund_made_by(&outcome);
    let status = made.map_or(RefundStatus::Pending, |made| made.status);
    let status = if gateway == Gateway::Asaas && status == RefundStatus::Succeeded {
        "REFUNDED".into()
    } else {
        status.to_string()
    };
    let refunded = Refunded {
        message: "Refund processed successfully".into(),
        ids: GatewayIds::of(&details),
        payment: PaymentIds::of(&details, payment_id),
        refund_amount: amount,
        refund_amount_centavos: amount,
        gateway_response: json!({ "id": made.and_then(|made| made.gateway_refund_id.as_ref()), "status": status }),
        request_url: made.and_then(|made| made.request_url.clone()),
        reason: order.reason,
        refunded_at: made.map(|made| Wire(made.created_at)),
        admin: staff.caller.name.clone(),
    };
    Ok(changed(&outcome, refunded))
}

async fn refunds(
    staff: &Support,
    id: Uuid,
    gateway: Option<Gateway>,
) -> Result<Json<Refunds>, ApiError> {
    let details = SubscriptionDetails::of(&staff.billing, id, gateway).await?;
    let (account, refunders, mut refunds) = (
        &details.account,
        details.refunders(&staff.billing).await?,
        Vec::new(),
    );
    for payment in account.payments_of(id) {
        let made = account
            .refunds
            .iter()
            .filter(|made| made.payment_id == payment.id && made.amount > 0);
        refunds.extend(made.map(|made| Refund {
            event_id: made.id,
            kind: format!("ADMIN.{}", support::refund_name(payment.gateway)),
            payment: PaymentIds::of(&details, payment.id),
            amount: made.amount,
            status: Choice(made.status),
            reason: made.reason.clone(),
            admin: refunders.get(&made.id).cloned(),
            processed_at: Wire(made.created_at),
        }));
    }
    let summary = account.summary_of(&details.subscription);
    Ok(Json(Refunds {
        ids: GatewayIds::of(&details),
        total_refunded: summary.refunded,
        has_chargeback: summary.has_chargeback,
        chargeback_count: summary.chargeback_count,
        refunds,
        chargebacks: account.chargebacks_of(id).map(Into::into).collect(),
    }))
}
