//! The settings that use cases read.

use dunlin_domain::customer::Home;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use chrono::TimeDelta;
use dunlin_billing::{Config, Hook};
use dunlin_domain::account::{MailService, Rules};
use dunlin_domain::customer::{Company, Region, Seller, read_country};
use dunlin_domain::locale::Locale;
use dunlin_domain::money::Currency;
use dunlin_domain::text::Email;
use dunlin_domain::time::Zone;
use dunlin_outbound::HttpSender;
use dunlin_outbound::guard::Guard;
use dunlin_outbound::mail::Mailer;
use dunlin_outbound::vies::{self, Vies};

use super::{Environment, gateways, marketplace, schedules};

pub fn config(environment: &Environment, mail_folder: PathBuf) -> Result<Config> {
    let sandbox = environment.switch("DUNLIN_SANDBOX")?;
    let zone = environment
        .read("DUNLIN_TIMEZONE", str::parse)?
        .unwrap_or(Zone(chrono_tz::America::Sao_Paulo));
    let gateways = gateways::accounts(environment, sandbox)?;
    let max_payment_failures = match environment.text("DUNLIN_MAX_PAYMENT_FAILURES") {
        Some("off" | "0") => None,
        _ => environment.number("DUNLIN_MAX_PAYMENT_FAILURES", 1..=100)?,
    };
    let rules = Rules {
        zone,
        usage_grace: chrono::TimeDelta::minutes(
            environment
                .number("DUNLIN_USAGE_GRACE_MINUTES", 0..=4320)?
                .unwrap_or(60)
                .into(),
        ),
        grace_days: environment
            .number("DUNLIN_GRACE_DAYS", 0..=365)?
            .unwrap_or(30),
        days_until_due: environment
            .number("DUNLIN_DAYS_UNTIL_DUE", 0..=365)?
            .unwrap_or(7),
        max_payment_failures: max_payment_failures.map(|count| count as usize),
        mail: match environment.text("SMTP_URL") {
            Some("off") => MailService::Off,
            Some(_) => MailService::Smtp,
            None if sandbox => MailService::Off,
            None => MailService::Missing,
        },
    };
    let (region, currency) = region(environment, zone)?;
    let vies_url = environment
        .parse::<url::Url>("DUNLIN_VIES_URL", "a URL")?
        .map(String::from);
    let (mailer, schedules) = (
        mailer(environment, mail_folder.clone())?,
        schedules::all(environment, zone, &gateways)?,
    );
    let guard = Guard {
        allows_private_targets: environment.switch("DUNLIN_ALLOW_PRIVATE_TARGETS")?,
        internal_hosts: environment.list(
            "DUNLIN_INTERNAL_HOSTS",
            "hosts such as app.internal or 10.0.0.5:3000",
            |host| (!host.contains('/')).then(|| host.to_lowercase()),
        )?,
    };
    let adopts_customers = environment.switch("DUNLIN_ADOPT_CUSTOMERS")?;
    ensure!(
        !adopts_customers || !gateways.mirrored().is_empty(),
        "DUNLIN_ADOPT_CUSTOMERS needs STRIPE_SECRET_KEY or ASAAS_API_KEY."
    );
    let lookback_minutes = environment
        .number("WEBHOOK_SYNC_LOOKBACK_MINUTES", 1..=43_200)?
        .unwrap_or(120);
    let wait_seconds = environment
        .number("DUNLIN_COMMAND_WAIT_SECONDS", 1..=60)?
        .unwrap_or(5);
    Ok(Config {
        command_wait: Duration::from_secs(wait_seconds.into()),
        resync_lookback: TimeDelta::minutes(lookback_minutes.into()),
        adopts_customers,
        // A gateway sends an event again for up to 30 days.
        event_retention_days: match environment.text("DUNLIN_EVENT_RETENTION_DAYS") {
            Some("off") => None,
            _ => Some(
                environment
                    .number("DUNLIN_EVENT_RETENTION_DAYS", 31..=36_500)?
                    .unwrap_or(180) as i32,
            ),
        },
        biller: environment.parse("DUNLIN_BILLING", "dunlin or gateway")?,
        external_id_key: environment
            .text("DUNLIN_EXTERNAL_ID_KEY")
            .map(str::to_owned),
        free_plan: environment.text("DUNLIN_FREE_PLAN").map(str::to_owned),
        company_defaults: company(environment, &region, currency),
        region,
        currency,
        vies: vies_url
            .or((!sandbox).then(|| vies::URL.into()))
            .map(|url| Vies { url }),
        mail_folder,
        sandbox,
        zone,
        rules,
        gateways,
        marketplace: marketplace::config(environment)?,
        mailer,
        provisioning_hook: provisioning_hook(environment, &guard)?,
        alert_url: environment
            .read("DUNLIN_ALERT_URL", |url| guard.check(url))?
            .map(Into::into),
        http_sender: HttpSender::new(guard),
        schedules,
    })
}

fn region(environment: &Environment, timezone: Zone) -> Result<(Region, Currency)> {
    let country = environment
        .read("DUNLIN_COMPANY_COUNTRY", read_country)?
        .unwrap_or("BR".into());
    let locale = environment.parse("DUNLIN_LOCALE", "de, en, es, fr or pt_BR")?;
    let currency = environment
        .read("DUNLIN_CURRENCY", str::parse)?
        .or(Currency::of_country(&country));
    let currency = currency
        .ok_or_else(|| anyhow!("{country} has no single currency. Set DUNLIN_CURRENCY."))?;
    Ok((
        Region {
            locale: locale.unwrap_or(Locale::of_country(&country)),
            country,
            is_given: false,
            timezone,
        },
        currency,
    ))
}

fn company(environment: &Environment, region: &Region, currency: Currency) -> Company {
    let text = |name| environment.text(name).map(|text| text.replace("\\n", "\n"));
    let seller = Seller {
        legal_name: text("DUNLIN_COMPANY_NAME"),
        document: text("DUNLIN_COMPANY_DOCUMENT"),
        address: text("DUNLIN_COMPANY_ADDRESS").map(Into::into),
        email: text("DUNLIN_COMPANY_EMAIL"),
        country: Some(region.country.clone()),
        ..Seller::default()
    };
    Company {
        seller,
        payment_instructions: text("DUNLIN_PAYMENT_INSTRUCTIONS"),
        home: Home {
            country: Some(region.country.clone()),
            currency: Some(currency),
            locale: Some(region.locale),
            timezone: Some(region.timezone),
        },
        tax_currency: Currency::of_country(&region.country).or(Some(currency)),
        ..Company::default()
    }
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

fn mailer(environment: &Environment, folder: PathBuf) -> Result<Mailer> {
    let mailer = Mailer::to_folder(environment.text("MAIL_FROM"), folder)
        .map_err(|problem| anyhow!("MAIL_FROM is invalid. {problem}"))?;
    let connect = |url: &str| match url {
        "off" => Ok(mailer.clone()),
        _ => mailer.clone().through_smtp(url),
    };
    Ok(environment.read("SMTP_URL", connect)?.unwrap_or(mailer))
}

pub fn warnings(environment: &Environment, billing: &Config) -> Vec<String> {
    let mut warnings = schedules::warnings(environment, &billing.schedules);
    match billing.mailer.folder() {
        Some(folder) if billing.rules.mail == MailService::Missing => {
            warnings.push(format!(
                "No mail reaches customers, so dunning holds nobody: it is written to {}. Set SMTP_URL.",
                folder.display()
            ));
        }
        None if environment.text("MAIL_FROM").is_none() => {
            warnings.push("Mail has no real sender, so servers will refuse it. Set MAIL_FROM, or enter one in the console.".into());
        }
        _ => {}
    }

    if billing
        .company_defaults
        .seller
        .email
        .as_ref()
        .is_some_and(|email| email.parse::<Email>().is_err())
    {
        warnings.push("DUNLIN_COMPANY_EMAIL is no address, so replies go to MAIL_FROM.".into());
    }
    if let Err(reason) = billing
        .gateways
        .require_commands(billing.gateways.preferred)
    {
        warnings.push(format!("DUNLIN_DEFAULT_GATEWAY is not used. {reason}"));
    }
    warnings
}
