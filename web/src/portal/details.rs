//! Whom invoices are made out to.

use std::sync::Arc;

use dunlin_api::platform::profile::BillingProfileEdit;
use dunlin_billing::customers::tenants::profile;
use dunlin_domain::Result;
use dunlin_domain::customer::{ProfileEdit, VatIdStatus};
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_domain::role::Actor;

use super::view::{Card, Done, Field, Input, Page, Row};
use super::visit::{Visit, say};
use crate::parts::address;

pub async fn show(visit: Arc<Visit>) -> Result<Done> {
    let own = visit.tenant().invoiced_as();
    let address = address::fields(own.address.as_ref()).map(|field| match field.name.as_str() {
        "address.country" => visit.country_field().holding_any(&own.country),
        name => visit.line(name).holding(&field.value),
    });
    let first = [
        visit.line("legal_name").holding_any(&own.legal_name),
        visit
            .field("email", Input::Line("email"))
            .holding_any(&own.email),
    ];
    let last = [
        ("vat_id", &own.vat_id),
        ("document", &own.document),
        ("purchase_order", &own.purchase_order),
    ]
    .map(|(name, value)| visit.line(name).holding_any(value));
    let fields = Vec::from_iter(first.into_iter().chain(address).chain(last));
    let card = match visit.may(PortalFeature::BillingDetails) {
        true => Card::untitled()
            .with(say!(visit, "details-text"))
            .with(visit.form("save").editing(fields)),
        false => Card::untitled().with_rows(
            fields
                .into_iter()
                .filter(|field| !field.value.is_empty())
                .map(|Field { label, value, .. }| Row::new(label, value)),
        ),
    };
    let rejected = (visit.tenant().vat_id_status == Some(VatIdStatus::Invalid))
        .then(|| say!(visit, "vat-id-rejected"));
    Page::new(say!(visit, PortalPage::Details))
        .with([Card::untitled().with_all(rejected).classed("warning"), card])
        .show()
}

pub async fn act(visit: Arc<Visit>) -> Result<Done> {
    let (cause, mut known) = (
        visit.acting(PortalFeature::BillingDetails)?,
        visit.cleared(),
    );
    if let Some(address) = address::typed(&visit) {
        known["address"] = address;
    }
    let edit = ProfileEdit::from(visit.changes_with::<BillingProfileEdit>(known)?);
    profile::edit(
        &visit.billing,
        visit.tenant().id,
        edit,
        Actor::Customer,
        &cause,
    )
    .await?;
    visit.back("saved")
}
