//! What going live would do to the tenants of a held import.

use super::held::{ids_of, tenants_of};
use super::{BATCH_SIZE, OpeningTotal};
use crate::transaction::{Scope, context, load};
use crate::{Billing, dunning};
use dunlin_domain::account::{OpeningBalance, TenantAccount};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::invoicing::{Invoice, InvoiceKind};
use dunlin_domain::{Result, Timestamp};
use uuid::Uuid;

/// What going live does, if it happens now.
#[derive(Default)]
pub struct Forecast {
    pub balances: Vec<OpeningTotal>,
    /// In the order of the file.
    pub tenants: Vec<TenantForecast>,
}

pub struct TenantForecast {
    pub row: i32,
    pub tenant_id: Uuid,
    pub name: String,
    pub balance: OpeningBalance,
    /// Those that are issued at once.
    pub invoices: Vec<Invoice>,
    pub mails: usize,
    pub next_invoice: Option<Invoice>,
    /// When its opening debt is first chased, if nothing is paid.
    pub first_reminder_at: Option<Timestamp>,
    /// Set if a gateway bills it.
    pub gateway: Option<Gateway>,
}

/// It goes live in accounts that are then thrown away, so it cannot differ from the real thing.
pub async fn forecast(billing: &Billing, id: Uuid) -> Result<Forecast> {
    let (policies, mut connection) = (
        dunning::policies(&billing.pool).await?,
        billing.pool.acquire().await?,
    );
    let tenants = tenants_of(&mut connection, id).await?;
    let mut forecast = Forecast {
        balances: OpeningTotal::of(tenants.iter().map(|held| &held.opening_balance)),
        ..Forecast::default()
    };
    for batch in tenants.chunks(BATCH_SIZE) {
        let accounts = load::read_accounts(&mut connection, &ids_of(batch), &Scope::open()).await?;
        let context = context::context_for(billing, &mut connection, &accounts, &[]).await?;
        for (mut account, held) in accounts.into_iter().zip(batch) {
            let ((), effects) = account.transact(&context, |account, context| {
                account.go_live(&held.opening_balance, context)
            })?;
            let (opening, invoices): (Vec<_>, Vec<_>) = account
                .invoices
                .iter()
                .cloned()
                .partition(|invoice| invoice.kind == InvoiceKind::Opening);
            let steps = TenantAccount {
                invoices: opening,
                ..account.clone()
            }
            .preview_dunning(&policies, context.clone())?;
            let billed = account
                .current_subscription()
                .filter(|current| !current.is_free())
                .map(|current| current.id);
            forecast.tenants.push(TenantForecast {
                row: held.row,
                tenant_id: held.tenant_id,
                name: account.tenant.name.clone(),
                balance: held.opening_balance.clone(),
                invoices,
                mails: effects
                    .notices
                    .iter()
                    .filter(|notice| notice.kind().is_for_payer())
                    .count(),
                first_reminder_at: steps.first().map(|step| step.at),
                gateway: held.gateway,
                next_invoice: billed
                    .map(|id| account.next_invoice(id, context.clone()))
                    .transpose()?
                    .flatten(),
            });
        }
    }
    forecast.tenants.sort_by_key(|tenant| tenant.row);
    Ok(forecast)
}
