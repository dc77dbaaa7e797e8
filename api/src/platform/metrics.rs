use dunlin_billing::Billing;
use dunlin_billing::customers::tenants::metrics::{self, Counters};
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Reply, reply};
use crate::access::{Admin, Support};
use crate::wire::{Body, Moment, Open, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Tenants")]
impl Routes {
    /// Get a tenant's metrics
    #[oai(
        path = "/tenants/:id/metrics",
        method = "get",
        operation_id = "getTenantMetrics"
    )]
    async fn get(&self, staff: Support, id: Path<Uuid>) -> Reply<Open<TenantMetrics>> {
        show(&staff.billing, id.0).await
    }

    /// Report a tenant's metrics
    ///
    /// The body is counters by name, such as `{"units_count": 120}`. Those that are absent stay as they are.
    /// - 409: The tenant is erased.
    #[oai(
        path = "/tenants/:id/metrics",
        method = "put",
        operation_id = "reportTenantMetrics"
    )]
    async fn report(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        Body(counters): Body<Counters>,
    ) -> Reply<Open<TenantMetrics>> {
        metrics::report(&staff.billing, id.0, counters, &staff.cause).await?;
        show(&staff.billing, id.0).await
    }
}

async fn show(billing: &Billing, tenant_id: Uuid) -> Reply<Open<TenantMetrics>> {
    let found = metrics::of(&billing.pool, tenant_id).await?;
    let count = |name| found.counters.get(name).copied();
    let known = TenantMetrics {
        tenant_id,
        users_count: count("users_count").unwrap_or(found.active_members),
        units_count: count("units_count").unwrap_or(0),
        spaces_count: count("spaces_count").unwrap_or(0),
        reservations_this_month: count("reservations_this_month").unwrap_or(0),
        active_violations: count("active_violations").unwrap_or(0),
        measured_at: Wire(
            found
                .measured_at
                .unwrap_or(billing.now(&billing.pool).await?),
        ),
    };
    reply(Open {
        known,
        all: found
            .counters
            .into_iter()
            .map(|(name, count)| (name, count.into()))
            .collect(),
    })
}

/// Any other counter that was reported is a field as well.
#[derive(Object)]
struct TenantMetrics {
    tenant_id: Uuid,
    /// The active members, unless it was reported.
    users_count: i64,
    units_count: i64,
    spaces_count: i64,
    reservations_this_month: i64,
    active_violations: i64,
    /// The last report's time, or now if there was none.
    measured_at: Moment,
}
