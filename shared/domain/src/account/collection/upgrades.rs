//! Where a gateway collects, a change of plan or of an item that costs money is paid first and made afterwards. So a failure leaves nothing to undo.

use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::gateway::Gateway;
use crate::money::Money;
use crate::payments::{Attempt, AttemptStatus, Upgrade};
use crate::subscription::Subscription;
use crate::{Reason, Result, Timestamp};

impl TenantAccount {
    /// One method is tried: the first whose last charge did not fail. A tenant without any gets a page.
    /// Says whether the change waits: an amount that is too small to collect holds nothing up.
    pub(crate) fn collect_for_upgrade(
        &mut self,
        upgrade: &Upgrade,
        gateway: Gateway,
        money: Money,
        context: &Context,
    ) -> Result<bool> {
        if money.amount < self.minimum_in(money.currency) {
            return Ok(false);
        }
        let attempt = match self
            .chargeable_methods(money, context)
            .into_iter()
            .min_by_key(|method| method.last_decline.is_some())
            .cloned()
        {
            Some(method) => self.charge_method(&method, None, money, context)?,
            None => self.start_page(gateway, None, money, false, context)?,
        };
        attempt.upgrade = Some(upgrade.clone());
        Ok(true)
    }

    /// Another change takes the place of one that waits for its payer.
    pub(crate) fn withdraw_upgrades(&mut self, context: &Context) -> Result<()> {
        for place in 0..self.attempts.len() {
            let attempt = &self.attempts[place];
            match attempt.status {
                _ if attempt.upgrade.is_none() => {}
                AttemptStatus::Pending | AttemptStatus::Processing => {
                    return Err(Reason::UpgradeBeingPaid.conflict());
                }
                AttemptStatus::Unknown => return Err(Reason::AttemptUnresolved.conflict()),
                AttemptStatus::Open => self.withdraw(place, context),
                _ => {}
            }
        }
        Ok(())
    }

    /// For a charge that its payer has to confirm.
    pub(super) fn ask_payer_for_upgrade(&mut self, failed: usize, context: &Context) {
        let Attempt {
            upgrade,
            gateway,
            currency,
            amount,
            ..
        } = self.attempts[failed].clone();
        if upgrade.is_some()
            && let Ok(page) = self.start_page(gateway, None, currency.money(amount), false, context)
        {
            page.upgrade = upgrade;
        }
    }

    pub(super) fn can_make(&self, upgrade: &Upgrade) -> bool {
        self.subscription(upgrade.subscription_id)
            .is_some_and(|each| each.status.gives_access() && each.upgrade_basis() == upgrade.basis)
    }

    pub(super) fn describe_upgrade(&self, upgrade: &Upgrade, context: &Context) -> String {
        let new_plan = upgrade
            .change
            .plan_id()
            .and_then(|id| context.catalog.current(id));
        let (key, plan) = match (new_plan, self.subscription(upgrade.subscription_id)) {
            (Some(entry), _) => ("pay-upgrade", entry.plan.name.as_str()),
            (None, own) => (
                "pay-item-change",
                own.map_or("", |own| own.plan_name(context)),
            ),
        };
        self.tenant.locale.text_with(key, &[("plan", plan)])
    }

    /// Returns its invoice, unless the subscription has changed since the amount was worked out.
    pub(super) fn make_paid_upgrade(
        &mut self,
        upgrade: &Upgrade,
        context: &Context,
    ) -> Result<Option<Uuid>> {
        self.renew(context)?;
        if !self.can_make(upgrade) {
            return Ok(None);
        }
        let issued = self.invoices.len();
        // The plan may no longer sell it. The money then stays as credit.
        self.if_possible(|account| account.make_change_now(upgrade, context));
        Ok(self.invoices.get(issued).map(|invoice| invoice.id))
    }
}

impl Subscription {
    pub(crate) fn upgrade_basis(&self) -> (Option<Uuid>, i64, Option<Timestamp>) {
        (self.plan_version_id, self.items.amount(), self.period_end)
    }
}
