//! Switching kinds of mail off, and giving them the company's own words.

use std::collections::BTreeMap;

use dunlin_documents::mail::MailBody;
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::invoicing::DocumentNumber;
use dunlin_domain::locale::Locale;
use dunlin_domain::notifications::{InvoiceSummary, MailTemplate, Notice, NoticeKind};
use dunlin_domain::{Error, Problems, Result};
use sqlx::PgExecutor;
use uuid::Uuid;

use crate::{Billing, company};

/// What is absent stays as it is, and a blank text brings Dunlin's own back.
#[derive(Debug, Default)]
pub struct TemplateEdit {
    pub is_enabled: Option<bool>,
    pub subjects: BTreeMap<Locale, String>,
    pub bodies: BTreeMap<Locale, String>,
}

impl TemplateEdit {
    pub fn apply(&self, mut template: MailTemplate) -> Result<MailTemplate> {
        let mut problems = Problems::default();
        template.is_enabled = self.is_enabled.unwrap_or(template.is_enabled);
        for (locale, text) in &self.subjects {
            problems.check(
                &format!("subject.{locale}"),
                template.set_subject(*locale, text),
            );
        }
        for (locale, text) in &self.bodies {
            problems.check(&format!("body.{locale}"), template.set_body(*locale, text));
        }
        problems.into_result().map(|()| template)
    }
}

pub async fn list(executor: impl PgExecutor<'_>) -> Result<Vec<MailTemplate>> {
    let mut rows = sqlx::query!("SELECT kind, is_enabled, wordings FROM mail_templates")
        .fetch_all(executor)
        .await?;
    let templates = NoticeKind::with_templates().map(|kind| {
        match rows.iter().position(|row| row.kind == kind.to_string()) {
            Some(place) => {
                let row = rows.swap_remove(place);
                MailTemplate {
                    kind,
                    is_enabled: row.is_enabled,
                    wordings: row.wordings,
                }
            }
            None => MailTemplate::unchanged(kind),
        }
    });
    Ok(templates.collect())
}

pub async fn find(executor: impl PgExecutor<'_>, kind: NoticeKind) -> Result<MailTemplate> {
    list(executor)
        .await?
        .into_iter()
        .find(|template| template.kind == kind)
        .ok_or(Error::NotFound("Mail template"))
}

pub async fn edit(
    billing: &Billing,
    kind: NoticeKind,
    edit: &TemplateEdit,
    cause: &Cause,
) -> Result<MailTemplate> {
    let mut transaction = billing.pool.begin().await?;
    // Or of two edits of different languages, one would be lost.
    sqlx::query!("LOCK TABLE mail_templates IN SHARE ROW EXCLUSIVE MODE")
        .execute(&mut *transaction)
        .await?;
    let old = find(&mut *transaction, kind).await?;
    let new = edit.apply(old.clone())?;
    sqlx::query!(
        "INSERT INTO mail_templates VALUES ($1, $2, $3::jsonb) ON CONFLICT (kind) DO UPDATE SET (is_enabled, wordings) = ($2, $3)",
        kind.to_string(),
        new.is_enabled,
        serde_json::to_value(&new.wordings)?
    )
    .execute(&mut *transaction)
    .await?;
    let change = Change::new(Action::Updated, Entity::MailTemplate, None)
        .named(kind.to_string())
        .between(&old, &new);
    billing
        .commit_audited(transaction, change, cause)
        .await
        .map(|()| new)
}

/// The mail as an invented tenant would get it.
pub async fn preview(
    billing: &Billing,
    template: &MailTemplate,
    locale: Locale,
) -> Result<MailBody> {
    let (company, day, price) = (
        billing.company(&billing.pool).await?,
        billing.today().await?,
        billing.currency().money(4990),
    );
    let mut number = company::next_invoice_number(billing, &company).await?;
    if template.kind == NoticeKind::CreditNote {
        (number.prefix, number.sequence) = (DocumentNumber::CREDIT_NOTE.into(), 1);
    }
    let invoice = InvoiceSummary {
        id: Uuid::nil(),
        number: number.to_string(),
        amount: if [NoticeKind::Void, NoticeKind::CreditNote].contains(&template.kind) {
            0
        } else {
            price.amount
        },
        currency: price.currency,
        due_date: Some(day),
        page_url: Some(format!("{}/pay/…", billing.identity.public_url)),
    };
    let notice = Notice {
        invoice: template
            .placeholders()
            .contains(&"number")
            .then_some(invoice),
        day: Some(day),
        price: Some(price),
        count: Some(80),
        reason: Some("Example".into()),
        ..Notice::new(template.kind, "Acme")
    };
    Ok(MailBody::new(
        &notice,
        locale,
        template.wordings.0.get(&locale),
        None,
        company.name(),
    ))
}
