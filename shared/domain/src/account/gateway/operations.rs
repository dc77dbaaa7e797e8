//! What Dunlin asks of a gateway. An account changes only when the gateway says that it has acted.

use uuid::Uuid;

use crate::account::{Context, TenantAccount};
use crate::audit::{Action, Change, Entity};
use crate::error::{GatewayError, GatewayFault};
use crate::gateway::Gateway;
use crate::invoicing::InvoiceKind;
use crate::mirror::{Command, CommandResult, Operation, OperationStatus, Payer};
use crate::payments::Refund;
use crate::subscription::{Subscription, SubscriptionStatus};
use crate::{Error, Reason, Result, Timestamp};

const MAX_PENDING: usize = 100;

impl TenantAccount {
    pub fn pending_operations(&self) -> impl DoubleEndedIterator<Item = &Operation> {
        self.operations
            .iter()
            .filter(|operation| operation.status == OperationStatus::Pending)
    }

    /// Those that may run: each that has started, and else the first that waits only behind stuck
    /// ones, or ones that those hold up, and depends on none of them.
    pub fn next_operations(&self) -> Vec<Uuid> {
        let pending = Vec::from_iter(self.pending_operations());
        let started = pending
            .iter()
            .filter(|operation| operation.started_at.is_some());
        let is_free = |(place, operation): &(usize, &&Operation)| {
            operation.started_at.is_none()
                && !pending[..*place]
                    .iter()
                    .any(|earlier| operation.depends_on(earlier))
        };
        let next = (pending.iter().enumerate().find(is_free))
            .filter(|_| started.clone().all(|operation| operation.is_stuck))
            .map(|(_, operation)| operation);
        started.chain(next).map(|operation| operation.id).collect()
    }

    pub fn note_stuck(&mut self, id: Uuid) {
        (self
            .operations
            .iter_mut()
            .filter(|operation| operation.id == id))
        .for_each(|operation| operation.is_stuck = true);
    }

    pub fn queue_command(
        &mut self,
        gateway: Gateway,
        command: Command,
        context: &Context,
    ) -> Result<&mut Operation> {
        if !context.callable.contains(&gateway) {
            return Err(gateway.lacks_key());
        }
        if self.pending_operations().count() >= MAX_PENDING {
            return Err(Error::conflict(
                Reason::TooManyOperations,
                format!("{MAX_PENDING} changes to this tenant already wait for its gateway."),
            ));
        }
        let id = Uuid::now_v7();
        self.awaited.push(id);
        Ok(self.operations.push_mut(Operation {
            id,
            position: self.operations.last().map_or(0, |last| last.position + 1),
            tenant_id: self.tenant.id,
            gateway,
            subscription_id: None,
            invoice_id: None,
            command,
            status: OperationStatus::Pending,
            failure: None,
            started_at: None,
            finished_at: None,
            created_at: context.now,
            is_stuck: false,
            awaits_payment: false,
        }))
    }

    /// `command` is given the gateway's id of the subscription.
    pub(crate) fn queue_for_subscription(
        &mut self,
        subscription: &Subscription,
        context: &Context,
        command: impl FnOnce(String) -> Command,
    ) -> Result<()> {
        let command = command(
            subscription
                .gateway_subscription_id
                .clone()
                .unwrap_or_default(),
        );
        self.queue_command(subscription.gateway, command, context)?
            .subscription_id = Some(subscription.id);
        Ok(())
    }

    /// A subscription as it will be once its pending operations have succeeded.
    pub(crate) fn with_pending_operations(
        &self,
        id: Uuid,
        context: &Context,
    ) -> Result<Subscription> {
        let mut subscription = self
            .subscription(id)
            .ok_or(Error::NotFound("Subscription"))?
            .clone();
        for operation in self
            .pending_operations()
            .filter(|operation| operation.subscription_id == Some(id))
        {
            subscription.apply_pending(&operation.command, context);
        }
        Ok(subscription)
    }

    /// Who the gateway's customer is, with the owner's address where the profile has none.
    pub fn payer(&self, owner_address: Option<String>) -> Payer {
        let profile = self.tenant.invoiced_as();
        Payer {
            tenant_id: self.tenant.id,
            name: profile.legal_name.unwrap_or_default(),
            email: profile.email.or(owner_address),
            phone: profile.phone,
            document: profile.document,
            address: profile.address,
            card_token: None,
        }
    }

    /// Settles the command for good, and says whether it had been started before.
    /// An operation whose turn has not come does not start.
    pub fn start_operation(
        &mut self,
        id: Uuid,
        real_now: Timestamp,
        context: &Context,
    ) -> Option<(Operation, bool)> {
        let mut operation = self
            .pending_operations()
            .find(|operation| operation.id == id && self.next_operations().contains(&id))?
            .clone();
        if operation.started_at.is_some() {
            if let Command::Collect { collection, .. } = &mut operation.command {
                // One that an event has already settled may not be loaded.
                collection.is_withdrawn = self
                    .attempt(id)
                    .is_none_or(|attempt| !self.is_still_wanted(attempt, context));
                *self.operations.iter_mut().find(|stored| stored.id == id)? = operation.clone();
            }
            return Some((operation, true));
        }
        operation.started_at = Some(real_now);
        let reader = self.tenant.reader();
        let description = self
            .attempt(id)
            .map(|attempt| self.describe_attempt(attempt, context));
        let subscription = operation
            .subscription_id
            .and_then(|id| self.subscription_mut(id).ok());
        match (&mut operation.command, subscription) {
            (Command::SetSeats(count), Some(subscription)) => {
                subscription.complete_seat_count(count, reader, context)
            }
            (Command::Collect { collection, .. } | Command::OpenPage { collection, .. }, _) => {
                collection.description = description.unwrap_or_default()
            }
            // The period may have ended while it waited.
            (Command::ChangePrice(change), Some(subscription)) => {
                change.prorate_at = change
                    .prorate_at
                    .map(|moment| subscription.within_period(moment))
            }
            _ => {}
        }
        *self.operations.iter_mut().find(|stored| stored.id == id)? = operation.clone();
        Some((operation, false))
    }

    pub fn finish_operation(
        &mut self,
        id: Uuid,
        outcome: &Result<CommandResult, GatewayError>,
        context: &Context,
    ) -> Result<()> {
        let Some(index) = self
            .operations
            .iter()
            .position(|operation| operation.id == id)
        else {
            return Ok(());
        };
        let mut operation = self.operations[index].clone();
        operation.finished_at = Some(context.now);
        match outcome {
            Ok(done) => self.accept(&mut operation, done, context)?,
            Err(failure) => {
                (operation.status, operation.failure) =
                    (OperationStatus::Failed, Some(failure.clone()))
            }
        }
        self.note_answer(
            &operation,
            outcome.as_ref().ok().and_then(|done| done.opened.as_ref()),
            context,
        );
        if let Some(failure) = &mut operation.failure
            && self.fail_refund(id, context)
        {
            failure.message +=
                " The amount stays as the tenant's credit, from which it can be refunded again.";
        }
        self.receive_credit(
            &operation,
            outcome.as_ref().map_or(0, |done| done.credit),
            context.now,
        );
        let was_subscribing = matches!(operation.command, Command::Subscribe(_));
        self.fail_dependents(index, &operation);
        self.operations[index] = operation;
        if was_subscribing {
            self.stop_billing_if_canceled(context)
        } else {
            Ok(())
        }
    }

    /// Going on and paying the difference were asked for with a new price, and only at that price.
    fn fail_dependents(&mut self, index: usize, finished: &Operation) {
        let is_change = matches!(
            finished.command,
            Command::ChangePrice(_) | Command::Reprice(_)
        );
        let depends = |next: &&mut Operation| {
            matches!(
                next.command,
                Command::Resume { .. } | Command::Charge(_) | Command::CorrectCredit { .. }
            ) && (next.subscription_id, next.created_at)
                == (finished.subscription_id, finished.created_at)
        };
        let unpaid = || {
            GatewayFault::Declined.saying("The change that it belongs to waits for its payment.")
        };
        let failure = finished
            .failure
            .clone()
            .or(finished.awaits_payment.then(unpaid));
        if is_change && failure.is_some() {
            for next in self.operations[index + 1..].iter_mut().take_while(depends) {
                (next.status, next.failure) = (OperationStatus::Failed, failure.clone());
                next.finished_at = finished.finished_at;
            }
        }
    }

    fn accept(
        &mut self,
        operation: &mut Operation,
        done: &CommandResult,
        context: &Context,
    ) -> Result<()> {
        self.mirror(operation.gateway, &done.facts, context);
        (operation.status, operation.awaits_payment) =
            (OperationStatus::Succeeded, done.awaits_payment);
        if let Some(side_effect) = &done.side_effect {
            let change = Change::new(
                Action::Updated,
                Entity::Subscription,
                operation.subscription_id,
            );
            self.remark = Some(
                change
                    .of_tenant(self.tenant.id)
                    .field("note", (), side_effect),
            );
        }
        let subscription = done
            .subscription
            .as_ref()
            .and_then(|id| self.mirrored_subscription(operation.gateway, id));
        operation.subscription_id = operation
            .subscription_id
            .or(subscription.map(|made| made.id));
        let invoice = done
            .invoice
            .as_ref()
            .and_then(|id| self.mirrored_invoice(operation.gateway, id));
        operation.invoice_id = operation.invoice_id.or(invoice.map(|made| made.id));
        if let Some(method) = &done.saved_method {
            self.save_method(operation.gateway, method, context.now);
        }
        self.complete(operation, context)
    }

    /// Adds what only Dunlin knows.
    fn complete(&mut self, operation: &Operation, context: &Context) -> Result<()> {
        match (
            &operation.command,
            operation.subscription_id,
            operation.invoice_id,
        ) {
            (Command::Subscribe(order), Some(id), _) => {
                self.subscription_mut(id)?.apply_order(order, context);
                let made_here = self.invoices.iter_mut().filter(|invoice| {
                    invoice.subscription_id == Some(id) && invoice.gateway.can().charge_card_token
                });
                for invoice in made_here {
                    invoice.update_mirrored(|content| {
                        (content.lines.0.iter_mut()).for_each(|line| {
                            line.description.clone_from(&order.pricing.description)
                        })
                    });
                }
            }
            (Command::TakeOver { method, .. }, Some(id), _) => {
                self.complete_take_over(id, method.as_ref(), context)?
            }
            (Command::Reprice(repricing), Some(id), _) => {
                self.subscription_mut(id)?.take_repricing(repricing)
            }
            (
                Command::Cancel {
                    reason,
                    at_period_end,
                    forgives,
                    with_plan,
                    grace_until,
                    ..
                },
                Some(id),
                _,
            ) => {
                let subscription = self.subscription_mut(id)?;
                if subscription.gateway.can().repeat_fixed_amount {
                    subscription.set_ending(None, reason.clone(), context.now);
                    // A first payment that comes in after all buys its period.
                    subscription.cut_short_at =
                        (!at_period_end && !forgives).then_some(context.now);
                }
                subscription.ends_with_plan = *with_plan;
                self.begin_grace(id, *grace_until)?;
            }
            (Command::Charge(_), Some(subscription_id), Some(id)) => {
                let invoice = self.invoice_mut(id)?;
                invoice.subscription_id = Some(subscription_id);
                invoice.update_mirrored(|content| content.kind = InvoiceKind::Change);
                invoice
                    .snapshot
                    .iter_mut()
                    .for_each(|snapshot| snapshot.kind = Some(InvoiceKind::Change));
            }
            (Command::ChangePrice(change), Some(id), _)
                if change.prorate_at.is_some() && !operation.awaits_payment =>
            {
                self.subscription_mut(id)?.prepaid_until = None
            }
            (Command::Refund(refund_command), ..) => {
                let is_it = |refund: &Refund| self.operation_behind(refund) == Some(operation.id);
                if let Some(place) = self.refunds.iter().position(is_it) {
                    self.refunds[place].line = refund_command.line.or(self.refunds[place].line);
                }
            }
            (Command::Void { reason, .. }, _, Some(id)) => {
                self.invoice_mut(id)?.void_reason = Some(reason.clone())
            }
            (
                Command::MarkPaid {
                    method,
                    reference,
                    paid_at,
                    ..
                },
                _,
                Some(id),
            ) => {
                if let Some(snapshot) = &mut self.invoice_mut(id)?.snapshot {
                    snapshot.paid_at = paid_at.or(snapshot.paid_at);
                }
                self.mirror(operation.gateway, &[], context);
                let paid = self
                    .payments
                    .iter_mut()
                    .rfind(|payment| payment.invoice_id == Some(id) && payment.was_received());
                paid.into_iter()
                    .for_each(|paid| (paid.method, paid.reference) = (*method, reference.clone()));
            }
            _ => {}
        }
        Ok(())
    }
}

impl Subscription {
    fn apply_pending(&mut self, command: &Command, context: &Context) {
        match command {
            Command::Cancel {
                at_period_end: false,
                ..
            } => (self.status, self.ended_at) = (SubscriptionStatus::Canceled, Some(context.now)),
            Command::Cancel {
                reason, with_plan, ..
            } => {
                self.set_ending(self.period_end, reason.clone(), context.now);
                self.ends_with_plan = *with_plan;
            }
            Command::Reprice(repricing) => self.take_repricing(repricing),
            Command::Resume { .. } => self.clear_ending(),
            Command::SetDiscount { discount, .. } => self.discount.clone_from(discount),
            Command::SetSeats(count) => self.items.set_seats(count.wanted),
            Command::ChangePrice(change) => {
                let Some(((entry, price), item)) = context
                    .catalog
                    .price(change.price_id)
                    .zip(self.items.main_mut())
                else {
                    return;
                };
                (
                    item.price_id,
                    item.unit_amount,
                    item.per_seat,
                    item.quantity,
                ) = (
                    Some(price.id),
                    price.amount,
                    change.per_seat,
                    change.quantity,
                );
                let own = context.catalog.entry(self.plan_version_id);
                // A later version of its own plan waits for the renewal.
                if own.is_none_or(|own| own.plan.id != entry.plan.id)
                    || self.interval() != price.billing_cycle.interval()
                {
                    self.set_version(Some(entry.version.id));
                }
                self.set_interval(price.billing_cycle.interval());
            }
            _ => {}
        }
    }

    /// The gateway's id of the item that is its plan.
    pub(crate) fn gateway_item(&self) -> Result<String> {
        let item = self
            .items
            .main()
            .and_then(|item| item.gateway_item_id.clone());
        item.ok_or_else(|| {
            Error::conflict(
                Reason::GatewayDataPending,
                "The gateway has not said what this subscription bills. Try again shortly.",
            )
        })
    }
}
