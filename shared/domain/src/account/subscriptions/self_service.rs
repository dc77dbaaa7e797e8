//! What a payer may do to their own subscription. Each choice is tried in a copy of the account,
//! so the portal offers nothing that a rule would refuse.

use uuid::Uuid;

use crate::account::{ChangeRequest, ChangeSubject, Context, DiscountRequest, TenantAccount};
use crate::catalog::{Catalog, Price, SEATS};
use crate::gateway::Biller;
use crate::portal::RetentionOffer;
use crate::role::Actor;
use crate::subscription::{Subscription, When};
use crate::time::{Interval, IntervalUnit};
use crate::{Error, Reason, Result};

impl Subscription {
    /// A downgrade waits for the period's end, unless a gateway bills it or the period was not billed.
    pub fn change_by_payer(&self, subject: ChangeSubject, catalog: &Catalog) -> ChangeRequest {
        let waits = self.biller() == Biller::Dunlin
            && self.is_in_billed_period()
            && !self.is_free()
            && self.is_downgrade(&subject, catalog);
        ChangeRequest {
            when: if waits { When::PeriodEnd } else { When::Now },
            ..ChangeRequest::now(subject, Actor::Customer)
        }
    }

    /// Fewer units, a shorter cycle, or a plan that costs less in the subscription's own cycle or, without that, by the month.
    fn is_downgrade(&self, subject: &ChangeSubject, catalog: &Catalog) -> bool {
        match *subject {
            ChangeSubject::Item(ref asked) => {
                let own = if asked.key == SEATS {
                    self.items.main()
                } else {
                    self.items.find(&asked.key)
                };
                asked
                    .quantity
                    .zip(own)
                    .is_some_and(|(quantity, own)| quantity < own.quantity)
            }
            ChangeSubject::Plan(plan_id, cycle) => {
                let other = catalog
                    .current(plan_id)
                    .filter(|_| Some(plan_id) != self.plan_id(catalog));
                let price_in = |cycle| {
                    other?
                        .version
                        .prices
                        .choose(cycle, Some(self.currency))
                        .ok()
                };
                let costs_less = |price: &Price| {
                    let mut moved = Self {
                        items: self.items.moved_to(price),
                        ..self.clone()
                    };
                    moved.set_interval(price.billing_cycle.interval());
                    if moved.interval() == self.interval() {
                        moved.items.amount() < self.items.amount()
                    } else {
                        moved.mrr() < self.mrr()
                    }
                };
                cycle.is_some_and(|cycle| Some(cycle) < self.billing_cycle())
                    || price_in(self.billing_cycle())
                        .or(price_in(cycle))
                        .is_some_and(costs_less)
            }
        }
    }

    /// A coupon would take the place of a discount, or lower a price that staff have agreed.
    pub fn takes_coupon_of_payer(&self) -> bool {
        self.biller() == Biller::Dunlin
            && self.ended_at.is_none()
            && self.discount.is_none()
            && !self.has_agreed_terms()
    }
}

impl TenantAccount {
    /// The prices of the catalogue that its payer may change to, each with its plan's id.
    pub fn plan_choices(&self, id: Uuid, context: &Context) -> Vec<(Uuid, Price)> {
        let Some(own) = self.subscription(id) else {
            return Vec::new();
        };
        let offered = context.catalog.public().into_iter().flat_map(|entry| {
            entry
                .version
                .prices
                .iter()
                .map(|price| (entry.plan.id, price.clone()))
        });
        let is_possible = |(plan_id, price): &(Uuid, Price)| {
            let request = own.change_by_payer(
                ChangeSubject::Plan(*plan_id, Some(price.billing_cycle)),
                &context.catalog,
            );
            // The payer can mend a missing country.
            price.currency == own.currency
                && self
                    .clone()
                    .preview_change(id, &request, context)
                    .err()
                    .is_none_or(|error| error.reason() == Reason::CountryRequired)
        };
        offered.filter(is_possible).collect()
    }

    /// Whether a subscription's seats and add-ons can be changed at all.
    pub fn takes_item_changes(&self, id: Uuid, context: &Context) -> bool {
        let any = ChangeRequest::now(ChangeSubject::Item(Default::default()), Actor::Customer);
        self.subscription(id)
            .is_some_and(|own| own.require_changeable(&any, context).is_ok())
    }

    pub fn redeem_coupon(&mut self, id: Uuid, code: &str, context: &Context) -> Result<()> {
        if !self
            .running_subscription(id, context)?
            .takes_coupon_of_payer()
        {
            return Err(Reason::CouponNotApplicable.refusing("coupon"));
        }
        self.set_discount(
            id,
            Some(&DiscountRequest {
                coupon: Some(code.into()),
                ..DiscountRequest::default()
            }),
            context,
        )
    }

    /// The context holds the offer's coupon or plan.
    pub fn accept_offer(
        &mut self,
        id: Uuid,
        offer: RetentionOffer,
        context: &Context,
    ) -> Result<()> {
        let own = self.running_subscription(id, context)?;
        if own.is_free()
            || own.cancel_at.is_some()
            || own.pause.is_some()
            || !own.status.gives_access()
        {
            return Err(Reason::SubscriptionNotActive.conflict());
        }
        match offer {
            RetentionOffer::Pause { months } => {
                let length = Interval {
                    unit: IntervalUnit::Month,
                    count: months,
                };
                let until = length
                    .starting_at(own.period_end.unwrap_or(context.now), own.timezone)
                    .end;
                self.pause(id, Some(until), Actor::Customer, context)
            }
            RetentionOffer::Coupon(coupon_id) => {
                let coupon = context
                    .coupons
                    .iter()
                    .find(|coupon| coupon.id == coupon_id)
                    .ok_or(Error::NotFound("Coupon"))?;
                self.redeem_coupon(id, &coupon.code, context)
            }
            RetentionOffer::Plan(plan_id) => {
                let subject = ChangeSubject::Plan(plan_id, None);
                if !own.is_downgrade(&subject, &context.catalog) {
                    return Err(Reason::PlanUnchanged.conflict());
                }
                self.change_terms(id, &own.change_by_payer(subject, &context.catalog), context)
                    .map(drop)
            }
        }
    }
}
