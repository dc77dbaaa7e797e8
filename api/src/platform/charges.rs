use dunlin_billing::invoices;
use dunlin_domain::account::{ChargeRequest, ChargeTiming};
use dunlin_domain::money::Currency;
use poem_openapi::param::Path;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{NoContent, envelope};
use super::invoices::Invoice;
use super::operations::{Awaiting, CreateResponse};
use crate::access::{Admin, IdempotencyKey};
use crate::error::ApiError;
use crate::wire::{Amount, Choice, Draft, Text, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Invoices")]
impl Routes {
    /// Charge or credit a tenant once
    ///
    /// A negative amount is credit, which the next invoices in its currency spend. A charge is invoiced
    /// now where no next invoice is to come. An invoice for a charge alone gets dunning's mails, but
    /// never lowers access.
    /// - 409: The tenant is canceled, or the Idempotency-Key was used with another body.
    #[oai(
        path = "/tenants/:id/charges",
        method = "post",
        operation_id = "createCharge"
    )]
    async fn create(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewCharge>,
    ) -> Result<CreateResponse<Charge, Charge>, ApiError> {
        let (body, cause) = staff.once(key, draft)?;
        let charge = ChargeRequest::from(body);
        let outcome = invoices::charge(&staff.billing, id.0, charge.clone(), &cause).await?;
        let invoice = match outcome.value {
            Some(id) => Some(invoices::find(&staff.billing, id).await?.into()),
            None => None,
        };
        let charge = Charge {
            description: charge.description,
            amount: Wire(charge.amount),
            currency: Wire(charge.currency),
            when: Choice(charge.when),
            invoice,
        };
        Ok(match Awaiting::of(&outcome, charge) {
            Ok(done) => CreateResponse::Created(envelope(done)),
            Err(awaiting) => CreateResponse::Pending(envelope(awaiting)),
        })
    }

    /// Remove a charge or a credit that waits for the next invoice
    ///
    /// The tenant lists them as `pending_items`.
    /// - 409: It is credit that the tenant has paid for.
    #[oai(
        path = "/tenants/:id/pending-items/:item_id",
        method = "delete",
        operation_id = "removePendingItem"
    )]
    async fn remove(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        item_id: Path<Uuid>,
    ) -> Result<NoContent, ApiError> {
        invoices::remove_pending_item(&staff.billing, id.0, item_id.0, &staff.cause).await?;
        Ok(NoContent::Done)
    }
}

#[derive(Object)]
pub struct NewCharge {
    description: Text,
    amount: Amount,
    currency: Wire<Currency>,
    /// By default `next_invoice`.
    when: Option<Choice<ChargeTiming>>,
    /// Whether the amount holds its tax. By default false.
    tax_inclusive: Option<bool>,
}

impl From<NewCharge> for ChargeRequest {
    fn from(body: NewCharge) -> Self {
        Self {
            description: body.description.into(),
            amount: body.amount.0,
            currency: body.currency.0,
            tax_inclusive: body.tax_inclusive.unwrap_or(false),
            when: body
                .when
                .map_or(ChargeTiming::NextInvoice, Choice::into_inner),
        }
    }
}

#[derive(Object)]
struct Charge {
    description: String,
    amount: Amount,
    currency: Wire<Currency>,
    when: Choice<ChargeTiming>,
    /// The invoice that was issued for it, if one was.
    invoice: Option<Invoice>,
}
