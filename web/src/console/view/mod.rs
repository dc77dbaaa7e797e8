//! What a page is made of. `templates/console` turns it into HTML, and escapes every text.

mod cell;

mod form;
mod table;

pub use crate::parts::{Chart, Field, Input, Tone, words};
pub use cell::{Cell, counted, duration, money};
pub use form::Action;
pub use table::Table;

/// A row of anything that can be a cell.
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$($crate::console::view::Cell::from($cell)),*] };
}
pub(super) use row;

/// Labels and their values.
macro_rules! facts {
    ($title:expr, $($label:literal => $cell:expr),* $(,)?) => {
        $crate::console::view::Facts {
            title: $title.into(),
            entries: vec![$(($label, $crate::console::view::Cell::from($cell))),*],
            actions: Vec::new(),
        }
    };
}
pub(super) use facts;

pub struct Page {
    pub title: String,
    pub summary: Option<String>,
    pub actions: Vec<Action>,
    pub blocks: Vec<Block>,
    /// Whether the browser keeps it up to date.
    pub is_live: bool,
}

pub enum Block {
    Note(Tone, String),
    Facts(Facts),
    /// Figures, each under its label.
    Figures(Vec<(String, Cell)>),
    /// A title and a text.
    Code(String, String),
    /// A title, and a picture's address.
    Picture(String, String),
    /// Each one's label and address, and whether it is the current one.
    Tabs(Vec<(String, String, bool)>),
    /// Fields that go into the page's query.
    Filters(Vec<Field>),
    /// The same, but the rest of the page follows them as they are typed. With the words of a button, if it needs one.
    Calculator(Vec<Field>, Option<&'static str>),
    /// An action whose fields stand on the page itself.
    Form(Action),
    Chart(Chart),
    Table(Table),
}

pub struct Facts {
    pub title: String,
    pub entries: Vec<(&'static str, Cell)>,
    pub actions: Vec<Action>,
}

impl Facts {
    pub fn offering(self, actions: impl IntoIterator<Item = Action>) -> Self {
        Self {
            actions: actions.into_iter().collect(),
            ..self
        }
    }
}

impl Block {
    /// Laid out over lines, if it is JSON.
    pub fn json(title: &str, text: &str) -> Self {
        let laid_out =
            serde_json::from_str::<serde_json::Value>(text).map(|value| format!("{value:#}"));
        Self::Code(title.into(), laid_out.unwrap_or_else(|_| text.into()))
    }
}

impl Page {
    pub fn new(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            summary: None,
            actions: Vec::new(),
            blocks: Vec::new(),
            is_live: false,
        }
    }

    pub fn live(self) -> Self {
        Self {
            is_live: true,
            ..self
        }
    }

    pub fn saying(self, summary: impl Into<String>) -> Self {
        Self {
            summary: Some(summary.into()),
            ..self
        }
    }

    pub fn offering(mut self, actions: impl IntoIterator<Item = Action>) -> Self {
        self.actions.extend(actions);
        self
    }

    pub fn with(self, block: impl Into<Block>) -> Self {
        self.with_all([block])
    }

    pub fn with_all(mut self, blocks: impl IntoIterator<Item = impl Into<Block>>) -> Self {
        self.blocks.extend(blocks.into_iter().map(Into::into));
        self
    }

    /// A page that shows a secret, once.
    pub fn revealing(title: &str, secret: String) -> Self {
        Self::new(title)
            .with(Block::Note(
                Tone::Warning,
                "Copy it now. It is not shown again.".into(),
            ))
            .with(Block::Code(String::new(), secret))
    }
}

impl From<Table> for Block {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

impl From<Facts> for Block {
    fn from(facts: Facts) -> Self {
        Self::Facts(facts)
    }
}

impl From<Chart> for Block {
    fn from(chart: Chart) -> Self {
        Self::Chart(chart)
    }
}
