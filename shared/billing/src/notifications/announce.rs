//! Turning the effects of a change into mail, alerts and webhooks.

use dunlin_domain::Result;
use dunlin_domain::account::{Context, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::notifications::Notice;
use dunlin_identity::staff;
use dunlin_outbound::mail::{self, Mail};
use sqlx::PgConnection;

use super::{alerts, pay_links, recipients, webhooks};
use crate::Billing;
use crate::transaction::LockedAccount;

pub(crate) async fn effects(
    billing: &Billing,
    connection: &mut PgConnection,
    accounts: &[LockedAccount],
    context: &Context,
) -> Result<()> {
    let (mut notices, mut webhooks) = (Vec::new(), Vec::new());
    for (account, effects, cause) in
        Vec::from_iter(accounts.iter().flat_map(LockedAccount::effects))
    {
        for mut notice in effects
            .notices
            .iter()
            .map(|pending| account.complete_notice(pending))
        {
            pay_links::add_to(billing, &mut notice);

            notices.push((account, notice, cause));
        }
        for alert in &effects.alerts {
            alerts::raise(
                billing,
                connection,
                &account.tenant,
                alert,
                cause,
                context.now,
            )
            .await?;
        }
        webhooks.extend(
            effects
                .webhooks
                .iter()
                .map(|webhook| (account, webhook, cause)),
        );
    }

    post_notices(connection, notices).await?;
    webhooks::publish(billing, connection, &webhooks, context).await
}

/// A notice goes to the billing profile's address, else to each owner.
async fn post_notices(
    connection: &mut PgConnection,
    notices: Vec<(&TenantAccount, Notice, &Cause)>,
) -> Result<()> {
    if notices.is_empty() {
        return Ok(());
    }
    let tenant_ids = Vec::from_iter(notices.iter().map(|(account, ..)| account.tenant.id));
    let owners = recipients::owner_addresses(connection, &tenant_ids).await?;
    let mut mails = Vec::new();
    for (TenantAccount { tenant, .. }, notice, cause) in notices {
        if notice.kind.is_for_staff() {
            staff::alert(connection, Some(tenant.id), &notice, cause).await?;
            continue;
        }
        let mut payers = tenant.payers(owners.get(&tenant.id).map_or(&[], Vec::as_slice));
        // With nobody to tell, a hold would wait for ever. Its job finds that out, and lets it begin.
        if payers.is_empty() && notice.kind.announces().is_some() {
            payers.push(String::new());
        }
        for payer in &payers {
            mails.push((
                Mail::new(Some(tenant.id), payer, tenant.locale, notice.clone()),
                cause.correlation_id(),
            ));
        }
    }
    mail::post(connection, &mails).await
}
