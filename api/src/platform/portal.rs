use dunlin_billing::portal::passes::{self, Pass};
use dunlin_billing::portal::{self, SettingsEdit};
use dunlin_domain::portal::{
    CancellationReason, OfferKind, PortalFeature, PortalPage, RetentionOffer,
};
use dunlin_domain::{Error, Result};
use dunlin_reports::cancellations;
use poem_openapi::param::{Path, Query};
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};
use strum::VariantArray;
use uuid::Uuid;

use super::Tag;
use super::envelope::{Created, NamedRef, Reply, created, from_and_to, reply};
use crate::access::{Admin, OfTenant, Owner, Support};
use crate::error::ApiError;
use crate::wire::{Body, Choice, Day, Moment, PageUrl, Text, Wire, edited};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Portal")]
impl Routes {
    /// Get a link to a tenant's portal
    ///
    /// For fifteen minutes it lets whoever has it in, as an owner of this tenant alone. Ask for it when your user clicks, and redirect them.
    ///
    /// - 409: The tenant is erased.
    #[oai(
        path = "/tenants/:id/portal-links",
        method = "post",
        operation_id = "createPortalLink"
    )]
    async fn link(
        &self,
        owner: Owner<OfTenant>,
        id: Path<Uuid>,
        Body(body): Body<NewPortalLink>,
    ) -> Result<Created<PortalLink>, ApiError> {
        let pass = Pass {
            tenant_id: id.0,
            user_id: (!owner.is_staff()).then_some(owner.caller.id),
            is_read_only: body.read_only.unwrap_or(false),
            return_url: body.return_url.map(String::from),
            ..Pass::default()
        };
        let link = passes::create_link(
            &owner.billing,
            &pass,
            body.page.map_or(PortalPage::Home, Choice::into_inner),
            &owner.cause,
        )
        .await?;
        created(PortalLink {
            url: link.url,
            expires_at: Wire(link.expires_at),
        })
    }

    /// Get the portal's settings
    #[oai(
        path = "/portal-settings",
        method = "get",
        operation_id = "getPortalSettings"
    )]
    async fn settings(&self, staff: Support) -> Reply<PortalSettings> {
        reply(portal::settings(&staff.billing).await?)
    }

    /// Change the portal's settings
    ///
    /// What is absent stays as it is, and `null` removes.
    #[oai(
        path = "/portal-settings",
        method = "put",
        operation_id = "updatePortalSettings"
    )]
    async fn edit(
        &self,
        staff: Admin,
        Body(body): Body<PortalSettingsEdit>,
    ) -> Reply<PortalSettings> {
        reply(portal::edit_settings(&staff.billing, body.try_into()?, &staff.cause).await?)
    }

    /// Get why payers cancel
    ///
    /// `from` and `to` are days in the company's time zone, and are included.
    #[oai(
        path = "/reports/cancellations",
        method = "get",
        operation_id = "getCancellationsReport"
    )]
    async fn cancellations(
        &self,
        staff: Support,
        from: Query<Option<Day>>,
        to: Query<Option<Day>>,
    ) -> Reply<CancellationsReport> {
        let days = from_and_to(from, to)?;
        let reasons = cancellations::by_reason(&staff.billing, days)
            .await?
            .into_iter()
            .map(|row| ReasonCount {
                reason: row.reason.map(Choice),
                total: row.total,
                offered: row.offered,
                stayed: row.stayed,
                resumed: row.resumed,
            });
        let comments = cancellations::comments(&staff.billing, days)
            .await?
            .into_iter()
            .map(|row| CancellationComment {
                tenant: NamedRef {
                    id: row.tenant_id,
                    name: row.tenant_name,
                },
                reason: Choice(row.reason),
                text: row.text,
                created_at: Wire(row.created_at),
            });
        reply(CancellationsReport {
            reasons: reasons.collect(),
            comments: comments.collect(),
        })
    }
}

#[derive(Object)]
struct NewPortalLink {
    /// Where the portal leads back to.
    return_url: Option<PageUrl>,
    /// The one to open, by default `home`.
    page: Option<Choice<PortalPage>>,
    /// For a user of yours who is not an owner. By default false.
    read_only: Option<bool>,
}

#[derive(Object)]
struct PortalLink {
    url: String,
    expires_at: Moment,
}

/// What a payer is offered before cancelling. Give the one field that goes with its `kind`.
#[derive(Object)]
struct PortalOffer {
    kind: Choice<OfferKind>,
    /// Of a pause.
    #[oai(validator(minimum(value = "1"), maximum(value = "12")))]
    months: Option<i32>,
    coupon_id: Option<Uuid>,
    /// A public plan. It is offered to those who pay more.
    plan_id: Option<Uuid>,
}

#[derive(Object)]
pub struct PortalSettingsEdit {
    /// Of the buttons, such as `#14614f`.
    color: MaybeUndefined<Text>,
    /// All others are on.
    disabled: Option<Vec<Choice<PortalFeature>>>,
    offer: MaybeUndefined<PortalOffer>,
}

impl TryFrom<PortalSettingsEdit> for SettingsEdit {
    type Error = Error;

    fn try_from(body: PortalSettingsEdit) -> Result<Self> {
        let read =
            |offer: PortalOffer| match (offer.kind.0, offer.months, offer.coupon_id, offer.plan_id)
            {
                (OfferKind::Pause, Some(months), None, None) => {
                    Ok(RetentionOffer::Pause { months })
                }
                (OfferKind::Coupon, None, Some(id), None) => Ok(RetentionOffer::Coupon(id)),
                (OfferKind::Plan, None, None, Some(id)) => Ok(RetentionOffer::Plan(id)),
                _ => Err(Error::invalid(
                    "offer",
                    "A pause takes months, a coupon takes coupon_id and a plan takes plan_id.",
                )),
            };
        let switches = |disabled: Vec<Choice<PortalFeature>>| {
            PortalFeature::VARIANTS
                .iter()
                .map(|feature| (*feature, disabled.iter().all(|off| off.0 != *feature)))
                .collect()
        };
        Ok(Self {
            color: edited(body.color),
            features: body.disabled.map(switches).unwrap_or_default(),
            offer: edited::<_, PortalOffer>(body.offer)
                .map(|offer| offer.map(read).transpose())
                .transpose()?,
        })
    }
}

#[derive(Object)]
struct PortalSettings {
    color: String,
    disabled: Vec<Choice<PortalFeature>>,
    offer: Option<PortalOffer>,
}

impl From<dunlin_domain::portal::PortalSettings> for PortalSettings {
    fn from(settings: dunlin_domain::portal::PortalSettings) -> Self {
        let show = |offer: RetentionOffer| {
            let (months, coupon_id, plan_id) = match offer {
                RetentionOffer::Pause { months } => (Some(months), None, None),
                RetentionOffer::Coupon(id) => (None, Some(id), None),
                RetentionOffer::Plan(id) => (None, None, Some(id)),
            };
            PortalOffer {
                kind: Choice(offer.kind()),
                months,
                coupon_id,
                plan_id,
            }
        };
        Self {
            color: settings.color().into(),
            offer: settings.offer.map(show),
            disabled: settings.disabled.into_iter().map(Choice).collect(),
        }
    }
}

#[derive(Object)]
struct CancellationsReport {
    /// The most frequent first.
    reasons: Vec<ReasonCount>,
    /// The latest hundred.
    comments: Vec<CancellationComment>,
}

#[derive(Object)]
struct ReasonCount {
    /// Empty for subscriptions that were canceled outside the portal.
    reason: Option<Choice<CancellationReason>>,
    /// Those who canceled, and those who took the offer instead.
    total: i64,
    offered: i64,
    /// Those who took the offer.
    stayed: i64,
    /// Those who canceled, and then took it back.
    resumed: i64,
}

#[derive(Object)]
struct CancellationComment {
    tenant: NamedRef,
    reason: Choice<CancellationReason>,
    text: String,
    created_at: Moment,
}
