//! Finding and listing invoices.

use dunlin_documents::Document;
use dunlin_documents::ubl::{EInvoice, UblProfile};
use dunlin_domain::Reason;
use dunlin_domain::banking::TransferDetails;
use dunlin_domain::customer::{Company, Tenant};
use dunlin_domain::dunning::Step;
use dunlin_domain::invoicing::InvoiceKind;
use dunlin_domain::invoicing::{CreditNote, Invoice, InvoiceStatus};
use dunlin_domain::money::Currency;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::payments::{Attempt, Refund};
use dunlin_domain::{Error, Result};
use dunlin_queue::browse;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::customers::tenants;
use crate::notifications::pay_links;
use crate::{Billing, Days};

pub struct InvoiceView {
    pub invoice: Invoice,
    pub tenant: Tenant,
    pub plan_name: Option<String>,
    /// The payer's page.
    pub page_url: String,
    pub payment_url: String,
    pub steps: Vec<Step>,
    /// Oldest first.
    pub attempts: Vec<Attempt>,
    /// Oldest first.
    pub refunds: Vec<Refund>,
    /// Oldest first, each with the link to its PDF.
    pub credit_notes: Vec<(CreditNote, String)>,
}

impl InvoiceView {
    pub async fn document(&self, billing: &Billing) -> Result<Document> {
        let (invoice, refunded_at) = (
            &self.invoice,
            self.latest_refund().map(|refund| refund.created_at),
        );
        let is_payable_online = billing
            .config
            .gateways
            .callable()
            .iter()
            .any(|gateway| gateway.takes(invoice.currency));
        let transfer = TransferDetails::of(invoice, &billing.company(&billing.pool).await?);
        Ok(Document::of_invoice(
            invoice,
            &self.tenant,
            &self.company(billing).await?,
            &self.page_url,
            refunded_at,
            is_payable_online,
        )
        .payable_by(transfer))
    }

    pub async fn e_invoice(
        &self,
        billing: &Billing,
        profile: Option<UblProfile>,
    ) -> Result<String> {
        self.invoice
            .require_own("Only Dunlin's own invoices have an e-invoice.")?;
        if self.invoice.kind == InvoiceKind::Opening {
            return Err(Error::conflict(
                Reason::InvoiceImported,
                "An earlier system issued this invoice, and Dunlin does not know its tax.",
            ));
        }
        let is_collected = self.attempts.iter().any(|attempt| !attempt.is_page());
        EInvoice::of_invoice(
            &self.invoice,
            self.tenant.reader(),
            &self.company(billing).await?.seller,
            is_collected,
        )
        .render(profile)
    }

    /// As it was, but with today's instructions for paying.
    async fn company(&self, billing: &Billing) -> Result<Company> {
        let company = billing.company(&billing.pool).await?;
        Ok(Company {
            seller: crate::company::seller_of(
                billing,
                &company,
                self.invoice.seller.as_ref(),
                self.invoice.gateway,
            ),
            ..company
        })
    }
    pub fn latest_refund(&self) -> Option<&Refund> {
        self.refunds.iter().rfind(|refund| refund.counts())
    }
}

#[derive(Debug, Default)]
pub struct InvoiceFilter {
    pub tenant_id: Option<Uuid>,
    pub status: Option<InvoiceStatus>,
    pub issued: Days,
    /// A part of its number, or its payment reference or an id.
    pub search: Option<String>,
}

/// Newest first.
pub async fn list(
    billing: &Billing,
    filter: &InvoiceFilter,
    page: PageRequest,
) -> Result<Page<InvoiceView>> {
    let (from, until) = filter.issued.bounds(billing.zone())?;
    let mut connection = browse(&billing.pool).await?;
    let found = sqlx::query!(
        r#"WITH matching AS NOT MATERIALIZED (
               SELECT id, created_at FROM invoices_matching($1, $2, $3, $4, $7))
           SELECT
               (SELECT count(*) FROM matching) AS "total!",
               ARRAY(SELECT id FROM matching ORDER BY created_at DESC, id DESC LIMIT $5 OFFSET $6)
                   AS "ids!""#,
        filter.tenant_id,
        filter.status,
        from,
        until,
        page.size,
        page.offset(),
        filter.search
    )
    .fetch_one(&mut *connection)
    .await?;
    Ok(page.of(
        views(billing, &mut connection, &found.ids).await?,
        found.total,
    ))
}

/// Of all the invoices that match in one currency, without those that are drafts or void.
pub struct InvoiceTotals {
    pub currency: Currency,
    pub billed: i64,
    pub owed: i64,
}

pub async fn totals(billing: &Billing, filter: &InvoiceFilter) -> Result<Vec<InvoiceTotals>> {
    let (from, until) = filter.issued.bounds(billing.zone())?;
    let totals = sqlx::query_as!(
        InvoiceTotals,
        r#"SELECT currency AS "currency!: Currency", sum(total)::bigint AS "billed!", sum(amount_due(invoice))::bigint AS "owed!"
        FROM invoices_matching($1, $2, $3, $4, $5) AS invoice WHERE status NOT IN ('draft', 'void') GROUP BY 1 ORDER BY 1"#,
        filter.tenant_id,
        filter.status,
        from,
        until,
        filter.search
    );
    Ok(totals.fetch_all(&mut *browse(&billing.pool).await?).await?)
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<InvoiceView> {
    views(billing, &mut *billing.pool.acquire().await?, &[id])
        .await?
        .pop()
        .ok_or(Error::NotFound("Invoice"))
}

async fn views(
    billing: &Billing,
    connection: &mut PgConnection,
    ids: &[Uuid],
) -> Result<Vec<InvoiceView>> {
    let rows: Vec<Invoice> = sqlx::query_as("SELECT *, lines_of(id) AS lines FROM invoices WHERE id = ANY($1) ORDER BY array_position($1, id)")
        .bind(ids)
        .fetch_all(&mut *connection)
        .await?;
    let tenants = tenants::load(
        connection,
        &Vec::from_iter(rows.iter().map(|row| row.tenant_id)),
    )
    .await?;
    let steps = sqlx::query_as!(
        Step,
        "SELECT * FROM dunning_steps WHERE invoice_id = ANY($1) ORDER BY id",
        ids
    )
    .fetch_all(&mut *connection)
    .await?;
    let refunds = sqlx::query_as!(
        Refund,
        "SELECT * FROM refunds WHERE invoice_id = ANY($1) AND amount > 0 ORDER BY created_at, gateway_refund_id, id",
        ids
    )
    .fetch_all(&mut *connection)
    .await?;
    let attempts = sqlx::query_as!(
        Attempt,
        "SELECT * FROM attempts WHERE invoice_id = ANY($1) ORDER BY id",
        ids
    )
    .fetch_all(&mut *connection)
    .await?;
    let notes = super::credit_notes::load(connection, ids).await?;
    let now = billing.now(&mut *connection).await?;
    let plans = sqlx::query!(
        "SELECT invoices.id, plans.name
         FROM invoices
         JOIN subscriptions ON subscriptions.id = subscription_id
         JOIN plan_versions ON plan_versions.id = plan_version_id
         JOIN plans ON plans.id = plan_id
         WHERE invoices.id = ANY($1)",
        ids,
    )
    .fetch_all(connection)
    .await?;
    let views = rows.into_iter().filter_map(|invoice| {
        Some(InvoiceView {
            page_url: pay_links::page_url(billing, invoice.id),
            payment_url: pay_links::payment_url(billing, &invoice, now),
            tenant: tenants.get(&invoice.tenant_id)?.clone(),
            plan_name: plans
                .iter()
                .find(|row| row.id == invoice.id)
                .map(|row| row.name.clone()),
            steps: steps
                .iter()
                .filter(|step| step.invoice_id == invoice.id)
                .cloned()
                .collect(),
            attempts: attempts
                .iter()
                .filter(|attempt| attempt.invoice_id == Some(invoice.id))
                .cloned()
                .collect(),
            refunds: (refunds
                .iter()
                .filter(|refund| refund.invoice_id == Some(invoice.id)))
            .cloned()
            .collect(),
            credit_notes: (notes
                .iter()
                .filter(|note| note.invoice_id == Some(invoice.id)))
            .map(|note| (note.clone(), pay_links::credit_note_url(billing, note.id)))
            .collect(),
            invoice,
        })
    });
    Ok(views.collect())
}
