use dunlin_domain::Result;

use crate::console::view::{Cell, Page, Table, row};
use crate::console::visit::Visit;

pub async fn show(visit: Visit) -> Result<Page> {
    let groups = visit
        .config
        .settings
        .chunk_by(|one, other| one.group == other.group)
        .map(|settings| {
            let rows = settings.iter().map(|setting| {
                let value = setting.value.as_ref().or(setting.masked.as_ref());
                row![
                    Cell::code(&setting.key),
                    value.map(Cell::code),
                    Cell::badge(if setting.ok { "ok" } else { "missing" }),
                    &setting.message
                ]
            });
            let title = match settings[0].group.split_at(1) {
                ("e", "payco") => "ePayco".into(),
                (initial, rest) => initial.to_uppercase() + rest,
            };
            Table::new(&["Setting", "Value", "Status", "Note"], rows).titled(title)
        });
    Ok(Page::new("Configuration")
        .saying("As this process read it from its environment. Secrets are masked.")
        .with_all(groups))
}
