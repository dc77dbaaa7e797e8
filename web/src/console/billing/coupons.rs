//! Coupons, and who has redeemed them.

use dunlin_api::platform::coupons::CouponTerms;
use dunlin_billing::catalog::{coupons, plans};
use dunlin_domain::catalog::Catalog;
use dunlin_domain::subscription::Coupon;
use dunlin_domain::time::last_second;
use dunlin_domain::{Reason, Result, Timestamp};
use serde_json::{Value, json};

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Page, Table, counted, facts, row};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let (catalog, now) = (
        plans::list(&visit.billing).await?,
        visit.billing.now(&visit.billing.pool).await?,
    );
    let found = coupons::list(
        &visit.billing,
        visit.optional::<String>("code")?.as_deref(),
        visit.page(),
    )
    .await?;
    let table = Table::paged(
        &visit,
        &[
            "Code",
            "Status",
            "Discount",
            "Plans",
            "#Redeemed",
            "Last day",
        ],
        found,
        |coupon| {
            row![
                Cell::link(
                    Cell::code(&coupon.code),
                    format!("/console/coupons/{}", coupon.id)
                ),
                status(&coupon, now),
                discount(&coupon),
                plans_of(&coupon, &catalog),
                redeemed(&coupon),
                visit.day(coupon.expires_at.map(last_second)),
            ]
        },
    );
    let create =
        Action::new("Create a coupon", "/console/coupons").taking(fields(&visit, &catalog, None));
    Ok(Page::new("Coupons")
        .offering([create])
        .with(visit.filters([Field::text("code", "Code")]))
        .with(table.or_else("No coupon matches.")))
}

pub async fn show(visit: Visit) -> Result<Page> {
    let (catalog, now) = (
        plans::list(&visit.billing).await?,
        visit.billing.now(&visit.billing.pool).await?,
    );
    let coupon = coupons::find(&visit.billing, visit.id()?).await?;
    let redemptions = coupons::redemptions(&visit.billing, &coupon, visit.page()).await?;
    let redemptions = Table::paged(&visit, &["Tenant", "When"], redemptions, |each| {
        row![
            Cell::tenant(each.tenant_id, &each.tenant_name),
            visit.time(each.redeemed_at)
        ]
    });
    let edit = Action::new("Edit", &visit.path)
        .asking("The discounts that it has given stay as they are.")
        .editing(fields(&visit, &catalog, Some(&coupon)));
    Ok(Page::new(&coupon.code)
        .offering([edit])
        .with(facts!("Coupon",
            "Status" => status(&coupon, now),
            "Discount" => discount(&coupon),
            "Plans" => plans_of(&coupon, &catalog),
            "Redeemed" => redeemed(&coupon),
            "Expires" => visit.time(coupon.expires_at),
        ))
        .with(redemptions.titled("Redemptions").or_else("None yet.")))
}

fn status(coupon: &Coupon, now: Timestamp) -> Cell {
    Cell::badge(match coupon.obstacle(now) {
        None => "active",
        Some(Reason::CouponExpired) => "expired",
        Some(Reason::CouponUsedUp) => "used up",
        Some(_) => "inactive",
    })
}

fn discount(coupon: &Coupon) -> String {
    let size = match (coupon.size(), coupon.currency) {
        ((_, Some(amount)), Some(currency)) => format!("{amount} {currency}"),
        ((percent, _), _) => format!("{}%", percent.unwrap_or_default().normalize()),
    };
    match coupon.months {
        Some(months) => format!("{size} for {}", counted(months.into(), "month", "months")),
        None if coupon.once => format!("{size} once"),
        None => format!("{size} for good"),
    }
}

fn plans_of(coupon: &Coupon, catalog: &Catalog) -> String {
    let names = catalog
        .plans
        .iter()
        .filter(|plan| coupon.plan_ids.contains(&plan.id))
        .map(|plan| plan.name.as_str());
    if coupon.plan_ids.is_empty() {
        "All".into()
    } else {
        Vec::from_iter(names).join(", ")
    }
}

fn redeemed(coupon: &Coupon) -> String {
    coupon
        .max_redemptions
        .map_or(coupon.times_redeemed.to_string(), |most| {
            format!("{} of {most}", coupon.times_redeemed)
        })
}

fn fields(visit: &Visit, catalog: &Catalog, old: Option<&Coupon>) -> Vec<Field> {
    fn shown(value: Option<impl ToString>) -> String {
        value.map(|value| value.to_string()).unwrap_or_default()
    }
    let (percent, amount) = old.map(Coupon::size).unwrap_or_default();
    let own_plans = old
        .map(|old| Vec::from_iter(old.plan_ids.iter().map(ToString::to_string)).join(","))
        .unwrap_or_default();
    // Several plans can be chosen only through the API, and stay unless another is chosen here.
    let several = old
        .filter(|old| old.plan_ids.len() > 1)
        .map(|old| (own_plans.clone(), plans_of(old, catalog)));
    let plans = catalog
        .plans
        .iter()
        .map(|plan| (plan.id.to_string(), plan.name.clone()))
        .chain(several);
    let last_day = old
        .and_then(|old| old.expires_at)
        .map(|moment| visit.billing.zone().date_at(last_second(moment)));
    vec![
        Field::text("code", "Code")
            .holding(shown(old.map(|old| &old.code)))
            .required(),
        Field::number("percent", "Percent")
            .holding(shown(percent.map(|percent| percent.normalize()))),
        Field::number("amount", "Or an amount").holding(shown(amount.map(Field::typed))),
        Field::text("currency", "Currency of the amount").holding(shown(
            old.map_or(Some(visit.billing.currency()), |old| old.currency),
        )),
        Field::number("months", "Months that it lasts, if not for good")
            .holding(shown(old.and_then(|old| old.months))),
        Field::checkbox(
            "once",
            "It lowers only one invoice",
            old.is_some_and(|old| old.once),
        ),
        Field::number("max_redemptions", "Most redemptions")
            .holding(shown(old.and_then(|old| old.max_redemptions))),
        Field::date("expires_at", "Last day to redeem it").holding(shown(last_day)),
        Field::among("plan_ids", "Plan", plans)
            .blank_as("All plans")
            .holding(own_plans),
        Field::checkbox(
            "is_active",
            "It can be redeemed",
            old.is_none_or(|old| old.is_active),
        ),
    ]
}

/// The fields that the form does not hold as the API has them.
fn translated(visit: &Visit) -> Result<Value> {
    Ok(json!({
        "expires_at": visit.date("expires_at")?.map(|day| visit.billing.end_of(day)),
        "plan_ids": visit.several::<uuid::Uuid>("plan_ids")?,
        "months": visit.optional::<i32>("months")?,
        "max_redemptions": visit.optional::<i64>("max_redemptions")?,
    }))
}

pub async fn create(visit: Visit) -> Result<Done> {
    let terms: CouponTerms = visit.body_with(translated(&visit)?)?;
    let coupon = coupons::create(&visit.billing, terms.into(), &visit.once()?).await?;
    Ok(Done::At(
        format!("/console/coupons/{}", coupon.id),
        format!("The coupon is created: {}.", discount(&coupon)),
    ))
}

pub async fn edit(visit: Visit) -> Result<Done> {
    let terms: CouponTerms = visit.changes_with(translated(&visit)?)?;
    let coupon = coupons::edit(&visit.billing, visit.id()?, terms.into(), &visit.cause).await?;
    Done::saying(format!("The coupon is saved: {}.", discount(&coupon)))
}
