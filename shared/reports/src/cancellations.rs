//! Why payers cancel, and how many an offer keeps.

use dunlin_billing::{Billing, Days};
use dunlin_domain::portal::CancellationReason;
use dunlin_domain::{Result, Timestamp};
use dunlin_queue::browse;
use uuid::Uuid;

const COMMENTS_LISTED: i64 = 100;

/// Those who set out to cancel for one reason.
pub struct ReasonCount {
    /// Absent for subscriptions that were canceled outside the portal.
    pub reason: Option<CancellationReason>,
    pub total: i64,
    pub offered: i64,
    pub stayed: i64,
    /// They canceled, and then took it back.
    pub resumed: i64,
}

pub struct Comment {
    pub tenant_id: Uuid,
    pub tenant_name: String,
    pub reason: CancellationReason,
    pub text: String,
    pub created_at: Timestamp,
}

/// The most frequent first.
pub async fn by_reason(billing: &Billing, days: Days) -> Result<Vec<ReasonCount>> {
    let (from, until) = days.bounds(billing.zone())?;
    let rows = sqlx::query_as!(
        ReasonCount,
        r#"SELECT reason AS "reason: CancellationReason", count(*) AS "total!", count(offer) AS "offered!",
            count(*) FILTER (WHERE has_stayed) AS "stayed!", count(*) FILTER (WHERE has_resumed) AS "resumed!"
        FROM (
            SELECT own.created_at, reason, offer, has_stayed, NOT has_stayed AND (
                canceled_at IS NULL AND ended_at IS NULL
                OR EXISTS (SELECT FROM cancellations AS later WHERE later.tenant_id = own.tenant_id AND later.subscription_id = own.subscription_id AND later.id > own.id)
            ) AS has_resumed
            FROM cancellations AS own JOIN subscriptions ON subscriptions.id = subscription_id
            UNION ALL
            SELECT canceled_at, NULL, NULL, false, false FROM subscriptions
            WHERE canceled_at IS NOT NULL AND status <> 'incomplete_expired'
                AND id NOT IN (SELECT subscription_id FROM cancellations WHERE NOT has_stayed)
                AND id NOT IN (SELECT replaces_id FROM subscriptions WHERE replaces_id IS NOT NULL AND status <> 'incomplete_expired')
        ) AS both_kinds
        WHERE ($1::timestamptz IS NULL OR created_at >= $1) AND ($2::timestamptz IS NULL OR created_at < $2)
        GROUP BY reason ORDER BY 2 DESC, reason"#,
        from,
        until
    );
    Ok(rows.fetch_all(&mut *browse(&billing.pool).await?).await?)
}

/// The latest, newest first.
pub async fn comments(billing: &Billing, days: Days) -> Result<Vec<Comment>> {
    let (from, until) = days.bounds(billing.zone())?;
    let rows = sqlx::query_as!(
        Comment,
        r#"SELECT tenant_id, name AS tenant_name, reason AS "reason: CancellationReason", comment AS "text!", cancellations.created_at
        FROM cancellations JOIN tenants ON tenants.id = tenant_id
        WHERE comment IS NOT NULL AND ($1::timestamptz IS NULL OR cancellations.created_at >= $1) AND ($2::timestamptz IS NULL OR cancellations.created_at < $2)
        ORDER BY cancellations.id DESC LIMIT $3"#,
        from,
        until,
        COMMENTS_LISTED
    );
    Ok(rows.fetch_all(&mut *browse(&billing.pool).await?).await?)
}
