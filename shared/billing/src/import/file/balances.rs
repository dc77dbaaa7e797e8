//! The opening balances of an import's tenants. A tenant with several unpaid invoices has a row for each.

use std::collections::HashMap;

use dunlin_domain::account::OpeningBalance;
use dunlin_domain::text::compact;
use uuid::Uuid;

use super::rows::ImportRow;

const MAX_INVOICES: usize = 200;

#[derive(Default)]
pub struct Balances {
    pub by_tenant: HashMap<Uuid, OpeningBalance>,
    /// The row and the tenant of each number.
    numbers: HashMap<String, (usize, Uuid)>,
}

impl Balances {
    /// Returns whether the row has added anything. Credit that stands on each of a tenant's rows counts once.
    pub fn add(
        &mut self,
        tenant_id: Uuid,
        ImportRow {
            row, balance: new, ..
        }: &ImportRow,
    ) -> Result<bool, String> {
        let empty = OpeningBalance {
            currency: new.currency,
            invoices: Vec::new(),
            credit: 0,
        };
        let balance = self.by_tenant.entry(tenant_id).or_insert(empty.clone());
        let before = balance.clone();
        if *new == empty {
            return Ok(false);
        } else if balance.currency != new.currency {
            return Err(format!(
                "An earlier row bills this tenant in {}.",
                balance.currency
            ));
        } else if balance.credit > 0 && new.credit > 0 && balance.credit != new.credit {
            return Err("opening_credit: An earlier row gives this tenant another credit. Give the whole of it once.".into());
        }
        balance.credit = balance.credit.max(new.credit);
        for invoice in &new.invoices {
            let first = invoice.number.as_ref().map(|number| {
                *self
                    .numbers
                    .entry(compact(number))
                    .or_insert((*row, tenant_id))
            });
            match (first, balance.invoices.contains(invoice)) {
                (Some((_, owner)), true) if owner == tenant_id => {}
                (Some((first, _)), _) if first != *row => {
                    return Err(format!("unpaid_invoice: Row {first} has the same number."));
                }
                (None, true) => {
                    return Err("An earlier row has the same unpaid amount. If they are two invoices, give each its number.".into());
                }
                _ if balance.invoices.len() >= MAX_INVOICES => {
                    return Err(format!(
                        "A tenant can bring up to {MAX_INVOICES} unpaid invoices."
                    ));
                }
                _ => balance.invoices.push(invoice.clone()),
            }
        }
        Ok(*balance != before)
    }
}
