//! What the dashboard's figures mean: labels, alerts and opportunities.

mod advice;

use dunlin_billing::Billing;
use dunlin_billing::catalog::plans;
use dunlin_domain::Result;
use dunlin_domain::account::BackOfficeStatus;
use dunlin_domain::catalog::{BillingCycle, Catalog};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::{self, Currency};
use dunlin_domain::role::Actor;
use poem_openapi::Object;

use crate::dashboard::{self, Dashboard, SubscriptionCounts};
use crate::ratio;
use advice::{InsightAlert, Opportunity, opportunities, top_alerts};

pub async fn read(billing: &Billing, currency: Currency) -> Result<Insights> {
    let (counts, dashboard) = dashboard::survey(billing, currency).await?;
    let catalog = plans::list(billing).await?;
    let ticket = match dashboard.financial.mrr_cents {
        0 => mean_price(&catalog, currency),
        _ => dashboard.financial.average_subscription_value_cents,
    };
    let Dashboard { totals, alerts, .. } = &dashboard;
    let rate = ratio(totals.customers_with_subscription, totals.customers, 2);
    Ok(Insights {
        health: health(&dashboard),
        conversion: Conversion {
            rate,
            label: grade(rate, [(0.80, "good"), (0.50, "warning")], "critical").into(),
            customers_without_subscription: totals.customers_without_subscription,
            customers_signup_incomplete: totals.customers_signup_incomplete,
            customers_email_unverified: totals.customers_email_unverified,
        },
        financial_health: financial_health(&counts, &dashboard, &catalog),
        gateway_distribution: gateways(&counts),
        recurrence_distribution: recurrence(&dashboard),
        top_alerts: top_alerts(&dashboard, ticket),
        opportunities: opportunities(&dashboard, ticket),
        data_quality: DataQuality {
            label: grade(
                (alerts.orphaned_subscriptions + alerts.subscriptions_with_unknown_gateway) as f64,
                [(11.0, "unhealthy"), (1.0, "attention")],
                "good",
            )
            .into(),
            current_orphan_active: alerts.orphaned_subscriptions,
            current_unknown_gateway_active: alerts.subscriptions_with_unknown_gateway,
        },
        generated_at: dashboard.generated_at,
    })
}

/// That of the first threshold that the value reaches.
fn grade<T>(value: f64, grades: [(f64, T); 2], otherwise: T) -> T {
    grades
        .into_iter()
        .find(|(least, _)| value >= *least)
        .map_or(otherwise, |(_, grade)| grade)
}

fn mean_price(catalog: &Catalog, currency: Currency) -> i64 {
    let offers = catalog
        .plans
        .iter()
        .filter_map(|plan| catalog.offer(plan.id, Actor::Staff).ok());
    let prices = Vec::from_iter(offers.filter_map(|offer| {
        Some(
            offer
                .version
                .prices
                .choose(Some(BillingCycle::Monthly), Some(currency))
                .ok()?
                .amount,
        )
    }));
    money::share(prices.iter().sum(), 1, prices.len() as i64)
}

fn health(
    Dashboard {
        by_status, alerts, ..
    }: &Dashboard,
) -> Health {
    let active_healthy = (by_status.active - alerts.pending_pix_over_24h).max(0);
    let score = ratio(active_healthy, by_status.active + by_status.pending, 2);
    Health {
        score,
        label: grade(score, [(0.85, "good"), (0.70, "warning")], "critical").into(),
        active_healthy,
        active_at_risk_pix_stuck: alerts.pending_pix_over_24h,
    }
}

fn financial_health(
    counts: &SubscriptionCounts,
    Dashboard {
        financial, totals, ..
    }: &Dashboard,
    catalog: &Catalog,
) -> FinancialHealth {
    let refund_rate = ratio(
        financial.total_refunded_cents,
        counts.money(None, |group| group.collected),
        4,
    );
    let label = match financial.chargeback_count {
        0 if refund_rate < 0.02 => "healthy",
        ..=5 if refund_rate < 0.05 => "attention",
        _ => "unhealthy",
    };
    let active = counts
        .groups
        .iter()
        .filter(|group| group.back_office_status == BackOfficeStatus::Active);
    let mut slugs = active.map(|group| {
        catalog
            .entry(group.plan_version_id)
            .map_or("unknown", |entry| &entry.plan.slug)
    });
    FinancialHealth {
        label: label.into(),
        mrr_cents: financial.mrr_cents,
        arr_cents: financial.arr_cents,
        refund_rate,
        chargeback_rate: ratio(financial.chargeback_count, totals.subscriptions, 4),
        failure_rate: ratio(financial.with_payment_failures, totals.subscriptions, 4),
        ticket_uniformity: match slugs.next() {
            None => "none".into(),
            Some(first) if slugs.all(|other| other == first) => {
                format!("all_{}", first.trim_start_matches("plan-"))
            }
            Some(_) => "mixed".into(),
        },
    }
}

fn gateways(counts: &SubscriptionCounts) -> GatewayDistribution {
    let count = |gateway| counts.count(|group| group.gateway == gateway);
    let share = |gateway| ratio(count(gateway), counts.count(|_| true), 2);
    let dominant = counts
        .groups
        .iter()
        .map(|group| group.gateway)
        .max_by_key(|gateway| (count(*gateway), *gateway));
    GatewayDistribution {
        dominant: dominant.map_or("none".into(), |gateway| gateway.to_string()),
        stripe_share: share(Gateway::Stripe),
        asaas_share: share(Gateway::Asaas),
        epayco_share: share(Gateway::Epayco),
        manual_share: share(Gateway::Manual),
    }
}

fn recurrence(
    Dashboard {
        by_recurrence,
        totals,
        ..
    }: &Dashboard,
) -> RecurrenceDistribution {
    let one_time_share = ratio(by_recurrence.one_time, totals.subscriptions, 2);
    RecurrenceDistribution {
        label: grade(
            one_time_share,
            [(0.51, "high_one_time_risk"), (0.20, "balanced")],
            "mostly_recurring",
        )
        .into(),
        one_time_share,
        one_time_count: by_recurrence.one_time,
        recurring_count: by_recurrence.recurring,
    }
}

#[derive(Debug, Object)]
pub struct Insights {
    pub health: Health,
    pub conversion: Conversion,
    pub financial_health: FinancialHealth,
    pub gateway_distribution: GatewayDistribution,
    pub recurrence_distribution: RecurrenceDistribution,
    /// The most severe first.
    pub top_alerts: Vec<InsightAlert>,
    pub opportunities: Vec<Opportunity>,
    pub data_quality: DataQuality,
    pub generated_at: String,
}

#[derive(Debug, Object)]
pub struct Health {
    pub score: f64,
    pub label: String,
    pub active_healthy: i64,
    pub active_at_risk_pix_stuck: i64,
}

#[derive(Debug, Object)]
pub struct Conversion {
    pub rate: f64,
    pub label: String,
    pub customers_without_subscription: i64,
    pub customers_signup_incomplete: i64,
    pub customers_email_unverified: i64,
}

#[derive(Debug, Object)]
pub struct FinancialHealth {
    pub label: String,
    pub mrr_cents: i64,
    pub arr_cents: i64,
    /// Of the money that was collected.
    pub refund_rate: f64,
    /// These two are shares of all subscriptions.
    pub chargeback_rate: f64,
    pub failure_rate: f64,
    pub ticket_uniformity: String,
}

#[derive(Debug, Object)]
pub struct GatewayDistribution {
    pub dominant: String,
    pub stripe_share: f64,
    pub asaas_share: f64,
    pub epayco_share: f64,
    pub manual_share: f64,
}

#[derive(Debug, Object)]
pub struct RecurrenceDistribution {
    pub label: String,
    pub one_time_share: f64,
    pub one_time_count: i64,
    pub recurring_count: i64,
}

#[derive(Debug, Object)]
pub struct DataQuality {
    pub label: String,
    pub current_orphan_active: i64,
    pub current_unknown_gateway_active: i64,
}
