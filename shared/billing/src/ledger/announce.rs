//! Turning the effects of a change into audit rows, mail and webhooks.

use dunlin_domain::Result;
use dunlin_domain::books::{Books, Context, Effects};
use dunlin_domain::cause::Cause;
use dunlin_domain::change::{Action, Change, Entity};
use dunlin_domain::notice::Notice;
use dunlin_identity::{audit, staff};
use dunlin_outbound::mail::{self, Mail};
use sqlx::PgConnection;

use super::Account;
use crate::{Billing, alerts, members, paying, webhooks};

pub(super) async fn effects(
    billing: &Billing,
    connection: &mut PgConnection,
    accounts: &[Account],
    context: &Context,
) -> Result<()> {
    let all: Vec<(&Books, &Effects, &Cause)> = (accounts.iter())
        .flat_map(|account| {
            account
                .effects
                .iter()
                .map(|(effects, cause)| (&account.books, effects, cause))
        })
        .collect();
    let (mut changes, mut notices, mut occurrences) = (Vec::new(), Vec::new(), Vec::new());
    for (books, effects, cause) in all {
        changes.extend(
            effects
                .changes
                .iter()
                .map(|change| (named(change, books), cause)),
        );
        for mut notice in effects.notices.iter().map(|pending| books.word(pending)) {
            if let Some(invoice) = &mut notice.invoice {
                invoice.page_url = Some(paying::page_url(billing, invoice.id));
            }
            let posted =
                Change::new(Action::Posted, Entity::Mail, None).named(notice.kind.to_string());
            changes.push((posted.of_tenant(books.tenant.id), cause));
            notices.push((books, notice, cause));
        }
        for alert in &effects.alerts {
            alerts::raise(
                billing,
                connection,
                &books.tenant,
                alert,
                cause,
                context.now,
            )
            .await?;
        }
        occurrences.extend(
            effects
                .occurrences
                .iter()
                .map(|occurrence| (books, occurrence, cause)),
        );
    }
    audit::record_all(connection, &changes, context.now).await?;
    post_notices(connection, notices).await?;
    webhooks::publish(billing, connection, &occurrences, context).await
}

fn named(change: &Change, books: &Books) -> Change {
    if change.entity_name.is_some() {
        return change.clone();
    }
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
async fn post_notices(
    connection: &mut PgConnection,
    notices: Vec<(&Books, Notice, &Cause)>,
) -> Result<()> {
    if notices.is_empty() {
        return Ok(());
    }
    let tenant_ids = Vec::from_iter(notices.iter().map(|(books, ..)| books.tenant.id));
    let owners = members::owner_addresses(connection, &tenant_ids).await?;
    let mut mails = Vec::new();
    for (Books { tenant, .. }, notice, cause) in notices {
        if notice.kind.is_for_staff() {
            staff::alert(connection, Some(tenant.id), &notice, cause).await?;
            continue;
        }
        let payers = tenant.payers(owners.get(&tenant.id).map_or(&[], Vec::as_slice));
        // With nobody to tell, a hold would wait for ever. Its job finds that out, and lets it begin.
        let nobody = [String::new()];
        let is_hold = notice.kind.announces().is_some();
        let payers = if payers.is_empty() && is_hold {
            &nobody
        } else {
            payers
        };
        for payer in payers {
            mails.push((
                Mail::new(Some(tenant.id), payer, tenant.locale, notice.clone()),
                cause.correlation_id(),
            ));
        }
    }
    mail::post(connection, &mails).await
}
