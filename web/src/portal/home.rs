//! What the tenant has, what it owes, and what comes next.

use std::sync::Arc;

use dunlin_billing::customers::{members, tenants};
use dunlin_billing::invoices::{self, InvoiceFilter, InvoiceView};
use dunlin_domain::Result;
use dunlin_domain::access::{self, Access};
use dunlin_domain::invoicing::InvoiceStatus;
use dunlin_domain::page::PageRequest;
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_reports::balances;

use super::summary;
use super::view::{Card, Done, Field, Page, Part, Row};
use super::visit::{Visit, say};

const OWED_LISTED: i64 = 100;

pub async fn show(visit: Arc<Visit>) -> Result<Done> {
    let subscription = match &visit.subscription {
        Some(view) => vec![
            summary::terms(&visit, view),
            summary::next(&visit, view).await?,
        ],
        None => {
            let choose = visit
                .may(PortalFeature::ChangePlan)
                .then(|| Part::Button(say!(visit, "see-plans"), PortalPage::Plan.path()));
            vec![
                Card::new(say!(visit, "subscription"))
                    .with(say!(visit, "no-subscription"))
                    .with_all(choose),
            ]
        }
    };
    Page::new(say!(visit, PortalPage::Home))
        .with(hold(&visit).await?)
        .with([balance(&visit).await?])
        .with(subscription)
        .with([other_accounts(&visit).await?])
        .show()
}

/// What staff wrote of a hold is not for the payer.
async fn hold(visit: &Visit) -> Result<Option<Card>> {
    let holds = tenants::find(&visit.billing, visit.tenant().id)
        .await?
        .holds;
    let card = |title, text| {
        Card::new(say!(visit, title))
            .with(say!(visit, text))
            .classed("warning")
    };
    if visit.tenant().canceled_at.is_some() {
        return Ok(Some(card("closed", "hold-manual".to_owned())));
    }
    Ok(access::worst(&holds).map(|hold| {
        card(
            if hold.access == Access::None {
                "suspended"
            } else {
                "restricted"
            },
            format!("hold-{}", hold.kind),
        )
    }))
}

/// Oldest first.
async fn owed(visit: &Visit) -> Result<Vec<InvoiceView>> {
    let mut found = Vec::new();
    for status in [InvoiceStatus::Open, InvoiceStatus::Overdue] {
        let filter = InvoiceFilter {
            tenant_id: Some(visit.tenant().id),
            status: Some(status),
            ..InvoiceFilter::default()
        };
        found.extend(
            invoices::list(&visit.billing, &filter, PageRequest::first(OWED_LISTED))
                .await?
                .items,
        );
    }
    found.sort_by_key(|view| (view.invoice.created_at, view.invoice.id));
    Ok(found)
}

async fn balance(visit: &Visit) -> Result<Card> {
    let (balances, owed) = (
        balances::of_tenant(&visit.billing, visit.tenant().id).await?,
        owed(visit).await?,
    );
    let sums = Vec::from_iter(
        balances
            .iter()
            .filter(|each| each.owed > 0)
            .map(|each| visit.money(each.owed, each.currency)),
    );
    let credit = balances
        .iter()
        .filter(|each| each.available > 0)
        .map(|each| {
            say!(
                visit,
                "has-credit",
                amount = visit.money(each.available, each.currency)
            )
        });
    let rows = owed.iter().map(|view| {
        let (invoice, locale) = (&view.invoice, visit.locale);
        let due = invoice
            .due_date
            .map(|day| format!("{} {}.", locale.text("invoice-due"), locale.day(day)));
        let failure = view
            .attempts
            .iter()
            .rfind(|attempt| !attempt.is_page())
            .and_then(|attempt| attempt.decline)
            .map(|decline| decline.describe(locale));
        Row::new(
            invoice.label(),
            visit.money(invoice.amount_due(), invoice.currency),
        )
        .leading_to(view.page_url.clone())
        .noting(Vec::from_iter(due.into_iter().chain(failure)).join(" "))
    });
    let pay = owed.first().map(|oldest| {
        Part::Button(
            say!(
                visit,
                "pay",
                amount = visit.money(oldest.invoice.amount_due(), oldest.invoice.currency)
            ),
            oldest.page_url.clone(),
        )
    });
    let headline = if sums.is_empty() {
        Part::Text(say!(visit, "nothing-owed"))
    } else {
        Part::Figure(sums.join(" + "))
    };
    Ok(Card::new(say!(visit, "owed"))
        .with(headline)
        .with_rows(rows)
        .with_all(pay)
        .with_all(credit))
}

async fn other_accounts(visit: &Visit) -> Result<Card> {
    let (pass, mut memberships) = (&visit.visitor.pass, Vec::new());
    if let Some(user_id) = pass.user_id.filter(|_| pass.may_switch) {
        memberships = members::memberships_of(&visit.billing, user_id).await?;
    }
    let others = memberships
        .into_iter()
        .filter(|each| each.tenant_id != pass.tenant_id);
    Ok(
        Card::new(say!(visit, "other-accounts")).with_rows(others.map(|each| {
            Row::new(each.name, "").offering([visit
                .form("switch")
                .taking([Field::hidden("tenant", each.tenant_id)])])
        })),
    )
}
