use dunlin_billing::subscriptions::seats::{self, SeatCounts};
use dunlin_billing::transaction::Outcome;
use dunlin_domain::subscription::SubscriptionStatus;
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use crate::access::{Member, OfTenant, OwnerOfNamed};
use crate::error::ApiError;
use crate::platform::{Changed, changed};
use crate::wire::{Body, Choice};

pub struct Routes;

#[OpenApi(prefix_path = "/api/seats", tag = "Tag::Seats")]
impl Routes {
    /// Make the paid seats equal the active members
    ///
    /// Seats beyond those that this period has paid for are prorated, and none is credited. A flat
    /// price stays as it is.
    /// - 404: No tenant has this id.
    /// - 409: The tenant has no active subscription.
    #[oai(path = "/sync", method = "post", operation_id = "syncSeats")]
    async fn sync(
        &self,
        owner: OwnerOfNamed,
        Body(body): Body<OfOneTenant>,
    ) -> Result<Changed<SeatCount>, ApiError> {
        owner.require_tenant(body.tenant_id).await?;
        let outcome =
            seats::sync(&owner.billing, body.tenant_id, body.quantity, &owner.cause).await?;
        Ok(changed(&outcome, SeatCount::new(body.tenant_id, &outcome)))
    }

    /// Activate a member, and pay for their seat
    ///
    /// The paid seats become the greater of what they were and the active members.
    /// - 404: The tenant has no such member.
    /// - 409: The user has not accepted their invitation.
    #[oai(path = "/add", method = "post", operation_id = "addSeat")]
    async fn add(
        &self,
        owner: OwnerOfNamed,
        Body(body): Body<OfOneMember>,
    ) -> Result<Changed<SeatCount>, ApiError> {
        owner.require_tenant(body.tenant_id).await?;
        let outcome =
            seats::add(&owner.billing, body.tenant_id, body.user_id, &owner.cause).await?;
        Ok(changed(&outcome, SeatCount::new(body.tenant_id, &outcome)))
    }

    /// Deactivate a member, and give up their seat
    ///
    /// Nothing is credited, so filling the seat again in this period costs nothing.
    /// - 404: The tenant has no such member.
    /// - 409: It would leave the tenant without an owner.
    #[oai(path = "/remove", method = "post", operation_id = "removeSeat")]
    async fn remove(
        &self,
        owner: OwnerOfNamed,
        Body(body): Body<OfOneMember>,
    ) -> Result<Changed<RemovedSeat>, ApiError> {
        owner.require_tenant(body.tenant_id).await?;
        let outcome =
            seats::remove(&owner.billing, body.tenant_id, body.user_id, &owner.cause).await?;
        Ok(changed(
            &outcome,
            RemovedSeat {
                message: message_of(&outcome, "The seat is removed."),
                user_id: body.user_id,
                tenant_id: body.tenant_id,
                user_active: false,
            },
        ))
    }

    /// Get how many seats are paid for and filled
    #[oai(
        path = "/usage/:tenant_id",
        method = "get",
        operation_id = "getSeatUsage"
    )]
    async fn usage(
        &self,
        member: Member<OfTenant>,
        tenant_id: Path<Uuid>,
    ) -> Result<Json<SeatUsage>, ApiError> {
        let usage = seats::usage(&member.billing, tenant_id.0).await?;
        Ok(Json(SeatUsage {
            tenant_id: tenant_id.0,
            paid_seats: usage.paid_seats,
            active_users: usage.active_members,
            total_users: usage.all_members,
            seats_available: (usage.paid_seats - usage.active_members).max(0),
            needs_sync: usage.needs_sync,
            subscription_status: usage.status.map(Choice),
        }))
    }
}

fn message_of(outcome: &Outcome<SeatCounts>, done: &str) -> String {
    outcome
        .pending()
        .map_or(done, |_| "The change waits for the gateway.")
        .into()
}

#[derive(Object)]
struct OfOneTenant {
    tenant_id: Uuid,
    /// In place of the number of active members, for an app that keeps its people itself.
    #[oai(validator(minimum(value = "1"), maximum(value = "1000000")))]
    quantity: Option<i64>,
}

#[derive(Object)]
struct OfOneMember {
    tenant_id: Uuid,
    user_id: Uuid,
}

#[derive(Object)]
struct SeatCount {
    message: String,
    tenant_id: Uuid,
    previous_quantity: i64,
    new_quantity: i64,
    active_users_count: i64,
}

impl SeatCount {
    fn new(tenant_id: Uuid, outcome: &Outcome<SeatCounts>) -> Self {
        let seating = &outcome.value;
        Self {
            message: message_of(outcome, "The seats are synchronized."),
            tenant_id,
            previous_quantity: seating.change.previous,
            new_quantity: seating.change.new,
            active_users_count: seating.active_members,
        }
    }
}

#[derive(Object)]
struct RemovedSeat {
    message: String,
    user_id: Uuid,
    tenant_id: Uuid,
    user_active: bool,
}

#[derive(Object)]
struct SeatUsage {
    tenant_id: Uuid,
    paid_seats: i64,
    /// Those who are active and have accepted their invitation.
    active_users: i64,
    total_users: i64,
    seats_available: i64,
    /// Whether a sync would change the paid seats.
    needs_sync: bool,
    subscription_status: Option<Choice<SubscriptionStatus>>,
}
