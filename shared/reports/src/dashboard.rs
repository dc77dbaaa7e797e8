//! The back office's counts, read afresh from the summaries. Amounts are minor units of one currency.

use std::collections::BTreeMap;

use chrono::{SecondsFormat, TimeDelta};
use dunlin_billing::Billing;
use dunlin_domain::account::BackOfficeStatus;
use dunlin_domain::gateway::{Gateway, PaymentMethod};
use dunlin_domain::money::{self, Currency};
use dunlin_domain::{Result, Timestamp};
use poem_openapi::Object;
use strum::VariantArray;
use uuid::Uuid;

/// Subscriptions that are alike, counted and summed.
pub(crate) struct Group {
    pub gateway: Gateway,
    pub back_office_status: BackOfficeStatus,
    pub method: PaymentMethod,
    pub currency: Currency,
    pub plan_version_id: Option<Uuid>,
    pub count: i64,
    pub monthly_amount: i64,
    pub mrr: i64,
    pub collected: i64,
    pub refunded: i64,
    pub with_chargeback: i64,
    pub with_failures: i64,
    pub with_three_failures: i64,
    pub older_than_a_day: i64,
}

pub struct SubscriptionCounts {
    pub(crate) groups: Vec<Group>,
    pub(crate) currency: Currency,
    now: Timestamp,
}

impl SubscriptionCounts {
    pub async fn take(billing: &Billing, currency: Currency) -> Result<Self> {
        let now = billing.now(&billing.pool).await?;
        let groups = sqlx::query_as!(
            Group,
            r#"SELECT gateway, back_office_status, method, currency, plan_version_id,
                   count(*) AS "count!",
                   sum(monthly_amount)::bigint AS "monthly_amount!",
                   sum(mrr)::bigint AS "mrr!",
                   sum(collected)::bigint AS "collected!",
                   sum(refunded)::bigint AS "refunded!",
                   count(*) FILTER (WHERE has_chargeback) AS "with_chargeback!",
                   count(*) FILTER (WHERE payment_failures > 0) AS "with_failures!",
                   count(*) FILTER (WHERE payment_failures >= 3) AS "with_three_failures!",
                   count(*) FILTER (WHERE started_at < $1) AS "older_than_a_day!"
               FROM summaries
               GROUP BY gateway, back_office_status, method, currency, plan_version_id"#,
            now - TimeDelta::days(1)
        );
        Ok(Self {
            groups: groups.fetch_all(&billing.pool).await?,
            currency,
            now,
        })
    }

    pub(crate) fn sum(&self, among: impl Fn(&Group) -> bool, of: fn(&Group) -> i64) -> i64 {
        self.groups
            .iter()
            .filter(|group| among(group))
            .map(of)
            .sum()
    }

    pub(crate) fn count(&self, among: impl Fn(&Group) -> bool) -> i64 {
        self.sum(among, |group| group.count)
    }

    pub(crate) fn money(&self, gateway: Option<Gateway>, of: fn(&Group) -> i64) -> i64 {
        self.sum(
            |group| group.currency == self.currency && group.is_at(gateway),
            of,
        )
    }

    fn counts(&self, gateway: Option<Gateway>) -> StatusCounts {
        let count = |back_office_status| {
            self.count(|group| {
                group.back_office_status == back_office_status && group.is_at(gateway)
            })
        };
        StatusCounts {
            active: count(BackOfficeStatus::Active),
            pending: count(BackOfficeStatus::Pending),
            suspended: count(BackOfficeStatus::Suspended),
            cancelled: count(BackOfficeStatus::Cancelled),
            expired: count(BackOfficeStatus::Expired),
        }
    }

    /// Of one gateway, or of all.
    pub fn stats(&self, gateway: Option<Gateway>) -> SubscriptionStats {
        let mrr = self.money(gateway, |group| group.monthly_amount);
        let active = self.money(gateway, |group| {
            if group.back_office_status == BackOfficeStatus::Active {
                group.count
            } else {
                0
            }
        });
        SubscriptionStats {
            gateway: gateway.map(|gateway| gateway.to_string()),
            currency: self.currency.to_string(),
            total_subscriptions: self.count(|group| group.is_at(gateway)),
            counts: self.counts(gateway),
            monthly_recurring_revenue: mrr,
            average_subscription_value: money::share(mrr, 1, active),
        }
    }

    pub(crate) fn dashboard(&self, totals: DashboardTotals) -> Dashboard {
        let by_method = |method| self.count(|group| group.method == method);
        let gateway_row = |gateway| {
            let stats = self.stats(Some(gateway));
            GatewayStatusCounts {
                total: stats.total_subscriptions,
                counts: stats.counts,
                mrr_cents: stats.monthly_recurring_revenue,
            }
        };
        let is_pending_pix = |group: &Group| {
            group.back_office_status == BackOfficeStatus::Pending
                && group.method == PaymentMethod::Pix
        };
        let financial = self.financial();
        Dashboard {
            totals: DashboardTotals {
                subscriptions: self.count(|_| true),
                ..totals
            },
            by_status: self.counts(None),
            by_gateway: for_each(gateway_row),
            by_payment_method: for_each(by_method),
            by_recurrence: Recurrence {
                recurring: by_method(PaymentMethod::CreditCard) + by_method(PaymentMethod::Boleto),
                one_time: by_method(PaymentMethod::Pix),
            },
            by_status_x_gateway: for_each(|gateway| self.counts(Some(gateway))),
            alerts: DashboardAlerts {
                subscriptions_with_chargeback: financial.chargeback_count,
                suspended_with_3plus_failures: self.sum(
                    |group| group.back_office_status == BackOfficeStatus::Suspended,
                    |group| group.with_three_failures,
                ),
                pending_pix_over_24h: self.sum(is_pending_pix, |group| group.older_than_a_day),
                // The schema allows neither.
                subscriptions_with_unknown_gateway: 0,
                orphaned_subscriptions: 0,
            },
            financial,
            generated_at: self.now.to_rfc3339_opts(SecondsFormat::Secs, true),
        }
    }

    fn financial(&self) -> Financial {
        let (stats, mut by_currency) = (self.stats(None), BTreeMap::new());
        for group in &self.groups {
            *by_currency.entry(group.currency.to_string()).or_default() += group.mrr;
        }
        Financial {
            currency: stats.currency,
            mrr_cents: stats.monthly_recurring_revenue,
            arr_cents: 12 * stats.monthly_recurring_revenue,
            normalized_mrr_cents: self.money(None, |group| group.mrr),
            normalized_mrr_by_currency: by_currency,
            average_subscription_value_cents: stats.average_subscription_value,
            total_refunded_cents: self.money(None, |group| group.refunded),
            chargeback_count: self.sum(|_| true, |group| group.with_chargeback),
            with_payment_failures: self.sum(|_| true, |group| group.with_failures),
        }
    }
}

impl Group {
    fn is_at(&self, gateway: Option<Gateway>) -> bool {
        gateway.is_none_or(|gateway| gateway == self.gateway)
    }
}

fn for_each<Key: VariantArray + Copy + ToString, T>(
    value: impl Fn(Key) -> T,
) -> BTreeMap<String, T> {
    Key::VARIANTS
        .iter()
        .map(|key| (key.to_string(), value(*key)))
        .collect()
}

pub(crate) async fn survey(
    billing: &Billing,
    currency: Currency,
) -> Result<(SubscriptionCounts, Dashboard)> {
    let customers = sqlx::query_as!(
        DashboardTotals,
        r#"SELECT 0::bigint AS "subscriptions!", count(*) AS "customers!",
               count(subscription_id) AS "customers_with_subscription!",
               count(*) - count(subscription_id) AS "customers_without_subscription!",
               count(*) - count(email_verified_at) AS "customers_email_unverified!",
               count(*) FILTER (
                   WHERE email_verified_at IS NULL OR phone IS NULL OR tax_id IS NULL
               ) AS "customers_signup_incomplete!"
           FROM customers"#
    );
    let (counts, totals) = tokio::join!(
        SubscriptionCounts::take(billing, currency),
        customers.fetch_one(&billing.pool)
    );
    let counts = counts?;
    let dashboard = counts.dashboard(totals?);
    Ok((counts, dashboard))
}

pub async fn read(billing: &Billing, currency: Currency) -> Result<Dashboard> {
    Ok(survey(billing, currency).await?.1)
}

#[derive(Debug, Object)]
#[oai(rename = "Standings")]
pub struct StatusCounts {
    pub active: i64,
    pub pending: i64,
    pub suspended: i64,
    pub cancelled: i64,
    pub expired: i64,
}

#[derive(Debug, Object)]
pub struct SubscriptionStats {
    pub gateway: Option<String>,
    pub currency: String,
    pub total_subscriptions: i64,
    #[oai(flatten)]
    pub counts: StatusCounts,
    pub monthly_recurring_revenue: i64,
    pub average_subscription_value: i64,
}

#[derive(Debug, Object)]
pub struct Dashboard {
    pub totals: DashboardTotals,
    pub by_status: StatusCounts,
    pub by_gateway: BTreeMap<String, GatewayStatusCounts>,
    pub by_payment_method: BTreeMap<String, i64>,
    pub by_recurrence: Recurrence,
    pub by_status_x_gateway: BTreeMap<String, StatusCounts>,
    pub financial: Financial,
    pub alerts: DashboardAlerts,
    pub generated_at: String,
}

#[derive(Debug, Object)]
pub struct DashboardTotals {
    pub subscriptions: i64,
    pub customers: i64,
    pub customers_with_subscription: i64,
    pub customers_without_subscription: i64,
    pub customers_email_unverified: i64,
    pub customers_signup_incomplete: i64,
}

#[derive(Debug, Object)]
#[oai(rename = "GatewayStandings")]
pub struct GatewayStatusCounts {
    pub total: i64,
    #[oai(flatten)]
    pub counts: StatusCounts,
    pub mrr_cents: i64,
}

#[derive(Debug, Object)]
pub struct Recurrence {
    /// Card and boleto.
    pub recurring: i64,
    /// Pix.
    pub one_time: i64,
}

#[derive(Debug, Object)]
pub struct Financial {
    pub currency: String,
    /// Of active monthly subscriptions that are past their trial.
    pub mrr_cents: i64,
    pub arr_cents: i64,
    /// Of every cycle, after lasting discounts, as the MRR report has it.
    pub normalized_mrr_cents: i64,
    pub normalized_mrr_by_currency: BTreeMap<String, i64>,
    pub average_subscription_value_cents: i64,
    pub total_refunded_cents: i64,
    pub chargeback_count: i64,
    pub with_payment_failures: i64,
}

#[derive(Debug, Object)]
pub struct DashboardAlerts {
    pub subscriptions_with_chargeback: i64,
    #[oai(rename = "suspended_with_3plus_failures")]
    pub suspended_with_3plus_failures: i64,
    pub pending_pix_over_24h: i64,
    pub subscriptions_with_unknown_gateway: i64,
    pub orphaned_subscriptions: i64,
}

/// The company's own, unless it bills nobody in that.
pub async fn usual_currency(billing: &Billing) -> Result<Currency> {
    let usual = sqlx::query!(
        r#"SELECT coalesce(
               (SELECT currency FROM summaries WHERE currency = $1 LIMIT 1),
               (SELECT mode() WITHIN GROUP (ORDER BY currency) FROM summaries),
               $1
           ) AS "currency!: Currency""#,
        billing.currency().code(),
    );
    Ok(usual.fetch_one(&billing.pool).await?.currency)
}
