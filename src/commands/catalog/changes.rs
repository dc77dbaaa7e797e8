//! How a file differs from what is stored, and making those changes.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use anyhow::{Context, Result, ensure};
use dunlin_api::platform::plans::price_as_requested;
use dunlin_billing::catalog::coupons::{self, CouponEdit};
use dunlin_billing::catalog::plan_edits::{self, PlanEdit};
use dunlin_billing::catalog::plans::{self, NewPlan};
use dunlin_billing::usage::meters::{self, MeterEdit, NewMeter};
use dunlin_billing::{Billing, tax};
use dunlin_domain::Timestamp;
use dunlin_domain::audit::Cause;
use dunlin_domain::catalog::{Price, Prices};
use dunlin_domain::locale::Locale;
use dunlin_domain::tax::{TaxRate, TaxRateEdit, TaxRates};
use serde_json::Value;

use super::file::{Contents, Entry};

pub struct Change {
    pub name: String,
    old: Option<Entry>,
    new: Entry,
    keep_subscribers: bool,
    /// What differs, and whom that affects.
    details: Vec<String>,
}

impl fmt::Display for Change {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{} {}",
            if self.old.is_some() {
                "Change"
            } else {
                "Create"
            },
            self.name
        )?;
        self.details
            .iter()
            .try_for_each(|line| write!(formatter, "\n  {line}"))
    }
}

pub fn not_in(wanted: &Contents, stored: &Contents) -> Vec<String> {
    stored
        .0
        .iter()
        .map(Entry::name)
        .filter(|name| wanted.find(name).is_none())
        .collect()
}

pub async fn between(
    billing: &Billing,
    stored: &Contents,
    wanted: &Contents,
    keep_subscribers: bool,
) -> Result<Vec<Change>> {
    let (now, mut changes) = (billing.now(&billing.pool).await?, Vec::new());
    for new in &wanted.0 {
        let (name, old) = (new.name(), stored.find(&new.name()).cloned());
        let details = old.as_ref().map_or(Vec::new(), |old| {
            differences(&old.to_json(), &new.to_json())
        });
        let has_expired = matches!(new, Entry::Coupon(coupon, _) if coupon.expires_at.is_some_and(|end| end <= now));
        // A coupon that has expired cannot be created, and would do nothing.
        if !details.is_empty() || old.is_none() && !has_expired {
            let mut change = Change {
                name: name.clone(),
                old,
                new: new.clone(),
                keep_subscribers,
                details,
            };
            change.check(billing).await.context(name)?;
            changes.push(change);
        }
    }
    // A rate gets its last day before the one that follows it is created.
    changes.sort_by_key(|change| matches!((&change.old, &change.new), (None, Entry::Rate(_))));
    check_rates(TaxRates(tax::rates::list(billing).await?), &changes)?;
    Ok(changes)
}

fn check_rates(mut rates: TaxRates, changes: &[Change]) -> Result<()> {
    for change in changes {
        let Entry::Rate(new) = &change.new else {
            continue;
        };
        let rate = rates
            .edited(change.rate_id(), edit_of(new), Timestamp::default())
            .context(change.name.clone())?;
        rates.0.retain(|other| other.id != rate.id);
        rates.0.push(rate);
    }
    Ok(())
}

/// A price goes by its cycle and currency, and a feature or a component by its key, so their order is no difference.
fn flatten(path: &str, value: &Value, found: &mut BTreeMap<String, String>) {
    let name_of = |place: usize, item: &Value| match [
        &item["key"],
        &item["billing_cycle"],
        &item["currency"],
    ]
    .map(Value::as_str)
    {
        [Some(key), ..] => key.to_owned(),
        [_, Some(cycle), Some(currency)] => format!("{cycle} {currency}"),
        _ => place.to_string(),
    };
    match value {
        Value::Object(fields) => fields
            .iter()
            .for_each(|(name, value)| flatten(&format!("{path}.{name}"), value, found)),
        Value::Array(items) => items.iter().enumerate().for_each(|(place, item)| {
            flatten(&format!("{path}.{}", name_of(place, item)), item, found)
        }),
        _ => drop(found.insert(path[1..].to_owned(), value.to_string())),
    }
}

fn differences(old: &Value, new: &Value) -> Vec<String> {
    let [old, new] = [old, new].map(|value| {
        let mut found = BTreeMap::new();
        flatten("", value, &mut found);
        found
    });
    let paths = BTreeSet::from_iter(old.keys().chain(new.keys()))
        .into_iter()
        .filter(|path| old.get(*path) != new.get(*path));
    let shown = |value: Option<&String>| value.map_or("none", String::as_str).to_owned();
    paths
        .map(|path| {
            format!(
                "{path}: {} -> {}",
                shown(old.get(path)),
                shown(new.get(path))
            )
        })
        .collect()
}

fn edit_of(rate: &TaxRate) -> TaxRateEdit {
    let TaxRate {
        name,
        percent,
        country,
        region,
        first_day,
        last_day,
        ..
    } = rate.clone();
    TaxRateEdit {
        name: Some(name),
        percent: Some(percent),
        country: Some(country),
        region: Some(region),
        first_day: Some(first_day),
        last_day: Some(last_day),
    }
}

impl Change {
    fn touches(&self, field: &str) -> bool {
        let part = |entry: &Entry| serde_json::json!({ field: entry.to_json()[field] });
        self.old
            .as_ref()
            .is_some_and(|old| !differences(&part(old), &part(&self.new)).is_empty())
    }

    fn rate_id(&self) -> Option<uuid::Uuid> {
        match &self.old {
            Some(Entry::Rate(old)) => Some(old.id),
            _ => None,
        }
    }

    /// It names only the prices that differ, since naming one moves those who were kept on an earlier price.
    fn plan_edit(&self, old: &NewPlan, new: &NewPlan) -> PlanEdit {
        let is_new = |price: &&Price| {
            old.prices.iter().all(|other| {
                !differences(&price_as_requested(other), &price_as_requested(price)).is_empty()
            })
        };
        let (named, offered) = (
            new.prices.iter().filter(is_new),
            old.prices
                .iter()
                .map(|price| (price.billing_cycle, price.currency)),
        );
        PlanEdit {
            name: Some(new.name.clone()),
            description: Some(new.description.clone()),
            public: Some(new.public),
            prices: self
                .touches("prices")
                .then(|| Prices(named.cloned().collect())),
            keeps_other_prices: true,
            withdrawn: offered
                .filter(|(cycle, currency)| {
                    new.prices.choose(Some(*cycle), Some(*currency)).is_err()
                })
                .collect(),
            features: self.touches("features").then(|| new.features.clone()),
            keep_subscribers: self.keep_subscribers,
            features_now: false,
        }
    }

    /// Refuses what would fail later, and adds who is affected.
    async fn check(&mut self, billing: &Billing) -> Result<()> {
        if let (Some(Entry::Meter(old)), Entry::Meter(new)) = (&self.old, &self.new) {
            meters::check_edit(&billing.pool, old, new).await?;
        }
        let (
            Some(Entry::Plan {
                id,
                terms: old,
                is_active: was_active,
            }),
            Entry::Plan {
                terms: new,
                is_active,
                ..
            },
        ) = (&self.old, &self.new)
        else {
            return Ok(());
        };
        ensure!(
            was_active >= is_active,
            "It is deactivated, which cannot be undone. Give it another slug."
        );
        let preview = plan_edits::preview(billing, *id, &self.plan_edit(old, new)).await?;
        let mut lines = vec![format!(
            "Subscribers who then pay more: {}; less: {}; the same: {}.",
            preview.pay_more, preview.pay_less, preview.pay_the_same
        )];
        for each in preview.changes {
            let [amount, new_amount] = [each.amount, each.new_amount]
                .map(|amount| Locale::En.money(each.currency.money(amount)));
            let from = each
                .from
                .map(|moment| format!(" from {}", billing.zone().date_at(moment)));
            lines.push(format!(
                "{}: {amount} -> {new_amount}{}",
                each.tenant_name.escape_debug(),
                from.unwrap_or_default()
            ));
        }
        self.details.extend(lines);
        Ok(())
    }

    pub async fn make(self, billing: &Billing, cause: &Cause) -> Result<()> {
        match (self.old.clone(), self.new.clone()) {
            (None, Entry::Meter(new)) => drop(
                meters::create(
                    billing,
                    NewMeter {
                        key: new.key,
                        name: new.name,
                        event: new.event,
                        aggregation: new.aggregation,
                        property: new.property,
                    },
                    cause,
                )
                .await?,
            ),
            (_, Entry::Meter(new)) => drop(
                meters::edit(
                    billing,
                    &new.key,
                    MeterEdit {
                        name: Some(new.name),
                        event: Some(new.event),
                        aggregation: Some(new.aggregation),
                        property: Some(new.property),
                    },
                    cause,
                )
                .await?,
            ),
            (
                old,
                Entry::Plan {
                    terms, is_active, ..
                },
            ) => {
                let (id, was_active) = match old {
                    Some(Entry::Plan {
                        id,
                        terms: old,
                        is_active,
                    }) => {
                        if ["name", "description", "public", "prices", "features"]
                            .iter()
                            .any(|field| self.touches(field))
                        {
                            plan_edits::edit(billing, id, self.plan_edit(&old, &terms), cause)
                                .await?;
                        }
                        (id, is_active)
                    }
                    _ => (plans::create(billing, terms, cause).await?, true),
                };
                if was_active && !is_active {
                    plans::deactivate(billing, id, true, cause).await?;
                }
            }
            (old, Entry::Coupon(new, slugs)) => {
                let (catalog, (percent, amount)) = (plans::list(billing).await?, new.size());
                let edit = CouponEdit {
                    code: Some(new.code),
                    percent,
                    amount,
                    currency: new.currency,
                    once: Some(new.once),
                    months: Some(new.months),
                    max_redemptions: Some(new.max_redemptions),
                    expires_at: Some(new.expires_at),
                    is_active: Some(new.is_active),
                    plan_ids: Some(
                        catalog
                            .plans
                            .iter()
                            .filter(|plan| slugs.contains(&plan.slug))
                            .map(|plan| plan.id)
                            .collect(),
                    ),
                };
                match old {
                    Some(Entry::Coupon(old, _)) => {
                        coupons::edit(billing, old.id, edit, cause).await?
                    }
                    _ => coupons::create(billing, edit, cause).await?,
                };
            }
            (_, Entry::Rate(new)) => {
                drop(tax::rates::save(billing, self.rate_id(), edit_of(&new), cause).await?)
            }
        }
        Ok(())
    }
}
