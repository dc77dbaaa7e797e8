//! Sending a mail from the outbox. One for a payer first catches up with the account and with who
//! gets the tenant's mail by then.

mod attachments;
pub mod templates;

use dunlin_domain::Reason;
use dunlin_domain::account::{Context, MailService, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::customer::Company;
use dunlin_domain::locale::Locale;
use dunlin_domain::notifications::Wording;
use dunlin_domain::notifications::{Notice, NoticeKind};
use dunlin_domain::text::Email;
use dunlin_domain::{Error, Result};
use dunlin_outbound::mail::{self, Letterhead, Mail, SendMail};
use uuid::Uuid;

use crate::Billing;
use crate::notifications::{pay_links, recipients};
use crate::transaction::{Scope, context, load};

pub async fn send(billing: &Billing, mail_id: Uuid, cause: &Cause) -> Result<()> {
    let (mailer, keyring) = (&billing.config.mailer, &billing.identity.keyring);
    let Some(mut mail) = mail::unsent(&billing.pool, mail_id).await? else {
        return Ok(());
    };
    let hold = mail.tenant_id.zip(mail.notice.kind.announces());
    let is_wanted =
        !mail.notice.kind.is_for_payer() || bring_up_to_date(billing, &mut mail, cause).await?;
    if !is_wanted {
        return mail::drop_unsent(&billing.pool, mail_id).await;
    }
    // An invitation to the staff is about no tenant, and is not the staff's to switch off.
    let template = match mail.tenant_id.filter(|_| mail.notice.kind.has_template()) {
        Some(_) => Some(templates::find(&billing.pool, mail.notice.kind).await?),
        None => None,
    };
    let wording = template
        .as_ref()
        .and_then(|template| template.wordings.0.get(&mail.locale));
    let goes_out =
        !mail.recipient.is_empty() && template.as_ref().is_none_or(|template| template.is_enabled);
    let outcome = if goes_out {
        let company = billing.company(&billing.pool).await?;
        mailer
            .send(
                &mail,
                keyring,
                &letterhead(billing, &company, wording),
                attachments::of(billing, &mail.notice).await?,
            )
            .await
    } else {
        Ok(())
    };
    // An address that takes no mail must not keep a hold off.
    let is_final = match &outcome {
        Err(error) if error.may_pass() && hold.is_some() => {
            mail::is_overtaken(&billing.pool, mail_id).await?
        }
        _ => true,
    };
    match (hold, billing.config.rules.mail) {
        // It is in the folder, which tells nobody. It goes out once there is a server.
        (Some(_), MailService::Missing) => return outcome,
        (Some((tenant_id, access)), _) if is_final => {
            let begin = |account: &mut TenantAccount, _: &Context| {
                account.note_told_of(access);
                Ok(())
            };
            billing.change(tenant_id, cause, begin).await?;
        }
        _ => {}
    }
    outcome?;
    match goes_out {
        true => mail::note_sent(&billing.pool, &mail, wording).await,
        false => mail::drop_unsent(&billing.pool, mail_id).await,
    }
}

fn letterhead<'a>(
    billing: &Billing,
    company: &'a Company,
    wording: Option<&'a Wording>,
) -> Letterhead<'a> {
    Letterhead {
        name: company.name(),
        from: company.mail_from.as_deref(),
        reply_to: company.seller.email.as_deref(),
        logo_url: crate::company::logo_url(billing, company),
        wording,
    }
}

/// At once and not by a job, so that staff see what the server says.
pub async fn send_test(billing: &Billing, recipient: &Email) -> Result<()> {
    let company = billing.company(&billing.pool).await?;
    let notice = Notice::new(
        NoticeKind::Test,
        Some(company.name())
            .filter(|name| !name.is_empty())
            .unwrap_or("Dunlin"),
    );
    let mail = Mail::new(None, recipient.as_str(), Locale::En, notice);
    let sent = billing
        .config
        .mailer
        .send(
            &mail,
            &billing.identity.keyring,
            &letterhead(billing, &company, None),
            Vec::new(),
        )
        .await;
    sent.map_err(|error| Error::conflict(Reason::MailRefused, error.to_string()))
}

/// Whether the mail is still to be sent.
async fn bring_up_to_date(billing: &Billing, mail: &mut Mail, cause: &Cause) -> Result<bool> {
    let mut transaction = billing.pool.begin().await?;
    let ids = Vec::from_iter(mail.tenant_id);
    let accounts = load::lock_accounts(
        &mut transaction,
        &ids,
        &Scope::invoice(mail.notice.invoice.as_ref().map(|invoice| invoice.id)),
    )
    .await?;
    let context = context::context_for(billing, &mut transaction, &accounts, &[]).await?;
    let Some((account, mut notice)) = accounts
        .first()
        .and_then(|account| Some((account, account.refresh_notice(&mail.notice, &context)?)))
    else {
        return Ok(false);
    };
    let owners = recipients::owner_addresses(&mut transaction, &ids).await?;
    let payers = account
        .tenant
        .payers(owners.get(&account.tenant.id).map_or(&[], Vec::as_slice));
    if !payers.contains(&mail.recipient) && !payers.is_empty() {
        let reached = mail::recipients_of_copies(&mut transaction, mail).await?;
        let mut others = payers.iter().filter(|payer| !reached.contains(payer));
        let Some(first) = others.next() else {
            return Ok(false);
        };
        mail.recipient.clone_from(first);
        mail::readdress(&mut transaction, mail).await?;
        let copy = |payer: &String| {
            (
                Mail::new(mail.tenant_id, payer, mail.locale, mail.notice.clone()),
                cause.correlation_id(),
            )
        };
        mail::post(&mut transaction, &Vec::from_iter(others.map(copy))).await?;
    }
    transaction.commit().await?;
    pay_links::add_to(billing, &mut notice);
    (mail.notice, mail.locale) = (notice, account.tenant.locale);
    Ok(true)
}

/// The notice of a hold is never given up on, since the hold waits for it.
pub async fn resume_stranded(billing: &Billing, cause: &Cause) -> Result<()> {
    if billing.config.rules.mail == MailService::Missing {
        return Ok(());
    }
    let mut connection = billing.pool.acquire().await?;
    let jobs = sqlx::query_as!(
        SendMail,
        "SELECT mails.id AS mail_id, tenant_id FROM tenants JOIN mails ON tenant_id = tenants.id
         WHERE announced_access < access AND sent_at IS NULL AND notice ->> 'kind' IN ('restricted', 'suspended')"
    );
    for job in jobs.fetch_all(&mut *connection).await? {
        dunlin_queue::ensure(&mut connection, &job, cause.correlation_id()).await?;
    }
    Ok(())
}
