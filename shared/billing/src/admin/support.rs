//! What support staff do to a customer. Each action is in the audit log under its own name, with
//! its reason.

use std::collections::HashMap;

use dunlin_domain::account::{
    BackOfficeStatus, Context, Extension, SubscriptionRefund, TenantAccount,
};
use dunlin_domain::audit::{Action, Cause, Change, Entity};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::payments::Refund;
use dunlin_domain::subscription::Subscription;
use dunlin_domain::{Error, Reason, Result, Timestamp};
use dunlin_identity::profile;
use serde::Serialize;
use serde::de::DeserializeOwned;
use uuid::Uuid;

use crate::catalog::plans;
use crate::gateways::links;
use crate::transaction::{Outcome, Scope, load};
use crate::{Billing, subscriptions};

/// Who acts, and why.
#[derive(Clone, Copy)]
pub struct SupportAction<'a> {
    pub billing: &'a Billing,
    pub cause: &'a Cause,
    pub reason: &'a str,
}

/// What is absent stays as it is.
pub struct SubscriptionEdit {
    pub back_office_status: Option<BackOfficeStatus>,
    pub expires_at: Option<Timestamp>,
    pub plan_slug: Option<String>,
}

impl SupportAction<'_> {
    fn remark(self, name: &str, entity: Entity, id: Uuid, tenant_id: Uuid) -> Change {
        Change::new(Action::Requested, entity, id)
            .of_tenant(tenant_id)
            .named(format!("ADMIN.{name}"))
            .field("reason", (), self.reason)
    }

    async fn on_customer<T: Serialize + DeserializeOwned>(
        self,
        name: &str,
        id: Uuid,
        scope: Scope,
        decide: impl FnOnce(&mut TenantAccount, &Context) -> Result<T>,
    ) -> Result<Outcome<T>> {
        self.run(self.remark(name, Entity::Tenant, id, id), scope, decide)
            .await
    }

    async fn on_subscription<T: Serialize + DeserializeOwned>(
        self,
        name: &str,
        id: Uuid,
        scope: Scope,
        decide: impl FnOnce(&mut TenantAccount, &Context) -> Result<T>,
    ) -> Result<Outcome<T>> {
        let tenant_id = subscriptions::tenant_of(self.billing, id).await?;
        self.run(
            self.remark(name, Entity::Subscription, id, tenant_id),
            scope,
            decide,
        )
        .await
    }

    async fn run<T: Serialize + DeserializeOwned>(
        self,
        remark: Change,
        scope: Scope,
        decide: impl FnOnce(&mut TenantAccount, &Context) -> Result<T>,
    ) -> Result<Outcome<T>> {
        let tenant_id = remark.tenant_id.unwrap_or_default();
        let decide = |account: &mut TenantAccount, context: &Context| {
            account.remark = Some(remark);
            decide(account, context)
        };
        self.billing
            .command(tenant_id, scope, self.cause, decide)
            .await
    }

    /// Refunds and chargebacks look for their payment among all of a subscription's.
    async fn history_around(&self, id: Uuid) -> Result<Scope> {
        subscriptions::tenant_of(self.billing, id)
            .await
            .map(Scope::history)
    }

    pub async fn verify_email(self, id: Uuid, is_verified: bool) -> Result<()> {
        let mut transaction = self.billing.pool.begin().await?;
        let customer = sqlx::query_scalar!("SELECT user_id FROM customers WHERE id = $1", id);
        let user_id = customer
            .fetch_optional(&mut *transaction)
            .await?
            .ok_or(Error::NotFound("Customer"))?;
        let user_id = user_id.ok_or_else(|| Reason::TenantWithoutOwner.conflict())?;
        profile::vouch_for_address(&mut transaction, user_id, is_verified).await?;
        let remark = self
            .remark("CUSTOMER.VERIFY_EMAIL", Entity::Tenant, id, id)
            .field("email_verified", (), is_verified);
        self.billing
            .commit_audited(transaction, remark, self.cause)
            .await
    }

    pub async fn set_active(self, id: Uuid, is_active: bool) -> Result<Outcome> {
        let name = if is_active {
            "CUSTOMER.REACTIVATE"
        } else {
            "CUSTOMER.SUSPEND"
        };
        self.on_customer(name, id, Scope::open(), |account, context| {
            account.set_active(is_active, self.reason.into(), context)
        })
        .await
    }

    pub async fn grant_courtesy(
        self,
        id: Uuid,
        plan_slug: &str,
        days: i64,
    ) -> Result<Outcome<Uuid>> {
        let plan_id = plans::with_slug(self.billing, plan_slug).await?;
        self.on_customer(
            "SUBSCRIPTION.ACTIVATE",
            id,
            Scope::plan(plan_id),
            |account, context| account.grant_courtesy(plan_id, days, context),
        )
        .await
    }

    pub async fn extend(self, id: Uuid, extension: Extension) -> Result<Outcome<Timestamp>> {
        self.on_subscription(
            "SUBSCRIPTION.EXTEND",
            id,
            Scope::open(),
            |account, context| account.extend(id, extension, context),
        )
        .await
    }

    pub async fn end_extension(self, id: Uuid) -> Result<Outcome> {
        self.on_subscription(
            "SUBSCRIPTION.END_EXTENSION",
            id,
            Scope::open(),
            |account, context| account.end_extension(id, context),
        )
        .await
    }

    pub async fn cancel(self, id: Uuid) -> Result<Outcome> {
        self.on_subscription(
            "SUBSCRIPTION.CANCEL",
            id,
            Scope::open(),
            |account, context| account.cancel_outright(id, self.reason.into(), context),
        )
        .await
    }

    pub async fn edit(self, id: Uuid, edit: SubscriptionEdit) -> Result<Outcome> {
        let plan_id = match &edit.plan_slug {
            Some(slug) => Some(plans::with_slug(self.billing, slug).await?),
            None => None,
        };
        let decide = |account: &mut TenantAccount, context: &Context| {
            // A client may send the whole document back, with one field changed.
            let was = account.summary_of(
                account
                    .subscription(id)
                    .ok_or(Error::NotFound("Subscription"))?,
            );
            plan_id.map_or(Ok(()), |plan_id| account.move_to_plan(id, plan_id, context))?;
            let until = edit
                .expires_at
                .filter(|moment| Some(*moment) != was.expires_at);
            until
                .map(|until| account.extend(id, Extension::Until(until), context))
                .transpose()?;
            match edit
                .back_office_status
                .filter(|wanted| *wanted != was.back_office_status)
            {
                Some(BackOfficeStatus::Active) if until.is_some() => {
                    account.set_active(true, self.reason.into(), context)
                }
                Some(wanted) => {
                    account.set_back_office_status(id, wanted, self.reason.into(), context)
                }
                None => Ok(()),
            }
        };
        self.on_subscription("SUBSCRIPTION.UPDATE", id, Scope::plan(plan_id), decide)
            .await
    }

    /// Returns the payment, and how much of it goes back.
    pub async fn refund(
        self,
        id: Uuid,
        gateway: Gateway,
        order: &SubscriptionRefund,
    ) -> Result<Outcome<(Uuid, i64)>> {
        let scope = self.history_around(id).await?;
        self.on_subscription(&refund_name(gateway), id, scope, |account, context| {
            account.refund_subscription(id, order, context)
        })
        .await
    }

    pub async fn flag_chargeback(self, id: Uuid, reference: Option<String>) -> Result<Outcome> {
        let gateway = subscriptions::find(self.billing, id)
            .await?
            .subscription
            .payment_gateway();
        let other = sqlx::query!(
            "SELECT id FROM disputes
             WHERE gateway = $1 AND gateway_dispute_id = $2
               AND tenant_id <> (SELECT tenant_id FROM subscriptions WHERE id = $3)",
            gateway,
            reference,
            id
        );
        if other.fetch_optional(&self.billing.pool).await?.is_some() {
            return Err(Error::Taken {
                field: "dispute_id",
            });
        }
        let scope = self.history_around(id).await?;
        self.on_subscription("CHARGEBACK.SUSPEND", id, scope, |account, context| {
            account.flag_chargeback(id, self.reason.into(), reference, context)
        })
        .await
    }

    pub async fn resolve_chargebacks(self, id: Uuid) -> Result<Outcome> {
        let resolve = |account: &mut TenantAccount, context: &Context| {
            account.resolve_chargebacks(id, context);
            Ok(())
        };
        self.on_subscription("CHARGEBACK.RESOLVE", id, Scope::open(), resolve)
            .await
    }
}

pub fn refund_name(gateway: Gateway) -> String {
    format!("REFUND.{gateway}_REFUND").to_uppercase()
}

/// All that is known around one subscription.
pub struct SubscriptionDetails {
    pub account: TenantAccount,
    pub subscription: Subscription,
    pub customer_id: Option<String>,
}

impl SubscriptionDetails {
    /// `expected` is the gateway that the caller believes it to have.
    pub async fn of(billing: &Billing, id: Uuid, expected: Option<Gateway>) -> Result<Self> {
        let tenant_id = subscriptions::tenant_of(billing, id).await?;
        let account = load::read_account(
            &mut *billing.pool.acquire().await?,
            tenant_id,
            &Scope::history(tenant_id),
        )
        .await?;
        let subscription = account
            .subscription(id)
            .cloned()
            .ok_or(Error::NotFound("Subscription"))?;
        if let Some(expected) =
            expected.filter(|expected| *expected != subscription.payment_gateway())
        {
            return Err(Error::invalid(
                "gateway",
                format!(
                    "The subscription is at '{}', not '{expected}'.",
                    subscription.payment_gateway()
                ),
            ));
        }
        Ok(Self {
            customer_id: links::customer_of(
                &billing.pool,
                tenant_id,
                subscription.payment_gateway(),
            )
            .await?,
            account,
            subscription,
        })
    }

    /// The refund that [`SupportAction::refund`] made, once it is known. A later one may have followed.
    pub fn refund_made_by(&self, outcome: &Outcome<(Uuid, i64)>) -> Option<&Refund> {
        let asked = outcome.operations.first().map(|operation| operation.id);
        let alike = (self.account.refunds.iter())
            .filter(|refund| (refund.payment_id, refund.amount) == outcome.value);
        alike
            .max_by_key(|refund| self.account.operation_behind(refund) == asked)
            .filter(|_| outcome.pending().is_none())
    }

    /// Who asked for each refund, by its id. One that was made at the gateway has no name.
    pub async fn refunders(&self, billing: &Billing) -> Result<HashMap<Uuid, String>> {
        let requests = sqlx::query!(
            "SELECT entity_id, actor_name
             FROM audit_log
             WHERE tenant_id = $1
                 AND actor_kind IN ('user', 'api_key')
                 AND (entity_type, action) IN (('operation', 'created'), ('payment', 'refunded'))
             ORDER BY id",
            self.account.tenant.id
        );
        let mut requests = requests.fetch_all(&billing.pool).await?;
        let named = self.account.refunds.iter().filter_map(|refund| {
            let subject = Some(self.audited_as(refund)?);
            let place = requests.iter().position(|row| row.entity_id == subject)?;
            Some((refund.id, requests.remove(place).actor_name))
        });
        Ok(named.collect())
    }

    /// A gateway's refund is asked for as an operation. Any other is a change of its payment.
    fn audited_as(&self, refund: &Refund) -> Option<Uuid> {
        let payment = (self.account.payments.iter()).find(|known| known.id == refund.payment_id)?;
        if payment.attempt_id.is_some()
            || self
                .account
                .invoice(refund.invoice_id?)?
                .is_refunded_by_gateway()
        {
            self.account.operation_behind(refund)
        } else {
            Some(payment.id)
        }
    }
}
