//! Whom a tenant's invoices are made out to.

use dunlin_domain::audit::Cause;
use dunlin_domain::customer::BillingProfile;
use dunlin_domain::customer::tax_id::{self, Document};
use dunlin_domain::mirror::Command;
use dunlin_domain::{Error, Result};
use serde_json::Value;
use uuid::Uuid;

use crate::Billing;
use crate::notifications::recipients;

const MAX_ADDRESS_BYTES: usize = 2000;

/// What is absent stays as it is, and `Some(None)` removes.
#[derive(Debug)]
pub struct ProfileEdit {
    pub legal_name: Option<Option<String>>,
    pub document: Option<Option<String>>,
    pub email: Option<Option<String>>,
    pub phone: Option<Option<String>>,
    pub address: Option<Option<Value>>,
}

/// Invoices that were issued keep the profile of their day. Returns any warning.
pub async fn edit(
    billing: &Billing,
    tenant_id: Uuid,
    edit: ProfileEdit,
    cause: &Cause,
) -> Result<Option<String>> {
    if edit
        .address
        .iter()
        .flatten()
        .any(|address| address.to_string().len() > MAX_ADDRESS_BYTES)
    {
        return Err(Error::invalid("address", "Must be under 2 kB."));
    }
    let mut connection = billing.pool.acquire().await?;
    let gateways = sqlx::query_scalar!(
        "SELECT gateway FROM gateway_customers WHERE tenant_id = $1",
        tenant_id
    )
    .fetch_all(&mut *connection)
    .await?;
    let owner_address = recipients::owner_address(&mut connection, tenant_id).await?;
    drop(connection);
    billing
        .change(tenant_id, cause, |account, context| {
            account.tenant.require_not_canceled()?;
            let (country, old) = (&account.tenant.country, account.tenant.profile.clone());
            let parse = |text: String| {
                Document::parse(&text, country)
                    .map_err(|problem| Error::invalid("document", problem))
            };
            let document = edit
                .document
                .map(|text| text.map(parse).transpose())
                .transpose()?;
            let warning = document.iter().flatten().find_map(Document::warning);
            let masked = |document: Document| tax_id::masked(&document.bare, country);
            account.tenant.profile = BillingProfile {
                legal_name: edit.legal_name.unwrap_or(old.legal_name),
                document: document.map_or(old.document, |document| document.map(masked)),
                email: edit.email.unwrap_or(old.email),
                phone: edit.phone.unwrap_or(old.phone),
                address: edit.address.unwrap_or(old.address),
            };
            for gateway in gateways
                .into_iter()
                .filter(|gateway| context.callable.contains(gateway))
            {
                account.queue_command(
                    gateway,
                    Command::SaveCustomer(account.payer(owner_address.clone())),
                    context,
                )?;
            }
            Ok(warning)
        })
        .await
}
