//! A subscription's discount.

use dunlin_api::platform::subscriptions::requests::NewDiscount;
use dunlin_billing::subscriptions;
use dunlin_domain::Result;
use dunlin_domain::money::Currency;
use dunlin_domain::subscription::{Discount, Reduction, Subscription};

use crate::console::serving::Done;
use crate::console::view::{Field, counted, money};
use crate::console::visit::Visit;

pub fn describe(visit: &Visit, discount: &Discount, currency: Currency) -> String {
    let size = match discount.reduction {
        Reduction::BasisPoints(points) => format!("{}%", points as f64 / 100.0),
        Reduction::Amount(amount) => money(amount, currency),
    };
    let coupon = discount.coupon.as_ref();
    let lasting = match (
        discount.periods,
        coupon.and_then(|coupon| coupon.months),
        coupon.and_then(|coupon| coupon.ends_at),
    ) {
        (Some(periods), ..) => format!(", {} of {periods} periods used", discount.periods_used),
        (_, _, Some(end)) => format!(" for periods that begin before {}", visit.day(end).text),
        (_, Some(months), _) => format!(" for {}", counted(months.into(), "month", "months")),
        _ => " for good".into(),
    };
    format!(
        "{size}{lasting}{}",
        coupon
            .map(|coupon| format!(", by coupon {}", coupon.code))
            .unwrap_or_default()
    )
}

/// They hold the discount that the next period has.
pub fn fields(subscription: &Subscription) -> [Field; 4] {
    let percent = Field::number("percent", "Percent");
    let amount = Field::number(
        "amount",
        format!("Or an amount in {}", subscription.currency),
    );
    let periods = Field::number("periods", "Periods from the next one on, if not for good");
    let coupon = Field::text("coupon", "Or a coupon's code");
    let left = |discount: &Discount| {
        discount
            .periods
            .map(|periods| periods - discount.periods_used)
    };
    let Some(discount) = subscription
        .discount
        .as_ref()
        .filter(|discount| left(discount).is_none_or(|left| left > 0))
    else {
        return [percent, amount, periods, coupon];
    };
    if let Some(redeemed) = &discount.coupon {
        return [percent, amount, periods, coupon.holding(&redeemed.code)];
    }
    let periods = periods.holding(
        left(discount)
            .map(|left| left.to_string())
            .unwrap_or_default(),
    );
    match discount.reduction {
        Reduction::BasisPoints(points) => [
            percent.holding(points as f64 / 100.0),
            amount,
            periods,
            coupon,
        ],
        Reduction::Amount(off) => [
            percent,
            amount.holding_amount(off, subscription.currency),
            periods,
            coupon,
        ],
    }
}

pub async fn set(visit: Visit) -> Result<Done> {
    let (id, names) = (visit.id()?, ["percent", "amount", "periods", "coupon"]);
    if !names.iter().any(|name| visit.has_changed(name)) {
        return Done::saying("Nothing was changed.");
    }
    let is_blank = names.iter().all(|name| visit.raw(name).is_empty());
    let discount = (!is_blank).then_some(visit.body::<NewDiscount>()?.into());
    let outcome = subscriptions::set_discount(&visit.billing, id, discount, &visit.cause).await?;
    let subscription = subscriptions::find(&visit.billing, id).await?.subscription;
    let notice = match &subscription.discount {
        Some(discount) => format!(
            "The discount is {}.",
            describe(&visit, discount, subscription.currency)
        ),
        None => "It has no discount.".into(),
    };
    Done::once_confirmed(&outcome, &notice)
}
