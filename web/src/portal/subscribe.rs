//! Ordering a plan, for a tenant that has none.

use std::sync::Arc;

use dunlin_billing::catalog::plans;
use dunlin_billing::gateways::gateway_choice::{self, PaymentRequest};
use dunlin_billing::subscriptions::{self, NewSubscription, SubscriptionPreview};
use dunlin_domain::account::TermsRequest;
use dunlin_domain::catalog::Price;
use dunlin_domain::customer::{EuVat, ProfileEdit};
use dunlin_domain::gateway::Biller;
use dunlin_domain::portal::{PortalFeature, PortalPage};
use dunlin_domain::role::Actor;
use dunlin_domain::{Error, Reason, Result};
use serde_json::json;

use super::view::{Card, Done, Field, Form, Input, Page, Part, Row};
use super::visit::{Visit, say};
use super::{prices, problems, summary};

/// The fields that name a price.
pub const PRICE: [&str; 3] = ["plan", "cycle", "currency"];
const MAX_SEATS: i64 = 1_000_000;

fn takes_vat_id(visit: &Visit) -> bool {
    visit.company.eu_vat != EuVat::Off
        && visit.tenant().profile.vat_id.is_none()
        && visit.may(PortalFeature::BillingDetails)
}

async fn request(visit: &Visit) -> Result<NewSubscription> {
    let (billing, profile) = (&visit.billing, &visit.tenant().profile);
    let with_country = |country: String| {
        let mut address = profile
            .address
            .clone()
            .filter(|address| address.is_object())
            .unwrap_or(json!({}));
        address["country"] = country.into();
        Some(address)
    };
    let edit = ProfileEdit {
        address: visit
            .optional("address.country")?
            .filter(|_| visit.tenant().known_country().is_none())
            .map(with_country),
        vat_id: visit
            .optional("vat_id")?
            .filter(|_| takes_vat_id(visit))
            .map(Some),
        document: visit
            .optional("document")?
            .filter(|_| visit.tenant().invoiced_as().document.is_none())
            .map(Some),
        ..ProfileEdit::default()
    };
    let quantity = Some(visit.optional("quantity")?.unwrap_or(1))
        .filter(|seats| (1..=MAX_SEATS).contains(seats));
    // Such a gateway's own subscriptions need a card's token, which only a script can make.
    let takes_token = gateway_choice::default(billing, &billing.pool)
        .await?
        .can()
        .charge_card_token;
    Ok(NewSubscription {
        plan_id: visit.required("plan")?,
        billing_cycle: visit.optional("cycle")?,
        currency: visit.optional("currency")?,
        quantity: quantity.ok_or(Error::invalid("quantity", "Is out of range."))?,
        renews: true,
        payment: PaymentRequest {
            gateway: None,
            biller: takes_token.then_some(Biller::Dunlin),
            method: None,
            card_token: None,
            return_url: Some(
                visit
                    .visitor
                    .pass
                    .return_url
                    .clone()
                    .unwrap_or(visit.url_of(PortalPage::Home)),
            ),
            actor: Actor::Customer,
            leaves_credit: false,
            ip_address: None,
        },
        terms: TermsRequest {
            coupon: visit
                .optional("coupon")?
                .filter(|_| visit.may(PortalFeature::Coupons)),
            ..TermsRequest::default()
        },
        profile: (edit.address.is_some() || edit.vat_id.is_some() || edit.document.is_some())
            .then_some(edit),
        quote: None,
    })
}

/// What the tenant has not said yet, and what may change the total.
async fn questions(visit: &Visit, price: &Price) -> Result<Vec<Field>> {
    let (billing, tenant) = (&visit.billing, visit.tenant());
    let needs_tax_id = gateway_choice::default(billing, &billing.pool)
        .await?
        .can()
        .needs_tax_id;
    let needs_country = tenant.known_country().is_none()
        && dunlin_billing::tax::is_on(billing, &billing.pool).await?;
    let fields = [
        price
            .counts_seats()
            .then(|| visit.field("quantity", Input::Number).holding(1)),
        needs_country.then(|| visit.country_field()),
        takes_vat_id(visit).then(|| visit.line("vat_id")),
        (needs_tax_id && tenant.invoiced_as().document.is_none())
            .then(|| visit.line("document").required()),
        visit
            .may(PortalFeature::Coupons)
            .then(|| visit.line("coupon")),
    ];
    Ok(visit.filled_in(fields.into_iter().flatten()))
}

pub async fn show(visit: Arc<Visit>) -> Result<Done> {
    visit.require(PortalFeature::ChangePlan)?;
    let plan_id = visit.required("plan")?;
    let catalog = plans::find(&visit.billing, plan_id).await?;
    let entry = catalog
        .offer(plan_id, Actor::Customer)
        .map_err(|_| Error::NotFound("Plan"))?;
    let price = entry
        .version
        .prices
        .choose(visit.optional("cycle")?, visit.optional("currency")?)?;
    let questions = questions(&visit, price).await?;
    let (has_questions, update) = (
        !questions.is_empty(),
        visit
            .form("update-total")
            .taking(visit.carried_along(&PRICE))
            .taking(questions),
    );
    let preview = async {
        subscriptions::preview_subscription(
            &visit.billing,
            visit.tenant().id,
            &request(&visit).await?,
            &visit.cause(),
        )
        .await
    };
    let (page, order) = (
        Page::new(say!(visit, "subscribe", plan = entry.plan.name)),
        prices::card(&visit, entry, price),
    );
    match preview.await {
        Ok(preview) => {
            // One form, so that nothing that was typed is left behind.
            let confirm = Form {
                preview_label: has_questions.then_some(update.label),
                fields: update.fields,
                ..visit.form("subscribe")
            };
            page.with([
                order,
                total(&visit, price, &preview)
                    .with(confirm.taking([Field::hidden("quote", preview.quote())])),
            ])
        }
        Err(error) if error.reason() == Reason::CountryRequired => {
            page.with([order.with(problems::explain(&visit, &error)).with(update)])
        }
        Err(error) => Page {
            problem: Some(problems::explain(&visit, &error)),
            ..page
        }
        .with([order.with(update)]),
    }
    .show()
}

fn total(visit: &Visit, price: &Price, preview: &SubscriptionPreview) -> Card {
    let (currency, due_now) = (price.currency, preview.due_now());
    // A gateway's first invoice is of one period.
    let shown = if preview.invoice.is_none() && preview.trial_days == 0 {
        preview.amount
    } else {
        due_now
    };
    let discount = preview
        .discount
        .as_ref()
        .map(|discount| summary::discount(visit, discount, currency));
    let (lines, credit) = preview.invoice.as_ref().map_or((Vec::new(), 0), |invoice| {
        (
            summary::lines(visit, &invoice.lines, currency),
            invoice.credit_applied,
        )
    });
    let credit = (credit > 0).then(|| {
        Row::new(
            visit.locale.text("invoice-credit-applied"),
            visit.money(-credit, currency),
        )
    });
    Card::new(say!(visit, "due-now"))
        .with(Part::Figure(visit.money(shown, currency)))
        .with_rows(lines.into_iter().chain(credit).chain(discount))
        .with_all((preview.trial_days > 0).then(|| say!(visit, "trial", days = preview.trial_days)))
        .with(say!(
            visit,
            "from-then-on",
            price = prices::per_cycle(visit, preview.amount, currency, Some(price.billing_cycle))
        ))
        .classed("half")
}

pub async fn act(visit: Arc<Visit>) -> Result<Done> {
    if visit.raw("do") != "subscribe" || visit.is_checked("preview") {
        return show(visit).await;
    }
    let cause = visit.acting(PortalFeature::ChangePlan)?;
    let new = NewSubscription {
        quote: Some(visit.required("quote")?),
        ..request(&visit).await?
    };
    let Some(id) = subscriptions::subscribe(&visit.billing, visit.tenant().id, &new, &cause)
        .await?
        .value
    else {
        return Ok(Done::At(PortalPage::Home.path(), "pending"));
    };
    let payment_url = subscriptions::find(&visit.billing, id).await?.payment_url;
    Ok(payment_url.map_or(Done::At(PortalPage::Home.path(), "subscribed"), Done::Leave))
}
