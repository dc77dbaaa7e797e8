use dunlin_domain::Result;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::Currency;
use dunlin_reports::dashboard::{self, Dashboard, SubscriptionCounts, SubscriptionStats};
use dunlin_reports::insights::{self, Insights};
use poem_openapi::OpenApi;
use poem_openapi::param::Query;
use poem_openapi::payload::Json;

use super::Tag;
use crate::access::{Access, Support};
use crate::error::ApiError;
use crate::wire::Wire;

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Reports")]
impl Routes {
    /// Count subscriptions
    #[oai(
        path = "/subscriptions/stats",
        method = "get",
        operation_id = "getSubscriptionStats"
    )]
    async fn stats(
        &self,
        staff: Support,
        currency: Query<Option<Wire<Currency>>>,
    ) -> Result<Json<SubscriptionStats>, ApiError> {
        stats(&staff, None, chosen(&staff, currency).await?).await
    }

    /// Count subscriptions at Stripe
    #[oai(
        path = "/admin/stripe/subscriptions/stats",
        method = "get",
        operation_id = "getStripeSubscriptionStats"
    )]
    async fn stats_at_stripe(
        &self,
        staff: Support,
        currency: Query<Option<Wire<Currency>>>,
    ) -> Result<Json<SubscriptionStats>, ApiError> {
        stats(
            &staff,
            Some(Gateway::Stripe),
            chosen(&staff, currency).await?,
        )
        .await
    }

    /// Count subscriptions at Asaas
    #[oai(
        path = "/admin/asaas/subscriptions/stats",
        method = "get",
        operation_id = "getAsaasSubscriptionStats"
    )]
    async fn stats_at_asaas(
        &self,
        staff: Support,
        currency: Query<Option<Wire<Currency>>>,
    ) -> Result<Json<SubscriptionStats>, ApiError> {
        stats(
            &staff,
            Some(Gateway::Asaas),
            chosen(&staff, currency).await?,
        )
        .await
    }

    /// Get the dashboard
    ///
    /// Nothing is cached. Counts cover every currency, and amounts only `currency`, by default the
    /// company's or, if nobody is billed in that, the most common.
    #[oai(
        path = "/admin/subscriptions/dashboard",
        method = "get",
        operation_id = "getDashboard"
    )]
    async fn dashboard(
        &self,
        staff: Support,
        currency: Query<Option<Wire<Currency>>>,
    ) -> Result<Json<Dashboard>, ApiError> {
        Ok(Json(
            dashboard::read(&staff.billing, chosen(&staff, currency).await?).await?,
        ))
    }

    /// Get what the dashboard's figures mean
    #[oai(
        path = "/admin/subscriptions/insights",
        method = "get",
        operation_id = "getInsights"
    )]
    async fn insights(
        &self,
        staff: Support,
        currency: Query<Option<Wire<Currency>>>,
    ) -> Result<Json<Insights>, ApiError> {
        Ok(Json(
            insights::read(&staff.billing, chosen(&staff, currency).await?).await?,
        ))
    }
}

async fn stats(
    staff: &Support,
    gateway: Option<Gateway>,
    currency: Currency,
) -> Result<Json<SubscriptionStats>, ApiError> {
    let counts = SubscriptionCounts::take(&staff.billing, currency).await?;
    Ok(Json(counts.stats(gateway)))
}

pub async fn chosen<L>(
    staff: &Access<L>,
    currency: Query<Option<Wire<Currency>>>,
) -> Result<Currency> {
    match currency.0 {
        Some(currency) => Ok(currency.0),
        None => dashboard::usual_currency(&staff.billing).await,
    }
}
