//! What is collected together. An invoice under its gateway's minimum goes with the next one.

use uuid::Uuid;

use crate::account::TenantAccount;
use crate::gateway::Biller;
use crate::invoicing::{Invoice, InvoiceStatus};
use crate::money::{Currency, Money};

/// What one attempt asks for.
#[derive(Debug, Clone, PartialEq)]
pub struct Debt {
    pub invoice_id: Uuid,
    /// The earlier invoices that it includes.
    pub carried_ids: Vec<Uuid>,
    pub money: Money,
}

impl TenantAccount {
    /// Those that are large enough to collect, oldest first.
    pub(super) fn debts(&self) -> Vec<Debt> {
        let (mut debts, mut small) = (Vec::new(), Vec::<&Invoice>::new());
        for invoice in self.invoices.iter().filter(|invoice| is_collected(invoice)) {
            let carried = small
                .iter()
                .filter(|other| other.currency == invoice.currency);
            let amount =
                invoice.unpaid() + carried.clone().map(|other| other.unpaid()).sum::<i64>();
            if amount < self.minimum_in(invoice.currency) {
                small.push(invoice);
                continue;
            }
            debts.push(Debt {
                invoice_id: invoice.id,
                carried_ids: carried.map(|other| other.id).collect(),
                money: invoice.currency.money(amount),
            });
            small.retain(|other| other.currency != invoice.currency);
        }
        debts
    }

    pub fn debt_of(&self, invoice: &Invoice) -> Debt {
        let found = self
            .debts()
            .into_iter()
            .find(|debt| debt.invoice_id == invoice.id);
        found.unwrap_or(Debt {
            invoice_id: invoice.id,
            carried_ids: Vec::new(),
            money: invoice.currency.money(invoice.unpaid()),
        })
    }

    /// At the gateway that would be asked first. Without one, no amount is too small.
    pub(super) fn minimum_in(&self, currency: Currency) -> i64 {
        let of_methods = self
            .methods_for(currency)
            .into_iter()
            .map(|method| method.gateway);
        let mut gateways =
            of_methods.chain(self.running().filter_map(|running| running.collects_at));
        gateways
            .find(|gateway| gateway.takes(currency))
            .map_or(1, |gateway| gateway.minimum_in(currency))
    }

    pub(crate) fn defer_small_debts(&mut self) {
        let debts = self.debts();
        for invoice in self
            .invoices
            .iter_mut()
            .filter(|invoice| is_collected(invoice))
        {
            if debts.iter().all(|debt| debt.invoice_id != invoice.id) {
                (invoice.status, invoice.overdue_after) = (InvoiceStatus::Open, None);
            }
        }
    }
}

fn is_collected(invoice: &Invoice) -> bool {
    invoice.biller() == Biller::Dunlin && invoice.status.is_owed() && invoice.exempted_at.is_none()
}
