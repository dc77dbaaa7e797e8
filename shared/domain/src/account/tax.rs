//! What becomes known of a buyer for tax, and who is told of it.

use super::{Context, PendingNotice, TenantAccount};
use crate::customer::{Address, VatIdStatus};
use crate::notifications::{NoticeKind, Topic, WebhookEvent, WebhookSubject};
use crate::{Error, Result};

impl TenantAccount {
    /// With tax on, an address whose country cannot be read would be taxed as if it were somewhere else.
    pub fn require_readable_country(&self, context: &Context) -> Result<()> {
        let address = self
            .tenant
            .profile
            .address
            .as_ref()
            .filter(|_| context.tax().is_on());
        match address.map(Address::check) {
            Some(Ok(Some(problem))) => Err(Error::invalid("address.country", problem)),
            _ => Ok(()),
        }
    }

    /// Says whether the id is still the tenant's.
    pub fn note_vat_check(&mut self, vat_id: &str, is_valid: bool) -> bool {
        let is_its_own = self.tenant.profile.vat_id.as_deref() == Some(vat_id);
        if is_its_own {
            self.tenant.had_vat_id_rejected = !is_valid;
            self.tenant.vat_id_status = Some(if is_valid {
                VatIdStatus::Valid
            } else {
                VatIdStatus::Invalid
            });
        }
        is_its_own
    }

    fn new_vat_id_status(&self, before: &Self) -> Option<VatIdStatus> {
        self.tenant
            .vat_id_status
            .filter(|status| Some(*status) != before.tenant.vat_id_status)
    }

    pub(super) fn tax_notices(&self, before: &Self) -> Vec<PendingNotice> {
        let kinds = [NoticeKind::VatIdRejected, NoticeKind::VatIdInvalid].into_iter();
        let kinds = kinds.filter(|_| self.new_vat_id_status(before) == Some(VatIdStatus::Invalid));
        kinds
            .map(|kind| {
                self.notice(kind, None)
                    .because(self.tenant.profile.vat_id.clone())
            })
            .collect()
    }

    pub(super) fn tax_webhooks(&self, before: &Self) -> Vec<WebhookEvent> {
        match self.new_vat_id_status(before) {
            Some(VatIdStatus::Valid) => vec![(Topic::VatIdVerified, WebhookSubject::VatId)],
            Some(VatIdStatus::Invalid) => vec![(Topic::VatIdRejected, WebhookSubject::VatId)],
            _ => Vec::new(),
        }
    }
}
