use dunlin_billing::{Billing, mailing};
use dunlin_domain::Result;
use dunlin_domain::cause::Cause;
use dunlin_outbound::mail::SendMail;

pub async fn send_mail(billing: Billing, job: SendMail, cause: Cause) -> Result<()> {
    mailing::send(&billing, job.mail_id, &cause).await
}
