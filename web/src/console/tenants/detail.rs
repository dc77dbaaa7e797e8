//! One tenant's page.

use crate::console::finance::{credit_notes, statement};
use crate::console::settings::mail;
use dunlin_billing::accounting;
use dunlin_billing::admin::audit_log;
use dunlin_billing::customers::tenants::entitlements::{self, Entitlements};
use dunlin_billing::customers::tenants::{self, TenantView};
use dunlin_billing::invoices::InvoiceFilter;
use dunlin_billing::invoices::credit_notes::CreditNoteFilter;
use dunlin_billing::payments::PaymentFilter;
use dunlin_billing::subscriptions;
use dunlin_domain::Result;
use dunlin_domain::access::{Access, Hold, HoldKind};
use dunlin_domain::customer::TenantStatus;
use dunlin_domain::page::PageRequest;
use dunlin_queue::jobs::JobFilter;

use super::{actions, items, members, methods, subscription};
use crate::console::billing::{collection, flags, invoices, payments};
use crate::console::settings::audit;
use crate::console::view::{Block, Cell, Facts, Page, Tone, facts, words};
use crate::console::visit::Visit;
use crate::console::work::{gateways, jobs};

const LATEST: PageRequest = PageRequest::first(6);

pub async fn show(visit: Visit) -> Result<Page> {
    let billing = &visit.billing;
    let view = tenants::find(billing, tenants::id_of(billing, visit.raw("id")).await?).await?;
    let (tenant, tenant_id) = (&view.tenant, Some(view.tenant.id));
    let entitled = entitlements::of(billing, tenant.id).await?;
    let account = accounting::account(billing, tenant.id, None).await?;
    let current = match tenant.subscription_id {
        Some(id) => Some(subscriptions::find(billing, id).await?),
        None => None,
    };
    let all = |list: &str| format!("/console/{list}?tenant={}", tenant.slug);
    let invoices = invoices::table(
        &visit,
        &InvoiceFilter {
            tenant_id,
            ..InvoiceFilter::default()
        },
        LATEST,
    )
    .await?;
    let payments = payments::table(
        &visit,
        &PaymentFilter {
            tenant_id,
            ..PaymentFilter::default()
        },
        LATEST,
    )
    .await?;
    let notes = credit_notes::table(
        &visit,
        &CreditNoteFilter {
            tenant_id,
            ..CreditNoteFilter::default()
        },
        LATEST,
    )
    .await?;
    let jobs = jobs::table(
        &visit,
        &JobFilter {
            tenant_id,
            ..JobFilter::default()
        },
        PageRequest::first(3),
    )
    .await?;
    let timeline = audit::table(
        &visit,
        audit_log::timeline(billing, tenant.id, visit.page()).await?,
    )
    .await?;
    let page = Page::new(&tenant.name)
        .offering(actions::offered(&visit, &view, current.as_ref()))
        .with_all(reasons(&visit, &view, &entitled))
        .with_all(collection::unknown_attempts(&visit, &account).unless_empty())
        .with(
            profile(&visit, &view, &entitled).offering(
                tenant
                    .canceled_at
                    .is_none()
                    .then(|| actions::editing_profile(tenant)),
            ),
        )
        .with(subscription::facts(&visit, tenant, current.as_ref()).await?)
        .with_all(items::tables(&visit, current.as_ref()).await?)
        .with(crate::console::tax::buyer::facts(&visit, tenant).await?)
        .with(statement::balance(&visit, tenant).await?)
        .with_all(methods::table(&visit, &account))
        .with_all(
            gateways::commands(&visit, tenant_id)
                .await?
                .without("Tenant")
                .unless_empty(),
        )
        .with_all(actions::pending_items(&view).unless_empty())
        .with(
            invoices
                .titled("Invoices")
                .without("Tenant")
                .continued_at(all("invoices"))
                .or_else("None yet."),
        )
        .with(
            payments
                .titled("Payments")
                .without("Tenant")
                .continued_at(all("payments"))
                .or_else("None yet."),
        )
        .with_all(
            notes
                .titled("Credit notes")
                .without("Tenant")
                .continued_at(all("credit-notes"))
                .unless_empty(),
        )
        .with(members::table(&visit, tenant, current.as_ref()).await?)
        .with_all(
            flags::of_tenant(&visit, tenant.id, &entitled)
                .await?
                .unless_empty(),
        )
        .with_all(
            jobs.titled("Jobs")
                .without("Tenant")
                .continued_at(all("jobs"))
                .unless_empty(),
        )
        .with(
            mail::sent(&visit, tenant_id, LATEST)
                .await?
                .titled("Mail")
                .without("Tenant")
                .continued_at(format!("/console/tenants/{}/mail", tenant.id))
                .or_else("None yet."),
        )
        .with(timeline.titled("Timeline").without("Tenant"));
    Ok(if tenant.status == TenantStatus::Provisioning {
        page.live()
    } else {
        page
    })
}

pub async fn mail(visit: Visit) -> Result<Page> {
    let tenant = tenants::find(&visit.billing, visit.id()?).await?.tenant;
    let table = mail::sent(&visit, Some(tenant.id), visit.page()).await?;
    Ok(Page::new(format!("Mail to {}", tenant.name))
        .with(table.without("Tenant").or_else("None yet.")))
}

/// Why its access is not full, and what gives it back.
fn reasons(
    visit: &Visit,
    view @ TenantView { tenant, .. }: &TenantView,
    entitled: &Entitlements,
) -> Vec<Block> {
    let explain = |hold: &Hold| {
        let (tone, state) = if hold.access == Access::None {
            (Tone::Bad, "Suspended")
        } else {
            (Tone::Warning, "Restricted")
        };
        let remedy = match hold.kind {
            HoldKind::Dunning | HoldKind::PaymentFailures => {
                "Paying, voiding or writing off what is overdue lifts it."
            }
            HoldKind::Chargeback | HoldKind::Manual => "Only reactivating lifts it.",
        };
        let (since, reason) = (
            visit.day(hold.since).text,
            hold.reason.trim_end_matches('.'),
        );
        Block::Note(
            tone,
            format!(
                "{state} since {since} by a {} hold: {reason}. {remedy}",
                words(hold.kind)
            ),
        )
    };
    let other = match entitled.subscription_status {
        _ if tenant.canceled_at.is_some() => Some(format!(
            "Canceled: {}",
            tenant.cancel_reason.as_deref().unwrap_or_default()
        )),
        _ if tenant.awaits_go_live => {
            Some("Its import has not gone live, so it is neither billed nor mailed, and has no balance yet.".into())
        }
        _ if view.has_provisioning_failed => {
            Some("Its setup failed, because its job was canceled.".into())
        }
        _ if tenant.status == TenantStatus::Provisioning => {
            Some("It is still being set up. Its jobs are below.".into())
        }
        _ if entitled.access != Access::None => None,
        Some(status) => (!status.gives_access())
            .then(|| format!("No access, because its subscription is {}.", words(status))),
        None => Some("No access, because it has no subscription.".into()),
    };
    other
        .map(|text| Block::Note(Tone::Warning, text))
        .into_iter()
        .chain(entitled.holds.iter().map(explain))
        .collect()
}

fn profile(visit: &Visit, view: &TenantView, entitled: &Entitlements) -> Facts {
    let tenant = &view.tenant;
    let granted = entitled
        .access_until
        .map(|until| format!("Granted until {}", visit.time(until).text));
    let features = Vec::from_iter(
        entitled
            .features
            .iter()
            .map(|(key, value)| format!("{key} = {value}")),
    );

    let listed = |items: Vec<String>| (!items.is_empty()).then(|| items.join(", "));
    facts!("Tenant",
        "Access" => Cell::badge(entitled.access).noting(granted),
        "Status" => Cell::badge(tenant.status),
        "Owner" => view.owner.as_ref().map(|owner| &owner.email),
        "Billing e-mail" => tenant.profile.email.as_ref(),
        "Copies to" => listed(tenant.profile.cc.clone()),
        "Tax id" => tenant.invoiced_as().document,
        "Payment terms" => tenant.profile.days_until_due.map(|days| format!("Due in {days} days")),
        "Purchase order" => tenant.profile.purchase_order.as_ref(),
        "Features" => listed(features),
        "Country and language" => format!("{}, {}", tenant.country, tenant.locale),
        "Slug" => Cell::code(&tenant.slug),
        "External id" => tenant.external_id.as_ref().map(Cell::code),
        "Gateway's customer" => view.gateway_customer_id.as_ref().map(Cell::code),
        "Portal" => Cell::link("As its payer sees it", format!("/console/tenants/{}/portal", tenant.id)),
        "Events" => Cell::link("From gateways", format!("/console/events?tenant={}", tenant.slug)),
        "Deliveries" => Cell::link("To your app", format!("/console/deliveries?tenant={}", tenant.slug)),
    )
}
