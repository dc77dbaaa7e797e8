//! What finance staff do: credit notes, payments across invoices, write-offs, and closing a month.

pub mod checks;
pub mod months;

use dunlin_domain::account::{Context, FinanceAction, Preview, TenantAccount};
use dunlin_domain::audit::Cause;
use dunlin_domain::{Reason, Result};
use dunlin_identity::tokens;
use uuid::Uuid;

use crate::Billing;
use crate::transaction::{Outcome, Scope, load};

/// Returns the credit note or the payment, if the action makes one. With the `fingerprint` of a
/// preview, it is refused unless it does what that showed.
pub async fn perform(
    billing: &Billing,
    tenant_id: Uuid,
    action: &FinanceAction,
    previewed: Option<&str>,
    cause: &Cause,
) -> Result<Outcome<Option<Uuid>>> {
    let decide = |account: &mut TenantAccount, context: &Context| {
        if let Some(expected) = previewed
            && expected != fingerprint(&account.clone().preview(action, context)?)
        {
            return Err(Reason::PreviewOutdated.conflict());
        }
        account.perform(action, context)
    };
    billing
        .command(tenant_id, scope_of(tenant_id, action), cause, decide)
        .await
}

pub async fn preview(
    billing: &Billing,
    tenant_id: Uuid,
    action: &FinanceAction,
) -> Result<Preview> {
    let (account, context) =
        load::read_with_context(billing, tenant_id, &scope_of(tenant_id, action)).await?;
    account.preview(action, &context)
}

/// Of what it posts.
pub fn fingerprint(preview: &Preview) -> String {
    let postings = preview
        .entries
        .iter()
        .flat_map(|entry| &entry.postings)
        .map(|posting| {
            let known = posting
                .invoice_id
                .filter(|id| preview.before.invoice(*id).is_some());
            format!("{} {known:?} {};", posting.account, posting.amount)
        });
    hex::encode(tokens::digest(&String::from_iter(postings)))
}

/// What is open, and one invoice besides, to see what can be done.
pub async fn account(
    billing: &Billing,
    tenant_id: Uuid,
    invoice_id: Option<Uuid>,
) -> Result<TenantAccount> {
    load::read_account(
        &mut *billing.pool.acquire().await?,
        tenant_id,
        &Scope::invoice(invoice_id),
    )
    .await
}

fn scope_of(tenant_id: Uuid, action: &FinanceAction) -> Scope {
    use FinanceAction::*;
    match action {
        IssueCreditNote { invoice_id, .. }
        | WriteOff { invoice_id, .. }
        | ApplyCredit { invoice_id } => Scope::invoice(*invoice_id),
        RecordPayment(payment) => Scope {
            invoice_ids: payment.invoice_ids.clone().unwrap_or_default(),
            ..Scope::open()
        },
        ReversePayment { .. } | RefundCredit(_) => Scope::history(tenant_id),
    }
}
