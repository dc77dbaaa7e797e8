//! What the customer portal offers, a look at a tenant's, and why payers cancel.

use dunlin_billing::catalog::{coupons, plans};
use dunlin_billing::portal::passes::{self, Pass};
use dunlin_billing::portal::{self, SettingsEdit};
use dunlin_domain::page::PageRequest;
use dunlin_domain::portal::{PortalFeature, PortalPage, RetentionOffer};
use dunlin_domain::{Error, Result};
use dunlin_reports::cancellations;
use strum::VariantArray;

use crate::console::serving::Done;
use crate::console::view::{Action, Cell, Facts, Field, Page, Table, counted, facts, row, words};
use crate::console::visit::Visit;

const COUPONS_OFFERED: i64 = 100;

fn label(feature: PortalFeature) -> &'static str {
    match feature {
        PortalFeature::ChangePlan => "Subscribing, and changing the plan",
        PortalFeature::ChangeItems => "Changing seats and add-ons",
        PortalFeature::Coupons => "Entering a coupon",
        PortalFeature::Spending => "Buying credit, the top-up and the cap",
        PortalFeature::PaymentMethods => "Payment methods",
        PortalFeature::BillingDetails => "Changing the billing details",
        PortalFeature::Members => "Members",
        PortalFeature::Cancel => "Cancelling",
        PortalFeature::SignIn => "Signing in by mail or password",
        PortalFeature::PricingPage => "The public pricing page",
    }
}

/// All that could be offered, each with its words.
async fn offers(
    visit: &Visit,
    chosen: Option<RetentionOffer>,
) -> Result<Vec<(RetentionOffer, String)>> {
    let pauses = (1..=12).map(|months| {
        (
            RetentionOffer::Pause { months },
            format!("A pause of {}", counted(months.into(), "month", "months")),
        )
    });
    let mut coupons = coupons::list(&visit.billing, None, PageRequest::first(COUPONS_OFFERED))
        .await?
        .items;
    coupons.retain(|coupon| coupon.is_active && chosen != Some(RetentionOffer::Coupon(coupon.id)));
    if let Some(RetentionOffer::Coupon(id)) = chosen {
        coupons.insert(0, coupons::find(&visit.billing, id).await?);
    }
    let catalog = plans::list(&visit.billing).await?;
    let plans = catalog.public().into_iter().map(|entry| {
        (
            RetentionOffer::Plan(entry.plan.id),
            format!("The plan {}", entry.plan.name),
        )
    });
    Ok(coupons
        .into_iter()
        .map(|coupon| {
            (
                RetentionOffer::Coupon(coupon.id),
                format!("The coupon {}", coupon.code),
            )
        })
        .chain(plans)
        .chain(pauses)
        .collect())
}

pub async fn show(visit: Visit) -> Result<Page> {
    let (settings, days) = (portal::settings(&visit.billing).await?, visit.days()?);
    let (offers, value) = (offers(&visit, settings.offer).await?, |offer| {
        serde_json::json!(offer).to_string()
    });
    let look = facts!("Look and offer",
        "Colour" => Cell::code(settings.color()),
        "Name and logo" => Cell::link("Company", "/console/company"),
        "Before cancelling" => offers.iter().find(|(offer, _)| Some(*offer) == settings.offer).map(|(_, words)| words),
        "For payers" => Cell::link("/portal", "/portal"),
        "For strangers" => Cell::link("/pricing", "/pricing"));
    let offer = Field::among(
        "offer",
        "Offer before cancelling, once for each tenant",
        offers
            .into_iter()
            .map(|(offer, words)| (value(offer), words)),
    );
    let editing_look = Action::new("Edit the look and the offer", "/console/portal").editing([
        Field::text("color", "Colour, such as #14614f").holding(settings.color()),
        offer
            .holding_any(&settings.offer.map(value))
            .blank_as("None"),
    ]);
    let features = PortalFeature::VARIANTS.iter().copied();
    let switches = Facts {
        title: "What is on".into(),
        entries: features
            .clone()
            .map(|feature| {
                (
                    label(feature),
                    Cell::badge(if settings.allows(feature) {
                        "on"
                    } else {
                        "off"
                    }),
                )
            })
            .collect(),
        actions: vec![
            Action::new("Choose what is on", "/console/portal").editing(features.map(|feature| {
                Field::checkbox(feature.into(), label(feature), settings.allows(feature))
            })),
        ],
    };
    let reasons = cancellations::by_reason(&visit.billing, days)
        .await?
        .into_iter()
        .map(|row| {
            row![
                row.reason.map_or("outside the portal".into(), words),
                row.total,
                row.offered,
                row.stayed,
                row.resumed
            ]
        });
    let comments = cancellations::comments(&visit.billing, days)
        .await?
        .into_iter()
        .map(|row| {
            row![
                visit.day(row.created_at),
                Cell::tenant(row.tenant_id, &row.tenant_name),
                words(row.reason),
                row.text
            ]
        });
    Ok(Page::new("Portal")
        .saying("Where customers serve themselves. A tenant's page opens its portal, to look at.")
        .with(switches)
        .with(look.offering([editing_look]))
        .with(visit.filters(Field::days()))
        .with(
            Table::new(
                &[
                    "Reason",
                    "#In all",
                    "#Got the offer",
                    "#Took it",
                    "#Took the cancellation back",
                ],
                reasons,
            )
            .titled("Why payers cancel")
            .or_else("Nobody has."),
        )
        .with_all(
            Table::new(&["Day", "Tenant", "Reason", "Comment"], comments)
                .titled("What they wrote")
                .unless_empty(),
        ))
}

/// Each of the two forms sends only its own fields.
pub async fn edit(visit: Visit) -> Result<Done> {
    let was_changed =
        |name: &str| !visit.raw(&format!("was.{name}")).is_empty() && visit.has_changed(name);
    let offer = visit
        .optional::<String>("offer")?
        .map(|text| serde_json::from_str(&text))
        .transpose()
        .map_err(|_| Error::invalid("offer", "Choose one from the list."))?;
    let edit = SettingsEdit {
        color: was_changed("color").then_some(visit.optional("color")?),
        features: PortalFeature::VARIANTS
            .iter()
            .filter(|feature| was_changed((*feature).into()))
            .map(|feature| (*feature, visit.is_checked(feature.into())))
            .collect(),
        offer: was_changed("offer").then_some(offer),
    };
    portal::edit_settings(&visit.billing, edit, &visit.cause).await?;
    Done::saying("The portal is saved.")
}

pub async fn view(visit: Visit) -> Result<Done> {
    let return_url = format!("/console/tenants/{}", visit.id()?);
    let pass = Pass {
        tenant_id: visit.id()?,
        is_read_only: true,
        return_url: Some(return_url),
        ..Pass::default()
    };
    let link = passes::create_link(&visit.billing, &pass, PortalPage::Home, &visit.cause).await?;
    // The console may be open under another name than the public one.
    Ok(Done::At(
        link.url.replacen(&visit.billing.identity.public_url, "", 1),
        String::new(),
    ))
}
