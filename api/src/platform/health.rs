use chrono::Utc;
use dunlin_billing::Billing;
use dunlin_billing::admin::operator::{self, Health};
use poem::web::Data;
use poem_openapi::payload::Json;
use poem_openapi::{ApiResponse, Enum, Object, OpenApi};

use super::Tag;
use crate::wire::{Moment, Wire};

pub struct Routes;

#[OpenApi(tag = "Tag::Operations")]
impl Routes {
    /// Check health
    ///
    /// `degraded` means that requests are served, but that no worker has been heard for 20 seconds.
    #[oai(path = "/api/v1/health", method = "get", operation_id = "getHealth")]
    async fn health(&self, billing: Data<&Billing>) -> HealthReply {
        let report = |status, database, queue| {
            let checks = HealthChecks {
                database,
                redis: database,
                queue,
            };
            Json(HealthReport {
                status,
                checks,
                timestamp: Wire(Utc::now()),
            })
        };
        match operator::health(&billing).await {
            Health::Healthy => HealthReply::Up(report(HealthStatus::Healthy, Check::Ok, Check::Ok)),
            Health::NoWorker => {
                HealthReply::Up(report(HealthStatus::Degraded, Check::Ok, Check::Failing))
            }
            Health::NoDatabase => HealthReply::Down(report(
                HealthStatus::Unhealthy,
                Check::Failing,
                Check::Failing,
            )),
        }
    }
}

#[derive(ApiResponse)]
enum HealthReply {
    /// Requests are being served.
    #[oai(status = 200)]
    Up(Json<HealthReport>),
    /// The database is unavailable.
    #[oai(status = 503)]
    Down(Json<HealthReport>),
}

#[derive(Object)]
struct HealthReport {
    status: HealthStatus,
    checks: HealthChecks,
    timestamp: Moment,
}

#[derive(Object)]
struct HealthChecks {
    database: Check,
    /// The same as `database`, which is where logins and queues live.
    redis: Check,
    queue: Check,
}

#[derive(Enum)]
#[oai(rename_all = "snake_case")]
enum HealthStatus {
    Healthy,
    Degraded,
    Unhealthy,
}

#[derive(Enum, Clone, Copy)]
#[oai(rename_all = "snake_case")]
enum Check {
    Ok,
    Failing,
}
