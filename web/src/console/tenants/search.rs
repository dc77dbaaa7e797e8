use crate::parts::address;
use dunlin_api::platform::tenants::requests::NewTenant;
use dunlin_billing::customers::tenants::{self, TenantFilter};
use dunlin_domain::customer::TenantStatus;

use dunlin_domain::{Result, access, text};
use serde_json::json;

use super::subscription::{first_terms, first_terms_in, terms};
use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Page, Table, row};
use crate::console::visit::Visit;

pub async fn list(visit: Visit) -> Result<Page> {
    let filter = TenantFilter {
        status: visit.optional("status")?,
        search: visit.optional("search")?,
        plan_id: visit.optional("plan_id")?,
        ..TenantFilter::newest()
    };
    let found = tenants::list(&visit.billing, &filter, visit.page()).await?;
    let table = table(&visit, found);
    let plans = dunlin_billing::catalog::plans::list(&visit.billing)
        .await?
        .plans;
    let plan = Field::among(
        "plan_id",
        "Subscribed to",
        plans.into_iter().map(|plan| (plan.id, plan.name)),
    );
    let search = Field::text(
        "search",
        "Name, e-mail, tax id, invoice number or gateway's id",
    );
    Ok(Page::new("Tenants")
        .offering([creation(&visit).await?])
        .with(visit.tabs::<TenantStatus>("status"))
        .with(visit.filters([Field::hidden("status", ""), search, plan]))
        .with(table.or_else("No tenant matches. An address, a number or an id has to be whole.")))
}

pub fn table(visit: &Visit, found: dunlin_domain::page::Page<tenants::TenantView>) -> Table {
    Table::paged(
        visit,
        &["Tenant", "Owner", "Plan", "Status", "Access", "Created"],
        found,
        |view| {
            row![
                Cell::tenant(view.tenant.id, &view.tenant.name).noting(Some(&view.tenant.slug)),
                view.owner
                    .map(|owner| owner.email)
                    .or(view.tenant.profile.email),
                view.plan.map(|plan| plan.name),
                Cell::badge(view.tenant.status)
                    .noting(view.tenant.awaits_go_live.then_some("Not live yet")),
                Cell::badge(view.tenant.access)
                    .noting(access::worst(&view.holds).map(|hold| &hold.reason)),
                visit.day(view.tenant.created_at),
            ]
        },
    )
}

async fn creation(visit: &Visit) -> Result<Action> {
    // With tax on, a country that nobody chose must not pass for the tenant's.
    let (home, is_taxed) = (
        Some(visit.billing.region().country),
        dunlin_billing::tax::is_on(&visit.billing, &visit.billing.pool).await?,
    );
    let mut fields = vec![
        Field::text("name", "Name").required(),
        Field::text("slug", "Slug, by default from the name"),
        Field::text("admin_name", "Owner's name"),
        Field::email("admin_email", "Owner's e-mail").required(),
        Field::checkbox("invite", "Make the owner a user, and invite them", true),
        Field::text("document", "Tax id"),
        Field::text("country", "Country, in two letters")
            .holding_any(&home.filter(|_| !is_taxed))
            .required(),
        Field::text("vat_id", "VAT id"),
        Field::language("Language of its invoices and mail").blank_as("That of its country"),
    ];
    // The first invoice goes out at once.
    fields.extend(
        address::fields(None)
            .filter(|field| !["address.country", "address.line2"].contains(&field.name.as_str())),
    );
    fields.extend(terms(visit).await?);
    fields.extend(first_terms());
    Ok(Action::new("Create a tenant", "/console/tenants").taking(fields))
}

pub async fn create(visit: Visit) -> Result<Done> {
    let slug = visit
        .optional("slug")?
        .unwrap_or_else(|| text::slugify(visit.raw("name")));
    let mut known = first_terms_in(&visit, visit.billing.region().timezone)?;
    known["slug"] = json!(slug);
    if let Some(id) = visit.optional::<String>("vat_id")? {
        known["billing_profile"]["vat_id"] = json!(id);
    }
    if let Some(mut address) = address::typed(&visit).filter(serde_json::Value::is_object) {
        address["country"] = json!(visit.raw("country").trim().to_uppercase());
        known["billing_profile"]["address"] = address;
    }
    let new: NewTenant = visit.body_with(known)?;
    let created = tenants::create(&visit.billing, new.try_into()?, &visit.once()?).await?;
    let notice = format!("The tenant is created. {}", created.warnings.join(" "));
    Ok(Done::At(
        format!("/console/tenants/{}", created.view.tenant.id),
        notice,
    ))
}
