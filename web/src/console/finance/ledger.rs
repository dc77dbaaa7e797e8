//! The ledger's entries, and the links that lead to them.

use dunlin_domain::Result;
use dunlin_domain::accounting::{Entry, EntryKind, LedgerAccount, Posting, debit_and_credit};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::role::StaffRole;
use dunlin_reports::export::ledger::{self as file, LedgerFormat};
use dunlin_reports::ledger::{self, EntryFilter, Lateness, PostedEntry};
use strum::VariantArray;
use url::form_urlencoded::Serializer;

use crate::console::serving::Done;
use crate::console::view::{Block, Cell, Field, Page, Table, Tone, money, row, words};
use crate::console::visit::Visit;

/// The inverse of [`filter_of`].
pub fn link(cell: impl Into<Cell>, filter: &EntryFilter) -> Cell {
    fn text(values: impl IntoIterator<Item = impl ToString>) -> String {
        Vec::from_iter(values.into_iter().map(|value| value.to_string())).join(",")
    }
    let pairs = [
        ("tenant", text(filter.tenant_id)),
        ("invoice", text(filter.invoice_id)),
        ("account", text(&filter.accounts)),
        ("cause", text(&filter.kinds)),
        ("gateway", text(filter.gateway)),
        ("currency", text(filter.currency)),
        ("date_from", text(filter.posted.from)),
        ("date_to", text(filter.posted.to)),
        ("late", text(filter.lateness)),
        ("age", text(filter.age)),
    ];
    let query = Serializer::new(String::new())
        .extend_pairs(pairs.iter().filter(|(_, value)| !value.is_empty()))
        .finish();
    Cell::link(cell, format!("/console/ledger?{query}"))
}

async fn filter_of(visit: &Visit) -> Result<EntryFilter> {
    Ok(EntryFilter {
        tenant_id: visit.tenant().await?,
        invoice_id: visit.optional("invoice")?,
        posted: visit.days()?,
        accounts: visit.several("account")?,
        kinds: visit.several("cause")?,
        gateway: visit.optional("gateway")?,
        currency: visit.optional("currency")?,
        lateness: visit.optional("late")?,
        age: visit.optional("age")?,
    })
}

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = filter_of(&visit).await?;
    let found = ledger::list(&visit.billing, &filter, visit.page_of_many()).await?;
    let headings = ["Date", "Entry", "Tenant", "Account", "#Debit", "#Credit"];
    let table = Table::paged_in_groups(&visit, &headings, found, |posted| rows_of(&visit, &posted));
    let fields = [
        Field::tenant(),
        choice_of_several::<LedgerAccount>(&visit, "account", "Account"),
        choice_of_several::<EntryKind>(&visit, "cause", "Cause"),
        Field::choice::<Gateway>("gateway", "Gateway"),
        Field::text("currency", "Currency"),
    ];
    Ok(Page::new("Ledger")
        .with(visit.filters(fields.into_iter().chain(Field::days())))
        .with_all(sums(&visit, &filter).await?)
        .with(table.or_else("No entry matches."))
        .with_all((visit.caller.role >= Some(StaffRole::Admin)).then(|| downloads(&visit))))
}

/// A link from a report may name several values, which the filter then keeps as one more choice.
fn choice_of_several<T: VariantArray + std::fmt::Display>(
    visit: &Visit,
    name: &str,
    label: &str,
) -> Field {
    let several = Some(visit.raw(name).to_owned()).filter(|values| values.contains(','));
    let values = several
        .into_iter()
        .chain(T::VARIANTS.iter().map(ToString::to_string));
    Field::among(
        name,
        label,
        values.map(|value| (value.clone(), words(value).replace(',', ", "))),
    )
}

/// What a report's figure is checked against.
async fn sums(visit: &Visit, filter: &EntryFilter) -> Result<Option<Block>> {
    if filter.accounts.is_empty() {
        return Ok(None);
    }
    let sums = ledger::sums(&visit.billing, filter)
        .await?
        .into_iter()
        .map(|(currency, sum)| {
            format!(
                "a {} of {}",
                if sum < 0 { "credit" } else { "debit" },
                money(sum.abs(), currency)
            )
        });
    let (sums, accounts) = (
        Vec::from_iter(sums).join(" and "),
        words(visit.raw("account")).replace(',', " and "),
    );
    let narrowed = match filter.lateness {
        Some(Lateness::RecordedLater) => " that were recorded after these days",
        Some(Lateness::FromLockedMonth) => " that occurred in a locked month",
        None if filter.age.is_some() => " for the invoices of this age",
        None => "",
    };
    Ok((!sums.is_empty()).then(|| {
        Block::Note(
            Tone::Info,
            format!("The postings to {accounts}{narrowed} add up to {sums}."),
        )
    }))
}

fn rows_of(visit: &Visit, posted @ PostedEntry { entry, .. }: &PostedEntry) -> Vec<Vec<Cell>> {
    let occurred = (entry.occurred_at != posted.posted_at)
        .then(|| format!("Occurred on {}", visit.day(entry.occurred_at).text));
    let mut heading = Some(row![
        visit.day(posted.posted_at).noting(occurred),
        Cell::from(words(entry.kind)).noting(posted.reference.as_ref()),
        Cell::tenant(entry.tenant_id, &posted.tenant_name),
    ]);
    let rows = entry.postings.iter().map(|posting| {
        let mut cells = posting_cells(entry, posting);
        let invoice = (posting.invoice_id).filter(|_| posting.account == LedgerAccount::Receivable);
        if let Some((id, number)) =
            invoice.and_then(|id| Some((id, posted.invoice_numbers.get(&id)?)))
        {
            cells[0] = Cell::invoice(id, &format!("{} · {number}", posting.account));
        }
        (heading
            .take()
            .unwrap_or_else(|| row!["", "", ""])
            .into_iter()
            .chain(cells))
        .collect()
    });
    rows.collect()
}

/// Its account, its debit and its credit.
pub fn posting_cells(entry: &Entry, posting: &Posting) -> Vec<Cell> {
    let sides = debit_and_credit(posting.amount).map(|amount| match amount {
        0 => Cell::default(),
        _ => Cell::money(amount, entry.currency),
    });
    [Cell::from(words(posting.account.name(entry.gateway)))]
        .into_iter()
        .chain(sides)
        .collect()
}

fn downloads(visit: &Visit) -> Table {
    let links = LedgerFormat::VARIANTS.iter().map(|format| {
        Cell::link(
            format!("ledger.{format}"),
            format!("/console/ledger/export?{}&format={format}", visit.query),
        )
        .filtered()
    });
    Table::new(&["Excel", "CSV", "JSON", "hledger"], [links.collect()])
        .titled("Download all that match")
}

pub async fn export(visit: Visit) -> Result<Done> {
    let export = file::export(
        &visit.billing,
        filter_of(&visit).await?,
        visit.required("format")?,
    )
    .await?;
    Ok(Done::File(export.into()))
}
