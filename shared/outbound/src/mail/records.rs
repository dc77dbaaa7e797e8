//! Reading the outbox. A mail's secret link or code is never part of it.

use dunlin_documents::mail::MailBody;
use dunlin_domain::Result;
use dunlin_domain::page::{Page, PageRequest};
use sqlx::PgPool;
use uuid::Uuid;

pub struct WrittenMail {
    pub tenant_id: Option<Uuid>,
    pub recipient: String,
    pub subject: String,
    pub text: String,
    pub sent_at: Option<dunlin_domain::Timestamp>,
}

/// Newest first.
pub async fn list(
    pool: &PgPool,
    tenant_id: Option<Uuid>,
    page: PageRequest,
) -> Result<Page<WrittenMail>> {
    let mut connection = dunlin_queue::browse(pool).await?;
    let rows = sqlx::query!(
        "SELECT tenant_id, recipient, locale, notice, sent_at, subject, text FROM mails WHERE $1::uuid IS NULL OR tenant_id = $1
        ORDER BY id DESC LIMIT $2 OFFSET $3",
        tenant_id,
        page.size,
        page.offset()
    );
    let mails = rows
        .fetch_all(&mut *connection)
        .await?
        .into_iter()
        .map(|row| {
            let body = MailBody::new(&row.notice, row.locale, None, None, "");
            WrittenMail {
                tenant_id: row.tenant_id,
                recipient: row.recipient,
                text: row.text.unwrap_or_else(|| body.text()),
                subject: row.subject.unwrap_or(body.subject),
                sent_at: row.sent_at,
            }
        });
    let total = sqlx::query_scalar!(
        r#"SELECT count(*) AS "total!" FROM (SELECT FROM mails WHERE $1::uuid IS NULL OR tenant_id = $1 LIMIT $2) AS counted"#,
        tenant_id,
        page.count_limit
    );
    Ok(page.of(mails.collect(), total.fetch_one(&mut *connection).await?))
}

pub async fn recipient_of(pool: &PgPool, mail_id: Uuid) -> Result<Option<String>> {
    let recipient = sqlx::query_scalar!("SELECT recipient FROM mails WHERE id = $1", mail_id);
    Ok(recipient.fetch_optional(pool).await?)
}
