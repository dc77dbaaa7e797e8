//! The gateways' pages on which a payer pays, and withdrawing what is no longer owed.

use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::error::GatewayFault;
use crate::gateway::Gateway;
use crate::mirror::{Command, OperationStatus};
use crate::money::Money;
use crate::payments::{Attempt, AttemptCause, AttemptStatus};
use crate::{Error, Result};

impl TenantAccount {
    /// The gateways at which an invoice can be paid now, its subscription's own first.
    pub fn gateways_for(&self, invoice_id: Uuid, context: &Context) -> Vec<Gateway> {
        let Ok(debt) = self.payable_debt(invoice_id) else {
            return Vec::new();
        };
        let mut gateways = Vec::from_iter(
            context
                .callable
                .iter()
                .copied()
                .filter(|gateway| self.can_pay_at(*gateway, debt.money, context)),
        );
        gateways.sort_by_key(|gateway| {
            self.running()
                .all(|running| running.collects_at != Some(*gateway))
        });
        gateways
    }

    fn can_pay_at(&self, gateway: Gateway, money: Money, context: &Context) -> bool {
        context.callable.contains(&gateway)
            && gateway.takes(money.currency)
            && money.amount >= gateway.minimum_in(money.currency)
            && (!gateway.can().needs_tax_id || self.tenant.invoiced_as().document.is_some())
    }

    /// Returns the attempt. A boleto stays the same, and any other page takes the place of the last at its gateway.
    pub fn open_page(
        &mut self,
        invoice_id: Uuid,
        gateway: Gateway,
        saves_method: bool,
        context: &Context,
    ) -> Result<Uuid> {
        let debt = self.payable_debt(invoice_id)?;
        if !self.can_pay_at(gateway, debt.money, context) {
            return Err(Error::invalid(
                "gateway",
                format!("This invoice cannot be paid at '{gateway}'."),
            ));
        }
        let saves_method = saves_method && gateway.can().save_on_page;
        let is_it = |each: &Attempt| {
            each.is_page()
                && each.finished_at.is_none()
                && (each.invoice_id, each.gateway) == (Some(invoice_id), gateway)
        };
        match self.attempts.iter().rposition(is_it) {
            Some(place)
                if gateway.can().keep_pages_open
                    || self.attempts[place].status == AttemptStatus::Pending =>
            {
                let attempt = &mut self.attempts[place];
                attempt.saves_method =
                    saves_method && (attempt.saves_method || gateway.can().keep_pages_open);
                self.awaited.push(attempt.id);
                return Ok(attempt.id);
            }
            Some(place) => self.withdraw(place, context),
            None => {}
        }
        let attempt =
            self.start_page(gateway, Some(invoice_id), debt.money, saves_method, context)?;
        attempt.carried_ids = debt.carried_ids;
        Ok(attempt.id)
    }

    pub(super) fn start_page(
        &mut self,
        gateway: Gateway,
        invoice_id: Option<Uuid>,
        money: Money,
        saves_method: bool,
        context: &Context,
    ) -> Result<&mut Attempt> {
        let attempt = self.start_attempt(gateway, invoice_id, money, context, |collection| {
            Command::OpenPage {
                collection,
                saves_method,
            }
        })?;
        (attempt.cause, attempt.saves_method) = (AttemptCause::Page, saves_method);
        Ok(attempt)
    }

    pub(super) fn withdraw_stale_attempts(&mut self, context: &Context) {
        for place in 0..self.attempts.len() {
            let attempt = &self.attempts[place];
            let is_unsent = self
                .pending_operations()
                .any(|each| each.id == attempt.id && each.started_at.is_none());
            if (attempt.status == AttemptStatus::Open || is_unsent)
                && !self.is_still_wanted(attempt, context)
            {
                self.withdraw(place, context);
            }
        }
    }

    pub(crate) fn is_still_wanted(&self, attempt: &Attempt, context: &Context) -> bool {
        let is_owed = match (
            attempt.invoice_id.and_then(|id| self.invoice(id)),
            &attempt.upgrade,
        ) {
            (Some(invoice), _) => {
                invoice.status.is_unsettled()
                    && self.debt_of(invoice).money.amount == attempt.amount
                    && self
                        .attempts_of(invoice.id)
                        .all(|other| other.status != AttemptStatus::Processing)
            }
            (None, upgrade) => upgrade
                .as_ref()
                .is_some_and(|upgrade| self.can_make(upgrade)),
        };
        let is_exempt = || {
            attempt
                .invoice_id
                .and_then(|id| self.invoice(id)?.exempted_at)
                .is_some()
        };
        let was_asked_for = matches!(attempt.cause, AttemptCause::Page | AttemptCause::Request);
        is_owed
            && (was_asked_for || self.may_charge_by_itself() && !is_exempt())
            && attempt
                .expires_at()
                .is_none_or(|moment| moment > context.now)
            && attempt
                .method_id
                .is_none_or(|id| self.saved_method(id).is_ok())
    }

    /// Money that arrives for it all the same still counts.
    pub(super) fn withdraw(&mut self, place: usize, context: &Context) {
        self.attempts[place].set_status(AttemptStatus::Canceled, context.now);
        let id = self.attempts[place].id;
        for unsent in self
            .operations
            .iter_mut()
            .filter(|each| each.id == id && each.started_at.is_none())
        {
            (unsent.status, unsent.finished_at) = (OperationStatus::Failed, Some(context.now));
            unsent.failure =
                Some(GatewayFault::Conflict.saying("What it was for changed before it was sent."));
        }
        self.close_at_gateway(place, context);
    }

    pub(super) fn close_at_gateway(&mut self, place: usize, context: &Context) {
        let Attempt {
            id: attempt_id,
            gateway,
            gateway_id,
            ..
        } = self.attempts[place].clone();
        // Without a key, or with a full line of operations, it stays open there.
        if let Some(gateway_id) = gateway_id.filter(|_| gateway.can().withdraw_charges)
            && self
                .queue_command(
                    gateway,
                    Command::Withdraw {
                        attempt_id,
                        gateway_id,
                    },
                    context,
                )
                .is_ok()
        {
            // No request waits for it.
            self.awaited.pop();
        }
    }
}
