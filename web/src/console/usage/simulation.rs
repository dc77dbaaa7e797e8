//! Who would have paid more or less at a price, on their real usage.

use dunlin_billing::usage::simulation;
use dunlin_domain::Result;
use dunlin_domain::catalog::Prices;

use crate::console::view::{Block, Cell, Chart, Table, Tone, money, row};
use crate::console::visit::Visit;

const MONTHS: usize = 3;
/// Of each end of the list.
const SHOWN: usize = 25;

/// For one price. Nothing, unless it prices usage and has subscribers.
pub async fn blocks(visit: &Visit, prices: &Prices) -> Result<Vec<Block>> {
    let Some(currency) = prices
        .iter()
        .find(|price| price.metered().next().is_some())
        .map(|price| price.currency)
    else {
        return Ok(Vec::new());
    };
    let mut all = simulation::run(&visit.billing, visit.id()?, prices, MONTHS).await?;
    if all.is_empty() {
        return Ok(Vec::new());
    }
    let (paid, proposed): (i64, i64) = all.iter().fold((0, 0), |sums, each| {
        (sums.0 + each.paid, sums.1 + each.proposed)
    });
    let count = |order| {
        Cell::from(
            all.iter()
                .filter(|each| each.proposed.cmp(&each.paid) == order)
                .count() as i64,
        )
    };
    let figures = vec![
        (
            "Would have paid more".into(),
            count(std::cmp::Ordering::Greater),
        ),
        (
            "Would have paid less".into(),
            count(std::cmp::Ordering::Less),
        ),
        (
            format!("Paid in the last {MONTHS} periods"),
            Cell::money(paid, currency),
        ),
        ("At this price".into(), Cell::money(proposed, currency)),
    ];
    if all.len() > 2 * SHOWN {
        all.drain(SHOWN..all.len() - SHOWN);
    }
    let columns = all.iter().map(|each| {
        (
            each.tenant_name.clone(),
            [
                (each.proposed - each.paid).max(0),
                (each.proposed - each.paid).min(0),
            ],
        )
    });
    let chart = Chart::new(
        "The difference for each subscriber",
        [("more", Tone::Warning), ("less", Tone::Info)],
        columns,
        |amount| money(amount, currency),
    );
    let rows = all.iter().map(|each| {
        let money = |amount| Cell::money(amount, currency);
        row![
            Cell::tenant(each.tenant_id, &each.tenant_name),
            visit.day(each.time.start),
            money(each.paid),
            money(each.proposed),
            money(each.proposed - each.paid)
        ]
    });
    let table = Table::new(
        &["Tenant", "Since", "#Paid", "#At this price", "#Difference"],
        rows,
    )
    .titled("On their real usage, before discounts and credit");
    Ok(vec![Block::Figures(figures), chart.into(), table.into()])
}
