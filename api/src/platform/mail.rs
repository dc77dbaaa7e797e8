use std::collections::BTreeMap;

use dunlin_billing::mailing::templates::{self, TemplateEdit};
use dunlin_domain::locale::Locale;
use dunlin_domain::notifications::{self, Wording};
use dunlin_domain::{Error, Result};
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use strum::VariantArray;

use super::Tag;
use super::envelope::{Reply, reply, reply_all};
use crate::access::{Admin, Support};
use crate::wire::{Body, Text};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Mail")]
impl Routes {
    /// List the kinds of mail that tenants get
    #[oai(
        path = "/mail-templates",
        method = "get",
        operation_id = "listMailTemplates"
    )]
    async fn list(&self, staff: Support) -> Reply<Vec<MailTemplate>> {
        reply_all(templates::list(&staff.billing.pool).await?)
    }

    /// Switch a kind of mail off, or change its words
    ///
    /// What is absent stays as it is, and an empty text brings Dunlin's own back.
    #[oai(
        path = "/mail-templates/:kind",
        method = "put",
        operation_id = "updateMailTemplate"
    )]
    async fn edit(
        &self,
        staff: Admin,
        kind: Path<Text>,
        Body(body): Body<MailTemplateEdit>,
    ) -> Reply<MailTemplate> {
        let kind = String::from(kind.0)
            .parse()
            .map_err(|_| Error::NotFound("Mail template"))?;
        let edit = TemplateEdit {
            is_enabled: body.enabled,
            subjects: by_locale("subject", body.subject)?,
            bodies: by_locale("body", body.body)?,
        };
        reply(templates::edit(&staff.billing, kind, &edit, &staff.cause).await?)
    }
}

fn by_locale(
    field: &str,
    texts: Option<BTreeMap<String, String>>,
) -> Result<BTreeMap<Locale, String>> {
    let read = |(name, text): (String, String)| {
        let locale = name
            .parse()
            .map_err(|_| Error::invalid(field, "Its languages must be de, en, es, fr or pt_BR."))?;
        Ok((locale, text))
    };
    texts.into_iter().flatten().map(read).collect()
}

#[derive(Object)]
struct MailTemplateEdit {
    enabled: Option<bool>,
    /// By language, up to 200 characters each.
    subject: Option<BTreeMap<String, String>>,
    /// By language, up to 2,000 characters each. Dunlin adds the figures and the link below it.
    body: Option<BTreeMap<String, String>>,
}

#[derive(Object)]
struct MailTemplate {
    /// Also the mail's `X-Dunlin-Notice` header.
    kind: String,
    enabled: bool,
    /// By language.
    subject: BTreeMap<String, String>,
    body: BTreeMap<String, String>,
    /// What its texts can name, as in `{number}`.
    placeholders: Vec<String>,
}

impl From<notifications::MailTemplate> for MailTemplate {
    fn from(template: notifications::MailTemplate) -> Self {
        let texts = |part: fn(Wording) -> String| {
            Locale::VARIANTS
                .iter()
                .map(|locale| (locale.to_string(), part(template.wording(*locale))))
                .collect()
        };
        Self {
            kind: template.kind.to_string(),
            enabled: template.is_enabled,
            subject: texts(|wording| wording.subject),
            body: texts(|wording| wording.body),
            placeholders: template
                .placeholders()
                .into_iter()
                .map(Into::into)
                .collect(),
        }
    }
}
