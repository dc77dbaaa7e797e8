//! Pausing a subscription when its period ends, and going on.

use crate::role::Actor;
use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::subscription::{Pause, SubscriptionStatus};
use crate::{Error, Reason, Result, Timestamp, time};

impl TenantAccount {
    /// For one that is paused or set to, it changes when the pause ends.
    pub fn pause(
        &mut self,
        id: Uuid,
        until: Option<Timestamp>,
        actor: Actor,
        context: &Context,
    ) -> Result<()> {
        let old = self.running_subscription(id, context)?;
        old.require_own("id")?;
        if old.has_agreed_terms() {
            actor.require_staff("pause a subscription whose terms they have agreed")?;
        }
        if old.cancel_at.is_some() || !old.renews {
            return Err(Error::conflict(
                Reason::SubscriptionAlreadyCanceled,
                "The subscription ends with its period, so there is nothing to pause.",
            ));
        }
        if !old.status.gives_access() && old.status != SubscriptionStatus::Paused {
            return Err(Reason::SubscriptionNotActive.conflict());
        }
        let begins_at = old.period_end.unwrap_or(context.now).max(context.now);
        let until = until
            .map(|moment| time::planned(moment, begins_at))
            .transpose();
        let pause = Some(Pause {
            until: until.map_err(|problem| Error::invalid("until", problem))?,
        });
        if old.pause == pause {
            return Err(Reason::SubscriptionPaused.conflict());
        }
        self.prepare_new_terms(id, context)?;
        self.subscription_mut(id)?.pause = pause;
        Ok(())
    }

    /// Takes back a pause that has not begun. One that has ends, and a new period starts now.
    pub(super) fn end_pause(&mut self, id: Uuid, context: &Context) -> Result<()> {
        let subscription = self.subscription_mut(id)?;
        subscription.pause = (subscription.status == SubscriptionStatus::Paused).then_some(Pause {
            until: Some(context.now),
        });
        self.renew(context)
    }
}
