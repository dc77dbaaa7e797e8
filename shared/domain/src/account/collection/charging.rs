//! Charging saved methods: by itself when an attempt is due, or on request.

use uuid::Uuid;

use super::Debt;
use crate::access::HoldKind;
use crate::account::{Context, TenantAccount};
use crate::gateway::Gateway;
use crate::invoicing::Invoice;
use crate::mirror::{Collection, Command};
use crate::money::Money;
use crate::payments::{
    Attempt, AttemptCause, AttemptStatus, MethodReport, NextAttempt, SavedMethod,
};
use crate::{Error, Reason, Result};

impl TenantAccount {
    /// One charge at a time, so that the next knows how the method fared.
    pub(crate) fn charge_what_is_due(&mut self, context: &Context) {
        self.invoices
            .iter_mut()
            .for_each(|invoice| invoice.next_attempt_at = None);
        for debt in self.debts() {
            let Some((method, next)) = self.next_attempt(&debt, context) else {
                continue;
            };
            let is_busy = self
                .attempts
                .iter()
                .any(|each| each.status == AttemptStatus::Pending && !each.is_page());
            // With a full line of operations, it waits.
            if next.at <= context.now
                && !is_busy
                && let Ok(attempt) = self.charge_debt(&debt, &method, context)
            {
                (attempt.cause, attempt.retry_day) = (next.cause, next.retry_day);
            } else if let Ok(invoice) = self.invoice_mut(debt.invoice_id) {
                invoice.next_attempt_at = Some(next.at);
            }
        }
    }

    fn next_attempt(&self, debt: &Debt, context: &Context) -> Option<(SavedMethod, NextAttempt)> {
        if !self.may_charge_by_itself() || self.may_be_paid(debt) {
            return None;
        }
        let attempts = Vec::from_iter(
            self.attempts
                .iter()
                .filter(|each| each.invoice_id == Some(debt.invoice_id)),
        );
        let methods = self.chargeable_methods(debt.money, context).into_iter();
        let options = methods.filter_map(|method| {
            Some((
                method.clone(),
                context
                    .retry_policy
                    .next_attempt(method, &attempts, context.now)?,
            ))
        });
        options.min_by_key(|(_, next)| next.at.max(context.now))
    }

    /// A payer who has disputed one charge would dispute the next.
    pub(super) fn may_charge_by_itself(&self) -> bool {
        self.tenant.canceled_at.is_none()
            && self
                .holds
                .iter()
                .all(|hold| hold.kind != HoldKind::Chargeback)
    }

    pub(super) fn may_be_paid(&self, debt: &Debt) -> bool {
        debt.carried_ids
            .iter()
            .chain([&debt.invoice_id])
            .any(|id| self.may_be_collected(*id))
    }

    pub(super) fn chargeable_methods(&self, money: Money, context: &Context) -> Vec<&SavedMethod> {
        let mut methods = self.methods_for(money.currency);
        methods.retain(|method| {
            context.callable.contains(&method.gateway)
                && money.amount >= method.gateway.minimum_in(money.currency)
        });
        methods
    }

    /// Staff have looked at the gateway, and found no such charge. Money that arrives for it all the same still counts.
    pub fn dismiss_attempt(&mut self, id: Uuid, context: &Context) -> Result<()> {
        let attempt = self
            .attempts
            .iter_mut()
            .find(|attempt| attempt.id == id)
            .ok_or(Error::NotFound("Attempt"))?;
        if attempt.status != AttemptStatus::Unknown {
            return Err(Reason::AttemptNotUnknown.conflict());
        }
        attempt.set_status(AttemptStatus::Canceled, context.now);
        Ok(())
    }

    /// Returns the attempt.
    pub fn collect_now(
        &mut self,
        invoice_id: Uuid,
        method_id: Option<Uuid>,
        context: &Context,
    ) -> Result<Uuid> {
        let debt = self.payable_debt(invoice_id)?;
        let methods = self.chargeable_methods(debt.money, context);
        let method = match method_id {
            Some(id) if !self.saved_method(id)?.is_usable() => {
                return Err(Reason::MethodUnusable.conflict());
            }
            Some(id) => methods.into_iter().find(|method| method.id == id),
            None => methods.first().copied(),
        };
        let method = method
            .cloned()
            .ok_or_else(|| Reason::NoPaymentMethod.conflict())?;
        Ok(self.charge_debt(&debt, &method, context)?.id)
    }

    /// Refuses an invoice that must not be paid right now.
    pub(super) fn payable_debt(&self, invoice_id: Uuid) -> Result<Debt> {
        let invoice: Invoice = self.unsettled_invoice(invoice_id)?;
        invoice.require_own("That gateway collects it.")?;
        let debt = self.debt_of(&invoice);
        if invoice.waits_for_next() {
            Err(Reason::BelowMinimum.conflict())
        } else if self.may_be_paid(&debt) {
            Err(Reason::AttemptUnresolved.conflict())
        } else {
            Ok(debt)
        }
    }

    fn charge_debt(
        &mut self,
        debt: &Debt,
        method: &SavedMethod,
        context: &Context,
    ) -> Result<&mut Attempt> {
        let attempt = self.charge_method(method, Some(debt.invoice_id), debt.money, context)?;
        attempt.carried_ids.clone_from(&debt.carried_ids);
        Ok(attempt)
    }

    pub(super) fn charge_method(
        &mut self,
        method: &SavedMethod,
        invoice_id: Option<Uuid>,
        money: Money,
        context: &Context,
    ) -> Result<&mut Attempt> {
        if let Some(until) = method.limited_until().filter(|until| *until > context.now) {
            let day = self.tenant.timezone.date_at(until);
            return Err(Error::conflict(
                Reason::TooManyAttempts,
                format!(
                    "The method has failed as often as the card networks allow. Use another, or wait until {day}."
                ),
            ));
        }
        let report = MethodReport {
            kind: method.kind,
            ip_address: method.ip_address.clone(),
            ..MethodReport::card(&method.gateway_method_id)
        };
        let attempt =
            self.start_attempt(method.gateway, invoice_id, money, context, |collection| {
                Command::Collect {
                    collection,
                    method: report,
                }
            })?;
        attempt.method_id = Some(method.id);
        Ok(attempt)
    }

    pub(super) fn start_attempt(
        &mut self,
        gateway: Gateway,
        invoice_id: Option<Uuid>,
        money: Money,
        context: &Context,
        command: impl FnOnce(Collection) -> Command,
    ) -> Result<&mut Attempt> {
        let Money { amount, currency } = money;
        let due_on = invoice_id
            .and_then(|id| self.invoice(id)?.due_date)
            .unwrap_or_else(|| self.due_date(context));
        // A new invoice has no number yet, so the description is filled in as the operation starts.
        let command = command(Collection {
            amount,
            currency,
            description: String::new(),
            due_on,
            is_withdrawn: false,
        });
        let operation = self.queue_command(gateway, command, context)?;
        operation.invoice_id = invoice_id;
        let id = operation.id;
        Ok(self.attempts.push_mut(Attempt {
            id,
            tenant_id: self.tenant.id,
            invoice_id,
            carried_ids: Vec::new(),
            upgrade: None,
            gateway,
            gateway_id: None,
            page_url: None,
            method_id: None,
            saves_method: false,
            cause: AttemptCause::Request,
            retry_day: None,
            currency,
            amount,
            status: AttemptStatus::Pending,
            decline: None,
            created_at: context.now,
            finished_at: None,
        }))
    }

    /// What the payer reads at the gateway, in their language.
    pub fn describe_attempt(&self, attempt: &Attempt, context: &Context) -> String {
        let numbers = Vec::from_iter(
            attempt
                .invoice_ids()
                .filter_map(|id| Some(self.invoice(id)?.label())),
        );
        match &attempt.upgrade {
            Some(upgrade) => self.describe_upgrade(upgrade, context),
            None => format!(
                "{} {}",
                self.tenant.locale.text("invoice-title"),
                numbers.join(", ")
            ),
        }
    }
}
