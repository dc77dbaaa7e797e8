//! When each schedule runs.

use anyhow::Result;
use dunlin_billing::admin::schedules;
use dunlin_billing::gateway_sync::polling::PollGateway;
use dunlin_billing::gateway_sync::resync::{self, ResyncEvents};
use dunlin_domain::gateway::Gateway;
use dunlin_domain::time::Zone;
use dunlin_gateways::Accounts;
use dunlin_queue::NewJob;
use dunlin_queue::schedule::{Cron, Schedule};

use super::Environment;

const PREFIX: &str = "DUNLIN_SCHEDULE_";
const RESYNC_INTERVAL: &str = "WEBHOOK_SYNC_INTERVAL_MINUTES";

pub fn all(environment: &Environment, zone: Zone, gateways: &Accounts) -> Result<Vec<Schedule>> {
    let (mut defaults, resync_cron) = (schedules::built_in()?, resync_cron(environment)?);
    if gateways.client(Gateway::Stripe).is_ok() {
        defaults.push((
            resync::STRIPE_SCHEDULE,
            &resync_cron,
            NewJob::of(&ResyncEvents {
                gateway: Gateway::Stripe,
            })?,
        ));
    }
    for (gateway, name, cron) in [
        (Gateway::Asaas, "asaas-sync", "7 * * * *"),
        (Gateway::Epayco, "epayco-sync", "*/15 * * * *"),
    ] {
        if gateways.client(gateway).is_ok() {
            defaults.push((name, cron, NewJob::of(&PollGateway { gateway })?));
        }
    }
    let parse = |text: &str| (text != "off").then(|| text.parse::<Cron>()).transpose();
    let mut schedules = Vec::new();
    for (name, default, job) in defaults {
        let cron = match environment.read(&setting_of(name), parse)? {
            Some(chosen) => chosen,
            None => parse(default).map_err(anyhow::Error::msg)?,
        };
        schedules.push(Schedule {
            name,
            cron,
            zone,
            job,
        });
    }
    Ok(schedules)
}

/// From an hour up, the interval counts whole hours.
fn resync_cron(environment: &Environment) -> Result<String> {
    let is_off = !environment.switch_or("WEBHOOK_SYNC_ENABLED", true)?;
    Ok(
        match environment.number(RESYNC_INTERVAL, 1..=1440)?.unwrap_or(15) {
            _ if is_off => "off".into(),
            minutes @ ..60 => format!("*/{minutes} * * * *"),
            1440 => "0 0 * * *".into(),
            minutes => format!("0 */{} * * *", minutes / 60),
        },
    )
}

fn setting_of(name: &str) -> String {
    format!("{PREFIX}{}", name.to_uppercase().replace('-', "_"))
}

pub fn warnings(environment: &Environment, schedules: &[Schedule]) -> Vec<String> {
    let known = Vec::from_iter(schedules.iter().map(|schedule| setting_of(schedule.name)));
    let unknown = environment
        .names()
        .filter(|name| name.starts_with(PREFIX) && !known.iter().any(|known| known == name));
    let mut warnings = Vec::from_iter(
        unknown.map(|name| format!("{name} names no schedule. There are: {}.", known.join(", "))),
    );
    if matches!(environment.number(RESYNC_INTERVAL, 1..=4), Ok(Some(_))) {
        warnings.push(format!(
            "{RESYNC_INTERVAL} is under 5, which can exceed the 10,000 reads a month \
             that Stripe allows a small account."
        ));
    }
    warnings
}
