//! What the dashboard's figures mean: labels, alerts and opportunities.

use dunlin_billing::{Billing, plans};
use dunlin_domain::Result;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::money::{self, Currency};
use dunlin_domain::plan::{BillingCycle, Catalog};
use dunlin_domain::summary::Standing;
use poem_openapi::{Enum, Object};

use crate::dashboard::{self, Census, Dashboard};
use crate::ratio;

pub async fn read(billing: &Billing, currency: Currency) -> Result<Insights> {
    let (census, dashboard) = dashboard::survey(billing, currency).await?;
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
        financial_health: financial_health(&census, &dashboard, &catalog),
        gateway_distribution: gateways(&census),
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
        .filter_map(|plan| catalog.offer(plan.id, true).ok());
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
    census: &Census,
    Dashboard {
        financial, totals, ..
    }: &Dashboard,
    catalog: &Catalog,
) -> FinancialHealth {
    let refund_rate = ratio(
        financial.total_refunded_cents,
        census.money(None, |group| group.collected),
        4,
    );
    let label = match financial.chargeback_count {
        0 if refund_rate < 0.02 => "healthy",
        ..=5 if refund_rate < 0.05 => "attention",
        _ => "unhealthy",
    };
    let active = census
        .groups
        .iter()
        .filter(|group| group.standing == Standing::Active);
    let mut slugs = active.map(|group| {
        catalog
            .edition(group.plan_version_id)
            .map_or("unknown", |edition| &edition.plan.slug)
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

fn gateways(census: &Census) -> GatewayDistribution {
    let count = |gateway| census.count(|group| group.gateway == gateway);
    let share = |gateway| ratio(count(gateway), census.count(|_| true), 2);
    let dominant = census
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

fn top_alerts(dashboard: &Dashboard, ticket: i64) -> Vec<InsightAlert> {
    use Severity::{Critical, High, Low, Medium};
    let Dashboard {
        totals,
        by_status,
        financial,
        ..
    } = dashboard;
    let (stuck, one_time) = (dashboard.alerts.pending_pix_over_24h, recurrence(dashboard));
    let of_base = |count| ratio(count, totals.customers, 6);
    let mut alerts = vec![
        InsightAlert {
            potential_recovery_cents: stuck * ticket,
            ..InsightAlert::new(
                "PIX_STUCK",
                stuck,
                grade(
                    ratio(stuck, by_status.pending, 6),
                    [(0.5, Critical), (0.2, High)],
                    Medium,
                ),
            )
            .saying(
                "Pix subscriptions have waited over 24 hours",
                "They were started and never paid, or their webhooks are lost.",
                "Check the gateway's webhook, and remind the payers.",
            )
        },
        InsightAlert::new("CHARGEBACK_DETECTED", financial.chargeback_count, Critical).saying(
            "subscriptions have a chargeback",
            "Their access is blocked until staff reactivate them.",
            "Answer each dispute before its deadline.",
        ),
        InsightAlert::new(
            "INCOMPLETE_SIGNUP",
            totals.customers_signup_incomplete,
            grade(
                of_base(totals.customers_signup_incomplete),
                [(0.3, High), (0.1, Medium)],
                Low,
            ),
        )
        .saying(
            "sign-ups are incomplete",
            "They lack a verified address, a tax id or a phone.",
            "Ask for what is missing.",
        ),
        InsightAlert::new(
            "PIX_CHURN_RISK",
            if one_time.one_time_share > 0.5 {
                one_time.one_time_count
            } else {
                0
            },
            if one_time.one_time_share >= 0.7 {
                High
            } else {
                Medium
            },
        )
        .saying(
            "subscriptions are paid by Pix",
            "Their payers must act in every period.",
            "Offer them a card.",
        ),
        InsightAlert::new(
            "LOW_CONVERSION",
            totals.customers_without_subscription,
            grade(
                of_base(totals.customers_without_subscription),
                [(0.4, High), (0.2, Medium)],
                Low,
            ),
        )
        .saying(
            "customers have never subscribed",
            "They signed up and chose no plan.",
            "Export the segment without_subscription for a campaign.",
        ),
    ];
    alerts.retain(|alert| alert.metric > 0);
    alerts.sort_by_key(|alert| alert.severity);
    alerts
}

impl InsightAlert {
    fn new(code: &str, metric: i64, severity: Severity) -> Self {
        Self {
            code: code.into(),
            severity,
            metric,
            ..Self::default()
        }
    }

    fn saying(self, what: &str, description: &str, hint: &str) -> Self {
        Self {
            title: format!("{} {what}", self.metric),
            description: description.into(),
            action_hint: hint.into(),
            ..self
        }
    }
}

fn opportunities(dashboard: &Dashboard, ticket: i64) -> Vec<Opportunity> {
    let (stuck, one_time) = (
        dashboard.alerts.pending_pix_over_24h,
        dashboard.by_recurrence.one_time,
    );
    let incomplete = dashboard.totals.customers_signup_incomplete;
    let all = [
        (
            "RECOVER_PIX_STUCK",
            stuck,
            "stuck Pix payments to recover",
            "These payers have already chosen a plan.",
            stuck * ticket,
            12 * stuck * ticket,
        ),
        (
            "MIGRATE_PIX_TO_CARD",
            one_time,
            "Pix payers to move to a card",
            "A card renews by itself.",
            0,
            12 * one_time * ticket,
        ),
        (
            "COMPLETE_SIGNUP_CAMPAIGN",
            incomplete,
            "sign-ups to complete",
            "Some gateways need these details.",
            0,
            0,
        ),
    ];
    let found = all.into_iter().filter(|(_, count, ..)| *count > 0).map(
        |(code, count, what, rationale, mrr, arr)| Opportunity {
            code: code.into(),
            title: format!("{count} {what}"),
            rationale: rationale.into(),
            potential_mrr_increase_cents: mrr,
            potential_arr_increase_cents: arr,
        },
    );
    found.collect()
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Enum)]
#[oai(rename_all = "lowercase")]
pub enum Severity {
    Critical,
    High,
    Medium,
    #[default]
    Low,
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

#[derive(Debug, Default, Object)]
pub struct InsightAlert {
    pub code: String,
    pub severity: Severity,
    pub title: String,
    pub description: String,
    pub metric: i64,
    pub potential_recovery_cents: i64,
    pub action_hint: String,
}

#[derive(Debug, Object)]
pub struct Opportunity {
    pub code: String,
    pub title: String,
    pub rationale: String,
    pub potential_mrr_increase_cents: i64,
    pub potential_arr_increase_cents: i64,
}

#[derive(Debug, Object)]
pub struct DataQuality {
    pub label: String,
    pub current_orphan_active: i64,
    pub current_unknown_gateway_active: i64,
}
