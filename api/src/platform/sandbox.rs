use dunlin_billing::admin::sandbox::{self, Destination};
use dunlin_domain::Error;
use poem_openapi::{Object, OpenApi};

use super::Tag;
use super::envelope::{Reply, reply};
use crate::access::{Admin, Support};
use crate::wire::{Body, Moment, Wire};

pub struct Routes;

#[OpenApi(prefix_path = "/api/v1/platform", tag = "Tag::Sandbox")]
impl Routes {
    /// Read the clock
    ///
    /// It follows real time until it is first moved, and then stands still between moves.
    /// - 404: This server is not a sandbox.
    #[oai(path = "/sandbox/clock", method = "get", operation_id = "getClock")]
    async fn get(&self, staff: Support) -> Reply<Clock> {
        reply(Clock {
            now: Wire(sandbox::clock(&staff.billing).await?),
        })
    }

    /// Move the clock
    ///
    /// Give `now` or `advance_days`. The clock stops wherever something falls due, and the reply
    /// comes when that work is done. It moves only forward, unless there is no tenant yet.
    /// - 404: This server is not a sandbox.
    #[oai(path = "/sandbox/clock", method = "post", operation_id = "moveClock")]
    async fn set(&self, staff: Admin, Body(body): Body<ClockMove>) -> Reply<Clock> {
        sandbox::clock(&staff.billing).await?;
        let destination = match (body.now, body.advance_days) {
            (Some(now), None) => Destination::At(now.0),
            (None, Some(days)) => Destination::DaysAhead(days),
            _ => return Err(Error::invalid("now", "Give either now or advance_days.").into()),
        };
        let now = sandbox::move_clock(
            &staff.billing,
            destination,
            body.jump.unwrap_or(false),
            &staff.cause,
        )
        .await?;
        reply(Clock { now: Wire(now) })
    }
}

#[derive(Object)]
pub struct ClockMove {
    pub now: Option<Moment>,
    #[oai(validator(minimum(value = "0"), maximum(value = "3660")))]
    pub advance_days: Option<i64>,
    /// Go in one step, as time does during an outage.
    pub jump: Option<bool>,
}

#[derive(Object)]
struct Clock {
    now: Moment,
}
