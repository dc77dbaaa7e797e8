//! Paying one of Dunlin's own invoices, or an upgrade, on a gateway's page.

use dunlin_domain::account::Debt;
use dunlin_domain::audit::Cause;
use dunlin_domain::customer::Tenant;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::invoicing::Invoice;
use dunlin_domain::mirror::Target;
use dunlin_domain::money::Money;
use dunlin_domain::payments::{Attempt, AttemptStatus};
use dunlin_domain::subscription::SubscriptionStatus;
use dunlin_domain::{Error, Result};
use dunlin_gateways::{Report, Subject};
use dunlin_identity::rate_limit::Limit;
use uuid::Uuid;

use crate::Billing;
use crate::gateway_sync::fetching::{self, FetchRound};
use crate::notifications::pay_links;
use crate::payments::attempts;
use crate::transaction::{Scope, load};

pub use dunlin_gateways::sandbox::Behavior;

/// Anyone with an invoice's link could otherwise use the gateway's quota up.
const CALLS_AN_HOUR: i32 = 30;

/// How an invoice can be paid now.
#[derive(Default)]
pub struct PayOptions {
    pub gateways: Vec<Gateway>,
    /// What a payment has to bring, where that includes earlier invoices that were too small to collect.
    pub with_carried: Option<Money>,
    /// Whether a payment may be on its way.
    pub is_being_paid: bool,
    /// Whether it starts a subscription that is meant to be charged by itself. A later invoice may be paid by anyone.
    pub suggests_saving: bool,
    /// A page that stays payable, and so has codes to show.
    pub open_page: Option<Attempt>,
}

pub async fn options(billing: &Billing, invoice: &Invoice) -> Result<PayOptions> {
    let (account, context) =
        load::read_with_context(billing, invoice.tenant_id, &Scope::invoice(invoice.id)).await?;
    let Debt {
        carried_ids, money, ..
    } = account.debt_of(invoice);
    let is_being_paid = account.may_be_collected(invoice.id);
    let stays_open = |each: &&Attempt| {
        each.status == AttemptStatus::Open && each.gateway.can().keep_pages_open && !is_being_paid
    };
    Ok(PayOptions {
        gateways: account.gateways_for(invoice.id, &context),
        with_carried: (!carried_ids.is_empty()).then_some(money),
        is_being_paid,
        suggests_saving: account.current_subscription().is_some_and(|current| {
            current.collects_at.is_some()
                && current.status == SubscriptionStatus::Incomplete
                && invoice.subscription_id == Some(current.id)
        }),
        open_page: account.attempts_of(invoice.id).rfind(stays_open).cloned(),
    })
}

pub async fn open(
    billing: &Billing,
    invoice: &Invoice,
    gateway: Gateway,
    saves_method: bool,
    cause: &Cause,
) -> Result<Page> {
    Limit::per_hour(CALLS_AN_HOUR, format!("pages of {}", invoice.id))
        .take(&billing.pool)
        .await?;
    let outcome = billing
        .command(
            invoice.tenant_id,
            Scope::invoice(invoice.id),
            cause,
            |account, context| account.open_page(invoice.id, gateway, saves_method, context),
        )
        .await?;
    Page::of(billing, invoice.tenant_id, outcome.value).await
}

/// An attempt, as its payer meets it.
pub struct Page {
    pub attempt: Attempt,
    pub tenant: Tenant,
    pub description: String,
    pub url: String,
    /// Where the payer goes afterwards: the invoice's page, or else the host app.
    pub return_url: Option<String>,
}

impl Page {
    pub async fn find(billing: &Billing, token: &str) -> Result<Self> {
        let id = pay_links::id_in(billing, token).ok_or(Error::NotFound("Payment"))?;
        let attempt = attempts::find(billing, id).await?;
        if attempt.status == AttemptStatus::Pending {
            // Its attempt says how it ended.
            billing.outcome((), &[id]).await.ok();
        }
        Self::of(billing, attempt.tenant_id, id).await
    }

    async fn of(billing: &Billing, tenant_id: Uuid, id: Uuid) -> Result<Self> {
        let (account, context) =
            load::read_with_context(billing, tenant_id, &Scope::attempt(id)).await?;
        let attempt = account
            .attempt(id)
            .filter(|_| account.tenant.erased_at.is_none())
            .ok_or(Error::NotFound("Payment"))?;
        let of_subscription = || {
            account
                .subscription(attempt.upgrade.as_ref()?.subscription_id)?
                .return_url
                .clone()
        };
        Ok(Self {
            description: account.describe_attempt(attempt, &context),
            url: pay_links::attempt_url(billing, id),
            return_url: attempt
                .invoice_id
                .map(|id| pay_links::page_url(billing, id))
                .or_else(of_subscription),
            attempt: attempt.clone(),
            tenant: account.tenant,
        })
    }

    /// For a payer who is back before the gateway's event. If the gateway does not answer, that event still tells.
    pub async fn look_up(self, billing: &Billing, cause: &Cause) -> Result<Self> {
        let Attempt {
            id,
            gateway,
            gateway_id,
            status,
            ..
        } = self.attempt.clone();
        let limit = Limit::per_hour(CALLS_AN_HOUR, format!("look-ups of {id}"));
        if status != AttemptStatus::Succeeded
            && limit.take(&billing.pool).await.is_ok()
            && let Ok(Some(report)) = billing
                .config
                .gateways
                .client(gateway)?
                .fetch(&Target::Attempt { id, gateway_id })
                .await
        {
            fetching::apply(billing, report, FetchRound::Last, cause).await?;
        }
        Self::of(billing, self.tenant.id, id).await
    }

    /// Does what the payer chose on a sandbox's page.
    pub async fn play(self, billing: &Billing, behavior: Behavior, cause: &Cause) -> Result<Self> {
        let Attempt {
            id,
            gateway,
            status,
            currency,
            amount,
            ..
        } = self.attempt;
        billing.config.gateways.client(Gateway::Sandbox)?;
        if (gateway, status) == (Gateway::Sandbox, AttemptStatus::Open) {
            let facts = vec![behavior.charge(
                id,
                currency.money(amount),
                billing.now(&billing.pool).await?,
            )];
            let report = Report {
                gateway,
                subject: Subject::Attempt(id.to_string()),
                is_test: true,
                facts,
            };
            fetching::apply(billing, report, FetchRound::Last, cause).await?;
        }
        Self::of(billing, self.tenant.id, id).await
    }
}
