//! Locking the coupons that a change names, and storing their redemptions.

use dunlin_domain::subscription::Coupon;
use dunlin_domain::{Result, Timestamp};
use sqlx::PgConnection;

use super::LockedAccount;

/// After the tenants' locks. Of two who ask for the last redemption, the second waits here and then sees it gone.
pub(super) async fn lock(connection: &mut PgConnection, codes: &[String]) -> Result<Vec<Coupon>> {
    if codes.is_empty() {
        return Ok(Vec::new());
    }
    let codes = Vec::from_iter(codes.iter().map(|code| code.trim().to_ascii_uppercase()));
    let coupons = sqlx::query_as!(
        Coupon,
        "SELECT * FROM coupons WHERE upper(code) = ANY($1) ORDER BY id FOR NO KEY UPDATE",
        &codes
    );
    Ok(coupons.fetch_all(connection).await?)
}

pub(super) async fn save_redemptions(
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
    now: Timestamp,
) -> Result<()> {
    for LockedAccount {
        stored, current, ..
    } in accounts
        .iter()
        .filter(|locked| locked.stored.coupon_ids != locked.current.coupon_ids)
    {
        sqlx::query!(
            "WITH given_back AS (
                DELETE FROM coupon_redemptions WHERE tenant_id = $1 AND coupon_id = ANY($2) AND coupon_id <> ALL($3)
                RETURNING coupon_id, -1 AS change
            ), redeemed AS (
                INSERT INTO coupon_redemptions SELECT $1, unnest($3::uuid[]), $4 ON CONFLICT DO NOTHING
                RETURNING coupon_id, 1 AS change
            )
            UPDATE coupons SET times_redeemed = times_redeemed + change
            FROM (TABLE given_back UNION ALL TABLE redeemed) AS changes WHERE id = coupon_id",
            stored.tenant.id, &stored.coupon_ids, &current.coupon_ids, now)
        .execute(&mut *connection).await?;
    }
    Ok(())
}
