//! Subscribing, and seeing first what that costs.

use dunlin_domain::account::{Context, PaymentChoice, Signup, TenantAccount, TermsRequest};
use dunlin_domain::audit::Cause;
use dunlin_domain::catalog::BillingCycle;
use dunlin_domain::customer::ProfileEdit;
use dunlin_domain::invoicing::Invoice;
use dunlin_domain::money::Currency;
use dunlin_domain::role::Actor;
use dunlin_domain::subscription::Discount;
use dunlin_domain::{Error, Reason, Result};
use uuid::Uuid;

use crate::Billing;
use crate::customers::coupon_guesses;
use crate::customers::tenants::profile::ProfileUpdate;
use crate::gateways::gateway_choice::PaymentRequest;
use crate::transaction::{BillingTransaction, Outcome, Scope};

#[derive(Debug)]
pub struct NewSubscription {
    pub plan_id: Uuid,
    pub billing_cycle: Option<BillingCycle>,
    pub currency: Option<Currency>,
    pub quantity: i64,
    pub renews: bool,
    pub payment: PaymentRequest,
    pub terms: TermsRequest,
    pub profile: Option<ProfileEdit>,
    /// That of a preview. Any other terms are refused.
    pub quote: Option<String>,
}

pub struct SubscriptionPreview {
    /// The one that Dunlin would issue at once. A trial has none, nor has a subscription that a gateway bills.
    pub invoice: Option<Invoice>,
    pub trial_days: i64,
    pub discount: Option<Discount>,
    /// What a period costs, before any discount.
    pub amount: i64,
    /// At a gateway, an order that waits to be paid is returned in the place of any other.
    is_as_ordered: bool,
}

impl SubscriptionPreview {
    /// All that the payer was shown.
    pub fn quote(&self) -> String {
        format!("{} {} {}", self.due_now(), self.amount, self.trial_days)
    }

    fn checked(self) -> Result<Self> {
        if self.is_as_ordered {
            Ok(self)
        } else {
            Err(Error::conflict(
                Reason::SubscriptionPending,
                "An order on other terms is waiting to be paid.",
            ))
        }
    }
    pub fn due_now(&self) -> i64 {
        self.invoice.as_ref().map_or(0, Invoice::amount)
    }
}

/// A request, with all that has to be looked up before the tenant is locked.
struct Order<'a> {
    new: &'a NewSubscription,
    choice: PaymentChoice,
    profile: Option<ProfileUpdate>,
}

impl<'a> Order<'a> {
    async fn prepare(
        billing: &Billing,
        tenant_id: Uuid,
        new: &'a NewSubscription,
        cause: &Cause,
    ) -> Result<Self> {
        let choice = new.payment.resolve(billing, cause).await?;
        coupon_guesses::admit(
            billing,
            new.terms.coupon_code(),
            Some(tenant_id),
            new.payment.actor,
            cause,
        )
        .await?;
        let profile = match &new.profile {
            Some(edit) => Some(ProfileUpdate::prepare(billing, tenant_id, edit.clone()).await?),
            None => None,
        };
        Ok(Self {
            new,
            choice,
            profile,
        })
    }

    fn scope(&self) -> Scope {
        Scope::plan(self.new.plan_id).redeeming(self.new.terms.coupon_code())
    }

    fn place(
        self,
        account: &mut TenantAccount,
        context: &Context,
    ) -> Result<(Option<Uuid>, SubscriptionPreview)> {
        let (
            Self {
                new,
                choice,
                profile,
            },
            earlier_invoices,
        ) = (self, account.invoices.len());
        let actor = new.payment.actor;
        let entry = (context.catalog.offer(new.plan_id, actor))
            .map_err(|problem| Error::invalid("plan_id", problem))?;
        let price = entry
            .version
            .prices
            .choose(new.billing_cycle, new.currency)?;
        // On a flat price, seats that an owner names would be seats that nobody pays for.
        let quantity = if price.counts_seats() || actor == Actor::Staff {
            new.quantity
        } else {
            1
        };
        if let Some(update) = profile {
            update
                .apply(account, actor, context)
                .map_err(|error| error.within("billing_profile"))?;
        }
        let terms = account.agree_terms(&new.terms, price.id, quantity, actor, context)?;
        account.require_country(&terms, price, quantity, context)?;
        let (amount, trial_days) = (
            terms.items_at(price, quantity)?.amount(),
            account.trial_days_of(price),
        );
        let discount = terms.discount.clone();
        let id = account.subscribe(
            &Signup {
                choice,
                price_id: price.id,
                quantity,
                renews: new.renews,
                terms,
            },
            context,
        )?;
        // Ordering again what waits to be paid issues nothing new.
        let is_first = |(place, invoice): &(usize, &Invoice)| {
            id.is_some()
                && invoice.subscription_id == id
                && (*place >= earlier_invoices || invoice.status.is_owed())
        };
        let invoice = account
            .invoices
            .iter()
            .enumerate()
            .find(is_first)
            .map(|(_, invoice)| invoice.clone());
        let ordered = id.and_then(|id| account.subscription(id)?.items.main());
        let is_as_ordered =
            ordered.is_none_or(|item| (item.price_id, item.quantity) == (Some(price.id), quantity));
        Ok((
            id,
            SubscriptionPreview {
                invoice,
                trial_days,
                discount,
                amount,
                is_as_ordered,
            },
        ))
    }
}

/// The subscription is absent while its gateway has yet to make it.
pub async fn subscribe(
    billing: &Billing,
    tenant_id: Uuid,
    new: &NewSubscription,
    cause: &Cause,
) -> Result<Outcome<Option<Uuid>>> {
    let order = Order::prepare(billing, tenant_id, new, cause).await?;
    let mut outcome = billing
        .command(tenant_id, order.scope(), cause, |account, context| {
            let (id, preview) = order.place(account, context)?;
            match &new.quote {
                Some(shown) if *shown != preview.checked()?.quote() => Err(Error::invalid(
                    "quote",
                    "The subscription no longer costs what its preview showed.",
                )),
                _ => Ok(id),
            }
        })
        .await?;
    outcome.value = outcome.value.or(outcome.subscription_id());
    Ok(outcome)
}

/// Makes the very same change, in a transaction that is rolled back.
pub async fn preview_subscription(
    billing: &Billing,
    tenant_id: Uuid,
    new: &NewSubscription,
    cause: &Cause,
) -> Result<SubscriptionPreview> {
    let order = Order::prepare(billing, tenant_id, new, cause).await?;
    let mut transaction = billing.pool.begin().await?;
    let mut accounts =
        BillingTransaction::open_with(billing, &mut transaction, &[tenant_id], &order.scope())
            .await?;
    accounts.transact(tenant_id, cause, |account, context| {
        order.place(account, context)?.1.checked()
    })
}
