use dunlin_billing::Billing;
use dunlin_domain::Result;
use dunlin_domain::cause::Cause;
use dunlin_outbound::mail::{self, SendMail};

pub async fn send_mail(billing: Billing, job: SendMail, _: Cause) -> Result<()> {
    mail::send(
        &billing.pool,
        &billing.config.mailer,
        &billing.identity.keyring,
        job.mail_id,
    )
    .await
}
