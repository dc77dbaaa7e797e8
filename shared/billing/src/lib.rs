//! Dunlin's use cases and their SQL. Each loads, decides in `domain`, writes and enqueues,
//! in one transaction.

pub mod accounting;
pub mod admin;
pub mod bank;
pub mod catalog;
pub mod collection;
pub mod company;
pub mod customers;
pub mod dunning;
pub mod events;
pub mod gateway_sync;
pub mod gateways;
pub mod import;
pub mod invoices;
pub mod mailing;
pub mod notifications;
pub mod payments;
pub mod portal;
pub mod search;
pub mod spreadsheet;
pub mod stores;
pub mod subscriptions;
pub mod tax;
pub mod transaction;
pub mod usage;

use dunlin_domain::customer::Home;
use dunlin_domain::gateway::Biller;
use std::sync::Arc;
use std::sync::{PoisonError, RwLock};

use chrono::{NaiveDate, SubsecRound, TimeDelta, Utc};
use dunlin_domain::account::{Context, Rules};
use dunlin_domain::customer::{Company, Region};
use dunlin_domain::money::Currency;
use dunlin_domain::time::Zone;
use dunlin_domain::{Error, Result, Timestamp};
use dunlin_gateways::Accounts;
use dunlin_identity::Identity;
use dunlin_outbound::HttpSender;
use dunlin_outbound::mail::Mailer;
use dunlin_queue::schedule::Schedule;
use secrecy::SecretString;
use sqlx::{PgConnection, PgExecutor, PgPool};

use transaction::LockedAccount;

/// What every use case needs. Cloning it is cheap.
#[derive(Clone)]
pub struct Billing {
    pub pool: PgPool,
    pub identity: Arc<Identity>,
    pub entitlements: customers::tenants::entitlements::EntitlementsReader,
    pub intake: usage::Intake,
    pub config: Arc<Config>,
    /// As it was when the company was last read. Most requests need its time zone, and it hardly ever changes.
    pub home: Arc<RwLock<Home>>,
}

#[derive(Clone)]
pub struct Config {
    pub sandbox: bool,
    /// This, `region` and `currency` hold until staff enter others. Read them through [`Billing::zone`] and the like.
    pub zone: Zone,
    pub rules: Rules,
    /// Who bills where a request does not say. By default a gateway that can, unless tax is on.
    pub biller: Option<Biller>,
    /// The slug of the plan that a tenant moves to when its grace ends.
    pub free_plan: Option<String>,
    pub region: Region,
    pub currency: Currency,
    /// From the settings. [`Billing::company`] has what staff have entered too.
    pub company_defaults: Company,
    /// Absent in a sandbox, unless the settings name one.
    pub vies: Option<dunlin_outbound::vies::Vies>,
    pub gateways: Accounts,
    /// How long a command waits for its gateway before it answers that it is pending.
    pub command_wait: std::time::Duration,
    /// How far before its position each resync begins.
    pub resync_lookback: TimeDelta,
    /// After so many days an event loses its body. `None` keeps it for good.
    pub event_retention_days: Option<i32>,
    /// Whether a gateway's customers become tenants as they appear.
    pub adopts_customers: bool,
    /// The key of a customer's metadata that holds the host app's id.
    pub external_id_key: Option<String>,
    pub marketplace: stores::Marketplace,
    pub mailer: Mailer,
    /// Where mail is written while there is no server.
    pub mail_folder: std::path::PathBuf,
    pub http_sender: HttpSender,
    pub provisioning_hook: Option<Hook>,
    /// A Slack-style webhook that is told of chargebacks.
    pub alert_url: Option<String>,
    pub schedules: Vec<Schedule>,
}

/// Where the host app is told to set a new tenant up.
#[derive(Clone)]
pub struct Hook {
    pub url: String,
    pub secrets: Vec<SecretString>,
}

impl Billing {
    /// What each subject does about changed accounts, in the transaction that saves them.
    async fn after_save(
        &self,
        connection: &mut PgConnection,
        accounts: &[LockedAccount],
        context: &Context,
    ) -> Result<()> {
        gateway_sync::operations::start_next(connection, accounts).await?;
        customers::quotas::review_changed(connection, accounts).await?;
        usage::count_waiting_events(connection, accounts, context.now).await?;
        tax::follow_changes(self, connection, accounts, context).await?;
        bank::free_reversed(connection, accounts).await?;
        notifications::announce::effects(self, connection, accounts, context).await
    }
    pub async fn company(&self, executor: impl PgExecutor<'_>) -> Result<Company> {
        Ok(self.with_defaults(company::entered(executor).await?))
    }

    /// What staff have entered, and the settings for the rest.
    fn with_defaults(&self, entered: Company) -> Company {
        let company = entered.or(&self.config.company_defaults);
        self.home
            .write()
            .unwrap_or_else(PoisonError::into_inner)
            .clone_from(&company.home);
        company
    }

    fn home(&self) -> impl std::ops::Deref<Target = Home> {
        self.home.read().unwrap_or_else(PoisonError::into_inner)
    }

    /// The company's time zone.
    pub fn zone(&self) -> Zone {
        self.zone_of(&self.home())
    }

    fn zone_of(&self, home: &Home) -> Zone {
        home.timezone.unwrap_or(self.config.zone)
    }

    /// That of a price which names none.
    pub fn currency(&self) -> Currency {
        self.home().currency.unwrap_or(self.config.currency)
    }

    /// That of a tenant which names none.
    pub fn region(&self) -> Region {
        let (
            Home {
                country,
                locale,
                timezone,
                ..
            },
            settings,
        ) = (self.home().clone(), self.config.region.clone());
        Region {
            country: country.unwrap_or(settings.country),
            locale: locale.unwrap_or(settings.locale),
            timezone: timezone.unwrap_or(settings.timezone),
            is_given: false,
        }
    }

    /// The time that billing goes by.
    pub async fn now(&self, executor: impl PgExecutor<'_>) -> Result<Timestamp> {
        Ok(self.sandbox_clock(executor).await?.unwrap_or_else(real_now))
    }

    /// The day that it is for the company.
    pub async fn today(&self) -> Result<NaiveDate> {
        Ok(self.zone().date_at(self.now(&self.pool).await?))
    }

    /// The first instant after one of the company's days.
    pub fn end_of(&self, day: NaiveDate) -> Timestamp {
        self.zone().start_of(day.succ_opt().unwrap_or(day))
    }

    /// The time at which a sandbox's clock stands, once it has been set.
    async fn sandbox_clock(&self, executor: impl PgExecutor<'_>) -> Result<Option<Timestamp>> {
        sandbox_clock(self.config.sandbox, executor).await
    }
}

async fn sandbox_clock(
    is_sandbox: bool,
    executor: impl PgExecutor<'_>,
) -> Result<Option<Timestamp>> {
    if !is_sandbox {
        return Ok(None);
    }
    Ok(sqlx::query_scalar!("SELECT clock FROM installation")
        .fetch_one(executor)
        .await?)
}

/// Billing counts in whole seconds.
fn real_now() -> Timestamp {
    Utc::now().trunc_subsecs(0)
}

/// Calendar days in the company's time zone, both ends included.
#[derive(Debug, Clone, Copy, Default)]
pub struct Days {
    pub from: Option<NaiveDate>,
    pub to: Option<NaiveDate>,
}

impl Days {
    /// The first instant, and the first instant after.
    pub fn bounds(self, zone: Zone) -> Result<(Option<Timestamp>, Option<Timestamp>)> {
        if self.from.zip(self.to).is_some_and(|(from, to)| from > to) {
            return Err(Error::invalid("date_to", "Must not be before date_from."));
        }
        let day_after = self.to.and_then(|to| to.succ_opt());
        Ok((
            self.from.map(|day| zone.start_of(day)),
            day_after.map(|day| zone.start_of(day)),
        ))
    }
}
