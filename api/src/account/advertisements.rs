use dunlin_billing::customers::quotas::{self, ResourceKey};
use dunlin_domain::customer::{Excess, Resource};
use dunlin_domain::page::PageRequest;
use poem_openapi::param::{Path, Query};
use poem_openapi::payload::Json;
use poem_openapi::{ApiResponse, Object, OpenApi};
use uuid::Uuid;

use super::{ActingMember, Member, Tag, missing};
use crate::error::ApiError;
use crate::wire::{Counted, Moment, Open, PageNumber, Text, Wire};

const KIND: &str = "advertisements";

pub struct Routes;

#[OpenApi(prefix_path = "/v1/advertisements", tag = "Tag::Advertisements")]
impl Routes {
    /// List the advertisements that the plan's limits have paused
    ///
    /// Oldest first.
    /// - 404: The user has no account.
    #[oai(
        path = "/paused-by-application",
        method = "get",
        operation_id = "listPausedAdvertisements"
    )]
    async fn paused(
        &self,
        member: Member,
        #[oai(name = "accountId")] account_id: Query<Option<Uuid>>,
        page: Query<Option<PageNumber>>,
        limit: Query<Option<Wire<Counted<100, 10>>>>,
    ) -> Result<Json<Advertisements>, ApiError> {
        let request = PageRequest::new(Counted::or_default(page.0), Counted::or_default(limit.0));
        let found = async {
            quotas::list(
                &member.billing,
                member.tenant(account_id.0).await?,
                KIND,
                Some(true),
                request,
            )
            .await
        };
        let found = found
            .await
            .map_err(missing("notfound.account.do.not.exists"))?;
        let total_pages = found.page_count();
        Ok(Json(Advertisements {
            meta: Paging {
                page: request.number,
                limit: request.size,
                total_items: found.total,
                total_pages,
            },
            items: found.items.into_iter().map(advertisement).collect(),
        }))
    }

    /// Reactivate a paused advertisement
    #[oai(
        path = "/:id/reactivate",
        method = "post",
        operation_id = "reactivateAdvertisement"
    )]
    async fn reactivate(
        &self,
        member: ActingMember,
        id: Path<Text>,
        #[oai(name = "accountId")] account_id: Query<Option<Uuid>>,
    ) -> Result<Reactivation, ApiError> {
        let found = async {
            let key = ResourceKey {
                tenant_id: member.tenant(account_id.0).await?,
                kind: KIND,
                external_id: &String::from(id.0),
            };
            quotas::reactivate(&member.billing, key, &member.cause).await
        };
        let resource = found
            .await
            .map_err(missing("notfound.advertisement.do.not.exists"))?;
        Ok(match resource.excess {
            Some(excess) => Reactivation::Refused(Json(excess.into())),
            None => Reactivation::Done(Json(Reactivated {
                message: "The advertisement is active.".into(),
                advertisement: advertisement(resource),
            })),
        })
    }
}

#[derive(Object)]
struct Advertisements {
    items: Vec<Open<Advertisement>>,
    meta: Paging,
}

#[derive(Object)]
#[oai(rename_all = "camelCase")]
struct Paging {
    page: i64,
    limit: i64,
    total_items: i64,
    total_pages: i64,
}

/// Its attributes are fields as well.
#[derive(Object)]
#[oai(rename_all = "camelCase", skip_serializing_if_is_none)]
struct Advertisement {
    id: String,
    /// `ACTIVE` or `PAUSED_BY_APPLICATION`.
    status: String,
    /// `EXCESS_PHOTOS` or `ADVERTISEMENT_LIMIT`. Another count than photos gives `EXCESS_<COUNT>`.
    pause_reason: Option<String>,
    photos: Option<i64>,
    max_photos: Option<i64>,
    created_at: Moment,
}

fn advertisement(resource: Resource) -> Open<Advertisement> {
    let excess = resource.excess.as_ref();
    let reason = |excess: &Excess| {
        excess
            .count
            .as_ref()
            .map_or("ADVERTISEMENT_LIMIT".into(), |count| {
                format!("EXCESS_{}", count.to_uppercase())
            })
    };
    let known = Advertisement {
        status: excess.map_or("ACTIVE", |_| "PAUSED_BY_APPLICATION").into(),
        pause_reason: excess.map(reason),
        photos: resource.counts.0.get("photos").copied(),
        max_photos: excess
            .filter(|excess| is_of_photos(excess))
            .map(|excess| excess.limit),
        id: resource.external_id,
        created_at: Wire(resource.created_at),
    };
    Open {
        known,
        all: resource.attributes.as_object().cloned().unwrap_or_default(),
    }
}

fn is_of_photos(excess: &Excess) -> bool {
    excess.count.as_deref() == Some("photos")
}

#[derive(ApiResponse)]
enum Reactivation {
    /// Done.
    #[oai(status = 200)]
    Done(Json<Reactivated>),
    /// It has too many photos, or too many others are active.
    #[oai(status = 400)]
    Refused(Json<OverLimit>),
}

#[derive(Object)]
struct Reactivated {
    message: String,
    advertisement: Open<Advertisement>,
}

#[derive(Object)]
#[oai(rename_all = "camelCase", skip_serializing_if_is_none)]
struct OverLimit {
    message: String,
    /// `invalid.advertisement.excess.photos` or `invalid.advertisement.limit.reached`.
    error: String,
    max_photos: Option<i64>,
    current_photos: Option<i64>,
    max_advertisements: Option<i64>,
    current_active: Option<i64>,
}

impl From<Excess> for OverLimit {
    fn from(excess: Excess) -> Self {
        let (
            of_photos,
            of_kind,
            Excess {
                count,
                limit,
                current,
            },
        ) = (is_of_photos(&excess), excess.count.is_none(), excess);
        let (error, message) = match count {
            Some(count) => (
                format!("excess.{count}"),
                format!("It has {current} {count}, and the plan allows {limit}."),
            ),
            None => (
                "limit.reached".into(),
                format!("The plan allows {limit} active advertisements."),
            ),
        };
        Self {
            message,
            error: format!("invalid.advertisement.{error}"),
            max_photos: of_photos.then_some(limit),
            current_photos: of_photos.then_some(current),
            max_advertisements: of_kind.then_some(limit),
            current_active: of_kind.then_some(current),
        }
    }
}
