//! The period's usage, the credit that pays for it, and the bounds on spending.

use std::sync::Arc;

use chrono::Datelike;
use dunlin_billing::invoices;
use dunlin_billing::usage::credit;
use dunlin_billing::usage::reading::{self, Report};
use dunlin_domain::account::{GrantKind, GrantRequest};
use dunlin_domain::money::Decimal;
use dunlin_domain::page::PageRequest;
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_domain::role::Actor;
use dunlin_domain::usage::{TopUp, Usage};
use dunlin_domain::{Error, Result};

use super::view::{Card, Chart, Done, Field, Input, Page, Part, Row};
use super::visit::{Visit, say};
use crate::parts::Tone;

const GRANTS_READ: i64 = 100;
/// A chart takes whole numbers, and a quantity may have decimals.
const CHART_SCALE: u32 = 3;

pub async fn show(visit: Arc<Visit>) -> Result<Done> {
    let (billing, tenant_id, page) = (
        &visit.billing,
        visit.tenant().id,
        Page::new(say!(visit, PortalPage::Usage)),
    );
    let ((usage, _), report) = (
        reading::current(billing, tenant_id).await?,
        reading::report(billing, tenant_id, true).await?,
    );
    let Some((usage, report)) = usage.zip(report) else {
        return page
            .with([Card::untitled().with(say!(visit, "no-usage"))])
            .show();
    };
    let so_far = Card::new(say!(visit, "cost-so-far"))
        .with(Part::Figure(visit.money(
            report.meters.iter().map(|(_, used)| used.amount).sum(),
            report.currency,
        )))
        .with(say!(
            visit,
            "period",
            from = visit.day(report.time.start),
            until = visit.day(report.time.end)
        ));
    page.with([so_far])
        .with(meters(&visit, &report)?)
        .with([credit(&visit, &usage).await?])
        .with(bounds(&visit, &usage))
        .show()
}

/// Only those that its plan prices. The others are the company's own business.
fn meters(visit: &Visit, report: &Report) -> Result<Vec<Card>> {
    let (items, number) = (&visit.running()?.subscription.items, |number: Decimal| {
        visit.locale.number(number.normalize())
    });
    let cards = report
        .meters
        .iter()
        .enumerate()
        .filter_map(|(place, (meter, used))| {
            let name = items
                .metered()
                .find(|component| component.meter() == Some(&meter.key))?
                .name
                .clone();
            let allowance = Some(used.included).filter(|included| !included.is_zero());
            let percent = allowance.or(used.limit).and_then(|most| {
                i64::try_from(
                    (used.quantity * Decimal::ONE_HUNDRED)
                        .checked_div(most)?
                        .min(Decimal::ONE_HUNDRED),
                )
                .ok()
            });
            let rows = [
                Some(Row::new(say!(visit, "used"), number(used.quantity))),
                allowance.map(|included| Row::new(say!(visit, "allowance"), number(included))),
                used.limit
                    .map(|limit| Row::new(say!(visit, "limit"), number(limit))),
                Some(Row::new(
                    say!(visit, "cost-so-far"),
                    visit.money(used.amount, report.currency),
                )),
            ];
            let scaled = |quantity: Decimal| {
                i64::try_from(quantity * Decimal::from(10_i64.pow(CHART_SCALE))).unwrap_or(0)
            };
            let days = report
                .days
                .iter()
                .map(|(day, quantities)| (day.day().to_string(), [scaled(quantities[place])]));
            let chart = Chart::new(say!(visit, "by-day"), [("", Tone::Info)], days, |value| {
                number(Decimal::new(value, CHART_SCALE))
            });
            Some(
                Card::new(name)
                    .with_all(percent.map(Part::Gauge))
                    .with_rows(rows.into_iter().flatten())
                    .with_all((!chart.bars.is_empty()).then_some(Part::Chart(chart)))
                    .classed("half"),
            )
        });
    Ok(cards.collect())
}

fn amount_field(visit: &Visit, name: &str, usage: &Usage, value: Option<Decimal>) -> Field {
    let field = visit.field(name, Input::Number);
    Field {
        label: format!("{} ({})", field.label, usage.currency),
        ..field.holding_any(&value.map(Field::typed))
    }
}

async fn credit(visit: &Visit, usage: &Usage) -> Result<Card> {
    let grants = credit::list(
        &visit.billing,
        visit.tenant().id,
        None,
        PageRequest::first(GRANTS_READ),
    )
    .await?
    .items;
    let rows = grants
        .iter()
        .filter(|grant| grant.remaining > 0)
        .map(|grant| {
            let expiry = grant.expires_at.map(|end| {
                format!(
                    "{} {}",
                    visit.locale.text("invoice-valid-until"),
                    visit.day(end)
                )
            });
            Row::new(
                &grant.description,
                visit.money(grant.remaining, grant.currency),
            )
            .noting(expiry)
        });
    let buy = visit.may(PortalFeature::Spending).then(|| {
        [
            Part::Text(say!(visit, "buy-text")),
            visit
                .form("buy")
                .taking([amount_field(visit, "credit", usage, None).required()])
                .into(),
        ]
    });
    Ok(Card::new(say!(visit, "credit"))
        .with(Part::Figure(visit.money(
            grants.iter().map(|grant| grant.remaining).sum(),
            usage.currency,
        )))
        .with_rows(rows)
        .with_all(buy.into_iter().flatten())
        .classed("half"))
}

fn bounds(visit: &Visit, usage: &Usage) -> Vec<Card> {
    let (top_up, field) = (usage.spending.top_up, |name, value| {
        amount_field(visit, name, usage, value)
    });
    let of_top_up = [
        field("below", top_up.map(|own| own.below)),
        field("amount", top_up.map(|own| own.amount)),
        field("monthly_cap", top_up.map(|own| own.monthly_cap)),
    ];
    let cards = [
        Card::new(say!(visit, "top-up"))
            .with(say!(visit, "top-up-text"))
            .with(visit.form("top-up").taking(of_top_up).quiet()),
        Card::new(say!(visit, "cap"))
            .with(say!(visit, "cap-text"))
            .with(
                visit
                    .form("cap")
                    .taking([field("cap", usage.spending.cap)])
                    .quiet(),
            ),
    ];
    cards
        .into_iter()
        .filter(|_| visit.may(PortalFeature::Spending))
        .map(|card| card.classed("half"))
        .collect()
}

pub async fn act(visit: Arc<Visit>) -> Result<Done> {
    let (billing, tenant_id, cause) = (
        &visit.billing,
        visit.tenant().id,
        visit.acting(PortalFeature::Spending)?,
    );
    let own = Some(&visit.running()?.subscription)
        .filter(|own| own.items.are_metered())
        .ok_or(Error::NotFound("Page"))?;
    let required = |name| {
        visit
            .number(name)?
            .ok_or(Error::invalid(name, "Is required."))
    };
    match visit.raw("do") {
        "buy" => {
            own.currency
                .to_positive_units(required("credit")?)
                .map_err(|problem| Error::invalid("credit", problem))?;
            let request = GrantRequest {
                kind: GrantKind::Prepaid,
                amount: required("credit")?,
                currency: own.currency,
                expires_at: None,
                priority: None,
            };
            let invoice_id = credit::grant(billing, tenant_id, &request, &cause)
                .await?
                .invoice_id
                .ok_or(Error::NotFound("Invoice"))?;
            return Ok(Done::Leave(
                invoices::find(billing, invoice_id).await?.page_url,
            ));
        }
        "cap" => {
            credit::set_spending(
                billing,
                tenant_id,
                Some(visit.number("cap")?),
                None,
                Actor::Customer,
                &cause,
            )
            .await?
        }
        _ if ["below", "amount", "monthly_cap"]
            .iter()
            .all(|name| visit.raw(name).is_empty()) =>
        {
            credit::set_top_up(billing, tenant_id, None, &cause).await?
        }
        _ => {
            credit::set_top_up(
                billing,
                tenant_id,
                Some(TopUp {
                    below: required("below")?,
                    amount: required("amount")?,
                    monthly_cap: required("monthly_cap")?,
                }),
                &cause,
            )
            .await?
        }
    };
    visit.back("saved")
}
