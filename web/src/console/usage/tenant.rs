//! One tenant's usage, its credit, and its bounds on spending.

use dunlin_api::platform::usage::credit::{NewGrant, TopUp};
use dunlin_billing::customers::tenants;
use dunlin_billing::usage::credit;
use dunlin_billing::usage::events::EventFilter;
use dunlin_billing::usage::reading::{self, Report};
use dunlin_domain::Result;
use dunlin_domain::account::GrantKind;
use dunlin_domain::locale::Locale;
use dunlin_domain::money::{Currency, Decimal};
use dunlin_domain::page::PageRequest;
use dunlin_domain::role::Actor;
use dunlin_domain::time::Zone;
use dunlin_domain::usage::{Spending, Usage};
use serde_json::json;

use super::events;
use crate::console::serving::Done;
use crate::console::view::{
    Action, Block, Cell, Chart, Facts, Field, Page, Table, Tone, facts, row, words,
};
use crate::console::visit::Visit;

pub async fn show(visit: Visit) -> Result<Page> {
    let tenant = tenants::find(&visit.billing, visit.id()?).await?.tenant;
    let report = reading::report(&visit.billing, tenant.id, true).await?;
    let (usage, now) = reading::current(&visit.billing, tenant.id).await?;
    let currency = report
        .as_ref()
        .map(|report| report.currency)
        .or(usage.as_ref().map(|usage| usage.currency))
        .unwrap_or(visit.billing.currency());
    let available = usage.as_ref().map(|usage| {
        Cell::money(usage.available(now), currency)
            .noting(Some("Credit, less usage that is not billed yet"))
    });
    let latest = events::table(
        &visit,
        &EventFilter {
            tenant_id: Some(tenant.id),
            ..EventFilter::default()
        },
        PageRequest::first(6),
    )
    .await?;
    Ok(Page::new(format!("Usage of {}", tenant.name))
        .with(Block::Tabs(vec![(
            "The tenant".into(),
            format!("/console/tenants/{}", tenant.id),
            false,
        )]))
        .with_all(
            report
                .as_ref()
                .map(|report| totals(report, tenant.timezone)),
        )
        .with_all(report.iter().flat_map(charts))
        .with(spending(
            &visit,
            usage
                .map(|Usage { spending, .. }| spending)
                .unwrap_or_default(),
            available,
            currency,
        )?)
        .with(grants(&visit, currency).await?)
        .with(
            latest
                .titled("Events")
                .without("Tenant")
                .continued_at(format!("/console/usage?tenant={}", tenant.slug)),
        ))
}

fn number(quantity: Decimal) -> String {
    Locale::En.number(quantity.normalize())
}

fn totals(report: &Report, zone: Zone) -> Table {
    let (first, last) = report.time.days(zone);
    let rows = report.meters.iter().map(|(meter, usage)| {
        row![
            &meter.name,
            number(usage.quantity),
            number(usage.included),
            usage.limit.map(number),
            usage.remaining.map(number),
            Cell::money(usage.amount, report.currency)
        ]
    });
    Table::new(
        &[
            "Meter",
            "#Used",
            "#Included",
            "#Limit",
            "#Remaining",
            "#Amount",
        ],
        rows,
    )
    .titled(format!(
        "{} to {}",
        Cell::day(first).text,
        Cell::day(last).text
    ))
    .or_else("There are no meters yet.")
}

fn charts(report: &Report) -> impl Iterator<Item = Chart> {
    let used = report
        .meters
        .iter()
        .enumerate()
        .filter(|(_, (_, usage))| !usage.quantity.is_zero());
    used.map(|(place, (meter, _))| {
        let hundredths = |quantity: Decimal| {
            i64::try_from((quantity * Decimal::ONE_HUNDRED).round()).unwrap_or(0)
        };
        let columns = report.days.iter().map(|(day, quantities)| {
            (
                day.format("%b %-d").to_string(),
                [hundredths(quantities[place])],
            )
        });
        Chart::new(
            format!("{} by day", meter.name),
            [("used", Tone::Info)],
            columns,
            |value| number(Decimal::new(value, 2)),
        )
    })
}

fn spending(
    visit: &Visit,
    Spending {
        cap,
        prepaid_only,
        top_up,
    }: Spending,
    available: Option<Cell>,
    currency: Currency,
) -> Result<Facts> {
    let (id, typed) = (visit.id()?, |amount: Option<Decimal>| {
        amount.map(Field::typed).unwrap_or_default()
    });
    let bounds = [
        Field::number("cap", "Cap on a period's usage, if any").holding(typed(cap)),
        Field::checkbox(
            "prepaid_only",
            "Allow only what credit covers",
            prepaid_only,
        ),
    ];
    let buying = [
        Field::number("below", "When credit is below")
            .holding(typed(top_up.map(|each| each.below))),
        Field::number("amount", "Buy, or leave empty to stop")
            .holding(typed(top_up.map(|each| each.amount))),
        Field::number("monthly_cap", "At most in a month")
            .holding(typed(top_up.map(|each| each.monthly_cap))),
    ];
    Ok(facts!("Spending",
        "Available" => available,
        "Cap" => cap.map(|cap| format!("{cap} {currency} a period")),
        "Beyond its credit" => if prepaid_only { "Refused" } else { "Invoiced" },
        "Top-up" => top_up.map(|each| format!("{} {currency} when below {}, up to {} a month", each.amount, each.below, each.monthly_cap)),
    )
    .offering([
        Action::new("Bound its spending", format!("/console/tenants/{id}/spending")).editing(bounds),
        Action::new("Set a top-up", format!("/console/tenants/{id}/top-up")).taking(buying),
    ]))
}

async fn grants(visit: &Visit, currency: Currency) -> Result<Table> {
    let found = credit::list(&visit.billing, visit.id()?, None, visit.page()).await?;
    let table = Table::paged(
        visit,
        &[
            "Given",
            "Kind",
            "#Amount",
            "#Remaining",
            "#Expired",
            "Expires",
        ],
        found,
        |grant| {
            let kind = match grant.invoice_id {
                Some(id) => Cell::link(words(grant.origin), format!("/console/invoices/{id}")),
                None => words(grant.origin).into(),
            };
            let money = |amount| Cell::money(amount, grant.currency);
            row![
                visit.day(grant.created_at),
                kind.noting(
                    (grant.is_for_usage() && grant.starts_at.is_none()).then_some("Not paid")
                ),
                money(grant.amount),
                money(grant.remaining),
                (grant.expired > 0).then(|| money(grant.expired)),
                visit.day(grant.expires_at),
            ]
        },
    );
    let fields = [
        Field::choice::<GrantKind>("kind", "Kind").required(),
        Field::number("amount", "Amount").required(),
        Field::hidden("currency", currency),
        Field::date("expires_at", "Last day, if any"),
        Field::number("priority", "Priority, lowest first")
            .holding(dunlin_domain::payments::DEFAULT_PRIORITY),
    ];
    let grant = Action::new(
        "Add credit for usage",
        format!("/console/tenants/{}/credits", visit.id()?),
    )
    .asking("Prepaid credit is invoiced now.")
    .taking(fields);
    Ok(table
        .titled("Credit")
        .or_else("None yet.")
        .offering([grant]))
}

pub async fn grant(visit: Visit) -> Result<Done> {
    let request: NewGrant = visit.body_with(
        json!({ "expires_at": visit.date("expires_at")?.map(|day| visit.billing.end_of(day)) }),
    )?;
    let grant = credit::grant(&visit.billing, visit.id()?, &request.into(), &visit.once()?).await?;
    Done::saying(if grant.starts_at.is_some() {
        "The credit is given."
    } else {
        "The credit is invoiced, and usable once that is paid."
    })
}

pub async fn set_spending(visit: Visit) -> Result<Done> {
    let cap = Some(visit.number("cap")?).filter(|_| visit.has_changed("cap"));
    let prepaid_only =
        Some(visit.is_checked("prepaid_only")).filter(|_| visit.has_changed("prepaid_only"));
    credit::set_spending(
        &visit.billing,
        visit.id()?,
        cap,
        prepaid_only,
        Actor::Staff,
        &visit.cause,
    )
    .await?;
    Done::saying("The bounds are saved.")
}

pub async fn set_top_up(visit: Visit) -> Result<Done> {
    let top_up = (!visit.raw("amount").is_empty())
        .then(|| visit.body::<TopUp>())
        .transpose()?;
    credit::set_top_up(
        &visit.billing,
        visit.id()?,
        top_up.map(Into::into),
        &visit.cause,
    )
    .await?;
    Done::saying(if top_up.is_some() {
        "The top-up is set."
    } else {
        "There are no more top-ups."
    })
}
