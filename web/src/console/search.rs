//! What the search box finds.

use dunlin_billing::invoices::InvoiceFilter;
use dunlin_billing::payments::PaymentFilter;
use dunlin_billing::search::{self, Found};
use dunlin_domain::Result;
use dunlin_domain::page::PageRequest;

use super::billing::{invoices, payments};
use super::tenants;
use super::view::{Block, Cell, Page, Table, Tone, row, words};
use super::visit::Visit;

const FIRST: PageRequest = PageRequest::first(10);

pub async fn show(visit: Visit) -> Result<Page> {
    let Some(text) = visit.optional::<String>("q")? else {
        return Ok(Page::new("Search").saying(
            "Type a name, an e-mail address, an invoice's number, a payment's reference or an id.",
        ));
    };
    let encoded: String = url::form_urlencoded::byte_serialize(text.as_bytes()).collect();
    let all = |list: &str| format!("/console/{list}?search={encoded}");
    let Found { tenants, people } =
        search::tenants_and_people(&visit.billing, &text, FIRST).await?;
    let people = people.into_iter().map(|(user, tenants)| {
        let others =
            Vec::from_iter(tenants.iter().skip(1).map(|(_, name)| name.as_str())).join(", ");
        let first = tenants.first().map(|(id, name)| {
            Cell::tenant(*id, name).noting(Some(others).filter(|others| !others.is_empty()))
        });
        row![user.name, user.email, first, user.role.map(words)]
    });
    let search = Some(text.clone());
    let invoices = invoices::table(
        &visit,
        &InvoiceFilter {
            search: search.clone(),
            ..InvoiceFilter::default()
        },
        FIRST,
    )
    .await?;
    let payments = payments::table(
        &visit,
        &PaymentFilter {
            search,
            ..PaymentFilter::default()
        },
        FIRST,
    )
    .await?;
    let tables = [
        invoices.titled("Invoices").continued_at(all("invoices")),
        payments.titled("Payments").continued_at(all("payments")),
        tenants::table(&visit, tenants)
            .titled("Tenants")
            .continued_at(all("tenants")),
        Table::new(&["Name", "E-mail", "Tenant", "Staff role"], people).titled("People"),
    ];
    let tables = Vec::from_iter(tables.into_iter().filter_map(Table::unless_empty));
    let nothing = tables.is_empty().then(|| {
        Block::Note(
            Tone::Neutral,
            "Nothing matches. An id has to be whole.".into(),
        )
    });
    Ok(Page::new("Search")
        .saying(format!("For '{text:.80}'"))
        .with_all(tables)
        .with_all(nothing))
}
