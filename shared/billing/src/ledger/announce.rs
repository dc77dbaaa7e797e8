//! Turning the effects of a change into audit rows and mail.

use dunlin_domain::books::Books;
use dunlin_domain::cause::Cause;
use dunlin_domain::change::{Change, Entity};
use dunlin_domain::notice::NoticeKind;
use dunlin_domain::tenant::Locale;
use dunlin_domain::{Result, Timestamp};
use dunlin_identity::{audit, users};
use dunlin_outbound::mail::{self, Mail};
use sqlx::PgConnection;
use uuid::Uuid;

use super::Account;
use crate::members;

pub(super) async fn effects(
    connection: &mut PgConnection,
    accounts: &[Account],
    now: Timestamp,
) -> Result<()> {
    let mut changes: Vec<(Change, &Cause)> = Vec::new();
    for Account { books, effects, .. } in accounts {
        for (effects, cause) in effects {
            changes.extend(
                effects
                    .changes
                    .iter()
                    .map(|change| (named(change, books), cause)),
            );
        }
    }
    audit::record_all(connection, &changes, now).await?;
    post_notices(connection, accounts).await
}

fn named(change: &Change, books: &Books) -> Change {
    let invoice_id = match change.entity {
        Entity::Invoice => change.entity_id,
        Entity::Payment => (books.payments.iter())
            .find(|payment| Some(payment.id) == change.entity_id)
            .and_then(|payment| payment.invoice_id),
        _ => None,
    };
    let invoice = invoice_id.and_then(|id| books.invoice(id));
    change
        .clone()
        .named(invoice.map_or_else(|| books.tenant.name.clone(), |invoice| invoice.label()))
}

/// A notice goes to the billing profile's address, else to each owner.
async fn post_notices(connection: &mut PgConnection, accounts: &[Account]) -> Result<()> {
    let has_notices = |account: &&Account| {
        account
            .effects
            .iter()
            .any(|(effects, _)| !effects.notices.is_empty())
    };
    let tenant_ids: Vec<Uuid> = accounts
        .iter()
        .filter(has_notices)
        .map(|account| account.books.tenant.id)
        .collect();
    if tenant_ids.is_empty() {
        return Ok(());
    }
    let owners = members::owner_addresses(connection, &tenant_ids).await?;
    let mut mails = Vec::new();
    for Account { books, effects, .. } in accounts {
        let tenant = &books.tenant;
        let payers = (tenant.profile.email.clone().map(|address| vec![address]))
            .unwrap_or_else(|| owners.get(&tenant.id).cloned().unwrap_or_default());
        for (effects, cause) in effects {
            for notice in effects.notices.iter().map(|pending| books.word(pending)) {
                let (recipients, locale) = match notice.kind {
                    NoticeKind::CancelByHand => (
                        users::super_admin_addresses(&mut *connection).await?,
                        Locale::En,
                    ),
                    _ => (payers.clone(), tenant.locale),
                };
                let mail_to = |recipient: &String| {
                    Mail::new(Some(tenant.id), recipient, locale, notice.clone())
                };
                mails.extend(
                    recipients
                        .iter()
                        .map(|recipient| (mail_to(recipient), cause.correlation_id())),
                );
            }
        }
    }
    mail::post(connection, &mails).await
}
