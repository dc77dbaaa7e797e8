//! A customer's balance, which is below zero while it holds credit.

use dunlin_domain::mirror::CommandResult;
use dunlin_domain::money::Currency;

use super::Stripe;
use super::client::{RawRequest, unreadable};
use crate::client::{Call, Result};
use crate::fields::Fields;
use crate::http::{in_doubt, segment};
use crate::stripe::amounts::Amounts;
use crate::stripe::payment::OPERATION_ID;

impl Stripe {
    pub(super) async fn adjust_balance(
        &self,
        call: &Call<'_>,
        amount: i64,
        currency: Currency,
        description: &str,
    ) -> Result<CommandResult> {
        let request = adjustment(call, amount, currency, description)?;
        self.create(call, "", &request, &RawRequest::get(path(call), &[]))
            .await?;
        Ok(CommandResult::default())
    }

    pub(super) async fn reclaim_credit(
        &self,
        call: &Call<'_>,
        currency: Currency,
    ) -> Result<CommandResult> {
        let listed = self.client.all(&RawRequest::get(path(call), &[])).await;
        let listed = if call.is_repeat {
            listed.map_err(in_doubt)?
        } else {
            listed?
        };
        let mut transactions = (listed.body.members().iter())
            .filter(|transaction| transaction["currency"] == currency.code().to_lowercase());
        let read = |amount| {
            Amounts {
                currency: Some(currency),
            }
            .read(amount)
            .map_err(unreadable)
        };
        if let Some(made) = transactions
            .clone()
            .find(|transaction| call.made(transaction))
        {
            return Ok(CommandResult {
                credit: read(&made["amount"])?.unwrap_or(0),
                ..CommandResult::default()
            });
        }
        let balance = transactions
            .next()
            .map(|latest| read(&latest["ending_balance"]))
            .transpose()?;
        let credit = (-balance.flatten().unwrap_or(0)).max(0);
        if credit > 0 {
            let request = adjustment(call, credit, currency, "Moved to the invoices that follow")?;
            self.client.write(&request, &call.key("")).await?;
        }
        Ok(CommandResult {
            credit,
            ..CommandResult::default()
        })
    }
}

fn path(call: &Call) -> String {
    format!("/customers/{}/balance_transactions", segment(call.customer))
}

fn adjustment(
    call: &Call,
    amount: i64,
    currency: Currency,
    description: &str,
) -> Result<RawRequest> {
    Ok(RawRequest::post(
        path(call),
        &[
            ("amount", &Amounts::write(currency, amount)?.to_string()),
            ("currency", &currency.code().to_lowercase()),
            ("description", description),
            (
                &format!("metadata[{OPERATION_ID}]"),
                &call.operation.id.to_string(),
            ),
        ],
    ))
}
