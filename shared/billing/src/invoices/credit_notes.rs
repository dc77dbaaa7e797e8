//! Finding and listing credit notes.

use dunlin_documents::Document;
use dunlin_documents::ubl::{EInvoice, UblProfile};
use dunlin_domain::customer::{Seller, Tenant};
use dunlin_domain::gateway::Biller;
use dunlin_domain::invoicing::{CreditNote, CreditNoteLines};
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Reason, Result};
use dunlin_queue::browse;
use sqlx::PgConnection;
use uuid::Uuid;

use crate::customers::tenants;
use crate::notifications::pay_links;
use crate::{Billing, Days};

pub struct CreditNoteView {
    pub note: CreditNote,
    pub tenant: Tenant,
    pub invoice_number: Option<String>,
    /// It needs no login.
    pub pdf_url: String,
}

impl CreditNoteView {
    pub async fn document(&self, billing: &Billing) -> Result<Document> {
        Ok(Document::of_credit_note(
            &self.note,
            self.invoice_number.as_deref(),
            &self.tenant,
            &self.seller(billing).await?,
        ))
    }

    pub async fn e_invoice(
        &self,
        billing: &Billing,
        profile: Option<UblProfile>,
    ) -> Result<String> {
        if self.note.gateway.biller() == Biller::Gateway {
            return Err(Error::conflict(
                Reason::InvoiceOfGateway,
                "Only Dunlin's own credit notes have an e-invoice.",
            ));
        }
        EInvoice::of_credit_note(
            &self.note,
            self.invoice_number.as_deref(),
            self.tenant.reader(),
            &self.seller(billing).await?,
        )
        .render(profile)
    }

    async fn seller(&self, billing: &Billing) -> Result<Seller> {
        Ok(crate::company::seller_of(
            billing,
            &billing.company(&billing.pool).await?,
            self.note.seller.as_ref(),
            self.note.gateway,
        ))
    }
}

#[derive(Debug, Default)]
pub struct CreditNoteFilter {
    pub tenant_id: Option<Uuid>,
    pub invoice_id: Option<Uuid>,
    pub issued: Days,
}

/// Newest first.
pub async fn list(
    billing: &Billing,
    filter: &CreditNoteFilter,
    page: PageRequest,
) -> Result<Page<CreditNoteView>> {
    let (from, until) = filter.issued.bounds(billing.zone())?;
    let mut connection = browse(&billing.pool).await?;
    let found = sqlx::query!(
        r#"WITH matching AS NOT MATERIALIZED (
               SELECT id, created_at FROM credit_notes
               WHERE ($1::uuid IS NULL OR tenant_id = $1) AND ($2::uuid IS NULL OR invoice_id = $2)
                   AND ($3::timestamptz IS NULL OR created_at >= $3) AND ($4::timestamptz IS NULL OR created_at < $4)
           )
           SELECT (SELECT count(*) FROM matching) AS "total!",
               ARRAY(SELECT id FROM matching ORDER BY created_at DESC, id DESC LIMIT $5 OFFSET $6) AS "ids!""#,
        filter.tenant_id, filter.invoice_id, from, until, page.size, page.offset(),
    ).fetch_one(&mut *connection).await?;
    Ok(page.of(
        views(billing, &mut connection, &found.ids).await?,
        found.total,
    ))
}

pub async fn find(billing: &Billing, id: Uuid) -> Result<CreditNoteView> {
    let mut found = views(billing, &mut *billing.pool.acquire().await?, &[id]).await?;
    found.pop().ok_or(Error::NotFound("Credit note"))
}

/// By the token of its link.
pub async fn find_linked(billing: &Billing, token: &str) -> Result<CreditNoteView> {
    let id = pay_links::id_in(billing, token).ok_or(Error::NotFound("Credit note"))?;
    let view = find(billing, id).await?;
    view.tenant
        .erased_at
        .map_or(Ok(view), |_| Err(Error::NotFound("Credit note")))
}

pub async fn tenant_of(billing: &Billing, id: Uuid) -> Result<Uuid> {
    let tenant_id = sqlx::query_scalar!("SELECT tenant_id FROM credit_notes WHERE id = $1", id);
    tenant_id
        .fetch_optional(&billing.pool)
        .await?
        .ok_or(Error::NotFound("Credit note"))
}

/// Oldest first, by their own ids or those of their invoices.
pub(super) async fn load(connection: &mut PgConnection, ids: &[Uuid]) -> Result<Vec<CreditNote>> {
    let notes = sqlx::query_as!(
        CreditNote,
        r#"SELECT *, lines_of_credit_note(id) AS "lines!: CreditNoteLines" FROM credit_notes
           WHERE id = ANY($1) OR invoice_id = ANY($1) ORDER BY created_at, id"#,
        ids
    );
    Ok(notes.fetch_all(connection).await?)
}

async fn views(
    billing: &Billing,
    connection: &mut PgConnection,
    ids: &[Uuid],
) -> Result<Vec<CreditNoteView>> {
    let mut notes = load(connection, ids).await?;
    notes.retain(|note| ids.contains(&note.id));
    let tenants = tenants::load(
        connection,
        &Vec::from_iter(notes.iter().map(|note| note.tenant_id)),
    )
    .await?;
    let numbers = super::numbers(
        connection,
        &Vec::from_iter(notes.iter().filter_map(|note| note.invoice_id)),
    )
    .await?;
    let views = notes.into_iter().rev().filter_map(|note| {
        Some(CreditNoteView {
            tenant: tenants.get(&note.tenant_id)?.clone(),
            invoice_number: note.invoice_id.and_then(|id| numbers.get(&id).cloned()),
            pdf_url: pay_links::credit_note_url(billing, note.id),
            note,
        })
    });
    Ok(views.collect())
}
