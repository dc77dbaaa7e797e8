//! Aging, the month's close and the trial balance.

use chrono::NaiveDate;
use dunlin_billing::Days;
use dunlin_billing::accounting::months;
use dunlin_domain::Result;
use dunlin_domain::accounting::{AgeBucket, CloseFigure, LedgerAccount, debit_and_credit};
use dunlin_domain::time::Month;
use dunlin_reports::aging::{self, Debts};
use dunlin_reports::balances;
use dunlin_reports::close::{self, Close};
use dunlin_reports::ledger::{EntryFilter, Lateness};
use strum::VariantArray;

use super::ledger::link;
use crate::console::serving::Done;
use crate::console::view::{Action, Block, Cell, Field, Input, Page, Table, Tone, row};
use crate::console::visit::Visit;

const AGES: [&str; 5] = [
    "#Not due",
    "#1 to 30 days",
    "#31 to 60",
    "#61 to 90",
    "#Over 90",
];

/// The day that a report is for, and the filter that changes it.
async fn as_of(visit: &Visit) -> Result<(NaiveDate, Block)> {
    let day = visit.date("as_of")?.unwrap_or(visit.billing.today().await?);
    Ok((
        day,
        visit.filters([Field::new("as_of", "At the end of", Input::Line("date")).holding(day)]),
    ))
}

fn balance_of(account: LedgerAccount, day: Option<NaiveDate>) -> EntryFilter {
    EntryFilter {
        accounts: vec![account],
        posted: Days {
            from: None,
            to: day,
        },
        ..EntryFilter::default()
    }
}

pub async fn aging(visit: Visit) -> Result<Page> {
    let (day, filter) = as_of(&visit).await?;
    let debts = aging::read(&visit.billing, day).await?;
    let cells = |debts: &[Debts], tenant_id| {
        let (currency, filter) = (
            debts[0].currency,
            balance_of(LedgerAccount::Receivable, Some(day)),
        );
        let figure = |age, amount| match amount {
            0 => Cell::absent(),
            _ => link(
                Cell::money(amount, currency),
                &EntryFilter {
                    tenant_id,
                    age,
                    currency: Some(currency),
                    ..filter.clone()
                },
            ),
        };
        let ages = (AgeBucket::VARIANTS.iter().enumerate()).map(|(place, age)| {
            figure(
                Some(*age),
                debts.iter().map(|each| each.amounts[place]).sum(),
            )
        });
        Vec::from_iter(ages.chain([figure(None, debts.iter().map(Debts::total).sum())]))
    };
    let headings = |first| Vec::from_iter([first].into_iter().chain(AGES).chain(["#Total"]));
    let totals = (debts.chunk_by(|one, other| one.currency == other.currency)).map(|debts| {
        row![debts[0].currency.code()]
            .into_iter()
            .chain(cells(debts, None))
            .collect()
    });
    let totals = Table::new(&headings("Currency"), totals)
        .titled("In all")
        .or_else("Nothing was owed at the end of this day.");
    let (page, count) = (visit.page(), debts.len() as i64);
    let shown = page.of(
        Vec::from_iter(
            debts
                .chunks(1)
                .skip(page.offset() as usize)
                .take(page.size as usize),
        ),
        count,
    );
    let tenants = Table::paged(&visit, &headings("Tenant"), shown, |own| {
        let Debts {
            tenant_id,
            tenant_name,
            ..
        } = &own[0];
        [Cell::tenant(*tenant_id, tenant_name)]
            .into_iter()
            .chain(cells(own, Some(*tenant_id)))
            .collect()
    });
    Ok(Page::new("Aging")
        .saying("What was owed, by how long it was overdue.")
        .with(filter)
        .with(totals)
        .with_all(tenants.titled("By tenant").unless_empty()))
}

pub async fn trial_balance(visit: Visit) -> Result<Page> {
    let (day, filter) = as_of(&visit).await?;
    let balances = balances::trial_balance(&visit.billing, day).await?;
    let tables = balances
        .chunk_by(|one, other| one.currency == other.currency)
        .map(|balances| {
            let currency = balances[0].currency;
            let rows = balances.iter().map(|balance| {
                let filter = EntryFilter {
                    gateway: balance.gateway,
                    currency: Some(currency),
                    ..balance_of(balance.account, Some(day))
                };
                let figure = link(Cell::money(balance.amount.abs(), currency), &filter);
                let name = balance.name().replace('_', " ");
                if balance.amount < 0 {
                    row![name, "", figure]
                } else {
                    row![name, figure, ""]
                }
            });
            let all = EntryFilter {
                currency: Some(currency),
                posted: Days {
                    from: None,
                    to: Some(day),
                },
                ..EntryFilter::default()
            };
            let total = |side: usize| {
                link(
                    Cell::money(
                        balances
                            .iter()
                            .map(|each| debit_and_credit(each.amount)[side])
                            .sum(),
                        currency,
                    ),
                    &all,
                )
            };
            Table::new(
                &["Account", "#Debit", "#Credit"],
                rows.chain([row!["Total", total(0), total(1)]]),
            )
            .titled(currency.code())
        });
    let nothing = (balances.is_empty())
        .then(|| Block::Note(Tone::Neutral, "Nothing was posted up to this day.".into()));
    Ok(Page::new("Trial balance")
        .with(filter)
        .with_all(tables)
        .with_all(nothing))
}

pub async fn close(visit: Visit) -> Result<Page> {
    let this_month = Month::of(visit.billing.today().await?);
    let month = visit.optional("month")?.unwrap_or(this_month);
    let (closes, locked_at) = (
        close::read(&visit.billing, month).await?,
        months::locked_at(&visit.billing, month).await?,
    );
    let state = match locked_at {
        Some(moment) => Block::Note(
            Tone::Good,
            format!(
                "Locked on {}. These figures never change.",
                visit.day(moment).text
            ),
        ),
        None if closes.is_empty() => {
            Block::Note(Tone::Neutral, "Nothing was billed up to this month.".into())
        }
        None if month >= this_month => Block::Note(
            Tone::Neutral,
            "This month can be locked once it has ended.".into(),
        ),
        None => Block::Note(
            Tone::Warning,
            "This month is open, so a payment that is recorded late still changes it.".into(),
        ),
    };
    let lock = Action::new("Lock the month", "/console/close")
        .warning(format!(
            "The figures on this page, and those of every month before {month}, never change again. What is learned later is \
             posted on the day that it is recorded. This cannot be undone."
        ))
        .taking([Field::hidden("month", month)]);
    Ok(Page::new("Month's close")
        .offering((locked_at.is_none() && month < this_month).then_some(lock))
        .with(visit.filters([Field::new("month", "Month", Input::Line("month")).holding(month)]))
        .with(state)
        .with_all(closes.iter().map(|close| close_table(close, month))))
}

fn close_table(close: &Close, month: Month) -> Table {
    let figure = |amount, filter| {
        link(
            Cell::money(amount, close.currency),
            &EntryFilter {
                gateway: Some(close.gateway),
                currency: Some(close.currency),
                ..filter
            },
        )
    };
    let part = |amount: i64, filter| (amount != 0).then(|| figure(amount, filter));
    let last_day = month.next().0.pred_opt();
    let owed = |label: &str, amount, day| {
        row![
            label,
            figure(amount, balance_of(LedgerAccount::Receivable, day)),
            Cell::absent(),
            Cell::absent()
        ]
    };
    let movement = |each: &CloseFigure| {
        let filter = |lateness| EntryFilter {
            accounts: each.accounts().into(),
            kinds: each.kinds().into(),
            posted: Days {
                from: Some(month.0),
                to: last_day,
            },
            lateness,
            ..EntryFilter::default()
        };
        row![
            label_of(*each),
            figure(close.in_month(*each), filter(None)),
            part(
                close.recorded_late(*each),
                filter(Some(Lateness::RecordedLater))
            ),
            part(
                close.of_locked_months(*each),
                filter(Some(Lateness::FromLockedMonth))
            )
        ]
    };
    // The others move money, and leave what is owed alone.
    let (on_debts, others): (Vec<_>, Vec<_>) = (CloseFigure::VARIANTS.iter())
        .partition(|each| each.accounts() == [LedgerAccount::Receivable]);
    let imported = (close.imported_receivables() != 0).then(|| {
        let filter = EntryFilter {
            kinds: vec![dunlin_domain::accounting::EntryKind::OpeningBalance],
            posted: Days {
                from: Some(month.0),
                to: last_day,
            },
            ..balance_of(LedgerAccount::Receivable, None)
        };
        row![
            "… of which imported for this month",
            figure(close.imported_receivables(), filter),
            Cell::absent(),
            Cell::absent()
        ]
    });
    let rows = ([owed(
        "Owed at the start",
        close.opening_receivables(),
        month.0.pred_opt(),
    )]
    .into_iter())
    .chain(imported)
    .chain(on_debts.into_iter().map(movement))
    .chain([owed(
        "Owed at the end",
        close.closing_receivables(),
        last_day,
    )])
    .chain(others.into_iter().map(movement));
    Table::new(
        &[
            "Figure",
            "#Amount",
            "#Of which recorded later",
            "#Of which from locked months",
        ],
        rows,
    )
    .titled(format!("{} in {}", close.gateway, close.currency))
}

fn label_of(figure: CloseFigure) -> &'static str {
    match figure {
        CloseFigure::Billed => "Billed, after credit",
        CloseFigure::Voided => "Voided, credited or written off",
        CloseFigure::Credited => "… of which credited",
        CloseFigure::WrittenOff => "… of which written off",
        CloseFigure::Collected => "Collected",
        CloseFigure::Overpaid => "Received beyond invoices",
        CloseFigure::ForOwnInvoices => "Taken for Dunlin's own invoices",
        CloseFigure::Interest => "Interest",
        CloseFigure::Fees => "Fees",
        CloseFigure::Refunds => "Refunds",
        CloseFigure::Chargebacks => "Chargebacks",
    }
}

pub async fn lock(visit: Visit) -> Result<Done> {
    let month: Month = visit.required("month")?;
    months::lock(&visit.billing, month, &visit.cause).await?;
    Ok(Done::At(
        format!("/console/close?month={month}"),
        format!("{month} is locked."),
    ))
}
