//! The public plans, side by side.

use std::collections::BTreeSet;
use std::sync::Arc;

use dunlin_billing::catalog::plans;
use dunlin_domain::Result;
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::portal::PortalFeature;

use super::prices;
use super::view::{Card, Done, Page, Part};
use super::visit::{Guest, say};

pub async fn show(guest: Arc<Guest>) -> Result<Done> {
    guest.require_on(PortalFeature::PricingPage)?;
    let may_sign_up =
        guest.billing.identity.config.signup && guest.settings.allows(PortalFeature::ChangePlan);
    page(
        &guest,
        say!(guest, "pricing"),
        may_sign_up.then_some("/sign-up"),
        true,
    )
    .await?
    .show()
}

/// Of one cycle and currency, with a tab for each other. A plan's button leads to `order_path`.
pub async fn page(
    guest: &Guest,
    title: String,
    order_path: Option<&str>,
    shows_trials: bool,
) -> Result<Page> {
    let catalog = plans::list(&guest.billing).await?;
    let (entries, own) = (catalog.public(), guest.billing.currency());
    let all = entries.iter().flat_map(|entry| entry.version.prices.iter());
    let terms = BTreeSet::from_iter(
        all.map(|price| (price.currency != own, price.currency, price.billing_cycle)),
    );
    let (asked_currency, asked_cycle) = (
        guest.raw("currency").parse().ok(),
        guest.raw("cycle").parse().unwrap_or(BillingCycle::Monthly),
    );
    let Some(&(_, currency, cycle)) = terms.iter().min_by_key(|(is_other, currency, cycle)| {
        (
            asked_currency.map_or(*is_other, |asked| *currency != asked),
            *cycle != asked_cycle,
        )
    }) else {
        return Ok(Page::new(title).with([Card::untitled().with(say!(guest, "no-plans"))]));
    };
    let has_currencies = terms.iter().any(|(_, other, _)| *other != currency);
    let tabs = terms
        .iter()
        .filter(|_| terms.len() > 1)
        .map(|&(_, other_currency, other_cycle)| {
            let label = say!(guest, other_cycle)
                + &if has_currencies {
                    format!(", {other_currency}")
                } else {
                    String::new()
                };
            (
                label,
                format!(
                    "{}?cycle={other_cycle}&currency={other_currency}",
                    guest.path
                ),
                (other_currency, other_cycle) == (currency, cycle),
            )
        });
    let mut offered = Vec::from_iter(entries.iter().filter_map(|entry| {
        Some((
            *entry,
            entry
                .version
                .prices
                .choose(Some(cycle), Some(currency))
                .ok()?,
        ))
    }));
    offered.sort_by_key(|(_, price)| price.amount.max(price.minimum));
    let adds_tax = offered.iter().any(|(_, price)| !price.tax_inclusive)
        && dunlin_billing::tax::is_on(&guest.billing, &guest.billing.pool).await?;
    let cards = offered.into_iter().map(|(entry, price)| {
        let button = order_path.map(|path| {
            Part::Button(
                say!(guest, "choose", plan = entry.plan.name),
                format!("{path}?{}", prices::query(entry.plan.id, price)),
            )
        });
        prices::card(guest, entry, price)
            .with_all(
                (shows_trials && price.trial_days > 0)
                    .then(|| say!(guest, "trial", days = price.trial_days)),
            )
            .with_all(button)
    });
    Ok(Page {
        tabs: tabs.collect(),
        ..Page::new(title)
    }
    .with(cards)
    .with([Card::untitled().with_all(adds_tax.then(|| say!(guest, "plus-tax")))]))
}
