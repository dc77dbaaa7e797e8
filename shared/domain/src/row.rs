//! Finding what a change did to a list of rows, by their ids.

use std::cell::LazyCell;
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
    let by_id = LazyCell::new(move || {
        HashMap::<Uuid, &T>::from_iter(before.iter().map(|row| (row.id(), row)))
    });
    let with_old = after.iter().enumerate().map(move |(place, row)| {
        // Nearly every row is where it was.
        let in_place = before.get(place).filter(|old| old.id() == row.id());
        (in_place.or_else(|| by_id.get(&row.id()).copied()), row)
    });
    with_old.filter(|(old, new)| *old != Some(new))
}

pub fn added<'a, T: Row>(before: &'a [T], after: &'a [T]) -> impl Iterator<Item = &'a T> {
    differences(before, after).filter_map(|(old, new)| old.is_none().then_some(new))
}
