//! Finding whatever staff have a name, a number or an id of.

use dunlin_domain::customer::Tenant;
use dunlin_domain::page::{Page, PageRequest};
use dunlin_domain::{Error, Result};
use dunlin_identity::users::{self, User};
use uuid::Uuid;

use crate::Billing;
use crate::customers::tenants::{self, TenantFilter, TenantView};

pub struct Found {
    pub tenants: Page<TenantView>,
    /// Each with the tenants that they belong to.
    pub people: Vec<(User, Vec<(Uuid, String)>)>,
}

/// Invoices and payments have a `search` in their own filters.
pub async fn tenants_and_people(billing: &Billing, text: &str, page: PageRequest) -> Result<Found> {
    let mut people = Vec::new();
    let users = users::list(&mut *billing.pool.acquire().await?, Some(text), page).await?;
    for user in users.items {
        let memberships = sqlx::query!(
            "SELECT id, name FROM memberships JOIN tenants ON id = tenant_id WHERE user_id = $1 ORDER BY id LIMIT 5",
            user.id
        );
        people.push((
            user,
            memberships
                .fetch_all(&billing.pool)
                .await?
                .into_iter()
                .map(|row| (row.id, row.name))
                .collect(),
        ));
    }
    Ok(Found {
        tenants: tenants::list(
            billing,
            &TenantFilter {
                search: Some(text.into()),
                ..TenantFilter::newest()
            },
            page,
        )
        .await?,
        people,
    })
}

/// By its slug or its id, or by anything else that fits only one.
pub async fn one_tenant(billing: &Billing, text: &str) -> Result<Uuid> {
    if let Ok(id) = tenants::id_of(billing, text).await {
        return Ok(id);
    }
    let found = tenants::list(
        billing,
        &TenantFilter {
            search: Some(text.into()),
            ..TenantFilter::newest()
        },
        PageRequest::first(5),
    )
    .await?;
    let tenants = Vec::from_iter(found.items.into_iter().map(|view| view.tenant));
    let named = Vec::from_iter(
        tenants
            .iter()
            .filter(|tenant| tenant.name.eq_ignore_ascii_case(text)),
    );
    match (tenants.as_slice(), named.as_slice()) {
        ([only], _) | (_, &[only]) => Ok(only.id),
        ([], _) => Err(Error::invalid(
            "tenant",
            "No tenant has this name, slug or id.",
        )),
        _ => {
            let slugs = Vec::from_iter(
                tenants
                    .iter()
                    .map(|Tenant { name, slug, .. }| format!("{slug} ({name})")),
            );
            Err(Error::invalid(
                "tenant",
                format!(
                    "{} tenants fit. Type one's slug, such as {}.",
                    found.total,
                    slugs.join(", ")
                ),
            ))
        }
    }
}
