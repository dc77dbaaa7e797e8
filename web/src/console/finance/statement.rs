//! One tenant's balance and statement.

use dunlin_api::wire::Pdf;
use dunlin_billing::Days;
use dunlin_billing::accounting;
use dunlin_billing::customers::tenants;
use dunlin_domain::Result;
use dunlin_domain::accounting::{LedgerAccount, Statement};
use dunlin_domain::customer::Tenant;
use dunlin_reports::balances;
use dunlin_reports::ledger::EntryFilter;

use super::actions;
use super::ledger::link;
use crate::console::serving::Done;
use crate::console::view::{Block, Cell, Facts, Field, Page, Table, Tone, money, row, words};
use crate::console::visit::Visit;

pub async fn balance(visit: &Visit, tenant: &Tenant) -> Result<Facts> {
    let (account, balances) = (
        accounting::account(&visit.billing, tenant.id, None).await?,
        balances::of_tenant(&visit.billing, tenant.id).await?,
    );
    let mut entries = Vec::new();
    for balance in &balances {
        let figure = |amount, account| {
            let filter = EntryFilter {
                tenant_id: Some(tenant.id),
                currency: Some(balance.currency),
                accounts: vec![account],
                ..EntryFilter::default()
            };
            link(Cell::money(amount, balance.currency), &filter)
        };
        let overdue = (balance.overdue > 0).then(|| {
            format!(
                "{} of it is overdue",
                money(balance.overdue, balance.currency)
            )
        });
        entries.push((
            "Owed",
            figure(balance.owed, LedgerAccount::Receivable).noting(overdue),
        ));
        entries.push(("Credit", figure(balance.credit, LedgerAccount::Credit)));
    }
    entries.push((
        "Usage",
        Cell::link(
            "Meters, credit and events",
            format!("/console/tenants/{}/usage", tenant.id),
        ),
    ));
    entries.push((
        "Statement",
        Cell::link(
            "Every movement",
            format!("/console/tenants/{}/statement", tenant.id),
        ),
    ));
    let currency = (account
        .current_subscription()
        .map(|current| current.currency))
    .or(balances.first().map(|balance| balance.currency))
    .unwrap_or(visit.billing.currency());
    let receiving = (tenant.erased_at.is_none()).then(|| actions::receiving(&account, currency));
    Ok(Facts {
        title: "Balance".into(),
        entries,
        actions: receiving
            .into_iter()
            .chain(actions::refunding_credit(&account))
            .collect(),
    })
}

pub async fn show(visit: Visit) -> Result<Page> {
    let tenant = tenants::find(&visit.billing, visit.id()?).await?.tenant;
    let statements = balances::statements(&visit.billing, tenant.id, visit.days()?).await?;
    let tables = statements.iter().map(|statement| {
        let filter = EntryFilter {
            tenant_id: Some(tenant.id),
            currency: Some(statement.currency),
            ..EntryFilter::default()
        };
        let rows = statement.lines.iter().map(|line| {
            let day = Some(visit.billing.zone().date_at(line.at));
            let own = EntryFilter {
                kinds: vec![line.kind],
                posted: Days { from: day, to: day },
                ..filter.clone()
            };
            let so_far = EntryFilter {
                accounts: Statement::ACCOUNTS.into(),
                posted: Days {
                    from: None,
                    to: day,
                },
                ..filter.clone()
            };
            let side = |amount| {
                if amount == 0 {
                    Cell::default()
                } else {
                    link(Cell::money(amount, statement.currency), &own)
                }
            };
            let what = Cell::from(words(line.kind)).noting(line.reference.as_ref());
            row![
                visit.day(line.at),
                what,
                side(line.debit),
                side(line.credit),
                link(Cell::money(line.balance, statement.currency), &so_far)
            ]
        });
        let opening = row![
            Cell::absent(),
            "Opening balance",
            "",
            "",
            Cell::money(statement.opening, statement.currency)
        ];
        Table::new(
            &["Date", "Movement", "#Debit", "#Credit", "#Balance"],
            [opening].into_iter().chain(rows),
        )
        .titled(statement.currency.code())
    });
    let links = [
        ("The tenant", format!("/console/tenants/{}", tenant.id)),
        ("As a PDF", format!("{}/pdf?{}", visit.path, visit.query)),
    ];
    Ok(Page::new(format!("Statement of {}", tenant.name))
        .saying("The balance is what the tenant owes, less its credit.")
        .with(Block::Tabs(
            links.map(|(label, url)| (label.into(), url, false)).into(),
        ))
        .with(visit.filters(Field::days()))
        .with_all(tables)
        .with_all(
            (statements.is_empty())
                .then(|| Block::Note(Tone::Neutral, "Nothing moved in these days.".into())),
        ))
}

pub async fn download(visit: Visit) -> Result<Done> {
    Ok(Done::File(
        Pdf::of_statement(&visit.billing, visit.id()?, visit.days()?)
            .await?
            .into(),
    ))
}
