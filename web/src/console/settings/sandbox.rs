use dunlin_api::platform::sandbox::ClockMove;
use dunlin_billing::admin::sandbox::{self, Destination};
use dunlin_domain::{Error, Result};

use crate::console::serving::Done;
use crate::console::view::{Action, Field, Page};
use crate::console::visit::Visit;

pub async fn show(visit: Visit) -> Result<Page> {
    sandbox::clock(&visit.billing).await?;
    let mail = super::mail::sent(&visit, None, visit.page()).await?;
    let advance = Action::new("Move the clock", &visit.path)
        .asking("Whatever falls due on the way is billed and chased. The clock then stands still, and cannot go back.")
        .taking([Field::number("advance_days", "Days ahead")
            .holding(1)
            .required()]);
    let whole = visit
        .billing
        .config
        .mailer
        .folder()
        .map(|folder| format!(", but are in the files in {}", folder.display()));
    Ok(Page::new("Sandbox")
        .saying(format!(
            "Links and codes that sign someone in are left out of the mail here{}.",
            whole.unwrap_or_default()
        ))
        .offering([advance])
        .with(mail.titled("Mail").or_else("None was written yet.")))
}

pub async fn move_clock(visit: Visit) -> Result<Done> {
    let days = visit
        .body::<ClockMove>()?
        .advance_days
        .ok_or_else(|| Error::invalid("advance_days", "Is required."))?;
    sandbox::move_clock(
        &visit.billing,
        Destination::DaysAhead(days),
        false,
        &visit.cause,
    )
    .await?;
    Done::saying(
        match sandbox::paused_queues(&visit.billing)
            .await?
            .join(", ")
            .as_str()
        {
            "" => "The clock has moved, and what fell due is done.".into(),
            paused => format!(
                "The clock has moved. What fell due in a paused queue is not done: {paused}."
            ),
        },
    )
}
