//! What staff have changed of a kind of mail.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use strum::VariantArray;

use super::NoticeKind;
use crate::locale::Locale;

const MAX_SUBJECT_LENGTH: usize = 200;
const MAX_BODY_LENGTH: usize = 2000;

/// What the words of a mail can name, as in `{number}`.
pub const PLACEHOLDERS: [&str; 7] = [
    "account", "number", "day", "price", "count", "reason", "code",
];

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Wording {
    pub subject: String,
    pub body: String,
}

/// Only those that differ from Dunlin's own.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Wordings(pub BTreeMap<Locale, Wording>);
stored_as_json!(Wordings);

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct MailTemplate {
    pub kind: NoticeKind,
    pub is_enabled: bool,
    pub wordings: Wordings,
}

impl NoticeKind {
    /// Staff's own alerts, and the mails that sign someone in, stay as they are.
    pub fn has_template(self) -> bool {
        self.is_for_payer() || self == Self::Invitation
    }

    pub fn with_templates() -> impl Iterator<Item = Self> {
        Self::VARIANTS
            .iter()
            .copied()
            .filter(|kind| kind.has_template())
    }
}

impl MailTemplate {
    pub fn unchanged(kind: NoticeKind) -> Self {
        Self {
            kind,
            is_enabled: true,
            wordings: Wordings::default(),
        }
    }

    pub fn wording(&self, locale: Locale) -> Wording {
        self.wordings
            .0
            .get(&locale)
            .cloned()
            .unwrap_or_else(|| Wording::of(self.kind, locale))
    }

    /// Those that have a value in this kind of mail.
    pub fn placeholders(&self) -> Vec<&'static str> {
        let Wording { subject, body } = Wording::of(self.kind, Locale::En);
        let is_used = |name: &&str| {
            *name == "account" || (subject.clone() + &body).contains(&format!("{{{name}}}"))
        };
        PLACEHOLDERS.into_iter().filter(is_used).collect()
    }

    /// A blank text brings Dunlin's own back.
    pub fn set_subject(&mut self, locale: Locale, text: &str) -> Result<(), String> {
        let text = self.checked(
            &Vec::from_iter(text.split_whitespace()).join(" "),
            MAX_SUBJECT_LENGTH,
        )?;
        let subject = text.unwrap_or(Wording::of(self.kind, locale).subject);
        self.set(
            locale,
            Wording {
                subject,
                ..self.wording(locale)
            },
        );
        Ok(())
    }

    pub fn set_body(&mut self, locale: Locale, text: &str) -> Result<(), String> {
        let text = self.checked(
            &text.replace(|letter: char| letter.is_control() && letter != '\n', ""),
            MAX_BODY_LENGTH,
        )?;
        let body = text.unwrap_or(Wording::of(self.kind, locale).body);
        self.set(
            locale,
            Wording {
                body,
                ..self.wording(locale)
            },
        );
        Ok(())
    }

    fn set(&mut self, locale: Locale, wording: Wording) {
        if wording == Wording::of(self.kind, locale) {
            self.wordings.0.remove(&locale);
        } else {
            self.wordings.0.insert(locale, wording);
        }
    }

    fn checked(&self, text: &str, max_length: usize) -> Result<Option<String>, String> {
        if text.chars().count() > max_length {
            return Err(format!("Must be at most {max_length} characters."));
        }
        let known = self.placeholders();
        if Wording::fill(text, |name| known.contains(&name).then(String::new)).contains(['{', '}'])
        {
            return Err(format!(
                "Braces can hold only these: {{{}}}.",
                known.join("}, {")
            ));
        }
        Ok(Some(text.trim().to_owned()).filter(|text| !text.is_empty()))
    }
}

impl Wording {
    /// Dunlin's own.
    pub fn of(kind: NoticeKind, locale: Locale) -> Self {
        let marks = PLACEHOLDERS.map(|name| format!("{{{name}}}"));
        let values = Vec::from_iter(
            PLACEHOLDERS
                .into_iter()
                .zip(marks.iter().map(String::as_str)),
        );
        let [subject, body] = ["subject", "body"]
            .map(|part| locale.text_with(&format!("{kind}-{part}").replace('_', "-"), &values));
        Self { subject, body }
    }
    /// In one pass, so that a value which looks like a placeholder stays text.
    pub fn fill(text: &str, value_of: impl Fn(&str) -> Option<String>) -> String {
        let mut pieces = text.split('{');
        let start = pieces.next().unwrap_or_default().to_owned();
        pieces.fold(start, |filled, piece| {
            let known = piece
                .split_once('}')
                .and_then(|(name, rest)| Some(value_of(name)? + rest));
            filled + &known.unwrap_or_else(|| format!("{{{piece}"))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_may_name_only_what_its_mail_knows() {
        let mut template = MailTemplate::unchanged(NoticeKind::Invoice);
        assert_eq!(template.placeholders(), ["account", "number"]);
        for (text, is_taken) in [
            ("{account}: {number}", true),
            ("{price}", false),
            ("{{number}}", false),
            ("{number", false),
        ] {
            assert_eq!(
                template.set_subject(Locale::De, text).is_ok(),
                is_taken,
                "{text}"
            );
        }
        assert_eq!(template.wording(Locale::De).subject, "{account}: {number}");
        template.set_subject(Locale::De, " ").unwrap();
        assert_eq!(template, MailTemplate::unchanged(NoticeKind::Invoice));
    }

    #[test]
    fn a_value_is_never_filled_in_twice() {
        let value_of =
            |name: &str| Some(if name == "account" { "{number}" } else { "42" }.to_owned());
        assert_eq!(
            Wording::fill("{account} owes {number}.", value_of),
            "{number} owes 42."
        );
    }

    #[test]
    fn every_kind_has_words_that_staff_could_have_typed() {
        for (kind, locale) in NoticeKind::with_templates()
            .flat_map(|kind| Locale::VARIANTS.iter().map(move |locale| (kind, *locale)))
        {
            let mut template = MailTemplate::unchanged(kind);
            let Wording { subject, body } = template.wording(locale);
            assert!(
                subject.contains(' ') && body.contains(' '),
                "{kind} {locale}"
            );
            assert_eq!(
                (
                    template.set_subject(locale, &subject),
                    template.set_body(locale, &body)
                ),
                (Ok(()), Ok(())),
                "{kind} {locale}"
            );
        }
    }
}
