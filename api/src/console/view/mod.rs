//! What a page is made of. `templates/console` turns it into HTML, and escapes every text.

mod cell;
mod form;

use dunlin_domain::page::Page as Listing;

pub use cell::{Cell, Tone};
pub use form::{Action, Field, Input};

use super::visit::Visit;

/// A row of anything that can be a cell.
macro_rules! row {
    ($($cell:expr),* $(,)?) => { vec![$($crate::console::view::Cell::from($cell)),*] };
}
pub(super) use row;

/// Labels and their values.
macro_rules! facts {
    ($title:expr, $($label:literal => $cell:expr),* $(,)?) => {
        $crate::console::view::Block::Facts($title.into(), vec![$(($label, $crate::console::view::Cell::from($cell))),*])
    };
}
pub(super) use facts;

pub struct Page {
    pub title: String,
    pub summary: Option<String>,
    pub actions: Vec<Action>,
    pub blocks: Vec<Block>,
}

pub enum Block {
    Note(Tone, String),
    Facts(String, Vec<(&'static str, Cell)>),
    Code(String, String),
    /// Fields that go into the page's query.
    Filters(Vec<Field>),
    Table(Table),
}

pub struct Table {
    pub title: String,
    /// A heading that starts with `#` is over numbers.
    pub headings: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
    /// What to say when there are no rows.
    pub emptiness: &'static str,
    pub pager: Option<Pager>,
}

pub struct Pager {
    pub position: String,
    pub previous: Option<String>,
    pub next: Option<String>,
}

impl Page {
    pub fn new(title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            summary: None,
            actions: Vec::new(),
            blocks: Vec::new(),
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

impl Table {
    pub fn new(headings: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        let headings = headings.iter().map(ToString::to_string).collect();
        Self {
            title: String::new(),
            headings,
            rows: rows.into_iter().collect(),
            emptiness: "Nothing here.",
            pager: None,
        }
    }

    pub fn paged<T>(
        visit: &Visit,
        headings: &[&str],
        listing: Listing<T>,
        row: impl FnMut(T) -> Vec<Cell>,
    ) -> Self {
        let (number, last) = (listing.request.number, listing.last_number());
        let link = |number: i64| {
            let kept = visit
                .query
                .split('&')
                .filter(|pair| !pair.is_empty() && !pair.starts_with("page="));
            format!(
                "{}?{}page={number}",
                visit.path,
                String::from_iter(kept.flat_map(|pair| [pair, "&"]))
            )
        };
        let pager = Pager {
            position: format!("Page {number} of {last} · {} in all", listing.total),
            previous: (number > 1).then(|| link(number - 1)),
            next: (number < last).then(|| link(number + 1)),
        };
        Self {
            pager: (number.max(last) > 1).then_some(pager),
            ..Self::new(headings, listing.items.into_iter().map(row))
        }
    }

    pub fn titled(self, title: impl Into<String>) -> Self {
        Self {
            title: title.into(),
            ..self
        }
    }

    pub fn or_else(self, emptiness: &'static str) -> Self {
        Self { emptiness, ..self }
    }

    pub fn class_of(&self, column: &usize) -> &'static str {
        if self
            .headings
            .get(*column)
            .is_some_and(|heading| heading.starts_with('#'))
        {
            "number"
        } else {
            ""
        }
    }
}

impl From<Table> for Block {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}
