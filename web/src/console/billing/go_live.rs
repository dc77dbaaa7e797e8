//! An import's page: what going live will do, and undoing the import instead.

use std::collections::BTreeMap;

use dunlin_billing::company;
use dunlin_billing::import::file::OpeningTotal;
use dunlin_billing::import::file::forecast::{self, Forecast, TenantForecast};
use dunlin_billing::import::file::held;
use dunlin_domain::Result;
use dunlin_domain::invoicing::Invoice;

use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Page, Table, Tone, counted, facts, money, row};
use crate::console::visit::Visit;

pub async fn show(visit: Visit) -> Result<Page> {
    let (billing, import) = (
        &visit.billing,
        held::find(&visit.billing.pool, visit.id()?).await?,
    );
    let tenants = counted(import.tenants.into(), "tenant", "tenants");
    let page = Page::new(format!("An import of {tenants}"));
    if import.live_at.is_some() {
        return Ok(page.with(facts!("Import",
            "Status" => Cell::badge("live"),
            "Imported" => visit.time(import.created_at),
            "Live since" => visit.time(import.live_at),
            "Its debts" => Cell::link("Aging", "/console/aging"),
        )));
    }
    let Forecast {
        balances,
        tenants: rows,
    } = forecast::forecast(billing, import.id).await?;
    let (issued, mails) = (
        Vec::from_iter(rows.iter().flat_map(|each| &each.invoices)),
        rows.iter().map(|each| each.mails).sum::<usize>(),
    );
    let invoices = counted(issued.len() as i64, "invoice", "invoices");
    let chased = Vec::from_iter(rows.iter().filter_map(|each| each.first_reminder_at));
    let number =
        company::next_invoice_number(billing, &billing.company(&billing.pool).await?).await?;
    let summary = facts!("When you go live",
        "Invoiced at once" => Cell::from(&invoices).noting(sums(&issued)),
        "Mailed at once" => counted(mails as i64, "mail", "mails"),
        "Next invoice number" => Cell::link(number.to_string(), "/console/company"),
        "Reminded of old debts" => Cell::from(counted(chased.len() as i64, "tenant", "tenants"))
            .noting(chased.iter().min().map(|first| format!("From {}, unless they pay", visit.day(*first).text))),
    );
    let actions = [
        Action::new("Undo the import", format!("{}/undo", visit.path)).warning(format!(
            "This deletes {tenants}, with all that you have changed of them."
        )),
        Action::new("Go live", &visit.path).asking(format!(
            "This issues {invoices} now, and cannot be undone. Stop the old system's billing first."
        )),
    ];
    let (request, total) = (visit.page(), rows.len() as i64);
    let shown = request.of(
        rows.into_iter()
            .skip(request.offset() as usize)
            .take(request.size as usize)
            .collect(),
        total,
    );
    let headings = [
        "Row",
        "Tenant",
        "#Unpaid",
        "#Credit",
        "#Invoiced at once",
        "#Next invoice",
    ];
    Ok(page
        .offering(actions)
        .with(Block::Note(
            Tone::Info,
            "It is not live. Its tenants have access, but are neither billed nor mailed.".into(),
        ))
        .with_all(totals(&balances))
        .with(summary)
        .with(Table::paged(&visit, &headings, shown, |each| cells(&visit, each)).titled("Tenants")))
}

pub fn totals(balances: &[OpeningTotal]) -> Option<Block> {
    let figures = balances.iter().flat_map(
        |OpeningTotal {
             currency,
             invoices,
             owed,
             credit,
         }| {
            let owed = Cell::money(*owed, *currency).noting(Some(counted(
                *invoices as i64,
                "unpaid invoice",
                "unpaid invoices",
            )));
            [
                ("Opening receivables".into(), owed),
                ("Opening credit".into(), Cell::money(*credit, *currency)),
            ]
        },
    );
    (!balances.is_empty()).then(|| Block::Figures(figures.collect()))
}

fn sums(invoices: &[&Invoice]) -> Option<String> {
    let mut sums = BTreeMap::<_, i64>::new();
    invoices
        .iter()
        .for_each(|invoice| *sums.entry(invoice.currency).or_default() += invoice.total);
    (!sums.is_empty()).then(|| {
        Vec::from_iter(sums.into_iter().map(|(currency, sum)| money(sum, currency))).join(" + ")
    })
}

fn cells(
    visit: &Visit,
    TenantForecast {
        row,
        tenant_id,
        name,
        balance,
        invoices,
        next_invoice,
        gateway,
        ..
    }: TenantForecast,
) -> Vec<Cell> {
    let amount = |amount| (amount > 0).then(|| Cell::money(amount, balance.currency));
    let next = next_invoice.map(|next| {
        Cell::money(next.total, next.currency).noting(Some(visit.day(next.created_at).text))
    });
    row![
        row,
        Cell::tenant(tenant_id, &name),
        amount(balance.owed()),
        amount(balance.credit),
        sums(&Vec::from_iter(&invoices)),
        next.or(gateway.map(|gateway| format!("By {gateway}").into())),
    ]
}

pub async fn go_live(visit: Visit) -> Result<Done> {
    held::go_live(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("The import is live.")
}

pub async fn undo(visit: Visit) -> Result<Done> {
    held::undo(&visit.billing, visit.id()?, &visit.cause).await?;
    Ok(Done::At(
        "/console/import".into(),
        "The import is undone.".into(),
    ))
}
