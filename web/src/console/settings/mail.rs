//! The kinds of mail that tenants get, their words, and what was sent.

use dunlin_billing::mailing::templates::{self, TemplateEdit};
use dunlin_domain::locale::Locale;
use dunlin_domain::notifications::{MailTemplate, NoticeKind, Wording};
use dunlin_domain::page::PageRequest;
use dunlin_domain::{Error, Result};
use dunlin_outbound::mail::records;
use strum::VariantArray;
use uuid::Uuid;

use crate::console::serving::Done;
use crate::console::view::{
    Action, Block, Cell, Field, Input, Page, Table, Tone, facts, row, words,
};
use crate::console::visit::Visit;

const PATH: &str = "/console/mail";

pub async fn list(visit: Visit) -> Result<Page> {
    let (billing, company) = (
        &visit.billing,
        visit.billing.company(&visit.billing.pool).await?,
    );
    let rows = templates::list(&billing.pool)
        .await?
        .into_iter()
        .map(|template| {
            let own = Vec::from_iter(
                template
                    .wordings
                    .0
                    .keys()
                    .map(|locale| locale.text("language")),
            )
            .join(", ");
            row![
                Cell::link(words(template.kind), format!("{PATH}/{}", template.kind))
                    .noting(Some(template.wording(Locale::En).subject)),
                Cell::badge(if template.is_enabled { "on" } else { "off" }),
                Some(own).filter(|own| !own.is_empty()),
                Cell::buttons([switching(&template)]),
            ]
        });
    let test =
        Action::new("Send a test mail", PATH).taking([Field::email("test_to", "To").required()]);
    let sender = facts!("Sender",
        "From" => Cell::link(billing.config.mailer.sender(company.mail_from.as_deref()), super::setup::PATH),
        "Replies go to" => company.seller.email,
    );
    Ok(Page::new("Mail")
        .saying("What tenants are mailed. A tenant's page lists what it got.")
        .with(sender.offering([test]))
        .with(Table::new(
            &["Kind", "Status", "Your own words in", ""],
            rows,
        )))
}

fn switching(template: &MailTemplate) -> Action {
    let action = Action::new(
        if template.is_enabled {
            "Switch off"
        } else {
            "Switch on"
        },
        format!("{PATH}/{}", template.kind),
    );
    let action = action.taking([Field::hidden("enabled", !template.is_enabled)]);
    match template.kind.announces() {
        Some(_) if template.is_enabled => {
            action.warning("Tenants then lose access without being told.")
        }
        _ => action,
    }
}

fn kind_in(visit: &Visit) -> Result<NoticeKind> {
    visit.raw("id").parse().map_err(|_| Error::NotFound("Page"))
}

/// What the form holds, once it has been sent.
fn wording_in(visit: &Visit, locale: Locale) -> TemplateEdit {
    let text = |name| {
        visit
            .is_checked("is_typed")
            .then(|| (locale, visit.raw(name).to_owned()))
            .into_iter()
            .collect()
    };
    TemplateEdit {
        is_enabled: None,
        subjects: text("subject"),
        bodies: text("body"),
    }
}

pub async fn show(visit: Visit) -> Result<Page> {
    let (billing, locale) = (
        &visit.billing,
        visit
            .optional("locale")?
            .unwrap_or(visit.billing.region().locale),
    );
    let stored = templates::find(&billing.pool, kind_in(&visit)?).await?;
    let template = wording_in(&visit, locale).apply(stored.clone())?;
    let (Wording { subject, body }, preview) = (
        template.wording(locale),
        templates::preview(billing, &template, locale).await?,
    );
    let hidden = || {
        [
            Field::hidden("locale", locale),
            Field::hidden("is_typed", true),
        ]
    };
    let save = Action::new("Save the words", &visit.path).taking(hidden().into_iter().chain([
        Field::hidden("subject", &subject),
        Field::hidden("body", &body),
    ]));
    let reset = stored
        .wordings
        .0
        .contains_key(&locale)
        .then(|| Action::new("Use Dunlin's words", &visit.path).taking(hidden()));
    let fields = [
        Field::text("subject", "Subject").holding(subject),
        Field::new("body", "Text", Input::Lines).holding(body),
    ];
    let tabs = Locale::VARIANTS.iter().map(|each| {
        (
            each.text("language"),
            format!("{}?locale={each}", visit.path),
            *each == locale,
        )
    });
    let names = Vec::from_iter(
        template
            .placeholders()
            .iter()
            .map(|name| format!("{{{name}}}")),
    )
    .join(", ");
    Ok(Page::new(format!("Mail: {}", words(template.kind)))
        .saying(format!(
            "Its words can name {names}. Dunlin adds the figures and the link below them. Save before you turn to another language."
        ))
        .offering([switching(&stored)].into_iter().chain(reset).chain([save]))
        .with(Block::Tabs(tabs.collect()))
        .with(Block::Calculator(
            hidden().into_iter().chain(fields).collect(),
            None,
        ))
        .with(Block::Code(preview.subject.clone(), preview.text()))
        .with_all((!stored.is_enabled).then(|| {
            Block::Note(
                Tone::Warning,
                "This kind is switched off, so nobody gets it.".into(),
            )
        })))
}

pub async fn edit(visit: Visit) -> Result<Done> {
    let (kind, locale) = (kind_in(&visit)?, visit.optional("locale")?);
    let edit = match locale {
        Some(locale) => wording_in(&visit, locale),
        None => TemplateEdit {
            is_enabled: Some(visit.is_checked("enabled")),
            ..TemplateEdit::default()
        },
    };
    let template = templates::edit(&visit.billing, kind, &edit, &visit.cause).await?;
    match locale {
        Some(locale) => Ok(Done::At(
            format!("{PATH}/{kind}?locale={locale}"),
            "The words are saved.".into(),
        )),
        None => Done::saying(format!(
            "The mail '{}' is {}.",
            words(kind),
            if template.is_enabled { "on" } else { "off" }
        )),
    }
}

pub async fn send_test(visit: Visit) -> Result<Done> {
    Done::saying(super::setup::send_test(&visit.billing, &visit.required("test_to")?).await?)
}

/// Newest first.
pub async fn sent(visit: &Visit, tenant_id: Option<Uuid>, page: PageRequest) -> Result<Table> {
    let found = records::list(&visit.billing.pool, tenant_id, page).await?;
    let names = visit
        .names_of(found.items.iter().map(|mail| mail.tenant_id))
        .await?;
    Ok(Table::paged(
        visit,
        &["Subject", "To", "Tenant", "Status"],
        found,
        |mail| {
            row![
                Cell::from(mail.subject).unfolding(Some(mail.text)),
                mail.recipient,
                names.link(mail.tenant_id),
                Cell::badge(mail.sent_at.map_or("not sent", |_| "sent"))
                    .noting(mail.sent_at.map(|moment| visit.time(moment).text)),
            ]
        },
    ))
}
