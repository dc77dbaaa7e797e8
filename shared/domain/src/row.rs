//! Finding what a change did to a list of rows, by their ids.

use std::collections::HashMap;

use uuid::Uuid;

pub trait Row: PartialEq {
    fn id(&self) -> Uuid;
}

/// Each row that is new or differs, with what it was before.
pub fn differences<'a, T: Row>(
    before: &'a [T],
    after: &'a [T],
) -> impl Iterator<Item = (Option<&'a T>, &'a T)> {
    let before: HashMap<Uuid, &T> = before.iter().map(|row| (row.id(), row)).collect();
    (after
        .iter()
        .map(move |row| (before.get(&row.id()).copied(), row)))
    .filter(|(old, new)| *old != Some(new))
}

pub fn added<'a, T: Row>(before: &'a [T], after: &'a [T]) -> impl Iterator<Item = &'a T> {
    differences(before, after).filter_map(|(old, new)| old.is_none().then_some(new))
}
