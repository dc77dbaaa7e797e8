//! A list, and the links between its pages.

use dunlin_domain::page::Page as Listing;

use super::{Action, Cell};
use crate::console::visit::Visit;

pub struct Table {
    pub title: String,
    /// A heading that starts with `#` is over numbers.
    pub headings: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
    /// What to say when there are no rows.
    pub emptiness: &'static str,
    pub actions: Vec<Action>,
    pub pager: Option<Pager>,
    /// The rows of all pages, such as `1000 or more`. Empty unless it is paged.
    pub count: String,
}

pub struct Pager {
    pub position: String,
    /// Each one's label and address.
    pub links: Vec<(&'static str, String)>,
}

impl Table {
    pub fn new(headings: &[&str], rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        Self {
            title: String::new(),
            headings: headings.iter().map(ToString::to_string).collect(),
            rows: rows.into_iter().collect(),
            emptiness: "Nothing here.",
            actions: Vec::new(),
            pager: None,
            count: String::new(),
        }
    }

    pub fn paged<T>(
        visit: &Visit,
        headings: &[&str],
        listing: Listing<T>,
        mut row: impl FnMut(T) -> Vec<Cell>,
    ) -> Self {
        Self::paged_in_groups(visit, headings, listing, |item| vec![row(item)])
    }

    /// For items that take several rows.
    pub fn paged_in_groups<T>(
        visit: &Visit,
        headings: &[&str],
        listing: Listing<T>,
        rows: impl FnMut(T) -> Vec<Vec<Cell>>,
    ) -> Self {
        let (number, last) = (listing.request.number, listing.last_number());
        let (count, pages) = if listing.has_uncounted() {
            (format!("{} or more", listing.total), String::new())
        } else {
            (listing.total.to_string(), format!(" of {last}"))
        };
        let position = if number.max(last) > 1 {
            format!("Page {number}{pages} · {count} in all")
        } else {
            format!("{count} in all")
        };
        let links = [("Previous", last.min(number - 1)), ("Next", number + 1)]
            .into_iter()
            .filter(|(_, other)| (1..=last).contains(other))
            .map(|(label, other)| (label, visit.link_with("page", &other.to_string())));
        Self {
            pager: (listing.total > 0).then(|| Pager {
                position,
                links: links.collect(),
            }),
            count,
            ..Self::new(headings, listing.items.into_iter().flat_map(rows))
        }
    }

    /// For the first rows of a list that has a page of its own.
    pub fn continued_at(self, url: String) -> Self {
        let pager = self
            .pager
            .filter(|pager| !pager.links.is_empty())
            .map(|_| Pager {
                position: format!("The latest {}", self.rows.len()),
                links: vec![("See all", url)],
            });
        Self { pager, ..self }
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

    pub fn offering(self, actions: impl IntoIterator<Item = Action>) -> Self {
        Self {
            actions: actions.into_iter().collect(),
            ..self
        }
    }

    /// Leaves out a column that would say the same in every row.
    pub fn without(mut self, heading: &str) -> Self {
        if let Some(column) = self.headings.iter().position(|known| known == heading) {
            self.headings.remove(column);
            self.rows
                .iter_mut()
                .for_each(|row| drop(row.remove(column)));
        }
        self
    }

    pub fn unless_empty(self) -> Option<Self> {
        (!self.rows.is_empty()).then_some(self)
    }

    pub fn class_of(&self, column: &usize) -> &'static str {
        if self.headings[*column].starts_with('#') {
            "number"
        } else {
            ""
        }
    }
}
