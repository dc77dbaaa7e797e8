use std::collections::BTreeMap;

use dunlin_billing::customers::tenants::entitlements;
use dunlin_domain::access::Access;
use dunlin_domain::subscription::SubscriptionStatus;
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use serde_json::Value;
use uuid::Uuid;

use super::Tag;
use super::envelope::{Reply, reply};
use super::tenants::{Hold, PlanRef};
use super::usage::totals::MeterUsage;
use crate::access::{InTenant, OfTenant, level};
use crate::wire::{Choice, Moment, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Tenants")]
impl Routes {
    /// Get what a tenant may use
    ///
    /// The answer is never cached. Check `access` first: `features` and `flags` say what the
    /// tenant has while it has access. A `usage` key may read them.
    #[oai(
        path = "/tenants/:id/entitlements",
        method = "get",
        operation_id = "getEntitlements"
    )]
    async fn get(
        &self,
        member: InTenant<level::MemberOrUsage, OfTenant>,
        id: Path<Uuid>,
    ) -> Reply<Entitlements> {
        let found = entitlements::of(&member.billing, id.0).await?;
        reply(Entitlements {
            tenant_id: id.0,
            access: Choice(found.access),
            access_until: found.access_until.map(Wire),
            holds: found.holds.into_iter().map(Hold::from).collect(),
            subscription_id: found.subscription_id,
            subscription_status: found.subscription_status.map(Choice),
            plan: found.plan.map(|plan| PlanRef {
                id: plan.id,
                name: plan.name,
                slug: plan.slug,
            }),
            features: found.features,
            flags: found.flags,
            usage: found
                .usage
                .into_iter()
                .filter_map(|usage| {
                    Some((usage.meter.clone(), MeterUsage::of(usage, found.currency?)))
                })
                .collect(),
            seats: Seats {
                paid: found.seats_paid,
                used: found.seats_used,
            },
        })
    }
}

#[derive(Object)]
struct Entitlements {
    tenant_id: Uuid,
    /// The host app decides what `restricted` hides.
    access: Choice<Access>,
    /// Time that Dunlin has granted, whatever the subscription's state.
    access_until: Option<Moment>,
    holds: Vec<Hold>,
    /// The current subscription.
    subscription_id: Option<Uuid>,
    subscription_status: Option<Choice<SubscriptionStatus>>,
    plan: Option<PlanRef>,
    /// The plan's features, each a boolean, an integer or a string.
    features: BTreeMap<String, Value>,
    /// Each flag's default, then the tenant's `settings.features`, then an override.
    flags: BTreeMap<String, bool>,
    seats: Seats,
    /// By meter, for those that the plan prices.
    usage: BTreeMap<String, MeterUsage>,
}

#[derive(Object)]
struct Seats {
    paid: i64,
    /// The active members who have accepted their invitation.
    used: i64,
}
