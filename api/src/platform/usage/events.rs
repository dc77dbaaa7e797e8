use std::collections::BTreeMap;

use dunlin_billing::usage::events::{self, EventFilter, EventView};
use dunlin_billing::usage::{self, Answer, MAX_BATCH, Submission, UsageStatus};
use dunlin_domain::Error;
use dunlin_domain::usage::Refusal;
use poem_openapi::param::Query;
use poem_openapi::{Object, OpenApi};
use serde_json::Value;
use serde_json::value::RawValue;
use uuid::Uuid;

use crate::access::{Admin, AdminOrUsage, IdempotencyKey, Support};
use crate::platform::Tag;
use crate::platform::envelope::{PageReply, Reply, page_request, reply, reply_page};
use crate::wire::{Choice, Draft, Exact, Moment, PageNumber, PageSize, Reason, Text, Unread, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Usage")]
impl Routes {
    /// Send usage events
    ///
    /// Those that are accepted are stored and in the totals when it answers. A bad event never costs the good ones,
    /// and an id counts once, so it is safe to send a batch again. No limit refuses what has already happened.
    /// A `usage` key may call it.
    #[oai(path = "/usage", method = "post", operation_id = "sendUsage")]
    async fn send(&self, sender: AdminOrUsage, body: Unread<UsageBatch>) -> Reply<UsageReceipt> {
        let fields: BTreeMap<String, &RawValue> = serde_json::from_str(&body.0)
            .map_err(|_| Error::invalid("body", "Must be an object."))?;
        if let Some(other) = fields.keys().find(|name| *name != "events") {
            return Err(Error::invalid(other, "No such field. The nearest is events.").into());
        }
        let sent = fields
            .get("events")
            .and_then(|list| serde_json::from_str::<Vec<&RawValue>>(list.get()).ok());
        let sent = sent.filter(|sent| sent.len() <= MAX_BATCH).ok_or_else(|| {
            Error::invalid(
                "events",
                format!("Must be a list of up to {MAX_BATCH} events."),
            )
        })?;
        let answers = usage::record(
            &sender.billing,
            sent.into_iter()
                .map(|event| Submission::read(event.get()))
                .collect(),
        )
        .await?;
        let mut receipt = UsageReceipt::default();
        for (index, answer) in answers.into_iter().enumerate() {
            match answer {
                Answer::Duplicate => receipt.duplicates += 1,
                Answer::Rejected(rejection) => receipt.rejected.push(RejectedEvent {
                    index,
                    reason: Choice(rejection.reason),
                    message: rejection.message,
                }),
                _ => receipt.accepted += 1,
            }
        }
        reply(receipt)
    }

    /// Check and spend in one step
    ///
    /// Counts the event now, if the tenant's access, limits, cap and prepaid credit allow it. A refusal is a 200
    /// with `allowed: false`. A repeat of an id gets its first answer. A `usage` key may call it.
    ///
    /// - 404: No tenant has that id.
    /// - 409: An earlier event has this id, and another body.
    #[oai(path = "/usage/spend", method = "post", operation_id = "spendUsage")]
    async fn spend(&self, sender: AdminOrUsage, body: Unread<Spend>) -> Reply<SpendAnswer> {
        let event = Submission::read_for_spending(&body.0)
            .map_err(|(field, problem)| Error::invalid(field, problem))?;
        let (outcome, remaining) = usage::spend(&sender.billing, event).await?;
        let (reason, message) = outcome
            .err()
            .map(|refusal| (Choice(refusal.reason), refusal.message))
            .unzip();
        reply(SpendAnswer {
            allowed: reason.is_none(),
            reason,
            message,
            remaining: remaining.map(Exact::of),
        })
    }

    /// List usage events
    ///
    /// Newest first, each with what became of it. `total` stops 1,000 events after the page's first.
    #[oai(
        path = "/usage/events",
        method = "get",
        operation_id = "listUsageEvents"
    )]
    async fn list(
        &self,
        staff: Support,
        tenant_id: Query<Option<Uuid>>,
        id: Query<Option<Text>>,
        event: Query<Option<Text>>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<UsageEvent> {
        let filter = EventFilter {
            tenant_id: tenant_id.0,
            id: id.0.map(Into::into),
            event: event.0.map(Into::into),
        };
        reply_page(events::list(&staff.billing, &filter, page_request(page, per_page)).await?)
    }

    /// Void usage events
    ///
    /// They leave the totals, and what was billed for them comes back as a credit note. It also frees a reservation.
    /// - 404: No tenant has that id.
    #[oai(path = "/usage/void", method = "post", operation_id = "voidUsage")]
    async fn void(
        &self,
        staff: Admin,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<VoidUsage>,
    ) -> Reply<VoidedUsage> {
        let (body, cause) = staff.once(key, draft)?;
        let ids = Vec::from_iter(body.ids.into_iter().map(String::from));
        let voided = events::void(
            &staff.billing,
            body.tenant_id,
            &ids,
            &String::from(body.reason),
            &cause,
        )
        .await?;
        reply(VoidedUsage {
            voided: voided.count,
            credit_note_ids: voided.credit_note_ids,
        })
    }
}

#[derive(Object)]
struct UsageBatch {
    #[oai(validator(max_items = 1000))]
    events: Vec<NewUsageEvent>,
}

#[derive(Object)]
struct NewUsageEvent {
    /// Yours. It counts once for its tenant.
    id: Text,
    /// Give this or `external_id`.
    tenant_id: Option<Uuid>,
    external_id: Option<Text>,
    event: Text,
    /// By default now. It may be up to 90 days ago, or an hour ahead. `spend` always counts now.
    at: Option<Moment>,
    /// Up to 20, each text, a number or a boolean.
    properties: Option<BTreeMap<String, Value>>,
}

#[derive(Object)]
struct Spend {
    #[oai(flatten)]
    event: NewUsageEvent,
    /// Only reserves, for that long or until `POST /usage` brings the same id with the real figure.
    #[oai(validator(minimum(value = "1"), maximum(value = "86400")))]
    hold_seconds: Option<i64>,
}

#[derive(Object, Default)]
struct UsageReceipt {
    accepted: usize,
    duplicates: usize,
    rejected: Vec<RejectedEvent>,
}

#[derive(Object)]
struct RejectedEvent {
    /// Its place in `events`, from zero.
    index: usize,
    reason: Choice<Refusal>,
    message: String,
}

#[derive(Object)]
struct SpendAnswer {
    allowed: bool,
    reason: Option<Choice<Refusal>>,
    message: Option<String>,
    /// Of the tightest limit among its meters, or else of what they include.
    remaining: Option<Wire<Exact>>,
}

#[derive(Object)]
struct UsageEvent {
    id: String,
    /// Empty if it named none that exists.
    tenant_id: Option<Uuid>,
    event: String,
    at: Moment,
    received_at: Moment,
    properties: Value,
    status: Choice<UsageStatus>,
    /// The keys of those that counted it.
    meters: Vec<String>,
    invoice_id: Option<Uuid>,
    /// Why it is not billed: the reason that it was refused with, or `no_meter`, `no_period`, `not_priced`, `trial`, `reserved` or `voided`.
    reason: Option<String>,
    message: Option<String>,
}

impl From<EventView> for UsageEvent {
    fn from(
        EventView {
            event,
            meters,
            invoice_id,
            why,
        }: EventView,
    ) -> Self {
        let (reason, message) = why.unzip();
        Self {
            id: event.id,
            tenant_id: event.tenant_id,
            event: event.name,
            at: Wire(event.at),
            received_at: Wire(event.received_at),
            properties: serde_json::from_str(&event.properties).unwrap_or_default(),
            status: Choice(event.status),
            meters,
            invoice_id,
            reason: reason.map(Into::into),
            message,
        }
    }
}

#[derive(Object)]
struct VoidUsage {
    tenant_id: Uuid,
    #[oai(validator(min_items = 1, max_items = 1000))]
    ids: Vec<Text>,
    reason: Reason,
}

#[derive(Object)]
struct VoidedUsage {
    /// How many had counted until now.
    voided: usize,
    credit_note_ids: Vec<Uuid>,
}
