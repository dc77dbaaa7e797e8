use dunlin_billing::accounting;
use dunlin_billing::customers::tenants;
use dunlin_domain::account::{CreditRefund, FinanceAction};
use dunlin_domain::accounting::EntryKind;
use dunlin_domain::money::Currency;
use dunlin_reports::balances::{self, TenantBalance};
use poem_openapi::param::{Path, Query};
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use super::envelope::{Reply, from_and_to, money, reply_all};
use crate::access::{IdempotencyKey, Member, OfTenant, SuperAdmin};
use crate::error::ApiError;
use crate::wire::{Amount, Choice, Day, Draft, Moment, Pdf, Reason, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Accounting")]
impl Routes {
    /// Get what a tenant owes, and its credit
    ///
    /// For each currency.
    #[oai(
        path = "/tenants/:id/balance",
        method = "get",
        operation_id = "getTenantBalance"
    )]
    async fn balance(&self, member: Member<OfTenant>, id: Path<Uuid>) -> Reply<Vec<Balance>> {
        tenants::find(&member.billing, id.0).await?;
        reply_all(balances::of_tenant(&member.billing, id.0).await?)
    }

    /// Get a tenant's statement
    ///
    /// Every movement, by currency and oldest first. Up to 10,000 at a time.
    #[oai(
        path = "/tenants/:id/statement",
        method = "get",
        operation_id = "getStatement"
    )]
    async fn statement(
        &self,
        member: Member<OfTenant>,
        id: Path<Uuid>,
        /// The first day, in the company's time zone.
        from: Query<Option<Day>>,
        /// The last day.
        to: Query<Option<Day>>,
    ) -> Reply<Vec<StatementLine>> {
        tenants::find(&member.billing, id.0).await?;
        let statements =
            balances::statements(&member.billing, id.0, from_and_to(from, to)?).await?;
        reply_all(statements.into_iter().flat_map(|statement| {
            let (currency, money) = (Wire(statement.currency), money(statement.currency));
            statement.lines.into_iter().map(move |line| StatementLine {
                at: Wire(line.at),
                cause: Choice(line.kind),
                reference: line.reference,
                currency,
                debit: money(line.debit),
                credit: money(line.credit),
                balance: money(line.balance),
            })
        }))
    }

    /// Get a tenant's statement as a PDF
    ///
    /// In the tenant's language.
    #[oai(
        path = "/tenants/:id/statement/pdf",
        method = "get",
        operation_id = "getStatementPdf"
    )]
    async fn statement_pdf(
        &self,
        member: Member<OfTenant>,
        id: Path<Uuid>,
        from: Query<Option<Day>>,
        to: Query<Option<Day>>,
    ) -> Result<Pdf, ApiError> {
        Ok(Pdf::of_statement(&member.billing, id.0, from_and_to(from, to)?).await?)
    }

    /// Refund a tenant's credit
    ///
    /// A gateway sends back what it took, and you send back what staff recorded. Returns the tenant's balance.
    /// - 409: The tenant has no credit that it has paid for.
    #[oai(
        path = "/tenants/:id/credit-refunds",
        method = "post",
        operation_id = "refundCredit"
    )]
    async fn refund(
        &self,
        staff: SuperAdmin,
        id: Path<Uuid>,
        #[oai(name = "Idempotency-Key")] key: IdempotencyKey,
        draft: Draft<NewCreditRefund>,
    ) -> Reply<Vec<Balance>> {
        let (body, cause) = staff.once(key, draft)?;
        accounting::perform(&staff.billing, id.0, &body.into(), None, &cause).await?;
        reply_all(balances::of_tenant(&staff.billing, id.0).await?)
    }
}

#[derive(Object)]
#[oai(deny_unknown_fields)]
pub struct NewCreditRefund {
    /// By default all the credit that the tenant has paid for.
    amount: Option<Amount>,
    currency: Wire<Currency>,
    reason: Reason,
}

impl From<NewCreditRefund> for FinanceAction {
    fn from(body: NewCreditRefund) -> Self {
        Self::RefundCredit(CreditRefund {
            amount: body.amount.map(Wire::into_inner),
            currency: body.currency.0,
            reason: body.reason.into(),
        })
    }
}

#[derive(Object)]
#[oai(rename = "TenantBalance")]
struct Balance {
    currency: Wire<Currency>,
    /// What its open and overdue invoices ask for.
    owed: Amount,
    /// The part of that which is past its due date.
    overdue: Amount,
    /// What its next invoices will spend. Credit in its balance at a gateway is not counted.
    credit: Amount,
    /// The credit that is valid now, less the usage that is not billed yet. It is below zero where usage will be invoiced.
    available: Amount,
}

impl From<TenantBalance> for Balance {
    fn from(balance: TenantBalance) -> Self {
        let money = money(balance.currency);
        Self {
            currency: Wire(balance.currency),
            owed: money(balance.owed),
            overdue: money(balance.overdue),
            credit: money(balance.credit),
            available: money(balance.available),
        }
    }
}

#[derive(Object)]
struct StatementLine {
    at: Moment,
    cause: Choice<EntryKind>,
    /// A credit note's number, a payment's reference, or else an invoice's number.
    reference: Option<String>,
    currency: Wire<Currency>,
    /// It raises the balance.
    debit: Amount,
    credit: Amount,
    /// What the tenant owed afterwards, less its credit. Below zero it is in the tenant's favour.
    balance: Amount,
}
