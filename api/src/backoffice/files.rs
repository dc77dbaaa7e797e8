use dunlin_billing::Billing;
use dunlin_documents::qr;
use dunlin_identity::files;
use poem::web::Data;
use poem_openapi::param::Path;
use poem_openapi::payload::Json;
use poem_openapi::{Object, OpenApi};
use uuid::Uuid;

use super::Tag;
use crate::access::{Linked, SignedIn, level};
use crate::error::ApiError;
use crate::wire::{Download, Text, Upload};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1", tag = "Tag::Files")]
impl Routes {
    /// Upload a file
    ///
    /// A PNG, JPEG, GIF, WebP or PDF of up to 5 MiB, as the body or in a form.
    /// - 409: The user has too many files.
    #[oai(
        path = "/archive-records",
        method = "post",
        operation_id = "uploadFile"
    )]
    async fn upload(
        &self,
        user: SignedIn,
        Upload(bytes): Upload<{ files::MAX_BYTES }>,
    ) -> Result<Json<StoredFile>, ApiError> {
        let (file_id, content_type) =
            files::store(&user.billing.pool, &user.caller, &bytes).await?;
        Ok(Json(StoredFile {
            file_id,
            content_type: content_type.into(),
            size: bytes.len(),
        }))
    }

    /// Get a file
    ///
    /// For its owner and for staff. The token may be sent as `?token=`.
    #[oai(
        path = "/archive-records/:file_id",
        method = "get",
        operation_id = "getFile"
    )]
    async fn get(
        &self,
        Linked(user): Linked<level::SignedIn>,
        file_id: Path<Uuid>,
    ) -> Result<Download, ApiError> {
        Ok(files::read(&user.billing.pool, &user.caller, file_id.0)
            .await?
            .into())
    }

    /// Get a file by its public link
    #[oai(
        path = "/archive-records-public/:token",
        method = "get",
        operation_id = "getPublicFile"
    )]
    async fn get_public(
        &self,
        billing: Data<&Billing>,
        token: Path<Text>,
    ) -> Result<Download, ApiError> {
        Ok(files::read_shared(&billing.pool, &String::from(token.0))
            .await?
            .into())
    }

    /// Get a QR code of some text
    ///
    /// The token may be sent as `?token=`.
    #[oai(path = "/qrcode/:text", method = "get", operation_id = "getQrCode")]
    async fn of_text(
        &self,
        _user: Linked<level::SignedIn>,
        text: Path<String>,
    ) -> Result<Download, ApiError> {
        picture_of(&text.0)
    }

    /// Get a QR code of a file's link
    ///
    /// The link is also in `Content-Qrcode`. A public one, which the file's owner or an admin can ask for,
    /// opens it to anyone. The token may be sent as `?token=`.
    #[oai(
        path = "/qrcode/:file_id/:is_public",
        method = "get",
        operation_id = "getFileQrCode"
    )]
    async fn of_file(
        &self,
        Linked(user): Linked<level::SignedIn>,
        file_id: Path<Uuid>,
        is_public: Path<bool>,
    ) -> Result<Download, ApiError> {
        let (pool, site) = (&user.billing.pool, &user.billing.identity.public_url);
        let url = match is_public.0 {
            true => format!(
                "{site}/api/v1/archive-records-public/{}",
                files::share(pool, &user.caller, file_id.0).await?
            ),
            false => files::read(pool, &user.caller, file_id.0)
                .await
                .map(|_| format!("{site}/api/v1/archive-records/{}", file_id.0))?,
        };
        Ok(picture_of(&url)?.with_header("content-qrcode", &url))
    }
}

fn picture_of(text: &str) -> Result<Download, ApiError> {
    Ok(Download::new(
        "image/png",
        Some(&format!("qrcode_{}.png", Uuid::now_v7())),
        qr::png(text)?,
    ))
}

#[derive(Object)]
struct StoredFile {
    file_id: Uuid,
    content_type: String,
    size: usize,
}
