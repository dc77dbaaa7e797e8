//! Every setting, with its default. `docs/configuration.md` describes them.

mod environment;

use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, bail, ensure};
use dunlin_api::HttpConfig;
use dunlin_billing::{Config, schedules};
use dunlin_domain::books::Rules;
use dunlin_domain::gateway::Gateway;
use dunlin_domain::text::Email;
use dunlin_domain::time::Zone;
use dunlin_gateways::{Accounts, stripe};
use dunlin_identity::passwords;
use dunlin_outbound::Keyring;
use dunlin_outbound::mail::Mailer;
use dunlin_queue::schedule::{Cron, Schedule};
use secrecy::SecretString;
use sqlx::postgres::PgConnectOptions;
use url::Url;

pub use environment::Environment;

const SCHEDULE_PREFIX: &str = "DUNLIN_SCHEDULE_";

pub struct Settings {
    /// `None` for the embedded cluster.
    pub database: Option<PgConnectOptions>,
    pub pool_size: u32,
    pub data_dir: PathBuf,
    pub listen: SocketAddr,
    pub worker_listen: Option<SocketAddr>,
    pub public_url: Option<String>,
    pub admin_email: Option<Email>,
    pub admin_password: Option<String>,
    /// `None` for the key in the data folder.
    pub keyring: Option<Keyring>,
    pub http: HttpConfig,
    pub billing: Config,
    /// What works, but is probably not what was meant.
    pub warnings: Vec<String>,
}

impl Settings {
    pub fn load() -> Result<Self> {
        Self::from(&Environment::load()?)
    }

    pub fn mode(&self) -> &'static str {
        if self.billing.sandbox {
            "sandbox"
        } else {
            "live"
        }
    }

    pub fn from(environment: &Environment) -> Result<Self> {
        let data_dir = data_dir(environment)?;
        let billing = billing(environment, data_dir.join("mail"))?;
        let settings = Self {
            database: environment.read("DATABASE_URL", database)?,
            pool_size: environment
                .number("DUNLIN_POOL_SIZE", 2..=1000)?
                .unwrap_or(10),
            listen: environment
                .read("DUNLIN_LISTEN", socket_address)?
                .unwrap_or(([127, 0, 0, 1], 4242).into()),
            worker_listen: environment.read("DUNLIN_WORKER_LISTEN", socket_address)?,
            public_url: environment.read("DOMAIN", public_url)?,
            admin_email: environment.read("DUNLIN_ADMIN_EMAIL", str::parse)?,
            admin_password: environment.read("DUNLIN_ADMIN_PASSWORD", |text| {
                passwords::check_strength(text).map(|()| text.to_owned())
            })?,
            keyring: environment.read("DUNLIN_SECRET_KEY", |keys| {
                Keyring::new(keys.split(',').map(|key| key.trim().into()).collect())
            })?,
            http: http(environment)?,
            warnings: warnings(environment, &billing),
            data_dir,
            billing,
        };
        ensure!(
            settings.database.is_none() || settings.keyring.is_some(),
            "DUNLIN_SECRET_KEY is required with DATABASE_URL, and must be the same for every process. \
             Make one with `openssl rand -hex 32`."
        );
        Ok(settings)
    }
}

fn data_dir(environment: &Environment) -> Result<PathBuf> {
    let usual = || Some(directories::BaseDirs::new()?.data_dir().join("dunlin"));
    let folder = environment
        .text("DUNLIN_DATA_DIR")
        .map(PathBuf::from)
        .or_else(usual);
    Ok(std::path::absolute(folder.context(
        "This user has no data folder. Set DUNLIN_DATA_DIR.",
    )?)?)
}

fn database(url: &str) -> Result<PgConnectOptions, &'static str> {
    let options = url.parse().ok().filter(|_| url.starts_with("postgres"));
    options.ok_or("Must be like postgres://user:password@host/database.")
}

fn socket_address(text: &str) -> Result<SocketAddr, &'static str> {
    let address = text
        .to_socket_addrs()
        .ok()
        .and_then(|addresses| addresses.min());
    address.ok_or("Must be an address and a port, such as 127.0.0.1:4242.")
}

fn public_url(text: &str) -> Result<String, &'static str> {
    let text = if text.contains("://") {
        text.to_owned()
    } else {
        format!("https://{text}")
    };
    let url = Url::parse(&text)
        .ok()
        .filter(|url| matches!(url.scheme(), "http" | "https"));
    Ok(url
        .ok_or("Must be a URL, such as https://billing.example.com.")?
        .as_str()
        .trim_end_matches('/')
        .to_owned())
}

fn http(environment: &Environment) -> Result<HttpConfig> {
    let network = |text: &str| {
        text.parse()
            .ok()
            .or_else(|| text.parse::<IpAddr>().ok().map(Into::into))
    };
    let origin = |text: &str| {
        Some(Url::parse(text).ok()?.origin())
            .filter(url::Origin::is_tuple)
            .map(|origin| origin.ascii_serialization())
    };
    Ok(HttpConfig {
        trusted_proxies: environment.list(
            "DUNLIN_TRUSTED_PROXIES",
            "addresses or networks",
            network,
        )?,
        cors_origins: environment.list(
            "DUNLIN_CORS_ORIGINS",
            "origins such as https://app.example.com",
            origin,
        )?,
    })
}

fn billing(environment: &Environment, mail_folder: PathBuf) -> Result<Config> {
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
    Ok(Config {
        sandbox,
        zone,
        rules,
        gateways,
        mailer,
        schedules,
    })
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
            webhook_secrets: environment.list("STRIPE_WEBHOOK_SECRET", "secrets", |secret| {
                Some(secret.into())
            })?,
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

fn warnings(environment: &Environment, billing: &Config) -> Vec<String> {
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
