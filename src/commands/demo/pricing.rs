//! The demo's plan with tiers and add-ons, its coupons, and the customers who have them.

use anyhow::Result;
use chrono::{Months, TimeDelta};
use dunlin_billing::catalog::coupons::{self, CouponEdit};
use dunlin_billing::catalog::plans::{self, NewPlan};
use dunlin_billing::customers::tenants::{self, NewTenant};
use dunlin_billing::{Billing, subscriptions};
use dunlin_domain::account::{ChangeRequest, ChangeSubject, TermsRequest};
use dunlin_domain::audit::Cause;
use dunlin_domain::catalog::{
    BASE, BillingCycle, Component, ComponentKind, Feature, FeatureKind, Features, Model, Price,
    Prices, Pricing, SEATS, Tier,
};
use dunlin_domain::customer::ProfileEdit;
use dunlin_domain::money::{Currency, Decimal};
use dunlin_domain::role::Actor;
use dunlin_domain::subscription::{Anchor, ItemPrice, ItemRequest, When};
use uuid::Uuid;

const STORAGE: &str = "storage";

/// Returns the plan.
pub async fn create_catalog(billing: &Billing, cause: &Cause) -> Result<Uuid> {
    let tier = |up_to: Option<i64>, price: i64| Tier {
        up_to: up_to.map(Into::into),
        unit_price: price.into(),
        flat_price: Decimal::ZERO,
    };
    let limit = |key: &str, value: i64| Feature {
        key: key.into(),
        value: value.to_string(),
        kind: FeatureKind::Integer,
    };
    let component = |key: &str, name: &str, kind, pricing, features| Component {
        key: key.into(),
        name: name.into(),
        kind,
        pricing,
        currency: Currency::BRL,
        features: Features(features),
        metering: None,
    };
    let packages = Pricing {
        model: Model::Package {
            package_size: 100.into(),
            package_price: 35.into(),
        },
        included: Decimal::ZERO,
    };
    let price = Price {
        seat_pricing: Some(Pricing {
            model: Model::Graduated {
                tiers: vec![tier(Some(5), 45), tier(Some(20), 39), tier(None, 29)],
            },
            included: 3.into(),
        }),
        components: vec![
            component(
                STORAGE,
                "Extra storage, in GB",
                ComponentKind::AddOn,
                packages,
                vec![limit("storage_gb", 1)],
            ),
            component(
                "support",
                "Priority support",
                ComponentKind::AddOn,
                Pricing::per_unit(190.into()),
                Vec::new(),
            ),
            component(
                "onboarding",
                "Onboarding",
                ComponentKind::Setup,
                Pricing::per_unit(500.into()),
                Vec::new(),
            ),
        ],
        ..Price::flat(BillingCycle::Monthly, 29_900, Currency::BRL)
    };
    let plan = NewPlan {
        name: "Scale".into(),
        slug: "scale".into(),
        description: Some("Three seats included, and add-ons.".into()),
        public: true,
        prices: Prices(vec![price]),
        features: Features(vec![limit("max_projects", 100), limit("storage_gb", 50)]),
    };
    let launch = CouponEdit {
        code: Some("LAUNCH20".into()),
        percent: Some(20.into()),
        months: Some(Some(6)),
        max_redemptions: Some(Some(100)),
        ..CouponEdit::default()
    };
    let welcome = CouponEdit {
        code: Some("WELCOME50".into()),
        amount: Some(50.into()),
        currency: Some(Currency::BRL),
        once: Some(true),
        ..CouponEdit::default()
    };
    for coupon in [launch, welcome] {
        coupons::create(billing, coupon, cause).await?;
    }
    Ok(plans::create(billing, plan, cause).await?)
}

/// By the customer's number, one comes with a coupon, one with a contract, and one with neither.
pub fn with_terms(new: NewTenant, number: usize) -> NewTenant {
    let storage = vec![ItemRequest::of(STORAGE, 250)];
    let new = NewTenant {
        billing_cycle: None,
        ..new
    };
    match number % 3 {
        0 => NewTenant {
            terms: TermsRequest {
                coupon: Some("LAUNCH20".into()),
                items: storage,
                ..TermsRequest::default()
            },
            ..new
        },
        1 => NewTenant {
            terms: TermsRequest {
                items: vec![negotiated_base(249)],
                minimum_seats: Some(20),
                anchor: Anchor::Calendar,
                ..TermsRequest::default()
            },
            profile: ProfileEdit {
                days_until_due: Some(Some(30)),
                purchase_order: Some(Some(format!("PO-{}", 4500 + number))),
                ..ProfileEdit::default()
            },
            ..new
        },
        _ => new,
    }
}

fn negotiated_base(price: i64) -> ItemRequest {
    ItemRequest {
        key: BASE.into(),
        price: Some(ItemPrice::Amount(price.into())),
        ..ItemRequest::default()
    }
}

/// So that the console has changes that wait, and lines to explain.
pub async fn look_ahead(
    billing: &Billing,
    tenant_ids: &[Uuid],
    plan_id: Uuid,
    cause: &Cause,
) -> Result<()> {
    let now = billing.now(&billing.pool).await?;
    for tenant_id in tenant_ids {
        let tenant = tenants::find(billing, *tenant_id).await?.tenant;
        let Some(id) = tenant
            .subscription_id
            .filter(|_| tenant.plan_id == Some(plan_id))
        else {
            continue;
        };
        let subscription = subscriptions::find(billing, id).await?.subscription;
        if !subscription.status.gives_access() || subscription.cancel_at.is_some() {
            continue;
        }
        let next_year = subscription.period_end.unwrap_or(now) + Months::new(6);
        let changes = match (subscription.anchoring, subscription.coupon()) {
            (Anchor::Calendar, _) => vec![(negotiated_base(279), When::At(next_year))],
            (_, Some(_)) => vec![
                (ItemRequest::of(SEATS, 12), When::Now),
                (ItemRequest::of(STORAGE, 0), When::PeriodEnd),
            ],
            _ => {
                subscriptions::pause(
                    billing,
                    id,
                    Some(now + TimeDelta::days(90)),
                    Actor::Staff,
                    cause,
                )
                .await?;
                continue;
            }
        };
        for (item, when) in changes {
            subscriptions::change(
                billing,
                id,
                &ChangeRequest {
                    when,
                    ..ChangeRequest::now(ChangeSubject::Item(item), Actor::Staff)
                },
                cause,
            )
            .await?;
        }
    }
    Ok(())
}
