//! The demo's plan that bills by use, and what its customers use.

use anyhow::Result;
use dunlin_billing::Billing;
use dunlin_billing::catalog::plans::{self, NewPlan};
use dunlin_billing::usage::meters::{self, NewMeter};
use dunlin_billing::usage::{self, Submission, credit};
use dunlin_domain::account::{GrantKind, GrantRequest};
use dunlin_domain::audit::Cause;
use dunlin_domain::catalog::{
    BillingCycle, Component, ComponentKind, Features, Metering, MonthlyCredit, Price, Prices,
    Pricing,
};
use dunlin_domain::money::{Currency, Decimal};
use dunlin_domain::usage::{Aggregation, TopUp};
use serde_json::json;
use uuid::Uuid;

/// Returns the plan.
pub async fn create_catalog(billing: &Billing, cause: &Cause) -> Result<Uuid> {
    for (key, name, aggregation, property) in [
        ("requests", "Requests", Aggregation::Count, None),
        ("tokens", "Tokens", Aggregation::Sum, Some("tokens")),
        ("users", "Active users", Aggregation::Unique, Some("user")),
    ] {
        let meter = NewMeter {
            key: key.into(),
            name: name.into(),
            event: "completion".into(),
            aggregation,
            property: property.map(Into::into),
        };
        meters::create(billing, meter, cause).await?;
    }
    let component = |name: &str, pricing, metering: Metering| Component {
        key: metering.meter.clone(),
        name: name.into(),
        kind: ComponentKind::Usage,
        pricing,
        currency: Currency::BRL,
        features: Features::default(),
        metering: Some(metering),
    };
    let requests = Metering {
        meter: "requests".into(),
        limit: Some(500.into()),
        ..Metering::default()
    };
    let tokens = Metering {
        meter: "tokens".into(),
        limit: None,
        prices_by: Some("model".into()),
        prices: [("large".into(), Pricing::per_unit(Decimal::new(3, 4)))].into(),
    };
    let price = Price {
        components: vec![
            component(
                "Requests",
                Pricing {
                    included: 100.into(),
                    ..Pricing::per_unit(Decimal::new(25, 2))
                },
                requests,
            ),
            component("Tokens", Pricing::per_unit(Decimal::new(5, 5)), tokens),
        ],
        monthly_credit: Some(MonthlyCredit {
            amount: 3000,
            rollover_months: 1,
        }),
        ..Price::flat(BillingCycle::Monthly, 4900, Currency::BRL)
    };
    let plan = NewPlan {
        name: "Assistant".into(),
        slug: "assistant".into(),
        description: Some("Billed by use.".into()),
        public: true,
        prices: Prices(vec![price]),
        features: Features::default(),
    };
    Ok(plans::create(billing, plan, cause).await?)
}

/// Later customers use more.
pub async fn live_a_day(billing: &Billing, tenant_ids: &[Uuid], day: i64) -> Result<()> {
    let mut events = Vec::new();
    for (place, tenant_id) in (0..).zip(tenant_ids) {
        for number in 0..(2 + day % 7) * (place + 2) / 2 {
            let properties = json!({ "model": if number % 3 == 0 { "large" } else { "small" }, "tokens": 900 + 170 * ((day + number) % 23), "user": format!("user-{}", (day + number) % 9) });
            events.push(json!({ "id": format!("{day}-{number}"), "tenant_id": tenant_id, "event": "completion", "properties": properties }));
        }
        events.push(
            json!({ "id": format!("{day}-login"), "tenant_id": tenant_id, "event": "login" }),
        );
    }
    events.push(json!({ "id": format!("{day}-stray"), "external_id": "org_unknown", "event": "completion" }));
    usage::record(
        billing,
        events
            .iter()
            .map(|event| Submission::read(&event.to_string()))
            .collect(),
    )
    .await?;
    Ok(())
}

/// The first gets a promotion, and the second buys credit as it goes.
pub async fn offer_credit(billing: &Billing, tenant_ids: &[Uuid], cause: &Cause) -> Result<()> {
    let [first, second, ..] = *tenant_ids else {
        return Ok(());
    };
    let expires_at = Some(billing.now(&billing.pool).await? + chrono::TimeDelta::days(20));
    let gift = GrantRequest {
        kind: GrantKind::Promotional,
        amount: 90.into(),
        currency: Currency::BRL,
        expires_at,
        priority: None,
    };
    credit::grant(billing, first, &gift, cause).await?;
    credit::set_top_up(
        billing,
        second,
        Some(TopUp {
            below: 5.into(),
            amount: 50.into(),
            monthly_cap: 200.into(),
        }),
        cause,
    )
    .await?;
    Ok(())
}
