//! The pages that people open: the console for staff, and those for payers and invited users.

mod console;
mod pages;
mod parts;
mod portal;

pub fn routes() -> poem::Route {
    console::mount(portal::mount(pages::routes()))
}
