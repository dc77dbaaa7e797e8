//! What mail and webhooks can be about.

mod notice;
mod template;
mod topic;

pub use notice::{CreditNoteSummary, InvoiceSummary, MethodSummary, Notice, NoticeKind};
pub use template::{MailTemplate, PLACEHOLDERS, Wording, Wordings};
pub use topic::{Topic, WebhookEvent, WebhookSubject};
