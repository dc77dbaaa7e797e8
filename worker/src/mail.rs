use dunlin_billing::Billing;
use dunlin_billing::mailing;
use dunlin_domain::Result;
use dunlin_domain::audit::Cause;
use dunlin_outbound::mail::SendMail;

pub async fn send_mail(billing: Billing, job: SendMail, cause: Cause) -> Result<()> {
    mailing::send(&billing, job.mail_id, &cause).await
}
