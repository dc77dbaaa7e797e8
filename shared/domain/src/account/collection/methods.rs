//! Saving, choosing and removing a tenant's methods.

use chrono::Days;
use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::gateway::{Biller, Gateway};
use crate::mirror::{Card, Command};
use crate::money::Currency;
use crate::payments::{MethodReport, SavedMethod};
use crate::{Error, Reason, Result, Timestamp};

const MAX_METHODS: usize = 10;
const EXPIRY_NOTICE: Days = Days::new(30);

impl TenantAccount {
    /// The default first, and then the oldest.
    pub fn saved_methods(&self) -> Vec<&SavedMethod> {
        let mut methods = Vec::from_iter(
            self.methods
                .iter()
                .filter(|method| method.removed_at.is_none()),
        );
        methods.sort_by_key(|method| !method.is_default);
        methods
    }

    /// In the order in which they are tried.
    pub(crate) fn methods_for(&self, currency: Currency) -> Vec<&SavedMethod> {
        let mut methods = self.saved_methods();
        methods.retain(|method| method.is_usable() && method.gateway.takes(currency));
        methods
    }

    pub fn check_can_save_method(&self, gateway: Gateway, context: &Context) -> Result<()> {
        self.tenant.require_not_canceled()?;
        if gateway == Gateway::Manual {
            return Err(Error::invalid(
                "gateway",
                "The manual gateway keeps no methods.",
            ));
        }
        if !context.callable.contains(&gateway) {
            return Err(gateway.lacks_key());
        }
        if gateway.can().needs_tax_id && self.tenant.invoiced_as().document.is_none() {
            return Err(Error::invalid("document", gateway.tax_id_problem()));
        }
        if self.saved_methods().len() >= MAX_METHODS {
            return Err(Error::conflict(
                Reason::TooManyMethods,
                format!("The tenant has {MAX_METHODS} saved methods. Remove one first."),
            ));
        }
        Ok(())
    }

    /// The gateway is asked what it is.
    pub fn adopt_method(&mut self, gateway: Gateway, card: Card, context: &Context) -> Result<()> {
        self.check_can_save_method(gateway, context)?;
        self.queue_command(gateway, Command::SaveMethod(card), context)
            .map(drop)
    }

    pub fn method_at(&self, gateway: Gateway, id: &str) -> Option<&SavedMethod> {
        self.methods
            .iter()
            .rfind(|known| known.gateway == gateway && known.gateway_method_id == id)
    }

    /// It becomes the default unless that is sound. A card that is saved again keeps its count of failures.
    pub(crate) fn save_method(
        &mut self,
        gateway: Gateway,
        report: &MethodReport,
        now: Timestamp,
    ) -> Uuid {
        if let Some(known) = self
            .method_at(gateway, &report.id)
            .filter(|known| known.removed_at.is_none())
        {
            return known.id;
        }
        let mut new = SavedMethod::new(self.tenant.id, gateway, report, now);
        for old in &mut self.methods {
            if old.is_same_card_as(&new)
                || (old.gateway, &old.gateway_method_id) == (gateway, &report.id)
            {
                old.remove(now);
                new.failed_at.clone_from(&old.failed_at);
            }
        }
        let id = self.methods.push_mut(new).id;
        if !self.methods.iter().any(|each| {
            each.is_default && each.last_decline.is_none() && each.reminded_at.is_none()
        }) {
            self.make_default(id);
        }
        id
    }

    /// A bank can give a saved card a new expiry, or a new number.
    pub(crate) fn update_method(&mut self, gateway: Gateway, report: &MethodReport) {
        let is_news = |known: &&mut SavedMethod| {
            (known.gateway, &known.gateway_method_id) == (gateway, &report.id)
                && known.expires_on < report.expires_on
        };
        for known in self.methods.iter_mut().filter(is_news) {
            (known.last4, known.expires_on, known.reminded_at) =
                (report.last4.clone(), report.expires_on, None);
        }
    }

    pub fn set_default_method(&mut self, id: Uuid) -> Result<()> {
        if !self.saved_method(id)?.is_usable() {
            return Err(Reason::MethodUnusable.conflict());
        }
        self.make_default(id);
        Ok(())
    }

    /// The next usable one takes a default's place. The gateway keeps it, since something else may use it there.
    pub fn remove_method(&mut self, id: Uuid, context: &Context) -> Result<()> {
        self.saved_method(id)?;
        for method in self.methods.iter_mut().filter(|method| method.id == id) {
            method.remove(context.now);
        }
        self.replace_unusable_default();
        Ok(())
    }

    /// For a payer who has chosen to pay by hand from now on.
    pub(crate) fn remove_methods(&mut self, context: &Context) {
        for method in &mut self.methods {
            method.remove(context.now);
        }
    }

    pub(super) fn replace_unusable_default(&mut self) {
        if let Some(id) = self
            .saved_methods()
            .iter()
            .find(|method| method.is_usable())
            .map(|method| method.id)
        {
            self.make_default(id);
        }
    }

    pub(crate) fn make_default(&mut self, id: Uuid) {
        self.methods
            .iter_mut()
            .for_each(|method| method.is_default = method.id == id);
    }

    pub fn saved_method(&self, id: Uuid) -> Result<&SavedMethod> {
        self.saved_methods()
            .into_iter()
            .find(|method| method.id == id)
            .ok_or(Error::NotFound("Payment method"))
    }

    /// Only the default card of a tenant that is going to be billed matters to its payer.
    pub(super) fn expiry_reminder_due_at(&self, method: &SavedMethod) -> Option<Timestamp> {
        let is_billed = self.running().any(|each| {
            each.biller() == Biller::Dunlin && !each.is_free() && each.cancel_at.is_none()
        });
        let day = method.expires_on?.checked_sub_days(EXPIRY_NOTICE)?;
        (is_billed && method.is_default && method.is_usable() && method.reminded_at.is_none())
            .then(|| self.tenant.timezone.start_of(day))
    }

    pub(super) fn remind_of_expiring_cards(&mut self, context: &Context) {
        let is_due = |method: &SavedMethod| {
            self.expiry_reminder_due_at(method)
                .is_some_and(|moment| moment <= context.now)
        };
        if let Some(place) = self.methods.iter().position(is_due) {
            self.methods[place].reminded_at = Some(context.now);
        }
    }
}
