//! A notice put into words, as text and as HTML.

use std::collections::BTreeMap;

use askama::Template;

use dunlin_domain::notice::{InvoiceSummary, Notice, NoticeKind};
use dunlin_domain::tenant::Locale;

use super::wording::{self, Language};

#[derive(Template)]
#[template(path = "mail.html")]
pub struct Letter {
    language: &'static str,
    pub subject: String,
    body: String,
    details: Vec<(&'static str, String)>,
    link: Option<(&'static str, String)>,
    /// A heading with the sums, and then each invoice's number, amount and page.
    also_owed: Option<(String, Vec<[String; 3]>)>,
    signature: String,
}

impl Letter {
    pub fn new(notice: &Notice, locale: Locale, secret: Option<String>, signature: &str) -> Self {
        let language = wording::of(locale);
        let (code, secret) = match notice.kind {
            NoticeKind::EmailCode => (secret.unwrap_or_default(), None),
            _ => (String::new(), secret),
        };
        let [subject, body] = (language.notice)(notice.kind)
            .map(|text| fill(&text.replace("{code}", &code), notice, language));
        let page_url = (notice.invoice.as_ref()).and_then(|invoice| invoice.page_url.clone());
        Self {
            language: locale.tag(),
            subject,
            body,
            details: (notice.invoice.as_ref())
                .map_or_else(Vec::new, |invoice| details(invoice, notice.kind, language)),
            link: (secret.map(|url| (language.proceed, url)))
                .or(page_url.map(|url| (language.view_invoice, url))),
            also_owed: also_owed(notice, language),
            signature: signature.to_owned(),
        }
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

/// The account's name goes in last, so that nothing in it is taken for a placeholder.
fn fill(text: &str, notice: &Notice, language: &Language) -> String {
    let number = notice
        .invoice
        .as_ref()
        .map_or("", |invoice| &invoice.number);
    let day = notice.day.map(|day| language.locale.day(day));
    let price = notice
        .price
        .map(|(amount, currency)| language.locale.money(amount, currency));
    text.replace("{day}", &day.unwrap_or_default())
        .replace("{price}", &price.unwrap_or_default())
        .replace("{count}", &notice.count.unwrap_or(0).to_string())
        .replace("{number}", number)
        .replace("{account}", &notice.account)
        .replace("{reason}", notice.reason.as_deref().unwrap_or_default())
        .replace(char::is_control, " ")
}

fn details(
    invoice: &InvoiceSummary,
    kind: NoticeKind,
    language: &Language,
) -> Vec<(&'static str, String)> {
    let amount = language.locale.money(invoice.amount, invoice.currency);
    let mut details = vec![(language.invoice, invoice.number.clone())];
    if kind == NoticeKind::Receipt {
        details.push((language.amount_paid, amount));
    } else if invoice.amount > 0 {
        details.push((language.amount_due, amount));
        details.extend(
            invoice
                .due_date
                .map(|day| (language.due_date, language.locale.day(day))),
        );
    }
    details
}

fn also_owed(notice: &Notice, language: &Language) -> Option<(String, Vec<[String; 3]>)> {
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
    let money = |(amount, currency)| language.locale.money(amount, currency);
    let total = Vec::from_iter(sums.into_values().map(money)).join(" + ");
    let invoices = Vec::from_iter(notice.also_owed.iter().map(|invoice| {
        [
            invoice.number.clone(),
            money((invoice.amount, invoice.currency)),
            invoice.page_url.clone().unwrap_or_default(),
        ]
    }));
    (!invoices.is_empty()).then(|| (language.also_owed.replace("{total}", &total), invoices))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_stays_text_in_headers_and_html() {
        let notice = Notice::new(NoticeKind::Suspended, "<b>A</b>\r\nBcc: x");
        let letter = Letter::new(&notice, Locale::En, None, "Billing");
        assert!(!letter.subject.contains(['\r', '\n']));
        assert!(!letter.render().unwrap().contains("<b>"));
    }
}
