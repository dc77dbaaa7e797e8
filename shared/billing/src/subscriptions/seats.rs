//! Activating and deactivating members, together with the seats that are paid for them.

use dunlin_domain::audit::Cause;
use dunlin_domain::subscription::{SeatChange, SeatRequest, SubscriptionStatus};
use dunlin_domain::{Error, Reason, Result};
use dunlin_identity::audit;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::customers::members::{self, Member, MemberEdit};
use crate::customers::tenants;
use crate::transaction::{BillingTransaction, Outcome};
use crate::{Billing, subscriptions};

pub struct SeatCounts {
    pub change: SeatChange,
    pub active_members: i64,
}

/// `counted` is the number of seats in use, for an app that keeps its people itself.
pub async fn sync(
    billing: &Billing,
    tenant_id: Uuid,
    counted: Option<i64>,
    cause: &Cause,
) -> Result<Outcome<SeatCounts>> {
    change(billing, tenant_id, SeatRequest::Sync, None, counted, cause).await
}

pub async fn add(
    billing: &Billing,
    tenant_id: Uuid,
    user_id: Uuid,
    cause: &Cause,
) -> Result<Outcome<SeatCounts>> {
    change(
        billing,
        tenant_id,
        SeatRequest::Add,
        Some(user_id),
        None,
        cause,
    )
    .await
}

pub async fn remove(
    billing: &Billing,
    tenant_id: Uuid,
    user_id: Uuid,
    cause: &Cause,
) -> Result<Outcome<SeatCounts>> {
    change(
        billing,
        tenant_id,
        SeatRequest::Remove,
        Some(user_id),
        None,
        cause,
    )
    .await
}

/// The members are changed and counted under the tenant's lock, so no two requests count alike.
async fn change(
    billing: &Billing,
    tenant_id: Uuid,
    request: SeatRequest,
    user_id: Option<Uuid>,
    counted: Option<i64>,
    cause: &Cause,
) -> Result<Outcome<SeatCounts>> {
    let mut transaction = billing.pool.begin().await?;
    let mut accounts = BillingTransaction::open(billing, &mut transaction, &[tenant_id]).await?;
    accounts.get(tenant_id)?;
    let all = members::list(&mut *transaction, tenant_id).await?;
    if all.is_empty() && request == SeatRequest::Sync && counted.is_none() {
        return Err(Error::invalid(
            "quantity",
            "Is required, since the tenant has no members in Dunlin to count.",
        ));
    }
    let before = count_active(&all);
    if let Some(user_id) = user_id {
        seat(
            billing,
            &mut transaction,
            tenant_id,
            user_id,
            request == SeatRequest::Add,
            cause,
        )
        .await?;
    }
    let active_members = count_active(&members::list(&mut *transaction, tenant_id).await?);
    let (change, ids) = accounts.transact(tenant_id, cause, |account, context| {
        // Removing someone who filled no seat, as a repeat of the request does, frees none.
        let is_idle = request == SeatRequest::Remove && active_members == before;
        let change = if is_idle {
            SeatChange::default()
        } else {
            account.change_seats(request, counted.unwrap_or(active_members), context)?
        };
        Ok((change, billing.accept_operations(account)?))
    })?;
    accounts.save(&mut transaction).await?;
    transaction.commit().await?;
    let outcome = billing
        .outcome(
            SeatCounts {
                change,
                active_members,
            },
            &ids,
        )
        .await;
    if let (Err(Error::Gateway(_)), Some(user_id)) = (&outcome, user_id)
        && active_members != before
    {
        // The caller is told that it failed, so the member goes back to how they were.
        let edit = MemberEdit {
            role: None,
            active: Some(active_members < before),
        };
        members::edit(billing, tenant_id, user_id, edit, cause).await?;
    }
    outcome
}

async fn seat(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant_id: Uuid,
    user_id: Uuid,
    active: bool,
    cause: &Cause,
) -> Result<()> {
    let (member, change) = members::store(
        connection,
        tenant_id,
        user_id,
        MemberEdit {
            role: None,
            active: Some(active),
        },
    )
    .await?;
    if active && member.joined_at.is_none() {
        return Err(Error::conflict(
            Reason::InvitationPending,
            "The user has not accepted their invitation yet.",
        ));
    }
    let now = billing.now(&mut *connection).await?;
    audit::record(connection, change, cause, now).await
}

fn count_active(members: &[Member]) -> i64 {
    members
        .iter()
        .filter(|member| member.active && member.joined_at.is_some())
        .count() as i64
}

pub struct Usage {
    pub paid_seats: i64,
    pub active_members: i64,
    pub all_members: i64,
    /// Whether a sync would change what is paid for.
    pub needs_sync: bool,
    pub status: Option<SubscriptionStatus>,
}

pub async fn usage(billing: &Billing, tenant_id: Uuid) -> Result<Usage> {
    let current = match tenants::find(billing, tenant_id)
        .await?
        .tenant
        .subscription_id
    {
        Some(id) => Some(subscriptions::find(billing, id).await?.subscription),
        None => None,
    };
    let members = members::list(&billing.pool, tenant_id).await?;
    let (active_members, running) = (
        count_active(&members),
        current
            .as_ref()
            .filter(|current| current.status.gives_access()),
    );
    let seats = running
        .map(|running| &running.items)
        .filter(|items| items.counts_seats());
    Ok(Usage {
        paid_seats: (current.as_ref())
            .map_or(0, |current| current.items.paid_seats(current.status)),
        active_members,
        all_members: members.len() as i64,
        needs_sync: !members.is_empty()
            && seats
                .is_some_and(|items| items.quantity() != active_members.max(items.minimum_seats())),
        status: current.map(|current| current.status),
    })
}
