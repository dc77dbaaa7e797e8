//! The pages that people open: the console for staff, and those for payers and invited users.

mod console;
mod pages;

pub fn routes() -> poem::Route {
    console::mount(pages::routes())
}
