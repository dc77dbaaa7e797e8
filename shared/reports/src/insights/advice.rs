//! Alerts and opportunities.

use poem_openapi::{Enum, Object};

use super::{grade, recurrence};
use crate::dashboard::Dashboard;
use crate::ratio;

pub fn top_alerts(dashboard: &Dashboard, ticket: i64) -> Vec<InsightAlert> {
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

pub fn opportunities(dashboard: &Dashboard, ticket: i64) -> Vec<Opportunity> {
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
