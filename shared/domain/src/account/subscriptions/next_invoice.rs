//! A subscription's next invoice, found by letting time pass in an account that is then thrown away.

use crate::usage::Usage;
use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::invoicing::Invoice;
use crate::subscription::Subscription;
use crate::{Error, Result};

impl TenantAccount {
    /// As it will be issued, if nothing changes until then. It has no number yet.
    pub fn next_invoice(mut self, id: Uuid, mut context: Context) -> Result<Option<Invoice>> {
        self.subscription(id)
            .ok_or(Error::NotFound("Subscription"))?
            .require_own("id")?;
        self.tenant.awaits_go_live = false;
        let issued = self.invoices.len();
        while let Some(moment) = [
            self.subscription(id).and_then(Subscription::next_event_at),
            self.usage.as_ref().and_then(Usage::next_turn),
        ]
        .into_iter()
        .flatten()
        .min()
            && self.invoices.len() == issued
        {
            context.now = context.now.max(moment);
            self.renew(&context)?;
            if let Some(invoice) = self.invoices[issued..]
                .iter()
                .find(|invoice| invoice.subscription_id == Some(id))
            {
                return Ok(Some(invoice.clone()));
            }
        }
        Ok(None)
    }
}
