//! A notice can wait for hours before it is sent, so it is held against the account once more.

use uuid::Uuid;

use crate::access::Access;
use crate::account::{Context, Effects, TenantAccount};
use crate::invoicing::{Invoice, InvoiceKind};
use crate::mirror::{Command, Operation};
use crate::notifications::{InvoiceSummary, Notice, NoticeKind};
use crate::{Error, Reason, Result};

impl NoticeKind {
    /// The most that the tenant keeps, for the notice of a hold.
    pub fn announces(self) -> Option<Access> {
        match self {
            Self::Restricted => Some(Access::Restricted),
            Self::Suspended => Some(Access::None),
            _ => None,
        }
    }

    fn asks_for_money(self) -> bool {
        matches!(
            self,
            Self::Invoice
                | Self::PaymentFailed
                | Self::Reminder
                | Self::Warning
                | Self::PaymentReversed
                | Self::AuthenticationRequired
                | Self::PaymentProcessing
        )
    }
}

impl TenantAccount {
    /// The notice with today's figures and all that is owed, unless it is no longer true.
    pub fn refresh_notice(&self, notice: &Notice, context: &Context) -> Option<Notice> {
        let (kind, mut notice) = (notice.kind, notice.clone());
        let invoice = (notice.invoice.as_ref()).and_then(|summary| self.invoice(summary.id));
        if kind == NoticeKind::Invoice
            && notice
                .invoice
                .as_ref()
                .is_some_and(|summary| summary.amount == 0)
        {
            // Credit had paid it when it was issued, so it asks for nothing.
            return invoice.is_some().then_some(notice);
        }
        let owed =
            invoice.filter(|invoice| invoice.status.is_owed() && !self.may_be_withdrawn(invoice));
        if !self.is_still_true(&notice, context) || kind.asks_for_money() && owed.is_none() {
            return None;
        }
        if notice.decline.is_some() {
            notice.day = owed
                .and_then(|invoice| invoice.next_attempt_at)
                .map(|moment| self.tenant.timezone.date_at(moment));
        }
        if kind.asks_for_money() || kind.announces().is_some() || kind == NoticeKind::Canceled {
            notice.invoice = owed
                .map(InvoiceSummary::from)
                .or(notice.invoice.filter(|_| kind == NoticeKind::Canceled));
        } else if kind != NoticeKind::Receipt {
            return Some(notice);
        }
        // A receipt names what was paid, so what is left of its own invoice belongs here too.
        let named = owed
            .filter(|_| kind != NoticeKind::Receipt)
            .map(|invoice| invoice.id);
        notice.also_owed = (self.invoices.iter())
            .filter(|other| {
                other.status.is_owed() && Some(other.id) != named && !self.is_being_paid(other)
            })
            .filter(|other| other.exempted_at.is_none())
            .map(InvoiceSummary::from)
            .collect();
        Some(notice)
    }

    /// The invoice of a change that is under way is voided if its card is declined.
    fn may_be_withdrawn(&self, invoice: &Invoice) -> bool {
        let has_made_it = |operation: &Operation| {
            matches!(operation.command, Command::ChangePrice(_))
                && operation.subscription_id == invoice.subscription_id
                && operation.created_at.timestamp() <= invoice.created_at.timestamp()
        };
        invoice.kind == InvoiceKind::Change && self.pending_operations().any(has_made_it)
    }

    fn is_still_true(&self, notice: &Notice, context: &Context) -> bool {
        let access = self.awaited_hold(context).unwrap_or(self.tenant.access);
        match notice.kind {
            NoticeKind::Restricted => access < Access::Full,
            NoticeKind::Suspended => access == Access::None,
            NoticeKind::Restored => access == Access::Full,
            NoticeKind::CardExpiring => notice
                .method
                .as_ref()
                .is_some_and(|card| self.saved_method(card.id).is_ok_and(|card| card.is_default)),
            NoticeKind::Cancellation => !self.goes_on(),
            NoticeKind::RenewalComing => self.goes_on(),
            NoticeKind::PlanRetired => self.subscriptions.iter().any(|each| each.ends_with_plan),
            NoticeKind::PlanChanging => self.running().any(|running| {
                notice.price
                    == Some(
                        running
                            .currency
                            .money(running.next_amount(&context.catalog)),
                    )
            }),
            _ => true,
        }
    }

    /// The mail that announces an invoice, once more.
    pub fn effects_of_resending(&self, invoice_id: Uuid) -> Result<Effects> {
        self.tenant.require_not_erased()?;
        let invoice = self.invoice(invoice_id).ok_or(Error::NotFound("Invoice"))?;
        let mut notice = match invoice.amount_due() {
            1.. => self.notice(NoticeKind::Invoice, Some(invoice_id)),
            _ if invoice.paid_at.is_some() && !invoice.is_wholly_credited() => {
                self.notice(NoticeKind::Receipt, Some(invoice_id))
            }
            _ => {
                return Err(Error::conflict(
                    Reason::InvoiceNotOpen,
                    format!(
                        "The invoice is {}, so there is nothing to send.",
                        invoice.status
                    ),
                ));
            }
        };
        if invoice.paid_at.is_some() {
            notice.amount = invoice.paid_amount;
        }
        Ok(Effects {
            notices: vec![notice],
            ..Effects::default()
        })
    }
}
