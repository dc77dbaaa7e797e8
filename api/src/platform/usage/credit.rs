use dunlin_billing::usage::credit;
use dunlin_domain::account::{GrantKind, GrantRequest};
use dunlin_domain::money::Currency;
use dunlin_domain::payments::{CreditGrant, CreditOrigin};
use dunlin_domain::usage;
use poem_openapi::param::{Path, Query};
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use crate::access::{Admin, IdempotencyKey, Member, OfTenant, Owner};
use crate::error::ApiError;
use crate::platform::Tag;
use crate::platform::envelope::{
    Created, NoContent, PageReply, Reply, created, money, page_request, reply, reply_page,
};
use crate::wire::{Amount, Body, Choice, Draft, Moment, PageNumber, PageSize, Wire, edited};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Usage")]
impl Routes {
    /// List a tenant's credit
    ///
    /// Every grant of any kind, newest first.
    #[oai(
        path = "/tenants/:id/credits",
        method = "get",
        operation_id = "listCredits"
    )]
    async fn list(
        &self,
        member: Member<OfTenant>,
        id: Path<Uuid>,
        page: Query<Option<PageNumber>>,
        per_page: Query<Option<PageSize>>,
    ) -> PageReply<Grant> {
        dunlin_billing::customers::tenants::find(&member.billing, id.0).await?;
        reply_page(credit::list(&member.billing, id.0, None, page_request(page, per_page)).await?)
    }

    /// Give or sell a tenant credit for its usage
    ///
    /// Prepaid credit is invoiced now, and usable once that invoice is paid.
    ///
    /// - 409: The tenant is canceled.
    #[oai(
        path = "/tenants/:id/credits",
        method = "post",
        operation_id = "createCredit"
    )]
    async fn create(
        &self,
        staff: Admin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewGrant>,
    ) -> Result<Created<Grant>, ApiError> {
        let (body, cause) = staff.once(key, draft)?;
        created(credit::grant(&staff.billing, id.0, &body.into(), &cause).await?)
    }

    /// Buy credit automatically
    ///
    /// Whenever the available credit is below `below`, Dunlin invoices `amount` of prepaid credit and charges the saved method.
    #[oai(
        path = "/tenants/:id/top-up",
        method = "put",
        operation_id = "setTopUp"
    )]
    async fn set_top_up(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        Body(body): Body<TopUp>,
    ) -> Reply<TopUp> {
        credit::set_top_up(&owner.billing, id.0, Some(body.into()), &owner.cause).await?;
        reply(body)
    }

    /// Stop buying credit automatically
    #[oai(
        path = "/tenants/:id/top-up",
        method = "delete",
        operation_id = "deleteTopUp"
    )]
    async fn remove_top_up(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
    ) -> Result<NoContent, ApiError> {
        credit::set_top_up(&owner.billing, id.0, None, &owner.cause).await?;
        Ok(NoContent::Done)
    }

    /// Bound a tenant's spending
    ///
    /// `POST /usage/spend` keeps to it. What is absent stays as it is, so an empty body reads the settings.
    #[oai(
        path = "/tenants/:id/spending",
        method = "put",
        operation_id = "setSpending"
    )]
    async fn set_spending(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        Body(body): Body<SpendingEdit>,
    ) -> Reply<Spending> {
        let cap = edited(body.cap.map_value(Wire::into_inner));
        let set = credit::set_spending(
            &owner.billing,
            id.0,
            cap,
            body.prepaid_only,
            owner.actor(),
            &owner.cause,
        )
        .await?;
        let top_up = set.top_up.map(|each| TopUp {
            below: Wire(each.below),
            amount: Wire(each.amount),
            monthly_cap: Wire(each.monthly_cap),
        });
        reply(Spending {
            cap: set.cap.map(Wire),
            prepaid_only: set.prepaid_only,
            top_up,
        })
    }
}

#[derive(Object)]
pub struct NewGrant {
    kind: Choice<GrantKind>,
    amount: Amount,
    currency: Wire<Currency>,
    /// By default never.
    expires_at: Option<Moment>,
    /// Lower numbers are spent first. By default 50.
    #[oai(validator(minimum(value = "0"), maximum(value = "100")))]
    priority: Option<i32>,
}

impl From<NewGrant> for GrantRequest {
    fn from(body: NewGrant) -> Self {
        Self {
            kind: body.kind.0,
            amount: body.amount.0,
            currency: body.currency.0,
            expires_at: body.expires_at.map(Wire::into_inner),
            priority: body.priority,
        }
    }
}

#[derive(Object)]
#[oai(rename = "CreditGrant")]
struct Grant {
    id: Uuid,
    /// `promotional`, `prepaid` and `monthly` pay only for usage. The others pay for anything.
    kind: Choice<CreditOrigin>,
    description: String,
    currency: Wire<Currency>,
    amount: Amount,
    /// After the usage that is not billed yet. Prepaid credit has none until it is paid.
    remaining: Amount,
    expired: Amount,
    priority: i32,
    /// Usage from then on draws on it.
    starts_at: Option<Moment>,
    expires_at: Option<Moment>,
    /// Of prepaid credit, the invoice that sells it.
    invoice_id: Option<Uuid>,
    created_at: Moment,
}

impl From<CreditGrant> for Grant {
    fn from(grant: CreditGrant) -> Self {
        let money = money(grant.currency);
        Self {
            id: grant.id,
            kind: Choice(grant.origin),
            description: grant.description,
            currency: Wire(grant.currency),
            amount: money(grant.amount),
            remaining: money(grant.remaining),
            expired: money(grant.expired),
            priority: grant.priority,
            starts_at: grant.starts_at.map(Wire),
            expires_at: grant.expires_at.map(Wire),
            invoice_id: grant.invoice_id,
            created_at: Wire(grant.created_at),
        }
    }
}

/// Its amounts are in the currency of the tenant's subscription.
#[derive(Object, Clone, Copy)]
pub struct TopUp {
    below: Amount,
    amount: Amount,
    /// The most that top-ups buy in a calendar month.
    monthly_cap: Amount,
}

impl From<TopUp> for usage::TopUp {
    fn from(body: TopUp) -> Self {
        Self {
            below: body.below.0,
            amount: body.amount.0,
            monthly_cap: body.monthly_cap.0,
        }
    }
}

#[derive(Object)]
struct SpendingEdit {
    /// The most that a period's usage may cost. `null` removes it.
    cap: MaybeUndefined<Amount>,
    /// Allows only usage that credit covers. Once staff have turned it on, only they can turn it off.
    prepaid_only: Option<bool>,
}

#[derive(Object)]
struct Spending {
    cap: Option<Amount>,
    prepaid_only: bool,
    top_up: Option<TopUp>,
}
