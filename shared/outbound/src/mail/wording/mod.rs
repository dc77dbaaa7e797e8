//! The words of every mail, one file a language.

mod en;
mod es;
mod pt_br;

use dunlin_domain::notice::NoticeKind;
use dunlin_domain::tenant::Locale;

pub struct Language {
    pub locale: Locale,
    /// The subject and the body, in which words in braces are filled in.
    pub notice: fn(NoticeKind) -> [&'static str; 2],
    pub invoice: &'static str,
    pub amount_due: &'static str,
    pub amount_paid: &'static str,
    pub due_date: &'static str,
    pub also_owed: &'static str,
    pub view_invoice: &'static str,
    pub proceed: &'static str,
}

pub fn of(locale: Locale) -> &'static Language {
    match locale {
        Locale::PtBr => &pt_br::LANGUAGE,
        Locale::Es => &es::LANGUAGE,
        Locale::En => &en::LANGUAGE,
    }
}
