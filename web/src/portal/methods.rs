//! Saved methods. A card is only ever entered on its gateway's page.

use std::sync::Arc;

use dunlin_billing::collection::methods;
use dunlin_billing::subscriptions::checkout;
use dunlin_domain::gateway::{Biller, Gateway};
use dunlin_domain::payments::SavedMethod;
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_domain::{Error, Result};

use super::view::{Card, Done, Field, Page, Row};
use super::visit::{Visit, say};

/// The gateway that bills the subscription, and so keeps its method.
fn biller(visit: &Visit) -> Option<Gateway> {
    visit
        .subscription
        .as_ref()
        .map(|view| view.subscription.gateway)
        .filter(|gateway| gateway.biller() == Biller::Gateway)
}

/// The subscription's own gateway if a method can be saved there without paying, and else any that takes its currency.
fn saver(visit: &Visit) -> Option<Gateway> {
    let own = visit.subscription.as_ref().map(|view| &view.subscription);
    let able = visit
        .billing
        .config
        .gateways
        .callable()
        .into_iter()
        .filter(|gateway| {
            gateway.can().save_without_paying && own.is_none_or(|own| gateway.takes(own.currency))
        });
    able.min_by_key(|gateway| own.and_then(|own| own.collects_at) != Some(*gateway))
}

fn row(visit: &Visit, method: &SavedMethod) -> Row {
    let state = if !method.is_usable() {
        say!(visit, "unusable")
    } else if method.is_default {
        say!(visit, "default")
    } else {
        String::new()
    };
    let names = [
        (method.is_usable() && !method.is_default).then_some("make-default"),
        Some("remove"),
    ]
    .into_iter()
    .flatten();
    Row::new(method.label(), state)
        .noting(method.expires_on.map(|day| {
            format!(
                "{} {}",
                visit.locale.text("invoice-valid-until"),
                visit.locale.day(day)
            )
        }))
        .offering(
            names
                .filter(|_| visit.may(PortalFeature::PaymentMethods))
                .map(|name| {
                    visit
                        .form(name)
                        .taking([Field::hidden("method", method.id)])
                }),
        )
}

pub async fn show(visit: Arc<Visit>) -> Result<Done> {
    visit.require_on(PortalFeature::PaymentMethods)?;
    let (saved, may_act) = (
        methods::list(&visit.billing, visit.tenant().id).await?,
        visit.may(PortalFeature::PaymentMethods),
    );
    let (text, form) = match biller(&visit) {
        Some(gateway) if gateway.can().run_subscriptions => ("methods-at-gateway", Some("manage")),
        Some(_) => ("methods-fixed", None),
        None if saver(&visit).is_none() => ("methods-by-paying", None),
        None => (
            if saved.is_empty() {
                "no-methods"
            } else {
                "methods-text"
            },
            Some("add-method"),
        ),
    };
    let card = Card::untitled()
        .with(say!(visit, text))
        .with_rows(saved.iter().map(|method| row(&visit, method)))
        .with_all(form.filter(|_| may_act).map(|name| visit.form(name)));
    Page::new(say!(visit, PortalPage::PaymentMethods))
        .with([card])
        .show()
}

pub async fn act(visit: Arc<Visit>) -> Result<Done> {
    let (billing, tenant_id, cause) = (
        &visit.billing,
        visit.tenant().id,
        visit.acting(PortalFeature::PaymentMethods)?,
    );
    let return_url = visit.url_of(PortalPage::PaymentMethods);
    match (visit.raw("do"), saver(&visit)) {
        ("manage", _) => checkout::portal(billing, tenant_id, Some(&return_url))
            .await
            .map(Done::Leave),
        ("add-method", Some(gateway)) => {
            methods::begin_setup(billing, tenant_id, gateway, Some(return_url), &cause)
                .await
                .map(Done::Leave)
        }
        ("make-default", _) => {
            methods::make_default(billing, tenant_id, visit.required("method")?, &cause)
                .await
                .and(visit.back("saved"))
        }
        ("remove", _) => methods::remove(billing, tenant_id, visit.required("method")?, &cause)
            .await
            .and(visit.back("saved")),
        _ => Err(Error::NotFound("Page")),
    }
}
