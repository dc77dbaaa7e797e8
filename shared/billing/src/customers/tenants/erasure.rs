//! Erasing a canceled tenant's personal data: from its account, and from all that quotes them.

use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_domain::notifications::Notice;
use dunlin_outbound::mail::Mailer;
use sqlx::PgConnection;
use sqlx::types::Json;
use uuid::Uuid;

use crate::Billing;
use crate::transaction::{BillingTransaction, Scope};

pub(crate) async fn erase(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant_id: Uuid,
    cause: &Cause,
) -> Result<()> {
    // Before the tenant's lock, which is the order in which applying events takes them.
    erase_events(connection, tenant_id).await?;
    let mut accounts = BillingTransaction::open_with(
        billing,
        connection,
        &[tenant_id],
        &Scope::history(tenant_id),
    )
    .await?;
    accounts.transact(tenant_id, cause, |account, context| {
        account.erase(context);
        Ok(())
    })?;
    erase_mail_files(billing, connection, tenant_id).await?;
    // Before saving, so that the webhook which announces the erasure stays.
    delete_personal_rows(connection, tenant_id).await?;
    accounts.save(connection).await?;
    // After saving, since the erasure's own audit rows hold the old values.
    erase_people(connection, tenant_id).await?;
    dunlin_queue::jobs::erase_errors_of(connection, tenant_id).await
}

/// An event of a type that Dunlin does not use has no tenant, but still names the customer.
async fn erase_events(connection: &mut PgConnection, tenant_id: Uuid) -> Result<()> {
    sqlx::query!(
        r#"UPDATE events SET body = '{}', waits_for = NULL
           WHERE status <> 'pending' AND (
               tenant_id = $1 OR tenant_id IS NULL AND EXISTS (
                   SELECT FROM gateway_customers
                   WHERE tenant_id = $1 AND strpos(body, '"' || customer_id || '"') > 0
               )
           )"#,
        tenant_id,
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// Those of the tenant, and of the members who go with it. First, since only their rows name them.
async fn erase_mail_files(
    billing: &Billing,
    connection: &mut PgConnection,
    tenant_id: Uuid,
) -> Result<()> {
    let mails = sqlx::query!(
        r#"SELECT id, notice AS "notice: Json<Notice>" FROM mails WHERE tenant_id = $1 OR recipient IN (
               SELECT email FROM users JOIN memberships ON user_id = id
               WHERE tenant_id = $1 AND users.role IS NULL
                 AND NOT EXISTS (SELECT FROM memberships WHERE user_id = users.id AND tenant_id <> $1)
           )"#,
        tenant_id
    );
    let mails = mails.fetch_all(connection).await?;
    let files = Vec::from_iter(mails.iter().map(|mail| (mail.id, mail.notice.kind)));
    Mailer::erase(&billing.config.mail_folder, &files).await
}

async fn delete_personal_rows(connection: &mut PgConnection, tenant_id: Uuid) -> Result<()> {
    sqlx::query!(
        "WITH no_mails AS (DELETE FROM mails WHERE tenant_id = $1),
            no_tokens AS (DELETE FROM user_tokens WHERE tenant_id = $1),
            no_operations AS (DELETE FROM operations WHERE tenant_id = $1 AND status <> 'pending'),
            no_order AS (DELETE FROM provisionings WHERE tenant_id = $1),
            no_stores AS (DELETE FROM stores WHERE tenant_id = $1),
              no_resources AS (DELETE FROM resources WHERE tenant_id = $1),
         no_codes AS (
             DELETE FROM payment_codes
             WHERE invoice_id IN (SELECT id FROM invoices WHERE tenant_id = $1)
         ),
         no_setups AS (DELETE FROM method_setups WHERE tenant_id = $1),
         no_passes AS (DELETE FROM portal_passes WHERE tenant_id = $1),
         no_comments AS (UPDATE cancellations SET comment = NULL WHERE tenant_id = $1),
         no_payers AS (UPDATE bank_transactions SET payer = '', payer_account = '', text = '' WHERE tenant_id = $1),
            no_usage AS (UPDATE usage_accounts SET is_erased = true WHERE tenant_id = $1),
         no_properties AS (UPDATE usage_events SET properties = '{}', message = NULL WHERE tenant_id = $1),
         no_values AS (DELETE FROM usage_values WHERE tenant_id = $1),
         spared AS (SELECT vat_id FROM tax_postings WHERE tenant_id = $1 AND vat_id IS NOT NULL),
         no_names AS (UPDATE vat_checks SET name = NULL, address = NULL WHERE tenant_id = $1 AND vat_id IN (TABLE spared)),
         no_checks AS (DELETE FROM vat_checks WHERE tenant_id = $1 AND vat_id NOT IN (TABLE spared)),
        no_metrics AS (DELETE FROM tenant_metrics WHERE tenant_id = $1),
            no_overrides AS (DELETE FROM flag_overrides WHERE tenant_id = $1)
        DELETE FROM deliveries WHERE tenant_id = $1",
        tenant_id,
    )
    .execute(connection)
    .await?;
    Ok(())
}

/// A member who is not staff and belongs to no other tenant goes with this one.
async fn erase_people(connection: &mut PgConnection, tenant_id: Uuid) -> Result<()> {
    sqlx::query!(
        "WITH former AS (
            DELETE FROM memberships WHERE tenant_id = $1 RETURNING user_id
        ), gone AS (
            DELETE FROM users
            WHERE id IN (SELECT user_id FROM former) AND role IS NULL
                AND NOT EXISTS (SELECT FROM memberships WHERE user_id = id AND tenant_id <> $1)
            RETURNING id, email
        ), no_mails AS (
            DELETE FROM mails WHERE recipient IN (SELECT email FROM gone)
        ), quoted AS (
            SELECT id, actor_id IN (
                SELECT id FROM users WHERE role IS NULL AND id IN (SELECT user_id FROM former)
            ) AS by_member
            FROM audit_log
            WHERE tenant_id = $1
                OR entity_type = 'user' AND entity_id IN (SELECT id FROM gone)
        )
        UPDATE audit_log
        SET entity_name = CASE WHEN entity_type IN ('invoice', 'credit_note', 'mail') THEN entity_name END,
            changes = NULL,
            actor_name = CASE WHEN by_member THEN 'Erased' ELSE actor_name END,
            ip_address = CASE WHEN by_member THEN NULL ELSE ip_address END,
            user_agent = CASE WHEN by_member THEN NULL ELSE user_agent END
        FROM quoted
        WHERE audit_log.id = quoted.id",
        tenant_id,
    )
    .execute(connection)
    .await?;
    Ok(())
}
