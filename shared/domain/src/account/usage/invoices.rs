//! Billing the usage periods that have ended, and taking back what was billed too much.

use uuid::Uuid;

use crate::account::{Context, CreditTarget, NewInvoice, TenantAccount};
use crate::invoicing::{Calculation, InvoiceKind, Line};
use crate::money::Currency;
use crate::usage::UsagePeriod;
use crate::{Result, Timestamp};

impl TenantAccount {
    /// Says whether a renewal's invoice waits for the last events of the usage period that ends where it begins.
    pub(crate) fn hold_renewal(&mut self, id: Uuid, start: Timestamp) -> bool {
        let ends_here = |period: &UsagePeriod| {
            period.time.end == start && period.terms.subscription_id == id && !period.terms.is_free
        };
        let usage = self
            .usage
            .as_mut()
            .filter(|usage| usage.current().is_some_and(ends_here));
        usage.map(|usage| usage.held_renewal = Some(id)).is_some()
    }

    /// Before a subscription changes, since that counts on its period being billed. Later events are billed as late ones.
    pub(crate) fn issue_held_renewal(&mut self, context: &Context) -> Result<()> {
        match self.usage.as_ref().and_then(|usage| usage.held_renewal) {
            Some(_) => self.invoice_usage(context),
            None => Ok(()),
        }
    }

    pub(super) fn invoice_usage_if_due(
        &mut self,
        moment: Timestamp,
        context: &Context,
    ) -> Result<()> {
        let Some(usage) = &mut self.usage else {
            return Ok(());
        };
        // Late events have no next invoice to wait for once the last period is over.
        if usage.held_renewal.is_some() || usage.has_no_next_invoice() {
            usage.invoice_at = usage
                .invoice_at
                .or(Some(moment + context.rules.usage_grace));
        }
        if usage.invoice_at.is_some_and(|due_at| due_at <= moment) {
            self.invoice_usage(context)
        } else {
            Ok(())
        }
    }

    fn invoice_usage(&mut self, context: &Context) -> Result<()> {
        let reason = self.tenant.locale.text("credit-note-usage");
        self.credit_overbilled_usage(&reason, context)?;
        let Some(usage) = &mut self.usage else {
            return Ok(());
        };
        usage.invoice_at = None;
        if let Some(id) = usage.held_renewal.take() {
            let currency = self.subscription_mut(id)?.currency;
            self.bill_ended_periods(currency, context, |account, usage| {
                account
                    .bill_period(id, InvoiceKind::Renewal, usage, context)
                    .map(Some)
            })?;
        }
        let unsettled = Vec::from_iter(
            self.ended_periods()
                .map(|period| (period.terms.currency, period.terms.subscription_id)),
        );
        for (currency, id) in unsettled {
            self.bill_ended_periods(currency, context, |account, usage| {
                let costs = usage.charges.iter().any(|line| line.amount > 0);
                costs
                    .then(|| {
                        account.issue(
                            NewInvoice {
                                subscription_id: Some(id),
                                ..usage
                            },
                            context,
                        )
                    })
                    .transpose()
            })?;
        }
        Ok(())
    }

    fn ended_periods(&self) -> impl Iterator<Item = &UsagePeriod> {
        self.usage
            .iter()
            .flat_map(|usage| &usage.periods)
            .filter(|period| period.is_closed && !period.is_settled())
    }

    /// `issue` gets their lines with the grants that they draw on, and returns its invoice.
    fn bill_ended_periods(
        &mut self,
        currency: Currency,
        context: &Context,
        issue: impl FnOnce(&mut Self, NewInvoice<'static>) -> Result<Option<Uuid>>,
    ) -> Result<()> {
        self.show_credit_to_usage(context.now);
        self.accrue_usage(context);
        let periods = Vec::from_iter(
            self.ended_periods()
                .filter(|period| period.terms.currency == currency),
        );
        let ids = Vec::from_iter(periods.iter().map(|period| period.id));
        let drawn = self
            .usage
            .iter()
            .flat_map(|usage| usage.draws().drawn)
            .filter(|(period_id, ..)| ids.contains(period_id));
        let usage = NewInvoice {
            charges: periods
                .iter()
                .flat_map(|period| period.lines(self.tenant.reader()))
                .collect(),
            drawn: drawn
                .map(|(_, grant_id, amount)| (grant_id, amount))
                .collect(),
            spare: (self.usage.iter().flat_map(|usage| usage.left_of_grants()))
                .filter(|(grant, _)| {
                    grant.is_prepaid
                        && grant.currency == currency
                        && !grant.has_expired(context.now)
                })
                .map(|(grant, left)| (grant.id, left))
                .collect(),
            ..NewInvoice::of_pending(currency, None)
        };
        let invoice_id = issue(self, usage)?;
        let billed = self
            .usage
            .iter_mut()
            .flat_map(|usage| &mut usage.periods)
            .filter(|period| ids.contains(&period.id));
        billed.for_each(|period| period.mark_billed(invoice_id));
        Ok(())
    }

    /// For each period that now comes to less than it was billed. What an invoice has given back already stays so. Returns the credit notes.
    pub fn credit_overbilled_usage(
        &mut self,
        reason: &str,
        context: &Context,
    ) -> Result<Vec<Uuid>> {
        let mut notes = Vec::new();
        for period in Vec::from_iter(self.ended_periods().cloned()) {
            let overbilled = Vec::from_iter(
                period
                    .charges()
                    .into_iter()
                    .filter(|charge| charge.amount < charge.billed),
            );
            let mut excess = Vec::from_iter(
                overbilled
                    .iter()
                    .map(|charge| period.net(charge.billed) - period.net(charge.amount)),
            );
            for (_, invoice_id) in period.invoices.iter().rev() {
                let Some(invoice) = self.invoice(*invoice_id) else {
                    continue;
                };
                let (left, mut creditable, mut parts) = (
                    self.left_of_lines(invoice),
                    self.creditable(invoice),
                    vec![0; invoice.lines.len()],
                );
                for (charge, excess) in overbilled.iter().zip(&mut excess) {
                    let is_its = |line: &Line| matches!(&line.calculation, Some(Calculation::Usage { period_id, slot, .. }) if *period_id == period.id && *slot == charge.slot);
                    if let Some(place) = invoice.lines.iter().position(is_its) {
                        let line = &invoice.lines[place];
                        let price = line.price_of(left[place]).min(*excess);
                        parts[place] = line.total_for(price, left[place]).min(creditable);
                        (*excess, creditable) = (*excess - price, creditable - parts[place]);
                    }
                }
                if parts.iter().any(|part| *part > 0) {
                    notes.push(self.credit_parts(
                        &invoice.clone(),
                        parts,
                        CreditTarget::Credit,
                        reason,
                        context,
                    )?);
                    self.derive_invoices(context);
                }
            }
            let stored = self
                .usage
                .iter_mut()
                .flat_map(|usage| &mut usage.periods)
                .filter(|stored| stored.id == period.id);
            for billed in stored.filter_map(|stored| stored.billed.as_mut()) {
                billed.extend(
                    overbilled
                        .iter()
                        .map(|charge| (charge.slot.clone(), charge.amount)),
                );
            }
        }
        Ok(notes)
    }
}
