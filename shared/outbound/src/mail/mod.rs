//! The outbox. A mail is stored with the change that causes it, and a job sends it.

pub mod records;
mod transport;

use dunlin_documents::mail::MailBody;
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::locale::Locale;
use dunlin_domain::notifications::Notice;
use dunlin_domain::notifications::Wording;
use dunlin_queue::{Job, Queue};
use serde::{Deserialize, Serialize};
use sqlx::{PgConnection, PgPool};
use uuid::Uuid;

use crate::Keyring;

pub use transport::{Attachment, Letterhead, Mailer};

#[derive(Debug, Serialize)]
pub struct Mail {
    pub id: Uuid,
    pub tenant_id: Option<Uuid>,
    pub recipient: String,
    pub locale: Locale,
    pub notice: Notice,
    /// An encrypted link or code that only the recipient may know.
    pub sealed_secret: Option<String>,
}

impl Mail {
    pub fn new(tenant_id: Option<Uuid>, recipient: &str, locale: Locale, notice: Notice) -> Self {
        let recipient = recipient.to_owned();
        Self {
            id: Uuid::now_v7(),
            tenant_id,
            recipient,
            locale,
            notice,
            sealed_secret: None,
        }
    }
}

#[derive(Debug, Serialize, Deserialize)]
pub struct SendMail {
    pub mail_id: Uuid,
    pub tenant_id: Option<Uuid>,
}

impl Job for SendMail {
    const KIND: &'static str = "send_mail";
    const QUEUE: Queue = Queue::Mail;

    fn tenant_id(&self) -> Option<Uuid> {
        self.tenant_id
    }
}

/// Stores mails, each with its correlation id, and enqueues their jobs.
pub async fn post(connection: &mut PgConnection, mails: &[(Mail, &str)]) -> Result<()> {
    if mails.is_empty() {
        return Ok(());
    }
    let rows: Vec<&Mail> = mails.iter().map(|(mail, _)| mail).collect();
    sqlx::query!(
        "INSERT INTO mails SELECT * FROM jsonb_populate_recordset(NULL::mails, $1)",
        serde_json::to_value(rows)?,
    )
    .execute(&mut *connection)
    .await?;
    let jobs = (mails.iter()).map(|(mail, correlation_id)| {
        (
            SendMail {
                mail_id: mail.id,
                tenant_id: mail.tenant_id,
            },
            *correlation_id,
        )
    });
    dunlin_queue::enqueue_all(connection, jobs.collect()).await
}

/// Posts a mail with a link or a code in it, which is stored encrypted until it is sent.
pub async fn post_secret(
    connection: &mut PgConnection,
    keyring: &Keyring,
    mail: Mail,
    secret: &str,
    cause: &Cause,
) -> Result<()> {
    let mail = Mail {
        sealed_secret: Some(keyring.seal(secret)?),
        ..mail
    };
    post(connection, &[(mail, cause.correlation_id())]).await
}

/// A mail about access that a later one has overtaken is no longer true, and is not sent.
pub async fn unsent(pool: &PgPool, mail_id: Uuid) -> Result<Option<Mail>> {
    let unsent = sqlx::query_as!(
        Mail,
        "SELECT id, tenant_id, recipient, locale, notice, sealed_secret FROM mails
         WHERE id = $1 AND sent_at IS NULL AND NOT EXISTS (
             SELECT FROM mails AS later
             WHERE later.tenant_id = mails.tenant_id AND later.id > mails.id
               AND later.recipient = mails.recipient AND later.sent_at IS NOT NULL
               AND ARRAY[later.notice ->> 'kind', mails.notice ->> 'kind']
                   <@ ARRAY['restricted', 'suspended', 'restored']
         )",
        mail_id,
    );
    Ok(unsent.fetch_optional(pool).await?)
}

/// A crash between sending and noting it sends the mail again, under the same Message-ID.
pub async fn note_sent(pool: &PgPool, mail: &Mail, wording: Option<&Wording>) -> Result<()> {
    let body = MailBody::new(&mail.notice, mail.locale, wording, None, "");
    sqlx::query!(
        "UPDATE mails SET sent_at = now(), sealed_secret = NULL, subject = $2, text = $3 WHERE id = $1",
        mail.id,
        body.subject,
        body.text()
    )
    .execute(pool)
    .await?;
    Ok(())
}

/// Whether a later mail went out after this one had waited for a day, so that the server is not at fault.
pub async fn is_overtaken(pool: &PgPool, id: Uuid) -> Result<bool> {
    let written_at = id.get_timestamp().map(|moment| moment.to_unix().0 as f64);
    let later = sqlx::query_scalar!(
        r#"SELECT EXISTS (SELECT FROM mails WHERE id > $1 AND sent_at > to_timestamp($2) + interval '1 day') AS "exists!""#,
        id,
        written_at,
    );
    Ok(later.fetch_one(pool).await?)
}

/// For one that is no longer true.
pub async fn drop_unsent(pool: &PgPool, mail_id: Uuid) -> Result<()> {
    sqlx::query!(
        "DELETE FROM mails WHERE id = $1 AND sent_at IS NULL",
        mail_id
    )
    .execute(pool)
    .await?;
    Ok(())
}

/// Everyone who gets the same notice in a mail that was posted with this one or later. The first
/// eight digits of an id tell the minute in which it was made.
pub async fn recipients_of_copies(
    connection: &mut PgConnection,
    mail: &Mail,
) -> Result<Vec<String>> {
    let recipients = sqlx::query_scalar!(
        "SELECT copy.recipient FROM mails JOIN mails AS copy USING (tenant_id, notice)
         WHERE mails.id = $1 AND left(copy.id::text, 8) >= left(mails.id::text, 8)",
        mail.id
    );
    Ok(recipients.fetch_all(connection).await?)
}

pub async fn readdress(connection: &mut PgConnection, mail: &Mail) -> Result<()> {
    sqlx::query!(
        "UPDATE mails SET recipient = $2 WHERE id = $1",
        mail.id,
        mail.recipient
    )
    .execute(connection)
    .await?;
    Ok(())
}
