//! The seats surface: a tenant, its Checkout, and seats that follow its members.

mod billing;
mod seating;

use poem_openapi::Tags;

use crate::platform;
use crate::surface::{Dialect, Surface};

pub fn surface() -> Surface {
    let dialect = Dialect {
        name: "seats",
        title: "Dunlin seats API",
        docs_path: "/docs/seats",
        render: platform::render,
        supplement: platform::supplement,
        introduction: "Replies have no envelope. Tokens and errors are those of the platform API."
            .into(),
    };
    Surface::new(|| (billing::Routes, seating::Routes), dialect)
}

#[derive(Tags)]
enum Tag {
    /// Signing up, and where the subscription stands.
    Billing,
    /// Who fills a seat, and how many are paid for.
    Seats,
}
