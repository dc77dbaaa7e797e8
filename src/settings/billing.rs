//! The settings that use cases read.

use std::path::PathBuf;

use anyhow::{Result, anyhow, bail, ensure};
use dunlin_billing::{Config, Hook, schedules};
use dunlin_domain::books::Rules;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::time::Zone;
use dunlin_gateways::{Accounts, stripe};
use dunlin_outbound::Courier;
use dunlin_outbound::guard::Guard;
use dunlin_outbound::mail::Mailer;
use dunlin_queue::schedule::{Cron, Schedule};
use secrecy::SecretString;

use super::Environment;

const SCHEDULE_PREFIX: &str = "DUNLIN_SCHEDULE_";

pub fn config(environment: &Environment, mail_folder: PathBuf) -> Result<Config> {
    let sandbox = environment.switch("DUNLIN_SANDBOX")?;
    let zone = environment
        .read("DUNLIN_TIMEZONE", str::parse)?
        .unwrap_or(Zone(chrono_tz::America::Sao_Paulo));
    let gateways = gateways(environment)?;
    if sandbox && gateways.stripe.has_live_key() {
        bail!("STRIPE_SECRET_KEY is a live key, which a sandbox refuses.");
    }
    let max_payment_failures = match environment.text("DUNLIN_MAX_PAYMENT_FAILURES") {
        Some("off" | "0") => None,
        _ => environment.number("DUNLIN_MAX_PAYMENT_FAILURES", 1..=100)?,
    };
    let rules = Rules {
        days_until_due: environment
            .number("DUNLIN_DAYS_UNTIL_DUE", 0..=365)?
            .unwrap_or(7),
        max_payment_failures: max_payment_failures.map(|count| count as usize),
    };
    let (mailer, schedules) = (
        mailer(environment, mail_folder)?,
        schedules(environment, zone)?,
    );
    let guard = Guard {
        allows_private_targets: environment.switch("DUNLIN_ALLOW_PRIVATE_TARGETS")?,
        internal_hosts: environment.list(
            "DUNLIN_INTERNAL_HOSTS",
            "hosts such as app.internal or 10.0.0.5:3000",
            |host| (!host.contains('/')).then(|| host.to_lowercase()),
        )?,
    };
    Ok(Config {
        sandbox,
        zone,
        rules,
        gateways,
        mailer,
        provisioning_hook: provisioning_hook(environment, &guard)?,
        courier: Courier::new(guard),
        schedules,
    })
}

fn provisioning_hook(environment: &Environment, guard: &Guard) -> Result<Option<Hook>> {
    let Some(url) = environment.read("DUNLIN_PROVISION_URL", |url| guard.check(url))? else {
        return Ok(None);
    };
    let secrets = environment.secrets("DUNLIN_PROVISION_SECRET")?;
    ensure!(
        !secrets.is_empty(),
        "DUNLIN_PROVISION_SECRET is required with DUNLIN_PROVISION_URL. Make one with `openssl rand -base64 32`."
    );
    Ok(Some(Hook {
        url: url.into(),
        secrets,
    }))
}

fn gateways(environment: &Environment) -> Result<Accounts> {
    Ok(Accounts {
        preferred: environment
            .parse("DUNLIN_DEFAULT_GATEWAY", "manual or stripe")?
            .unwrap_or(Gateway::Manual),
        stripe: stripe::Credentials {
            secret_key: environment
                .text("STRIPE_SECRET_KEY")
                .map(SecretString::from),
            webhook_secrets: environment.secrets("STRIPE_WEBHOOK_SECRET")?,
        },
    })
}

fn mailer(environment: &Environment, folder: PathBuf) -> Result<Mailer> {
    let from = environment
        .text("MAIL_FROM")
        .unwrap_or("Dunlin <billing@dunlin.localhost>");
    let mailer = Mailer::to_folder(from, folder)
        .map_err(|problem| anyhow!("MAIL_FROM is invalid. {problem}"))?;
    Ok(environment
        .read("SMTP_URL", |url| mailer.clone().through_smtp(url))?
        .unwrap_or(mailer))
}

fn schedules(environment: &Environment, zone: Zone) -> Result<Vec<Schedule>> {
    let cron = |text: &str| (text != "off").then(|| text.parse::<Cron>()).transpose();
    let mut schedules = Vec::new();
    for (name, default, job) in schedules::built_in()? {
        let cron = match environment.read(&schedule_setting(name), cron)? {
            Some(chosen) => chosen,
            None => cron(default).map_err(anyhow::Error::msg)?,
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

fn schedule_setting(name: &str) -> String {
    format!("{SCHEDULE_PREFIX}{}", name.to_uppercase().replace('-', "_"))
}

pub fn warnings(environment: &Environment, billing: &Config) -> Vec<String> {
    let known: Vec<String> = billing
        .schedules
        .iter()
        .map(|schedule| schedule_setting(schedule.name))
        .collect();
    let mut warnings: Vec<String> = (environment.names())
        .filter(|name| {
            name.starts_with(SCHEDULE_PREFIX) && !known.iter().any(|known| known == name)
        })
        .map(|name| format!("{name} names no schedule. There are: {}.", known.join(", ")))
        .collect();
    match billing.mailer.folder() {
        Some(folder) if !billing.sandbox => {
            warnings.push(format!(
                "No mail reaches customers: it is written to {}. Set SMTP_URL.",
                folder.display()
            ));
        }
        None if environment.text("MAIL_FROM").is_none() => {
            warnings
                .push("Mail has no real sender, so servers will refuse it. Set MAIL_FROM.".into());
        }
        _ => {}
    }
    if let Err(reason) = billing.gateways.require_events(billing.gateways.preferred) {
        warnings.push(format!("DUNLIN_DEFAULT_GATEWAY is not used. {reason}"));
    }
    warnings
}
