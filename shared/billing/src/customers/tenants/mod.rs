//! Tenants: creating, changing, suspending, cancelling and reading them.

mod creation;
pub mod entitlements;
mod erasure;
mod hook;
pub mod metrics;
mod own;
pub mod profile;
pub mod provisioning;
mod views;

use dunlin_domain::audit::Cause;
use dunlin_domain::customer::read_country;
use dunlin_domain::locale::Locale;
use dunlin_domain::time::Zone;
use dunlin_domain::{Error, Result};
use serde_json::{Map, Value};
use uuid::Uuid;

use crate::Billing;
use crate::transaction::{Outcome, Scope};

pub(crate) use creation::unique_slug;
pub use creation::{Created, NewTenant, References, check_references, create};
pub(crate) use erasure::erase;
pub use own::{OwnTenant, create_own};
pub(crate) use own::{create_for, own_or_create};
pub(crate) use views::load;
pub use views::{PendingItem, TenantFilter, TenantSort, TenantView, find, id_of, list, names};

const MAX_SETTINGS_BYTES: usize = 64_000;

/// What is absent stays as it is.
#[derive(Debug, Default)]
pub struct TenantEdit {
    pub name: Option<String>,
    pub external_id: Option<Option<String>>,
    pub country: Option<String>,
    pub timezone: Option<Zone>,
    pub locale: Option<Locale>,
    /// Each of these replaces the setting of the same name.
    pub settings: Map<String, Value>,
}

pub async fn edit(billing: &Billing, id: Uuid, edit: TenantEdit, cause: &Cause) -> Result<()> {
    billing
        .change(id, cause, |account, _| {
            account.tenant.require_not_erased()?;
            let tenant = &mut account.tenant;
            tenant.name = edit.name.unwrap_or_else(|| tenant.name.clone());
            tenant.external_id = edit
                .external_id
                .unwrap_or_else(|| tenant.external_id.clone());
            if let Some(country) = &edit.country {
                tenant.country =
                    read_country(country).map_err(|problem| Error::invalid("country", problem))?;
                tenant.is_country_given = true;
            }
            tenant.timezone = edit.timezone.unwrap_or(tenant.timezone);
            tenant.locale = edit.locale.unwrap_or(tenant.locale);
            for (name, value) in edit.settings {
                tenant.settings[name] = value;
            }
            if tenant.settings.to_string().len() > MAX_SETTINGS_BYTES {
                return Err(Error::invalid(
                    "settings",
                    "Together they must be under 64 kB.",
                ));
            }
            Ok(())
        })
        .await
}

pub async fn suspend(billing: &Billing, id: Uuid, reason: String, cause: &Cause) -> Result<()> {
    billing
        .change(id, cause, |account, context| {
            account.suspend(reason, context)
        })
        .await
}

pub async fn reactivate(billing: &Billing, id: Uuid, cause: &Cause) -> Result<()> {
    billing
        .change(id, cause, |account, context| account.reactivate(context))
        .await
}

pub async fn cancel(
    billing: &Billing,
    id: Uuid,
    reason: String,
    retention_days: i64,
    cause: &Cause,
) -> Result<Outcome> {
    billing
        .command(id, Scope::open(), cause, |account, context| {
            account.cancel_tenant(reason, retention_days, context)
        })
        .await
}
