use dunlin_domain::gateway::Gateway;
use dunlin_reports::export::{ExportFormat, Exportable, Selection};
use poem_openapi::OpenApi;
use poem_openapi::param::{Path, Query};

use super::Tag;
use super::envelope::days;
use crate::access::Admin;
use crate::error::ApiError;
use crate::wire::{Choice, Day, Exported};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Reports")]
impl Routes {
    /// Export subscriptions, invoices, payments or refunds
    ///
    /// Up to 50,000 rows, oldest first.
    #[oai(path = "/exports/:report", method = "get", operation_id = "export")]
    async fn export(
        &self,
        staff: Admin,
        report: Path<Choice<Exportable>>,
        /// By default `xlsx`.
        format: Query<Option<Choice<ExportFormat>>>,
        gateway: Query<Option<Choice<Gateway>>>,
        date_from: Query<Option<Day>>,
        date_to: Query<Option<Day>>,
    ) -> Result<Exported, ApiError> {
        let selection = Selection {
            is_local: false,
            format: format.0.map_or(ExportFormat::Xlsx, Choice::into_inner),
            gateway: gateway.0.map(Choice::into_inner),
            days: days(date_from, date_to),
        };
        Ok(Exported(
            report.0.0.export(&staff.billing, selection).await?.into(),
        ))
    }
}
