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
    pub is_sent: bool,
}

/// Newest first.
pub async fn list(pool: &PgPool, page: PageRequest) -> Result<Page<WrittenMail>> {
    let total = sqlx::query_scalar!(r#"SELECT count(*) AS "total!" FROM mails"#);
    let rows = sqlx::query!(
        "SELECT tenant_id, recipient, locale, notice, sent_at FROM mails ORDER BY id DESC LIMIT $1 OFFSET $2",
        page.size,
        page.offset(),
    );
    let mails = rows.fetch_all(pool).await?.into_iter().map(|row| {
        let body = MailBody::new(&row.notice, row.locale, None, "");
        WrittenMail {
            tenant_id: row.tenant_id,
            recipient: row.recipient,
            text: body.text(),
            subject: body.subject,
            is_sent: row.sent_at.is_some(),
        }
    });
    Ok(page.of(mails.collect(), total.fetch_one(pool).await?))
}

pub async fn recipient_of(pool: &PgPool, mail_id: Uuid) -> Result<Option<String>> {
    let recipient = sqlx::query_scalar!("SELECT recipient FROM mails WHERE id = $1", mail_id);
    Ok(recipient.fetch_optional(pool).await?)
}
