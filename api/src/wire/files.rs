//! Files that come in and go out.

use dunlin_billing::customers::tenants;
use dunlin_billing::invoices::InvoiceView;
use dunlin_billing::invoices::credit_notes::CreditNoteView;
use dunlin_billing::{Billing, Days};
use dunlin_documents::Document;
use dunlin_domain::Error;
use dunlin_identity::files::File;
use dunlin_reports::balances;
use dunlin_reports::export::Export;
use dunlin_reports::export::ledger::LedgerExport;
use poem::http::header;
use poem::web::Multipart;
use poem::{FromRequest, IntoResponse, Request, RequestBody, Response};
use poem_openapi::payload::Binary;
use poem_openapi::registry::{
    MetaMediaType, MetaRequest, MetaResponses, MetaSchema, MetaSchemaRef, Registry,
};
use poem_openapi::{ApiExtractor, ApiExtractorType, ApiResponse, ExtractParamOptions};

use super::RawBody;
use crate::error::ApiError;

/// The body itself, or the first file of a form.
pub struct Upload<const MAX_BYTES: usize>(pub Vec<u8>);

impl<'a, const MAX_BYTES: usize> ApiExtractor<'a> for Upload<MAX_BYTES> {
    const TYPES: &'static [ApiExtractorType] = &[ApiExtractorType::RequestObject];
    type ParamType = ();
    type ParamRawType = ();

    fn request_meta() -> Option<MetaRequest> {
        <Binary<Vec<u8>> as ApiExtractor>::request_meta()
    }

    async fn from_request(
        request: &'a Request,
        body: &mut RequestBody,
        _: ExtractParamOptions<()>,
    ) -> poem::Result<Self> {
        let RawBody(bytes) = RawBody::read_up_to(body.take()?, MAX_BYTES).await?;
        if !request
            .content_type()
            .is_some_and(|kind| kind.starts_with("multipart/"))
        {
            return Ok(Self(bytes));
        }
        let mut form =
            <Multipart as FromRequest>::from_request(request, &mut RequestBody::new(bytes.into()))
                .await?;
        while let Some(field) = form.next_field().await? {
            if field.file_name().is_some() {
                return Ok(Self(field.bytes().await?));
            }
        }
        Err(ApiError::from(Error::invalid("file", "The form has none.")).into())
    }
}

/// Whatever it holds, a browser runs none of it.
pub struct Download(Response);

impl Download {
    /// Without a name it is shown in place.
    pub fn new(content_type: &str, name: Option<&str>, body: impl Into<poem::Body>) -> Self {
        let response = Response::builder()
            .content_type(content_type)
            .header(
                header::CONTENT_DISPOSITION,
                name.map_or("inline".into(), |name| {
                    format!("attachment; filename=\"{name}\"")
                }),
            )
            .header(header::X_CONTENT_TYPE_OPTIONS, "nosniff")
            .header(
                header::CONTENT_SECURITY_POLICY,
                "default-src 'none'; sandbox",
            )
            .header(header::CACHE_CONTROL, "private, no-store");
        Self(response.body(body))
    }

    pub fn with_header(self, name: &'static str, value: &str) -> Self {
        Self(self.0.with_header(name, value).into_response())
    }
}

impl From<Export> for Download {
    fn from(export: Export) -> Self {
        Self::new(export.content_type, Some(&export.file_name), export.bytes)
    }
}

impl From<LedgerExport> for Download {
    fn from(mut export: LedgerExport) -> Self {
        let chunks = futures_util::stream::poll_fn(move |context| export.chunks.poll_recv(context));
        Self::new(
            export.content_type,
            Some(&export.file_name),
            poem::Body::from_bytes_stream(chunks),
        )
    }
}

impl From<File> for Download {
    fn from(
        File {
            content_type,
            bytes,
        }: File,
    ) -> Self {
        Self::new(
            &content_type,
            (content_type == "application/pdf").then_some("file.pdf"),
            bytes,
        )
    }
}

impl IntoResponse for Download {
    fn into_response(self) -> Response {
        self.0
    }
}

impl ApiResponse for Download {
    fn meta() -> MetaResponses {
        let mut meta = <Binary<Vec<u8>> as ApiResponse>::meta();
        meta.responses
            .iter_mut()
            .flat_map(|reply| &mut reply.content)
            .for_each(|content| content.content_type = "*/*");
        meta
    }

    fn register(_: &mut Registry) {}
}

/// A download that may also be JSON.
pub struct Exported(pub Download);

impl IntoResponse for Exported {
    fn into_response(self) -> Response {
        self.0.into_response()
    }
}

impl ApiResponse for Exported {
    fn meta() -> MetaResponses {
        let mut meta = Download::meta();
        for reply in &mut meta.responses {
            reply.content.push(MetaMediaType {
                content_type: "application/json",
                schema: MetaSchemaRef::Inline(Box::new(MetaSchema::new("object"))),
            });
        }
        meta
    }

    fn register(_: &mut Registry) {}
}

#[derive(ApiResponse)]
pub enum Pdf {
    /// The document.
    #[oai(status = 200, content_type = "application/pdf")]
    Found(
        Binary<Vec<u8>>,
        #[oai(header = "Content-Disposition")] String,
    ),
}

impl Pdf {
    pub async fn of_invoice(billing: &Billing, view: InvoiceView) -> Result<Self, Error> {
        Self::of(
            billing,
            view.document(billing).await?,
            &view.invoice.label(),
        )
        .await
    }

    pub async fn of_credit_note(billing: &Billing, view: CreditNoteView) -> Result<Self, Error> {
        Self::of(billing, view.document(billing).await?, &view.note.number).await
    }

    pub async fn of_statement(
        billing: &Billing,
        tenant_id: uuid::Uuid,
        days: Days,
    ) -> Result<Self, Error> {
        let tenant = tenants::find(billing, tenant_id).await?.tenant;
        let (statements, today) = (
            balances::statements(billing, tenant_id, days).await?,
            billing.today().await?,
        );
        let document = Document::of_statements(
            &statements,
            days.from,
            days.to.unwrap_or(today),
            &tenant,
            &billing.company(&billing.pool).await?.seller,
        );
        Self::of(billing, document, &format!("statement {}", tenant.slug)).await
    }

    async fn of(billing: &Billing, document: Document, name: &str) -> Result<Self, Error> {
        let bytes = dunlin_billing::company::print(billing, document).await?;
        let name = dunlin_domain::text::slugify(name);
        Ok(Self::Found(
            Binary(bytes),
            format!("inline; filename=\"{name}.pdf\""),
        ))
    }
}

impl From<Pdf> for Download {
    fn from(pdf: Pdf) -> Self {
        Self(pdf.into_response())
    }
}

#[derive(ApiResponse)]
pub enum Xml {
    /// The document, in UBL 2.1.
    #[oai(status = 200, content_type = "application/xml")]
    Found(
        Binary<Vec<u8>>,
        #[oai(header = "Content-Disposition")] String,
    ),
}

impl Xml {
    pub fn named(number: &str, text: String) -> Self {
        Self::Found(
            Binary(text.into()),
            format!("attachment; filename=\"{number}.xml\""),
        )
    }
}
