//! One field of a form.

use std::fmt::Display;

use dunlin_domain::locale::Locale;
use dunlin_domain::money::{Currency, Decimal};
use strum::VariantArray;

use super::words;

pub struct Field {
    pub name: String,
    pub label: String,
    pub input: Input,
    pub value: String,
    /// What is stored, where the value is one that was typed and refused.
    pub stored: Option<String>,
    pub is_required: bool,
    /// What choosing no option is called.
    pub blank: Option<&'static str>,
}

pub enum Input {
    /// With its HTML type.
    Line(&'static str),
    /// Sent as text, since a browser drops a decimal mark that is not its language's.
    Number,
    Lines,
    Checkbox,
    /// Each option's value and label.
    Choice(Vec<(String, String)>),
    Hidden,
}

impl Field {
    pub fn new(name: &str, label: impl Into<String>, input: Input) -> Self {
        Self {
            name: name.into(),
            label: label.into(),
            input,
            value: String::new(),
            stored: None,
            is_required: false,
            blank: None,
        }
    }

    pub fn text(name: &str, label: impl Into<String>) -> Self {
        Self::new(name, label, Input::Line("text"))
    }

    pub fn email(name: &str, label: &str) -> Self {
        Self::new(name, label, Input::Line("email"))
    }

    pub fn number(name: &str, label: impl Into<String>) -> Self {
        Self::new(name, label, Input::Number)
    }

    pub fn hidden(name: &str, value: impl Display) -> Self {
        Self::new(name, "", Input::Hidden).holding(value)
    }

    /// Any one of an enum's variants. Unless it is required, also none.
    pub fn choice<T: VariantArray + Display>(name: &str, label: &str) -> Self {
        Self::among(
            name,
            label,
            T::VARIANTS.iter().map(|variant| (variant, words(variant))),
        )
    }

    pub fn language(label: &str) -> Self {
        let languages = Locale::VARIANTS
            .iter()
            .map(|locale| (locale, locale.text("language")));
        Self::among("locale", label, languages)
    }

    pub fn among(
        name: &str,
        label: &str,
        options: impl IntoIterator<Item = (impl Display, String)>,
    ) -> Self {
        let options = options
            .into_iter()
            .map(|(value, label)| (value.to_string(), label));
        Self::new(name, label, Input::Choice(options.collect()))
    }

    pub fn reason() -> Self {
        Self::text("reason", "Reason").required()
    }

    pub fn tenant() -> Self {
        Self::text("tenant", "Tenant")
    }

    pub fn days() -> [Self; 2] {
        [("date_from", "From"), ("date_to", "To")].map(|(name, label)| Self::date(name, label))
    }

    pub fn checkbox(name: &str, label: &str, is_checked: bool) -> Self {
        Self::new(name, label, Input::Checkbox).holding(if is_checked { "on" } else { "" })
    }

    pub fn holding(self, value: impl Display) -> Self {
        Self {
            value: value.to_string(),
            ..self
        }
    }

    pub fn holding_any(self, value: &Option<impl Display>) -> Self {
        self.holding(value.as_ref().map(ToString::to_string).unwrap_or_default())
    }

    pub fn holding_amount(self, minor_units: i64, currency: Currency) -> Self {
        self.holding(Self::typed(currency.to_decimal(minor_units)))
    }

    /// A number as a field takes it back. Three decimals would read as thousands.
    pub fn typed(number: Decimal) -> String {
        format!("{number}{}", if number.scale() == 3 { "0" } else { "" })
    }

    pub fn date(name: &str, label: &str) -> Self {
        Self::new(name, label, Input::Line("date"))
    }

    /// What the form sends for it, if nobody touches it.
    pub fn untouched(&self) -> &str {
        match self.input {
            Input::Checkbox if self.value.is_empty() => "false",
            Input::Checkbox => "true",
            _ => self.stored.as_ref().unwrap_or(&self.value),
        }
    }

    pub fn blank_as(self, label: &'static str) -> Self {
        Self {
            blank: Some(label),
            ..self
        }
    }

    pub fn required(self) -> Self {
        Self {
            is_required: true,
            ..self
        }
    }
}
