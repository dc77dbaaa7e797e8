//! What mail and webhooks can be about.

mod notice;
mod topic;

pub use notice::{CreditNoteSummary, InvoiceSummary, MethodSummary, Notice, NoticeKind};
pub use topic::{Topic, WebhookEvent, WebhookSubject};
