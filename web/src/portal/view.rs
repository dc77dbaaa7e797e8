//! What a page is made of. `templates/portal.html` turns it into HTML, and escapes every text.

use poem::Response;
use uuid::Uuid;

pub use crate::parts::{Chart, Field, Input};

/// How a request ends.
pub enum Done {
    Show(Page),
    /// At a path, with the key of a notice.
    At(String, &'static str),
    /// With a new session, at a path.
    Enter(String, String),
    /// At an address that may be another site's.
    Leave(String),
    File(Response),
}

pub struct Page {
    pub title: String,
    /// Each one's label and address, and whether it is the current one.
    pub tabs: Vec<(String, String, bool)>,
    pub problem: Option<String>,
    pub cards: Vec<Card>,
}

pub struct Card {
    pub title: String,
    pub parts: Vec<Part>,
    /// `half` for one that may stand beside another, and `warning`.
    pub class: &'static str,
}

pub enum Part {
    Text(String),
    Figure(String),
    List(Vec<String>),
    Rows(Vec<Row>),
    /// A label and an address.
    Link(String, String),
    Button(String, String),
    Form(Form),
    /// How much of something is used, in percent.
    Gauge(i64),
    Chart(Chart),
}

#[derive(Default)]
pub struct Row {
    pub text: String,
    pub url: Option<String>,
    pub note: Option<String>,
    pub value: String,
    pub forms: Vec<Form>,
}

pub struct Form {
    /// Its `Idempotency-Key`, so that a double click acts once.
    pub id: Uuid,
    /// It is sent as the field `do`.
    pub name: &'static str,
    pub label: String,
    /// Of a button before its own, which sends the field `preview`.
    pub preview_label: Option<String>,
    pub url: String,
    pub fields: Vec<Field>,
    /// Whether it only opens a page, with its fields as the query.
    pub is_query: bool,
    /// Whether it also sends what each field held, so that only changes are saved.
    pub is_edit: bool,
    pub is_quiet: bool,
}

impl Page {
    pub fn new(title: String) -> Self {
        Self {
            title,
            tabs: Vec::new(),
            problem: None,
            cards: Vec::new(),
        }
    }

    /// A card that has nothing in it is left out.
    pub fn with(mut self, cards: impl IntoIterator<Item = Card>) -> Self {
        self.cards
            .extend(cards.into_iter().filter(|card| !card.parts.is_empty()));
        self
    }

    pub fn show(self) -> dunlin_domain::Result<Done> {
        Ok(Done::Show(self))
    }
}

impl Card {
    pub fn new(title: String) -> Self {
        Self {
            title,
            parts: Vec::new(),
            class: "",
        }
    }

    pub fn untitled() -> Self {
        Self::new(String::new())
    }

    pub fn classed(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn with(self, part: impl Into<Part>) -> Self {
        self.with_all([part])
    }

    pub fn with_all(mut self, parts: impl IntoIterator<Item = impl Into<Part>>) -> Self {
        self.parts.extend(parts.into_iter().map(Into::into));
        self
    }

    pub fn with_rows(self, rows: impl IntoIterator<Item = Row>) -> Self {
        let rows = Vec::from_iter(rows);
        self.with_all((!rows.is_empty()).then_some(Part::Rows(rows)))
    }
}

impl Row {
    pub fn new(text: impl Into<String>, value: impl Into<String>) -> Self {
        Self {
            text: text.into(),
            value: value.into(),
            ..Self::default()
        }
    }

    pub fn noting(self, note: impl Into<Option<String>>) -> Self {
        Self {
            note: note.into(),
            ..self
        }
    }

    pub fn leading_to(self, url: impl Into<Option<String>>) -> Self {
        Self {
            url: url.into(),
            ..self
        }
    }

    pub fn offering(self, forms: impl IntoIterator<Item = Form>) -> Self {
        Self {
            forms: forms.into_iter().map(Form::quiet).collect(),
            ..self
        }
    }
}

impl Form {
    pub fn taking(mut self, fields: impl IntoIterator<Item = Field>) -> Self {
        self.fields.extend(fields);
        self
    }

    pub fn editing(self, fields: impl IntoIterator<Item = Field>) -> Self {
        Self {
            is_edit: true,
            ..self.taking(fields)
        }
    }

    pub fn to(self, url: &str) -> Self {
        Self {
            url: url.into(),
            ..self
        }
    }

    pub fn opening(self, url: &str) -> Self {
        Self {
            is_query: true,
            ..self.to(url)
        }
    }

    pub fn quiet(self) -> Self {
        Self {
            is_quiet: true,
            ..self
        }
    }
}

impl From<String> for Part {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<Form> for Part {
    fn from(form: Form) -> Self {
        Self::Form(form)
    }
}

/// What a browser may fill a field with.
pub fn autocomplete(field: &Field) -> &'static str {
    match field.name.as_str() {
        "email" => "email",
        "name" => "name",
        "company" | "legal_name" => "organization",
        "password" => "current-password",
        "new_password" => "new-password",
        "code" => "one-time-code",
        "address.line1" => "address-line1",
        "address.line2" => "address-line2",
        "address.postal_code" => "postal-code",
        "address.city" => "address-level2",
        "address.region" => "address-level1",
        "address.country" => "country",
        _ => "off",
    }
}
