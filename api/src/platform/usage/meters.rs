use dunlin_billing::usage::meters;
use dunlin_domain::usage::{self, Aggregation};
use poem_openapi::param::Path;
use poem_openapi::types::MaybeUndefined;
use poem_openapi::{Object, OpenApi};

use crate::access::{Admin, Support};
use crate::error::ApiError;
use crate::platform::Tag;
use crate::platform::envelope::{Created, Reply, created, reply, reply_all};
use crate::wire::{Body, Choice, Moment, Slug, Text, Wire, edited};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Usage")]
impl Routes {
    /// List meters
    #[oai(path = "/meters", method = "get", operation_id = "listMeters")]
    async fn list(&self, staff: Support) -> Reply<Vec<Meter>> {
        reply_all(meters::list(&staff.billing).await?)
    }

    /// Create a meter
    ///
    /// It also counts the events that have arrived before it.
    ///
    /// - 409: The key is taken.
    #[oai(path = "/meters", method = "post", operation_id = "createMeter")]
    async fn create(
        &self,
        staff: Admin,
        Body(body): Body<NewMeter>,
    ) -> Result<Created<Meter>, ApiError> {
        created(meters::create(&staff.billing, body.into(), &staff.cause).await?)
    }

    /// Change a meter
    ///
    /// What is absent stays as it is.
    ///
    /// - 409: A plan prices it, so only its name can change.
    #[oai(path = "/meters/:key", method = "put", operation_id = "updateMeter")]
    async fn edit(
        &self,
        staff: Admin,
        key: Path<Text>,
        Body(body): Body<MeterEdit>,
    ) -> Reply<Meter> {
        reply(
            meters::edit(
                &staff.billing,
                &String::from(key.0),
                body.into(),
                &staff.cause,
            )
            .await?,
        )
    }
}

#[derive(Object)]
pub struct NewMeter {
    key: Slug,
    name: Text,
    /// The name of the events that it reads.
    event: Text,
    aggregation: Choice<Aggregation>,
    /// The property of theirs that it reads. Every aggregation but `count` needs one.
    property: Option<Text>,
}

impl From<NewMeter> for meters::NewMeter {
    fn from(body: NewMeter) -> Self {
        Self {
            key: body.key.into(),
            name: body.name.into(),
            event: body.event.into(),
            aggregation: body.aggregation.0,
            property: body.property.map(Into::into),
        }
    }
}

#[derive(Object)]
pub struct MeterEdit {
    name: Option<Text>,
    event: Option<Text>,
    aggregation: Option<Choice<Aggregation>>,
    property: MaybeUndefined<Text>,
}

impl From<MeterEdit> for meters::MeterEdit {
    fn from(body: MeterEdit) -> Self {
        Self {
            name: body.name.map(Into::into),
            event: body.event.map(Into::into),
            aggregation: body.aggregation.map(Choice::into_inner),
            property: edited(body.property),
        }
    }
}

#[derive(Object)]
struct Meter {
    key: String,
    name: String,
    event: String,
    aggregation: Choice<Aggregation>,
    property: Option<String>,
    created_at: Moment,
}

impl From<usage::Meter> for Meter {
    fn from(meter: usage::Meter) -> Self {
        Self {
            key: meter.key,
            name: meter.name,
            event: meter.event,
            aggregation: Choice(meter.aggregation),
            property: meter.property,
            created_at: Wire(meter.created_at),
        }
    }
}
