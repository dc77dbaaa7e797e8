//! The limit on guessing coupons' codes.

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::role::Actor;
use dunlin_identity::rate_limit::Limit;
use uuid::Uuid;

use crate::Billing;

const WRONG_CODES_AN_HOUR: i32 = 10;
/// The host app passes on the codes of all who sign up, and one guesser must not lock them out for long.
const WRONG_CODES_OF_STAFF_A_MINUTE: i32 = 20;

/// Counts a code that no coupon has. Past the limit a right one is refused too, or the answer would give it away.
pub(crate) async fn admit(
    billing: &Billing,
    code: Option<&str>,
    tenant_id: Option<Uuid>,
    actor: Actor,
    cause: &Cause,
) -> Result<()> {
    let Some(code) = code else { return Ok(()) };
    let caller = format!("coupons by {}", cause.actor_id.unwrap_or_default());
    let of_caller = match actor {
        Actor::Staff => Limit::per_minute(WRONG_CODES_OF_STAFF_A_MINUTE, caller),
        Actor::Customer => Limit::per_hour(WRONG_CODES_AN_HOUR, caller),
    };
    let of_tenant =
        tenant_id.map(|id| Limit::per_hour(WRONG_CODES_AN_HOUR, format!("coupons for {id}")));
    let known = sqlx::query!(
        "SELECT id FROM coupons WHERE upper(code) = $1 AND is_active",
        code.to_ascii_uppercase()
    );
    let is_known = known.fetch_optional(&billing.pool).await?.is_some();
    for limit in of_tenant.into_iter().chain([of_caller]) {
        match is_known {
            true => limit.require_room(&billing.pool).await?,
            false => limit.take(&billing.pool).await?,
        }
    }
    Ok(())
}
