//! What staff do to a tenant as a whole.

use dunlin_api::platform::charges::NewCharge;
use dunlin_api::platform::profile::BillingProfileEdit;
use dunlin_api::platform::tenants::requests::{TenantCancellation, TenantEdit, WithReason};
use dunlin_billing::customers::tenants::{self, TenantView};
use dunlin_billing::invoices;
use dunlin_billing::subscriptions::SubscriptionView;
use dunlin_domain::Result;
use dunlin_domain::access::HoldKind;
use dunlin_domain::account::{ChargeRequest, ChargeTiming};
use dunlin_domain::customer::Tenant;
use dunlin_domain::role::{Actor, StaffRole};
use serde_json::{Value, json};

use super::subscription::price_of;
use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Field, Table, money, row};
use crate::console::visit::Visit;

pub fn offered(
    visit: &Visit,
    TenantView {
        tenant,
        holds,
        has_provisioning_failed,
        ..
    }: &TenantView,
    current: Option<&SubscriptionView>,
) -> Vec<Action> {
    if tenant.canceled_at.is_some() {
        return Vec::new();
    }
    let (name, path) = (&tenant.name, format!("/console/tenants/{}", tenant.id));
    let running = current
        .map(|view| &view.subscription)
        .filter(|subscription| !subscription.status.is_final());
    let fate = |fate: &str| {
        running
            .map(|subscription| format!("Its subscription of {} {fate}.", price_of(subscription)))
            .unwrap_or_default()
    };
    let edit = Action::new("Edit", &path).editing([
        Field::text("name", "Name").holding(name).required(),
        Field::text("external_id", "External id")
            .holding(tenant.external_id.as_deref().unwrap_or_default()),
        Field::text("country", "Country, in two letters")
            .holding(&tenant.country)
            .required(),
        Field::language("Language of its invoices and mail")
            .holding(tenant.locale)
            .required(),
        Field::text("timezone", "Time zone")
            .holding(tenant.timezone)
            .required(),
    ]);
    let provision = Action::new("Go on with its setup", format!("{path}/provision"));
    let charge = Action::new("Charge or credit", format!("{path}/charges"))
        .asking(format!(
            "Bills {name} this amount once. A negative amount is credit."
        ))
        .taking([
            Field::number("amount", "Amount").required(),
            Field::text("currency", "Currency")
                .holding(
                    current.map_or(visit.billing.currency(), |view| view.subscription.currency),
                )
                .required(),
            Field::text("description", "Description").required(),
            Field::choice::<ChargeTiming>("when", "Invoice it")
                .holding(ChargeTiming::NextInvoice)
                .required(),
            Field::checkbox("tax_inclusive", "The amount holds its tax", false),
        ]);
    let reactivate = Action::new("Reactivate", format!("{path}/reactivate")).asking(format!(
        "Lifts every hold on {name}. Invoices that are overdue stay owed, but are no longer chased."
    ));
    let suspend = Action::new("Suspend", format!("{path}/suspend"))
        .warning(format!(
            "{name} loses access now, and paying does not give it back. {}",
            fate("goes on")
        ))
        .taking([Field::reason()]);
    let cancel = Action::new("Cancel the tenant", format!("{path}/cancel"))
        .by(StaffRole::SuperAdmin)
        .warning(format!(
            "{name} loses access for good, and this cannot be undone. {}",
            fate("ends now, with no refund")
        ))
        .taking([
            Field::reason(),
            Field::number("retention_days", "Days until its personal data is erased")
                .holding(TenantCancellation::DEFAULT_DAYS),
        ]);
    let can_suspend = holds.iter().all(|hold| hold.kind != HoldKind::Manual);
    let all = [
        has_provisioning_failed.then_some(provision),
        Some(edit),
        Some(charge),
        (!holds.is_empty()).then_some(reactivate),
        can_suspend.then_some(suspend),
        Some(cancel),
    ];
    all.into_iter().flatten().collect()
}

pub async fn edit(visit: Visit) -> Result<Done> {
    let changed = |name| {
        Some(visit.raw(name).trim()).filter(|text| !text.is_empty() && visit.has_changed(name))
    };
    let edit: TenantEdit = visit.changes_with(json!({
        "external_id": visit.optional::<String>("external_id")?,
        "settings": { "locale": changed("locale"), "timezone": changed("timezone") },
    }))?;
    tenants::edit(&visit.billing, visit.id()?, edit.into(), &visit.cause).await?;
    Done::saying("The tenant is saved.")
}

pub fn editing_profile(tenant: &Tenant) -> Action {
    let field = |name, label: &str, value: &Option<String>| {
        Field::text(name, label).holding(value.as_deref().unwrap_or_default())
    };
    Action::new(
        "Edit the billing profile",
        format!("/console/tenants/{}/profile", tenant.id),
    )
    .asking("For the invoices and the mail from now on.")
    .editing([
        field("legal_name", "Legal name", &tenant.profile.legal_name),
        field("document", "Tax id", &tenant.profile.document),
        field("email", "E-mail, if not the owners'", &tenant.profile.email),
        Field::text("cc", "Copies to, with commas between").holding(tenant.profile.cc.join(", ")),
        field("phone", "Phone", &tenant.profile.phone),
        field(
            "purchase_order",
            "Purchase order",
            &tenant.profile.purchase_order,
        ),
        field(
            "days_until_due",
            "Days until an invoice is due, if not the default",
            &tenant.profile.days_until_due.map(|days| days.to_string()),
        ),
    ])
}

pub async fn edit_profile(visit: Visit) -> Result<Done> {
    let blank = [
        "legal_name",
        "document",
        "email",
        "phone",
        "purchase_order",
        "days_until_due",
    ]
    .into_iter()
    .filter(|name| visit.raw(name).is_empty());
    let cc = Value::from_iter(
        visit
            .raw("cc")
            .split([',', ';', ' '])
            .filter(|address| !address.is_empty()),
    );
    save_profile(
        &visit,
        blank
            .map(|name| (name, Value::Null))
            .chain([("cc", cc)])
            .collect(),
    )
    .await
}

/// `known` has the fields that the form does not hold as the API has them.
pub async fn save_profile(visit: &Visit, known: Value) -> Result<Done> {
    let edit: BillingProfileEdit = visit.changes_with(known)?;
    let warning = tenants::profile::edit(
        &visit.billing,
        visit.id()?,
        edit.into(),
        Actor::Staff,
        &visit.cause,
    )
    .await?;
    Done::saying(format!(
        "The billing profile is saved. {}",
        warning.unwrap_or_default()
    ))
}

pub async fn charge(visit: Visit) -> Result<Done> {
    let charge: ChargeRequest = visit.body::<NewCharge>()?.into();
    let amount = money(
        charge
            .currency
            .to_minor_units(charge.amount)
            .unwrap_or_default(),
        charge.currency,
    );
    let outcome = invoices::charge(&visit.billing, visit.id()?, charge, &visit.once()?).await?;
    let fate = if outcome.value.is_some() {
        "is invoiced now"
    } else {
        "goes on the next invoice"
    };
    Done::once_confirmed(&outcome, &format!("{amount} {fate}."))
}

pub fn pending_items(view @ TenantView { tenant, .. }: &TenantView) -> Table {
    let rows = view.pending_items().map(|pending| {
        let amount = Cell::money(pending.money.amount, pending.money.currency);
        let remove = Action::new(
            "Remove",
            format!("/console/tenants/{}/pending-items", tenant.id),
        )
        .warning(format!(
            "{} goes on no invoice of {}. This cannot be undone.",
            amount.text, tenant.name
        ))
        .taking([Field::hidden("item_id", pending.id)]);
        row![
            pending.description,
            amount,
            Cell::buttons(pending.is_removable.then_some(remove))
        ]
    });
    Table::new(&["Description", "#Amount", ""], rows).titled("For the next invoice")
}

pub async fn remove_pending_item(visit: Visit) -> Result<Done> {
    invoices::remove_pending_item(
        &visit.billing,
        visit.id()?,
        visit.required("item_id")?,
        &visit.cause,
    )
    .await?;
    Done::saying("The line is removed.")
}

pub async fn provision(visit: Visit) -> Result<Done> {
    tenants::provisioning::restart(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("Its setup goes on.")
}

pub async fn suspend(visit: Visit) -> Result<Done> {
    let WithReason { reason } = visit.body()?;
    tenants::suspend(&visit.billing, visit.id()?, reason.into(), &visit.cause).await?;
    Done::saying("The tenant is suspended.")
}

pub async fn reactivate(visit: Visit) -> Result<Done> {
    tenants::reactivate(&visit.billing, visit.id()?, &visit.cause).await?;
    Done::saying("Every hold is lifted.")
}

pub async fn cancel(visit: Visit) -> Result<Done> {
    let TenantCancellation {
        reason,
        retention_days,
    } = visit.body()?;
    let retention_days = retention_days.unwrap_or(TenantCancellation::DEFAULT_DAYS);
    let outcome = tenants::cancel(
        &visit.billing,
        visit.id()?,
        reason.into(),
        retention_days,
        &visit.cause,
    )
    .await?;
    Done::once_confirmed(&outcome, "The tenant is canceled.")
}
