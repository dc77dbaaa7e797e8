//! The back-office surface, for support and finance staff.

mod gateway;

use poem_openapi::Tags;

use crate::platform;
use crate::surface::{Dialect, Surface};

pub fn surface() -> Surface {
    let dialect = Dialect {
        name: "backoffice",
        title: "Dunlin back-office API",
        docs_path: "/docs/backoffice",
        render: platform::render,
        supplement: platform::supplement,
        introduction: "Tokens and errors are those of the platform API.",
    };
    Surface::new(gateway::Routes, &dialect)
}

#[derive(Tags)]
enum Tag {
    /// What staff can change while Dunlin runs.
    Settings,
}
