//! How values look in requests and replies, on every surface.

mod body;
mod checker;
mod choice;
mod files;
mod known;
mod open;
mod scalars;

use poem_openapi::types::MaybeUndefined;

pub use body::{Body, Draft, RawBody, Unread};
pub use checker::{Checker, resolve};
pub use choice::Choice;
pub use files::{Download, Exported, Pdf, Upload, Xml};
pub use known::ReplyFields;
pub use open::Open;
pub use scalars::{
    Amount, Counted, Day, DayOrMonth, Exact, Moment, PageNumber, PageSize, PageUrl, Reason, Scalar,
    Slug, Text, Wire,
};

/// The part of poem-openapi's `Type` that is the same for every type that is one value.
macro_rules! single_value {
    () => {
        const IS_REQUIRED: bool = true;

        type RawValueType = Self;
        type RawElementValueType = Self;

        fn as_raw_value(&self) -> Option<&Self> {
            Some(self)
        }

        fn raw_element_iter<'a>(&'a self) -> Box<dyn Iterator<Item = &'a Self> + 'a> {
            Box::new(std::iter::once(self))
        }
    };
}
use single_value;

/// A field of an edit: absent, `null` to remove it, or a new value.
pub fn edited<T: Into<U>, U>(field: MaybeUndefined<T>) -> Option<Option<U>> {
    field.map_value(Into::into).into()
}
