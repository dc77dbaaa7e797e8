//! A notice put into words, as text and as HTML.

use dunlin_domain::notifications::{PLACEHOLDERS, Wording};
use std::collections::BTreeMap;

use askama::Template;
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;
use dunlin_domain::notifications::{InvoiceSummary, Notice, NoticeKind};

use crate::credit_note::parts_of;

#[derive(Template)]
#[template(path = "mail.html")]
pub struct MailBody {
    language: &'static str,
    pub subject: String,
    body: String,
    details: Vec<(String, String)>,
    link: Option<(String, String)>,
    /// A heading with the sums, and then each invoice's number, amount and page.
    also_owed: Option<(String, Vec<[String; 3]>)>,
    signature: String,
    pub logo_url: Option<String>,
}

impl MailBody {
    /// Without a `wording` of the staff's, it has Dunlin's own.
    pub fn new(
        notice: &Notice,
        locale: Locale,
        wording: Option<&Wording>,
        secret: Option<String>,
        signature: &str,
    ) -> Self {
        let (code, secret) = match notice.kind {
            NoticeKind::EmailCode => (secret.unwrap_or_default(), None),
            _ => (String::new(), secret),
        };
        let [subject, mut body] = words(notice, wording, &code, locale);
        if let Some(decline) = notice
            .decline
            .filter(|_| notice.kind != NoticeKind::AuthenticationRequired)
        {
            body = format!("{body} {}", decline.describe(locale));
        }
        let page_url = (notice.invoice.as_ref()).and_then(|invoice| invoice.page_url.clone());
        let mut details = (notice.invoice.as_ref())
            .map_or_else(Vec::new, |invoice| details(invoice, notice.kind, locale));
        let mut link = page_url.map(|url| (locale.text("mail-view-invoice"), url));
        if notice.kind.is_for_payer() {
            details.extend(
                notice
                    .method
                    .as_ref()
                    .map(|method| (locale.text("mail-method"), method.label.clone())),
            );
        }
        if notice.decline.is_some() {
            details.extend(
                notice
                    .day
                    .map(|day| (locale.text("mail-next-attempt"), locale.day(day))),
            );
            link = link.map(|(_, url)| (locale.text("mail-pay"), url));
        }
        if let Some(url) = notice
            .method
            .as_ref()
            .and_then(|method| method.setup_url.clone())
        {
            link = Some((locale.text("mail-save-method"), url));
        }
        if let Some(note) = &notice.credit_note {
            let number = (locale.text("mail-credit-note"), note.number.clone());
            details.splice(0..0, [number].into_iter().chain(parts_of(note, locale)));
            link = (note.pdf_url.clone()).map(|url| (locale.text("mail-view-credit-note"), url));
        }
        Self {
            language: locale.tag(),
            subject,
            body,
            details,
            link: secret
                .map(|url| (locale.text("mail-proceed"), url))
                .or(link),
            also_owed: also_owed(notice, locale),
            signature: signature.to_owned(),
            logo_url: None,
        }
    }

    pub fn html(&self) -> dunlin_domain::Result<String> {
        self.render().map_err(dunlin_domain::Error::internal)
    }

    pub fn text(&self) -> String {
        let details: Vec<String> = self
            .details
            .iter()
            .map(|(label, value)| format!("{label}: {value}"))
            .collect();
        let link = self
            .link
            .as_ref()
            .map(|(label, url)| format!("{label}:\n{url}"));
        let also_owed = self.also_owed.iter().map(|(heading, invoices)| {
            let lines = invoices
                .iter()
                .map(|[number, amount, url]| format!("\n{number}: {amount}\n{url}"));
            heading.clone() + &String::from_iter(lines)
        });
        let paragraphs = [
            self.body.clone(),
            details.join("\n"),
            link.unwrap_or_default(),
            String::from_iter(also_owed),
            self.signature.clone(),
        ];
        let paragraphs: Vec<String> = paragraphs
            .into_iter()
            .filter(|text| !text.is_empty())
            .collect();
        paragraphs.join("\n\n") + "\n"
    }
}

/// The subject and the body. No name can break a line of them.
fn words(notice: &Notice, wording: Option<&Wording>, code: &str, locale: Locale) -> [String; 2] {
    let invoice = notice.invoice.as_ref().map(|invoice| &invoice.number);
    let number = (notice.credit_note.as_ref().map(|note| &note.number)).or(invoice);
    // In the order of their placeholders.
    let values: [String; PLACEHOLDERS.len()] = [
        notice.account.clone(),
        number.cloned().unwrap_or_default(),
        notice.day.map(|day| locale.day(day)).unwrap_or_default(),
        notice
            .price
            .map(|price| locale.money(price))
            .unwrap_or_default(),
        notice.count.unwrap_or(0).to_string(),
        notice.reason.clone().unwrap_or_default(),
        code.into(),
    ];
    let value_of = |name: &str| {
        Some(
            values[PLACEHOLDERS.iter().position(|known| *known == name)?]
                .replace(char::is_control, " "),
        )
    };
    let Wording { subject, body } = wording
        .cloned()
        .unwrap_or_else(|| Wording::of(notice.kind, locale));
    [subject, body].map(|text| Wording::fill(&text, value_of))
}

fn details(invoice: &InvoiceSummary, kind: NoticeKind, locale: Locale) -> Vec<(String, String)> {
    let amount = locale.money(invoice.currency.money(invoice.amount));
    let mut details = vec![(locale.text("mail-invoice"), invoice.number.clone())];
    if kind == NoticeKind::Receipt {
        details.push((locale.text("mail-amount-paid"), amount));
    } else if invoice.amount > 0 {
        details.push((locale.text("mail-amount-due"), amount));
        details.extend(
            invoice
                .due_date
                .map(|day| (locale.text("mail-due-date"), locale.day(day))),
        );
    }
    details
}

fn also_owed(notice: &Notice, locale: Locale) -> Option<(String, Vec<[String; 3]>)> {
    let named = notice
        .invoice
        .iter()
        .filter(|_| notice.kind != NoticeKind::Receipt);
    let mut sums = BTreeMap::new();
    for invoice in notice.also_owed.iter().chain(named) {
        sums.entry(invoice.currency.code())
            .or_insert((0, invoice.currency))
            .0 += invoice.amount;
    }
    let money = |sum: (i64, Currency)| locale.money(sum.into());
    let total = Vec::from_iter(sums.into_values().map(money)).join(" + ");
    let invoices = Vec::from_iter(notice.also_owed.iter().map(|invoice| {
        [
            invoice.number.clone(),
            money((invoice.amount, invoice.currency)),
            invoice.page_url.clone().unwrap_or_default(),
        ]
    }));
    (!invoices.is_empty()).then(|| {
        (
            locale.text_with("mail-also-owed", &[("total", &total)]),
            invoices,
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_of_notice_has_its_words() {
        for kind in <NoticeKind as strum::VariantArray>::VARIANTS {
            let letter = MailBody::new(
                &Notice::new(*kind, "Aurora"),
                Locale::En,
                None,
                None,
                "Billing",
            );
            assert!(
                letter.subject.contains(' ') && letter.body.contains(' '),
                "{kind}"
            );
        }
    }

    #[test]
    fn a_name_stays_text_in_headers_and_html() {
        let notice = Notice::new(NoticeKind::Suspended, "<b>A</b>\r\nBcc: x");
        let letter = MailBody::new(&notice, Locale::En, None, None, "Billing");
        assert!(!letter.subject.contains(['\r', '\n']));
        assert!(!letter.render().unwrap().contains("<b>"));
    }
}
