//! Every setting, with its default. `docs/configuration.md` describes them.

mod billing;
mod environment;
mod gateways;
mod marketplace;
mod overview;
mod schedules;

use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use dunlin_api::{HttpConfig, SURFACES};
use dunlin_billing::Config;
use dunlin_domain::text::Email;
use dunlin_identity::logins::Lifetimes;
use dunlin_identity::rate_limit::Rate;
use dunlin_identity::{IdentityConfig, passwords};
use dunlin_outbound::Keyring;
use sqlx::postgres::PgConnectOptions;
use url::Url;

pub use environment::Environment;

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
    pub identity: IdentityConfig,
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
        let billing = billing::config(environment, data_dir.join("mail"))?;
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
            keyring: environment.read("DUNLIN_SECRET_KEY", str::parse)?,
            http: http(environment)?,
            identity: identity(environment)?,
            warnings: billing::warnings(environment, &billing),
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
        has_public_docs: environment.switch_or("DOCS_PUBLIC", true)?,
        settings: overview::of(environment),
        sign_in_url: environment.read("DUNLIN_APP_SIGN_IN_URL", public_url)?,
        surfaces: environment.list(
            "DUNLIN_SURFACES",
            &format!("all, or some of {}", SURFACES.join(", ")),
            |name| (name == "all" || SURFACES.contains(&name)).then(|| name.to_owned()),
        )?,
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

fn identity(environment: &Environment) -> Result<IdentityConfig> {
    let seconds = |name, default| {
        environment
            .number(name, 1..=31_536_000)
            .map(|given| i64::from(given.unwrap_or(default)))
    };
    let rate = |name, tries, window_seconds| {
        environment.read(name, str::parse).map(|given| {
            given.unwrap_or(Rate {
                tries,
                window_seconds,
            })
        })
    };
    Ok(IdentityConfig {
        signup: environment.switch("DUNLIN_SIGNUP")?,
        jwt_secrets: environment.list(
            "JWT_SECRET",
            "secrets of 32 characters or more",
            |secret| (secret.len() >= 32).then(|| secret.into()),
        )?,
        lifetimes: Lifetimes {
            access_seconds: seconds("JWT_ACCESS_TTL_SECONDS", 900)?,
            refresh_seconds: seconds("JWT_REFRESH_TTL_SECONDS", 604_800)?,
        },
        login_rate: rate("RATE_LIMIT_LOGIN", 10, 60)?,
        default_rate: rate("RATE_LIMIT_DEFAULT", 100, 3600)?,
        checkout_rate: rate("RATE_LIMIT_CHECKOUT", 30, 60)?,
        webhook_rate: rate("RATE_LIMIT_WEBHOOK", 300, 60)?,
        account_client_rate: rate("RATE_LIMIT_ACCOUNT_IP", 100, 60)?,
        account_user_rate: rate("RATE_LIMIT_ACCOUNT_USER", 1000, 3600)?,
    })
}
