//! Going live: a tenant that was imported gets the balance that it had in the old system, and its billing begins.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::{Context, TenantAccount};
use crate::invoicing::{Invoice, InvoiceContent, InvoiceKind, Line, Lines};
use crate::money::Currency;
use crate::payments::CreditOrigin;
use crate::{Reason, Result};

/// It is stored until the import goes live.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct OpeningBalance {
    pub currency: Currency,
    pub invoices: Vec<UnpaidInvoice>,
    pub credit: i64,
}
stored_as_json!(OpeningBalance);

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct UnpaidInvoice {
    pub number: Option<String>,
    /// What is still owed, with any tax.
    pub amount: i64,
    pub issued_on: Option<NaiveDate>,
    pub due_on: Option<NaiveDate>,
}

impl OpeningBalance {
    pub fn owed(&self) -> i64 {
        self.invoices.iter().map(|invoice| invoice.amount).sum()
    }
}

impl TenantAccount {
    pub fn go_live(&mut self, balance: &OpeningBalance, context: &Context) -> Result<()> {
        self.tenant.awaits_go_live = false;
        for unpaid in &balance.invoices {
            self.add_unpaid_invoice(unpaid, balance.currency, context);
        }
        if balance.credit > 0 {
            let description = self.tenant.locale.text("credit-opening");
            self.grant_credit(
                CreditOrigin::Opening,
                balance.currency.money(balance.credit),
                description,
                context.now,
            );
        }
        self.renew(context)
    }

    /// The old system has declared its revenue and its tax, so here it is only a debt.
    fn add_unpaid_invoice(
        &mut self,
        unpaid: &UnpaidInvoice,
        currency: Currency,
        context: &Context,
    ) {
        let id = Uuid::now_v7();
        let issued_at = unpaid
            .issued_on
            .or(unpaid.due_on)
            .map_or(context.now, |day| {
                context.rules.zone.noon_of(day).min(context.now)
            });
        let content = InvoiceContent {
            kind: InvoiceKind::Opening,
            lines: Lines(vec![Line::single(
                self.tenant.locale.text("line-opening"),
                unpaid.amount,
            )]),
            subtotal: unpaid.amount,
            total: unpaid.amount,
            seller: Some(context.company.seller.clone()),
            due_date: Some(
                unpaid
                    .due_on
                    .or(unpaid.issued_on)
                    .unwrap_or_else(|| self.due_date(context)),
            ),
            ..InvoiceContent::blank(&self.tenant, currency, issued_at)
        };
        let invoice = self
            .invoices
            .push_mut(Invoice::own(id, self.tenant.id, content));
        // Without a number of its own it must not take one of Dunlin's. The end of an id is its random part.
        invoice.number = Some(
            unpaid
                .number
                .clone()
                .unwrap_or_else(|| format!("OPEN-{:010X}", id.as_u128() % (1 << 40))),
        );
        // However old it is, its dunning begins with the first step.
        invoice.reopened_at = Some(context.now);
    }

    /// Follows every change. The ledger and issued invoices are for ever, so an import can be undone only while it has none.
    pub(super) fn require_live_for_money(&self, before: &Self) -> Result<()> {
        let has_money = !(self.invoices.is_empty()
            && self.payments.is_empty()
            && self.grants.is_empty()
            && self.pending_lines.is_empty()
            && self.operations.is_empty()
            && self.methods.is_empty());
        if self.tenant.awaits_go_live
            && (has_money || self.tenant.canceled_at != before.tenant.canceled_at)
        {
            return Err(Reason::TenantNotLive.conflict());
        }
        Ok(())
    }
}
